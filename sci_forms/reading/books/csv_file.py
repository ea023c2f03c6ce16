"""CSV with whatever separator the computer's region gave it."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

from sci_forms.base.findings import Place, failure
from sci_forms.reading.books.grid import LAST_COLUMN, Book, Faulty, Rounded, Row, too_many_cells

_SAMPLE = 2**16  # characters that show which the separator is
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_ERROR = re.compile(r"#(?:N/[AD]|[¡¿]?(?:DIV/0|REF|VALUE|VALOR|NAME|NOMBRE|NOME|N[UÚ]M|NULL|NULO)[!?])")


def read_csv(lines: Iterator[str], book: Book) -> None:
    """`lines` each end in `\\n`, but perhaps the last. They are never all held."""
    sample = _first_lines(lines)
    declared = _DECLARED.match(sample[0]) if sample else None
    if declared:
        del sample[0]
    sheet = book.add_sheet()
    separator = declared[1] if declared else _separator("".join(sample))
    ended = False

    def body() -> Iterator[str]:
        nonlocal ended
        yield from chain(sample, lines)
        ended = True

    reader = csv.reader(body(), delimiter=separator, skipinitialspace=separator != " ")
    line = first = 2 if declared else 1
    try:
        for number, values in enumerate(reader, 1):
            if len(values) > LAST_COLUMN:
                raise too_many_cells(sheet)
            if cells := {column: _cell(value) for column, value in enumerate(values, 1) if value.strip()}:
                book.add_row(Row(number, cells, line=line))
            line, started = reader.line_num + first, line
            # The reader looks past the last line only for the end of a quotation.
            if ended and line - started > 1:
                raise failure("book.open-quote", Place(book.file, line=started))
    except csv.Error:
        raise failure("book.open-quote", Place(book.file, line=line)) from None


def _first_lines(lines: Iterator[str]) -> list[str]:
    sample, length = [], 0
    for line in lines:
        sample.append(line)
        length += len(line)
        if length > _SAMPLE:
            break
    return sample


def _cell(value: str) -> str:
    if value[0] == "#" and _ERROR.fullmatch(value):
        return Faulty(value)
    if "E+" in value and re.fullmatch(r"\d[.,]\d+E\+(09|[1-9]\d)", value):
        return Rounded(value)
    if value.startswith('="') and value.endswith('"') and value.count('"') == 2:
        return value[2:-1]  # how exporters keep leading zeros from Excel
    return value.replace("_x000D_", "\r")


def _separator(text: str) -> str:
    """The one that cuts the most lines into the same number of cells."""

    def evenness(separator: str) -> tuple[int, int]:
        try:
            rows = list(islice(csv.reader(io.StringIO(text[:_SAMPLE]), delimiter=separator), 60))
        except csv.Error:
            return 0, 0
        widths = Counter(len(row) for row in rows if len(row) > 1)
        return max(((count, width) for width, count in widths.items()), default=(0, 0))

    return max(";\t,|", key=evenness)
