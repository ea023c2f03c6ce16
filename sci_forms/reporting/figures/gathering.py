"""All the report's figures for one incident."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from sci_forms.model.final_report import REPORT
from sci_forms.model.incident import Incident
from sci_forms.model.record import Record
from sci_forms.reporting.figures.casualties import Casualties, casualties_of
from sci_forms.reporting.figures.command import Command, Signatory, commands_of, signatories_of
from sci_forms.reporting.figures.effort import Effort, effort_of
from sci_forms.reporting.figures.timeline import Day, Kind, timeline_of
from sci_forms.selection.clock import Clock
from sci_forms.selection.visits import Register, read_register


@dataclass(frozen=True)
class Figures:
    incident: Incident
    typed: Record  # what the commander typed for the report
    clock: Clock
    until: datetime | None  # the closure, or else the last time that is recorded
    commands: list[Command]
    signatories: list[Signatory]
    timeline: list[Day]
    register: Register
    effort: Effort
    casualties: Casualties

    @property
    def duration(self) -> timedelta | None:
        start, closure = self.clock.start.instant, self.clock.closure.instant
        return closure - start if start and closure else None


def figures_of(incident: Incident) -> Figures:
    typed = incident.get(REPORT)
    clock = Clock(incident, typed.get("closed_at"))
    commands = commands_of(incident, clock)
    register = read_register(incident.resources, clock)
    timeline = timeline_of(incident, clock, commands, register.participants)
    until = clock.closure.instant or _last_recorded(clock, timeline)
    return Figures(
        incident=incident,
        typed=typed,
        clock=clock,
        until=until,
        commands=commands,
        signatories=signatories_of(incident, typed, commands),
        timeline=timeline,
        register=register,
        effort=effort_of(register.participants, until),
        casualties=casualties_of(incident),
    )


def _last_recorded(clock: Clock, timeline: list[Day]) -> datetime | None:
    """None where the record has no period's end and stops while resources are still arriving."""
    events = [event for day in timeline for event in day.events if event.when.instant]
    ends = [span.end.instant for span in clock.periods if span.end.instant]
    if not ends and (not events or events[-1].kind not in (Kind.ACTION, Kind.LOG, Kind.RELEASE)):
        return None
    return max([*ends, *(event.when.instant for event in events if event.when.instant)])
