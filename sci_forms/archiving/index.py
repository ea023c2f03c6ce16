"""The archive's index: each file with what it is, who signed it, and its checksum."""

import re
from collections.abc import Sequence

from sci_forms.archiving.manifest import MANIFEST, SEAL
from sci_forms.archiving.register import SIGNED, Entry, format_for
from sci_forms.base.messages import say
from sci_forms.base.text import clean
from sci_forms.binding.job import Job
from sci_forms.layout.flowing import MARGIN, Flow
from sci_forms.layout.marks import GREY, NAVY, Page, Rule, Words
from sci_forms.layout.wrap import BASELINE
from sci_forms.writing.document import Book, Bookmark, write_pdf

_HAIRLINE = (0.8, 0.82, 0.86)
_CHECKSUM_LABEL = "SHA-256"


def index_pdf(job: Job, entries: Sequence[Entry], victims: bool, sealed_by: str | None) -> tuple[bytes, int]:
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
    if sealed_by is not None:
        flow.paragraph(
            say("archive.sealed-by", language, name=sealed_by, seal=SEAL), 10, bold=True, colour=NAVY
        )
    if not victims:
        flow.paragraph(say("archive.without-victims", language), 10)
    flow.y += 4
    advice = say(
        "archive.how-to-check", language, manifest=MANIFEST, format=format_for(sealed_by is not None)
    )
    flow.paragraph(advice, 8.5, colour=GREY)
    if any(entry.origin == SIGNED for entry in entries):
        flow.paragraph(say("archive.as-stated", language), 8.5, colour=GREY)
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


def checksums_in(pages: Sequence[str]) -> set[str]:
    """Those that the text of an index gives."""
    return set(re.findall(rf"^{_CHECKSUM_LABEL} ([0-9a-f]{{64}})\s*$", "\n".join(pages), re.MULTILINE))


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
    flow.paragraph(f"{_CHECKSUM_LABEL} {entry.sha256}", 7, indent=4, colour=GREY)
    flow.y += 2.5
    flow.pages[-1].marks.append(Rule(MARGIN, flow.y, MARGIN + flow.width, flow.y, 0.5, _HAIRLINE))
    flow.y += 3.5


def _at_right(flow: Flow, page: Page, baseline: float, text: str) -> None:
    page.marks.append(Words(MARGIN + flow.width - 4 - flow.metrics.regular.of(text) * 9, baseline, 9, text))
