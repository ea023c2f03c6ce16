"""Which forms an incident has, and what goes into each of their blocks."""

from sci_forms.selection import command, defaults, plans, registers, roster

# These modules register the values that mappings can print beside the typed ones.
WORKED_OUT_IN = (command, defaults, plans, registers, roster)
