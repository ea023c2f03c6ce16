"""OpenDocument spreadsheets, which save each cell's text as it is shown."""

import posixpath
import re
from bisect import bisect_right
from collections.abc import Callable

from sci_forms.base import limits
from sci_forms.base.findings import failure
from sci_forms.model.values import Attachment
from sci_forms.reading.books.cells import Cells, is_plain_zero
from sci_forms.reading.books.drop_downs import DropDowns
from sci_forms.reading.books.formulas import formula_kind, words_of
from sci_forms.reading.books.grid import (
    DRAWN_COLUMNS,
    DRAWN_ROWS,
    LAST_COLUMN,
    Area,
    Book,
    ExcelTable,
    Picture,
)
from sci_forms.reading.books.ods_styles import Styles
from sci_forms.reading.books.ods_values import excel_address, excel_formula, shown
from sci_forms.reading.books.package import Attributes, Package
from sci_forms.reading.books.styles import Run, Style, rich_text

_CELL, _COVERED_CELL = "table:table-cell", "table:covered-table-cell"
_COMMENT = "office:annotation"
# What lies over the cells and may hold paragraphs of its own.
_ASIDES = (_COMMENT, *(f"draw:{shape}" for shape in ("frame", "custom-shape", "rect", "ellipse", "line")))
_SPACES = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}
_MOST_SPACES = 100
_MOST_RUNS = 2**16  # in one cell
_LIST = re.compile(r"cell-content-is-in-list\((.*)\)", re.DOTALL)
_FILTER_RANGE = "__Anonymous_Sheet_DB__"  # how LibreOffice names a range that only has a filter


def read_ods(package: Package, book: Book) -> None:
    if next(package.tree("META-INF/manifest.xml").all("encryption-data"), None):
        raise failure("book.password", package.place)
    content = _Content(package, book)
    package.parse(package.chunks("content.xml"), content.start, content.end, content.paragraphs.texts)
    content.drop_downs.resolve()


def _shows_zeros(package: Package) -> bool:
    settings = package.tree("settings.xml").all("config-item")
    return not any(
        each.attributes.get("name") == "ShowZeroValues" and each.text == "false" for each in settings
    )


class _Paragraphs:
    """The text of a cell or a shape, in runs that are struck out or not."""

    def __init__(self) -> None:
        self.length = 0
        self.texts: list[str] = []
        self.runs: list[Run] = []
        self.spans: list[bool | None] = [None]

    def start(self) -> None:
        self.texts.clear()
        if self.runs:
            self.runs.append(Run("\n", None))

    def start_span(self, struck: bool | None) -> None:
        self.end_run()
        self.spans.append(self.spans[-1] if struck is None else struck)

    def end_span(self) -> None:
        self.end_run()
        self.spans.pop()

    def end_run(self) -> None:
        self.runs.append(Run("".join(self.texts), self.spans[-1]))
        self.texts.clear()
        self.length += len(self.runs[-1].text)
        if len(self.runs) > _MOST_RUNS or self.length > limits.TEXT_FILE_BYTES:
            raise ValueError("an endless text")

    def take(self) -> str | None:
        """None if there was no paragraph."""
        runs, self.runs, self.length = self.runs, [], 0
        return rich_text(runs) if runs else None


class _Columns:
    """The styles that a sheet's columns give to cells that have none."""

    def __init__(self) -> None:
        self.next = 1
        self._firsts: list[int] = []
        self._styles: list[Style] = []
        self.are_drawn = False

    def add(self, count: int, style: Style) -> None:
        if self.next <= LAST_COLUMN:
            self._firsts.append(self.next)
            self._styles.append(style)
        self.next += count
        self.are_drawn |= style.is_drawn

    def style(self, column: int) -> Style:
        return self._styles[bisect_right(self._firsts, column) - 1] if self._styles else Style()


