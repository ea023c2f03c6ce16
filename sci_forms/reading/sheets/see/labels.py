"""The cells outside tables, as labels with their room: what stands after, beside and under each."""

from sci_forms.reading.sheets.see.canvas import Canvas, Cells
from sci_forms.reading.sheets.see.housing import Spot
from sci_forms.reading.sheets.see.layout import Cell, Label, Row, Sense, SenseOf, Table
from sci_forms.reading.sheets.see.pieces import pieces_of
from sci_forms.reading.sheets.see.wording import (
    HINT,
    awaits_value,
    is_enumerator,
    is_furniture,
    is_issue_date,
    without_leaders,
)
from sci_forms.reading.sheets.thresholds import ROOM_BELOW, SIGNING_ROOM, WIDEST_GAP
from sci_forms.vocabulary.spelling import is_numbered


class LabelScan:
    """Goes down the free cells. A label is open for as long as cells below may still be its value."""

    def __init__(self, canvas: Canvas, tables: list[Table]) -> None:
        self.canvas = canvas
        self.labels: list[Label] = []
        self.furniture: list[Cell] = []
        self._starting: dict[int, list[Table]] = {}
        for table in tables:
            self._starting.setdefault(table.top, []).append(table)
        self._open: list[Label] = []
        self._plain: dict[tuple[int, int], Cell] = {}  # cells that may be the name over a signer's label
        for row, cells in canvas.free.items():
            self._read_row(row, cells)

    def _read_row(self, row: int, cells: Cells) -> None:
        for table in self._starting.get(row, ()):
            self._close(table.left, table.right)
        self._open = [label for label in self._open if row - label.bottom <= _reach(label)]
        own: list[Label] = []
        for column, text in cells.items():
            cell = Cell(row, column, text)
            left = own[-1] if own else None
            if self._is_furniture(cell, left):
                self.furniture.append(cell)
                continue
            above = self._above(cell, left)
            if left and above and above.cell.column == column > self._last_column(left) + 1:
                left = None  # the cell is in a panel of its own
            new = self._labels_in(cell, left, above)
            if not new and not self._is_housed(cell, left, above):
                new = [Label(cell, stands_out=self.canvas.stands_out(row, column))]
            for label in new:
                self._begin(label, own)
        self._open += [label for label in own if _has_room_below(label) and not self.canvas.is_template]

    def _is_furniture(self, cell: Cell, left: Label | None) -> bool:
        if left and self.canvas.is_template and left.is_empty and cell.column == left.cell.column + 1:
            return False
        if not left and is_enumerator(cell.text) and (follower := self._follower(cell)):
            return self._is_question(follower)
        if is_issue_date(cell.text) and any(
            each[:2] == (cell.row - 1, cell.column) for each in self.furniture[-2:]
        ):
            return True
        is_awaited = bool(left and left.is_empty and left.marked and Sense.SIGNER not in left.sense)
        return (
            cell.text.startswith(HINT)
            or not without_leaders(cell.text)
            or (is_furniture(cell.text) and not is_awaited)
        )

    def _is_question(self, cell: Cell) -> bool:
        """Whether a numbered line is a label with its answer, and no item of a list."""
        is_label = cell.text.rstrip().endswith("?") or Sense.BLOCK in self.canvas.sense_of(cell.text)
        is_in_list = any(Sense.LIST in label.sense for label in self._open)
        return is_label and not is_in_list and self._follower(cell) is not None

    def _close(self, left: int, right: int) -> None:
        self._open = [label for label in self._open if label.right < left or label.cell.column > right]

    def _begin(self, label: Label, own: list[Label]) -> None:
        row, column, _ = label.cell
        label.bottom = self.canvas.sheet.span(row, column).bottom
        overhead = (self._plain.get((number, column)) for number in range(row - 1, row - SIGNING_ROOM, -1))
        label.above = [cell for cell in overhead if cell]
        for before in own:
            before.right = min(before.right, max(column - 1, before.cell.column))
        # A label in a panel further right only narrows the room of one that is open at the left.
        for before in self._open:
            if before.cell.column < column - 1 and column > self._last_column(before):
                before.right = min(before.right, column - 1)
        self._close(column, self.canvas.strip_of(row, column).right)
        if not label.marked and not label.sense:
            self._plain[row, column] = label.cell
        own.append(label)
        self.labels.append(label)

    def _last_column(self, label: Label) -> int:
        """How far to the right the label and its values reach."""
        cells = [label.cell, *label.beside, *(label.under[-1] if label.under else ())]
        return max(self.canvas.strip_of(*cell[:2]).right for cell in cells)

    def _above(self, cell: Cell, left: Label | None) -> Label | None:
        """The open label over the cell. One that starts left of `left` has been cut off by it."""
        covering = (
            label for label in reversed(self._open) if label.cell.column <= cell.column <= label.right
        )
        label = next(covering, None)
        if label is None or left is None:
            return label
        is_next = cell.column == self._last_column(left) + 1 and not (
            label.is_empty and label.cell.column == cell.column
        )
        return None if is_next or label.cell.column <= left.cell.column else label

    def _labels_in(self, cell: Cell, left: Label | None, above: Label | None) -> list[Label]:
        if left and self.canvas.is_template and left.stands_out and not self.canvas.stands_out(*cell[:2]):
            return []
        if self.canvas.is_templates_label(*cell[:2]):
            return [Label(cell, stands_out=True)]
        stands_out = self.canvas.stands_out(*cell[:2])
        pieces = self.canvas.pieces(cell.text)
        spot = Spot(
            self.canvas, cell, left, above, bool(self._follower(cell)), self._starting.get(cell.row + 1, [])
        )
        if pieces and not spot.is_value(pieces[0]):
            return [
                Label(cell._replace(text=p.words), p.sense, p.marked, stands_out, p.value) for p in pieces
            ]
        if not pieces and spot.is_placed_as_label():
            return [Label(cell, marked=is_numbered(cell.text), stands_out=stands_out)]
        return []

    def _follower(self, cell: Cell) -> Cell | None:
        """The cell right after it, unless that is a label too."""
        cells = self.canvas.free[cell.row]
        end = self.canvas.strip_of(*cell[:2]).right
        column = next((c for c in range(end + 1, end + WIDEST_GAP + 2) if c in cells), None)
        if column is None or awaits_value(cells[column]):
            return None
        if any(label.cell.column == column and not label.beside for label in self._open):
            return None  # it is under a label of its own
        return Cell(cell.row, column, cells[column])

    def _is_housed(self, cell: Cell, left: Label | None, above: Label | None) -> bool:
        """Puts a cell that is no label in the room that it lies in, if there is one."""
        if left and (left.is_empty or not above):
            left.beside.append(cell)
            left.bottom = max(left.bottom, self.canvas.sheet.span(*cell[:2]).bottom)
        elif above:
            if not above.under or above.under[-1][0].row != cell.row:
                above.under.append([])
            above.under[-1].append(cell)
            above.bottom = max(above.bottom, self.canvas.sheet.span(*cell[:2]).bottom)
        else:
            return False
        self._plain[cell[:2]] = cell
        return True


def _has_room_below(label: Label) -> bool:
    return bool(label.sense or label.marked or label.stands_out or label.beside)


def _reach(label: Label) -> int:
    """How many rows down its next value may be."""
    if Sense.SIGNER in label.sense and label.is_empty:
        return SIGNING_ROOM
    return ROOM_BELOW if label.is_empty or Sense.LIST in label.sense else 1


def labels_of_band(row: Row, sense_of: SenseOf) -> list[Label]:
    """The labels of a row that lies among a table's records."""
    labels: list[Label] = []
    for column, text in row.cells.items():
        cell, pieces = Cell(row.number, column, text), pieces_of(text, sense_of)
        if labels and labels[-1].is_empty and labels[-1].sense and not (pieces and pieces[0].marked):
            labels[-1].beside.append(cell)
        else:
            found = [Label(cell._replace(text=p.words), p.sense, p.marked, inline=p.value) for p in pieces]
            labels += found or [Label(cell)]
    return labels
