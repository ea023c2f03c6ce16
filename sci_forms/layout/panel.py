"""A red box with what keeps a unit safe, for a page that has no block for it."""

from collections.abc import Sequence
from typing import NamedTuple

from sci_forms.layout.marks import RED, WHITE, Frame, Mark, Words
from sci_forms.layout.packing import fair_shares, least_height, packed
from sci_forms.layout.wrap import BASELINE, LEADING, Line, Metrics, wrap
from sci_forms.mapping.spec import Box
from sci_forms.selection.content import Passage

SIZES = (9.0, 8.5, 8.0, 7.5, 7.0)
_PAD, _BETWEEN, _GUTTER = 3.5, 2.0, 12.0
_NARROWEST_COLUMN = 300.0
_LEAST_LINES = 2  # of a passage that continues elsewhere: its start, and where the whole is


class _Set(NamedTuple):
    """A passage in lines. The first lines are its label, and the last of those may begin its text."""

    passage: Passage
    label: list[Line]
    lines: list[Line]
    is_cut: bool = False

    @property
    def length(self) -> int:
        return len(self.label) - 1 + len(self.lines) + self.is_cut


class Panel(NamedTuple):
    size: float
    width: float  # of a column
    columns: list[list[_Set]]

    @property
    def height(self) -> float:
        return (
            max(sum(_height(each, self.size) for each in sets) for sets in self.columns) + 2 * _PAD - _BETWEEN
        )

    @property
    def is_whole(self) -> bool:
        return not any(each.is_cut for sets in self.columns for each in sets)

    def draw(self, box: Box) -> tuple[list[Mark], list[tuple[Passage, Box]]]:
        """Its marks; and each passage that it could not hold, with the room to say where that is."""
        marks: list[Mark] = [Frame(box.inset(0.6, 0.6), RED, WHITE, 1.2)]
        cut = []
        pitch = self.size * LEADING
        for number, sets in enumerate(self.columns):
            x, y = box.x + _PAD + 1 + number * (self.width + _GUTTER), box.y + _PAD
            for each in sets:
                for lines, is_label in ((each.label, True), (each.lines, False)):
                    for line in lines:
                        words = Words(x + line.indent, y + self.size * BASELINE, self.size, line.text)
                        marks.append(words._replace(bold=True, colour=RED) if is_label else words)
                        y += pitch
                    y -= pitch * is_label
                if each.is_cut:
                    cut.append((each.passage, Box(x, y, self.width, pitch)))
                y += pitch * each.is_cut + _BETWEEN
        return marks, cut


def _height(each: _Set, size: float) -> float:
    return each.length * size * LEADING + _BETWEEN


def _set(passage: Passage, size: float, width: float, metrics: Metrics) -> _Set:
    label = wrap(f"{passage.label}:", metrics.bold, size, width)
    after = label[-1].indent + metrics.bold.of(f"{label[-1].text} ") * size
    text = f"\n{passage.text}" if passage.text.startswith(("•", "-")) else passage.text
    return _Set(passage, label, wrap(text, metrics.regular, size, width, after))


def whole_panel(passages: Sequence[Passage], width: float, size: float, metrics: Metrics) -> Panel:
    """In one column, or in two if that is lower."""
    inside = width - 2 * _PAD - 2
    panels = [Panel(size, inside, [[_set(passage, size, inside, metrics) for passage in passages]])]
    half = (inside - _GUTTER) / 2
    if half >= _NARROWEST_COLUMN and len(passages) > 1:
        sets = [_set(passage, size, half, metrics) for passage in passages]
        heights = [_height(each, size) for each in sets]
        groups = packed(heights, least_height(heights, 2))
        panels.append(Panel(size, half, [sets[group.start : group.stop] for group in groups]))
    return min(panels, key=lambda panel: panel.height)


def fitted_panel(passages: Sequence[Passage], width: float, height: float, metrics: Metrics) -> Panel:
    """Whole, in the largest type that fits. Otherwise short passages stay whole, and long ones are begun.

    It is taller than `height` only if that cannot hold even the start of each.
    """
    for size in SIZES:
        if (panel := whole_panel(passages, width, size, metrics)).height <= height:
            return panel
    size, inside = SIZES[-1], width - 2 * _PAD - 2
    sets = [_set(passage, size, inside, metrics) for passage in passages]
    room = (height - 2 * _PAD - _BETWEEN * (len(sets) - 1)) / (size * LEADING)
    for index, share in enumerate(fair_shares([each.length for each in sets], max(room, 0))):
        each = sets[index]
        kept = max(int(share) - len(each.label) + 1, _LEAST_LINES)
        if kept < len(each.lines):
            sets[index] = each._replace(lines=each.lines[: kept - 1], is_cut=True)
    return Panel(size, inside, [sets])
