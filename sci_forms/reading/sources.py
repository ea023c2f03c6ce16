"""The way in: files or a dict, each read according to its content."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from sci_forms.base.files import StrPath, read_file
from sci_forms.base.findings import Findings, Place, SciFormsError, failure
from sci_forms.model.incident import Incident
from sci_forms.model.schema import typed_values
from sci_forms.model.values import Attachment
from sci_forms.reading.bind import bind_incident
from sci_forms.reading.books.opening import open_book
from sci_forms.reading.join import join
from sci_forms.reading.nodes import Node
from sci_forms.reading.python_data import read_python
from sci_forms.reading.yaml_file import read_yaml

if TYPE_CHECKING:
    from sci_forms.reading.sheets.sheet_map import SheetMap

Source = StrPath | Mapping[str, object] | Sequence[StrPath | Mapping[str, object]]


def parts_of(source: Source) -> list[Path | Mapping[str, object]]:
    items = [source] if isinstance(source, str | PathLike | Mapping) else source
    if not items:
        raise failure("read.no-incident", Place())
    return [item if isinstance(item, Mapping) else Path(item) for item in items]


def read_incident(source: Source, findings: Findings, sheet_map: StrPath | None = None) -> Incident:
    """The incident that all the sources make. Raises, with every finding, if one is an error."""
    items = parts_of(source)
    reader = _Reader(findings, sheet_map, several=len(items) > 1)
    incident = reader.incident(items)
    incident.inputs = [item for item in items if isinstance(item, Path)] + [
        value.path for _, value, _ in typed_values(incident) if isinstance(value, Attachment) and value.path
    ]
    incident.inputs += [Path(sheet_map)] if sheet_map else []
    return incident


def read_content(data: bytes, path: Path, findings: Findings) -> Incident:
    """The incident in `data`, as if that were the content of `path`."""
    return _Reader(findings, None, several=False).incident([_Content(data, str(path))])


class _Content(NamedTuple):
    data: bytes
    file: str


class _Reader:
    def __init__(self, findings: Findings, sheet_map: StrPath | None, several: bool) -> None:
        self.findings, self.several = findings, several
        self.map: SheetMap | None = None
        self.mapped = False
        if sheet_map is not None:
            from sci_forms.reading.sheets.sheet_map import load_sheet_map

            self.map = load_sheet_map(Path(sheet_map))

    def incident(self, items: Sequence[Path | _Content | Mapping[str, object]]) -> Incident:
        parts = []
        for item in items:
            try:
                parts += [bind_incident(tree, self.findings) for tree in self.trees(item)]
            except SciFormsError as error:
                self.findings.extend(error.findings)
        if self.map and not self.mapped:
            self.findings.add("sheet.map-unused", Place(self.map.sheet.place.file))
        incident = join(parts or [Incident()], self.findings)
        self.findings.stop_on_errors()
        return incident

    def trees(self, item: Path | _Content | Mapping[str, object]) -> list[Node]:
        """One tree for a YAML file or a dict, and one for each sheet of a workbook."""
        if isinstance(item, Mapping):
            return [read_python(item)]
        data, file = (read_file(item), str(item)) if isinstance(item, Path) else item
        book = open_book(data, file)
        if book is None:
            return [read_yaml(data, file, self.findings)]
        from sci_forms.reading.sheets.by_labels import read_sheet

        if book.unread_pictures:
            self.findings.add("book.pictures-unread", Place(file))
        mapped: dict[str, Node] = {}
        if self.map and (not self.several or self.map.fits(book)):
            self.mapped = True
            mapped = self.map.read(book, self.findings)
        trees = [mapped.get(sheet.name) or read_sheet(book, sheet, self.findings) for sheet in book.sheets]
        if not any(trees):
            raise failure("sheet.nothing-found", Place(file))
        return [tree for tree in trees if tree]
