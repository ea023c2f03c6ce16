"""What the first step gives: every label with its rooms and its place among the others, and every table."""

import re
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import holds, level, middle
from sci_forms.adopting.see.cell_rooms import as_rows, over_page
from sci_forms.adopting.see.crossings import Crossing, crossings_of
from sci_forms.adopting.see.grid import Grid
from sci_forms.adopting.see.grids import grids_of
from sci_forms.adopting.see.outline import Neighbours, Outline
from sci_forms.adopting.see.page import Caption, Page, leads
from sci_forms.adopting.see.room import is_hint
from sci_forms.adopting.see.rooms import Rooms, frame_of, rooms_of
from sci_forms.mapping.spec import Box

_FIGURES = re.compile(r"\b(19|20)\d\d\b|\d+[/.-]\d+")


class Role(Enum):
    LABEL = auto()
    HEADING = auto()  # it stands over other labels or a table, and has no place marked for a value
    SENTENCE = auto()
    ANSWERED = auto()  # the blank prints its value, as in "Versión: 03"
    TITLE = auto()
    FOOTER = auto()
    REPEAT = auto()  # one more row of the list above it


_WITHOUT_ROOM = (Role.ANSWERED, Role.TITLE, Role.FOOTER)


@dataclass(eq=False)
class Prompt:
    """A caption as something that may ask for a value."""

    caption: Caption
    role: Role = Role.LABEL
    rooms: Rooms = field(default_factory=Rooms)
    above: list[Caption] = field(default_factory=list)  # what it may come under, nearest first
    neighbours: Neighbours = field(default_factory=Neighbours)
    is_under_line: bool = False  # as the label of a signature is
    enclosure: Box | None = None  # the frame that it heads

    def __repr__(self) -> str:
        return f"Prompt({self.caption.text!r}, {self.role.name})"

    @property
    def label(self) -> str:
        return self.caption.label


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

    def is_in_closing(self, prompt: Prompt) -> bool:
        """Whether some table or tall block comes before it, and none after it on its page."""
        caption = prompt.caption
        is_late = caption.page > self.pages[0].number or not self.is_in_opening(prompt)
        return is_late and not any(body.y > caption.box.bottom for body in self._bodies(caption.page))

    def _bodies(self, page: int) -> list[Box]:
        tables = [grid.body for grid in self.grids if grid.page == page and len(grid.edges) > 3]
        rooms = (prompt.rooms.text for prompt in self.prompts if prompt.role is Role.LABEL)
        return tables + [
            r.box
            for r in rooms
            if r
            and r.page == page
            and r.box.height > th.TALLEST_ROW
            and r.box.y < self.page(page).height * th.FOOT_ZONE
            and (r.is_marked or self.page(page).ruling.is_boxed(self.page(page).ruling.cell_of(r.box)))
        ]

    def headings_over(self, above: list[Caption]) -> list[Caption]:
        return [c for c in above if c in self.prompt_of and self.prompt_of[c].role is Role.HEADING]


def see(pages: list[Page]) -> Layout:
    """The layout of a form's pages. It knows no form, and no field."""
    outline = Outline(pages)
    grids = grids_of(pages, outline)
    prompts = []
    for page, following in zip(pages, [*pages[1:], None], strict=False):
        own = _with_letterhead([_prompt(caption, page, outline) for caption in page.worded], page, outline)
        if following:
            _reach_over(own, page, following, outline)
        prompts += own
    _mark_headings(prompts, grids, outline)
    prompts = [replace(p, rooms=Rooms()) if _heads_named_rows(p.caption, grids) else p for p in prompts]
    return Layout(pages, prompts, grids, [c for page in pages for c in crossings_of(page)])


def _with_letterhead(prompts: list[Prompt], page: Page, outline: Outline) -> list[Prompt]:
    """The agency's name, over or beside the title or at the head of every page, asks for nothing."""
    head = [prompt for prompt in prompts if prompt.caption.box.y < th.TITLE_ZONE * page.height]
    asking = [prompt for prompt in head if _plainly_asks(prompt, page)]
    first = min((prompt.caption.box.y for prompt in asking), default=page.height)
    titles = (p.caption.box.bottom for p in head if p.role is Role.TITLE and p.caption.box.y < first)
    ends = max(titles, default=0)
    top = min((prompt.caption.box.y for prompt in head), default=0)
    letterhead = [
        prompt
        for prompt in head
        if prompt not in asking
        and (
            prompt.caption.box.y < ends
            or _is_over_rule(prompt, top, page)
            or (
                prompt.caption in outline.running
                and prompt.caption.box.y < top + th.LOW_ROW
                and not page.is_alone(prompt.caption)
            )
        )
    ]
    return [replace(p, role=Role.TITLE, rooms=Rooms()) if p in letterhead else p for p in prompts]


