"""A page's rules, found in its image, so that it does not matter how the PDF draws or hides them."""

import re
from bisect import bisect_left
from dataclasses import dataclass
from typing import NamedTuple

from PIL import Image, ImageChops

from sci_forms.adopting.boxes import between, holds, middle
from sci_forms.mapping.spec import Box

_CONTRAST = 9  # grey levels; enough for the edge of a pale band
_THICKEST = 2.6
_SHORTEST = 4.5
_TOUCH = 2.5
_MARGIN = 24.0


class Rule(NamedTuple):
    """`at` is a level rule's y or an upright one's x; it runs from `start` to `end`."""

    at: float
    start: float
    end: float

    def spans(self, point: float, slack: float = 0.0) -> bool:
        return self.start - slack <= point <= self.end + slack


@dataclass
class Ruling:
    size: tuple[float, float]
    floors: list[Rule]  # level rules that bound cells, from the top
    walls: list[Rule]  # upright rules, from the left
    lines: list[Rule]  # level rules to write on
    squares: list[Box]  # drawn tick boxes

    def cell(self, x: float, y: float) -> Box:
        """The space between the nearest rules round a point; the page's margins where there is none."""
        left, right = _either_side(self.walls, x, y, self.size[0])
        top, bottom = _either_side(self.floors, y, x, self.size[1])
        return between(left, top, right, bottom)

    def frame(self, cell: Box) -> Box:
        """The cell without regard to boxes that are drawn inside it."""
        reach = max(
            (r.end for r in self.floors if r.at == cell.y and r.spans(middle(cell)[0])), default=cell.right
        )
        walls = (
            w.at for w in self.walls if w.at > cell.right - 1 and w.spans(cell.y + 3) and w.spans(cell.y, 3)
        )
        right = next(walls, max(reach, cell.right))
        # With no wall, the cell starts at the page's margin, which no rule reaches.
        least = (0.95 if self.parts(cell.x, cell.x, middle(cell)[1]) else 0.7) * (right - cell.x)
        floors = (
            r.at
            for r in self.floors
            if r.at > cell.y + 3 and min(r.end, right) - max(r.start, cell.x) > least
        )
        return between(cell.x, cell.y, right, next(floors, max(cell.bottom, self.size[1] - 2 * _MARGIN)))

    def is_closed(self, cell: Box) -> bool:
        """Whether the cell has a rule above it and one below."""
        x, _ = middle(cell)
        return all(any(r.at == y and r.spans(x) for r in self.floors) for y in (cell.y, cell.y + cell.height))

    def parts(self, left: float, right: float, y: float) -> bool:
        """Whether a wall stands between two points of a line."""
        return any(left - 1 < wall.at < right + 1 and wall.spans(y) for wall in self.walls)


def _either_side(rules: list[Rule], at: float, along: float, extent: float) -> tuple[float, float]:
    index = bisect_left(rules, (at,))
    before = next((r.at for r in reversed(rules[:index]) if r.spans(along, 1)), min(_MARGIN, at - 1))
    after = next((r.at for r in rules[index:] if r.spans(along, 1)), max(extent - _MARGIN, at + 1))
    return before, after


def find_rules(drawing: Image.Image, scale: float, size: tuple[float, float], rounds: list[Box]) -> Ruling:
    level = _runs(drawing, scale)
    upright = _runs(drawing.transpose(Image.Transpose.TRANSPOSE), scale)
    squares = _squares(level, upright)
    for box in rounds:
        if (
            6 < box.height < 22
            and 0.7 < box.width / box.height < 2.6
            and not any(holds(box, s) for s in squares)
        ):
            squares.append(box)
    level = [r for r in level if not any(_edges(r, s.y, s.bottom, s.x, s.right) for s in squares)]
    upright = [r for r in upright if not any(_edges(r, s.x, s.right, s.y, s.bottom) for s in squares)]
    for frame in (box for box in rounds if box.width > 60 and box.height > 14):
        level = [_stretched(r, frame.y, frame.bottom, frame.x, frame.right) for r in level]
        upright = [_stretched(r, frame.x, frame.right, frame.y, frame.bottom) for r in upright]
    level, walls = _with_borders(level, [wall for wall in upright if wall.end - wall.start > 7])
    floors, lines = [], []
    for rule in level:
        met = [wall.at for wall in walls if _meets(rule, wall)]
        if met and max(met) - min(met) > 5:
            floors.append(rule)
        elif rule.end - rule.start > 12:
            lines.append(rule)
    return Ruling(size, floors, walls, lines, squares)


