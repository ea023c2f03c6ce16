"""The kinds of value in an incident that are more than text."""

from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import NamedTuple

from sci_forms.base.findings import NOWHERE, Place

DAY = 24 * 3600


class Moment(NamedTuple):
    """A date, a time or both. With neither, `text` was not understood and prints as typed."""

    text: str
    day: date | None = None
    seconds: int | None = None  # since midnight; DAY stands for 24:00

    def instant(self, after: datetime | None = None) -> datetime | None:
        """The point in time. A bare time is the first such time at or after `after`."""
        if self.day is not None:
            return datetime.combine(self.day, time()) + timedelta(seconds=self.seconds or 0)
        if self.seconds is None or after is None:
            return None
        same_day = datetime.combine(after.date(), time()) + timedelta(seconds=self.seconds)
        return same_day if same_day >= after else same_day + timedelta(days=1)


class Term(NamedTuple):
    """A word from a closed list in `terms.yaml`. Without a `key` it is unknown and prints as typed."""

    family: str
    key: str
    text: str


@dataclass(frozen=True)
class Attachment:
    """A picture or a PDF. It has no `path` when it was pasted into a workbook."""

    name: str = field(compare=False)
    data: bytes = field(repr=False)
    path: Path | None = field(default=None, compare=False)
    place: Place = field(default=NOWHERE, compare=False)
