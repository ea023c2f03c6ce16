"""Room in empty cells and frames: beside a label's own cell, under it or over it."""

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import area, around, between, holds, middle, shared
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.adopting.see.room import Room, Setting, evenly, is_hint
from sci_forms.mapping.spec import Box

_RULE_CLEAR = 0.4 * th.CLEAR  # a low row has no height to spare


def in_cell_beside(setting: Setting) -> Room | None:
    page, cell = setting.page, setting.cell
    if setting.right.right < cell.right - 2 * th.NEAR:
        return None  # something else follows it in its own cell
    if not page.ruling.is_boxed(cell) or cell.width > page.width - 3 * th.MARGIN:
        return _box_after(setting)
    cells = empty_cells_down(page, cell.right + th.STEP, cell.y + th.STEP, cell.bottom)
    box = around(cells) if cells else None
    if box is None or abs(box.y - cell.y) > th.NEAR or abs(box.bottom - cell.bottom) > th.NEAR:
        beside = page.ruling.cell(cell.right + th.STEP, middle(setting.caption.box)[1])
        # Between two boxes, a label's "cell" reaches up and down to the rules of other tables.
        is_between_boxes = cell.y < beside.y + th.NEAR and cell.height > beside.height + th.TEXT_LINE
        is_at_box = is_between_boxes and cell.right - setting.last.right < th.LEADS
        return (
            _on_own_floor(setting)
            or _under_hints(beside, setting)
            or (_box_after(setting) if is_at_box else None)
        )
    own = min(area(setting.below), cell.width * th.CELL_HEADROOM)
    if box.width < th.NARROWEST_ROOM:
        return None  # a cell for an X, or the gap between two tables
    if _keeps_to_itself(setting.caption, cells[0], page):
        return None
    is_better = area(box) > th.NEXT_CELL_SHARE * own or setting.caption.is_shaded
    return room_in(cells, page, centred=True) if is_better else None


def _box_after(setting: Setting) -> Room | None:
    """A spreadsheet's label has no border, and the cell for its value has."""
    page = setting.page
    box = page.ruling.cell(setting.cell.right + th.STEP, middle(setting.caption.first)[1])
    is_near = box.x - setting.last.right < th.OPEN_WIDTH and box.x >= setting.cell.right - th.NEAR
    if is_near and is_free_cell(box, page) and page.ruling.parts(box.right, box.right, middle(box)[1]):
        return room_in([box], page, centred=True)
    return None


def _on_own_floor(setting: Setting) -> Room | None:
    """A shaded label whose lower rule runs on, as the line for its value."""
    page, cell = setting.page, setting.cell
    floors = (
        r for r in page.ruling.floors if r.at == cell.bottom and r.spans(cell.right + th.NARROWEST_ROOM)
    )
    floor = next(floors, None)
    if floor is None or cell.height > th.ONE_LINE_CELL:
        return None
    beyond = page.ruling.cell(cell.right + th.STEP, middle(cell)[1])
    box = between(cell.right, cell.y, min(floor.end, beyond.right), cell.bottom)
    is_open = not (
        page.ruling.is_closed(beyond) and page.ruling.parts(beyond.right, beyond.right, middle(box)[1])
    )
    return (
        room_in([box], page, centred=True)
        if is_open and page.is_empty(box) and box.width > th.NARROWEST_ROOM
        else None
    )


def in_cells_under(setting: Setting) -> Room | None:
    """For a label with no room of its own to speak of."""
    page, cell, below = setting.page, setting.cell, setting.below
    if page.ruling.is_boxed(cell):
        if below.height >= 2 * th.TEXT_LINE or below.bottom < cell.bottom - th.NEAR:
            return None
        rows = _rows_under(cell, page) or _frame_under(cell, page)
        lower = page.ruling.cell(middle(setting.label)[0], cell.bottom + th.STEP)
        if not rows and below.height < th.TEXT_LINE and (lower.x, lower.width) == (cell.x, cell.width):
            return _under_hints(lower, setting)
    else:
        rows = _frame_under(setting.label, page)
    if rows and around(rows).height > min(below.height, th.TEXT_LINE):
        return room_in(rows, page)
    return None


def in_cell_over(setting: Setting) -> Room | None:
    """A label that is the legend of the empty cell above it."""
    page, cell = setting.page, setting.cell
    if not _is_legend(cell, page):
        return None
    return room_in([_stacked(cell, page, up=True)], page)._replace(valign="bottom")


