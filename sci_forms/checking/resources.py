"""Assigned resources against the register."""

from sci_forms.base.findings import Findings, Place
from sci_forms.base.text import fold
from sci_forms.checking.periods import span
from sci_forms.model.incident import Incident
from sci_forms.model.terms import key_of
from sci_forms.selection.defaults import level, registered
from sci_forms.selection.scope import Scope

_UNDECIDED = ("", "pd", "tbd", "por determinar", "a definir")
_NOT_FOR_WORK = ("out_of_service", "unavailable")


def check_assigned(scope: Scope, findings: Findings) -> None:
    period = scope.period
    seen: dict[str, list[tuple[str, Place]]] = {}
    for assignment in period.assignments:
        for resource in assignment.resources:
            key, place = fold(resource.id), resource.place_of("id")
            if key in _UNDECIDED:
                continue
            others = (at for unit, at in seen.setdefault(key, []) if _are_apart(unit, assignment.unit, scope))
            if other := next(others, None):
                findings.add("plan.assigned-twice", place, id=resource.id, period=period.number, other=other)
            seen[key].append((assignment.unit, place))
            _check_against_register(resource.id, place, scope, findings)


def _check_against_register(code: str, place: Place, scope: Scope, findings: Findings) -> None:
    known, number = registered(code, scope), scope.period.number
    if known is None:
        if scope.whole.resources and not _is_a_unit(code, scope):
            findings.add("plan.not-registered", place, id=code)
        return
    start, _ = span(scope.period)
    released = known.released_at.instant() if known.released_at else None
    if known.released_at and start and released and released <= start:
        findings.add("plan.demobilised", place, id=code, at=known.released_at.text, period=number)
    # The register gives a resource's state today, which says nothing of earlier periods.
    elif key_of(known.status) in _NOT_FOR_WORK and scope.period is scope.whole.periods[-1]:
        findings.add("plan.not-in-service", place, id=code, period=number, other=known.place_of("status"))


def _are_apart(unit: str, other: str, scope: Scope) -> bool:
    return not _is_within(unit, other, scope) and not _is_within(other, unit, scope)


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
