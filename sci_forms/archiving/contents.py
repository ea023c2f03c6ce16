"""The documents of an incident, and the name that each has in the archive."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from sci_forms.base.files import Names
from sci_forms.base.findings import Findings
from sci_forms.base.messages import say
from sci_forms.base.text import fold
from sci_forms.binding.forms import bind_forms
from sci_forms.binding.job import Job
from sci_forms.binding.pai import bind_pai
from sci_forms.mapping.form import load_form
from sci_forms.mapping.spec import Mapping
from sci_forms.model.final_report import REPORT
from sci_forms.model.record import is_empty
from sci_forms.reporting.book import bind_report
from sci_forms.selection.coverage import is_confidential
from sci_forms.selection.forms import mappings_of
from sci_forms.selection.instances import holds, instances, is_blank, is_per_period
from sci_forms.selection.plans import plan
from sci_forms.selection.scope import Scope
from sci_forms.selection.select import select
from sci_forms.writing.document import Book, write_pdf
from sci_forms.writing.metadata import one_line

_LONGEST_SUBJECT = 40  # Windows allows 260 characters in a whole path


@dataclass(frozen=True)
class Paper:
    """One PDF made from the data."""

    name: str  # its path in the archive, with forward slashes
    heading: str  # the part of the index that lists it
    label: str
    title: str  # the PDF's own title
    pdf: bytes
    pages: int
    draft: bool


def papers(job: Job, victims: bool, step: Callable[[], None] = lambda: None) -> list[Paper]:
    """`step` is called before each period."""
    language, last = job.edition.language, job.scope()
    schema = job.edition.schema
    mappings = {number: m for number, m in mappings_of(job.edition).items() if m.each != "data"}
    mappings = {number: m for number, m in mappings.items() if victims or not is_confidential(m, schema)}
    general = _Shelf(job, "", say("archive.general", language))
    closed = _Shelf(job, confidential_folder(language), say("archive.confidential", language))
    shelves = [general]
    if not is_blank(job.incident):
        general.add(
            f"sci-{say('archive.name-report', language)}", say("report.title", language), _report(job)
        )
    for number, mapping in mappings.items():
        if not is_per_period(mapping, schema):
            (closed if is_confidential(mapping, schema) else general).add_forms(
                number, mapping, instances(mapping, last)
            )
    for period in job.incident.periods:
        step()
        scope, digits = job.scope(period.number), f"{period.number:02}"
        folder = f"{say('archive.name-period', language)}-{digits}"
        shelves.append(shelf := _Shelf(job, folder, scope.style.say("period", number=period.number)))
        shelf.add(f"pai-{digits}", scope.style.say("pai"), bind_pai(scope, job.fonts.metrics, job.findings))
        for number, mapping in mappings.items():
            if is_per_period(mapping, schema) and is_confidential(mapping, schema):
                closed.add_forms(f"{number}-{digits}", mapping, _outside_pai(mapping, scope))
            elif is_per_period(mapping, schema):
                shelf.add_forms(number, mapping, _outside_pai(mapping, scope))
    return [paper for shelf in (*shelves, closed) for paper in shelf.papers]


def _report(job: Job) -> Book:
    """An archive is updated while the incident goes on. What the report lacks is told once it is begun."""
    is_begun = not is_empty(job.incident.get(REPORT))
    return bind_report(job.incident, job.edition, job.fonts.metrics, job.findings if is_begun else Findings())


def confidential_folder(language: str) -> str:
    return say("archive.name-confidential", language)


def _outside_pai(mapping: Mapping, scope: Scope) -> Iterator[Scope]:
    bound = {
        id(s.subject) for form in plan(scope).forms if form.mapping.path == mapping.path for s in form.scopes
    }
    return (each for each in instances(mapping, scope) if id(each.subject) not in bound)


class _Shelf:
    """One folder of the archive."""

    def __init__(self, job: Job, folder: str, heading: str) -> None:
        self.job, self.folder, self.heading = job, folder, heading
        self.names = Names()
        self.papers: list[Paper] = []

    def add_forms(self, number: str, mapping: Mapping, scopes: Iterable[Scope]) -> None:
        for scope in scopes:
            if mapping.archived_when and not holds(mapping.archived_when, scope):
                continue
            filled = select(load_form(mapping), scope, self.job.findings)
            book = bind_forms([filled], self.job.fonts.metrics, self.job.findings)
            # Without accents, a name survives ZIP files and the other systems' ways of spelling them.
            self.add(f"sci-{number} {fold(filled.subject)[:_LONGEST_SUBJECT]}", filled.title, book)

    def add(self, stem: str, label: str, book: Book) -> None:
        name = f"{self.folder}/{self.names.unique(stem)}.pdf".lstrip("/")
        pdf = write_pdf(book, self.job.fonts)
        self.papers.append(
            Paper(name, self.heading, label, one_line(book.title), pdf, len(book.pages), book.draft)
        )
