"""Whether a warning or an error would lead a person to a value that was missed or misread."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from sheet_truth import moment_parts

from sci_forms.base.text import fold
from sci_forms.reading.books.grid import parse_area
from sci_forms.reading.books.opening import open_book

# What a finding speaks of, beyond its own cell. It is placed at the head or at the first such cell.
_OF_COLUMN = re.compile(
    r"column|head|stamp-used|section-guessed|month-first|next-day|day-guessed|value-guessed"
)
_OF_ROW = re.compile(r"row|unused-text|example")
_OF_ALL_BELOW = re.compile(r"unused-table|unused-rows|tally")
_OF_SHEET = re.compile(r"sheet\.unused$|form-guessed|other-sheet")
_SHORTEST_QUOTE = 6  # characters; a shorter text is found in a message by chance


class Cell(NamedTuple):
    sheet: str
    row: int
    column: int
    text: str


class Warnings:
    """Notes do not count, nor does a warning about another cell of the sheet."""

    def __init__(self, workbook: Path, findings: list[dict[str, Any]]) -> None:
        book = open_book(workbook.read_bytes(), workbook.name)
        assert book is not None
        self.cells = [
            Cell(sheet.name, row, column, text)
            for sheet in book.sheets
            for row, cells in {0: {0: sheet.name}, **sheet.rows}.items()
            for column, text in cells.items()
        ]
        self.findings = [each for each in findings if each["severity"] != "note"]

    def speak_of(self, value: str, beside: tuple[str, ...]) -> bool:
        if any(each["severity"] == "error" for each in self.findings):
            return True  # nothing is printed at all
        cells = self._cells_of(value, beside)
        return bool(cells) and all(any(_covers(each, cell) for each in self.findings) for cell in cells)

    def _cells_of(self, value: str, beside: tuple[str, ...]) -> list[Cell]:
        """The cells that hold the value, in the rows that hold most of its record."""
        others = {fold(text) for text in beside if text != value}
        fits = {cell: fit for cell in self.cells if (fit := _fit(cell.text, value))}
        # A value that no cell spells out, such as a ticked status, lies somewhere in its record's row.
        fits = fits or {cell: 1 for cell in self.cells if fold(cell.text) in others}
        ranks = {
            cell: (sum(each[:2] == cell[:2] and fold(each.text) in others for each in self.cells), fit)
            for cell, fit in fits.items()
        }
        return [cell for cell, rank in ranks.items() if rank == max(ranks.values())]


def _fit(text: str, value: str) -> int:
    """2 if the cell is the value, 1 if one is a part of the other, or else 0."""
    day, time = moment_parts(value)
    if fold(text) == fold(value) or ((day or time) and moment_parts(text) == (day, time)):
        return 2
    is_part = (day or time) and moment_parts(text) == (("", time) if time else (day, ""))
    return int(bool(is_part) or f" {fold(value)} " in f" {fold(text)} ")


def _covers(finding: dict[str, Any], cell: Cell) -> bool:
    code, place = finding["code"], finding["place"]
    if place["sheet"] != cell.sheet:
        return False
    if _OF_SHEET.search(code) or (
        len(cell.text) >= _SHORTEST_QUOTE and fold(cell.text) in fold(finding["cause"])
    ):
        return True
    area = parse_area(place["cell"] or "")
    if area is None:
        return cell.row == 0
    is_below, is_in_column = cell.row >= area.top, cell.column == area.left
    return bool(
        (cell.row == area.top and (is_in_column or _OF_ROW.search(code)))
        or (is_below and is_in_column and _OF_COLUMN.search(code))
        or (is_below and _OF_ALL_BELOW.search(code))
    )
