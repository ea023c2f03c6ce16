"""The ticked items under a checklist's heading.

Agencies number them differently, so they are known by their words.
"""

from sci_forms.base.text import fold
from sci_forms.model.answers import parse_tick
from sci_forms.model.schema import child
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.named import Value
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.reading.sheets.see.shapes import is_mark
from sci_forms.reading.sheets.see.wording import boxes, is_enumerator
from sci_forms.reading.sheets.thresholds import GUESSED, LIKE_ITEM, SAME_ITEM
from sci_forms.vocabulary.meaning import ideas_in_order
from sci_forms.vocabulary.spelling import is_numbered, without_number

_OF_SHORTER = 0.6  # of the likeness: an agency's sentence may be far longer or shorter than the form's


def ticked_item(path: str, cells: list[Cell], context: Context) -> list[Value]:
    """One row of the checklist at `path`. What is not marked in the ledger here is left to be reported."""
    marks = [cell for cell in cells if is_mark(cell.text)]
    words = [cell for cell in cells if cell not in marks and not is_enumerator(cell.text) and fold(cell.text)]
    if not words or len(marks) > 1:
        return []
    boxed = boxes(words[0].text)
    is_ticked = any(box.is_ticked for box in boxed) or any(
        parse_tick(mark.text) is not False for mark in marks
    )
    number, wording, likeness = _likest(boxed[0].words if boxed else words[0].text, context.items_of(path))
    is_an_item = bool(marks or boxed) or is_numbered(words[0].text) or is_enumerator(cells[0].text)
    if likeness < LIKE_ITEM and (is_ticked or not is_an_item):
        return []
    done = child(path, "done")
    for cell in cells:
        if cell not in words[1:]:
            context.ledger.mark(cell, Fate("label" if cell == words[0] else "empty", done, likeness, wording))
    if not is_ticked:
        return []
    fate = (
        Fate("value", done, likeness, wording)
        if likeness >= SAME_ITEM
        else Fate("likely-item", done, GUESSED, wording, words[0].text)
    )
    return [Value(done, str(number), marks[0] if marks else words[0], fate, chosen=True)]


def _likest(text: str, items: dict[int, str]) -> tuple[int, str, float]:
    """The form's item that the text is most like, unless two are as like it."""
    typed = _ideas(text)
    ranked = sorted(
        ((_likeness(typed, _ideas(words)), number) for number, words in items.items()), reverse=True
    )
    if not ranked or (len(ranked) > 1 and ranked[0][0] == ranked[1][0]):
        return 0, "", 0.0
    likeness, number = ranked[0]
    return number, items[number], likeness


def _ideas(text: str) -> frozenset[str]:
    return frozenset(ideas_in_order(without_number(text)))


def _likeness(one: frozenset[str], other: frozenset[str]) -> float:
    common = len(one & other)
    if not common:
        return 0.0
    of_shorter = common / max(min(len(one), len(other)), 2)
    return _OF_SHORTER * of_shorter + (1 - _OF_SHORTER) * 2 * common / (len(one) + len(other))
