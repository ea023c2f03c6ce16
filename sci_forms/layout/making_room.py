"""Room for what a blank has none for: what keeps a unit safe, and the signatures of a unified command.

Safety text joins a block for instructions, or else gets a panel over the last rows of the crews. Where
those cannot be spared, and for signatures, the blank is reduced a little and a strip at its foot is used.
"""

from dataclasses import dataclass, field, replace
from typing import cast

from sci_forms.base.messages import say
from sci_forms.layout.continuation import name_of
from sci_forms.layout.flowing import MARGIN
from sci_forms.layout.marks import NAVY, RED, Frame, Mark, SignatureSpot, Words
from sci_forms.layout.panel import Panel, fitted_panel
from sci_forms.layout.signatures import height_for, name_lines, place_signers
from sci_forms.layout.table import FreeGrid, Grid, paginate
from sci_forms.layout.text import Room
from sci_forms.layout.wrap import Metrics
from sci_forms.mapping import spec
from sci_forms.mapping.spec import Box
from sci_forms.selection.content import Filled, Passage, Rows, Sheet, Signatory

_SMALLEST_SCALE = 0.76
_BELOW_STRIP = 26.0  # for the line at the foot of the page
_CREWS_KEEP = 0.4  # of their table's height
_LOWEST_CREWS = 40.0  # points: one crew in three lines
_STRIP_LABEL = 11.0
_EASY_TO_READ = 8.0


class Cramped(Exception):
    """A built-in blank has too little room as it is drawn, so the form is laid out again, stretched."""


@dataclass
class Extras:
    """What is on every copy of a page besides its blocks."""

    marks: list[Mark] = field(default_factory=list)
    cut: list[tuple[Passage, Box]] = field(default_factory=list)
    spots: list[SignatureSpot] = field(default_factory=list)

    def add(self, panel: Panel, box: Box) -> None:
        marks, cut = panel.draw(box)
        self.marks += marks
        self.cut += cut


