"""What a style means for reading a cell, whichever kind of file it comes from."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from sci_forms.reading.books.formats import BUILT_IN, Show, plain, shower, text_shower
from sci_forms.reading.books.grid import PLAIN, Look, Unformatted

T = TypeVar("T")

_FIRST_OWN_FORMAT = 164  # lower numbers are Excel's own formats, which a file need not define
# In Excel's lists of colours, these stand for white and for the window's background.
_WHITE_INDEXES, _WHITE_IN_THEME = (1, 9, 65), 0
_CUT = "\0"  # marks where struck text was; no cell can show this character


class Font(NamedTuple):
    bold: bool = False
    struck: bool = False


class Style(NamedTuple):
    show_number: Show = shower("General", False)
    show_text: Callable[[str], str] | None = None
    look: Look = PLAIN
    struck: bool = False

    @property
    def is_drawn(self) -> bool:
        """Whether it shows on an empty cell."""
        return bool(self.look.fill) or self.look.bordered


class Formats(NamedTuple):
    """The number formats that a workbook defines."""

    codes: Mapping[int, str]
    from_1904: bool

    def style(self, number: int, font: Font, look: Look) -> Style:
        """`look` gives the fill and the borders."""
        code = self.codes.get(number, BUILT_IN.get(number, "General"))
        show = shower(code, self.from_1904)
        if number >= _FIRST_OWN_FORMAT and number not in self.codes:
            show = partial(_without_format, show)
        look = look._replace(bold=font.bold)
        return Style(show, text_shower(code), PLAIN if look == PLAIN else look, font.struck)


def _without_format(general: Show, number: float) -> str:
    return general(number) if number.is_integer() else Unformatted(plain(number))


def item(items: Sequence[T], index: int, default: T) -> T:
    """A style that refers to no font, fill or border is no reason to refuse a file."""
    return items[index] if index < len(items) else default


def rgb_fill(digits: str) -> str:
    colour = digits[-6:].upper()
    return "" if colour == "FFFFFF" else colour


def indexed_fill(index: int) -> str:
    return "" if index in _WHITE_INDEXES else f"index {index}"


def theme_fill(index: int, tint: float) -> str:
    return "" if index == _WHITE_IN_THEME and tint >= 0 else f"theme {index} {tint:+.2f}"


class Run(NamedTuple):
    text: str
    struck: bool | None  # None where the cell's own font holds


class Rich(str):
    """A text whose parts have fonts of their own."""

    runs: tuple[Run, ...] = ()


def rich_text(runs: list[Run]) -> str:
    text = "".join(run.text for run in runs)
    if all(run.struck is None for run in runs):
        return text
    rich = Rich(text)
    rich.runs = tuple(runs)
    return rich


def with_fonts(text: str, changes: Iterable[tuple[int, Font]]) -> str:
    """Binary files say where each font begins, counting in UTF-16 units."""
    units = text.encode("utf-16-le", "surrogatepass")
    runs, start, struck = [], 0, None
    for offset, font in (*changes, (len(units), Font())):
        end = max(start, 2 * offset)
        if piece := units[start:end]:
            runs.append(Run(piece.decode("utf-16-le", "surrogatepass"), struck))
        start, struck = end, font.struck
    return rich_text(runs)


def live_and_struck(text: str, cell_is_struck: bool) -> tuple[str, str]:
    """`~~154.250~~ 155.100` is `155.100` and `154.250`."""
    runs = text.runs if isinstance(text, Rich) else (Run(text, None),)
    live, struck = [], []
    for run in runs:
        is_struck = cell_is_struck if run.struck is None else run.struck
        live.append(re.sub(r"\S+", _CUT, run.text) if is_struck else run.text)
        struck.append(run.text if is_struck else _CUT)
    pieces = (piece.strip() for piece in "".join(struck).split(_CUT))
    return _closed_up("".join(live)), " ".join(filter(None, pieces))


def _closed_up(text: str) -> str:
    """Without the empty line or the double space that each cut leaves."""
    lines = []
    for line in text.split("\n"):
        if _CUT not in line:
            lines.append(line)
        elif rest := re.sub(r"[ \0]+", _seam, line).strip():
            lines.append(rest)
    return "\n".join(lines)


def _seam(gap: re.Match[str]) -> str:
    if _CUT not in gap[0]:
        return gap[0]
    return " " if " " in gap[0] else ""
