"""The commander's final report."""

from sci_forms.api.document import Document
from sci_forms.base.files import StrPath
from sci_forms.base.findings import Finding, Findings
from sci_forms.binding.job import open_job
from sci_forms.reading.sources import Source
from sci_forms.reporting.book import bind_report
from sci_forms.writing.document import write_pdf

# It is too late to mend a plan or its forms, so only those findings are kept that bear on the report.
_ABOUT_PLANS = ("plan.", "print.no-block")
_STILL_MATTER = (
    "plan.no-name",
    "plan.no-times",
    "plan.period-backwards",
    "plan.periods-out-of-order",
    "plan.entry-outside-period",
    "plan.registered-twice",
)


def report(
    source: Source,
    *,
    edition: StrPath | None = None,
    sheet_map: StrPath | None = None,
    font: StrPath | None = None,
) -> Document:
    """The Informe Final of the whole incident, with the briefing form attached."""
    job = open_job(source, Findings(), edition=edition, sheet_map=sheet_map, font=font)
    findings = Findings()
    findings.extend(filter(_matters, job.findings))
    book = bind_report(job.incident, job.edition, job.fonts.metrics, findings)
    pdf = write_pdf(book, job.fonts)
    return Document(pdf, len(book.pages), tuple(findings), _inputs=tuple(job.incident.inputs))


def _matters(finding: Finding) -> bool:
    return not finding.code.startswith(_ABOUT_PLANS) or finding.code in _STILL_MATTER
