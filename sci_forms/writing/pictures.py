"""Pictures as PDF images: upright, on white, and no finer than 300 dpi."""

import io
from typing import Any

from PIL import Image
from pypdf.generic import ByteStringObject, StreamObject

from sci_forms.model.values import Attachment
from sci_forms.reading.attachments import decoding, open_picture
from sci_forms.writing import png_rows
from sci_forms.writing.objects import stream
from sci_forms.writing.shrinking import Size, shrunk

DPI = 300
_PHOTOS = ("JPEG", "MPO", "HEIF", "AVIF")  # already lossy, and far smaller as JPEG
_PAPER_WHITE = 235
_SIGNED_SHEET = (3500, 3500)  # pixels at which ink is looked for: a whole sheet at 300 dpi
_ORIENTATION = 0x0112
_UPRIGHTING = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}
_SIDEWAYS = (5, 6, 7, 8)


def upright_size(source: Attachment) -> Size:
    picture = open_picture(source)
    with decoding(source):
        return _as_turned(_true_size(picture), _orientation(picture, source.data))


def image_object(source: Attachment, room: tuple[float, float], trim: bool) -> tuple[StreamObject, Size]:
    """The image for a box of at most `room` points, and its size in pixels."""
    picture = open_picture(source)
    most = (max(int(room[0] * DPI / 72), 1), max(int(room[1] * DPI / 72), 1))
    is_photo = picture.format in _PHOTOS
    with decoding(source):
        if not trim and _usable_as_it_is(picture, source.data, most):
            open_picture(source).verify()
            return _png_stream(source.data), picture.size
        picture = _upright(picture, source.data, _SIGNED_SHEET if trim else most)
        if trim:  # a scanned signature is mostly empty paper
            ink = picture.convert("L").point(lambda shade: 255 * (shade < _PAPER_WHITE))
            picture = picture.crop(ink.getbbox())
            picture.thumbnail(most, Image.Resampling.LANCZOS)
        buffer = io.BytesIO()
        if not is_photo:
            picture.save(buffer, "PNG")
            return _png_stream(buffer.getvalue()), picture.size
        picture.save(buffer, "JPEG", quality=88)
    space = "DeviceGray" if picture.mode == "L" else "DeviceRGB"
    return _image(buffer.getvalue(), picture.size, 8, space, Filter="DCTDecode"), picture.size


def _upright(picture: Image.Image, data: bytes, most: Size) -> Image.Image:
    """It is turned only once it is small, since turning makes a copy."""
    orientation = _orientation(picture, data)
    width, height = _true_size(picture)
    most_wide, most_high = _as_turned(most, orientation)
    scale = min(most_wide / width, most_high / height, 1)
    small = shrunk(picture, data, (max(round(width * scale), 1), max(round(height * scale), 1)))
    picture.close()
    return small.transpose(_UPRIGHTING[orientation]) if orientation in _UPRIGHTING else small


def _as_turned(size: Size, orientation: int) -> Size:
    return size[::-1] if orientation in _SIDEWAYS else size


def _true_size(picture: Image.Image) -> Size:
    """In square pixels. A fax's are twice as high as they are wide."""
    across, down = map(float, picture.info.get("dpi", (1, 1))) if picture.format == "TIFF" else (1, 1)
    is_fax = picture.mode == "1" and 0 < down < across < 3 * down
    return (picture.width, round(picture.height * across / down)) if is_fax else picture.size


def _orientation(picture: Image.Image, data: bytes) -> int:
    if picture.format in ("TIFF", "HEIF"):  # their decoders turn them upright
        return 1
    if picture.format != "PNG":
        return int(picture.getexif().get(_ORIENTATION, 1))
    # Asking a PNG for its EXIF data would decode the whole picture.
    exif = Image.Exif()
    exif.load(b"".join(png_rows.chunks(data, b"eXIf")))
    return int(exif.get(_ORIENTATION, 1))


def _usable_as_it_is(picture: Image.Image, data: bytes, most: tuple[int, int]) -> bool:
    return (
        picture.format == "PNG"
        and picture.mode in ("RGB", "L", "P")
        and png_rows.Header.of(data).bits <= 8
        and not {"transparency", "interlace"} & picture.info.keys()
        and _orientation(picture, data) not in _UPRIGHTING
        and picture.width <= most[0]
        and picture.height <= most[1]
    )


def _png_stream(data: bytes) -> StreamObject:
    """PDF's Flate filter reads a PNG's compressed rows directly."""
    width, height, bits, kind, *_ = png_rows.Header.of(data)
    space: Any = "DeviceRGB" if kind == 2 else "DeviceGray"
    if kind == 3:
        palette = b"".join(png_rows.chunks(data, b"PLTE"))
        space = ["Indexed", "DeviceRGB", len(palette) // 3 - 1, ByteStringObject(palette)]
    parameters = {
        "Predictor": 15,
        "Colors": 3 if kind == 2 else 1,
        "BitsPerComponent": bits,
        "Columns": width,
    }
    pixels = b"".join(png_rows.chunks(data, b"IDAT"))
    return _image(pixels, (width, height), bits, space, Filter="FlateDecode", DecodeParms=parameters)


def _image(data: bytes, size: tuple[int, int], bits: int, space: Any, **entries: Any) -> StreamObject:
    shape = {"Width": size[0], "Height": size[1], "BitsPerComponent": bits, "ColorSpace": space}
    return stream(data, False, Type="XObject", Subtype="Image", **shape, **entries)
