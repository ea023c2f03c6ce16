"""Times that people write without their date, because the sheet, the band or the row above gives it."""

from collections.abc import Iterable
from datetime import date, timedelta
from itertools import chain

from sci_forms.model.schema import PERIODS, Schema, child, parent
from sci_forms.model.values import Moment
from sci_forms.reading.books.grid import Faulty
from sci_forms.reading.sheets.fates import Fate, Ledger
from sci_forms.reading.sheets.name.lexicon import START, STARTED
from sci_forms.reading.sheets.name.named import DAY, Line, Page, Value
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.shapes import day_without_year, moment_in
from sci_forms.reading.sheets.thresholds import GUESSED, NEXT_DAY, SAMPLE

_SLASHED = pattern(r"(\d{1,2})/(\d{1,2})(?=/\d{4})")
_SUMMED_UP = "briefing.prepared_at"
_MONTHS = 12
_ONE_DAY = timedelta(days=1)
_NO_YEAR = 1904  # a leap year that stands in for one that the workbook does not tell


def _moment(value: Value, year: int = _NO_YEAR) -> Moment:
    text = str(value.text).strip()
    moment = moment_in(text)
    if moment.day is None and (start := day_without_year(text)):
        return moment_in(f"{start}{'/' if '/' in start else ' de '}{year}{text[len(start) :]}")
    return moment


def year_of(pages: Iterable[Page], schema: Schema) -> int:
    """The one that all the workbook's dates are in, for a tab or a band that says only "14 de mayo"."""
    values: list[Value] = []
    for page in pages:
        values += [*page.labelled, *chain(*page.lines[:SAMPLE]), *filter(None, [page.day])]
    days = (moment_in(str(v.text)).day for v in values if v.path == DAY or schema.kind_at(v.path) == "moment")
    years = {day.year for day in days if day}
    return years.pop() if len(years) == 1 else _NO_YEAR


