"""A chart in parts that each fit a page: the command first, then each subtree that had no room there."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from math import ceil
from typing import NamedTuple

from sci_forms.layout.marks import Rule
from sci_forms.layout.packing import packed
from sci_forms.layout.tree import DROP, GAP, NOTHING, Arranger, Figure, Node, columns_wanted, hung, together
from sci_forms.mapping.spec import Box

SIZES = (9.0, 8.0)
_NARROWEST_PITCH = 10.5  # times the size: a name in two lines
_WIDEST_PITCH = 165.0
_BETWEEN_PARTS = 12.0
_CLEARANCE = 8.0  # so that a line does not seem to start from another section's last card
_DEEPEST = 6  # levels in one part

Measure = Callable[[float, Node, float], float]  # a card's height, from the size, itself and its width


@dataclass(eq=False)
class Part:
    """`top` is the command, or names again a post that has its box in another part."""

    top: Node
    staff: list[Node] = field(default_factory=list)
    stands_for: Node | None = None
    size: float = SIZES[0]
    figure: Figure = NOTHING


class _Plan(NamedTuple):
    columns: int
    is_dropped: bool  # the first section's branches go below the other sections, across the whole page
    widest: float = _WIDEST_PITCH


def split(whole: Part, area: Box, measure: Measure) -> list[Part] | None:
    """None if some card is too large for the area."""
    parts: list[Part] = []
    waiting = deque([whole])
    while waiting:
        part = waiting.popleft()
        fitter = _Fitter(part, area, measure)
        left_over = fitter.fit()
        if left_over is None:
            return None
        parts.append(part)
        detached = [
            (node, node.under) for node, _ in part.figure.cards if node.is_folded and node is not part.top
        ]
        for node, under in [(part.top, left_over)] * bool(left_over) + detached:
            waiting.append(Part(Node(node.card._replace(under=()), list(under)), stands_for=node))
    return parts


class Spot(NamedTuple):
    part: Part
    x: float
    y: float


def on_pages(parts: list[Part], area: Box, measure: Measure) -> list[list[Spot]]:
    """One part under another. Small ones stand side by side if that saves a page."""
    apart = _stacked([[(part, 0.0)] for part in parts], area)
    if len(apart) == 1:
        return apart
    most = _most(area.width, SIZES[-1])
    shelves = [[(parts[0], 0.0)]]
    for group in packed([len(part.top.shown) or most for part in parts[1:]], most - 1):
        shelves += _side_by_side(parts[1:][group.start : group.stop], area, measure)
    return min(apart, _stacked(shelves, area), key=len)


def _side_by_side(parts: list[Part], area: Box, measure: Measure) -> list[list[tuple[Part, float]]]:
    """One shelf, with each part's width by its number of cards; or a shelf for each, if they do not fit."""
    room = area.width - _BETWEEN_PARTS * (len(parts) - 1)
    total = sum(len(part.top.under) for part in parts)
    shelf, x = [], 0.0
    for part in parts:
        narrow, width = replace(part), room * len(part.top.under) / total
        if part.top.is_folded or not _Fitter(narrow, area._replace(width=width), measure, SIZES[-1:]).fits():
            return [[(part, 0.0)] for part in parts]
        shelf.append((narrow, x))
        x += width + _BETWEEN_PARTS
    return [shelf]


def _stacked(shelves: list[list[tuple[Part, float]]], area: Box) -> list[list[Spot]]:
    pages: list[list[Spot]] = [[]]
    y = area.y
    for shelf in shelves:
        height = max(part.figure.height for part, _ in shelf)
        if y + height > area.bottom + 1e-6:
            pages.append([])
            y = area.y
        pages[-1] += [Spot(part, area.x + x, y) for part, x in shelf]
        y += height + _BETWEEN_PARTS
    return pages


def _most(width: float, size: float) -> int:
    """Columns in that width."""
    return int((width + GAP) / (_NARROWEST_PITCH * size))


