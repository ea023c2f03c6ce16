"""A page's rules, and the cells that they make."""

from bisect import bisect_left
from dataclasses import dataclass, field
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import between, middle
from sci_forms.adopting.see.glyphs import Size
from sci_forms.mapping.spec import Box


class Rule(NamedTuple):
    """`at` is a level rule's y or an upright one's x; it runs from `start` to `end`."""

    at: float
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    def spans(self, point: float, slack: float = 0.0) -> bool:
        return self.start - slack <= point <= self.end + slack

    def meets(self, crossing: "Rule") -> bool:
        return self.spans(crossing.at, th.TOUCH) and crossing.spans(self.at, th.TOUCH)

    def lying(self) -> Box:
        return Box(self.start, self.at, self.length, 0)

    def standing(self) -> Box:
        return Box(self.at, self.start, 0, self.length)


@dataclass
class Ruling:
    size: Size
    floors: list[Rule] = field(default_factory=list)  # level rules that bound cells, from the top
    walls: list[Rule] = field(default_factory=list)  # upright rules, from the left
    lines: list[Rule] = field(default_factory=list)  # level rules to write on
    squares: list[Box] = field(default_factory=list)  # drawn tick boxes

    def cell(self, x: float, y: float) -> Box:
        """The space between the nearest rules round a point; the page's margins where there is none."""
        left, right = _either_side(self.walls, x, y, self.size[0])
        top, bottom = _either_side(self.floors, y, x, self.size[1])
        return between(left, top, right, bottom)

    def cell_of(self, box: Box) -> Box:
        return self.cell(*middle(box))

    def is_closed(self, cell: Box) -> bool:
        """Whether the cell has a rule above it and one below."""
        x, _ = middle(cell)
        return all(any(r.at == y and r.spans(x) for r in self.floors) for y in (cell.y, cell.y + cell.height))

    def is_walled(self, cell: Box) -> bool:
        """Whether the cell has a rule at its left, which the gap between two frames lacks."""
        return self.parts(cell.x, cell.x, middle(cell)[1])

    def is_boxed(self, cell: Box) -> bool:
        return self.is_closed(cell) and self.is_walled(cell)

    def parts(self, left: float, right: float, y: float) -> bool:
        """Whether a wall stands between two points of a line."""
        return any(left - th.CLEAR < wall.at < right + th.CLEAR and wall.spans(y) for wall in self.walls)

    def cells(self) -> list[Box]:
        """Every cell with rules on all sides, in reading order."""
        inside = 2 * th.STEP
        corners = {
            (wall.at, floor.at)
            for floor in self.floors
            for wall in self.walls
            if floor.spans(wall.at + inside) and wall.spans(floor.at + inside - th.CLEAR)
        }
        cells = {self.cell(x + th.STEP, y + th.STEP) for x, y in corners}
        whole = (c for c in cells if self.is_closed(c) and self.parts(c.right, c.right, middle(c)[1]))
        return sorted(whole, key=lambda cell: (cell.y, cell.x))

    def frame(self, cell: Box) -> Box:
        """The cell without regard to boxes that are drawn inside it."""
        x, _ = middle(cell)
        reach = max((rule.end for rule in self.floors if rule.at == cell.y and rule.spans(x)), default=0)
        hanging = (w for w in self.walls if w.spans(cell.y + th.STEP) and w.spans(cell.y, th.STEP))
        right = next((w.at for w in hanging if w.at > cell.right - th.CLEAR), max(reach, cell.right))
        # With no wall, the cell starts at the page's margin, which no rule reaches.
        least = th.FRAME_RULE_SHARE[self.is_walled(cell)] * (right - cell.x)
        closing = (r for r in self.floors if min(r.end, right) - max(r.start, cell.x) > least)
        foot = max(cell.bottom, self.size[1] - 2 * th.MARGIN)
        return between(cell.x, cell.y, right, next((r.at for r in closing if r.at > cell.y + th.STEP), foot))


def _either_side(rules: list[Rule], at: float, along: float, extent: float) -> tuple[float, float]:
    index = bisect_left(rules, (at,))
    before = (rule.at for rule in reversed(rules[:index]) if rule.spans(along, th.CLEAR))
    after = (rule.at for rule in rules[index:] if rule.spans(along, th.CLEAR))
    return next(before, min(th.MARGIN, at - th.CLEAR)), next(after, max(extent - th.MARGIN, at + th.CLEAR))
