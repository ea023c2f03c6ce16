"""Short ways to build pypdf's objects."""

import io
import zlib
from functools import lru_cache
from typing import Any

from pypdf import PdfWriter
from pypdf.generic import (
    ArrayObject,
    BooleanObject,
    DictionaryObject,
    FloatObject,
    IndirectObject,
    NameObject,
    NumberObject,
    PdfObject,
    StreamObject,
)


class _Name(NameObject):
    """One of this package's own names, which need no escaping; pypdf would inspect each character."""

    def write_to_stream(self, stream: Any, encryption_key: Any = None) -> None:
        stream.write(self.encode())


@lru_cache(maxsize=512)
def _name(name: str) -> NameObject:
    return _Name(f"/{name}")


def pdf(value: Any) -> Any:
    """Python values as PDF objects. Plain strings are names, and dict keys need no slash."""
    if type(value) is str:
        return _name(value)
    if type(value) is dict:
        return DictionaryObject({_name(key): pdf(item) for key, item in value.items()})
    if type(value) in (list, tuple):
        return ArrayObject(map(pdf, value))
    if type(value) is bool:
        return BooleanObject(value)
    if type(value) is int:
        return NumberObject(value)
    return FloatObject(round(value, 4)) if type(value) is float else value


def stream(data: bytes, /, compress: bool = True, **entries: Any) -> StreamObject:
    made = StreamObject()
    made.update(pdf(entries | {"Filter": "FlateDecode"} if compress else entries))
    made.set_data(zlib.compress(data) if compress else data)
    return made


def add(writer: PdfWriter, value: Any) -> IndirectObject:
    # pypdf has no public way to add an object that is not a page.
    return writer._add_object(pdf(value))


class Frozen(PdfObject):
    """An object that pypdf has serialised once, to be written as it is into many files."""

    def __init__(self, source: PdfObject) -> None:
        buffer = io.BytesIO()
        source.write_to_stream(buffer)
        self.data = buffer.getvalue()

    def write_to_stream(self, stream: Any, encryption_key: Any = None) -> None:
        stream.write(self.data)
