"""The agency's name and logo at the head of a page, which ask for nothing."""

import re
from dataclasses import replace

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import middle
from sci_forms.adopting.see.outline import Outline
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.adopting.see.rooms import Rooms
from sci_forms.mapping.spec import Box

_ENDS_IN_NUMBER = re.compile(r"\b(n\.?[º°]|no\.|nro\.|núm\.)$", re.IGNORECASE)  # "Folio N°", beside the title


def with_letterhead(prompts: list[Prompt], page: Page, outline: Outline) -> list[Prompt]:
    """It stands over or beside the title, or on the page's first lines."""
    head = [prompt for prompt in prompts if prompt.caption.box.y < th.TITLE_ZONE * page.height]
    asking = [prompt for prompt in head if _plainly_asks(prompt, page)]
    first_asked = min((prompt.caption.box.y for prompt in asking), default=page.height)
    titles = [p.caption.box for p in head if p.role is Role.TITLE and p.caption.box.y < first_asked]
    title_ends = max((title.bottom for title in titles), default=0)
    first_lines = min((prompt.caption.box.y for prompt in head), default=0) + th.LETTERHEAD_HEIGHT

    def is_letterhead(prompt: Prompt) -> bool:
        caption = prompt.caption
        is_boxed = caption.cell.y < min(first_asked, first_lines) and _is_in_middle(prompt, page)
        is_set_off = caption.box.y < first_lines and _is_set_off(prompt, page, outline)
        return caption.box.y < title_ends or is_boxed or is_set_off

    letterhead = set(filter(is_letterhead, head)) - set(asking)
    return [replace(p, role=Role.TITLE, rooms=Rooms()) if p in letterhead else p for p in prompts]


def _is_set_off(prompt: Prompt, page: Page, outline: Outline) -> bool:
    is_running = prompt.caption in outline.running and not page.is_alone(prompt.caption)
    caption = prompt.caption
    is_centred = abs(middle(caption.box)[0] - middle(caption.cell)[0]) < th.CENTRED
    is_one_of_several = is_centred and not (page.is_alone(caption) or prompt.rooms.is_marked)
    is_in_frame = (
        is_one_of_several and page.ruling.is_boxed(caption.cell) and caption.cell.width > th.LONG_LINE
    )
    return is_running or is_in_frame or _is_over_rule(prompt, page)


def _plainly_asks(prompt: Prompt, page: Page) -> bool:
    caption, room = prompt.caption, prompt.rooms.text
    is_asking = caption.asks and prompt.role is not Role.ANSWERED and prompt.role is not Role.TITLE
    if _is_over_rule(prompt, page):
        return is_asking
    is_beside = room is not None and room.is_marked and room.box.x > caption.box.right - th.NEAR
    is_numbered = bool(caption.number) and not _is_in_middle(prompt, page)  # "H. Ayuntamiento"
    has_room = room is not None and page.is_alone(caption) and room.box.height > th.FIRST_LINE
    is_asking |= has_room and _ENDS_IN_NUMBER.search(caption.text) is not None
    return bool(is_asking or is_numbered or caption.square or is_beside or prompt.is_under_line)


def _is_in_middle(prompt: Prompt, page: Page) -> bool:
    """Words in the very middle of their cell fill it, as an agency's name beside its logo does."""
    words, cell = middle(prompt.caption.box), middle(prompt.caption.cell)
    is_centred = all(abs(a - b) < th.CENTRED for a, b in zip(words, cell, strict=True))
    return is_centred and page.is_alone(prompt.caption) and not prompt.rooms.is_marked


def _is_over_rule(prompt: Prompt, page: Page) -> bool:
    """A rule across the page, under the words too, ends the letterhead and is no line to write on."""
    room, words = prompt.rooms.text, prompt.caption.box
    if room is None or not room.is_marked or room.valign != "bottom" or room.edges:
        return False
    own = (line for line in page.lines if abs(line.bottom - room.box.bottom) < 2 * th.NEAR)
    rule = next((line for line in own if line.x < words.x + th.NEAR and _crosses(line, page)), None)
    return rule is not None and not _opens_rows(prompt.caption, rule, page)


def _crosses(line: Box, page: Page) -> bool:
    return line.width > th.SIGNATURE_LINE_SHARE * page.width


def _opens_rows(caption: Caption, rule: Box, page: Page) -> bool:
    """Whether the next line has a label in the same type and place, over a rule of its own."""
    under = (c for c in page.worded if 0 < c.box.y - rule.bottom < th.LOW_ROW)
    twins = (c for c in under if (c.size, c.is_bold) == (caption.size, caption.is_bold))
    drop = rule.bottom - caption.box.bottom
    return any(
        abs(twin.box.x - caption.box.x) < th.NEAR and abs(line.bottom - twin.box.bottom - drop) < th.STEP
        for twin in twins
        for line in page.lines
        if _crosses(line, page)
    )
