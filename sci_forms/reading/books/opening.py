"""Which kind of file this is, by its content and not its name."""

import re
import struct
import zlib
from pathlib import Path

from sci_forms.base.findings import Place, failure
from sci_forms.reading.books.grid import Book
from sci_forms.reading.decode import decode

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_YAML_LINE = re.compile(r"""(?:---|%YAML|[{\[]|- |["']?[^,;\t:"']+["']?:(?:\s|$))""")


def open_book(data: bytes, file: str) -> Book | None:
    """The workbook or CSV file; None for any other text, which may be YAML."""
    book = Book(file)
    if Path(file).name.startswith("~$") and len(data) < 1024:
        raise failure("book.lock-file", Place(file))
    if data.startswith((_ZIP, _COMPOUND)):
        _read_workbook(data, book)
        for sheet in book.sheets:
            sheet.rows = dict(sorted(sheet.rows.items()))
        return book
    text = decode(data, file)
    if text.lstrip().startswith(("%PDF-", "<")):
        raise failure("read.unknown-kind", Place(file))
    if not _is_table(text, Path(file).suffix.lower()):
        return None
    from sci_forms.reading.books.csv_file import read_csv

    read_csv(text, book)
    return book


def _is_table(text: str, suffix: str) -> bool:
    lines = [line for line in text[:8192].split("\n") if line.strip() and line.lstrip()[0] != "#"][:20]
    keyed = sum(bool(_YAML_LINE.match(line.lstrip())) for line in lines)
    cut = sum(bool(re.search("[,;|]|\\S\t", line)) for line in lines)
    if suffix in (".csv", ".tsv"):
        return keyed < len(lines) * 0.8 or cut == len(lines)
    return bool(lines) and cut * 2 > len(lines) and keyed * 2 < len(lines) and not _YAML_LINE.match(lines[0])


def _read_workbook(data: bytes, book: Book) -> None:
    from xml.parsers.expat import ExpatError
    from zipfile import BadZipFile

    broken = (BadZipFile, ExpatError, zlib.error, struct.error, EOFError, LookupError, ValueError)
    try:
        if data.startswith(_ZIP):
            _read_package(data, book)
        else:
            from sci_forms.reading.books.xls import read_binary

            read_binary(data, book, is_xls=True)
    except (*broken, NotImplementedError, OverflowError, RecursionError):
        raise failure("book.damaged", Place(book.file)) from None


def _read_package(data: bytes, book: Book) -> None:
    from sci_forms.reading.books.package import Package, linked

    package = Package(data, book.file)
    main = linked(package.links(""), "officeDocument") or "xl/workbook.xml"
    if "mimetype" in package and b"spreadsheet" in package.read("mimetype"):
        from sci_forms.reading.books.ods import read_ods

        read_ods(package, book)
    elif main.endswith(".bin"):
        from sci_forms.reading.books.xls import read_binary

        read_binary(data, book, is_xls=False)
        book.unread_pictures = any("/media/" in part for part in package.parts)
    elif main in package:
        from sci_forms.reading.books.xlsx import read_xlsx

        read_xlsx(package, main, book)
    if not book.sheets:
        raise failure("read.unknown-kind", package.place)
