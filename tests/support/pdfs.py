"""Reading PDFs back with engines other than the one that wrote them."""

import io
from pathlib import Path

import pdfplumber
import pypdfium2
from pikepdf.pdfa import validate_written


def data_of(pdf):
    """The bytes of a Document, a path or bytes."""
    return pdf.read_bytes() if isinstance(pdf, Path) else getattr(pdf, "pdf", pdf)


def page_texts(pdf):
    """Each page's text, with every run of white space as one space."""
    document = pypdfium2.PdfDocument(data_of(pdf))
    try:
        return [
            " ".join(page.get_textpage().get_text_range().replace("\ufffe", "-").split()) for page in document
        ]
    finally:
        document.close()


def text_in(pdf, page, box):
    """The words that lie wholly inside a mapping's box; pages count from 1."""
    x, y, width, height = box
    with pdfplumber.open(io.BytesIO(data_of(pdf))) as document:
        area = document.pages[page - 1].within_bbox(
            (x - 0.5, y - 0.5, x + width + 0.5, y + height + 0.5), strict=False
        )
        return " ".join(word["text"] for word in area.extract_words(x_tolerance=1.2))


def assert_pdfa(pdf):
    report = validate_written(io.BytesIO(data_of(pdf)), "2b")
    assert report.verdict == "pass", report.findings[:5]
