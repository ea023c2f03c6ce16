"""Which map, logo or signature a pasted picture is, by the head above it or the label before it."""

from collections.abc import Iterator
from typing import NamedTuple

from sci_forms.model.schema import Schema, child, last, parent
from sci_forms.reading.books.grid import Area, Picture
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.columns import Columns
from sci_forms.reading.sheets.name.named import Page, Value
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.reading.sheets.thresholds import SIGNATURE_REACH


class Anchor(NamedTuple):
    """A label that a picture may belong to."""

    path: str
    cell: Cell
    page: Page
    is_its_own: bool  # it asks for a picture, and not just for a signer


def anchor_of(path: str, cell: Cell, page: Page, schema: Schema) -> Anchor | None:
    if schema.kind_at(path) == "file":
        return Anchor(path, cell, page, True)
    signer = parent(path) if last(path) == "name" else path
    return Anchor(child(signer, "signature"), cell, page, False) if schema.is_signer(signer) else None


def in_table(columns: Columns, pictures: list[Picture]) -> Iterator[tuple[Picture, Value]]:
    table = columns.panel.table
    fields = {
        column.head.column: columns.reader.field_at(column.option.path)
        for column in columns.named()
        if column.option
    }
    files = {number: field for number, field in fields.items() if field and field.kind == "file"}
    for picture in pictures if files else ():
        area = picture.area
        row = max(area.top, table.bottom + 1)
        touched = [number for number in files if area.left <= number <= max(area.right, area.left + 1)]
        if touched and table.bottom <= area.top and row <= table.end + 1:
            path = columns.kind.column_of(files[touched[0]])
            yield picture, Value(path, picture.attachment, Cell(row, touched[0], ""), Fate("value", path))


def by_label(picture: Picture, anchors: list[Anchor]) -> bool:
    """Gives the picture to the nearest label that wants one."""
    area = picture.area
    near = [anchor for anchor in anchors if _is_near(anchor, area)]
    if not near:
        return False
    anchor = min(
        near,
        key=lambda each: (
            each.cell.column > area.left + 1,
            abs(area.top - each.cell.row),
            not each.is_its_own,
            abs(area.left - each.cell.column),
        ),
    )
    if last(anchor.path) != "signature" and anchor.page.value_at(anchor.path):
        return False
    cell = Cell(max(anchor.cell.row, area.top), max(anchor.cell.column + 1, area.left), "")
    anchor.page.labelled.append(Value(anchor.path, picture.attachment, cell, Fate("value", anchor.path)))
    anchor.page.labelled.sort(key=lambda value: value.cell[:2])
    return True


def _is_near(anchor: Anchor, area: Area) -> bool:
    down = area.top - anchor.cell.row
    return down >= -min(1, area.bottom - area.top) and (down <= SIGNATURE_REACH or last(anchor.path) == "map")
