"""The records of an .xlsb file's parts, as Microsoft's specification [MS-XLSB] describes them."""

import struct
from collections.abc import Iterator
from enum import IntEnum

from sci_forms.base import limits
from sci_forms.reading.books.binary_values import area_of
from sci_forms.reading.books.grid import Area
from sci_forms.reading.books.package import Package

_LONGEST_HEADER = 6
_NO_TEXT = 0xFFFFFFFF


class Kind(IntEnum):
    ROW = 0
    BLANK = 1
    PACKED_NUMBER = 2
    ERROR = 3
    TRUTH = 4
    NUMBER = 5
    TEXT = 6
    SHARED_TEXT = 7
    FORMULA_TEXT = 8
    FORMULA_NUMBER = 9
    FORMULA_TRUTH = 10
    FORMULA_ERROR = 11
    FIRST_SHORT = 12  # from BLANK to SHARED_TEXT again, for a cell right after the one before
    LAST_SHORT = 18
    SHARED_STRING = 19
    NAME = 39
    FONT = 43
    FORMAT = 44
    FILL = 45
    BORDER = 46
    STYLE = 47
    COLUMNS = 60
    RICH_TEXT = 62
    VALIDATION = 64
    WINDOW = 137
    WORKBOOK_SETTINGS = 153
    SHEET = 156
    MERGE = 176
    TABLE = 343
    OTHER_BOOK = 355
    THIS_BOOK = 357
    THIS_SHEET = 358
    SHEET_REFERENCES = 362
    ARRAY_FORMULA = 426
    SHARED_FORMULA = 427
    CELL_STYLES = 617
    END_OF_CELL_STYLES = 618
    COMMENT = 635
    ADD_IN = 667
    NEWER_VALIDATION = 1053


def records(package: Package, part: str) -> Iterator[tuple[int, bytes]]:
    """Each one's kind and body. An absent part has none."""
    chunks = package.chunks(part) if part in package else iter(())
    data, at = b"", 0
    while True:
        if len(data) - at < _LONGEST_HEADER:
            data, at = data[at:] + next(chunks, b""), 0
            if not data:
                return
        kind, size, at = _header(data, at)
        if size > limits.TEXT_FILE_BYTES:
            raise package.too_large(limits.TEXT_FILE_BYTES)
        while at + size > len(data):
            if not (more := next(chunks, b"")):
                raise EOFError
            data, at = data[at:] + more, 0
        yield kind, data[at : at + size]
        at += size


def _header(data: bytes, at: int) -> tuple[int, int, int]:
    """The kind, the size and where the body starts. A byte's top bit says that another byte follows."""
    kind, size = data[at], data[at + 1]
    if (kind | size) < 0x80:
        return kind, size, at + 2
    numbers = []
    for longest in (2, 4):
        number = 0
        for shift in range(0, 7 * longest, 7):
            number |= (data[at] & 0x7F) << shift
            at += 1
            if data[at - 1] < 0x80:
                break
        numbers.append(number)
    return numbers[0], numbers[1], at


class Fields:
    """Reads a record's body from start to end."""

    def __init__(self, body: bytes, at: int = 0) -> None:
        self._body, self._at = body, at

    def raw(self, size: int) -> bytes:
        self._at += size
        if self._at > len(self._body):
            raise EOFError
        return self._body[self._at - size : self._at]

    def numbers(self, layout: str) -> tuple[int, ...]:
        return struct.unpack(f"<{layout}", self.raw(struct.calcsize(f"<{layout}")))

    def number(self, layout: str = "I") -> int:
        return self.numbers(layout)[0]

    def real(self) -> float:
        return float(struct.unpack("<d", self.raw(8))[0])

    def text(self) -> str:
        count = self.number()
        return "" if count == _NO_TEXT else self.raw(2 * count).decode("utf-16-le", "replace")

    def rich_text(self) -> tuple[str, list[tuple[int, int]]]:
        """The text, with the offset and number of each font in it."""
        has_fonts, text = self.number("B") & 1, self.text()
        return text, list(struct.iter_unpack("<HH", self.raw(4 * self.number()))) if has_fonts else []

    def area(self) -> Area:
        return area_of(*self.numbers("4I"))

    def skip_areas(self) -> None:
        self.raw(16 * max(self.number("i"), 0))

    def tokens(self) -> bytes:
        return self.raw(self.number())
