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
