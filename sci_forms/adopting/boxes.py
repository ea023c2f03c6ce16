"""Arithmetic on boxes."""

from collections.abc import Iterable

from sci_forms.adopting import thresholds as th
from sci_forms.mapping.spec import Box


def between(left: float, top: float, right: float, bottom: float) -> Box:
    return Box(left, top, right - left, bottom - top)


def around(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*((b.x, b.y, b.right, b.bottom) for b in boxes), strict=True)
    return between(min(lefts), min(tops), max(rights), max(bottoms))


def middle(box: Box) -> tuple[float, float]:
    return box.x + box.width / 2, box.y + box.height / 2


def across(a: Box, b: Box) -> float:
    """The width that the two share; negative for the gap between them."""
    return min(a.right, b.right) - max(a.x, b.x)


def down(a: Box, b: Box) -> float:
    """The height that the two share; negative for the gap between them."""
    return min(a.bottom, b.bottom) - max(a.y, b.y)


def area(box: Box) -> float:
    return max(box.width, 0) * max(box.height, 0)


def shared(a: Box, b: Box) -> float:
    return max(across(a, b), 0) * max(down(a, b), 0)


def is_free(box: Box, taken: Iterable[Box]) -> bool:
    return all(shared(box, other) < th.OVERLAP_SHARE * min(area(box), area(other)) for other in taken)


def holds(outer: Box, inner: Box) -> bool:
    """Whether the inner box's middle lies in the outer one."""
    x, y = middle(inner)
    return outer.x <= x <= outer.right and outer.y <= y <= outer.bottom


def level(a: Box, b: Box) -> bool:
    """Whether the two stand on one line of text."""
    return down(a, b) > th.LEVEL_SHARE * min(a.height, b.height)


def rounded(box: Box) -> Box:
    return Box(*(round(max(number, 0), 1) + 0.0 for number in box))


def without(box: Box, other: Box) -> Box:
    """The largest part of the box that lies beside, above or under the other."""
    sides = (
        between(box.x, box.y, other.x, box.bottom),
        between(other.right, box.y, box.right, box.bottom),
        between(box.x, box.y, box.right, other.y),
        between(box.x, other.bottom, box.right, box.bottom),
    )
    return max(sides, key=area)
