"""Which units a channel or a hazard is meant for, from words such as "Divisiones Norte y Sur"."""

import re
from collections.abc import Collection, Iterator
from functools import cache
from typing import NamedTuple

from sci_forms.base.messages import LANGUAGES, say
from sci_forms.base.text import fold
from sci_forms.model.terms import recognise
from sci_forms.selection.scope import Scope

# A capital E is a division's name, and no conjunction.
_BETWEEN_NAMES = re.compile(r"[,;/&+\n]| (?:y|Y|e|and) ")
_RANGE = re.compile(r"([a-z]|\d{1,2}) (?:(?:a|al|a la|ate|to) )?([a-z]|\d{1,2})")
_STEM = 3  # letters that "División", "Divisiones" and "Div." share


class Audience(NamedTuple):
    units: frozenset[str]  # folded
    positions: frozenset[str]
    is_everyone: bool


def unit_meant(typed: str, units: Collection[str]) -> str:
    """The one of `units` that these words name, or an empty string. All of them are folded."""
    return typed if typed in units else ""


def audience(text: str, scope: Scope) -> Audience:
    known: dict[str, Audience] = scope.memo.setdefault("audiences", {})
    if text not in known:
        known[text] = _audience(text, _units_of(scope))
    return known[text]


def mentions(text: str, name: str) -> bool:
    """Whether the text has the name as whole words."""
    return bool(fold(name)) and f" {fold(name)} " in f" {fold(text)} "


def has_word(text: str, listed: str) -> bool:
    """Whether the text has one of the words of that list in the `print` catalogue, in any language."""
    return not _words(listed).isdisjoint(fold(text).split())


@cache
def _words(listed: str) -> frozenset[str]:
    return frozenset(word for lang in LANGUAGES for word in fold(say(f"print.{listed}", lang)).split())


def _units_of(scope: Scope) -> list[str]:
    names = [post.unit for post in scope.organization.posts]
    for assignment in scope.period.assignments:
        names += [assignment.unit, assignment.branch]
    return list(dict.fromkeys(filter(None, map(fold, names))))


def _audience(text: str, units: list[str]) -> Audience:
    named = set(_named_in_full(text, units))
    positions = set()
    is_everyone = False
    level = ""
    for part in filter(fold, _BETWEEN_NAMES.split(text)):
        words = fold(part).split()
        if len(words) > 1 and any(_is_same_level(words[0], unit) for unit in units):
            level = words.pop(0)
        in_full = list(_named_in_full(part, units))
        if not in_full:
            named.update(_named_in_short(level, " ".join(words), units))
            positions.add(recognise("position", part).key)
        # "Todas las divisiones de la Rama I" is for that branch. "Todos menos la Rama I" errs towards all.
        if has_word(part, "words-for-all") and (not in_full or has_word(part, "words-for-except")):
            is_everyone = True
    return Audience(frozenset(named), frozenset(positions - {""}), is_everyone)


def _named_in_full(text: str, units: list[str]) -> Iterator[str]:
    """The longest name wins, so that "División Norte 2" does not name "División Norte" too."""
    words = fold(text).split()
    longest = max((len(unit.split()) for unit in units), default=0)
    start = 0
    while start < len(words):
        for end in range(min(start + longest, len(words)), start, -1):
            if unit := unit_meant(" ".join(words[start:end]), units):
                yield unit
                start = end - 1
                break
        start += 1


def _is_same_level(word: str, unit: str) -> bool:
    return len(word) >= _STEM and word[:_STEM] == unit[:_STEM]


def _named_in_short(level: str, name: str, units: list[str]) -> list[str]:
    """As in "Divisiones Norte y Sur", "Divisiones A-F", or "Rama I" for "Rama I Rescate"."""
    own_names = {unit: unit.partition(" ")[2] for unit in units if not level or _is_same_level(level, unit)}
    if level.endswith("s") and (ends := _RANGE.fullmatch(name)):
        first, last = map(_rank, ends.groups())
        return [unit for unit, own in own_names.items() if first <= _rank(own.partition(" ")[0]) <= last]
    whole = [unit for unit, own in own_names.items() if own == name]
    return whole or [unit for unit, own in own_names.items() if level and own.startswith(f"{name} ")]


def _rank(name: str) -> tuple[bool, int, str]:
    """Puts 9 before 10, and keeps "Central" out of the range from A to F."""
    return name.isdecimal(), len(name), name
