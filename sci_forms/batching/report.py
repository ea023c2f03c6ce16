"""A batch's report: a CSV file with a line for each item, and for each of its findings."""

import csv
import io
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from sci_forms.base.files import write_file
from sci_forms.base.findings import Finding, Place

FILE_NAME = "batch-report.csv"
COLUMNS = ("source", "output", "status", "severity", "code", "place", "message")
_MOST_ERRORS_KEPT = 50


class Report:
    def __init__(self, path: Path, lang: str) -> None:
        self.path, self.lang = path, lang
        self.counts: Counter[str] = Counter()
        self.errors: list[Finding] = []
        self._text = io.TextIOWrapper(io.BytesIO(), "utf-8-sig", errors="replace", newline="")
        self._writer = csv.writer(self._text)
        self._writer.writerow(COLUMNS)

    @property
    def done(self) -> int:
        return sum(self.counts[status] for status in ("written", "skipped", "failed"))

    def notes(self, findings: Iterable[Finding]) -> list[list[str]]:
        """The findings as the report's last four columns."""
        lang = self.lang
        return [
            [f.severity, f.code, f.place.text(lang), f"{f.cause(lang)} {f.remedy(lang)}"] for f in findings
        ]

    def add(self, place: Place, output: str, status: str, notes: list[list[str]]) -> None:
        self.counts[status] += 1
        self.counts["warned"] += status != "failed" and any(note[0] == "warning" for note in notes)
        for note in notes or [[""] * 4]:
            self._writer.writerow(map(_as_text, (place.text(self.lang), output, status, *note)))

    def fail(self, place: Place, findings: tuple[Finding, ...]) -> None:
        self.errors += [f for f in findings if f.severity == "error"][: _MOST_ERRORS_KEPT - len(self.errors)]
        self.add(place, "", "failed", self.notes(findings))

    def write(self, general: Iterable[Finding]) -> None:
        """`general` findings concern no single item."""
        self._writer.writerows(map(_as_text, ("", "", "", *note)) for note in self.notes(general))
        self._text.flush()
        self._text.buffer.seek(0)
        write_file(self.path, self._text.buffer.read())


def _as_text(cell: str) -> str:
    """Excel would run a cell that starts like a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell
