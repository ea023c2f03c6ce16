"""How alike two labels are in meaning, across wordings, spellings and three languages."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from sci_forms.base.resources import Sections, own_yaml
from sci_forms.base.text import fold

MOMENT = frozenset(("date", "time"))
EXAMPLES = Path(__file__).with_name("examples.yaml")
_PLURAL_MARK = re.compile(r" ?\((?:s|es|is|ões|a|as)\)", re.IGNORECASE)
_ASIDE = re.compile(r"\(([^()]*)\)?")
# Alone, these small words are a whole label.
_ALONE = {"start": "de del from das", "end": "a al to as", "yes": "si sim yes", "not": "no nao"}
_LETTERED = re.compile(
    r"(?i:\b(divisi[oó]n|divisão|div|grupo|se[c]?tor|rama|frente|zona))\.? ([A-HJ-Z])$"
)  # no filler
_INITIALS = re.compile(r"\b(?:[A-Z]\.){2,}[A-Z]\b\.?")  # "A.C.V."
_LONGEST_PHRASE = 5  # words, as in "área de concentración de víctimas"
_SHORTEST_MISSPELT = 6  # letters; shorter words are often one letter from another word
_MISSPELT = 88  # of 100: about one wrong letter in nine
_STEM = 6  # letters that "combustible" and "combustível" share


class Meaning(NamedTuple):
    """A label's ideas, and those that it only adds in brackets."""

    ideas: frozenset[str]
    aside: frozenset[str] = frozenset()

    def without(self, ideas: frozenset[str]) -> "Meaning":
        return Meaning(self.ideas - ideas, self.aside - ideas)


@cache
def lexicon() -> dict[str, Any]:
    words: dict[str, Any] = own_yaml(Path(__file__).with_name("ideas.yaml"))
    return words


@cache
def everyday() -> Sections:
    """How the region's agencies write. The template needs little of it."""
    return Sections(Path(__file__).with_name("everyday.yaml"))


@cache
def _listed(name: str) -> frozenset[str]:
    return frozenset(f"{lexicon()[name]} {everyday().get(name, '')}".split())


@cache
def _phrases() -> dict[str, tuple[str, ...]]:
    phrases: dict[str, tuple[str, ...]] = {}
    for key, listed in (*everyday()["ideas"].items(), *lexicon()["ideas"].items()):
        phrases |= {idea: (idea,) for idea in key.split()}
        for entry in listed.split(","):
            phrase, _, more = entry.strip().partition("=")
            phrases[phrase] = (*key.split(), *more.split())
    return phrases


@lru_cache(maxsize=8192)
def meaning(label: str) -> Meaning:
    alone = [idea for idea, words in _ALONE.items() if fold(label) in words.split()]
    if alone and "º" not in label and label.strip() != "No.":  # these fold to "no", and mean a number
        return Meaning(frozenset(alone))
    label = _unshortened(label)
    ideas, aside = _ideas(_ASIDE.sub(" ", label)), _ideas(" ".join(_ASIDE.findall(label)))
    return Meaning(ideas, aside - ideas) if ideas else Meaning(aside)


def _unshortened(label: str) -> str:
    label = _LETTERED.sub(r"\1 letra\2", label).replace("%", " porcentaje ")
    label = _INITIALS.sub(lambda initials: initials[0].replace(".", ""), label)
    label = re.sub(r"#|\b[Nn]\.?[º°]|\bNo\.", " numero ", _PLURAL_MARK.sub("", label))
    return re.sub(r"\b[^\W\d]{3,6}\.", _spelt_out, label)


def _spelt_out(short: re.Match[str]) -> str:
    """ "Disp." is "disponible", as long as it begins the words of only one idea."""
    start = fold(short[0])
    if is_known(start):
        return short[0]
    words = {ideas: word for word, ideas in _phrases().items() if word.startswith(start) and " " not in word}
    return f"{words.popitem()[1]} " if len(words) == 1 else short[0]


def _ideas(text: str) -> frozenset[str]:
    return frozenset(idea for phrase in _phrases_in(text) for idea in _ideas_of(phrase))


def _phrases_in(text: str) -> Iterator[str]:
    """The text's words, with those of a listed phrase kept together."""
    words = fold(text).split()
    while words:
        count = next((n for n in range(_LONGEST_PHRASE, 1, -1) if " ".join(words[:n]) in _phrases()), 1)
        yield " ".join(words[:count])
        del words[:count]


def _listed_ideas(phrase: str) -> tuple[str, ...] | None:
    if phrase in _listed("fillers"):
        return ()
    spellings = (phrase, phrase.removesuffix("s"), phrase.removesuffix("es"))
    return next((_phrases()[spelling] for spelling in spellings if spelling in _phrases()), None)


@lru_cache(maxsize=8192)
def _ideas_of(phrase: str) -> tuple[str, ...]:
    """A word that is not listed is a misspelling of one that is, or else an idea of its own."""
    if (listed := _listed_ideas(phrase)) is not None:
        return listed
    if len(phrase) >= _SHORTEST_MISSPELT:
        from rapidfuzz import fuzz, process

        similar = [known for known in _phrases() if known[0] == phrase[0]]
        singular = re.sub("e?s$", "", phrase)
        if found := process.extractOne(singular, similar, scorer=fuzz.ratio, score_cutoff=_MISSPELT):
            is_own_word = phrase in _printed_words() and _stem(phrase) != _stem(found[0])
            return (_stem(phrase),) if is_own_word else _phrases()[found[0]]
    return (_stem(phrase),)


@cache
def _printed_words() -> frozenset[str]:
    """Those of the examples are spelt rightly, so "provincia" is no slip for "providencia"."""
    return frozenset(fold(EXAMPLES.read_text(encoding="utf-8")).split())


@lru_cache(maxsize=8192)
def unlisted_words(label: str) -> frozenset[str]:
    """The words whose ideas are only guessed, from their spelling."""
    phrases = _phrases_in(_ASIDE.sub(" ", _unshortened(label)))
    return frozenset(re.sub("e?s$", "", phrase) for phrase in phrases if _listed_ideas(phrase) is None)


@lru_cache(maxsize=8192)
def ideas_in_order(label: str) -> tuple[str, ...]:
    """Those outside brackets. No spelling is guessed at, so this is quick enough to ask of any text."""
    ideas: list[str] = []
    for phrase in _phrases_in(_ASIDE.sub(" ", _unshortened(label))):
        listed = _listed_ideas(phrase)
        ideas += [_stem(phrase)] if listed is None else listed
    return tuple(ideas)


def _stem(word: str) -> str:
    return word.removesuffix("s")[:_STEM]


def weighty(ideas: frozenset[str]) -> frozenset[str]:
    """The ideas without those that tell little, unless no others are there."""
    return ideas - _listed("light") or ideas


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
    return [frozenset(line.split()) for line in lexicon()["opposed"]]


def language_of(text: str) -> str:
    """`es`, `pt` or `en`; empty if the text does not tell."""
    words = fold(text).split()
    counts = {
        language: sum(word in common for word in words)
        for language, listed in lexicon()["languages"].items()
        for common in [set(listed.split())]
    }
    language: str = max(counts, key=counts.__getitem__)
    return language if counts[language] > 1 else ""
