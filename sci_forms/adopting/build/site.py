"""The pages that blocks are put on, and the places on them that are taken."""

from dataclasses import replace
from typing import TypeVar

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import between, holds, is_free, rounded
from sci_forms.adopting.describing import part_of
from sci_forms.adopting.placement import boxes_on
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.page import Caption
from sci_forms.adopting.see.room import Room, is_even
from sci_forms.mapping import spec

B = TypeVar("B", bound=spec.Block)


class Site:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.blocks: list[spec.Block] = []
        self.unmarked: dict[int, Caption] = {}  # by their index, the labels of blocks in mere free space

    def is_open(self, room: Room | None) -> bool:
        texts = (block for block in self.blocks if not isinstance(block, spec.Tick | spec.Choice))
        return room is not None and is_free(room.box, boxes_on(room.page, texts))

    def put(self, block: spec.Block, caption: Caption, room: Room | None) -> bool:
        """Adds the block in that room under the caption's name, unless the room is taken."""
        if room is None or not self.is_open(room):
            return False
        room = room.clear_of(boxes_on(room.page, self.blocks))
        if not room.is_marked:
            self.unmarked[len(self.blocks)] = caption
        self.blocks.append(self.in_room(labelled(block, caption), room))
        return True

    def put_moment(self, block: spec.Block, caption: Caption, room: Room | None) -> bool:
        """As `put`, with a block for each place where the room has one for day, month and year."""
        if room is None or not room.date_parts or not isinstance(block, spec.Text) or len(block.value) > 1:
            return self.put(block, caption, room)
        if not self.is_open(room):
            return False
        for name, box in room.date_parts:
            part = replace(block, value=(part_of(block.value[0], name),), align="center")
            self.put(part, caption, room._replace(box=box.inset(th.CLEAR, th.CLEAR / 2)))
        return True

    def in_room(self, block: B, room: Room) -> B:
        masks = self.layout.page(room.page).masks
        cover = any(holds(room.box, mask) or holds(mask, room.box) for mask in masks)
        block = replace(block, page=room.page, box=rounded(room.box), cover=cover)
        return text_in(block, room) if isinstance(block, spec.Text) else block  # type: ignore[return-value]


def labelled(block: B, caption: Caption) -> B:
    number = caption.number if caption.number[:1].isdecimal() else block.block
    return replace(block, block=number, label=caption.label)


def text_in(block: spec.Text, room: Room) -> spec.Text:
    box, lines = room.box, 0
    if room.edges and is_even(room.edges, th.NEAR):
        box, lines = between(box.x, room.edges[0], box.right, room.edges[-1]), len(room.edges) - 1
    valign = "top" if lines else room.valign
    # The safety passages would crowd out its own text. Layout still adds them if they fit.
    block = replace(block, safety=False)
    return replace(
        block, page=room.page, box=rounded(box), lines=lines, indent=round(room.indent, 1), valign=valign
    )
