"""An incident read together with its edition, whose own fields and words it may use."""

from pathlib import Path
from typing import TYPE_CHECKING

from sci_forms.base.files import StrPath
from sci_forms.base.findings import Findings
from sci_forms.mapping.checklists import items_of
from sci_forms.mapping.edition import Edition, edition_for
from sci_forms.model.incident import Incident
from sci_forms.model.schema import Schema
from sci_forms.reading.sources import Named, Source, Workbooks, parts_of, read_incident

if TYPE_CHECKING:
    from sci_forms.reading.sheets.name.named import NamedSheet


def open_incident(
    source: Source,
    findings: Findings,
    chosen: StrPath | None = None,
    sheet_map: StrPath | None = None,
    sheets: "list[NamedSheet] | None" = None,
    editions: list[Edition] | None = None,
) -> tuple[Incident, Edition]:
    """Even on a failure, `sheets` gets every sheet with its fates, and `editions` their edition last."""
    first_file = next((part for part in parts_of(source) if isinstance(part, Path)), None)
    editions = [] if editions is None else editions

    def schema_for(named: Named | None) -> Schema:
        editions.append(edition_for(first_file, chosen, named))
        return editions[-1].schema

    workbooks = Workbooks(lambda path: items_of(editions[-1], path), [] if sheets is None else sheets)
    return read_incident(source, findings, sheet_map, schema_for, workbooks), editions[-1]
