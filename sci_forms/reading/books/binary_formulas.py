"""The tokens of a formula in an .xls or .xlsb file, as the loose words that `formulas` reads.

The tokens are those of Microsoft's specifications [MS-XLS] and [MS-XLSB], where they are called `Ptg`.
"""

import struct
from dataclasses import dataclass, field
from enum import IntEnum

from sci_forms.reading.books.formulas import THIS_ROW, area_text
from sci_forms.reading.books.grid import LAST_COLUMN, LAST_ROW, Area


class _Token(IntEnum):
    SHARED = 0x01
    ADD = 0x03
    LAST_OPERATOR = 0x14
    TEXT = 0x17
    TABLE_COLUMNS = 0x18
    ATTRIBUTE = 0x19
    ARRAY = 0x20
    FUNCTION = 0x21
    FUNCTION_WITH_COUNT = 0x22
    NAME = 0x23
    CELL = 0x24
    AREA = 0x25
    LOST_CELL = 0x2A
    LOST_AREA = 0x2B
    RELATIVE_CELL = 0x2C
    RELATIVE_AREA = 0x2D
    CELL_ON_SHEET = 0x3A
    AREA_ON_SHEET = 0x3B
    LOST_CELL_ON_SHEET = 0x3C
    LOST_AREA_ON_SHEET = 0x3D


_CELLS = (
    _Token.CELL,
    _Token.RELATIVE_CELL,
    _Token.CELL_ON_SHEET,
    _Token.LOST_CELL,
    _Token.LOST_CELL_ON_SHEET,
)
_AREAS = (
    _Token.AREA,
    _Token.RELATIVE_AREA,
    _Token.AREA_ON_SHEET,
    _Token.LOST_AREA,
    _Token.LOST_AREA_ON_SHEET,
)
_LOST = (_Token.LOST_CELL, _Token.LOST_AREA, _Token.LOST_CELL_ON_SHEET, _Token.LOST_AREA_ON_SHEET)
# The sizes of tokens that say nothing of use: constants, cached ranges and names in other files.
_SKIPPED = {0x15: 0, 0x16: 0, 0x1C: 1, 0x1D: 1, 0x1E: 2, 0x1F: 8, 0x26: 6, 0x27: 6, 0x28: 6, 0x29: 2, 0x39: 6}
_FUNCTIONS = {
    0: "COUNT",
    4: "SUM",
    148: "INDIRECT",
    169: "COUNTA",
    228: "SUMPRODUCT",
    344: "SUBTOTAL",
    345: "SUMIF",
    346: "COUNTIF",
    347: "COUNTBLANK",
    481: "COUNTIFS",
    482: "SUMIFS",
}
_NEWER_FUNCTION = "_xlfn."  # an .xls file keeps a function that is newer than its format as a name
_CHOOSE, _SUM = 0x04, 0x10  # kinds of attribute
_ROW_IS_RELATIVE, _COLUMN_IS_RELATIVE = 0x8000, 0x4000
_TABLE_TOKEN, _THIS_ROW = 0x19, 0x10
_XLS_ROWS, _XLS_COLUMNS = 2**16, 2**8
_ELSEWHERE = "[another file]"  # no sheet can have this name


@dataclass
class Tokens:
    """Reads formulas, given the workbook's lists that they refer to by number."""

    is_xlsb: bool
    names: list[str] = field(default_factory=list)
    sheets: list[str | None] = field(default_factory=list)  # None for a sheet of another file
    tables: dict[int, tuple[str, Area]] = field(default_factory=dict)  # each one's sheet, and its body

    def words(self, tokens: bytes, row: int = 1, column: int = 1) -> str:
        """The formula of that cell. It ends at the first token that is not understood."""
        reader, words = _Reader(self, tokens, row, column), []
        try:
            while reader.at < len(tokens):
                words.append(reader.word())
        except (struct.error, LookupError, ValueError):
            words.append("#REF!")
        return " ".join(filter(None, words))


def is_shared(tokens: bytes) -> bool:
    """Whether the cell only points to a formula that several cells share."""
    return tokens[:1] == bytes([_Token.SHARED])


