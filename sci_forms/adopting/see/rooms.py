"""The room that belongs to a label: on a line, in another cell, or in what is free of its own."""

from enum import Enum, auto
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import area, around, between, holds, middle, shared
from sci_forms.adopting.see.cell_rooms import in_box_over, in_cell_beside, in_cell_over, in_cells_under
from sci_forms.adopting.see.line_rooms import beside_side_heading, on_lines, on_one_line, under_band
from sci_forms.adopting.see.list_rooms import as_rows, past_markers
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.adopting.see.room import Room, Setting, setting_of
from sci_forms.adopting.see.tick_boxes import tick_room
from sci_forms.mapping.spec import Box


class Need(Enum):
    TEXT = auto()
    LINE = auto()
    INK = auto()


class Rooms(NamedTuple):
    """A label's best room for each kind of content."""

    text: Room | None = None
    line: Room | None = None  # a value of one line or two
    ink: Room | None = None  # a signature, which wants headroom
    rows: Room | None = None  # a list
    frame: Room | None = None  # a picture or a chart
    tick: Box | None = None

    @classmethod
    def all_in(cls, room: Room) -> "Rooms":
        is_large = min(room.box.width, room.box.height) > th.SMALLEST_FRAME
        return cls(room, room, room, room, room if is_large else None)

    @property
    def is_marked(self) -> bool:
        return bool(self.text and self.text.is_marked)


def rooms_of(caption: Caption, page: Page) -> Rooms:
    if caption.named:
        return Rooms.all_in(in_field(caption.named, page))
    if caption.is_prose:
        return Rooms()
    if parts := caption.date_parts:
        box = around(part.box for part in parts).inset(th.CLEAR, th.CLEAR / 2)
        return Rooms.all_in(Room(page.number, box, "middle", is_marked=True, date_parts=parts))
    setting = setting_of(caption, page)
    if caption.gap:
        return Rooms.all_in(_as_fillable(on_one_line(caption.gap, setting, for_ink=False), page))
    if box_over := in_box_over(setting):
        return Rooms.all_in(_as_fillable(box_over, page))
    ways = (in_cell_beside, in_cell_over, in_cells_under, under_band, beside_side_heading)
    in_cells = next(filter(None, (way(setting) for way in ways)), None)
    text, line, ink = (_room(setting, need, in_cells) for need in Need)
    if text and text.is_marked and not (ink and ink.is_marked):
        line = ink = text  # "Elaboró" well above its line
    rows = text and as_rows(text, caption, page)
    return Rooms(text, line, ink, rows, _frame(setting, in_cells), tick_room(caption, page))


def in_field(field: Box, page: Page) -> Room:
    return Room(page.number, field, "top" if field.height > th.TALL_FIELD else "middle", is_marked=True)


def _room(setting: Setting, need: Need, in_cells: Room | None) -> Room | None:
    setting = _within_reach(setting, need)
    room = (
        on_lines(setting, need is Need.INK)
        or in_cells
        or _over_label(setting, need)
        or _in_own_cell(setting, need)
    )
    return room and _as_fillable(past_markers(room, setting.page), setting.page)


def _within_reach(setting: Setting, need: Need) -> Setting:
    """With no frame round a label, its value stays close to it and within the page's margins."""
    page, last, right, below = setting.page, setting.last, setting.right, setting.below
    if not page.ruling.is_walled(setting.cell):
        edge = page.width - min(caption.box.x for caption in page.captions) + th.STEP
        edge = max([edge, *(rule.end for rule in page.ruling.floors), *(line.right for line in page.lines)])
        right, below = (
            between(b.x, b.y, min(b.right, edge), min(b.bottom, page.height - 2 * th.MARGIN))
            for b in (right, below)
        )
    if page.ruling.is_closed(setting.cell):
        return setting._replace(right=right, below=below)
    headroom = th.OPEN_INK_HEADROOM if need is Need.INK else th.NEAR
    right = between(right.x, max(right.y, last.y - headroom), right.right, right.bottom)
    if need is not Need.TEXT:
        widest, lowest = right.x + th.OPEN_WIDTH, last.bottom + th.OPEN_DESCENT
        right = between(right.x, right.y, min(right.right, widest), min(right.bottom, lowest))
        below = below._replace(height=min(below.height, th.LOW_ROW) if right.width < th.ROOMY_WIDTH else 0)
    return setting._replace(right=right, below=below)


def _over_label(setting: Setting, need: Need) -> Room | None:
    """The cell above a label that sits at its foot, as a spreadsheet's labels do."""
    cell = setting.cell
    if setting.things or not setting.page.ruling.is_boxed(cell):
        return None
    box = between(cell.x, cell.y, cell.right, setting.caption.box.y).inset(th.CLEAR, th.CLEAR)
    is_best = setting.below.height < th.TEXT_LINE < box.height and area(box) > area(setting.right)
    if not is_best or (need is Need.LINE and setting.right.width > th.WIDE_ROOM):
        return None
    return Room(setting.page.number, box, "bottom" if need is Need.LINE else "top")


