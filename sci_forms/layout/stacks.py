"""A form's pages while it is laid out: each page of the blank with its copies, and how they are finished."""

from dataclasses import dataclass, field, replace
from functools import lru_cache

from sci_forms.base.messages import say
from sci_forms.layout import continuation
from sci_forms.layout.continuation import Note, Numbering, Rest
from sci_forms.layout.drawing import Drawing
from sci_forms.layout.flowing import FOOT, MARGIN, Flow
from sci_forms.layout.foot import names_itself, write_foot
from sci_forms.layout.making_room import Extras
from sci_forms.layout.marks import NAVY, Mark, Page, SignatureSpot
from sci_forms.layout.panel import fitted_panel
from sci_forms.layout.text import Room
from sci_forms.layout.wrap import Metrics
from sci_forms.mapping import spec
from sci_forms.selection.content import Filled, Passage, Sheet

_USUAL_MARGIN = 16.0
_SMALLEST_PAGE = 300.0  # points; a label or a tag has no margin to write in
_PANEL_SHARE = 0.35  # of a continuation sheet's height, at most


@dataclass
class Stack:
    """A sheet's page and its copies, and what is printed on all of them."""

    sheet: Sheet
    pages: list[Page]
    drawing: Drawing | None = None  # of a built-in blank that was too cramped
    has_moved: bool = False  # so the drawing prints in place of the blank
    covers: list[Mark] = field(default_factory=list)
    repeated: list[Mark] = field(default_factory=list)
    spots: list[SignatureSpot] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    strip: Extras = field(default_factory=Extras)
    scale: float = 1  # of the blank, above the strip

    def copy(self, index: int) -> Page:
        first = self.pages[0]
        while len(self.pages) <= index:
            self.pages.append(Page(first.size, first.blank_page, margin_y=first.margin_y))
        return self.pages[index]


@dataclass
class Pile:
    """All of one form's pages."""

    filled: Filled
    metrics: Metrics
    numbering: Numbering
    stacks: list[Stack]
    rests: dict[object, Rest] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    has_crews_on_sheets: bool = False

    def note_on(self, page: Page, passage: Passage, box: spec.Box) -> Note:
        """Says in the box that the passage is whole on the continuation sheet."""
        rest = self.rests.setdefault(passage, Rest(passage.label, passage.text, self.stacks[0].pages[0]))
        return Note(page, "continues", rest, passage.label, box=box)

    def finish(self) -> list[Page]:
        pages = [page for stack in self.stacks for page in stack.pages]
        in_strips = []
        for stack in self.stacks:
            drawn = (
                [stroke.mark for stroke in stack.drawing.strokes] if stack.drawing and stack.has_moved else []
            )
            for page in stack.pages:
                page.marks[:0] = drawn + stack.covers + stack.repeated
                page.spots, page.is_redrawn = stack.spots, stack.has_moved
                self.notes += [replace(note, on=page) for note in stack.notes]
                in_strips += [self.note_on(page, *cut) for cut in stack.strip.cut]
        if self.rests:
            pages += self._sheets(pages)
        notes = continuation.worded(self.notes, pages, self.numbering) if self.notes else []
        continuation.write_notes(notes, self.metrics)
        sheets = {id(page): stack.sheet for stack in self.stacks for page in stack.pages}
        for number, page in enumerate(pages, 1):
            self._number(page, sheets.get(id(page)), number, len(pages))
        self._add_strips()
        if in_strips:
            continuation.write_notes(continuation.worded(in_strips, pages, self.numbering), self.metrics)
        self._write_feet(pages, notes)
        return pages

    def _sheets(self, pages: list[Page]) -> list[Page]:
        flow = continuation.sheet_flow(self.filled, pages[0].size, self.metrics)
        panel = self._panel_for_sheets(flow)
        whole = [self.note_on(pages[0], *cut) for cut in panel.cut]
        self.notes += continuation.write_sheets(flow, list(self.rests.values()), pages, self.numbering)
        for page in flow.pages:
            page.marks += panel.marks
            self.notes += [replace(note, on=page) for note in whole]
        return flow.pages

    def _panel_for_sheets(self, flow: Flow) -> Extras:
        """Crews that the blank has no place for are listed on the sheets, so those need the panel too."""
        extras = Extras()
        if self.has_crews_on_sheets and self.filled.safety:
            panel = fitted_panel(self.filled.safety, flow.width, flow.size[1] * _PANEL_SHARE, self.metrics)
            if panel.height < flow.size[1] / 2:
                flow.foot += panel.height + 6
                extras.add(
                    panel, spec.Box(MARGIN, flow.size[1] - FOOT - panel.height, flow.width, panel.height)
                )
        return extras

    def _add_strips(self) -> None:
        for stack in self.stacks:
            for page in stack.pages if stack.strip.marks else ():
                page.reduce(stack.scale)
                page.marks += stack.strip.marks
                page.spots += stack.strip.spots
                page.margin_y = _USUAL_MARGIN

    def _write_feet(self, pages: list[Page], notes: list[tuple[Note, str]]) -> None:
        """Every page of a PAI says what it belongs to, and any other page whose blocks do not."""
        filled = self.filled
        names = (filled.incident_name, filled.period, filled.subject)
        in_margin: dict[int, list[tuple[str, str]]] = {}
        for note, text in notes:
            if note.is_in_margin:
                in_margin.setdefault(id(note.on), []).append((note.name, text))
        is_in_pai = self.numbering.pages_before is not None
        nameless = {id(page) for page in (pages if is_in_pai else self._nameless())} if any(names) else set()
        for page in pages:
            if id(page) in nameless or id(page) in in_margin:
                write_foot(
                    page, names if id(page) in nameless else (), in_margin.get(id(page), ()), self.metrics
                )

    def _nameless(self) -> list[Page]:
        pages = []
        for stack in self.stacks:
            blocks = stack.sheet.blocks
            if min(stack.pages[0].size) < _SMALLEST_PAGE:
                continue
            if not names_itself(blocks, self.filled):
                pages += stack.pages
            elif stack.pages[1:] and not names_itself(
                [pair for pair in blocks if pair[0].repeat], self.filled
            ):
                pages += stack.pages[1:]
        return pages

    def _number(self, page: Page, sheet: Sheet | None, number: int, total: int) -> None:
        mapping = self.filled.form.mapping
        own = sheet.blocks if sheet else []
        blocks = [block for block, _ in own if type(block) is spec.PageNumber and block.box]
        if not blocks and total > len(mapping.pages):
            # Without a block for it, the number goes above a sheet's foot or in a blank's top margin.
            y = page.size[1] - FOOT + 8 if not page.blank_page else 6
            blocks = [spec.PageNumber(box=spec.Box(page.size[0] / 2 - 70, y, 140, 12), size=8)]
        for block in blocks:
            assert block.box
            template = block.text or say("print.page", self.filled.language, n="{n}", total="{total}")
            size = mapping.sizes_of(block)[0]
            page.marks += _page_number(template, number, total, block.box, block.align, size, self.metrics)


@lru_cache(maxsize=64)
def _page_number(
    template: str, number: int, total: int, box: spec.Box, align: str, size: float, metrics: Metrics
) -> list[Mark]:
    """A batch asks for the same "Página 1 de 1" for each of its forms."""
    wording = template.replace("{n}", str(number)).replace("{total}", str(total))
    room = Room(box, metrics.bold, True, align, "middle", colour=NAVY)
    fitted = room.fit(wording, size, 5) or room.fit(f"{number}/{total}", size, 3)
    return room.marks(fitted[1], fitted[0]) if fitted else []
