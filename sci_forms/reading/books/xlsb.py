"""Excel's binary .xlsb files: the parts of an .xlsx file, with records in place of XML."""

import struct
from collections.abc import Callable
from contextlib import suppress

from sci_forms.base import limits
from sci_forms.reading.books.binary_formulas import is_shared
from sci_forms.reading.books.binary_values import (
    LIST_VALIDATION,
    SHOWS_ZEROS,
    VALIDATION_TEXTS,
    error_text,
    truth_text,
    unpacked,
)
from sci_forms.reading.books.cells import Cells
from sci_forms.reading.books.drop_downs import DropDowns
from sci_forms.reading.books.formulas import formula_kind
from sci_forms.reading.books.grid import DRAWN_ROWS, LAST_COLUMN, Book, Formula
from sci_forms.reading.books.package import Package, linked
from sci_forms.reading.books.styles import item
from sci_forms.reading.books.xlsb_records import Fields, Kind, records
from sci_forms.reading.books.xlsb_workbook import Workbook
from sci_forms.reading.books.xlsx_pictures import add_drawing

_FORMULAS = range(Kind.FORMULA_TEXT, Kind.FORMULA_ERROR + 1)
_SHORT = range(Kind.FIRST_SHORT, Kind.LAST_SHORT + 1)
_CELLS = {*range(Kind.BLANK, Kind.LAST_SHORT + 1), Kind.RICH_TEXT}
_BLANKS = {Kind.BLANK.value, Kind.FIRST_SHORT.value}
_ROW = struct.Struct("<I4xHxB")  # its number, height and flags
_HIDDEN_ROW, _HIDDEN_COLUMN = 0x10, 0x01
_TWIPS_PER_POINT = 20
_STYLE_BITS = 0xFFFFFF


def read_xlsb(package: Package, main: str, book: Book) -> None:
    workbook, drop_downs = Workbook(package, main, book), DropDowns(book)
    scopes = ["", *(listed.name for listed in workbook.sheets)]
    for name in workbook.names:
        drop_downs.define(name.name, workbook.tokens.words(name.tokens), item(scopes, name.sheet, ""))
    for listed in workbook.sheets:
        if not listed.link or listed.link.kind != "worksheet":
            continue
        if listed.link.part not in package:
            raise LookupError(listed.link.part)
        sheet, own = book.add_sheet(listed.name), package.links(listed.link.part)
        sheet.hidden, sheet.tables = listed.hidden, workbook.tables.get(listed.name, [])
        reader = _SheetReader(workbook, Cells(book), drop_downs, needs_heights=bool(linked(own, "drawing")))
        reader.read(package, listed.link.part)
        for kind, body in records(package, linked(own, "comments")):
            if kind == Kind.COMMENT:
                book.count(1)
                sheet.comments.append(Fields(body, at=4).area())
        add_drawing(package, sheet, own, reader.heights)
    drop_downs.resolve()


