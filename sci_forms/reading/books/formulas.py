"""What a formula refers to, and whether it sums or counts. No formula is ever calculated.

Only the words of a formula matter here and not their order, so the readers of other notations give
their formulas as loose words in Excel's.
"""

import re
from typing import NamedTuple

from sci_forms.reading.books.grid import LAST_COLUMN, LAST_ROW, Area, Formula, column_letters, column_number

THIS_ROW = "[#This Row]"
_SUMS = re.compile(
    r"\b(?:SUM(?:IFS?|PRODUCT)?|COUNT(?:A|IFS?|BLANK)?|SUBTOTAL|AGGREGATE)\(", re.IGNORECASE | re.ASCII
)
_CELL = r"\$?[A-Z]{1,3}\$?\d{1,7}"
_WORD = re.compile(
    r'"(?P<text>(?:[^"]|"")*)"'
    r"|(?:(?P<sheet>'(?:[^']|'')+'|(?:\[\d+\])?[\w.]+)!)?"
    rf"(?:(?P<area>{_CELL}(?::{_CELL})?|\$?[A-Z]{{1,3}}:\$?[A-Z]{{1,3}}|\$?\d{{1,7}}:\$?\d{{1,7}})(?![\w.(\[])"
    r"|(?P<function>[\w.]+)\("
    r"|(?P<table>[\w.]*)\[(?P<columns>(?:[^\[\]]|\[[^\]]*\])*)\]"
    r"|(?P<name>[\w.\\]+))"
    r"|(?P<operator>[^\s()=])",
    re.IGNORECASE,
)
_CORNER = re.compile(r"\$?([A-Z]*)\$?(\d*)")
_LONGEST = 8192  # Excel's own limit


class Reference(NamedTuple):
    sheet: str  # empty for the formula's own
    area: Area

    @property
    def is_one_cell(self) -> bool:
        return self.area.top == self.area.bottom and self.area.left == self.area.right


class TableColumns(NamedTuple):
    """`Recursos[Clase]`. The table has no name in a formula that lies inside it."""

    table: str
    columns: str


class Words(NamedTuple):
    references: list[Reference]
    table_columns: list[TableColumns]
    names: list[str]  # and numbers; in lower case, and `sheet!name` where the formula says so
    functions: set[str]
    texts: list[str]
    operators: set[str]


def words_of(formula: str) -> Words:
    words = Words([], [], [], set(), [], set())
    for found in _WORD.finditer(formula[:_LONGEST]):
        sheet = unquoted(found["sheet"] or "")
        if found["area"]:
            words.references.append(Reference(sheet, _area(found["area"])))
        elif found["function"]:
            words.functions.add(found["function"].upper())
        elif found["columns"] is not None:
            words.table_columns.append(TableColumns(found["table"], found["columns"]))
        elif found["name"]:
            words.names.append(name_key(found["name"], sheet))
        elif found["operator"]:
            words.operators.add(found["operator"])
        else:
            words.texts.append(found["text"].replace('""', '"'))
    return words


def formula_kind(formula: str, row: int) -> Formula:
    """What the formula in that row does."""
    sums = _SUMS.search(formula) is not None
    if not sums and "+" not in formula:
        return Formula.OTHER
    words = words_of(formula)
    adds_cells = (
        words.operators == {"+"}
        and not words.functions
        and len(words.references) + len(words.table_columns) > 1
    )
    if not adds_cells and not (sums and any(_SUMS.search(f"{name}(") for name in words.functions)):
        return Formula.OTHER
    return Formula.ROW_SUM if _is_about_row(words, row) else Formula.TOTAL


def _is_about_row(words: Words, row: int) -> bool:
    if words.table_columns:
        return all(_is_this_row(each.columns) for each in words.table_columns)
    # In `COUNTIF(C2:C50, F3)` the range is what is counted, and the cell only says what to look for.
    if ranges := [reference for reference in words.references if not reference.is_one_cell]:
        return all(not each.sheet and each.area.bottom == row for each in ranges)
    return any(not each.sheet and each.area.top == row for each in words.references)


def _is_this_row(columns: str) -> bool:
    return columns.startswith("@") or THIS_ROW.strip("[]") in columns


def _area(text: str) -> Area:
    """`B2:C5`, whole columns as in `B:C`, or whole rows as in `2:5`."""
    start, _, end = text.upper().partition(":")
    first, last = _CORNER.match(start), _CORNER.match(end or start)
    assert first and last
    top, bottom = sorted((int(first[2] or 1), int(last[2] or LAST_ROW)))
    left, right = sorted((column_number(first[1]) or 1, column_number(last[1]) or LAST_COLUMN))
    return Area(top, left, bottom, right)


def area_text(area: Area, sheet: str = "") -> str:
    """The reverse of reading a reference: `'Hoja 1'!A1:B2`."""
    start, end = f"{column_letters(area.left)}{area.top}", f"{column_letters(area.right)}{area.bottom}"
    return sheet_prefix(sheet) + (start if start == end else f"{start}:{end}")


def sheet_prefix(sheet: str) -> str:
    return "'{}'!".format(sheet.replace("'", "''")) if sheet else ""


def unquoted(sheet: str) -> str:
    return sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet


def name_key(name: str, sheet: str = "") -> str:
    return (f"{sheet}!{name}" if sheet else name).casefold()
