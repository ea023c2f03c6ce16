"""Measuring text and breaking it into lines."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

LEADING = 1.18  # line height as a multiple of the size
BASELINE = 0.91  # from the top of a line; leaves room for accented capitals and descenders
_JOINERS = "/-–;_|@\\"
_LONGEST_ITEM, _WIDEST_ITEM = 28, 0.9  # characters, and of the line: a telephone, a date or a frequency
_WORD = re.compile(r"[^ ]+")
_LIST_MARK = re.compile(r" *(?:[-•▪◦*–·]|\d{1,2}[.)]|[a-z]\)) +(?=\S)")


class Widths(dict[str, float]):
    """Advance widths at size 1. A character that the font lacks is as wide as its stand-in."""

    stand_in = 0.8

    def __missing__(self, character: str) -> float:
        return self.stand_in

    def of(self, text: str) -> float:
        return sum(map(self.__getitem__, text))


@dataclass(frozen=True, eq=False)
class Metrics:
    regular: Widths
    bold: Widths

    def face(self, bold: bool) -> Widths:
        return self.bold if bold else self.regular


class Line(NamedTuple):
    indent: float
    text: str
    start: int  # its offset in the wrapped text


def wrap(text: str, widths: Widths, size: float, width: float, first_indent: float = 0) -> list[Line]:
    """Lines no wider than `width`. Breaks and list indents are kept; only an overlong word is broken."""
    if "\n" not in text and widths.of(text) * size + first_indent <= width:
        return [Line(first_indent, text, 0)] if text else []
    lines: list[Line] = []
    offset = 0
    for paragraph in text.split("\n"):
        first = 0 if lines else first_indent
        if paragraph and paragraph == paragraph.strip(" ") and first + widths.of(paragraph) * size <= width:
            lines.append(Line(first, paragraph, offset))
        else:
            lines += _broken(paragraph, offset, widths, size, width, first)
        offset += len(paragraph) + 1
    return lines


def _broken(text: str, offset: int, widths: Widths, size: float, width: float, first: float) -> list[Line]:
    """Between the items of a list, if that takes no more lines than between any words."""
    words = [found.span() for found in _WORD.finditer(text)]
    lines = list(_paragraph(text, words, offset, widths, size, width, first))
    if " · " not in text:
        return lines
    items = _with_items_whole(text, words, widths, width * _WIDEST_ITEM / size)
    return min(list(_paragraph(text, items, offset, widths, size, width, first)), lines, key=len)


def _paragraph(
    text: str,
    words: list[tuple[int, int]],
    offset: int,
    widths: Widths,
    size: float,
    width: float,
    first: float,
) -> Iterator[Line]:
    if not words:
        yield Line(0, "", offset)
        return
    listed = _LIST_MARK.match(text)
    hanging = min(widths.of(listed[0] if listed else text[: words[0][0]]) * size, width / 3)
    indent = first + min(widths.of(text[: words[0][0]]) * size, width / 3)
    start = end = words[0][0]
    used = indent
    for word_start, word_end in words:
        added = widths.of(text[end:word_end]) * size
        if used + added <= width:
            used, end = used + added, word_end
            continue
        length = widths.of(text[word_start:word_end]) * size
        if end > start or (first and indent > hanging):
            yield Line(indent, text[start:end], offset + start)
        indent = hanging if hanging + length <= width else 0
        start, used = word_start, indent
        for position in range(word_start, word_end):
            advance = widths[text[position]] * size
            while used + advance > width and position > start:
                # After a slash or hyphen if there is one, so that a frequency or a date stays whole.
                cut = max(text.rfind(mark, start + 1, position) for mark in _JOINERS) + 1 or position
                yield Line(indent, text[start:cut], offset + start)
                start, used = cut, indent + widths.of(text[cut:position]) * size
            used += advance
        end = word_end
    yield Line(indent, text[start:end], offset + start)


def _with_items_whole(
    text: str, words: list[tuple[int, int]], widths: Widths, room: float
) -> list[tuple[int, int]]:
    """In "Ana Paz · 555 0100 · 14/09/2026 08:00", a short item counts as one word, and stays on one line."""
    items: list[list[tuple[int, int]]] = [[]]
    for start, end in words:
        items[-1].append((start, end))
        if text[start:end] == "·":
            items.append([])
    spans = []
    for item in filter(None, items):
        start, end = item[0][0], item[-1][1]
        is_short = end - start <= _LONGEST_ITEM and widths.of(text[start:end]) <= room
        if is_short:
            item = [(start, end)]
        elif text[end - 1] == "·" and len(item) > 1:  # the dot never starts a line
            item[-2:] = [(item[-2][0], end)]
        spans += item
    return spans


def breaks_a_word(lines: list[Line]) -> bool:
    return any(a.text and a.start + len(a.text) == b.start for a, b in zip(lines, lines[1:], strict=False))  # noqa: RUF007


@lru_cache(maxsize=256)
def sizes(largest: float, smallest: float, step: float = 0.5) -> Sequence[float]:
    """The sizes to try, largest first."""
    smallest = min(smallest, largest)
    return [*(largest - step * i for i in range(int((largest - smallest) / step + 0.999))), smallest]


def lines_in(height: float, size: float) -> int:
    return max(int(height / (size * LEADING) + 1e-6), 0)
