"""Yes, no, whole numbers and lists of numbers, as people type them."""

import re

from sci_forms.base.text import fold

_YES = frozenset(("si", "sim", "s", "yes", "y", "x", "1", "true", "verdadero", "verdadeiro", "v", "ok", "on"))
_NO = frozenset(("no", "nao", "n", "0", "false", "falso", "f", "off"))
# A pen's cross marks a box. A phone's red cross stands beside its green tick, and says no.
_MARKS = dict.fromkeys("✓✔☑☒✅✗✘×√■•🗸🗹👍", True) | dict.fromkeys("☐□-–—❌❎🚫⛔⬜👎", False)
# What a phone adds to an emoji: its style, and its skin tone.
_EMOJI_VARIANT = re.compile("[\ufe0e\ufe0f\U0001f3fb-\U0001f3ff]")


def parse_tick(text: str) -> bool | None:
    """True, False, or None for anything that is neither."""
    word = fold(text)
    mark = text if text.isascii() else _EMOJI_VARIANT.sub("", text)
    return _MARKS.get(mark.strip(), True if word in _YES else False if word in _NO else None)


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
