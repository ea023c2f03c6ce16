"""A period added to the user's workbook: new rows where there is a period column, else a new sheet."""

import re

from sci_forms.base.findings import Findings, Place, SciFormsError
from sci_forms.exporting.columns import PERIOD
from sci_forms.exporting.sheet_xml import Editor, Texts, with_cells, with_rows
from sci_forms.model.incident import Period
from sci_forms.model.record import typed_values
from sci_forms.reading.books.grid import Book, Sheet, parse_area
from sci_forms.reading.books.package import Package
from sci_forms.reading.moments import parse_moment
from sci_forms.reading.sheets.by_labels import scans_of
from sci_forms.reading.sheets.found import Table, Value
from sci_forms.reading.sheets.paths import FACILITIES, spec_at
from sci_forms.reading.sheets.scan import Scan

_HOURS = ("periods.start", "periods.end")


def with_period(data: bytes, book: Book, last: Period, period: Period) -> bytes | None:
    """None where the file cannot be edited. The caller checks that the result reads as meant."""
    if not all(sheet.part for sheet in book.sheets):
        return None
    places = [place for path, _, place in typed_values(period, "periods.") if is_carried(path)]
    places += [last.places[name] for name in ("start", "end") if name in last.places]
    try:
        editor = Editor(Package(data, book.file))
        names = {sheet.name.casefold() for sheet in book.sheets}
        for sheet in book.sheets:
            rows = {_row(place) for place in places if place.sheet == sheet.name}
            scans = list(scans_of(book, sheet, Findings()))
            tables = [
                t for scan in scans for t in scan.tables if any(c.path == PERIOD for c in t.columns.values())
            ]
            if len(tables) == 1 and (rows or tables[0].path == "periods"):
                if not (added := _rows(sheet, tables[0], rows, period)):
                    return None
                editor.changed[sheet.part] = with_rows(editor.text(sheet.part), added)
            elif rows and scans:
                xml = with_cells(editor.text(sheet.part), _edits(sheet, scans, period))
                editor.copy_sheet(sheet.part, xml, _name(sheet, period, names), scans[0].first_row)
        return editor.saved()
    except (SciFormsError, ValueError, LookupError, StopIteration):
        return None


def is_carried(path: str) -> bool:
    field = spec_at(path)
    return field.carried if field else path.startswith(FACILITIES)


def _row(place: Place) -> int:
    area = parse_area(place.cell)
    return area.top if area else 0


def _own(period: Period) -> dict[str, str]:
    return {
        path: moment.text if moment else ""
        for path, moment in zip(_HOURS, (period.start, period.end), strict=True)
    }


def _rows(sheet: Sheet, table: Table, rows: set[int], period: Period) -> dict[int, tuple[int, Texts]]:
    """Copies of the carried rows, below the table. Empty if something is in the way."""
    end = max([*table.rows, *table.pictures], default=table.bottom)
    added: dict[int, tuple[int, Texts]] = {}
    for row, source in enumerate(sorted(rows) or [end], end + 1):
        texts: Texts = {}
        for column, text in sheet.filled(source).items() if rows else ():
            path = table.columns[column].path if column in table.columns else ""
            if path in _HOURS:
                texts[column] = _like(text, _own(period)[path])
            elif is_carried(path):
                texts[column] = str(text)
        numbered = next(column for column, target in table.columns.items() if target.path == PERIOD)
        added[row] = source, texts | {numbered: period.number or 0}
    merged = any(area.top <= max(added) and area.bottom > end for area in sheet.merges)
    return {} if merged or added.keys() & (sheet.rows.keys() | sheet.struck.keys()) else added


def _like(old: str, new: str) -> str:
    """The date, the time or both, as the cell had."""
    moment, (day, _, clock) = parse_moment(old.strip()), new.partition(" ")
    return clock if moment.day is None else day if moment.seconds is None else new


def _edits(sheet: Sheet, scans: list[Scan], period: Period) -> dict[tuple[int, int], str]:
    values: list[Value] = []
    for copy in (copy for scan in scans for copy in scan.copies):
        values += copy.labelled + [
            value for table in copy.tables for row in table.values(sheet) for value in row
        ]
    edits: dict[tuple[int, int], str] = {}
    limits: dict[tuple[int, int], int] = {}
    # From the right, since one cell may hold a label and several values.
    for path, old, row, column, _ in reversed(values):
        if not path.startswith("periods.") or is_carried(path) or not isinstance(old, str):
            continue
        new = re.sub(r"\d+", str(period.number), old, count=1) if path == PERIOD else ""
        new = _like(old, _own(period)[path]) if path in _HOURS else new
        text = edits.get((row, column), sheet.rows.get(row, {}).get(column, ""))
        limits[row, column] = at = text.rfind(old.partition("\n")[0], 0, limits.get((row, column)))
        if at >= 0:
            edits[row, column] = text[:at] + new + text[at + len(old) :]
        for below, line in enumerate(old.split("\n")[1:], row + 1):
            if sheet.rows.get(below, {}).get(column) == line:
                edits[below, column] = ""
    return edits


def _name(sheet: Sheet, period: Period, taken: set[str]) -> str:
    base = re.sub(r" P\d+$", "", sheet.name)[:24].strip()
    name, count = f"{base} P{period.number}", 1
    while name.casefold() in taken:
        count += 1
        name = f"{base[:20]} {count} P{period.number}"
    taken.add(name.casefold())
    return name
