"""What an incident has to print, and which files that depends on. Private."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from sci_forms.api.document import Document
from sci_forms.api.printing import fill, pai
from sci_forms.api.reporting import report
from sci_forms.base.findings import Finding, Findings
from sci_forms.binding.job import open_job
from sci_forms.mapping.edition import AGENCY_FOLDER, FILE_NAME
from sci_forms.mapping.spec import Mapping
from sci_forms.selection.coverage import is_confidential
from sci_forms.selection.forms import mappings_of
from sci_forms.selection.instances import instances, is_blank, is_per_period
from sci_forms.selection.scope import Scope

PAI, REPORT = "pai", "report"


class Choice(NamedTuple):
    """One document of an incident."""

    document: str = PAI  # or the final report, or a form's number
    period: int | None = None  # by default the last


class PeriodSummary(NamedTuple):
    number: int | None
    hours: str  # from when to when, as the forms print it


class FormSummary(NamedTuple):
    number: str
    title: str
    is_per_period: bool
    is_confidential: bool
    filled_in: frozenset[int | None]  # the periods in which it has data


@dataclass(frozen=True)
class Overview:
    name: str
    is_blank: bool
    periods: list[PeriodSummary]
    forms: dict[str, FormSummary]
    files: frozenset[Path]  # all that shape its documents; some may not exist yet
    findings: tuple[Finding, ...]  # about every form and period

    def nearest(self, asked: Choice) -> Choice:
        """What was asked for, if the incident still has it. Otherwise the PAI, or the last period."""
        numbers = [period.number for period in self.periods] or [None]
        return Choice(
            asked.document if asked.document in (REPORT, *self.forms) else PAI,
            asked.period if asked.period in numbers else numbers[-1],
        )

    def short_name(self, choice: Choice) -> str:
        """`pai-2`, `sci-205-p2` or `sci-201`, for the name of its file."""
        if choice.document == REPORT:
            return REPORT
        if choice.document == PAI:
            return f"pai-{choice.period or 1}"
        is_of_a_period = self.forms[choice.document].is_per_period
        return f"sci-{choice.document}" + (f"-p{choice.period or 1}" if is_of_a_period else "")


def overview_of(sources: Sequence[Path]) -> Overview:
    job = open_job(sources, Findings())
    incident, edition = job.incident, job.edition
    scopes = [job.scope(period.number) for period in incident.periods]
    mappings = mappings_of(edition)
    forms = {
        number: _form_summary(number, mapping, scopes or [job.scope()])
        for number, mapping in mappings.items()
        if mapping.each != "data"
    }
    blanks = (mapping.path.parent / mapping.blank.replace("\\", "/") for mapping in mappings.values())
    # A folder changes when a form is added to it, and an agency's edition counts once it appears.
    to_come = (folder / AGENCY_FOLDER / FILE_NAME for folder in sources[0].parents)
    own_folders = (each for each in edition.folders if not each.samefile(sources[0].parent))
    files = frozenset((*incident.inputs, *edition.files(), *blanks, *own_folders, *to_come))
    periods = [_period_summary(scope) for scope in scopes]
    return Overview(incident.incident.name, is_blank(incident), periods, forms, files, tuple(job.findings))


def document_of(sources: Sequence[Path], choice: Choice) -> Document:
    if choice.document == PAI:
        return pai(sources, period=choice.period)
    if choice.document == REPORT:
        return report(sources)
    return fill(sources, form=choice.document, period=choice.period)


def _period_summary(scope: Scope) -> PeriodSummary:
    ends = (scope.style.text(moment) for moment in (scope.period.start, scope.period.end))
    return PeriodSummary(scope.period.number, " – ".join(filter(None, ends)))


def _form_summary(number: str, mapping: Mapping, scopes: list[Scope]) -> FormSummary:
    schema = scopes[0].schema
    per_period = is_per_period(mapping, schema)
    if per_period:
        filled = [scope for scope in scopes if instances(mapping, scope)]
    else:
        filled = scopes if instances(mapping, scopes[-1]) else []
    numbers = frozenset(scope.period.number for scope in filled)
    return FormSummary(number, mapping.title, per_period, is_confidential(mapping, schema), numbers)
