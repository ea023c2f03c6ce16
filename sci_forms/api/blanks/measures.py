"""What a page of a blank offers to a person who draws on it: rules, free boxes, and where it has print."""

import io
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from PIL import Image, ImageDraw

from sci_forms.adopting.measuring import PageRules, page_rules, unused_boxes
from sci_forms.adopting.see.ruling import Rule
from sci_forms.api.pages import PDFIUM, draw
from sci_forms.mapping.form import Form
from sci_forms.mapping.spec import Box, Tick

_PIXELS_PER_POINT = 1.5
_CLEAR_OF_RULES = 2.0  # points; a rule on a scan strays this far from where it was found
_CLEAR_OF_DOTS = 0.25  # of a row's height; a dotted line to write on lies above its rule
_INK_GREY = 140
_PRINTED_SHARE = 0.004  # of a cell's pixels; a short word has more, and a scan's grain has fewer
_SAME_RULE = 3.0  # points between the strokes of a double rule, or the pieces of a crooked one
_LARGEST_SQUARE = 30.0  # a checklist may have a small cell in the place of a tick box
_CROSSING_SHARE = 0.5


class Measures(NamedTuple):
    rules: PageRules
    rooms: list[Box]  # to write in
    squares: list[Box]  # to tick
    picture: Image.Image  # without the rules
    scale: float

    def levels_in(self, box: Box) -> list[float]:
        """The y of each rule that runs across the box, with those on its edges."""
        return _crossing(self.rules.level, box.x, box.right, box.y, box.bottom)

    def uprights_in(self, box: Box) -> list[float]:
        return _crossing(self.rules.upright, box.y, box.bottom, box.x, box.right)

    def breaks_in(self, box: Box) -> list[float]:
        """The x of each gap in its first line, for a table that is typed as `______  ____  ______`."""
        at = next((level for level in self.levels_in(box) if level > box.y + _SAME_RULE), None)
        on_it = (r for r in _joined(self.rules.level) if at and abs(r.at - at) < _SAME_RULE)
        dashes = sorted((r.start, r.end) for r in on_it if r.end > box.x and r.start < box.right)
        return [(end + start) / 2 for (_, end), (start, _) in pairwise(dashes) if start - end > _SAME_RULE]

    def has_print(self, cell: Box) -> bool:
        inner = cell.inset(_CLEAR_OF_RULES, cell.height * _CLEAR_OF_DOTS)
        left, top, right, bottom = (round(n * self.scale) for n in (*inner[:2], inner.right, inner.bottom))
        if right <= left or bottom <= top:
            return False
        greys = self.picture.crop((left, top, right, bottom)).histogram()
        return sum(greys[:_INK_GREY]) > _PRINTED_SHARE * sum(greys)


def measures_of(form: Form, page: int) -> Measures:
    with PDFIUM:
        return _measures(form.blank, page, form.page_sizes[page][0])


@lru_cache(maxsize=8)
def _measures(pdf: bytes, page: int, width: float) -> Measures:
    rules, unused = page_rules(pdf, page), unused_boxes(pdf, page)
    rooms = [block.box for block in unused if block.box and not isinstance(block, Tick)]
    picture = Image.open(io.BytesIO(draw(pdf, page - 1, round(width * _PIXELS_PER_POINT)))).convert("L")
    _rub_out(picture, rules, picture.width / width)
    squares = [*rules.squares, *(room for room in rooms if max(room.width, room.height) < _LARGEST_SQUARE)]
    return Measures(rules, rooms, squares, picture, picture.width / width)


def _rub_out(picture: Image.Image, rules: PageRules, scale: float) -> None:
    pen = ImageDraw.Draw(picture)
    for line in (*map(Rule.lying, rules.level), *map(Rule.standing, rules.upright)):
        band = line.inset(-_CLEAR_OF_RULES, -_CLEAR_OF_RULES)
        pen.rectangle([edge * scale for edge in (band.x, band.y, band.right, band.bottom)], fill="white")


def _crossing(rules: Sequence[Rule], start: float, end: float, first: float, last: float) -> list[float]:
    """Where rules between `first` and `last` cover most of the way from `start` to `end`."""
    clipped = (Rule(rule.at, max(rule.start, start), min(rule.end, end)) for rule in rules)
    groups: list[list[Rule]] = []
    for rule in sorted(_joined([rule for rule in clipped if rule.length > 0])):
        if groups and rule.at - groups[-1][0].at < _SAME_RULE:
            groups[-1].append(rule)
        else:
            groups.append([rule])
    long = (group for group in groups if sum(r.length for r in group) > _CROSSING_SHARE * (end - start))
    return [round(at, 1) for at in map(_middle, long) if first - _SAME_RULE < at < last + _SAME_RULE]


def _joined(pieces: list[Rule]) -> list[Rule]:
    """A crooked rule comes as a stair of pieces, each of which starts where the one before ends."""
    stairs: list[list[Rule]] = []
    for piece in sorted(pieces, key=lambda piece: piece.start):
        meeting = (
            s for s in stairs if max(abs(s[-1].end - piece.start), abs(s[-1].at - piece.at)) < _SAME_RULE
        )
        if stair := next(meeting, None):
            stair.append(piece)
        else:
            stairs.append([piece])
    return [Rule(_middle(stair), stair[0].start, stair[-1].end) for stair in stairs]


def _middle(rules: list[Rule]) -> float:
    return sum(rule.at * rule.length for rule in rules) / sum(rule.length for rule in rules)
