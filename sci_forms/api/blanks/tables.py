"""A table's rows and columns, from an area that a person drew and the page's rules in it."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from sci_forms.adopting.boxes import around, between, rounded
from sci_forms.adopting.build.rows import with_rows
from sci_forms.adopting.doubts import Doubt
from sci_forms.api.blanks.measures import Measures
from sci_forms.mapping.spec import Box, Column, Table

NARROWEST = 8.0  # points: a lesser row or column is only a drawing that missed its rule
_MARGIN = 1.0  # between a column and its rules
_LOWEST_TABLE = 30.0  # a lower run of empty cells is a line of the header
_MOST_HEAD_ROWS = 3  # a title band, and a head of two levels


class Strip(NamedTuple):
    """A column of the blank."""

    left: float
    right: float
    column: int | None = None  # the table's column that prints in it


def edges_between(first: float, last: float, rules: Sequence[float]) -> list[float]:
    """The rules, and each end that has no rule close to it."""
    edges: list[float] = []
    for at in rules:
        if not edges or at - edges[-1] >= NARROWEST:
            edges.append(at)
    edges = [first, *edges] if not edges or edges[0] - first >= NARROWEST else edges
    edges = [*edges, last] if last - edges[-1] >= NARROWEST else edges
    return edges if len(edges) > 1 else [first, last]


def row_edges_of(table: Table) -> list[float]:
    box = table.box
    if table.row_edges or not (box and table.rows):
        return list(table.row_edges)
    return [box.y + box.height * row / table.rows for row in range(table.rows + 1)]


def areas_on(measures: Measures) -> list[Box]:
    """The page's ruled tables: runs of rows that have the same upright rules."""
    page = Box(0, 0, measures.picture.width / measures.scale, measures.picture.height / measures.scale)
    runs: list[list[Box]] = []
    above: list[float] = []
    for top, bottom in pairwise(measures.levels_in(page)):
        walls = measures.uprights_in(page._replace(y=top, height=bottom - top))
        goes_on = len(walls) == len(above) and all(
            abs(a - b) < NARROWEST for a, b in zip(walls, above, strict=True)
        )
        if len(walls) > 1:
            runs += [] if goes_on else [[]]
            runs[-1].append(between(walls[0], top, walls[-1], bottom))
        above = walls
    # Cells with labels may line up too, but a table's rows are empty.
    bodies = ([row for row in run if not _is_printed(row, measures)] for run in runs if len(run) > 1)
    return [rounded(around(body)) for body in bodies if sum(row.height for row in body) > _LOWEST_TABLE]


def _is_printed(row: Box, measures: Measures) -> bool:
    """Whether most of its cells have print."""
    cells = pairwise(edges_between(row.x, row.right, measures.uprights_in(row)))
    printed = [measures.has_print(between(left, row.y, right, row.bottom)) for left, right in cells]
    return 2 * sum(printed) > len(printed)


def strips_of(table: Table, measures: Measures) -> list[Strip]:
    """From the left: the columns that have a place, and what the blank rules between them."""
    assert table.box
    taken = sorted(Strip(c.x, c.x + c.width, i) for i, c in enumerate(table.columns) if c.x is not None)
    strips, reached = [], table.box.x
    for strip in (*taken, Strip(table.box.right, table.box.right)):
        if strip.left - reached >= NARROWEST:
            gap = table.box._replace(x=reached, width=strip.left - reached)
            edges = edges_between(gap.x, gap.right, measures.uprights_in(gap) or measures.breaks_in(gap))
            strips += [Strip(left + _MARGIN, right - _MARGIN) for left, right in pairwise(edges)]
        strips += [strip] if strip.column is not None else []
        reached = max(reached, strip.right)
    return strips


def drawn(table: Table, area: Box, measures: Measures) -> Table:
    """The table in that area. Columns are paired by their order only if the blank has as many."""
    uprights = edges_between(area.x, area.right, measures.uprights_in(area))
    levels = _below_heads(area, measures)
    old, before = table, sorted((c.x, index) for index, c in enumerate(table.columns) if c.x is not None)
    columns = tuple(without_place(column) for column in table.columns)
    table = replace(table, columns=columns, rows=0, row_edges=(), note_box=None)
    table = with_rows(table, uprights[0], uprights[-1], levels)
    strips = strips_of(table, measures)
    is_as_before = len(before) == len(strips)
    if not is_as_before and len(before) > 1 and old.box and table.box:  # not every column has its rules
        return replace(table, columns=tuple(_stretched(column, old.box, table.box) for column in old.columns))
    order = [index for _, index in before] if is_as_before else range(len(columns))
    if len(order) != len(strips):
        return table
    doubt = "" if is_as_before or len(strips) == 1 else str(Doubt.ORDER)
    for index, strip in zip(order, strips, strict=True):
        table = with_column(table, index, replace(in_strip(columns[index], strip), doubt=doubt))
    return table


