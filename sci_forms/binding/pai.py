"""The Plan de Acción del Incidente: cover, forms, maps and annexes, numbered through."""

from math import atan2, cos, degrees, hypot, sin

from sci_forms.base.findings import Findings
from sci_forms.binding.annexes import annex_pages
from sci_forms.binding.cover import Cover
from sci_forms.binding.forms import pages_of
from sci_forms.layout.flowing import MARGIN
from sci_forms.layout.foot import write_foot
from sci_forms.layout.marks import NAVY, RED, Page, Words
from sci_forms.layout.wrap import Metrics
from sci_forms.mapping.form import load_form
from sci_forms.selection.plans import plan
from sci_forms.selection.scope import Scope
from sci_forms.selection.select import select
from sci_forms.writing.document import Book, Bookmark


def bind_pai(scope: Scope, metrics: Metrics, findings: Findings) -> Book:
    contents, say = plan(scope), scope.style.say
    forms = [
        select(load_form(mapping), each, findings)
        for _, mapping, scopes in contents.forms
        for each in ([scope] if contents.is_blank else scopes)
    ]
    annexes = [say("annex", number=number, title=a.title) for number, a in enumerate(contents.annexes, 1)]
    # The forms' notes need to know how long the cover is, and its contents where each form starts.
    cover = Cover(scope, [filled.title for filled in forms] + annexes, metrics)
    names = (
        scope.whole.incident.name,
        say("period", number=scope.period.number) if scope.period.number else "",
    )
    body: list[Page] = []
    starts = []
    for filled in forms:
        starts.append(len(cover.pages) + len(body))
        body += pages_of(filled, metrics, findings, starts[-1])
    for title, annex in zip(annexes, contents.annexes, strict=True):
        assert annex.file
        starts.append(len(cover.pages) + len(body))
        for page in annex_pages(title, annex.file, scope.style.edition.paper, metrics, findings):
            write_foot(page, names, (), metrics)
            body.append(page)
    for page in body:
        page.spots = []  # the plan is signed once, on its cover
    cover.number_contents(starts)
    book = Book(" — ".join(filter(None, (say("pai"), *names))), scope.style.language, kind="pai")
    book.pages, book.draft = cover.pages + body, contents.draft
    book.bookmarks = [Bookmark(say("cover"), 0), Bookmark(say("contents"), cover.contents_at)]
    book.bookmarks += map(Bookmark, cover.titles, starts)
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
