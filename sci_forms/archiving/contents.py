"""The documents of an incident, and the name that each has in the archive."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from sci_forms.base.files import Names
from sci_forms.base.messages import say
from sci_forms.base.text import fold
from sci_forms.binding.forms import bind_forms
from sci_forms.binding.job import Job
from sci_forms.binding.pai import bind_pai
from sci_forms.mapping.form import load_form
from sci_forms.mapping.load import load_mapping
from sci_forms.mapping.spec import Mapping
from sci_forms.selection.instances import PER_PERIOD, instances, plan
from sci_forms.selection.paths import paths_in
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


def papers(job: Job, victims: bool) -> list[Paper]:
    language, last = job.edition.language, job.scope()
    mappings = {number: load_mapping(path) for number, path in job.edition.forms().items()}
    mappings = {n: m for n, m in mappings.items() if m.each != "data" and (victims or not _names_victims(m))}
    general = _Shelf(job, "", say("archive.general", language))
    closed = _Shelf(job, confidential_folder(language), say("archive.confidential", language))
    shelves = [general]
    for number, mapping in mappings.items():
        if mapping.each not in PER_PERIOD:
            (closed if _names_victims(mapping) else general).add_forms(
                number, mapping, instances(mapping, last)
            )
    for period in job.incident.periods:
        scope, digits = job.scope(period.number), f"{period.number:02}"
        folder = f"{say('archive.name-period', language)}-{digits}"
        shelves.append(shelf := _Shelf(job, folder, scope.style.say("period", number=period.number)))
        shelf.add(f"pai-{digits}", scope.style.say("pai"), bind_pai(scope, job.fonts.metrics, job.findings))
        for number, mapping in mappings.items():
            if mapping.each in PER_PERIOD and _names_victims(mapping):
                closed.add_forms(f"{number}-{digits}", mapping, _outside_pai(mapping, scope))
            elif mapping.each in PER_PERIOD:
                shelf.add_forms(number, mapping, _outside_pai(mapping, scope))
    return [paper for shelf in (*shelves, closed) for paper in shelf.papers]


def confidential_folder(language: str) -> str:
    return say("archive.name-confidential", language)


def _names_victims(mapping: Mapping) -> bool:
    paths = (path for block in mapping.blocks for path in paths_in(*block.value))
    return mapping.each == "victim_register" or any("victim_register" in path for path in paths)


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
