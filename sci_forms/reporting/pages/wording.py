"""Sentences, numbers and times in the edition's language and formats."""

from collections.abc import Sequence
from datetime import date, datetime, timedelta

from sci_forms.base.messages import catalogue, say
from sci_forms.model.incident import Post, Resource
from sci_forms.model.values import Moment
from sci_forms.reporting.figures.gathering import Figures
from sci_forms.selection.clock import When
from sci_forms.selection.scope import Style

NOTHING = "—"
ASSUMED = "*"
_DAYS_FROM = 72  # hours; a shorter time reads better in hours


class Wording:
    def __init__(self, style: Style, figures: Figures) -> None:
        self.style, self.language, self.schema = style, style.language, style.edition.schema
        self.has_dates = figures.clock.has_dates
        self._first_day = next((day for day, _ in figures.timeline if day), None)

    def say(self, name: str, /, **arguments: object) -> str:
        """With a `count` of 1, the message `NAME-one` if there is one."""
        is_one = arguments.get("count") == 1 and f"{name}-one" in catalogue("report")
        return say(f"report.{name}-one" if is_one else f"report.{name}", self.language, **arguments)

    def label(self, path: str) -> str:
        return self.schema[path].label.text(self.language)

    def text(self, value: object) -> str:
        return self.style.text(value)

    def number(self, value: float, decimals: int = 0) -> str:
        return f"{value:,.{decimals}f}".translate(str.maketrans(",.", self.say("number-marks")))

    def duration(self, length: timedelta) -> str:
        hours, minutes = divmod(round(length.total_seconds() / 60), 60)
        days, hours = divmod(hours, 24) if hours >= _DAYS_FROM else (0, hours)
        parts = [f"{count} {unit}" for count, unit in ((days, "d"), (hours, "h"), (minutes, "min")) if count]
        return " ".join(parts) or "0 min"

    def day(self, day: date) -> str:
        """Where nothing has a date, the days are counted."""
        if self.has_dates or self._first_day is None:
            return self.text(Moment("", day))
        return self.say("day", number=(day - self._first_day).days + 1)

    def hour(self, instant: datetime) -> str:
        return self.text(Moment("", None, instant.hour * 3600 + instant.minute * 60))

    def instant(self, instant: datetime) -> str:
        return f"{self.day(instant.date())}{' ' if self.has_dates else ', '}{self.hour(instant)}"

    def when(self, when: When) -> str:
        """As typed, unless it is a bare time whose day is beyond doubt."""
        is_completed = when.instant and when.typed and not when.typed.day and not when.is_assumed
        return self.instant(when.instant) if when.instant and is_completed else self.text(when.typed)

    def listed(self, names: Sequence[str]) -> str:
        """`A, B y C`."""
        if len(names) < 2:
            return "".join(names)
        return self.say("and", others=", ".join(names[:-1]), last=names[-1])

    def resource(self, row: Resource) -> str:
        return " ".join((row.id or row.kind or row.plate or self.say("unnamed-resource")).split())

    def people(self, posts: Sequence[Post]) -> str:
        return self.listed([f"{post.name} ({post.agency})" if post.agency else post.name for post in posts])
