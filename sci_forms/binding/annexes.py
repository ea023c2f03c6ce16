"""Maps and other annexes as pages, each under its title and clear of the running page number."""

from sci_forms.base.findings import Findings
from sci_forms.layout.marks import NAVY, Background, Page, Picture, Words
from sci_forms.layout.wrap import Metrics, wrap
from sci_forms.mapping.blank import page_size, reading_pdf
from sci_forms.mapping.spec import Box
from sci_forms.model.values import Attachment
from sci_forms.reading.attachments import is_pdf, picture_pages
from sci_forms.writing.pictures import upright_size

_SIDE, _TOP, _FOOT = 24.0, 44.0, 28.0
_LARGE_FORMAT = 1.25  # times the paper: such a page, a wall map perhaps, keeps its own size

Size = tuple[float, float]


def annex_pages(
    title: str, file: Attachment, paper: Size, metrics: Metrics, findings: Findings
) -> list[Page]:
    if is_pdf(file):
        from sci_forms.writing.foreign import conform

        ready = conform(file.data, file.place, findings, name=file.name)
        with reading_pdf(ready, file.place) as reader:
            sizes = [page_size(page) for page in reader.pages]
        pages = [
            Page(size if max(size) > max(paper) * _LARGE_FORMAT and min(size) > 200 else _turned(paper, size))
            for size in sizes
        ]
        for number, (page, size) in enumerate(zip(pages, sizes, strict=True), 1):
            page.background = Background(ready, number, size, _body(page).fitting(*size))
    else:
        pictures = picture_pages(file)
        pages = [Page(_turned(paper, upright_size(picture))) for picture in pictures]
        for page, picture in zip(pages, pictures, strict=True):
            page.marks.append(Picture(_body(page), picture))
    for page in pages:
        first, *more = wrap(" ".join(title.split()), metrics.bold, 10, _body(page).width - 12)
        # The contents give the whole title.
        page.marks.append(Words(_SIDE, _TOP - 7, 10, first.text + (" …" if more else ""), True, NAVY))
    return pages


def _turned(paper: Size, content: Size) -> Size:
    return (max(paper), min(paper)) if content[0] > content[1] else (min(paper), max(paper))


def _body(page: Page) -> Box:
    return Box(_SIDE, _TOP, page.size[0] - 2 * _SIDE, page.size[1] - _TOP - _FOOT)
