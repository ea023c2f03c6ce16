"""PDFs as other programs make them, and what they look like."""

import io

import pikepdf
import pypdfium2
from pikepdf import Dictionary, Name
from PIL import ImageChops, ImageFilter

from sci_forms.base.findings import Findings, Place
from sci_forms.layout.marks import Background, Page
from sci_forms.mapping.blank import page_size, reading_pdf
from sci_forms.mapping.spec import Box
from sci_forms.writing.document import Book, write_pdf
from sci_forms.writing.fonts import load_fonts
from sci_forms.writing.foreign import _conform, conform
from tests.support.pdfs import assert_pdfa

HELLO = "BT /F 14 Tf 20 150 Td (Canal 154.250) Tj ET"


def parsed(text):
    return pikepdf.Object.parse(text.encode("latin-1"))


def foreign(content=HELLO, resources="", *, font="Helvetica", page="", annotations=(), change=None, **saving):
    """A page of 300 by 200 points. The arguments are in PDF's own syntax; `change` gets the open file."""
    with pikepdf.new() as pdf:
        sheet = pdf.add_blank_page(page_size=(300, 200))
        sheet.Contents = pdf.make_stream(content.encode("latin-1"))
        named = f"/Font <</F <</Type/Font /Subtype/Type1 /BaseFont/{font} /Encoding/WinAnsiEncoding>> >>"
        sheet.Resources = parsed(f"<<{named} {resources}>>")
        sheet.obj.update(parsed(f"<<{page}>>"))
        sheet.Annots = [pdf.make_indirect(parsed(f"<</Type/Annot /F 4 {text}>>")) for text in annotations]
        pdf.Root.AcroForm = Dictionary(Fields=[a for a in sheet.Annots if a.Subtype == "/Widget"])
        if change:
            change(pdf, sheet)
        pdf.save(buffer := io.BytesIO(), **saving)
    return buffer.getvalue()


def drawing(pdf, content, size=(100, 20), **entries):
    """A Form XObject without resources of its own, unless they are given."""
    return pdf.make_stream(content.encode("latin-1"), Subtype=Name.Form, BBox=[0, 0, *size], **entries)


def conformed(data, **options):
    """The result and its findings' codes. It must be PDF/A by itself and when drawn into a document."""
    _conform.cache_clear()
    findings = Findings()
    result = conform(data, Place("anexo.pdf"), findings, **options)
    assert_pdfa(result)
    with reading_pdf(data, Place()) as before, reading_pdf(result, Place()) as after:
        sizes = [tuple(round(n, 2) for n in page_size(page)) for page in before.pages]
        assert [[round(n, 2) for n in page.mediabox] for page in after.pages] == [
            [0, 0, *size] for size in sizes
        ]
        assert {key for page in after.pages for key in page} == {
            "/Type",
            "/Parent",
            "/MediaBox",
            "/Contents",
            "/Resources",
        }
        assert set(after.root_object) == {"/Type", "/Pages", "/Metadata", "/OutputIntents"}
    pages = [
        Page(size, background=Background(result, n, size, Box(0, 0, *size)))
        for n, size in enumerate(sizes, 1)
    ]
    assert_pdfa(write_pdf(Book("", "es", pages), load_fonts()))
    assert all(finding.text(lang) for finding in findings for lang in ("es", "pt"))
    return result, [finding.code for finding in findings]


def picture(data, page=1, scale=1):
    document = pypdfium2.PdfDocument(data)
    try:
        return document[page - 1].render(scale=scale).to_pil().convert("RGB")
    finally:
        document.close()


def difference(one, other, page=1):
    """The largest difference between two pages, from 0 to 255, once the edges of letters are blurred."""
    pictures = (picture(data, page, 2).filter(ImageFilter.BoxBlur(5)) for data in (one, other))
    return max(high for _, high in ImageChops.difference(*pictures).getextrema())


def colour_at(data, x, y):
    """At a point counted from the bottom left, as the test pages' content is."""
    shown = picture(data)
    return shown.getpixel((x, shown.height - y))
