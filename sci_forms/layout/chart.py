"""The organisation chart: command on top, staff beside its stem, and a lane for each section.

A section that is too long for its lane takes further lanes, and lanes that are too many take further pages.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from sci_forms.layout.marks import BLACK, GREY, NAVY, TINT, Frame, Mark, Rule, Words
from sci_forms.layout.wrap import BASELINE, LEADING, Metrics, wrap
from sci_forms.mapping.spec import Box
from sci_forms.selection.content import Card, OrgChart

_MARGIN, _GAP, _PAD, _INDENT = 8.0, 5.0, 3.0, 9.0
_NARROWEST_LANE, _WIDEST_LANE, _DEEPEST_INDENT = 118.0, 175.0, 4
SMALLEST_BOX = (150.0, 150.0)


class _Tile(NamedTuple):
    """A card wrapped to its width."""

    depth: int
    lines: list[tuple[str, bool]]
    is_echo: bool = False  # names a superior again at the head of a further lane


def outline(chart: OrgChart) -> str:
    """The chart as an indented list, for a box too small to draw it in."""
    cards = [(0, card) for card in chart.command] + [
        pair for top in chart.staff + chart.sections for pair in _walk(top, 1)
    ]
    return "\n".join(
        f"{'    ' * depth}• {card.title}: {' · '.join(card.text.splitlines())}" for depth, card in cards
    )


def _walk(card: Card, depth: int = 0) -> Iterator[tuple[int, Card]]:
    yield depth, card
    for child in card.under:
        yield from _walk(child, depth + 1)


def draw_chart(
    chart: OrgChart, box: Box, metrics: Metrics, min_size: float, continued: str
) -> list[list[Mark]]:
    """The marks of each page, in the largest type that needs the fewest pages, then the fewest lanes."""
    area = box.inset(_MARGIN, _MARGIN)
    most = max(int(area.width / _NARROWEST_LANE), 1)
    counts = range(min(max(len(chart.sections), 1), most), most + 1)
    best: list[list[Mark]] = []
    least = (math.inf, True, math.inf)
    for size in sorted({9, 8, min(max(min_size, 6), 8)}, reverse=True):
        for per_page in counts:
            drawing = _Chart(area, metrics, size, per_page, continued)
            pages = drawing.pages(chart)
            cost = (len(pages), size < 8, drawing.echoes)  # the smallest type is worth a page, not a lane
            if cost < least:
                best, least = pages, cost
            if least == (1, False, 0):
                return best
    return best


class _Chart:
    def __init__(self, area: Box, metrics: Metrics, size: float, per_page: int, continued: str) -> None:
        self.area, self.metrics, self.size, self.per_page, self.continued = (
            area,
            metrics,
            size,
            per_page,
            continued,
        )
        self.width = min((area.width + 2 * _GAP) / per_page - 2 * _GAP, _WIDEST_LANE)
        self.middle = area.x + area.width / 2
        self.echoes = 0
        self.tile = cache(self._tile)

    def pages(self, chart: OrgChart) -> list[list[Mark]]:
        sections = list(chart.sections)
        # What does not leave the sections most of the page moves from the head into a lane of its own.
        head, top = self.head(chart.command, chart.staff)
        if top - self.area.y > self.area.height * 0.5:
            sections = [*sections, *chart.staff]
            head, top = self.head(chart.command, ())
        echo = (Card(chart.command[0].title[:60], self.continued),)
        if top - self.area.y > self.area.height * 0.5:
            sections = [*chart.command, *sections]
            head, top = self.head((echo[0]._replace(text=""),), ())
        later_head, later_top = self.head(echo, ())
        lanes: list[list[_Tile]] = []
        for section in sections:
            self.add_lanes(section, lanes, self.area.bottom - top, self.area.bottom - later_top)
        if not lanes:  # the stem ends at the last of the staff
            stem = head.pop()
            arms = [mark.y1 for mark in head if isinstance(mark, Rule)]
            head += [stem._replace(y2=max(arms))] if arms and isinstance(stem, Rule) else []
        pages = [head + self.row(lanes[: self.per_page], top)]
        for first in range(self.per_page, len(lanes), self.per_page):
            pages.append(later_head + self.row(lanes[first : first + self.per_page], later_top))
        return pages

    def _tile(self, card: Card, depth: int, width: float) -> _Tile:
        width -= 2 * _PAD + _INDENT * min(depth, _DEEPEST_INDENT)
        title = [(line.text, True) for line in wrap(card.title, self.metrics.bold, self.size, width)]
        return _Tile(
            depth,
            title + [(line.text, False) for line in wrap(card.text, self.metrics.regular, self.size, width)],
        )

    def height(self, tile: _Tile) -> float:
        return max(len(tile.lines), 1) * self.size * LEADING + 2 * _PAD

    def draw(self, tile: _Tile, box: Box) -> list[Mark]:
        marks: list[Mark] = [
            Frame(box, GREY if tile.is_echo else NAVY, None if tile.depth or tile.is_echo else TINT)
        ]
        for number, (text, bold) in enumerate(tile.lines):
            x = box.x + (box.width - self.metrics.face(bold).of(text) * self.size) / 2
            y = box.y + _PAD + self.size * (number * LEADING + BASELINE)
            marks.append(
                Words(x, y, self.size, text, bold, GREY if tile.is_echo else NAVY if bold else BLACK)
            )
        return marks

    def head(self, command: Sequence[Card], staff: Sequence[Card]) -> tuple[list[Mark], float]:
        """The command and its staff, and the y at which the lanes start."""
        across = min(len(command), max(int(self.area.width / _NARROWEST_LANE), 1))
        width = min(self.area.width / across, _WIDEST_LANE)
        marks: list[Mark] = []
        y = self.area.y
        for first in range(0, len(command), across):
            tiles = [self.tile(card, 0, width) for card in command[first : first + across]]
            height = max(map(self.height, tiles))
            for i, tile in enumerate(tiles):
                marks += self.draw(tile, Box(self.middle + (i - len(tiles) / 2) * width, y, width, height))
            y += height
        stem = y
        longest = max(
            (self.metrics.regular.of(line) for card in staff for line in card.text.splitlines()), default=0
        )
        width = min(self.area.width / 2 - 14, max(longest * self.size + 4 * _PAD, _WIDEST_LANE))
        for first in range(0, len(staff), 2):
            y += _GAP
            tiles = [self.tile(card, 0, width)._replace(depth=1) for card in staff[first : first + 2]]
            height = max(map(self.height, tiles))
            for side, tile in zip((-1, 1), tiles, strict=False):
                marks += self.draw(
                    tile, Box(self.middle + (14 if side > 0 else -14 - width), y, width, height)
                )
                marks.append(Rule(self.middle, y + height / 2, self.middle + 14 * side, y + height / 2))
            y += height
        marks.append(Rule(self.middle, stem, self.middle, y + 2 * _GAP))
        return marks, y + 4 * _GAP

    def add_lanes(
        self, section: Card, lanes: list[list[_Tile]], first_height: float, later_height: float
    ) -> None:
        def room() -> float:
            height = first_height if len(lanes) <= self.per_page else later_height
            return height - sum(self.height(tile) + _GAP for tile in lanes[-1])

        def open_lane() -> None:
            self.echoes += 1
            lanes.append([])
            # The nearest superior's name is enough to tie the lane to the one before.
            title = " › ".join(card.title for card in path[-2:])
            echo = self.tile(Card(title, ""), 0, self.width).lines[:3]
            lanes[-1].append(_Tile(0, [*echo, (self.continued, False)], is_echo=True))

        lanes.append([])
        path: list[Card] = []
        lifted = 0  # levels of the path that the lane's echo stands for
        for depth, card in _walk(section):
            del path[depth:]
            whole = sum(self.height(self.tile(c, d, self.width)) + _GAP for d, c in _walk(card, depth))
            keeps_together = len(lanes[-1]) > 1 and room() < whole <= first_height - 5 * self.size * LEADING
            own = self.height(self.tile(card, depth, self.width))
            if depth and (keeps_together or own > room() or depth <= lifted):
                open_lane()
                lifted = depth - 1
            tile = self.tile(card, depth - lifted, self.width)
            while self.height(tile) > room() and len(tile.lines) > 1:
                count = max(int((room() - 2 * _PAD) / (self.size * LEADING)), 1)
                lanes[-1].append(tile._replace(lines=tile.lines[:count]))
                tile = tile._replace(lines=tile.lines[count:])
                lanes.append([])
            lanes[-1].append(tile)
            path.append(card)

    def row(self, lanes: list[list[_Tile]], top: float) -> list[Mark]:
        if not lanes:
            return []
        pitch = min((self.area.width + 2 * _GAP) / len(lanes), self.width + 4 * _GAP)
        centres = [self.middle + (i - (len(lanes) - 1) / 2) * pitch for i in range(len(lanes))]
        bus = top - 2 * _GAP
        marks: list[Mark] = [Rule(centres[0], bus, centres[-1], bus)]
        for centre, lane in zip(centres, lanes, strict=True):
            marks.append(Rule(centre, bus, centre, top))
            y = top
            above: dict[int, Box] = {}
            for tile in lane:
                shift = _INDENT * min(tile.depth, _DEEPEST_INDENT)
                box = above[tile.depth] = Box(
                    centre - self.width / 2 + shift, y, self.width - shift, self.height(tile)
                )
                marks += self.draw(tile, box)
                if parent := above.get(min(tile.depth, _DEEPEST_INDENT) - 1):
                    x, joint = parent.x + _INDENT / 2, y + min(box.height / 2, 9)
                    marks += [Rule(x, parent.bottom, x, joint), Rule(x, joint, box.x, joint)]
                y += box.height + _GAP
        return marks
