"""How alike two labels are in meaning, across wordings, spellings and three languages."""

import re
from difflib import get_close_matches
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from sci_forms.base.resources import own_yaml
from sci_forms.base.text import fold

MOMENT = frozenset(("date", "time"))
_PLURAL_MARK = re.compile(r" ?\((?:s|es|is|ões|a|as)\)", re.IGNORECASE)
_ASIDE = re.compile(r"\(([^()]*)\)?")
# Alone, these small words are a whole label.
_ALONE = {"start": "de del from das", "end": "a al to as", "yes": "si sim yes", "not": "no nao"}


class Meaning(NamedTuple):
    """A label's ideas, and those that it only adds in brackets."""

    ideas: frozenset[str]
    aside: frozenset[str] = frozenset()

    def without(self, ideas: frozenset[str]) -> "Meaning":
        return Meaning(self.ideas - ideas, self.aside - ideas)


@cache
def vocabulary() -> dict[str, Any]:
    words: dict[str, Any] = own_yaml(Path(__file__).with_name("vocabulary.yaml"))
    return words


@cache
def _listed(name: str) -> frozenset[str]:
    return frozenset(vocabulary()[name].split())


@cache
def _phrases() -> dict[str, tuple[str, ...]]:
    phrases: dict[str, tuple[str, ...]] = {}
    for key, listed in vocabulary()["ideas"].items():
        phrases |= {idea: (idea,) for idea in key.split()}
        for entry in listed.split(","):
            phrase, _, more = entry.strip().partition("=")
            phrases[phrase] = (*key.split(), *more.split())
    return phrases


@lru_cache(maxsize=8192)
def meaning(label: str) -> Meaning:
    if alone := [idea for idea, words in _ALONE.items() if fold(label) in words.split()]:
        return Meaning(frozenset(alone))
    label = re.sub(r"#|\bN[º°]|\bNo\.", " numero ", _PLURAL_MARK.sub("", label))
    label = re.sub(r"\b[^\W\d]{3,6}\.", _spelt_out, label)
    ideas, aside = _ideas(_ASIDE.sub(" ", label)), _ideas(" ".join(_ASIDE.findall(label)))
    return Meaning(ideas, aside - ideas) if ideas else Meaning(aside)


def _spelt_out(short: re.Match[str]) -> str:
    """ "Disp." is "disponible", as long as it begins the words of only one idea."""
    start = fold(short[0])
    words = {ideas: word for word, ideas in _phrases().items() if word.startswith(start) and " " not in word}
    return f"{words.popitem()[1]} " if len(words) == 1 and not is_known(start) else short[0]


def _ideas(text: str) -> frozenset[str]:
    words, ideas = fold(text).split(), set[str]()
    while words:
        count = next((n for n in range(5, 1, -1) if " ".join(words[:n]) in _phrases()), 1)
        ideas.update(_ideas_of(" ".join(words[:count])))
        del words[:count]
    return frozenset(ideas)


@lru_cache(maxsize=8192)
def _ideas_of(word: str) -> tuple[str, ...]:
    if word in _listed("fillers"):
        return ()
    for spelling in (word, word.removesuffix("s"), word.removesuffix("es")):
        if spelling in _phrases():
            return _phrases()[spelling]
    similar = (known for known in _phrases() if known[0] == word[0])
    if len(word) > 5 and (
        misspelt := get_close_matches(re.sub("e?s$", "", word), list(similar), n=1, cutoff=0.88)
    ):
        return _phrases()[misspelt[0]]
    return (word.removesuffix("s")[:6],)


def is_decisive(label: Meaning) -> bool:
    return bool(label.ideas & _listed("decisive"))


def is_generic(label: Meaning) -> bool:
    return label.ideas <= _listed("generic")


def is_known(word: str) -> bool:
    return word in _phrases() or word in _listed("fillers")


@lru_cache(maxsize=65536)
def likeness(a: Meaning, b: Meaning) -> float:
    """From 0, for nothing in common or opposite meanings, to 1."""
    every_a, every_b = a.ideas | a.aside, b.ideas | b.aside
    common = (a.ideas & every_b) | (b.ideas & every_a)
    if not common or _are_opposed(a.ideas, b.ideas):
        return 0.0
    only_a, only_b = a.ideas - every_b, b.ideas - every_a
    if not common <= _listed("generic") | _listed("light"):
        only_a, only_b = only_a - {"period"}, only_b - {"period"}  # "for the period" adds nothing
    score = 2 * _weight(common) / (2 * _weight(common) + _weight(only_a) + _weight(only_b))
    if (only_a | only_b) & _listed("decisive"):
        score *= 0.55
    if only_a - _listed("light") and only_b - _listed("light"):
        score *= 0.85  # one word in place of another is worse than one word more
    if only_a and only_b and common <= _listed("generic") | _listed("light"):
        score *= 0.5
    return score - 0.02 * bool(a.aside ^ b.aside)


def best(label: Meaning, wordings: tuple[Meaning, ...]) -> float:
    return max((likeness(label, wording) for wording in wordings), default=0.0)


def _weight(ideas: frozenset[str]) -> float:
    return len(ideas) - 0.65 * len(ideas & _listed("light"))


def _are_opposed(a: frozenset[str], b: frozenset[str]) -> bool:
    numerals = frozenset(idea for idea in a | b if idea[0].isdigit())
    return any(a & line and b & line and not a & b & line for line in (*_opposites(), numerals))


@cache
def _opposites() -> list[frozenset[str]]:
    return [frozenset(line.split()) for line in vocabulary()["opposed"]]


def language_of(text: str) -> str:
    """`es`, `pt` or `en`; empty if the text does not tell."""
    words = fold(text).split()
    counts = {
        language: sum(word in common for word in words)
        for language, listed in vocabulary()["languages"].items()
        for common in [set(listed.split())]
    }
    language: str = max(counts, key=counts.__getitem__)
    return language if counts[language] > 1 else ""
