"""The text around values on a form-shaped sheet: leaders, tick boxes, hints and page furniture."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.model.answers import parse_number

HINT = "[i]"  # outside a table, starts a cell that is help
HELP_SHEET = f"{HINT} sci-forms"  # starts a sheet that is help
_DOTS = re.compile(r"[.…_]+")
_BOX = r"[\[(]\s*([xX✓✔]?)\s*[\])]|([☒☑✓✔✗✘])|[☐□]"
_BOXED = re.compile(rf"(?:{_BOX})")
_FORM = r"(?:(?:formulario|formato|forma|form) )?(?:sci|ics|sco) ?([1-9]\d\d)"
_FURNITURE = re.compile(
    rf"{_FORM}(?: a)?|(?:pag(?:ina)?|page|hoja|folha)(?: \d+)?(?: (?:de|of))?(?: \d+)?"
    r"|rev(?:ision|isao)?(?: \d+)+"
)
_UNIT = re.compile(
    r"(?:(?:dd|mm|mmm|aa|aaaa|yy|yyyy|hh|hhmm|ss) ?){2,}|hhmm|24 ?h(?:rs|oras)?"
    r"|(?:en |em |in )?(?:[kmg]?hz|km|min|minutos|anos)"
)
_RANGE = re.compile(r"\s+(?:[-–—]|al?|hasta|até|às)\s+|\s*[–—]\s*")


def _is_leader(dots: str) -> bool:
    return len(dots) + 2 * dots.count("…") > 3 or dots == "___"


def without_leaders(text: str) -> str:
    """What was typed over `……………` or `_______`."""
    bare = _DOTS.sub(lambda dots: " " if _is_leader(dots[0]) else dots[0], text)
    if bare == text:
        return text if text.strip(".…_ ") or text == "..." else ""
    bare = re.sub(" {2,}", " ", bare).strip().strip("…").strip()
    return bare if any(character.isalnum() for character in bare) else ""


def awaits_value(text: str) -> bool:
    """Whether the text ends in a colon or a leader."""
    return text.rstrip().endswith((":", "…", "….", "..", "_"))


class Cut(NamedTuple):
    label: str
    value: str


def cuts(text: str) -> list[Cut]:
    """Where a label might end: at a colon, a question mark, a leader or the first line's end."""
    start = text[:220]
    ends = [found.span() for found in re.finditer(r"[:?\n]", start)][:4]
    ends += [(dots.start(), dots.start()) for dots in _DOTS.finditer(start) if _is_leader(dots[0])][:1]
    ends += [(found.end(), found.end()) for found in re.finditer(r"(?i)\bn[oº°]\.?(?= *\d)", start)][:1]
    return [Cut(text[:end], text[after:].strip()) for end, after in sorted(ends) if text[:end].strip()]


def boxes(text: str) -> list[tuple[str, bool]]:
    """`☒ ACV  ☐ Otro` or `ACV (X) Otro ( )` as labels, each ticked or not."""
    marks = list(_BOXED.finditer(text))
    words = [piece.strip(" :,;\n") for piece in _BOXED.sub("\0", text).split("\0")]
    labels = words[:-1] if words[0] else words[1:]
    return [(label, bool(mark[1] or mark[2])) for label, mark in zip(labels, marks, strict=True)]


def is_furniture(text: str) -> bool:
    """A page number, a revision or the form's number."""
    return len(text) < 60 and _FURNITURE.fullmatch(fold(text)) is not None


def are_units(texts: Iterable[str]) -> bool:
    """Whether a row only says how to fill its columns: `(MHz)`, `dd/mm/aaaa`, and asides beside those."""
    units = {text: len(text) < 30 and bool(_UNIT.fullmatch(fold(text))) for text in texts}
    return any(units.values()) and all(
        unit or re.fullmatch(r"\s*[(\[].*[)\]]\s*", t) for t, unit in units.items()
    )


def form_in_title(text: str) -> str:
    """The number in `Formulario SCI-205` or `SCI 205 Plan…`, but not in a bare `SCI 205` beside a box."""
    found = re.match(rf"{_FORM}\b( [^\W\d]{{3}})?", fold(text[:80]))
    return found[1] if found and (found[2] or found[0].startswith("form")) else ""


def form_in_name(text: str) -> str:
    found = re.search(r"(?<!\d)[1-9]\d\d(?!\d)", text)
    return found[0] if found else ""


def period_parts(text: str) -> dict[str, str]:
    """`No. 2, 03/04/2026 08:00 – 20:00` as a period's fields."""
    if parse_number(text.strip()) is not None:
        return {"number": text}
    found = re.match(
        r"(?is)(?:(?:n[oº°]\.? *|#)?(\d{1,3})(?: *[,;(\n]| +- +| +(?=de)) *)?(?:del? |desde )?(.*?)\)?$", text
    )
    ends = _RANGE.split(found[2]) if found else []
    if not found or len(ends) != 2:
        return {}
    return ({"number": found[1]} if found[1] else {}) | {"start": ends[0], "end": ends[1]}
