"""Whether two PDFs say the same, though one was written later, elsewhere, or is signed."""

import re
from contextlib import closing
from typing import Any

_SCALE = 0.75
_NOISE = 48  # of 255: what another computer's fonts and picture library may change in a thumbnail
# The time of writing, in the XMP, the document information and the identifier that is derived from it.
_TIME_OF_WRITING = re.compile(
    rb"<xmp:CreateDate>.*?</xmp:ModifyDate>|/(?:Creation|Mod)Date <\w+>|/ID \[ <\w+> <\w+> \]"
)


def same_but_for_time(one: bytes, other: bytes) -> bool:
    return len(one) == len(other) and _TIME_OF_WRITING.sub(b"", one) == _TIME_OF_WRITING.sub(b"", other)


def says_the_same(signed: bytes, unsigned: bytes) -> bool:
    """By words and looks, not by bytes.

    Another computer writes other bytes for the same pages, and a file that starts with the same bytes
    may have had a page changed by an update before anyone signed.
    """
    import pypdfium2

    try:
        with closing(pypdfium2.PdfDocument(signed)) as one, closing(pypdfium2.PdfDocument(unsigned)) as other:
            return len(one) == len(other) and all(map(_same_page, one, other))
    except pypdfium2.PdfiumError:
        return False


def _same_page(*pages: Any) -> bool:
    from PIL import ImageChops

    words = [page.get_textpage().get_text_range().split() for page in pages]
    if words[0] != words[1] or pages[0].get_size() != pages[1].get_size():
        return False
    one, other = (p.render(scale=_SCALE, draw_annots=False).to_pil().convert("RGB").reduce(2) for p in pages)
    return not ImageChops.difference(one, other).point(lambda shade: 255 * (shade > _NOISE)).getbbox()
