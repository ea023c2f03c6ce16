"""Every table of a blank, also where a page break parts it from its heads."""

from dataclasses import replace
from itertools import takewhile

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, area, around, between, holds, shared
from sci_forms.adopting.see.date_cells import with_date_columns
from sci_forms.adopting.see.grid import Grid, Head, by_tick_box
from sci_forms.adopting.see.open_grids import Body, bodies_of, open_grids
from sci_forms.adopting.see.outline import Outline
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.adopting.see.ruled_grids import names_its_rows, ruled_grids
from sci_forms.mapping.spec import Box


def grids_of(pages: list[Page], outline: Outline) -> list[Grid]:
    grids: list[Grid] = []
    for before, page in zip([None, *pages], pages, strict=False):
        ruled = ruled_grids(page)
        bodies = [body for body in bodies_of(page) if not any(_overlap(body.box, grid) for grid in ruled)]
        own = [part for grid in ruled for part in _by_side_labels(grid, page)]
        banded = {body.box: grid for body in bodies if (grid := _under_band(body, page))}
        own += banded.values()
        bodies = [body for body in bodies if body.box not in banded]
        carried = before and bodies and _carried_over(bodies[0], page, before, grids, outline)
        own += [carried, *open_grids(bodies[1:], page)] if carried else open_grids(bodies, page)
        own = [replace(grid, heads=with_date_columns(grid.heads, page)) for grid in own]
        grids += sorted(
            (part for grid in own for part in _side_by_side(grid)), key=lambda grid: grid.edges[0]
        )
    for grid in grids:
        _find_headings(grid, grids, outline)
    return grids


def without_head_rules(page: Page, grids: list[Grid]) -> Page:
    """The rules round the heads of a table without walls are no lines for a label nearby to write on."""
    own = [grid for grid in grids if grid.page == page.number and grid.rows >= th.TABLE_ROWS]
    lines = [line for line in page.lines if not any(_is_head_rule(line, grid) for grid in own)]
    return page if lines == page.lines else replace(page, lines=lines)


def _is_head_rule(line: Box, grid: Grid) -> bool:
    upper = [caption for head in grid.heads for caption in head.group]
    top, body = min(caption.box.y for caption in (*grid.captions, *upper)), grid.body
    if across(line, body) <= 0 or not top - th.TEXT_LINE < line.bottom < body.y + th.NEAR:
        return False
    return line.bottom > top or abs(line.x - body.x) < th.NEAR


def _by_side_labels(grid: Grid, page: Page) -> list[Grid]:
    """Tall cells down its left side, such as "Ambulancias" and "Hospitales", each head a table."""
    x = grid.heads[0].x - th.STEP
    cells = dict.fromkeys(page.ruling.cell(x, y + th.STEP) for y in grid.edges[:-1])
    is_grouped = all(page.ruling.is_boxed(cell) and not page.is_empty(cell) for cell in cells)
    if not (is_grouped and 1 < len(cells) <= grid.rows / 2):
        return [replace(grid, names_its_rows=names_its_rows(grid, page))]
    parts = []
    for cell in cells:
        edges = [y for y in grid.edges if cell.y - th.NEAR < y < cell.bottom + th.NEAR]
        heads = [replace(head, edges=edges) for head in grid.heads]
        parts.append(Grid(page.number, heads, above=[c for c in page.within(cell) if not c.is_marker]))
    return [part for part in parts if part.rows > 0]


def _find_headings(grid: Grid, grids: list[Grid], outline: Outline) -> None:
    """An upper head as wide as the whole table is its heading. An earlier table ends the search."""
    if grid.above:
        return
    for head in grid.heads:
        if head.group_cell and across(head.group_cell, grid.body) > grid.body.width - th.NEAR:
            head.group, head.is_one_of_several = [], False
    own = {caption for head in grid.heads for caption in (*head.captions, *head.group)}
    others = {caption for other in grids if not other.is_bare for caption in other.captions} - own
    first = min(own, key=lambda caption: (caption.cell.x, caption.box.y))
    above = [c for c in takewhile(lambda c: c not in others, outline.above(first)) if c not in own]
    left = outline.neighbours(first).left
    if left and left not in others and _is_in_margin(left, grid, outline.pages[grid.page]):
        above = list(dict.fromkeys([left, *above]))
    grid.above = above


