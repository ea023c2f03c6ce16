"""What belongs to a period, by the same reading of bare and missing times as the final report's."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime, time, timedelta
from typing import NamedTuple

from sci_forms.base.findings import Finding
from sci_forms.base.text import fold
from sci_forms.model.final_report import REPORT
from sci_forms.model.tally import Tally
from sci_forms.selection.clock import Clock, Gap, When
from sci_forms.selection.scope import Scope
from sci_forms.selection.tallying.counts import Doubts
from sci_forms.selection.tallying.rows import Row
from sci_forms.selection.visits import Visit, read_register

_TICK = timedelta(microseconds=1)


class _Stretch(NamedTuple):
    """The earliest and the latest that a moment can be."""

    first: datetime = datetime.min
    last: datetime = datetime.max

    def after(self, earlier: "_Stretch") -> "_Stretch":
        """An arrival that has no time was not before its request."""
        return self._replace(first=max(self.first, earlier.first)) if earlier.first <= self.last else self

    def is_before(self, other: "_Stretch") -> bool | None:
        """None if it may be or not."""
        return True if self.last < other.first else False if self.first >= other.last else None


class _Period(NamedTuple):
    clock: Clock
    start: _Stretch
    end: _Stretch
    is_first: bool
    is_last: bool

    def has_begun_by(self, moment: _Stretch) -> bool | None:
        """Without hours to tell by, all that is recorded is of the only period."""
        is_earlier = moment.is_before(self.start)
        return not is_earlier if is_earlier is not None else (self.is_first and self.is_last) or None

    def ends_after(self, moment: _Stretch) -> bool | None:
        """Without hours to tell by, all that is recorded has happened by the end of the last period."""
        if self.is_last:  # no later period would count what happens at its very end
            return moment.first <= self.end.last
        return moment.is_before(self.end)

    def doubt(self, row: Row, name: str) -> Doubts:
        if _Stretch() not in (self.start, self.end):
            return row.doubt("tally.no-time", name)
        period = row.scope.period
        return (Finding("plan.no-times", period.place_of("start"), {"period": period.number}),)


def _stretch(when: When) -> _Stretch:
    if when.instant:
        return _Stretch(when.instant, when.instant)
    if when.gap is Gap.NO_HOUR and when.typed and when.typed.day:
        return _Stretch(*(datetime.combine(when.typed.day, hour) for hour in (time.min, time.max)))
    return _Stretch()


def _period(scope: Scope) -> _Period:
    if "timing" not in scope.memo:
        clock = Clock(scope.whole, scope.whole.get(REPORT).get("closed_at"))
        periods = scope.whole.periods
        index = next((i for i, period in enumerate(periods) if period is scope.period), 0)
        start, end = map(_stretch, clock.periods[index]) if periods else (_Stretch(), _Stretch())
        scope.memo["timing"] = _Period(clock, start, end, index == 0, index >= len(periods) - 1)
    found: _Period = scope.memo["timing"]
    return found


def in_time(rows: Iterable[Row], tally: Tally) -> Iterator[Row]:
    """Those whose moment is `during` the period, or at any time `until` it ends."""
    name = tally.during or tally.until
    for row in rows:
        period = _period(row.scope)
        moment = _stretch(period.clock.within(period.clock.read(row.get(name))))
        answers = [period.ends_after(moment), period.has_begun_by(moment) if tally.during else True]
        if False not in answers:
            yield row if all(answers) else replace(row, doubts=row.doubts + period.doubt(row, name))


def resources_present(scope: Scope) -> list[Row]:
    """Each resource that was at the incident at some time in the period, once."""
    if "present" not in scope.memo:
        scope.memo["present"] = _present(scope)
    rows: list[Row] = scope.memo["present"]
    return rows


def _present(scope: Scope) -> list[Row]:
    period = _period(scope)
    # Whatever its times lack, a resource on one of the period's 204s was there.
    assigned = {fold(crew.id) for unit in scope.period.assignments for crew in unit.resources} - {""}
    rows = []
    for participant in read_register(scope.whole.resources, period.clock).participants:
        stays = (_stay(visit, period, fold(visit.row.id) in assigned, scope) for visit in participant.visits)
        # Its latest sure visit says how many people it has.
        possible = [stay for stay in stays if stay][::-1]
        rows += sorted(possible, key=lambda stay: bool(stay.doubts))[:1]
    return rows


def _stay(visit: Visit, period: _Period, is_assigned: bool, scope: Scope) -> Row | None:
    arrived = _stretch(visit.arrived).after(_stretch(visit.requested))
    released = _stretch(visit.released).after(arrived)
    # One that leaves as the period starts was never in it.
    last_seen = _Stretch(max(released.first, datetime.min + _TICK) - _TICK, released.last - _TICK)
    answers = {
        "arrived_at": period.ends_after(arrived),
        "released_at": visit.is_open or period.has_begun_by(last_seen),
    }
    if False in answers.values():
        return None
    row = Row(scope, (visit.row,))
    unknown = next((name for name, answer in answers.items() if answer is None), "")
    return replace(row, doubts=period.doubt(row, unknown)) if unknown and not is_assigned else row
