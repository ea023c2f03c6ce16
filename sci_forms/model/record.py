"""A part of an incident: its values, and where each was typed."""

from collections.abc import Iterator
from dataclasses import field, fields
from typing import Any

from sci_forms.base.by_fields import ByFields
from sci_forms.base.caching import cached
from sci_forms.base.findings import NOWHERE, Place


class Record(ByFields):
    """Values that code computes with are attributes of a subclass. Those that only print are in `more`."""

    more: dict[str, Any] = field(default_factory=dict)
    origin: Place = field(default=NOWHERE, compare=False, repr=False)
    places: dict[str, Place] = field(default_factory=dict, compare=False, repr=False)
    declared_at: str = field(default="", compare=False, repr=False)  # empty if code made it

    def has(self, name: str) -> bool:
        return name in self.more or name in attributes(type(self))

    def get(self, name: str) -> Any:
        return getattr(self, name) if name in attributes(type(self)) else self.more.get(name)

    def put(self, name: str, value: object) -> None:
        if name in attributes(type(self)):
            setattr(self, name, value)
        else:
            self.more[name] = value

    def place_of(self, name: str) -> Place:
        return self.places.get(name, self.origin)


@cached
def attributes(kind: type[Record]) -> dict[str, None]:
    """The names, in order, of the typed values that the class holds as attributes."""
    return dict.fromkeys(each.name for each in fields(kind) if each.compare and each.name != "more")


def typed_values(record: Record, prefix: str = "") -> Iterator[tuple[str, object, Place]]:
    """Every value that was typed, with its path (`periods.channels.system`) and its place."""
    for name in (*attributes(type(record)), *record.more):
        held = record.get(name)
        if held is None or held == "":
            continue
        if isinstance(held, Record):
            yield from typed_values(held, f"{prefix}{name}.")
        elif isinstance(held, list):
            for item in held:
                yield from typed_values(item, f"{prefix}{name}.")
        else:
            yield prefix + name, held, record.place_of(name)


def is_empty(record: Record) -> bool:
    return next(typed_values(record), None) is None
