"""A place to write in, and the free space round a label from which one is chosen."""

from itertools import pairwise
from typing import Literal, NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, around, between, down, holds, level, middle
from sci_forms.adopting.see.page import Caption, DatePart, Page, leads
from sci_forms.mapping.spec import Box


class Span(NamedTuple):
    left: float
    right: float


class Room(NamedTuple):
    page: int
    box: Box
    valign: Literal["top", "middle", "bottom"] = "top"
    indent: float = 0  # of its first line, which starts after the label
    edges: tuple[float, ...] = ()  # the y of each rule from top to bottom, where it is ruled into lines
    is_marked: bool = False  # by a line, a cell or a field of its own
    columns: tuple[Span, ...] = ()  # where it is several cells side by side
    lowest: float = 0  # how far down it may reach to hold a line, if its top is cut
    date_parts: tuple[DatePart, ...] = ()  # where a date has separate places for day, month and year

    def clear_of(self, taken: list[Box]) -> "Room":
        """Without what a box just above it has taken of its headroom."""
        if self.edges or self.indent:
            return self
        box = grown_upwards(self.box, self.box.height, self.box.inset(0, -th.CLEAR), taken)
        return self._replace(box=with_line_height(box, self.lowest))


class Setting(NamedTuple):
    """What lies round a label in its cell."""

    caption: Caption
    page: Page
    label: Box  # with the hints that follow it
    last: Box  # the last line of that
    things: list[Box]  # all else that the cell prints
    below: Box  # free under the label
    right: Box  # free after it
    line_end: float  # where the next thing on its line starts

    @property
    def cell(self) -> Box:
        return self.caption.cell


def setting_of(caption: Caption, page: Page) -> Setting:
    hints = _hints_after(caption, page)
    label, last = caption.box, caption.last
    own_square = caption.square if caption.square and caption.square.x > last.x else None
    if own_square:
        label, last = around((label, own_square)), last._replace(width=own_square.right - last.x)
    if hints:
        label, last = around((label, *(hint.box for hint in hints))), hints[-1].last
    things = _things(caption, page, hints, last)
    things = [thing for thing in things if thing != own_square]
    cell = caption.cell
    following = (t.x - th.CLEAR for t in things if level(t, last) and t.x >= last.right - th.CLEAR)
    end = min([cell.right, *following])
    # The room after a label leaves the rows of the labels above and below it to them.
    row = between(last.x, last.y, end - th.CLEAR, last.bottom)
    row = grown_upwards(row, th.CELL_HEADROOM, cell, [*things, *page.lines])
    right = between(last.right + th.CLEAR, row.y, row.right, _floor(row, last.bottom, cell, things, page))
    return Setting(caption, page, label, last, things, _below(cell, label, things, page), right, end)


def is_hint(caption: Caption, page: Page) -> bool:
    """Whether it reads as an explanation, such as "Anote aquí los peligros que se conozcan"."""
    most = th.HINT_WORDS_WITH_COLON if caption.text.endswith(":") else th.HINT_WORDS
    is_wordy = caption.word_count > most or caption.text.startswith("(")
    is_label = caption.number or caption.square or (caption.asks and page.line_after(caption))
    return is_wordy and not is_label and not (caption.is_bold and caption.asks)


def _hints_after(caption: Caption, page: Page) -> list[Caption]:
    hints: list[Caption] = []
    label, last = caption.box, caption.last
    reach = th.WIDE_ROOM if caption.asks else th.LEADS  # a spreadsheet's line starts at its next column
    has_line = any(leads(caption.last, line, reach) for line in page.lines)
    for other in page.worded:
        if other is caption or other.cell != caption.cell or other.box.right <= label.x:
            continue
        is_under = not has_line and -th.NEAR < other.box.y - label.bottom < other.size
        is_small_print = other.size < caption.size - th.SAME_SIZE and not (other.asks or other.square)
        is_after = level(other.box, last) and not has_line and other.box.x > last.x
        if (is_after or is_under) and (
            is_hint(other, page) or (is_small_print and not page.line_after(other))
        ):
            hints.append(other)
            label, last = around((label, other.box)), other.last
    return hints


def _things(caption: Caption, page: Page, hints: list[Caption], last: Box) -> list[Box]:
    """All else in the label's cell that its room must keep clear of."""
    lines = [line for line in page.lines if holds(caption.cell, line)]
    others = [c for c in page.captions if holds(caption.cell, c.box) and c not in (caption, *hints)]
    # A row's number lies in the room, but the number of the next block on the line ends it.
    others = [other for other in others if not other.is_marker or (level(other.box, last) and other.number)]
    drawn = _drawn_in(caption.cell, lines, page)
    signatures = _signatures_below(caption, others, page)
    return [
        *drawn,
        *(other.box for other in others),
        *_lines_of_lower_labels(others, lines, last),
        *signatures,
    ]


