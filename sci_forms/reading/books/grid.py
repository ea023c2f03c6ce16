"""What every workbook format is read into. Rows and columns count from 1; empty cells are absent."""

import re
from bisect import bisect_right
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from sci_forms.base import limits
from sci_forms.base.findings import Finding, Place, failure
from sci_forms.model.values import Attachment
from sci_forms.reading.nodes import Node

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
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


@lru_cache(maxsize=1024)
def column_number(letters: str) -> int:
    number = 0
    for letter in letters:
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


@dataclass
class Sheet:
    file: str
    name: str = ""
    rows: dict[int, dict[int, str]] = field(default_factory=dict)
    merges: list[Area] = field(default_factory=list)
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    pictures: list[Picture] = field(default_factory=list)
    text_boxes: list[tuple[Area, str]] = field(default_factory=list)
    comments: list[Area] = field(default_factory=list)
    lines: dict[int, int] = field(default_factory=dict)  # where each row of a CSV file starts
    part: str = ""  # its name inside an .xlsx file

    def place(self, row: int, column: int) -> Place:
        return Place(self.file, self.name, f"{column_letters(column)}{row}", self.lines.get(row, 0))

    def node(self, row: int, column: int, text: str) -> Node:
        place = self.place(row, column)
        if isinstance(text, Faulty):
            return Node(str(text), place, Finding(text.code, place, {"text": str(text)}))
        return Node(text, place)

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
    unread_pictures: bool = False  # it has some, in a format whose pictures cannot be read
    _cells: int = 0
    _characters: int = 0

    def add_sheet(self, name: str = "") -> Sheet:
        if len(self.sheets) >= limits.SHEETS:
            raise failure("book.too-many-sheets", Place(self.file), limit=limits.SHEETS)
        self.sheets.append(Sheet(self.file, name))
        return self.sheets[-1]

    def add_row(self, row: int, cells: dict[int, str]) -> None:
        """Adds to the last sheet, within the limits."""
        sheet = self.sheets[-1]
        if cells:
            sheet.rows[row] = sheet.rows[row] | cells if row in sheet.rows else cells
            self.count(len(cells), sum(map(len, cells.values())))
            if len(sheet.rows) > limits.ROWS + limits.HEAD_ROWS:
                raise failure("read.too-many-rows", Place(self.file, sheet.name), limit=limits.ROWS)

    def count(self, cells: int, characters: int = 0) -> None:
        self._cells += cells
        self._characters += characters
        if self._cells > limits.CELLS or self._characters > limits.CHARACTERS:
            raise too_many_cells(self.sheets[-1] if self.sheets else Sheet(self.file))
