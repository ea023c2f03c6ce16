"""A plain table with any heads, row by row."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from sci_forms.base import limits
from sci_forms.base.files import read_file
from sci_forms.base.findings import Findings, Place, failure
from sci_forms.reading.books.grid import Book, Sheet, column_letters
from sci_forms.reading.books.opening import open_book
from sci_forms.reading.nodes import Node


def read_rows(path: Path, findings: Findings) -> Iterator[Node]:
    """A node of `{head: text}` for each row of the first visible sheet that has a table.

    What is wrong with the file is raised or added to `findings` by this call. A cell's own error is
    its node's `fault`, which the binders report for that row alone.
    """
    book = open_book(read_file(path), str(path)) or Book(str(path))
    used = [sheet for sheet in book.sheets if sheet.rows]
    tables = sorted((sheet for sheet in used if len(sheet.rows) > 1), key=lambda sheet: sheet.hidden)
    if not tables:
        raise failure("book.no-table", Place(book.file))
    sheet = tables[0]
    for other in used:
        if other is not sheet:
            findings.add("book.other-sheet", Place(book.file, other.name), used=sheet.name)
    last, heads = _heads(sheet, findings)
    numbers = [row for row in sheet.rows if row > last]
    unnamed: dict[int, int] = {}
    for row in numbers:
        for column in sheet.rows[row].keys() - heads.keys():
            unnamed.setdefault(column, row)
    for column, row in sorted(unnamed.items()):
        findings.add("book.no-head", sheet.place(row, column), column=column_letters(column))
    note_hidden(sheet, numbers, findings)
    return (node for row in numbers if (node := _row(sheet, row, heads)))


def note_hidden(sheet: Sheet, rows: list[int], findings: Findings) -> None:
    if hidden := sorted(sheet.hidden_rows.intersection(rows)):
        place = sheet.place(hidden[0], min(sheet.rows[hidden[0]]))
        findings.add("book.hidden-rows", place, count=len(hidden))


def _heads(sheet: Sheet, findings: Findings) -> tuple[int, dict[int, str]]:
    """The head's last row and its texts. Titles above it are narrower than the table."""
    first = list(islice(sheet.rows, limits.HEAD_ROWS))
    widest = max(len(sheet.rows[row]) for row in first)

    def width(row: int) -> int:
        spans = [sheet.span(row, column) for column in sheet.rows[row]]
        return sum(span.right - span.left + 1 for span in spans) if len(spans) > 1 else 1

    row = next(row for row in first if width(row) * 2 > widest or width(row) > 3)
    heads, groups = dict(sheet.rows[row]), {}
    spans = [sheet.span(row, column) for column in heads]
    below = sheet.rows.get(row + 1, {})
    if any(s.bottom > row or sum(s.left <= column <= s.right for column in below) > 1 for s in spans):
        groups = {c: heads[s.left] for s in spans for c in below if s.left <= c <= s.right}
        heads, row = dict(sorted((heads | below).items())), row + 1
    texts = [text.strip() for text in heads.values()]
    named: dict[str, int] = {}
    for column, text in zip(heads, texts, strict=True):
        head = f"{groups[column].strip()} {text}" if column in groups and texts.count(text) > 1 else text
        if named.setdefault(head, column) != column:
            findings.add(
                "read.key-twice", sheet.place(row, column), key=head, other=sheet.place(row, named[head])
            )
    return row, {column: head for head, column in named.items()}


def _row(sheet: Sheet, row: int, heads: dict[int, str]) -> Node | None:
    cells = {column: text for column, text in sheet.filled(row).items() if column in heads}
    if not cells or (len(cells) == len(heads) > 1 and all(heads[c] == t.strip() for c, t in cells.items())):
        return None  # nothing under a head, or the head again on a new page
    values = {heads[column]: sheet.node(row, column, text) for column, text in cells.items()}
    return Node(values, Place(sheet.file, sheet.name, line=sheet.lines.get(row, row)))
