"""The styles of an .ods file. Each has a name, and may be based on another."""

from sci_forms.reading.books.grid import PLAIN, Look
from sci_forms.reading.books.package import Attributes, Package, local
from sci_forms.reading.books.styles import Style, rgb_fill

_PROPERTIES = ("style:text-properties", "style:table-cell-properties", "style:table-properties")
_PARENT = "style:parent-style-name"
_SIDES = ("left", "right", "top", "bottom")
_BOLD = ("bold", "600", "700", "800", "900")
_MOST_ANCESTORS = 20  # styles may be based on each other in a loop
_MOST_STYLES = 200_000


class Styles:
    def __init__(self, package: Package) -> None:
        self._defined: dict[tuple[str, str], Attributes] = {}  # by family and name
        self._open: Attributes = {}
        self._of_cells: dict[str, Style] = {}
        if "styles.xml" in package:
            texts: list[str] = []
            package.parse(package.chunks("styles.xml"), self.start, lambda _: texts.clear(), texts)

    def start(self, tag: str, attributes: Attributes) -> None:
        """Takes note of an element, if it is a style or holds a style's properties."""
        if tag == "style:style" and len(self._defined) < _MOST_STYLES:
            self._open = {_PARENT: attributes.get(_PARENT, "")}
            self._defined[attributes.get("style:family", ""), attributes.get("style:name", "")] = self._open
        elif tag in _PROPERTIES:
            self._open |= _properties(attributes, of_text=tag == "style:text-properties")
        elif not tag.endswith("-properties"):
            self._open = {}  # number formats have properties too

    def of_cell(self, name: str) -> Style:
        if name not in self._of_cells:
            own = self._inherited("table-cell", name)
            left, right, top, bottom = (own.get(side, "none") not in ("none", "hidden") for side in _SIDES)
            colour = own.get("fill", "")
            fill = rgb_fill(colour) if colour.startswith("#") else ""
            look = Look(own.get("weight") in _BOLD, fill, left, right, top, bottom)
            struck = own.get("line-through", "none") != "none"
            self._of_cells[name] = Style(look=PLAIN if look == PLAIN else look, struck=struck)
        return self._of_cells[name]

    def strikes(self, name: str) -> bool | None:
        """Whether a span of text is struck out; None if its style does not say."""
        line = self._inherited("text", name).get("line-through")
        return None if line is None else line != "none"

    def hides_sheet(self, name: str) -> bool:
        return self._inherited("table", name).get("display") == "false"

    def _inherited(self, family: str, name: str) -> Attributes:
        properties: Attributes = {}
        for _ in range(_MOST_ANCESTORS):
            if (own := self._defined.get((family, name))) is None:
                break
            properties, name = own | properties, own[_PARENT]
        return properties


def _properties(attributes: Attributes, of_text: bool) -> Attributes:
    """Those that matter here, under one name each."""
    given = {local(name): value for name, value in attributes.items()}
    if of_text:
        # LibreOffice gives a cell the line's style and its type, and a span only the type.
        line = given.get("text-line-through-style") or given.get("text-line-through-type")
        found = {"line-through": line, "weight": given.get("font-weight")}
    else:
        found = {side: given.get(f"border-{side}", given.get("border")) for side in _SIDES}
        found |= {"fill": given.get("background-color"), "display": given.get("display")}
    return {name: value for name, value in found.items() if value}
