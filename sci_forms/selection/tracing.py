"""Tracing a mapping's path through the declaration, to the fields that it prints."""

from typing import NamedTuple

from sci_forms.model.schema import Field, Schema, child
from sci_forms.selection.paths import ITSELF, SPARE, worked_out
from sci_forms.selection.scope import Scope


class Trace(NamedTuple):
    """Where a path has led."""

    schema: Schema
    field: Field | None  # the declaration of what is there, unless that is only worked out
    gives: type | None  # the class whose worked-out values may follow
    kind: str
    at: str  # empty once the path has left the incident's own fields
    prints: frozenset[str] = frozenset()

    def names(self) -> list[str]:
        """What may follow."""
        derived = worked_out(self.gives) if self.gives else {}
        return [*dict.fromkeys((*self._declared(), *derived))]

    def then(self, name: str) -> "Trace":
        step = worked_out(self.gives).get(name) if self.gives else None
        prints = self.prints | {_joined(self.at, used) for used in step.uses} if step else self.prints
        field = self._declared().get(name)
        if field and not (step and self.gives is Scope):
            at = field.path if self.gives is Scope else _joined(self.at, name)
            return Trace(
                self.schema, field, None if field.is_value else field.made_as, field.kind, at, prints
            )
        assert step
        at = _joined(self.at, step.at)
        field = self.schema.fields.get(at) if at else self.schema.record_of(step.gives)
        return Trace(self.schema, field, step.gives, step.kind, at, prints)

    def _declared(self) -> dict[str, Field]:
        if self.gives is Scope:
            records = {name: field for name, field in self.schema.root.fields.items() if not field.is_value}
            return records | self.schema.subjects
        return self.field.fields if self.field else {}


def top(schema: Schema) -> Trace:
    return Trace(schema, None, Scope, "record", "")


class UnknownName(LookupError):
    def __init__(self, name: str, known: list[str]) -> None:
        self.name, self.known = name, known


def trace(path: str, start: Trace) -> Trace:
    """Follows `path` from `start` if that has its first name, else from the top."""
    if path == ITSELF:
        return start
    names = path.split(".")
    here = start._replace(prints=frozenset()) if names[0] in start.names() else top(start.schema)
    for index, name in enumerate(names):
        if name.isdecimal() and here.kind == "records":
            continue
        if name not in here.names():
            raise UnknownName(name, here.names() if index else [*dict.fromkeys(start.names() + here.names())])
        is_subject = here.gives is Scope and name in here.schema.subjects
        here = here.then(name)._replace(kind="record") if is_subject else here.then(name)
    if here.gives:
        return here._replace(prints=here.prints - {""})
    own = here.field.twin_of if here.field and here.field.own else here.at
    return here._replace(prints=(here.prints | {own}) - {""})


def _joined(at: str, name: str) -> str:
    if name.startswith(SPARE):
        return SPARE + _joined(at, name[1:])
    if name.startswith("/"):
        return name[1:]
    return child(at, name) if at and name else ""
