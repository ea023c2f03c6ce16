"""Bytes to text, however Notepad or Excel saved them."""

import codecs
import re

from sci_forms.base import limits
from sci_forms.base.findings import Place, failure

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes, file: str) -> str:
    """The file's text with `\\n` line ends."""
    if len(data) > limits.TEXT_FILE_BYTES:
        raise failure("file.too-large", Place(file), path=file, limit=limits.TEXT_FILE_BYTES // 2**20)
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise failure("read.encoding", Place(file, line=data.count(b"\n", 0, error.start) + 1)) from None
    if "\0" in text.rstrip("\0"):
        raise failure("read.unknown-kind", Place(file))
    text = text.rstrip("\0\x1a").replace("\r\n", "\n").replace("\r", "\n")
    fenced = re.fullmatch(r"```\w*(\n.*\n)```\s*", text, re.DOTALL)  # as pasted from a chat
    return fenced[1] if fenced else text


def _unmarked(data: bytes) -> str:
    head = data[:200]
    if head[1::2].count(0) > len(head) // 4:
        return "utf-16-le"
    if head[::2].count(0) > len(head) // 4:
        return "utf-16-be"
    # One real UTF-8 letter means a damaged UTF-8 file, which Windows-1252 would silently garble.
    letters = data.decode("utf-8", "ignore")
    is_utf8 = len(letters.encode()) == len(data) or any("À" <= c <= "ÿ" for c in set(letters))
    return "utf-8" if is_utf8 else "cp1252"
