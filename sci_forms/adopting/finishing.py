"""A mapping's last touches: boxes kept apart, type sizes, page numbers and a free line at the foot."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from math import floor
from statistics import median

from sci_forms.adopting.boxes import (
    across,
    area,
    around,
    between,
    down,
    holds,
    level,
    middle,
    rounded,
    shared,
)
from sci_forms.adopting.placing import boxes_of
from sci_forms.adopting.printed import Printed
from sci_forms.adopting.unused import empty_cells
from sci_forms.adopting.wants import unplaced
from sci_forms.layout.text import PAD_Y
from sci_forms.layout.wrap import LEADING
from sci_forms.mapping import spec
from sci_forms.mapping.form import SMALLEST_SIZE
from sci_forms.model.declaring import built_in_schema
from sci_forms.selection.tracing import top, trace

_DEFAULT = spec.Mapping(blank="")


def apart(blocks: list[spec.Block]) -> list[spec.Block]:
    """No two boxes overlap: the one that can spare it best is cut back, or else loses its place."""
    blocks = list(blocks)
    free = [i for i, b in enumerate(blocks) if b.box and not isinstance(b, spec.Table | spec.Tick)]
    # Ruled lines and combs must stay on what the blank prints, so they give way last.
    free.sort(key=lambda i: (_is_ruled(blocks[i]), -area(boxes_of(blocks[i])[0])))
    for index in free:
        block = blocks[index]
        others = [box for b in blocks if b is not block and b.page == block.page for box in boxes_of(b)]
        box = boxes_of(block)[0]
        for other in others:
            if min(across(box, other), down(box, other)) > 0.25:
                box = _without(box, other)
        if box != block.box:
            is_enough = box.width > 8 and box.height > 6
            blocks[index] = replace(block, box=rounded(box)) if is_enough else unplaced(block)
    return blocks


def _is_ruled(block: spec.Block) -> bool:
    return isinstance(block, spec.Text) and bool(block.lines or block.comb)


def _without(box: spec.Box, other: spec.Box) -> spec.Box:
    sides = (
        between(box.x, box.y, other.x, box.bottom),
        between(other.right, box.y, box.right, box.bottom),
        between(box.x, box.y, box.right, other.y),
        between(box.x, other.bottom, box.right, box.bottom),
    )
    return max(sides, key=area)


def sized(mapping: spec.Mapping, pages: list[Printed]) -> spec.Mapping:
    """Smaller type on a blank that is itself printed small, and wherever a line would not fit otherwise."""
    printed = median([caption.size for page in pages for caption in page.captions] or [_DEFAULT.size])
    if printed < 5.5:
        mapping = replace(
            mapping, size=6.0, min_size=4.5, blocks=tuple(replace(b, size=None) for b in mapping.blocks)
        )
    return replace(mapping, blocks=tuple(_fitted(block, mapping.min_size) for block in mapping.blocks))


def _fitted(block: spec.Block, least: float) -> spec.Block:
    if not block.box or not isinstance(block, spec.Text | spec.Table | spec.Signature):
        return block
    height = block.box.height / (getattr(block, "lines", 0) or getattr(block, "rows", 0) or 1)
    height = min([height, *(b - a for a, b in pairwise(getattr(block, "row_edges", ())))])
    fits = floor((height - 2 * PAD_Y) / LEADING * 2) / 2
    return replace(block, min_size=max(fits, SMALLEST_SIZE + 1.0)) if fits < least else block


def page_numbers(
    pages: list[Printed], blocks: list[spec.Block], known: spec.Mapping | None
) -> Iterator[spec.PageNumber]:
    """Over the number that a page prints or, failing that, in an empty cell where the known form has it."""
    usual = [b.box for b in known.blocks if isinstance(b, spec.PageNumber) and b.box] if known else []
    for page in pages:
        taken = [box for block in blocks if block.page == page.number for box in boxes_of(block)]
        for printed in page.page_numbers:
            cell = page.ruling.cell(*middle(printed))
            if not page.ruling.is_closed(cell):  # a running head or foot may lie in the margin
                cell = around((cell, printed.inset(0, -3)))
            beside = [
                box
                for box in (*taken, *(c.box for c in page.captions), *page.pictures)
                if level(box, printed)
            ]
            left = max([cell.x + 1.5, printed.x - 14, *(b.right + 1 for b in beside if b.x < printed.x)])
            right = min([cell.right - 1.5, printed.right + 34, *(b.x - 1 for b in beside if b.x > printed.x)])
            is_centred = abs(middle(printed)[0] - middle(cell)[0]) < 6
            box = between(
                min(left, printed.x - 0.3) if is_centred else max(min(left, printed.x - 0.3), printed.x - 2),
                max(printed.y - 1.5, cell.y + 1),
                max(min(right, printed.right + 14) if is_centred else right, printed.right + 0.3),
                min(printed.bottom + 1.5, cell.bottom - 1),
            )
            yield spec.PageNumber(
                page=page.number,
                box=rounded(box),
                cover=True,
                size=float(round(printed.height)),
                align="center" if is_centred else "left",
            )
        for cell in () if page.page_numbers else empty_cells(page):
            if any(holds(box, cell) and area(cell) < 2 * area(box) for box in usual) and not any(
                shared(cell, box) > 20 for box in taken
            ):
                yield spec.PageNumber(page=page.number, box=rounded(cell.inset(1, 1)), size=8.0)
                break


def free_foot(pages: list[Printed], blocks: tuple[spec.Block, ...]) -> float:
    """The height above the pages' foot, nearest to the usual one, of a line where they print nothing."""
    spans = []
    for page in pages:
        width, height = page.ruling.size
        things = [*(c.box for c in page.captions), *page.pictures, *page.lines, *page.squares]
        things += [box for block in blocks if block.page == page.number for box in boxes_of(block)]
        things += [spec.Box(wall.at, wall.start, 1, wall.end - wall.start) for wall in page.ruling.walls]
        things += [spec.Box(rule.start, rule.at, rule.end - rule.start, 0) for rule in page.ruling.floors]
        spans += [
            (height - t.bottom, height - t.y)
            for t in things
            if across(t, spec.Box(30, 0, width - 60, 0)) >= 0
        ]
    heights = sorted(
        range(8, 60), key=lambda y: abs(y - _DEFAULT.margin_y) * (3 if y < _DEFAULT.margin_y else 1)
    )
    free = (y for y in heights if not any(low < y + 7 and high > y - 2.5 for low, high in spans))
    return float(next(free, _DEFAULT.margin_y))


def translated(block: spec.Block, language: str) -> spec.Block:
    """With the words before a path, as in "Amenazas: {briefing.threats}", in the blank's language."""

    def reworded(value: str, start: str) -> str:
        found = re.fullmatch(r"(\W*)[^{}]+: \{([\w.]+)\}", value)
        if not found:
            return value
        whole = top(built_in_schema())
        field = trace(found[2], trace(start, whole) if start else whole).field
        return f"{found[1]}{field.label.text(language)}: {{{found[2]}}}" if field else value

    if block.slot:
        return block
    if isinstance(block, spec.Table):
        columns = (
            replace(c, value=tuple(reworded(v, block.value[0]) for v in c.value)) for c in block.columns
        )
        return replace(block, columns=tuple(columns))
    return replace(block, value=tuple(reworded(value, "") for value in block.value))
