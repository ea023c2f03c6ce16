"""The cells of a table by the label in the first cell of their row, whatever the cells between hold."""

from collections.abc import Iterator

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import holds
from sci_forms.adopting.see.crossings import Crossing
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.adopting.see.room import Room
from sci_forms.mapping.spec import Box
from sci_forms.vocabulary.meaning import meaning

_YES, _NO = frozenset(("yes",)), frozenset(("not",))


def whole_rows(page: Page) -> Iterator[Crossing]:
    """Those that are empty, or hold just a tick box or the two of "☐ Sí ☐ No"."""
    cells = page.ruling.cells()
    labels = {caption.cell: caption for caption in reversed(page.worded) if not _is_option(caption)}
    for cell in cells:
        squares = _answers_in(cell, page)
        if len(squares) != 1 and not page.is_empty(cell):
            continue
        first = min(other for other in cells if _is_level(other, cell))
        column = [other for other in cells if _is_over(other, cell) and other in labels]
        head = _head_of(column, cells, labels)
        if first in labels and head:
            room = Room(page.number, cell.inset(th.CLEAR, th.CLEAR / 2), "middle", is_marked=True)
            yield Crossing(labels[first], head, room, next(iter(squares), None))


def _is_option(caption: Caption) -> bool:
    return caption.square is not None and holds(caption.cell, caption.square)


def _answers_in(cell: Box, page: Page) -> list[Box]:
    """Its tick boxes without that for "No". None if the cell says anything more."""
    said = {c.square: meaning(c.label).ideas for c in page.worded if holds(cell, c.box)}
    if not all(ideas in (_YES, _NO) for ideas in said.values()):
        return []
    return [square for square in page.squares if holds(cell, square) and said.get(square) != _NO]


def _is_level(other: Box, cell: Box) -> bool:
    return abs(other.y - cell.y) < th.NEAR and abs(other.bottom - cell.bottom) < th.NEAR


def _is_over(other: Box, cell: Box) -> bool:
    return other.y < cell.y and abs(other.x - cell.x) < th.NEAR and abs(other.right - cell.right) < th.NEAR


def _head_of(column: list[Box], cells: list[Box], labels: dict[Box, Caption]) -> Caption | None:
    """The nearest label up the column, if its whole row is of labels as a row of heads is."""
    nearest = max(column, key=lambda cell: cell.y, default=None)
    row = [other for other in cells if nearest and _is_level(other, nearest)]
    return labels[nearest] if nearest and sum(other not in labels for other in row) <= 1 else None
