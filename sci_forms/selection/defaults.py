"""Facts entered once that reach other forms: signers, times, leaders and contacts."""

from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

from sci_forms.base.text import fold
from sci_forms.model import incident as model
from sci_forms.model.incident import Post, Signer
from sci_forms.model.record import is_empty
from sci_forms.model.terms import families, key_of, recognise
from sci_forms.model.values import Term
from sci_forms.selection.command import Successor, commanders_since
from sci_forms.selection.concerns import channels_for
from sci_forms.selection.organization import COMMANDER, level_led
from sci_forms.selection.paths import derived
from sci_forms.selection.scope import Scope
from sci_forms.selection.units import audience, mentions

# Who prepares or approves a form, unless it says so itself: the first of these positions that is held.
_USUAL_SIGNERS = {
    (model.Period, "prepared_by"): "planning_chief",
    (model.Assignment, "prepared_by"): "operations_chief",
    (model.Assignment, "approved_by"): "operations_chief",
    (
        model.Communications,
        "prepared_by",
    ): "communications_unit_leader service_branch_director logistics_chief",
    (model.Medical, "prepared_by"): "medical_unit_leader",
    (model.Medical, "approved_by"): "safety_officer",
    (model.Demobilization, "prepared_by"): "demobilization_unit_leader planning_chief",
    (model.AreaCommand, "prepared_by"): "",
}


def signer(typed: Signer, scope: Scope, usual: str = "") -> Signer:
    return scope.organization.signer(typed, usual.split())


def _register_signer(owner: type, name: str, usual: str) -> None:
    derived(owner, name)(lambda record, scope: signer(getattr(record, name), scope, usual))


for (_owner, _name), _usual in _USUAL_SIGNERS.items():
    _register_signer(_owner, _name, _usual)

for _owner in (model.Assignment, model.Communications, model.Medical, model.AreaCommand):
    derived(_owner, "prepared_at")(lambda record, scope: record.prepared_at or scope.period.prepared_at)


def _commanders(scope: Scope) -> list[Signer]:
    return [Signer(name=post.name, position=post.position) for post in scope.organization.holders(COMMANDER)]


@derived(model.Briefing, "prepared_by")
def _briefing_signers(briefing: model.Briefing, scope: Scope) -> list[Signer]:
    """The commander of that time, unless another is typed; after a transfer, also who took over."""
    command = commanders_since(briefing.prepared_at, scope)
    typed = [_briefing_signer(entry, command, scope) for entry in briefing.prepared_by]
    names = {fold(entry.name) for entry in typed}
    if typed and names.isdisjoint(fold(commander.name) for commander in command):
        return typed
    others = [commander for commander in command if fold(commander.name) not in names]
    return typed + [other for other in others if not typed or isinstance(other, Successor)]


def _briefing_signer(typed: Signer, command: list[Signer], scope: Scope) -> Signer:
    """A commander who has been relieved is no longer in the period's organisation."""
    if typed.name:
        meant = [commander for commander in command if fold(commander.name) == fold(typed.name)]
    else:
        meant = command if not typed.position or key_of(typed.position) == COMMANDER else []
    if not meant:
        return signer(typed, scope, COMMANDER)
    return replace(typed, name=typed.name or meant[0].name, position=typed.position or meant[0].position)


@derived(model.Period, "approved_by")
def approvers(period: model.Period, scope: Scope) -> list[Signer]:
    """Nobody until an approver is typed; then, in a unified command, every commander."""
    typed = [found for entry in period.approved_by if (found := signer(entry, scope, COMMANDER)).name]
    commanders = _commanders(scope)
    if not typed or len(commanders) < 2:
        return typed
    return typed + [other for other in commanders if all(fold(other.name) != fold(t.name) for t in typed)]


@derived(model.Assignment, "leader", Post)
def _unit_leader(assignment: model.Assignment, scope: Scope) -> Post | None:
    return scope.organization.leader_of(assignment.unit)


@derived(model.Assignment, "level")
def level(assignment: model.Assignment, scope: Scope) -> Term | None:
    """As typed; else what the unit's leader leads; else what its name starts with."""
    if assignment.level:
        return assignment.level
    leader = _unit_leader(assignment, scope)
    words = assignment.unit.split()
    keys = [level_led(leader) if leader else ""]
    keys += [recognise("level", " ".join(words[:count])).key for count in (3, 2, 1)]
    return next((Term("level", key, key) for key in keys if key in families()["level"]), None)


@derived(model.Assignment, "director", Post)
def _director(assignment: model.Assignment, scope: Scope) -> Post | None:
    if assignment.branch:
        return scope.organization.leader_of(assignment.branch)
    leader = _unit_leader(assignment, scope)
    line = (leader, *scope.organization.chain(leader)) if leader else ()
    return next((post for post in line if level_led(post) == "branch"), None)


@derived(model.Assignment, "branch")
def _branch(assignment: model.Assignment, scope: Scope) -> str:
    director = _director(assignment, scope)
    own = assignment.unit if key_of(level(assignment, scope)) == "branch" else ""
    return assignment.branch or own or (director.unit if director else "")


@derived(model.Assignment, "supervisor", Post)
def _supervisor(assignment: model.Assignment, scope: Scope) -> Post | None:
    return None if key_of(level(assignment, scope)) == "branch" else _unit_leader(assignment, scope)


@derived(model.Assignment, "division")
def _division(assignment: model.Assignment, scope: Scope) -> str:
    return assignment.unit if key_of(level(assignment, scope)) == "division" else ""


