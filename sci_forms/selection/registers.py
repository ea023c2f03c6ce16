"""Worked-out values of resources, victims, checklists, objectives and annexes."""

from collections.abc import Sequence
from dataclasses import replace

from sci_forms.base.text import fold
from sci_forms.model import incident as model
from sci_forms.model.answers import parse_numbers
from sci_forms.model.terms import key_of
from sci_forms.model.values import Term
from sci_forms.selection.defaults import signer
from sci_forms.selection.paths import READ, derived
from sci_forms.selection.scope import Scope

_MOST_ITEMS = 999


@derived(model.Incident, "resource_registers")
def _resource_registers(incident: model.Incident, _scope: Scope) -> list[model.ResourceRegister]:
    """The typed registers, and one for each further place of registry that a resource names."""
    registers = {fold(register.place): register for register in incident.resource_registers}
    for resource in incident.resources:
        place = _register_of(resource, incident)
        if fold(place) not in registers:
            registers[fold(place)] = model.ResourceRegister(place=place)
    return list(registers.values())


def _register_of(resource: model.Resource, incident: model.Incident) -> str:
    return resource.register or (incident.resource_registers[0].place if incident.resource_registers else "")


@derived(model.ResourceRegister, "resources", model.Resource, kind="records", at="/resources")
def _resources_at(register: model.ResourceRegister, scope: Scope) -> list[model.Resource]:
    return [r for r in scope.whole.resources if fold(_register_of(r, scope.whole)) == fold(register.place)]


@derived(model.Resource, "status")
def _status(resource: model.Resource, _scope: Scope) -> Term | None:
    implied = resource.assigned_to and not resource.released_at
    return resource.status or (Term("status", "assigned", "assigned") if implied else None)


@derived(model.Resource, "assigned_unit", uses="assigned_to")
def _assigned_unit(resource: model.Resource, scope: Scope) -> str:
    """Where an assigned resource works: as typed, else by the period's assignments."""
    if key_of(_status(resource, scope)) != "assigned":
        return ""
    if "units" not in scope.memo:
        scope.memo["units"] = {
            fold(r.id): a.unit for a in scope.period.assignments for r in a.resources if r.id
        }
    return resource.assigned_to or str(scope.memo["units"].get(fold(resource.id), ""))


@derived(model.Resource, "remarks", uses="location notes ~expected_at")
def _remarks(resource: model.Resource, scope: Scope) -> str:
    """The notes, and what has no column of its own on a register."""
    lines = [resource.location]
    if resource.assigned_to and not _assigned_unit(resource, scope):
        lines.append(scope.style.say("assigned-to", unit=resource.assigned_to))
    if resource.expected_at:
        lines.append(scope.style.say("expected", at=scope.style.text(resource.expected_at)))
    return "\n".join(filter(None, (*lines, resource.notes)))


@derived(model.Resource, "on_scene")
def _on_scene(resource: model.Resource, _scope: Scope) -> bool:
    arrival = resource.arrived_at
    arrived = arrival.day is not None or arrival.seconds is not None if arrival else None
    at_work = key_of(resource.status) in ("available", "assigned") and not resource.expected_at
    return (at_work if arrived is None else arrived) and not resource.released_at


@derived(model.Period, "resources_present", model.Resource, kind="records", uses=f"{READ}/resources")
def _resources_present(period: model.Period, scope: Scope) -> Sequence[object]:
    from sci_forms.selection.tallying.timing import resources_present

    return resources_present(scope.during(period))


@derived(model.VictimRegister, "other_place", uses="place")
def _other_place(register: model.VictimRegister, _scope: Scope) -> str:
    return register.place.text if register.place and not register.place.key else ""


@derived(model.Checklist, "ticked", uses="done completed")
def _ticked(checklist: model.Checklist, _scope: Scope) -> list[int]:
    """The listed items; a completed list that names none ticks them all."""
    if checklist.completed and not checklist.done:
        return list(range(1, _MOST_ITEMS + 1))
    return sorted(parse_numbers(checklist.done) or ())


def _register_checklist(section: str) -> None:
    @derived(model.Demobilization, section)
    def with_chief(record: model.Demobilization, scope: Scope) -> model.Checklist:
        typed: model.Checklist = getattr(record, section)
        return replace(typed, signed_by=signer(typed.signed_by, scope, f"{section}_chief"))


for _section in ("planning", "operations", "logistics", "finance"):
    _register_checklist(_section)


@derived(model.Objective, "resources_line", uses="~on_scene ~to_order ~assignment")
def _resources_line(objective: model.Objective, scope: Scope) -> str:
    """An objective's resources and assignment, for a form without columns for them."""
    typed = {name: getattr(objective, name) for name in ("on_scene", "to_order", "assignment")}
    fields = scope.schema["periods.objectives"].fields
    parts = [
        f"{fields[name].label.text(scope.style.language)}: {text}" for name, text in typed.items() if text
    ]
    return f"– {' · '.join(parts)}" if parts else ""


@derived(model.Annex, "ticked_title")
def _ticked_title(annex: model.Annex, _scope: Scope) -> str:
    return f"☑ {annex.title}"
