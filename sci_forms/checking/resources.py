"""Assigned resources against the register."""

from sci_forms.base.findings import Findings, Place
from sci_forms.base.text import fold
from sci_forms.checking.periods import span
from sci_forms.model.incident import Incident
from sci_forms.model.terms import key_of
from sci_forms.selection.defaults import level, registered
from sci_forms.selection.scope import Scope

_UNDECIDED = ("", "pd", "tbd", "por determinar", "a definir")


def check_assigned(scope: Scope, findings: Findings) -> None:
    period = scope.period
    start, _ = span(period)
    seen: dict[str, list[tuple[str, Place]]] = {}
    for assignment in period.assignments:
        for resource in assignment.resources:
            key, place = fold(resource.id), resource.place_of("id")
            if key in _UNDECIDED:
                continue
            for unit, other in seen.setdefault(key, []):
                if not _is_within(unit, assignment.unit, scope) and not _is_within(
                    assignment.unit, unit, scope
                ):
                    findings.add(
                        "plan.assigned-twice", place, id=resource.id, period=period.number, other=other
                    )
                    break
            seen[key].append((assignment.unit, place))
            known = registered(resource.id, scope)
            if known is None:
                if scope.whole.resources and not _is_a_unit(resource.id, scope):
                    findings.add("plan.not-registered", place, id=resource.id)
            elif (
                known.released_at
                and start
                and (released := known.released_at.instant())
                and released <= start
            ):
                findings.add(
                    "plan.demobilised", place, id=resource.id, at=known.released_at.text, period=period.number
                )


def _is_a_unit(name: str, scope: Scope) -> bool:
    """A branch's 204 lists its divisions, which are not on the register."""
    return bool(scope.organization.leader_of(name)) or any(
        fold(a.unit) == fold(name) for a in scope.period.assignments
    )


def _is_within(unit: str, larger: str, scope: Scope) -> bool:
    """Whether one unit is part of another, whose 204 may then list the same resource."""
    if fold(unit) == fold(larger):
        return False
    leader = scope.organization.leader_of(unit)
    if leader and any(fold(post.unit) == fold(larger) for post in scope.organization.chain(leader)):
        return True
    own = (a for a in scope.period.assignments if fold(a.unit) == fold(unit))
    return any(key_of(level(assignment, scope)) == "single_resource" for assignment in own)


def check_register(incident: Incident, findings: Findings) -> None:
    present: dict[str, Place] = {}
    for resource in incident.resources:
        key, place = fold(resource.id), resource.place_of("id")
        if (
            key not in _UNDECIDED
            and not resource.released_at
            and (other := present.setdefault(key, place)) is not place
        ):
            findings.add("plan.registered-twice", place, id=resource.id, other=other)
