"""`functools.cache` that keeps the function's signature, so that classes pass as arguments."""

from collections.abc import Callable
from functools import cache
from typing import ParamSpec, TypeVar, cast

P = ParamSpec("P")
T = TypeVar("T")


def cached(function: Callable[P, T]) -> Callable[P, T]:
    return cast("Callable[P, T]", cache(function))
