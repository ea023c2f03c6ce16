"""An incident that has been read and checked, ready to be printed."""

from dataclasses import dataclass
from pathlib import Path

from sci_forms.base.findings import NOWHERE, Findings
from sci_forms.checking import check_incident
from sci_forms.checking.printing import check_glyphs, texts_of
from sci_forms.mapping.edition import DEFAULT, FILE_NAME, Edition, load_edition
from sci_forms.mapping.spec import Mapping
from sci_forms.model.incident import Incident
from sci_forms.reading.sources import Source, StrPath, read_incident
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


def edition_for(incident: Incident, chosen: StrPath | None) -> Edition:
    """The chosen edition, else the one that the incident names, else the default."""
    if chosen is not None:
        return load_edition(chosen if isinstance(chosen, str) else Path(chosen), NOWHERE)
    return load_edition(incident.edition or DEFAULT, incident.place_of("edition"))


def edition_beside(mapping: Mapping) -> Path | None:
    """The edition whose folder holds the mapping, if there is one."""
    return mapping.path.parent if (mapping.path.parent / FILE_NAME).is_file() else None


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
    incident = read_incident(source, findings, sheet_map)
    job = Job(incident, edition_for(incident, edition), load_fonts(Path(font) if font else None), findings)
    check_incident(incident, job.edition, period, findings)
    check_glyphs(texts_of(incident), job.fonts.missing, findings)
    return job
