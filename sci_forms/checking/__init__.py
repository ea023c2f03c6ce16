"""Findings about an incident that reads well but is incomplete, against doctrine or not all printed."""

from collections.abc import Iterable

from sci_forms.base.findings import Findings
from sci_forms.checking import periods, printing, resources, structure
from sci_forms.mapping.edition import Edition
from sci_forms.model.incident import Incident
from sci_forms.selection.scope import Scope


def check_incident(incident: Incident, edition: Edition, number: int | None, findings: Findings) -> None:
    """Checks the period with that number, or else every period, and what belongs to none."""
    last = Scope.of(incident, edition, number)
    earlier = [] if number is not None else incident.periods[:-1]
    scopes: Iterable[Scope] = [*(Scope.of(incident, edition, period.number) for period in earlier), last]
    for scope in scopes:
        structure.check_organization(scope, findings)
        if incident.periods:
            periods.check_period(scope, findings)
            structure.check_units(scope, findings)
            resources.check_assigned(scope, findings)
    resources.check_register(incident, findings)
    printing.check_printed(last, findings)
