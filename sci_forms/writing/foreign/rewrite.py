"""Rewrites content with what PDF/A allows: visible layers, RGB colours, and only the resources in use."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field
from typing import Any

import pikepdf
from pikepdf import Dictionary, Matrix, Name, Rectangle, String

from sci_forms.mapping.spec import Box
from sci_forms.writing.foreign.colours import Colours, family, resolved
from sci_forms.writing.foreign.fonts import Font
from sci_forms.writing.foreign.layers import Layers
from sci_forms.writing.foreign.sheets import Sheet, Unsupported, entry, form, numbers, only
from sci_forms.writing.foreign.text import SETTINGS, Cursor, TextState

_AS_THEY_ARE = frozenset("m l c v y h re W W* n w J j M d Tr".split())  # noqa: SIM905
_PAINTING = frozenset("S s f F f* B B* b b*".split())  # noqa: SIM905
_DEVICE_COLOURS = {"g": Name.DeviceGray, "rg": Name.DeviceRGB, "k": Name.DeviceCMYK}
_DEEPEST = 24


@dataclass
class _State(TextState):
    """The part of the graphics state that rewriting depends on."""

    to_page: Matrix = field(default_factory=Matrix)
    fill: Any = field(default_factory=lambda: Name.DeviceGray)
    stroke: Any = field(default_factory=lambda: Name.DeviceGray)


class Rewriter:
    """Holds what the pages of one file share."""

    def __init__(self, pdf: pikepdf.Pdf) -> None:
        self.pdf, self.layers, self.colours = pdf, Layers(pdf.Root), Colours(pdf)
        self.fonts: dict[bytes, Font] = {}
        self._forms: dict[object, Any] = {}

    def sheet(self, sheet: Sheet, erase: Sequence[Box]) -> Sheet:
        height = sheet.size[1]
        areas = [Rectangle(box.x, height - box.bottom, box.right, height - box.y) for box in erase]
        stream = _Stream(self, sheet.resources, _State(), areas, 0)
        return Sheet(sheet.size, *stream.rewrite(self.pdf.make_stream(sheet.content)))

    def font(self, source: Any) -> Font:
        key = source.unparse()
        if key not in self.fonts:
            self.fonts[key] = Font(self.pdf, source)
        return self.fonts[key]

    def form(self, source: Any, outer: "_Stream", erase: Sequence[Rectangle]) -> Any:
        state = copy(outer.state)
        is_reusable = not erase and "/Resources" in source
        key = source.objgen, state.font, state.fill.unparse(), state.stroke.unparse()
        if is_reusable and key in self._forms:
            return self._forms[key]
        if outer.depth > _DEEPEST:
            raise Unsupported
        state.to_page = Matrix(*map(float, source.get("/Matrix", Matrix().shorthand))) @ state.to_page
        inner = _Stream(self, source.get("/Resources", outer.resources), state, erase, outer.depth + 1)
        content, resources = inner.rewrite(source)
        made = form(self.pdf, content, Resources=resources)
        for name in ("/BBox", "/Matrix"):
            if name in source:
                made[name] = [float(number) for number in source[name]]
        if "/Group" in source:
            made.Group = only(source.Group, "S I K")
            if "/CS" in source.Group:
                made.Group.CS = Name.DeviceRGB
        if is_reusable:
            self._forms[key] = made
        return made


class _Stream:
    """One pass over one content stream."""

    def __init__(
        self, file: Rewriter, resources: Any, state: _State, erase: Sequence[Rectangle], depth: int
    ) -> None:
        self.file, self.resources, self.state, self.erase, self.depth = file, resources, state, erase, depth
        self.lines: list[bytes] = []
        self.names: dict[str, dict[object, tuple[str, Any]]] = {}
        self.saved: list[_State] = []
        self.marked: list[tuple[bool, bool]] = []  # for each open section: is it hidden, and is it kept
        self.hidden = False
        self.cursor: Cursor | None = None

    def rewrite(self, stream: Any) -> tuple[bytes, Any]:
        for instruction in pikepdf.parse_content_stream(stream):
            operator = str(instruction.operator)
            if operator in _AS_THEY_ARE:
                self.lines.append(pikepdf.unparse_content_stream([instruction]))
            elif operator in _PAINTING:
                self._put("n" if self.hidden else operator)
            elif handler := _HANDLERS.get(operator):
                handler(self, operator, list(instruction.operands))
        self._end_text()
        self.lines += [b"EMC" for _, is_kept in self.marked if is_kept] + [b"Q"] * len(self.saved)
        resources = {kind: Dictionary(dict(used.values())) for kind, used in self.names.items()}
        return b"\n".join(self.lines), self.file.pdf.make_indirect(Dictionary(resources))

    def _put(self, operator: str, operands: Sequence[Any] = ()) -> None:
        self.lines.append(pikepdf.unparse_content_stream([(operands, pikepdf.Operator(operator))]))

    def _name(self, kind: str, key: object, value: Any) -> Name:
        used = self.names.setdefault(kind, {})
        return Name(used.setdefault(key, (f"{kind[:2]}{len(used)}", value))[0])

    def _as_it_is(self, kind: str, name: Name) -> Name:
        """The check cannot judge a gradient or a pattern, so this page will be rendered."""
        return self._name(kind, name.unparse(), self.resources[kind][name])

    def _nest(self, operator: str, _: list[Any]) -> None:
        if operator == "q":
            self.saved.append(copy(self.state))
        elif self.saved:
            self.state = self.saved.pop()
        else:
            return
        self.lines.append(operator.encode())

    def _transform(self, operator: str, operands: list[Any]) -> None:
        self.state.to_page = Matrix(*map(float, operands)) @ self.state.to_page
        self._put(operator, operands)

    def _parameters(self, operator: str, operands: list[Any]) -> None:
        used = self.names.get("/ExtGState", {})
        key = operands[0].unparse()
        source = entry(self.resources, "/ExtGState").get(operands[0])
        if source is not None:
            self._put(operator, [self._name("/ExtGState", key, None if key in used else self._plain(source))])

    def _plain(self, source: Any) -> Any:
        """Graphics parameters without those that are meant for a printing press."""
        if "/Font" in source or not isinstance(source.get("/TR2", source.get("/TR", Name.Identity)), Name):
            raise Unsupported
        plain = only(source, "LW LC LJ ML D BM CA ca AIS TK SA SMask")
        if isinstance(mask := source.get("/SMask"), Dictionary):
            plain.SMask = only(mask, "S TR")
            plain.SMask.G = self.file.form(mask.G, self, ())
            if "/BC" in mask and "/CS" in mask.G.get("/Group", ()):
                space = resolved(mask.G.Group.CS, self.resources)
                plain.SMask.BC = (self.file.colours.plain(space, list(map(float, mask.BC.as_list()))) * 3)[:3]
        return plain

    def _colour(self, operator: str, operands: list[Any]) -> None:
        side = "fill" if operator.islower() else "stroke"
        if operator.lower() == "cs":
            setattr(self.state, side, resolved(operands.pop(), self.resources))
        elif operator.lower() in _DEVICE_COLOURS:
            setattr(self.state, side, _DEVICE_COLOURS[operator.lower()])
        space = getattr(self.state, side)
        if family(space) == "/Pattern":
            if operands:
                self._put(
                    "cs" if side == "fill" else "CS", [self._name("/ColorSpace", space.unparse(), space)]
                )
                self._put(operator, [*operands[:-1], self._as_it_is("/Pattern", operands[-1])])
            return
        colour = self.file.colours.plain(space, [float(part) for part in operands])
        word = "g" if len(colour) == 1 else "rg"
        self.lines.append(f"{numbers(*colour)} {word if side == 'fill' else word.upper()}".encode())

    def _object(self, operator: str, operands: list[Any]) -> None:
        if self.hidden:
            return
        if operator == "sh":
            self._put(operator, [self._as_it_is("/Shading", operands[0])])
            return
        if operator == "Do":
            source = self.resources.XObject[operands[0]]
            if not self.file.layers.shows(source.get("/OC")) or source.Subtype == "/PS":
                return
            is_form = source.Subtype == "/Form"
            made = (
                self.file.form(source, self, self.erase)
                if is_form
                else self.file.colours.image(source, self.resources)
            )
        else:
            made = self.file.colours.inline(operands[0], self.resources)
        self._put("Do", [self._name("/XObject", made.objgen, made)])

    def _section(self, operator: str, operands: list[Any]) -> None:
        """Marked content goes, but for the text that a run of glyphs stands for."""
        if operator == "EMC":
            if self.marked and self.marked.pop()[1]:
                self._put("EMC")
        else:
            properties = operands[-1] if operator == "BDC" else None
            if isinstance(properties, Name):
                properties = entry(self.resources, "/Properties").get(properties)
            hides = operands[0] == "/OC" and not self.file.layers.shows(properties)
            spelt = isinstance(properties, Dictionary) and "/ActualText" in properties
            self.marked.append((hides, is_kept := spelt and not self.erase and not self.hidden))
            if is_kept:
                self._put("BDC", [Name.Span, only(properties, "ActualText")])
        self.hidden = any(hides for hides, _ in self.marked)

    def _end_text(self, *_: object) -> None:
        if self.cursor:
            self.lines.append(b"ET")
        self.cursor = None

    def _begin_text(self, *_: object) -> Cursor:
        self._end_text()
        self.lines.append(b"BT")
        self.cursor = Cursor()
        return self.cursor

    def _set_text(self, operator: str, operands: list[Any]) -> None:
        if operator == "Tf":
            # Viewers show text in Helvetica when its font is not there.
            absent = Dictionary(Subtype=Name.Type1, BaseFont=Name.Helvetica, Encoding=Name.WinAnsiEncoding)
            font = self.file.font(entry(self.resources, "/Font").get(operands[0], absent))
            self.state.font, self.state.size = font, float(operands[1])
            operands[0] = self._name("/Font", font, font.object)
        else:
            setattr(self.state, SETTINGS[operator], float(operands[0]))
        self._put(operator, operands)

    def _move(self, operator: str, operands: list[Any]) -> None:
        cursor, values = self.cursor or self._begin_text(), [float(number) for number in operands]
        if operator == "Tm":
            self.cursor = Cursor(Matrix(*values))
        else:
            cursor.next_line(*values or (0, -self.state.leading))
        if operator == "TD":
            self.state.leading = -values[1]
        self._put(operator, operands)

    def _show(self, operator: str, operands: list[Any]) -> None:
        if operator == '"':
            self._set_text("Tw", operands[:1])
            self._set_text("Tc", operands[1:2])
        if operator in ("'", '"'):
            self._move("T*", [])
        cursor, state = self.cursor or self._begin_text(), self.state
        items = list(operands[-1].wrap_in_array())
        if state.font is None:
            raise Unsupported
        if self.erase or self.hidden:
            self.lines.append(cursor.show(items, state, state.to_page, self.erase, self.hidden) + b" TJ")
            return
        for item in items:
            if isinstance(item, String):
                state.font.used.update(code for code, _ in state.font.split(bytes(item)))
        self._put("TJ" if operator == "TJ" else "Tj", operands[-1:])


# An operator that is in no table is a hint, such as `ri`, or is not PDF at all.
_HANDLERS: dict[str, Any] = {
    operator: handler
    for operators, handler in (
        (("q", "Q"), _Stream._nest),
        (("cm",), _Stream._transform),
        (("gs",), _Stream._parameters),
        (("g", "G", "rg", "RG", "k", "K", "cs", "CS", "sc", "SC", "scn", "SCN"), _Stream._colour),
        (("Do", "sh", "INLINE IMAGE"), _Stream._object),
        (("BMC", "BDC", "EMC"), _Stream._section),
        (("BT",), _Stream._begin_text),
        (("ET",), _Stream._end_text),
        (("Tf", *SETTINGS), _Stream._set_text),
        (("Td", "TD", "Tm", "T*"), _Stream._move),
        (("Tj", "TJ", "'", '"'), _Stream._show),
    )
    for operator in operators
}
