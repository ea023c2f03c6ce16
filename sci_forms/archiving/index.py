"""The archive's index: each file with what it is, who signed it, and its checksum."""

from collections.abc import Sequence

from sci_forms.archiving.manifest import MANIFEST
from sci_forms.archiving.register import FORMAT, Entry
from sci_forms.base.messages import say
from sci_forms.base.text import clean
from sci_forms.binding.job import Job
from sci_forms.layout.flowing import MARGIN, Flow
from sci_forms.layout.marks import GREY, NAVY, Page, Rule, Words
from sci_forms.layout.wrap import BASELINE
from sci_forms.writing.document import Book, Bookmark, write_pdf

_HAIRLINE = (0.8, 0.82, 0.86)


def index_pdf(job: Job, entries: Sequence[Entry]) -> tuple[bytes, int]:
    """The index, and how many pages it has."""
    language, identity, style = job.edition.language, job.incident.incident, job.scope().style
    title = say("archive.title", language)
    flow = Flow(job.edition.paper, job.fonts.metrics, (title, identity.name))
    flow.new_page()
    facts = {
        "number": identity.number,
        "location": identity.location,
        "started": style.text(identity.started),
    }
    for label, text in facts.items():
        if text:
            flow.paragraph(f"{style.say(label)}: {text}", 10)
    flow.y += 4
    flow.paragraph(say("archive.how-to-check", language, manifest=MANIFEST, format=FORMAT), 8.5, colour=GREY)
    book = Book(" — ".join(filter(None, (title, identity.name))), language, flow.pages, kind="index")
    for heading in dict.fromkeys(entry.heading for entry in entries):
        flow.y += 8
        flow.need(70)
        book.bookmarks.append(Bookmark(heading, len(flow.pages) - 1))
        flow.band(heading)
        for entry in (entry for entry in entries if entry.heading == heading):
            _row(flow, entry, language)
    for number, page in enumerate(book.pages, 1):
        _at_right(flow, page, page.size[1] - 28, style.say("page", n=number, total=len(book.pages)))
    return write_pdf(book, job.fonts), len(book.pages)


def _row(flow: Flow, entry: Entry, language: str) -> None:
    flow.need(42 + 11 * len(entry.remarks))
    if entry.pages:
        pages = say("archive.page" if entry.pages == 1 else "archive.pages", language, pages=entry.pages)
        _at_right(flow, flow.pages[-1], flow.y + 10 * BASELINE, pages)
    flow.paragraph(" ".join(clean(entry.label or entry.name).split()), 10, indent=4, spare=60, bold=True)
    for remark in entry.remarks:
        flow.paragraph(remark, 9, indent=4, colour=NAVY)
    if entry.label:
        flow.paragraph(" ".join(clean(entry.name).split()), 9, indent=4)
    flow.paragraph(f"SHA-256 {entry.sha256}", 7, indent=4, colour=GREY)
    flow.y += 2.5
    flow.pages[-1].marks.append(Rule(MARGIN, flow.y, MARGIN + flow.width, flow.y, 0.5, _HAIRLINE))
    flow.y += 3.5


def _at_right(flow: Flow, page: Page, baseline: float, text: str) -> None:
    page.marks.append(Words(MARGIN + flow.width - 4 - flow.metrics.regular.of(text) * 9, baseline, 9, text))
