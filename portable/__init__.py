"""Builds the portable folder for Windows. It runs on any system that has Python and pip."""