def _plainly_asks(prompt: Prompt, page: Page) -> bool:
    caption, room = prompt.caption, prompt.rooms.text
    is_beside = room is not None and room.is_marked and room.box.x > caption.box.right - th.NEAR
    is_asking = caption.asks and prompt.role is not Role.ANSWERED and prompt.role is not Role.TITLE
    return bool(is_asking or caption.number or caption.square or is_beside or prompt.is_under_line)


def _is_over_rule(prompt: Prompt, top: float, page: Page) -> bool:
    """A rule across the page under its first lines ends the letterhead, and is no line to write on."""
    room = prompt.rooms.text
    is_first = prompt.caption.box.y < top + th.LOW_ROW
    is_rule = room is not None and room.is_marked and room.valign == "bottom" and not room.edges
    return is_first and is_rule and room is not None and room.box.width > th.SIGNATURE_LINE_SHARE * page.width


def _heads_named_rows(caption: Caption, grids: list[Grid]) -> bool:
    named = (grid for grid in grids if grid.names_its_rows and grid.page == caption.page)
    return any(abs(caption.cell.bottom - grid.edges[0]) < th.NEAR for grid in named)


def _prompt(caption: Caption, page: Page, outline: Outline) -> Prompt:
    rooms, above = rooms_of(caption, page), outline.above(caption)
    role = _role(caption, rooms, above, page)
    is_under_line = bool(rooms.ink and rooms.ink.is_marked and rooms.ink.box.bottom < caption.box.y + th.NEAR)
    kept = Rooms(tick=rooms.tick if caption.square else None) if role in _WITHOUT_ROOM else rooms
    return Prompt(
        caption, role, kept, above, outline.neighbours(caption), is_under_line, frame_of(caption, page)
    )


def _role(caption: Caption, rooms: Rooms, above: list[Caption], page: Page) -> Role:
    if caption.named or caption.square:
        return Role.LABEL
    if (
        above
        and above[0].label == caption.label
        and above[0].cell.bottom == caption.cell.y
        and rooms.is_marked
    ):
        return Role.REPEAT
    if _is_title(caption, rooms, page):
        return Role.TITLE
    if not (rooms.is_marked or (rooms.ink and rooms.ink.is_marked)):
        if _is_answered(caption, rooms, page):
            return Role.ANSWERED
        if caption.box.y > page.height - th.FOOTER_HEIGHT and not (
            caption.number or (caption.asks and page.is_alone(caption))
        ):
            return Role.FOOTER if not page.ruling.is_boxed(caption.cell) else Role.LABEL
    return Role.SENTENCE if is_sentence(caption) else Role.LABEL


def is_sentence(caption: Caption) -> bool:
    has_full_stop = caption.text.endswith(".") and caption.word_count >= th.SENTENCE_WORDS
    return has_full_stop or caption.word_count > th.LONGEST_LABEL_WORDS


def _is_title(caption: Caption, rooms: Rooms, page: Page) -> bool:
    is_large = caption.size > th.TITLE_SIZE * page.usual_size and caption.box.y < th.TITLE_ZONE * page.height
    is_largest = all(other.size < caption.size + th.SAME_SIZE for other in page.worded)
    has_place = bool(page.line_after(caption)) or (rooms.is_marked and not is_largest)
    return is_large and not (caption.number or has_place or (caption.asks and not _is_run_on(caption, page)))


def _is_run_on(caption: Caption, page: Page) -> bool:
    """As the first half of "Comando de Área: Prioridades" is."""
    return any(leads(caption.last, other.first) and not other.asks for other in page.worded)


def _is_answered(caption: Caption, rooms: Rooms, page: Page) -> bool:
    """Whether what follows the label is its value, and not a hint or the next label."""
    if re.search(r":\s+\S", re.sub(r"\([^()]*\)", "", caption.text)) and not caption.asks:
        return not (rooms.text and rooms.text.box.height > th.LOW_ROW and page.ruling.is_boxed(caption.cell))
    if rooms.text and rooms.text.box.height > th.LOW_ROW and page.is_alone(caption):
        return False
    after = (c for c in page.within(caption.cell) if leads(caption.last, c.first, 2 * caption.size))
    answer = next(after, None) if caption.asks else None
    if answer:
        has_room = rooms.text is not None and rooms.text.box.height > 2 * th.TEXT_LINE
        return _is_value(answer, page) and not (is_hint(answer, page) and has_room)
    return page.is_alone(caption) and _is_answered_next_door(caption, page)


