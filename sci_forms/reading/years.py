"""Dates typed without their year, such as `12/10 4:00`, take it from the rest of the incident."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date

from sci_forms.base.findings import Findings
from sci_forms.model.incident import Incident
from sci_forms.model.record import Record, attributes, typed_values
from sci_forms.model.values import Moment
from sci_forms.reading.moments import ImpossibleMoment, parse_moment

# A day with its month. With a dot, "12.10" would be a time.
_DAY_AND_MONTH = re.compile(
    r"(?<![\d:/-])\d{1,2}(?:(?P<mark>[/-])\d{1,2}(?![\d/:-])|(?: de |[ /-])[^\W\d]{3,10}\.?)", re.IGNORECASE
)
_LEAP_YEAR = 2024


def _in_year(text: str, year: int) -> Moment | None:
    for found in _DAY_AND_MONTH.finditer(text):
        with suppress(ImpossibleMoment):
            moment = parse_moment(f"{text[: found.end()]}{found['mark'] or ' '}{year}{text[found.end() :]}")
            if moment.day and moment.day.year == year:
                return moment._replace(text=text)
    return None


def lacks_only_its_year(text: str) -> bool:
    return _in_year(text, _LEAP_YEAR) is not None


def complete_years(incident: Incident, findings: Findings) -> None:
    """Each gets the year that puts it nearest to the incident's start, so that New Year is no trouble."""
    undated = list(_undated(incident))
    if not undated:
        return
    days = (value.day for _, value, _ in typed_values(incident) if isinstance(value, Moment) and value.day)
    started = incident.incident.started
    anchor = (started and started.day) or min(days, default=None)
    for record, name, text in undated:
        if moment := anchor and _nearest(text, anchor):
            record.put(name, moment)
            findings.add("value.year-assumed", record.place_of(name), text=text, day=f"{moment.day:%d/%m/%Y}")
        else:
            findings.add("value.not-a-date", record.place_of(name), text=text)


def _nearest(text: str, anchor: date) -> Moment | None:
    moments = filter(None, (_in_year(text, anchor.year + offset) for offset in (0, 1, -1)))
    return min(moments, key=lambda moment: abs((moment.day or anchor) - anchor), default=None)


def _undated(record: Record) -> Iterator[tuple[Record, str, str]]:
    for name in (*attributes(type(record)), *record.more):
        held = record.get(name)
        if isinstance(held, Moment):
            if held.day is None and held.seconds is None and lacks_only_its_year(held.text):
                yield record, name, held.text
        elif isinstance(held, Record):
            yield from _undated(held)
        elif isinstance(held, list):
            for item in held:
                yield from _undated(item)
