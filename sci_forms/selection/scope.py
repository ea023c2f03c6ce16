"""What one form is about, and how its values are worded."""

import re
from dataclasses import dataclass, field, replace
from datetime import timedelta
from typing import Any

from sci_forms.base.findings import Place, failure
from sci_forms.base.messages import say
from sci_forms.mapping.edition import Edition
from sci_forms.model import incident as model
from sci_forms.model.record import Record
from sci_forms.model.schema import PERIODS, Schema
from sci_forms.model.terms import wording
from sci_forms.model.values import DAY, Attachment, Moment, Term
from sci_forms.selection.organization import Organization


@dataclass(frozen=True)
class Style:
    """An edition's way of writing dates, times and terms."""

    edition: Edition
    language: str

    def say(self, name: str, /, **arguments: object) -> str:
        return say(f"print.{name}", self.language, **arguments)

    def text(self, value: object, part: str = "", join: str = "\n") -> str:
        """A value as it prints. `part` picks a part of a moment, such as its `date`."""
        if type(value) is str:
            return value
        if value is None:
            return ""
        if isinstance(value, Moment):
            return self._moment(value, part)
        if isinstance(value, Term):
            own = self.edition.settings.positions if value.family == "position" else {}
            return own.get(value.key) or wording(value, self.language)
        if isinstance(value, bool):
            return self.say("yes" if value else "no")
        if isinstance(value, list):
            return join.join(filter(None, (self.text(item, part) for item in value)))
        return value.name if isinstance(value, Attachment) else str(value)

    def _moment(self, moment: Moment, part: str) -> str:
        text, day, seconds = moment
        if day is None and seconds is None:
            return text if part in ("", "date", "day") else ""
        settings = self.edition.settings
        if seconds == DAY and day and settings.midnight != "24:00":
            day, seconds = day + timedelta(days=1), 0
        if part in ("day", "month", "year"):
            return f"{getattr(day, part):02}" if day else ""
        if part in ("hour", "minute"):
            return (
                "" if seconds is None else f"{seconds // 3600 if part == 'hour' else seconds // 60 % 60:02}"
            )
        printed = []
        if day and part != "time":
            fields = {
                "dd": f"{day.day:02}",
                "mm": f"{day.month:02}",
                "yyyy": str(day.year),
                "yy": f"{day:%y}",
            }
            printed.append(re.sub("dd|mm|yyyy|yy", lambda found: fields[found[0]], settings.date_format))
        if seconds is not None and part != "date":
            minutes = f"{seconds // 60 % 60:02}" + (f":{seconds % 60:02}" if seconds % 60 else "")
            printed.append(settings.time_format.replace("HH", f"{seconds // 3600:02}").replace("MM", minutes))
        return " ".join(printed)


@dataclass(frozen=True)
class Scope:
    """Where a mapping's paths start. `subject` is the record that the form is one of."""

    whole: model.Incident
    period: model.Period
    organization: Organization
    style: Style
    subject: Record | None = None
    each: str = ""  # what a mapping calls the subject
    memo: dict[str, Any] = field(default_factory=dict)  # shared by the forms of one period

    @classmethod
    def of(cls, incident: model.Incident, edition: Edition, number: int | None = None) -> "Scope":
        """The scope of one period: by default the last, or an empty one if there is none."""
        periods = [period for period in incident.periods if number in (None, period.number)]
        if number is not None and not periods:
            known = ", ".join(str(period.number) for period in incident.periods) or "-"
            raise failure("read.no-such-period", Place(incident.origin.file), number=number, known=known)
        period = periods[-1] if periods else edition.schema[PERIODS].new(Place(incident.origin.file))
        return cls(incident, period, Organization.during(incident, period), Style(edition, edition.language))

    @property
    def schema(self) -> Schema:
        return self.style.edition.schema

    def during(self, period: model.Period) -> "Scope":
        """The scope of any of the incident's periods, in this one's style."""
        if period is self.period:
            return self
        scopes: dict[int, Scope] = self.memo.setdefault("other periods", {})
        if id(period) not in scopes:
            scopes[id(period)] = Scope(
                self.whole, period, Organization.during(self.whole, period), self.style
            )
        return scopes[id(period)]

    def about(self, subject: Record, each: str) -> "Scope":
        return replace(self, subject=subject, each=each)

    def get(self, name: str) -> Any:
        """The subject, or one of the incident's own records."""
        return self.subject if name == self.each else self.whole.get(name)
