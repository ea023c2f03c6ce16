"""Letters joined into words, leaders and tick boxes. Only what shows on paper counts."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from PIL import Image

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import around
from sci_forms.adopting.see.glyphs import Glyph
from sci_forms.base.text import fold
from sci_forms.mapping.spec import Box
from sci_forms.vocabulary.meaning import unlisted_words

_SQUARES = "☐□❑❒❏❐▢◻◽⬜▯○◯❍"
# A leader, a date's mask, empty brackets, or a word up to its colon.
_PIECES = re.compile(
    r"(?P<leader>[|_][|_/:.,-]*[|_]|_$|[.…·]*(?:…|[.·]{4})[.…·]*|-{4,})"
    r"|(?:(?![.·]{4}|-{4}|[|_]_|_$)[^…:])+:?|:"
)
_ENDS_IN_ACCENT = re.compile(r"[áéíóúâêôãõàçñü]$", re.IGNORECASE)


class Word(NamedTuple):
    text: str
    box: Box  # from the top of its capitals to the foot of its descenders
    size: float
    kind: Literal["word", "leader", "square"] = "word"
    turn: int = 0  # quarter turns, anticlockwise
    is_bold: bool = False


class Lettering(NamedTuple):
    """What the page's text alone adds to its picture."""

    image: Image.Image
    scale: float  # its pixels to a point

    def shows(self, box: Box) -> bool:
        left, top = max(int(box.x * self.scale), 0), max(int(box.y * self.scale), 0)
        right = max(min(int(box.right * self.scale), self.image.width), left)
        bottom = max(min(int(box.bottom * self.scale), self.image.height), top)
        return any(self.image.crop((left, top, right + 1, bottom + 1)).histogram()[th.VISIBLE_GREY + 1 :])


def words_of(glyphs: Iterable[Glyph], lettering: Lettering) -> list[Word]:
    """Without text that is white on white, covered, cropped away, or a scan's hidden layer."""
    words = _words(glyphs, lettering)
    return rejoined([word for word in words if lettering.shows(word.box.inset(0, -th.CLEAR))])


def _words(glyphs: Iterable[Glyph], lettering: Lettering) -> Iterator[Word]:
    run: list[Glyph] = []
    for glyph in glyphs:
        if run and unicodedata.combining(glyph.text):
            run[-1] = run[-1]._replace(text=unicodedata.normalize("NFC", run[-1].text + glyph.text)[0])
            continue
        is_square = _is_square(glyph, lettering)
        # Some programs put a space of no width after an accented letter, so only a gap ends such a word.
        if glyph.text.isspace() and run and _ENDS_IN_ACCENT.search(run[-1].text):
            continue
        if run and (is_square or glyph.text.isspace() or not _follows(run[-1], glyph)):
            yield from _pieces(run)
            run = []
        if is_square:
            yield Word("☐", glyph.outline, glyph.size, "square")
        elif not glyph.text.isspace():
            run.append(glyph)
    yield from _pieces(run)


def _follows(before: Glyph, after: Glyph) -> bool:
    a, b, size = before.box, after.box, max(before.size, after.size)
    gap = th.WORD_GAP_EM * size
    if before.turn != after.turn:
        return False
    if after.turn % 2:
        return abs(a.x - b.x) < size / 2 and max(a.y - b.bottom, b.y - a.bottom) < gap
    return abs(a.bottom - b.bottom) < size / 2 and b.x > a.x - size / 4 and b.x - a.right < gap


def _pieces(run: list[Glyph]) -> Iterator[Word]:
    for piece in _PIECES.finditer("".join(glyph.text for glyph in run)):
        glyphs = run[piece.start() : piece.end()]
        box, size = around(glyph.box for glyph in glyphs), max(glyph.size for glyph in glyphs)
        first = glyphs[0]
        yield Word(piece[0], box, size, "leader" if piece["leader"] else "word", first.turn, first.is_bold)


def _is_square(glyph: Glyph, lettering: Lettering) -> bool:
    """Symbol fonts give their tick boxes arbitrary codes, so those are known by their hollow shape."""
    box = glyph.outline
    if min(box.width, box.height) < th.SMALLEST_SYMBOL:
        return False
    if glyph.text in _SQUARES:
        return True
    narrowest, widest = th.SQUARE_SYMBOL
    is_symbol = glyph.is_symbol or unicodedata.category(glyph.text) == "Co"
    if not (is_symbol and narrowest < box.width / box.height < widest):
        return False
    return not lettering.shows(box.inset(box.width * th.HOLLOW_SHARE, box.height * th.HOLLOW_SHARE))


def rejoined(words: list[Word]) -> list[Word]:
    """Mends "Ubicació n". Once a known word shows the fault, unknown words on the page are mended too."""
    has_fault = any(_is_broken(a, b) and _is_word(a.text + b.text) for a, b in pairwise(words))
    mended: list[Word] = []
    for word in words:
        last = mended[-1] if mended else None
        if last and has_fault and _is_broken(last, word):
            mended[-1] = last._replace(text=last.text + word.text, box=around((last.box, word.box)))
        else:
            mended.append(word)
    return mended


def _is_broken(start: Word, rest: Word) -> bool:
    if not (_ENDS_IN_ACCENT.search(start.text) and rest.text[0].isalpha() and start.turn == rest.turn):
        return False
    a, b = start.box, rest.box
    is_beside = max(b.x - a.right, a.x - b.right, b.y - a.bottom, a.y - b.bottom) < start.size
    is_same_case = rest.text[0].islower() or start.text.isupper()
    # "Elaboró el" is two words, and so is "Qué hacer"; "Tá cticas" and "Baterí a" are one.
    is_whole = _is_word(start.text) and len(start.text) >= th.SHORTEST_OWN_LABEL
    is_ending = len(rest.text) <= th.SHORTEST_OWN_LABEL and _is_word(start.text + rest.text)
    return is_beside and is_same_case and (is_ending or not is_whole)


def _is_word(text: str) -> bool:
    return not unlisted_words(fold(text))
