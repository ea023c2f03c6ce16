"""A built-in blank as the marks that it was drawn from, so that its blocks can change in height.

`drafting` writes a drawing beside each blank. Its format is private, and changes with the blanks.
"""

import json
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from sci_forms.layout.marks import Frame, Mark, Rule, Words
from sci_forms.mapping.spec import Box


class Band(NamedTuple):
    """A strip that may change in height. Those that stand in one column trade room with each other."""

    box: Box
    least: float


class Stroke(NamedTuple):
    mark: Mark
    anchor: float = 0  # for words, the y that they move with, so that a label's lines stay together


class Drawing(NamedTuple):
    strokes: list[Stroke]
    bands: list[Band]

    def uprights(self) -> list[Rule]:
        return [mark for mark, _ in self.strokes if isinstance(mark, Rule) and mark.x1 == mark.x2]


class Stretch:
    """Where each point of a page goes once its bands have new heights."""

    def __init__(self, heights: dict[Band, float]) -> None:
        self.changes = [(band.box, height - band.box.height) for band, height in heights.items()]

    def y(self, y: float, left: float, right: float) -> float:
        """For a point of something that reaches from `left` to `right`."""
        moved = y
        for band, change in self.changes:
            if band.x - 1 <= left and right <= band.right + 1:
                moved += change * min(max((y - band.y) / band.height, 0), 1)
        return moved

    def box(self, box: Box) -> Box:
        top, bottom = self.y(box.y, box.x, box.right), self.y(box.bottom, box.x, box.right)
        return Box(box.x, top, box.width, bottom - top)

    def stroke(self, stroke: Stroke) -> Stroke:
        mark, anchor = stroke
        if isinstance(mark, Words):
            moved = self.y(anchor, mark.x + 2, mark.x + 2)
            return Stroke(mark._replace(baseline=mark.baseline + moved - anchor), moved)
        if isinstance(mark, Rule):
            ends = mark.x1, mark.x2
            return Stroke(mark._replace(y1=self.y(mark.y1, *ends), y2=self.y(mark.y2, *ends)))
        return Stroke(mark._replace(box=self.box(mark.box)))


_KINDS: dict[str, Any] = {"Words": Words, "Rule": Rule, "Frame": Frame}


def dump_drawings(pages: Sequence[Drawing]) -> bytes:
    """One line for each mark, so that a change shows in a diff."""
    lines: list[tuple[int, str, float, object]] = []
    for number, page in enumerate(pages, 1):
        lines += [(number, "Band", 0.0, band) for band in page.bands]
        lines += [(number, type(mark).__name__, anchor, mark) for mark, anchor in page.strokes]
    texts = (json.dumps(_rounded(line), ensure_ascii=False, separators=(",", ":")) for line in lines)
    return ("[\n" + ",\n".join(texts) + "\n]\n").encode()


def _rounded(value: object) -> object:
    if isinstance(value, tuple):
        return [_rounded(part) for part in value]
    return round(round(value, 6), 2) if isinstance(value, float) else value


@lru_cache(maxsize=32)
def load_drawings(data: bytes) -> dict[int, Drawing]:
    """By page."""
    pages: dict[int, Drawing] = {}
    for number, kind, anchor, listed in json.loads(data):
        page = pages.setdefault(number, Drawing([], []))
        values: list[Any] = [tuple(value) if isinstance(value, list) else value for value in listed]
        if kind in ("Band", "Frame"):
            values[0] = Box(*values[0])
        if kind == "Band":
            page.bands.append(Band(*values))
        else:
            page.strokes.append(Stroke(_KINDS[kind](*values), anchor))
    return pages
