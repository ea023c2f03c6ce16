"""One timeline of the briefing's actions, every log, arrivals, releases and transfers of command."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time
from enum import IntEnum, auto
from itertools import pairwise
from typing import NamedTuple

from sci_forms.base.findings import Place
from sci_forms.model.final_report import REPORT
from sci_forms.model.incident import ActivityLog, Entry, Incident, Post, Resource
from sci_forms.reporting.figures.command import Command
from sci_forms.selection.clock import Clock, Span, When
from sci_forms.selection.visits import Participant


class Kind(IntEnum):
    """In the order in which events of the same minute are listed."""

    START = auto()
    PERIOD = auto()
    TRANSFER = auto()
    ACTION = auto()
    ARRIVAL = auto()
    LOG = auto()
    RELEASE = auto()
    CLOSURE = auto()


@dataclass
class Event:
    kind: Kind
    when: When
    position: datetime | None  # where it stands in the timeline, which an event without a time may have too
    place: Place  # where its time is typed
    text: str = ""
    log: ActivityLog | None = None
    period: int | None = None
    resources: list[Resource] = field(default_factory=list)
    outgoing: list[Post] = field(default_factory=list)
    incoming: list[Post] = field(default_factory=list)


class Day(NamedTuple):
    day: date | None  # none for the events that cannot be placed, which come last
    events: list[Event]


def timeline_of(
    incident: Incident, clock: Clock, commands: Sequence[Command], participants: Sequence[Participant]
) -> list[Day]:
    events = [
        *_milestones(incident, clock),
        *_transfers(commands),
        *_entries(Kind.ACTION, incident.briefing.actions, clock),
        *_logs(incident, clock),
        *_movements(participants),
    ]
    days: dict[date | None, list[Event]] = {}
    for event in sorted(events, key=lambda event: (event.position or datetime.max, event.kind)):
        days.setdefault(event.position.date() if event.position else None, []).append(event)
    return [Day(day, listed) for day, listed in days.items()]


def _position(when: When, undefined_hour: time = time.max) -> datetime | None:
    """A date that is thought wrong is still listed as typed. One without an hour closes its day."""
    typed = when.typed
    if when.instant or not (typed and typed.day):
        return when.instant
    return datetime.combine(typed.day, undefined_hour) if typed.seconds is None else typed.instant()


def _milestones(incident: Incident, clock: Clock) -> Iterator[Event]:
    if clock.start.typed:
        yield Event(
            Kind.START, clock.start, _position(clock.start, time.min), incident.incident.place_of("started")
        )
    for period, (start, _) in zip(incident.periods, clock.periods, strict=True):
        if start.typed:
            yield Event(
                Kind.PERIOD, start, _position(start, time.min), period.place_of("start"), period=period.number
            )
    if clock.closure.typed:
        yield Event(
            Kind.CLOSURE, clock.closure, _position(clock.closure), incident.get(REPORT).place_of("closed_at")
        )


def _transfers(commands: Sequence[Command]) -> Iterator[Event]:
    for earlier, later in pairwise(commands):
        yield Event(
            Kind.TRANSFER,
            later.start,
            _position(later.start, time.min),
            later.commanders[0].origin if later.commanders else Place(),
            period=later.periods[0],
            outgoing=earlier.commanders,
            incoming=later.commanders,
        )


def _logs(incident: Incident, clock: Clock) -> Iterator[Event]:
    for period, span in zip(incident.periods, clock.periods, strict=True):
        for log in period.activity_logs:
            for event in _entries(Kind.LOG, log.entries, clock, span):
                event.log, event.period = log, period.number
                yield event


def _entries(kind: Kind, entries: Sequence[Entry], clock: Clock, span: Span | None = None) -> Iterator[Event]:
    """An entry without a time stays after the one before it, as on its form."""
    previous = None
    for entry, when in zip(entries, clock.in_order([entry.at for entry in entries], span), strict=True):
        is_same_day = previous and entry.at and entry.at.seconds is None and entry.at.day == previous.date()
        previous = previous if is_same_day else _position(when) or previous
        yield Event(kind, when, previous, entry.place_of("at"), entry.text)


def _movements(participants: Sequence[Participant]) -> Iterator[Event]:
    """Resources that come or go at the same time share an event."""
    events: dict[object, Event] = {}
    for visit in (visit for participant in participants for visit in participant.visits):
        moves = ((Kind.ARRIVAL, visit.arrived, "arrived_at"), (Kind.RELEASE, visit.released, "released_at"))
        for kind, when, name in moves:
            if when.typed:
                key = (kind, when.instant or when.typed.text, when.is_assumed)
                event = Event(kind, when, _position(when), visit.row.place_of(name))
                events.setdefault(key, event).resources.append(visit.row)
    return iter(events.values())
