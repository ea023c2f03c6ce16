"""A plain table with any heads, row by row."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from sci_forms.base import limits
from sci_forms.base.findings import Findings, Place, failure
from sci_forms.model.values import Attachment
from sci_forms.reading.books.grid import Sheet, cell_node, column_letters
from sci_forms.reading.books.streaming import StreamedSheet, TableRow, stream_sheets
from sci_forms.reading.nodes import Node

_PICTURE_ENDINGS = (".png", ".jpg", ".jpeg")


class NamedRow(NamedTuple):
    """A row's cells by name. A cell's place is worked out only when it is asked for, since few need one."""

    place: Place
    number: int
    values: dict[str, str | Attachment]
    columns: dict[str, int]

    def node(self, name: str) -> Node:
        file, sheet, _, line, _ = self.place
        cell = f"{column_letters(self.columns[name])}{self.number}"
        value, place = self.values[name], Place(file, sheet, cell, 0 if sheet else line)
        return cell_node(value, place) if isinstance(value, str) else Node(value, place)

    def nodes(self) -> dict[str, Node]:
        return {name: self.node(name) for name in self.values}


def read_rows(path: Path, findings: Findings) -> Iterator[NamedRow]:
    """Each row of the first visible sheet that has a table, with its cells named by their heads.

    What is wrong with the file is raised or added to `findings` by this call. A cell's own error is
    its node's `fault`, which the binders report for that row alone. The rows are never all held.
    """
    used = [each for each in stream_sheets(path) if each.row_count]
    tables = sorted((each for each in used if each.row_count > 1), key=lambda each: each.sheet.hidden)
    if not tables:
        raise failure("book.no-table", Place(str(path)))
    table = tables[0]
    for other in used:
        if other is not table:
            findings.add("book.other-sheet", Place(str(path), other.sheet.name), used=table.sheet.name)
    last, heads = _heads(table.sheet, findings)
    _report_rows(table, last, heads, findings)
    table.report_struck_and_hidden(findings)
    pictured = _picture_columns(table, last, heads, findings)
    columns = {head: column for column, head in heads.items()}
    return (named for row in table.rows(after=last) if (named := _row(row, heads, columns, pictured)))


def _report_rows(table: StreamedSheet, last: int, heads: dict[int, str], findings: Findings) -> None:
    """The columns that have no head, and the hidden rows."""
    if table.columns <= heads.keys() and not table.has_hidden_rows:
        return  # without another pass over a long table
    unnamed: dict[int, Place] = {}
    hidden, first_hidden = 0, None
    for row in (row for row in table.saved_rows() if row.number > last and row.cells):
        for column in row.cells.keys() - heads.keys() - unnamed.keys():
            unnamed[column] = table.sheet.place(row.number, column)._replace(line=row.line)
        if row.hidden:
            hidden += 1
            first_hidden = first_hidden or table.sheet.place(row.number, min(row.cells))
    for column, place in sorted(unnamed.items()):
        findings.add("book.no-head", place, column=column_letters(column))
    if first_hidden:
        findings.add("book.hidden-rows", first_hidden, count=hidden)


def _picture_columns(table: StreamedSheet, last: int, heads: dict[int, str], findings: Findings) -> set[int]:
    """Those whose cells hold pasted pictures or their file names. A picture over words is no value."""
    pictures = [picture for picture in table.sheet.pictures if picture.area.top > last]
    columns = {picture.area.left for picture in pictures} & heads.keys()
    placed: dict[Place, int] = {}  # the column of each picture that lies in an empty cell
    for row in table.rows(after=last) if columns else ():
        typed = columns.intersection(row.cells)
        columns -= {column for column in typed if not row.cells[column].lower().endswith(_PICTURE_ENDINGS)}
        placed |= {each.place: column for column, each in row.pictures.items() if column not in typed}
    for picture in pictures:
        if placed.pop(picture.attachment.place, 0) not in columns:
            findings.add("sheet.unused-picture", picture.attachment.place)
    return columns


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
    texts = _trimmed(list(heads.values()))
    named: dict[str, int] = {}
    for column, text in zip(heads, texts, strict=True):
        head = f"{groups[column].strip()} {text}" if column in groups and texts.count(text) > 1 else text
        if named.setdefault(head, column) != column:
            findings.add(
                "read.key-twice", sheet.place(row, column), key=head, other=sheet.place(row, named[head])
            )
    return row, {column: head for head, column in named.items()}


def _trimmed(heads: list[str]) -> list[str]:
    """Without spaces at their ends, unless those alone tell two apart, as a PDF's field names may."""
    spellings = Counter(head.strip() for head in set(heads))
    return [head if spellings[head.strip()] > 1 else head.strip() for head in heads]


def _row(
    row: TableRow, heads: dict[int, str], columns: dict[str, int], pictured: set[int]
) -> NamedRow | None:
    values: dict[str, str | Attachment] = {heads[c]: text for c, text in row.cells.items() if c in heads}
    is_head = len(values) == len(heads) > 1 and all(
        row.cells[c].strip() == head.strip() for c, head in heads.items()
    )
    if not values or is_head:
        return None  # nothing under a head, or the head again on a new page
    for column in pictured.intersection(row.pictures):
        values.setdefault(heads[column], row.pictures[column])
    place = Place(row.sheet.file, row.sheet.name, line=row.line or row.number)
    return NamedRow(place, row.number, values, columns)
