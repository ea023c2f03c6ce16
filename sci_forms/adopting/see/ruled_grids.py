"""Tables whose heads have cells of their own."""

from dataclasses import replace
from itertools import pairwise

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, around, between, holds, level, middle
from sci_forms.adopting.see.grid import Grid, Head, by_tick_box
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.mapping.spec import Box


def ruled_grids(page: Page) -> list[Grid]:
    cells: dict[Box, list[Caption]] = {}
    for caption in page.captions:
        cells.setdefault(caption.cell, []).append(caption)
    rows: list[_HeadRow] = []
    for cell, captions in cells.items():
        if head := _head(cell, captions, page):
            is_bare = head.edges[0] < cell.bottom - th.NEAR
            row = next(
                (r for r in rows if r.is_bare == is_bare and abs(r.foot - cell.bottom) < th.NEAR), None
            )
            if row is None:
                rows.append(row := _HeadRow(is_bare, cell.bottom))
            row.heads += by_tick_box(head, page)
    grids = (Grid(page.number, sorted(row.heads, key=lambda head: head.x), row.is_bare) for row in rows)
    return [part for grid in grids if len(grid.heads) > 1 for part in _apart(grid, page)]


def _apart(grid: Grid, page: Page) -> list[Grid]:
    """Two tables side by side have paper between them. More parts are one table's groups of columns."""
    parts = [grid.heads[:1]]
    for before, head in pairwise(grid.heads):
        x = (before.right + head.x) / 2
        is_ruled = any(
            abs(rule.at - head.edges[-1]) < th.NEAR and rule.spans(x) for rule in page.ruling.floors
        )
        if head.x - before.right > th.TABLE_GAP and not is_ruled:
            parts.append([])
        parts[-1].append(head)
    are_two = len(parts) == 2 and all(len(heads) > 1 for heads in parts)
    return [replace(grid, heads=heads) for heads in parts] if are_two else [grid]


class _HeadRow:
    def __init__(self, is_bare: bool, foot: float) -> None:
        self.is_bare, self.foot = is_bare, foot
        self.heads: list[Head] = []


def names_its_rows(grid: Grid, page: Page) -> bool:
    """Records must not be poured into rows that a column already calls "Comando" or "Rojo"."""
    top, *bottoms = grid.edges
    if grid.is_bare:
        return False
    above = {c.cell for c in page.captions if abs(c.cell.bottom - top) < th.NEAR}
    first = page.ruling.cell(grid.heads[0].x - th.STEP, top + th.STEP)
    for cell in (*above, first):
        is_inside = grid.heads[0].x - th.NEAR < cell.right < grid.heads[-1].right
        is_column = any(across(head.body, cell) > th.HEADING_REACH for head in grid.heads)
        if is_inside and not is_column and all(_is_named(cell.x + th.STEP, y, page) for y in bottoms[:2]):
            return True
    return False


def _is_named(x: float, bottom: float, page: Page) -> bool:
    row = page.ruling.cell(x, bottom - th.STEP)
    names = (c for c in page.within(row) if len(c.label) >= th.SHORTEST_ROW_NAME and not c.square)
    return abs(row.bottom - bottom) < th.NEAR and page.ruling.is_boxed(row) and any(names)


def _head(cell: Box, captions: list[Caption], page: Page) -> Head | None:
    is_plain_text = not any(c.square for c in captions) and not all(c.is_marker for c in captions)
    edges = _edges(cell, captions, page) if is_plain_text and page.ruling.is_closed(cell) else []
    if not edges or _is_open_table(edges, captions):
        return None
    group = _group(cell, page)
    if group and all(caption.text.startswith("(") for caption in captions):
        captions, group = group + captions, []  # a row of hints under the heads
    is_one_of_several = bool(group) and group[0].cell.width > cell.width + th.OVERHANG
    return Head(captions, cell.x, cell.right, edges, group, is_one_of_several=is_one_of_several)


def _is_open_table(edges: list[float], captions: list[Caption]) -> bool:
    """Whether the cell holds a whole table: several heads side by side, over lines with no walls."""
    is_in_own_cell = len(edges) > 2 and edges[-1] <= captions[0].cell.bottom
    return is_in_own_cell and any(level(a.box, b.box) for a, b in pairwise(captions))


def _edges(cell: Box, captions: list[Caption], page: Page) -> list[float]:
    """Of the rows under the head or, failing that, of the free part of its own cell."""
    edges = rows_under(cell, page)
    if len(edges) > 2:
        return edges
    if len(edges) < 2:
        edges = [max(caption.box.bottom for caption in captions) + th.CLEAR, cell.bottom]
        if cell.bottom - edges[0] < th.TALL_HEAD:
            return []
    # One tall cell may be ruled with lines to write on.
    body = between(cell.x, edges[0], cell.right, edges[1])
    inside = (line for line in page.lines if holds(body, line))
    lines = sorted({line.bottom for line in inside if line.bottom < body.bottom - 2 * th.TOUCH})
    return [edges[0], *lines, edges[1]] if len(lines) > 1 else edges


def rows_under(head: Box, page: Page) -> list[float]:
    """The rules of the empty rows under a cell."""
    edges = [head.bottom]
    while True:
        cell = page.ruling.cell(head.x + th.STEP, edges[-1] + th.STEP)
        is_in_column = abs(cell.x - head.x) <= th.NEAR and cell.right <= head.right + th.NEAR
        row = between(head.x, cell.y, head.right, cell.bottom)
        if not (is_in_column and page.ruling.is_closed(cell) and _is_blank(row, page)):
            return edges
        if cell.height >= th.DOUBLE_RULE:
            edges.append(cell.bottom)
        elif len(edges) == 1:
            edges[0] = cell.bottom
        else:
            return edges


def _is_blank(row: Box, page: Page) -> bool:
    has_ticks = any(holds(row, square) for square in page.squares)
    words = (
        c for c in page.worded if holds(row, c.box) and not (has_ticks and len(c.text) < th.LONGEST_ANSWER)
    )
    return not any(words) and not any(holds(row, number) for number in page.page_numbers)


def _group(cell: Box, page: Page) -> list[Caption]:
    above = page.ruling.cell(middle(cell)[0], cell.y - th.STEP)
    captions = page.within(above)
    if not captions or above.x > cell.x + th.NEAR or above.right < cell.right - th.NEAR:
        return []
    if not page.ruling.is_boxed(above) or any(c.square or page.line_after(c) for c in captions):
        return []
    if len(captions) > 1 and any(caption.asks for caption in captions):
        return []
    if _has_cell_beside(above, page):
        return []
    # A cell with room under its label is a block of its own.
    text = around(caption.box for caption in captions)
    return captions if above.bottom - text.bottom < text.y - above.y + th.GROUP_SLACK else []


def _has_cell_beside(cell: Box, page: Page) -> bool:
    """A label with an empty cell after it asks for a value there, and heads nothing."""
    beside = page.ruling.cell(cell.right + th.STEP, middle(cell)[1])
    is_level = abs(beside.y - cell.y) < th.NEAR and abs(beside.bottom - cell.bottom) < th.NEAR
    return (
        is_level and page.ruling.is_boxed(beside) and page.is_empty(beside) and beside.width > th.ROOMY_WIDTH
    )
