"""Sheet map format 1: cells, ranges and named ranges tied to fields, where labels cannot work."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from sci_forms.base.files import read_file
from sci_forms.base.findings import Findings, Place, SciFormsError, failure
from sci_forms.base.text import fold, nearest
from sci_forms.model.declaring import built_in_schema
from sci_forms.model.schema import Schema
from sci_forms.reading.books.grid import Area, Book, Faulty, Sheet, column_letters, parse_area
from sci_forms.reading.nodes import Node
from sci_forms.reading.rows import note_hidden
from sci_forms.reading.sheets.assembling import Assembly
from sci_forms.reading.sheets.found import Copy, Table, Value
from sci_forms.reading.sheets.meanings import Target
from sci_forms.reading.sheets.paths import field_named, is_signer, kind_at, parent, reading_with, schema
from sci_forms.reading.sheets.wording import without_leaders
from sci_forms.reading.yaml_file import read_yaml
from sci_forms.vocabulary.spelling import gist

FORMAT = 1


class _Reference(NamedTuple):
    text: str
    place: Place


class _Rows(NamedTuple):
    path: str
    cells: _Reference
    columns: dict[int, Target]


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

    def read(self, book: Book, findings: Findings) -> dict[str, Node]:
        """The part of the incident on each sheet that the map names."""
        with reading_with(self.schema):
            return self._read(book, findings)

    def _read(self, book: Book, findings: Findings) -> dict[str, Node]:
        copies: dict[str, tuple[Sheet, Copy]] = {}

        def locate(reference: _Reference) -> tuple[Sheet, Area, Copy]:
            if not (found := self._find(reference, book)):
                known = ", ".join([*(sheet.name for sheet in book.sheets), *book.names][:20])
                raise failure(
                    "sheet.no-such-range", reference.place, text=reference.text, file=book.file, known=known
                )
            return *found, copies.setdefault(found[0].name, (found[0], Copy()))[1]

        for path, reference, after_label in self.values:
            sheet, area, copy = locate(reference)
            copy.labelled += _values(path, sheet, area, after_label)
        for rows in self.tables:
            sheet, area, copy = locate(rows.cells)
            copy.tables.append(_table(rows, sheet, area, findings))
        nodes = {}
        for name, (sheet, copy) in copies.items():
            assembly = Assembly(sheet, findings)
            assembly.add_copy(copy)
            nodes[name] = assembly.node()
        return nodes


def _values(path: str, sheet: Sheet, area: Area, after_label: bool) -> list[Value]:
    cells = [
        Value(path, without_leaders(text.partition(":")[2].strip()) if after_label else text, row, column)
        for row, own in sheet.rows.items()
        if area.top <= row <= area.bottom
        for column, text in own.items()
        if area.left <= column <= area.right
    ]
    cells = [cell for cell in cells if cell.text]
    if kind_at(path) == "file":
        inside = (p for p in sheet.pictures if _overlap(p.area, area))
        return [Value(path, picture.attachment, *picture.area[:2]) for picture in inside] or cells
    is_sound = not any(isinstance(cell.text, Faulty) for cell in cells)
    if kind_at(path) == "text" and len(cells) > 1 and is_sound and not is_signer(parent(path)):
        return [cells[0]._replace(text="\n".join(str(cell.text) for cell in cells))]
    return cells


def _overlap(one: Area, other: Area) -> bool:
    return (
        one.top <= other.bottom
        and other.top <= one.bottom
        and one.left <= other.right
        and other.left <= one.right
    )


def _table(rows: _Rows, sheet: Sheet, area: Area, findings: Findings) -> Table:
    table = Table(rows.path, rows.columns, rows=[row for row in sheet.rows if area.top <= row <= area.bottom])
    note_hidden(sheet, table.rows, findings)
    unused = {
        column: row for row in reversed(table.rows) for column in sheet.rows[row].keys() - rows.columns.keys()
    }
    for column, row in sorted(unused.items()):
        if area.left <= column <= area.right:
            findings.add("sheet.unmapped-column", sheet.place(row, column), column=column_letters(column))
    if (
        area.bottom in sheet.rows
        and len(sheet.rows.get(area.bottom + 1, {}).keys() & rows.columns.keys()) > 1
    ):
        findings.add("sheet.beyond-range", sheet.place(area.bottom + 1, area.left), text=rows.cells.text)
    return table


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
    with reading_with(built_in_schema()):
        found = _sheet_map(Node(part, root.place), Findings())
    return next(iter(found.read(book, Findings()).values())) if found.fits(book) else None


def load_sheet_map(path: Path, declared: Schema) -> SheetMap:
    findings = Findings()
    with reading_with(declared):
        return _sheet_map(read_yaml(read_file(path), str(path), findings), findings)


def _sheet_map(root: Node, findings: Findings) -> SheetMap:
    entries = _entries(root, ("format", "sheet", "values", "tables"))
    version = _text(entries.get("format", Node("1", root.place)))
    if version.text != str(FORMAT):
        raise failure("read.newer-format", version.place, found=version.text, known=FORMAT)
    found = SheetMap(_text(entries.get("sheet", Node("", root.place))), schema())
    for key, node in _entries(entries.get("values", Node({}, root.place))).items():
        inner = _entries(node, ("after_label",)).get("after_label") if isinstance(node.value, dict) else None
        found.values.append((_field("", key, node.place), _text(inner or node), inner is not None))
    tables = entries.get("tables", Node([], root.place))
    found.tables = [_rows(node) for node in (tables.value if isinstance(tables.value, list) else [tables])]
    if not found.values and not found.tables:
        raise failure("read.keys-expected", root.place, keys="values, tables")
    if findings:
        findings.add("mapping.cut-text", next(iter(findings)).place)
        raise SciFormsError(findings)
    return found


def _rows(node: Node) -> _Rows:
    entries = _entries(node, ("list", "rows", "columns"))
    for key in {"list", "rows", "columns"} - entries.keys():
        raise failure("mapping.missing-key", node.place, key=key)
    path = _path("", _text(entries["list"]).text, entries["list"].place)
    if kind_at(path) != "records":
        raise failure("sheet.not-a-list", entries["list"].place, path=path)
    columns = {}
    for key, column in _entries(entries["columns"]).items():
        target = _field(path, key, column.place)
        listed = column.value if isinstance(column.value, list) else [column]
        ticks = column.value.items() if isinstance(column.value, dict) else [("", each) for each in listed]
        for choice, letters in ticks:
            if not (area := parse_area(f"{_text(letters).text}1")) or not _text(letters).text.isalpha():
                raise failure("sheet.not-a-column", letters.place, text=_text(letters).text)
            columns[area.left] = Target(target, choice)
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


def _path(start: str, typed: str, place: Place) -> str:
    """A path in any of its spellings: from `start`, else from the top of the incident."""
    for full in (f"{start}.{typed}".strip("."), typed):
        record = schema().root
        names = []
        for step in full.split("."):
            if not (name := field_named(record.path, step)):
                break
            names.append(name)
            record = record.fields[name]
        else:
            return ".".join(names)
        if full != typed and "." not in typed:
            break
    known = nearest(step, record.fields) or ", ".join(record.fields) or "-"
    raise failure("sheet.no-such-field", place, path=typed, known=known)


def _field(start: str, typed: str, place: Place) -> str:
    path = _path(start, typed, place)
    if is_signer(path):
        return f"{path}.name"
    if kind_at(path) in ("record", "records"):
        raise failure("sheet.not-a-field", place, path=path)
    return path
