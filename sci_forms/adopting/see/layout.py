"""What the first step gives: every label with its rooms and neighbours, and every table."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import level
from sci_forms.adopting.see.crossings import Crossing, crossings_of
from sci_forms.adopting.see.grid import Grid
from sci_forms.adopting.see.grids import grids_of, without_head_rules
from sci_forms.adopting.see.letterhead import with_letterhead
from sci_forms.adopting.see.list_rooms import as_rows
from sci_forms.adopting.see.outline import Outline
from sci_forms.adopting.see.page import Caption, Page, leads
from sci_forms.adopting.see.page_breaks import over_page
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.adopting.see.roles import role_of, with_answers, with_headings
from sci_forms.adopting.see.room import Room, is_hint
from sci_forms.adopting.see.rooms import Rooms, frame_of, rooms_of
from sci_forms.mapping.spec import Box

_WITHOUT_ROOM = (Role.ANSWERED, Role.TITLE, Role.FOOTER)


@dataclass
class Layout:
    pages: list[Page]
    prompts: list[Prompt]  # in reading order
    grids: list[Grid]
    crossings: list[Crossing]

    @cached_property
    def prompt_of(self) -> dict[Caption, Prompt]:
        return {prompt.caption: prompt for prompt in self.prompts}

    def page(self, number: int) -> Page:
        return next(page for page in self.pages if page.number == number)

    def is_in_opening(self, prompt: Prompt) -> bool:
        """Whether no table and no tall block comes before it on its page."""
        caption = prompt.caption
        return not any(body.y < caption.box.y - th.LOW_ROW for body in self._bodies(caption.page))

    def opens_the_form(self, prompt: Prompt) -> bool:
        """Whether it is in the opening of the first page and, where that has no table, in its upper half."""
        page = self.pages[0]
        is_high = prompt.caption.page == page.number and prompt.caption.box.y < page.height / 2
        return is_high and self.is_in_opening(prompt)

    def after(self, prompt: Prompt) -> Prompt | None:
        """The next label along its row."""
        return next((other for other in self.prompts if other.neighbours.left is prompt.caption), None)

    def is_in_closing(self, prompt: Prompt) -> bool:
        """Whether some table or tall block comes before it, and none after it on its page."""
        caption = prompt.caption
        is_late = caption.page > self.pages[0].number or not self.is_in_opening(prompt)
        return is_late and not any(body.y > caption.box.bottom for body in self._bodies(caption.page))

    def _bodies(self, page: int) -> list[Box]:
        tables = [grid.body for grid in self.grids if grid.page == page and grid.rows >= th.TABLE_ROWS]
        rooms = (prompt.rooms.text for prompt in self.prompts if prompt.role is Role.LABEL)
        return tables + [room.box for room in rooms if room and _is_tall_block(room, self.page(page))]

    def heads_a_column(self, prompt: Prompt) -> bool:
        return any(grid.rows >= th.TABLE_ROWS and prompt.caption in grid.captions for grid in self.grids)

    def headings_over(self, above: list[Caption]) -> list[Caption]:
        return [c for c in above if c in self.prompt_of and self.prompt_of[c].role is Role.HEADING]


def _is_tall_block(room: Room, page: Page) -> bool:
    if room.page != page.number or room.box.height <= th.TALLEST_ROW:
        return False
    is_framed = room.is_marked or page.ruling.is_boxed(page.ruling.cell_of(room.box))
    return is_framed and room.box.y < th.FOOT_ZONE * page.height


def see(pages: list[Page]) -> Layout:
    """The layout of a form's pages. It knows no form, and no field."""
    outline = Outline(pages)
    grids = grids_of(pages, outline)
    crossings = [crossing for page in pages for crossing in crossings_of(page)]
    tables = [grid for grid in grids if not _is_labelled_lines(grid, crossings)]
    heads = {caption for table in tables for caption in table.captions}
    prompts: list[Prompt] = []
    for page, following in zip_longest(pages, pages[1:]):
        cleared = without_head_rules(page, tables)
        own = [_prompt(caption, page if caption in heads else cleared, outline) for caption in page.worded]
        own = with_letterhead(with_answers(own, page), page, outline)
        prompts += _reaching_over(own, page, following, outline) if following else own
    prompts = with_headings(prompts, grids, outline)
    prompts = [replace(p, rooms=Rooms()) if _is_only_a_head(p, grids, crossings) else p for p in prompts]
    return Layout(pages, prompts, tables, crossings)


