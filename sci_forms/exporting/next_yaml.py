"""A period added to the user's own YAML text, so that comments and layout stay."""

import textwrap

import yaml

from sci_forms.exporting.plain import Plain
from sci_forms.exporting.yaml_text import dump
from sci_forms.model.schema import PERIODS, Schema
from sci_forms.vocabulary.matcher import vocabulary_of


def with_period(text: str, period: Plain, schema: Schema) -> str | None:
    """None if the periods are not a list of lines that start with a dash."""
    try:
        root = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.YAMLError:
        return None
    entries = root.value if isinstance(root, yaml.MappingNode) else []
    periods = next(
        (
            value
            for key, value in entries
            if vocabulary_of(schema).named(schema.root, str(key.value)) is schema[PERIODS]
        ),
        None,
    )
    if not isinstance(periods, yaml.SequenceNode) or periods.flow_style:
        return None
    lines = text.split("\n")
    indent = periods.start_mark.column
    end = periods.end_mark.line + bool(periods.end_mark.column and periods.end_mark.line >= len(lines) - 1)
    # Blank lines and outer comments after the last period belong to what follows.
    while not lines[end - 1].strip() or lines[end - 1][: indent + 1].lstrip().startswith("#"):
        end -= 1
    added = textwrap.indent(dump([period]), " " * indent).rstrip("\n")
    return "\n".join([*lines[:end], "", added, *(lines[end:] or [""])])