def in_box_over(setting: Setting) -> Room | None:
    """A label with no cell of its own that is the legend of the box just above it."""
    box = _box_over(setting.caption, setting.page)
    return room_in([box], setting.page, centred=True) if box else None


def _box_over(caption: Caption, page: Page) -> Box | None:
    cell, label = caption.cell, caption.box
    gap = label.y - cell.y
    if caption.asks or caption.square or page.line_after(caption):
        return None
    if page.ruling.is_boxed(cell) or gap > min(th.LEGEND_GAP, cell.bottom - label.bottom):
        return None
    box = page.ruling.cell(middle(label)[0], cell.y - th.STEP)
    is_single = is_free_cell(box, page) and not _is_in_column(_stacked(box, page, up=True), box, page)
    if not is_single or box.height > th.ONE_LINE_CELL or _answers_neighbour(box, page):
        return None
    # A label just over the box, or before it, has the first claim, unless it is itself a legend.
    near = between(box.x - th.LEADS, box.y - th.HEADROOM, box.right, box.bottom)
    unboxed = (c for c in page.worded if shared(near, c.box) and not page.ruling.is_boxed(c.cell))
    rivals = (c for c in unboxed if not (c.date_parts or c.square or page.line_after(c)))
    is_claimed = any(c.size < caption.size + th.TEXT_LINE / 2 and not _box_over(c, page) for c in rivals)
    return None if is_claimed else box


def _is_legend(cell: Box, page: Page) -> bool:
    """Where labels and empty cells take turns down a column, it must begin empty and end with a label."""
    if not _fills(cell, page) or not _begins_empty(cell, page):
        return False
    under = _stacked(cell, page)
    if not _is_in_column(under, cell, page):
        return True
    return page.is_empty(under) and _is_legend(_stacked(under, page), page)


def _begins_empty(label: Box, page: Page) -> bool:
    over = _stacked(label, page, up=True)
    if not (_is_in_column(over, label, page) and is_free_cell(over, page)) or _answers_neighbour(over, page):
        return False
    higher = _stacked(over, page, up=True)
    return not _is_in_column(higher, over, page) or (_fills(higher, page) and _begins_empty(higher, page))


def _fills(cell: Box, page: Page) -> bool:
    """Whether one label leaves no room in it."""
    labels = [caption for caption in page.worded if holds(cell, caption.box)]
    is_plain = len(labels) == 1 and not (labels[0].asks or labels[0].square)
    return is_plain and page.ruling.is_boxed(cell) and cell.height < th.LOW_ROW


def _stacked(cell: Box, page: Page, up: bool = False) -> Box:
    return page.ruling.cell(middle(cell)[0], cell.y - th.STEP if up else cell.bottom + th.STEP)


def _is_in_column(other: Box, cell: Box, page: Page) -> bool:
    is_as_wide = abs(other.x - cell.x) < th.NEAR and abs(other.right - cell.right) < th.NEAR
    return is_as_wide and page.ruling.is_boxed(other)


def _rows_under(cell: Box, page: Page) -> list[Box]:
    """Empty rows as wide as the cell, which may be numbered in a column of their own."""
    last = page.ruling.cell(cell.right - th.STEP, cell.bottom + th.STEP)
    if abs(last.right - cell.right) > th.NEAR or last.x < cell.x - th.NEAR or _answers_neighbour(last, page):
        return []
    rows = []
    for row in empty_cells_down(page, cell.right - th.STEP, cell.bottom + th.STEP, page.height):
        whole = between(cell.x, row.y, row.right, row.bottom)
        if not page.is_empty(whole) or _answers_neighbour(row, page):
            break
        rows.append(row if row.width > whole.width / 2 else whole)
    return rows


def _answers_neighbour(cell: Box, page: Page) -> bool:
    """Whether a label in the cell to the left has this cell for its value."""
    left = page.ruling.cell(cell.x - th.STEP, middle(cell)[1])
    labels = [caption for caption in page.within(left) if not caption.is_marker]
    is_same_row = abs(left.y - cell.y) < th.NEAR and abs(left.bottom - cell.bottom) < th.NEAR
    if not (is_same_row and len(labels) == 1 and page.ruling.is_boxed(left)):
        return False
    return cell.height < th.INK_HEADROOM and not _keeps_to_itself(labels[0], cell, page)


