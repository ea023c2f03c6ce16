"""Which position some words name, and of which unit: `Jefe de Operaciones`, `Supervisor División Norte`."""

from functools import cache
from typing import NamedTuple

from sci_forms.model.terms import families
from sci_forms.reading.sheets.name.captions import is_unit, level_in
from sci_forms.reading.sheets.name.evidence import probable_term
from sci_forms.reading.sheets.name.lexicon import Lexicon
from sci_forms.reading.sheets.thresholds import GUESSED, LONGEST_LABEL, SAME_POSITION
from sci_forms.vocabulary.matcher import listed_words
from sci_forms.vocabulary.meaning import ideas_in_order
from sci_forms.vocabulary.spelling import gist, without_number

_LEADS = frozenset(("supervisor", "chief", "leader", "director", "responsible", "commander"))
_UNITS = ("division", "group", "sector", "frente")
_LINKS = ("de", "del", "la", "da", "do", "-", "–")
_TITLES = _LEADS | {
    "officer",
    "deputy",
    "specialist",
    "representative",
    "technical",
    "paramedic",
    "medical",
    "driver",
}


class Position(NamedTuple):
    key: str
    confidence: float = 1.0
    unit: str = ""


@cache
def _roles() -> dict[str, str]:
    return {gist(word): role for role, words in listed_words()["roster"].items() for word in words}


def role_in(words: str) -> str:
    """A key of `roster` in words.yaml, for words such as "Jefe" that take their meaning from a heading."""
    return _roles().get(gist(words), "")


def is_role(words: str) -> bool:
    """`División / Grupo` starts a line of a list of positions. `División` alone is more often a label."""
    return role_in(words) not in ("", "unit", "others") or (role_in(words) == "unit" and "/" in words)


def position_in(text: str, lexicon: Lexicon, guess: bool = True) -> Position | None:
    """Without `guess` no spelling is compared, which is quick enough for any cell."""
    words = without_number(text).strip(" :")
    if len(words.split()) > 2 * LONGEST_LABEL:
        return None
    if key := lexicon.vocabulary.term("position", words).key:
        return Position(key)
    if role_in(words):
        return None
    return _leader_of_unit(words) or (_likest(words, lexicon) if guess else None)


def _likest(words: str, lexicon: Lexicon) -> Position | None:
    if key := probable_term("position", words):
        return Position(key, GUESSED)
    found = [
        match for match in lexicon.terms_of("position").matches(words) if match.confidence >= SAME_POSITION
    ]
    if not found or any(other.confidence == found[0].confidence for other in found[1:]):
        return None
    best = found[0]
    # "Responsable" has the idea of "Encargado", but may be responsible for anything.
    return Position(best.path, min(best.confidence, GUESSED) if leads_a_unit(words) else best.confidence)


def is_like_position(text: str, lexicon: Lexicon) -> bool:
    """Whether words that are no position may yet have been meant as one."""
    is_near = is_job_title(text) or bool(lexicon.terms_of("position").matches(text))
    return is_near and not role_in(text)


def _leader_of_unit(text: str) -> Position | None:
    first, *words = text.split() or [""]
    while words and words[0].lower() in _LINKS:
        del words[0]
    unit = " ".join(words)
    if not _LEADS.intersection(ideas_in_order(first)) or not is_unit(unit) or role_in(unit):
        return None
    return Position(leader_of(level_in(unit)), 1.0 if level_in(unit) else GUESSED, unit)


def leader_of(level: str) -> str:
    """The position that leads a unit of that level.

    A unit whose level is not known is taken for a division.
    """
    leaders = (
        key for key, words in families()["position"].items() if words.get("leads") == (level or "division")
    )
    return next(leaders, "division_supervisor")


def leads_a_unit(words: str, other_units: tuple[str, ...] = ()) -> bool:
    """Whether the words are "Supervisor", "Jefe de división" or the like, with no unit of their own."""
    if any(len(word) == 1 and word.isupper() for word in without_number(words).split()[1:-1]):
        return False  # "División A - Supervisor"
    ideas = set(ideas_in_order(without_number(words))) - {"name"}
    return bool(ideas & _LEADS - {"commander"}) and ideas - _LEADS <= {*_UNITS, *other_units}


def is_job_title(text: str) -> bool:
    return bool(_TITLES.intersection(ideas_in_order(text)[:1]))
