"""A caption with its role, its rooms and its place among the others."""

from dataclasses import dataclass, field
from enum import Enum, auto

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import holds
from sci_forms.adopting.see.outline import Neighbours
from sci_forms.adopting.see.page import Caption
from sci_forms.adopting.see.rooms import Rooms
from sci_forms.mapping.spec import Box


class Role(Enum):
    LABEL = auto()
    HEADING = auto()  # it stands over other labels or a table, and has no place marked for a value
    SENTENCE = auto()
    ANSWERED = auto()  # the blank prints its value, as in "Versión: 03"
    TITLE = auto()
    FOOTER = auto()
    REPEAT = auto()  # one more row of the list above it


@dataclass(eq=False)
class Prompt:
    """A caption as something that may ask for a value."""

    caption: Caption
    role: Role = Role.LABEL
    rooms: Rooms = field(default_factory=Rooms)
    above: list[Caption] = field(default_factory=list)  # what it may come under, nearest first
    neighbours: Neighbours = field(default_factory=Neighbours)
    is_under_line: bool = False  # as the label of a signature is
    enclosure: Box | None = None  # the frame that it heads

    def __repr__(self) -> str:
        return f"Prompt({self.caption.text!r}, {self.role.name})"

    @property
    def fills_its_cell(self) -> bool:
        """Whether its only room is what it leaves of a narrow, shaded cell, where nobody would write."""
        room, caption = self.rooms.text, self.caption
        is_in_shade = room is not None and caption.is_shaded and holds(caption.cell, room.box)
        is_narrow = caption.cell.width < th.SHORT_LINE or (room is not None and room.box.width < th.WIDE_ROOM)
        return is_in_shade and is_narrow and not (self.rooms.is_marked or caption.asks)

    @property
    def label(self) -> str:
        return self.caption.label
