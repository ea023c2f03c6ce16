"""A proof: the blank with every box of its mapping outlined, named and filled with sample text."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from sci_forms.adopting.placing import boxes_of, is_mostly_unplaced, missing
from sci_forms.base.findings import Findings
from sci_forms.base.messages import say
from sci_forms.binding.forms import ready_blank
from sci_forms.layout import text
from sci_forms.layout.flowing import Flow
from sci_forms.layout.marks import RED, WHITE, Background, Colour, Frame, Mark, Page, Rule, Words
from sci_forms.layout.table import Grid
from sci_forms.layout.wrap import Metrics, sizes
from sci_forms.mapping import spec
from sci_forms.mapping.edition import DEFAULT, edition_beside, load_edition
from sci_forms.mapping.form import Form
from sci_forms.mapping.spec import Box
from sci_forms.selection.coverage import printed_by
from sci_forms.writing.document import Book, write_pdf
from sci_forms.writing.fonts import load_fonts

_GREEN: Colour = (0, 0.5, 0.25)
_ORANGE: Colour = (0.85, 0.45, 0)
_BLUE: Colour = (0.1, 0.25, 0.75)
_GRID: Colour = (0.55, 0.75, 0.95)
_TAG_SIZE = 5.0


def draw_proof(
    form: Form, language: str, findings: Findings, unused: Sequence[spec.Block] = (), grid: bool = False
) -> tuple[bytes, int]:
    """The PDF and its number of pages."""
    mapping, fonts = form.mapping, load_fonts()
    printed_by(mapping, load_edition(edition_beside(mapping) or DEFAULT).schema)
    blank, found = ready_blank(form)
    findings.extend(found)
    pen = _Pen(mapping, fonts.metrics, language)
    grid = grid or is_mostly_unplaced(mapping.blocks)
    pages = []
    for number in mapping.pages:
        size = form.page_sizes[number]
        marks = list(_grid(size, grid))
        for block in mapping.blocks:
            marks += pen.block(block) if block.page == number else ()
        for block in unused:
            if block.page == number and block.box:
                marks += pen.outline(block.box, say("adopt.proof-unused", language), _ORANGE)
        pages.append(Page(size, number, marks, background=Background(blank, number, size)))
    title = f"{say('adopt.proof-title', language)} · {mapping.path.name}"
    if names := list(dict.fromkeys(missing(mapping.blocks))):
        flow = Flow(pages[0].size, fonts.metrics, (title, ""))
        flow.need(60)
        flow.band(say("adopt.proof-unplaced", language))
        flow.paragraph("\n".join(f"• {name}" for name in names), 9.5, indent=4)
        pages += flow.pages
    return write_pdf(Book(title, language, pages), fonts), len(pages)


def _grid(size: tuple[float, float], whole: bool) -> Iterator[Mark]:
    """Rulers in points along the top and left edges and, if `whole`, lines across the page."""
    width, height = size
    for at in range(10, int(max(size)), 10):
        is_major = at % 50 == 0
        reach = max(size) if whole else 8 if is_major else 4
        weight = 0.5 if is_major else 0.1 if whole else 0.3
        if at < width:
            yield Rule(at, 0, at, min(reach, height), weight, _GRID)
        if at < height:
            yield Rule(0, at, min(reach, width), at, weight, _GRID)
        if is_major:
            yield from [Words(at + 1, 14, 6, str(at), colour=_BLUE)] * (at < width - 14)
            yield from [Words(3, at - 1.5, 6, str(at), colour=_BLUE)] * (at < height)


class _Pen:
    def __init__(self, mapping: spec.Mapping, metrics: Metrics, language: str) -> None:
        self.mapping, self.metrics, self.language = mapping, metrics, language

    def block(self, block: spec.Block) -> Iterator[Mark]:
        largest = block.size or self.mapping.size
        smallest = min(largest, block.min_size or self.mapping.min_size)
        if block.cover and block.box:
            yield Frame(block.box, None, WHITE)
        if isinstance(block, spec.Table) and block.box:
            yield from self.table(block, Grid(block, block.box, self.metrics.regular, largest, smallest))
        elif isinstance(block, spec.Tick | spec.Choice):
            names = (
                [o.equals for o in block.options if o.box]
                if isinstance(block, spec.Choice)
                else [block.equals or _value(block)]
            )
            for box, name in zip(
                boxes_of(replace(block, box=None) if isinstance(block, spec.Choice) else block),
                names,
                strict=False,
            ):
                yield Frame(box, _GREEN, width=0.7)
                yield text.tick(box, self.metrics.bold)._replace(colour=_BLUE)
                yield Words(box.x, box.y - 0.8, 4, name[-30:], colour=_GREEN)
        elif block.box:
            turn = block.turn if isinstance(block, spec.Text) else 0
            for mark in self.sample(block, text.laid_flat(block.box, turn), largest, smallest):
                yield text.turned(mark, block.box, turn)
            yield from self.outline(block.box, _value(block), _GREEN)

    def sample(self, block: spec.Block, box: Box, largest: float, smallest: float) -> Iterator[Mark]:
        room = text.Room(box, self.metrics.regular, valign="middle", colour=_BLUE)
        wordings = [
            say("adopt.proof-sample", self.language, name=block.label or _value(block)),
            block.label,
            "Abc",
            "A",
        ]
        if box.height < 18:  # the sample shares its line with the box's name
            spare = box.width - room.widths.of(_value(block)) * _TAG_SIZE - 6
            wordings = [w for w in wordings if len(w) < 4 or room.widths.of(w) * largest < spare]
        if isinstance(block, spec.Image | spec.Chart):
            room.align = "center"
            yield Rule(box.x, box.y, box.right, box.bottom, 0.3, _GREEN)
            yield Rule(box.x, box.bottom, box.right, box.y, 0.3, _GREEN)
        elif isinstance(block, spec.PageNumber):
            room.align, smallest = block.align, 4
            wordings = [say("print.page", self.language, n=1, total=2), "1/2"]
        elif isinstance(block, spec.Text):
            room = replace(
                room, align=block.align, valign=block.valign, indent=block.indent, ruled=block.lines
            )
            if block.comb:
                yield from (
                    text.comb(
                        ("1234567890" * block.comb)[: block.comb], box, block.comb, room.widths, largest
                    )
                    or ()
                )
                return
        if fitted := next(filter(None, (room.fit(w, largest, smallest) for w in wordings if w)), None):
            yield from room.marks(fitted[1], fitted[0])
        elif box.width < text.DIGIT_BOX and (digit := text.squeezed("1", room, largest, smallest)):
            yield from digit
        else:
            yield Words(box.x, box.bottom, _TAG_SIZE, say("adopt.proof-too-small", self.language), True, RED)

    def table(self, table: spec.Table, grid: Grid) -> Iterator[Mark]:
        rows = list(pairwise(grid.edges)) or [(grid.box.y, grid.box.y + min(16, grid.box.height))]
        for top, _ in rows[1:]:
            yield Rule(grid.box.x, top, grid.box.right, top, 0.3, _GREEN)
        for column, drop in zip(table.columns, grid.drops, strict=True):
            if column.x is None:
                continue
            box = grid.box._replace(x=column.x, width=column.width)
            for number, (top, bottom) in enumerate(rows, 1):
                cell = box._replace(y=top + drop, height=bottom - top)
                if column.kind == "tick":
                    own = column.cells[number - 1].box if len(column.cells) == len(rows) else None
                    square = own or cell.inset(0, max(cell.height - 9, 0) / 2)
                    yield text.tick(square, self.metrics.bold)._replace(colour=_BLUE)
                    continue
                room = text.Room(
                    cell, self.metrics.regular, align=column.align, valign="middle", colour=_BLUE
                )
                wordings = ([column.label or table.label] if number == 1 else []) + [
                    f"Abc {number}",
                    str(number),
                ]
                if fitted := next(
                    filter(None, (room.fit(w, grid.size, grid.min_size) for w in wordings if w)), None
                ):
                    yield from room.marks(fitted[1], fitted[0])
            yield from self.outline(box, column.equals or _value(column), _GREEN)

    def outline(self, box: Box, name: str, colour: Colour) -> Iterator[Mark]:
        """The name stands in the bottom right corner, with its start cut off if need be."""
        widths = self.metrics.regular
        size = next((s for s in sizes(_TAG_SIZE, 3.5) if widths.of(name) * s < box.width - 2), 3.5)
        while len(name) > 3 and widths.of(name) * size > box.width - 2:
            name = f"…{name[2:]}"
        yield Frame(box, colour, width=0.7)
        yield Words(box.right - 1 - widths.of(name) * size, box.bottom - 1.4, size, name, colour=colour)


def _value(part: spec.Block | spec.Column) -> str:
    return " ".join(part.value[:1]) + " …" * (len(part.value) > 1)
