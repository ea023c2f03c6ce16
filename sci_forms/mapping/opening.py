"""An incident read together with its edition, whose own fields and words it may use."""

from pathlib import Path

from sci_forms.base.files import StrPath
from sci_forms.base.findings import Findings
from sci_forms.mapping.edition import Edition, edition_for
from sci_forms.model.incident import Incident
from sci_forms.model.schema import Schema
from sci_forms.reading.sources import Named, Source, parts_of, read_incident


def open_incident(
    source: Source, findings: Findings, chosen: StrPath | None = None, sheet_map: StrPath | None = None
) -> tuple[Incident, Edition]:
    first_file = next((part for part in parts_of(source) if isinstance(part, Path)), None)
    editions: list[Edition] = []

    def schema_for(named: Named | None) -> Schema:
        editions.append(edition_for(first_file, chosen, named))
        return editions[-1].schema

    return read_incident(source, findings, sheet_map, schema_for), editions[-1]
