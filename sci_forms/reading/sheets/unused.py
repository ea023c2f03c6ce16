"""Findings for whatever a scanned sheet holds that will not be printed."""

from collections.abc import Iterable

from sci_forms.base.findings import Findings
from sci_forms.base.messages import Phrase
from sci_forms.base.text import fold, nearest
from sci_forms.reading.books.grid import Sheet, column_letters
from sci_forms.reading.rows import note_hidden
from sci_forms.reading.sheets.found import Table
from sci_forms.reading.sheets.paths import FACILITIES, FACILITY_LISTS, schema, spec_at
from sci_forms.reading.sheets.scan import Scan
from sci_forms.vocabulary.matcher import vocabulary_of

_MOST_LISTED = 10
_SECTIONS = ("sheet.stations", "sheet.ambulances", "sheet.hospitals")
_COUNTERS = ("", "n", "no", "num", "numero", "item", "orden", "ordem")


def report_unused(scan: Scan, findings: Findings) -> None:
    sheet = scan.sheet
    for table in scan.tables:
        note_hidden(sheet, table.rows, findings)
        _report_columns(sheet, table, findings)
        # A comment on a head is a hint; one on a row may be a correction.
        for area in sheet.comments:
            if table.rows and table.rows[0] <= area.top <= table.rows[-1]:
                findings.add("sheet.comment", sheet.place(area.top, area.left))
    for table in scan.guessed:
        if table.rows:
            taken = Phrase(_SECTIONS[FACILITY_LISTS.index(table.path)])
            findings.add("sheet.section-guessed", sheet.place(table.top, min(table.heads)), section=taken)
    if remarks := {cell: text for cell, text in scan.titles.items() if len(text.split()) > 2}:
        findings.add("sheet.title", sheet.place(*min(remarks)), text=_quoted(remarks.values()))
    by_row: dict[int, list[tuple[int, str]]] = {}
    for (row, column), text in sorted(scan.loose.items()):
        by_row.setdefault(row, []).append((column, text))
    for count, (row, cells) in enumerate(by_row.items()):
        place = sheet.place(row, cells[0][0])
        if count == _MOST_LISTED:
            findings.add("sheet.unused-rows", place, count=len(by_row) - count)
            break
        findings.add("sheet.unused-text", place, text=_quoted(text for _, text in cells))


def _quoted(texts: Iterable[str]) -> str:
    return " | ".join(" ".join(text.split()) for text in texts)[:120]


def _report_columns(sheet: Sheet, table: Table, findings: Findings) -> None:
    unused: dict[int, list[int]] = {}
    for row in table.rows:
        for column in sheet.rows[row].keys() - table.columns.keys():
            unused.setdefault(column, []).append(row)
    spec = spec_at(FACILITY_LISTS[-1] if table.path == FACILITIES else table.path)
    assert spec
    for column, rows in sorted(unused.items()):
        head, place = " ".join(table.heads.get(column, "").split()), sheet.place(rows[0], column)
        numbers = [sheet.rows[row][column].strip(" .") for row in rows]
        counts = numbers[0].isdecimal() and numbers == [
            str(int(numbers[0][:6]) + n) for n in range(len(rows))
        ]
        if counts and fold(head) in _COUNTERS and (numbers[0] == "1" or len(rows) > 2):
            continue
        known = [
            w.text.rstrip("…")
            for field in spec.fields.values()
            for w in vocabulary_of(schema()).wordings(field)
        ]
        if not head:
            findings.add("book.no-head", place, column=column_letters(column))
        elif guess := nearest(head, known):
            findings.add("sheet.misspelt-head", place, head=head, guess=guess)
        else:
            findings.add("sheet.unused-column", place, head=head)
