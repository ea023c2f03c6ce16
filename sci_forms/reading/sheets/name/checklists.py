"""The ticked items under a checklist's heading.

Agencies number them differently, so they are known by their words.
"""

from typing import NamedTuple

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


class _Item(NamedTuple):
    cell: Cell
    words: str  # without their box
    mark: Cell  # where its tick is, or would be
    signs: list[Cell]  # its tick and its number
    is_ticked: bool
    is_listed: bool  # it has a box or a number, and so is surely an item


def ticked_item(path: str, cells: list[Cell], context: Context) -> list[Value]:
    """One row of the checklist at `path`. What is not marked in the ledger here is left to be reported."""
    item = _item_in(cells)
    if item is None:
        return []
    number, wording, likeness = _likest(item.words, context.items_of(path))
    if likeness < LIKE_ITEM and (item.is_ticked or not item.is_listed):
        return []
    done = child(path, "done")
    context.ledger.mark(item.cell, Fate("label", done, likeness, wording))
    context.ledger.mark_all(item.signs, Fate("empty", done, likeness, wording))
    if not item.is_ticked:
        return []
    fate = Fate("value", done, likeness, wording)
    if likeness < SAME_ITEM:
        fate = Fate("likely-item", done, GUESSED, wording, item.cell.text)
    return [Value(done, str(number), item.mark, fate, chosen=True)]


def is_item(path: str, words: str, context: Context) -> bool:
    _, _, likeness = _likest(words, context.items_of(path))
    return likeness >= LIKE_ITEM


def _item_in(cells: list[Cell]) -> _Item | None:
    marks = [cell for cell in cells if is_mark(cell.text)]
    words = [cell for cell in cells if cell not in marks and not is_enumerator(cell.text) and fold(cell.text)]
    if not words or len(marks) > 1:
        return None
    first, boxed = words[0], boxes(words[0].text)
    return _Item(
        cell=first,
        words=boxed[0].words if boxed else first.text,
        mark=(*marks, first)[0],
        signs=[cell for cell in cells if cell not in words],
        is_ticked=any(box.is_ticked for box in boxed) or any(parse_tick(m.text) is not False for m in marks),
        is_listed=bool(marks or boxed) or is_numbered(first.text) or is_enumerator(cells[0].text),
    )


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
