"""What a PDF says of each fillable field: its kind, its names, its box and how it is filled."""

from dataclasses import dataclass
from typing import Any, Literal

from pypdf import PdfReader

from sci_forms.adopting.boxes import between
from sci_forms.adopting.fillable.scripts import Formula, asks_for_picture, formula_of, text_of
from sci_forms.base.text import clean
from sci_forms.mapping import spec
from sci_forms.mapping.blank import page_size
from sci_forms.mapping.field_boxes import FieldBox, Flag, entry, field_boxes

Kind = Literal["text", "tick", "signature", "picture"]

_HIDDEN = 2  # a bit of an annotation's /F
_ICON_ONLY = 1  # a push button's /MK /TP
_SMALLEST_SIDE = 2.0  # points; designers park the fields of their scripts in specks or off the page
_ON_END = 3  # times as high as wide, which no box for one digit is
_ALIGNS: dict[object, spec.Align] = {1: "center", 2: "right"}
_A_PICTURE = "…"  # what a field shows when that is no text


@dataclass(frozen=True, eq=False)
class Field:
    """One box of a field that can be printed. A radio group is several, with one name."""

    name: str
    names: tuple[str, ...]  # every name that tools list for it
    page: int
    box: spec.Box
    kind: Kind
    tip: str
    default: str
    shows: str  # what stays on the blank: a read-only field's value, or a button's icon
    # Of a tick:
    on_state: str
    export: str
    states: tuple[str, ...]
    # Of a text:
    multiline: bool
    align: spec.Align
    comb: int
    turn: int
    menu: tuple[spec.Option, ...]
    takes: spec.Takes
    formula: Formula | None


def read_fields(reader: PdfReader) -> list[Field]:
    fields = (_field(widget, reader) for widget in field_boxes(reader))
    return [field for field in fields if field]


def unprinted_names(reader: PdfReader, fields: list[Field]) -> tuple[str, ...]:
    """The hidden fields and push buttons, which tools list like any other."""
    printed = {field.name for field in fields}
    return tuple(dict.fromkeys(w.name for w in field_boxes(reader) if w.name and w.name not in printed))


def _field(widget: FieldBox, reader: PdfReader) -> Field | None:
    kind = _kind(widget)
    box = _on_page(widget.box, page_size(reader.pages[widget.page - 1]))
    is_hidden = int(entry(widget.family[0], "/F") or 0) & _HIDDEN
    if kind is None or is_hidden or min(box.width, box.height) < _SMALLEST_SIDE:
        return None
    formula = formula_of(widget) if kind == "text" else None
    alignment = widget.get("/Q")
    if alignment is None:
        alignment = entry(entry(reader.root_object, "/AcroForm"), "/Q")
    return Field(
        name=widget.name,
        names=widget.names,
        page=widget.page,
        box=box,
        kind=kind,
        tip=" ".join(clean(text_of(widget.get("/TU"))).split()),
        default=_value(widget, kind, widget.get("/DV")),
        # A calculated field shows the total of no data, or of someone else's.
        shows="" if formula else _fixed_content(widget, kind),
        on_state=widget.on_state if kind == "tick" else "",
        export=widget.export if kind == "tick" else "",
        states=widget.states,
        multiline=widget.has(Flag.MULTILINE),
        align=_ALIGNS.get(alignment, "left"),
        comb=widget.comb,
        turn=_turn(widget),
        menu=widget.menu,
        takes=widget.takes,
        formula=formula,
    )


def _kind(widget: FieldBox) -> Kind | None:
    if widget.get("/FT") == "/Sig":
        return "signature"
    if widget.get("/FT") != "/Btn":
        return "text"
    if not widget.has(Flag.PUSH_BUTTON):
        return "tick"
    # PDF has no picture field. A push button whose icon the user chooses serves as one.
    if asks_for_picture(widget) or widget.name.endswith("_af_image"):
        return "picture"
    is_icon = entry(entry(widget.family[0], "/MK"), "/TP") == _ICON_ONLY
    does_something = widget.get("/A") is not None  # such as "print" or "clear"
    return "picture" if is_icon and not does_something else None


def _turn(widget: FieldBox) -> int:
    """On a rotated page, fields often say no turn. One that stands on end runs as the page itself does."""
    stands_on_end = widget.box.height > _ON_END * widget.box.width and not widget.has(Flag.MULTILINE)
    if stands_on_end and widget.page_rotation % 180 and not entry(entry(widget.family[0], "/MK"), "/R"):
        return -widget.page_rotation % 360
    return widget.turn


def _on_page(box: spec.Box, size: tuple[float, float]) -> spec.Box:
    width, height = size
    return between(max(box.x, 0), max(box.y, 0), min(box.right, width), min(box.bottom, height))


def _fixed_content(widget: FieldBox, kind: Kind) -> str:
    if kind == "picture":
        return _A_PICTURE if entry(entry(widget.family[0], "/MK"), "/I") is not None else ""
    if not widget.has(Flag.READ_ONLY):
        return ""
    if kind == "tick":
        return _value(widget, kind, widget.get("/V") or widget.get("/AS"))
    return _value(widget, kind, widget.get("/V")) or (_A_PICTURE if widget.draws_content else "")


def _value(widget: FieldBox, kind: Kind, value: Any) -> str:
    """A field's value as flat data would give it. Of a button, only if this one is on."""
    if kind == "tick":
        return widget.export if widget.is_on(value) else ""
    if kind != "text" or widget.has(Flag.PASSWORD):
        return ""
    labels = {option.equals: option.label for option in widget.menu}
    texts = [clean(text_of(item)) for item in (value if isinstance(value, list) else [value])]
    return "; ".join(labels.get(text) or text for text in texts)
