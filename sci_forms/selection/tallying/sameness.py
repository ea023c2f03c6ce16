"""When two values are the same key, and which comes first."""

import re
from functools import lru_cache

from sci_forms.base.text import fold
from sci_forms.model.answers import parse_tick
from sci_forms.model.tally import ANY
from sci_forms.model.terms import families, recognise
from sci_forms.model.values import Moment, Term
from sci_forms.selection.tallying.counts import Count

# Endings that a word's singular and plural do not share, and what both become. The first that fits is used.
_ENDINGS = (
    ("oes|aes|aos", "ao"),  # caminhões, cães
    ("ais", "al"),  # hospitais
    ("ois", "ol"),  # faróis
    ("eis|il|is", "el"),  # móveis, réptil, barris
    ("iles|ile", "el"),  # móviles
    ("ces|ce|zes", "z"),  # luces, luzes
    ("ns|nes|ne|m", "n"),  # viagens, camiones
    ("ses|se|es|e|s", ""),  # autobuses, botes, lanchas
)
_SHORTEST_PLURAL = 3  # letters; the A of "Tipo A" and the AS of "Tipo AS" are two types
_DIGITS = re.compile(r"(\d{1,9})")


def key_of(value: object, plurals: bool = False) -> str:
    """Equal for values that differ only in case, accents and punctuation. Empty for no value."""
    if isinstance(value, list):
        return key_of(value[0], plurals) if value else ""
    if isinstance(value, Term):
        return value.key or fold(value.text)
    if isinstance(value, Moment):
        return (
            fold(value.text)
            if value.day is None and value.seconds is None
            else f"{value.day} {value.seconds}"
        )
    if isinstance(value, Count):
        return str(value.number)
    text = "" if value is None else fold(str(value))
    return " ".join(map(_stem, text.split())) if plurals else text


@lru_cache(maxsize=1024)
def _stem(word: str) -> str:
    """What `camión` and `camiones`, or `móvel` and `móveis`, have in common."""
    if len(word) < _SHORTEST_PLURAL:
        return word
    # The plural of `taxi` is regular, and that of `barril` is not: both end in -is.
    word += "s" if word.endswith("i") else ""
    for endings, shared in _ENDINGS:
        if found := re.fullmatch(f"(.+?)(?:{endings})", word):
            return found[1] + shared
    return word


def keys_of(value: object, plurals: bool) -> list[str]:
    """One for each different value of a list."""
    values = value if isinstance(value, list) and value else [value]
    return list(dict.fromkeys(key_of(each, plurals) for each in values))


def is_one_of(value: object, wanted: tuple[str, ...], plurals: bool) -> bool:
    if isinstance(value, list):
        return any(is_one_of(each, wanted, plurals) for each in value)
    key = key_of(value, plurals)
    if ANY in wanted and key and value is not False:
        return True
    if isinstance(value, bool):
        return value in map(parse_tick, wanted)
    if isinstance(value, Term):
        return any(key == key_of(recognise(value.family, text)) for text in wanted)
    return bool(key) and any(key == key_of(text, plurals) for text in wanted)


def rank(value: object) -> tuple[bool, int, list[str | int]]:
    """A closed list's own order; else the alphabet, with 9 before 10. What is empty comes last."""
    key = key_of(value)
    listed = list(families()[value.family]) if isinstance(value, Term) else []
    pieces = [int(piece) if index % 2 else piece for index, piece in enumerate(_DIGITS.split(key))]
    return not key, listed.index(key) if key in listed else len(listed), pieces
