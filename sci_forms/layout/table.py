"""Records in tables: each takes the rows that it needs, and a full table continues in the next."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from math import ceil
from typing import NamedTuple

from sci_forms.layout.marks import PALE, WHITE, Frame, Mark, Rule, Words
from sci_forms.layout.packing import fair_shares
from sci_forms.layout.text import PAD_X, PAD_Y, WIDEST, tick
from sci_forms.layout.wrap import BASELINE, LEADING, Line, Widths, breaks_a_word, lines_in, sizes, wrap
from sci_forms.mapping.spec import Box, Table
from sci_forms.selection.content import Rows

_DIVIDER = (0.7, 0.7, 0.7)
_UNNOTICED = 1.0  # points by which type may shrink
_ERASER = 1.4  # points: wider than a rule, and clear of the lines of text on each side


class Cell(NamedTuple):
    size: float
    lines: list[Line]


class Grid:
    """A table's geometry. Space is counted in ruled rows or, without rules, in points."""

    gap = 5.0  # between the records of a table without rules

    def __init__(self, table: Table, box: Box, widths: Widths, size: float, min_size: float) -> None:
        self.box, self.widths = box, widths
        self.size, self.min_size = size, min(size, min_size)
        equal = [box.y + box.height * i / table.rows for i in range(table.rows + 1)] if table.rows else []
        self.edges = list(table.row_edges) or equal
        self.row_height = (
            min((b - a for a, b in pairwise(self.edges)), default=box.height - self.gap) - 2 * PAD_Y
        )
        self.capacity: float = len(self.edges) - 1 if self.edges else box.height
        self.columns: list[tuple[int, float, float, str]] = []
        for index, column in enumerate(table.columns):
            pad = min(PAD_X, max(column.width / 20, 1))  # a narrow column has none to spare
            width, is_tick = column.width - 2 * pad, column.kind == "tick"
            if column.x is not None and width >= self.min_size * (0.6 if is_tick else WIDEST):
                self.columns.append((index, column.x + pad, width, "center" if is_tick else column.align))
        half = self.row_height / 2 + PAD_Y
        self.drops = [c.drop - half if c.drop and self.edges else 0.0 for c in table.columns]
        self.check_boxes = {
            index: [cell.box for cell in column.cells]
            for index, column in enumerate(table.columns)
            if column.kind == "tick" and not column.detail and 0 < len(column.cells) == len(self.edges) - 1
        }
        self.is_fillable = any(column.cells for column in table.columns)
        self._ladders: dict[float, list[tuple[float, int]]] = {}
        self._cells: dict[tuple[str, float, float], Cell] = {}

    @property
    def has_room(self) -> bool:
        return bool(self.columns) and lines_in(self.row_height, self.min_size) > 0

    def cell(self, text: str, width: float, largest: float) -> Cell:
        """At the largest size that keeps words whole and, if any can, stays within one ruled row."""
        key = (text, width, largest)
        if key not in self._cells:
            if len(self._cells) > 4096:
                self._cells.clear()
            self._cells[key] = self._fitted(text, width, largest)
        return self._cells[key]

    def cells(self, row: Sequence[str], size: float) -> list[Cell]:
        return [self.cell(row[index], width, size) for index, _, width, _ in self.columns]

    def _fitted(self, text: str, width: float, largest: float) -> Cell:
        if largest not in self._ladders:
            steps = ((size, lines_in(self.row_height, size)) for size in sizes(largest, self.min_size))
            self._ladders[largest] = [(size, per_row) for size, per_row in steps if per_row]
        whole = None
        for size, per_row in self._ladders[largest]:
            cell = Cell(size, wrap(text, self.widths, size, width))
            if size * WIDEST > width and len(text) > 1:
                continue
            if len(cell.lines) < 2:
                return cell
            if not breaks_a_word(cell.lines):
                if len(cell.lines) <= per_row or not self.edges:
                    return cell
                whole = whole or cell
        return whole or cell

    def cost(self, cells: Sequence[Cell]) -> float:
        if self.edges:
            return max(
                [1, *(ceil(len(c.lines) / lines_in(self.row_height, c.size)) for c in cells if c.lines)]
            )
        return max(len(cell.lines) * cell.size * LEADING for cell in cells) + self.gap

    def suits(self, placed: Sequence[Sequence[Cell]]) -> bool:
        """Whether each record keeps to one ruled row, in type that is nearly of full size."""
        return not self.edges or all(
            self.cost(cells) == 1 and all(cell.size >= self.size - _UNNOTICED for cell in cells)
            for cells in placed
        )

    def lines_within(self, space: float, size: float) -> int:
        return (
            int(space) * lines_in(self.row_height, size) if self.edges else lines_in(space - self.gap, size)
        )

    def marks(self, placed: Sequence[Sequence[Cell]], bold: Widths) -> list[Mark]:
        marks: list[Mark] = []
        at = 0.0
        for cells in placed:
            cost = self.cost(cells)
            if at and not self.edges:
                y = self.box.y + at
                marks.append(Rule(self.box.x, y, self.box.right, y, 0.3, _DIVIDER))
            elif self.edges and cost > 1 and not self.is_fillable:
                marks += self._erasers(self.edges[int(at) + 1 : int(at + cost)])
            self._write(marks, cells, at, cost, bold)
            at += cost
        return marks

    def _erasers(self, edges: Sequence[float]) -> list[Mark]:
        """Hides the rules within one record, so that its second line does not pass for another record."""
        return [
            Rule(x - 1, y, x + width + 1, y, _ERASER, WHITE) for y in edges for _, x, width, _ in self.columns
        ]

    def _write(self, marks: list[Mark], cells: Sequence[Cell], at: float, room: float, bold: Widths) -> None:
        for (index, x, width, align), (size, lines) in zip(self.columns, cells, strict=True):
            if lines and index in self.check_boxes and (box := self.check_boxes[index][int(at)]):
                marks.append(tick(box, bold))
                continue
            for number, (indent, text, _) in enumerate(lines):
                if text:
                    spare = 0 if align == "left" else width - indent - self.widths.of(text) * size
                    left = x + indent + (spare / 2 if align == "center" else spare)
                    baseline = self._baseline(at, room, number, size, len(lines)) + self.drops[index]
                    marks.append(Words(left, baseline, size, text))

    def _baseline(self, at: float, room: float, number: int, size: float, count: int) -> float:
        if not self.edges:
            return self.box.y + at + self.gap / 2 + size * (number * LEADING + BASELINE)
        per_row = lines_in(self.row_height, size)
        row, line = divmod(number, per_row)
        top, bottom = self.edges[int(at) + row : int(at) + row + 2]
        return (top + bottom - min(count, per_row) * size * LEADING) / 2 + size * (line * LEADING + BASELINE)


