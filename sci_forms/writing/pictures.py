"""Pictures as PDF images: upright, on white, and no finer than 300 dpi."""

import io
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from PIL import Image, ImageOps
from pypdf.generic import ByteStringObject, StreamObject

from sci_forms.base.findings import failure
from sci_forms.model.values import Attachment
from sci_forms.reading.attachments import open_picture
from sci_forms.writing.objects import stream

DPI = 300
_ORIENTATION = 0x0112
_PAPER_WHITE = 235


def upright_size(source: Attachment) -> tuple[int, int]:
    picture = open_picture(source)
    with _decoding(source):
        return picture.size[::-1] if _orientation(picture) > 4 else picture.size


def image_object(
    source: Attachment, room: tuple[float, float], trim: bool
) -> tuple[StreamObject, tuple[int, int]]:
    """The image for a box of at most `room` points, and its size in pixels."""
    picture = open_picture(source)
    most = (max(int(room[0] * DPI / 72), 1), max(int(room[1] * DPI / 72), 1))
    is_photo = picture.format in ("JPEG", "MPO")
    with _decoding(source):
        if not trim and _usable_as_it_is(picture, source.data, most):
            open_picture(source).verify()
            return _png_stream(source.data), picture.size
        if is_photo:
            picture.draft(None, (max(most), max(most)))
        picture = _on_white(ImageOps.exif_transpose(picture))
        if trim:  # a scanned signature is mostly empty paper
            picture = picture.crop(
                picture.convert("L").point(lambda shade: 255 * (shade < _PAPER_WHITE)).getbbox()
            )
        picture.thumbnail(most, Image.Resampling.LANCZOS)
        buffer = io.BytesIO()
        if not is_photo:
            picture.save(buffer, "PNG")
            return _png_stream(buffer.getvalue()), picture.size
        picture.save(buffer, "JPEG", quality=88)
    space = "DeviceGray" if picture.mode == "L" else "DeviceRGB"
    return _image(buffer.getvalue(), picture.size, 8, space, Filter="DCTDecode"), picture.size


@contextmanager
def _decoding(source: Attachment) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError, SyntaxError, EOFError, IndexError, struct.error):
        raise failure("read.not-a-picture", source.place, name=source.name) from None


def _orientation(picture: Image.Image) -> int:
    # Asking a PNG that has no EXIF data for it would decode the whole picture.
    has_exif = picture.format != "PNG" or "exif" in picture.info
    return int(picture.getexif().get(_ORIENTATION, 1)) if has_exif else 1


def _usable_as_it_is(picture: Image.Image, data: bytes, most: tuple[int, int]) -> bool:
    return (
        picture.format == "PNG"
        and picture.mode in ("RGB", "L", "P")
        and data[24] <= 8  # bits per sample
        and not {"transparency", "interlace", "exif"} & picture.info.keys()
        and picture.width <= most[0]
        and picture.height <= most[1]
    )


def _on_white(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith("I"):
        picture = picture.convert("I").point(lambda shade: shade / 256)
    if not picture.has_transparency_data:
        return picture.convert("L" if picture.mode in ("1", "L", "I", "F") else "RGB")
    layer = picture.convert("RGBA")
    paper = Image.new("RGB", picture.size, "white")
    paper.paste(layer, mask=layer)
    return paper


def _png_stream(data: bytes) -> StreamObject:
    """PDF's Flate filter reads a PNG's compressed rows directly."""
    chunks: dict[bytes, list[bytes]] = {}
    at = 8
    while at + 8 <= len(data):
        length, name = struct.unpack_from(">I4s", data, at)
        chunks.setdefault(name, []).append(data[at + 8 : at + 8 + length])
        at += length + 12
    width, height, bits, kind = struct.unpack_from(">IIBB", chunks[b"IHDR"][0])
    space: Any = "DeviceRGB" if kind == 2 else "DeviceGray"
    if kind == 3:
        palette = chunks[b"PLTE"][0]
        space = ["Indexed", "DeviceRGB", len(palette) // 3 - 1, ByteStringObject(palette)]
    parameters = {
        "Predictor": 15,
        "Colors": 3 if kind == 2 else 1,
        "BitsPerComponent": bits,
        "Columns": width,
    }
    return _image(
        b"".join(chunks[b"IDAT"]), (width, height), bits, space, Filter="FlateDecode", DecodeParms=parameters
    )


def _image(data: bytes, size: tuple[int, int], bits: int, space: Any, **entries: Any) -> StreamObject:
    shape = {"Width": size[0], "Height": size[1], "BitsPerComponent": bits, "ColorSpace": space}
    return stream(data, False, Type="XObject", Subtype="Image", **shape, **entries)
