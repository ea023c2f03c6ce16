"""Grids of cells as nodes: by their labels, or by a sheet map."""
