"""Pages of marks to a PDF/A-2b file."""
