"""What a cell's text looks like, whatever it means."""

import re
from enum import Enum, auto
from functools import lru_cache

from sci_forms.base.text import clean, fold
from sci_forms.model.answers import parse_tick
from sci_forms.model.values import Moment
from sci_forms.reading.moments import ImpossibleMoment, parse_moment
from sci_forms.reading.sheets.patterns import pattern

_FIGURES = pattern(r"[\s.,()+%/$~-]*\d[\d\s.,()+%/-]*")
_DAY_AND_MONTH = pattern(
    r"(?i)\d{1,2}(?:/\d{1,2}|(?:[ /-]| de )"
    r"(?:ene|jan|fe[bv]|mar|abr|ma[yi]|jun|jul|ago|se[pt]|oct|out|nov|dic|dez)\w*\.?)"
    r"(?![\d/])"
)
_PARTICLES = frozenset(("de", "del", "la", "las", "los", "da", "das", "do", "dos", "y", "e", "van", "von"))
_NAME_LENGTHS = range(1, 9)  # words, with a rank and two surnames


class Shape(Enum):
    MOMENT = auto()
    DATE = auto()
    TIME = auto()
    FIGURES = auto()  # a count, a frequency or a telephone
    MARK = auto()
    WORDS = auto()


WHEN = (Shape.MOMENT, Shape.DATE, Shape.TIME)


@lru_cache(maxsize=8192)
def shape_of(text: str) -> Shape:
    text = text.strip()
    if text.isdecimal():
        return Shape.FIGURES
    if not any(map(str.isdigit, text)):
        return Shape.MARK if is_mark(text) else Shape.WORDS
    moment = moment_in(text)
    if moment.day:
        return Shape.DATE if moment.seconds is None else Shape.MOMENT
    if moment.seconds is not None:
        return Shape.TIME
    if (start := day_without_year(text)) and (not (rest := text[len(start) :].strip(" ,-")) or is_time(rest)):
        return Shape.MOMENT if rest else Shape.DATE
    return Shape.FIGURES if _FIGURES.fullmatch(text) else Shape.WORDS


def moment_in(text: str) -> Moment:
    try:
        return parse_moment(clean(text))
    except ImpossibleMoment:
        return Moment(text)


def is_time(text: str) -> bool:
    moment = moment_in(text)
    return moment.day is None and moment.seconds is not None


def day_without_year(text: str) -> str:
    """The `14/05` that `14/05 06:00` starts with."""
    found = _DAY_AND_MONTH.match(text)
    return found[0] if found else ""


def is_datum(text: str) -> bool:
    """Whether the text is surely a value, and no head or label."""
    return shape_of(text) not in (Shape.WORDS, Shape.MARK)


def is_mark(text: str) -> bool:
    """A tick or its absence. A `1` is left out, since it more often counts or numbers."""
    return not text.strip().isdecimal() and (parse_tick(text) is not None or fold(text) == "xx")


def is_counted(text: str) -> bool:
    """As "3 unidades" is. After a block's number comes a capital."""
    number, _, words = text.partition(" ")
    return number.isdecimal() and words[:1].islower()


def is_small_number(text: str) -> bool:
    return text.isdecimal() and len(text) <= 2


def is_answer(text: str) -> bool:
    """A tick, a yes or a no, which cannot be taken for anything else."""
    return text.strip() in ("X", "x", "✓", "✔", "☒", "☑") or fold(text) in ("si", "sim", "no", "nao")


def is_words(text: str) -> bool:
    """Several words, which are no date or number."""
    return len(text.split()) > 1 and shape_of(text) is Shape.WORDS


def is_persons_name(text: str) -> bool:
    """As in `Tte. Ana de la Cruz`: a few words that all begin with a capital."""
    words = [word for word in re.findall(r"[^\W\d_ºª°]+", text) if word not in _PARTICLES]
    is_bare = not re.search(r"\d\d|[:;?!]", text)
    return is_bare and len(words) in _NAME_LENGTHS and all(word[0].isupper() for word in words)
