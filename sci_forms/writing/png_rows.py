"""A PNG file's chunks, and its pixels a band of rows at a time."""

import io
import struct
import zlib
from collections.abc import Iterator
from typing import NamedTuple

from PIL import Image

_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_CHUNK_FRAME = 12  # bytes of length, name and checksum
_BYTES_PER_PIXEL = {2: 3, 6: 4}  # by colour type: RGB, and RGB with alpha
_FEED = 2**16  # compressed bytes at a time; zlib copies whatever it is given and does not use
_UNFILTERED = b"\0"


class Header(NamedTuple):
    width: int
    height: int
    bits: int
    colour_type: int
    compression: int
    filtering: int
    interlace: int

    @classmethod
    def of(cls, data: bytes) -> "Header":
        return cls(*struct.unpack(">IIBBBBB", next(chunks(data, b"IHDR"), b"")))

    @property
    def comes_in_bands(self) -> bool:
        """Whether `bands` can read it. Pillow holds grey and palette pictures in a quarter of the memory."""
        return self.bits == 8 and self.colour_type in _BYTES_PER_PIXEL and not self.interlace


def chunks(data: bytes, wanted: bytes) -> Iterator[memoryview]:
    at = len(_SIGNATURE)
    while at + 8 <= len(data):
        length, name = struct.unpack_from(">I4s", data, at)
        if name == wanted:
            yield memoryview(data)[at + 8 : at + 8 + length]
        at += length + _CHUNK_FRAME


def bands(data: bytes, rows: int) -> Iterator[Image.Image]:
    """From the top down. Pillow would decode the whole picture at once, at four bytes a pixel.

    A row is coded as its difference from the one above. So each band goes to Pillow as a small PNG of its
    own, which starts with the last row of the band before.
    """
    header = Header.of(data)
    row_bytes = len(_UNFILTERED) + header.width * _BYTES_PER_PIXEL[header.colour_type]
    transparency = b"".join(_chunk(b"tRNS", bytes(colour)) for colour in chunks(data, b"tRNS"))
    above, waiting, inflated = bytes(row_bytes), bytearray(), _inflated(data, rows * row_bytes)
    for top in range(0, header.height, rows):
        count = min(rows, header.height - top)
        while len(waiting) < count * row_bytes:
            if (more := next(inflated, None)) is None:
                raise EOFError
            waiting += more
        pixels = zlib.compress(above + waiting[: count * row_bytes], level=0)
        del waiting[: count * row_bytes]
        size = struct.pack(">IIBBBBB", *header._replace(height=count + 1))
        file = _SIGNATURE + _chunk(b"IHDR", size) + transparency + _chunk(b"IDAT", pixels)
        band = Image.open(io.BytesIO(file + _chunk(b"IEND", b"")), formats=("PNG",))
        above = _UNFILTERED + band.crop((0, count, header.width, count + 1)).tobytes()
        yield band.crop((0, 1, header.width, count + 1))


def _inflated(data: bytes, most: int) -> Iterator[bytes]:
    inflater = zlib.decompressobj()
    for chunk in chunks(data, b"IDAT"):
        for start in range(0, len(chunk), _FEED):
            yield inflater.decompress(chunk[start : start + _FEED], most)
            while inflater.unconsumed_tail:
                yield inflater.decompress(inflater.unconsumed_tail, most)
    yield inflater.flush()


def _chunk(name: bytes, body: bytes) -> bytes:
    return struct.pack(">I", len(body)) + name + body + struct.pack(">I", zlib.crc32(body, zlib.crc32(name)))
