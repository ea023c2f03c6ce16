"""The maintainers' generators: `python -m drafting` remakes every generated file in a checkout."""
