"""The maintainers' generators: `python -m sci_forms.drafting` remakes every generated file in a checkout."""
