"""A sheet is understood in three steps: see its layout, name its labels, build the incident."""
