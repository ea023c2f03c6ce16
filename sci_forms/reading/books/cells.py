"""Gathers a sheet's cells into rows. Every reader passes its cells through here, so all read alike."""

from collections import deque
from typing import TypeVar

from sci_forms.reading.books.grid import DRAWN_COLUMNS, DRAWN_ROWS, PLAIN, Book, Formula, Look, Row
from sci_forms.reading.books.styles import Rich, Style, live_and_struck

T = TypeVar("T")

_RECENT_ROWS = 4  # a table's rows look alike, or alternate


class Cells:
    """Call `start_row` before each row's cells, and `finish` after the last."""

    def __init__(self, book: Book) -> None:
        self.book, self.sheet = book, book.sheets[-1]
        self.shows_zeros = True  # a sheet can be set to leave them blank
        self.row, self.hidden = 0, False
        self._texts: dict[int, str] = {}
        self._struck: dict[int, str] = {}
        self._looks: dict[int, Look] = {}
        self._formulas: dict[int, Formula] = {}
        self._recent_looks: deque[dict[int, Look]] = deque(maxlen=_RECENT_ROWS)
        self._recent_formulas: deque[dict[int, Formula]] = deque(maxlen=_RECENT_ROWS)

    def start_row(self, number: int, hidden: bool) -> None:
        self.finish()
        self.row, self.hidden = number, hidden

    def add_number(self, column: int, number: float, style: Style, formula: Formula | None = None) -> None:
        text = style.show_number(number)
        if not (number or self.shows_zeros) and is_plain_zero(text):
            is_typed_midnight = ":" in text and formula is None
            text = text if is_typed_midnight else ""
        self.add_shown(column, text, style, formula)

    def add_text(self, column: int, text: str, style: Style, formula: Formula | None = None) -> None:
        if style.show_text:
            text = self._without_struck(column, text, style)
            text, style = style.show_text(text) if text.strip() else "", style._replace(struck=False)
        self.add_shown(column, text, style, formula)

    def add_shown(self, column: int, text: str, style: Style, formula: Formula | None = None) -> None:
        """Adds a text that needs no format, or an empty cell."""
        if style.struck or type(text) is Rich:
            text = self._without_struck(column, text, style)
        has_look = style.look is not PLAIN
        if text and not text.isspace():
            self._texts[column] = text
        elif column not in self._struck:
            if self.row > DRAWN_ROWS or column > DRAWN_COLUMNS:
                return
            has_look = has_look and style.is_drawn
        if has_look:
            self._looks[column] = style.look
        if formula:
            self._formulas[column] = formula

    def set_formula(self, column: int, formula: Formula) -> None:
        """Corrects what a cell of this row was added with."""
        if column in self._formulas:
            self._formulas[column] = formula

    def _without_struck(self, column: int, text: str, style: Style) -> str:
        live, struck = live_and_struck(text, style.struck)
        if struck:
            self._struck[column] = struck
        return live

    def finish(self, repeats: int = 1) -> None:
        """Hands over the row that is being gathered, `repeats` times."""
        has_text = bool(self._texts or self._struck)
        if not (has_text or self._looks or self._formulas):
            return
        looks = _shared(self._looks, self._recent_looks)
        formulas = _shared(self._formulas, self._recent_formulas)
        end = self.row + repeats if has_text else min(self.row + repeats, DRAWN_ROWS + 1)
        for number in range(self.row, end):
            if has_text:
                self.book.add_row(Row(number, dict(self._texts), self.hidden, dict(self._struck)))
            self.book.describe_row(number, looks, formulas)
        self._texts, self._struck, self._looks, self._formulas = {}, {}, {}, {}


def is_plain_zero(shown: str) -> bool:
    """Whether a zero is shown in digits, and not as a word or dash that its format has for it."""
    return "0" in shown


def _shared(cells: dict[int, T], recent: deque[dict[int, T]]) -> dict[int, T]:
    """An equal dict of an earlier row if there is one, so that a long table costs little."""
    if cells in recent:
        return recent[recent.index(cells)]
    recent.appendleft(cells)
    return cells
