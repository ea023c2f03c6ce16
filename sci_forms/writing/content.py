"""A page's marks as a content stream."""

import codecs
import re
from collections.abc import Callable
from functools import cache, lru_cache
from itertools import groupby
from math import cos, radians, sin

from sci_forms.layout.marks import BLACK, Colour, Frame, Page, Picture, Rule, Words
from sci_forms.mapping.spec import Box
from sci_forms.writing.fonts import COMMON, ComposedFace, Face, Fonts, Subset

_ESCAPES = {"\\": "\\\\", "(": "\\(", ")": "\\)", "\r": "\\r", "\n": "\\n"}
_ESCAPED = str.maketrans(_ESCAPES)
# Printable Latin-1, less what a PDF string escapes. Each of these is its own code in the common subset.
_AS_TYPED = re.compile(r"[ -'*-\[\]-~\xa1-\xac\xae-\xff]*")
_TO_COMMON = codecs.getencoder("cp1252")
_COMMON_FONTS = {False: "R", True: "B"}  # the names of the regular and the bold one
WATERMARK_STATE = "Faint"


class Typesetter:
    """Encodes a document's text, and keeps track of the font subsets that it needs."""

    def __init__(self, fonts: Fonts) -> None:
        self.fonts = fonts
        self._common: dict[str, Subset] = {}
        self._further: list[tuple[Face | ComposedFace, list[str]]] = []
        self._codes: dict[tuple[Face | ComposedFace, str], tuple[str, str]] = {}

    def subsets(self) -> dict[str, Subset]:
        further = {
            f"X{i}": Subset(face, tuple(characters)) for i, (face, characters) in enumerate(self._further)
        }
        return dict(sorted(self._common.items())) | further

    def runs(self, text: str, bold: bool) -> list[tuple[str, str]]:
        """The text as pairs of a font's name and a PDF string's content, one character for each byte."""
        if text.isprintable():
            try:
                codes = _TO_COMMON(text)[0].decode("latin-1")
                return [(self._common_font(bold), codes.translate(_ESCAPED))]
            except UnicodeEncodeError:
                pass
        coded = (self._code(letter, bold) for letter in self.fonts.letters(text))
        return [
            (font, "".join(c for _, c in run).translate(_ESCAPED))
            for font, run in groupby(coded, lambda c: c[0])
        ]

    def _common_font(self, bold: bool) -> str:
        name = _COMMON_FONTS[bold]
        if name not in self._common:
            self._common[name] = Subset(self.fonts.bold if bold else self.fonts.regular, COMMON)
        return name

    def _code(self, letter: str, bold: bool) -> tuple[str, str]:
        if letter != "\0" and letter in COMMON:
            return self._common_font(bold), chr(COMMON.index(letter))
        face = self.fonts.face_for(letter, bold)
        key = face, letter
        if key not in self._codes:
            open_subsets = (
                i for i, (f, characters) in enumerate(self._further) if f is face and len(characters) < 256
            )
            index = next(open_subsets, len(self._further))
            if index == len(self._further):
                self._further.append(
                    (face, ["\0"] * 33)
                )  # readers give codes up to the space special meanings
            self._further[index][1].append(letter)
            self._codes[key] = f"X{index}", chr(len(self._further[index][1]) - 1)
        return self._codes[key]


@cache
def _rgb(colour: Colour) -> str:
    return " ".join(f"{part:g}" for part in colour)


def placed(name: str, box: Box, height: float, unit: tuple[float, float]) -> str:
    """Draws the XObject, whose own size is `unit`, into the box."""
    scale = f"{box.width / unit[0]:.5f} 0 0 {box.height / unit[1]:.5f}"
    return f"q {scale} {box.x:.2f} {height - box.bottom:.2f} cm /{name} Do Q"


def content(
    page: Page, underlay: str, typesetter: Typesetter, image: Callable[[Picture], tuple[str, Box]]
) -> bytes:
    height = page.size[1]
    shapes = [underlay]
    words = []
    for mark in page.marks:
        if type(mark) is Words:
            words.append(mark)
        elif isinstance(mark, Rule):
            ends = f"{mark.x1:.2f} {height - mark.y1:.2f} m {mark.x2:.2f} {height - mark.y2:.2f} l"
            shapes.append(f"{mark.width:g} w {_rgb(mark.colour)} RG {ends} S")
        elif isinstance(mark, Frame):
            shapes.append(_frame(mark, height))
        elif isinstance(mark, Picture):
            shapes.append(placed(*image(mark), height, (1, 1)))
    if page.watermark:
        shapes.append(f"q /{WATERMARK_STATE} gs {_text([page.watermark], height, typesetter)} Q")
    if words:
        shapes.append(_text(words, height, typesetter))
    return "\n".join(shapes).encode("latin-1")


def _frame(frame: Frame, height: float) -> str:
    box = frame.box
    paint = (f"{frame.width:g} w {_rgb(frame.stroke)} RG " if frame.stroke else "") + (
        f"{_rgb(frame.fill)} rg " if frame.fill else ""
    )
    operator = "B" if frame.stroke and frame.fill else "S" if frame.stroke else "f"
    return f"{paint}{box.x:.2f} {height - box.bottom:.2f} {box.width:.2f} {box.height:.2f} re {operator}"


@lru_cache(maxsize=4096)
def _move_to(x: float, y: float) -> str:
    """Every form of a batch starts its lines at the same points."""
    return f"1 0 0 1 {x:.2f} {y:.2f} Tm"


def _text(words: list[Words], height: float, typesetter: Typesetter) -> str:
    lines = ["BT 0 g"]
    font_in_use, size_in_use, colour_in_use = "", 0.0, BLACK
    for x, baseline, size, text, bold, colour, angle in words:
        if colour != colour_in_use:
            lines.append(f"{_rgb(colour_in_use := colour)} rg")
        if angle:
            c, s = cos(radians(angle)), sin(radians(angle))
            lines.append(f"{c:.4f} {s:.4f} {-s:.4f} {c:.4f} {x:.2f} {height - baseline:.2f} Tm")
        else:
            lines.append(_move_to(x, height - baseline))
        if font_in_use == _COMMON_FONTS[bold] and size == size_in_use and _AS_TYPED.fullmatch(text):
            lines.append(f"({text})Tj")  # as nearly all lines are
            continue
        for font, string in typesetter.runs(text, bold):
            if font != font_in_use or size != size_in_use:
                font_in_use, size_in_use = font, size
                lines.append(f"/{font} {size:.2f} Tf")
            lines.append(f"({string})Tj")
    lines.append("ET")
    return "\n".join(lines)
