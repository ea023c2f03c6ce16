"""The organisation chart: one box for each post, and a line only from a post to those who report to it.

What outgrows the page continues in further parts, with a reference at both ends.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from math import ceil
from typing import NamedTuple

from sci_forms.layout.chart_parts import Part, Spot, on_pages, split
from sci_forms.layout.marks import BLACK, GREY, NAVY, TINT, WHITE, Colour, Frame, Mark, Words
from sci_forms.layout.tree import Node, together
from sci_forms.layout.wrap import BASELINE, LEADING, Metrics, wrap
from sci_forms.mapping.spec import Box
from sci_forms.selection.content import Card, OrgChart

SMALLEST_BOX = (150.0, 150.0)
_MARGIN, _PAD = 6.0, 2.5
_NARROWEST_COMMANDER = 100.0
_LONGEST_ECHO = 80  # characters; the post's own box has all of them


class Reference(NamedTuple):
    """Room in a card for the number of another of the chart's pages."""

    wording: str
    box: Box
    size: float
    other: int


class ChartPage(NamedTuple):
    marks: list[Mark]
    references: list[Reference]


def outline(chart: OrgChart) -> str:
    """The chart as an indented list, for a box too small to draw it in."""
    cards = [(0, card) for card in chart.command] + list(_walk(chart.staff + chart.sections, 1))
    return "\n".join(
        f"{'    ' * depth}• {card.title}: {' · '.join(card.text.splitlines())}" for depth, card in cards
    )


def _walk(cards: Sequence[Card], depth: int) -> Iterator[tuple[int, Card]]:
    waiting = [(depth, card) for card in reversed(cards)]
    while waiting:
        depth, card = waiting.pop()
        yield depth, card
        waiting += [(depth + 1, below) for below in reversed(card.under)]


def _nodes(cards: Sequence[Card]) -> list[Node]:
    nodes: dict[int, Node] = {}
    for _, card in reversed(list(_walk(cards, 0))):
        under = [nodes[id(below)] for below in card.under]
        nodes[id(card)] = Node(card, under, 1 + sum(node.count for node in under))
    return [nodes[id(card)] for card in cards]


def draw_chart(
    chart: OrgChart, box: Box, metrics: Metrics, samples: dict[str, str]
) -> list[ChartPage] | None:
    """None if it cannot be drawn in the box. `samples` has the longest that each reference can be."""
    if box.width < SMALLEST_BOX[0] or box.height < SMALLEST_BOX[1]:
        return None
    area = box.inset(_MARGIN, _MARGIN)
    # Several commanders are one superior: their cards stand in one frame, from which the lines start.
    command = chart.command[0] if len(chart.command) == 1 else Card(chart.heading, "", chart.command)
    whole = Part(Node(command, _nodes(chart.sections)), _nodes(chart.staff))
    pen = _Pen(metrics, samples, whole)
    parts = split(whole, area, pen.height)
    return pen.pages(on_pages(parts, area, pen.height)) if parts else None