@derived(model.Assignment, "group")
def _group(assignment: model.Assignment, scope: Scope) -> str:
    """A form with lines for branch, division and group alone names any other unit here."""
    return "" if key_of(level(assignment, scope)) in ("branch", "division") else assignment.unit


def channels_of(unit: str, scope: Scope) -> list[model.Channel]:
    """The period's channels that are assigned to the unit by name."""
    return [
        channel
        for channel in scope.period.channels
        if mentions(channel.assigned_to, unit) or fold(unit) in audience(channel.assigned_to, scope).units
    ]


@derived(model.Channel, "tuning", uses="channel ~zone ~number ~rx ~rx_tone ~tx ~tx_tone ~mode")
def _tuning(channel: model.Channel, scope: Scope) -> str:
    """All that a radio must be set to, for a form with a single column for it."""
    say = scope.style.say
    lines = [channel.channel]
    for way, frequency, tone in (("RX", channel.rx, channel.rx_tone), ("TX", channel.tx, channel.tx_tone)):
        if frequency or tone:
            lines.append(" ".join(filter(None, (way, frequency, tone and say("tone", value=tone)))))
    settings = (("zone", channel.zone), ("channel-number", channel.number), ("mode", channel.mode))
    lines.append(" · ".join(say(name, value=value) for name, value in settings if value))
    return "\n".join(filter(None, lines))


@derived(model.Assignment, "contacts")
def _contacts(assignment: model.Assignment, scope: Scope) -> list[model.Contact]:
    """Those that are typed, then the channels that concern the unit."""
    return assignment.contacts + [_as_contact(channel, scope) for channel in channels_for(assignment, scope)]


@derived(model.Assignment, "typed_contacts", model.Contact, kind="records", at="contacts")
def _typed_contacts(assignment: model.Assignment, _scope: Scope) -> list[model.Contact]:
    return assignment.contacts


def _as_contact(channel: model.Channel, scope: Scope) -> model.Contact:
    tuning = _tuning(channel, scope).splitlines()
    if channel.channel.isdecimal():  # "VHF · 2" would not say what the 2 is
        tuning[0] = scope.style.say("channel", value=channel.channel)
    contact = " · ".join(filter(None, (channel.system, *tuning, channel.notes)))
    return model.Contact(name=channel.assigned_to, function=channel.function, contact=contact)


@derived(model.Assignment, "approved_by_command", Signer, kind="records", at="approved_by")
def _approved_by_command(assignment: model.Assignment, scope: Scope) -> list[Signer]:
    """For editions in which the commander approves each assignment with the plan."""
    typed = assignment.approved_by
    return approvers(scope.period, scope) if is_empty(typed) else [signer(typed, scope, COMMANDER)]


def registered(resource_id: str, scope: Scope) -> model.Resource | None:
    if "registered" not in scope.memo:
        scope.memo["registered"] = {
            fold(resource.id): resource for resource in scope.whole.resources if resource.id
        }
    found: model.Resource | None = scope.memo["registered"].get(fold(resource_id))
    return found


@derived(model.AssignedResource, "people")
def _people(resource: model.AssignedResource, scope: Scope) -> str:
    known = registered(resource.id, scope)
    return resource.people or (known.people if known else "")


def _keeper(log: model.ActivityLog, scope: Scope) -> Post | None:
    return scope.organization.person(log.name) if log.name else scope.organization.leader_of(log.unit)


def _register_keeper(name: str) -> None:
    derived(model.ActivityLog, name)(
        lambda log, scope: getattr(log, name) or getattr(_keeper(log, scope), name, None)
    )


for _name in ("unit", "name", "position", "agency"):
    _register_keeper(_name)


@derived(model.ActivityLog, "prepared_by")
def _log_signer(log: model.ActivityLog, scope: Scope) -> Signer:
    if log.prepared_by.name:
        return signer(log.prepared_by, scope)
    keeper = _keeper(log, scope) or Post()
    return replace(log.prepared_by, name=log.name or keeper.name, position=log.position or keeper.position)


@derived(model.VictimRegister, "prepared_by")
def _register_keeper_signs(register: model.VictimRegister, scope: Scope) -> Signer:
    return signer(
        replace(register.prepared_by, name=register.prepared_by.name or register.responsible), scope
    )


def day_opens(period: model.Period) -> datetime | None:
    """Where a period's 24 hours of bare times begin: midway through the hours outside it."""
    start = period.start.instant() if period.start else None
    end = period.end.instant(start) if period.end else None
    if start is None or end is None:
        return start
    return start - max(timedelta(days=1) - (end - start), timedelta()) / 2


def _in_order(entries: list[model.Entry], opens: datetime | None) -> list[model.Entry]:
    """By time. An entry without one stays after the entry before it."""
    keyed: list[tuple[datetime, Any]] = []
    for entry in entries:
        instant = entry.at.instant(opens) if entry.at and entry.at.seconds is not None else None
        if instant is None and entry.at and (entry.at.day or entry.at.seconds is not None):
            return entries  # cannot be placed, so the typed order is the best evidence
        keyed.append((instant or (keyed[-1][0] if keyed else datetime.min), entry))
    return [entry for _, entry in sorted(keyed, key=lambda pair: pair[0])]


@derived(model.ActivityLog, "entries")
def _log_entries(log: model.ActivityLog, scope: Scope) -> list[model.Entry]:
    return _in_order(log.entries, day_opens(scope.period))


@derived(model.Briefing, "actions")
def _actions(briefing: model.Briefing, _scope: Scope) -> list[model.Entry]:
    return _in_order(briefing.actions, None)
