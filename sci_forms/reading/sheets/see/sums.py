"""Rows that only sum up the records above them: totals, and counts such as "Rojos 2"."""

from collections import Counter

from sci_forms.base.text import fold
from sci_forms.reading.books.grid import Faulty, Formula
from sci_forms.reading.sheets.see.canvas import Canvas, Cells
from sci_forms.reading.sheets.see.layout import Role, Sense, Table
from sci_forms.reading.sheets.see.wording import (
    is_nothing,
    speaks_of_total,
)
from sci_forms.reading.sheets.thresholds import (
    HALF,
    SAMPLE,
)

_STEM = 4  # letters that "Rojo" and "Rojos" share
_LONGEST_COUNT = 6  # digits; a longer number is a telephone
_LONGEST_TOTAL = 6  # words, as in "Total de personal en la escena"


class Records:
    """Those of one table, so far."""

    def __init__(self, canvas: Canvas, table: Table) -> None:
        self.canvas, self.table = canvas, table
        self.sample: list[Cells] = []  # the first ones
        self.count = 0
        self._last: Cells = {}
        self._sums: Counter[int] = Counter()  # of each column's whole numbers

    def add(self, cells: Cells) -> None:
        self.count, self._last = self.count + 1, cells
        if len(self.sample) < SAMPLE:
            self.sample.append(cells)
        self._sums.update({column: int(text) for column, text in cells.items() if _is_count(text)})

    def usual_width(self) -> int:
        widths = sorted(map(len, self.sample))
        return (
            widths[len(widths) // 2]
            if widths
            else len({head.cells[-1] for head in self.table.heads.values()})
        )

    def is_total(self, number: int, cells: Cells) -> bool:
        words = [text for text in cells.values() if not (_is_figure(text) or is_nothing(text))]
        if len(words) > 2 or self._is_literal(number, cells):
            return False
        if words and speaks_of_total(words[0]):
            return self._is_worded_total(words, cells)
        if not self.count or len(cells) >= self.usual_width():
            return False
        return (not words and self._has_formula(number, cells)) or self._adds_up(cells)

    def _is_literal(self, number: int, cells: Cells) -> bool:
        looks = (self.canvas.sheet.look(number, column) for column in cells)
        return self.table.is_template and any(look.literal for look in looks)

    def _is_worded_total(self, words: list[str], cells: Cells) -> bool:
        length = len(words[0].split())
        if len(cells) == 1 and length <= 2 and not self.table.is_template:
            return True
        has_sum = len(words) < len(cells) or any(map(str.isdigit, words[0]))
        return has_sum and all(map(speaks_of_total, words)) and length <= _LONGEST_TOTAL

    def _has_formula(self, number: int, cells: Cells) -> bool:
        return any(self.canvas.sheet.formula(number, column) is Formula.TOTAL for column in cells)

    def _adds_up(self, cells: Cells) -> bool:
        """3 under 1 and 2 only goes on counting."""
        if self.count < 2 or min(cells) <= self.table.left or self.table.is_template:
            return False
        return all(
            _is_count(text)
            and int(text) == self._sums[column]
            and self._last.get(column) != str(int(text) - 1)
            for column, text in cells.items()
        )

    def is_tally(self, number: int, cells: Cells, is_apart: bool) -> bool:
        words = {column: text for column, text in cells.items() if not _is_count(text)}
        if not self.count or min(cells) not in words:
            return False
        is_half_counts = len(words) <= HALF * len(cells)
        if self._has_formula(number, cells):
            is_narrow = len(cells) < self.usual_width() and len(words) <= len(cells) - len(words) + 1
            return is_narrow or (is_apart and is_half_counts)
        return is_half_counts and self._is_typed_tally(words, cells, is_apart)

    def _is_typed_tally(self, words: Cells, cells: Cells, is_apart: bool) -> bool:
        last = self.table.rows[-1]
        is_under_heading = last.role is Role.BAND and last.apart
        if not (is_apart or is_under_heading):
            return all(self._is_stray_option(column, text) for column, text in words.items())
        if len(words) == 1 and len(cells) >= self.usual_width():
            return False
        return last.role is Role.TALLY or all(map(self._is_counted, words.values()))

    def _is_stray_option(self, column: int, text: str) -> bool:
        sense_of = self.canvas.sense_of
        is_option = len(text) >= _STEM and Sense.OPTION in sense_of(text)
        return is_option and not any(Sense.OPTION in sense_of(cells.get(column, "")) for cells in self.sample)

    def _is_counted(self, text: str) -> bool:
        """Whether the words name what the records hold, or what lists are of."""
        if any(map(str.isdigit, text)):
            return False
        stems = {fold(value)[:_STEM] for cells in self.sample for value in cells.values()}
        return bool(self.canvas.sense_of(text)) or speaks_of_total(text) or fold(text)[:_STEM] in stems


def _is_figure(text: str) -> bool:
    """Also a formula whose result was not saved."""
    return text.lstrip()[0].isdigit() or isinstance(text, Faulty)


def _is_count(text: str) -> bool:
    return text.isdecimal() and len(text) <= _LONGEST_COUNT
