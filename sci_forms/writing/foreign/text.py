"""Following text across the page, so that single characters can be left out."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from pikepdf import Matrix, Rectangle, String

from sci_forms.writing.foreign.fonts import Font
from sci_forms.writing.foreign.sheets import numbers

_MIDDLE = 0.33  # of a letter, above its baseline
SETTINGS = {"Tc": "spacing", "Tw": "word_spacing", "Tz": "stretch", "TL": "leading", "Ts": "rise"}


@dataclass
class TextState:
    font: Font | None = None
    size: float = 0
    spacing: float = 0
    word_spacing: float = 0
    stretch: float = 100
    leading: float = 0
    rise: float = 0


class Cursor:
    """The text and line matrices of one text object."""

    def __init__(self, start: Matrix | None = None) -> None:
        self.line = self.at = Matrix() if start is None else start

    def next_line(self, x: float, y: float) -> None:
        self.line = self.at = Matrix(1, 0, 0, 1, x, y) @ self.line

    def show(
        self,
        items: Sequence[Any],
        state: TextState,
        to_page: Matrix,
        erase: Sequence[Rectangle],
        hidden: bool,
    ) -> bytes:
        """The operand of TJ, with a gap of the same width for each character that is left out."""
        font = state.font
        assert font
        stretch, way = state.stretch / 100, self.at @ to_page
        parts, advance = [], 0.0
        for item in items:
            if not isinstance(item, String):
                advance -= float(item) / 1000 * state.size
                parts.append(numbers(float(item)))
                continue
            kept = ""
            for code, spelling in font.split(bytes(item)):
                width = font.width(code) / 1000 * state.size
                step = width + state.spacing + (state.word_spacing if spelling == b" " else 0)
                x, y = way.transform(((advance + width / 2) * stretch, state.rise + _MIDDLE * state.size))
                if hidden or any(box.llx <= x <= box.urx and box.lly <= y <= box.ury for box in erase):
                    parts += [f"<{kept}>" if kept else "", numbers(-step * 1000 / (state.size or 1))]
                    kept = ""
                else:
                    kept += spelling.hex()
                    font.used.add(code)
                advance += step
            parts.append(f"<{kept}>" if kept else "")
        self.at = Matrix(1, 0, 0, 1, advance * stretch, 0) @ self.at
        # Some readers ignore an array that holds no string at all.
        return f"[<> {' '.join(filter(None, parts))}]".encode()
