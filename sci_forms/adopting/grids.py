"""The tables that a page prints: a row of column heads, and the empty rows under them."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from sci_forms.adopting.boxes import across, around, between, holds, level, middle
from sci_forms.adopting.printed import Caption, Printed, split_number
from sci_forms.mapping.spec import Box

_TALL = 28.0  # a head's own cell is the column's body if this much of it is free


@dataclass(eq=False)
class Head:
    captions: list[Caption]
    x: float
    right: float
    edges: list[float]  # the y of the rules under it, from the top of the body down
    group: list[Caption] = field(default_factory=list)  # the head above it
    is_tick: bool = False  # a tick box printed in every row
    drop: float = 0  # how far that box is below the top of its row
    writable: bool = True  # false where the rows print words of their own

    @property
    def number(self) -> str:
        return _read(self.captions)[0]

    @property
    def label(self) -> str:
        return _read(self.captions)[1]

    @property
    def group_label(self) -> str:
        return _read(self.group)[1]


def _read(captions: list[Caption]) -> tuple[str, str]:
    return split_number(" ".join(caption.text for caption in captions))


def common_edges(heads: list[Head]) -> list[float]:
    """The rules that cross all these columns or, where some have merged cells, those of the finest."""
    top = max(head.edges[0] for head in heads)
    rules = [y for y in heads[0].edges[1:] if all(any(abs(y - e) < 2 for e in head.edges) for head in heads)]
    finest = max(
        ([y for y in head.edges[1:] if top + 2 < y < max(rules, default=0) + 2] for head in heads), key=len
    )
    if len(rules) > 1 and all(b - a > 10 for a, b in pairwise([top, *finest])):
        rules = finest
    return [top, *(rules or [min(head.edges[-1] for head in heads)])]


def grids_of(page: Printed) -> list[list[Head]]:
    cells: dict[Box, list[Caption]] = {}
    for caption in page.captions:
        cells.setdefault(caption.cell, []).append(caption)
    grids: dict[tuple[bool, float], list[Head]] = {}
    for cell, captions in cells.items():
        if page.ruling.is_closed(cell) and (head := _head(cell, captions, page)):
            head.group = _group(cell, page)
            own = head.edges[0] < cell.bottom - 2
            key = next((k for k in grids if k[0] == own and abs(k[1] - cell.bottom) < 2), (own, cell.bottom))
            grids.setdefault(key, []).extend(_by_tick_box(head, page))
    ruled = [sorted(heads, key=lambda head: head.x) for heads in grids.values() if len(heads) > 1]
    ruled = [heads for heads in ruled if not _names_its_rows(heads, cells, page)]
    return ruled + [heads for cell, captions in cells.items() for heads in _open_grids(cell, captions, page)]


def _names_its_rows(heads: list[Head], cells: dict[Box, list[Caption]], page: Printed) -> bool:
    """Records must not be poured into rows that a column already calls "Comando" or "Rojo"."""
    top, *edges = common_edges(heads)
    return any(
        abs(cell.bottom - top) < 2
        and heads[0].x - 2 < cell.right < heads[-1].right
        and all(
            abs(row.bottom - bottom) < 2
            and any(len(c.label) > 2 and not c.square for c in cells.get(row, ()))
            for bottom in edges[:2]
            for row in [page.ruling.cell(cell.x + 3, bottom - 3)]
        )
        and not any(min(head.right, cell.right) - max(head.x, cell.x) > 5 for head in heads)
        for cell in cells
    )


def _head(cell: Box, captions: list[Caption], page: Printed) -> Head | None:
    if any(caption.square for caption in captions):
        return None
    edges = _rows(cell.x, cell.right, cell.bottom, page)
    if len(edges) < 2:
        edges = [max(caption.box.bottom for caption in captions) + 1, cell.bottom]
        if edges[1] - edges[0] < _TALL:
            return None
    if len(edges) == 2:
        body = between(cell.x, edges[0] + 5, cell.right, edges[1] - 5)
        lines = sorted(
            {
                line.bottom
                for line in page.lines
                if holds(body.inset(0, -5), line) and line.bottom < body.bottom
            }
        )
        edges[1:1] = lines if len(lines) > 1 else []
    return Head(captions, cell.x, cell.right, edges)


def _rows(left: float, right: float, top: float, page: Printed, walled: bool = True) -> list[float]:
    edges = [top]
    while True:
        cell = page.ruling.cell(left + 3, edges[-1] + 3)
        row = between(min(left, cell.x), cell.y, max(right, cell.right), cell.bottom)
        if not page.ruling.is_closed(cell) or (walled and (abs(cell.x - left) > 2 or cell.right > right + 2)):
            return edges
        has_ticks = any(holds(row, square) for square in page.squares)
        words = [c for c in page.within(row) if c.text.strip("/:-") and not (has_ticks and len(c.text) < 16)]
        if words or any(holds(row, number) for number in page.page_numbers):
            return edges
        if cell.height < 5.5 and len(edges) == 1:
            edges[0] = cell.bottom  # a double rule under the heads
        elif cell.height < 5.5:
            return edges
        else:
            edges.append(cell.bottom)


def _group(cell: Box, page: Printed) -> list[Caption]:
    above = page.ruling.cell(middle(cell)[0], cell.y - 3)
    captions = page.within(above)
    if not captions or above.x > cell.x + 2 or above.right < cell.right - 2:
        return []
    # A cell with room under its label is a block of its own.
    text = around(caption.box for caption in captions)
    return captions if above.bottom - text.bottom < text.y - above.y + 11 else []


def _by_tick_box(head: Head, page: Printed) -> list[Head]:
    """A column that prints "☐ Sí ☐ No" in each row is a column for each box."""
    row = between(head.x, head.edges[0], head.right, head.edges[1])
    words = [caption for caption in page.within(row) if caption.text.strip("/:-")]
    heads = []
    for square in page.squares:
        if holds(row, square):
            x, y = middle(square)
            tick = replace(head, x=x - 6, right=x + 6, is_tick=True, drop=y - row.y)
            named = [caption for caption in words if caption.square == square]
            heads.append(replace(tick, captions=named, group=head.captions) if named else tick)
    return heads or [replace(head, writable=not words)]


def _open_grids(cell: Box, captions: list[Caption], page: Printed) -> Iterator[list[Head]]:
    """Heads with no rules between them, over rows that are only underlined."""
    rest = [caption for caption in captions if caption.label.strip("/:-") and not caption.square]
    while rest:
        row = sorted((c for c in rest if level(c.box, rest[0].box) or c is rest[0]), key=lambda c: c.box.x)
        rest = [caption for caption in rest if caption not in row]
        span = around(caption.box for caption in row)
        stop = min([cell.bottom + 2, *(c.box.y + 2 for c in rest if c.box.y > span.bottom - 1)])
        lines = [b for b in page.lines if span.bottom - 1 < b.bottom < stop and across(b, span) > 0]
        ys = sorted({line.bottom for line in lines})
        edges = [span.bottom + 1, *(y for before, y in pairwise([span.bottom + 1, *ys]) if y - before > 6)]
        if ys and ys[0] < span.bottom + 7:
            edges[0] = ys[0]
        if not lines and cell.bottom - span.bottom < 12:
            edges = _rows(cell.x, cell.right, cell.bottom, page, walled=False)
        if len(row) < 2 or len(edges) < 3:
            continue
        body = around(lines) if lines else cell
        is_centred = row[0].box.x - body.x > 12
        cuts = [(a.box.right + b.box.x) / 2 if is_centred else b.box.x - 2 for a, b in pairwise(row)]
        # Where the rows' lines have gaps, or the body has walls, the columns part there.
        starts = [b.x for b in lines] + [w.at for w in page.ruling.walls if w.spans(edges[0] + 4)]
        cuts = [
            max((x for x in starts if a.box.right < x < b.box.x + 3), default=cut)
            for cut, (a, b) in zip(cuts, pairwise(row), strict=True)
        ]
        spans = pairwise([min(body.x, span.x), *cuts, max(body.right, span.right)])
        heads = [Head([caption], x, right, edges) for caption, (x, right) in zip(row, spans, strict=True)]
        yield [half for head in heads for half in _at_stroke(head, page)]


def _at_stroke(head: Head, page: Printed) -> list[Head]:
    """ "Nombre/Función" over rows that print a stroke is two columns."""
    caption = head.captions[0]
    stroke = next(
        (
            c.box
            for c in page.within(between(head.x, head.edges[0], head.right, head.edges[1] + 2))
            if c.text == "/"
        ),
        None,
    )
    if stroke is None or caption.text.count("/") != 1:
        return [head]
    word = caption.lines[0][0]
    first, second = (
        [Caption(caption.page, caption.cell, [[word._replace(text=text)]])]
        for text in caption.text.split("/")
    )
    return [
        replace(head, captions=first, right=stroke.x, group=[caption]),
        replace(head, captions=second, x=stroke.right, group=[caption]),
    ]