class FreeGrid(Grid):
    """A built-in blank's table, ruled anew so that each record has one row of the height that it needs."""

    gap = 3.5
    uprights: Sequence[Rule] = ()  # the blank's, which are drawn again over the hidden rules

    def __init__(self, table: Table, box: Box, widths: Widths, size: float, min_size: float) -> None:
        super().__init__(replace(table, rows=0, row_edges=()), box, widths, size, min_size)
        self.pitch = box.height / (table.rows or 1)

    def cost(self, cells: Sequence[Cell]) -> float:
        """Records of one line gain nothing by shrinking."""
        one_line = min(self.size * LEADING + self.gap, self.box.height)
        return max(super().cost(cells), one_line)

    def marks(self, placed: Sequence[Sequence[Cell]], bold: Widths) -> list[Mark]:
        box = self.box
        heights = self._row_heights([self.cost(cells) for cells in placed])
        tops = list(accumulate(heights, initial=0.0))
        marks: list[Mark] = [Frame(box.inset(0.5, 0.3), None, WHITE)]
        marks += [Rule(box.x + 0.5, box.y + y, box.right - 0.5, box.y + y, 0.4, PALE) for y in tops[1:-1]]
        marks += [Rule(box.x, y, box.right, y) for y in (box.y, box.bottom)]
        marks += [
            rule._replace(y1=box.y, y2=box.bottom)
            for rule in self.uprights
            if box.x - 0.1 < rule.x1 < box.right and rule.y1 < box.y + 1 < rule.y2
        ]
        for cells, at, height in zip(placed, tops, heights, strict=False):
            self._write(marks, cells, at, height, bold)
        return marks

    def _row_heights(self, needed: list[float]) -> list[float]:
        """As near to the blank's own rows as there is room for, and then empty rows for the pen."""
        spare = self.box.height - sum(needed)
        more = fair_shares([max(self.pitch - height, 0) for height in needed], spare)
        heights = [height + extra for height, extra in zip(needed, more, strict=True)]
        spare -= sum(more)
        if empty := int(spare / self.pitch + 0.3):
            return heights + [spare / empty] * empty
        return [height + spare / len(heights) for height in heights]

    def _baseline(self, at: float, room: float, number: int, size: float, count: int) -> float:
        return self.box.y + at + (room - count * size * LEADING) / 2 + size * (number * LEADING + BASELINE)


Placed = list[list[Cell]]


def paginate(rows: Rows, grids: Sequence[Grid], free: int = 0) -> list[Placed]:
    """The records of each grid in turn, the last repeating, at the largest size that adds no table.

    `free` tables cost nothing, since their pages exist anyway.
    """
    ladder = sizes(max(grid.size for grid in grids), min(grid.min_size for grid in grids), step=1)
    best = _flow(rows, grids, ladder[0])
    enough = max(len(grids), free)
    if len(best) <= enough or len(ladder) == 1:
        return best
    smallest = _flow(rows, grids, ladder[-1])
    enough = max(enough, len(smallest))
    if len(best) <= enough:
        return best
    del best
    between = (_flow(rows, grids, size) for size in ladder[1:-1])
    return next((tables for tables in between if len(tables) <= enough), smallest)


def _flow(rows: Rows, grids: Sequence[Grid], largest: float) -> list[Placed]:
    tables: list[Placed] = [[]]
    grid = grids[0]
    space = grid.capacity
    for row in rows:
        texts = list(row)
        while True:
            size = max(min(largest, grid.size), grid.min_size)
            cells = grid.cells(texts, size)
            cost = grid.cost(cells)
            if cost <= space + 1e-6:
                tables[-1].append(cells)
                space -= cost
                break
            following = grids[min(len(tables), len(grids) - 1)]
            if cost > max(
                grid.capacity, following.capacity if bool(following.edges) == bool(grid.edges) else 0
            ):
                _split(cells, texts, grid, space, tables[-1])
            tables.append([])
            grid, space = following, following.capacity
    return tables


def _split(cells: list[Cell], texts: list[str], grid: Grid, space: float, table: Placed) -> None:
    """Places what fits of a record that is taller than a table, and leaves the rest in `texts`."""
    counts = [grid.lines_within(space, cell.size) for cell in cells]
    if not all(counts):
        return
    table.append([Cell(cell.size, cell.lines[:count]) for cell, count in zip(cells, counts, strict=True)])
    for (index, *_), cell, count in zip(grid.columns, cells, counts, strict=True):
        texts[index] = texts[index][cell.lines[count].start :].strip() if len(cell.lines) > count else ""
