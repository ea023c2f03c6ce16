"""A sheet while it is being seen: the cells that are still free, and how each is drawn."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.see.layout import Cell, Sense, SenseOf
from sci_forms.reading.sheets.see.pieces import Piece, pieces_of
from sci_forms.reading.sheets.see.wording import HINT
from sci_forms.reading.sheets.thresholds import WIDEST_TABLE

Cells = dict[int, str]  # of one row, by column
_HINTED_ROWS = 2  # the template has a title and then a hint


class Strip(NamedTuple):
    """Some columns side by side."""

    left: int
    right: int

    def holds(self, column: int) -> bool:
        return self.left <= column <= self.right


class Canvas:
    def __init__(self, sheet: Sheet, sense_of: SenseOf) -> None:
        self.sheet, self.sense_of = sheet, sense_of
        self.free: dict[int, Cells] = dict(
            sheet.rows
        )  # a row is replaced when cells are taken, never changed
        self.numbers = list(sheet.rows)
        self.is_template = any(map(self.is_hint, self.numbers[:_HINTED_ROWS]))

    def cells(self, row: int, strip: Strip) -> Cells:
        cells = self.free.get(row, {})
        if cells and strip.holds(min(cells)) and strip.holds(max(cells)):
            return cells
        return {column: text for column, text in cells.items() if strip.holds(column)}

    def below(self, row: int, strip: Strip) -> Iterator[tuple[int, Cells]]:
        """The further rows that have free cells in the strip."""
        for index in range(bisect_right(self.numbers, row), len(self.numbers)):
            if cells := self.cells(self.numbers[index], strip):
                yield self.numbers[index], cells

    def take(self, row: int, columns: Iterable[int]) -> None:
        taken = set(columns)
        self.free[row] = {column: text for column, text in self.free[row].items() if column not in taken}

    def take_colons(self) -> list[Cell]:
        """Some people give the colon after each label a column of its own."""
        rows = (
            (row, cells) for row, cells in self.free.items() if ":" in cells.values() and not self.is_template
        )
        colons = [
            Cell(row, column, text) for row, cells in rows for column, text in cells.items() if text == ":"
        ]
        for row, column, _ in colons:
            self.take(row, [column])
        return colons

    def strip_of(self, row: int, column: int) -> Strip:
        """The columns that the cell is merged over."""
        return Strip(column, min(self.sheet.span(row, column).right, column + WIDEST_TABLE))

    def is_merged_down(self, row: int, column: int) -> bool:
        return self.sheet.span(row, column).bottom > row

    def stands_out(self, row: int, column: int) -> bool:
        look = self.sheet.look(row, column)
        return look.bold or bool(look.fill)

    def style(self, row: int, column: int) -> tuple[bool, str]:
        look = self.sheet.look(row, column)
        return look.bold, look.fill

    def all_stand_out(self, row: int, cells: Cells) -> bool:
        return all(self.stands_out(row, column) for column in cells)

    def is_hint(self, row: int) -> bool:
        cells = self.sheet.rows.get(row, {})
        return bool(cells) and all(text.startswith(HINT) for text in cells.values())

    def is_templates_label(self, row: int, column: int) -> bool:
        """On the template's sheets of single values, a label is whatever stands out at the left."""
        cells = self.sheet.rows[row]
        return (
            self.is_template
            and column == min(cells)
            and [c for c in cells if self.stands_out(row, c)] == [column]
        )

    def pieces(self, text: str) -> list[Piece]:
        return pieces_of(text, self.sense_of)

    def holds_value(self, text: str) -> bool:
        """`Preparado por: Ana` is no head, whatever is beside it."""
        if ":" not in text or (Sense.COLUMN | Sense.LOOSE) in self.sense_of(text):
            return False
        return any(piece.sense and piece.value for piece in self.pieces(text))
