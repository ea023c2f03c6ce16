"""Resources, people and person-hours by agency; resources on scene; time from request to arrival."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.model.incident import Resource
from sci_forms.selection.clock import Gap
from sci_forms.selection.visits import Participant, Visit, head_count

HOUR = timedelta(hours=1)


class Omission(NamedTuple):
    """Why a resource is not in a figure."""

    row: Resource
    field: str  # the one to correct
    gap: Gap


class Stay(NamedTuple):
    start: datetime
    end: datetime | None  # none if it was not released, and nothing says when the incident ended


class Wait(NamedTuple):
    row: Resource
    length: timedelta


class Step(NamedTuple):
    """From `at` until the next step, so many resources are on scene."""

    at: datetime
    resources: int


@dataclass
class Totals:
    """Of one agency, or of all. A sum is of those resources that its `..._of` counts."""

    agency: str = ""
    resources: int = 0
    people: int = 0
    people_of: int = 0
    person_hours: float = 0
    person_hours_of: int = 0


@dataclass
class Effort:
    total: Totals = field(default_factory=Totals)
    agencies: list[Totals] = field(default_factory=list)
    not_in_hours: list[Omission] = field(default_factory=list)
    unreleased: int = 0  # those in the person-hours that count until the incident's end
    on_scene: list[Step] = field(default_factory=list)
    not_on_scene: list[Omission] = field(default_factory=list)
    waits: list[Wait] = field(default_factory=list)  # the longest first
    not_in_waits: list[Omission] = field(default_factory=list)

    @property
    def peak(self) -> Step:
        return max(self.on_scene, key=lambda step: step.resources)


def effort_of(participants: Sequence[Participant], until: datetime | None) -> Effort:
    """A resource that was not released counts `until` then."""
    effort = Effort()
    agencies: dict[str, Totals] = {}
    present: list[Stay] = []
    for participant in participants:
        row = participant.row
        sums = (effort.total, agencies.setdefault(fold(row.agency), Totals(row.agency)))
        people, stays = _people(participant), _stays(participant, until)
        hours = _person_hours(participant, stays)
        for totals in sums:
            _add(totals, people, hours)
        if isinstance(hours, Omission):
            effort.not_in_hours.append(hours)
        else:
            effort.unreleased += participant.visits[-1].is_open
        if isinstance(stays, Omission):
            effort.not_on_scene.append(stays)
        else:
            present += stays
        _add_wait(effort, participant.visits[0])
    effort.agencies = sorted(agencies.values(), key=_rank)
    effort.on_scene = _steps(present)
    effort.waits.sort(key=lambda wait: -wait.length)
    return effort


def _rank(totals: Totals) -> tuple[bool, float, int]:
    """The largest effort first, and last those that name no agency."""
    return not totals.agency, -totals.person_hours, -totals.resources


def _add(totals: Totals, people: int | None, hours: float | Omission) -> None:
    totals.resources += 1
    if people is not None:
        totals.people += people
        totals.people_of += 1
    if not isinstance(hours, Omission):
        totals.person_hours += hours
        totals.person_hours_of += 1


def _people(participant: Participant) -> int | None:
    """The most that it had on any visit."""
    counts = (head_count(visit.row.people) for visit in participant.visits)
    return max((count for count in counts if count is not None), default=None)


def _stays(participant: Participant, until: datetime | None) -> list[Stay] | Omission:
    """One for each visit. They do not overlap, so no hour counts twice."""
    stays: list[Stay] = []
    visits = participant.visits
    for visit, later in zip(visits, [*visits[1:], None], strict=True):
        start, end = visit.arrived.instant, visit.released.instant
        if start is None:
            return Omission(visit.row, "arrived_at", visit.arrived.gap or Gap.MISSING)
        if visit.is_open:
            end = later.arrived.instant if later else until
            if end and end < start:
                return Omission(visit.row, "arrived_at", Gap.STRAY)
        elif end is None:
            return Omission(visit.row, "released_at", visit.released.gap or Gap.MISSING)
        if stays and (counted := stays[-1].end):
            start, end = max(start, counted), end and max(end, counted)
        stays.append(Stay(start, end))
    return stays


def _person_hours(participant: Participant, stays: list[Stay] | Omission) -> float | Omission:
    if isinstance(stays, Omission):
        return stays
    hours = 0.0
    for visit, stay in zip(participant.visits, stays, strict=True):
        typed = visit.row.people
        people = head_count(typed) if typed else _people(participant)
        if people is None:
            return Omission(visit.row, "people", Gap.UNREADABLE if typed else Gap.MISSING)
        if stay.end is None:
            return Omission(visit.row, "released_at", Gap.MISSING)
        hours += people * ((stay.end - stay.start) / HOUR)
    return hours


def _add_wait(effort: Effort, visit: Visit) -> None:
    if visit.wait is not None:
        effort.waits.append(Wait(visit.row, visit.wait))
    elif visit.arrived.gap and not (visit.arrived.is_bare and visit.requested.gap):
        effort.not_in_waits.append(Omission(visit.row, "arrived_at", visit.arrived.gap))
    else:
        effort.not_in_waits.append(Omission(visit.row, "requested_at", visit.requested.gap or Gap.MISSING))


def _steps(stays: Sequence[Stay]) -> list[Step]:
    changes = Counter(stay.start for stay in stays)
    changes.subtract(stay.end for stay in stays if stay.end)
    steps, count = [], 0
    for instant, change in sorted(changes.items()):
        count += change
        if change:
            steps.append(Step(instant, count))
    return steps
