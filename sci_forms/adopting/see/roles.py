"""What a caption is: a label that asks for something, or a title, heading, sentence, footer or answer."""

import re
from dataclasses import replace

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import holds, middle
from sci_forms.adopting.see.grid import Grid
from sci_forms.adopting.see.outline import Outline
from sci_forms.adopting.see.page import Caption, Page, leads
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.adopting.see.room import is_hint
from sci_forms.adopting.see.rooms import Rooms, rooms_of
from sci_forms.mapping.spec import Box
from sci_forms.vocabulary.meaning import MOMENT, meaning

_FIGURES = re.compile(r"\b(19|20)\d\d\b|\d+(?:[/.-]\d+)+")
_BRACKETS = re.compile(r"\([^()]*\)")
_ASKED_FOR = frozenset(("number", "start", "end", *MOMENT))  # "N°" and "Desde" answer nothing
_TEXT_AFTER_COLON = re.compile(r":\s+\S")


def role_of(caption: Caption, rooms: Rooms, page: Page, outline: Outline) -> Role:
    """As far as the caption alone tells. Headings and the letterhead are told by what is round them."""
    if caption.named or caption.square or caption.gap or caption.date_parts:
        return Role.LABEL
    if caption.is_prose:
        return Role.SENTENCE
    if rooms.is_marked and any(_repeats(caption, other) for other in outline.above(caption)[:1]):
        return Role.REPEAT
    if _is_title(caption, rooms, page) and not _opens_later_block(caption, rooms, outline):
        return Role.TITLE
    if _has_figures_after(caption, page):
        return Role.ANSWERED
    has_place = rooms.is_marked or (rooms.ink and rooms.ink.is_marked)
    if not has_place and _is_answered(caption, rooms, page):
        return Role.ANSWERED
    if not has_place and _is_in_footer(caption, page):
        return Role.FOOTER
    return Role.SENTENCE if _is_sentence(caption) else Role.LABEL


def _repeats(caption: Caption, above: Caption) -> bool:
    return above.label == caption.label and above.cell.bottom == caption.cell.y


def _is_in_footer(caption: Caption, page: Page) -> bool:
    is_block = caption.number or (caption.asks and page.is_alone(caption))
    is_low = caption.box.y > page.height - th.FOOTER_HEIGHT
    return is_low and not is_block and not page.ruling.is_boxed(caption.cell)


def _is_sentence(caption: Caption) -> bool:
    first, full_stop, _ = f"{caption.text} ".partition(". ")
    opens_with_one = bool(full_stop) and len(_BRACKETS.sub("", first).split()) >= th.SENTENCE_WORDS
    ends_with_one = caption.text.endswith(".") and caption.word_count >= th.SENTENCE_WORDS
    return opens_with_one or ends_with_one or caption.word_count > th.LONGEST_LABEL_WORDS


def _is_title(caption: Caption, rooms: Rooms, page: Page) -> bool:
    is_large = caption.size > th.TITLE_SIZE * page.usual_size and caption.box.y < th.TITLE_ZONE * page.height
    is_largest = all(other.size < caption.size + th.SAME_SIZE for other in page.worded)
    has_place = bool(page.line_after(caption)) or (rooms.is_marked and not is_largest)
    return is_large and not (caption.number or has_place or (caption.asks and not _is_run_on(caption, page)))


def _opens_later_block(caption: Caption, rooms: Rooms, outline: Outline) -> bool:
    """Large type at the top of a later page, with much room under it, is a heading that fell there."""
    first = outline.pages[min(outline.pages)]
    is_new = caption.page != first.number and all(other.text != caption.text for other in first.worded)
    return is_new and rooms.text is not None and rooms.text.box.height > th.SMALLEST_FRAME


def _has_figures_after(caption: Caption, page: Page) -> bool:
    """ "Fecha: 12/02/2021" and an index's "Plan médico .... 12" are answered, even beside empty cells."""
    after = (c for c in page.within(caption.cell) if leads(caption.last, c.first, 2 * caption.size))
    is_in_index = any(leads(caption.last, dots) for dots in page.index_dots)
    return is_in_index or (caption.asks and any(_FIGURES.fullmatch(other.text) for other in after))


def _is_run_on(caption: Caption, page: Page) -> bool:
    """As the first half of "Comando de Área: Prioridades" is."""
    return any(leads(caption.last, other.first) and not other.asks for other in page.worded)


