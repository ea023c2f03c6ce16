"""The declaration is sound, and the typed classes agree with it."""

import dataclasses
import re
import typing

import pytest

from sci_forms.base.resources import DATA, own_yaml
from sci_forms.model.declaring import built_in_schema
from sci_forms.model.record import attributes
from sci_forms.model.terms import families
from sci_forms.model.values import Attachment, Moment, Term

SCHEMA = built_in_schema()
TYPES = {"text": str, "number": int, "moment": Moment, "tick": bool, "term": Term, "file": Attachment}
every_record = pytest.mark.parametrize("record", [SCHEMA.root, *SCHEMA.records], ids=lambda r: r.path)


@every_record
def test_each_attribute_of_a_class_is_a_declared_field_of_that_type(record):
    annotations = {each.name: each.type for each in dataclasses.fields(record.made_as)}
    for name in attributes(record.made_as):
        field = record.fields[name]
        inner = TYPES.get(field.kind, field.made_as)
        wanted = {"text": str, "record": inner, "records": list[inner]}.get(field.kind, inner | None)
        assert annotations[name] == wanted or set(typing.get_args(annotations[name])) == {inner}, name


@every_record
def test_what_a_record_refers_to_exists(record):
    assert {*record.key, *record.tells, *filter(None, [record.shorthand])} <= record.fields.keys()
    assert all(path in SCHEMA.fields for path in (record.sheet.rows if record.sheet else ()))
    for field in record.fields.values():
        assert all(field.label) and field.label.es != field.name, field.path
        assert (field.kind == "term") == (field.terms in families())
        assert field.column in ("first", "main", "optional", "last")
        assert {field.suggests, field.on_sheet_of} <= SCHEMA.fields.keys()


def keys_in(declared):
    for entry in declared.values():
        yield from entry
        yield from entry.get("sheet", ())
        yield from keys_in(entry.get("fields", {}))


def test_every_key_of_a_declaration_is_documented():
    """A misspelt key would be passed over in silence, and this finds it."""
    model = DATA / "sci_forms" / "model"
    files = map(own_yaml, [*model.glob("records/*.yaml"), model / "shared.yaml"])
    used = {key for file in files for section in file.values() for key in keys_in(section)}
    manual = "".join(
        (DATA / "docs" / name).read_text("utf-8")
        for name in ("declaration.md", "own-fields.md", "tallies.md", "reading.md")
    )
    assert {key for key in used if not re.search(rf"`{key}\b", manual)} == set()
