"""A mapping's last touches: boxes kept apart, blocks in reading order, and type that fits."""

from dataclasses import replace
from itertools import pairwise
from math import floor
from statistics import median

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, area, down, rounded, without
from sci_forms.adopting.build.page_numbers import free_foot
from sci_forms.adopting.placement import boxes_of, boxes_on, first_path, unplaced
from sci_forms.adopting.see.page import Page
from sci_forms.layout.text import PAD_Y
from sci_forms.layout.wrap import LEADING
from sci_forms.mapping import spec
from sci_forms.mapping.form import SMALLEST_SIZE


def apart(blocks: list[spec.Block]) -> list[spec.Block]:
    """No two boxes overlap: the one that can spare it best is cut back, or else loses its place."""
    blocks = list(blocks)
    movable = [i for i, b in enumerate(blocks) if b.box and not isinstance(b, spec.Table | spec.Tick)]
    # Ruled lines and combs must stay on what the blank prints, so they give way last.
    for index in sorted(movable, key=lambda i: (_is_ruled(blocks[i]), -area(boxes_of(blocks[i])[0]))):
        block = blocks[index]
        box = boxes_of(block)[0]
        for other in boxes_on(block.page, (each for each in blocks if each is not block)):
            if min(across(box, other), down(box, other)) > th.GRAZE:
                box = without(box, other)
        if box != block.box:
            is_enough = box.width > th.NARROWEST_BOX and box.height > th.LOWEST_ROOM
            blocks[index] = replace(block, box=rounded(box)) if is_enough else unplaced(block)
    return blocks


def _is_ruled(block: spec.Block) -> bool:
    return isinstance(block, spec.Text) and bool(block.lines or block.comb)


def in_reading_order(blocks: list[spec.Block]) -> list[spec.Block]:
    """Those without a box come last."""

    def place(block: spec.Block) -> tuple[float, ...]:
        boxes = boxes_of(block)
        return (0, block.page, round(boxes[0].y / th.READING_ROW), boxes[0].x) if boxes else (1,)

    return sorted(blocks, key=place)


def finished(mapping: spec.Mapping, pages: list[Page], page_count: int) -> spec.Mapping:
    """For those of the blank's pages. The type is smaller on a blank that is itself printed small."""
    printed = median([caption.size for page in pages for caption in page.captions] or [mapping.size])
    if printed < th.TINY_TYPE:
        size, min_size = th.TINY_SIZES
        blocks = tuple(replace(block, size=None) for block in mapping.blocks)
        mapping = replace(mapping, size=size, min_size=min_size, blocks=blocks)
    return replace(
        mapping,
        blocks=tuple(_fitted(block, mapping.min_size) for block in mapping.blocks),
        pages=tuple(page.number for page in pages) if len(pages) < page_count else (),
        margin_y=free_foot(pages, mapping.blocks),
    )


def _fitted(block: spec.Block, least: float) -> spec.Block:
    """With smaller type wherever a line would not fit otherwise."""
    if not block.box or not isinstance(block, spec.Text | spec.Table | spec.Signature):
        return block
    lines = getattr(block, "lines", 0) or getattr(block, "rows", 0) or 1
    rows = (bottom - top for top, bottom in pairwise(getattr(block, "row_edges", ())))
    height = min([block.box.height / lines, *rows])
    fits = floor((height - 2 * PAD_Y) / LEADING * 2) / 2  # to half a point
    if _is_tight(block, height):
        fits = min(fits, th.TIGHT_SIZE)
    return replace(block, min_size=max(fits, SMALLEST_SIZE + 1.0)) if fits < least else block


def _is_tight(block: spec.Block, height: float) -> bool:
    """Whether a usual value is longer than its one line, and would cost a row or a continuation sheet."""
    if height >= th.TWO_LINES or block.box is None:
        return False
    if isinstance(block, spec.Table):
        times = (c for c in block.columns if c.x is not None and first_path(c).rpartition("_")[2] == "at")
        return any(column.width < th.ROOMY_WIDTH for column in times)
    return isinstance(block, spec.Text) and block.repeat and block.box.width < th.SHORT_LINE
