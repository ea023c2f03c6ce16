"""KoboToolbox puts a question that repeats on a sheet of its own.

Each row there names the answer that it is part of.
"""

from collections.abc import Iterator
from dataclasses import replace

from sci_forms.model.schema import Schema, parent
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.named import DAY, Line, NamedSheet, Value
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.reading.sheets.see.shapes import Shape, shape_of

_INDEX, _PARENT_INDEX, _PARENT_SHEET = "_index", "_parent_index", "_parent_table_name"


def link_repeat_groups(sheets: list[NamedSheet], schema: Schema) -> None:
    """Each such row gets the keys and the day of its answer, so that it lands in the same log or register."""
    for sheet in sheets:
        names = {cell.text for _, cell in _lines_with(sheet, _PARENT_SHEET)}
        for answers in (other for other in sheets if other.sheet.name in names):
            by_index = {cell.text: line for line, cell in _lines_with(answers, _INDEX)}
            for line, cell in _lines_with(sheet, _PARENT_INDEX):
                line += [_at(cell, value) for value in _shared(by_index.get(cell.text, []), line, schema)]


def _lines_with(sheet: NamedSheet, head: str) -> Iterator[tuple[Line, Cell]]:
    """Each line, with its row's cell under that head."""
    columns = [c for named in sheet.tables for c, each in named.table.heads.items() if each.leaf == head]
    for line in (line for page in sheet.pages for line in page.lines if line and columns):
        row = line[0].cell.row
        if text := sheet.sheet.rows.get(row, {}).get(columns[0]):
            yield line, Cell(row, columns[0], text)


def _shared(answer: Line, line: Line, schema: Schema) -> Iterator[Value]:
    lists, given = {parent(value.path) for value in line}, {value.path for value in line}
    for value in answer:
        holder = schema.fields.get(parent(value.path))
        if holder and holder.is_group and value.path not in given and holder.path not in lists:
            yield value
        elif value.path == DAY or (parent(value.path) in lists and shape_of(str(value.text)) is Shape.DATE):
            value.path, value.fate = DAY, Fate("day")
            yield value


def _at(cell: Cell, value: Value) -> Value:
    return replace(
        value, cell=cell, more=(), fate=Fate("day") if value.path == DAY else Fate("value", value.path)
    )
