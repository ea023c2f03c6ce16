"""Whether a typed name is that of a known unit, resource or person: `Div. Norte`, `B01`, `Cap. Mora`."""

import re
from collections.abc import Callable, Iterable
from enum import Enum
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from sci_forms.base.resources import own_yaml
from sci_forms.base.text import fold
from sci_forms.model.terms import families, recognise
from sci_forms.model.values import Term

Words = tuple[str, ...]
_LETTERS_OR_DIGITS = re.compile(r"\d+|[^\W\d]+")
_LONGEST_LEVEL = 3  # words, as in "Fuerza de Tarea"
_SHORTEST_MISSPELT = 4  # letters; "Sur" and "Sul" may well be two places
_LETTERS_IN_A_SLIP = 2


class Nearness(Enum):
    SAME = "only shortened or punctuated otherwise"
    PART = "a part of it, and of no other name"
    MISSPELT = "one letter from it"


class NearName(NamedTuple):
    name: str
    nearness: Nearness


@cache
def _listed() -> dict[str, Any]:
    listed: dict[str, Any] = own_yaml(Path(__file__).with_name("names.yaml"))
    return {
        key: frozenset(words.split()) if isinstance(words, str) else words for key, words in listed.items()
    }


@lru_cache(maxsize=4096)
def _code(name: str) -> Words:
    """`B01` and `b-1` are both ("b", "1")."""
    return tuple(word.lstrip("0") or "0" for word in _LETTERS_OR_DIGITS.findall(fold(name)))


def _unit(name: str) -> Words:
    spelt_out = (word for typed in _code(name) for word in _listed()["short"].get(typed, typed).split())
    return tuple(word for word in spelt_out if word not in _listed()["links"])


def _person(name: str) -> Words:
    words = [word for word in _code(name) if word not in _listed()["links"]]
    while len(words) > 1 and words[0] in _listed()["titles"]:
        del words[0]
    return tuple(words)


def level_named(unit: str) -> tuple[str, int]:
    """The level that a unit's name starts with, and how many of its words say so."""
    words = _unit(unit)
    levels = (
        (recognise("level", " ".join(words[:count])).key, count) for count in range(_LONGEST_LEVEL, 0, -1)
    )
    return next(((key, count) for key, count in levels if key and count <= len(words)), ("", 0))


def _lacks_only_its_level(typed: Words, known: Words) -> bool:
    """`Albergue` for `Grupo Albergue`."""
    return typed == known[level_named(" ".join(known))[1] :]


def _is_short_for(typed: Words, known: Words) -> bool:
    """`Mora` or `L. Mora` for `Luis Mora Vega`."""
    left = iter(known)
    in_order = all(any(word in (other, other[0]) for other in left) for word in typed)
    return in_order and any(len(word) > 1 for word in typed)


def _is_misspelt(typed: Words, known: Words) -> bool:
    differing = [pair for pair in zip(typed, known, strict=False) if pair[0] != pair[1]]
    if len(typed) != len(known) or len(differing) != 1:
        return False
    if not all(word.isalpha() and len(word) >= _SHORTEST_MISSPELT for word in differing[0]):
        return False
    # One slip adds a letter and takes one away at most. This spares most plans a slow import.
    if len(set(differing[0][0]) ^ set(differing[0][1])) > _LETTERS_IN_A_SLIP:
        return False
    from rapidfuzz.distance import DamerauLevenshtein

    return DamerauLevenshtein.distance(*differing[0]) == 1


class KnownNames:
    """The names of one kind of thing."""

    def __init__(
        self, words_of: Callable[[str], Words], is_part: Callable[[Words, Words], bool] | None = None
    ) -> None:
        self._words_of, self._is_part = words_of, is_part
        self._folded: set[str] = set()
        self._by_words: dict[Words, list[str]] = {}

    def add(self, names: Iterable[str]) -> None:
        for name in names:
            if fold(name) and name not in self:
                self._folded.add(fold(name))
                self._by_words.setdefault(self._words_of(name), []).append(name)

    def __contains__(self, name: str) -> bool:
        return fold(name) in self._folded

    def near(self, typed: str) -> NearName | None:
        """The one name that another spelling stands for. Where two could be meant, neither is."""
        words = self._words_of(typed)
        if not words or typed in self:
            return None
        if words in self._by_words:
            return _only(self._by_words[words], Nearness.SAME)
        if self._is_part is None:
            return None
        for nearness, is_near in ((Nearness.PART, self._is_part), (Nearness.MISSPELT, _is_misspelt)):
            if found := [
                name for known, names in self._by_words.items() if is_near(words, known) for name in names
            ]:
                return _only(found, nearness)
        return None


def _only(names: list[str], nearness: Nearness) -> NearName | None:
    return NearName(names[0], nearness) if len(names) == 1 else None


def unit_names() -> KnownNames:
    return KnownNames(_unit, _lacks_only_its_level)


def people_names() -> KnownNames:
    return KnownNames(_person, _is_short_for)


def resource_names() -> KnownNames:
    """One character tells B-01 from B-02, so a code is never taken for a part or a misspelling."""
    return KnownNames(_code)


def position_over(typed: Term, unit: str) -> Term:
    """`Supervisor` of `División Norte` is a division's supervisor, and `Jefe` of `Logística` its chief."""
    if typed.key not in ("", "facility_manager") or fold(typed.text) not in _listed()["leaders"]:
        return typed
    level, _ = level_named(unit)
    leaders = (key for key, position in families()["position"].items() if position.get("leads") == level)
    key = recognise("position", unit).key or (next(leaders, "") if level != "facility" else "")
    return typed._replace(key=key) if key else typed