def _in_own_cell(setting: Setting, need: Need) -> Room | None:
    below, right, number = setting.below, setting.right, setting.page.number
    is_short, is_alone = need is not Need.TEXT, not setting.things
    is_one_line = len(setting.caption.lines) == 1
    fits_right = right.width > th.NARROWEST_ROOM and right.height > th.LOWEST_ROOM
    enough = th.TEXT_LINE if is_short and is_alone else 2 * th.TEXT_LINE
    if below.height >= enough and (is_alone or not fits_right or below.height > th.TALL_ROOM):
        return Room(number, below)
    if not is_short and _may_run_under(setting):
        top = max(setting.label.bottom - th.FIRST_LINE, right.y)
        return Room(number, between(below.x, top, below.right, below.bottom), "top", right.x - below.x)
    if fits_right and (area(right) > area(below) or below.height < th.TEXT_LINE):
        if is_alone and is_one_line:
            return Room(number, right, "middle")
        top = max(right.y, setting.caption.last.y - th.STEP)
        return Room(number, between(right.x, top, right.right, right.bottom))
    is_usable = below.height > th.LOWEST_ROOM + th.CLEAR / 2 and below.width > th.NARROWEST_ROOM
    return Room(number, below) if is_usable else None


def _may_run_under(setting: Setting) -> bool:
    """Whether text can start after the label, with its further lines under it."""
    is_plain = len(setting.caption.lines) == 1 and setting.label == setting.caption.box
    starts = setting.right.width > th.ROOMY_WIDTH and setting.right.height > th.LOWEST_ROOM
    return is_plain and starts and setting.below.height > th.SHORTEST_WALL


def _as_fillable(room: Room, page: Page) -> Room:
    """A fillable field that takes up the room knows its limits best."""
    overlaps, fills = th.FIELD_SHARE
    fields = [b for b in page.fields if shared(b, room.box) > overlaps * min(area(b), area(room.box))]
    if len(fields) != 1 or not page.is_empty(fields[0]):
        return room
    is_open = not page.ruling.is_closed(page.ruling.cell_of(room.box))
    return in_field(fields[0], page) if is_open or area(fields[0]) > fills * area(room.box) else room


def _frame(setting: Setting, in_cells: Room | None) -> Room | None:
    """The largest clear area for a picture or chart, which may lie under boxes that the blank draws."""
    page, caption = setting.page, setting.caption
    if in_cells and not in_cells.edges and min(in_cells.box.width, in_cells.box.height) > th.SMALLEST_FRAME:
        return Room(page.number, in_cells.box.inset(0, 0.6 * th.CLEAR), is_marked=True)
    frame = frame_of(caption, page)
    if frame is None:
        return None
    gaps = [gap for gap in _gaps_in(frame, page) if gap.bottom > caption.box.y]
    # Without a frame, the space further down is another label's.
    following = (c.box.y for c in page.worded if c.box.y > setting.label.bottom and (c.number or c.asks))
    end = min(following, default=page.height)
    box = max((gap for gap in gaps if gap.y < end or page.ruling.is_boxed(frame)), key=area, default=frame)
    return Room(page.number, box) if min(box.width, box.height) > th.SMALLEST_FRAME else None


def frame_of(caption: Caption, page: Page) -> Box | None:
    """The frame round a label or, if that is only a band, the one under it."""
    frame = page.ruling.frame(caption.cell)
    if frame.bottom - caption.box.bottom >= th.SMALLEST_FRAME:
        return frame
    frame = page.ruling.frame(page.ruling.cell(middle(frame)[0], frame.bottom + th.STEP))
    return None if any(other.number for other in page.within(frame)) else frame


def _gaps_in(frame: Box, page: Page) -> list[Box]:
    """The strips across the frame in which nothing is printed."""
    things = [*(caption.box for caption in page.captions), *page.lines, *page.page_numbers]
    things += [rule.lying() for rule in page.ruling.floors if rule.length < frame.width - 2 * th.TOUCH]
    things += [w.standing() for w in page.ruling.walls if frame.x + th.STEP < w.at < frame.right - th.STEP]
    inside = sorted((thing for thing in things if holds(frame.inset(0, th.CLEAR), thing)), key=lambda b: b.y)
    gaps, top = [], frame.y
    for thing in [*inside, frame._replace(y=frame.bottom, height=0)]:
        gaps.append(between(frame.x, top, frame.right, thing.y).inset(th.CLEAR, th.CLEAR))
        top = max(top, thing.bottom)
    return gaps
