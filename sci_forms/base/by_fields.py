"""Bases for large families of dataclasses, whose methods are written here once.

`dataclass` compiles up to six methods anew for each class, and every start would pay for that.
"""

from collections.abc import Callable
from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields
from operator import attrgetter
from typing import Any, NamedTuple, dataclass_transform

from sci_forms.base.caching import cached


class _Fields(NamedTuple):
    defaults: dict[str, Any]  # of every field, in order; `MISSING` where there is none
    factories: dict[str, Callable[[], Any]]
    required: frozenset[str]
    compared: Callable[[object], object]
    shown: list[str]


@cached
def _fields_of(kind: type[Any]) -> _Fields:
    every = fields(kind)
    return _Fields(
        defaults={each.name: each.default for each in every},
        factories={each.name: each.default_factory for each in every if each.default_factory is not MISSING},
        required=frozenset(each.name for each in every if each.default is each.default_factory is MISSING),
        compared=attrgetter("__class__", *(each.name for each in every if each.compare)),
        shown=[each.name for each in every if each.repr],
    )


class _Methods:
    def __eq__(self, other: object) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        compared = _fields_of(type(self)).compared
        return compared(self) == compared(other)

    def __repr__(self) -> str:
        values = (f"{name}={getattr(self, name)!r}" for name in _fields_of(type(self)).shown)
        return f"{type(self).__qualname__}({', '.join(values)})"


@dataclass_transform(kw_only_default=True, field_specifiers=(field,))
class ByFields(_Methods):
    """Each subclass is as if declared with `@dataclass(kw_only=True)`."""

    def __init_subclass__(cls) -> None:
        # A batch makes many of these for each row, which repays a compiled `__init__`.
        dataclass(cls, kw_only=True, eq=False, repr=False)


@dataclass_transform(kw_only_default=True, frozen_default=True, field_specifiers=(field,))
class FrozenByFields(_Methods):
    """Each subclass is as if declared with `@dataclass(frozen=True, kw_only=True)`."""

    def __init_subclass__(cls) -> None:
        dataclass(cls, kw_only=True, init=False, eq=False, repr=False)

    def __init__(self, /, **values: Any) -> None:
        defaults, factories, required, _, _ = _fields_of(type(self))
        held = defaults | values
        if len(held) > len(defaults) or not values.keys() >= required:
            wrong = (values.keys() - defaults) | (required - values.keys())
            raise TypeError(f"{type(self).__name__}: unknown or missing fields {sorted(wrong)}")
        for name, make in factories.items():
            if name not in values:
                held[name] = make()
        object.__setattr__(self, "__dict__", held)

    def __hash__(self) -> int:
        return hash(_fields_of(type(self)).compared(self))

    def __setattr__(self, name: str, value: object) -> None:
        raise FrozenInstanceError(f"cannot assign to field {name!r}")

    def __delattr__(self, name: str) -> None:
        raise FrozenInstanceError(f"cannot delete field {name!r}")
