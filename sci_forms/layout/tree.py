"""The geometry of a tree of cards: in stacks, or side by side under their superior.

Every run of joined lines touches the foot of one card, and the top or side of those who report to it.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from math import inf
from typing import NamedTuple

from sci_forms.layout.marks import Rule
from sci_forms.layout.packing import least_height, packed
from sci_forms.mapping.spec import Box
from sci_forms.selection.content import Card

GAP = 5.0  # between cards
DROP = 6.0  # from a card to the line under it, and from there to the next cards
_INDENT = 8.0
_NARROWEST_CARD = 58.0  # holds a long word, such as "Desmovilización"


@dataclass(eq=False)
class Node:
    card: Card
    under: list["Node"] = field(default_factory=list)
    count: int = 1  # itself and all below it
    is_folded: bool = False  # those under it are drawn elsewhere

    @property
    def shown(self) -> list["Node"]:
        return [] if self.is_folded else self.under

    @property
    def branches(self) -> list["Node"]:
        return [node for node in self.shown if node.card.is_branch]


class Figure(NamedTuple):
    """Its lines and cards start from its own top left."""

    width: float
    height: float
    cards: list[tuple[Node, Box]]
    lines: list[Rule]
    joints: list[float]  # where lines from above meet its top


NOTHING = Figure(0, 0, [], [], [])
_IMPOSSIBLE = Figure(0, inf, [], [], [0])


def together(*parts: tuple[Figure, float, float], lines: Sequence[Rule] = ()) -> Figure:
    """The figures, each at its x and y."""
    cards, rules, joints = [], list(lines), []
    for figure, x, y in parts:
        cards += [(node, Box(box.x + x, box.y + y, box.width, box.height)) for node, box in figure.cards]
        rules += [Rule(line.x1 + x, line.y1 + y, line.x2 + x, line.y2 + y) for line in figure.lines]
        joints += [joint + x for joint in figure.joints if y == 0]
    width = max(x + figure.width for figure, x, _ in parts)
    return Figure(width, max(y + figure.height for figure, _, y in parts), cards, rules, joints)


def hung(row: Figure, stem: float) -> Figure:
    """The row under a level line, to which a stem comes down from the top."""
    ends = [stem, *row.joints]
    lines = [Rule(stem, 0, stem, DROP), Rule(min(ends), DROP, max(ends), DROP)]
    lines += [Rule(joint, DROP, joint, 2 * DROP) for joint in row.joints]
    return together((row, 0, 2 * DROP), lines=[line for line in lines if line[:2] != line[2:4]])


def columns_wanted(node: Node) -> int:
    """One for each of its branches, and one for all others who report to it."""
    branches = len(node.branches)
    return branches + (len(node.shown) > branches) if branches else 1


class Arranger:
    """Arranges nodes in columns of one width. `height_of` measures a card at a width."""

    def __init__(self, pitch: float, height_of: Callable[[Node, float], float]) -> None:
        self.pitch, self.height_of = pitch, height_of
        self._trees: dict[tuple[Node, int], Figure] = {}

    def card(self, node: Node, width: float) -> Figure:
        if width < _NARROWEST_CARD:
            return _IMPOSSIBLE
        height = self.height_of(node, width)
        return Figure(width, height, [(node, Box(0, 0, width, height))], [], [width / 2])

    def stack(self, node: Node, width: float) -> Figure:
        """The card with those under it in a list, one below another."""
        card = self.card(node, width)
        if not node.shown or card is _IMPOSSIBLE:
            return card
        below = self.column(node.shown, width)
        link = Rule(below.joints[0], card.height, below.joints[0], card.height + GAP)
        return together((card, 0, 0), (below, 0, card.height + GAP), lines=[link])

    def column(self, nodes: Sequence[Node], width: float) -> Figure:
        """Peers, one below another, on a line down their left side."""
        if len(nodes) == 1:
            return self.stack(nodes[0], width)
        stacks = [self.stack(node, width - _INDENT) for node in nodes]
        if any(stack.height == inf for stack in stacks):
            return _IMPOSSIBLE
        tops = list(accumulate((stack.height + GAP for stack in stacks[:-1]), initial=0.0))
        spine = _INDENT / 2
        lines = [Rule(spine, top + DROP, _INDENT, top + DROP) for top in tops]
        lines.append(Rule(spine, 0, spine, tops[-1] + DROP))
        parts = ((stack, _INDENT, top) for stack, top in zip(stacks, tops, strict=True))
        return together(*parts, lines=lines)._replace(joints=[spine])

    def tree(self, node: Node, columns: int) -> Figure:
        """The card with those under it spread over at most that many columns."""
        if (node, columns) not in self._trees:
            figure = self.stack(node, self.pitch - GAP) if columns == 1 else self._spread(node, columns)
            self._trees[node, columns] = figure
        return self._trees[node, columns]

    def _spread(self, node: Node, columns: int) -> Figure:
        if not node.shown:
            return self.tree(node, 1)
        row = self.row(node.shown, columns)
        card = self.card(node, min(row.width, 2 * self.pitch - GAP, max(self.pitch - GAP, 140)))
        return together((card, (row.width - card.width) / 2, 0), (hung(row, row.width / 2), 0, card.height))

    def row(self, nodes: Sequence[Node], columns: int) -> Figure:
        """Peers side by side. If they are too many, some share a column: branches only if they must."""
        if not nodes:
            return NOTHING
        branches = [node for node in nodes if node.card.is_branch]
        if len(nodes) <= columns:
            figures = self._widened(nodes, columns)
        elif 0 < len(branches) < columns:
            others = [node for node in nodes if not node.card.is_branch]
            figures = self._sharing(others, columns - len(branches)) + self._widened(branches, len(branches))
        else:
            figures = self._sharing(nodes, columns)
        lefts = accumulate((figure.width + GAP for figure in figures), initial=0.0)
        return together(*((figure, left, 0) for figure, left in zip(figures, lefts, strict=False)))

    def _widened(self, nodes: Sequence[Node], columns: int) -> list[Figure]:
        """Spare columns go first to those with branches, and then to the tallest while that lowers it."""
        spans = dict.fromkeys(nodes, 1)
        for node in nodes:
            spans[node] += min(columns_wanted(node) - 1, columns - sum(spans.values()))
        while spare := columns - sum(spans.values()):
            tallest = max(nodes, key=lambda node: self.tree(node, spans[node]).height)
            height = self.tree(tallest, spans[tallest]).height
            wider = range(spans[tallest] + 1, spans[tallest] + spare + 1)
            span = next((span for span in wider if self.tree(tallest, span).height < height), None)
            if span is None:
                break
            spans[tallest] = span
        return [self.tree(node, spans[node]) for node in nodes]

    def _sharing(self, nodes: Sequence[Node], columns: int) -> list[Figure]:
        width = self.pitch - GAP
        heights = [self.stack(node, width - _INDENT).height + GAP for node in nodes]
        if inf in heights:
            return [_IMPOSSIBLE]
        groups = packed(heights, least_height(heights, columns))
        return [self.column(nodes[group.start : group.stop], width) for group in groups]
