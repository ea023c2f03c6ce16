"""The organisation, and whether each of its units has its orders and its channel."""

from sci_forms.base.findings import Findings
from sci_forms.base.text import fold
from sci_forms.model.incident import Post
from sci_forms.model.terms import has_one_holder, key_of
from sci_forms.selection.defaults import channels_of, level
from sci_forms.selection.organization import COMMAND_STAFF, COMMANDER, Organization, level_led
from sci_forms.selection.scope import Scope

SPAN_OF_CONTROL = 7
_EVERYONE = ("todos", "todas", "all")


def check_organization(scope: Scope, findings: Findings) -> None:
    organization = scope.organization
    for post in organization.unresolved:
        findings.add("plan.unknown-superior", post.place_of("reports_to"), name=post.reports_to)
    seats: dict[tuple[str, str], Post] = {}
    for post in organization.posts:
        seat = (key_of(post.position), fold(post.unit))
        if has_one_holder(*seat) and (other := seats.setdefault(seat, post)) is not post:
            findings.add(
                "plan.position-twice", post.origin, name=post.name, first=other.name, other=other.origin
            )
    commanders = organization.holders(COMMANDER)
    for post in [
        *commanders[:1],
        *(post for post in organization.posts if key_of(post.position) != COMMANDER),
    ]:
        # Staff and deputies assist; they are not in the line of command.
        reports = organization.reports(None if key_of(post.position) == COMMANDER else post)
        led = [
            p
            for p in reports
            if (key := key_of(p.position)) not in COMMAND_STAFF and not key.endswith("_deputy")
        ]
        if len(led) > SPAN_OF_CONTROL:
            findings.add("plan.span-of-control", post.origin, name=post.name or post.unit, count=len(led))


def check_unified_command(scope: Scope, findings: Findings) -> None:
    """A period's commanders replace all the earlier ones, which surprises whoever types only a relief."""
    named = [post for post in scope.period.organization if key_of(post.position) == COMMANDER]
    earlier = [period for period in scope.whole.periods if (period.number or 0) < (scope.period.number or 0)]
    if not named or not earlier:
        return
    previous = max(earlier, key=lambda period: period.number or 0)
    before = Organization.during(scope.whole, previous).holders(COMMANDER)
    now = scope.organization.holders(COMMANDER)
    if 0 < len(now) < len(before):
        staying = {fold(post.name) for post in now}
        gone = ", ".join(post.name for post in before if fold(post.name) not in staying)
        findings.add("plan.fewer-commanders", named[0].origin, period=scope.period.number, names=gone)


def check_assignments(scope: Scope, findings: Findings) -> None:
    period = scope.period
    assigned = {fold(assignment.unit) for assignment in period.assignments}
    for post in scope.organization.posts:
        if level_led(post) in ("division", "group") and post.unit and fold(post.unit) not in assigned:
            findings.add("plan.unit-without-assignment", post.origin, unit=post.unit, period=period.number)
    for assignment in period.assignments:
        place = assignment.place_of("unit")
        if level(assignment, scope) is None:
            findings.add("plan.no-level", place, unit=assignment.unit)
        if len(assignment.resources) > SPAN_OF_CONTROL:
            findings.add("plan.span-of-control", place, name=assignment.unit, count=len(assignment.resources))


def check_channels(scope: Scope, findings: Findings) -> None:
    period = scope.period
    led = (post for post in scope.organization.posts if level_led(post) == "division" and post.unit)
    divisions = {fold(post.unit): (post.unit, post.origin) for post in led}
    for assignment in period.assignments:
        if key_of(level(assignment, scope)) == "division":
            divisions[fold(assignment.unit)] = assignment.unit, assignment.place_of("unit")
    for unit, place in divisions.values() if period.channels else ():
        leader = scope.organization.leader_of(unit)
        branches = [post.unit for post in scope.organization.chain(leader)] if leader else []
        if not any(
            channels_of(name, scope) for name in (unit, leader.name if leader else "", *branches, *_EVERYONE)
        ):
            findings.add("plan.unit-without-channel", place, unit=unit, period=period.number)
