"""The labels inside one cell, each with what follows it there: `De: 08:00  A: 20:00` has two."""

import re
from typing import NamedTuple

from sci_forms.reading.books.grid import Faulty
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.layout import OPENS_BLOCK, Sense, SenseOf
from sci_forms.reading.sheets.see.shapes import is_datum
from sci_forms.reading.sheets.see.wording import Cut, awaits_value, boxes, cuts, without_leaders
from sci_forms.reading.sheets.thresholds import LONGEST_HEAD, LONGEST_LABEL
from sci_forms.vocabulary.spelling import is_numbered

TICKED, UNTICKED = "☒", "☐"
_BREAK = pattern(r"\s*\n\s*|\s+[-–—|·•/]\s+|\s*[;|]\s*|\s{2,}")
_COLON = pattern(r"(?<=[^\W\d_]|[.)º°?]) ?:")
_SHORTEST_WORD = 3  # letters; "Planta A: sector 2" has no label "A"
_MOST_PIECES = 60


class Piece(NamedTuple):
    words: str
    sense: Sense
    marked: bool
    value: str = ""


def pieces_of(text: str, sense_of: SenseOf) -> list[Piece]:
    """Empty where the text does not start as a label does."""
    if isinstance(text, Faulty):
        return []
    pieces = _options(text, sense_of) or _first(text, sense_of)
    while pieces and len(pieces) < _MOST_PIECES and (further := _further(pieces[-1], sense_of)):
        pieces[-1:] = further
    return [piece._replace(value=without_leaders(piece.value)) for piece in pieces]


def _options(text: str, sense_of: SenseOf) -> list[Piece]:
    """Each box with its tick as its value. `☒ Sí ☐ No` stays whole, as the value of its label."""
    found = [
        Piece(box.words, sense_of(box.words), True, TICKED if box.is_ticked else UNTICKED)
        for box in boxes(text)
    ]
    are_options = sum(Sense.OPTION in piece.sense for piece in found) * 2 > len(found)
    is_one_box = len(found) == 1 and Sense.BLOCK in found[0].sense
    return found if (are_options or is_one_box) and not any(":" in piece.words for piece in found) else []


def _first(text: str, sense_of: SenseOf) -> list[Piece]:
    ways = cuts(text, LONGEST_HEAD)
    is_uncut = not any(way.is_plain and way.value for way in ways) and without_leaders(text) == text
    sense = sense_of(text) if is_uncut or sense_of(text) == Sense.TITLE else Sense.NONE
    whole = [Piece(text, sense, awaits_value(text) or is_numbered(text))] if sense else []
    if whole and Sense.LOOSE not in sense:
        return whole
    for way in ways:
        if sense := sense_of(way.label):
            return [Piece(way.label, sense, True, way.value)]
    plain = next((way for way in ways if way.is_plain), None)
    return whole or (_unfamiliar(plain, sense_of) if plain else [])


def _unfamiliar(cut: Cut, sense_of: SenseOf) -> list[Piece]:
    """Unknown words before a colon. A title may end in a label: "Plan de radio – Incidente: Río"."""
    *lead, words = _BREAK.split(cut.label.strip())
    if lead and (sense := sense_of(words)):
        title = cut.label.strip()[: -len(words)].strip(" -–—|·•/;\n")
        return [Piece(title, sense_of(title), False), Piece(words, sense, True, cut.value)]
    is_short = len(cut.label.split()) <= LONGEST_LABEL or not cut.value
    return [Piece(cut.label, Sense.NONE, True, cut.value)] if is_short and not is_datum(cut.label) else []


def _further(piece: Piece, sense_of: SenseOf) -> list[Piece]:
    """The piece cut short, and the next one, if its value holds another label."""
    rest = piece.value
    if (
        Sense.PROSE not in piece.sense
        and rest not in (TICKED, UNTICKED)
        and (options := _options(rest, sense_of))
    ):
        return [piece._replace(value=""), *options]
    for colon in _COLON.finditer(rest):
        before = rest[: colon.start()]
        if (start := _start_of_label(before, piece, sense_of)) is not None:
            words, value = before[start:], before[:start].rstrip(" \n-–—|·•/;,")
            return [
                piece._replace(value=value),
                Piece(words, sense_of(words), True, rest[colon.end() :].strip()),
            ]
    return []


def _start_of_label(before: str, piece: Piece, sense_of: SenseOf) -> int | None:
    """Where the words before a colon begin to be a label."""
    breaks = [found.end() for found in _BREAK.finditer(before)]
    if piece.sense & (Sense.PROSE | Sense.LIST):
        # In running text, only a block of the form interrupts: "Amenazas: Gas: fuga" is one value.
        sense = sense_of(before[breaks[-1] :]) if breaks else Sense.NONE
        return breaks[-1] if sense & OPENS_BLOCK and not sense & (Sense.PART | Sense.COLUMN) else None
    after_break = max(breaks, default=0)
    starts = [after_break + word.start() for word in re.finditer(r"\S+", before[after_break:])]
    for start in starts[-LONGEST_LABEL:]:
        words = before[start:]
        is_clear = len(words) >= _SHORTEST_WORD or start == after_break or before[start - 2].isdigit()
        if is_clear and not words[0].isdigit() and (sense := sense_of(words)) and Sense.LOOSE not in sense:
            return start
    is_label = bool(breaks) and 0 < len(starts) <= LONGEST_LABEL
    return after_break if is_label else None
