"""The incident: every fact that a form can print, held once."""
