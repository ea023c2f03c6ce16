"""What the sheets of an .xlsb file share: styles, texts, names and tables."""

from collections.abc import Iterator
from typing import NamedTuple

from sci_forms.reading.books.binary_formulas import Tokens
from sci_forms.reading.books.binary_values import Name, font_of
from sci_forms.reading.books.grid import PLAIN, Book, ExcelTable, Look
from sci_forms.reading.books.package import Link, Package, all_linked, linked
from sci_forms.reading.books.styles import (
    Font,
    Formats,
    Style,
    indexed_fill,
    item,
    rgb_fill,
    theme_fill,
    with_fonts,
)
from sci_forms.reading.books.xlsb_records import Fields, Kind, records

_LINKED_BOOKS = (Kind.OTHER_BOOK, Kind.THIS_BOOK, Kind.THIS_SHEET, Kind.ADD_IN)
_SOLID = 1
_INDEXED, _RGB, _IN_THEME = 1, 2, 3  # kinds of colour
_FULL_TINT = 32767
_MOST_RECORDS = 500_000  # in a part that is held whole


class ListedSheet(NamedTuple):
    name: str
    link: Link | None
    hidden: bool


class Workbook:
    def __init__(self, package: Package, main: str, book: Book) -> None:
        self.sheets: list[ListedSheet] = []
        self.names: list[Name] = []
        self.tokens = Tokens(is_xlsb=True)
        self.tables: dict[str, list[ExcelTable]] = {}  # by sheet
        self._from_1904 = False
        self._fonts: list[Font] = []
        links = package.links(main)
        self._read_main(_held(package, main), links)
        self.styles = self._styles(_held(package, linked(links, "styles"))) or [Style()]
        self.strings = book.shared_strings()
        for kind, body in records(package, linked(links, "sharedStrings")):
            if kind == Kind.SHARED_STRING:
                self.strings.append(self.rich_text(Fields(body)))
        for sheet in self.sheets:
            for part in all_linked(package.links(sheet.link.part), "table") if sheet.link else ():
                self._read_table(_held(package, part), sheet.name)

    def rich_text(self, fields: Fields) -> str:
        text, runs = fields.rich_text()
        return with_fonts(text, ((at, item(self._fonts, n, Font())) for at, n in runs)) if runs else text

    def _read_main(self, found: Iterator[tuple[int, Fields]], links: dict[str, Link]) -> None:
        books: list[int] = []
        for kind, fields in found:
            if kind == Kind.WORKBOOK_SETTINGS:
                self._from_1904 = bool(fields.number() & 1)
            elif kind == Kind.SHEET:
                state, identifier, name = fields.number("I4x"), fields.text(), fields.text()
                self.sheets.append(ListedSheet(name, links.get(identifier), hidden=bool(state)))
            elif kind in _LINKED_BOOKS:
                books.append(kind)
            elif kind == Kind.SHEET_REFERENCES:
                for _ in range(fields.number()):
                    book, sheet = fields.numbers("II4x")
                    is_here = item(books, book, 0) == Kind.THIS_BOOK and sheet < len(self.sheets)
                    self.tokens.sheets.append(self.sheets[sheet].name if is_here else None)
            elif kind == Kind.NAME:
                sheet, name = fields.number("5xi"), fields.text()
                self.tokens.names.append(name)
                self.names.append(Name(name, fields.tokens(), max(sheet + 1, 0)))

    def _styles(self, found: Iterator[tuple[int, Fields]]) -> list[Style]:
        codes: dict[int, str] = {}
        formats = Formats(codes, self._from_1904)
        fills, borders, styles, of_cells = [], [], [], False
        for kind, fields in found:
            if kind == Kind.FORMAT:
                number = fields.number("H")
                codes[number] = fields.text()
            elif kind == Kind.FONT:
                self._fonts.append(font_of(*fields.numbers("2xHH")))
            elif kind == Kind.FILL:
                fills.append(_fill(fields))
            elif kind == Kind.BORDER:
                top, bottom, left, right = map(bool, fields.numbers("x" + "B9x" * 4))
                borders.append(Look(left=left, right=right, top=top, bottom=bottom))
            elif kind in (Kind.CELL_STYLES, Kind.END_OF_CELL_STYLES):
                of_cells = kind == Kind.CELL_STYLES
            elif kind == Kind.STYLE and of_cells:
                number, font, fill, border = fields.numbers("2x4H")
                look = item(borders, border, PLAIN)._replace(fill=item(fills, fill, ""))
                styles.append(formats.style(number, item(self._fonts, font, Font()), look))
        return styles

    def _read_table(self, found: Iterator[tuple[int, Fields]], sheet: str) -> None:
        for kind, fields in found:
            if kind == Kind.TABLE:
                area = fields.area()
                number, has_head, has_totals = fields.numbers("4x3I32x")
                name, shown_name = fields.text(), fields.text()
                table = ExcelTable(shown_name or name, area, bool(has_head), bool(has_totals))
                self.tables.setdefault(sheet, []).append(table)
                self.tokens.tables[number] = sheet, table.body


def _held(package: Package, part: str) -> Iterator[tuple[int, Fields]]:
    for count, (kind, body) in enumerate(records(package, part)):
        if count > _MOST_RECORDS:
            raise ValueError("an endless part")
        yield kind, Fields(body)


def _fill(fields: Fields) -> str:
    pattern, flags, index, tint = fields.numbers("IBBh")
    if pattern != _SOLID:
        return "pattern" if pattern else ""
    names = {
        _INDEXED: indexed_fill(index),
        _RGB: rgb_fill(fields.raw(3).hex()),
        _IN_THEME: theme_fill(index, tint / _FULL_TINT),
    }
    return names.get(flags >> 1, "")
