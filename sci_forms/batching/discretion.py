"""Keeps victims' data out of a batch's report and journal, which are shared along with its output."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from sci_forms.archiving.victims import fields_in, speaks_of_victims
from sci_forms.base.files import StrPath
from sci_forms.base.findings import Finding, Place, withholding
from sci_forms.base.messages import Phrase
from sci_forms.mapping.spec import Mapping
from sci_forms.model.schema import Schema
from sci_forms.selection.coverage import is_confidential

WITHHELD = Phrase("batch.withheld")
# Arguments that hold the program's own words or a column's letters. Any other text may have been typed.
_NEVER_TYPED = ("guess", "known", "keys", "label", "edition", "column", "form", "fault")


def without_quotes(finding: Finding) -> Finding:
    return withholding(finding, WITHHELD, _NEVER_TYPED)


def is_victims_form(mapping: Mapping, schema: Schema) -> bool:
    if mapping.each == "data":
        return speaks_of_victims(mapping.title)
    return is_confidential(mapping, schema)


def discreet(
    findings: Iterable[Finding], source: Path, sheet_map: Path | None, edition: StrPath | None
) -> tuple[Finding, ...]:
    """The findings, quoting only from rows that are known to hold something other than a victim.

    A row that was not understood may be a victim's, so it is not quoted either.
    """
    findings = tuple(findings)
    quoting = {f for f in findings if _row_of(f.place).number and without_quotes(f) != f}
    safe = _rows_without_victims(source, sheet_map, edition) if quoting else set()
    return tuple(without_quotes(f) if f in quoting and _row_of(f.place) not in safe else f for f in findings)


class _Row(NamedTuple):
    """A row of a sheet, or a line of a YAML or CSV file."""

    file: str
    sheet: str
    number: int  # 0 for the file or sheet as a whole


def _row_of(place: Place) -> _Row:
    in_cell = re.search(r"\d+", place.cell)
    return _Row(place.file, place.sheet, place.line or (int(in_cell[0]) if in_cell else 0))


def _rows_without_victims(source: Path, sheet_map: Path | None, edition: StrPath | None) -> set[_Row]:
    fields = fields_in(source, sheet_map, edition)
    with_victims = {_row_of(field.place) for field in fields if field.is_confidential}
    return {_row_of(field.place) for field in fields} - with_victims
