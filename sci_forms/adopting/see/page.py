"""A page as a person reads it: captions in cells, lines to write on, and tick boxes."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from itertools import takewhile
from statistics import median
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, area, around, holds, level, middle, shared
from sci_forms.adopting.see.ruling import Ruling
from sci_forms.adopting.see.words import Word
from sci_forms.base.text import clean
from sci_forms.mapping.spec import Box

_NUMBER = re.compile(
    r"(?P<digits>\d{1,2}(?:\.?[a-z]\b|\.\d{1,2}\b)?)(?:\s*[.,)–-]+\s*|\s+|$)(?!\d)"
    r"|(?P<letters>[A-Ha-h]|[IVX]{1,4}|[A-Za-zñ](?=\)|\.-))\s*(?:[.)]-?|(?<=[A-Z] )[-–])(?:\s+|$)"
)
# Before another word, "H." is short for "Hora", and no block's letter.
# "C.I." and "C. C." are initials.
_SHORTENED = re.compile(r"[FHN]\.\s+[a-z]|[A-Z]\. ?[A-Z]\.(?<!\. P\.)(?<!\. U\.)")
BULLET = re.compile(r"[-–•*·▪►➢\ue000-\uf8ff]\s*|o\s+(?=[A-Z])")
_BRACKETS = re.compile(r"\([^()]*\)?")


class DatePart(NamedTuple):
    name: str  # as a mapping writes it after a moment, such as `day`
    box: Box


@dataclass(eq=False)
class Caption:
    """A label, heading or sentence, which may run over several lines."""

    page: int
    cell: Box
    lines: list[list[Word]]
    square: Box | None = None  # the tick box that it names
    named: Box | None = None  # the fillable field whose name it is, if it is not printed
    is_shaded: bool = False
    date_parts: tuple[DatePart, ...] = ()  # its separate places for day, month and year
    gap: Box | None = None  # the line that it names in a running sentence
    is_prose: bool = False  # words of such a sentence that lead to no gap on their line
    box: Box = field(init=False)
    first: Box = field(init=False)  # its first line
    last: Box = field(init=False)  # its last line
    text: str = field(init=False)
    number: str = field(init=False)
    label: str = field(init=False)  # its text without number, bullet or colon

    def __post_init__(self) -> None:
        self.box = around(word.box for word in self.words)
        self.first = around(word.box for word in self.lines[0])
        self.last = around(word.box for word in self.lines[-1])
        self.text = _as_text(self.lines)
        self.number, self.label = split_number(_without_hint(self.lines) or self.text)

    def __repr__(self) -> str:
        return f"Caption({self.text!r})"

    @property
    def words(self) -> list[Word]:
        return [word for line in self.lines for word in line]

    @property
    def size(self) -> float:
        return max(word.size for word in self.lines[0])

    @property
    def is_bold(self) -> bool:
        return any(word.is_bold for word in self.lines[0])

    @property
    def bullet(self) -> Box | None:
        first = self.lines[0][0]
        return first.box if len(first.text) == 1 and BULLET.match(self.text) else None

    @property
    def asks(self) -> bool:
        return self.text.endswith((":", "?"))

    @cached_property
    def is_marker(self) -> bool:
        """A row's number, a bullet or a date's stroke, which leaves its place free."""
        return not self.label.strip("/:-. ")

    @cached_property
    def word_count(self) -> int:
        """Outside brackets."""
        return len(_BRACKETS.sub("", self.label).split())


def split_number(text: str) -> tuple[str, str]:
    """The block's number, and the label after it."""
    number = None if _SHORTENED.match(text) else _NUMBER.match(text)
    lead = number or BULLET.match(text)
    label = clean(text[lead.end() :] if lead else text).strip(" :")
    return (number["digits"] or number["letters"] if number else ""), label


def _as_text(lines: list[list[Word]]) -> str:
    texts = [" ".join(word.text for word in line) for line in lines]
    is_stacked = len(texts) > 2 and all(len(text) == 1 for text in texts)  # one letter under another
    text = ("" if is_stacked else "\n").join(texts)
    return re.sub(r"(?<=[^\W\d])-\n(?=[a-zà-ú])", "", text).replace("\n", " ")


def _without_hint(lines: list[list[Word]]) -> str:
    """Only the bold words of "**Amenazas** anote las que se conozcan". Empty if there is no such hint."""
    words = [word for line in lines for word in line]
    label = list(takewhile(lambda word: word.is_bold, words))
    hint = words[len(label) :]
    is_hint = (
        len(hint) >= th.HINT_WORDS and not hint[0].text.startswith("(") and not any(w.is_bold for w in hint)
    )
    text = " ".join(word.text for word in label)
    return text if is_hint and split_number(text)[1] else ""


