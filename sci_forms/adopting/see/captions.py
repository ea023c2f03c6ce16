"""Words joined into captions: cut where a line changes subject, and joined where a label wraps."""

import re
from itertools import pairwise

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, between, down, holds, level, middle
from sci_forms.adopting.see.page import BULLET, Caption, Page, leads, split_number
from sci_forms.adopting.see.words import Word
from sci_forms.mapping.spec import Box
from sci_forms.vocabulary.meaning import meaning

_UNFINISHED = re.compile(r"(\b(de|del|da|do|y|e|o|la|el|of|and|por|para)|[/,-])$", re.IGNORECASE)
_NEXT_NUMBER = re.compile(r"\d{1,2}\.-?")
_SIGNING = frozenset(("author", "approved"))
_RANKS = frozenset(("commander", "chief", "leader", "officer", "director", "supervisor", "responsible"))
_LOOKED_BACK = 25  # captions; a wrapped label's first line is among the last few


def rows_of(words: list[Word]) -> list[list[Word]]:
    """Lines of text from the top, each from the left."""
    rows: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.box.bottom):
        if rows and word.box.bottom - rows[-1][0].box.bottom < th.SAME_ROW_EM * word.size:
            rows[-1].append(word)
        else:
            rows.append([word])
    return [sorted(row, key=lambda word: word.box.x) for row in rows]


def captions_of(words: list[Word], page: Page) -> list[Caption]:
    """`page` gives the rules, lines and tick boxes that part them."""
    pieces = [piece for row in rows_of([w for w in words if not w.turn]) for piece in _split(row, page)]
    upright = [Caption(page.number, page.ruling.cell_of(piece[0].box), [piece]) for piece in pieces]
    return _joined(upright, page) + _turned([word for word in words if word.turn], page)


def _split(row: list[Word], page: Page) -> list[list[Word]]:
    pieces = [row[:1]]
    space = min((word.box.x - before.box.right for before, word in pairwise(row)), default=0)
    for before, word in pairwise(row):
        gap = between(before.box.right, word.box.y, word.box.x, word.box.bottom)
        is_set_off = gap.width > max(th.SPACES_APART * space, th.SPACES_APART_EM * word.size)
        ends_option = is_set_off and word.text[0].isupper() and _is_option(pieces[-1], page)
        if ends_option or _is_parted(gap, page) or _starts_anew(word, pieces[-1], gap.width):
            pieces.append([])
        pieces[-1].append(word)
    return pieces


def _is_option(piece: list[Word], page: Page) -> bool:
    """As "Conforme" is, in "☐ Conforme   Nombre del jefe: ____"."""
    is_worded = bool(split_number(" ".join(word.text for word in piece) + " ")[1])
    return is_worded and any(leads(square, piece[0].box) for square in page.squares)


def _is_parted(gap: Box, page: Page) -> bool:
    if page.ruling.parts(gap.x, gap.right, middle(gap)[1]):
        return True
    return gap.width > 2 * th.TOUCH and any(holds(gap, box) for box in (*page.squares, *page.lines))


def _starts_anew(word: Word, piece: list[Word], gap: float) -> bool:
    said = " ".join(each.text for each in piece)
    is_only_number = not split_number(f"{said} ")[1]
    if gap > (th.NUMBER_GAP_EM if is_only_number else th.CAPTION_GAP_EM) * word.size:
        return True
    if gap > th.NEXT_NUMBER_GAP_EM * word.size and _NEXT_NUMBER.fullmatch(word.text):
        return True
    has_asked = said.endswith((":", "?")) and said.count("(") <= said.count(")")
    is_mid_time = said[-2:-1].isdecimal() and word.text[0].isdecimal()  # "08:" and "00"
    is_mask = said.casefold().endswith("hh:")
    goes_on = word.text[0] in "(:" or (word.text[0].islower() and not _opens_range(word, said))
    return has_asked and not (is_mid_time or is_mask or goes_on or _says_who_signs(word, said))


def _says_who_signs(word: Word, said: str) -> bool:
    """ "Elabora: Jefe de Planificación" is one label."""
    role = meaning(split_number(said)[1]).ideas
    return bool(role and role <= _SIGNING and meaning(word.text).ideas & _RANKS)


