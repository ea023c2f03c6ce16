"""The .xls files of Excel 95 to 2003."""

import struct
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from sci_forms.base.findings import Place, failure
from sci_forms.reading.books.binary_formulas import is_shared
from sci_forms.reading.books.binary_values import (
    LIST_VALIDATION,
    SHOWS_ZEROS,
    VALIDATION_TEXTS,
    area_of,
    error_text,
    truth_text,
    unpacked,
)
from sci_forms.reading.books.cells import Cells
from sci_forms.reading.books.compound import CompoundFile
from sci_forms.reading.books.drop_downs import DropDowns
from sci_forms.reading.books.formulas import formula_kind
from sci_forms.reading.books.grid import DRAWN_ROWS, Book, ExcelTable, Formula
from sci_forms.reading.books.styles import Style, item
from sci_forms.reading.books.xls_drawings import Drawing, stored_pictures
from sci_forms.reading.books.xls_records import Fields, Kind, Record, records
from sci_forms.reading.books.xls_workbook import Workbook

_CELL = struct.Struct("<HHH")  # row, column and style, with which every cell's record starts
_HIDDEN_ROW, _HIDDEN_COLUMN = 0x20, 0x01
_NO_NUMBER = b"\xff\xff"  # ends a formula's result if that is one of the following
_TEXT_RESULT, _TRUTH_RESULT, _ERROR_RESULT = 0, 1, 2
# Where a record gives the size of its formula's tokens, which follow.
_TOKENS_AT: dict[int, int] = {Kind.FORMULA: 20, Kind.SHARED_FORMULA: 8, Kind.ARRAY_FORMULA: 12}
_CONTINUED_COMMENT = 0xFFFF  # as a row, in Excel 95


def workbook_stream(data: bytes, file: str) -> bytes:
    """The records that a compound file holds."""
    compound = CompoundFile(data)
    if "encryptedpackage" in compound:
        raise failure("book.password", Place(file))
    for name in ("workbook", "book"):
        if name in compound:
            return compound.read(name)
    raise failure("read.unknown-kind", Place(file))


def read_xls(stream: bytes, book: Book) -> None:
    workbook, drop_downs = Workbook(stream, book), DropDowns(book)
    store = stored_pictures(workbook.picture_store)
    scopes = ["", *(listed.name for listed in workbook.sheets)]
    for name in workbook.names:
        drop_downs.define(name.name, workbook.tokens.words(name.tokens), item(scopes, name.sheet, ""))
    if not workbook.sheets or len({listed.start for listed in workbook.sheets}) < len(workbook.sheets):
        raise ValueError("no sheets, or two in one place")
    for listed in workbook.sheets:
        if listed.has_cells:
            book.add_sheet(listed.name).hidden = listed.hidden
            reader = _SheetReader(workbook, Cells(book), drop_downs)
            reader.read(stream, listed.start)
            reader.drawing.place(store, book)
    drop_downs.resolve()


class _AwaitedText(NamedTuple):
    """A formula's cell, whose text comes in a record of its own."""

    column: int
    style: Style
    formula: Formula


