"""A quick look at every page, with no rendering: which way up it lies, and what its head and foot say."""

from collections import Counter
from collections.abc import Mapping
from contextlib import closing
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import level
from sci_forms.adopting.see.glyphs import Display, Size, turn_of
from sci_forms.mapping.spec import Box

_LETTERS_SAMPLED = 300


class Skimmed(NamedTuple):
    number: int
    turn: int  # the quarter turns by which most of its text is off the upright
    margins: list[str]  # the lines of its head from the top, then those of its foot from the bottom


class _Run(NamedTuple):
    box: Box  # on the page turned upright
    bounds: tuple[float, float, float, float]  # in the page's own space


def skim(data: bytes, sizes: Mapping[int, Size]) -> list[Skimmed]:
    pages = []
    with closing(pypdfium2.PdfDocument(data)) as document:
        for number, size in sizes.items():
            with closing(document[number - 1]) as page, closing(page.get_textpage()) as text:
                display = Display(page, size)
                turn = _turn(text, display)
                pages.append(Skimmed(number, turn, _margins(text, display, size, turn)))
    return pages


def _turn(text: Any, display: Display) -> int:
    count = text.count_chars()
    sample = range(0, count, max(count // _LETTERS_SAMPLED, 1))
    letters = (i for i in sample if chr(min(pdfium.FPDFText_GetUnicode(text, i), 0xFFFF)).isalnum())
    turns = Counter(turn for i in letters if (turn := turn_of(text, i, display)) is not None)
    return next((turn for turn, found in turns.items() if found > th.UPRIGHT_SHARE * turns.total()), 0)


def _margins(text: Any, display: Display, size: Size, turn: int) -> list[str]:
    every = (text.get_rect(index) for index in range(text.count_rects()))
    runs = [_Run(_upright(display.box(*bounds), size, turn), bounds) for bounds in every]
    height = size[1 - turn % 2]
    head_ends = min((run.box.y for run in runs), default=0) + th.HEAD_ZONE * height
    head = _lines(text, [run for run in runs if run.box.y < head_ends])
    foot = _lines(text, [run for run in runs if run.box.y > th.FOOT_ZONE * height])
    return [*head, *reversed(foot)]


def _upright(box: Box, size: Size, turn: int) -> Box:
    width, height = size
    for _ in range(turn):
        box, width, height = Box(height - box.bottom, box.x, box.height, box.width), height, width
    return box


def _lines(text: Any, runs: list[_Run]) -> list[str]:
    """A line is cut at wide gaps, since a footer's left and right say different things."""
    rows: list[list[_Run]] = []
    for run in sorted(runs, key=lambda run: run.box.y):
        if rows and level(rows[-1][0].box, run.box):
            rows[-1].append(run)
        else:
            rows.append([run])
    lines = []
    for row in rows:
        pieces: list[list[_Run]] = []
        for run in sorted(row):
            if not pieces or run.box.x - pieces[-1][-1].box.right > th.LEADS:
                pieces.append([])
            pieces[-1].append(run)
        lines += [_text_of(text, piece) for piece in pieces]
    return lines


def _text_of(text: Any, runs: list[_Run]) -> str:
    lefts, bottoms, rights, tops = zip(*(run.bounds for run in runs), strict=True)
    return " ".join(text.get_text_bounded(min(lefts), min(bottoms), max(rights), max(tops)).split())
