"""What each sheet of a workbook was taken for, and what became of each of its cells."""

from dataclasses import dataclass
from typing import Any

from sci_forms.base.files import StrPath
from sci_forms.base.findings import Finding, Findings, SciFormsError
from sci_forms.mapping.edition import Edition
from sci_forms.mapping.opening import open_incident
from sci_forms.reading.sheets.describing import described
from sci_forms.reading.sheets.name.named import NamedSheet
from sci_forms.reading.sources import Source


@dataclass(frozen=True)
class Explanation:
    """How the workbooks were read. `findings` are those of the reading alone, errors included."""

    findings: tuple[Finding, ...]
    _sheets: tuple[NamedSheet, ...]
    _edition: Edition | None = None  # that they were read with

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        """As `explain --json` prints it: the sheets with their cells, and the findings."""
        return {
            "sheets": [described(sheet, lang) for sheet in self._sheets],
            "findings": [finding.as_dict(lang) for finding in self.findings],
        }


def explain(
    source: Source, *, edition: StrPath | None = None, sheet_map: StrPath | None = None
) -> Explanation:
    """Also for a workbook that has errors, or of which nothing is understood."""
    findings, sheets, editions = Findings(), list[NamedSheet](), list[Edition]()
    try:
        open_incident(source, findings, edition, sheet_map, sheets, editions)
    except SciFormsError as error:
        findings.extend(error.findings)
    return Explanation(tuple(findings), tuple(sheets), editions[-1] if editions else None)
