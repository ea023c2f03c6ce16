"""The final report: `figures` works it out from the incident, and `pages` draws it."""
