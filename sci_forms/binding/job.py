"""An incident that has been read and checked, ready to be printed."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from sci_forms.base.files import StrPath
from sci_forms.base.findings import Findings, SciFormsError
from sci_forms.checking import check_incident
from sci_forms.checking.concern import Concern
from sci_forms.checking.printing import check_glyphs, texts_of
from sci_forms.linking import link_names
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
    printing: Callable[[Edition], Concern] | None = None,
) -> Job:
    """Reads and checks the incident: the given period, or all of them.

    With `printing`, the findings are those about these forms, in the given period or else the last.
    """
    read = Findings()
    try:
        incident, found = open_incident(source, read, edition, sheet_map)
        job = Job(incident, found, load_fonts(Path(font) if font else None), findings)
        link_names(incident, found.schema, read)
        read.stop_on_errors()
        last = job.scope(period)
        earlier = [
            job.scope(each.number) for each in incident.periods[:-1] if period is None and not printing
        ]
        concern = printing(found) if printing else Concern(found.schema)
        check_incident([*earlier, last], concern, read)
        check_glyphs(texts_of(incident), job.fonts.missing, read)
    except SciFormsError:
        findings.extend(read)
        raise
    findings.extend(concern.among(read, incident, last.period.number) if printing else read)
    return job
