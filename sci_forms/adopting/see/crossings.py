"""Places that a row's label and a column's head name together, as "Elaboró" and "Firma" do."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, between, holds, level, middle
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.adopting.see.room import Room
from sci_forms.mapping.spec import Box


class Crossing(NamedTuple):
    row: Caption
    column: Caption
    room: Room
    tick: Box | None = None  # the tick box that the cell holds, or its box for "Sí"


def crossings_of(page: Page) -> list[Crossing]:
    found = list(_in_cells(page))
    rows, columns = Counter(c.row for c in found), Counter(c.column for c in found)
    # One empty cell between two labels is no table.
    return [c for c in found if rows[c.row] > 1 or columns[c.column] > 1] + list(_on_lines(page))


def _in_cells(page: Page) -> Iterator[Crossing]:
    for cell in page.empty_cells:
        row = _row_label(cell, page)
        column = row and _column_head(cell, page)
        if row and column:
            box = cell.inset(th.CLEAR, th.CLEAR / 2)
            yield Crossing(row, column, Room(page.number, box, "middle", is_marked=True))


def _row_label(cell: Box, page: Page) -> Caption | None:
    left = page.ruling.cell(cell.x - th.STEP, middle(cell)[1])
    if not page.ruling.is_boxed(left) or abs(left.height - cell.height) > th.NEAR or left.x >= cell.x:
        return None
    labels = [caption for caption in page.worded if holds(left, caption.box) and not caption.square]
    return labels[0] if labels else _row_label(left, page)


def _column_head(cell: Box, page: Page) -> Caption | None:
    """Up the column, past empty cells and past bands that cross the whole table."""
    x, y = middle(cell)[0], cell.y
    while page.ruling.is_boxed(above := page.ruling.cell(x, y - th.STEP)) and above.y < y:
        labels = [caption for caption in page.worded if holds(above, caption.box) and not caption.square]
        if labels and abs(above.width - cell.width) < th.NEAR:
            return labels[0]
        over = [caption for caption in labels if cell.x < caption.box.x and caption.box.right < cell.right]
        if (
            len(labels) > 2
            and len(over) == 1
            and all(c.is_shaded and level(c.box, over[0].box) for c in labels)
        ):
            return over[0]  # a dark band hides its walls
        y = above.y
    return None


def _on_lines(page: Page) -> Iterator[Crossing]:
    """Under the heads "Nombre" and "Contacto", each person's line holds both."""
    plain = [c for c in page.worded if not (c.asks or c.number or c.square or page.line_after(c))]
    for row in page.worded:
        if line := page.line_after(row):
            yield from _shared_out(line, row, [caption for caption in plain if caption.cell == row.cell])


def _shared_out(line: Box, row: Caption, plain: list[Caption]) -> Iterator[Crossing]:
    over = (c for c in plain if 0 < line.y - c.box.y < th.CROSSING_REACH and across(c.box, line) > 0)
    heads = sorted(over, key=lambda caption: caption.box.x)
    if len(heads) > 1 and all(level(head.box, heads[0].box) for head in heads):
        cuts = [line.x, *(head.box.x - th.NEAR for head in heads[1:]), line.right]
        for head, (left, right) in zip(heads, pairwise(cuts), strict=True):
            box = between(left, line.y, right, line.bottom)
            yield Crossing(row, head, Room(row.page, box, "bottom", is_marked=True))
