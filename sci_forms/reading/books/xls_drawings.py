"""The pictures and text boxes of an .xls file, in the drawing format of Microsoft's [MS-ODRAW]."""

import struct
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from sci_forms.model.values import Attachment
from sci_forms.reading.books.binary_values import area_of
from sci_forms.reading.books.grid import Area, Book, Picture, anchored
from sci_forms.reading.books.styles import item
from sci_forms.reading.books.xls_records import Fields, Kind, Record

_HEADER = struct.Struct("<HHI")
_ANCHOR_FIELDS = struct.Struct("<2xH2xHHH2xH2x")
_CONTAINER = 0xF
_SHAPE, _STORED_PICTURE, _PROPERTIES, _TEXT, _ANCHOR, _OBJECT = 0xF004, 0xF007, 0xF00B, 0xF00D, 0xF010, 0xF011
_PICTURE_NUMBER = 0x104  # among a shape's properties
_ENDINGS = {0xF01D: "jpg", 0xF01E: "png", 0xF01F: "bmp", 0xF029: "tif", 0xF02A: "jpg"}
_STORED_HEADER, _DIGEST = 36, 16  # sizes of what comes before a picture
_ROW_IN_PARTS = 256
# Kinds of object whose text is a text box's: rectangle, oval, text box, polygon, and any newer shape.
# Comments, buttons and tick boxes have a text too.
_WITH_OWN_TEXT = (0x02, 0x03, 0x06, 0x09, 0x1E)


class StoredPicture(NamedTuple):
    ending: str
    data: bytes


class _Part(NamedTuple):
    kind: int
    instance: int
    body: bytes  # empty for a container, whose parts follow
    end: int


@dataclass
class _Shape:
    area: Area | None  # a shape in a group has its group's
    picture: int = 0  # in the store, counting from 1
    object_kind: int = 0
    text: str = ""


def _parts(drawing: bytes) -> Iterator[_Part]:
    at = 0
    while at + _HEADER.size <= len(drawing):
        options, kind, size = _HEADER.unpack_from(drawing, at)
        start = at + _HEADER.size
        at = start if options & 0xF == _CONTAINER or kind in (_TEXT, _OBJECT) else start + size
        yield _Part(kind, options >> 4, drawing[start:at], at)


def stored_pictures(store: bytes) -> list[StoredPicture | None]:
    """None for a kind that cannot be printed, such as a Windows metafile."""
    return [_stored(part.body) for part in _parts(store) if part.kind == _STORED_PICTURE]


def _stored(entry: bytes) -> StoredPicture | None:
    name_size = entry[33] if len(entry) > _STORED_HEADER else 0
    picture = next(_parts(entry[_STORED_HEADER + name_size :]), None)
    if picture is None or picture.kind not in _ENDINGS:
        return None
    digests = 1 + picture.instance % 2
    ending, data = _ENDINGS[picture.kind], picture.body[digests * _DIGEST + 1 :]
    return StoredPicture(ending, _bitmap_file(data) if ending == "bmp" else data)


def _bitmap_file(bitmap: bytes) -> bytes:
    """Adds the file's header, which says where the pixels start."""
    header, bits, compression, colours = struct.unpack_from("<I10xHI12xI", bitmap)
    palette = 4 * (colours or (2**bits if bits <= 8 else 0))
    masks = 12 if (header, compression) == (40, 3) else 0
    return struct.pack("<2sI4xI", b"BM", 14 + len(bitmap), 14 + header + masks + palette) + bitmap


class Drawing:
    """A sheet's drawing is one stream, cut wherever a record of the sheet describes one of its shapes."""

    KINDS = (Kind.DRAWING, Kind.OBJECT, Kind.OBJECT_TEXT)

    def __init__(self) -> None:
        self._stream = bytearray()
        # By where the stream was cut for them.
        self._object_kinds: dict[int, int] = {}
        self._texts: dict[int, str] = {}

    def add(self, record: Record) -> None:
        # Once the stream is long, Excel puts its pieces in records that continue any of the three kinds.
        pieces = record.continued
        if record.kind == Kind.DRAWING:
            pieces = [record.body, *pieces]
        elif record.kind == Kind.OBJECT:
            self._object_kinds[len(self._stream)] = int.from_bytes(record.body[4:6], "little")
        else:
            length, fonts_size = struct.unpack_from("<HH", record.body, 10)
            if length and pieces:
                fields = Fields(record, at=len(record.body))
                self._texts[len(self._stream)] = fields.characters(length)
                with suppress(IndexError):
                    fields.raw(fonts_size)
                pieces = fields.further_pieces()
        self._stream += b"".join(pieces)

    def place(self, store: list[StoredPicture | None], book: Book) -> None:
        """Adds the pictures and text boxes to the last sheet."""
        sheet = book.sheets[-1]
        for shape in self._shapes():
            if shape.area is None:
                continue
            if shape.text.strip() and shape.object_kind in _WITH_OWN_TEXT:
                sheet.text_boxes.append((shape.area, shape.text.strip()))
            if not shape.picture:
                continue
            if stored := item(store, shape.picture - 1, None):
                place = sheet.place(shape.area.top, shape.area.left)
                attachment = Attachment(f"image{shape.picture}.{stored.ending}", stored.data, None, place)
                sheet.pictures.append(Picture(shape.area, attachment))
            else:
                book.unread_pictures = True

    def _shapes(self) -> list[_Shape]:
        shapes = [_Shape(None)]
        for part in _parts(bytes(self._stream)):
            if part.kind == _SHAPE:
                shapes.append(_Shape(shapes[-1].area))
            elif part.kind == _ANCHOR and len(part.body) >= _ANCHOR_FIELDS.size:
                left, top, down, right, bottom = _ANCHOR_FIELDS.unpack_from(part.body)
                shapes[-1].area = anchored(area_of(top, bottom, left, right), down / _ROW_IN_PARTS)
            elif part.kind == _PROPERTIES:
                shapes[-1].picture = _picture_number(part)
            elif part.kind == _OBJECT:
                shapes[-1].object_kind = self._object_kinds.get(part.end, 0)
            elif part.kind == _TEXT:
                shapes[-1].text = self._texts.get(part.end, "")
        return shapes


def _picture_number(properties: _Part) -> int:
    count = min(properties.instance, len(properties.body) // 6)
    listed = struct.iter_unpack("<HI", properties.body[: 6 * count])
    return next((value for key, value in listed if key & 0x3FFF == _PICTURE_NUMBER), 0)
