"""The room of a heading that a page break has cut from it."""

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import around, between, middle
from sci_forms.adopting.see.cell_rooms import empty_cells_down, room_in
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.adopting.see.room import Room, evenly


def over_page(caption: Caption, following: Page, running: set[Caption]) -> Room | None:
    """The frame or lines with which the next page begins, for a heading that is the last thing on its own."""
    running_head = (c.box for c in following.worded if c in running and c.box.y < following.height / 2)
    top = max((box.bottom for box in running_head), default=0)
    bottom = min((c.box.y for c in following.worded if c not in running), default=following.height)
    return (
        _first_frame(top, bottom, following)
        or _first_lines(top, bottom, following)
        or _space_before(bottom, top, caption, following)
    )


def _first_frame(top: float, bottom: float, page: Page) -> Room | None:
    first = next((c for c in page.empty_cells if top < c.y < bottom and c.width > th.OPEN_WIDTH), None)
    if first is None:
        return None
    return room_in(empty_cells_down(page, middle(first)[0], first.y + th.STEP, page.height) or [first], page)


def _first_lines(top: float, bottom: float, page: Page) -> Room | None:
    lines = [b for b in page.lines if top < b.y and b.bottom < bottom and b.width > th.OPEN_WIDTH]
    lines = evenly(lines, lines[0].y) if lines else []
    if len(lines) < 2:
        return None
    body = around(lines)
    edges = (2 * lines[0].bottom - lines[1].bottom, *(line.bottom for line in lines))
    return Room(page.number, between(body.x, edges[0], body.right, edges[-1]), edges=edges, is_marked=True)


def _space_before(first_text: float, head: float, caption: Caption, page: Page) -> Room | None:
    """Where a page begins with much free space, that is the rest of a room with no frame."""
    top = max(head + th.LEADS, th.FOOTER_HEIGHT)
    bottom = min(
        [first_text, page.height - th.FOOTER_HEIGHT, *(r.at for r in page.ruling.floors if r.at > top)]
    )
    has_more_here = bottom - top > max(page.height - th.FOOTER_HEIGHT - caption.box.bottom, th.NARROW_CELL)
    box = between(2 * th.MARGIN, top, page.width - 2 * th.MARGIN, bottom - th.STEP)
    return Room(page.number, box) if has_more_here and first_text < page.height else None
