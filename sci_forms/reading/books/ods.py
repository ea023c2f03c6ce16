"""OpenDocument spreadsheets, which save each cell's text as it is shown."""

import posixpath
import re

from sci_forms.base.findings import failure
from sci_forms.model.values import Attachment
from sci_forms.reading.books.formats import plain, shower
from sci_forms.reading.books.grid import LAST_COLUMN, Area, Book, Faulty, Picture, Unsaved
from sci_forms.reading.books.package import Attributes, Package
from sci_forms.reading.books.xlsx import serial_of

_CELLS = ("table:table-cell", "table:covered-table-cell")
_ASIDES = ("office:annotation", "draw:frame", "draw:custom-shape")
_SPACES = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}


def read_ods(package: Package, book: Book) -> None:
    if next(package.tree("META-INF/manifest.xml").all("encryption-data"), None):
        raise failure("book.password", package.place)
    content = _Content(package, book)
    package.parse(package.chunks("content.xml"), content.start, content.end, content.texts)


class _Content:
    def __init__(self, package: Package, book: Book) -> None:
        self.package, self.book = package, book
        self.texts: list[str] = []
        self.lines: list[str] = []
        self.row = self.column = 1
        self.cells: dict[int, str] = {}
        self.cell: Attributes = {}
        self.row_attributes: Attributes = {}
        self.asides = 0
        self.pictured = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in _SPACES:
            self.texts.append(_SPACES[tag] * min(int(attributes.get("text:c", 1)), 100))
        elif tag == "text:p":
            self.texts.clear()
        elif tag in _CELLS:
            self.cell, self.lines = attributes, []
        elif tag == "table:table-row":
            self.row_attributes, self.cells, self.column = attributes, {}, 1
        elif tag == "table:table":
            self.book.add_sheet(attributes.get("table:name", ""))
            self.row = self.column = 1
        elif tag in _ASIDES:
            self.asides, self.pictured = self.asides + 1, False
        elif tag == "draw:image" and not self.pictured:
            self.picture(attributes.get("xlink:href", ""))
        elif tag == "table:named-range":
            address = attributes.get("table:cell-range-address", "").replace("$", "")
            name = attributes["table:name"].casefold()
            self.book.names[name] = re.sub(r"\.(?=[A-Z]+\d+(:|$))", "!", address.replace(":.", ":"))

    def picture(self, part: str) -> None:
        if part in self.package:
            sheet, self.pictured = self.book.sheets[-1], True
            place = sheet.place(self.row, self.column)
            attachment = Attachment(posixpath.basename(part), self.package.read(part), None, place)
            sheet.pictures.append(Picture(sheet.span(self.row, self.column), attachment))

    def end(self, tag: str) -> None:
        if tag == "text:p" and not self.asides:
            self.lines.append("".join(self.texts))
            self.book.count(0, len(self.lines[-1]) + 1)
        elif tag in _ASIDES:
            self.asides -= 1
        elif tag in _CELLS:
            self.end_cell(covered=tag != _CELLS[0])
        elif tag == "table:table-row":
            repeats = int(self.row_attributes.get("table:number-rows-repeated", 1))
            for row in range(self.row, self.row + repeats) if self.cells else ():
                self.book.add_row(row, dict(self.cells))
                if self.row_attributes.get("table:visibility", "visible") != "visible":
                    self.book.sheets[-1].hidden_rows.add(row)
            self.row += repeats

    def end_cell(self, covered: bool) -> None:
        repeats = int(self.cell.get("table:number-columns-repeated", 1))
        if not covered and (text := self.shown()).strip():
            self.cells |= dict.fromkeys(range(self.column, min(self.column + repeats, LAST_COLUMN + 1)), text)
            down, across = (
                int(self.cell.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns")
            )
            if down * across > 1:
                area = Area(self.row, self.column, self.row + down - 1, self.column + across - 1)
                self.book.sheets[-1].merges.append(area)
        self.column += repeats

    def shown(self) -> str:
        cell, text = self.cell, "\n".join(self.lines)
        kind = cell.get("office:value-type", "")
        if cell.get("calcext:value-type") == "error":
            return Faulty(text)
        if "table:formula" in cell and not kind and not self.lines:
            return Unsaved(cell["table:formula"].removeprefix("of:"))
        if kind in ("date", "time"):
            serial = serial_of(cell[f"office:{kind}-value"].lstrip("-"))
            clock = "h:mm:ss" if text.count(":") > 1 else "h:mm" if ":" in text else ""
            elapsed = kind == "time" and re.match(r"(2[4-9]|[3-9]\d|\d{3,}):", text)
            return shower("[h]:mm" if elapsed else clock or "h" if kind == "time" else f"dmy {clock}", False)(
                serial
            )
        if kind == "boolean":
            return "TRUE" if cell.get("office:boolean-value") == "true" else "FALSE"
        if "office:value" in cell:
            number = float(cell["office:value"])
            if not text or text == plain(number) or re.search(r"\dE[+-]\d|^#+$", text):
                return shower("General", False)(number)
        return text or cell.get("office:string-value", "")
