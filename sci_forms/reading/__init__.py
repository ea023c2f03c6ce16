"""Workbooks, YAML, CSV and dicts in; an incident and its findings out."""
