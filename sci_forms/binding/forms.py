"""Filled forms as pages over their blanks."""

from collections.abc import Iterable
from functools import lru_cache

from sci_forms.base.findings import Finding, Findings, Place
from sci_forms.layout.marks import Background, Page
from sci_forms.layout.paginate import lay_out
from sci_forms.layout.wrap import Metrics
from sci_forms.mapping.form import Form, written_boxes
from sci_forms.mapping.spec import Box
from sci_forms.selection.content import Filled
from sci_forms.writing.document import Book, Bookmark


def pages_of(
    filled: Filled, metrics: Metrics, findings: Findings, pages_before: int | None = None
) -> list[Page]:
    """`pages_before` is given in a PAI, so that notes use its page numbers."""
    blank, found = ready_blank(filled.form)
    findings.extend(found)
    blank = _without_replaced(blank, filled)
    pages = lay_out(filled, metrics, pages_before)
    for page in pages:
        if page.blank_page and not page.is_redrawn:
            page.background = Background(blank, page.blank_page, page.size, page.blank_box)
    return pages


def _without_replaced(blank: bytes, filled: Filled) -> bytes:
    """The blank without the text of the read-only fields that this record replaces, so none can find it."""
    if not filled.replaced:
        return blank
    from sci_forms.writing.foreign import conform

    erase: dict[int, list[Box]] = {}
    for cover in filled.replaced:
        assert cover.box
        erase.setdefault(cover.page, []).append(cover.box)
    return conform(blank, Place(str(filled.form.blank_path)), Findings(), erase=erase)


@lru_cache(maxsize=64)
def ready_blank(form: Form) -> tuple[bytes, tuple[Finding, ...]]:
    """The form's blank as PDF/A, and what repairing it found."""
    if form.mapping.pdfa_ready and form.mapping.blank_sha256:
        return form.blank, ()
    from sci_forms.writing.foreign import conform

    erase: dict[int, list[Box]] = {}
    for block in form.mapping.blocks:
        if block.cover and block.box:
            erase.setdefault(block.page, []).append(block.box)
    findings = Findings()
    place, written = Place(str(form.blank_path)), written_boxes(form.mapping)
    return conform(form.blank, place, findings, as_blank=True, erase=erase, written=written), tuple(findings)


def bind_forms(forms: Iterable[Filled], metrics: Metrics, findings: Findings) -> Book:
    """One or more instances of a form, each with a bookmark."""
    book = Book("", "")
    for filled in forms:
        name = filled.name if book.pages else filled.title
        book.title, book.language = " — ".join(filter(None, (name, filled.incident_name))), filled.language
        book.bookmarks.append(Bookmark(filled.title, len(book.pages)))
        book.pages += pages_of(filled, metrics, findings)
    return book
