"""The recipes of `letters.yaml`, for characters that the built-in font lacks."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from sci_forms.base.resources import own_yaml


class Recipe(NamedTuple):
    base: str  # empty for an overlay, which is drawn on whatever letter it follows
    bar: float
    slash: bool
    flip: str
    tall: float
    pad: float


@cache
def _table() -> Any:
    return own_yaml(Path(__file__).with_suffix(".yaml"))


@cache
def recipes() -> dict[str, Recipe]:
    return {
        letter: Recipe(
            typed["base"],
            float(typed.get("bar", 0)),
            typed.get("slash") == "true",
            typed.get("flip", ""),
            float(typed.get("tall", 1)),
            float(typed.get("pad", 0)),
        )
        for letter, typed in _table()["letters"].items()
    }


@cache
def substitutes() -> dict[str, str]:
    return {symbol: plain for symbols, plain in _table()["substitutes"].items() for symbol in symbols}
