"""What the values under a head, or beside a label, say about the field that they belong to."""

import re
from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum
from functools import cache, lru_cache, partial

from sci_forms.base.text import fold
from sci_forms.model.answers import parse_number, parse_tick
from sci_forms.model.schema import Field
from sci_forms.reading.sheets.name.captions import is_incidents_name, is_unit, period_parts
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.shapes import WHEN, Shape, is_persons_name, is_time, shape_of
from sci_forms.reading.sheets.thresholds import FEW, HALF, MOST
from sci_forms.vocabulary.matcher import Vocabulary
from sci_forms.vocabulary.meaning import everyday, ideas_in_order
from sci_forms.vocabulary.spelling import gist


class Fit(IntEnum):
    AGAINST = -1
    SILENT = 0
    FOR = 1


def _like(source: str) -> Callable[[str], bool]:
    compiled = pattern(f"(?is){source}")
    return lambda text: compiled.fullmatch(text.strip()) is not None


@cache
def _words(look: str) -> frozenset[str]:
    return frozenset(everyday()["looks"][look].split())


def has_word(look: str, text: str) -> bool:
    words = fold(f"{text} {text.replace('.', '')}").split()  # "C.S." is "cs"
    return any(word in _words(look) or (word[-1] == "s" and word[:-1] in _words(look)) for word in words)


_is_phone = _like(r"[^\d]{0,12}(?:\d[ ().-]{0,2}){7,13}\d?\D{0,12}(?:\d.*)?")
_is_frequency = _like(r"\d{2,3}[.,]\d{1,5}(?: ?mhz)?")
# A value that does not match one of these speaks against the field.
_PATTERNS: dict[str, Callable[[str], bool]] = {
    "count": _like(r"[~±]?\d{1,3}(?: ?\+ ?\d+)?(?: [^\W\d]+\.?)?"),
    "age": _like(r"\D{0,8}\d{1,3}(?: ?[a-zñ.]+){0,3}"),
    "code": _like(r"(?:[^\s]{1,14}[ -]){0,2}[^\s]{0,8}\d[^\s]{0,6}"),
    "grade": _like(r"(?:tipo |t-?)?(?:\d|[ivx]{1,4}|[a-e])"),
    "plate": _like(r"(?=.*\d)(?=.*[a-z])(?:[a-z0-9][ .·-]?){5,8}[a-z0-9]"),
    "frequency": _is_frequency,
    "contact": lambda text: any(map(str.isdigit, text)) or "@" in text,
    "duration": _like(r"\D{0,8}\d[\d:,.]* ?(?:min\w*|m|h|hrs?|horas?|['’])?\.?(?: ?\d+ ?\w*)?"),
    "sex": lambda text: fold(text) in _words("sex"),
}
# These only speak for it.
_LIKENESSES: dict[str, Callable[[str], bool]] = {
    "person": lambda text: (
        is_persons_name(text) and " " in text.strip() and not is_unit(text) and not has_word("agency", text)
    ),
    "unit": is_unit,
    "channel": _like(r"(?:canal|ch)\W*\d+"),
    "resource": lambda text: has_word("resource", text) and not re.search(r"\d\s*$", text),
}
# Values that name their field even under a head that is not known.
_TELLING: dict[str, Callable[[str], bool]] = {
    "contact": lambda text: _is_phone(text) and shape_of(text) not in WHEN and not _is_frequency(text),
    "code": _like(r"[a-z]{1,5}[ -]?\d{1,4}"),
    "duration": _like(r"\D{0,8}\d+ ?min\w*\.?"),
}
_TELLING_AS_THEY_ARE = ("sex", "frequency", "agency", "resource", "hospital", "unit", "radio", "channel")


def looks_like(look: str, text: str) -> bool:
    if test := _PATTERNS.get(look) or _LIKENESSES.get(look):
        return test(text)
    return look in everyday()["looks"] and has_word(look, text)


@cache
def _probable() -> dict[tuple[str, str], str]:
    listed = everyday()["terms"]
    return {
        (family, gist(text)): key
        for family in listed
        for key, texts in listed[family].items()
        for text in texts
    }


def probable_term(family: str, text: str) -> str:
    return _probable().get((family, gist(text)), "")


def way_in(text: str) -> str:
    """`in` for "Ingreso", `out` for "Salida", and else nothing."""
    ideas = set(ideas_in_order(text))
    return "in" if ideas & {"entry", "arrival"} else "out" if ideas & {"exit", "released"} else ""


def is_when(text: str) -> bool:
    return shape_of(text) in WHEN or is_time(text)


def share(values: Sequence[str], test: Callable[[str], object]) -> float:
    return sum(bool(test(value)) for value in values) / len(values) if values else 0.0


