"""One filled form as pages: its blocks in their boxes, and copies or sheets for what overflows."""

from itertools import pairwise
from typing import NamedTuple, cast

from sci_forms.base.messages import say
from sci_forms.layout import continuation, text
from sci_forms.layout.continuation import NOTE_SIZE, Note, Numbering, Rest, name_of
from sci_forms.layout.making_room import Cramped, RoomMaker
from sci_forms.layout.marks import WHITE, Frame, Mark, Page, Picture, SignatureSpot
from sci_forms.layout.signatures import place_signers
from sci_forms.layout.stacks import Pile, Stack
from sci_forms.layout.table import FreeGrid, Grid, Placed, paginate
from sci_forms.layout.text import PAD_X, Room
from sci_forms.layout.wrap import Metrics, sizes
from sci_forms.mapping import spec
from sci_forms.model.values import Attachment
from sci_forms.selection.content import Content, Filled, OrgChart, Rows, Sheet, Signatory
from sci_forms.selection.select import repeats


class _Link(NamedTuple):
    """One of the tables that a list fills."""

    stack: Stack
    table: spec.Table
    rows: Rows
    is_crews: bool


def lay_out(filled: Filled, metrics: Metrics, pages_before: int | None = None) -> list[Page]:
    """`pages_before` is given in a PAI, so that notes use its page numbers."""
    numbering = Numbering(filled.language, pages_before)

    def stack(sheet: Sheet) -> Stack:
        size = filled.form.page_sizes[sheet.page]
        return Stack(sheet, [Page(size, sheet.page, margin_y=filled.form.mapping.margin_y)])

    # Most forms fit their blank as it is, and pay nothing for the measuring that the others need.
    try:
        pile = Pile(filled, metrics, numbering, [stack(sheet) for sheet in filled.sheets])
        return _Layout(pile, may_stretch=bool(filled.form.drawing)).run()
    except Cramped:
        from sci_forms.layout.stretching import stretched

    stacks = []
    for sheet, drawing, has_moved in stretched(filled, metrics):
        stacks.append(stack(sheet))
        stacks[-1].drawing, stacks[-1].has_moved = drawing, has_moved
    return _Layout(Pile(filled, metrics, numbering, stacks), may_stretch=False).run()


