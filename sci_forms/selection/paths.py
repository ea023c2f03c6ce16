"""The paths of a mapping, and following one to its value."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from sci_forms.base.caching import cached
from sci_forms.base.findings import Finding
from sci_forms.model.incident import Signer
from sci_forms.model.record import Record, attributes, is_empty
from sci_forms.model.schema import Field, Schema
from sci_forms.model.tally import Tally
from sci_forms.selection.scope import Scope

ITSELF = "."  # the path of a slot's own item
FROM_TOP = "/"  # in a period, `organization` is its changes and `/organization` is everyone
SPARE = "~"  # marks a field that is printed if typed, though the form does not ask for it
READ = "?"  # marks a field that a figure is worked out from, or that prints only for some rows
COUNTED = "#"  # marks a confidential field by which rows are only counted
MARKS = (SPARE, READ, COUNTED)
MOMENT_PARTS = ("date", "time", "day", "month", "year", "hour", "minute")  # each may follow a colon

Getter = Callable[[Any, Scope], Any]
G = TypeVar("G", bound=Getter)


class Step(NamedTuple):
    """A value that is worked out, seen from the type that has it."""

    get: Getter
    gives: type | None  # the type whose names may follow, if any
    kind: str
    at: str  # the incident's field that it continues at; a leading `/` starts from the top
    uses: tuple[str, ...]  # other fields that it prints, whole


_DERIVED: dict[type, dict[str, Step]] = {}


def derived(
    owner: type, name: str, gives: type | None = None, *, kind: str = "", at: str = "", uses: str = ""
) -> Callable[[G], G]:
    """Registers a value that is worked out. Under a field's own name, it supplies that field's default."""

    def register(get: G) -> G:
        step = Step(get, gives, kind or ("record" if gives else "text"), at, tuple(uses.split()))
        _DERIVED.setdefault(owner, {})[name] = step
        return get

    return register


def _attribute(name: str) -> Getter:
    return lambda holder, _scope: getattr(holder, name)


def expose(owner: type, **names: type | None) -> None:
    """Makes plain attributes of a worked-out record available to paths."""
    for name, gives in names.items():
        derived(owner, name, gives, kind="records" if gives else "")(_attribute(name))


@cached
def worked_out(owner: type) -> dict[str, Step]:
    return {name: step for kind in reversed(owner.__mro__) for name, step in _DERIVED.get(kind, {}).items()}


@cached
def _getters(owner: type) -> dict[str, Getter]:
    typed = attributes(owner) if issubclass(owner, Record) else ()
    return {name: _attribute(name) for name in typed} | {n: step.get for n, step in worked_out(owner).items()}


def unmarked(path: str) -> str:
    return path.lstrip("".join(MARKS))


def declaration_of(record: Record, schema: Schema) -> Field | None:
    return schema.fields.get(record.declared_at) if record.declared_at else schema.record_of(type(record))


def tally_named(holder: object, name: str, schema: Schema) -> Tally | None:
    declared = declaration_of(holder, schema) if isinstance(holder, Record) else None
    return schema.tallies.get(declared.path, {}).get(name) if declared else None


def tallied(tally: Tally, holder: object, scope: Scope) -> Any:
    from sci_forms.selection.tallying.working import work_out

    return work_out(tally, holder, scope)


def doubts_in(value: object) -> tuple[Finding, ...]:
    """Why a tally's figure may be short, or its rows not belong."""
    if isinstance(value, list):
        return tuple(doubt for item in value for doubt in doubts_in(item))
    return getattr(value, "doubts", ())


def has_name(holder: Any, name: str, scope: Scope) -> bool:
    if name in _getters(type(holder)):
        return True
    return hasattr(holder, "has") and bool(holder.has(name) or tally_named(holder, name, scope.schema))


def inside(holder: Any, name: str, scope: Scope) -> Any:
    """One step of a path."""
    if getter := _getters(type(holder)).get(name):
        return getter(holder, scope)
    held = holder.get(name)
    if held is None and (tally := tally_named(holder, name, scope.schema)):
        return tallied(tally, holder, scope)
    if type(held) is Signer and held.declared_at and (usually := scope.schema[held.declared_at].usually):
        return scope.organization.signer(held, usually)
    return held


class Slot(NamedTuple):
    """`a.b|c:date`: paths to try in turn, and the part of a moment to print."""

    paths: tuple[str, ...]
    part: str


@lru_cache(maxsize=4096)
def parse(value: str) -> tuple[str | Slot, ...]:
    pieces = re.split(r"\{([^{}]+)\}", value) if "{" in value else ["", value]
    return tuple(_slot(piece) if odd % 2 else piece for odd, piece in enumerate(pieces) if piece)


def _slot(text: str) -> Slot:
    found = re.fullmatch(rf"(.*?)(?::({'|'.join(MOMENT_PARTS)}))?", text, re.DOTALL)
    assert found
    return Slot(tuple(path.strip() for path in found[1].split("|")), found[2] or "")


def paths_in(*values: str) -> list[str]:
    return [
        path for value in values for piece in parse(value) if isinstance(piece, Slot) for path in piece.paths
    ]


def has_content(value: object) -> bool:
    if isinstance(value, Record):
        return not is_empty(value)
    return value is not None and value != "" and value != []


def start_of(path: str, start: object, scope: Scope) -> tuple[Any, list[str]]:
    """A path starts at `start` if that has its first name, else at the scope. Then come its names."""
    names = path.split(".")
    if has_name(start, names[0], scope):
        return start, names
    return scope, [names[0].removeprefix(FROM_TOP), *names[1:]]


def follow(path: str, start: object, scope: Scope) -> Any:
    """The value at `path`."""
    if path == ITSELF:
        return start
    if isinstance(start, dict):
        return start.get(path)
    held, names = start_of(path, start, scope)
    for name in names:
        if held is None:
            return None
        if not isinstance(held, list):
            held = inside(held, name, scope)
        elif name.isdecimal():
            held = held[int(name) - 1] if 0 < int(name) <= len(held) else None
        else:
            found = [inside(item, name, scope) for item in held]
            held = [
                leaf
                for item in found
                for leaf in (item if isinstance(item, list) else [item])
                if leaf is not None
            ]
    return held
