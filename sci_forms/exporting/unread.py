"""What was not understood in a workbook, kept for the file that is written from it."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from sci_forms.base.findings import Place
from sci_forms.exporting.plain import Unread
from sci_forms.model.record import Record
from sci_forms.model.schema import Field, is_under
from sci_forms.model.tabs import ANY_LIST
from sci_forms.reading.books.grid import column_letters, parse_area
from sci_forms.reading.sheets.fates import Outcome
from sci_forms.reading.sheets.name.named import NamedSheet
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.vocabulary.matcher import UNREAD

_ALSO_KEPT = (
    "ignored",
    "differs",
    "remark",
    "tally",
    "example",
)  # set aside, though somebody typed them as data
_Row = tuple[str, str, int]  # file, sheet and number


class Leftovers:
    """A column stays beside its rows. Whatever else was not understood is listed apart."""

    def __init__(self, sheets: list[NamedSheet]) -> None:
        self.sheets = sheets
        self.is_marked = False  # whether heads start with a mark that keeps them from being read
        self._by_row: dict[_Row, list[tuple[str, str, Cell]]] = {}  # each with its list and its head
        self._placed: set[tuple[_Row, int]] = set()
        for named in sheets:
            sheet = named.sheet
            for table in (table for table in named.tables if table.unread):
                heads = _distinct(table.unread)
                for row in table.table.records():
                    cells = sheet.filled(row.number)
                    own = [
                        (table.record, head, Cell(row.number, c, str(cells[c])))
                        for c, head in heads.items()
                        if c in cells
                    ]
                    self._by_row.setdefault((sheet.file, sheet.name, row.number), []).extend(own)

    def has_columns(self) -> bool:
        return any(self._by_row.values())

    def beside(self, record: Record, declared: Field) -> dict[Unread, str]:
        """The unread cells of the row that the record came from."""
        if not self._by_row:
            return {}
        rows = dict.fromkeys(
            _row_of(record.places[f.name])
            for f in declared.fields.values()
            if f.is_value and f.name in record.places
        )
        kept = {}
        for row in rows:
            for listed, head, cell in self._by_row.get(row, ()):
                if _is_of(declared, listed):
                    kept[
                        Unread(f"{UNREAD} {head}" if self.is_marked and not head.startswith(UNREAD) else head)
                    ] = cell.text
                    self._placed.add((row, cell.column))
        return kept

    def rest(self) -> list[list[str]]:
        """Each row that has other such cells: where it was, and then their texts.

        Ask for it after `beside`.
        """
        return [row for named in self.sheets for row in self._rest_of(named)]

    def _rest_of(self, named: NamedSheet) -> Iterator[list[str]]:
        sheet = named.sheet
        is_kept_already = any(
            text.startswith(f"{UNREAD} sci-forms")
            for cells in list(sheet.rows.values())[:1]
            for text in cells.values()
        )
        if is_kept_already:
            yield from ([str(text) for text in cells.values()] for cells in list(sheet.rows.values())[1:])
            return
        columns = {
            cell[:2] for table in named.tables for c in table.unread for cell in table.table.heads[c].cells
        }
        cells = (
            cell
            for cell, fate in named.ledger.entries()
            if named.nature == "unknown-sheet" or fate.outcome is Outcome.UNKNOWN or fate.reason in _ALSO_KEPT
            if ((sheet.file, sheet.name, cell.row), cell.column) not in self._placed
            and cell[:2] not in columns
        )
        for row, group in groupby(cells, lambda cell: cell.row):
            own = {cell.column: str(cell.text) for cell in group}
            where = f"{sheet.name or Path(sheet.file).name}!{column_letters(min(own))}{row}"
            yield [where, *(own.get(column, "") for column in range(min(own), max(own) + 1))]


def _distinct(heads: dict[int, str]) -> dict[int, str]:
    """A column without a head, or with that of another, is also called by its letter."""
    words = list(heads.values())
    return {
        c: head if head and words.count(head) == 1 else f"{head} ({column_letters(c)})".strip()
        for c, head in heads.items()
    }


def _row_of(place: Place) -> _Row:
    area = parse_area(place.cell)
    return place.file, place.sheet, area.top if area else 0


def _is_of(declared: Field, listed: str) -> bool:
    if listed.endswith(ANY_LIST):
        return (
            declared.kind == "records"
            and declared.shape != "signer"
            and is_under(declared.path, listed.removesuffix(f".{ANY_LIST}"))
        )
    return declared.twin_of == listed
