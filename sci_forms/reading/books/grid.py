"""What every workbook format is read into. Rows and columns count from 1; empty cells are absent."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property, lru_cache
from typing import NamedTuple, Protocol, TypeVar

from sci_forms.base import limits
from sci_forms.base.findings import Finding, Place, failure
from sci_forms.model.values import Attachment
from sci_forms.reading.nodes import Node

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
# Formatting may run down a million rows, so an empty cell is described only this far down and across.
DRAWN_ROWS, DRAWN_COLUMNS = 1_000, 256
T = TypeVar("T")
_LAST_SLIVER = 0.7  # of a row's height
_CORNER = r"\$?([A-Z]{1,3})?\$?(\d{1,7})?"
_AREA = re.compile(rf"{_CORNER}(:{_CORNER})?")


class Faulty(str):
    """A cell whose text cannot be trusted. It is reported as `code` only if it is used."""

    code = "book.cell-error"


class Unsaved(Faulty):
    code = "book.formula-unsaved"


class Unformatted(Faulty):
    code = "book.format-unknown"


class Rounded(Faulty):
    code = "book.number-rounded"


class Concealed(Faulty):
    code = "book.value-hidden"


class Serial(str):
    """A number that means `moment` where a date or time is expected."""

    moment = ""


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


class Picture(NamedTuple):
    area: Area
    attachment: Attachment


class Look(NamedTuple):
    """How a cell is drawn. A line between two cells may be saved as a border of either one."""

    bold: bool = False
    fill: str = ""  # empty for none or white; within a book, the same name is the same colour
    left: bool = False
    right: bool = False
    top: bool = False
    bottom: bool = False
    literal: bool = False  # it has Excel's mark for text, which is an apostrophe typed before it

    @property
    def bordered(self) -> bool:
        return self.left or self.right or self.top or self.bottom


PLAIN = Look()


class Formula(Enum):
    TOTAL = auto()  # sums or counts other rows: `=SUM(D2:D9)` in row 10
    ROW_SUM = auto()  # sums or counts its own row, or down to it: `=B5+C5` or `=COUNTA(B$2:B5)` in row 5
    OTHER = auto()


class ExcelTable(NamedTuple):
    """A range that was formatted as a table. `area` includes its head and its row of totals."""

    name: str
    area: Area
    has_head: bool
    has_totals: bool

    @property
    def body(self) -> Area:
        return self.area._replace(
            top=self.area.top + self.has_head, bottom=self.area.bottom - self.has_totals
        )


class Row(NamedTuple):
    """One row as a reader hands it over. Each dict is by column."""

    number: int
    cells: dict[int, str]
    hidden: bool = False
    struck: dict[int, str] | None = None
    line: int = 0  # where it starts in a CSV file


class Strings(Protocol):
    """Where a reader keeps the texts that cells refer to by number."""

    def append(self, text: str, /) -> None: ...

    def __getitem__(self, index: int, /) -> str: ...


@lru_cache(maxsize=1024)
def column_number(letters: str) -> int:
    """Zero where there are no letters. Case and a `$` do not matter."""
    number = 0
    for letter in re.findall("[A-Z]", letters.upper()):
        number = number * 26 + ord(letter) - 64
    return number


@lru_cache(maxsize=1024)
def column_letters(number: int) -> str:
    return column_letters((number - 1) // 26) + chr(65 + (number - 1) % 26) if number > 0 else ""


def parse_area(text: str) -> Area | None:
    """`B2`, `$A$5:$F$30`, or `A5:F` for all rows from the fifth."""
    found = _AREA.fullmatch(text.upper())
    if not found or not found[1] or not (found[4] if found[3] else found[2]):
        return None
    top, left = int(found[2] or 1), column_number(found[1])
    bottom, right = (int(found[5] or LAST_ROW), column_number(found[4])) if found[3] else (top, left)
    return Area(top, left, bottom, right) if 0 < top <= bottom and left <= right <= LAST_COLUMN else None


def anchored(corners: Area, share_down: float) -> Area:
    """The cells that a picture is meant for. One dropped by hand often starts in the row above."""
    top = corners.top + (share_down > _LAST_SLIVER)
    return Area(top, corners.left, max(top, corners.bottom), max(corners.left, corners.right))


@dataclass
class Sheet:
    """`rows`, `struck`, `looks` and `formulas` are by row and then by column.

    Rows that look alike share one dict in `looks` and in `formulas`, so never change those.
    """

    file: str
    name: str = ""
    rows: dict[int, dict[int, str]] = field(default_factory=dict)  # without what is struck out
    struck: dict[int, dict[int, str]] = field(default_factory=dict)  # a whole cell's text, or a part of it
    looks: dict[int, dict[int, Look]] = field(default_factory=dict)  # without the plain cells
    formulas: dict[int, dict[int, Formula]] = field(default_factory=dict)
    merges: list[Area] = field(default_factory=list)
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)  # of those in `rows`
    hidden_columns: set[int] = field(default_factory=set)
    tables: list[ExcelTable] = field(default_factory=list)
    # What drop-down lists on any sheet offer from this one. It may be real data, such as a 211's codes.
    list_sources: list[Area] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)
    text_boxes: list[tuple[Area, str]] = field(default_factory=list)
    comments: list[Area] = field(default_factory=list)
    lines: dict[int, int] = field(default_factory=dict)  # where each row of a CSV file starts
    part: str = ""  # its name inside an .xlsx file

    def add(self, row: Row) -> None:
        if row.cells:
            extend_row(self.rows, row.number, row.cells)
            if row.hidden:
                self.hidden_rows.add(row.number)
            if row.line:
                self.lines[row.number] = row.line
        if row.struck:
            extend_row(self.struck, row.number, row.struck)

    def all_rows(self) -> Iterator[Row]:
        """In order, with those that are struck out whole."""
        for number in sorted(self.rows.keys() | self.struck.keys()):
            cells, hidden = self.rows.get(number, {}), number in self.hidden_rows
            yield Row(number, cells, hidden, self.struck.get(number), self.lines.get(number, 0))

    def sort(self) -> None:
        self.rows, self.struck = dict(sorted(self.rows.items())), dict(sorted(self.struck.items()))

    def look(self, row: int, column: int) -> Look:
        return self.looks.get(row, {}).get(column, PLAIN)

    def formula(self, row: int, column: int) -> Formula | None:
        return self.formulas.get(row, {}).get(column)

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(max(first, 1), min(last, LAST_COLUMN) + 1))

    def place(self, row: int, column: int) -> Place:
        return Place(self.file, self.name, f"{column_letters(column)}{row}", self.lines.get(row, 0))

    def node(self, row: int, column: int, text: str) -> Node:
        return cell_node(text, self.place(row, column))

    def span(self, row: int, column: int) -> Area:
        """The merged area that starts at the cell, or the cell alone."""
        return self._spans.get((row, column)) or Area(row, column, row, column)

    def filled(self, row: int) -> dict[int, str]:
        """The row's cells, with those that are merged down into it."""
        own = self.rows.get(row, {})
        if row not in self._inherited:
            return own
        return dict(sorted((self._inherited[row] | own).items()))

    @cached_property
    def _spans(self) -> dict[tuple[int, int], Area]:
        return {(area.top, area.left): area for area in self.merges}

    @cached_property
    def _inherited(self) -> dict[int, dict[int, str]]:
        numbers = list(self.rows)
        inherited: dict[int, dict[int, str]] = {}
        count = 0
        for top, left, bottom, _ in self.merges:
            if bottom > top and (text := self.rows.get(top, {}).get(left)):
                for row in numbers[bisect_right(numbers, top) : bisect_right(numbers, bottom)]:
                    inherited.setdefault(row, {})[left] = text
                    count += 1
                if count > limits.CELLS:
                    raise too_many_cells(self)
        return inherited


