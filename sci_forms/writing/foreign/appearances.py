"""What a viewer would draw for a field or an annotation that brings no appearance of its own."""

import re
from math import atan2, cos, sin, tau
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name, Rectangle, Stream, String

from sci_forms.base.text import clean
from sci_forms.layout.marks import Mark
from sci_forms.layout.text import Room, comb, tick
from sci_forms.mapping.field_boxes import Flag, is_barcode
from sci_forms.mapping.spec import Box
from sci_forms.writing.fonts import load_fonts
from sci_forms.writing.foreign.sheets import entry, form, numbers, only

_SHOWING = {"Tj", "TJ", "'", '"', "Do", "INLINE IMAGE"}
_SMALLEST = 3.0

Point = tuple[float, float]


def inherited(field: Any, key: str) -> Any:
    for _ in range(50):  # a loop of parents must end
        if not isinstance(field, Dictionary):
            break
        if key in field:
            return field[key]
        field = field.get("/Parent")
    return None


def value_of(widget: Any) -> str:
    """A text or choice field's value, as it is shown."""
    value = inherited(widget, "/V")
    if value is None or int(inherited(widget, "/Ff") or 0) & Flag.PASSWORD:
        return ""
    if isinstance(value, Stream):
        value = String(value.read_bytes())
    options = inherited(widget, "/Opt") or ()
    labels = {str(option[0]): str(option[1]) for option in options if isinstance(option, Array)}
    chosen = map(str, value if isinstance(value, Array) else [value])
    return clean(", ".join(labels.get(item, item) for item in chosen))


def state_of(widget: Any) -> Any:
    """Whether a button is on. Programs that set only the value leave the shown state behind."""
    value, shown = inherited(widget, "/V"), widget.get("/AS")
    states = entry(widget, "/AP").get("/N")
    if isinstance(value, String) and str(value):
        value = Name(f"/{value}")
    if isinstance(value, Name) and value != "/Off":
        is_alone = len(widget.get("/Parent", Dictionary()).get("/Kids", ())) < 2 or "/T" in widget
        if value in states if isinstance(states, Dictionary) else is_alone:
            return value
    return shown if isinstance(shown, Name) else Name.Off


def shows_something(look: Any) -> bool:
    return is_barcode(look.read_bytes()) or any(
        str(step.operator) in _SHOWING and list(step.operands)[-1:] != [String("")]
        for step in pikepdf.parse_content_stream(look)
    )


def emptied(pdf: pikepdf.Pdf, look: Any) -> Any:
    """A field's appearance without its value. The variable part is marked `/Tx`."""
    kept, depth = [], 0
    for instruction in pikepdf.parse_content_stream(look):
        operator = str(instruction.operator)
        if operator in ("BMC", "BDC") and (depth or instruction.operands[0] == "/Tx"):
            depth += 1
        elif depth:
            depth -= operator == "EMC"
        elif operator not in _SHOWING:
            kept.append(instruction)
    empty = form(pdf, pikepdf.unparse_content_stream(kept))
    empty.update(only(look, "BBox Matrix Resources"))
    return empty


def cross(box: Box) -> Mark:
    return tick(box, load_fonts().metrics.bold)


def words(text: str, box: Box, annotation: Any, fields: Any) -> tuple[list[Mark], bool]:
    """The text in its box, and whether all of it is there."""
    if not (text := clean(text)):
        return [], True
    fonts = load_fonts()
    widths, flags = fonts.metrics.regular, int(inherited(annotation, "/Ff") or 0)
    asked = re.search(r"(\d+\.?\d*)\s+Tf", str(inherited(annotation, "/DA") or fields.get("/DA", "")))
    size = max((asked and float(asked[1])) or 11, _SMALLEST)
    cells = int(inherited(annotation, "/MaxLen") or 0) if flags & Flag.COMB else 0
    room = Room(
        box,
        widths,
        align={1: "center", 2: "right"}.get(inherited(annotation, "/Q"), "left"),
        valign="top" if flags & Flag.MULTILINE or annotation.get("/Subtype") == "/FreeText" else "middle",
    )
    if marks := cells and comb(text, box, cells, widths, size, room.align):
        return marks, not fonts.missing(text)
    if fitted := room.fit(text, size, _SMALLEST):
        return room.marks(fitted[1], fitted[0]), not fonts.missing(text)
    return room.marks(room.cut(text, _SMALLEST, 0)[0], _SMALLEST), False


def _colour(components: Any, stroke: bool) -> str:
    operator = {1: "g", 3: "rg", 4: "k"}.get(len(components or ()))
    if not operator:
        return ""
    return f"{numbers(*map(float, components))} {operator.upper() if stroke else operator} "


