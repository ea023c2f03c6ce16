"""From a PDF's pages to `Page`s."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from itertools import pairwise

import pypdfium2

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import around, holds, middle, shared
from sci_forms.adopting.see.captions import captions_of, rows_of
from sci_forms.adopting.see.date_cells import with_date_cells
from sci_forms.adopting.see.drawn_rules import drawn_ruling
from sci_forms.adopting.see.glyphs import Size
from sci_forms.adopting.see.hidden_walls import with_hidden_walls
from sci_forms.adopting.see.ink import Ink, read_ink
from sci_forms.adopting.see.leaders import add_lines
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.adopting.see.ruling import Ruling
from sci_forms.adopting.see.sentences import sentences_in
from sci_forms.adopting.see.tick_boxes import name_squares
from sci_forms.adopting.see.words import Word
from sci_forms.mapping.spec import Box

_PAGE_NUMBER = re.compile(
    r"(?<!IAP )(?<!PAI )(?<!esta )(?<!cada )(?<!por )(?<!la )"  # as in "Total en esta hoja: __"
    r"\b(?:p ?[aá] ?g(?: ?i ?n ?a| ?e)?|hoja|folha|fls?)\b[.:]? ?(?:n[º°o]\.? ?)?"
    r"(?:(?:\d{1,3}|_+) ?(?P<of>de|of|[/|]) ?(?:\d{1,3}\b|_+)|(?:\d{1,2}|_+)$)",
    re.IGNORECASE,
)
# What a blank prints where a value belongs, to be typed over.
_PLACEHOLDER = re.compile(
    r"(?:dd ?[/-] ?mm ?[/-] ?(?:a{2,4}|y{2,4})|hh: ?mm|[ ,–-])+"
    r"|(?:haga clic|clique|click|pulse) .*|\[[^][]{4,}\]|\(?(?:escriba|digite|escreva|anote) aqu[ií]\W*",
    re.IGNORECASE,
)
_EXAMPLE = re.compile(r"\(?(?:ej|ex|ejem)[.:]|\(?(?:ejemplo|exemplo)\b", re.IGNORECASE)
_TO_CIRCLE = re.compile(r"\w{1,3}(?: ?[/|-] ?\w{1,3})+|[A-Z]{1,2}(?: [A-Z]{1,2})+")
_SIGN_HERE = re.compile(r"\(?[fF][.)]+:?")
_CLOSING_HOURS = "horas."  # it ends "a las ____", and asks for no other time
# At the end of a footer, a page's number needs no word: "1/3", "1 de 3" or "– 1 –".
_IN_FOOTER = re.compile(
    r"(?:^|(?<= ))(?:(?:p[aá]g(?:ina|e)?|hoja|folha|fls?)\.? )?\d{1,2}(?: ?(?:de|of|/) ?\d{1,2})$"
    r"|(?:^|(?<= ))(?:[-–] |(?:p[aá]g(?:ina|e)?|hoja|folha|fls?)\.? )\d{1,2}(?: [-–])?$",
    re.IGNORECASE,
)
_DATELINE = re.compile(r"_ (?:d[ií]as? (?:del|do) m[eê]s )?de _ del? (?:2[0.]*\d?(?: _)?|\d{4}|_)(?= |$)")


def inks_of(data: bytes, sizes: Mapping[int, Size]) -> Iterator[tuple[int, Ink]]:
    with closing(pypdfium2.PdfDocument(data)) as document:
        for number, size in sizes.items():
            with closing(document[number - 1]) as page:
                yield number, read_ink(page, size)


def read_page(number: int, ink: Ink, fields: Sequence[Box] = (), tick_fields: Sequence[Box] = ()) -> Page:
    """`fields` and `tick_fields` are the page's fillable boxes, which need not be drawn."""
    # In a scan, letters and grain would pass for drawn rules.
    page = Page(number, Ruling(ink.size) if ink.is_scan else drawn_ruling(ink), fields=list(fields))
    page.ruling = with_hidden_walls(page.ruling, ink)
    rows = rows_of([word for word in ink.words if not word.turn])
    page.page_numbers = _take_page_numbers(rows, page.ruling)
    rows = [_with_dateline(list(_with_bracket_boxes(row)), page) for row in rows]
    words = [word for row in rows for word in row]
    page.squares = _squares(words, page.ruling, tick_fields)
    add_lines(page, rows)
    _add_captions(page, words, ink)
    widest, tallest = th.PALE_PICTURE
    page.pictures = [
        b for b in ink.pictures if b.width < widest * page.width or b.height < tallest * page.height
    ]
    name_squares(page)
    _add_bare_fields(page)
    return with_date_cells(page)


def _add_captions(page: Page, words: list[Word], ink: Ink) -> None:
    unmasked = [w for w in words if w.kind == "word" and not any(holds(m, w.box) for m in page.masks)]
    turned = [word for word in ink.words if word.turn and word.kind == "word"]
    in_sentences, others = sentences_in(unmasked, page)
    captions = captions_of(others + turned, page)
    for caption in in_sentences:
        lower = (at for at, other in enumerate(captions) if other.first.y > middle(caption.box)[1])
        captions.insert(next(lower, len(captions)), caption)
    examples, circled = _example_rows(captions, page.ruling), _answers_to_circle(captions, page)
    _spell_out_signatures(captions)
    for caption in captions:
        caption.is_shaded = ink.is_shaded(*middle(caption.box))
        caption.is_prose |= caption.text == _CLOSING_HOURS
        if caption in circled or (
            (_PLACEHOLDER.fullmatch(caption.text) or caption in examples) and not caption.is_marker
        ):
            page.masks.append(caption.box)
            continue
        page.captions.append(caption)
        if not caption.text.strip("/: "):  # the strokes of a date, with nothing between them
            page.masks.append(caption.box)


