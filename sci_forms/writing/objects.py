"""Short ways to build pypdf's objects, and the file that holds them."""

import io
import zlib
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import pypdf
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

from sci_forms.base.findings import failure

# Every file starts with these three objects, which the others refer to or which refer to the others.
INFORMATION, PAGE_TREE, CATALOG = 1, 2, 3
_ROOT_AND_INFORMATION = b"/Root %d 0 R\n/Info %d 0 R" % (CATALOG, INFORMATION)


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


def reference(number: int) -> IndirectObject:
    """Refers to an object of the file that is being written. It belongs to no reader or writer."""
    return IndirectObject(number, 0, None)


class Frozen(PdfObject):
    """An object that pypdf has serialised once, to be written as it is into many files."""

    def __init__(self, source: PdfObject) -> None:
        buffer = io.BytesIO()
        source.write_to_stream(buffer)
        self.data = buffer.getvalue()

    def write_to_stream(self, stream: Any, encryption_key: Any = None) -> None:
        stream.write(self.data)


class Body:
    """A file's numbered objects, for pypdf to write."""

    def __init__(self, shared: Iterable[PdfObject]) -> None:
        self._objects: list[PdfObject] = [*(DictionaryObject() for _ in range(CATALOG)), *shared]

    @property
    def next_number(self) -> int:
        return len(self._objects) + 1

    def add(self, value: Any) -> IndirectObject:
        self._objects.append(pdf(value))
        return reference(len(self._objects))

    def update(self, number: int, entries: dict[str, Any]) -> None:
        """Adds entries to a dictionary that already has its number."""
        dictionary = self._objects[number - 1]
        assert isinstance(dictionary, DictionaryObject)
        dictionary.update(pdf(entries))

    def as_file(self, identifier: PdfObject) -> bytes:
        """`PdfWriter` has no public way to add an object that is not a page, nor to choose the identifier.

        Two private attributes serve, so every file is checked for what they should have done.
        """
        writer = PdfWriter()
        writer.pdf_header = "%PDF-1.7"
        for number, mine in enumerate(self._objects[:CATALOG], 1):
            its_own = writer.get_object(number)
            assert isinstance(its_own, DictionaryObject) and isinstance(mine, DictionaryObject)
            its_own.clear()
            its_own.update(mine)
        identifiers = pdf([identifier, identifier])
        getattr(writer, "_objects", []).extend(self._objects[CATALOG:])
        writer._file_identifiers = identifiers
        file = io.BytesIO()
        writer.write_stream(file)
        data = file.getvalue()
        trailer = data[data.rindex(b"trailer") :]
        expected = (b"/Size %d" % self.next_number, _ROOT_AND_INFORMATION, Frozen(identifiers).data)
        if not all(part in trailer for part in expected):
            raise failure("file.other-pypdf", version=pypdf.__version__)
        return data
