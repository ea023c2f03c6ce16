"""A page as a person reads it: captions in cells, lines to write on, and tick boxes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from sci_forms.adopting.boxes import across, around, between, holds, level, middle
from sci_forms.adopting.ink import Ink, Word, read_ink
from sci_forms.adopting.rules import Ruling, find_rules
from sci_forms.base.text import clean
from sci_forms.mapping.spec import Box

_NUMBER = re.compile(r"(\d{1,2}(?:\.?[a-z]\b|\.\d\b)?)(?:\s*[.,)–-]+\s*|\s+|$)(?!\d)|([A-Ha-h])\s*[.)]-?\s+")
_BULLET = re.compile(r"[-–•*·▪\ue000-\uf8ff]\s*|o\s+(?=[A-Z])")
_PAGE_NUMBER = re.compile(
    r"(?<!IAP )(?<!PAI )\b(?:p ?[aá] ?g(?: ?i ?n ?a| ?e)?|hoja|folha)\b[.:]? ?(?:n[º°o]\.? ?)?"
    r"(?:(?:\d{1,3}|_+) ?(?P<of>de|of|[/|]) ?(?:\d{1,3}\b|_+)|(?:\d{1,2}|_+)$)",
    re.IGNORECASE,
)


@dataclass(eq=False)
class Caption:
    """A label, heading or sentence, which may run over several lines."""

    page: int
    cell: Box
    lines: list[list[Word]]
    square: Box | None = None  # the tick box that it names
    named: Box | None = None  # the fillable field whose name it is, if it is not printed
    box: Box = field(init=False)
    first: Box = field(init=False)  # its first line
    last: Box = field(init=False)  # its last line
    text: str = field(init=False)
    number: str = field(init=False)
    label: str = field(init=False)  # its text without number, bullet or colon

    def __post_init__(self) -> None:
        self.box = around(word.box for line in self.lines for word in line)
        self.first = around(word.box for word in self.lines[0])
        self.last = around(word.box for word in self.lines[-1])
        self.text = " ".join(word.text for line in self.lines for word in line)
        self.number, self.label = split_number(self.text)

    @property
    def size(self) -> float:
        return max(word.size for word in self.lines[0])

    @property
    def bullet(self) -> Box | None:
        first = self.lines[0][0]
        return first.box if len(first.text) == 1 and _BULLET.match(self.text) else None

    @property
    def name(self) -> str:
        return f"{self.number}. {self.label}".strip() if self.number else self.label


def split_number(text: str) -> tuple[str, str]:
    found = _NUMBER.match(text) or _BULLET.match(text)
    number = (found[1] or found[2]) if found and found.re is _NUMBER else ""
    return number, clean(text[found.end() if found else 0 :]).strip(" :")


@dataclass
class Printed:
    number: int
    ruling: Ruling
    captions: list[Caption]  # in reading order
    lines: list[Box]  # to write on; each is as high as a line of text, and ends at its rule
    masks: list[Box]  # those that print something in the way, as `__/__/__` does
    squares: list[Box]
    pictures: list[Box]
    page_numbers: list[Box]
    fields: list[Box] = field(default_factory=list)  # fillable

    def within(self, box: Box) -> list[Caption]:
        return [caption for caption in self.captions if holds(box, caption.box)]

    def line_over(self, caption: Caption) -> Box | None:
        """A signature's line, which has its label underneath."""
        box = caption.box
        for line in self.lines:
            is_over = -2 < box.y - line.bottom < 8 and across(line, box) > 0.7 * min(line.width, box.width)
            if is_over and line.width < 0.6 * self.ruling.size[0]:
                return line
        return None

    def answer(self, caption: Caption) -> Caption | None:
        """What the blank itself prints just after a label's colon, unless that is a label too."""
        for other in self.within(caption.cell) if caption.text.endswith(":") else ():
            if leads(caption.last, other.first, 2 * caption.size) and not other.square:
                is_label = other.text.endswith(":") or any(leads(other.last, line) for line in self.lines)
                return None if is_label else other
        return None

    def is_dated(self, caption: Caption) -> bool:
        """As in a document's control box: "Fecha: 12/05/2019"."""
        answer = self.answer(caption)
        return bool(answer and re.search(r"\b(19|20)\d\d\b|\d+/\d+/\d+", answer.text))

    def is_empty(self, box: Box) -> bool:
        things = [*(c.box for c in self.captions if c.label.strip("/:-")), *self.squares, *self.page_numbers]
        return not any(holds(box, thing) for thing in things)


def read_pages(
    data: bytes, sizes: dict[int, tuple[float, float]], squares: dict[int, list[Box]] | None = None
) -> list[Printed]:
    """`squares` are each page's fillable tick boxes, which need not be drawn."""
    return [
        _page(number, ink, sizes[number], (squares or {}).get(number, []))
        for number, ink in zip(sizes, read_ink(data, sizes), strict=True)
    ]


