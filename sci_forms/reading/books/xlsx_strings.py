"""The texts of an .xlsx file, which may be in runs with fonts of their own."""

import re

from sci_forms.base import limits
from sci_forms.reading.books.grid import Book, Strings
from sci_forms.reading.books.package import Attributes, Package, local
from sci_forms.reading.books.styles import Run, rich_text
from sci_forms.reading.books.xlsx_styles import is_on

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_MOST_RUNS = 2**15  # one for each character that a cell can hold


def unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


class Text:
    """Follows the elements inside a shared or inline string."""

    def __init__(self) -> None:
        self.runs: list[Run] = []
        self._length = 0
        self._struck: bool | None = None
        self._is_phonetic = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "is":
            self.take()
        elif tag == "r":
            self._struck = None
        elif tag == "rPr":
            self._struck = False  # a run's font replaces the cell's, whole
        elif tag == "strike":
            self._struck = is_on(attributes)
        elif tag == "rPh":
            self._is_phonetic = True

    def add(self, text: str) -> None:
        if not self._is_phonetic:
            self.runs.append(Run(unescaped(text), self._struck))
            self._length += len(text)
            if len(self.runs) > _MOST_RUNS or self._length > limits.TEXT_FILE_BYTES:
                raise ValueError("an endless text")

    def take(self) -> str:
        runs = self.runs
        self.runs, self._length, self._struck, self._is_phonetic = [], 0, None, False
        return runs[0].text if len(runs) == 1 and runs[0].struck is None else rich_text(runs)


def read_strings(package: Package, part: str, book: Book) -> Strings:
    strings, text = book.shared_strings(), Text()
    texts: list[str] = []

    def start(tag: str, attributes: Attributes) -> None:
        texts.clear()
        if tag != "t" and tag != "si":
            text.start(local(tag), attributes)

    def end(tag: str) -> None:
        if ":" in tag:
            tag = local(tag)
        if tag == "t":
            text.add("".join(texts))
        elif tag == "si":
            strings.append(text.take())

    if part in package:
        package.parse(package.chunks(part), start, end, texts)
    return strings
