"""The way in: files or a dict, each read according to its content."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from sci_forms.base import limits
from sci_forms.base.files import StrPath, read_file, without_lock_files
from sci_forms.base.findings import Findings, Place, SciFormsError, failure
from sci_forms.model.declaring import built_in_schema
from sci_forms.model.incident import Incident
from sci_forms.model.record import typed_values
from sci_forms.model.schema import Schema
from sci_forms.model.values import Attachment
from sci_forms.reading.bind import bind_incident, text_of
from sci_forms.reading.books.grid import Book
from sci_forms.reading.books.opening import open_book
from sci_forms.reading.books.remarks import report_struck_and_hidden
from sci_forms.reading.join import join
from sci_forms.reading.lengths import check_lengths
from sci_forms.reading.nodes import Node
from sci_forms.reading.python_data import read_python
from sci_forms.reading.yaml_file import read_yaml
from sci_forms.reading.years import complete_years
from sci_forms.vocabulary.matcher import vocabulary_of
from sci_forms.vocabulary.spelling import gist

if TYPE_CHECKING:
    from sci_forms.reading.sheets.name.named import ItemsOf, NamedSheet
    from sci_forms.reading.sheets.sheet_map import SheetMap

Source = StrPath | Mapping[str, object] | Sequence[StrPath | Mapping[str, object]]
_LONGEST_NAMING = 300  # characters in a cell such as "Edición: ../bomberos"


class Named(NamedTuple):
    """The edition that an incident names, and where it does."""

    edition: str
    place: Place


SchemaFor = Callable[[Named | None], Schema]


@dataclass
class Workbooks:
    """What reading a workbook needs from its edition beside the schema, and what became of its sheets."""

    items_of: "ItemsOf" = lambda _path: {}
    sheets: "list[NamedSheet]" = field(default_factory=list)  # filled even where the reading fails


def parts_of(source: Source) -> list[Path | Mapping[str, object]]:
    items = [source] if isinstance(source, str | PathLike | Mapping) else source
    if not items:
        raise failure("read.no-incident", Place())
    return [item if isinstance(item, Mapping) else Path(item) for item in without_lock_files(items)]


def read_incident(
    source: Source,
    findings: Findings,
    sheet_map: StrPath | None = None,
    schema_for: SchemaFor = lambda _named: built_in_schema(),
    workbooks: Workbooks | None = None,
) -> Incident:
    """The incident that all the sources make. Raises, with every finding, if one is an error."""
    items = parts_of(source)
    incident = _read(items, findings, sheet_map, schema_for, workbooks or Workbooks())
    incident.inputs = [item for item in items if isinstance(item, Path)] + [
        value.path for _, value, _ in typed_values(incident) if isinstance(value, Attachment) and value.path
    ]
    incident.inputs += [Path(sheet_map)] if sheet_map else []
    return incident


def read_content(
    data: bytes, path: Path, schema: Schema, findings: Findings, workbooks: Workbooks
) -> Incident:
    """The incident in `data`, as if that were the content of `path`."""
    return _read([_Content(data, str(path))], findings, None, lambda _named: schema, workbooks)


class _Content(NamedTuple):
    data: bytes
    file: str


_Item = Path | _Content | Mapping[str, object]


def _read(
    items: Sequence[_Item],
    findings: Findings,
    sheet_map: StrPath | None,
    schema_for: SchemaFor,
    workbooks: Workbooks,
) -> Incident:
    opened = list(_opened(items, findings))
    schema = schema_for(None)
    map_file = Path(sheet_map) if sheet_map else None
    if named := _named_edition(opened, map_file, schema):
        schema = schema_for(named)
    parts = []
    for tree in _trees(opened, map_file, schema, findings, workbooks):
        try:
            parts.append(bind_incident(tree, schema, findings))
        except SciFormsError as error:
            findings.extend(error.findings)
    incident = join(parts or [schema.root.new()], schema, findings)
    complete_years(incident, findings)
    check_lengths(incident, findings)
    findings.stop_on_errors()
    return incident


def _opened(items: Sequence[_Item], findings: Findings) -> Iterator[Node | Book]:
    """A YAML file or a dict is a tree at once. A workbook needs the edition's words to become one."""
    for item in items:
        if isinstance(item, Mapping):
            yield read_python(item)
            continue
        try:
            data, file = (read_file(item), str(item)) if isinstance(item, Path) else item
            yield open_book(data, file) or read_yaml(data, file, findings)
        except SciFormsError as error:
            findings.extend(error.findings)


def _named_edition(opened: list[Node | Book], sheet_map: Path | None, schema: Schema) -> Named | None:
    """The edition that the sources name, which must be known before the rest of them can be read."""
    vocabulary = vocabulary_of(schema)
    for each in opened:
        for tree in [each] if isinstance(each, Node) else _trees_that_may_name(each, sheet_map, schema):
            for key, node in tree.value.items() if isinstance(tree.value, dict) else ():
                if vocabulary.named(schema.root, key) is schema["edition"] and (
                    name := text_of(node, Findings())
                ):
                    return Named(name, node.place)
    return None


def _trees_that_may_name(book: Book, sheet_map: Path | None, schema: Schema) -> Iterator[Node]:
    from sci_forms.reading.sheets.pipeline import read_book

    if sheet_map:
        from sci_forms.reading.sheets.sheet_map import mapped_edition

        yield from filter(None, [mapped_edition(sheet_map, book)])
    labels = tuple(gist(wording.text) for wording in vocabulary_of(schema).wordings(schema["edition"]))
    for sheet in book.sheets:
        texts = (text for cells in islice(sheet.rows.values(), limits.HEAD_ROWS) for text in cells.values())
        if any(gist(text.partition(":")[0]) in labels for text in texts if len(text) < _LONGEST_NAMING):
            yield from read_book(
                replace(book, sheets=[sheet]), schema, Findings(), Workbooks().items_of
            ).trees


def _trees(
    opened: list[Node | Book],
    sheet_map: Path | None,
    schema: Schema,
    findings: Findings,
    workbooks: Workbooks,
) -> list[Node]:
    """One tree for a YAML file or a dict, and one for each sheet of a workbook."""
    cells: SheetMap | None = None
    if sheet_map:
        from sci_forms.reading.sheets.sheet_map import load_sheet_map

        cells = load_sheet_map(sheet_map, schema)
    books = [each for each in opened if isinstance(each, Book)]
    mapped = [book for book in books if cells and (len(opened) == 1 or cells.fits(book))]
    if cells and not mapped:
        findings.add("sheet.map-unused", Place(cells.sheet.place.file))
    trees = []
    for each in opened:
        try:
            own_map = cells if any(each is book for book in mapped) else None
            trees += (
                [each] if isinstance(each, Node) else _sheet_trees(each, own_map, schema, findings, workbooks)
            )
        except SciFormsError as error:
            findings.extend(error.findings)
    return trees


def _sheet_trees(
    book: Book, cells: "SheetMap | None", schema: Schema, findings: Findings, workbooks: Workbooks
) -> list[Node]:
    from sci_forms.reading.sheets.pipeline import read_book

    if book.unread_pictures:
        findings.add("book.pictures-unread", Place(book.file))
    for sheet in book.sheets:
        report_struck_and_hidden(sheet, findings)
    mapped = cells.read(book, findings) if cells else {}
    sheets, trees = read_book(book, schema, findings, workbooks.items_of, mapped)
    workbooks.sheets += sheets
    if not trees:
        raise failure("sheet.nothing-found", Place(book.file))
    return trees
