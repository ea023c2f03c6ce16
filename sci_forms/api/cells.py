"""What is typed at the places that findings name. Private."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from sci_forms.base.files import read_file
from sci_forms.base.findings import Place, SciFormsError
from sci_forms.reading.books.grid import Book, parse_area
from sci_forms.reading.books.opening import open_book
from sci_forms.reading.decode import decode


def texts_at(places: Iterable[Place], sources: Sequence[Path]) -> dict[Place, str]:
    """The text of each cell or line that lies in one of the sources. An empty cell has an empty text."""
    exact = {place for place in places if place.cell or place.line}
    texts: dict[Place, str] = {}
    for source in sources:
        if its_own := [place for place in exact if place.file == str(source)]:
            with suppress(SciFormsError):  # the findings already say why it cannot be read
                data = read_file(source)
                book = open_book(data, str(source))
                texts |= _cells(book, its_own) if book else _lines(decode(data, str(source)), its_own)
    return texts


def _cells(book: Book, places: list[Place]) -> dict[Place, str]:
    sheets = {sheet.name: sheet for sheet in book.sheets}
    texts = {}
    for place in places:
        sheet, area = sheets.get(place.sheet), parse_area(place.cell)
        if sheet and area:
            struck = sheet.struck.get(area.top, {})
            texts[place] = str(sheet.filled(area.top).get(area.left) or struck.get(area.left, ""))
    return texts


def _lines(text: str, places: list[Place]) -> dict[Place, str]:
    lines = text.split("\n")
    return {place: lines[place.line - 1].strip() for place in places if 0 < place.line <= len(lines)}
