"""The manual's table of fields, from the declaration."""

import re
from collections.abc import Iterator
from pathlib import Path

from sci_forms.base.resources import DATA
from sci_forms.model.declaring import built_in_schema
from sci_forms.model.schema import Field

_PAGE = DATA / "docs" / "incident-format.md"
_TABLE = re.compile(r"^\| record \| form \| fields \|\n(?:\|.*\n)+", re.MULTILINE)
_NAMED_SHAPES = ("signer", "checklist")  # the page describes these once


def files() -> Iterator[tuple[Path, bytes]]:
    schema = built_in_schema()
    records = [schema.root, *(record for record in schema.records if record.shape not in _NAMED_SHAPES)]
    rows = ["| record | form | fields |", "|---|---|---|", *map(_row, records)]
    yield _PAGE, _TABLE.sub(lambda _: "\n".join(rows) + "\n", _PAGE.read_text("utf-8")).encode()


def _row(record: Field) -> str:
    name = f"`{record.path}`" if record.path else "the file"
    return f"| {name} | {record.form.upper()} | {', '.join(map(_field, record.fields.values()))} |"


def _field(field: Field) -> str:
    name = f"`{field.name}[]`" if field.kind == "records" else f"`{field.name}`"
    if field.shape in _NAMED_SHAPES:
        return f"{name} ({field.shape})"
    return f"{name} ({field.kind})" if field.is_value and field.kind != "text" else name
