"""Which kind of file this is, by its content and not its name."""

import io
import re
import struct
import zlib
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from sci_forms.base import limits
from sci_forms.base.findings import Place, failure
from sci_forms.reading.books.grid import Book
from sci_forms.reading.books.text_lines import lines_of, pieces_of
from sci_forms.reading.decode import decode

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# The first record of Excel 2, 3 and 4, with its size; and that of later versions, saved with no wrapping.
_BEFORE_EXCEL_5 = re.compile(rb"\x09[\x00\x02\x04][\x04-\x10]\x00..[\x10\x20\x40\x00][\x00\x01]", re.DOTALL)
_BARE_RECORDS = re.compile(rb"\x09\x08[\x04-\x14]\x00\x00[\x05\x06]")
_LOCK_FILE_BYTES = 1024
_YAML_LINE = re.compile(r"""(?:---|%YAML|[{\[]|- |["']?[^,;\t:"']+["']?:(?:\s|$))""")


def open_book(data: bytes, file: str) -> Book | None:
    """The workbook or CSV file; None for any other text, which may be YAML."""
    book = Book(file)
    if _read_workbook(io.BytesIO(data), book):
        for sheet in book.sheets:
            sheet.sort()
    else:
        _read_text(iter([decode(data, file)]), book)
    return book if book.sheets else None


def read_book(stream: BinaryIO, book: Book) -> None:
    """As `open_book`, but into the given book, and without holding the file whole."""
    if not _read_workbook(stream, book):
        _read_text(pieces_of(stream, book.file), book)


def too_large(file: str, limit: int) -> Exception:
    return failure("file.too-large", Place(file), path=file, limit=limit // 2**20)


def _read_text(pieces: Iterator[str], book: Book) -> None:
    first = next(pieces, "")
    if first.lstrip().startswith(("%PDF-", "<")):
        raise failure("read.unknown-kind", Place(book.file))
    if _is_table(first, Path(book.file).suffix.lower()):
        from sci_forms.reading.books.csv_file import read_csv

        read_csv(lines_of(chain([first], pieces)), book)


def _is_table(text: str, suffix: str) -> bool:
    lines = [line for line in text[:8192].split("\n") if line.strip() and line.lstrip()[0] != "#"][:20]
    keyed = sum(bool(_YAML_LINE.match(line.lstrip())) for line in lines)
    cut = sum(bool(re.search("[,;|]|\\S\t", line)) for line in lines)
    if suffix in (".csv", ".tsv"):
        return keyed < len(lines) * 0.8 or cut == len(lines)
    return bool(lines) and cut * 2 > len(lines) and keyed * 2 < len(lines) and not _YAML_LINE.match(lines[0])


def _read_workbook(stream: BinaryIO, book: Book) -> bool:
    """Whether the file is a workbook, and not text."""
    start = stream.read(_LOCK_FILE_BYTES)
    stream.seek(0)
    if Path(book.file).name.startswith("~$") and len(start) < _LOCK_FILE_BYTES:
        raise failure("book.lock-file", Place(book.file))
    _refuse_too_old(start, book)
    if not (start.startswith((_ZIP, _COMPOUND)) or _BARE_RECORDS.match(start)):
        return False
    from xml.parsers.expat import ExpatError
    from zipfile import BadZipFile

    broken = (BadZipFile, ExpatError, zlib.error, struct.error, EOFError, LookupError, ValueError)
    try:
        if start.startswith(_ZIP):
            _read_package(stream, book)
        else:
            _read_records(stream, book)
    except (*broken, NotImplementedError, OverflowError, RecursionError):
        raise failure("book.damaged", Place(book.file)) from None
    if not book.sheets:
        raise failure("read.unknown-kind", Place(book.file))
    return True


def _refuse_too_old(start: bytes, book: Book) -> None:
    if _BEFORE_EXCEL_5.match(start):
        raise failure("book.too-old", Place(book.file))


def _read_records(stream: BinaryIO, book: Book) -> None:
    from sci_forms.reading.books.xls import read_xls, workbook_stream

    if stream.seek(0, io.SEEK_END) > limits.FILE_BYTES:
        raise too_large(book.file, limits.FILE_BYTES)
    stream.seek(0)
    data = stream.read()
    records = workbook_stream(data, book.file) if data.startswith(_COMPOUND) else data
    _refuse_too_old(records, book)
    read_xls(records, book)


def _read_package(stream: BinaryIO, book: Book) -> None:
    from sci_forms.reading.books.package import Package, linked

    package = Package(stream, book.file)
    main = linked(package.links(""), "officeDocument") or "xl/workbook.xml"
    if "mimetype" in package and b"spreadsheet" in package.read("mimetype"):
        from sci_forms.reading.books.ods import read_ods

        read_ods(package, book)
    elif main.endswith(".bin"):
        from sci_forms.reading.books.xlsb import read_xlsb

        read_xlsb(package, main, book)
    elif main in package:
        from sci_forms.reading.books.xlsx import read_xlsx

        read_xlsx(package, main, book)
