"""Whether a signature's stamp lies over something that the page says."""

import re
from contextlib import closing

import pypdfium2
from PIL import Image, ImageChops, ImageDraw

from sci_forms.mapping.blank import Widget
from sci_forms.mapping.spec import Box

_SCALE = 2  # pixels to a point, at which a decimal point in small print still shows
_DARK = 170  # of 255: darker than the tint of a band and the hairlines between rows
_RULE = 18  # points: a straight stroke that is longer is a frame or a line to sign on, and no letter
_SOLID_SHARE = 0.3  # with this much dark, it is a picture or a bar, however long its strokes are
_LONG_STROKE = re.compile(rb"\xff{%d,}" % (_RULE * _SCALE))


def covers_content(data: bytes, stamp: Widget, spared: Box | None) -> bool:
    """Frames and lines do not count, nor does what lies in `spared`, the signer's own place to sign."""
    with closing(pypdfium2.PdfDocument(data)) as document:
        page = document[stamp.page - 1]
        width, height = page.get_size()
        # With a margin, in which a line that only reaches into the stamp shows its length.
        wider = stamp.box.inset(-_RULE, -_RULE)
        crop = [max(0, cut) for cut in (wider.x, height - wider.bottom, width - wider.right, wider.y)]
        if crop[0] + crop[2] > width - 1 or crop[1] + crop[3] > height - 1:
            return False  # it lies off the page
        drawn = page.render(scale=_SCALE, crop=crop, draw_annots=False, may_draw_forms=False)
        dark = drawn.to_pil().convert("L").point(lambda shade: 255 * (shade < _DARK))

    under = Image.new("L", dark.size)
    for box, shade in ((stamp.box, 255), (spared, 0)):
        if box:
            corners = (box.x - crop[0], box.y - crop[3], box.right - crop[0], box.bottom - crop[3])
            ImageDraw.Draw(under).rectangle([round(point * _SCALE) for point in corners], shade)
    is_solid = _count(dark, under) > _SOLID_SHARE * stamp.box.width * stamp.box.height * _SCALE**2
    return is_solid or _count(_without_rules(dark), under) > 0


def _count(picture: Image.Image, mask: Image.Image) -> int:
    return picture.histogram(mask)[255]


def _without_rules(dark: Image.Image) -> Image.Image:
    def across(picture: Image.Image) -> Image.Image:
        pixels = picture.tobytes()
        rows = (pixels[at : at + picture.width] for at in range(0, len(pixels), picture.width))
        kept = b"".join(_LONG_STROKE.sub(lambda stroke: bytes(len(stroke[0])), row) for row in rows)
        return Image.frombytes("L", picture.size, kept)

    turn = Image.Transpose.TRANSPOSE
    return ImageChops.darker(across(dark), across(dark.transpose(turn)).transpose(turn))