class Calendar:
    """Goes down one sheet. It takes the days out of the lines, and writes them into the times."""

    def __init__(self, schema: Schema, ledger: Ledger, year: int) -> None:
        self.schema, self.ledger, self.year = schema, ledger, year
        self._page_day: Value | None = None  # a date for the whole page, which a note names once it is used
        self._day: date | None = None
        self._last: int | None = None  # the first time in the row above
        self._has_passed_midnight = False
        self._days_of: dict[str, date] = {}  # the last date typed in each column
        self._lender: Value | None = None  # a moment of the page, for times that nothing else dates

    def complete(self, pages: list[Page]) -> None:
        values = (value for page in pages for line in page.lines for value in line)
        _put_day_first([value for value in values if value.fate.reason in ("stamp", "day")], self.ledger)
        for page in pages:
            if page.day:
                self._turn_to(page.day)
                self._page_day = page.day
                self.ledger.mark(page.day.cell, Fate("title"))
            self._complete_labelled(page)
            self._lender = self._lender_on(page)
            for line in page.lines:
                self._complete_line(line)

    def _lender_on(self, page: Page) -> Value | None:
        """The incident's start, or else when its summary was prepared.

        A period's times need none, since they lie in their period.
        """
        if page.value_at(START):
            return None
        given = filter(None, map(page.value_at, (STARTED, _SUMMED_UP)))
        return next((value for value in given if _moment(value).day), self._lender)

    def _turn_to(self, value: Value) -> None:
        self._days_of = {}
        self._day = _moment(value, self.year).day
        self._page_day, self._last, self._has_passed_midnight = None, None, False

    def _moments(self, values: list[Value]) -> list[Value]:
        typed = (
            value for value in values if isinstance(value.text, str) and not isinstance(value.text, Faulty)
        )
        return [value for value in typed if self.schema.kind_at(value.path) == "moment"]

    def _complete_labelled(self, page: Page) -> None:
        moments = self._moments(page.labelled)
        for value in sorted(moments, key=lambda each: bool(self.schema[each.path].after)):  # starts first
            self._complete(value, moments, self._day)
        start = page.value_at(START)
        if start and _moment(start).day == self._day:
            self._last = _moment(start).seconds

    def _complete_line(self, line: Line) -> None:
        sent = None
        for value in [value for value in line if value.path == DAY]:
            line.remove(value)
            self._turn_to(value)
            sent = _moment(value).seconds if value.fate.evidence else None
            self.ledger.mark(value.cell, value.fate if self._day else Fate("unknown-text"))
        moments = self._moments(line)
        lenders = {parent(value.path): value for value in reversed(moments) if _moment(value).day}
        for value in moments:
            _, typed_day, seconds = _moment(value, self.year)
            day = self._days_of.get(value.path, self._day)
            if typed_day:
                self._days_of[value.path] = typed_day
                if value is moments[0]:
                    self._last, self._has_passed_midnight = seconds, False
            elif day and seconds is not None:
                day += self._days_later(value, seconds, sent, is_first=value is moments[0])
                self._complete(value, moments, day)
            elif not self._complete(value, moments, None) and seconds is not None:
                self._borrow(value, seconds, lenders.get(parent(value.path), self._lender))

    def _borrow(self, value: Value, seconds: int, lender: Value | None) -> None:
        """The day that puts the time nearest to the lender's, as 00:10 is to 23:50."""
        if lender is None:
            return
        _, day, lent = _moment(lender, self.year)
        if day and lent is not None and abs(seconds - lent) > NEXT_DAY:
            if seconds < lent and lender.path != _SUMMED_UP:  # a summary tells what came before it
                day += _ONE_DAY
            elif seconds > lent and lender.path != STARTED:  # nothing comes before the start
                day -= _ONE_DAY
        self._complete(value, [], day)
        self.ledger.mark(value.cell, Fate("day-guessed", value.path, GUESSED, str(lender.text)))

    def _days_later(self, value: Value, seconds: int, sent: int | None, is_first: bool) -> timedelta:
        """00:10 under 23:50 is on the next day.

        An answer of 23:50 that was sent at 00:10 is on the day before.
        """
        if sent and seconds > sent + NEXT_DAY:
            self._doubt(value)
            return -_ONE_DAY
        if is_first:
            if self._last is not None and abs(seconds - self._last) > NEXT_DAY:
                self._has_passed_midnight = seconds < self._last
            self._last = seconds
        if self._has_passed_midnight:
            self._doubt(value)
        return _ONE_DAY * self._has_passed_midnight

    def _complete(self, value: Value, beside: list[Value], day: date | None) -> bool:
        """Whether it wrote a date into the value."""
        _, typed_day, seconds = _moment(value)
        if typed_day is not None or seconds is None:
            return False
        field = self.schema[value.path]
        earlier = next(
            (_moment(each) for each in beside if each.path == child(parent(field.path), field.after)), None
        )
        if earlier and earlier.day:
            is_next_day = earlier.seconds is not None and seconds <= earlier.seconds
            day = earlier.day + _ONE_DAY * is_next_day
            if is_next_day and parent(field.path) != PERIODS:  # a night period always ends on the next day
                self._doubt(value)
        elif day and self._page_day and value.path not in self._days_of:
            self.ledger.mark(self._page_day.cell, Fate("dated", evidence=str(self._page_day.text)))
        if day:
            year = f"/{day.year}" if day.year > _NO_YEAR + 1 else ""
            value.text = f"{day:%d/%m}{year} {str(value.text).strip()}"
        return day is not None

    def _doubt(self, value: Value) -> None:
        self.ledger.mark(value.cell, Fate("next-day", value.path, GUESSED))


def _put_day_first(stamps: list[Value], ledger: Ledger) -> None:
    """A form tool that is set to English writes 4/13/2026.

    That is turned round only where no other reading is possible.
    """
    found = [
        (value, match)
        for value in stamps
        if value.fate.evidence and (match := _SLASHED.match(str(value.text)))
    ]
    if any(int(match[2]) > _MONTHS for _, match in found) and all(
        int(match[1]) <= _MONTHS for _, match in found
    ):
        for value, match in found:
            value.text = f"{match[2]}/{match[1]}{str(value.text)[match.end() :]}"
        first = found[0][0]
        ledger.mark(first.cell, Fate("month-first", first.path, GUESSED))