class _SheetReader:
    def __init__(self, workbook: Workbook, cells: Cells, drop_downs: DropDowns) -> None:
        self.workbook, self.cells, self.drop_downs = workbook, cells, drop_downs
        self.sheet, self.drawing = cells.sheet, Drawing()
        self.hidden_rows: set[int] = set()
        self.shared_formulas: dict[tuple[int, int], Formula] = {}  # by the first cell that uses each
        self.last_formula = (0, 0)
        self.awaited: _AwaitedText | None = None

    def read(self, stream: bytes, start: int) -> None:
        """Twice through, since some of what decides how a cell is read comes after the cells."""
        around: dict[int, Callable[[Record], None]] = {
            Kind.ROW: self._row,
            Kind.COLUMNS: self._columns,
            Kind.WINDOW: self._window,
            Kind.MERGES: self._merges,
            Kind.COMMENT: self._comment,
            Kind.OLD_PICTURE: self._old_picture,
        }
        if not self.workbook.is_from_95:  # whose formulas and shapes are saved in another way
            around |= dict.fromkeys(Drawing.KINDS, self.drawing.add)
            around |= dict.fromkeys(_TOKENS_AT, self._shared_formula)
            around |= {
                Kind.VALIDATION: self._validation,
                Kind.TABLE: self._table,
                Kind.NEWER_TABLE: self._table,
            }
        in_cells: dict[int, Callable[[Record], None]] = {
            Kind.SHARED_TEXT: self._shared_text,
            Kind.TEXT: self._text,
            Kind.RICH_TEXT: self._text,
            Kind.NUMBER: self._number,
            Kind.PACKED_NUMBER: self._packed_numbers,
            Kind.PACKED_NUMBERS: self._packed_numbers,
            Kind.TRUTH_OR_ERROR: self._truth_or_error,
            Kind.BLANK: self._blanks,
            Kind.BLANKS: self._blanks,
            Kind.FORMULA: self._formula,
            Kind.FORMULA_TEXT: self._formula_text,
        }
        for readers in (around, in_cells):
            for record in records(stream, start):
                if read := readers.get(record.kind):
                    read(record)
        self.cells.finish()

    def _row(self, record: Record) -> None:
        if record.body[12] & _HIDDEN_ROW:
            self.hidden_rows.add(Fields(record).number("H") + 1)

    def _columns(self, record: Record) -> None:
        first, last, width, flags = Fields(record).numbers("3H2xB")
        if flags & _HIDDEN_COLUMN or not width:
            self.sheet.hide_columns(first + 1, last + 1)

    def _window(self, record: Record) -> None:
        self.cells.shows_zeros = bool(record.body[0] & SHOWS_ZEROS)

    def _merges(self, record: Record) -> None:
        fields = Fields(record)
        count = min(fields.number("H"), len(record.body) // 8)
        self.cells.book.count(count)
        self.sheet.merges += [area_of(*fields.numbers("4H")) for _ in range(count)]

    def _comment(self, record: Record) -> None:
        row, column = Fields(record).numbers("HH")
        if row != _CONTINUED_COMMENT:
            self.sheet.comments.append(area_of(row, row, column, column))

    def _old_picture(self, _: Record) -> None:
        self.cells.book.unread_pictures = True

    def _validation(self, record: Record) -> None:
        fields = Fields(record)
        with suppress(IndexError):  # only a hint, so no reason to refuse the file
            if fields.number("I") & 0xF == LIST_VALIDATION:
                for _ in range(VALIDATION_TEXTS):
                    fields.text()
                self.drop_downs.add(self.workbook.tokens.words(fields.raw(fields.number("H2x"))))

    def _table(self, record: Record) -> None:
        fields = Fields(record)
        with suppress(IndexError):
            *corners, ranges = fields.numbers("4x4H7xH6x")
            has_head, has_totals = fields.numbers(f"{8 * ranges}x8xII48x")
            self.sheet.tables.append(
                ExcelTable(fields.text(), area_of(*corners), bool(has_head), bool(has_totals))
            )

    def _shared_formula(self, record: Record) -> None:
        """A formula that several cells share follows the first of them."""
        if record.kind == Kind.FORMULA:
            self.last_formula = struct.unpack_from("<HH", record.body)
        else:
            row, column = self.last_formula
            self.shared_formulas[row, column] = self._formula_kind(_tokens(record), row + 1, column + 1)

    def _formula_kind(self, tokens: bytes, row: int, column: int) -> Formula:
        if self.workbook.is_from_95:
            return Formula.OTHER
        if is_shared(tokens):
            return self.shared_formulas.get(struct.unpack_from("<HH", tokens, 1), Formula.OTHER)
        return formula_kind(self.workbook.tokens.words(tokens, row, column), row)

    def _enter(self, record: Record) -> tuple[int, Style]:
        """Goes to the cell's row, and gives its column and style."""
        row, column, style = _CELL.unpack_from(record.body)
        if row + 1 != self.cells.row:
            self.cells.start_row(row + 1, row + 1 in self.hidden_rows)
        self.awaited = None
        return column + 1, self._style(style)

    def _style(self, number: int) -> Style:
        return item(self.workbook.styles, number, self.workbook.styles[0])

    def _shared_text(self, record: Record) -> None:
        column, style = self._enter(record)
        self.cells.add_text(column, self.workbook.strings[struct.unpack_from("<I", record.body, 6)[0]], style)

    def _text(self, record: Record) -> None:
        column, style = self._enter(record)
        fields = Fields(record, self.workbook.encoding, at=_CELL.size)
        text = fields.text()
        if record.kind == Kind.RICH_TEXT:
            layout = "B" if self.workbook.is_from_95 else "H"
            runs = [(fields.number(layout), fields.number(layout)) for _ in range(fields.number(layout))]
            text = self.workbook.with_fonts(text, runs)
        self.cells.add_text(column, text, style)

    def _number(self, record: Record) -> None:
        column, style = self._enter(record)
        self.cells.add_number(column, struct.unpack_from("<d", record.body, 6)[0], style)

    def _packed_numbers(self, record: Record) -> None:
        first, _ = self._enter(record)
        packed = record.body[4:10] if record.kind == Kind.PACKED_NUMBER else record.body[4:-2]
        for column, (style, number) in enumerate(struct.iter_unpack("<Hi", packed), first):
            self.cells.add_number(column, unpacked(number), self._style(style))

    def _truth_or_error(self, record: Record) -> None:
        column, style = self._enter(record)
        value, is_error = record.body[6:8]
        self.cells.add_shown(column, error_text(value) if is_error else truth_text(value), style)

    def _blanks(self, record: Record) -> None:
        if _CELL.unpack_from(record.body)[0] < DRAWN_ROWS:
            first, _ = self._enter(record)
            styles = record.body[4:6] if record.kind == Kind.BLANK else record.body[4:-2]
            for column, (style,) in enumerate(struct.iter_unpack("<H", styles), first):
                self.cells.add_shown(column, "", self._style(style))

    def _formula(self, record: Record) -> None:
        column, style = self._enter(record)
        formula, result = self._formula_kind(_tokens(record), self.cells.row, column), record.body[6:14]
        if not result.endswith(_NO_NUMBER):
            self.cells.add_number(column, struct.unpack("<d", result)[0], style, formula)
        elif result[0] == _TEXT_RESULT:
            self.awaited = _AwaitedText(column, style, formula)
        else:
            shown = {_TRUTH_RESULT: truth_text(result[2]), _ERROR_RESULT: error_text(result[2])}
            self.cells.add_shown(column, shown.get(result[0], ""), style, formula)

    def _formula_text(self, record: Record) -> None:
        if self.awaited:
            column, style, formula = self.awaited
            self.cells.add_text(column, Fields(record, self.workbook.encoding).text(), style, formula)


def _tokens(record: Record) -> bytes:
    at = _TOKENS_AT[record.kind]
    size = int.from_bytes(record.body[at : at + 2], "little")
    return record.body[at + 2 : at + 2 + size]
