"""Findings about an incident that reads well but is incomplete, against doctrine or not all printed."""

from collections.abc import Callable

from sci_forms.base.findings import Findings
from sci_forms.checking import periods, printing, resources, structure, tallies
from sci_forms.checking.concern import Concern
from sci_forms.model.record import typed_values
from sci_forms.selection.scope import Scope

Check = Callable[[Scope, Findings], None]

# Each check of a period, with the field that a form must print for the check to concern it.
_OF_A_PERIOD: tuple[tuple[Check, str], ...] = (
    (periods.check_times, "periods.start"),
    (periods.check_logs, "periods.activity_logs.entries.at"),
    (structure.check_assignments, "periods.assignments.resources.id"),
    (structure.check_channels, "periods.channels.assigned_to"),
    (resources.check_assigned, "periods.assignments.resources.id"),
)
_OF_A_PLAN: tuple[tuple[Check, str], ...] = (
    (periods.check_name, "incident.name"),
    (periods.check_objectives, "periods.objectives.objective"),
    (periods.check_safety_message, "periods.safety_message"),
    (periods.check_approvers, "periods.approved_by.name"),
)
_HEADING = ("format", "edition", "incident", "organization")


def check_incident(scopes: list[Scope], concern: Concern, findings: Findings) -> None:
    """Checks those periods, and what belongs to none."""
    last = scopes[-1]
    has_periods = bool(last.whole.periods)
    # A file that holds only a register or a briefing has no plan to find fault with, unless one is asked for.
    is_plan = has_periods or (concern.is_pai and (concern.forms is not None or _has_only_heading(last)))
    checks: list[tuple[Check, str]] = [
        (structure.check_organization, "organization.position"),
        (structure.check_unified_command, "organization.position"),
    ]
    checks += [*(_OF_A_PERIOD if has_periods else ()), *(_OF_A_PLAN if is_plan else ())]
    for scope in scopes:
        for check, path in checks:
            if concern.covers(path):
                check(scope, findings)
        tallies.check_tallies(scope, concern, findings)
        if is_plan and concern.is_pai:
            periods.check_bundle(scope, findings)
    if concern.covers("resources.id"):
        resources.check_register(last.whole, findings)
    printing.check_printed(last, concern, findings)


def _has_only_heading(scope: Scope) -> bool:
    return all(path.partition(".")[0] in _HEADING for path, _, _ in typed_values(scope.whole))
