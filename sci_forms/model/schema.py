"""How a record declares its fields, so that readers, writers and mappings can walk the model."""

from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from typing import Any, Literal, NamedTuple

from sci_forms.base.caching import cached
from sci_forms.base.findings import NOWHERE, Place

Kind = Literal["text", "number", "moment", "tick", "term", "file", "record", "records"]


@dataclass(kw_only=True)
class Record:
    """A part of an incident that remembers where it, and each of its values, was typed."""

    origin: Place = field(default=NOWHERE, compare=False, repr=False)
    places: dict[str, Place] = field(default_factory=dict, compare=False, repr=False)

    def place_of(self, name: str) -> Place:
        return self.places.get(name, self.origin)


class FieldSpec(NamedTuple):
    kind: Kind
    record: type[Record] = Record  # for `record` and `records`
    family: str = ""  # for `term`


def text() -> Any:
    return field(default="", metadata={"spec": FieldSpec("text")})


def value(kind: Kind) -> Any:
    return field(default=None, metadata={"spec": FieldSpec(kind)})


def term(family: str) -> Any:
    return field(default=None, metadata={"spec": FieldSpec("term", family=family)})


def one(record: type[Record]) -> Any:
    return field(default_factory=record, metadata={"spec": FieldSpec("record", record)})


def many(record: type[Record]) -> Any:
    return field(default_factory=list, metadata={"spec": FieldSpec("records", record)})


@cached
def specs(record: type[Record]) -> dict[str, FieldSpec]:
    """The fields that a user can type, in order."""
    return {f.name: f.metadata["spec"] for f in fields(record) if "spec" in f.metadata}


def typed_values(record: Record, prefix: str = "") -> Iterator[tuple[str, object, Place]]:
    """Every value that was typed, with its path (`periods.channels.system`) and its place."""
    for name, spec in specs(type(record)).items():
        held = getattr(record, name)
        if spec.kind == "record":
            yield from typed_values(held, f"{prefix}{name}.")
        elif spec.kind == "records":
            for item in held:
                yield from typed_values(item, f"{prefix}{name}.")
        elif held is not None and held != "":
            yield prefix + name, held, record.place_of(name)


def is_empty(record: Record) -> bool:
    return next(typed_values(record), None) is None
