"""The words that a page prints beside its fields, and the room that those words and other fields leave."""

from collections.abc import Sequence
from typing import Protocol

from sci_forms.adopting.boxes import across, area, between, down, level, without
from sci_forms.adopting.fillable.fields import Field
from sci_forms.mapping.spec import Block, Box

LONGEST_LABEL = 80
_LONGEST_CAPTION = 60  # characters; anything longer is a sentence

# All in points. A gap may be a little negative, since fields are drawn by hand.
_GAP_AFTER_LABEL = (-3, 30)
_GAP_UNDER_LABEL = (-4, 8)
_GAP_UNDER_HEAD = (-2, 30)
_LABEL_INDENT = 15
_GRAZE = 2  # an overlap that text, with its own margin, does not feel
_LEAST_SHARED_WIDTH = 5
_LINE_HEIGHT = 10


class Label(Protocol):
    """Printed text, from whatever read the page."""

    @property
    def label(self) -> str: ...
    @property
    def box(self) -> Box: ...
    @property
    def last(self) -> Box:
        """Its last line."""

    @property
    def square(self) -> Box | None:
        """The tick box that it names."""


def label_beside(field: Field, labels: Sequence[Label]) -> str:
    """The short caption that the page prints next to a field."""
    box = field.box
    if field.kind == "tick":
        near = [each for each in labels if each.square and _overlap(each.square, box) > 0]
    else:
        near = [each for each in labels if _is_before(each.last, box)]
        near += [each for each in labels if _is_above(each.box, box)]
    return next((each.label for each in near if 1 < len(each.label) < _LONGEST_CAPTION), "")


def head_over(column: Box, labels: Sequence[Label]) -> str:
    above = [
        each
        for each in labels
        if across(each.box, column) > 0 and _within(column.y - each.box.bottom, _GAP_UNDER_HEAD)
    ]
    return max(above, key=lambda each: each.box.bottom).label[:LONGEST_LABEL] if above else ""


def free_box(field: Field, labels: Sequence[Label], neighbours: Sequence[Field]) -> Box:
    """The part of a text field that is clear of its label and of smaller fields, if a line still fits."""
    box = field.box
    if field.kind == "tick" or field.turn or field.shows:
        return box
    # Fields are often drawn over the foot of their label.
    over = [
        each.box.bottom
        for each in labels
        if across(each.box, box) > _LEAST_SHARED_WIDTH and each.box.y < box.y + _GRAZE < each.box.bottom
    ]
    if over and box.bottom - max(over) > _LINE_HEIGHT:
        box = between(box.x, max(over), box.right, box.bottom)
    if field.comb:  # its characters must stay in the cells that the page prints
        return box
    for other in neighbours:
        if area(other.box) < area(field.box) and _overlap(box, other.box) > _GRAZE:
            rest = without(box, other.box)
            box = rest if min(rest.width, rest.height) > _LINE_HEIGHT else box
    return box


def meets_a_field(block: Block, fields: Sequence[Field]) -> bool:
    """As a page's number does in "Page __ of __". Those fields are the user's to fill."""
    if block.box is None:
        return False
    reach = block.box.inset(-_GRAZE, 0)
    return any(f.page == block.page and level(f.box, reach) and across(f.box, reach) > 0 for f in fields)


def _overlap(one: Box, other: Box) -> float:
    return min(across(one, other), down(one, other))


def _within(gap: float, limits: tuple[float, float]) -> bool:
    least, most = limits
    return least < gap < most


def _is_before(line: Box, box: Box) -> bool:
    return level(line, box) and _within(box.x - line.right, _GAP_AFTER_LABEL)


def _is_above(text: Box, box: Box) -> bool:
    return _within(box.y - text.bottom, _GAP_UNDER_LABEL) and abs(text.x - box.x) < _LABEL_INDENT