class _SheetReader:
    def __init__(self, workbook: Workbook, cells: Cells, drop_downs: DropDowns, needs_heights: bool) -> None:
        self.workbook, self.cells, self.drop_downs = workbook, cells, drop_downs
        self.needs_heights = needs_heights
        self.heights: dict[int, float] = {}
        self.column = 0
        self.shared_formulas: dict[tuple[int, int], Formula] = {}  # by the first cell that uses each

    def read(self, package: Package, part: str) -> None:
        readers: dict[int, Callable[[bytes], None]] = {
            Kind.ROW: self._row,
            Kind.COLUMNS: self._columns,
            Kind.WINDOW: self._window,
            Kind.MERGE: self._merge,
            Kind.SHARED_FORMULA: lambda body: self._shared_formula(Fields(body, at=16).tokens()),
            Kind.ARRAY_FORMULA: lambda body: self._shared_formula(Fields(body, at=17).tokens()),
            Kind.VALIDATION: self._validation,
            Kind.NEWER_VALIDATION: self._newer_validation,
        }
        for kind, body in records(package, part):
            if kind in _BLANKS and self.cells.row > DRAWN_ROWS:
                self._advance(kind, body)
            elif kind in _CELLS:
                self._cell(kind, body)
            elif read := readers.get(kind):
                read(body)
        self.cells.finish()

    def _row(self, body: bytes) -> None:
        row, height, flags = _ROW.unpack_from(body)
        self.cells.start_row(row + 1, bool(flags & _HIDDEN_ROW))
        self.column = 0
        if self.needs_heights and len(self.heights) < limits.ROWS:
            self.heights[row + 1] = height / _TWIPS_PER_POINT

    def _columns(self, body: bytes) -> None:
        first, last, width, flags = Fields(body).numbers("3I4xB")
        if flags & _HIDDEN_COLUMN or not width:
            self.cells.sheet.hide_columns(first + 1, last + 1)

    def _window(self, body: bytes) -> None:
        self.cells.shows_zeros = bool(body[0] & SHOWS_ZEROS)

    def _merge(self, body: bytes) -> None:
        self.cells.book.count(1)
        self.cells.sheet.merges.append(Fields(body).area())

    def _validation(self, body: bytes) -> None:
        fields = Fields(body)
        with suppress(EOFError):  # only a hint, so no reason to refuse the file
            if fields.number() & 0xF == LIST_VALIDATION:
                fields.skip_areas()
                for _ in range(VALIDATION_TEXTS):
                    fields.text()
                self.drop_downs.add(self.workbook.tokens.words(fields.tokens()))

    def _newer_validation(self, body: bytes) -> None:
        """One that refers to another sheet. Its cells and formulas come first, and then its kind."""
        fields = Fields(body, at=4)
        with suppress(EOFError):
            for _ in range(fields.number()):
                fields.raw(4)
                fields.skip_areas()
            formulas = []
            for _ in range(fields.number()):
                size, extra = fields.numbers("4xII")
                formulas.append(fields.raw(size + extra)[:size])
            if formulas and fields.number() & 0xF == LIST_VALIDATION:
                self.drop_downs.add(self.workbook.tokens.words(formulas[0]))

    def _advance(self, kind: int, body: bytes) -> None:
        self.column = self.column + 1 if kind in _SHORT else int.from_bytes(body[:4], "little") + 1

    def _cell(self, kind: int, body: bytes) -> None:
        self._advance(kind, body)
        if self.column > LAST_COLUMN:
            raise ValueError("no such column")
        fields = Fields(body, at=0 if kind in _SHORT else 4)
        style = item(self.workbook.styles, fields.number() & _STYLE_BITS, self.workbook.styles[0])
        if kind in _SHORT:
            kind += Kind.BLANK - Kind.FIRST_SHORT
        value = self._value(kind, fields)
        formula = self._formula(fields) if kind in _FORMULAS else None
        if isinstance(value, float):
            self.cells.add_number(self.column, value, style, formula)
        elif kind in (Kind.TEXT, Kind.SHARED_TEXT, Kind.RICH_TEXT, Kind.FORMULA_TEXT):
            self.cells.add_text(self.column, value, style, formula)
        else:
            self.cells.add_shown(self.column, value, style, formula)

    def _value(self, kind: int, fields: Fields) -> str | float:
        if kind == Kind.SHARED_TEXT:
            return self.workbook.strings[fields.number()]
        if kind == Kind.PACKED_NUMBER:
            return unpacked(fields.number("i"))
        if kind in (Kind.NUMBER, Kind.FORMULA_NUMBER):
            return fields.real()
        if kind in (Kind.TEXT, Kind.FORMULA_TEXT):
            return fields.text()
        if kind == Kind.RICH_TEXT:
            return self.workbook.rich_text(fields)
        if kind in (Kind.TRUTH, Kind.FORMULA_TRUTH):
            return truth_text(fields.number("B"))
        if kind in (Kind.ERROR, Kind.FORMULA_ERROR):
            return error_text(fields.number("B"))
        return ""

    def _formula(self, fields: Fields) -> Formula:
        try:
            fields.raw(2)
            tokens = fields.tokens()
            if is_shared(tokens):
                first_cell = int.from_bytes(tokens[1:5], "little") + 1, fields.number("4xI") + 1
                return self.shared_formulas.get(first_cell, Formula.OTHER)
        except EOFError:
            return Formula.OTHER
        return self._kind_of(tokens)

    def _kind_of(self, tokens: bytes) -> Formula:
        return formula_kind(self.workbook.tokens.words(tokens, self.cells.row, self.column), self.cells.row)

    def _shared_formula(self, tokens: bytes) -> None:
        """It follows the first cell that uses it."""
        kind = self._kind_of(tokens)
        self.cells.set_formula(self.column, kind)
        if len(self.shared_formulas) < limits.ROWS:
            self.shared_formulas[self.cells.row, self.column] = kind
