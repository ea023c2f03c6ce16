"""One filled form as pages: copies for what overflows, then continuation sheets, then page numbers."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import cast

from sci_forms.base.messages import say
from sci_forms.layout import chart, continuation, text
from sci_forms.layout.continuation import NOTE_SIZE, Note, Rest, name_of
from sci_forms.layout.flowing import FOOT
from sci_forms.layout.marks import NAVY, WHITE, Frame, Mark, Page, Picture, SignatureSpot, Words
from sci_forms.layout.signatures import place_signers
from sci_forms.layout.table import Grid, paginate
from sci_forms.layout.text import PAD_X, Room
from sci_forms.layout.wrap import Metrics, sizes
from sci_forms.mapping import spec
from sci_forms.model.values import Attachment
from sci_forms.selection.content import Content, Filled, OrgChart, Rows, Sheet, Signatory


@dataclass
class _Stack:
    """A sheet's page and its copies, and what is printed on all of them."""

    sheet: Sheet
    pages: list[Page]
    covers: list[Mark] = field(default_factory=list)
    repeated: list[Mark] = field(default_factory=list)
    spots: list[SignatureSpot] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def copy(self, index: int) -> Page:
        first = self.pages[0]
        while len(self.pages) <= index:
            self.pages.append(Page(first.size, first.blank_page, margin_y=first.margin_y))
        return self.pages[index]


def lay_out(filled: Filled, metrics: Metrics) -> list[Page]:
    return _Layout(filled, metrics).run()


