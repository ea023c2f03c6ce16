"""Whose block a signature stands for, also where another program made it in a field of its own."""

from collections.abc import Sequence
from typing import NamedTuple

from sci_forms.mapping.blank import Widget
from sci_forms.mapping.spec import Box
from sci_forms.signing.names import likeness
from sci_forms.signing.record import Block

# A stamp is placed by hand, and may be larger than the block. This much of the smaller one must overlap.
_SHARE_IN_BLOCK = 0.5


class Claim(NamedTuple):
    field: str
    holder: str
    stamps: Sequence[Widget]


def credit(claims: Sequence[Claim], blocks: Sequence[Block]) -> list[Block | None]:
    """Each signature's block: that of its field, else that of the holder's name, else the one it lies in."""
    left = {block.field: block for block in blocks}
    credited = [left.pop(claim.field, None) for claim in claims]
    # Everyone's own block is found first, so that a stamp beside it cannot take it.
    for find in (_by_name, _by_place):
        for number, claim in enumerate(claims):
            if credited[number] is None and (block := find(claim, list(left.values()))):
                has_role = any(
                    other and other.role == block.role and earlier.holder == claim.holder
                    for earlier, other in zip(claims, credited, strict=True)
                )
                # One commander's key must not come to stand for a second commander.
                credited[number] = None if has_role else left.pop(block.field)
    return credited


def _by_name(claim: Claim, blocks: list[Block]) -> Block | None:
    """One who both prepares and approves signs where the stamp is, or else in the order of the blocks."""
    own = [block for block in blocks if likeness(block.name, claim.holder)]
    return _by_place(claim, own) or max(own, key=lambda b: likeness(b.name, claim.holder), default=None)


def _by_place(claim: Claim, blocks: list[Block]) -> Block | None:
    def share(block: Block) -> float:
        stamps = [stamp.box for stamp in claim.stamps if stamp.page == block.page]
        if block.box is None or not stamps:
            return 0
        return max(overlap(stamp, block.box) / min(_area(stamp), _area(block.box)) for stamp in stamps)

    best = max(blocks, key=share, default=None)
    return best if best and share(best) >= _SHARE_IN_BLOCK else None


def overlap(one: Box, other: Box) -> float:
    width = min(one.right, other.right) - max(one.x, other.x)
    height = min(one.bottom, other.bottom) - max(one.y, other.y)
    return max(width, 0) * max(height, 0)


def _area(box: Box) -> float:
    return max(box.width * box.height, 1)
