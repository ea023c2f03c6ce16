"""CSV with whatever separator the computer's region gave it."""

import csv
import io
import re
from collections import Counter
from itertools import islice

from sci_forms.base.findings import Place, failure
from sci_forms.reading.books.grid import LAST_COLUMN, Book, Faulty, Rounded, too_many_cells

_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_ERROR = re.compile(r"#(?:N/[AD]|[¡¿]?(?:DIV/0|REF|VALUE|VALOR|NAME|NOMBRE|NOME|N[UÚ]M|NULL|NULO)[!?])")


def read_csv(text: str, book: Book) -> None:
    declared = _DECLARED.match(text)
    body = text[declared.end() :] if declared else text
    sheet = book.add_sheet()
    separator = declared[1] if declared else _separator(body)
    lines = (found[0] for found in re.finditer(r".*\n|.+", body))  # StringIO would hold four bytes a letter
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ")
    line = first = 2 if declared else 1
    try:
        for row, values in enumerate(reader, 1):
            if len(values) > LAST_COLUMN:
                raise too_many_cells(sheet)
            if cells := {column: _cell(value) for column, value in enumerate(values, 1) if value.strip()}:
                book.add_row(row, cells)
                sheet.lines[row] = line
            line, started = reader.line_num + first, line
            if line - started > 1 and _never_closed(values[-1], body):
                raise failure("book.open-quote", Place(book.file, line=started))
    except csv.Error:
        raise failure("book.open-quote", Place(book.file, line=line)) from None


def _never_closed(last: str, body: str) -> bool:
    """Whether the value swallowed the rest of the file."""
    return "\n" in last and body.endswith('"' + last.replace('"', '""'))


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
            rows = list(islice(csv.reader(io.StringIO(text[:65536]), delimiter=separator), 60))
        except csv.Error:
            return 0, 0
        widths = Counter(len(row) for row in rows if len(row) > 1)
        return max(((count, width) for width, count in widths.items()), default=(0, 0))

    return max(";\t,|", key=evenness)
