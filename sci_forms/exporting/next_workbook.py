"""A period added to the user's workbook: new rows where there is a period column, else a new sheet."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from sci_forms.base.findings import Findings, Place, SciFormsError
from sci_forms.exporting.sheet_xml import Editor, Texts, with_cells, with_rows
from sci_forms.model.incident import Period
from sci_forms.model.record import typed_values
from sci_forms.model.schema import PERIOD, PERIODS, Schema, is_under
from sci_forms.model.tabs import ANY_LIST, LONGEST_NAME
from sci_forms.reading.books.grid import Sheet, parse_area
from sci_forms.reading.books.package import Package
from sci_forms.reading.sheets.fates import Outcome
from sci_forms.reading.sheets.name.captions import renumbered
from sci_forms.reading.sheets.name.lexicon import END, START
from sci_forms.reading.sheets.name.named import DAY, NamedSheet, NamedTable, Value
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.reading.sheets.see.shapes import Shape, is_time, shape_of

_MOST_NAMED = 12  # cells in one warning
_STALE = ("ignored", "differs", "remark")  # beside what was not understood, these too are copied unread


@dataclass
class PeriodAdder:
    schema: Schema
    last: Period
    period: Period
    findings: Findings = field(default_factory=Findings)  # about the new file, which has no name yet

    def added_to(self, data: bytes, sheets: list[NamedSheet]) -> bytes | None:
        """None where the file cannot be edited. The caller checks that the result reads as meant."""
        if not all(named.sheet.part for named in sheets):
            return None
        places = [
            place for path, _, place in typed_values(self.period, f"{PERIODS}.") if self._is_carried(path)
        ]
        places += [self.last.places[name] for name in ("start", "end") if name in self.last.places]
        try:
            editor = Editor(Package(data, sheets[0].sheet.file))
            names = {named.sheet.name.casefold() for named in sheets}
            for index, named in enumerate(sheets):
                rows = {_row(place) for place in places if place.sheet == named.sheet.name}
                tables = [table for table in named.tables if PERIOD in table.paths.values()]
                if len(tables) == 1 and (rows or tables[0].record == PERIODS):
                    if not self._add_rows(editor, named, tables[0], rows, index):
                        return None
                elif rows and named.pages:
                    self._add_sheet(editor, named, self._name(named.sheet, names), index)
            return editor.saved()
        except (SciFormsError, ValueError, LookupError, StopIteration):
            return None

    def _is_carried(self, path: str) -> bool:
        """A column of several lists is carried if their holder is."""
        holder = path.partition(f".{ANY_LIST}")[0]
        return holder in self.schema.fields and self.schema[holder].carried

    def _hours(self, path: str, like: str) -> str:
        """The new period's start or end: the date, the time or both, as the cell had."""
        moment, before = (each.start if path == START else each.end for each in (self.period, self.last))
        day, _, clock = (moment.text if moment else "").partition(" ")
        is_dated_elsewhere = before is not None and before.day is not None
        if is_time(like) and is_dated_elsewhere:
            return clock
        return day if shape_of(like) is Shape.DATE else f"{day} {clock}".strip()

    def _add_rows(
        self, editor: Editor, named: NamedSheet, table: NamedTable, rows: set[int], index: int
    ) -> bool:
        """Copies of the carried rows, below the table. False if something is in the way."""
        sheet = named.sheet
        pictured = (picture.area.top for picture in sheet.pictures if picture.area.top == table.table.end + 1)
        end = max((table.table.end, *pictured))
        added = {
            row: (source, self._row(sheet, table, source if rows else 0))
            for row, source in enumerate(sorted(rows) or [end], end + 1)
        }
        is_merged = any(area.top <= max(added) and area.bottom > end for area in sheet.merges)
        if is_merged or added.keys() & (sheet.rows.keys() | sheet.struck.keys()):
            return False
        editor.changed[sheet.part] = with_rows(editor.text(sheet.part), added)
        editor.lengthen(sheet.part, index, table.table.bottom, end, max(added))
        unread = [
            Cell(row, c, str(texts[c]))
            for row, (_, texts) in added.items()
            for c in table.unread
            if c in texts
        ]
        self._warn_of_stale(sheet.name, sheet, unread)
        return True

    def _row(self, sheet: Sheet, table: NamedTable, source: int) -> Texts:
        texts: Texts = {}
        for column, text in sheet.filled(source).items():
            path = table.paths.get(column, "")
            if path in (START, END):
                texts[column] = self._hours(path, text)
            elif (
                self._is_carried(path)
                or column in table.unread
                or path == DAY
                or (path and not is_under(path, PERIODS))
            ):
                texts[column] = str(text)
        return texts | {
            column: self.period.number or 0 for column, path in table.paths.items() if path == PERIOD
        }

    def _add_sheet(self, editor: Editor, named: NamedSheet, name: str, index: int) -> None:
        xml = with_cells(editor.text(named.sheet.part), self._edits(named))
        editor.copy_sheet(named.sheet.part, xml, name, named.first_row, index)
        fates = named.ledger.entries()
        stale = [
            cell
            for cell, fate in fates
            if fate.reason in _STALE or (fate.outcome is Outcome.UNKNOWN and fate.reason != "unknown-head")
        ]
        self._warn_of_stale(name, named.sheet, stale)

    def _warn_of_stale(self, name: str, sheet: Sheet, cells: list[Cell]) -> None:
        if cells:
            places = [sheet.place(cell.row, cell.column).cell for cell in cells]
            listed = ", ".join(places[:_MOST_NAMED]) + ("…" if len(places) > _MOST_NAMED else "")
            self.findings.add("export.copied-unread", Place("", name, places[0]), cells=listed)

    def _edits(self, named: NamedSheet) -> dict[tuple[int, int], str]:
        """The cells of the copy that change.

        From the right, since one cell may hold a label and several values.
        """
        edits: dict[tuple[int, int], str] = {}
        limits: dict[tuple[int, int], int] = {}
        for cell, new in reversed(list(dict(self._changes(named)).items())):
            text = edits.get(cell[:2], named.sheet.rows.get(cell.row, {}).get(cell.column, ""))
            at = text.rfind(cell.text, 0, limits.get(cell[:2]))
            at = at if at >= 0 else text.rfind(cell.text)
            if at >= 0 and cell.text:
                edits[cell[:2]], limits[cell[:2]] = text[:at] + new + text[at + len(cell.text) :], at
        return edits

    def _changes(self, named: NamedSheet) -> Iterator[tuple[Cell, str]]:
        for page in named.pages:
            if page.day and self.period.start:
                yield page.day.cell, self._hours(START, page.day.cell.text)
            for value in (value for values in (page.labelled, *page.lines) for value in values):
                if is_under(value.path, PERIODS) and not self._is_carried(value.path):
                    yield from (
                        (cell, self._new_text(value, cell))
                        for cell in (value.cell, *value.more)
                        if not page.day or cell != page.day.cell
                    )

    def _new_text(self, value: Value, cell: Cell) -> str:
        if value.path == PERIOD:
            number = str(self.period.number)
            return renumbered(cell.text, number) or re.sub(r"\d+|^\w+", number, cell.text, count=1)
        return self._hours(value.path, cell.text) if value.path in (START, END) else ""

    def _name(self, sheet: Sheet, taken: set[str]) -> str:
        number = self.period.number
        name = (
            renumbered(sheet.name, str(number))[:LONGEST_NAME]
            or f"{sheet.name[: LONGEST_NAME - 7].strip()} P{number}"
        )
        count = 1
        while name.casefold() in taken:
            count += 1
            name = f"{sheet.name[: LONGEST_NAME - 11].strip()} P{number} ({count})"
        taken.add(name.casefold())
        return name


def _row(place: Place) -> int:
    area = parse_area(place.cell)
    return area.top if area else 0
