"""Gives each typed time its place in the incident, or the reason why it has none."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime, time, timedelta
from enum import StrEnum
from typing import NamedTuple, TypeGuard

from sci_forms.model.incident import Incident
from sci_forms.model.values import Moment

DAY, SECOND = timedelta(days=1), timedelta(seconds=1)
# People round the start, so a call logged at 05:50 belongs to an incident that started at 06:00.
_BEFORE_START = timedelta(hours=1)
# Where no start is typed, the initial period came before the first dated record. By doctrine it lasts this.
_INITIAL_PERIOD = timedelta(hours=4)
# A 06:10 that is written after a 06:30 is out of order, and not of the next day.
_DISORDER = timedelta(hours=3)
# A date this far from all the others has the wrong month or year.
_STRAY = timedelta(days=21)
# Stands for the first day where nothing has a date. No typed date can be so early.
_UNDATED = date(1900, 1, 2)


class Gap(StrEnum):
    """Why a time, or a number, cannot enter a figure."""

    MISSING = "missing"
    UNREADABLE = "unreadable"
    NO_HOUR = "no-hour"
    NO_DAY = "no-day"
    STRAY = "stray"
    BACKWARDS = "backwards"


class When(NamedTuple):
    """A typed moment with either its `instant` or its `gap`."""

    typed: Moment | None = None
    instant: datetime | None = None
    gap: Gap | None = Gap.MISSING
    is_assumed: bool = False  # it has no date, and the day is the likely one, not the only possible one

    def at(self, instant: datetime, is_assumed: bool = False) -> "When":
        return When(self.typed, instant, None, is_assumed)

    def lacking(self, gap: Gap) -> "When":
        return When(self.typed, None, gap)

    def first_from(self, bound: datetime) -> datetime:
        """For a bare time: its first occurrence at or after `bound`."""
        instant = self.typed.instant(bound) if self.typed else None
        assert instant
        return instant

    @property
    def is_bare(self) -> bool:
        return self.gap is Gap.NO_DAY


class Span(NamedTuple):
    start: When
    end: When


class Clock:
    """The incident's start, closure and periods, and the stretch in which its other times must lie."""

    def __init__(self, incident: Incident, closed_at: Moment | None) -> None:
        started = incident.incident.started
        recorded = list(filter(None, (started, *_recorded(incident))))
        dated = [moment for moment in (*recorded, closed_at) if _has_day(moment)]
        self.has_dates = bool(dated)
        self._plausible = _plausible_days(dated, started, closed_at)
        anchors = [moment for moment in dated if self.read(moment).gap is not Gap.STRAY]
        anchors = anchors or [_on_first_day(recorded)]

        self.start = self._place_start(self.read(started), anchors)
        if self.start.instant:
            anchors.append(_as_moment(self.start.instant))
        is_start_known = bool(self.start.instant) or _has_day(started)
        lead = _BEFORE_START if is_start_known else _INITIAL_PERIOD
        self._earliest = min(_low(moment, lead) for moment in anchors)
        self._first = min(map(_low, anchors))
        self._opens = self._first if is_start_known else self._earliest
        self.periods = list(self._place_periods(incident))
        self.closure = self._place_closure(self.read(closed_at), incident)
        limits = (when.instant for when in (self.closure, *(end for span in self.periods for end in span)))
        self._closes = max([*map(_high, anchors), *filter(None, limits)])
        self._is_ended = bool(self.closure.instant) or any(span.end.instant for span in self.periods)
        self.has_long_silence = len(_clusters(anchors)) > 1

    def read(self, moment: Moment | None) -> When:
        """What the moment says by itself."""
        when = When(moment)
        if moment is None:
            return when
        if moment.day is None:
            return when.lacking(Gap.UNREADABLE if moment.seconds is None else Gap.NO_DAY)
        if moment.day not in self._plausible:
            return when.lacking(Gap.STRAY)
        return when.lacking(Gap.NO_HOUR) if moment.seconds is None else when.at(_low(moment))

    def within(self, when: When, after: datetime | None = None, before: datetime | None = None) -> When:
        """A bare time that occurs just once between the two, which by default are the incident's limits."""
        if not when.is_bare:
            return when
        first = when.first_from(after + SECOND if after else self._opens)
        closes = before or self._closes
        if first + DAY <= closes:
            return when
        if first <= closes:
            return when.at(first)
        # It lies outside what is recorded: just before that, or else after it.
        nearest = when.first_from(after - _DISORDER if after else self._earliest)
        if self.closure.instant and nearest > max(self._closes, self.closure.instant + _INITIAL_PERIOD):
            return when.lacking(Gap.STRAY)
        return when.at(nearest, is_assumed=True)

    def following(self, when: When, earlier: datetime) -> When:
        """A bare time that comes within a day of an earlier one, as an arrival does after its request."""
        return self._likely(when, when.first_from(earlier - _DISORDER)) if when.is_bare else when

    def preceding(self, when: When, later: datetime) -> When:
        return self._likely(when, when.first_from(later + _DISORDER - DAY + SECOND)) if when.is_bare else when

    def in_order(self, moments: Sequence[Moment | None], period: Span | None = None) -> list[When]:
        """The times of one log: the incident's own, or that of a period."""
        start, end = (period.start.instant, period.end.instant) if period else (None, None)
        if start and end and start < end <= start + DAY:
            return self._within_period(moments, start, end)
        earliest = self._earliest if period is None else _opening(period.start)
        placed: list[When] = []
        previous = None
        for when in map(self.read, moments):
            if when.is_bare and previous:
                when = self._likely(when, self._next_in_log(when, previous, earliest or self._earliest))
            elif when.is_bare:
                when = self._likely(when, when.first_from(earliest)) if earliest else self.within(when)
            previous = when.instant or previous
            placed.append(when)
        return placed

    def _next_in_log(self, when: When, previous: datetime, earliest: datetime) -> datetime:
        instant = when.first_from(max(earliest, previous - _DISORDER))
        # One that would leap past the incident's end, though it fits on the day before, was written late.
        leaps = previous <= self._closes < instant - _DISORDER
        return instant - DAY if leaps and self._is_ended and instant - DAY >= earliest else instant

    def _within_period(self, moments: Sequence[Moment | None], start: datetime, end: datetime) -> list[When]:
        """As on the log's own form, the 24 hours of bare times begin midway through those outside."""
        opens = start - (DAY - (end - start)) / 2
        placed: list[When] = []
        previous = opens
        for when in map(self.read, moments):
            if when.is_bare:
                instant = when.first_from(opens)
                is_the_end = instant + DAY == end and previous > instant + _DISORDER  # 08:00 to 08:00
                when = when.at(end if is_the_end else instant)
            previous = when.instant or previous
            placed.append(when)
        return placed

    def _likely(self, when: When, instant: datetime) -> When:
        is_the_only = instant - DAY < self._opens <= instant <= self._closes < instant + DAY
        return when.at(instant, is_assumed=not is_the_only)

    def _place_start(self, start: When, anchors: list[Moment]) -> When:
        if not start.is_bare:
            return start
        first_record = min(_high(moment, _BEFORE_START) for moment in anchors)
        return start.at(start.first_from(first_record - DAY + SECOND), is_assumed=self.has_dates)

    def _place_periods(self, incident: Incident) -> Iterator[Span]:
        """A period's bare start follows the period before it, and its bare end follows its start."""
        bound = self._earliest
        for period in incident.periods:
            start, end = self.read(period.start), self.read(period.end)
            if start.is_bare:
                last_day = end.instant - DAY if end.instant else None
                start = start.at(start.first_from(last_day or bound), is_assumed=not last_day)
            begins = start.instant or (_low(period.start) if _has_day(period.start) else None)
            if end.is_bare and begins:
                end = end.at(end.first_from(begins + SECOND), start.is_assumed)
            if begins:
                bound = max(begins + SECOND, end.instant - _DISORDER if end.instant else begins)
            yield Span(start, end)

    def _place_closure(self, closure: When, incident: Incident) -> When:
        if closure.is_bare:
            starts = (span.start.instant for span in self.periods)
            begun = max([self._first, *filter(None, starts)]) + SECOND
            events = filter(None, (self.read(moment).instant for moment in _events(incident)))
            bound = max([begun, *(instant - _DISORDER for instant in events)])
            return closure.at(closure.first_from(bound), is_assumed=True)
        if closure.instant and self.start.instant and closure.instant <= self.start.instant:
            return closure.lacking(Gap.BACKWARDS)
        return closure


