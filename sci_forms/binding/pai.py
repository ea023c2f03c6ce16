"""The Plan de Acción del Incidente: cover, forms, maps and annexes, numbered through."""

from math import atan2, cos, degrees, hypot, sin

from sci_forms.base.findings import Findings
from sci_forms.binding.annexes import annex_pages
from sci_forms.binding.cover import cover_pages
from sci_forms.binding.forms import pages_of
from sci_forms.layout.flowing import MARGIN
from sci_forms.layout.marks import NAVY, RED, Page, Words
from sci_forms.layout.wrap import Metrics
from sci_forms.mapping.form import load_form
from sci_forms.selection.plans import plan
from sci_forms.selection.scope import Scope
from sci_forms.selection.select import select
from sci_forms.writing.document import Book, Bookmark


def bind_pai(scope: Scope, metrics: Metrics, findings: Findings) -> Book:
    contents, say = plan(scope), scope.style.say
    body: list[Page] = []
    entries = []
    for _, mapping, scopes in contents.forms:
        for each in [scope] if contents.is_blank else scopes:
            filled = select(load_form(mapping), each, findings)
            entries.append(Bookmark(filled.title, len(body)))
            body += pages_of(filled, metrics, findings)
    for number, annex in enumerate(contents.annexes, 1):
        assert annex.file
        entries.append(Bookmark(say("annex", number=number, title=annex.title), len(body)))
        body += annex_pages(entries[-1].title, annex.file, scope.style.edition.paper, metrics, findings)
    for page in body:
        page.spots = []  # the plan is signed once, on its cover
    cover, contents_at = cover_pages(scope, entries, metrics)
    names = (
        say("pai"),
        scope.whole.incident.name,
        scope.period.number and say("period", number=scope.period.number),
    )
    book = Book(" — ".join(name for name in names if name), scope.style.language, cover + body, kind="pai")
    book.draft = contents.draft
    book.bookmarks = [Bookmark(say("cover"), 0), Bookmark(say("contents"), contents_at)]
    book.bookmarks += [Bookmark(title, page + len(cover)) for title, page in entries]
    for number, page in enumerate(book.pages, 1):
        running = say("running", n=number, total=len(book.pages))
        x = page.size[0] - MARGIN - metrics.bold.of(running) * 8
        page.marks.append(Words(x, page.size[1] - page.margin_y, 8, running, True, NAVY))
        if book.draft:
            _mark_as_draft(page, say("draft"), metrics)
    return book


def _mark_as_draft(page: Page, word: str, metrics: Metrics) -> None:
    """Faintly across the page, and plainly at its head, where a photocopy keeps it."""
    width, height = page.size
    length, angle = hypot(width, height) * 0.66, atan2(height, width)
    size = length / metrics.bold.of(word)
    x = (width - length * cos(angle) + 0.66 * size * sin(angle)) / 2
    y = (height + length * sin(angle) + 0.66 * size * cos(angle)) / 2
    page.watermark = Words(x, y, size, word, True, RED, degrees(angle))
    page.marks.append(Words(width - MARGIN - metrics.bold.of(word) * 10, 22, 10, word, True, RED))
