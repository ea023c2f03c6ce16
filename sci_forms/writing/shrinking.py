"""A picture's pixels on white and at a smaller size, with as little of the original in memory as can be."""

import io
from collections.abc import Iterator

from PIL import Image

from sci_forms.writing import png_rows

Size = tuple[int, int]

_BAND_PIXELS = 500_000  # 2 MB for each copy that is made of a band
_LANCZOS = Image.Resampling.LANCZOS
_REACH = 3  # Lanczos looks this many of the result's pixels to each side


def shrunk(picture: Image.Image, data: bytes, size: Size) -> Image.Image:
    """As RGB or grey. `picture` was opened from `data` and is not decoded yet."""
    if picture.format in ("JPEG", "MPO"):
        picture.draft(None, size)  # JPEG can be decoded at a half, a quarter or an eighth of its size
    result: Image.Image | None = None
    held = Image.new("L", (size[0], 0))  # the narrowed rows that are still needed
    first = done = 0  # the row of the original at the top of `held`; the rows of the result that are made
    for band, height in _bands(picture, data):
        narrow = _on_white(band).resize((size[0], band.height), _LANCZOS)
        result = result or Image.new(narrow.mode, size)
        held, scale = _stacked(held, narrow), height / size[1]
        read, reach = first + held.height, _REACH * max(scale, 1) + 1
        ready = size[1] if read >= height else int((read - reach) / scale)
        if ready > done:
            rows = (0, done * scale - first, size[0], min(ready * scale - first, held.height))
            result.paste(held.resize((size[0], ready - done), _LANCZOS, rows), (0, done))
            spent = max(int(ready * scale - reach) - first, 0)
            held, first, done = held.crop((0, spent, size[0], held.height)), first + spent, ready
    assert result
    return result


def _bands(picture: Image.Image, data: bytes) -> Iterator[tuple[Image.Image, int]]:
    """Each band of rows from the top down, with the height of them all."""
    rows = max(_BAND_PIXELS // picture.width, 1)
    if picture.format == "PNG" and png_rows.Header.of(data).comes_in_bands:
        yield from ((band, picture.height) for band in png_rows.bands(data, rows))
    elif picture.format == "HEIF":
        yield from _heif_bands(data, rows)
    else:
        picture.load()
        for top in range(0, picture.height, rows):
            yield picture.crop((0, top, picture.width, min(top + rows, picture.height))), picture.height


def _heif_bands(data: bytes, rows: int) -> Iterator[tuple[Image.Image, int]]:
    """Straight from the decoder's memory, which Pillow would copy whole."""
    from pi_heif import open_heif

    heif = open_heif(io.BytesIO(data), remove_stride=False)
    pixels = heif.data
    width, height = heif.size  # known for sure only now
    for top in range(0, height, rows):
        count = min(rows, height - top)
        band = pixels[top * heif.stride : (top + count) * heif.stride]
        yield Image.frombytes(heif.mode, (width, count), band, "raw", heif.mode, heif.stride), height


def _stacked(upper: Image.Image, lower: Image.Image) -> Image.Image:
    both = Image.new(lower.mode, (lower.width, upper.height + lower.height))
    both.paste(upper)
    both.paste(lower, (0, upper.height))
    return both


def _on_white(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith("I"):
        picture = picture.convert("I").point(lambda shade: shade / 256)
    if not picture.has_transparency_data:
        return picture.convert("L" if picture.mode in ("1", "L", "I", "F") else "RGB")
    layer = picture.convert("RGBA")
    paper = Image.new("RGB", picture.size, "white")
    paper.paste(layer, mask=layer)
    return paper
