"""How the captions of a blank hang together: what repeats on every page, and what stands over what."""

from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, around, between, down, holds, level, middle
from sci_forms.adopting.see.gutters import are_parted, gutters_of
from sci_forms.adopting.see.page import Caption, Page


class Neighbours(NamedTuple):
    """What a bare label such as "Firma" may belong to."""

    left: Caption | None = None
    over: Caption | None = None
    under: Caption | None = None


class Outline:
    def __init__(self, pages: list[Page]) -> None:
        self.pages = {page.number: page for page in pages}
        self.running = {c for page in pages for c in page.worded if _is_running(c, page, pages)}
        self._gutters = {page.number: gutters_of(page) for page in pages}
        self._side_headings = {c for page in pages for c in page.worded if page.is_side_heading(c)}

    def above(self, caption: Caption) -> list[Caption]:
        """Nearest first: on its line in its cell, then up its column, then back through earlier pages."""
        page = self.pages[caption.page]
        others = [c for c in page.worded if c is not caption and not (c.square or c.is_prose)]
        left = [c for c in others if _opens_line_of(c, caption) or self._is_at_side(c, caption)]
        upper = [c for c in self._over(caption, others) if c not in left]
        earlier = [c for other in self.pages.values() if other.number < page.number for c in other.worded]
        return [
            *sorted(left, key=lambda c: -c.box.x),
            *sorted(upper, key=lambda c: (-round(c.box.y / th.STEP), -c.box.x)),
            *(c for c in reversed(earlier) if c not in self.running and not c.square),
        ]

    def neighbours(self, caption: Caption) -> Neighbours:
        page = self.pages[caption.page]
        others = [c for c in page.worded if c is not caption and not (c.square or c.is_prose)]
        before = (
            c for c in others if c.box.right <= caption.box.x + th.NEAR and _shares_row(c, caption, page)
        )
        left = max(before, key=lambda other: _nearness(other, caption), default=None)
        over = max(
            self._over(caption, others),
            key=lambda c: (round(c.box.y / th.STEP), across(c.box, caption.box) > 0, c.box.x),
            default=None,
        )
        lower = (c for c in others if across(c.box, caption.box) > 0 and c.cell == caption.cell)
        under = next((c for c in lower if -th.NEAR < c.box.y - caption.box.bottom < caption.size), None)
        return Neighbours(left, over if over and _is_linked(over, caption, page) else None, under)

    def _over(self, caption: Caption, others: list[Caption]) -> list[Caption]:
        in_column = [c for c in others if not self._is_in_other_column(c, caption)]
        upper = [c for c in in_column if _is_over(c, caption, in_column)]
        # What stands beside an earlier side heading is another section's.
        side = next((c for c in others if self._is_at_side(c, caption)), None)
        return [c for c in upper if side is None or not self._is_in_earlier_section(c, side)]

    def _is_in_other_column(self, other: Caption, caption: Caption) -> bool:
        """Across a gutter, or in a band that starts to the right of a label with no cell."""
        ruling = self.pages[caption.page].ruling
        is_band_beyond = other.is_shaded and other.cell.x > caption.box.right and ruling.is_boxed(other.cell)
        if is_band_beyond and not ruling.is_boxed(caption.cell):
            return True
        return are_parted(other, caption, self._gutters[caption.page])

    def _is_at_side(self, heading: Caption, caption: Caption) -> bool:
        page = self.pages[caption.page]
        is_heading = heading in self._side_headings and heading.page == caption.page
        return is_heading and holds(page.beside(heading.cell), caption.box)

    def _is_in_earlier_section(self, caption: Caption, side: Caption) -> bool:
        return any(self._is_at_side(other, caption) for other in self._side_headings if other is not side)


def _nearness(other: Caption, caption: Caption) -> tuple[bool, float, bool, float]:
    """Of several labels in the cell to the left, the one on its own line is the nearest."""
    return other.cell == caption.cell, other.cell.right, level(other.box, caption.box), other.box.right


