"""What the sheets of an .xls file share: styles, texts, names and pictures."""

import codecs
import struct
from contextlib import suppress
from typing import NamedTuple

from sci_forms.base.findings import Place, failure
from sci_forms.reading.books.binary_formulas import Tokens
from sci_forms.reading.books.binary_values import Name, font_of
from sci_forms.reading.books.grid import Book, Look
from sci_forms.reading.books.styles import Font, Formats, Style, indexed_fill, item, rgb_fill, with_fonts
from sci_forms.reading.books.xls_records import Fields, Kind, Record, records

_EXCEL_97 = b"\x00\x06"
_WORKSHEET = 0
_THIS_BOOK = b"\x01\x04"  # in the list of workbooks that formulas refer to
_SOLID = 1
_FIRST_IN_PALETTE = 8
_SKIPPED_FONT = 4  # no font has this number
_BUILT_IN_NAME = 0x20
_MAC_CODE_PAGES = (10000, 32768)


class ListedSheet(NamedTuple):
    name: str
    start: int
    hidden: bool
    has_cells: bool  # a chart or a macro may be a sheet too


class Workbook:
    def __init__(self, stream: bytes, book: Book) -> None:
        self.is_from_95 = stream[4:6] != _EXCEL_97
        self.encoding = "cp1252" if self.is_from_95 else ""
        self.sheets: list[ListedSheet] = []
        self.strings = book.shared_strings()
        self.tokens = Tokens(is_xlsb=False)
        self.names: list[Name] = []
        self._fonts: list[Font] = []
        self._palette: dict[int, str] = {}
        found: dict[int, list[Record]] = {kind: [] for kind in Kind}
        for record in records(stream, 0):
            if record.kind == Kind.PASSWORD:
                raise failure("book.password", Place(book.file))
            if record.kind in found:
                found[record.kind].append(record)
        # In this order, each step has what it needs from those before it.
        for kind, read in (
            (Kind.CODE_PAGE, self._read_code_page),
            (Kind.FONT, self._read_font),
            (Kind.PALETTE, self._read_palette),
            (Kind.SHEET, self._read_sheet),
            (Kind.SHARED_STRINGS, self._read_strings),
        ):
            for record in found[kind]:
                read(Fields(record, self.encoding))
        self.styles = self._styles(found) or [Style()]
        if not self.is_from_95:
            self._read_references(found)
        self.picture_store = b"".join(
            piece for record in found[Kind.PICTURE_STORE] for piece in (record.body, *record.continued)
        )

    def font(self, number: int) -> Font:
        return item(self._fonts, number - (number > _SKIPPED_FONT), Font())

    def with_fonts(self, text: str, runs: list[tuple[int, int]]) -> str:
        return with_fonts(text, ((offset, self.font(number)) for offset, number in runs)) if runs else text

    def _read_code_page(self, fields: Fields) -> None:
        page = fields.number("H")
        if self.is_from_95 and page in _MAC_CODE_PAGES:
            self.encoding = "mac-roman"
        elif self.is_from_95:
            with suppress(LookupError):
                self.encoding = codecs.lookup(f"cp{page}").name

    def _read_font(self, fields: Fields) -> None:
        self._fonts.append(font_of(*fields.numbers("2xH2xH")))

    def _read_palette(self, fields: Fields) -> None:
        for index in range(fields.number("H")):
            self._palette[_FIRST_IN_PALETTE + index] = rgb_fill(fields.raw(4)[:3].hex())

    def _read_sheet(self, fields: Fields) -> None:
        start, state, kind = fields.numbers("IBB")
        self.sheets.append(ListedSheet(fields.text("B"), start, bool(state & 3), kind == _WORKSHEET))

    def _read_strings(self, fields: Fields) -> None:
        for _ in range(fields.number("4xI")):
            if fields.at_end:  # some writers count too many
                break
            self.strings.append(self.with_fonts(*fields.rich_text()))

    def _styles(self, found: dict[int, list[Record]]) -> list[Style]:
        codes = {}
        for record in found[Kind.FORMAT]:
            fields = Fields(record, self.encoding)
            number = fields.number("H")
            codes[number] = fields.text("B" if self.is_from_95 else "H")
        formats = Formats(codes, any(record.body[0] == 1 for record in found[Kind.DATE_MODE]))
        styles = []
        for record in found[Kind.STYLE]:
            font, number = struct.unpack_from("<HH", record.body)
            styles.append(formats.style(number, self.font(font), self._look(record.body)))
        return styles

    def _look(self, style: bytes) -> Look:
        """A style packs the kind of each line and the fill's pattern and colour into a few bits each."""
        if self.is_from_95:
            fill, lines = struct.unpack_from("<II", style, 8)
            colour, pattern = fill & 0x7F, fill >> 16 & 0x3F
            left, right, top, bottom = lines >> 3 & 7, lines >> 6 & 7, lines & 7, fill >> 22 & 7
        else:
            lines, fill, colours = struct.unpack_from("<IIH", style, 10)
            colour, pattern = colours & 0x7F, fill >> 26
            left, right, top, bottom = (lines >> shift & 0xF for shift in (0, 4, 8, 12))
        solid = self._palette.get(colour, indexed_fill(colour))
        name = solid if pattern == _SOLID else "pattern" if pattern else ""
        return Look(False, name, bool(left), bool(right), bool(top), bool(bottom))

    def _read_references(self, found: dict[int, list[Record]]) -> None:
        own = {n for n, record in enumerate(found[Kind.LINKED_BOOK]) if record.body[2:4] == _THIS_BOOK}
        for record in found[Kind.SHEET_REFERENCES]:
            listed = b"".join((record.body[2:], *record.continued))
            for book, sheet in struct.iter_unpack("<HH2x", listed[: len(listed) // 6 * 6]):
                is_here = book in own and sheet < len(self.sheets)
                self.tokens.sheets.append(self.sheets[sheet].name if is_here else None)
        for record in found[Kind.NAME]:
            fields = Fields(record)
            flags, length, size, sheet = fields.numbers("HxBH2xH4x")
            name = fields.characters(length)
            self.tokens.names.append(name)
            if not flags & _BUILT_IN_NAME and size:
                self.names.append(Name(name, fields.raw(size), sheet))
