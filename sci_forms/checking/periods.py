"""A period's times, and what its plan lacks."""

from datetime import datetime, timedelta

from sci_forms.base.findings import Findings
from sci_forms.base.text import fold
from sci_forms.model.incident import Period
from sci_forms.model.terms import key_of
from sci_forms.selection.defaults import approvers, day_opens
from sci_forms.selection.organization import COMMANDER
from sci_forms.selection.plans import plan
from sci_forms.selection.scope import Scope

LONGEST_PERIOD = timedelta(hours=24)


def span(period: Period) -> tuple[datetime | None, datetime | None]:
    start = period.start.instant() if period.start else None
    # A bare end time that equals the start's means a full day later.
    return start, period.end.instant(start and start + timedelta(seconds=1)) if period.end else None


def check_period(scope: Scope, findings: Findings) -> None:
    _check_times(scope, findings)
    _check_logs(scope, findings)
    check_plan(scope, findings)


def check_plan(scope: Scope, findings: Findings) -> None:
    period, identity = scope.period, scope.whole.incident
    number = period.number or 1
    if not identity.name:
        findings.add("plan.no-name", identity.places.get("name", scope.whole.origin))
    if not any(objective.objective for objective in period.objectives):
        findings.add("plan.no-objective", period.place_of("objectives"), period=number)
    if not period.safety_message:
        findings.add("plan.no-safety-message", period.place_of("safety_message"), period=number)
    for _, mapping, _ in plan(scope).missing:
        findings.add(
            "plan.missing-form", period.origin, period=number, form=mapping.form, title=mapping.title
        )
    if not plan(scope).approved:
        findings.add("plan.no-approver", period.place_of("approved_by"), period=number)
    command = scope.organization.holders(COMMANDER) + scope.organization.holders("deputy_commander")
    for signer in approvers(period, scope) if command else ():
        if (
            all(fold(signer.name) != fold(post.name) for post in command)
            and key_of(signer.position) != "deputy_commander"
        ):
            findings.add("plan.approver-not-commander", signer.origin, name=signer.name, period=number)
    for annex in period.annexes:
        if not annex.file:
            findings.add("plan.annex-without-file", annex.origin, title=annex.title)


def _check_times(scope: Scope, findings: Findings) -> None:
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


def _check_logs(scope: Scope, findings: Findings) -> None:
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
