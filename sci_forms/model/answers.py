"""Yes, no, whole numbers and lists of numbers, as people type them."""

import re

from sci_forms.base.text import fold

_YES = frozenset(("si", "sim", "s", "yes", "y", "x", "1", "true", "verdadero", "verdadeiro", "v", "ok", "on"))
_NO = frozenset(("no", "nao", "n", "0", "false", "falso", "f", "off"))
_MARKS = dict.fromkeys("✓✔☑☒✅✗✘×√■•", True) | dict.fromkeys("☐□-–—", False)


def parse_tick(text: str) -> bool | None:
    """True, False, or None for anything that is neither."""
    word = fold(text)
    return _MARKS.get(text.strip(), True if word in _YES else False if word in _NO else None)


def parse_number(text: str) -> int | None:
    """A count or an ordinal: `2`, `02`, `2.0`, `No. 2`, `2º`, `Periodo 2`."""
    found = re.fullmatch(
        r"(?:(?:n[oº°]?|num|#|po?|per[ií]odo|period)\.? ?)*(\d{1,9})(?:[.,]0{1,2}|\.? ?[º°ªoa]|\.)?",
        text.lower(),
    )
    return int(found[1]) if found else None


def parse_numbers(text: str) -> set[int] | None:
    """`1-3, 7` as {1, 2, 3, 7}, or None if any part is something else."""
    numbers: set[int] = set()
    for part in re.split(r"(?:[\s,;]|\b[ye]\b|\band\b)+", re.sub(r" ?[-–] ?| al? ", "-", text)):
        if not part:
            continue
        found = re.fullmatch(r"(\d{1,3})(?:-(\d{1,3}))?", part)
        if not found or int(found[2] or found[1]) < int(found[1]):
            return None
        numbers.update(range(int(found[1]), int(found[2] or found[1]) + 1))
    return numbers
