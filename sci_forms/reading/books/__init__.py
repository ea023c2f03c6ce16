"""Workbooks and CSV files as grids of the text that their cells show."""