def _signatures_below(caption: Caption, others: list[Caption], page: Page) -> list[Box]:
    """Far under a heading, a line with its own label under it keeps its headroom."""
    lines = (page.line_over(other) for other in others if not (other.asks or other.is_bold or other.number))
    far = (line for line in lines if line and line.bottom > caption.box.bottom + th.TALLEST_ROW)
    return [between(line.x, line.bottom - th.INK_HEADROOM, line.right, line.y) for line in far]


def _drawn_in(cell: Box, lines: list[Box], page: Page) -> list[Box]:
    """An unlabelled tick box that only leads a line is no obstacle to that line's label."""
    named = [caption.square for caption in page.captions]
    squares = [s for s in page.squares if s in named or not any(leads(s, line) for line in lines)]
    return [box for box in (*squares, *page.pictures, *page.page_numbers) if holds(cell, box)]


def _lines_of_lower_labels(others: list[Caption], lines: list[Box], last: Box) -> list[Box]:
    labels = [other.last for other in others if len(other.lines) == 1 and not other.square]
    lower = [label for label in labels if label.y > last.bottom - th.NEAR]
    return [line for label in lower if (line := _line_of(label, lines, last))]


def _line_of(label: Box, lines: list[Box], rival: Box) -> Box | None:
    """The line that follows a label on a lower row, unless it starts nearer to the rival above."""
    line = min((b for b in lines if level(label, b) and label.right < b.x + th.OVERHANG), default=None)
    if line is None or 0 <= line.x - rival.right < th.LEADS < line.x - label.right:
        return None
    return between(line.x, max(line.y, label.y), line.right, line.bottom)


def _below(cell: Box, label: Box, things: list[Box], page: Page) -> Box:
    beside = [thing for thing in things if down(thing, label) > th.CLEAR]
    # Where there is no wall, text keeps to the margin of what the page prints.
    margin = min([*(c.box.x - th.STEP for c in page.captions), *(rule.start for rule in page.ruling.floors)])
    left = label.x - th.NEAR if any(t.x < label.x for t in beside) else max(cell.x, margin) + th.CLEAR
    right = min([cell.right, *(t.x for t in beside if t.x >= label.right - th.CLEAR)]) - th.CLEAR
    top = between(left, label.bottom + th.CLEAR / 2, right, label.bottom + th.CLEAR / 2)
    return top._replace(height=_floor(top, top.y, cell, things, page) - top.y)


def _floor(box: Box, y: float, cell: Box, things: list[Box], page: Page) -> float:
    """How far down from `y` the box's width is free."""
    tops = [t.y - 0.8 * th.CLEAR for t in things if across(t, box) > th.CLEAR and middle(t)[1] > y]
    crossing = (r for r in page.ruling.floors if r.start < box.right - th.STEP and r.end > box.x + th.STEP)
    tops += [rule.at for rule in crossing if rule.at > y - th.NEAR]
    return min([cell.bottom, *tops]) - th.CLEAR / 2


def grown_upwards(box: Box, most: float, cell: Box, things: list[Box]) -> Box:
    """The box at no more than that height, short of anything printed above it."""
    over = (t.bottom for t in things if across(t, box) > th.CLEAR and t.bottom < box.bottom - 2 * th.TOUCH)
    return between(box.x, max([cell.y + th.CLEAR / 2, box.bottom - most, *over]), box.right, box.bottom)


def with_line_height(box: Box, lowest: float) -> Box:
    """With no headroom, descenders cross the line, as a pen's would."""
    return box._replace(height=max(box.bottom, min(box.y + th.TEXT_LINE + th.CLEAR, lowest)) - box.y)


def evenly(lines: list[Box], start: float) -> list[Box]:
    """The first lines after `start` that are one line's distance apart."""
    run: list[Box] = []
    for line in lines:
        step = line.bottom - (run[-1].bottom if run else start)
        is_uneven = len(run) > 1 and abs(step - (run[1].bottom - run[0].bottom)) > th.PITCH_SLACK
        if step > th.WIDEST_PITCH or is_uneven:
            break
        if step > th.LOWEST_ROOM:
            run.append(line)
    return run


def is_even(edges: tuple[float, ...], slack: float = th.EVEN_ROWS) -> bool:
    """Whether equal rows would fall on these rules."""
    pitch = (edges[-1] - edges[0]) / (len(edges) - 1)
    is_on_pitch = all(abs(edge - edges[0] - index * pitch) <= slack for index, edge in enumerate(edges))
    return is_on_pitch and all(a < b for a, b in pairwise(edges))
