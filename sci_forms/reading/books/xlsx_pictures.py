"""What lies over an .xlsx sheet's cells or is placed in one: pictures, text boxes and comments."""

import posixpath

from sci_forms.model.values import Attachment
from sci_forms.reading.books.grid import Area, Picture, Sheet, parse_area
from sci_forms.reading.books.package import Element, Link, Package, linked

_EMU_PER_POINT = 12_700
_USUAL_HEIGHT = 15.0


def add_drawing(package: Package, sheet: Sheet, heights: dict[int, float]) -> None:
    own = package.links(sheet.part)
    comments = package.tree(linked(own, "comments")).all("comment")
    sheet.comments = [area for comment in comments if (area := parse_area(comment.attributes["ref"]))]
    part = linked(own, "drawing")
    if not part:
        return
    links = package.links(part)
    for anchor in package.tree(part).first("wsDr").children:
        area = _area(anchor, heights)
        for picture in anchor.all("pic"):
            if link := links.get(picture.first("blip").attributes.get("embed", "")):
                _add(package, sheet, area, link.part)
        lines = ("".join(run.text for run in line.all("t")) for line in anchor.all("p"))
        if text := "\n".join(lines).strip():
            sheet.text_boxes.append((area, text))


def _area(anchor: Element, heights: dict[int, float]) -> Area:
    start, end = anchor.first("from"), anchor.first("to")
    top, left = (int(start.first(name).text or 0) + 1 for name in ("row", "col"))
    bottom, right = (int(end.first(name).text or 0) + 1 for name in ("row", "col"))
    # A picture dropped by hand often starts in the last sliver of the row above.
    if int(start.first("rowOff").text or 0) / _EMU_PER_POINT > 0.7 * heights.get(top, _USUAL_HEIGHT):
        top += 1
    return Area(top, left, max(top, bottom), max(left, right))


def _add(package: Package, sheet: Sheet, area: Area, part: str) -> None:
    if part in package:
        place = sheet.place(area.top, area.left)
        sheet.pictures.append(
            Picture(area, Attachment(posixpath.basename(part), package.read(part), None, place))
        )


def add_placed_pictures(
    package: Package, links: dict[str, Link], sheet: Sheet, placed: dict[tuple[int, int], int]
) -> None:
    """Excel's "Place in Cell" saves an error value, and a chain of indexes that ends at the picture."""
    metadata = package.tree(linked(links, "sheetMetadata"))
    records = [int(entry.attributes["v"]) for entry in metadata.first("valueMetadata").all("rc")]
    indexes = [int(entry.attributes["i"]) for entry in metadata.all("rvb")]
    values = list(package.tree(linked(links, "rdRichValue")).all("rv"))
    structures = list(package.tree(linked(links, "rdRichValueStructure")).all("s"))
    relations = linked(links, "richValueRel")
    targets = package.links(relations)
    parts = [targets.get(entry.attributes["id"]) for entry in package.tree(relations).all("rel")]
    for (row, column), number in placed.items():
        try:
            value = values[indexes[records[number - 1]]]
            keys = [key.attributes["n"] for key in structures[int(value.attributes["s"])].children]
            link = parts[int(value.children[keys.index("_rvRel:LocalImageIdentifier")].text)]
        except (LookupError, ValueError):
            continue  # not a picture, so it stays the error that it shows
        if link:
            _add(package, sheet, Area(row, column, row, column), link.part)
            del sheet.rows[row][column]
            if not sheet.rows[row]:
                del sheet.rows[row]
