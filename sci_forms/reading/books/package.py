"""The ZIP file of a workbook, and its XML parts as streams. No DTD is ever read."""

import io
import posixpath
import zipfile
from collections.abc import Callable, Iterable, Iterator
from itertools import count
from typing import BinaryIO, NamedTuple
from urllib.parse import unquote
from xml.parsers import expat

from sci_forms.base import limits
from sci_forms.base.findings import Place, failure

Attributes = dict[str, str]
YES = ("1", "true")
_CHUNK = 2**18
_MOST_ELEMENTS = 500_000  # in a part that is held whole; Excel allows 65,490 styles
_DEEPEST = 50_000  # elements left open, counted roughly: expat keeps every one in memory


class Element(NamedTuple):
    """An element of a small part. Names have no prefix, so strict and transitional files read alike."""

    tag: str
    attributes: Attributes
    children: "list[Element]"
    texts: list[str]

    @property
    def text(self) -> str:
        return "".join(self.texts)

    def all(self, tag: str) -> "Iterator[Element]":
        for child in self.children:
            if child.tag == tag:
                yield child
            else:
                yield from child.all(tag)

    def first(self, tag: str) -> "Element":
        return next(self.all(tag), None) or Element("", {}, [], [])


class Link(NamedTuple):
    kind: str
    part: str


def local(name: str) -> str:
    return name.rpartition(":")[2]


class Package:
    def __init__(self, data: bytes | BinaryIO, file: str) -> None:
        self.place = Place(file)
        self.zip = zipfile.ZipFile(io.BytesIO(data) if isinstance(data, bytes) else data)
        self.parts = {info.filename.replace("\\", "/").lower(): info for info in self.zip.infolist()}
        self.held = 0
        self.loaded: dict[str, bytes] = {}
        # zipfile never yields more than a part's declared size, so the declared sizes can be trusted.
        if sum(info.file_size for info in self.zip.infolist()) > limits.UNPACKED_BYTES:
            raise self.too_large(limits.UNPACKED_BYTES)
        if any(info.compress_type not in (0, zipfile.ZIP_DEFLATED) for info in self.zip.infolist()):
            raise failure("book.damaged", self.place)
        if any(info.flag_bits & 1 for info in self.zip.infolist()):
            raise failure("book.password", self.place)

    def too_large(self, limit: int) -> Exception:
        return failure("book.unpacks-too-large", self.place, limit=limit // 2**20)

    def __contains__(self, part: str) -> bool:
        return part.lower() in self.parts

    def read(self, part: str) -> bytes:
        """A whole part, such as a picture."""
        if part not in self.loaded:
            self.held += self.parts[part.lower()].file_size
            if self.held > limits.FILE_BYTES:
                raise self.too_large(limits.FILE_BYTES)
            self.loaded[part] = b"".join(self.chunks(part))
        return self.loaded[part]

    def chunks(self, part: str) -> Iterator[bytes]:
        with self.zip.open(self.parts[part.lower()]) as stream:
            while chunk := stream.read(_CHUNK):
                yield chunk

    def parse(
        self,
        chunks: Iterable[bytes],
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None],
        texts: list[str],
    ) -> None:
        """Calls `start` and `end` for each element, and appends text to `texts` for them to take."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = texts.append
        parser.StartDoctypeDeclHandler = self._refuse_dtd
        fed = depth = 0
        for chunk in chunks:
            fed += len(chunk)
            depth += chunk.count(b"<") - 2 * chunk.count(b"</") - chunk.count(b"/>")
            if depth > _DEEPEST:
                raise failure("book.damaged", self.place)
            parser.Parse(chunk, False)
            # One endless text or tag would otherwise be held whole.
            if max(sum(map(len, texts)), fed - parser.CurrentByteIndex) > limits.TEXT_FILE_BYTES:
                raise self.too_large(limits.TEXT_FILE_BYTES)
        parser.Parse(b"", True)

    def _refuse_dtd(self, *_: object) -> None:
        raise failure("book.damaged", self.place)

    def tree(self, part: str) -> Element:
        """A small part, whole. An absent one is empty."""
        stack = [Element("", {}, [], [])]
        texts: list[str] = []

        counter = count()

        def start(tag: str, attributes: Attributes) -> None:
            if next(counter) > _MOST_ELEMENTS:
                raise failure("book.damaged", self.place)
            texts.clear()
            stack.append(Element(local(tag), {local(k): v for k, v in attributes.items()}, [], []))
            stack[-2].children.append(stack[-1])

        def end(_: str) -> None:
            stack.pop().texts.extend(texts)
            texts.clear()

        if part in self:
            if self.parts[part.lower()].file_size > limits.TEXT_FILE_BYTES:
                raise self.too_large(limits.TEXT_FILE_BYTES)
            self.parse(self.chunks(part), start, end, texts)
        return stack[0]

    def links(self, part: str) -> dict[str, Link]:
        """The parts that `part` refers to, by their identifiers. Nothing outside the file is followed."""
        folder = posixpath.dirname(part)
        links = {}
        for link in (element.attributes for element in self.tree(links_of(part)).all("Relationship")):
            if link.get("TargetMode") != "External":
                target = posixpath.join("/", folder, unquote(link["Target"]).replace("\\", "/"))
                links[link["Id"]] = Link(link["Type"].rpartition("/")[2], posixpath.normpath(target)[1:])
        return links


def all_linked(links: dict[str, Link], kind: str) -> list[str]:
    return [link.part for link in links.values() if link.kind == kind]


def links_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def linked(links: dict[str, Link], kind: str) -> str:
    return next(iter(all_linked(links, kind)), "")