class _Layout:
    def __init__(self, filled: Filled, metrics: Metrics) -> None:
        self.filled, self.metrics, self.lang = filled, metrics, filled.language
        self.mapping = filled.form.mapping
        self.rests: dict[object, Rest] = {}
        self.notes: list[Note] = []

    def run(self) -> list[Page]:
        page_sizes, margin = self.filled.form.page_sizes, self.mapping.margin_y
        stacks = [_Stack(s, [Page(page_sizes[s.page], s.page, margin_y=margin)]) for s in self.filled.sheets]
        chains: dict[object, list[tuple[_Stack, spec.Table, Rows]]] = {}
        for stack in stacks:
            for block, content in stack.sheet.blocks:
                if block.cover and block.box:
                    stack.covers.append(Frame(block.box, None, WHITE))
                if not content and type(content) is not int:
                    if type(block) is spec.Signature and block.box:
                        stack.spots.append(SignatureSpot(block.role, "", block.box))
                    continue
                if isinstance(block, spec.Table):
                    key = (block.value, block.slot and (block.slot, id(stack)))
                    chains.setdefault(key, []).append((stack, block, cast("Rows", content)))
                else:
                    self.block(stack, block, content)
        for chain in chains.values():
            self.tables(chain)
        return self.finish(stacks)

    def finish(self, stacks: list[_Stack]) -> list[Page]:
        pages = [page for stack in stacks for page in stack.pages]
        for stack in stacks:
            for page in stack.pages:
                page.marks[:0] = stack.covers + stack.repeated
                page.spots = stack.spots
                self.notes += [Note(page, n.wording, n.other, n.name, n.at) for n in stack.notes]
        if self.rests:
            pages += continuation.sheets(
                list(self.rests.values()), self.filled, pages, self.metrics, self.notes
            )
        if self.notes:
            continuation.write_notes(self.notes, pages, self.lang, self.metrics)
        grew = len(pages) > len(self.mapping.pages)
        for number, page in enumerate(pages, 1):
            self.number(page, number, len(pages), grew)
        return pages

    def sizes_of(self, block: spec.Block) -> tuple[float, float]:
        size = block.size or self.mapping.size
        return size, min(size, block.min_size or self.mapping.min_size)

    def block(self, stack: _Stack, block: spec.Block, content: Content) -> None:
        marks = stack.repeated if block.repeat else stack.pages[0].marks
        box = block.box
        if isinstance(block, spec.Text):
            self.text(stack, block, str(content), marks)
        elif isinstance(block, spec.Choice):
            option = block.options[cast("int", content)]
            if option.box:
                marks.append(text.tick(option.box, self.metrics.bold))
            else:
                self.send(stack, block, option.label or option.equals)
        elif isinstance(content, OrgChart):
            self.chart(stack, block, content)
        elif isinstance(block, spec.Signature):
            self.signature(stack, block, cast("tuple[Signatory, ...]", content))
        elif box is None or min(box.width, box.height) < 2:
            self.send(
                stack, block, content if isinstance(content, Attachment) else say("print.yes", self.lang)
            )
        elif isinstance(content, Attachment):
            marks.append(Picture(box.inset(min(3, box.width / 9), min(3, box.height / 9)), content))
        else:
            marks.append(text.tick(box, self.metrics.bold))

    def send(
        self,
        stack: _Stack,
        block: spec.Block,
        content: str | Attachment,
        at: tuple[float, float] | None = None,
    ) -> None:
        """Sends content to the continuation sheet, once however many pages have the block."""
        name = name_of(block)
        repeats = block.repeat or isinstance(block, spec.Signature)
        # Flat data's fields may share a label, as the boxes for a number's digits do.
        which = block.value if self.mapping.each == "data" else ()
        key = (name, which, content) if repeats else len(self.rests)
        note = Note(
            stack.pages[0],
            "continues",
            self.rests.setdefault(key, Rest(name, content, stack.pages[0])),
            name,
            at,
        )
        (stack.notes if repeats else self.notes).append(note)

    def text(self, stack: _Stack, block: spec.Text, content: str, marks: list[Mark]) -> None:
        if block.box is None:
            self.send(stack, block, content)
            return
        box = text.laid_flat(block.box, block.turn) if block.turn else block.box
        whole = self.whole(block, box, content)
        if block.turn:
            if whole is None:  # a note along a turned line would be easy to miss
                self.send(stack, block, content)
            marks += [text.turned(mark, box, block.turn) for mark in whole or ()]
        elif whole is None:
            self.overflow(stack, block, self.room(block, box), content, marks)
        else:
            marks += whole

    def room(self, block: spec.Text, box: spec.Box) -> Room:
        widths = self.metrics.face(block.bold)
        return Room(box, widths, block.bold, block.align, block.valign, block.indent, block.lines)

    def whole(self, block: spec.Text, box: spec.Box, content: str) -> list[Mark] | None:
        """All of the text in the box, or None if it does not fit."""
        largest, smallest = self.sizes_of(block)
        widths = self.metrics.face(block.bold)
        if block.comb and (combed := text.comb(content, box, block.comb, widths, largest, block.align)):
            return combed
        start = box.x + PAD_X + block.indent
        is_short = "\n" not in content and start + widths.of(content) * largest <= box.right - PAD_X
        y = text.only_baseline(box, block.valign, block.lines, largest) if is_short else None
        if y and block.align == "left":
            return [Words(start, y, largest, content, block.bold)]
        room = self.room(block, box)
        fitted = room.fit(content, largest, smallest)
        if box.width < text.DIGIT_BOX and (not fitted or fitted[0] < self.mapping.min_size):
            squeezed = text.squeezed(content, room, largest, smallest)
            if squeezed:
                return squeezed
        return room.marks(fitted[1], fitted[0]) if fitted else None

    def overflow(self, stack: _Stack, block: spec.Text, room: Room, content: str, marks: list[Mark]) -> None:
        largest, smallest = self.sizes_of(block)
        room.align = "left"
        needed = continuation.note_width("continues", self.lang, self.metrics)
        # The note stands at the end of the last line, unless it would leave no room for the text.
        reserve = needed if room.capacity(NOTE_SIZE) and needed <= (room.width - room.indent) * 0.6 else 0
        if not block.repeat and self.on_a_copy(stack, block, room, content, reserve):
            return
        size = next((s for s in sizes(largest, smallest) if room.capacity(s) > 2), smallest)
        lines, rest = room.cut(content, size, reserve)
        marks += room.marks(lines, size, room.capacity(size))
        # A header that is cut on every page, perhaps at different words, is given whole.
        self.send(stack, block, content if block.repeat else rest, self.note_at(room, size, reserve))

    def note_at(self, room: Room, size: float, reserve: float) -> tuple[float, float] | None:
        count = room.capacity(size)
        return (room.box.right - PAD_X, room.baseline(count - 1, size, count)) if reserve and count else None

    def on_a_copy(self, stack: _Stack, block: spec.Text, room: Room, content: str, reserve: float) -> bool:
        """Continues the text in its own block on one copy of the page, if that suffices."""
        lead = continuation.note_width("continued", self.lang, self.metrics) if reserve else 0
        for size in sizes(*self.sizes_of(block)):
            lines, rest = room.cut(content, size, reserve)
            count = room.capacity(size)
            if (
                count
                and any(line.text for line in lines)
                and len(more := room.wrap(rest, size, lead)) <= count
            ):
                first, second = stack.copy(0), stack.copy(1)
                first.marks += room.marks(lines, size, count)
                second.marks += room.marks(more, size, count)
                start = (room.box.x + PAD_X + room.indent + lead - 4, room.baseline(0, size, count))
                self.notes.append(
                    Note(first, "continues", second, name_of(block), self.note_at(room, size, reserve))
                )
                self.notes.append(
                    Note(second, "continued", first, name_of(block), start if reserve else None)
                )
                return True
        return False

    def tables(self, chain: list[tuple[_Stack, spec.Table, Rows]]) -> None:
        grids = [
            (stack, table, grid)
            for stack, table, _ in chain
            if table.box
            and (grid := Grid(table, table.box, self.metrics.regular, *self.sizes_of(table))).has_room
        ]
        first_stack, first, rows = chain[0]
        if len({tuple(column.value for column in table.columns) for _, table, _ in chain}) > 1:
            for link in chain:  # other columns of the same list: tables side by side, not one after another
                self.tables([link])
            return
        shown = (
            set.intersection(*({column[0] for column in grid.columns} for *_, grid in grids))
            if grids
            else set()
        )
        if left_out := _as_text(first, rows, shown):
            self.send(first_stack, first, left_out)
        if not grids:
            return
        last = len(grids) - 1
        parts = paginate(rows, [grid for *_, grid in grids], free=last + len(grids[last][0].pages))
        ends = []
        for index, placed in enumerate(parts):
            stack, table, grid = grids[min(index, last)]
            page = stack.copy(max(index - last, 0))
            page.marks += grid.marks(placed, self.metrics.bold)
            note_box = table.note_box
            ends.append(
                (page, note_box and (note_box.right - PAD_X, note_box.y + (note_box.height + 4.6) / 2))
            )
        self.link(ends, name_of(first))

    def link(self, ends: list[tuple[Page, tuple[float, float] | None]], name: str) -> None:
        for (before, before_at), (after, after_at) in pairwise(ends):
            if before is not after:
                self.notes.append(Note(before, "continues", after, name, before_at))
                self.notes.append(Note(after, "continued", before, name, after_at))

    def chart(self, stack: _Stack, block: spec.Block, content: OrgChart) -> None:
        box = block.box
        if box is None or box.width < chart.SMALLEST_BOX[0] or box.height < chart.SMALLEST_BOX[1]:
            self.send(stack, block, chart.outline(content))
            return
        parts = chart.draw_chart(
            content, box, self.metrics, self.sizes_of(block)[1], say("print.cont", self.lang)
        )
        for index, marks in enumerate(parts):
            stack.copy(index).marks += marks
        self.link([(page, None) for page in stack.pages[: len(parts)]], name_of(block))

    def signature(self, stack: _Stack, block: spec.Signature, signers: tuple[Signatory, ...]) -> None:
        if block.box:
            signed = place_signers(
                signers, block.role, block.box, self.metrics.regular, *self.sizes_of(block)
            )
            stack.repeated += signed.marks
            stack.spots += signed.spots
            if signed.fits:
                return
        for signer in signers if block.box is None else ():
            if signer.image:
                self.send(stack, block, signer.image)
        if captions := "\n".join(
            " · ".join(signer.caption.splitlines()) for signer in signers if signer.caption
        ):
            self.send(stack, block, captions)

    def number(self, page: Page, number: int, total: int, grew: bool) -> None:
        blocks = [
            b
            for b in self.mapping.blocks
            if type(b) is spec.PageNumber and b.page == page.blank_page and b.box
        ]
        if not blocks and grew:
            # Without a block for it, the number goes above a sheet's foot or in a blank's top margin.
            y = page.size[1] - FOOT + 8 if not page.blank_page else 6
            blocks = [spec.PageNumber(box=spec.Box(page.size[0] / 2 - 70, y, 140, 12), size=8)]
        for block in blocks:
            assert block.box
            template = block.text or say("print.page", self.lang, n="{n}", total="{total}")
            wording = template.replace("{n}", str(number)).replace("{total}", str(total))
            room = Room(block.box, self.metrics.bold, True, block.align, "middle", colour=NAVY)
            largest = self.sizes_of(block)[0]
            if fitted := room.fit(wording, largest, 5) or room.fit(f"{number}/{total}", largest, 3):
                page.marks += room.marks(fitted[1], fitted[0])


def _as_text(table: spec.Table, rows: Rows, shown: set[int]) -> str:
    """The cells of the columns that have no room, each record named by its number and first printed cell."""
    if len(shown) == len(table.columns):
        return ""
    lines = []
    for number, row in enumerate(rows, 1):
        cells = [
            f"{name_of(table.columns[i])}: {cell}" for i, cell in enumerate(row) if cell and i not in shown
        ]
        key = next((" ".join(row[i].split())[:40] for i in sorted(shown) if row[i]), "")
        if cells:
            lines.append(f"{number}) " + (f"[{key}] " if key else "") + " · ".join(cells))
    return "\n".join(lines)
