"""How an incident's sheets are read, kept up to date with its files. Private."""

import os
import time
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path

from sci_forms.api.explaining import explain
from sci_forms.api.faults import findings_of
from sci_forms.api.live import RETRY_SECONDS, named_by
from sci_forms.api.marks import MarkedSheet
from sci_forms.api.pages import PDFIUM
from sci_forms.api.watching import Snapshot
from sci_forms.base.findings import Finding
from sci_forms.mapping.edition import AGENCY_FOLDER, DEFAULT, FILE_NAME, Edition


@dataclass(frozen=True)
class Reading:
    sheets: tuple[MarkedSheet, ...] = ()
    findings: tuple[Finding, ...] = ()
    edition: Edition | None = None  # None if it does not load, and then nothing can be corrected
    is_old: bool = False  # the files cannot be opened now, and the sheets are as they were
    read_at: datetime = field(default_factory=datetime.now)
    revision: str = field(init=False, default_factory=lambda: os.urandom(8).hex())

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]

    def sheet(self, key: str) -> MarkedSheet | None:
        """That one if it is still there. Otherwise the first that needs a look, or the first of all."""
        return min(
            self.sheets,
            key=lambda each: (each.key != key, not each.to_look_at, each.named.nature != "form"),
            default=None,
        )


def key_of(sources: Sequence[Path], file: str, sheet: str) -> str | None:
    """What names a sheet among those of all the sources."""
    files = [str(source) for source in sources]
    return f"{files.index(file)}:{sheet}" if file in files else None


class LiveSheets:
    """As with `LiveIncident`, a look at unchanged files opens none of them."""

    def __init__(self, sources: Sequence[Path]) -> None:
        self.sources = list(sources)
        self._reading = Reading()
        self._files: Snapshot | None = None
        self._tried_at = 0.0

    def look(self, *, read_anew: bool = False) -> Reading:
        with PDFIUM:  # an annex may be a PDF
            if read_anew or self._is_due():
                to_come = (folder / AGENCY_FOLDER / FILE_NAME for folder in self.sources[0].parents)
                files = Snapshot([*self.sources, *to_come, *(self._files.paths if self._files else ())])
                if files.settles() or not self._reading.sheets:
                    self._reading = self._read(files)
                    self._files, self._tried_at = files, time.monotonic()
            return self._reading

    def _is_due(self) -> bool:
        if self._files is None or not self._files.is_current():
            return True
        is_locked = any(finding.code == "file.unreadable" for finding in self._reading.findings)
        return is_locked and time.monotonic() > self._tried_at + RETRY_SECONDS

    def _read(self, files: Snapshot) -> Reading:
        """Adds to `files` whatever else turns out to matter."""
        try:
            reading = self._explained()
        except Exception as error:  # whatever it is, the last sheets stay on the screen
            reading = Reading(findings=findings_of(error))
        files.add(named_by(reading.findings))
        files.add(folder / FILE_NAME for folder in (reading.edition.folders if reading.edition else ()))
        if reading.errors and not reading.sheets and self._reading.sheets:
            return replace(self._reading, findings=reading.findings, is_old=True)
        return reading

    def _explained(self) -> Reading:
        explanation = explain(self.sources)
        findings, named, edition = explanation.findings, explanation._sheets, explanation._edition
        if not named and any(finding.severity == "error" for finding in findings):
            # The error may be the edition's, and the cell that names it should still be seen.
            named, edition = explain(self.sources, edition=DEFAULT)._sheets, None
        sheets = (
            MarkedSheet(each, key_of(self.sources, each.sheet.file, each.sheet.name) or "", findings)
            for each in named
        )
        return Reading(tuple(sheets), findings, edition)
