"""The marks that show one block in a proof: its outline, its name, and sample text."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from sci_forms.base.messages import say
from sci_forms.layout import text
from sci_forms.layout.marks import RED, WHITE, Colour, Frame, Mark, Rule, Words
from sci_forms.layout.table import Grid
from sci_forms.layout.wrap import Metrics, sizes
from sci_forms.mapping import spec
from sci_forms.mapping.spec import Box

SURE: Colour = (0, 0.5, 0.25)
DOUBTFUL: Colour = (0.6, 0.1, 0.7)
UNUSED: Colour = (0.85, 0.45, 0)
SAMPLE: Colour = (0.1, 0.25, 0.75)

_OUTLINE, _DOUBTFUL_OUTLINE = 0.7, 1.6  # thicker too, for those who print in grey
_HAIRLINE = 0.3
_TAG_SIZE, _SMALLEST_TAG, _TICK_TAG_SIZE = 5.0, 3.5, 4.0
_LONGEST_TICK_TAG = 30  # characters
_TAG_CLEAR = 1.4
_SHORT = len("Abc")
_ONE_LINE = 18.0  # in a lower box, the sample shares its line with the box's name
_UNRULED_ROW, _TICK_HEIGHT = 16.0, 9.0


class Samples:
    def __init__(self, mapping: spec.Mapping, metrics: Metrics, language: str) -> None:
        self.mapping, self.metrics, self.language = mapping, metrics, language

    def block(self, block: spec.Block) -> Iterator[Mark]:
        largest = block.size or self.mapping.size
        smallest = min(largest, block.min_size or self.mapping.min_size)
        if block.cover and block.box:
            yield Frame(block.box, None, WHITE)
        if isinstance(block, spec.Choice):
            for option in block.options:
                yield from self._tick(option.box, option.equals, _colour(block, option))
        elif isinstance(block, spec.Tick):
            yield from self._tick(block.box, block.equals or _value(block), _colour(block))
        elif isinstance(block, spec.Table) and block.box:
            yield from self._table(block, Grid(block, block.box, self.metrics.regular, largest, smallest))
        elif block.box:
            turn = block.turn if isinstance(block, spec.Text) else 0
            for mark in self._sample(block, text.laid_flat(block.box, turn), largest, smallest):
                yield text.turned(mark, block.box, turn)
            yield from self.outline(block.box, _value(block), _colour(block))

    def outline(self, box: Box, name: str, colour: Colour) -> Iterator[Mark]:
        """The name stands in the bottom right corner, with its start cut off if need be."""
        widths, room = self.metrics.regular, box.width - text.PAD_X
        size = next((s for s in sizes(_TAG_SIZE, _SMALLEST_TAG) if widths.of(name) * s < room), _SMALLEST_TAG)
        while len(name) > _SHORT and widths.of(name) * size > room:
            name = f"…{name[2:]}"
        yield _frame(box, colour)
        left = box.right - text.PAD_X / 2 - widths.of(name) * size
        yield Words(left, box.bottom - _TAG_CLEAR, size, name, colour=colour)

    def _tick(self, box: Box | None, name: str, colour: Colour) -> Iterator[Mark]:
        if box:
            yield _frame(box, colour)
            yield text.tick(box, self.metrics.bold)._replace(colour=SAMPLE)
            yield Words(box.x, box.y - text.PAD_Y, _TICK_TAG_SIZE, name[-_LONGEST_TICK_TAG:], colour=colour)

    def _sample(self, block: spec.Block, box: Box, largest: float, smallest: float) -> Iterator[Mark]:
        room = text.Room(box, self.metrics.regular, valign="middle", colour=SAMPLE)
        wordings = self._wordings(block, box, largest)
        if isinstance(block, spec.Image | spec.Chart):
            room.align = "center"
            yield Rule(box.x, box.y, box.right, box.bottom, _HAIRLINE, _colour(block))
            yield Rule(box.x, box.bottom, box.right, box.y, _HAIRLINE, _colour(block))
        elif isinstance(block, spec.PageNumber):
            room.align, smallest = block.align, _TICK_TAG_SIZE
            wordings = [say("print.page", self.language, n=1, total=2), "1/2"]
        elif isinstance(block, spec.Text) and block.comb:
            digits = ("1234567890" * block.comb)[: block.comb]
            yield from text.comb(digits, box, block.comb, room.widths, largest) or ()
            return
        elif isinstance(block, spec.Text):
            room = replace(
                room, align=block.align, valign=block.valign, indent=block.indent, ruled=block.lines
            )
        marks = _first_that_fits(wordings, room, largest, smallest)
        if not marks and box.width < text.DIGIT_BOX:
            marks = list(text.squeezed("1", room, largest, smallest) or ())
        too_small = Words(
            box.x, box.bottom, _TAG_SIZE, say("adopt.proof-too-small", self.language), True, RED
        )
        yield from marks or [too_small]

    def _wordings(self, block: spec.Block, box: Box, size: float) -> list[str]:
        """From the longest to the shortest."""
        sample = say("adopt.proof-sample", self.language, name=block.label or _value(block))
        wordings = [sample, block.label, "Abc", "A"]
        if box.height >= _ONE_LINE:
            return wordings
        widths = self.metrics.regular
        spare = box.width - widths.of(_value(block)) * _TAG_SIZE - 3 * text.PAD_X
        return [
            wording for wording in wordings if len(wording) <= _SHORT or widths.of(wording) * size < spare
        ]

    def _table(self, table: spec.Table, grid: Grid) -> Iterator[Mark]:
        body = grid.box
        rows = list(pairwise(grid.edges)) or [(body.y, body.y + min(_UNRULED_ROW, body.height))]
        for top, _ in rows[1:]:
            yield Rule(body.x, top, body.right, top, _HAIRLINE, _colour(table))
        for column, drop in zip(table.columns, grid.drops, strict=True):
            if column.x is None:
                continue
            box = body._replace(x=column.x, width=column.width)
            cells = [box._replace(y=top + drop, height=bottom - top) for top, bottom in rows]
            yield from (
                self._ticks(column, cells)
                if column.kind == "tick"
                else self._texts(column, table, cells, grid)
            )
            yield from self.outline(box, column.equals or _value(column), _colour(table, column))

    def _ticks(self, column: spec.Column, cells: list[Box]) -> Iterator[Mark]:
        for index, cell in enumerate(cells):
            own = column.cells[index].box if len(column.cells) == len(cells) else None
            square = own or cell.inset(0, max(cell.height - _TICK_HEIGHT, 0) / 2)
            yield text.tick(square, self.metrics.bold)._replace(colour=SAMPLE)

    def _texts(self, column: spec.Column, table: spec.Table, cells: list[Box], grid: Grid) -> Iterator[Mark]:
        for number, cell in enumerate(cells, 1):
            room = text.Room(cell, self.metrics.regular, align=column.align, valign="middle", colour=SAMPLE)
            head = (column.label or table.label) if number == 1 else ""
            yield from _first_that_fits([head, f"Abc {number}", str(number)], room, grid.size, grid.min_size)


def _first_that_fits(wordings: list[str], room: text.Room, largest: float, smallest: float) -> list[Mark]:
    for wording in filter(None, wordings):
        if fitted := room.fit(wording, largest, smallest):
            size, lines = fitted
            return room.marks(lines, size)
    return []


def _colour(*parts: spec.Block | spec.Column | spec.Option) -> Colour:
    return DOUBTFUL if any(part.doubt for part in parts) else SURE


def _frame(box: Box, colour: Colour) -> Frame:
    return Frame(box, colour, width=_DOUBTFUL_OUTLINE if colour == DOUBTFUL else _OUTLINE)


def _value(part: spec.Block | spec.Column) -> str:
    return " ".join(part.value[:1]) + " …" * (len(part.value) > 1)
