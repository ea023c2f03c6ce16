"""Stands in for Excel: types in a template by its heads, as the guides tell an officer to."""

import io
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import openpyxl
from openpyxl.worksheet.worksheet import Worksheet

from sci_forms.app.screens.guide import DOCS, GUIDES
from tests.app.helpers import save

_HEAD_ROW = 3
_BLOCK_NUMBER = re.compile(r"^[\d/]+\. ")
# As in `| *202 Periodos* | *Periodo* | 1 |`. Without a sheet, a line goes on with the same row.
_LINE_TO_TYPE = re.compile(r"^\| (?:\*([^*]+)\*[^|]*)?\| \*([^*]+)\* \| (.+) \|$", re.MULTILINE)


class Row(NamedTuple):
    sheet: str
    values: dict[str, str]  # by head or label, without its block number


def least_to_type(lang: str) -> list[Row]:
    """The table of the guide in that language."""
    rows: list[Row] = []
    for sheet, head, value in _LINE_TO_TYPE.findall((DOCS / GUIDES[lang]).read_text("utf-8")):
        if sheet:
            rows.append(Row(sheet, {}))
        rows[-1].values[head] = value
    return rows


def type_in(path: Path, rows: Iterable[Row]) -> None:
    book = openpyxl.load_workbook(path)
    for row in rows:
        _type_row(book[row.sheet], row.values)
    book.save(content := io.BytesIO())
    save(path, content.getvalue())


def without_block_number(head: object) -> str:
    return _BLOCK_NUMBER.sub("", str(head or ""))


def _type_row(sheet: Worksheet, values: dict[str, str]) -> None:
    """In the first free row of a table, or beside the labels of a sheet that has no heads."""
    heads = [without_block_number(cell.value) for cell in sheet[_HEAD_ROW]]
    labels = [without_block_number(cell.value) for cell in sheet["A"]]
    is_table = bool(heads[1])
    last_row = max(cell.row for cells in sheet.iter_rows() for cell in cells if cell.value and cell.row)
    for name, value in values.items():
        if is_table:
            sheet.cell(last_row + 1, heads.index(name) + 1, value)
        else:
            sheet.cell(labels.index(name) + 1, 2, value)
