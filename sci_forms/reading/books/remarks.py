"""Findings for what a sheet holds but does not show as live: struck-out text, and hidden rows and columns."""

from collections.abc import Iterable

from sci_forms.base.findings import Findings
from sci_forms.reading.books.grid import Row, Sheet, column_letters

_MOST_LISTED = 20  # further struck rows are only counted, so that other findings are still seen
_LONGEST_QUOTE = 120


def note_hidden(sheet: Sheet, rows: list[int], findings: Findings) -> None:
    if hidden := sorted(sheet.hidden_rows.intersection(rows)):
        place = sheet.place(hidden[0], min(sheet.rows[hidden[0]]))
        findings.add("book.hidden-rows", place, count=len(hidden))


def report_struck_and_hidden(sheet: Sheet, findings: Findings, rows: Iterable[Row] | None = None) -> None:
    """A warning for each row or cell that was struck out, and a note for hidden columns that hold data.

    `rows` stand in for the sheet's own where those are read as a stream.
    """
    hidden: dict[int, int] = {}  # each column's first row with data
    struck_rows, first_unlisted = 0, None
    for row in sheet.all_rows() if rows is None else rows:
        if sheet.hidden_columns:
            for column in sheet.hidden_columns.intersection(row.cells):
                hidden.setdefault(column, row.number)
        if row.struck:
            struck_rows += 1
            if struck_rows <= _MOST_LISTED:
                _report_struck(sheet, row.number, row.struck, findings, is_whole_row=not row.cells)
            elif first_unlisted is None:
                first_unlisted = sheet.place(row.number, min(row.struck))
    if first_unlisted:
        findings.add("book.more-struck", first_unlisted, count=struck_rows - _MOST_LISTED)
    if hidden:
        first = min(hidden)
        letters = ", ".join(map(column_letters, sorted(hidden)))
        findings.add("book.hidden-columns", sheet.place(hidden[first], first), columns=_quoted(letters))


def _report_struck(
    sheet: Sheet, row: int, struck: dict[int, str], findings: Findings, is_whole_row: bool
) -> None:
    if is_whole_row and len(struck) > 1:
        text = _quoted(" | ".join(struck.values()))
        findings.add("book.struck-row", sheet.place(row, min(struck)), row=row, text=text)
        return
    for column, text in struck.items():
        findings.add("book.struck-text", sheet.place(row, column), text=_quoted(text))


def _quoted(text: str) -> str:
    line = " ".join(text.split())
    return line if len(line) <= _LONGEST_QUOTE else f"{line[:_LONGEST_QUOTE]}…"
