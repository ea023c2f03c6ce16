"""The way in: files or a dict, each read according to its content."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path

from sci_forms.base.files import read_file
from sci_forms.base.findings import Findings, Place, SciFormsError, failure
from sci_forms.model.incident import Incident
from sci_forms.model.schema import typed_values
from sci_forms.model.values import Attachment
from sci_forms.reading.bind import bind_incident
from sci_forms.reading.join import join
from sci_forms.reading.nodes import Node
from sci_forms.reading.python_data import read_python
from sci_forms.reading.yaml_file import read_yaml

StrPath = str | PathLike[str]
Source = StrPath | Mapping[str, object] | Sequence[StrPath | Mapping[str, object]]


def parts_of(source: Source) -> list[Path | Mapping[str, object]]:
    items = [source] if isinstance(source, str | PathLike | Mapping) else source
    if not items:
        raise failure("read.no-incident", Place())
    return [item if isinstance(item, Mapping) else Path(item) for item in items]


def read_incident(source: Source, findings: Findings, sheet_map: StrPath | None = None) -> Incident:
    """The incident that all the sources make. Raises, with every finding, if one is an error."""
    parts = []
    items = parts_of(source)
    for item in items:
        try:
            parts.append(bind_incident(_tree(item, findings, sheet_map), findings))
        except SciFormsError as error:
            findings.extend(error.findings)
    incident = join(parts or [Incident()], findings)
    findings.stop_on_errors()
    incident.inputs = [item for item in items if isinstance(item, Path)] + [
        value.path for _, value, _ in typed_values(incident) if isinstance(value, Attachment) and value.path
    ]
    return incident


def _tree(item: Path | Mapping[str, object], findings: Findings, sheet_map: StrPath | None) -> Node:
    if not isinstance(item, Path):
        return read_python(item)
    return read_yaml(read_file(item), str(item), findings)
