"""Which rows of a named table are bands, and what they say about the rows under them."""

from collections.abc import Iterator
from typing import NamedTuple

from sci_forms.model.schema import Field
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.captions import caption_of, is_period, is_unit
from sci_forms.reading.sheets.name.columns import Columns
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.evidence import Fit, fit_of, looks_like
from sci_forms.reading.sheets.name.mixed import MixedLists
from sci_forms.reading.sheets.name.named import DAY, Line, Value, guessed
from sci_forms.reading.sheets.name.panels import Column
from sci_forms.reading.sheets.name.roster import Roster
from sci_forms.reading.sheets.name.tables import lists_named
from sci_forms.reading.sheets.see.layout import Cell, Role, Row
from sci_forms.reading.sheets.see.wording import is_furniture, is_nothing
from sci_forms.vocabulary.spelling import without_number

_BANDED = ("agency", "unit", "radio", "net")  # what a band may say of the rows under it


class Band(NamedTuple):
    """A row that speaks of the form, and not of this table alone: `Periodo 2`, `División Norte`."""

    row: Row


class BandReader:
    """Reads a table's bands from the top down, and keeps what the last one says."""

    def __init__(
        self,
        columns: Columns,
        context: Context,
        mixed: MixedLists | None,
        roster: Roster,
        usual_width: int,
        wants_unit: bool,
    ) -> None:
        self.columns, self.kind, self.panel = columns, columns.kind, columns.panel
        self.context, self.mixed, self.roster = context, mixed, roster
        self.usual_width, self.wants_unit = usual_width, wants_unit
        self.heading = self.panel.title  # over a list of positions
        self.defaults: list[Value] = []  # what the last band says of each row under it
        self.is_under_other_list = False  # such rows are left to be reported
        self._is_banded = False

    def read_title(self, has_twin: bool) -> None:
        """The table's title may speak of the first rows, as a band would."""
        if self.panel.title and not self.mixed:
            is_own = has_twin or bool(self.panel.needs) or self._has_bands()
            self._set_default(self.panel.title, is_own)

    def _has_bands(self) -> bool:
        """Then a title just over the head may be the first of them."""
        is_close = self.panel.title is not None and self.panel.title.row == self.panel.table.top - 1
        rows = self.panel.table.rows
        return (
            is_close and bool(rows) and rows[0].role is Role.RECORD and any(r.role is Role.BAND for r in rows)
        )

    def is_band(self, row: Row, following: list[Row], is_first: bool) -> bool:
        """Whether a row of one cell is a band, and not a record with little in it."""
        ((number, text),) = row.cells.items()
        column = self.columns.columns.get(number)
        if column is None or not following or is_nothing(text) or not self._may_hold_band(column):
            return False
        is_over_record = following[0].role is Role.RECORD
        if (
            is_period(text)
            or self._day_in(text)
            or (self.mixed and is_over_record and self.mixed.is_title(text))
        ):
            return True
        if self.kind.record is self.context.lexicon.roster:
            return bool(self.roster.heading_in(text)) and (text.isupper() or len(text.split()) > 1)
        is_expected = is_first or self._is_banded
        return is_over_record and self._is_unlike_records(column, text, is_expected)

    def _field_of(self, column: Column) -> Field | None:
        return self.columns.reader.field_at(column.option.path) if column.option else None

    def _may_hold_band(self, column: Column) -> bool:
        """A band is at the left edge. Under a unit's own head, a lone cell is only that unit."""
        first_named = min(number for number, each in self.columns.columns.items() if each.option)
        field = self._field_of(column)
        is_key = field is not None and self.context.lexicon.is_key(field.path)
        return column.head.column <= first_named and not is_key

    def _is_unlike_records(self, column: Column, text: str, is_expected: bool) -> bool:
        """`is_expected` says that the row is where a band would be, so that it needs no capitals."""
        field = self._field_of(column)
        if field and field.name == self.kind.record.shorthand:
            return False
        if is_expected and self.wants_unit and is_unit(text):
            return True
        return self.usual_width > 2 and (is_expected or text.isupper()) and not self._fits(column, text)

    def _fits(self, column: Column, text: str) -> bool:
        """Whether the text is like the column's other values, as a code is among codes."""
        field = self._field_of(column)
        if field is None:
            return column.reason == "counter" and text.strip(" .").isdecimal()
        return fit_of(field, [text], self.context.lexicon.vocabulary) is Fit.FOR and not text.isalpha()

    def _day_in(self, text: str) -> str:
        caption = caption_of(text, self.context.lexicon) if any(map(str.isdigit, text)) else None
        return caption.day if caption and not caption.rest and not any(caption.period) else ""

    def read(self, row: Row) -> Iterator[Line | Band]:
        self._is_banded, self.defaults = True, []
        cell = Cell(row.number, *next(iter(row.cells.items())))
        self.is_under_other_list = self._names_other_list(cell.text)
        if len(row.cells) > 1 or is_period(cell.text):
            yield Band(row)
        elif is_furniture(cell.text) or self.context.lexicon.vocabulary.is_ignored(cell.text):
            self.context.set_aside(cell, "furniture" if is_furniture(cell.text) else "ignored")
        elif day := self._day_in(cell.text):
            yield [Value(DAY, day, cell, Fate("day"))]
        elif self.mixed and self.mixed.is_title(cell.text):
            self.mixed.turn_to(cell)
        elif self.kind.record is self.context.lexicon.roster:
            self.heading = cell
            if self.roster.heading_in(cell.text):
                self.context.set_aside(cell, "heading", self.kind.path)
        elif (self.wants_unit and is_unit(cell.text)) or not self._set_default(cell):
            yield Band(row)

    def _names_other_list(self, text: str) -> bool:
        """As "Recursos" does among objectives. Among resources, "Ambulancias" only sorts them."""
        if self.panel.table.is_template or not self.kind.record.shorthand or is_unit(text):
            return False
        lists = lists_named(text, self.context.lexicon)
        return bool(lists) and not any(each.shorthand or each.each for each in lists)

    def _set_default(self, cell: Cell, is_own: bool = True) -> bool:
        """A band such as "Cruz Roja" or "Rojos" gives its value to the rows that lack one.

        A title may be a letterhead, and so not the rows' own. Then only a term counts.
        """
        words, vocabulary = without_number(cell.text).strip(" :"), self.context.lexicon.vocabulary
        for field in self.kind.record.fields.values():
            if field.kind == "term":
                fits = field.terms != "position" and bool(vocabulary.term(field.terms, words).key)
            else:
                looks = (*_BANDED, "resource") if self.panel.needs else _BANDED
                fits = is_own and field.looks in looks and looks_like(field.looks, words)
            if fits:
                self.defaults = [guessed(self.kind.column_of(field), cell, words)]
                return True
        return False