class RoomMaker:
    """Takes from `blocks` what they cannot hold, and puts it `inside` the blank or in the `strip`."""

    def __init__(self, sheet: Sheet, filled: Filled, metrics: Metrics, may_stretch: bool) -> None:
        self.sheet, self.metrics, self.lang, self.may_stretch = sheet, metrics, filled.language, may_stretch
        self.mapping, self.is_built_in = filled.form.mapping, bool(filled.form.drawing)
        self.blocks = list(sheet.blocks)
        self.inside, self.strip = Extras(), Extras()
        self.width, self.height = filled.form.page_sizes[sheet.page]
        self.strip_top = self.height - _BELOW_STRIP  # it is filled from the foot up
        for index, (block, content) in enumerate(sheet.blocks):
            if type(block) is spec.Signature and isinstance(content, tuple) and len(content) > 1:
                self._signers(index, block, cast("tuple[Signatory, ...]", content))
        if sheet.safety:
            overflow = filter(None, (self._overflow(index) for index in sorted(sheet.safety.blocks)))
            passages = (*overflow, *sheet.safety.without_block)
            if passages and not self._join_a_block(passages, sheet.safety.blocks):
                self._panel(passages, sheet.safety.crews)

    @property
    def scale(self) -> float:
        return self.strip_top / self.height if self.strip.marks else 1

    @property
    def _strip_room(self) -> Box:
        top = self.height * _SMALLEST_SCALE
        return Box(MARGIN, top, max(self.width - 2 * MARGIN, 1), self.strip_top - top)

    def _take_strip(self, height: float) -> Box:
        self.strip_top -= height
        return self._strip_room._replace(y=self.strip_top, height=height)

    def _point(self, index: int, wording: str) -> None:
        """Empties a block, and says in it where its content is."""
        block, _ = self.blocks[index]
        self.blocks[index] = spec.Text(page=block.page, box=block.box, cover=block.cover), None
        if block.box is None:
            return
        room = Room(block.box, self.metrics.bold, True, valign="middle", colour=RED)
        if isinstance(block, spec.Text):  # on its first line, so that no rule strikes it out
            room.indent, room.ruled = block.indent, block.lines
        if fitted := room.fit(say(f"print.{wording}", self.lang), 8, 6):
            self.inside.marks += room.marks(fitted[1], fitted[0])

    def _holds(self, block: spec.Text, text: str, smallest: float | None = None) -> bool:
        if block.box is None:
            return False
        largest, least = self.mapping.sizes_of(block)
        room = Room(block.box, self.metrics.face(block.bold), indent=block.indent, ruled=block.lines)
        return room.fit(text, largest, smallest or least) is not None

    def _signers(self, index: int, block: spec.Signature, signers: tuple[Signatory, ...]) -> None:
        if self.may_stretch:
            raise Cramped
        sizes, widths = self.mapping.sizes_of(block), self.metrics.regular
        if not (block.box and place_signers(signers, block.role, block.box, widths, *sizes).has_room):
            height = height_for(signers, self._strip_room.width, widths, sizes[1]) + _STRIP_LABEL + 1
            if height > self._strip_room.height:
                return
            self._sign_in_strip(block, signers, self._take_strip(height))
            self._point(index, "signed-below")
        captions = "\n".join(signer.caption for signer in signers)
        for line in name_lines(block, self.blocks):
            text, content = cast("tuple[spec.Text, str | None]", self.blocks[line])
            is_in_captions = content and all(part in captions for part in content.split(text.join or "\n"))
            if content and is_in_captions and not self._holds(text, content):
                self.blocks[line] = text, None

    def _sign_in_strip(self, block: spec.Signature, signers: tuple[Signatory, ...], box: Box) -> None:
        below = box._replace(y=box.y + _STRIP_LABEL, height=box.height - _STRIP_LABEL)
        signed = place_signers(
            signers, block.role, below, self.metrics.regular, *self.mapping.sizes_of(block)
        )
        label = f"{block.block}. " * bool(block.block) + say(f"print.{block.role}", self.lang)
        self.strip.marks += [Frame(box), Words(box.x + 3, box.y + 9, 8, label, True, NAVY), *signed.marks]
        self.strip.spots += signed.spots

    def _overflow(self, index: int) -> Passage | None:
        """What a block for safety cannot hold. A text moves whole, so that no warning is read by halves."""
        block, content = self.blocks[index]
        if isinstance(block, spec.Table):
            return self._rows_left(index, block, cast("Rows", content))
        assert isinstance(block, spec.Text)
        if self.may_stretch and not self._holds(block, str(content), _EASY_TO_READ):
            raise Cramped
        if self.is_built_in or self._holds(block, str(content)):  # it has been given all the room there is
            return None
        self._point(index, "in-panel")
        return Passage(name_of(block), str(content))

    def _rows_left(self, index: int, table: spec.Table, rows: Rows) -> Passage | None:
        if self.may_stretch:  # the table itself says if it is cramped
            return None
        grid = self._grid(table, FreeGrid if self.is_built_in else Grid)
        count = min(len(rows), int(grid.capacity)) if grid.has_room else 0
        while count and len(paginate(rows[:count], [grid])) > 1:
            count -= 1
        if count == len(rows):
            return None
        self.blocks[index] = table, rows[:count]
        lines = ("• " + " · ".join(" ".join(cell.split()) for cell in row if cell) for row in rows[count:])
        return Passage(say("print.rest-of", self.lang, name=name_of(table)), "\n".join(lines))

    def _join_a_block(self, passages: tuple[Passage, ...], candidates: frozenset[int]) -> bool:
        """A blank's own box for instructions is the best place for them, if it has room to spare."""
        for index in sorted(candidates, reverse=True):
            block, content = self.blocks[index]
            text = "\n".join([str(content), *(passage.with_label() for passage in passages)])
            if content and isinstance(block, spec.Text) and self._holds(block, text, _EASY_TO_READ):
                self.blocks[index] = block, text
                return True
        return False

    def _panel(self, passages: tuple[Passage, ...], crews: tuple[int, ...]) -> None:
        room = self._strip_room
        placed = [index for index in crews if self.blocks[index][0].box]
        in_table = self._in_table(passages, placed[-1]) if placed else None
        if in_table and in_table[0].is_whole and not self._costs_a_page(placed[-1], in_table[1]):
            self._take_rows(placed[-1], *in_table)
            return
        in_strip = fitted_panel(passages, room.width, room.height, self.metrics)
        if in_table and not (in_strip.is_whole or in_strip.height > in_table[0].height):
            self._take_rows(placed[-1], *in_table)
        else:
            self.strip.add(in_strip, self._take_strip(in_strip.height))

    def _in_table(self, passages: tuple[Passage, ...], index: int) -> tuple[Panel, spec.Table] | None:
        """The panel, and the table without the rows that it takes; None if too few would be left."""
        table = cast("spec.Table", self.blocks[index][0])
        assert table.box
        box = table.box
        edges = self._grid(table).edges
        highest = box.y + max(box.height * _CREWS_KEEP, _LOWEST_CREWS)
        highest = next((edge for edge in edges if edge >= highest - 1), highest)
        panel = fitted_panel(passages, box.width, box.bottom - highest, self.metrics)
        top = box.bottom - panel.height
        if top < highest - 1e-6:
            return None
        kept = tuple(edge for edge in edges if edge <= top + 1e-6)
        if self.is_built_in and not self.may_stretch:  # it is ruled anew, so no part of a row is lost
            return panel, replace(table, box=box._replace(height=top - box.y), rows=max(len(kept) - 1, 1))
        body = box._replace(height=(kept[-1] if kept else top) - box.y)
        columns = tuple(replace(column, cells=column.cells[: len(kept) - 1]) for column in table.columns)
        rows, row_edges = (len(kept) - 1, ()) if table.rows and not table.row_edges else (0, kept)
        return panel, replace(table, box=body, rows=rows, row_edges=row_edges, columns=columns)

    def _grid(self, table: spec.Table, kind: type[Grid] = Grid) -> Grid:
        assert table.box
        return kind(table, table.box, self.metrics.regular, *self.mapping.sizes_of(table))

    def _costs_a_page(self, index: int, shortened: spec.Table) -> bool:
        """A built-in blank has a better remedy than to be reduced."""
        table, rows = cast("tuple[spec.Table, Rows | None]", self.blocks[index])
        if self.is_built_in or not rows or not self._grid(table).has_room:
            return False
        return len(paginate(rows, [self._grid(shortened)])) > len(paginate(rows, [self._grid(table)]))

    def _take_rows(self, index: int, panel: Panel, shortened: spec.Table) -> None:
        table, content = self.blocks[index]
        assert table.box and shortened.box
        self.blocks[index] = shortened, content
        box = table.box._replace(y=shortened.box.bottom, height=table.box.bottom - shortened.box.bottom)
        self.inside.add(panel, box)