def _opens_range(word: Word, said: str) -> bool:
    """As "del" does in "Vigencia: del ____ al ____". "Periodo: inicia" is one label."""
    return meaning(word.text).ideas == {"start"} and (
        len(word.text) <= len("desde") or meaning(said).ideas != {"period"}
    )


def _joined(pieces: list[Caption], page: Page) -> list[Caption]:
    captions: list[Caption] = []
    for piece in pieces:
        recent = reversed(captions[-_LOOKED_BACK:])
        above = next((c for c in recent if across(c.last, piece.box) > 0 and c.cell == piece.cell), None)
        if above and not _stands_apart(above, piece, page) and _continues(above, piece):
            captions[captions.index(above)] = Caption(piece.page, piece.cell, above.lines + piece.lines)
        else:
            captions.append(piece)
    return captions


def _stands_apart(above: Caption, piece: Caption, page: Page) -> bool:
    """Whether a tick box or a line shows that each is a label of its own."""
    if not piece.text[0].islower():
        has_own_box = any(leads(square, piece.box, 2 * piece.size) for square in page.squares)
        follows_item = piece.text.endswith(":") and any(leads(s, above.first) for s in page.squares)
        is_detail = (above.is_bold and not piece.is_bold) or meaning(piece.label).ideas == {"name"}
        is_asked_anew = is_detail and piece.asks and page.line_after(piece)
        if has_own_box or follows_item or is_asked_anew:
            return True
    return any(_parts(line, above, piece, page) for line in page.lines if holds(above.cell, line))


def _parts(line: Box, above: Caption, piece: Caption, page: Page) -> bool:
    """A line between the two does, and so does the upper one's own line to write on."""
    if above.last.bottom < line.bottom < piece.box.y + th.NEAR and across(line, piece.box) > 0:
        return True
    is_after = level(line, above.last) and line.right > above.last.right
    return is_after and not any(leads(square, line) for square in page.squares)


def _continues(above: Caption, piece: Caption) -> bool:
    least, most = th.LINE_GAP_EM
    is_next_line = least * piece.size < piece.box.y - above.last.bottom < most * piece.size
    if not is_next_line or abs(piece.size - above.lines[-1][0].size) > th.SAME_SIZE:
        return False
    if above.text.count("(") > above.text.count(")"):
        return True
    if len(piece.text) == 1 and all(len(line[0].text) == len(line) == 1 for line in above.lines):
        return piece.text.isalpha()  # one letter under another
    if piece.number or BULLET.match(piece.text) or above.asks:
        return False
    offset = abs(middle(above.last)[0] - middle(piece.box)[0])
    is_centred = offset < th.NEAR < abs(above.last.x - piece.box.x)
    if not above.label:
        return is_centred
    if _UNFINISHED.search(above.text) or not (piece.text[0].isupper() or piece.text[0] == "¿"):
        return True
    if meaning(piece.label).ideas == {"number"} and abs(above.last.x - piece.box.x) < th.NEAR:
        return not piece.asks and piece.box.y - above.last.bottom < piece.size / 2  # "Periodo" over "Nro."
    is_wrapped = above.last.right + piece.lines[0][0].box.width + 2 * piece.size > above.cell.right
    is_tail = (
        len(piece.words) == 1 and len(above.words) > th.HINT_WORDS
    )  # of a label under a signature's line
    is_same_style = above.lines[-1][-1].is_bold == piece.lines[0][0].is_bold
    return is_same_style and (is_wrapped or (is_centred and (above.cell.width < th.NARROW_CELL or is_tail)))


def _turned(words: list[Word], page: Page) -> list[Caption]:
    """Text that runs up or down a column's head: one caption in a narrow cell, else one for each strip."""
    heads: list[list[Word]] = []
    for word in words:
        cell = page.ruling.cell_of(word.box)
        last = heads[-1][-1].box if heads else None
        is_in_same_cell = last is not None and page.ruling.cell_of(last) == cell
        is_next = last and across(last, word.box) > -word.size / 2 and down(last, word.box) > -word.size
        if is_in_same_cell and (cell.width < th.WIDEST_TURNED_CELL or is_next):
            heads[-1].append(word)
        else:
            heads.append([word])
    return [Caption(page.number, page.ruling.cell_of(head[0].box), [head]) for head in heads]