class _Reader:
    def __init__(self, book: Tokens, tokens: bytes, row: int, column: int) -> None:
        self.book, self.tokens, self.row, self.column = book, tokens, row, column
        self.at = 0

    def take(self, layout: str) -> tuple[int, ...]:
        values = struct.unpack_from(f"<{layout}", self.tokens, self.at)
        self.at += struct.calcsize(f"<{layout}")
        return values

    def word(self) -> str:
        (token,) = self.take("B")
        if token > _Token.ARRAY:
            token = token & 0x1F | 0x20  # the higher bits say only how the operand is used
        if _Token.ADD <= token <= _Token.LAST_OPERATOR:
            return "+" if token == _Token.ADD else "*"
        if token in _CELLS or token in _AREAS:
            return self._reference(token)
        if token in (_Token.FUNCTION, _Token.FUNCTION_WITH_COUNT):
            (number,) = self.take("H" if token == _Token.FUNCTION else "xH")
            return f"{_FUNCTIONS.get(number, 'OTHER')}("
        if token == _Token.NAME:
            name = self.book.names[self.take("I")[0] - 1]
            return f"{name}(" if name.startswith(_NEWER_FUNCTION) else name
        if token == _Token.TEXT:
            return self._text()
        if token == _Token.ATTRIBUTE:
            return self._attribute()
        if token == _Token.TABLE_COLUMNS:
            return self._table_columns()
        self.at += (14 if self.book.is_xlsb else 7) if token == _Token.ARRAY else _SKIPPED[token]
        return ""

    def _reference(self, token: int) -> str:
        sheet = ""
        if token >= _Token.CELL_ON_SHEET:
            sheet = self.book.sheets[self.take("H")[0]] or _ELSEWHERE
        row = "I" if self.book.is_xlsb else "H"
        if token in _AREAS:
            top, bottom, left, right = self.take(f"2{row}2H")
        else:
            top, left = bottom, right = self.take(f"{row}H")
        if token in _LOST:
            return "#REF!"
        is_offset = token in (_Token.RELATIVE_CELL, _Token.RELATIVE_AREA)
        area = Area(*self._corner(top, left, is_offset), *self._corner(bottom, right, is_offset))
        if not self.book.is_xlsb and (area.top, area.bottom) == (1, _XLS_ROWS):
            area = area._replace(bottom=LAST_ROW)
        return area_text(area, sheet)

    def _corner(self, row: int, column_and_flags: int, is_offset: bool) -> tuple[int, int]:
        """A shared formula counts from the cell that uses it, and wraps around to go back."""
        rows, columns = (LAST_ROW, LAST_COLUMN) if self.book.is_xlsb else (_XLS_ROWS, _XLS_COLUMNS)
        column = column_and_flags
        if is_offset and column_and_flags & _ROW_IS_RELATIVE:
            row += self.row - 1
        if is_offset and column_and_flags & _COLUMN_IS_RELATIVE:
            column += self.column - 1
        return row % rows + 1, column % columns + 1

    def _text(self) -> str:
        count, is_wide = (*self.take("H"), 1) if self.book.is_xlsb else self.take("BB")
        start = self.at
        self.at += count * (2 if is_wide else 1)
        text = self.tokens[start : self.at].decode("utf-16-le" if is_wide else "latin-1", "replace")
        return '"{}"'.format(text.replace('"', '""'))

    def _attribute(self) -> str:
        kind, count = self.take("BH")
        if kind & _CHOOSE:
            self.at += 2 * (count + 1)
        return "SUM(" if kind & _SUM else ""

    def _table_columns(self) -> str:
        kind, flags, table, first, last = self.take("B2xHI2H")
        if kind != _TABLE_TOKEN:
            raise ValueError("a label used as a reference")
        if flags >> 2 & _THIS_ROW:
            return THIS_ROW
        sheet, body = self.book.tables[table]
        if flags & 3:  # some of its columns, and not all
            body = body._replace(left=body.left + first, right=body.left + max(first, last))
        return area_text(body, sheet)
