"""Drops what is only formatting before the XML parser sees it: it may run down a million rows."""

import re
from collections.abc import Iterable, Iterator

from sci_forms.base import limits
from sci_forms.reading.books.grid import DRAWN_ROWS

_ROW = b'<row r="'
_ROW_NUMBER = re.compile(rb'<row r="(\d{1,9})"')
_CELL_END = rb'(?: t="n")? ?(?:/>|></c>)'
_EMPTY_CELL = re.compile(rb'<c r="[A-Z]+\d+"(?: s="\d+")?' + _CELL_END)
_EMPTY_CELL_WITH_STYLE = re.compile(rb'<c r="[A-Z]+\d+"(?: s="(\d+)")?' + _CELL_END)
_CONTENT = (b"</v", b"<is", b"<f")


def without_formatting(chunks: Iterable[bytes], drawn_styles: set[int]) -> Iterator[bytes]:
    """A sheet's XML without its empty cells, but for those in the first rows that have one of the styles."""
    drawn = {b"%d" % style for style in drawn_styles}
    in_first_rows = bool(drawn)
    for piece, is_whole_rows in _cut_between_rows(chunks):
        if in_first_rows:
            later = (row.start() for row in _ROW_NUMBER.finditer(piece) if int(row[1]) > DRAWN_ROWS)
            cut = next(later, len(piece))
            yield _EMPTY_CELL_WITH_STYLE.sub(lambda cell: cell[0] if cell[1] in drawn else b"", piece[:cut])
            in_first_rows, piece = cut == len(piece), piece[cut:]
        if not is_whole_rows or any(mark in piece for mark in _CONTENT):
            yield _EMPTY_CELL.sub(b"", piece)


def _cut_between_rows(chunks: Iterable[bytes]) -> Iterator[tuple[bytes, bool]]:
    """Pieces, and whether each is nothing but whole rows."""
    rest = b""
    for chunk in chunks:
        rest += chunk
        cut = rest.rfind(_ROW)
        if cut <= 0:
            cut = 0 if cut == 0 and len(rest) < limits.TEXT_FILE_BYTES else len(rest)
        piece, rest = rest[:cut], rest[cut:]
        yield piece, bool(rest) and piece.startswith(_ROW)
    yield rest, False
