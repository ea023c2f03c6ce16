"""Finds the rules in a scan's picture, which is grainy, unevenly lit and a little crooked."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from PIL import Image, ImageChops, ImageFilter

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import area, between, middle
from sci_forms.adopting.see.drawn_rules import ruling_of, runs_in, strokes_of
from sci_forms.adopting.see.ink import Ink
from sci_forms.adopting.see.ruling import Rule, Ruling
from sci_forms.mapping.spec import Box

_INK = 255


class Scan(NamedTuple):
    """A scanned page, turned straight. Its methods give places on the page as it lies."""

    ruling: Ruling
    skew: float  # degrees anticlockwise that straighten it
    marks: Image.Image  # its ink, without the rules
    scale: float

    def level_rules(self) -> list[Rule]:
        pieces = (p for rule in (*self.ruling.floors, *self.ruling.lines) for p in self._pieces(rule))
        boxes = (self._on_page(piece.lying()) for piece in pieces)
        return sorted(Rule(box.y, box.x, box.right) for box in boxes)

    def upright_rules(self) -> list[Rule]:
        pieces = (piece for rule in self.ruling.walls for piece in self._pieces(rule))
        boxes = (self._on_page(piece.standing()) for piece in pieces)
        return sorted(Rule(box.x, box.y, box.bottom) for box in boxes)

    def rooms(self) -> list[Box]:
        """Each cell's free part: all of it, or what its label leaves below or beside it."""
        rooms = (self._free_part(cell.inset(th.NEAR, th.NEAR)) for cell in self.ruling.cells())
        roomy = (box for box in rooms if box.width > th.SHORTEST_LINE and box.height > th.LOWEST_ROOM)
        return [self._on_page(box) for box in roomy]

    def _free_part(self, cell: Box) -> Box:
        if not area(cell):
            return cell
        edges = (cell.x, cell.y, cell.right, cell.bottom)
        left, top, right, bottom = (round(edge * self.scale) for edge in edges)
        label = self.marks.crop((left, top, right, bottom)).getbbox()
        if label is None:
            return cell
        _, _, label_right, label_bottom = label
        beside = between(cell.x + label_right / self.scale + th.CLEAR, cell.y, cell.right, cell.bottom)
        below = between(cell.x, cell.y + label_bottom / self.scale + th.CLEAR, cell.right, cell.bottom)
        return below if below.height > th.TEXT_LINE else beside

    def _pieces(self, rule: Rule) -> Iterator[Rule]:
        drift = rule.length * abs(math.tan(math.radians(self.skew)))
        count = max(math.ceil(drift / (2 * th.SCAN_DRIFT)), 1)
        step = rule.length / count
        return (Rule(rule.at, rule.start + step * n, rule.start + step * (n + 1)) for n in range(count))

    def _on_page(self, box: Box) -> Box:
        """The box with its middle turned back to where the scan has it."""
        centre_x, centre_y = self.marks.width / self.scale / 2, self.marks.height / self.scale / 2
        x, y = middle(box)
        sine, cosine = math.sin(math.radians(self.skew)), math.cos(math.radians(self.skew))
        moved_x = centre_x + (x - centre_x) * cosine - (y - centre_y) * sine
        moved_y = centre_y + (x - centre_x) * sine + (y - centre_y) * cosine
        return box._replace(x=box.x + moved_x - x, y=box.y + moved_y - y)


def read_scan(ink: Ink) -> Scan:
    scale = min(ink.scale, th.SCAN_PIXELS_PER_POINT)
    pixels = (round(ink.size[0] * scale), round(ink.size[1] * scale))
    darkness = _darkness(ink.drawing.resize(pixels, Image.Resampling.BOX), scale)
    skew = _skew(darkness)
    straight = darkness.rotate(skew, Image.Resampling.BILINEAR)
    level = _rules(straight, scale)
    upright = _rules(straight.transpose(Image.Transpose.TRANSPOSE), scale)
    # Grain is finer than a letter's stroke, so smoothing leaves only the labels.
    marks = straight.filter(ImageFilter.BoxBlur(1)).point(lambda grey: _INK * (grey > 2 * th.SCAN_INK_GREY))
    return Scan(ruling_of(ink.size, level, upright, []), skew, marks, scale)


def _darkness(picture: Image.Image, scale: float) -> Image.Image:
    """How much darker each pixel is than the paper round it."""
    return ImageChops.subtract(picture.filter(ImageFilter.BoxBlur(th.SCAN_PAPER_REACH * scale)), picture)


def _skew(darkness: Image.Image) -> float:
    """The turn at which the ink gathers into the fewest rows, found in ever finer steps."""
    small = darkness.reduce(2)

    def sharpness(degrees: float) -> int:
        rows = small.rotate(degrees, Image.Resampling.BILINEAR).resize(
            (1, small.height), Image.Resampling.BOX
        )
        return sum(grey * grey for grey in rows.tobytes())

    best, reach = 0.0, th.SCAN_MOST_SKEW
    for step in th.SCAN_SKEW_STEPS:
        count = round(reach / step)
        best = max((best + step * n for n in sorted(range(-count, count + 1), key=abs)), key=sharpness)
        reach = step
    return best


def _rules(darkness: Image.Image, scale: float) -> list[Rule]:
    # Smoothing along the row evens out grain and keeps a rule as dark as it is.
    smooth = darkness.filter(ImageFilter.BoxBlur((1, 0)))
    marked = smooth.point(lambda grey: int(grey >= th.SCAN_INK_GREY))
    runs = runs_in(marked, th.SCAN_WIDEST_GAP * scale, th.SCAN_SHORTEST_RULE * scale, th.SCAN_RULE_INK_SHARE)
    rules = []
    for stroke in strokes_of(runs, scale):
        reach = round(th.THICKEST_RULE * scale)
        centre = (stroke.first_row + stroke.last_row) // 2
        above, below = (_ink_share(marked, centre + way * reach, stroke.start, stroke.end) for way in (-1, 1))
        # Bold letters run together, but the rest of their line lies just above or below.
        if max(above, below) < th.SCAN_LETTER_SHARE:
            at = round((stroke.first_row + stroke.last_row + 1) / 2 / scale * 4) / 4
            rules.append(Rule(at, stroke.start / scale, stroke.end / scale))
    return sorted(rules)


def _ink_share(marked: Image.Image, row: int, start: int, end: int) -> float:
    return marked.crop((start, row, end, row + 1)).tobytes().count(1) / (end - start)
