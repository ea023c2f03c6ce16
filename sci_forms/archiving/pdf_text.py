"""Reads a PDF's words back."""

from contextlib import closing
from typing import NamedTuple

from sci_forms.writing.metadata import SIGN_OFF_KEY


class PdfText(NamedTuple):
    title: str
    is_ours: bool  # sci-forms wrote it
    pages: list[str]


def text_of(pdf: bytes, most_pages: int | None = None) -> PdfText:
    """Without pages if the file is damaged or has a password."""
    import pypdfium2

    try:
        with closing(pypdfium2.PdfDocument(pdf)) as document:
            pages = []
            for number in range(len(document))[:most_pages]:
                with closing(document[number]) as page:
                    # PDFium gives a hyphen at the end of a line as this non-character.
                    pages.append(page.get_textpage().get_text_range().replace("\ufffe", "-"))
            title, record = map(document.get_metadata_value, ("Title", SIGN_OFF_KEY))
            return PdfText(title, bool(record), pages)
    except (pypdfium2.PdfiumError, UnicodeError):
        return PdfText("", False, [])