def _is_answered_next_door(caption: Caption, page: Page) -> bool:
    """As in a box of document control, where "Elaboró" is bold or shaded and the name beside it is not."""
    cell = caption.cell
    for x, y in ((cell.right + th.STEP, middle(cell)[1]), (middle(cell)[0], cell.bottom + th.STEP)):
        other = page.ruling.cell(x, y)
        texts = [c for c in page.worded if holds(other, c.box)]
        is_in_line = abs(other.height - cell.height) < th.NEAR or abs(other.width - cell.width) < th.NEAR
        if not (texts and is_in_line and page.ruling.is_boxed(other) and _is_value(texts[0], page)):
            continue
        is_plainer = (caption.is_bold, caption.is_shaded) > (texts[0].is_bold, texts[0].is_shaded)
        is_full = (
            other.bottom - texts[-1].box.bottom < th.TEXT_LINE and not rooms_of(texts[0], page).is_marked
        )
        if is_full and (is_plainer or _FIGURES.search(texts[0].text)) and cell.width < th.OPEN_WIDTH:
            return True
    return False


def _is_value(caption: Caption, page: Page) -> bool:
    is_label = (
        caption.asks or caption.square or page.line_after(caption) or (caption.number and caption.label)
    )
    return not is_label


def _reach_over(prompts: list[Prompt], page: Page, following: Page, outline: Outline) -> None:
    """Gives the last heading of a page the room that a page break has cut from it."""
    body = [p for p in prompts if p.caption not in outline.running and p.role is not Role.FOOTER]
    labels = [p for p in body if not is_hint(p.caption, page) or p.caption.is_bold]
    last = max(labels, key=lambda prompt: prompt.caption.box.y, default=None)
    if (
        last is None
        or last.rooms.is_marked
        or any(level(p.caption.box, last.caption.box) for p in labels if p is not last)
    ):
        return
    if page.ruling.is_boxed(last.caption.cell) and last.rooms.frame:
        return
    if room := over_page(last.caption, following, outline.running):
        last.rooms = Rooms.all_in(room)._replace(rows=as_rows(room, last.caption, page))


def _mark_headings(prompts: list[Prompt], grids: list[Grid], outline: Outline) -> None:
    over_grid = {grid.above[0] for grid in grids if grid.above and not grid.is_bare}
    heads = {caption for grid in grids for caption in grid.captions}
    under: dict[Caption, list[Caption]] = {}
    for prompt in prompts:
        if prompt.above and prompt.role is Role.LABEL and prompt.rooms != Rooms():
            under.setdefault(prompt.above[0], []).append(prompt.caption)
    for index, prompt in enumerate(prompts):
        caption = prompt.caption
        if prompt.role is not Role.LABEL or prompt.rooms.is_marked or _is_item(prompt) or caption in heads:
            continue
        has_room = _has_own_room(prompt, outline.pages[caption.page])
        is_over_labels = any(_outranks(caption, other) for other in under.get(caption, ()))
        if not has_room and (caption in over_grid or is_over_labels):
            prompts[index] = replace(prompt, role=Role.HEADING)


def _is_item(prompt: Prompt) -> bool:
    """Of a list to tick. A band's cell for an X is for its whole section."""
    return bool(
        prompt.caption.square
        or (prompt.rooms.tick and not prompt.caption.is_shaded and not prompt.caption.is_bold)
    )


def _has_own_room(prompt: Prompt, page: Page) -> bool:
    caption, room = prompt.caption, prompt.rooms.line
    if room is None or prompt.rooms.text is None:
        return False
    is_under_label = page.is_alone(caption) and not caption.is_shaded and room.box.y > caption.box.bottom
    return prompt.rooms.text.box.height > th.LOW_ROW or (is_under_label and room.box.height > th.FIRST_LINE)


def _outranks(heading: Caption, label: Caption) -> bool:
    """By its type, its ground or its number."""
    ranks = [
        (c.size > label.size + th.SAME_SIZE, c.is_shaded, c.is_bold, bool(c.number)) for c in (heading, label)
    ]
    is_capitals = heading.label.isupper() and not label.label.isupper()
    is_band = heading.cell.width > label.cell.width + th.OVERHANG and not heading.asks
    is_superior = "." in label.number and label.number.startswith(f"{heading.number}.")
    return ranks[0] > ranks[1] or is_capitals or is_band or is_superior or (label.asks and not heading.asks)
