"""Findings as a person reads them: like ones together, and the worst first."""

from collections.abc import Iterable
from typing import NamedTuple

from sci_forms.base.findings import Finding

SEVERITIES = ("error", "warning", "note")
# Among warnings, first what can hurt someone, then what was lost or may be misread, then the rest.
_BY_HARM = (
    (
        "plan.unit-without-",
        "plan.not-in-service",
        "plan.demobilised",
        "plan.assigned-twice",
        "plan.no-safety",
    ),
    ("read.", "sheet.", "book.", "yaml.", "value.", "name.", "print."),
    ("plan.missing-form", "plan.no-approver"),
)


class Group(NamedTuple):
    """Findings of one code, in the order in which they were found."""

    code: str
    severity: str
    findings: list[Finding]


def grouped(findings: Iterable[Finding]) -> list[Group]:
    groups: dict[str, Group] = {}
    for finding in findings:
        groups.setdefault(finding.code, Group(finding.code, finding.severity, [])).findings.append(finding)
    return sorted(groups.values(), key=lambda group: (SEVERITIES.index(group.severity), _harm(group.code)))


def _harm(code: str) -> int:
    return next((rank for rank, starts in enumerate(_BY_HARM) if code.startswith(starts)), len(_BY_HARM))
