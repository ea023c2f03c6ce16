"""A batch's report: a CSV file with a line for each item, and for each of its findings."""

import codecs
import csv
import io
from collections import Counter
from collections.abc import Iterable
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from sci_forms.base.files import read_file, write_file
from sci_forms.base.findings import Finding, Place
from sci_forms.batching.discretion import WITHHELD
from sci_forms.batching.items import Outcome
from sci_forms.reading.books.spool import Spool

FILE_NAME = "batch-report.csv"
COLUMNS = ("source", "output", "status", "severity", "code", "place", "message")
_MOST_ERRORS_KEPT = 50
_FORMULA_SIGNS = ("=", "+", "-", "@")


class Report:
    def __init__(self, path: Path, lang: str, *, names_outputs: bool = True) -> None:
        self.path, self.lang, self.names_outputs = path, lang, names_outputs
        self.counts: Counter[str] = Counter()
        self._unwarned: Counter[str] = Counter()  # items by their source
        self.errors: list[Finding] = []
        self._lines = Spool[bytes]()

    @property
    def done(self) -> int:
        return sum(self.counts[status] for status in ("written", "skipped", "failed"))

    def notes(self, findings: Iterable[Finding]) -> list[list[str]]:
        """The findings as the report's last four columns."""
        lang = self.lang
        return [
            [f.severity, f.code, _plain(f.place.text(lang)), _plain(f"{f.cause(lang)} {f.remedy(lang)}")]
            for f in findings
        ]

    def add(self, place: Place, output: str, status: str, notes: list[list[str]]) -> None:
        self.counts[status] += 1
        if status != "failed" and any(note[0] == "warning" for note in notes):
            self.counts["warned"] += 1
        elif status != "failed":
            self._unwarned[place.file] += 1
        if output and not self.names_outputs:
            output = WITHHELD.text(self.lang)
        for note in notes or [[""] * 4]:
            self._lines.append(_csv_line(place.text(self.lang), output, status, *note))

    def fail(self, place: Place, outcome: Outcome) -> None:
        errors = [finding for finding in outcome.findings if finding.severity == "error"]
        self.errors += errors[: _MOST_ERRORS_KEPT - len(self.errors)]
        self.add(place, "", "failed", self.notes(outcome.reported))

    def write(self, general: Iterable[Finding]) -> None:
        """`general` findings concern no single item. A warning about a source counts for all its items."""
        for finding in general:
            if finding.severity == "warning":
                self.counts["warned"] += self._unwarned.pop(finding.place.file, 0)
        last = [_csv_line("", "", "", *note) for note in self.notes(general)]
        write_file(self.path, chain([codecs.BOM_UTF8, _csv_line(*COLUMNS)], self._lines, last))


class Note(NamedTuple):
    """A finding as the report has it."""

    severity: str
    code: str
    place: str
    message: str


class Reported(NamedTuple):
    source: str
    output: str
    status: str
    notes: list[Note]


def read_report(path: Path) -> list[Reported]:
    """Each item of a report that this module wrote."""
    rows = csv.reader(io.StringIO(read_file(path).decode("utf-8-sig"), newline=""))
    items: dict[str, Reported] = {}
    for row in islice(rows, 1, None):
        source, output, status, *note = map(_as_written, row)
        item = items.setdefault(source, Reported(source, output, status, []))
        item.notes.extend([Note(*note)] if any(note) else [])
    return list(items.values())


def _csv_line(*cells: str) -> bytes:
    line = io.StringIO(newline="")
    csv.writer(line).writerow([cell and _as_text(cell) for cell in cells])
    return line.getvalue().encode(errors="replace")


def _plain(text: str) -> str:
    """A terminal that shows the report would obey a control character."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def _as_text(cell: str) -> str:
    """Excel would run a cell that starts like a formula."""
    cell = _plain(cell)
    return f"'{cell}" if cell.lstrip().startswith(_FORMULA_SIGNS) else cell


def _as_written(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and cell[1:].lstrip().startswith(_FORMULA_SIGNS) else cell
