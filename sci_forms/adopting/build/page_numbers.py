"""Where a page's number goes, and the free line at its foot for continuation notes."""

from collections.abc import Iterator, Sequence

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, around, between, is_free, level, middle, rounded, shared
from sci_forms.adopting.name.pages import numbers_in
from sci_forms.adopting.placement import boxes_on
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.page import Page
from sci_forms.mapping import spec
from sci_forms.mapping.spec import Box

_USUAL = spec.Mapping(blank="")
_SIZE_IN_A_CELL = 8.0


def printed_numbers(page: Page, blocks: Sequence[spec.Block]) -> Iterator[spec.PageNumber]:
    """Over each "Página 1 de 4" that the page prints."""
    things = [*boxes_on(page.number, blocks), *(caption.box for caption in page.captions), *page.pictures]
    for printed in page.page_numbers:
        cell = page.ruling.cell_of(printed)
        if not page.ruling.is_closed(cell):  # a running head or foot may lie in the margin
            cell = around((cell, printed.inset(0, -th.STEP)))
        is_centred = abs(middle(printed)[0] - middle(cell)[0]) < th.CENTRED
        box = _widened(printed, cell, [thing for thing in things if level(thing, printed)], is_centred)
        size = float(round(printed.height))
        yield spec.PageNumber(
            page=page.number,
            box=rounded(box),
            cover=True,
            size=size,
            align="center" if is_centred else "left",
        )


def _widened(printed: Box, cell: Box, beside: list[Box], is_centred: bool) -> Box:
    before, after = th.PAGE_NUMBER_SPARE
    before, after = (before, before) if is_centred else (th.NEAR, after)
    clear = th.PAGE_NUMBER_CLEAR
    left = max([cell.x + clear, printed.x - before, *(b.right + th.CLEAR for b in beside if b.x < printed.x)])
    right = min(
        [cell.right - clear, printed.right + after, *(b.x - th.CLEAR for b in beside if b.x > printed.x)]
    )
    return between(
        min(left, printed.x - th.NARROW_MARGIN),
        max(printed.y - clear, cell.y + th.CLEAR),
        max(right, printed.right + th.NARROW_MARGIN),
        min(printed.bottom + clear, cell.bottom - th.CLEAR),
    )


def number_in_empty_cell(
    page: Page, layout: Layout, blocks: Sequence[spec.Block]
) -> Iterator[spec.PageNumber]:
    """In a cell at the very foot of the form that no label or column claims."""
    lowest = max((rule.at for rule in page.ruling.floors), default=0)
    claimed, taken = _claimed(page, layout), boxes_on(page.number, blocks)
    for cell in page.empty_cells:
        is_at_foot = abs(cell.bottom - lowest) < th.NEAR and cell.bottom > th.FOOT_ZONE * page.height
        is_unclaimed = not any(shared(cell, box) > th.LOW_ROW for box in taken) and is_free(cell, claimed)
        if is_at_foot and is_unclaimed and _is_low(cell) and cell.width > th.TICK_CELL[1]:
            box = rounded(cell.inset(th.CLEAR, th.CLEAR))
            yield spec.PageNumber(page=page.number, box=box, size=_SIZE_IN_A_CELL)
            return


def _claimed(page: Page, layout: Layout) -> list[Box]:
    """The form's number at the foot asks for nothing."""
    labels = (p for p in layout.prompts if p.caption.page == page.number and not numbers_in(p.caption.text))
    rooms = filter(None, (prompt.rooms.text for prompt in labels))
    tables = [grid.body for grid in layout.grids if grid.page == page.number and not grid.is_bare]
    return [*(room.box for room in rooms if room.is_marked and _is_low(room.box)), *tables]


def _is_low(box: Box) -> bool:
    return box.height < th.TALL_ROOM


def free_foot(pages: list[Page], blocks: Sequence[spec.Block]) -> float:
    """The height above the pages' foot, nearest to the usual one, of a line where they print nothing."""
    under, over = th.NOTE_LINE

    def is_clear(height: int) -> bool:
        return all(
            _is_clear(page, page.height - height - over, page.height - height + under, blocks)
            for page in pages
        )

    def distance(height: int) -> float:
        """Printers cut off what lies too low, so lower counts as further."""
        return abs(height - _USUAL.margin_y) * (3 if height < _USUAL.margin_y else 1)

    return float(next(filter(is_clear, sorted(th.FOOT_LINES, key=distance)), _USUAL.margin_y))


def _is_clear(page: Page, top: float, bottom: float, blocks: Sequence[spec.Block]) -> bool:
    things = [*(c.box for c in page.captions), *page.pictures, *page.lines, *page.squares]
    things += [*boxes_on(page.number, blocks), *(wall.standing() for wall in page.ruling.walls)]
    things += [rule.lying() for rule in page.ruling.floors]
    line = between(th.INK_HEADROOM, top, page.width - th.INK_HEADROOM, bottom)
    return not any(thing.bottom > top and thing.y < bottom and across(thing, line) >= 0 for thing in things)
