"""The space to write in that belongs to a label."""

from collections.abc import Collection
from itertools import pairwise
from typing import NamedTuple

from sci_forms.adopting.boxes import across, area, around, between, down, holds, level, middle, shared
from sci_forms.adopting.printed import Caption, Printed, leads
from sci_forms.mapping.spec import Box
from sci_forms.vocabulary.meaning import meaning

_LINE = 10.0  # the height that a line of small text needs
_WORD = 22.0  # the least width worth writing in


class Room(NamedTuple):
    box: Box
    valign: str = "top"
    indent: float = 0
    edges: tuple[float, ...] = ()  # the y of each rule from top to bottom, where it is ruled into lines


class Surveyor:
    """Finds rooms on one page. `labels` are the captions known to name something."""

    def __init__(self, page: Printed, labels: Collection[Caption], taken: list[Box]) -> None:
        self.page, self.labels, self.taken = page, labels, taken

    def room(self, caption: Caption, *, short: bool = False, tall: bool = False) -> Room | None:
        """`short` is for a value of one line or two; `tall` for a signature, which wants headroom."""
        if caption.named:
            return _whole(caption.named) if self.is_free(caption.named) else None
        label, last, things = self._with_hints(caption)
        cell = caption.cell
        end = min([cell.right, *(t.x - 1 for t in things if level(t, last) and t.x >= last.right - 1)])
        below = self._below(caption, label, things)
        # The room after a label leaves the rows of the labels above and below it to them.
        row = self._headroom(between(last.x, last.y, end - 1, last.bottom), cell, things, 40)
        right = between(last.right + 1, row.y, row.right, self._floor(row, last.bottom, cell, things))
        if not self.page.ruling.is_closed(cell):
            right = between(right.x, max(right.y, last.y - (12 if tall else 2)), right.right, right.bottom)
            if short or tall:
                right = between(
                    right.x, right.y, min(right.right, right.x + 240), min(right.bottom, last.bottom + 5)
                )
                below = below._replace(height=min(below.height, 24) if right.width < 60 else 0)
        room = (
            self._on_lines(caption, last, end, below, things, tall)
            or self._next_cell(caption, label, below, right)
            or (None if things else self._over(caption, below, right, short and not tall))
            or _in_cell(caption, label, below, right, short or tall, alone=not things)
        )
        return room and self._fillable(room) if room is None or self.is_free(room.box) else None

    def largest(self, caption: Caption) -> Box | None:
        """The largest clear area for a picture or chart, which may lie under boxes that the blank draws."""
        if caption.named:
            return caption.named
        ruling = self.page.ruling
        cell = ruling.frame(caption.cell)
        if cell.bottom - caption.box.bottom < 40:
            cell = ruling.frame(ruling.cell(middle(cell)[0], cell.bottom + 3))
            if any(other.number for other in self.page.within(cell)):
                return None
        things = [c.box for c in self.page.within(cell)] + [
            line for line in self.page.lines if holds(cell, line)
        ]
        things += [
            Box(r.start, r.at, r.end - r.start, 0)
            for r in self.page.ruling.floors
            if r.end - r.start < cell.width - 5
        ]
        things += [
            Box(w.at, w.start, 0, w.end - w.start) for w in ruling.walls if cell.x + 3 < w.at < cell.right - 3
        ]
        ys = sorted((t.y, t.bottom) for t in things if holds(cell.inset(0, 1), t))
        gaps, top = [], cell.y
        for start, stop in [*ys, (cell.bottom, cell.bottom)]:
            gaps.append(between(cell.x, top, cell.right, start).inset(1, 1))
            top = max(top, stop)
        box = max((gap for gap in gaps if gap.bottom > caption.box.y), key=area, default=cell)
        return box if min(box.width, box.height) > 40 else None

    def tick_room(self, caption: Caption) -> Box | None:
        """A small empty cell, a short line or a bullet next to the label, where a blank has no tick box."""
        y = middle(caption.box)[1]
        cells = [self.page.ruling.cell(x, y) for x in (caption.cell.right + 3, caption.cell.x - 3)]
        near = [c for c in cells if self.page.ruling.is_closed(c) and self.page.is_empty(c) and c.height < 40]
        near += [b for b in self.page.lines if level(b, caption.last) and across(b, caption.last) > -8]
        near = [box for box in near if 6 < box.width < 50 and not self._says_no(box)]
        # With one on either side, the first on the line shows which side its labels are on.
        if len(near) > 1:
            row = [
                c.box
                for c in self.page.captions
                if level(c.box, caption.box) and not c.number and c.text[-1] != ":"
            ]
            first = min(row, default=caption.box)
            cell = self.page.ruling.cell(self.page.ruling.cell(*middle(first)).x - 3, y)
            is_led = cell.width < 42 and self.page.ruling.is_closed(cell) and self.page.is_empty(cell)
            is_led |= any(level(b, first) and -2 < first.x - b.right < 8 for b in self.page.lines)
            return min(near) if is_led else max(near)
        return near[0] if near else caption.bullet and caption.bullet.inset(-1.5, 0.5)

    def _says_no(self, box: Box) -> bool:
        """Whether the box is in a column headed "No"."""
        above = [c for c in self.page.captions if c.box.y < box.y and across(c.box, box) > 0]
        return bool(above) and meaning(max(above, key=lambda c: c.box.y).label).ideas == {"not"}

    def is_free(self, box: Box) -> bool:
        return all(shared(box, other) < 0.3 * min(area(box), area(other)) for other in self.taken)

    def _is_hint(self, caption: Caption) -> bool:
        is_wordy = len(caption.text.split()) > (
            7 if caption.text.endswith(":") else 4
        ) or caption.text.startswith("(")
        return is_wordy and not (caption.number or caption.square or caption in self.labels)

    def _with_hints(self, caption: Caption) -> tuple[Box, Box, list[Box]]:
        """The label with the explanations that follow it, its last line, and all else in its cell."""
        label, last = caption.box, caption.last
        things = [*self.page.squares, *self.page.pictures, *self.page.page_numbers]
        if caption.square and caption.square.x > last.x:
            things.remove(caption.square)
            label, last = around((label, caption.square)), last._replace(width=caption.square.right - last.x)
        has_line = any(level(line, last) and -2 < line.x - last.right < 15 for line in self.page.lines)
        for other in self.page.captions:
            if other is caption or not other.text.strip("/:-"):
                continue
            follows = level(other.box, last) or (
                not has_line and -2 < other.box.y - label.bottom < other.size
            )
            if self._is_hint(other) and follows and other.cell == caption.cell and other.box.right > label.x:
                label, last = around((label, other.box)), other.last
            else:
                things.append(other.box)
        things = [thing for thing in things if holds(caption.cell, thing)]
        # A line that follows another label on a lower row is that label's.
        others = [
            c.last
            for c in self.page.captions
            if c.last in things and c.last.y > last.bottom - 2 and not c.square
        ]
        lines = [line for line in self.page.lines if holds(caption.cell, line)]
        owned = [
            between(line.x, max(line.y, other.y), line.right, line.bottom)
            for other in others
            for line in sorted(b for b in lines if level(other, b) and other.right < b.x + 8)[:1]
            if not 0 <= line.x - last.right < 15 < line.x - other.right
        ]
        # An unlabelled tick box that only leads a line is no obstacle to that line's label.
        named = [other.square for other in self.page.captions]
        leading = [s for s in self.page.squares if s not in named and any(leads(s, line) for line in lines)]
        things = [thing for thing in things if thing not in leading]
        return label, last, things + owned

    def _below(self, caption: Caption, label: Box, things: list[Box]) -> Box:
        cell = caption.cell
        beside = [thing for thing in things if down(thing, label) > 1]
        # Where there is no wall, text keeps to the margin of what the page prints.
        margin = min(
            [*(c.box.x - 3 for c in self.page.captions), *(r.start for r in self.page.ruling.floors)]
        )
        left = label.x - 2 if any(t.x < label.x for t in beside) else max(cell.x, margin) + 1
        right = min([cell.right, *(t.x for t in beside if t.x >= label.right - 1)]) - 1
        top = between(left, label.bottom + 0.5, right, label.bottom + 0.5)
        return top._replace(height=self._floor(top, top.y, cell, things) - top.y)

    def _floor(self, box: Box, y: float, cell: Box, things: list[Box]) -> float:
        tops = [t.y - 0.8 for t in things if across(t, box) > 1 and middle(t)[1] > y]
        tops += [
            r.at
            for r in self.page.ruling.floors
            if r.at > y - 2 and r.start < box.right - 3 and r.end > box.x + 3
        ]
        return min([cell.bottom, *tops]) - 0.5

    def _headroom(self, box: Box, cell: Box, things: list[Box], most: float) -> Box:
        """The box grown upwards to at most that height, short of anything printed."""
        over = [
            t.bottom
            for t in (*things, *self.page.lines, *self.taken)
            if across(t, box) > 1 and t.bottom < box.bottom - 5
        ]
        return between(box.x, max([cell.y + 0.5, box.bottom - most, *over]), box.right, box.bottom)

    def _on_lines(
        self, caption: Caption, last: Box, end: float, below: Box, things: list[Box], tall: bool
    ) -> Room | None:
        lines = [
            line
            for line in self.page.lines
            if holds(caption.cell.inset(0, -4), line)
            and self.is_free(line)
            and not any(holds(t, line) for t in things if t.x == line.x)
        ]
        after = [
            b
            for b in lines
            if last.y + last.height / 2 < b.bottom < last.bottom + 7
            and last.right + 8 < b.right
            and b.x < end - 8
        ]
        nearest = min((b.bottom for b in after), key=lambda y: abs(y - last.bottom), default=0)
        after = [b for b in after if abs(b.bottom - nearest) < 2]
        first = around(after) if after else None
        under = _evenly(
            [
                b
                for b in lines
                if across(b, below) > 0.3 * min(b.width, below.width)
                and b not in after
                and below.y + 4 < b.bottom < below.bottom + 3
            ],
            first.bottom if first else last.bottom,
        )
        if first:
            first = between(max(first.x, last.right + 1), first.y, min(first.right, end), first.bottom)
            if not under or tall:
                box = self._headroom(first, caption.cell, things, 30 if tall else 14)
                # With no headroom, descenders cross the line, as a pen's would.
                lowest = min(box.y + _LINE + 1, box.bottom + 2, caption.cell.bottom - 0.5)
                return Room(box._replace(height=max(box.bottom, lowest) - box.y), "bottom")
            under.insert(0, first)
        if len(under) > 1:
            body = around(under)
            pitch = (body.bottom - under[0].bottom) / (len(under) - 1)
            edges = (under[0].bottom - pitch, *(line.bottom for line in under))
            if abs(below.bottom - edges[-1] - pitch) < 3:  # the cell's own rule is the last line
                edges += (edges[-1] + pitch,)
            return Room(
                between(body.x, edges[0], body.right, edges[-1]),
                "top",
                first.x - body.x if first else 0,
                edges,
            )
        line = self.page.line_over(caption)
        if line in lines and line and (tall or not caption.text.endswith(":")):
            is_named = any(leads(thing, line) for thing in things)
            return None if is_named else Room(self._headroom(line, caption.cell, things, 30), "bottom")
        return None

    def _next_cell(self, caption: Caption, label: Box, below: Box, right: Box) -> Room | None:
        """An empty cell to the right of the label's own, or under it."""
        cell = caption.cell
        beside = self.cells_from(cell.right + 3, cell.y + 3, cell.bottom)
        if beside and right.right > cell.right - 4 and abs(beside[0].y - cell.y) < 2:
            box = around(beside)
            if abs(box.bottom - cell.bottom) < 2 and area(box) > min(area(below), cell.width * 40) * 0.8:
                return Room(box.inset(1, 0.4), "middle" if box.height < 45 else "top", 0, _edges(beside))
        # A heading outside any table has the frame under it, whatever its width.
        is_walled = self.page.ruling.parts(cell.x, cell.x, middle(label)[1])
        is_heading = not is_walled and not any(
            level(c.box, label) for c in self.page.captions if c.box.x > label.right
        )
        under = self.cells_from(
            middle(label)[0], cell.bottom + 3, self.page.ruling.size[1], None if is_heading else cell
        )
        if under:
            box = around(under)
            if below.height < 2 * _LINE and box.height > below.height:
                lines = _evenly([line for line in self.page.lines if holds(box, line)], box.y)
                ruled = (box.y, *(line.bottom for line in lines)) if len(lines) > 1 else ()
                return Room(box.inset(1, 0.4), "top", 0, _edges(under) or ruled)
        lower = self.page.ruling.cell(middle(label)[0], cell.bottom + 3)
        hints = self.page.within(lower)
        if below.height < _LINE and lower[::2] == cell[::2] and hints and all(map(self._is_hint, hints)):
            box = between(
                lower.x + 1, max(hint.box.bottom for hint in hints) + 1, lower.right - 1, lower.bottom
            )
            return Room(box) if box.height > 2 * _LINE and self.page.ruling.is_closed(lower) else None
        return None

    def _over(self, caption: Caption, below: Box, right: Box, short: bool) -> Room | None:
        """The cell above a label that sits at its foot, as a spreadsheet's labels do."""
        cell = caption.cell
        box = between(cell.x + 1, cell.y + 1, cell.right - 1, caption.box.y - 1)
        is_best = below.height < _LINE < box.height and area(box) > area(right)
        if is_best and self.page.ruling.is_closed(cell) and not (short and right.width > 100):
            return Room(box, "bottom" if short else "top")
        return None

    def cells_from(self, x: float, y: float, stop: float, like: Box | None = None) -> list[Box]:
        """The empty cells of one width from a point downwards."""
        cells: list[Box] = []
        while y < stop:
            cell = self.page.ruling.cell(x, y)
            like = like or cell
            if not (self.page.ruling.is_closed(cell) and self.page.is_empty(cell) and self.is_free(cell)):
                break
            if (
                abs(cell.x - like.x) > 2
                or abs(cell.right - like.right) > 2
                or cell.height < 6
                or cell.width < 10
            ):
                break
            if not self.page.ruling.parts(cell.x, cell.x, middle(cell)[1]):
                break  # the gap between two frames
            if (
                len(cells) > 1
                and abs(cell.height - cells[-1].height) > 0.4 * cell.height
                and like is not cells[0]
            ):
                break
            cells.append(cell)
            y = cell.bottom + 3
        return cells

    def _fillable(self, room: Room) -> Room:
        """A fillable field that takes up the room knows its limits best."""
        fields = [
            box for box in self.page.fields if shared(box, room.box) > 0.5 * min(area(box), area(room.box))
        ]
        fields = [box for box in fields if self.is_free(box)]
        is_open = not self.page.ruling.is_closed(self.page.ruling.cell(*middle(room.box)))
        if (
            len(fields) == 1
            and self.page.is_empty(fields[0])
            and (is_open or area(fields[0]) > 0.4 * area(room.box))
        ):
            return _whole(fields[0])
        return room


