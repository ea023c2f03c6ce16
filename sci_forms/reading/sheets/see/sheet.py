"""A sheet's layout: first its tables, and then the labels in what they leave free."""

from itertools import groupby

from sci_forms.reading.books.grid import LAST_COLUMN, Sheet
from sci_forms.reading.sheets.see.bodies import fill
from sci_forms.reading.sheets.see.canvas import Canvas, Strip
from sci_forms.reading.sheets.see.heads import tables_at
from sci_forms.reading.sheets.see.labels import LabelScan
from sci_forms.reading.sheets.see.layout import Label, Layout, SenseOf, Table
from sci_forms.reading.sheets.see.turned import turned_at
from sci_forms.reading.sheets.thresholds import FEWEST_TURNED_ROWS, ROOM_BELOW

_Order = dict[Table | Label, tuple[int, ...]]  # what each block is sorted by


def see(sheet: Sheet, sense_of: SenseOf) -> Layout:
    canvas = Canvas(sheet, sense_of)
    colons = canvas.take_colons()
    tables: list[Table] = []
    turned: _Order = {}
    for row in canvas.numbers:
        if labels := turned_at(canvas, row):
            turned |= dict.fromkeys(labels, (row, 0))
        elif canvas.free[row] and not canvas.is_hint(row):
            tables += _filled(canvas, tables_at(canvas, row))
    scan = LabelScan(canvas, tables)
    order: _Order = {label: label.cell[:2] for label in scan.labels}
    order |= _cards_in_turn(scan.labels)
    order |= {table: (table.bottom, table.left) for table in tables}
    for _, group in groupby(
        tables, lambda table: (table.bottom, [head.leaf for head in table.heads.values()])
    ):
        if len(twins := list(group)) > 1:
            order |= _one_after_another(twins, scan.labels)
    order |= turned
    return Layout(sorted(order, key=order.__getitem__), [*scan.furniture, *colons], canvas.is_template)


def _filled(canvas: Canvas, tables: list[Table]) -> list[Table]:
    """Tables side by side, each with its rows."""
    edges = [(table.left, table.right) for table in tables]
    for table in tables:
        for cell in {cell for head in table.heads.values() for cell in head.cells}:
            canvas.take(cell.row, [cell.column])
        table.top = min(head.cells[0].row for head in table.heads.values())
    for table in tables:
        left = max((right + 1 for _, right in edges if right < table.left), default=1)
        right = min((left - 1 for left, _ in edges if left > table.right), default=LAST_COLUMN)
        fill(canvas, table, Strip(left, right))
    return tables


def _one_after_another(twins: list[Table], labels: list[Label]) -> _Order:
    """Copies of one form side by side are each read from top to bottom, with the labels that all have."""
    edges = [table.left for table in twins]
    starts = {label.cell[:2] for label in labels}

    def reach(row: int, step: int) -> int:
        rows = (row + step * distance for distance in range(1, ROOM_BELOW + 1))
        further = next((each for each in rows if all((each, edge) in starts for edge in edges)), None)
        return row if further is None else reach(further, step)

    top, bottom = reach(twins[0].top, -1), reach(max(table.end for table in twins), 1)
    order: _Order = {table: (top, table.left, table.bottom) for table in twins}
    for label in labels:
        row, column, _ = label.cell
        if top <= row <= bottom and column >= edges[0]:
            order[label] = (top, max(edge for edge in edges if edge <= column), row, column)
    return order


def _cards_in_turn(labels: list[Label]) -> _Order:
    """Rows that each have the same label twice are two cards side by side, and each is read to its end."""
    rows = [list(row) for _, row in groupby(labels, lambda label: label.cell.row)]
    order: _Order = {}
    for edges, run in groupby(rows, _edges_of_cards):
        cards = list(run)
        if edges and len(cards) >= FEWEST_TURNED_ROWS:
            top = cards[0][0].cell.row
            for row, column, label in ((*label.cell[:2], label) for own in cards for label in own):
                order[label] = (top, max(edge for edge in edges if edge <= column), row, column)
    return order


def _edges_of_cards(row: list[Label]) -> list[int]:
    """The columns where the row's first label stands, if it comes again."""
    edges = [label.cell.column for label in row if label.words == row[0].words]
    return edges if len(set(edges)) > 1 else []