def _page(number: int, ink: Ink, size: tuple[float, float], fillable: list[Box]) -> Printed:
    # In a scan, letters and grain would pass for rules.
    ruling = (
        Ruling(size, [], [], [], [])
        if ink.is_picture
        else find_rules(ink.drawing, ink.scale, size, ink.rounds)
    )
    rows = _rows([word for word in ink.words if not word.turn])
    page_numbers = _take_page_numbers(rows, ruling)
    rows = [list(_bracketed(row)) for row in rows]
    words = [word for row in rows for word in row]
    squares = [word.box for word in words if word.kind == "square"]
    squares += [s for s in ruling.squares if not any(holds(s, word.box) for word in words)]
    squares += [box for box in fillable if not any(holds(box.inset(-2, -2), s) for s in squares)]
    leaders = [word for row in rows for word in _leaders(row)]
    lines = [
        between(w.box.x, w.box.bottom - max(11, w.size), w.box.right, w.box.bottom - 0.12 * w.size)
        for w in leaders
    ]
    masks = [line for line, word in zip(lines, leaders, strict=True) if re.search("[/:]", word.text)]
    for rule in ruling.lines:
        line = between(rule.start, rule.at - 11.5, rule.end, rule.at)
        over = [
            w.box.width
            for w in words
            if w.kind == "word" and holds(line, w.box) and w.box.bottom > rule.at - 3
        ]
        if sum(over) < 0.6 * line.width:  # else it underlines them
            lines.append(line)
    words = [w for w in words if w.kind == "word" and not any(holds(m, w.box) for m in masks)]
    pieces = [piece for row in _rows(words) for piece in _split(row, ruling, [*squares, *lines])]
    captions = [Caption(number, ruling.cell(*middle(piece[0].box)), [piece]) for piece in pieces]
    captions = _joined(captions, squares, lines) + _turned(number, ink.words, ruling)
    # A pale picture behind the form is no obstacle.
    pictures = [box for box in ink.pictures if box.width < size[0] / 4 or box.height < size[1] / 5]
    page = Printed(
        number,
        ruling,
        captions,
        sorted(lines, key=lambda b: b.bottom),
        masks,
        squares,
        pictures,
        page_numbers,
    )
    _name_squares(page)
    return page


def _rows(words: list[Word]) -> list[list[Word]]:
    rows: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.box.bottom):
        if rows and word.box.bottom - rows[-1][0].box.bottom < 0.3 * word.size:
            rows[-1].append(word)
        else:
            rows.append([word])
    return [sorted(row, key=lambda word: word.box.x) for row in rows]


def _take_page_numbers(rows: list[list[Word]], ruling: Ruling) -> list[Box]:
    """Takes the words of each "Página 1 de 4" out of their row. A bare "Página 1" must be the lowest."""
    boxes: list[Box] = []
    for row in reversed(rows):
        for piece in _runs(row, ruling):
            texts = ["_" if word.kind == "leader" else word.text for word in piece]
            found = _PAGE_NUMBER.search(" ".join(texts))
            if found and len(piece) < 12 and (found["of"] or not boxes):
                first, last = (found.string.count(" ", 0, at) for at in found.span())
                for word in piece[first : last + 1]:
                    row.remove(word)
                boxes.append(around(word.box for word in piece[first : last + 1]))
    return boxes


def _runs(row: list[Word], ruling: Ruling) -> list[list[Word]]:
    runs = [row[:1]]
    for a, b in pairwise(row):
        if b.box.x - a.box.right > 2 * b.size or ruling.parts(a.box.right, b.box.x, middle(b.box)[1]):
            runs.append([])
        runs[-1].append(b)
    return runs


def _bracketed(row: list[Word]) -> Iterator[Word]:
    """`( )` and `[ ]` are tick boxes."""
    skip = False
    for word, following in zip(row, [*row[1:], None], strict=False):
        if skip:
            skip = False
        elif word.text in ("()", "[]"):
            yield word._replace(kind="square")
        elif (
            following and word.text + following.text in ("()", "[]") and following.box.x - word.box.right < 20
        ):
            skip = True
            yield word._replace(kind="square", box=around((word.box, following.box)))
        else:
            yield word


def _leaders(row: list[Word]) -> list[Word]:
    """Pieces of one leader are joined, with the strokes of a date's mask between them."""
    leaders: list[Word] = []
    for word in row:
        near = leaders and word.box.x - leaders[-1].box.right < 0.7 * word.size
        is_joint = near and word.text == "às" and "/" in leaders[-1].text  # between a date and its time
        if is_joint or (near and (word.kind == "leader" or word.text in ("/", ":", "."))):
            leaders[-1] = word._replace(
                text=leaders[-1].text + word.text, box=around((leaders[-1].box, word.box))
            )
        elif word.kind == "leader":
            leaders.append(word)
    return [leader for leader in leaders if leader.box.width > 8]


