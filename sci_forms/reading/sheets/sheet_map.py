"""Sheet map format 1: cells, ranges and named ranges tied to fields, where labels cannot work."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from sci_forms.base.files import read_file
from sci_forms.base.findings import Findings, Place, SciFormsError, failure
from sci_forms.base.text import fold, nearest
from sci_forms.model.declaring import built_in_schema
from sci_forms.model.schema import Field, Schema, parent
from sci_forms.reading.books.grid import Area, Book, Faulty, Sheet, column_letters, parse_area
from sci_forms.reading.books.remarks import note_hidden
from sci_forms.reading.nodes import Node
from sci_forms.reading.sheets.build.book import build
from sci_forms.reading.sheets.fates import Fate, Ledger
from sci_forms.reading.sheets.name.lexicon import lexicon_of
from sci_forms.reading.sheets.name.named import Line, NamedSheet, Page, Value
from sci_forms.reading.sheets.name.values import ValueReader
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.reading.sheets.see.wording import without_leaders
from sci_forms.reading.yaml_file import read_yaml
from sci_forms.vocabulary.matcher import vocabulary_of
from sci_forms.vocabulary.spelling import gist

FORMAT = 1


class _Reference(NamedTuple):
    text: str
    place: Place


class _Target(NamedTuple):
    path: str
    choice: str  # the column is ticked, and this is the value


class _Rows(NamedTuple):
    path: str
    cells: _Reference
    columns: dict[int, _Target]


@dataclass
class SheetMap:
    sheet: _Reference
    schema: Schema
    values: list[tuple[str, _Reference, bool]] = field(default_factory=list)  # True: after the label
    tables: list[_Rows] = field(default_factory=list)

    def fits(self, book: Book) -> bool:
        """Whether the map is about this file, among several."""
        references = [*(value[1] for value in self.values), *(table.cells for table in self.tables)]
        return any(self._find(reference, book) for reference in references)

    def _find(self, reference: _Reference, book: Book) -> tuple[Sheet, Area] | None:
        name, _, cells = book.names.get(reference.text.casefold(), reference.text).rpartition("!")
        name = name.strip("'").replace("''", "'") or self.sheet.text
        same = [sheet for sheet in book.sheets if sheet.name == name]
        same += [sheet for sheet in book.sheets if not name or fold(sheet.name) == fold(name)]
        area = parse_area(cells)
        return (same[0], area) if same and area else None

    def read(self, book: Book, findings: Findings) -> dict[str, NamedSheet]:
        """The sheets that the map names, with their values."""
        sheets: dict[str, NamedSheet] = {}

        def locate(reference: _Reference) -> tuple[NamedSheet, Area]:
            if not (found := self._find(reference, book)):
                known = ", ".join([*(sheet.name for sheet in book.sheets), *book.names][:20])
                raise failure(
                    "sheet.no-such-range", reference.place, text=reference.text, file=book.file, known=known
                )
            sheet, area = found
            named = NamedSheet(sheet, Ledger(sheet), self.schema, "mapped", pages=[Page(is_exact=True)])
            return sheets.setdefault(sheet.name, named), area

        for path, reference, after_label in self.values:
            named, area = locate(reference)
            named.pages[0].labelled += _values(self.schema[path], named.sheet, area, after_label, self.schema)
        for rows in self.tables:
            named, area = locate(rows.cells)
            named.pages[0].lines += _lines(rows, named.sheet, area, self.schema, findings)
        for named in sheets.values():
            named.pages[0].labelled.sort(key=lambda value: value.cell[:2])
        return sheets


def _values(field: Field, sheet: Sheet, area: Area, after_label: bool, schema: Schema) -> list[Value]:
    cells = [
        Cell(row, column, without_leaders(text.partition(":")[2].strip()) if after_label else text)
        for row, own in sheet.rows.items()
        if area.top <= row <= area.bottom
        for column, text in own.items()
        if area.left <= column <= area.right
    ]
    fate = Fate("value", field.path)
    values = [Value(field.path, cell.text, cell, fate) for cell in cells if cell.text]
    if field.kind == "file":
        inside = (picture for picture in sheet.pictures if _overlap(picture.area, area))
        return [
            Value(field.path, p.attachment, Cell(p.area.top, p.area.left, ""), fate) for p in inside
        ] or values
    is_sound = not any(isinstance(value.text, Faulty) for value in values)
    if field.kind == "text" and len(values) > 1 and is_sound and not schema.is_signer(parent(field.path)):
        first, *more = (value.cell for value in values)
        return [Value(field.path, "\n".join(cell.text for cell in (first, *more)), first, fate, tuple(more))]
    return values


def _overlap(one: Area, other: Area) -> bool:
    return (
        one.top <= other.bottom
        and other.top <= one.bottom
        and one.left <= other.right
        and other.left <= one.right
    )


def _lines(rows: _Rows, sheet: Sheet, area: Area, schema: Schema, findings: Findings) -> list[Line]:
    numbers = [row for row in sheet.rows if area.top <= row <= area.bottom]
    _report_unmapped(rows, sheet, area, numbers, findings)
    reader = ValueReader(lexicon_of(schema), language="")
    fates = {column: Fate("value", target.path) for column, target in rows.columns.items()}

    def values(cell: Cell) -> list[Value]:
        target, fate = rows.columns[cell.column], fates[cell.column]
        if target.choice and not isinstance(cell.text, Faulty):
            return reader.ticked(schema[target.path], target.choice, cell, fate)
        return [Value(target.path, cell.text, cell, fate)]

    cells = ([Cell(row, *cell) for cell in sheet.filled(row).items() if cell[0] in fates] for row in numbers)
    return [[value for cell in line for value in values(cell)] for line in cells]


def _report_unmapped(rows: _Rows, sheet: Sheet, area: Area, numbers: list[int], findings: Findings) -> None:
    note_hidden(sheet, numbers, findings)
    unused = {
        column: row for row in reversed(numbers) for column in sheet.rows[row].keys() - rows.columns.keys()
    }
    for column, row in sorted(unused.items()):
        if area.left <= column <= area.right:
            findings.add("sheet.unmapped-column", sheet.place(row, column), column=column_letters(column))
    below = sheet.rows.get(area.bottom + 1, {})
    if area.bottom in sheet.rows and len(below.keys() & rows.columns.keys()) > 1:
        findings.add("sheet.beyond-range", sheet.place(area.bottom + 1, area.left), text=rows.cells.text)


def mapped_edition(path: Path, book: Book) -> Node | None:
    """The cell that names the edition. The rest of the map may need that edition's fields."""
    root = read_yaml(read_file(path), str(path), Findings())
    entries = _entries(root)
    values = _entries(entries.get("values", Node({}, root.place)))
    named = {
        key: node
        for key, node in values.items()
        if gist(key) in map(gist, built_in_schema()["edition"].label)
    }
    if not named:
        return None
    part = {key: node for key, node in entries.items() if key == "sheet"} | {
        "values": Node(named, root.place)
    }
    found = _sheet_map(Node(part, root.place), built_in_schema(), Findings())
    if not found.fits(book):
        return None
    return build(list(found.read(book, Findings()).values()), lexicon_of(built_in_schema()), Findings())[0]


