"""A period's times, and what its plan lacks."""

from datetime import datetime, timedelta

from sci_forms.base.findings import Findings
from sci_forms.base.text import fold
from sci_forms.model.incident import Period
from sci_forms.model.terms import key_of
from sci_forms.selection.defaults import approvers, day_opens
from sci_forms.selection.instances import holds, instances, subject_name
from sci_forms.selection.organization import COMMANDER
from sci_forms.selection.plans import plan
from sci_forms.selection.scope import Scope

LONGEST_PERIOD = timedelta(hours=24)


def span(period: Period) -> tuple[datetime | None, datetime | None]:
    start = period.start.instant() if period.start else None
    # A bare end time that equals the start's means a full day later.
    return start, period.end.instant(start and start + timedelta(seconds=1)) if period.end else None


def _number(scope: Scope) -> int:
    return scope.period.number or 1


def check_name(scope: Scope, findings: Findings) -> None:
    identity = scope.whole.incident
    if not identity.name:
        findings.add("plan.no-name", identity.places.get("name", scope.whole.origin))


def check_objectives(scope: Scope, findings: Findings) -> None:
    if not any(objective.objective for objective in scope.period.objectives):
        findings.add("plan.no-objective", scope.period.place_of("objectives"), period=_number(scope))


def check_safety_message(scope: Scope, findings: Findings) -> None:
    if not scope.period.safety_message:
        findings.add("plan.no-safety-message", scope.period.place_of("safety_message"), period=_number(scope))


def check_approvers(scope: Scope, findings: Findings) -> None:
    command = scope.organization.holders(COMMANDER) + scope.organization.holders("deputy_commander")
    names = {fold(post.name) for post in command}
    for signer in approvers(scope.period, scope) if command else ():
        if fold(signer.name) not in names and key_of(signer.position) != "deputy_commander":
            findings.add(
                "plan.approver-not-commander", signer.origin, name=signer.name, period=_number(scope)
            )


def check_bundle(scope: Scope, findings: Findings) -> None:
    """What makes the PAI a draft, and what stays out of it."""
    period, number, contents = scope.period, _number(scope), plan(scope)
    for form in contents.missing:
        title = form.mapping.title
        findings.add("plan.missing-form", period.origin, period=number, form=form.mapping.form, title=title)
    if not contents.approved:
        findings.add("plan.no-approver", period.place_of("approved_by"), period=number)
    for annex in period.annexes:
        if not annex.file:
            findings.add("plan.annex-without-file", annex.origin, title=annex.title)
    for form in (form for form in contents.forms if form.part.only):
        for each in instances(form.mapping, scope):
            if each.subject and not holds(form.part.only, each):
                place = each.subject.place_of(next(iter(scope.schema.subjects[each.each].key), ""))
                findings.add(
                    "plan.left-out", place, name=subject_name(form.mapping, each), form=form.mapping.form
                )


def check_times(scope: Scope, findings: Findings) -> None:
    period = scope.period
    start, end = span(period)
    if start is None or end is None or (period.start and period.start.seconds is None):
        findings.add("plan.no-times", period.place_of("start" if end else "end"), period=period.number)
    elif end <= start:
        findings.add("plan.period-backwards", period.place_of("end"), period=period.number)
    elif end - start > LONGEST_PERIOD:
        hours = f"{(end - start) / timedelta(hours=1):.4g}"
        findings.add("plan.period-too-long", period.place_of("end"), period=period.number, hours=hours)
    for other in scope.whole.periods:
        other_start, other_end = span(other)
        if (
            start
            and other_start
            and other_end
            and (other.number or 0) < (period.number or 0)
            and start < other_end
        ):
            code = "plan.periods-out-of-order" if end and end <= other_start else "plan.periods-overlap"
            findings.add(code, period.place_of("start"), period=period.number, earlier=other.number)


def check_logs(scope: Scope, findings: Findings) -> None:
    start, end = span(scope.period)
    if not (start and end and start < end):
        return
    opens = day_opens(scope.period)
    for entry in (entry for log in scope.period.activity_logs for entry in log.entries):
        if entry.at and (instant := entry.at.instant(opens)):
            earliest = start if entry.at.seconds is not None else start.replace(hour=0, minute=0, second=0)
            if not earliest <= instant <= end and not (
                entry.at.day is None and instant - timedelta(days=1) == end
            ):
                findings.add(
                    "plan.entry-outside-period",
                    entry.place_of("at"),
                    at=entry.at.text,
                    period=scope.period.number,
                )
