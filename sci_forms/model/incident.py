"""The records that code computes with, as classes that a type checker can follow.

The declarations in `records/` say what an incident holds. A field needs an attribute here only when
code reads it by name, and a test keeps the two in step.
"""

from dataclasses import field
from pathlib import Path

from sci_forms.model.record import Record
from sci_forms.model.values import Attachment, Moment, Term

FORMAT = 1


class Identity(Record):
    name: str = ""
    number: str = ""
    location: str = ""
    started: Moment | None = None
    agency: str = ""
    logo: Attachment | None = None


class Post(Record):
    """A person in a position. `reports_to` names a unit, a position or a person."""

    position: Term | None = None
    unit: str = ""
    name: str = ""
    agency: str = ""
    contact: str = ""
    reports_to: str = ""


class Signer(Record):
    name: str = ""
    position: Term | None = None
    at: Moment | None = None
    signature: Attachment | None = None


class Objective(Record):
    objective: str = ""
    strategy: str = ""
    tactic: str = ""
    on_scene: str = ""
    to_order: str = ""
    assignment: str = ""


class Entry(Record):
    at: Moment | None = None
    text: str = ""


class Briefing(Record):
    prepared_at: Moment | None = None
    prepared_by: list[Signer] = field(default_factory=list)
    map: Attachment | None = None
    actions: list[Entry] = field(default_factory=list)


class AssignedResource(Record):
    id: str = ""
    leader: str = ""
    position: Term | None = None
    task: str = ""
    location: str = ""
    people: str = ""
    contact: str = ""
    notes: str = ""


class Contact(Record):
    name: str = ""
    function: str = ""
    contact: str = ""


class Assignment(Record):
    unit: str = ""
    level: Term | None = None
    branch: str = ""
    work: str = ""
    instructions: str = ""
    prepared_at: Moment | None = None
    prepared_by: Signer = field(default_factory=Signer)
    approved_by: Signer = field(default_factory=Signer)
    resources: list[AssignedResource] = field(default_factory=list)
    contacts: list[Contact] = field(default_factory=list)


class Channel(Record):
    system: str = ""
    channel: str = ""
    assigned_to: str = ""
    location: str = ""
    zone: str = ""
    number: str = ""
    function: str = ""
    rx: str = ""
    rx_tone: str = ""
    tx: str = ""
    tx_tone: str = ""
    mode: str = ""
    notes: str = ""


class Communications(Record):
    prepared_at: Moment | None = None
    prepared_by: Signer = field(default_factory=Signer)


class Medical(Record):
    prepared_at: Moment | None = None
    prepared_by: Signer = field(default_factory=Signer)
    approved_by: Signer = field(default_factory=Signer)


class ActivityLog(Record):
    unit: str = ""
    name: str = ""
    position: Term | None = None
    agency: str = ""
    prepared_at: Moment | None = None
    prepared_by: Signer = field(default_factory=Signer)
    entries: list[Entry] = field(default_factory=list)


class Need(Record):
    """One critical resource of one incident under an area command."""

    resource: str = ""
    required: int | None = None
    available: int | None = None


class AreaCommand(Record):
    name: str = ""
    prepared_at: Moment | None = None
    prepared_by: Signer = field(default_factory=Signer)
    needs: list[Need] = field(default_factory=list)


class Annex(Record):
    title: str = ""
    kind: Term | None = None
    file: Attachment | None = None


class Period(Record):
    """An operational period. Its `organization` lists changes, which hold until changed again."""

    number: int | None = None
    start: Moment | None = None
    end: Moment | None = None
    prepared_at: Moment | None = None
    prepared_by: Signer = field(default_factory=Signer)
    approved_by: list[Signer] = field(default_factory=list)
    organization: list[Post] = field(default_factory=list)
    objectives: list[Objective] = field(default_factory=list)
    safety_message: str = ""
    map: Attachment | None = None
    annexes: list[Annex] = field(default_factory=list)
    assignments: list[Assignment] = field(default_factory=list)
    channels: list[Channel] = field(default_factory=list)
    communications: Communications = field(default_factory=Communications)
    medical: Medical = field(default_factory=Medical)
    activity_logs: list[ActivityLog] = field(default_factory=list)
    area_commands: list[AreaCommand] = field(default_factory=list)


class VictimRegister(Record):
    place: Term | None = None
    responsible: str = ""
    prepared_by: Signer = field(default_factory=Signer)


class Resource(Record):
    """A line of the resource register. `register` is its place of registry, where there are several."""

    id: str = ""
    kind: str = ""
    type: str = ""
    requested_by: str = ""
    requested_at: Moment | None = None
    expected_at: Moment | None = None
    arrived_at: Moment | None = None
    agency: str = ""
    plate: str = ""
    people: str = ""
    status: Term | None = None
    location: str = ""
    assigned_to: str = ""
    released_by: str = ""
    released_at: Moment | None = None
    notes: str = ""
    register: str = ""


class ResourceRegister(Record):
    place: str = ""
    prepared_at: Moment | None = None
    recorders: list[Signer] = field(default_factory=list)


class Checklist(Record):
    """A section's demobilisation list. `done` numbers the ticked items (`1-4, 7`); `completed` ticks all."""

    done: str = ""
    completed: bool | None = None
    signed_by: Signer = field(default_factory=Signer)


class Demobilization(Record):
    unit: str = ""
    period: int | None = None
    prepared_at: Moment | None = None
    prepared_by: Signer = field(default_factory=Signer)
    planning: Checklist = field(default_factory=Checklist)
    operations: Checklist = field(default_factory=Checklist)
    logistics: Checklist = field(default_factory=Checklist)
    finance: Checklist = field(default_factory=Checklist)


class Incident(Record):
    """The whole file. Readers give every period a number and sort the periods by it."""

    format: int | None = None
    edition: str = ""
    incident: Identity = field(default_factory=Identity)
    organization: list[Post] = field(default_factory=list)
    briefing: Briefing = field(default_factory=Briefing)
    periods: list[Period] = field(default_factory=list)
    victim_registers: list[VictimRegister] = field(default_factory=list)
    resource_registers: list[ResourceRegister] = field(default_factory=list)
    resources: list[Resource] = field(default_factory=list)
    demobilizations: list[Demobilization] = field(default_factory=list)

    # Every file that was read, attachments included, so that no output replaces one.
    inputs: list[Path] = field(default_factory=list, compare=False, repr=False)
