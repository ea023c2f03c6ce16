"""Each page upright and uncropped, with its fields and annotations drawn on it."""

from collections.abc import Mapping, Sequence
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Matrix, Rectangle, Stream

from sci_forms.layout.marks import Mark
from sci_forms.layout.text import laid_flat, turned
from sci_forms.mapping.field_boxes import Flag
from sci_forms.mapping.spec import Box
from sci_forms.writing.foreign import appearances
from sci_forms.writing.foreign.appearances import inherited
from sci_forms.writing.foreign.sheets import Sheet, entry, form, numbers
from sci_forms.writing.foreign.source import Source

_SMALLEST, _LARGEST = 3, 14_400  # the page sizes that PDF/A allows
_LETTER = Rectangle(0, 0, 612, 792)
_HIDDEN, _PRINT, _NO_VIEW = 2, 4, 32


def flatten(source: Source, as_blank: bool, written: Mapping[int, Sequence[Box]] | None) -> list[Sheet]:
    return [
        _Page(source, page, number, as_blank, None if written is None else written.get(number, ())).sheet()
        for number, page in enumerate(source.pdf.pages, 1)
    ]


def rectangle(corners: Any) -> Rectangle:
    x0, y0, x1, y1 = map(float, corners)
    return Rectangle(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))


def _geometry(page: Any) -> tuple[Rectangle, Matrix]:
    """The visible part of the page, and the way from its own space to the page as displayed."""
    media = rectangle(page.mediabox)
    choices = (media & rectangle(page.cropbox), media, _LETTER)
    visible = next(box for box in choices if box.width > 0 and box.height > 0)
    sides = visible.width, visible.height
    unit = min(max(float(page.get("/UserUnit", 1)), _SMALLEST / min(sides)), _LARGEST / max(sides))
    turns = ((1, 0, 0, 1), (0, -1, 1, 0), (-1, 0, 0, -1), (0, 1, -1, 0))
    a, b, c, d = (unit * part for part in turns[int(page.get("/Rotate", 0)) // 90 % 4])
    turned = Matrix(a, b, c, d, 0, 0).transform(visible)
    return visible, Matrix(a, b, c, d, -turned.llx, -turned.lly)


class _Page:
    def __init__(
        self, source: Source, page: Any, number: int, as_blank: bool, written: Sequence[Box] | None
    ) -> None:
        self.written = written
        self.source, self.page, self.number, self.as_blank = source, page, number, as_blank
        self.visible, self.matrix = _geometry(page)
        shown = self.matrix.transform(self.visible)
        self.size = round(shown.width, 4), round(shown.height, 4)
        self.fields = entry(source.pdf.Root, "/AcroForm")
        self.drawn: list[tuple[Any, Matrix]] = []
        self.marks: list[Mark] = []

    def sheet(self) -> Sheet:
        contents = self.page.get("/Contents", Array())
        parts = [contents] if isinstance(contents, Stream) else contents
        content = b"\n".join(part.read_bytes() for part in parts if part is not None)
        self._draw(content, self.page.get("/Resources", Dictionary()))
        for annotation in self.page.obj.get_list("/Annots", []):
            if isinstance(annotation, Dictionary) and len(annotation.get_list("/Rect", [])) == 4:
                self._annotate(annotation)
        if self.marks:
            self.drawn.append((self.source.typeset(self.marks, self.size), Matrix()))
        lines = (f"q {numbers(*way.shorthand)} cm /F{i} Do Q" for i, (_, way) in enumerate(self.drawn))
        forms = Dictionary({f"/F{i}": drawing for i, (drawing, _) in enumerate(self.drawn)})
        return Sheet(self.size, "\n".join(lines).encode(), self.source.pdf.make_indirect({"/XObject": forms}))

    def _draw(self, content: bytes, resources: Any, layer: Any = None, at: Rectangle | None = None) -> None:
        """With `at`, the content starts at that rectangle's corner, so that like fields make one object."""
        bounds = self.visible if at is None else Rectangle(0, 0, at.width, at.height)
        drawing = form(self.source.pdf, content, BBox=bounds.as_array(), Resources=resources)
        if layer is not None:
            drawing.OC = layer
        shift = Matrix() if at is None else Matrix(1, 0, 0, 1, at.llx, at.lly)
        self.drawn.append((drawing, shift @ self.matrix))

    def _annotate(self, annotation: Any) -> None:
        kind, flags = annotation.get("/Subtype"), annotation.get_int("/F", 0)
        if inherited(annotation, "/FT") == "/Sig" and inherited(annotation, "/V") is not None:
            self.source.report("foreign.signature-dropped")
        elif flags & _HIDDEN or kind in ("/Popup", "/Link"):
            return
        elif flags & _NO_VIEW:
            # A form's barcode or "copy" stamp may be meant for paper alone.
            if kind == "/Widget" and flags & _PRINT and self.as_blank and not self._is_cleared(annotation):
                self._field(annotation)
        elif kind == "/Widget":
            if flags & _PRINT or not int(inherited(annotation, "/Ff") or 0) & Flag.PUSH_BUTTON:
                self._field(annotation)
        else:
            self._remark(annotation, kind)

    def _remark(self, annotation: Any, kind: Any) -> None:
        if (look := _appearance(annotation, annotation.get("/AS"))) is not None:
            self._place(look, annotation)
        elif kind == "/FreeText":
            self._write(annotation, annotation.get_str("/Contents", ""))
        elif shape := appearances.markup(annotation):
            self._draw(*shape, annotation.get("/OC"))
        else:
            self.source.report("foreign.comments", page=self.number)
        if kind == "/FileAttachment":
            self.source.report("foreign.attachments")
        elif kind != "/FreeText" and annotation.get_str("/Contents", "").strip():
            self.source.report("foreign.comments", page=self.number)

    def _is_cleared(self, widget: Any) -> bool:
        """On a blank, a field loses its value, unless it is read-only and nothing is written there."""
        if not self.as_blank:
            return False
        if self.written is None or not int(inherited(widget, "/Ff") or 0) & Flag.READ_ONLY:
            return True
        is_calculated = "/C" in (inherited(widget, "/AA") or ())
        return is_calculated or any(map(self._box(widget).lies_with, self.written))

    def _field(self, widget: Any) -> None:
        if inherited(widget, "/FT") == "/Btn":
            self._button(widget)
            return
        # With this flag, viewers draw every field afresh and its stored appearance counts for nothing.
        look = None if self.fields.get("/NeedAppearances") is True else _appearance(widget, None)
        is_cleared = self._is_cleared(widget)
        if not is_cleared and self.as_blank:  # a read-only field's own look may be a barcode
            look = _appearance(widget, None)
        value = "" if is_cleared else appearances.value_of(widget)
        if look is not None and not is_cleared and (not value or appearances.shows_something(look)):
            self._place(look, widget)
            return
        self._frame(widget)
        if look is not None:
            self._place(appearances.emptied(self.source.pdf, look), widget)
        self._write(widget, value)

    def _button(self, widget: Any) -> None:
        state = pikepdf.Name.Off if self._is_cleared(widget) else appearances.state_of(widget)
        if (look := _appearance(widget, state)) is not None:
            self._place(look, widget)
            return
        self._frame(widget)
        if state != "/Off":
            self.marks.append(appearances.cross(self._box(widget)))

    def _frame(self, widget: Any) -> None:
        at = rectangle(widget.Rect)
        if content := appearances.frame(widget, Rectangle(0, 0, at.width, at.height)):
            self._draw(content, Dictionary(), widget.get("/OC"), at)

    def _write(self, annotation: Any, text: str) -> None:
        """The text runs along its field, which may lie sideways on the page as displayed."""
        own = entry(annotation, "/MK").get_int("/R", annotation.get_int("/Rotate", 0))
        angle, box = (own - int(self.page.get("/Rotate", 0))) // 90 % 4 * 90, self._box(annotation)
        box = laid_flat(box, angle)
        marks, is_whole = appearances.words(text, box, annotation, self.fields)
        self.marks += [turned(mark, box, angle) for mark in marks]
        if not is_whole:
            self.source.report("foreign.value-unfit", page=self.number, value=text[:40])

    def _box(self, annotation: Any) -> Box:
        shown = self.matrix.transform(rectangle(annotation.Rect))
        return Box(shown.llx, self.size[1] - shown.ury, shown.width, shown.height)

    def _place(self, look: Any, annotation: Any) -> None:
        """An appearance is stretched to its annotation's rectangle (ISO 32000-1, 12.5.5)."""
        target = rectangle(annotation.Rect)
        if "/BBox" not in look:
            look.BBox = [0, 0, target.width, target.height]
        own = Matrix(*map(float, look.get("/Matrix", Matrix().shorthand))).transform(rectangle(look.BBox))
        if min(own.width, own.height, target.width, target.height) <= 0:
            return
        look.Subtype = pikepdf.Name.Form
        if "/Resources" not in look:
            look.Resources = self.fields.get("/DR", Dictionary())
        across, down = target.width / own.width, target.height / own.height
        fit = numbers(across, 0, 0, down, -own.llx * across, -own.lly * down)
        resources = Dictionary(XObject=Dictionary(A=look))
        # Some viewers apply a highlighter's blending themselves, so its appearance may be opaque.
        blend = "/G gs " if annotation.get("/Subtype") == "/Highlight" else ""
        resources.ExtGState = Dictionary(G=Dictionary(BM=pikepdf.Name.Multiply))
        self._draw(f"{blend}{fit} cm /A Do".encode(), resources, annotation.get("/OC"), target)


def _appearance(annotation: Any, state: Any) -> Any:
    normal = entry(annotation, "/AP").get("/N")
    if isinstance(normal, Dictionary) and isinstance(state, pikepdf.Name):
        normal = normal.get(state)
    return normal if isinstance(normal, Stream) else None