def _whole(field: Box) -> Room:
    return Room(field, "top" if field.height > 26 else "middle")


def _in_cell(caption: Caption, label: Box, below: Box, right: Box, short: bool, alone: bool) -> Room | None:
    fits_right = right.width > _WORD and right.height > 6
    if below.height >= (_LINE if short and alone else 2 * _LINE) and (
        alone or not fits_right or below.height > 8 * _LINE
    ):
        return Room(below)
    if (
        fits_right
        and below.height > 7
        and len(caption.lines) == 1
        and label == caption.box
        and right.width > 60
        and not short
    ):
        # The text starts after the label, and its further lines run under it.
        return Room(
            between(below.x, max(label.bottom - 10.8, right.y), below.right, below.bottom),
            "top",
            right.x - below.x,
        )
    if fits_right and (area(right) > area(below) or below.height < _LINE):
        if alone and len(caption.lines) == 1:
            return Room(right, "middle")
        top = max(right.y, caption.last.y - 3)
        return Room(between(right.x, top, right.right, right.bottom))
    return Room(below) if below.height > 6.5 and below.width > _WORD else None


def _evenly(lines: list[Box], start: float) -> list[Box]:
    """The first lines after `start` that are one line's distance apart."""
    run: list[Box] = []
    for line in lines:
        step = line.bottom - (run[-1].bottom if run else start)
        if step > 32 or (len(run) > 1 and abs(step - (run[1].bottom - run[0].bottom)) > 2.5):
            break
        if step > 6:
            run.append(line)
    return run


def _edges(cells: list[Box]) -> tuple[float, ...]:
    return (cells[0].y, *(cell.bottom for cell in cells)) if len(cells) > 1 else ()


def is_even(edges: tuple[float, ...], slack: float = 0.6) -> bool:
    """Whether equal rows would fall on these rules."""
    pitch = (edges[-1] - edges[0]) / (len(edges) - 1)
    return all(abs(edge - edges[0] - index * pitch) <= slack for index, edge in enumerate(edges)) and all(
        a < b for a, b in pairwise(edges)
    )