def _is_labelled_lines(grid: Grid, crossings: list[Crossing]) -> bool:
    """Lines under "Nombre" and "Contacto" are no table of records if each starts with a label of its own."""
    crossed = (c for c in crossings if c.column in grid.captions and c.room.valign == "bottom")
    return len({crossing.row for crossing in crossed}) >= grid.rows


def _is_only_a_head(prompt: Prompt, grids: list[Grid], crossings: list[Crossing]) -> bool:
    rows = sum(crossing.column is prompt.caption for crossing in crossings)
    is_in_band = prompt.caption.is_shaded and not prompt.rooms.is_marked
    return (is_in_band and rows >= th.TABLE_ROWS) or _heads_named_rows(prompt.caption, grids)


def _heads_named_rows(caption: Caption, grids: list[Grid]) -> bool:
    named = (grid for grid in grids if grid.names_its_rows and grid.rows > 1 and grid.page == caption.page)
    spans = (grid for grid in named if caption.cell.width < grid.body.width or caption in grid.captions)
    return any(abs(caption.cell.bottom - grid.edges[0]) < th.NEAR for grid in spans)


def _prompt(caption: Caption, page: Page, outline: Outline) -> Prompt:
    rooms, above = rooms_of(caption, page), outline.above(caption)
    role = role_of(caption, rooms, page, outline)
    is_under_line = bool(rooms.ink and rooms.ink.is_marked and rooms.ink.box.bottom < caption.box.y + th.NEAR)
    if _is_only_a_heading(caption, rooms, page):
        rooms = Rooms(tick=rooms.tick)
    kept = Rooms(tick=rooms.tick if caption.square else None) if role in _WITHOUT_ROOM else rooms
    return Prompt(
        caption, role, kept, above, outline.neighbours(caption), is_under_line, frame_of(caption, page)
    )


def _is_only_a_heading(caption: Caption, rooms: Rooms, page: Page) -> bool:
    """Words beside several rows, and a question before its tick boxes, have no place of their own."""
    room = rooms.text
    if room is None or room.is_marked or caption.square:
        return False
    if page.is_side_heading(caption) and not page.is_empty(page.beside(caption.cell)):
        return True
    has_ticks = any(leads(caption.last, square, th.TICK_LABEL_REACH) for square in page.squares)
    return bool(caption.words[0].turn) or (
        has_ticks and (room.box.height < th.LOW_ROW or room.box.width < th.WIDE_ROOM)
    )


def _reaching_over(prompts: list[Prompt], page: Page, following: Page, outline: Outline) -> list[Prompt]:
    """The last heading of a page gets the room that a page break has cut from it."""
    last = _last_label(prompts, page, outline)
    if last is None or last.rooms.is_marked or _is_in_own_frame(last, page):
        return prompts
    room = over_page(last.caption, following, outline.running)
    if room is None:
        return prompts
    rooms = Rooms.all_in(room)._replace(rows=as_rows(room, last.caption, page))
    return [replace(prompt, rooms=rooms) if prompt is last else prompt for prompt in prompts]


def _is_in_own_frame(prompt: Prompt, page: Page) -> bool:
    frame, cell = prompt.rooms.frame, prompt.caption.cell
    return (
        frame is not None
        and page.ruling.is_boxed(cell)
        and page.ruling.is_walled(page.ruling.cell_of(frame.box))
    )


def _last_label(prompts: list[Prompt], page: Page, outline: Outline) -> Prompt | None:
    """None if the page ends with a row of several."""
    body = (p for p in prompts if p.caption not in outline.running and p.role is not Role.FOOTER)
    labels = [prompt for prompt in body if prompt.caption.is_bold or not is_hint(prompt.caption, page)]
    last = max(labels, key=lambda prompt: prompt.caption.box.y, default=None)
    in_last_row = [prompt for prompt in labels if last and level(prompt.caption.box, last.caption.box)]
    return last if len(in_last_row) == 1 else None