def _stretched(column: Column, old: Box, box: Box) -> Column:
    if column.x is None:
        return column
    left = box.x + (column.x - old.x) * box.width / old.width
    return _spanning(column, left, left + column.width * box.width / old.width)


def _below_heads(area: Box, measures: Measures) -> list[float]:
    """The edges of its rows. People draw round the whole table, so first rows with print are its heads."""
    levels = edges_between(area.y, area.bottom, measures.levels_in(area))
    printed = [_is_printed(between(area.x, top, area.right, end), measures) for top, end in pairwise(levels)]
    heads = max((count for count, is_head in enumerate(printed[:_MOST_HEAD_ROWS], 1) if is_head), default=0)
    return levels[heads:] if 2 * sum(printed[heads:]) < len(printed[heads:]) else levels


def adjusted(table: Table, box: Box, measures: Measures) -> Table:
    """Moved, its rows and columns go with it. Resized, they stay on their rules."""
    old = table.box
    assert old
    if abs(box.width - old.width) + abs(box.height - old.height) < _MARGIN / 2:
        moved = (c if c.x is None else replace(c, x=_tenth(c.x + box.x - old.x)) for c in table.columns)
        edges = tuple(_tenth(edge + box.y - old.y) for edge in table.row_edges)
        return replace(table, box=box, columns=tuple(moved), row_edges=edges)
    table = replace(table, columns=tuple(_within(column, old, box) for column in table.columns))
    if (box.y, box.height) == (old.y, old.height):
        return replace(table, box=box)
    levels = measures.levels_in(box)
    edges = tuple(edges_between(box.y, box.bottom, levels))
    if len(edges) > 2 and list(edges) == levels:
        return with_rows(replace(table, rows=0, row_edges=()), box.x, box.right, edges)
    stretched = (_tenth(box.y + (edge - old.y) * box.height / old.height) for edge in table.row_edges)
    return replace(table, box=rounded(box), row_edges=tuple(stretched))


def _within(column: Column, old: Box, box: Box) -> Column:
    """A column at a side that came in is cut back, and one that fell outside loses its place."""
    if column.x is None or (box.x, box.width) == (old.x, old.width):
        return column
    left, right = max(column.x, box.x + _MARGIN), min(column.x + column.width, box.right - _MARGIN)
    return _spanning(column, left, right)


def with_column_at(table: Table, index: int, left: float, right: float) -> Table:
    """Its neighbours give way, and the table grows to hold it."""
    assert table.box
    columns = [_clear_of(column, left, right) for column in table.columns]
    columns[index] = in_strip(table.columns[index], Strip(left, right))
    box = between(min(table.box.x, left), table.box.y, max(table.box.right, right), table.box.bottom)
    return replace(table, box=rounded(box), columns=tuple(columns))


def _clear_of(column: Column, left: float, right: float) -> Column:
    if column.x is None or column.x >= right or column.x + column.width <= left:
        return column
    sides = ((column.x, left), (right, column.x + column.width))
    return _spanning(column, *max(sides, key=lambda side: side[1] - side[0]))


def _spanning(column: Column, left: float, right: float) -> Column:
    if right - left < NARROWEST:
        return without_place(column)
    return replace(column, x=_tenth(left), width=_tenth(right - left))


def in_strip(column: Column, strip: Strip) -> Column:
    return replace(column, x=_tenth(strip.left), width=_tenth(strip.right - strip.left), doubt="")


def without_place(column: Column) -> Column:
    return replace(column, x=None, width=0, drop=0, doubt="")


def with_column(table: Table, index: int, column: Column) -> Table:
    return replace(table, columns=(*table.columns[:index], column, *table.columns[index + 1 :]))


def _tenth(points: float) -> float:
    return round(max(points, 0), 1)
