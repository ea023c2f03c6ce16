"""A label's room as the rows of a list."""

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, between, level, middle
from sci_forms.adopting.see.cell_rooms import empty_cells_down, is_free_cell
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.adopting.see.room import Room, Span
from sci_forms.mapping.spec import Box


def as_rows(room: Room, caption: Caption, page: Page) -> Room:
    """The room for a list: beside its label, it takes in further cells and further rows."""
    box = room.box
    edges = list(room.edges or (box.y, box.bottom))
    if room.indent:
        edges = edges[1:] if len(edges) > 2 else [caption.box.bottom, box.bottom]
    columns = [Span(box.x, box.right)]
    if room.page == page.number and box.x > caption.cell.right - th.CLEAR:
        for cell in empty_cells_down(
            page, box.right + th.STEP + th.CLEAR, edges[0] + th.STEP, edges[0] + 2 * th.STEP
        )[:1]:
            columns.append(Span(cell.x + th.CLEAR, cell.right - th.CLEAR))
        while row := _further_row(caption, box, edges[-1], page):
            edges.append(row.bottom)
    return room._replace(edges=tuple(edges), columns=tuple(columns), indent=0)


def _further_row(caption: Caption, box: Box, top: float, page: Page) -> Box | None:
    """It repeats the list's label, or leaves the label's cell empty."""
    row = page.ruling.cell(box.x + th.STEP, top + th.STEP)
    if not is_free_cell(row, page) or abs(row.width - box.width) > 2 * th.NEAR or across(row, box) < 0:
        return None
    beside = page.within(page.ruling.cell(middle(caption.box)[0], middle(row)[1]))
    return row if all(other.label == caption.label for other in beside) else None


def past_markers(room: Room, page: Page) -> Room:
    """The room without the numbers or bullets that the blank prints down its left side."""
    box = room.box
    markers = [c.box for c in page.within(box) if c.is_marker and c.box.right < box.x + th.TICK_CELL[1]]
    if len(markers) < 2 or level(markers[0], markers[1]):
        return room
    left = max(marker.right for marker in markers) + th.CLEAR
    pitch = markers[1].bottom - markers[0].bottom
    tops = [marker.y - (pitch - marker.height) / 2 for marker in markers]
    if pitch > th.LOW_ROW:
        tops = [marker.y - th.NEAR for marker in markers]
    edges = room.edges or (max(tops[0], box.y), *tops[1:], min(tops[-1] + pitch, box.bottom))
    return room._replace(box=between(left, box.y, box.right, box.bottom), edges=edges, indent=0)