def load_sheet_map(path: Path, schema: Schema) -> SheetMap:
    findings = Findings()
    return _sheet_map(read_yaml(read_file(path), str(path), findings), schema, findings)


def _sheet_map(root: Node, schema: Schema, findings: Findings) -> SheetMap:
    entries = _entries(root, ("format", "sheet", "values", "tables"))
    version = _text(entries.get("format", Node("1", root.place)))
    if version.text != str(FORMAT):
        raise failure("read.newer-format", version.place, found=version.text, known=FORMAT)
    found = SheetMap(_text(entries.get("sheet", Node("", root.place))), schema)
    for key, node in _entries(entries.get("values", Node({}, root.place))).items():
        inner = _entries(node, ("after_label",)).get("after_label") if isinstance(node.value, dict) else None
        found.values.append((_field("", key, node.place, schema), _text(inner or node), inner is not None))
    tables = entries.get("tables", Node([], root.place))
    found.tables = [
        _rows(node, schema) for node in (tables.value if isinstance(tables.value, list) else [tables])
    ]
    if not found.values and not found.tables:
        raise failure("read.keys-expected", root.place, keys="values, tables")
    if findings:
        findings.add("mapping.cut-text", next(iter(findings)).place)
        raise SciFormsError(findings)
    return found


def _rows(node: Node, schema: Schema) -> _Rows:
    entries = _entries(node, ("list", "rows", "columns"))
    for key in {"list", "rows", "columns"} - entries.keys():
        raise failure("mapping.missing-key", node.place, key=key)
    path = _path("", _text(entries["list"]).text, entries["list"].place, schema)
    if schema.kind_at(path) != "records":
        raise failure("sheet.not-a-list", entries["list"].place, path=path)
    columns = {}
    for key, column in _entries(entries["columns"]).items():
        target = _field(path, key, column.place, schema)
        listed = column.value if isinstance(column.value, list) else [column]
        ticks = column.value.items() if isinstance(column.value, dict) else [("", each) for each in listed]
        for choice, letters in ticks:
            if not (area := parse_area(f"{_text(letters).text}1")) or not _text(letters).text.isalpha():
                raise failure("sheet.not-a-column", letters.place, text=_text(letters).text)
            columns[area.left] = _Target(target, choice)
    return _Rows(path, _text(entries["rows"]), columns)


def _entries(node: Node, keys: tuple[str, ...] = ()) -> dict[str, Node]:
    if not isinstance(node.value, dict):
        raise failure("read.keys-expected", node.place, keys=", ".join(keys) or "incident.name")
    for key in (key for key in node.value if keys and key not in keys):
        raise failure(
            "mapping.unknown-key", node.value[key].place, key=key, known=nearest(key, keys) or ", ".join(keys)
        )
    return node.value


def _text(node: Node) -> _Reference:
    if not isinstance(node.value, str):
        raise failure("read.text-expected", node.place)
    return _Reference(node.value.strip(), node.place)


def _path(start: str, typed: str, place: Place, schema: Schema) -> str:
    """A path in any of its spellings: from `start`, else from the top of the incident."""
    for full in (f"{start}.{typed}".strip("."), typed):
        record = schema.root
        names = []
        for step in full.split("."):
            if not (field := vocabulary_of(schema).named(record, step)):
                break
            names.append(field.name)
            record = field
        else:
            return ".".join(names)
        if full != typed and "." not in typed:
            break
    known = nearest(step, record.fields) or ", ".join(record.fields) or "-"
    raise failure("sheet.no-such-field", place, path=typed, known=known)


def _field(start: str, typed: str, place: Place, schema: Schema) -> str:
    path = _path(start, typed, place, schema)
    if schema.is_signer(path):
        return f"{path}.name"
    if schema.kind_at(path) in ("record", "records"):
        raise failure("sheet.not-a-field", place, path=path)
    return path