def cell_node(text: str, place: Place) -> Node:
    if isinstance(text, Faulty):
        return Node(str(text), place, Finding(text.code, place, {"text": str(text)}))
    return Node(text, place)


def extend_row(rows: dict[int, dict[int, T]], number: int, cells: dict[int, T]) -> None:
    """Some writers save a row in several pieces. The piece that was there is replaced, never changed."""
    rows[number] = dict(sorted((rows[number] | cells).items())) if number in rows else cells


def too_many_cells(sheet: Sheet) -> Exception:
    return failure(
        "book.too-many-cells",
        Place(sheet.file, sheet.name),
        cells=limits.CELLS,
        characters=limits.CHARACTERS,
    )


@dataclass
class Book:
    file: str
    sheets: list[Sheet] = field(default_factory=list)
    names: dict[str, str] = field(default_factory=dict)  # named ranges, in lower case: `Hoja!$A$1:$B$2`
    unread_pictures: bool = False  # it has some of a kind that cannot be read
    _cells: int = 0
    _characters: int = 0

    def add_sheet(self, name: str = "") -> Sheet:
        if len(self.sheets) >= limits.SHEETS:
            raise failure("book.too-many-sheets", Place(self.file), limit=limits.SHEETS)
        self.sheets.append(Sheet(self.file, name))
        return self.sheets[-1]

    def add_row(self, row: Row) -> None:
        """Adds to the last sheet, within the limits."""
        sheet = self.sheets[-1]
        sheet.add(row)
        for cells in filter(None, (row.cells, row.struck)):
            self.count(len(cells), sum(map(len, cells.values())))
        self.check_rows(len(sheet.rows))

    def describe_row(self, number: int, looks: dict[int, Look], formulas: dict[int, Formula]) -> None:
        sheet = self.sheets[-1]
        if looks:
            extend_row(sheet.looks, number, looks)
        if formulas:
            extend_row(sheet.formulas, number, formulas)

    def shared_strings(self) -> Strings:
        return _HeldStrings(Book(self.file))

    def check_rows(self, count: int) -> None:
        if count > limits.ROWS + limits.HEAD_ROWS:
            raise failure("read.too-many-rows", Place(self.file, self.sheets[-1].name), limit=limits.ROWS)

    def count(self, cells: int, characters: int = 0) -> None:
        self._cells += cells
        self._characters += characters
        if self._cells > limits.CELLS or self._characters > limits.CHARACTERS:
            raise too_many_cells(self.sheets[-1] if self.sheets else Sheet(self.file))


class _HeldStrings(list[str]):
    """Within limits of their own, since the cells that use them are counted again."""

    def __init__(self, counter: Book) -> None:
        self._counter = counter

    def append(self, text: str) -> None:
        self._counter.count(1, len(text))
        super().append(text)
