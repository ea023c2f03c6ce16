"""Incident format 1. Field names are the YAML keys; text stays exactly as typed."""

from dataclasses import dataclass, field
from pathlib import Path

from sci_forms.model.schema import Record, many, one, term, text, value
from sci_forms.model.values import Attachment, Moment, Term

FORMAT = 1


@dataclass(kw_only=True)
class Identity(Record):
    name: str = text()
    number: str = text()
    location: str = text()
    started: Moment | None = value("moment")
    agency: str = text()
    logo: Attachment | None = value("file")


@dataclass(kw_only=True)
class Post(Record):
    """A person in a position. `reports_to` names a unit, a position or a person."""

    position: Term | None = term("position")
    unit: str = text()
    name: str = text()
    agency: str = text()
    contact: str = text()
    reports_to: str = text()


@dataclass(kw_only=True)
class Signer(Record):
    name: str = text()
    position: Term | None = term("position")
    at: Moment | None = value("moment")
    signature: Attachment | None = value("file")


@dataclass(kw_only=True)
class InitialObjective(Record):
    objective: str = text()
    strategy: str = text()
    tactic: str = text()


@dataclass(kw_only=True)
class Objective(InitialObjective):
    on_scene: str = text()
    to_order: str = text()
    assignment: str = text()


@dataclass(kw_only=True)
class Entry(Record):
    at: Moment | None = value("moment")
    text: str = text()


@dataclass(kw_only=True)
class Briefing(Record):
    prepared_at: Moment | None = value("moment")
    prepared_by: list[Signer] = many(Signer)
    nature: str = text()
    threats: str = text()
    affected_area: str = text()
    isolation: str = text()
    objectives: list[InitialObjective] = many(InitialObjective)
    command_post: str = text()
    staging_area: str = text()
    entry_route: str = text()
    exit_route: str = text()
    safety_message: str = text()
    channels: str = text()
    map: Attachment | None = value("file")
    actions: list[Entry] = many(Entry)


@dataclass(kw_only=True)
class AssignedResource(Record):
    id: str = text()
    leader: str = text()
    position: Term | None = term("position")
    task: str = text()
    location: str = text()
    people: str = text()
    contact: str = text()
    notes: str = text()


@dataclass(kw_only=True)
class Contact(Record):
    name: str = text()
    function: str = text()
    contact: str = text()


@dataclass(kw_only=True)
class Assignment(Record):
    unit: str = text()
    level: Term | None = term("level")
    branch: str = text()
    staging_area: str = text()
    work: str = text()
    instructions: str = text()
    prepared_at: Moment | None = value("moment")
    prepared_by: Signer = one(Signer)
    approved_by: Signer = one(Signer)
    resources: list[AssignedResource] = many(AssignedResource)
    contacts: list[Contact] = many(Contact)


@dataclass(kw_only=True)
class Channel(Record):
    system: str = text()
    channel: str = text()
    assigned_to: str = text()
    location: str = text()
    zone: str = text()
    number: str = text()
    function: str = text()
    rx: str = text()
    rx_tone: str = text()
    tx: str = text()
    tx_tone: str = text()
    mode: str = text()
    notes: str = text()


@dataclass(kw_only=True)
class Communications(Record):
    prepared_at: Moment | None = value("moment")
    prepared_by: Signer = one(Signer)
    instructions: str = text()


@dataclass(kw_only=True)
class Facility(Record):
    name: str = text()
    location: str = text()
    responsible: str = text()
    contact: str = text()
    service: str = text()
    notes: str = text()


@dataclass(kw_only=True)
class Station(Facility):
    paramedics: bool | None = value("tick")


@dataclass(kw_only=True)
class Ambulance(Facility):
    life_support: Term | None = term("life_support")


@dataclass(kw_only=True)
class Hospital(Facility):
    air_time: str = text()
    ground_time: str = text()
    trauma_center: bool | None = value("tick")
    trauma_level: str = text()
    burn_center: bool | None = value("tick")
    helipad: bool | None = value("tick")


@dataclass(kw_only=True)
class Medical(Record):
    prepared_at: Moment | None = value("moment")
    prepared_by: Signer = one(Signer)
    approved_by: Signer = one(Signer)
    stations: list[Station] = many(Station)
    ambulances: list[Ambulance] = many(Ambulance)
    hospitals: list[Hospital] = many(Hospital)
    notes: str = text()
    air_rescue: bool | None = value("tick")


@dataclass(kw_only=True)
class Member(Record):
    name: str = text()
    position: Term | None = term("position")
    agency: str = text()


