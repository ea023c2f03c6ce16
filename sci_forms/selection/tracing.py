"""Tracing a mapping's path through the declaration, to the fields that it prints."""

from functools import lru_cache
from typing import NamedTuple, Protocol

from sci_forms.model.schema import Field, Schema, child
from sci_forms.model.tally import Tally
from sci_forms.selection.paths import COUNTED, FROM_TOP, ITSELF, MARKS, unmarked, worked_out
from sci_forms.selection.scope import Scope

LEAVES = ("text", "number", "moment", "tick", "term")


class Rows(Protocol):
    """The rows of a list that a tally gives."""

    def names(self) -> list[str]: ...

    def then(self, name: str, here: "Trace") -> "Trace": ...


class Trace(NamedTuple):
    """Where a path has led."""

    schema: Schema
    field: Field | None  # the declaration of what is there, unless that is only worked out
    gives: type | None  # the class whose worked-out values may follow
    kind: str
    at: str  # empty once the path has left the incident's own fields
    prints: frozenset[str] = frozenset()
    rows: Rows | None = None
    within: tuple[str, ...] = ()  # the tallies that led here, to find one that leads to itself

    def names(self) -> list[str]:
        """What may follow."""
        if self.rows:
            return self.rows.names()
        derived = worked_out(self.gives) if self.gives else {}
        return [*dict.fromkeys((*self._declared(), *derived, *self._tallies()))]

    def has(self, name: str) -> bool:
        return name in self._declared() or name in self.names()

    def then(self, name: str) -> "Trace":
        if self.rows:
            return self.rows.then(name, self)
        if tally := self._tallies().get(name):
            from sci_forms.selection.tallying.tracing import traced

            return traced(tally, self)
        step = worked_out(self.gives).get(name) if self.gives else None
        prints = self.prints | {_joined(self.at, used) for used in step.uses} if step else self.prints
        field = self._declared().get(name)
        if field and not (step and self.gives is Scope):
            at = field.path if self.gives is Scope else _joined(self.at, name)
            gives = None if field.is_value else field.made_as
            return Trace(self.schema, field, gives, field.kind, at, prints, within=self.within)
        assert step
        at = _joined(self.at, step.at)
        field = self.schema.fields.get(at) if at else self.schema.record_of(step.gives)
        return Trace(self.schema, field, step.gives, step.kind, at, prints, within=self.within)

    def _tallies(self) -> dict[str, Tally]:
        return self.schema.tallies.get(self.field.twin_of, {}) if self.field else {}

    def _declared(self) -> dict[str, Field]:
        if self.gives is Scope:
            return _at_the_top(self.schema)
        return self.field.fields if self.field else {}


@lru_cache(maxsize=16)
def _at_the_top(schema: Schema) -> dict[str, Field]:
    return {name: field for name, field in schema.root.fields.items() if not field.is_value} | schema.subjects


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
    is_own = start.has(names[0])
    here = start._replace(prints=frozenset()) if is_own else top(start.schema)._replace(within=start.within)
    names[0] = names[0].removeprefix(FROM_TOP)
    for index, name in enumerate(names):
        if name.isdecimal() and here.kind == "records":
            continue
        if not here.has(name):
            raise UnknownName(name, here.names() if index else [*dict.fromkeys(start.names() + here.names())])
        is_subject = here.gives is Scope and name in here.schema.subjects
        here = here.then(name)._replace(kind="record") if is_subject else here.then(name)
    if here.gives:
        return here._replace(prints=here.prints - {""})
    own = here.field.twin_of if here.field and here.field.own else here.at
    return here._replace(prints=(here.prints | {own}) - {""})


def is_secret(printed: str, schema: Schema) -> bool:
    """Whether one of a trace's `prints` gives confidential data away. A count does not."""
    field = None if printed.startswith(COUNTED) else schema.fields.get(unmarked(printed))
    return bool(field and field.confidential)


def _joined(at: str, name: str) -> str:
    if name.startswith(MARKS):
        return name[0] + _joined(at, name[1:])
    if name.startswith("/"):
        return name[1:]
    return child(at, name) if at and name else ""