class _Content:
    def __init__(self, package: Package, book: Book) -> None:
        self.package, self.book = package, book
        self.styles, self.drop_downs = Styles(package), DropDowns(book)
        self.shows_zeros = _shows_zeros(package)
        self.paragraphs = _Paragraphs()
        self.lists: dict[str, str] = {}  # the formula of each drop-down list, by the name that cells use
        self.cells: Cells | None = None  # None between sheets
        self.columns = _Columns()
        self.row = self.column = 1
        self.cell: Attributes = {}
        self.row_attributes: Attributes = {}
        self.asides = 0
        self.cell_runs: list[Run] = []  # kept while an aside is read
        self.pictured = False
        self.starts: dict[str, Callable[[Attributes], None]] = {
            "table:table": self._start_sheet,
            "table:table-column": self._start_columns,
            "table:table-row": self._start_row,
            "draw:image": self._start_image,
            "table:content-validation": self._start_validation,
            "table:named-range": self._start_name,
            "table:named-expression": self._start_name,
            "table:database-range": self._start_table,
        }

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in (_CELL, _COVERED_CELL):
            self.cell = attributes
            self.paragraphs.take()
        elif tag == "text:p":
            self.paragraphs.start()
        elif tag == "text:span":
            self.paragraphs.start_span(self.styles.strikes(attributes.get("text:style-name", "")))
        elif tag in _SPACES:
            self.paragraphs.texts.append(_SPACES[tag] * min(int(attributes.get("text:c", 1)), _MOST_SPACES))
        elif tag in _ASIDES:
            self._start_aside()
        elif start := self.starts.get(tag):
            start(attributes)
        else:
            self.styles.start(tag, attributes)

    def end(self, tag: str) -> None:
        if tag == "text:p":
            self.paragraphs.end_run()
        elif tag == "text:span":
            self.paragraphs.end_span()
        elif tag in (_CELL, _COVERED_CELL) and self.cells:
            self._end_cell(self.cells, covered=tag == _COVERED_CELL)
        elif tag == "table:table-row" and self.cells:
            repeats = int(self.row_attributes.get("table:number-rows-repeated", 1))
            self.cells.finish(repeats)
            self.row += repeats
        elif tag in _ASIDES:
            self._end_aside(is_comment=tag == _COMMENT)
        elif tag == "table:table":
            self.cells = None

    def _start_sheet(self, attributes: Attributes) -> None:
        sheet = self.book.add_sheet(attributes.get("table:name", ""))
        sheet.hidden = self.styles.hides_sheet(attributes.get("table:style-name", ""))
        self.cells, self.columns = Cells(self.book), _Columns()
        self.row = self.column = 1

    def _start_columns(self, attributes: Attributes) -> None:
        first, count = self.columns.next, int(attributes.get("table:number-columns-repeated", 1))
        self.columns.add(count, self.styles.of_cell(attributes.get("table:default-cell-style-name", "")))
        if _is_hidden(attributes):
            self.book.sheets[-1].hide_columns(first, first + count - 1)

    def _start_row(self, attributes: Attributes) -> None:
        self.row_attributes, self.column = attributes, 1
        if self.cells:
            self.cells.start_row(self.row, _is_hidden(attributes))

    def _end_cell(self, cells: Cells, covered: bool) -> None:
        cell, first = self.cell, self.column
        self.column += int(cell.get("table:number-columns-repeated", 1))
        text = "" if covered else shown(cell, self.paragraphs.take())
        if not self.shows_zeros and cell.get("office:value") == "0" and is_plain_zero(text):
            text = ""
        name = cell.get("table:style-name") or self.row_attributes.get("table:default-cell-style-name")
        own = self.styles.of_cell(name) if name else None
        written = cell.get("table:formula")
        formula = formula_kind(excel_formula(written), self.row) if written else None
        is_drawn = own.is_drawn if own else self.columns.are_drawn
        if text.strip() or ((is_drawn or formula) and self.row <= DRAWN_ROWS):
            last = LAST_COLUMN if text.strip() else DRAWN_COLUMNS
            for column in range(first, min(self.column, last + 1)):
                cells.add_shown(column, text, own or self.columns.style(column), formula)
        if source := self.lists.get(cell.get("table:content-validation-name", "")):
            self.drop_downs.add(source)
        down, across = (
            cell.get("table:number-rows-spanned", "1"),
            cell.get("table:number-columns-spanned", "1"),
        )
        if (down, across) != ("1", "1") and not covered:
            self.book.count(1)
            cells.sheet.merges.append(
                Area(self.row, first, self.row + int(down) - 1, first + int(across) - 1)
            )

    def _start_aside(self) -> None:
        if not self.asides:
            self.cell_runs, self.paragraphs.runs = self.paragraphs.runs, []
        self.asides, self.pictured = self.asides + 1, False

    def _end_aside(self, is_comment: bool) -> None:
        self.asides -= 1
        if self.asides or not self.cells:
            return
        text, self.paragraphs.runs = (self.paragraphs.take() or "").strip(), self.cell_runs
        self.book.count(1, len(text))
        if is_comment:
            self.cells.sheet.comments.append(self._here())
        elif text:
            self.cells.sheet.text_boxes.append((self._here(), text))

    def _start_image(self, attributes: Attributes) -> None:
        """A frame may hold the same picture twice, in two formats."""
        part = attributes.get("xlink:href", "")
        if part in self.package and not self.pictured:
            sheet, self.pictured = self.book.sheets[-1], True
            place = sheet.place(self.row, self.column)
            attachment = Attachment(posixpath.basename(part), self.package.read(part), None, place)
            sheet.pictures.append(Picture(self._here(), attachment))

    def _here(self) -> Area:
        return Area(self.row, self.column, self.row, self.column)

    def _start_validation(self, attributes: Attributes) -> None:
        if found := _LIST.search(attributes.get("table:condition", "")):
            self.lists[attributes.get("table:name", "")] = excel_formula(found[1])

    def _start_name(self, attributes: Attributes) -> None:
        address = attributes.get("table:cell-range-address")
        formula = excel_address(address) if address else excel_formula(attributes.get("table:expression", ""))
        self.drop_downs.define(attributes["table:name"], formula, self.cells.sheet.name if self.cells else "")

    def _start_table(self, attributes: Attributes) -> None:
        name, has_head = attributes.get("table:name", _FILTER_RANGE), attributes.get("table:contains-header")
        if name.startswith(_FILTER_RANGE):
            return
        for on, area in words_of(excel_address(attributes.get("table:target-range-address", ""))).references:
            for sheet in self.book.sheets:
                if sheet.name == on:
                    sheet.tables.append(ExcelTable(name, area, has_head != "false", has_totals=False))


def _is_hidden(attributes: Attributes) -> bool:
    return attributes.get("table:visibility", "visible") != "visible"
