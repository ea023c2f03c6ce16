"""Excel's .xlsx and .xlsm files, transitional or strict, read as a stream."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from sci_forms.base import limits
from sci_forms.reading.books.cells import Cells
from sci_forms.reading.books.drop_downs import DropDowns
from sci_forms.reading.books.formats import serial_of
from sci_forms.reading.books.formulas import formula_kind
from sci_forms.reading.books.grid import (
    LAST_COLUMN,
    Book,
    ExcelTable,
    Faulty,
    Formula,
    Strings,
    Unsaved,
    column_number,
    parse_area,
)
from sci_forms.reading.books.package import YES, Attributes, Link, Package, all_linked, linked, local
from sci_forms.reading.books.styles import Style
from sci_forms.reading.books.xlsx_pictures import PlacedPictures, add_comments, add_drawing
from sci_forms.reading.books.xlsx_skipping import without_formatting
from sci_forms.reading.books.xlsx_strings import Text, read_strings, unescaped
from sci_forms.reading.books.xlsx_styles import measure, read_styles, whole_number

_LONGEST_TEXT = 2**15  # that Excel allows in a cell


class _Workbook(NamedTuple):
    """What all the sheets share."""

    strings: Strings
    styles: list[Style]
    from_1904: bool
    uncalculated: bool  # a program that cannot calculate saves 0 for each formula, and asks Excel to do it
    placed: PlacedPictures
    drop_downs: DropDowns


def read_xlsx(package: Package, main: str, book: Book) -> None:
    root, links = package.tree(main), package.links(main)
    from_1904 = root.first("workbookPr").attributes.get("date1904") in YES
    workbook = _Workbook(
        strings=read_strings(package, linked(links, "sharedStrings"), book),
        styles=read_styles(package.tree(linked(links, "styles")), from_1904),
        from_1904=from_1904,
        uncalculated=root.first("calcPr").attributes.get("fullCalcOnLoad") in YES,
        placed=PlacedPictures(package, links),
        drop_downs=DropDowns(book),
    )
    listed = [element.attributes for element in root.all("sheet")]
    names = {str(index): unescaped(sheet.get("name", "")) for index, sheet in enumerate(listed)}
    for name in root.all("definedName"):
        scope = names.get(name.attributes.get("localSheetId", ""), "")
        workbook.drop_downs.define(name.attributes["name"], name.text, scope)
    for attributes, name_of_sheet in zip(listed, names.values(), strict=True):
        link = links.get(attributes.get("id", ""))
        if link and link.kind == "worksheet":
            sheet = book.add_sheet(name_of_sheet)
            sheet.part, sheet.hidden = link.part, attributes.get("state", "visible") != "visible"
            _read_sheet(package, workbook, book)
    workbook.drop_downs.resolve()


def _read_sheet(package: Package, workbook: _Workbook, book: Book) -> None:
    sheet = book.sheets[-1]
    own = package.links(sheet.part)
    reader = _SheetReader(workbook, Cells(book), needs_heights=bool(linked(own, "drawing")))
    drawn = {number for number, style in enumerate(workbook.styles) if style.is_drawn}
    package.parse(
        without_formatting(package.chunks(sheet.part), drawn), reader.start, reader.end, reader.texts
    )
    reader.cells.finish()
    sheet.tables = list(_tables(package, own))
    add_comments(package, sheet, own)
    add_drawing(package, sheet, own, reader.heights)


def _tables(package: Package, own: dict[str, Link]) -> Iterator[ExcelTable]:
    for part in all_linked(own, "table"):
        table = package.tree(part).first("table").attributes
        if area := parse_area(table.get("ref", "")):
            name = table.get("displayName") or table.get("name", "")
            has_head, has_totals = table.get("headerRowCount") != "0", table.get("totalsRowCount", "0") != "0"
            yield ExcelTable(name, area, has_head, has_totals)


class _SheetReader:
    def __init__(self, workbook: _Workbook, cells: Cells, needs_heights: bool) -> None:
        self.workbook, self.cells, self.needs_heights = workbook, cells, needs_heights
        self.texts: list[str] = []
        self.heights: dict[int, float] = {}
        self.styles = {str(number): style for number, style in enumerate(workbook.styles)}
        self.shared_formulas: dict[str, Formula] = {}
        self.row_is_numbered = self.in_list = False
        # The cell that is being read.
        self.column = 0
        self.cell: Attributes = {}
        self.value = ""
        self.inline = Text()
        self.formula: str | None = None
        self.shared_as = ""
        self.starts: dict[str, Callable[[Attributes], None]] = {
            "row": self._start_row,
            "f": self._start_formula,
            "col": self._start_columns,
            "mergeCell": self._start_merge,
            "sheetView": self._start_view,
            "dataValidation": self._start_validation,
        }

    def start(self, tag: str, attributes: Attributes) -> None:
        self.texts.clear()
        if ":" in tag:
            tag = local(tag)
        if tag == "c":
            self.cell, self.value, self.formula = attributes, "", None
            name = attributes.get("r", "")
            # Other writers leave the name out, or give it in lower case or as a bare number.
            letters = name.rstrip("0123456789")
            self.column = column_number(letters[:5]) or self.column + 1
            if not self.row_is_numbered and letters and (row := whole_number(name[len(letters) :])):
                self.cells.start_row(row, self.cells.hidden)
                self.row_is_numbered = True
        elif tag == "v":
            pass
        elif start := self.starts.get(tag):
            start(attributes)
        else:
            self.inline.start(tag, attributes)

    def end(self, tag: str) -> None:
        if ":" in tag:
            tag = local(tag)
        if tag == "v":
            self.value = "".join(self.texts)
        elif tag == "c":
            self._add_cell()
        elif tag == "t":
            self.inline.add("".join(self.texts))
        elif tag in ("f", "formula1") and self.in_list:  # `f` where the list lies on another sheet
            self.workbook.drop_downs.add("".join(self.texts))
        elif tag == "f":
            self.formula = "".join(self.texts)
        elif tag == "dataValidation":
            self.in_list = False

    def _start_row(self, attributes: Attributes) -> None:
        number, height = whole_number(attributes.get("r")), measure(attributes.get("ht"))
        self.cells.start_row(number or self.cells.row + 1, attributes.get("hidden") in YES or height == 0)
        self.column, self.row_is_numbered = 0, bool(number)
        if height and self.needs_heights and len(self.heights) < limits.ROWS:
            self.heights[self.cells.row] = height

    def _start_formula(self, attributes: Attributes) -> None:
        self.shared_as = attributes.get("si", "")

    def _start_columns(self, attributes: Attributes) -> None:
        if attributes.get("hidden") in YES or measure(attributes.get("width")) == 0:
            self.cells.sheet.hide_columns(
                whole_number(attributes.get("min")), whole_number(attributes.get("max"))
            )

    def _start_merge(self, attributes: Attributes) -> None:
        if area := parse_area(attributes.get("ref", "")):
            self.cells.book.count(1)
            self.cells.sheet.merges.append(area)

    def _start_view(self, attributes: Attributes) -> None:
        self.cells.shows_zeros = attributes.get("showZeros", "1") in YES

    def _start_validation(self, attributes: Attributes) -> None:
        self.in_list = attributes.get("type") == "list"

    def _add_cell(self) -> None:
        cells, column, kind = self.cells, self.column, self.cell.get("t", "n")
        if column > LAST_COLUMN:
            raise ValueError("no such column")
        style = self.styles.get(self.cell.get("s", "0")) or self.styles["0"]
        # Some writers save an inline text twice, as a value too.
        value = (self.inline.take() if self.inline.runs else "") or self.value
        if len(value) > _LONGEST_TEXT:
            cells.book.count(0, len(value))  # now, since a row of such texts would not fit in memory
        formula = None if self.formula is None else self._formula_kind(self.formula)
        if formula and kind != "str" and (not value or (value == "0" and self.workbook.uncalculated)):
            cells.add_shown(column, Unsaved(f"={self.formula}"), style, formula)
        elif not value:
            cells.add_shown(column, "", style, formula)
        elif kind == "s":
            cells.add_text(column, self.workbook.strings[int(value)], style, formula)
        elif kind in ("str", "inlineStr"):
            cells.add_text(column, unescaped(value) if value is self.value else value, style, formula)
        elif kind == "b":
            cells.add_shown(column, "TRUE" if value in YES else "FALSE", style, formula)
        elif kind == "e":
            cells.add_shown(column, "" if self._add_placed_picture() else Faulty(value), style, formula)
        else:
            self._add_number(value, kind == "d", style, formula)

    def _add_number(self, value: str, is_iso: bool, style: Style, formula: Formula | None) -> None:
        try:
            number = serial_of(value, self.workbook.from_1904) if is_iso else float(value)
        except ValueError:
            self.cells.add_text(self.column, value, style, formula)
        else:
            self.cells.add_number(self.column, number, style, formula)

    def _add_placed_picture(self) -> bool:
        number = whole_number(self.cell.get("vm"))
        return bool(number) and self.workbook.placed.add(
            self.cells.sheet, self.cells.row, self.column, number
        )

    def _formula_kind(self, formula: str) -> Formula:
        """A formula that was dragged over cells is written out only in the first."""
        if not formula:
            return self.shared_formulas.get(self.shared_as, Formula.OTHER)
        kind = formula_kind(formula, self.cells.row)
        if self.shared_as and len(self.shared_formulas) < limits.ROWS:
            self.shared_formulas[self.shared_as] = kind
        return kind