def fit_of(field: Field, values: Sequence[str], vocabulary: Vocabulary) -> Fit:
    return _fit_of(field, tuple(values), vocabulary)


@lru_cache(maxsize=256)  # a column is weighed for one field under several kinds of table
def _fit_of(field: Field, values: tuple[str, ...], vocabulary: Vocabulary) -> Fit:
    if not values:
        return Fit.SILENT
    if field.kind == "text":
        return _fit_of_text(field, values)
    if field.kind == "term":
        return _fit_of_term(field, values, vocabulary)
    test = _KIND_TESTS.get(field.kind)
    return _verdict(share(values, test)) if test else Fit.SILENT


def _fit_of_term(field: Field, values: Sequence[str], vocabulary: Vocabulary) -> Fit:
    known = share(values, lambda text: vocabulary.term(field.terms, text).key)
    if field.terms == "position":  # an agency may have any positions of its own
        likely = share(values, lambda text: _is_like_a_post(text) or vocabulary.term(field.terms, text).key)
        return Fit.FOR if known and likely >= HALF else Fit.SILENT
    if known >= HALF:
        return Fit.FOR
    return Fit.SILENT if known or any(_has_term(field, text, vocabulary) for text in values) else Fit.AGAINST


def _is_like_a_post(text: str) -> bool:
    """As "Jefe" and "División A" are, under the heading of their section."""
    return (
        bool(probable_term("position", text))
        or is_unit(text)
        or ideas_in_order(text) in (("chief",), ("deputy",))
    )


def _has_term(field: Field, text: str, vocabulary: Vocabulary) -> bool:
    return bool(probable_term(field.terms, text)) or any(
        vocabulary.term(field.terms, w).key for w in fold(text).split() if len(w) > 2
    )


_KIND_TESTS: dict[str, Callable[[str], object]] = {
    "moment": is_when,
    "number": lambda text: (
        parse_number(text) is not None or any(period_parts(text)) or _PATTERNS["count"](text)
    ),
    "tick": lambda text: parse_tick(text.split()[0].strip(",")) is not None or text.isdecimal(),
    "file": lambda text: "." in text,
}


def _verdict(agreeing: float) -> Fit:
    return Fit.FOR if agreeing * 2 >= 1 else Fit.AGAINST if agreeing <= FEW else Fit.SILENT


def _is_resource(text: str) -> bool:
    """As "B-12" and "Autobomba 3" are, under a head such as "Unidad"."""
    is_named = has_word("resource", text) and text.strip()[-1].isdigit()
    return not is_unit(text) and (is_named or _TELLING["code"](text))


def _is_bare_code(text: str) -> bool:
    return _TELLING["code"](text) and not _LIKENESSES["channel"](text)


def _fit_of_text(field: Field, values: Sequence[str]) -> Fit:
    if field.looks in _PATTERNS:
        return _verdict(share(values, _PATTERNS[field.looks]))
    if any(share(values, test) > MOST for test in _misfits(field)):
        return Fit.AGAINST
    if field.long and len(values) > 2 and len(set(values)) == 1 and is_incidents_name(values[0]):
        return Fit.AGAINST
    if field.looks and share(values, partial(looks_like, field.looks)) >= HALF:
        return Fit.FOR
    is_worded = field.long or field.looks not in ("", "channel")  # a channel may be "2" or "154.250"
    has_words = share(values, lambda text: shape_of(text) is Shape.WORDS) > FEW
    return Fit.AGAINST if is_worded and not has_words else Fit.SILENT


def _misfits(field: Field) -> Iterator[Callable[[str], bool]]:
    """What the values of a text field are not."""
    yield lambda text: shape_of(text) in WHEN
    if field.looks == "unit":
        yield _is_resource
    if field.looks == "resource":
        yield lambda text: text.strip()[-1].isdigit()  # "Autobomba 12" is one resource, and no kind
    if field.long and not field.looks:
        yield _is_bare_code
    if field.long and field.name == "text":
        yield lambda text: _LIKENESSES["person"](text) and not text.isupper()  # who reported, and not what


def tells_field(field: Field, values: Sequence[str], vocabulary: Vocabulary) -> bool:
    """Whether the values alone show that they are this field's."""
    if field.kind == "term":
        return share(values, lambda text: len(text) > 2 and vocabulary.term(field.terms, text).key) * 2 > 1
    if field.looks in _TELLING:
        return share(values, _TELLING[field.looks]) > 1 - FEW
    return (
        field.looks in _TELLING_AS_THEY_ARE
        and share(values, lambda text: looks_like(field.looks, text)) * 2 > 1
    )
