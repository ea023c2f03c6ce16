"""Step one: the tables and labels of a sheet. Nothing here knows a form or a field."""
