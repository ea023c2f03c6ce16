"""A long table's rows, one at a time, in memory that does not grow with the table.

The file is read through once, and its rows wait in a spool. So whatever is wrong with it is known
before the first row is used, and so are its merged cells and pictures, which a workbook saves after the
rows. The user's file is closed by then, and may be saved again while a batch runs.
"""

import io
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO, NamedTuple

from sci_forms.base import limits
from sci_forms.base.files import read_file
from sci_forms.base.findings import Findings, Place, failure
from sci_forms.model.values import Attachment
from sci_forms.reading.books.grid import (
    Area,
    Book,
    Formula,
    Look,
    Row,
    Sheet,
    Strings,
    column_letters,
    too_many_cells,
)
from sci_forms.reading.books.opening import read_book, too_large
from sci_forms.reading.books.remarks import report_struck_and_hidden
from sci_forms.reading.books.spool import Spool

_FIRST_ROWS = limits.HEAD_ROWS + 1  # a head may start in the last of those, and take two rows
_LONG_FILE = 2**20  # bytes, from which a file is not held whole
_WIDEST_TABLE = 200  # columns, for a table of the most rows; it bounds the disk that a file can take


class TableRow(NamedTuple):
    """A row with what lies over it. Each dict is by column."""

    sheet: Sheet
    number: int
    line: int  # where it starts in a CSV file, or else 0
    cells: dict[int, str]  # with those that are merged down into it
    pictures: dict[int, Attachment]  # the first whose top left corner is in the cell
    hidden: bool

    def place(self, column: int) -> Place:
        return Place(self.sheet.file, self.sheet.name, f"{column_letters(column)}{self.number}", self.line)


@dataclass
class StreamedSheet:
    """`sheet` has the first rows, to find the head in, and all that is not kept by row."""

    sheet: Sheet
    row_count: int = 0  # of those with live text
    columns: set[int] = field(default_factory=set)  # those with live text in any row
    has_hidden_rows: bool = False
    _spool: Spool[Row] = field(default_factory=Spool)
    _has_struck: bool = False
    _last_row: int = 0
    _in_order: bool = True

    def add(self, row: Row) -> None:
        self._spool.append(row)
        self.row_count += bool(row.cells)
        self.columns.update(row.cells)
        self.has_hidden_rows |= row.hidden
        self._has_struck |= bool(row.struck)
        self._in_order &= row.number > self._last_row
        self._last_row = row.number
        if row.cells and len(self.sheet.rows) < _FIRST_ROWS:
            self.sheet.add(row)

    def put_in_order(self) -> None:
        """For the few writers that save rows out of order, the sheet must be held whole for a moment."""
        if self._in_order:
            return
        whole = Book(self.sheet.file)
        held = whole.add_sheet(self.sheet.name)
        for row in self._spool:
            whole.add_row(row)
        self.sheet.rows, self.row_count, self._spool, self._last_row = {}, 0, Spool(), 0
        for row in held.all_rows():
            self.add(row)
        self._in_order = True

    def report_struck_and_hidden(self, findings: Findings) -> None:
        if self._has_struck or self.sheet.hidden_columns:
            report_struck_and_hidden(self.sheet, findings, self._spool)

    def saved_rows(self) -> Iterator[Row]:
        """Each row with its own cells only, and what was struck out in it. It may be called again."""
        return iter(self._spool)

    def rows(self, after: int = 0) -> Iterator[TableRow]:
        """The rows below `after` that have text of their own. It may be called again."""
        merged, pictures = _MergedDown(self.sheet.merges), _pictures_by_cell(self.sheet)
        for row in self._spool:
            cells = merged.into(row)
            if row.cells and row.number > after:
                over = pictures.get(row.number, {})
                yield TableRow(self.sheet, row.number, row.line, cells, over, row.hidden)


def _pictures_by_cell(sheet: Sheet) -> dict[int, dict[int, Attachment]]:
    pictures: dict[int, dict[int, Attachment]] = {}
    for area, attachment in sheet.pictures:
        pictures.setdefault(area.top, {}).setdefault(area.left, attachment)
    return pictures


class _MergedDown:
    """Carries the text of each cell that is merged down, to the rows that it covers."""

    def __init__(self, merges: list[Area]) -> None:
        self._starting: dict[int, list[Area]] = {}
        for area in merges:
            if area.bottom > area.top:
                self._starting.setdefault(area.top, []).append(area)
        self._open: dict[Area, str] = {}

    def into(self, row: Row) -> dict[int, str]:
        """Rows must be given in order."""
        cells = row.cells
        if self._open:
            self._open = {area: text for area, text in self._open.items() if area.bottom >= row.number}
            cells = dict(sorted(({area.left: text for area, text in self._open.items()} | cells).items()))
        for area in self._starting.get(row.number, ()):
            if area.left in row.cells:
                self._open[area] = row.cells[area.left]
        return cells


@dataclass
class _StreamedBook(Book):
    """Its limits are on the disk that the rows take, and so are wider than those on memory."""

    streamed: list[StreamedSheet] = field(default_factory=list)
    _spooled_characters: int = 0
    _spooled_cells: int = 0

    def add_sheet(self, name: str = "") -> Sheet:
        self.streamed.append(StreamedSheet(super().add_sheet(name)))
        return self.sheets[-1]

    def add_row(self, row: Row) -> None:
        current = self.streamed[-1]
        current.add(row)
        self.check_rows(current.row_count)
        for cells in filter(None, (row.cells, row.struck)):
            self._spooled_cells += len(cells)
            self._spooled_characters += sum(map(len, cells.values()))
        if (
            self._spooled_cells > limits.ROWS * _WIDEST_TABLE
            or self._spooled_characters > limits.UNPACKED_BYTES
        ):
            raise too_many_cells(current.sheet)

    def describe_row(self, number: int, looks: dict[int, Look], formulas: dict[int, Formula]) -> None:
        if len(self.sheets[-1].rows) < _FIRST_ROWS:
            super().describe_row(number, looks, formulas)

    def shared_strings(self) -> Strings:
        return Spool[str]()


def stream_sheets(path: Path) -> list[StreamedSheet]:
    """The sheets of a workbook or CSV file; none for any other text. Raises what is wrong with the file."""
    book = _StreamedBook(str(path))
    try:
        with _opened(path) as stream:
            read_book(stream, book)
    except OSError as error:
        raise failure("file.unreadable", Place(str(path)), path=path, reason=error.strerror) from None
    for sheet in book.streamed:
        sheet.put_in_order()
    return book.streamed


def _opened(path: Path) -> BinaryIO:
    size = 0
    with suppress(OSError, ValueError):
        size = path.stat().st_size if path.is_file() else 0
    if size > limits.UNPACKED_BYTES:
        raise too_large(str(path), limits.UNPACKED_BYTES)
    # `read_file` also says why a file cannot be opened.
    return path.open("rb") if size > _LONG_FILE else io.BytesIO(read_file(path))