def _meets(a: Rule, b: Rule) -> bool:
    return a.spans(b.at, _TOUCH) and b.spans(a.at, _TOUCH)


def _with_borders(level: list[Rule], walls: list[Rule]) -> tuple[list[Rule], list[Rule]]:
    """With the outer border of each table that draws only its inner rules."""
    loose = [
        rule
        for rule in level
        if rule.end - rule.start > 150
        and not any(_meets(rule, w) and not rule.start + 8 < w.at < rule.end - 8 for w in walls)
    ]
    level, sides = list(level), set[Rule]()
    for wall in walls:
        for rule in [rule for rule in loose if _meets(rule, wall)][:1]:
            sides |= {wall._replace(at=round(x)) for x in (rule.start, rule.end)}
            for y in (wall.start, wall.end):
                if not any(abs(other.at - y) < 4 and other.spans(wall.at, _TOUCH) for other in level):
                    level.append(rule._replace(at=round(y)))
    return sorted(level), sorted([*walls, *sides])


def _runs(image: Image.Image, scale: float) -> list[Rule]:
    """Level edges, with the two sides of a stroke joined into one rule, and dashes into one line."""
    width, height = image.size
    change = ImageChops.difference(image.crop((0, 1, width, height)), image.crop((0, 0, width, height - 1)))
    pixels = change.point(lambda grey: int(grey >= _CONTRAST)).tobytes()
    run = re.compile(rb"\x01+(?:\x00{1,%d}\x01+)*" % round(2.1 * scale))
    done: list[list[float]] = []
    growing: list[list[float]] = []  # first row, last row, start, end
    for row in range(height - 1):
        line = pixels[row * width : (row + 1) * width]
        for found in run.finditer(line) if 1 in line else ():
            start, end = found.span()
            if end - start < _SHORTEST * scale or found[0].count(1) < 0.3 * (end - start):
                continue
            done += [edge for edge in growing if row - edge[0] > _THICKEST * scale]
            growing = [edge for edge in growing if row - edge[0] <= _THICKEST * scale]
            met = [edge for edge in growing if start <= edge[3] + scale and end >= edge[2] - scale]
            growing = [edge for edge in growing if edge not in met]
            met.append([row, row, start, end])
            growing.append([min(e[0] for e in met), row, min(e[2] for e in met), max(e[3] for e in met)])
    # Quarters of a point add up exactly, so a cell's edges equal the rules that made it.
    return sorted(
        Rule(round(((first + last) / 2 + 1) / scale * 4) / 4, start / scale, end / scale)
        for first, last, start, end in done + growing
    )


def _squares(level: list[Rule], upright: list[Rule]) -> list[Box]:
    """One edge may be part of a longer rule, where a box touches its cell's border."""
    sides = [rule for rule in upright if rule.end - rule.start < 24]
    squares = []
    for index, top in enumerate(level):
        for foot in level[index + 1 :]:
            if foot.at - top.at > 22:
                break
            short, long = sorted((top, foot), key=lambda rule: rule.end - rule.start)
            if foot.at - top.at < _SHORTEST or short.end - short.start >= 32:
                continue
            is_part = long.start < short.start - 8 and long.end > short.end + 8
            if not is_part and abs(top.start - foot.start) + abs(top.end - foot.end) > 3:
                continue
            slack = 1.8 if is_part else 4  # a box that is only near a border has its own edge
            xs = [
                side.at
                for side in sides
                if short.spans(side.at, 3) and max(abs(side.start - top.at), abs(side.end - foot.at)) < slack
            ]
            if xs and 0.6 < (max(xs) - min(xs)) / (foot.at - top.at) < 2.6:
                squares.append(between(min(xs), top.at, max(xs), foot.at))
                if short is top:
                    break
    return squares


def _stretched(rule: Rule, near: float, far: float, start: float, end: float) -> Rule:
    """A side of a frame with round corners, drawn on to where square ones would be."""
    is_side = min(abs(rule.at - near), abs(rule.at - far)) < 3 and rule.spans((start + end) / 2)
    return Rule(rule.at, min(rule.start, start), max(rule.end, end)) if is_side else rule


def _edges(rule: Rule, near: float, far: float, start: float, end: float) -> bool:
    return near - 1 <= rule.at <= far + 1 and rule.start > start - 3 and rule.end < end + 3
