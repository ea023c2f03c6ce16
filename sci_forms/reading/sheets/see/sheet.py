"""A sheet's layout: first its tables, and then the labels in what they leave free."""

from sci_forms.reading.books.grid import LAST_COLUMN, Sheet
from sci_forms.reading.sheets.see.bodies import fill
from sci_forms.reading.sheets.see.canvas import Canvas, Strip
from sci_forms.reading.sheets.see.heads import tables_at
from sci_forms.reading.sheets.see.labels import LabelScan
from sci_forms.reading.sheets.see.layout import Label, Layout, SenseOf, Table
from sci_forms.reading.sheets.see.turned import turned_at


def see(sheet: Sheet, sense_of: SenseOf) -> Layout:
    canvas = Canvas(sheet, sense_of)
    tables: list[Table] = []
    turned: dict[int, list[Label]] = {}
    for row in canvas.numbers:
        if labels := turned_at(canvas, row):
            turned[row] = labels
        elif canvas.free[row] and not canvas.is_hint(row):
            tables += _filled(canvas, tables_at(canvas, row))
    scan = LabelScan(canvas, tables)
    placed: list[tuple[tuple[int, int], Table | Label]] = [(label.cell[:2], label) for label in scan.labels]
    placed += [((table.bottom, table.left), table) for table in tables]
    placed += [((row, 0), label) for row, labels in turned.items() for label in labels]
    placed.sort(key=lambda pair: pair[0])
    return Layout([block for _, block in placed], scan.furniture, canvas.is_template)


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