class _Fitter:
    def __init__(self, part: Part, area: Box, measure: Measure, sizes: Sequence[float] = SIZES) -> None:
        self.part, self.area, self.measure, self.sizes = part, area, measure, sizes
        self.line = part.top.under

    def fit(self) -> list[Node] | None:
        """Folds no more than it must. Returns those directly under the top who still had no room."""
        self._fold_the_deepest()
        if self.fits():
            return []
        groups = self._foldable()
        folded = []
        left_over: list[Node] | None = []
        for group in groups:
            _fold(group, True)
            folded.append(group)
            if self.fits():
                break
        else:
            left_over = self._shorten()
        for group in folded[::-1] if left_over is not None else ():
            _fold(group, False)
            if not self.fits():
                _fold(group, True)
        return left_over

    def _fold_the_deepest(self) -> None:
        level = [*self.part.staff, *self.line]
        for depth in range(1, _DEEPEST + 1):
            for node in level:
                node.is_folded = depth == _DEEPEST and bool(node.under)
            level = [below for node in level for below in node.under]

    def _foldable(self) -> list[list[Node]]:
        """All branches at once, so that they look alike; then the largest; last, a section with branches."""
        tops = [node for node in (*self.line, *self.part.staff) if node.under]
        branches = [branch for node in tops for branch in node.branches if branch.under]
        tops.sort(key=lambda node: (bool(node.branches), -node.count))
        return [branches] * bool(branches) + [[node] for node in tops]

    def _shorten(self) -> list[Node] | None:
        """Keeps as many as fit, sections before staff. The top then refers to the others."""
        line, staff = self.line, self.part.staff
        self.part.top.is_folded = True
        least = 1 if self.part.stands_for else 0

        def keeps(count: int) -> bool:
            self.line, self.part.staff = line[:count], staff[: max(count - len(line), 0)]
            return self.fits()

        low, high = least, len(line) + len(staff) - 1
        while low < high:
            middle = ceil((low + high) / 2)
            low, high = (middle, high) if keeps(middle) else (low, middle - 1)
        return [*line, *staff][low:] if low <= high and keeps(low) else None

    def fits(self) -> bool:
        """If it does, the part has its figure."""
        for plans in (self._usual_plans, self._last_resort):
            for size in self.sizes:
                for plan in dict.fromkeys(plans(size)):
                    figure = self._figure(plan, size)
                    if figure.height <= self.area.height:
                        self.part.figure, self.part.size = figure, size
                        return True
        return False

    def _usual_plans(self, size: float) -> Iterator[_Plan]:
        most = max(_most(self.area.width, size), 1)
        wanted = max(sum(map(columns_wanted, self.line)), 1)
        can_drop = 1 < len(self.line) <= most and bool(self.line[0].branches)
        if wanted <= most or not can_drop:
            yield from (_Plan(min(wanted, most), False), _Plan(most, False))
        if can_drop:
            wanted = max(len(self.line), columns_wanted(self.line[0]))
            yield from (_Plan(min(wanted, most), True), _Plan(most, True))

    def _last_resort(self, size: float) -> Iterator[_Plan]:
        """One card as wide as the page, for a unit with a great many resources."""
        if len(self.line) + len(self.part.staff) <= 1:
            yield _Plan(1, False, self.area.width + GAP)

    def _figure(self, plan: _Plan, size: float) -> Figure:
        width, middle = self.area.width, self.area.width / 2
        arranger = Arranger(min((width + GAP) / plan.columns, plan.widest), partial(self.measure, size))
        columns = int((width + GAP) / arranger.pitch + 1e-6)
        top = arranger.card(self.part.top, width if plan.widest > _WIDEST_PITCH else self._top_width())
        parts, y = [(top, middle - top.width / 2, 0.0)], top.height
        line, lines = self.line, []
        if self.part.staff and not _most(middle - DROP, size):
            line = [*line, *self.part.staff]
        elif self.part.staff:
            parts.append((self._staff(size), 0, y))
            y += parts[-1][0].height
            lines += [Rule(middle, top.height + DROP, middle, y)] * bool(line)
        if plan.is_dropped:
            parts.append((self._dropped(line, arranger, columns), 0, y))
        elif line:
            parts.append((hung(self._centred(arranger.row(line, columns)), middle), 0, y))
        return together(*parts, lines=lines)

    def _top_width(self) -> float:
        return min(self.area.width, _WIDEST_PITCH * max(len(self.part.top.card.under), 1))

    def _centred(self, row: Figure) -> Figure:
        return together((row, (self.area.width - row.width) / 2, 0))

    def _staff(self, size: float) -> Figure:
        """On both sides of the stem, divided so that they take the least height."""
        staff, middle = self.part.staff, self.area.width / 2
        half = middle - DROP
        wanted = ceil(sum(max(len(node.shown), 1) for node in staff) / 2)
        columns = min(wanted, _most(half, size))
        arranger = Arranger(min((half + GAP) / columns, _WIDEST_PITCH), partial(self.measure, size))

        def divided_at(count: int) -> Figure:
            left, right = arranger.row(staff[:count], columns), arranger.row(staff[count:], columns)
            return together((left, half - left.width, 0), (right, middle + DROP, 0))

        even = ceil(len(staff) / 2)
        near = [count for count in (even, even + 1, even - 1) if 0 < count <= len(staff)]
        return hung(min(map(divided_at, near), key=lambda figure: figure.height), middle)

    def _dropped(self, line: Sequence[Node], arranger: Arranger, columns: int) -> Figure:
        first = arranger.card(line[0], arranger.pitch - GAP)
        others = arranger.row(line[1:], columns - 1)
        sections = self._centred(together((first, 0, 0), (others, arranger.pitch, 0)))
        stem = sections.joints[0]
        below = hung(self._centred(arranger.row(line[0].shown, columns)), stem)
        y = sections.height + _CLEARANCE
        whole = together((sections, 0, 0), (below, 0, y), lines=[Rule(stem, first.height, stem, y)])
        return hung(whole, self.area.width / 2)


def _fold(nodes: list[Node], is_folded: bool) -> None:
    for node in nodes:
        node.is_folded = is_folded
