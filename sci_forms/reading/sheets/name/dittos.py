"""What a ditto mark or an "ídem" in a table stands for."""

from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.name.captions import is_period
from sci_forms.reading.sheets.name.panels import Panel
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.reading.sheets.see.wording import is_ditto


class Dittos:
    def __init__(self, panel: Panel, sheet: Sheet) -> None:
        self.panel, self.sheet = panel, sheet
        self._known: dict[tuple[int, int], str] = {}  # so that a long run of marks is not walked again
        self._record_rows = {row.number for row in panel.table.records()}

    def is_mark(self, cell: Cell) -> bool:
        """In the template, a cell that is marked as literal text means just what it says."""
        return is_ditto(cell.text) and not (
            self.panel.table.is_template and self.sheet.look(*cell[:2]).literal
        )

    def above(self, cell: Cell) -> str:
        """It does not reach past text that is struck out."""
        text = ""
        for number in range(cell.row - 1, self.panel.table.bottom, -1):
            if (number, cell.column) in self._known:
                text = self._known[number, cell.column]
                break
            text = self.sheet.filled(number).get(cell.column, "") if number in self._record_rows else ""
            if text or cell.column in self.sheet.struck.get(number, ()):
                text = "" if self.is_mark(Cell(number, cell.column, text)) else text
                break
        self._known[cell[:2]] = text
        return text

    def in_period_before(self, cell: Cell) -> str:
        """Where each period has its own columns, the mark more likely repeats the same row's earlier one."""
        panel = self.panel
        if cell.column not in panel.needs or panel.title is None or not is_period(panel.title.text):
            return ""
        cells, heads = self.sheet.filled(cell.row), panel.table.heads
        earlier = range(cell.column - len(panel.needs), panel.table.left, -len(panel.needs))
        texts = (cells.get(column, "") for column in earlier if column in heads and column not in panel.heads)
        return next((text for text in texts if not is_ditto(text)), "")
