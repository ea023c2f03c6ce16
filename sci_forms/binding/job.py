"""An incident that has been read and checked, ready to be printed."""

from dataclasses import dataclass
from pathlib import Path

from sci_forms.base.files import StrPath
from sci_forms.base.findings import Findings
from sci_forms.checking import check_incident
from sci_forms.checking.printing import check_glyphs, texts_of
from sci_forms.mapping.edition import Edition
from sci_forms.mapping.opening import open_incident
from sci_forms.model.incident import Incident
from sci_forms.reading.sources import Source
from sci_forms.selection.scope import Scope
from sci_forms.writing.fonts import Fonts, load_fonts


@dataclass
class Job:
    incident: Incident
    edition: Edition
    fonts: Fonts
    findings: Findings

    def scope(self, period: int | None = None) -> Scope:
        return Scope.of(self.incident, self.edition, period)


def open_job(
    source: Source,
    findings: Findings,
    *,
    edition: StrPath | None = None,
    period: int | None = None,
    sheet_map: StrPath | None = None,
    font: StrPath | None = None,
) -> Job:
    """Reads and checks the incident: the given period, or all of them."""
    incident, found = open_incident(source, findings, edition, sheet_map)
    job = Job(incident, found, load_fonts(Path(font) if font else None), findings)
    check_incident(incident, job.edition, period, findings)
    check_glyphs(texts_of(incident), job.fonts.missing, findings)
    return job
