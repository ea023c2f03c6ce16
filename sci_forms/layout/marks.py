"""What layout produces: pages of marks, in points from the top left."""

from dataclasses import dataclass, field
from typing import NamedTuple

from sci_forms.mapping.spec import Box
from sci_forms.model.values import Attachment

Colour = tuple[float, float, float]
BLACK: Colour = (0, 0, 0)
WHITE: Colour = (1, 1, 1)
NAVY: Colour = (0.09, 0.2, 0.36)
TINT: Colour = (0.92, 0.94, 0.97)
GREY: Colour = (0.4, 0.4, 0.4)
RED: Colour = (0.7, 0.1, 0.1)
PALE: Colour = (0.62, 0.67, 0.75)


class Words(NamedTuple):
    x: float
    baseline: float
    size: float
    text: str
    bold: bool = False
    colour: Colour = BLACK
    angle: float = 0


class Rule(NamedTuple):
    x1: float
    y1: float
    x2: float
    y2: float
    width: float = 0.6
    colour: Colour = NAVY


class Frame(NamedTuple):
    box: Box
    stroke: Colour | None = NAVY
    fill: Colour | None = None
    width: float = 0.6


class Picture(NamedTuple):
    """Drawn upright and in proportion, in the middle of its box."""

    box: Box
    source: Attachment
    is_signature: bool = False


Mark = Words | Rule | Frame | Picture


class Background(NamedTuple):
    """A page of a PDF/A-ready file, drawn under the marks: at full size, or scaled into `box`."""

    pdf: bytes
    page: int
    size: tuple[float, float]
    box: Box | None = None


class SignatureSpot(NamedTuple):
    """Where a person signs."""

    role: str
    name: str
    box: Box


@dataclass
class Page:
    size: tuple[float, float]
    blank_page: int = 0  # the page of the form's blank that it is a copy of
    marks: list[Mark] = field(default_factory=list)
    spots: list[SignatureSpot] = field(default_factory=list)
    background: Background | None = None
    watermark: Words | None = None
    margin_y: float = 16
    links: list[tuple[Box, int]] = field(default_factory=list)  # to pages of the document, from 0
    is_redrawn: bool = False  # its marks include the blank's own
    blank_box: Box | None = None  # where the blank lies, if it is reduced

    def reduce(self, scale: float) -> None:
        """Makes the blank and all that is on it smaller, towards the top, which frees the foot."""
        left = self.size[0] * (1 - scale) / 2

        def reduced(box: Box) -> Box:
            return Box(left + box.x * scale, box.y * scale, box.width * scale, box.height * scale)

        def mark(old: Mark) -> Mark:
            if isinstance(old, Words):
                return old._replace(
                    x=left + old.x * scale, baseline=old.baseline * scale, size=old.size * scale
                )
            if isinstance(old, Rule):
                x1, x2 = left + old.x1 * scale, left + old.x2 * scale
                return old._replace(x1=x1, y1=old.y1 * scale, x2=x2, y2=old.y2 * scale)
            return old._replace(box=reduced(old.box))

        self.marks = [mark(old) for old in self.marks]
        self.spots = [spot._replace(box=reduced(spot.box)) for spot in self.spots]
        self.blank_box = reduced(Box(0, 0, *self.size))
