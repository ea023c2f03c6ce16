"""Finds the strips of a drafted page that may change in height when its data needs it."""

from collections.abc import Iterator, Sequence

from sci_forms.layout.drawing import Band
from sci_forms.mapping import spec
from sci_forms.mapping.spec import Box

_LOWEST_TEXT, _LOWEST_TABLE = 11.5, 14.0  # one line, and one row


def bands_of(column: Box, blocks: Sequence[spec.Block], labels: Sequence[Box]) -> Iterator[Band]:
    """One for each row of blocks, as far as they are level. `labels` stand beside their blocks."""
    inside = [block for block in blocks if block.box and _is_in(block.box, column)]
    rigid = [box for block in blocks for box in _rigid_boxes(block) if _is_in(box, column)]
    for row in _rows([block for block in inside if not isinstance(block, spec.PageNumber)]):
        # The lines for a signer's name and position go with the room for ink.
        leading = [block for block in row if isinstance(block, spec.Signature)] or row
        boxes = [block.box for block in leading if block.box]
        top, bottom = max(box.y for box in boxes), min(box.bottom for box in boxes)
        box = Box(column.x, top, column.width, bottom - top)
        if box.height >= _LOWEST_TEXT and not any(_are_level(box, other) for other in rigid):
            beside = [label.height for label in labels if _is_in(label, box)]
            yield Band(box, min(max([*map(_least, leading), *beside]), box.height))


def _least(block: spec.Block) -> float:
    assert block.box
    if block.repeat or isinstance(block, spec.Signature):
        return block.box.height
    return _LOWEST_TABLE if isinstance(block, spec.Table) else _LOWEST_TEXT


def _rigid_boxes(block: spec.Block) -> list[Box]:
    """Tick boxes and ruled lines would be bent."""
    if isinstance(block, spec.Choice):
        return [option.box for option in block.options if option.box]
    is_rigid = isinstance(block, spec.Tick) or (isinstance(block, spec.Text) and block.lines)
    return [block.box] if is_rigid and block.box else []


def _rows(blocks: list[spec.Block]) -> list[list[spec.Block]]:
    rows: list[list[spec.Block]] = []
    bottom = 0.0
    for box, block in sorted(((b.box, b) for b in blocks if b.box), key=lambda pair: round(pair[0].y, 2)):
        if not rows or box.y > bottom - 1:
            rows.append([])
        rows[-1].append(block)
        bottom = max(bottom, box.bottom)
    return rows


def _is_in(box: Box, area: Box) -> bool:
    return area.x <= box.x + box.width / 2 <= area.right and area.y <= box.y + box.height / 2 <= area.bottom


def _are_level(one: Box, other: Box) -> bool:
    return one.y < other.bottom and other.y < one.bottom
