"""Starting, converting and continuing an incident's file."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from sci_forms.base.files import StrPath, write_file
from sci_forms.base.findings import Finding, Findings, Place
from sci_forms.exporting.beside import Beside
from sci_forms.exporting.carrying import following
from sci_forms.exporting.saving import YAML_ENDINGS, Opened, check_free, is_yaml, save
from sci_forms.exporting.templates import template
from sci_forms.mapping.edition import edition_for
from sci_forms.mapping.opening import open_incident
from sci_forms.reading.sheets.name.named import NamedSheet
from sci_forms.reading.sources import Source, parts_of

# After these warnings a new file lacks something. What a workbook's cells hold is kept, understood or not.
_LOST = (
    "read.unknown-key",
    "read.misspelt-key",
    "book.struck-row",
    "book.struck-text",
    "book.more-struck",
    "book.pictures-unread",
    "sheet.unused-picture",
    "sheet.unmapped-column",
    "sheet.beyond-range",
)


@dataclass(frozen=True)
class Saved:
    """An incident's file that was written, and the warnings and notes from reading its source."""

    path: Path
    findings: tuple[Finding, ...] = ()
    period: int | None = None  # the one that `next_period` started


def new(
    path: StrPath,
    *,
    edition: StrPath | None = None,
    example: bool = False,
    forms: Sequence[str | int] | None = None,
    force: bool = False,
) -> Saved:
    """Writes an empty or example `.xlsx` or `.yaml`. An example in YAML has its map beside it.

    With `forms`, such as `["202", "204"]`, it has only the sheets and fields that those forms need.
    """
    beside = Beside(Path(path))
    check_free(beside.output, force)
    content = template(edition_for(beside.output, edition), example, beside, _listed(forms))
    write_file(beside.output, content, force=force, replace=False)
    beside.write()
    return Saved(beside.output)


def convert(
    source: Source,
    destination: StrPath,
    *,
    edition: StrPath | None = None,
    sheet_map: StrPath | None = None,
    force: bool = False,
) -> Saved:
    """Writes the incident as `.xlsx` or `.yaml`, with its pictures and annexes in it or beside it."""
    output = Path(destination)
    is_yaml(output)
    check_free(output, force)
    opened = _opened(source, edition, sheet_map)
    opened.incident.edition = opened.edition.name if edition else opened.incident.edition
    _save_anew(opened, output, force)
    return Saved(output, tuple(opened.findings))


def next_period(
    source: Source,
    destination: StrPath | None = None,
    *,
    edition: StrPath | None = None,
    sheet_map: StrPath | None = None,
    force: bool = False,
) -> Saved:
    """Writes a copy with the next period started: by default beside the source, as `NAME-p3.xlsx`."""
    from sci_forms.exporting.next_period import save_edited

    incident, chosen, _, findings = opened = _opened(source, edition, sheet_map)
    incident.periods.append(period := following(incident, chosen.schema))
    first, *others = parts_of(source)
    output = Path(destination) if destination else _named_for(first, period.number)
    check_free(output, force)
    editable = first if isinstance(first, Path) and not others and not sheet_map else None
    if not (editable and save_edited(editable, opened, output, force)):
        _save_anew(opened, output, force)
        if isinstance(first, Path):
            findings.add("export.rewritten", Place(str(output)))
    return Saved(output, tuple(findings), period.number)


def _listed(forms: Sequence[str | int] | None) -> list[str] | None:
    """Also from one text, as in `202, 204`."""
    typed = ",".join(map(str, [forms] if isinstance(forms, str) else forms or ()))
    return [form.strip() for form in re.split("[,;]", typed) if form.strip()] or None


def _opened(source: Source, edition: StrPath | None, sheet_map: StrPath | None) -> Opened:
    findings, sheets = Findings(), list[NamedSheet]()
    return Opened(*open_incident(source, findings, edition, sheet_map, sheets), sheets, findings)


def _save_anew(opened: Opened, output: Path, force: bool) -> None:
    save(opened, output, force)
    lost = [each for each in opened.findings if each.code in _LOST or each.code.startswith("yaml.")]
    if count := sum(finding.severity == "warning" for finding in lost):
        opened.findings.add("export.left-out", Place(str(output)), count=count)


def _named_for(source: object, number: int | None) -> Path:
    if not isinstance(source, Path):
        raise TypeError("give a destination for a source that is not a file")
    stem, mark, count = source.stem.rpartition("-p")
    ending = source.suffix if source.suffix.lower() in (".xlsx", ".xlsm", *YAML_ENDINGS) else ".xlsx"
    return source.with_name(f"{stem if mark and count.isdecimal() else source.stem}-p{number}{ending}")
