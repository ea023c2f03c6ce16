"""Incidents written as workbooks and YAML: templates, conversions and the next period."""
