"""A long text file, decoded a piece at a time by the rules of `decode`."""

import codecs
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import BinaryIO

from sci_forms.base import limits
from sci_forms.base.findings import SciFormsError
from sci_forms.reading.decode import decode

_PIECE = 2**20  # bytes; a file that is no longer is decoded whole
# How a line ends in each encoding that takes several bytes for a letter, and the mark that names it.
_WIDE = (
    (b"\n\0\0\0", codecs.BOM_UTF32_LE),
    (b"\0\0\0\n", codecs.BOM_UTF32_BE),
    (b"\n\0", codecs.BOM_UTF16_LE),
    (b"\0\n", codecs.BOM_UTF16_BE),
)


def lines_of(pieces: Iterable[str]) -> Iterator[str]:
    """Each with its end. StringIO would hold four bytes a letter."""
    return (found[0] for piece in pieces for found in re.finditer(r".*\n|.+", piece))


def pieces_of(stream: BinaryIO, file: str) -> Iterator[str]:
    """The text, cut only between lines."""
    data = stream.read(_PIECE + 1)
    if len(data) <= _PIECE:
        yield decode(data, file)
        return
    newline, mark = _encoding_of(data)
    lines_before = 0
    while data:
        more = stream.read(_PIECE)
        cut = _after_last_line(data, newline) if more else len(data)
        if cut or len(data) > limits.TEXT_FILE_BYTES:  # which `decode` refuses
            text = _decoded(data[: cut or len(data)], mark, file, lines_before)
            lines_before += text.count("\n")
            yield text
        data = data[cut:] + more


def _encoding_of(start: bytes) -> tuple[bytes, bytes]:
    """The bytes that end a line, and the mark that each piece needs."""
    if b"\0" in start:
        for newline, mark in _WIDE:
            if _after_last_line(start, newline):
                return newline, mark
    return b"\n", codecs.BOM_UTF8 if start.startswith(codecs.BOM_UTF8) else b""


def _after_last_line(data: bytes, newline: bytes) -> int:
    """Zero if no line ends. Old Macs end a line with a return alone, but the last may be half of a pair."""
    width = len(newline)
    for ending, end in ((newline, len(data)), (newline.replace(b"\n", b"\r"), len(data) - width)):
        while (at := data.rfind(ending, 0, end)) >= 0:
            if at % width == 0:
                return at + width
            end = at + width - 1
    return 0


def _decoded(piece: bytes, mark: bytes, file: str, lines_before: int) -> str:
    try:
        return decode(piece if piece.startswith(mark) else mark + piece, file)
    except SciFormsError as error:
        finding = error.findings[0]
        if not finding.place.line:
            raise
        place = finding.place._replace(line=finding.place.line + lines_before)
        raise SciFormsError([replace(finding, place=place)]) from None