def _is_in_margin(caption: Caption, grid: Grid, page: Page) -> bool:
    """As a heading is that stands before the heads, with nothing under it down the whole table."""
    margin = between(0, caption.box.bottom, grid.body.x, grid.body.bottom)
    is_near = 0 < grid.body.x - caption.box.right < th.WIDE_ROOM
    is_free = page.is_empty(margin) and not any(holds(margin, line) for line in page.lines)
    return caption.is_bold and is_near and is_free and grid.rows >= th.TABLE_ROWS


def _overlap(box: Box, grid: Grid) -> bool:
    body = around(head.body for head in grid.heads)
    return shared(box, body) > th.OVERLAP_SHARE * min(area(box), area(body))


def _side_by_side(grid: Grid) -> list[Grid]:
    """ "Nombre | Cargo | Nombre | Cargo" is one table that goes on beside itself."""
    labels = [(head.group_label if head.is_tick else "", head.label) for head in grid.heads]
    half = len(labels) // 2
    if half > 1 and labels[:half] == labels[half:] and len({head.group_label for head in grid.heads}) == 1:
        return [replace(grid, heads=grid.heads[:half]), replace(grid, heads=grid.heads[half:])]
    return [grid]


def _carried_over(body: Body, page: Page, before: Page, grids: list[Grid], outline: Outline) -> Grid | None:
    """Rows with no heads at the top of a page go on from the foot of the page before."""
    if any(caption.box.y < body.edges[0] for caption in page.worded if caption not in outline.running):
        return None
    captions = [caption for caption in before.worded if caption not in outline.running]
    if not captions:
        return None
    last = max(captions, key=lambda caption: caption.box.bottom)
    ending = [grid for grid in grids if grid.page == before.number and grid.edges[-1] > last.box.bottom]
    heads = ending[-1].heads if ending else _heads_alone(last, captions)
    cuts = [body.left, *body.cuts, body.right]
    is_aligned = all(
        any(abs(head.right - cut) < 2 * th.NEAR for cut in cuts) for head in heads if not head.is_tick
    )
    if len(heads) < 2 or not is_aligned:
        return None
    return Grid(page.number, [replace(head, edges=body.edges) for head in heads])


def _under_band(body: Body, page: Page) -> Grid | None:
    """Rows under a band across a table, such as "Ambulancias", have the heads of that table."""
    x, y = body.left + th.STEP, body.edges[0] - th.STEP
    band = page.ruling.cell(x, y)
    titles = page.within(band)
    if not (body.cuts and titles and page.ruling.is_boxed(band) and band.right > body.right - th.NEAR):
        return None
    while page.ruling.is_boxed(cell := page.ruling.cell(x, y)) and (
        cell.width > body.box.width - 2 * th.NEAR or page.is_empty(cell)
    ):
        y = cell.y - th.STEP
    cells = [page.ruling.cell(left + th.STEP, y) for left in (body.left, *body.cuts)]
    is_aligned = all(abs(cell.right - cut) < th.NEAR for cell, cut in zip(cells, body.cuts, strict=False))
    heads = [
        Head(captions, cell.x, cell.right, body.edges) for cell in cells if (captions := page.within(cell))
    ]
    if not is_aligned or len(heads) < len(cells) - 1 or len(heads) < 2:
        return None
    return Grid(page.number, [part for head in heads for part in by_tick_box(head, page)], above=titles)


def _heads_alone(last: Caption, captions: list[Caption]) -> list[Head]:
    """A row of heads that is the last thing on its page."""
    cells: dict[Box, list[Caption]] = {}
    for caption in captions:
        if abs(caption.cell.bottom - last.cell.bottom) < th.NEAR:
            cells.setdefault(caption.cell, []).append(caption)
    return [Head(own, cell.x, cell.right, []) for cell, own in sorted(cells.items())]
