"""The ranges that a workbook's drop-down lists draw from, directly or through names and tables."""

import re
from collections.abc import Iterator

from sci_forms.reading.books.formulas import TableColumns, name_key, words_of
from sci_forms.reading.books.grid import Area, Book, ExcelTable, Sheet

_MOST_LISTS = 10_000  # different formulas; far more than anyone makes


class DropDowns:
    """Readers add the names and each list's formula as they meet them, and `resolve` at the end."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self._names: dict[str, str] = {}
        self._lists: dict[tuple[str, str], None] = {}  # the sheet and the formula, each pair once
        self._followed: set[str] = set()
        self._sheets: dict[str, Sheet] = {}
        self._has_dependent_list = False

    def define(self, name: str, formula: str, sheet: str = "") -> None:
        """A name of the workbook, or of one sheet alone."""
        self._names[name_key(name, sheet)] = self.book.names[name.casefold()] = formula

    def add(self, formula: str) -> None:
        """A list on the sheet that is being read."""
        if len(self._lists) < _MOST_LISTS:
            self._lists[self.book.sheets[-1].name, formula] = None

    def resolve(self) -> None:
        self._sheets = {sheet.name.casefold(): sheet for sheet in self.book.sheets}
        self._follow(list(self._lists))
        if self._has_dependent_list:
            self._follow([("", formula) for formula in self._named_by_choices()])
        for sheet in self.book.sheets:
            sheet.list_sources = sorted(set(sheet.list_sources))

    def _follow(self, pending: list[tuple[str, str]]) -> None:
        while pending:
            home, formula = pending.pop()
            words = words_of(formula)
            if "INDIRECT" in words.functions:
                pending += [(home, text) for text in words.texts]
                self._has_dependent_list |= bool(words.references)
            for reference in words.references:
                # In `INDIRECT(B2)` the cell holds an earlier choice, and is no list.
                is_argument = words.functions and reference.is_one_cell and not reference.sheet
                if not is_argument and (sheet := self._sheets.get((reference.sheet or home).casefold())):
                    sheet.list_sources.append(reference.area)
            for name in words.names:
                pending += [(home, defined) for defined in self._definition(name, home)]
            for columns in (*words.table_columns, *(TableColumns(name, "") for name in words.names)):
                self._add_table_columns(columns)

    def _definition(self, name: str, home: str) -> list[str]:
        """A name's formula, the first time that it is asked for; names may refer to each other."""
        keys = (name_key(name, home), name, name.rpartition("!")[2])
        key = next((key for key in keys if key in self._names), None)
        if key is None or key in self._followed:
            return []
        self._followed.add(key)
        return [self._names[key]]

    def _named_by_choices(self) -> Iterator[str]:
        """A dependent list offers the range that is named after what was chosen in another list."""
        for sheet in self.book.sheets:
            columns = {
                column for area in set(sheet.list_sources) for column in range(area.left, area.right + 1)
            }
            for cells in sheet.rows.values() if columns else ():
                for column in columns.intersection(cells):
                    if re.fullmatch(r"[\w.]+", name := cells[column].strip().replace(" ", "_")):
                        yield name

    def _add_table_columns(self, wanted: TableColumns) -> None:
        for sheet in self.book.sheets:
            for table in sheet.tables:
                if table.name.casefold() == wanted.table.casefold():
                    sheet.list_sources.append(_body(sheet, table, wanted.columns))


def _body(sheet: Sheet, table: ExcelTable, columns: str) -> Area:
    """The cells under the heads that `columns` names, or under all."""
    area = table.area
    wanted = {name.strip("[] ").casefold() for name in re.split(r"\][,:]\[", columns)}
    heads = sheet.rows.get(area.top, {})
    found = [
        n for n, head in heads.items() if area.left <= n <= area.right and head.strip().casefold() in wanted
    ]
    left, right = min(found, default=area.left), max(found, default=area.right)
    return table.body._replace(left=left, right=right)
