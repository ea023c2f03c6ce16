"""The paths of a mapping: following one to its value, and tracing one to the fields that it prints."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from sci_forms.base.caching import cached
from sci_forms.model.schema import Record, is_empty, specs
from sci_forms.selection.scope import Scope

ITSELF = "."  # the path of a slot's own item
SPARE = "~"  # marks a field that is printed if typed, though the form does not ask for it

Getter = Callable[[Any, Scope], Any]
G = TypeVar("G", bound=Getter)


class Step(NamedTuple):
    """One name of a path, seen from the type that has it."""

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
        step = _typed_steps(owner).get(name) or Step(
            get, gives, kind or ("record" if gives else "text"), at, ()
        )
        _DERIVED.setdefault(owner, {})[name] = step._replace(get=get, uses=tuple(uses.split()))
        return get

    return register


def _attribute(name: str) -> Getter:
    return lambda holder, _scope: getattr(holder, name)


def expose(owner: type, **names: type | None) -> None:
    """Makes plain attributes of a worked-out record available to paths."""
    for name, gives in names.items():
        derived(owner, name, gives, kind="records" if gives else "")(_attribute(name))


def _typed_steps(owner: type) -> dict[str, Step]:
    if not issubclass(owner, Record):
        return {}
    return {
        name: Step(_attribute(name), spec.record if spec.record is not Record else None, spec.kind, name, ())
        for name, spec in specs(owner).items()
    }


@cached
def steps(owner: type) -> dict[str, Step]:
    found = _typed_steps(owner)
    for ancestor in reversed(owner.__mro__):
        found |= _DERIVED.get(ancestor, {})
    return found


class Slot(NamedTuple):
    """`a.b|c:date`: paths to try in turn, and the part of a moment to print."""

    paths: tuple[str, ...]
    part: str


@lru_cache(maxsize=4096)
def parse(value: str) -> tuple[str | Slot, ...]:
    pieces = re.split(r"\{([^{}]+)\}", value) if "{" in value else ["", value]
    return tuple(_slot(piece) if odd % 2 else piece for odd, piece in enumerate(pieces) if piece)


def _slot(text: str) -> Slot:
    found = re.fullmatch(r"(.*?)(?::(date|time))?", text, re.DOTALL)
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


def follow(path: str, start: object, scope: Scope) -> Any:
    """The value at `path`. It starts at `start` if that has its first name, else at the scope."""
    if path == ITSELF:
        return start
    if isinstance(start, dict):
        return start.get(path)
    names = path.split(".")
    held: Any = start if names[0] in steps(type(start)) else scope
    for name in names:
        if held is None:
            return None
        if not isinstance(held, list):
            held = steps(type(held))[name].get(held, scope)
        elif name.isdecimal():
            held = held[int(name) - 1] if 0 < int(name) <= len(held) else None
        else:
            found = [steps(type(item))[name].get(item, scope) for item in held]
            held = [
                leaf
                for item in found
                for leaf in (item if isinstance(item, list) else [item])
                if leaf is not None
            ]
    return held


class Trace(NamedTuple):
    gives: type | None
    kind: str
    at: str  # empty once the path has left the incident's own fields
    prints: frozenset[str]


TOP = Trace(Scope, "record", "", frozenset())


class UnknownName(LookupError):
    def __init__(self, name: str, known: list[str]) -> None:
        self.name, self.known = name, known


def trace(path: str, start: Trace = TOP) -> Trace:
    """Follows `path` through the types alone."""
    if path == ITSELF:
        return start
    names = path.split(".")
    here = start if start.gives and names[0] in steps(start.gives) else TOP
    prints: set[str] = set()
    for index, name in enumerate(names):
        if name.isdecimal() and here.kind == "records":
            continue
        known = steps(here.gives) if here.gives else {}
        if name not in known:
            raise UnknownName(name, [*(steps(start.gives) if start.gives and not index else ()), *known])
        step = known[name]
        prints.update(_joined(here.at, used) for used in step.uses)
        here = Trace(step.gives, step.kind, _joined(here.at, step.at), frozenset())
    return here._replace(prints=frozenset(prints | {here.at} if here.gives is None else prints) - {""})


def _joined(at: str, name: str) -> str:
    if name.startswith(SPARE):
        return SPARE + _joined(at, name[1:])
    if name.startswith("/"):
        return name[1:]
    return f"{at}.{name}" if at and name else ""
