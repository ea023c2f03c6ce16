"""What lies over an .xlsx sheet's cells or is placed in one: pictures, text boxes and comments."""

import posixpath
from functools import cached_property

from sci_forms.model.values import Attachment
from sci_forms.reading.books.grid import Area, Picture, Sheet, anchored, parse_area
from sci_forms.reading.books.package import Element, Link, Package, linked

_EMU_PER_POINT = 12_700
_USUAL_HEIGHT = 15.0


def add_comments(package: Package, sheet: Sheet, own: dict[str, Link]) -> None:
    comments = package.tree(linked(own, "comments")).all("comment")
    sheet.comments = [area for comment in comments if (area := parse_area(comment.attributes["ref"]))]


def add_drawing(package: Package, sheet: Sheet, own: dict[str, Link], heights: dict[int, float]) -> None:
    """`own` are the sheet's links. An .xlsb file keeps its drawings in the same way."""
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
    down = int(start.first("rowOff").text or 0) / _EMU_PER_POINT
    return anchored(Area(top, left, bottom, right), down / (heights.get(top) or _USUAL_HEIGHT))


def _add(package: Package, sheet: Sheet, area: Area, part: str) -> None:
    if part in package:
        place = sheet.place(area.top, area.left)
        sheet.pictures.append(
            Picture(area, Attachment(posixpath.basename(part), package.read(part), None, place))
        )


class PlacedPictures:
    """Excel's "Place in Cell" saves an error value, and a chain of indexes that ends at the picture."""

    def __init__(self, package: Package, links: dict[str, Link]) -> None:
        self.package, self.links = package, links

    def add(self, sheet: Sheet, row: int, column: int, number: int) -> bool:
        """Whether the cell's value, which has that number, was a picture."""
        if part := self._parts.get(number):
            _add(self.package, sheet, Area(row, column, row, column), part)
        return bool(part)

    @cached_property
    def _parts(self) -> dict[int, str]:
        package, links = self.package, self.links
        metadata = package.tree(linked(links, "sheetMetadata"))
        indexes = [int(entry.attributes["i"]) for entry in metadata.all("rvb")]
        values = list(package.tree(linked(links, "rdRichValue")).all("rv"))
        structures = list(package.tree(linked(links, "rdRichValueStructure")).all("s"))
        relations = linked(links, "richValueRel")
        targets = package.links(relations)
        identifiers = [entry.attributes["id"] for entry in package.tree(relations).all("rel")]
        parts = {}
        for number, record in enumerate(metadata.first("valueMetadata").all("rc"), 1):
            try:
                value = values[indexes[int(record.attributes["v"])]]
                keys = [key.attributes["n"] for key in structures[int(value.attributes["s"])].children]
                picture = int(value.children[keys.index("_rvRel:LocalImageIdentifier")].text)
                parts[number] = targets[identifiers[picture]].part
            except (LookupError, ValueError):
                continue  # not a picture, so it stays the error that it shows
        return parts
