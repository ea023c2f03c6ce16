"""Which map, logo or signature a pasted picture is, by the head above it or the label before it."""

from sci_forms.base.findings import Findings
from sci_forms.reading.books.grid import Area, Picture
from sci_forms.reading.sheets.found import Table, Value
from sci_forms.reading.sheets.paths import is_signer, kind_at, last, parent
from sci_forms.reading.sheets.scan import Scan

_REACH = 3  # rows from a label to its signature or logo; a map may lie further down


def place_pictures(scan: Scan, pictures: list[Picture], findings: Findings) -> None:
    for picture in sorted(pictures, key=lambda picture: picture.area):
        if picture.area.top < scan.first_row:
            continue  # the letterhead's
        if not (_in_table(scan, picture) or _by_label(scan, picture)):
            findings.add("sheet.unused-picture", picture.attachment.place)


def _in_table(scan: Scan, picture: Picture) -> bool:
    area = picture.area
    above = [table for table in scan.tables if table.bottom <= area.top]
    if not above:
        return False
    table: Table = above[-1]
    row = max(area.top, table.bottom + 1)
    columns = [column for column, target in table.columns.items() if kind_at(target.path) == "file"]
    touched = [column for column in columns if area.left <= column <= max(area.right, area.left + 1)]
    if not touched or row > max(table.rows, default=table.bottom) + 1:
        return False
    path = table.columns[touched[0]].path
    table.pictures.setdefault(row, []).append(Value(path, picture.attachment, row, touched[0]))
    return True


def _field(label: Value) -> str:
    if is_signer(parent(label.path)) and last(label.path) == "name":
        return f"{parent(label.path)}.signature"
    return label.path if kind_at(label.path) == "file" else ""


def _distance(label: Value, area: Area) -> tuple[bool, int, bool, int] | None:
    down = area.top - label.row
    if down < -min(1, area.bottom - area.top) or (down > _REACH and last(label.path) != "map"):
        return None
    return (
        label.column > area.left + 1,
        abs(down),
        kind_at(label.path) != "file",
        abs(area.left - label.column),
    )


def _by_label(scan: Scan, picture: Picture) -> bool:
    area = picture.area
    near = [
        (distance, index, label)
        for index, copy in enumerate(scan.copies)
        for label in copy.labels
        if _field(label) and (distance := _distance(label, area))
    ]
    if not near:
        return False
    _, index, label = min(near, key=lambda found: found[0])
    values = scan.copies[index].labelled
    path = _field(label)
    if last(path) != "signature" and any(value.path == path for value in values):
        return False
    values.append(Value(path, picture.attachment, max(label.row, area.top), max(label.column + 1, area.left)))
    return True
