"""Findings about what the report lacks, each at the place where it can be mended."""

from sci_forms.base.findings import Findings, Place
from sci_forms.reporting.figures.gathering import Figures
from sci_forms.reporting.reasons import by_reason
from sci_forms.selection.clock import Gap


def advise(figures: Figures, findings: Findings) -> None:
    incident, typed, clock = figures.incident, figures.typed, figures.clock
    file = Place(incident.origin.file)
    closure = typed.places.get("closed_at", file)
    if not typed.get("conclusions"):
        findings.add("report.no-conclusions", typed.places.get("conclusions", file))
    if clock.closure.gap is Gap.BACKWARDS:
        findings.add("report.closed-before-start", closure)
    elif not clock.closure.instant:
        findings.add("report.not-closed", closure)
    if clock.has_long_silence:
        findings.add("report.dates-far-apart", file)
    if not figures.commands:
        findings.add("report.no-commander", file)
    for action in typed.get("corrective_actions"):
        if not (action.get("responsible") and action.get("due")):
            findings.add("report.action-incomplete", action.origin)
    _advise_on_times(figures, findings)


def _advise_on_times(figures: Figures, findings: Findings) -> None:
    """One finding for each reason, since a register without times may have hundreds of rows."""
    effort = figures.effort
    every = (*effort.not_in_hours, *effort.not_on_scene, *effort.not_in_waits)
    distinct = {(id(omission.row), omission.field): omission for omission in every}
    for reason, (first, *others) in by_reason(distinct.values()):
        # Many resources come unasked, and that is no mistake.
        is_usual = first.field == "requested_at" and first.gap is Gap.MISSING
        code = "report.no-request" if is_usual else "report.left-out"
        findings.add(code, first.row.place_of(first.field), reason=reason, count=len(others) + 1)
    assumed = [event for day in figures.timeline for event in day.events if event.when.is_assumed]
    if assumed and figures.clock.has_dates:
        at, place = assumed[0].when.instant, assumed[0].place
        findings.add(
            "report.day-assumed", place, count=len(assumed), hour=f"{at:%H:%M}", day=f"{at:%d/%m/%Y}"
        )
