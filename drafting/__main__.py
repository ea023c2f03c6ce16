"""Remakes the generated files: `python -m drafting [GENERATOR ...]`."""

import sys
from importlib import import_module

from sci_forms.base.files import write_file

# Each has `files()`, which yields paths with their content. Later ones read what earlier ones write.
GENERATORS = (
    "blanks",
    "sketch",
    "spreadsheets",
    "adoption_pictures",
    "schemas",
    "finding_list",
    "field_table",
    "gallery",
    "screenshots",
)

if __name__ == "__main__":
    for name in sys.argv[1:] or GENERATORS:
        for path, data in import_module(f"drafting.{name}").files():
            if not path.exists() or path.read_bytes() != data:
                write_file(path, data, force=True)
                print(f"wrote {path}")