def _answers_to_circle(captions: list[Caption], page: Page) -> set[Caption]:
    """The "M / F" or "R A V N" in every row of a column is erased, so that the answer can print there."""
    cells: dict[Box, list[Caption]] = {}
    for caption in captions:
        cells.setdefault(caption.cell, []).append(caption)
    columns: dict[tuple[str, float], list[Box]] = {}
    for cell, own in cells.items():
        text = " ".join(caption.text for caption in own)
        if _TO_CIRCLE.fullmatch(text) and not any(holds(cell, square) for square in page.squares):
            columns.setdefault((text, cell.x), []).append(cell)
    repeated = (own for own in columns.values() if len(own) >= th.TABLE_ROWS)
    return {caption for own in repeated for cell in own for caption in cells[cell]}


def _spell_out_signatures(captions: list[Caption]) -> None:
    """In Central America "F." or "(f)" marks a signature's line, unless it follows an "e)"."""
    if not any(caption.number in ("e", "E") and not caption.label for caption in captions):
        for caption in (caption for caption in captions if _SIGN_HERE.fullmatch(caption.text)):
            caption.number, caption.label = "", "Firma"


def _example_rows(captions: list[Caption], ruling: Ruling) -> set[Caption]:
    """A table's row that begins "Ej.:" is erased, or it would pass for a record."""
    found: set[Caption] = set()
    for marked in (c for c in captions if _EXAMPLE.match(c.text) and ruling.is_boxed(c.cell)):
        row = [c for c in captions if (c.cell.y, c.cell.bottom) == (marked.cell.y, marked.cell.bottom)]
        is_record = len({caption.cell for caption in row}) > 1
        if is_record and not any(caption.is_bold or caption.asks for caption in row if caption is not marked):
            found.update(row)
    return found


def _squares(words: list[Word], ruling: Ruling, tick_fields: Sequence[Box]) -> list[Box]:
    squares = [word.box for word in words if word.kind == "square"]
    squares += [square for square in ruling.squares if not any(holds(square, word.box) for word in words)]
    undrawn = (
        box for box in tick_fields if not any(holds(box.inset(-th.NEAR, -th.NEAR), s) for s in squares)
    )
    return [*squares, *undrawn]


def _add_bare_fields(page: Page) -> None:
    """Where a page draws no rules, its fillable fields are the lines to write on."""
    low = (box for box in page.fields if box.height < th.INK_HEADROOM)
    bare = [box for box in low if not page.ruling.is_closed(page.ruling.cell_of(box))]
    drawn = (line for line in page.lines if not any(shared(line, box) for box in bare))
    page.lines = sorted([*bare, *drawn], key=lambda line: line.bottom)


def _take_page_numbers(rows: list[list[Word]], ruling: Ruling) -> list[Box]:
    """Takes the words of each "Página 1 de 4" out of their row. A bare "Página 1" must be the lowest."""
    boxes: list[Box] = []
    for row in reversed(rows):
        for run in _runs(row, ruling):
            if found := _page_number_in(run, ruling.size[1], is_lowest=not boxes):
                first, last = (found.string.count(" ", 0, at) for at in found.span())
                taken = run[first : last + 1]
                row[:] = [word for word in row if word not in taken]
                boxes.append(around(word.box for word in taken))
    return boxes


def _page_number_in(run: list[Word], height: float, is_lowest: bool) -> re.Match[str] | None:
    text = _spelt(run)
    found = _PAGE_NUMBER.search(text)
    is_alone = len(run) <= th.MOST_PAGE_NUMBER_WORDS or "_ de _" in text
    if found and is_alone and (found["of"] or is_lowest):
        return found
    is_footer = is_lowest and bool(run) and run[0].box.y > height - th.FOOTER_HEIGHT
    return _IN_FOOTER.search(text) if is_footer else None


def _runs(row: list[Word], ruling: Ruling) -> list[list[Word]]:
    runs = [row[:1]]
    for a, b in pairwise(row):
        if b.box.x - a.box.right > 2 * b.size or ruling.parts(a.box.right, b.box.x, middle(b.box)[1]):
            runs.append([])
        runs[-1].append(b)
    return runs


def _with_bracket_boxes(row: list[Word]) -> Iterator[Word]:
    """`( )` and `[ ]` are tick boxes."""
    words = list(row)
    while words:
        word = words.pop(0)
        is_pair = words and word.text + words[0].text in ("()", "[]")
        if is_pair and words[0].box.x - word.box.right < th.WIDEST_BRACKETS:
            yield word._replace(kind="square", box=around((word.box, words.pop(0).box)))
        else:
            yield word._replace(kind="square") if word.text in ("()", "[]") else word


def _with_dateline(row: list[Word], page: Page) -> list[Word]:
    """The three gaps of "__ de ______ de 20__" are one mask for a date."""
    found = _DATELINE.search(_spelt(row))
    if found is None:
        return row
    first, last = (found.string.count(" ", 0, at) for at in found.span())
    mask = row[first]._replace(text="_/_/_", box=around(word.box for word in row[first : last + 1]))
    page.datelines.append(mask.box)
    return [*row[:first], mask, *row[last + 1 :]]


def _spelt(words: list[Word]) -> str:
    return " ".join("_" if word.kind == "leader" else word.text for word in words)
