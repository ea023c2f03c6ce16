"""Which label each tick box belongs to, and where an X goes on a blank that prints no box."""

from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, holds, level, middle
from sci_forms.adopting.see.page import Caption, Page, leads
from sci_forms.adopting.see.room import Span
from sci_forms.mapping.spec import Box
from sci_forms.vocabulary.meaning import meaning


class _Neighbours(NamedTuple):
    square: Box
    before: Caption | None
    after: Caption | None


def name_squares(page: Page) -> None:
    """Gives each tick box to its label. Along one line, labels are all on the same side of their boxes."""
    left = list(page.squares)
    while left:
        cell = page.ruling.cell_of(left[0])
        row = sorted(square for square in left if level(square, left[0]) and holds(cell, square)) or left[:1]
        left = [square for square in left if square not in row]
        neighbours = [_neighbours(square, row, cell, page) for square in row]
        labels_lead = _labels_lead(neighbours)
        for square, before, after in neighbours:
            caption = before if labels_lead else after
            if caption and caption.square is None:
                caption.square = square


def _labels_lead(row: list[_Neighbours]) -> bool:
    square, before, after = row[0]
    if len(row) == 1 and before and after and after.box.x - square.right < square.x - before.box.right:
        return False
    leading, following = sum(bool(n.before) for n in row), sum(bool(n.after) for n in row)
    opens_with_label = before is not None and not (before.number or before.asks)
    return (opens_with_label and leading == len(row)) or leading > following


def _neighbours(square: Box, row: list[Box], cell: Box, page: Page) -> _Neighbours:
    start, end = _reach(square, row, cell, page)
    near = [c for c in page.worded if level(c.box, square.inset(0, -th.CLEAR))]
    near.sort(key=lambda c: abs(middle(c.box)[1] - middle(square)[1]) - across(c.box, square))
    before = next((c for c in near if start < c.box.x < square.x and c.last.right < square.right), None)
    after = next((c for c in near if square.x < c.first.x < end and not _is_next_block(c, square)), None)
    is_far = before and square.x - before.box.right > th.TICK_LABEL_REACH
    if is_far and any(leads(square, line) for line in page.lines):
        before = None  # it belongs to what will be written on the line
    if before and not holds(before.cell, square) and _has_box_in_front(before, page):
        before = None
    if after and before and not holds(after.cell, square) and after.asks and page.line_after(after):
        after = None  # it has a line of its own in the next cell
    return _Neighbours(square, before, after)


def _has_box_in_front(caption: Caption, page: Page) -> bool:
    return any(holds(caption.cell, square) and leads(square, caption.first) for square in page.squares)


def _reach(square: Box, row: list[Box], cell: Box, page: Page) -> Span:
    """Where its label may start: short of the next tick box, and in its cell unless it has that to itself."""
    has_own_cell = cell.width < th.TICK_LABEL_REACH or (page.ruling.is_boxed(cell) and not page.within(cell))
    left, right = (cell.x, cell.right)
    if has_own_cell:  # past other narrow cells, but not past another column
        before = page.ruling.cell(cell.x - th.STEP, middle(square)[1])
        left, right = 0 if before.width < th.TICK_LABEL_REACH else before.x, cell.right + th.TICK_CELL_REACH
    start = max([left, *(other.right - th.CLEAR for other in row if other.x < square.x)])
    end = min([right, *(other.x + th.CLEAR for other in row if other.x > square.x)])
    return Span(start, min(end, square.right + th.TICK_LABEL_REACH))


def _is_next_block(caption: Caption, square: Box) -> bool:
    """A list's items may be numbered after their boxes, but a numbered label that asks is another block."""
    return bool(caption.number) and (caption.asks or not leads(square, caption.first))


def tick_room(caption: Caption, page: Page) -> Box | None:
    """A label's tick box or else a small empty cell, a short line or a bullet next to it."""
    if caption.square:
        return None if _is_under_no(caption.square, caption, page) else caption.square
    y = middle(caption.box)[1]
    cells = [page.ruling.cell(x, y) for x in (caption.cell.right + th.STEP, caption.cell.x - th.STEP)]
    near = [cell for cell in cells if _is_tick_cell(cell, page)]
    near += [b for b in page.lines if level(b, caption.last) and across(b, caption.last) > -th.OVERHANG]
    narrowest, widest = th.TICK_CELL
    near = [box for box in near if narrowest < box.width < widest and not _is_under_no(box, caption, page)]
    if len(near) > 1:
        return min(near) if _row_opens_with_tick(caption, page) else max(near)
    if near:
        return near[0]
    return caption.bullet and caption.bullet.inset(-1.5 * th.CLEAR, th.CLEAR / 2)


def _is_tick_cell(cell: Box, page: Page) -> bool:
    is_small = cell.height < th.TALLEST_TICK_CELL and cell.width < th.TICK_CELL[1]
    return is_small and page.ruling.is_closed(cell) and page.is_empty(cell)


def _row_opens_with_tick(caption: Caption, page: Page) -> bool:
    """With a place on either side, the first label on the line shows which side is its own."""
    row = [c.box for c in page.captions if level(c.box, caption.box) and not (c.number or c.asks)]
    first = min(row, default=caption.box)
    before = page.ruling.cell(page.ruling.cell_of(first).x - th.STEP, middle(caption.box)[1])
    return _is_tick_cell(before, page) or any(leads(line, first, th.OVERHANG) for line in page.lines)


def _is_under_no(box: Box, caption: Caption, page: Page) -> bool:
    """Whether the box is in another cell than its label, in a column headed "No"."""
    above = [c for c in page.captions if c.box.y < box.y and across(c.box, box) > 0 and not c.square]
    if holds(caption.cell, box) or not above:
        return False
    return meaning(max(above, key=lambda c: c.box.y).label).ideas == {"not"}