def _recorded(incident: Incident) -> Iterator[Moment | None]:
    """Each kind of time in the order in which an incident's first ones are usually written."""
    yield from (action.at for action in incident.briefing.actions)
    yield incident.briefing.prepared_at
    yield from (moment for period in incident.periods for moment in (period.start, period.end))
    yield from _events(incident)


def _events(incident: Incident) -> Iterator[Moment | None]:
    for resource in incident.resources:
        yield from (resource.requested_at, resource.arrived_at, resource.released_at)
    yield from (action.at for action in incident.briefing.actions)
    for period in incident.periods:
        yield from (entry.at for log in period.activity_logs for entry in log.entries)


def _opening(start: When) -> datetime | None:
    """The earliest that an entry of a period can be."""
    if start.instant:
        return start.instant - _BEFORE_START
    return _low(start.typed) if _has_day(start.typed) and start.gap is Gap.NO_HOUR else None


def _has_day(moment: Moment | None) -> TypeGuard[Moment]:
    return moment is not None and moment.day is not None


def _on_first_day(moments: Sequence[Moment]) -> Moment:
    seconds = next((moment.seconds for moment in moments if moment.seconds is not None), None)
    return Moment("", _UNDATED, seconds)


def _as_moment(instant: datetime) -> Moment:
    return Moment("", instant.date(), (instant - datetime.combine(instant, time())).seconds)


def _low(dated: Moment, slack: timedelta = timedelta()) -> datetime:
    """The earliest that a dated moment can mean. A whole day needs no slack."""
    instant = dated.instant()
    assert instant
    return instant if dated.seconds is None else instant - slack


def _high(dated: Moment, slack: timedelta = timedelta()) -> datetime:
    return _low(dated) + (DAY - SECOND if dated.seconds is None else slack)


def _clusters(dated: Sequence[Moment]) -> list[list[date]]:
    """The days in order, parted wherever nothing is recorded for weeks."""
    clusters: list[list[date]] = []
    for day in sorted(moment.day for moment in dated if moment.day):
        if not clusters or day - clusters[-1][-1] > _STRAY:
            clusters.append([])
        clusters[-1].append(day)
    return clusters


def _plausible_days(dated: Sequence[Moment], started: Moment | None, closed: Moment | None) -> set[date]:
    """Those among which most records lie, and all from there to the typed start and closure."""
    clusters = _clusters(dated)
    limits = {moment.day for moment in (started, closed) if moment}
    main = max(clusters, key=len, default=None)
    kept = [day for cluster in clusters if cluster is main or limits & set(cluster) for day in cluster]
    first, last = min(kept, default=date.max), max(kept, default=date.min)
    return {day for cluster in clusters for day in cluster if first <= day <= last}
