"""Starting, converting and continuing an incident's file."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from sci_forms.base.files import StrPath, write_file
from sci_forms.base.findings import Finding, Findings, Place
from sci_forms.exporting.beside import Beside
from sci_forms.exporting.carrying import following
from sci_forms.exporting.saving import YAML_ENDINGS, check_free, is_yaml, save
from sci_forms.exporting.templates import template
from sci_forms.mapping.edition import Edition, edition_for
from sci_forms.mapping.opening import open_incident
from sci_forms.model.incident import Incident
from sci_forms.reading.sources import Source, parts_of

# After these warnings the value is still in the incident. After the others, a new file lacks it.
_KEPT = (
    "value.not-a-date",
    "value.unknown-word",
    "value.several-choices",
    "read.period-assumed",
    "sheet.form-guessed",
    "sheet.section-guessed",
    "book.format-unknown",
    "book.value-hidden",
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
    output, findings = Path(destination), Findings()
    is_yaml(output)
    check_free(output, force)
    incident, chosen = open_incident(source, findings, edition, sheet_map)
    incident.edition = chosen.name if edition else incident.edition
    _save_anew(incident, chosen, output, force, findings)
    return Saved(output, tuple(findings))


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

    findings = Findings()
    incident, chosen = open_incident(source, findings, edition, sheet_map)
    incident.periods.append(period := following(incident, chosen.schema))
    first, *others = parts_of(source)
    output = Path(destination) if destination else _named_for(first, period.number)
    check_free(output, force)
    editable = first if isinstance(first, Path) and not others and not sheet_map else None
    if not (editable and save_edited(editable, incident, chosen, output, force)):
        _save_anew(incident, chosen, output, force, findings)
        if isinstance(first, Path):
            findings.add("export.rewritten", Place(str(output)))
    return Saved(output, tuple(findings), period.number)


def _listed(forms: Sequence[str | int] | None) -> list[str] | None:
    """Also from one text, as in `202, 204`."""
    typed = ",".join(map(str, [forms] if isinstance(forms, str) else forms or ()))
    return [form.strip() for form in re.split("[,;]", typed) if form.strip()] or None


def _save_anew(incident: Incident, edition: Edition, output: Path, force: bool, findings: Findings) -> None:
    save(incident, edition, output, force)
    if count := sum(finding.severity == "warning" and finding.code not in _KEPT for finding in findings):
        findings.add("export.left-out", Place(str(output)), count=count)


def _named_for(source: object, number: int | None) -> Path:
    if not isinstance(source, Path):
        raise TypeError("give a destination for a source that is not a file")
    stem, mark, count = source.stem.rpartition("-p")
    ending = source.suffix if source.suffix.lower() in (".xlsx", ".xlsm", *YAML_ENDINGS) else ".xlsx"
    return source.with_name(f"{stem if mark and count.isdecimal() else source.stem}-p{number}{ending}")
