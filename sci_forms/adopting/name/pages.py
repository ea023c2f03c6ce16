"""Whether a blank's text can be read, which form's number each page bears, and which pages are no form."""

import re
from collections.abc import Iterable, Mapping

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import level
from sci_forms.adopting.name.language import spoken_in
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.base.text import fold
from sci_forms.vocabulary.meaning import is_known, lexicon

FORM_NUMBER = re.compile(
    r"\b(?:(?:f?sci|ics|sco|formulario|formato|form|forma|ficha|planilla)(?: n[o]?| form)? ?(?=[1-9])"
    r"|(?:f|fo|for|fr) ?(?=2))"
    r"(\d\d\d(?: ?(?:[a-d]|rr|hm)\b(?! [a-z]{2}))?)\b"
)
# "Adjúntese al SCI-202" speaks of another form.
_MENTION = re.compile(
    rf"\b(?:al|ao|con|com|ver|vea|veja|(?:parte|anexo) d(?:el|o))(?: el| o)? {FORM_NUMBER.pattern}"
)
_MORE_INSTRUCTIONS = r"(?! (especia|special|adiciona|para el personal))"


def text_of(pages: Iterable[Page]) -> str:
    return " ".join(page.text for page in pages)


def language_in(pages: Iterable[Page]) -> str:
    return spoken_in(pages).language


def is_scan(pages: list[Page]) -> bool:
    return all(len(page.text.split()) < th.FEW_WORDS for page in pages)


def is_garbled(pages: list[Page]) -> bool:
    """Text whose codes do not say what its letters show."""
    words = text_of(pages).split()
    known = sum(len(fold(word)) > 1 and is_known(fold(word)) and word.isascii() for word in words)
    return known < th.LEAST_KNOWN_WORDS * len(words)


def numbers_in(text: str) -> list[str]:
    return [number.replace(" ", "") for number in FORM_NUMBER.findall(fold(text))]


def number_in_margins(lines: Iterable[str]) -> str:
    """The first form's number that a page's head or foot gives. A sentence only mentions a form."""
    short = (line for line in lines if not line.endswith(".") and len(line.split()) < th.LONGEST_LABEL_WORDS)
    short = (_MENTION.sub("", fold(line)) for line in short)
    numbers = list(dict.fromkeys(number for line in short for number in numbers_in(line)))
    return numbers[0] if numbers else ""


def printed_number(page: Page) -> str:
    """Such as `201`. An item of a list, which a tick box or a bullet marks, only mentions a form."""
    plain = [c for c in page.captions if not (c.square or c.bullet or c.number)]
    head_ends = min((caption.box.y for caption in page.captions), default=0) + th.HEAD_ZONE * page.height
    head = sorted((c for c in plain if c.box.y < head_ends), key=lambda caption: -round(caption.size))
    foot = [c.text for c in reversed(plain) if c.box.y > th.FOOT_ZONE * page.height]
    is_list = len({number for text in foot for number in numbers_in(text)}) > 1
    return number_in_margins([*(caption.text for caption in head), *(() if is_list else foot)])


def chapters_of(numbers: Mapping[int, str]) -> dict[str, list[int]]:
    """The pages of each form. A page with no number goes with the one before. A cover's is empty."""
    chapters: dict[str, list[int]] = {}
    current = ""
    for page, number in numbers.items():
        current = number or current
        chapters.setdefault(current, []).append(page)
    return chapters


def is_form(page: Page) -> bool:
    return not (is_index(page) or is_instructions(page))


def is_index(page: Page) -> bool:
    """A list of forms, with nothing to tick or to fill in."""
    listed = {number for caption in page.captions for number in numbers_in(caption.text)}
    has_room = page.fields or page.squares or page.lines or len(page.empty_cells) >= len(listed)
    return len(listed) >= th.INDEX_FORMS and not has_room and not any(c.bullet for c in page.captions)


def is_instructions(page: Page) -> bool:
    """Mostly sentences, with nowhere to write."""
    words = len(page.text.split())
    counts = (len(caption.text.split()) for caption in page.captions if not caption.square)
    prose = sum(count for count in counts if count > th.SENTENCE_WORDS)
    if page.fields or prose < th.PROSE_SHARE * words:
        return False
    if sum(_is_explained(caption, page) for caption in page.captions) > th.MOST_EXPLAINED:
        return not (_has_empty_frames(page) or len(page.lines) > th.FEW_LINES)
    return not _has_room(page) and (is_headed_instructions(page) or prose > th.ALL_PROSE_SHARE * words)


def _has_room(page: Page) -> bool:
    numbered = (c for c in page.captions if c.number and page.ruling.is_closed(c.cell))
    has_block = any(caption.cell.bottom - caption.box.bottom > th.ROOMY_BLOCK for caption in numbered)
    return (
        has_block
        or len(page.lines) > 1
        or len(page.squares) > th.MOST_EXPLAINED + 1
        or _has_empty_frames(page)
    )


def _has_empty_frames(page: Page) -> bool:
    wide = (cell for cell in page.empty_cells if cell.width > th.NARROW_CELL)
    return sum(cell.height for cell in wide) > th.TALL_ROOM


def is_headed_instructions(page: Page) -> bool:
    """Whether the page calls itself instructions."""
    markers = "|".join(marker.strip() for marker in lexicon()["instructions"].split(","))
    heading = re.compile(rf"(\w+ \d+ )?({markers})\b{_MORE_INSTRUCTIONS}")
    return any(heading.match(fold(caption.label)) and not caption.number for caption in page.captions)


def _is_explained(title: Caption, page: Page) -> bool:
    """A short title with a sentence in the next cell, as in a table of instructions."""
    beside = (c for c in page.captions if abs(c.cell.x - title.cell.right) < th.NEAR)
    in_row = (c for c in beside if level(c.box, title.box) or c.cell.y == title.cell.y)
    sentences = (c for c in in_row if len(c.text.split()) >= th.SENTENCE_WORDS and c.text.endswith("."))
    return title.word_count < th.LONGEST_OWN_LABEL and any(not (c.number or c.square) for c in sentences)
