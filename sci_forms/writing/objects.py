"""Short ways to build pypdf's objects, and the file that holds them."""

import io
import threading
import zlib
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, cast

import pypdf
from pypdf import PdfWriter
from pypdf.generic import (
    ArrayObject,
    BooleanObject,
    ByteStringObject,
    DictionaryObject,
    FloatObject,
    IndirectObject,
    NameObject,
    NullObject,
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


def _frozen(value: PdfObject) -> Frozen:
    return value if type(value) is Frozen else Frozen(value)


class _PerThread(threading.local):
    """A new writer would take a tenth of the time of a small file, so each thread keeps one."""

    def __init__(self) -> None:
        self.writer = PdfWriter()
        self.writer.pdf_header = "%PDF-1.7"


_PER_THREAD = _PerThread()


class Body:
    """A file's numbered objects, for pypdf to write."""

    def __init__(self, shared: Iterable[PdfObject] = ()) -> None:
        self._objects: list[PdfObject] = [*(DictionaryObject() for _ in range(CATALOG)), *shared]

    def copy(self) -> "Body":
        """The copy's first three objects are its own, to be updated. It shares the others."""
        copy = Body(self._objects[CATALOG:])
        for number in range(1, CATALOG + 1):
            dict.update(copy._dictionary(number), self._dictionary(number))
        return copy

    def freeze(self) -> None:
        """Serialises all that is here, so that no copy has to. Only the first three can still be updated."""
        self._objects[CATALOG:] = map(_frozen, self._objects[CATALOG:])
        for number in range(1, CATALOG + 1):
            entries = self._dictionary(number)
            dict.update(entries, {key: _frozen(value) for key, value in dict.items(entries)})

    @property
    def next_number(self) -> int:
        return len(self._objects) + 1

    def add(self, value: Any) -> IndirectObject:
        self._objects.append(pdf(value))
        return reference(len(self._objects))

    def reserve(self) -> IndirectObject:
        """A number for an object that each copy will `put` there."""
        return self.add(NullObject())

    def put(self, reserved: IndirectObject, value: PdfObject) -> None:
        self._objects[reserved.idnum - 1] = value

    def update(self, number: int, entries: dict[str, Any]) -> None:
        """Adds entries to a dictionary that already has its number."""
        self._dictionary(number).update(pdf(entries))

    def _dictionary(self, number: int) -> DictionaryObject:
        dictionary = self._objects[number - 1]
        assert isinstance(dictionary, DictionaryObject)
        return dictionary

    def as_file(self, identifier: bytes) -> bytes:
        """`PdfWriter` has no public way to add an object that is not a page, nor to choose the identifier.

        Two private attributes serve, so every file is checked for what they should have done.
        """
        writer = _PER_THREAD.writer
        for number in range(1, CATALOG + 1):
            its_own = writer.get_object(number)
            assert isinstance(its_own, DictionaryObject)
            its_own.clear()
            its_own.update(self._dictionary(number))
        identifiers = Frozen(ArrayObject([ByteStringObject(identifier)] * 2))
        objects = getattr(writer, "_objects", [])
        objects[CATALOG:] = self._objects[CATALOG:]
        writer._file_identifiers = cast("ArrayObject", identifiers)
        file = io.BytesIO()
        writer.write_stream(file)
        del objects[CATALOG:]
        data = file.getvalue()
        trailer = data[data.rindex(b"trailer") :]
        expected = (b"/Size %d" % self.next_number, _ROOT_AND_INFORMATION, identifiers.data)
        if not all(part in trailer for part in expected):
            raise failure("file.other-pypdf", version=pypdf.__version__)
        return data