def _line_width(annotation: Any) -> float:
    border = annotation.get_list("/Border", [])
    return float(entry(annotation, "/BS").get("/W", border[2] if len(border) > 2 else 1))


def _path(points: list[Point]) -> str:
    return " ".join(f"{numbers(*point)} {'l' if i else 'm'}" for i, point in enumerate(points))


def _outline(box: Rectangle, inset: float, is_round: bool) -> str:
    across, down = box.width / 2 - inset, box.height / 2 - inset
    corners: list[Point] = [(-1, -1), (1, -1), (1, 1), (-1, 1)]
    unit = [(cos(tau * i / 72), sin(tau * i / 72)) for i in range(72)] if is_round else corners
    x, y = box.llx + box.width / 2, box.lly + box.height / 2
    return _path([(x + across * u, y + down * v) for u, v in unit]) + " h"


def _painted(path: str, stroke: str, fill: str, width: float) -> str:
    stroke = stroke if width else ""
    operator = "B" if stroke and fill else "S" if stroke else "f"
    return f"{numbers(width)} w {stroke}{fill}{path} {operator}" if path and (stroke or fill) else ""


def frame(widget: Any, box: Rectangle) -> bytes:
    """The field's border and background."""
    look, width = entry(widget, "/MK"), _line_width(widget)
    stroke, fill = _colour(look.get("/BC"), True), _colour(look.get("/BG"), False)
    if entry(widget, "/BS").get("/S") == "/U":
        rule = _path([(box.llx, box.lly + width / 2), (box.urx, box.lly + width / 2)])
        parts = _painted(_outline(box, 0, False), "", fill, 0), _painted(rule, stroke, "", width)
        return " ".join(parts).strip().encode()
    is_radio = bool(int(inherited(widget, "/Ff") or 0) & Flag.RADIO)
    return _painted(_outline(box, width / 2, is_radio), stroke, fill, width).encode()


def _points(values: Any) -> list[Point]:
    flat = [float(value) for value in values]
    return list(zip(flat[::2], flat[1::2], strict=False))


def _arrow_head(start: Point, tip: Point, width: float) -> str:
    angle, length = atan2(start[1] - tip[1], start[0] - tip[0]), 6 + 3 * width
    left, right = ((tip[0] + length * cos(angle + a), tip[1] + length * sin(angle + a)) for a in (-0.5, 0.5))
    return _path([left, tip, right])


def markup(annotation: Any) -> tuple[bytes, Any] | None:
    """Content and resources for a line, shape, pen stroke or marked text; None for another kind."""
    kind, width = str(annotation.get("/Subtype"))[1:], _line_width(annotation)
    colour = annotation.get("/C", [1, 1, 0] if kind == "Highlight" else [0])
    stroke, fill = _colour(colour, True), _colour(annotation.get("/IC"), False)
    opacity = annotation.get("/CA", 1)
    state = Dictionary(CA=opacity, ca=opacity)
    corners = _points(annotation.get("/QuadPoints", ()))
    quads = [corners[i : i + 4] for i in range(0, len(corners) - 3, 4)]
    if kind in ("Square", "Circle"):
        paths = [_outline(Rectangle(annotation.Rect), width / 2, kind == "Circle")]
    elif kind in ("Line", "PolyLine", "Polygon"):
        points = _points(annotation.get("/L" if kind == "Line" else "/Vertices", ()))
        paths = [_path(points) + " h" * (kind == "Polygon")] if len(points) > 1 else []
        fill = fill if kind == "Polygon" else ""
        for ending, ends in zip(annotation.get("/LE", ()), (points[1::-1], points[-2:]), strict=False):
            if paths and "Arrow" in str(ending):
                paths.append(_arrow_head(ends[0], ends[1], width))
    elif kind == "Ink":
        paths = [_path(_points(line)) for line in annotation.get("/InkList", ())]
    elif kind == "Highlight":
        paths = [_path([a, b, d, c]) for a, b, c, d in quads]
        stroke, fill, state.BM = "", _colour(colour, False), Name.Multiply
    elif kind in ("Underline", "Squiggly", "StrikeOut"):
        up = 0.5 if kind == "StrikeOut" else 0.08
        paths = [
            _path([(x + (top[0] - x) * up, y + (top[1] - y) * up) for top, (x, y) in ((a, c), (b, d))])
            for a, b, c, d in quads
        ]
    else:
        return None
    content = _painted(" ".join(paths), stroke, fill, width)
    return f"/G gs 1 j {content}".encode(), Dictionary(ExtGState=Dictionary(G=state))
