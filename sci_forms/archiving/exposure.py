"""Looks for victims in the files of an archive that is meant to have none."""

import io
import re
import zipfile
from enum import Enum, auto
from html import unescape
from pathlib import Path, PurePosixPath

from sci_forms.archiving.manifest import unlisted_in
from sci_forms.archiving.pdf_text import text_of
from sci_forms.archiving.register import GENERATED
from sci_forms.archiving.victims import fields_in, speaks_of_victims
from sci_forms.archiving.words import in_any_language
from sci_forms.base import limits
from sci_forms.base.files import read_file, read_pdf
from sci_forms.base.findings import Findings, Place, SciFormsError
from sci_forms.reading.books.opening import open_book
from sci_forms.reading.decode import decode
from sci_forms.reporting.victim_names import VictimNames

_HEADING_LINES = 6  # further down, "registro de víctimas" is a task in a plan and not the page's title
_LONGEST_HEADING = 80
# The parts that hold the text of a Word or Writer document.
_DOCUMENT_PARTS = ("word/document.xml", "content.xml")


class Sight(Enum):
    VICTIMS = auto()
    NONE_FOUND = auto()
    UNREADABLE = auto()  # a photo, a scan, or a kind of file that has no text for us


def is_confidential(name: str) -> bool:
    folder, _, rest = name.partition("/")
    return bool(rest) and folder.upper() in in_any_language("archive.name-confidential")


def look_into(path: Path, name: str, victims: VictimNames) -> Sight:
    """`name` is the file's path in the archive. Without the victims' names, only a list of them is found."""
    parts = PurePosixPath(name).with_suffix("").parts
    if is_confidential(name) or any(map(speaks_of_victims, parts)) or victims.occur_in(name):
        return Sight.VICTIMS
    try:
        data = read_pdf(path) if path.suffix.lower() == ".pdf" else read_file(path)
        if b"%PDF-" in data[:1024]:
            return look_into_pdf(data, victims)
        if text := _document_text(data):
            return _look_at([text], victims)
        return _look_into_source(data, path, victims)
    except SciFormsError:
        return Sight.UNREADABLE


def look_into_pdf(data: bytes, victims: VictimNames) -> Sight:
    title, is_ours, pages = text_of(data)
    # Any line of a final report may come to the top of a page, even "Se abre el registro de víctimas".
    by_heading = not (is_ours and title.startswith(tuple(in_any_language("report.title"))))
    if speaks_of_victims(title) or _look_at(pages, victims, by_heading) is Sight.VICTIMS:
        return Sight.VICTIMS
    is_read = is_ours or (pages and all(page.strip() for page in pages))
    return Sight.NONE_FOUND if is_read else Sight.UNREADABLE


def _look_into_source(data: bytes, path: Path, victims: VictimNames) -> Sight:
    """A workbook, a table or any text. Raises if it is none of these."""
    book = open_book(data, str(path))
    if book:
        rows = ([" ".join(cells.values()) for cells in sheet.rows.values()] for sheet in book.sheets)
        texts = ["\n".join((sheet.name, *lines)) for sheet, lines in zip(book.sheets, rows, strict=True)]
    else:
        texts = [decode(data, str(path))]
    fields = fields_in(path)
    if any(field.is_victims for field in fields):
        return Sight.VICTIMS
    # An incident's workbook has the heading of a victim register even when that sheet is empty.
    return _look_at(texts, victims, by_heading=not fields)


def _look_at(pages: list[str], victims: VictimNames, by_heading: bool = True) -> Sight:
    for page in pages:
        top = [line for line in page.splitlines() if line.strip()][:_HEADING_LINES] if by_heading else []
        if any(speaks_of_victims(line) for line in top if len(line) <= _LONGEST_HEADING):
            return Sight.VICTIMS
    return Sight.VICTIMS if any(map(victims.occur_in, pages)) else Sight.NONE_FOUND


def _document_text(data: bytes) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            names = package.namelist()
            if "mimetype" in names and b"spreadsheet" in package.open("mimetype").read(100):
                return ""
            with package.open(next(name for name in _DOCUMENT_PARTS if name in names)) as part:
                xml = part.read(limits.TEXT_FILE_BYTES).decode(errors="replace")
    except Exception:  # no ZIP file, no such part, or damage
        return ""
    return unescape(re.sub(r"<[^<>]*>", "", re.sub(r"</(?:w:p|text:p|text:h)>", "\n", xml))).strip()


def report_sight(sight: Sight, origin: str, place: Place, findings: Findings) -> None:
    if sight is Sight.VICTIMS:
        findings.add("archive.victim-named" if origin == GENERATED else "archive.victims-remain", place)
    elif sight is Sight.UNREADABLE:
        findings.add("archive.victims-unknown", place)


def report_leftovers(folder: Path, findings: Findings) -> None:
    """A run that was killed may have been writing a victim register."""
    for path in unlisted_in(folder):
        findings.add("archive.victims-left-over", Place(str(path)))
