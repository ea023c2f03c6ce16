"""The final report: cover, sections, signatures and the briefing form, numbered through."""

from functools import partial

from sci_forms.base.findings import Findings
from sci_forms.base.messages import say
from sci_forms.binding.forms import pages_of
from sci_forms.layout.flowing import MARGIN
from sci_forms.layout.marks import NAVY, Page, Rule, Words
from sci_forms.layout.wrap import Metrics
from sci_forms.mapping.edition import Edition
from sci_forms.mapping.form import load_form
from sci_forms.model.final_report import REPORT_FORM
from sci_forms.model.incident import Incident
from sci_forms.reporting.advice import advise
from sci_forms.reporting.figures.gathering import Figures, figures_of
from sci_forms.reporting.pages import counts, course, cover, signatures, typed
from sci_forms.reporting.pages.wording import Wording
from sci_forms.reporting.pages.writer import DARK_GREY, HAIRLINE, Writer
from sci_forms.reporting.withholding import without_victims_names
from sci_forms.selection.content import Filled
from sci_forms.selection.coverage import is_confidential
from sci_forms.selection.forms import mapping_of
from sci_forms.selection.instances import instances
from sci_forms.selection.scope import Scope
from sci_forms.selection.select import select
from sci_forms.writing.document import Book, Bookmark

_SMALL = 8.0


def bind_report(incident: Incident, edition: Edition, metrics: Metrics, findings: Findings) -> Book:
    stand_in = say("report.withheld", edition.language)
    incident = without_victims_names(incident, edition.schema, stand_in, findings)
    figures = figures_of(incident)
    advise(figures, findings)
    # The briefing was written at the start, under the command of that time.
    scope = Scope.of(incident, edition, incident.periods[0].number if incident.periods else None)
    words = Wording(scope.style, figures)
    briefings = _briefings(scope, findings)

    front, body = (Writer(edition.paper, metrics, scope.style.say("cont")) for _ in range(2))
    _write_sections(body, words, figures, has_annex=bool(briefings))
    entries, annex = list(body.sections), list[Page]()
    for filled in briefings:
        entries.append(Bookmark(words.say("annex", title=filled.title), len(body.pages) + len(annex)))
        annex += pages_of(filled, metrics, findings)
    for page in annex:
        page.spots = []  # the report is signed once, in its own blocks
    cover.write_cover(front, words, figures)
    contents_at = cover.write_contents(front, words, entries)

    title = " — ".join(filter(None, (words.say("title"), incident.incident.name)))
    book = Book(title, edition.language, [*front.pages, *body.pages, *annex], kind=REPORT_FORM)
    book.bookmarks = [
        Bookmark(scope.style.say("cover"), 0),
        Bookmark(scope.style.say("contents"), contents_at),
    ]
    book.bookmarks += [Bookmark(name, page + len(front.pages)) for name, page in entries]
    for page in (*front.pages[1:], *body.pages):
        _add_header(page, body, title, incident.incident.number)
    _number_pages(book.pages, len(book.pages) - len(annex), body, words)
    return book


def _write_sections(writer: Writer, words: Wording, figures: Figures, has_annex: bool) -> None:
    course.write_brief(writer, words, figures, has_annex)
    writer.together(partial(course.write_command, words=words, figures=figures))
    course.write_objectives(writer, words, figures)
    course.write_timeline(writer, words, figures)
    for write in (
        counts.write_effort,
        counts.write_on_scene,
        counts.write_waits,
        counts.write_casualties,
        typed.write_conclusions,
        typed.write_lessons,
        _write_ending,
    ):
        writer.together(partial(write, words=words, figures=figures))


def _write_ending(writer: Writer, words: Wording, figures: Figures) -> None:
    """Kept together where they fit, so that nobody signs a page with nothing else on it."""
    typed.write_corrective_actions(writer, words, figures)
    writer.together(partial(signatures.write_signatures, words=words, figures=figures))


def _briefings(scope: Scope, findings: Findings) -> list[Filled]:
    """The edition's briefing form, if it has data. An agency's that lists victims stays out."""
    edition, number = scope.style.edition, scope.schema["briefing"].form
    if number not in edition.forms():
        return []
    mapping = mapping_of(edition, number)
    if mapping.each == "data" or is_confidential(mapping, scope.schema):
        return []
    return [select(load_form(mapping), each, findings) for each in instances(mapping, scope)]


def _add_header(page: Page, writer: Writer, title: str, number: str) -> None:
    """So that a loose page says what it belongs to."""
    text = writer.one_line(" · ".join(filter(None, (title, number))), _SMALL, writer.width)
    page.marks.insert(0, Words(MARGIN, MARGIN - 6, _SMALL, text, colour=DARK_GREY))
    page.marks.append(Rule(MARGIN, MARGIN - 1, MARGIN + writer.width, MARGIN - 1, 0.4, HAIRLINE))


def _number_pages(pages: list[Page], own: int, writer: Writer, words: Wording) -> None:
    """A form may need most of its foot for notes, so the annex has a shorter label than the `own` pages."""
    for number, page in enumerate(pages, 1):
        text = words.say("running" if number <= own else "running-annex", n=number, total=len(pages))
        left = page.size[0] - MARGIN - writer.length(text, _SMALL, bold=True)
        page.marks.append(Words(left, page.size[1] - page.margin_y, _SMALL, text, True, NAVY))
