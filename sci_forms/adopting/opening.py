"""An agency's PDF made ready for the three steps: cut to one form if it is long, turned upright, and read."""

import io
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

from pypdf import PdfReader, PdfWriter

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.fillable import Field, read_fields, unprinted_names
from sci_forms.adopting.name import pages as triage
from sci_forms.adopting.name.known_forms import known_numbers
from sci_forms.adopting.see.glyphs import Size
from sci_forms.adopting.see.ink import Ink
from sci_forms.adopting.see.page import Page
from sci_forms.adopting.see.reading import inks_of, read_page
from sci_forms.adopting.see.skimming import Skimmed, skim
from sci_forms.base.findings import Findings, Place, failure
from sci_forms.mapping.blank import page_size, reading_pdf


@dataclass
class Blank:
    place: Place
    data: bytes  # with its pages turned so that they read upright
    pages: list[Page]
    fields: list[Field]
    unprinted: tuple[str, ...] = ()  # the names of fields that have no box to print in
    is_cut: bool = False  # from a booklet

    @property
    def is_legible(self) -> bool:
        return not (triage.is_scan(self.pages) or triage.is_garbled(self.pages))


def open_blank(data: bytes, place: Place, findings: Findings, number: str = "") -> Blank:
    """`number` is the form that is wanted of a booklet; by default its first."""
    with reading_pdf(data, place) as reader:
        if len(reader.pages) > th.MOST_PAGES:
            raise failure("adopt.too-many-pages", place, limit=th.MOST_PAGES)
        skimmed = skim(data, sizes_of(reader))
        kept = _one_form(skimmed, number, place, findings)
        if turned := [index for index, page in enumerate(kept, 1) if page.turn]:
            findings.add("adopt.turned", place, pages=listed(turned))
        if turned or len(kept) < len(skimmed):
            data = _copy(reader, kept)
    with reading_pdf(data, place) as reader:
        fields = read_fields(reader)
        pages = [_read(number, ink, fields) for number, ink in inks_of(data, sizes_of(reader))]
        return Blank(place, data, pages, fields, unprinted_names(reader, fields), len(kept) < len(skimmed))


def _read(number: int, ink: Ink, fields: list[Field]) -> Page:
    own = [field for field in fields if field.page == number]
    ticks = [field.box for field in own if field.kind == "tick"]
    return read_page(number, ink, [field.box for field in own if field.kind != "tick"], ticks)


def sizes_of(reader: PdfReader) -> dict[int, Size]:
    return {number: page_size(page) for number, page in enumerate(reader.pages, 1)}


def _one_form(skimmed: list[Skimmed], number: str, place: Place, findings: Findings) -> list[Skimmed]:
    """Of a long booklet, only one form's pages, since reading and copying the rest would take minutes."""
    if len(skimmed) <= th.LONGEST_KEPT_WHOLE:
        return skimmed
    chapters = triage.chapters_of({page.number: triage.number_in_margins(page.margins) for page in skimmed})
    known = [form for form in chapters if form in known_numbers()]
    wanted = number or next(iter(known), "")
    is_booklet = len(known) > 1 or len(skimmed) > th.MOST_PAGES_READ
    if not (wanted and wanted in chapters and is_booklet):
        if len(skimmed) > th.MOST_PAGES_READ:
            raise failure("adopt.too-many-pages", place, limit=th.MOST_PAGES_READ)
        return skimmed
    own = chapters[wanted][: th.LONGEST_KEPT_WHOLE]
    report_other_forms(known, wanted, place, findings)
    findings.add("adopt.booklet", place, pages=listed(own), number=wanted)
    return [page for page in skimmed if page.number in own]


def report_other_forms(numbers: Iterable[str], wanted: str, place: Place, findings: Findings) -> None:
    if others := sorted(number for number in numbers if number != wanted and number in known_numbers()):
        findings.add("adopt.more-forms", place, numbers=", ".join(others), number=others[0])


def _copy(reader: PdfReader, kept: list[Skimmed]) -> bytes:
    if len(kept) == len(reader.pages):
        writer = PdfWriter(clone_from=reader)
    else:
        writer = PdfWriter()
        writer.append(reader, pages=[page.number - 1 for page in kept], import_outline=False)
    for page, skimmed in zip(writer.pages, kept, strict=True):
        if skimmed.turn:
            page.rotation = page.rotation + 90 * skimmed.turn
    writer.write(stream := io.BytesIO())
    return stream.getvalue()


def listed(numbers: Iterable[int]) -> str:
    """Such as "1, 2, 5-9"."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
