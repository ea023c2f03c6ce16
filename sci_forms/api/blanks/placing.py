"""A block in a box that a person gave it."""

from dataclasses import replace
from itertools import pairwise
from math import floor

from sci_forms.adopting.boxes import between, rounded
from sci_forms.adopting.placement import unplaced
from sci_forms.adopting.see.room import is_even
from sci_forms.api.blanks import tables
from sci_forms.api.blanks.measures import Measures
from sci_forms.base.findings import failure
from sci_forms.layout.text import PAD_Y
from sci_forms.layout.wrap import LEADING
from sci_forms.mapping import spec
from sci_forms.mapping.form import SMALLEST_SIZE

_SMALLEST_SIDE = 4.0  # points
_TWO_LINES = 28.0  # in a lower box, text looks best in the middle
_SMALLEST_TYPE = SMALLEST_SIZE + 1.0


def on_page(box: spec.Box, size: tuple[float, float]) -> spec.Box:
    """As much of the box as lies on the page."""
    inside = between(max(box.x, 0), max(box.y, 0), min(box.right, size[0]), min(box.bottom, size[1]))
    if not min(inside.width, inside.height) >= _SMALLEST_SIDE:
        raise failure("app-blanks.too-small")
    return rounded(inside)


def drawn(block: spec.Block, page: int, box: spec.Box, measures: Measures) -> spec.Block:
    """Anew: nothing stays of what suited its earlier place."""
    if isinstance(block, spec.Table):
        return tables.drawn(replace(block, page=page), box, measures)
    bare = unplaced(block) if block.box else block
    if isinstance(bare, spec.Text) and box.height < _TWO_LINES:
        bare = replace(bare, valign="middle")
    return _on_its_lines(replace(bare, page=page, box=box), measures)


def adjusted(block: spec.Block, box: spec.Box, measures: Measures) -> spec.Block:
    assert block.box
    if isinstance(block, spec.Table):
        return tables.adjusted(block, box, measures)
    moved = replace(block, box=box)
    return moved if abs(box.height - block.box.height) < 1 / 2 else _on_its_lines(moved, measures)


def _on_its_lines(block: spec.Block, measures: Measures) -> spec.Block:
    """Text in a box with evenly ruled lines stands on them."""
    if not (isinstance(block, spec.Text) and block.box):
        return block
    edges = tables.edges_between(block.box.y, block.box.bottom, measures.levels_in(block.box))
    return replace(block, lines=len(edges) - 1 if len(edges) > 2 and is_even(tuple(edges)) else 0)


def fitted(block: spec.Block, before: spec.Block, mapping: spec.Mapping) -> spec.Block:
    """Type may shrink further in a box too low for a line, and no longer once the box has grown."""
    was_fitted = before.min_size is not None and before.min_size == _largest_type(before)
    least = None if was_fitted else block.min_size
    largest = _largest_type(block)
    return replace(block, min_size=largest if largest and largest < (least or mapping.min_size) else least)


def _largest_type(block: spec.Block) -> float | None:
    if not block.box or not isinstance(block, spec.Text | spec.Table | spec.Signature):
        return None
    lines = block.lines if isinstance(block, spec.Text) else 0
    edges = tables.row_edges_of(block) if isinstance(block, spec.Table) else []
    height = min([block.box.height / (lines or 1), *(bottom - top for top, bottom in pairwise(edges))])
    return max(floor((height - 2 * PAD_Y) / LEADING * 2) / 2, _SMALLEST_TYPE)  # to half a point