def leads(first: Box, second: Box, reach: float = th.LEADS) -> bool:
    """Whether one stands just before the other, as a tick box before its label."""
    return level(first, second) and -th.NEAR < second.x - first.right < reach


@dataclass(eq=False)
class Page:
    number: int
    ruling: Ruling
    captions: list[Caption] = field(default_factory=list)  # in reading order
    lines: list[Box] = field(default_factory=list)  # to write on; as high as text, and ending at the rule
    index_dots: list[Box] = field(default_factory=list)  # they lead from a title to its page
    datelines: list[Box] = field(default_factory=list)  # as in "Villa Ejemplo, __ de ______ de 20__"
    masks: list[Box] = field(default_factory=list)  # what is in the way there, as `__/__/__` is
    halves: dict[Box, tuple[DatePart, ...]] = field(default_factory=dict)  # of a mask with words inside
    squares: list[Box] = field(default_factory=list)
    pictures: list[Box] = field(default_factory=list)
    page_numbers: list[Box] = field(default_factory=list)
    fields: list[Box] = field(default_factory=list)  # fillable

    @property
    def width(self) -> float:
        return self.ruling.size[0]

    @property
    def height(self) -> float:
        return self.ruling.size[1]

    @property
    def text(self) -> str:
        return " ".join(caption.text for caption in self.captions)

    @cached_property
    def worded(self) -> list[Caption]:
        return [caption for caption in self.captions if not caption.is_marker]

    @cached_property
    def usual_size(self) -> float:
        return median([caption.size for caption in self.captions] or [0])

    @cached_property
    def empty_cells(self) -> list[Box]:
        roomy = (c for c in self.ruling.cells() if c.width > th.NARROWEST_BOX and c.height > th.SHORTEST_WALL)
        return [cell for cell in roomy if self.is_empty(cell) and not self._has_picture(cell)]

    def within(self, box: Box) -> list[Caption]:
        return [caption for caption in self.captions if holds(box, caption.box)]

    def is_empty(self, box: Box) -> bool:
        things = (*(caption.box for caption in self.worded), *self.squares, *self.page_numbers)
        return not any(holds(box, thing) for thing in things)

    def is_alone(self, caption: Caption) -> bool:
        """Whether it has a ruled cell to itself."""
        others = (c for c in self.worded if c is not caption and holds(caption.cell, c.box))
        return self.ruling.is_boxed(caption.cell) and not any(others)

    def is_side_heading(self, caption: Caption) -> bool:
        """Whether it has a tall, shaded cell at the left of its section, which is open at the right."""
        cell = caption.cell
        if not (caption.is_shaded and cell.width < th.NARROW_CELL and cell.height > th.ONE_LINE_CELL):
            return False
        y = middle(cell)[1]
        return self.is_alone(caption) and not self.ruling.parts(cell.right + th.STEP, self.width, y)

    def beside(self, cell: Box) -> Box:
        return cell._replace(x=cell.right, width=self.width - cell.right)

    def line_after(self, caption: Caption) -> Box | None:
        return next((line for line in self.lines if leads(caption.last, line)), None)

    def line_over(self, caption: Caption) -> Box | None:
        """A signature's line, which has its label underneath."""
        box = caption.box
        for line in self.lines:
            is_over = -th.NEAR < box.y - line.bottom < th.SIGNATURE_LINE_GAP
            is_centred = across(line, box) > th.CENTRED_SHARE * min(line.width, box.width)
            is_short = line.width < th.SIGNATURE_LINE_SHARE * self.width
            if is_over and is_centred and (is_short or self._is_small_print_under(line, caption)):
                return line
        return None

    def _is_small_print_under(self, line: Box, caption: Caption) -> bool:
        """A line across the page is a label's only if the page has its other labels under their lines too."""
        twins = (c for c in self.worded if c.size == caption.size and not (c.is_bold or c.asks or c.number))
        short = [b for b in self.lines if b.width < th.SIGNATURE_LINE_SHARE * self.width]
        gap = caption.box.y - line.bottom
        alike = [
            c
            for c in twins
            if any(abs(c.box.y - b.bottom - gap) < th.CLEAR and across(b, c.box) > 0 for b in short)
        ]
        return len(alike) > 1 and self.is_empty(line) and not (caption.is_bold or caption.asks)

    def _has_picture(self, cell: Box) -> bool:
        return any(shared(cell, picture) > th.OVERLAP_SHARE * area(picture) for picture in self.pictures)
