"""The final report as pages of marks."""
