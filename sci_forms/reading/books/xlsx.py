"""Excel's .xlsx and .xlsm files, transitional or strict, read as a stream."""

import re
from collections.abc import Iterable, Iterator
from datetime import datetime

from sci_forms.base import limits
from sci_forms.reading.books.formats import BUILT_IN, Show, shower
from sci_forms.reading.books.grid import LAST_COLUMN, Book, Faulty, Unsaved, column_number, parse_area
from sci_forms.reading.books.package import Attributes, Element, Package, linked, local
from sci_forms.reading.books.xlsx_pictures import add_drawing, add_placed_pictures

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_EMPTY_CELL = re.compile(rb'<c r="[A-Z]+\d+"(?: s="\d+")?(?: t="n")? ?(?:/>|></c>)')
_YES = ("1", "true")


def read_xlsx(package: Package, main: str, book: Book) -> None:
    workbook, links = package.tree(main), package.links(main)
    from_1904 = workbook.first("workbookPr").attributes.get("date1904") in _YES
    showers = [shower(code, from_1904) for code in _codes(package.tree(linked(links, "styles")))]
    strings = _shared_strings(package, linked(links, "sharedStrings"), book)
    # A program that cannot calculate saves 0 for each formula, and asks Excel to do it on opening.
    uncalculated = workbook.first("calcPr").attributes.get("fullCalcOnLoad") in _YES
    book.names = {name.attributes["name"].casefold(): name.text for name in workbook.all("definedName")}
    for listed in (element.attributes for element in workbook.all("sheet")):
        link = links.get(listed.get("id", ""))
        if link is None or link.kind != "worksheet":
            continue
        sheet = book.add_sheet(_unescaped(listed["name"]))
        sheet.part, sheet.hidden = link.part, listed.get("state", "visible") != "visible"
        cells = _Cells(book, strings, showers or [shower("General", from_1904)], from_1904, uncalculated)
        package.parse(_without_empty_rows(package.chunks(link.part)), cells.start, cells.end, cells.texts)
        add_drawing(package, sheet, cells.heights)
        if cells.placed:
            add_placed_pictures(package, links, sheet, cells.placed)


def _codes(styles: Element) -> list[str]:
    own = (element.attributes for element in styles.first("numFmts").children)
    codes = BUILT_IN | {int(code["numFmtId"]): code.get("formatCode", "") for code in own}
    used = (int(style.attributes.get("numFmtId", 0)) for style in styles.first("cellXfs").all("xf"))
    return [codes.get(number, "General") for number in used]


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


def _shared_strings(package: Package, part: str, book: Book) -> list[str]:
    strings: list[str] = []
    runs: list[str] = []
    texts: list[str] = []
    own = Book(book.file)  # counted apart, since the cells count them again

    def end(tag: str) -> None:
        tag = local(tag)
        if tag == "t":
            runs.append("".join(texts))
            own.count(1, len(runs[-1]))
        elif tag == "rPh":
            del runs[-1:]  # a phonetic guide
        elif tag == "si":
            strings.append(_unescaped("".join(runs)))
            own.count(not runs)
            runs.clear()

    if part in package:
        package.parse(package.chunks(part), lambda *_: texts.clear(), end, texts)
    return strings


def _without_empty_rows(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Drops what is only formatting before the parser sees it: it may run down a million rows."""
    rest = b""
    for chunk in chunks:
        rest += chunk
        cut = rest.rfind(b'<row r="')
        if cut <= 0:
            cut = 0 if cut == 0 and len(rest) < limits.TEXT_FILE_BYTES else len(rest)
        piece, rest = rest[:cut], rest[cut:]
        whole_rows = rest and piece.startswith(b'<row r="')
        if not whole_rows or b"</v" in piece or b"<is" in piece or b"<f" in piece:
            yield _EMPTY_CELL.sub(b"", piece)
    yield _EMPTY_CELL.sub(b"", rest)


class _Cells:
    def __init__(
        self, book: Book, strings: list[str], showers: list[Show], from_1904: bool, uncalculated: bool
    ) -> None:
        self.book, self.sheet = book, book.sheets[-1]
        self.strings, self.showers, self.from_1904, self.uncalculated = (
            strings,
            showers,
            from_1904,
            uncalculated,
        )
        self.texts: list[str] = []
        self.row = self.column = 0
        self.cells: dict[int, str] = {}
        self.cell: Attributes = {}
        self.row_attributes: Attributes = {}
        self.value = ""
        self.formula: str | None = None
        self.phonetic = False
        self.heights: dict[int, float] = {}
        self.placed: dict[tuple[int, int], int] = {}  # pictures inside cells

    def start(self, tag: str, attributes: Attributes) -> None:
        self.texts.clear()
        if ":" in tag:
            tag = local(tag)
        if tag == "c":
            self.cell, self.value, self.formula, self.phonetic = attributes, "", None, False
            name = attributes.get("r")
            self.column = column_number(name.rstrip("0123456789")[:4]) if name else self.column + 1
        elif tag == "row":
            self.row, self.column = int(attributes.get("r") or self.row + 1), 0
            self.cells, self.row_attributes = {}, attributes
        elif tag == "rPh":
            self.phonetic = True
        elif tag == "mergeCell" and (area := parse_area(attributes.get("ref", ""))):
            self.book.count(1)
            self.sheet.merges.append(area)

    def end(self, tag: str) -> None:
        if ":" in tag:
            tag = local(tag)
        if tag == "v" or (tag == "t" and not self.phonetic):
            self.value += "".join(self.texts)
            if len(self.value) > 2**15:
                self.book.count(0, len(self.value))
        elif tag == "c":
            if self.column > LAST_COLUMN:
                raise ValueError("no such column")
            if (text := self.shown()) and not text.isspace():
                self.cells[self.column] = text
        elif tag == "f":
            self.formula = "".join(self.texts)
        elif tag == "row":
            self.book.add_row(self.row, self.cells)
            if self.cells and self.row_attributes.get("hidden") in _YES:
                self.sheet.hidden_rows.add(self.row)
            if "ht" in self.row_attributes and len(self.heights) < limits.ROWS:
                self.heights[self.row] = float(self.row_attributes["ht"])

    def shown(self) -> str:
        kind, value = self.cell.get("t", "n"), self.value
        if self.formula is not None and kind != "str" and (not value or (value == "0" and self.uncalculated)):
            return Unsaved(f"={self.formula}")
        if not value:
            return ""
        if kind == "s":
            return self.strings[int(value)]
        if kind in ("str", "inlineStr"):
            return _unescaped(value)
        if kind == "b":
            return "TRUE" if value in _YES else "FALSE"
        if kind == "e":
            if "vm" in self.cell:
                self.placed[self.row, self.column] = int(self.cell["vm"])
            return Faulty(value)
        style = int(self.cell.get("s") or 0)
        show = self.showers[style if style < len(self.showers) else 0]
        try:
            return show(serial_of(value, self.from_1904) if kind == "d" else float(value))
        except ValueError:
            return value


def serial_of(iso: str, from_1904: bool = False) -> float:
    """An ISO date, time or duration as days since the epoch."""
    if lasting := re.fullmatch(r"PT(\d+)H(\d+)M([\d.]+)S|T?(\d+):(\d+):([\d.]+)Z?", iso):
        hours, minutes, seconds = map(float, filter(None, lasting.groups()))
        return (hours + minutes / 60 + seconds / 3600) / 24
    epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    return (datetime.fromisoformat(iso).replace(tzinfo=None) - epoch).total_seconds() / 86400