class _Layout:
    def __init__(self, pile: Pile, may_stretch: bool) -> None:
        self.pile, self.may_stretch = pile, may_stretch
        self.metrics, self.numbering, self.lang = pile.metrics, pile.numbering, pile.filled.language
        self.mapping = pile.filled.form.mapping
        self.sizes_of = self.mapping.sizes_of
        self.single_lines = text.single_lines(pile.filled.form, pile.metrics)

    def run(self) -> list[Page]:
        chains: dict[object, list[_Link]] = {}
        for stack in self.pile.stacks:
            crews = stack.sheet.safety.crews if stack.sheet.safety else ()
            for index, (block, content) in enumerate(self.with_room(stack)):
                if block.cover and block.box:
                    stack.covers.append(Frame(block.box, None, WHITE))
                if not content and type(content) is not int:
                    if type(block) is spec.Signature and block.box:
                        stack.spots.append(SignatureSpot(block.role, "", block.box))
                elif (line := self.single_lines.get(id(block))) and (words := line.words(str(content))):
                    (stack.repeated if block.repeat else stack.pages[0].marks).append(words)
                elif isinstance(block, spec.Table):
                    is_apart = block.slot or (stack.sheet.safety and index in stack.sheet.safety.blocks)
                    key = (block.value, is_apart and (block.slot, id(stack)))
                    chains.setdefault(key, []).append(
                        _Link(stack, block, cast("Rows", content), index in crews)
                    )
                else:
                    self.block(stack, block, content)
        for chain in chains.values():
            self.tables(chain)
        return self.pile.finish()

    def with_room(self, stack: Stack) -> list[tuple[spec.Block, Content]]:
        """The sheet's blocks, less what has been given room elsewhere on the page."""
        blocks = stack.sheet.blocks
        signers = [held for _, held in blocks if type(held) is tuple]
        if not stack.sheet.safety and max(map(len, signers), default=0) < 2:
            return blocks
        room = RoomMaker(stack.sheet, self.pile.filled, self.metrics, self.may_stretch)
        stack.repeated += room.inside.marks
        stack.notes += [self.pile.note_on(stack.pages[0], *cut) for cut in room.inside.cut]
        stack.strip, stack.scale = room.strip, room.scale
        return room.blocks

    def make_room(self) -> None:
        """Called before anything is moved out of its block."""
        if self.may_stretch:
            raise Cramped

    def block(self, stack: Stack, block: spec.Block, content: Content) -> None:
        if isinstance(block, spec.Text):
            self.text(stack, block, str(content), stack.repeated if block.repeat else stack.pages[0].marks)
            return
        marks = stack.repeated if repeats(block, self.mapping) else stack.pages[0].marks
        box = block.box
        if isinstance(block, spec.Choice):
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
        stack: Stack,
        block: spec.Block,
        content: str | Attachment,
        at: tuple[float, float] | None = None,
    ) -> None:
        """Sends content to the continuation sheet, once however many pages have the block."""
        name = name_of(block)
        is_repeated = block.repeat or isinstance(block, spec.Signature)
        # Flat data's fields may share a label, as the boxes for a number's digits do.
        which = block.value if self.mapping.each == "data" else ()
        key = (name, which, content) if is_repeated else len(self.pile.rests)
        note = Note(
            stack.pages[0],
            "continues",
            self.pile.rests.setdefault(key, Rest(name, content, stack.pages[0])),
            name,
            at,
        )
        (stack.notes if is_repeated else self.pile.notes).append(note)

    def text(self, stack: Stack, block: spec.Text, content: str, marks: list[Mark]) -> None:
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
            self.make_room()
            self.overflow(stack, block, text.room_for(block, box, self.metrics), content, marks)
        else:
            marks += whole

    def whole(self, block: spec.Text, box: spec.Box, content: str) -> list[Mark] | None:
        """All of the text in the box, or None if it does not fit."""
        largest, smallest = self.sizes_of(block)
        room = text.room_for(block, box, self.metrics)
        if block.comb and (combed := text.comb(content, box, block.comb, room.widths, largest, block.align)):
            return combed
        if (line := text.one_line(room, largest)) and (words := line.words(content)):
            return [words]
        fitted = room.fit(content, largest, smallest)
        if box.width < text.DIGIT_BOX and (not fitted or fitted[0] < self.mapping.min_size):
            squeezed = text.squeezed(content, room, largest, smallest)
            if squeezed:
                return squeezed
        return room.marks(fitted[1], fitted[0]) if fitted else None

    def overflow(self, stack: Stack, block: spec.Text, room: Room, content: str, marks: list[Mark]) -> None:
        largest, smallest = self.sizes_of(block)
        room.align = "left"
        needed = continuation.note_width("continues", self.numbering, self.metrics)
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

    def on_a_copy(self, stack: Stack, block: spec.Text, room: Room, content: str, reserve: float) -> bool:
        """Continues the text in its own block on one copy of the page, if that suffices."""
        lead = continuation.note_width("continued", self.numbering, self.metrics) if reserve else 0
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
                self.pile.notes.append(
                    Note(first, "continues", second, name_of(block), self.note_at(room, size, reserve))
                )
                self.pile.notes.append(
                    Note(second, "continued", first, name_of(block), start if reserve else None)
                )
                return True
        return False

    def tables(self, chain: list[_Link]) -> None:
        if len({tuple(column.value for column in link.table.columns) for link in chain}) > 1:
            for link in chain:  # other columns of the same list: tables side by side, not one after another
                self.tables([link])
            return
        first = chain[0]
        grids = [(link, grid) for link in chain if (grid := self.grid(link, Grid)) and grid.has_room]
        shown = set.intersection(*({c[0] for c in grid.columns} for _, grid in grids)) if grids else set()
        if left_out := _as_text(first.table, first.rows, shown):
            self.send(first.stack, first.table, left_out)
            self.pile.has_crews_on_sheets |= first.is_crews
        if not grids:
            return
        links = [link for link, _ in grids]
        used, parts = self.rows_in(links, [grid for _, grid in grids])
        if first.table.repeat and len(parts) == 1:
            links[0].stack.repeated += used[0].marks(parts[0], self.metrics.bold)
            return
        ends = []
        last = len(links) - 1
        for index, placed in enumerate(parts):
            stack, table, *_ = links[min(index, last)]
            page = stack.copy(max(index - last, 0))
            page.marks += used[min(index, last)].marks(placed, self.metrics.bold)
            note_box = table.note_box
            ends.append(
                (page, note_box and (note_box.right - PAD_X, note_box.y + (note_box.height + 4.6) / 2))
            )
        self.link(ends, name_of(first.table))

    def grid(self, link: _Link, kind: type[Grid]) -> Grid | None:
        table = link.table
        grid = kind(table, table.box, self.metrics.regular, *self.sizes_of(table)) if table.box else None
        if isinstance(grid, FreeGrid) and link.stack.drawing:
            grid.uprights = link.stack.drawing.uprights()
        return grid

    def rows_in(self, links: list[_Link], grids: list[Grid]) -> tuple[list[Grid], list[Placed]]:
        """On a built-in blank, tables are ruled anew unless each record suits one of their rows."""
        rows, stack = links[0].rows, links[-1].stack
        free = len(links) - 1 + len(stack.pages)
        if not self.pile.filled.form.drawing:
            return grids, paginate(rows, grids, free)
        is_as_drawn = not any(
            link.stack.has_moved or (link.is_crews and link.stack.drawing) for link in links
        )
        if is_as_drawn and len(rows) <= sum(grid.capacity for grid in grids):
            parts = paginate(rows, grids, free)
            if len(parts) <= len(grids) and all(map(Grid.suits, grids, parts)):
                return grids, parts
        self.make_room()
        anew = (self.grid(link, FreeGrid) if link.table.rows else None for link in links)
        grids = [new if new and new.has_room else old for new, old in zip(anew, grids, strict=True)]
        return grids, paginate(rows, grids, free)

    def link(self, ends: list[tuple[Page, tuple[float, float] | None]], name: str) -> None:
        for (before, before_at), (after, after_at) in pairwise(ends):
            if before is not after:
                self.pile.notes.append(Note(before, "continues", after, name, before_at))
                self.pile.notes.append(Note(after, "continued", before, name, after_at))

    def chart(self, stack: Stack, block: spec.Block, content: OrgChart) -> None:
        from sci_forms.layout.chart import draw_chart, outline

        samples = {wording: self.numbering.longest(wording) for wording in ("see", "continued")}
        drawn = draw_chart(content, block.box, self.metrics, samples) if block.box else None
        if drawn is None:
            # An empty frame says itself where its chart is.
            box = block.box
            self.send(stack, block, outline(content), box and (box.right - PAD_X, box.bottom - NOTE_SIZE / 2))
        for index, (marks, references) in enumerate(drawn or ()):
            page = stack.copy(index)
            page.marks += marks
            for wording, box, size, other in references:
                self.pile.notes.append(
                    Note(page, wording, stack.copy(other), name_of(block), None, box, size)
                )

    def signature(self, stack: Stack, block: spec.Signature, signers: tuple[Signatory, ...]) -> None:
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
