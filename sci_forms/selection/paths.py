"""The paths of a mapping, and following one to its value."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from sci_forms.base.caching import cached
from sci_forms.model.record import Record, attributes, is_empty
from sci_forms.selection.scope import Scope

ITSELF = "."  # the path of a slot's own item
SPARE = "~"  # marks a field that is printed if typed, though the form does not ask for it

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


def _inside(holder: Any, name: str, scope: Scope) -> Any:
    getter = _getters(type(holder)).get(name)
    return getter(holder, scope) if getter else holder.get(name)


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
    is_own = names[0] in _getters(type(start)) or (isinstance(start, Record) and names[0] in start.more)
    held: Any = start if is_own else scope
    for name in names:
        if held is None:
            return None
        if not isinstance(held, list):
            held = _inside(held, name, scope)
        elif name.isdecimal():
            held = held[int(name) - 1] if 0 < int(name) <= len(held) else None
        else:
            found = [_inside(item, name, scope) for item in held]
            held = [
                leaf
                for item in found
                for leaf in (item if isinstance(item, list) else [item])
                if leaf is not None
            ]
    return held
