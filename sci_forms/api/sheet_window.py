"""The part of a sheet around one cell, as a table. So a long sheet is as quick as a short one. Private."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from sci_forms.api.marks import Mark, MarkedSheet, Spot
from sci_forms.reading.books.grid import Area, column_letters

ROWS, COLUMNS = 100, 52
_FEWEST_ROWS, _FEWEST_COLUMNS = 20, 8  # so that a small sheet still fills the screen
_LONGEST_TEXT = 300  # characters that a cell has room for
_WIDTHS = (4, 9, 14, 22, 34)  # the most characters in a column of each width but the widest


class GridCell(NamedTuple):
    spot: Spot
    text: str
    mark: Mark | None
    rows: int
    columns: int
    is_struck: bool
    spills: bool  # over the empty cells beside it, as a title does in Excel


class GridRow(NamedTuple):
    number: int
    cells: list[GridCell]
    is_hidden: bool
    is_repeated: bool  # a head from an earlier window


class GridColumn(NamedTuple):
    letters: str
    width: int  # from 0, the narrowest
    is_hidden: bool


class Window(NamedTuple):
    area: Area
    last: Spot  # of the whole sheet
    columns: list[GridColumn]
    rows: list[GridRow]
    beyond: dict[str, Spot]  # where the sheet goes on: `up`, `down`, `left` and `right`


def start_of(spot: Spot) -> Spot:
    """The first cell of the window that the spot is in."""
    return Spot(spot.row - (spot.row - 1) % ROWS, spot.column - (spot.column - 1) % COLUMNS)


def window_at(marked: MarkedSheet, spot: Spot) -> Window:
    sheet, (top, left) = marked.sheet, start_of(spot)
    used_rows = sorted(sheet.rows.keys() | sheet.struck.keys())
    used_columns = sorted(set[int]().union(*sheet.rows.values(), *sheet.struck.values()))
    last = Spot(max(used_rows, default=1), max(used_columns, default=1))
    bottom = min(top + ROWS - 1, max(last.row + 1, spot.row, _FEWEST_ROWS))
    right = min(left + COLUMNS - 1, max(last.column + 1, spot.column, _FEWEST_COLUMNS))
    numbers = [*_heads_over(marked, top), *range(top, bottom + 1)]
    columns = range(left, right + 1)
    spans, covered = _merges(marked, numbers, columns)
    rows = [
        GridRow(row, list(_cells(marked, row, columns, spans, covered)), row in sheet.hidden_rows, row < top)
        for row in numbers
    ]
    widths = _widths(rows)
    heads = [GridColumn(column_letters(c), widths.get(c, 1), c in sheet.hidden_columns) for c in columns]
    area = Area(top, left, bottom, right)
    return Window(area, last, heads, rows, _beyond(area, used_rows, used_columns))


def _heads_over(marked: MarkedSheet, top: int) -> list[int]:
    """The rows of the heads of tables that start above the window and go on in it."""
    tables = (each.table for each in marked.named.tables if each.table.top < top <= each.table.end)
    return sorted({row for table in tables for row in range(table.top, min(table.bottom + 1, top))})


class _Span(NamedTuple):
    corner: Spot  # which has the text, and may lie outside the window
    rows: int
    columns: int


def _merges(marked: MarkedSheet, numbers: list[int], columns: range) -> tuple[dict[Spot, _Span], set[Spot]]:
    """Each merge by its first cell in the window, and all the cells that merges take."""
    spans, covered = {}, set[Spot]()
    for top, left, bottom, right in marked.sheet.merges:
        rows = numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]
        across = range(max(left, columns.start), min(right + 1, columns.stop))
        spots = [Spot(row, column) for row in rows for column in across]
        # Some programs leave text under a merge. It was read, so it must be seen.
        hides_text = any(marked.text_at(spot) for spot in spots if spot != (top, left))
        if spots and not hides_text and covered.isdisjoint(spots):
            spans[spots[0]] = _Span(Spot(top, left), len(rows), len(across))
            covered.update(spots)
    return spans, covered


def _cells(
    marked: MarkedSheet, row: int, columns: range, spans: dict[Spot, _Span], covered: set[Spot]
) -> Iterator[GridCell]:
    typed = marked.sheet.rows.get(row, {})
    for column in columns:
        spot = Spot(row, column)
        if spot in covered and spot not in spans:
            continue
        corner, down, across = spans.get(spot) or _Span(spot, 1, 1)
        text = marked.text_at(corner)
        is_struck = bool(text) and corner.column not in marked.sheet.rows.get(corner.row, ())
        spills = len(typed) == 1 and column in typed and spot not in spans and "\n" not in text
        shown = text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…"
        yield GridCell(corner, shown, marked.mark_at(corner), down, across, is_struck, spills)


def _widths(rows: list[GridRow]) -> dict[int, int]:
    """No word should be broken, but a head may take two lines."""
    longest: dict[int, int] = {}
    for cell in (cell for row in rows for cell in row.cells if cell.text and not cell.spills):
        word = max(map(len, cell.text.split()), default=0) + 1
        length = max(word, len(cell.text) * 2 // 3 if cell.mark == "label" else len(cell.text))
        for column in range(cell.spot.column, cell.spot.column + cell.columns):
            longest[column] = max(longest.get(column, 0), length // cell.columns)
    return {column: bisect_left(_WIDTHS, length) for column, length in longest.items()}


def _beyond(area: Area, rows: list[int], columns: list[int]) -> dict[str, Spot]:
    """Windows with nothing in them are passed over."""
    above, below = rows[: bisect_left(rows, area.top)], rows[bisect_right(rows, area.bottom) :]
    before, after = columns[: bisect_left(columns, area.left)], columns[bisect_right(columns, area.right) :]
    ways = {
        "up": above and Spot(above[-1], area.left),
        "down": below and Spot(below[0], area.left),
        "left": before and Spot(area.top, before[-1]),
        "right": after and Spot(area.top, after[0]),
    }
    return {way: spot for way, spot in ways.items() if isinstance(spot, Spot)}