class _Pen:
    def __init__(self, metrics: Metrics, samples: dict[str, str], whole: Part) -> None:
        self.metrics, self.samples, self.command = metrics, samples, whole.top
        self.sections = set(whole.top.under)
        self.posts = {whole.top}
        waiting = [*whole.top.under, *whole.staff]
        while waiting:
            self.posts.add(node := waiting.pop())
            waiting += node.under
        self.lines = cache(self._lines)

    def _lines(self, text: str, bold: bool, size: float, width: float) -> list[str]:
        """An agency and a telephone that do not fit on one line get a line each."""
        widths, room = self.metrics.face(bold), width - 2 * _PAD
        lines = (
            line if widths.of(line) * size <= room else line.replace(" · ", "\n") for line in text.split("\n")
        )
        return [line.text for line in wrap("\n".join(lines), widths, size, room)]

    def _wording(self, node: Node) -> Card:
        if node in self.posts:
            return node.card
        return Card(node.card.title[:_LONGEST_ECHO], "")

    def _references(self, node: Node) -> list[str]:
        return ["continued"] * (node not in self.posts) + ["see"] * node.is_folded

    def _text_height(self, card: Card, size: float, width: float) -> float:
        count = len(self.lines(card.title, True, size, width)) + len(
            self.lines(card.text, False, size, width)
        )
        return count * size * LEADING

    def _reference_height(self, wording: str, size: float, width: float) -> float:
        return len(self.lines(self.samples[wording], True, size, width)) * size * LEADING

    def _commanders(self, node: Node, size: float, width: float) -> list[tuple[Card, Box]]:
        """The cards inside a unified command's frame, from under its heading."""
        cards = node.card.under if node is self.command else ()
        rows = ceil(len(cards) / max(int(width / _NARROWEST_COMMANDER), 1))
        placed: list[tuple[Card, Box]] = []
        y = 0.0
        for number in range(rows):
            across = ceil(len(cards) / rows)
            row = cards[number * across : (number + 1) * across]
            share = (width - _PAD) / max(len(row), 1)
            height = max((self._text_height(card, size, share - _PAD) for card in row), default=0) + 2 * _PAD
            placed += [(card, Box(_PAD + i * share, y, share - _PAD, height)) for i, card in enumerate(row)]
            y += height + _PAD
        return placed

    def height(self, size: float, node: Node, width: float) -> float:
        inside = max((box.bottom for _, box in self._commanders(node, size, width)), default=0)
        references = sum(self._reference_height(wording, size, width) for wording in self._references(node))
        own = self._text_height(self._wording(node), size, width)
        return max(own + inside + references, size * LEADING) + 2 * _PAD

    def pages(self, pages: list[list[Spot]]) -> list[ChartPage]:
        others: dict[tuple[Node, str], int] = {}
        parts = [(number, spot.part) for number, page in enumerate(pages) for spot in page]
        homes = {node: number for number, part in parts for node, _ in part.figure.cards}
        for _, part in parts:
            if part.stands_for:
                others[part.stands_for, "see"] = homes[part.top]
                others[part.top, "continued"] = homes[part.stands_for]
        drawn = [ChartPage([], []) for _ in pages]
        for page, placed in zip(drawn, pages, strict=True):
            for part, x, y in placed:
                figure = together((part.figure, x, y))
                page.marks.extend(figure.lines)
                for node, box in figure.cards:
                    self._draw(page, node, box, part.size, others)
        return drawn

    def _draw(
        self, page: ChartPage, node: Node, box: Box, size: float, others: dict[tuple[Node, str], int]
    ) -> None:
        is_chief = node is self.command or node in self.sections or node.card.is_branch
        is_post = node in self.posts
        page.marks.append(Frame(box, NAVY if is_post else GREY, TINT if is_chief and is_post else None))
        y = self._write(page.marks, self._wording(node), box, size, NAVY if is_post else GREY)
        top = y
        for card, inner in self._commanders(node, size, box.width):
            inner = inner._replace(x=box.x + inner.x, y=top + inner.y)
            page.marks.append(Frame(inner, NAVY, WHITE, 0.4))
            self._write(page.marks, card, inner, size, NAVY)
            y = inner.bottom
        for wording in self._references(node):
            height = self._reference_height(wording, size, box.width)
            room = Box(box.x + _PAD, y, box.width - 2 * _PAD, height)
            page.references.append(Reference(wording, room, size, others[node, wording]))
            y += height

    def _write(self, marks: list[Mark], card: Card, box: Box, size: float, colour: Colour) -> float:
        """Returns the y under the last line."""
        y = box.y + _PAD
        for text, bold in ((card.title, True), (card.text, False)):
            for line in self.lines(text, bold, size, box.width):
                x = box.x + (box.width - self.metrics.face(bold).of(line) * size) / 2
                marks.append(Words(x, y + size * BASELINE, size, line, bold, colour if bold else BLACK))
                y += size * LEADING
        return y
