"""The declaration that the sheet being read is understood by."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from sci_forms.model.schema import Field, Schema, last, parent
from sci_forms.vocabulary.matcher import vocabulary_of

__all__ = ["last", "parent"]

# The one table of a 206 whose rows each say whether they are a station, an ambulance or a hospital.
FACILITIES = "periods.medical.*"
FACILITY_LISTS = ("periods.medical.stations", "periods.medical.ambulances", "periods.medical.hospitals")

UNIT = "periods.assignments.unit"

_schema: ContextVar[Schema] = ContextVar("schema")
schema = _schema.get


@contextmanager
def reading_with(declared: Schema) -> Iterator[None]:
    token = _schema.set(declared)
    try:
        yield
    finally:
        _schema.reset(token)


def groups() -> dict[str, tuple[str, ...]]:
    """Lists whose records take several rows, outermost first, with the fields that tell one from the next."""
    return {record.path: record.key for record in schema().subjects.values() if record.key}


def is_key(path: str) -> bool:
    holder = spec_at(parent(path))
    return bool(holder and holder.each and last(path) in holder.key)


def spec_at(path: str) -> Field | None:
    return schema().fields.get(path)


def kind_at(path: str) -> str:
    return schema().kind_at(path)


def is_signer(path: str) -> bool:
    return schema().is_signer(path)


def is_checklist(path: str) -> bool:
    return schema().shape_at(path) == "checklist"


def field_named(record: str, text: str) -> str | None:
    field = vocabulary_of(schema()).named(schema()[record], text)
    return field.name if field else None