def _split(row: list[Word], ruling: Ruling, breaks: list[Box]) -> list[list[Word]]:
    pieces = [row[:1]]
    for a, b in pairwise(row):
        gap = between(a.box.right, b.box.y, b.box.x, b.box.bottom)
        said = " ".join(word.text for word in pieces[-1])
        only_number = not split_number(f"{said} ")[1]
        ended = a.text.endswith((":", "?")) and said.count("(") <= said.count(")") and b.text[0] not in "(:"
        if (
            ruling.parts(gap.x, gap.right, middle(gap)[1])
            or gap.width > (3.5 if only_number else 1.3) * b.size
            or (ended and not b.text[0].islower())
            or (gap.width > 5 and any(holds(gap, box) for box in breaks))
            or (gap.width > 0.5 * b.size and re.fullmatch(r"\d{1,2}\.-?", b.text))
        ):
            pieces.append([])
        pieces[-1].append(b)
    return pieces


def leads(first: Box, second: Box, reach: float = 15) -> bool:
    """Whether one stands just before the other, as a tick box before its label."""
    return level(first, second) and -2 < second.x - first.right < reach


def _joined(pieces: list[Caption], squares: list[Box], lines: list[Box]) -> list[Caption]:
    captions: list[Caption] = []
    lines = [line for line in lines if not any(leads(square, line) for square in squares)]
    for piece in pieces:
        ticked = not piece.text[0].islower() and any(leads(s, piece.box, 2 * piece.size) for s in squares)
        for index, above in reversed(list(enumerate(captions))[-25:] if not ticked else []):
            if across(above.last, piece.box) > 0 and above.cell == piece.cell:
                followed = any(
                    level(b, above.last) and b.right - above.last.right > 0
                    for b in lines
                    if holds(above.cell, b)
                )
                asks = piece.text.endswith(":") and any(leads(s, above.first) for s in squares)
                if not (followed or (asks and piece.text[0].isupper())) and _continues(above, piece):
                    captions[index] = Caption(piece.page, piece.cell, above.lines + piece.lines)
                    piece = captions[index]
                break
        if len(piece.lines) == 1:
            captions.append(piece)
    return captions


def _continues(above: Caption, piece: Caption) -> bool:
    gap = piece.box.y - above.last.bottom
    if not -0.4 * piece.size < gap < 1.1 * piece.size or abs(piece.size - above.lines[-1][0].size) > 0.7:
        return False
    if above.text.count("(") > above.text.count(")"):
        return True
    if piece.number or _BULLET.match(piece.text) or above.text.endswith((":", "?")):
        return False
    cell = above.cell
    wrapped = above.last.right + piece.lines[0][0].box.width + 2 * piece.size > cell.right
    centred = abs(middle(above.last)[0] - middle(piece.box)[0]) < 2 < abs(above.last.x - piece.box.x)
    unfinished = re.search(r"(\b(de|del|da|do|y|e|o|la|el|of|and|por|para)|[/,-])$", above.text)
    if not above.label:
        return centred
    return bool(wrapped or unfinished or (centred and cell.width < 200) or not piece.text[0].isupper())


def _turned(number: int, words: list[Word], ruling: Ruling) -> list[Caption]:
    """Text that runs up or down a narrow column's head, as one caption in each cell."""
    cells: dict[Box, list[Word]] = {}
    for word in words:
        if word.turn and word.kind == "word":
            cells.setdefault(ruling.cell(*middle(word.box)), []).append(word)
    return [Caption(number, cell, [turned]) for cell, turned in cells.items() if cell.width < 120]


def _name_squares(page: Printed) -> None:
    """Gives each tick box to its label. Along one line, labels are all on the same side of their boxes."""
    left = list(page.squares)
    while left:
        cell = page.ruling.cell(*middle(left[0]))
        row = sorted((s for s in left if level(s, left[0]) and holds(cell, s)), key=lambda s: s.x) or left[:1]
        left = [square for square in left if square not in row]
        before, after = zip(*(_beside(square, row, cell, page) for square in row), strict=True)
        opens = before[0] is not None and not before[0].number and not before[0].text.endswith((":", "?"))
        named = before if (opens and all(before)) or sum(map(bool, before)) > sum(map(bool, after)) else after
        if (
            all(after)
            and all(before)
            and len(row) == 1
            and after[0].box.x - row[0].right < row[0].x - before[0].box.right
        ):
            named = after
        for square, caption in zip(row, named, strict=True):
            if caption and caption.square is None:
                caption.square = square


def _beside(square: Box, row: list[Box], cell: Box, page: Printed) -> tuple[Caption | None, Caption | None]:
    reach = cell.inset(-250, 0) if cell.width < 45 else cell  # it may have a cell to itself
    start = max([reach.x, *(other.right - 1 for other in row if other.x < square.x)])
    end = min([reach.right, *(other.x + 1 for other in row if other.x > square.x)])
    near = [c for c in page.captions if c.label and level(c.box, square.inset(0, -1))]
    near.sort(key=lambda c: abs(middle(c.box)[1] - middle(square)[1]) - across(c.box, square))
    before = next((c for c in near if start < c.box.x < square.x and c.last.right < square.right), None)
    starts = (c for c in near if square.x < c.first.x < min(end, square.right + 45) and not c.number)
    after = next(starts, None)
    if before and square.x - before.box.right > 45 and any(leads(square, line) for line in page.lines):
        before = None  # it belongs to what will be written on the line
    return before, after