def _is_answered(caption: Caption, rooms: Rooms, page: Page) -> bool:
    """Whether what follows the label is its value, and not a hint or the next label."""
    free_height = rooms.text.box.height if rooms.text else 0
    if _TEXT_AFTER_COLON.search(_BRACKETS.sub("", caption.text)) and not caption.asks:
        return not (free_height > th.LOW_ROW and page.ruling.is_boxed(caption.cell))
    if free_height > th.LOW_ROW and page.is_alone(caption):
        return False
    after = (c for c in page.within(caption.cell) if leads(caption.last, c.first, 2 * caption.size))
    if caption.asks and (answer := next(after, None)):
        explains_room = is_hint(answer, page) and free_height > 2 * th.TEXT_LINE
        return _is_value(answer, page) and not explains_room
    return page.is_alone(caption) and _is_answered_next_door(caption, page)


def _is_answered_next_door(caption: Caption, page: Page) -> bool:
    """As in a box of document control, where "Elaboró" is bold or shaded and the name beside it is not."""
    cell = caption.cell
    beside = page.ruling.cell(cell.right + th.STEP, middle(cell)[1])
    under = page.ruling.cell(middle(cell)[0], cell.bottom + th.STEP)
    return cell.width < th.OPEN_WIDTH and any(_answers(other, caption, page) for other in (beside, under))


def _answers(cell: Box, label: Caption, page: Page) -> bool:
    texts = [caption for caption in page.worded if holds(cell, caption.box)]
    is_in_line = min(abs(cell.height - label.cell.height), abs(cell.width - label.cell.width)) < th.NEAR
    if not (texts and is_in_line and page.ruling.is_boxed(cell) and _is_value(texts[0], page)):
        return False
    is_plainer = (label.is_bold, label.is_shaded) > (texts[0].is_bold, texts[0].is_shaded)
    rooms = rooms_of(texts[0], page)
    is_full = cell.bottom - texts[-1].box.bottom < th.TEXT_LINE and not (rooms.is_marked or rooms.tick)
    return is_full and (is_plainer or _FIGURES.search(texts[0].text) is not None)


def _is_value(caption: Caption, page: Page) -> bool:
    is_label = (
        caption.asks or caption.square or page.line_after(caption) or (caption.number and caption.label)
    )
    said = meaning(caption.label).ideas
    return not (is_label or (said and said <= _ASKED_FOR))


def with_answers(prompts: list[Prompt], page: Page) -> list[Prompt]:
    """The "Jefe de turno" of "Cargo: Jefe de turno" asks for nothing either, even in the next cell."""
    answered = {prompt.caption for prompt in prompts if prompt.role is Role.ANSWERED}

    def is_answer(prompt: Prompt) -> bool:
        left, caption = prompt.neighbours.left, prompt.caption
        if left is None or left not in answered or not _is_value(caption, page):
            return False
        if left.cell == caption.cell:
            return left.asks
        return abs(left.cell.right - caption.cell.x) < th.NEAR and _answers(caption.cell, left, page)

    return [replace(p, role=Role.ANSWERED, rooms=Rooms()) if is_answer(p) else p for p in prompts]


def with_headings(prompts: list[Prompt], grids: list[Grid], outline: Outline) -> list[Prompt]:
    """A label that has no room of its own, and stands over a table or over lesser labels, is a heading."""
    over_others = {grid.above[0] for grid in grids if grid.above and not grid.is_bare}
    asking = (p for p in prompts if p.above and p.role is Role.LABEL and p.rooms != Rooms())
    over_others |= {prompt.above[0] for prompt in asking if _outranks(prompt.above[0], prompt.caption)}
    over_others -= {caption for grid in grids for caption in grid.captions}
    return [
        replace(p, role=Role.HEADING) if p.caption in over_others and _only_heads(p, outline) else p
        for p in prompts
    ]


def _only_heads(prompt: Prompt, outline: Outline) -> bool:
    if prompt.role is not Role.LABEL or prompt.rooms.is_marked or _is_item(prompt):
        return False
    return not _has_own_room(prompt, outline.pages[prompt.caption.page])


def _is_item(prompt: Prompt) -> bool:
    """Of a list to tick. A band's cell for an X is for its whole section."""
    caption = prompt.caption
    is_band = caption.is_shaded or caption.is_bold
    return caption.square is not None or (prompt.rooms.tick is not None and not is_band)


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