def _is_running(caption: Caption, page: Page, pages: list[Page]) -> bool:
    """Whether another page prints the same in the same place of its head or foot."""
    if th.RUNNING_ZONE < caption.box.y / page.height < 1 - th.RUNNING_ZONE:
        return False
    twins = (c for other in pages if other is not page for c in other.worded if c.text == caption.text)
    return any(holds(caption.box.inset(0, -th.NEAR), twin.box) for twin in twins)


def _opens_line_of(other: Caption, caption: Caption) -> bool:
    """Before it in its own cell, or in a cell at its left that spans several rows."""
    if other.cell == caption.cell:
        return level(other.box, caption.box) and other.box.x < caption.box.x
    is_beside = abs(other.cell.right - caption.cell.x) < th.NEAR and down(other.cell, caption.cell) > th.NEAR
    is_narrow = other.cell.width < th.NARROW_CELL
    spans_rows = is_beside and other.cell.height > caption.cell.height + th.TEXT_LINE
    return is_narrow and (spans_rows or _names_tall_row(other, caption))


def _names_tall_row(other: Caption, caption: Caption) -> bool:
    """As "Logística" does in the middle of the first cell, when the others hold its checklist and signer."""
    first, cell = other.cell, caption.cell
    is_same_row = (first.y, first.bottom) == (cell.y, cell.bottom) and first.right < cell.x + th.NEAR
    is_centred = abs(middle(other.box)[1] - middle(first)[1]) < th.CENTRED
    is_set_off = other.is_shaded or other.is_bold
    return is_same_row and first.height > th.ONE_LINE_CELL and is_centred and is_set_off and not other.asks


def _is_over(other: Caption, caption: Caption, others: list[Caption]) -> bool:
    if other.box.y >= caption.box.y or level(other.box, caption.box):
        return False
    if across(other.cell, caption.cell) <= th.HEADING_REACH:
        return False
    if other.box.x < caption.box.right:
        return True
    # Further right, it heads another column unless it has its line to itself.
    return not any(level(c.box, other.box) for c in others if c is not other and c.cell == other.cell)


def _shares_row(other: Caption, caption: Caption, page: Page) -> bool:
    """On its line or, in a table, in a cell that is as high as its own starts."""
    if level(other.box, caption.box):
        return True
    are_boxed = page.ruling.is_boxed(caption.cell) and page.ruling.is_boxed(other.cell)
    is_as_high = other.cell.y - th.NEAR < caption.cell.y < other.cell.bottom - th.NEAR
    return other.cell.x < caption.cell.x and are_boxed and is_as_high


def _starts_another_row(over: Caption, caption: Caption, page: Page) -> bool:
    """Whether both are legends, and the lower one's place is out of line with the upper one's."""
    upper = page.line_over(over)
    lower = around(part.box for part in caption.date_parts) if caption.date_parts else page.line_over(caption)
    if upper is None or lower is None or over.asks or over.is_bold:
        return False
    return abs(upper.x - lower.x) > th.OVERHANG and across(upper, lower) < lower.width - th.OVERHANG


def _is_linked(over: Caption, caption: Caption, page: Page) -> bool:
    """Whether the two are parts of one block: in one cell, or in cells one under the other."""
    if _starts_another_row(over, caption, page):
        return False
    is_near = caption.box.y - over.box.bottom < th.TALL_ROOM
    if over.cell == caption.cell or not page.ruling.is_boxed(over.cell):
        return is_near or page.ruling.is_boxed(over.cell)
    is_within = over.cell.x - th.NEAR < caption.cell.x and caption.cell.right < over.cell.right + th.NEAR
    is_within |= not page.ruling.is_boxed(caption.cell)
    gap = between(caption.cell.x, over.cell.bottom, caption.cell.right, caption.cell.y)
    return is_within and page.is_alone(over) and gap.height < th.TALL_ROOM
