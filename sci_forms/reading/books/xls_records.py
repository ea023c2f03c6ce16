"""The records of an .xls workbook's stream, as Microsoft's specification [MS-XLS] describes them."""

import struct
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

_HEADER = struct.Struct("<HH")
_WIDE, _PHONETIC, _RICH = 0x01, 0x04, 0x08  # the flags of a text


class Kind(IntEnum):
    FORMULA = 0x06
    END = 0x0A
    SHEET_REFERENCES = 0x17
    NAME = 0x18
    COMMENT = 0x1C
    DATE_MODE = 0x22
    PASSWORD = 0x2F
    FONT = 0x31
    CONTINUE = 0x3C
    CODE_PAGE = 0x42
    OBJECT = 0x5D
    COLUMNS = 0x7D
    OLD_PICTURE = 0x7F
    SHEET = 0x85
    PALETTE = 0x92
    PACKED_NUMBERS = 0xBD
    BLANKS = 0xBE
    RICH_TEXT = 0xD6
    STYLE = 0xE0
    MERGES = 0xE5
    PICTURE_STORE = 0xEB
    DRAWING = 0xEC
    SHARED_STRINGS = 0xFC
    SHARED_TEXT = 0xFD
    LINKED_BOOK = 0x1AE
    OBJECT_TEXT = 0x1B6
    VALIDATION = 0x1BE
    BLANK = 0x201
    NUMBER = 0x203
    TEXT = 0x204
    TRUTH_OR_ERROR = 0x205
    FORMULA_TEXT = 0x207
    ROW = 0x208
    ARRAY_FORMULA = 0x221
    WINDOW = 0x23E
    PACKED_NUMBER = 0x27E
    FORMAT = 0x41E
    SHARED_FORMULA = 0x4BC
    BEGIN = 0x809
    TABLE = 0x872
    NEWER_TABLE = 0x878


class Record(NamedTuple):
    kind: int
    body: bytes
    continued: list[bytes]  # a record holds about 8 KB, and further ones hold the rest


def records(stream: bytes, at: int) -> Iterator[Record]:
    """Those of the sheet, or of the workbook as a whole, that begins at `at`.

    A chart lies inside its sheet, between a beginning and an end of its own. It keeps copies of
    its values in the same records as cells, so it is skipped.
    """
    depth, pending = 0, None
    while True:
        kind, length = _HEADER.unpack_from(stream, at)
        body = stream[at + 4 : at + 4 + length]
        at += 4 + length
        if kind == Kind.CONTINUE and pending and depth == 1:
            pending.continued.append(body)
            continue
        if pending:
            yield pending
        pending = None
        if kind == Kind.BEGIN:
            depth += 1
        elif kind == Kind.END:
            depth -= 1
        elif depth == 1:
            pending = Record(kind, body, [])
        if depth <= 0:
            return


class Fields:
    """Reads a record from start to end, through the records that continue it.

    Excel 95 saved texts in a code page, which `encoding` names. Later versions leave it empty.
    """

    def __init__(self, record: Record, encoding: str = "", at: int = 0) -> None:
        self._piece, self._at = record.body, at
        self._further = record.continued[::-1]
        self._encoding = encoding

    @property
    def at_end(self) -> bool:
        return self._at >= len(self._piece) and not self._further

    def raw(self, size: int) -> bytes:
        parts = [self._piece[self._at : self._at + size]]
        self._at += size
        while self._at > len(self._piece):
            self._at -= len(self._piece)
            self._piece = self._further.pop()
            parts.append(self._piece[: self._at])
        return b"".join(parts)

    def numbers(self, layout: str) -> tuple[int, ...]:
        return struct.unpack(f"<{layout}", self.raw(struct.calcsize(f"<{layout}")))

    def number(self, layout: str) -> int:
        return self.numbers(layout)[0]

    def text(self, count_layout: str = "H") -> str:
        return self.characters(self.number(count_layout))

    def characters(self, count: int) -> str:
        if self._encoding:
            return self.raw(count).decode(self._encoding, "replace")
        return self._unicode(count, self.number("B")) if count or not self.at_end else ""

    def rich_text(self) -> tuple[str, list[tuple[int, int]]]:
        """A shared string, with the offset and number of each font in it."""
        count, flags = self.numbers("HB")
        runs = self.number("H") if flags & _RICH else 0
        phonetic = self.number("I") if flags & _PHONETIC else 0
        text = self._unicode(count, flags)
        fonts = list(struct.iter_unpack("<HH", self.raw(4 * runs))) if runs else []
        if phonetic:
            self.raw(phonetic)
        return text, fonts

    def further_pieces(self) -> list[bytes]:
        """The continuing records that have not been begun."""
        return self._further[::-1]

    def _unicode(self, count: int, flags: int) -> str:
        """Each further record says anew whether its characters take one byte or two."""
        units = []
        while True:
            width = 2 if flags & _WIDE else 1
            taken = min(count, (len(self._piece) - self._at) // width)
            piece = self.raw(taken * width)
            units.append(piece if width == 2 else piece.decode("latin-1").encode("utf-16-le"))
            count -= taken
            if not count:
                return b"".join(units).decode("utf-16-le", "replace")
            self._piece, self._at = self._further.pop(), 1
            flags = self._piece[0]