def _keeps_to_itself(label: Caption, beside: Box, page: Page) -> bool:
    """A plain label with room under it leaves the next cell to a label that stands on that cell."""
    has_room = label.cell.bottom - label.box.bottom > th.FIRST_LINE and not label.is_shaded
    over = _stacked(beside, page, up=True)
    return has_room and _is_in_column(over, beside, page) and _fills(over, page)


def _frame_under(heading: Box, page: Page) -> list[Box]:
    """A heading outside any table has the frame under it, whatever its width."""
    for x in (middle(heading)[0], heading.right - th.STEP):
        gap = page.ruling.cell(x, heading.bottom + th.CLEAR / 2)
        is_boxed = gap.y > heading.bottom - th.NEAR and page.ruling.is_boxed(gap)
        top = gap.y if is_boxed else gap.bottom
        between_them = between(heading.x, heading.bottom, heading.right, top)
        if top - heading.bottom > th.FRAME_GAP or not page.is_empty(between_them):
            continue
        first = page.ruling.cell(x, top + th.STEP)
        if is_boxed and heading == page.ruling.cell_of(heading):
            continue  # a cell directly under a cell is a row of its table
        if any(c.is_marker for c in page.within(first)) and first.width < th.TICK_CELL[1]:
            x = first.right + th.STEP  # past the column of row numbers
        if rows := empty_cells_down(page, x, top + th.STEP, page.height):
            over_it = between(rows[0].x, heading.bottom, rows[0].right, top)
            is_anothers = _answers_neighbour(rows[0], page) or _is_legend(_stacked(rows[0], page), page)
            return rows if page.is_empty(over_it) and not is_anothers else []
    return []


def _under_hints(cell: Box, setting: Setting) -> Room | None:
    """What a cell that prints only an explanation of the label leaves under it."""
    page = setting.page
    hints = page.within(cell)
    if not (hints and page.ruling.is_boxed(cell) and all(_explains(hint, setting) for hint in hints)):
        return None
    top = max(hint.box.bottom for hint in hints) + th.CLEAR
    box = between(cell.x + th.CLEAR, top, cell.right - th.CLEAR, cell.bottom - th.CLEAR)
    return Room(page.number, box, is_marked=True) if box.height > th.FIRST_LINE else None


def _explains(text: Caption, setting: Setting) -> bool:
    """A long text in the label's own style is more likely the next label."""
    label = setting.caption
    is_set_apart = text.size < label.size - th.SAME_SIZE or (label.is_bold and not text.is_bold)
    is_set_apart |= label.is_shaded and not text.is_shaded
    is_prose = text.text.startswith("(") or text.text.endswith(".")
    is_title = text.size > label.size + th.SAME_SIZE
    return is_hint(text, setting.page) and not (text.asks or is_title) and (is_set_apart or is_prose)


def empty_cells_down(page: Page, x: float, y: float, stop: float) -> list[Box]:
    """The empty cells of one width from a point downwards."""
    cells: list[Box] = []
    while y < stop:
        cell = page.ruling.cell(x, y)
        if not is_free_cell(cell, page) or (cells and not _is_next_row(cell, cells)):
            break
        cells.append(cell)
        y = cell.bottom + th.STEP
    return cells


def is_free_cell(cell: Box, page: Page) -> bool:
    is_roomy = cell.height >= th.LOWEST_ROOM and cell.width >= th.TEXT_LINE
    has_picture = any(holds(cell, picture) for picture in page.pictures)
    return is_roomy and page.ruling.is_boxed(cell) and page.is_empty(cell) and not has_picture


def _is_next_row(cell: Box, rows: list[Box]) -> bool:
    is_as_wide = abs(cell.x - rows[0].x) <= th.NEAR and abs(cell.right - rows[0].right) <= th.NEAR
    return is_as_wide and (len(rows) < 2 or abs(cell.height - rows[-1].height) <= th.ROW_CHANGE * cell.height)


def room_in(cells: list[Box], page: Page, centred: bool = False) -> Room:
    box = around(cells)
    edges = (box.y, *(cell.bottom for cell in cells)) if len(cells) > 1 else ()
    lines = evenly([line for line in page.lines if holds(box, line)], box.y)
    if not edges and len(lines) > 1:
        edges = (max(2 * lines[0].bottom - lines[1].bottom, box.y), *(line.bottom for line in lines))
    is_one_line = centred and box.height < th.ONE_LINE_CELL
    return Room(
        page.number, box.inset(th.CLEAR, _RULE_CLEAR), "middle" if is_one_line else "top", 0, edges, True
    )