@dataclass(kw_only=True)
class ActivityLog(Record):
    unit: str = text()
    name: str = text()
    position: Term | None = term("position")
    agency: str = text()
    prepared_at: Moment | None = value("moment")
    prepared_by: Signer = one(Signer)
    personnel: list[Member] = many(Member)
    entries: list[Entry] = many(Entry)


@dataclass(kw_only=True)
class Need(Record):
    """One critical resource of one incident under an area command."""

    priority: str = text()
    incident: str = text()
    resource: str = text()
    required: int | None = value("number")
    available: int | None = value("number")
    resource_priority: str = text()
    notes: str = text()


@dataclass(kw_only=True)
class AreaCommand(Record):
    name: str = text()
    prepared_at: Moment | None = value("moment")
    prepared_by: Signer = one(Signer)
    needs: list[Need] = many(Need)


@dataclass(kw_only=True)
class Annex(Record):
    title: str = text()
    kind: Term | None = term("annex")
    file: Attachment | None = value("file")


@dataclass(kw_only=True)
class Period(Record):
    """An operational period. Its `organization` lists changes, which hold until changed again."""

    number: int | None = value("number")
    start: Moment | None = value("moment")
    end: Moment | None = value("moment")
    prepared_at: Moment | None = value("moment")
    prepared_by: Signer = one(Signer)
    approved_by: list[Signer] = many(Signer)
    organization: list[Post] = many(Post)
    objectives: list[Objective] = many(Objective)
    emphasis: str = text()
    safety_message: str = text()
    safety_plan_required: bool | None = value("tick")
    safety_plan_location: str = text()
    weather: str = text()
    weather_notes: str = text()
    map: Attachment | None = value("file")
    annexes: list[Annex] = many(Annex)
    assignments: list[Assignment] = many(Assignment)
    channels: list[Channel] = many(Channel)
    communications: Communications = one(Communications)
    medical: Medical = one(Medical)
    activity_logs: list[ActivityLog] = many(ActivityLog)
    area_commands: list[AreaCommand] = many(AreaCommand)


@dataclass(kw_only=True)
class Victim(Record):
    name: str = text()
    sex: str = text()
    age: str = text()
    triage: Term | None = term("triage")
    destination: str = text()
    transport: str = text()
    at: Moment | None = value("moment")


@dataclass(kw_only=True)
class VictimRegister(Record):
    place: Term | None = term("care_place")
    responsible: str = text()
    prepared_by: Signer = one(Signer)
    victims: list[Victim] = many(Victim)


@dataclass(kw_only=True)
class Resource(Record):
    """A line of the resource register. `register` is its place of registry, where there are several."""

    id: str = text()
    kind: str = text()
    type: str = text()
    requested_by: str = text()
    requested_at: Moment | None = value("moment")
    expected_at: Moment | None = value("moment")
    arrived_at: Moment | None = value("moment")
    agency: str = text()
    plate: str = text()
    people: str = text()
    status: Term | None = term("status")
    location: str = text()
    assigned_to: str = text()
    released_by: str = text()
    released_at: Moment | None = value("moment")
    notes: str = text()
    register: str = text()


@dataclass(kw_only=True)
class ResourceRegister(Record):
    place: str = text()
    prepared_at: Moment | None = value("moment")
    recorders: list[Signer] = many(Signer)


@dataclass(kw_only=True)
class Checklist(Record):
    """A section's demobilisation list. `done` numbers the ticked items (`1-4, 7`); `completed` ticks all."""

    done: str = text()
    completed: bool | None = value("tick")
    notes: str = text()
    signed_by: Signer = one(Signer)


@dataclass(kw_only=True)
class Demobilization(Record):
    unit: str = text()
    period: int | None = value("number")
    prepared_at: Moment | None = value("moment")
    estimated_end: Moment | None = value("moment")
    prepared_by: Signer = one(Signer)
    planning: Checklist = one(Checklist)
    operations: Checklist = one(Checklist)
    logistics: Checklist = one(Checklist)
    finance: Checklist = one(Checklist)


@dataclass(kw_only=True)
class Incident(Record):
    """The whole file. Readers give every period a number and sort the periods by it."""

    format: int | None = value("number")
    edition: str = text()
    incident: Identity = one(Identity)
    organization: list[Post] = many(Post)
    briefing: Briefing = one(Briefing)
    periods: list[Period] = many(Period)
    victim_registers: list[VictimRegister] = many(VictimRegister)
    resource_registers: list[ResourceRegister] = many(ResourceRegister)
    resources: list[Resource] = many(Resource)
    demobilizations: list[Demobilization] = many(Demobilization)

    # Every file that was read, attachments included, so that no output replaces one.
    inputs: list[Path] = field(default_factory=list, compare=False, repr=False)
