"""The boxes of a PDF's fillable fields, with what each field says about how it is filled."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import IntFlag
from typing import Any

from pypdf import PageObject, PdfReader
from pypdf.generic import StreamObject, is_null_or_none

from sci_forms.base.text import clean
from sci_forms.mapping.blank import displayed
from sci_forms.mapping.spec import Box, Option, Takes

_DEEPEST = 50  # a loop of parents must end
_FEWEST_BARS = 10
_DRAWING = re.compile(rb"[^(<\s]\s*[)>\]]\s*T[jJ]|\s(?:Do|BI)\b")
_CHINESE = "[\u3400-\u9fff]"  # slow to compile, and seldom needed


class Flag(IntFlag):
    """The bits of a field's /Ff (ISO 32000-1, 12.7)."""

    READ_ONLY = 1
    MULTILINE = 1 << 12
    PASSWORD = 1 << 13
    RADIO = 1 << 15
    PUSH_BUTTON = 1 << 16
    EDITABLE = 1 << 18
    MULTI_SELECT = 1 << 21
    COMB = 1 << 24


@dataclass(frozen=True, eq=False)
class FieldBox:
    """One box of a fillable field. A radio group has several under one name.

    Unlike `blank.Widget`, which is a plain value to compare, it reads its PDF as it is asked.
    """

    page: int
    page_rotation: int
    box: Box
    family: list[Any]  # its own dictionary, then those of its ancestors

    def get(self, key: str) -> Any:
        """The entry, which may be inherited, or None."""
        return next((value for field in self.family if (value := entry(field, key)) is not None), None)

    def has(self, flag: Flag) -> bool:
        return bool(int(self.get("/Ff") or 0) & flag)

    @property
    def name(self) -> str:
        """The full, dotted name."""
        return ".".join(str(field["/T"]) for field in reversed(self.family) if "/T" in field)

    @property
    def names(self) -> tuple[str, ...]:
        """The full name, and the one for export where the field has one. Tools list either."""
        parts = []
        for field in self.family:
            if "/TM" in field:
                parts.append(str(field["/TM"]))
                break
            if "/T" in field:
                parts.append(str(field["/T"]))
        return tuple(filter(None, dict.fromkeys((self.name, ".".join(reversed(parts))))))

    @property
    def comb(self) -> int:
        return int(self.get("/MaxLen") or 0) if self.has(Flag.COMB) else 0

    @property
    def on_state(self) -> str:
        """The name of a button's ticked look."""
        looks = entry(entry(self.family[0], "/AP"), "/N")
        if isinstance(looks, dict) and "/BBox" not in looks:
            return next((_in_latin(state[1:]) for state in looks if state != "/Off"), "")
        # Without looks of their own, a group's buttons are known by their places in it.
        return str(self._position) if self.has(Flag.RADIO) else ""

    @property
    def export(self) -> str:
        """What a ticked button stands for. Where /Opt says so, its on-state is usually a mere number."""
        exports, state = self.get("/Opt"), self.on_state
        index = int(state) if state.isdecimal() else self._position
        if isinstance(exports, list) and index < len(exports):
            return clean(str(exports[index].get_object())) or state
        return state

    @property
    def states(self) -> tuple[str, ...]:
        """Every name for a ticked button."""
        names = (self.on_state, self.export) if self.get("/FT") == "/Btn" else ()
        return tuple(filter(None, dict.fromkeys(names)))

    def is_on(self, value: object) -> bool:
        """Whether this button is the ticked one when its field has that value."""
        return isinstance(value, str) and _in_latin(value.removeprefix("/")) == self.on_state != ""

    @property
    def draws_content(self) -> bool:
        """Whether a text field's stored look has any text or picture in it, such as a barcode."""
        look = entry(entry(self.family[0], "/AP"), "/N")
        content = look.get_data() if isinstance(look, StreamObject) else b""
        return _DRAWING.search(content) is not None or is_barcode(content)

    @property
    def _position(self) -> int:
        kids = entry(self.family[1], "/Kids") if len(self.family) > 1 and "/T" not in self.family[0] else None
        return next((i for i, kid in enumerate(kids or ()) if kid.get_object() is self.family[0]), 0)

    @property
    def menu(self) -> tuple[Option, ...]:
        """The items of a drop-down or a list. Each is a text, or a pair of a code and the text displayed."""
        items = self.get("/Opt") if self.get("/FT") == "/Ch" else None
        options = []
        for reference in items if isinstance(items, list) else ():
            item = reference.get_object()
            texts = [clean(str(part.get_object())) for part in (item if isinstance(item, list) else [item])]
            if any(texts):
                code, shown = texts[0] or texts[-1], texts[-1]
                options.append(Option(equals=code, label="" if shown == code else shown))
        return tuple(options)

    @property
    def takes(self) -> Takes:
        return "any" if self.has(Flag.EDITABLE) else "several" if self.has(Flag.MULTI_SELECT) else "one"

    @property
    def turn(self) -> int:
        """The degrees by which the field says that its text is turned, anticlockwise as displayed."""
        own = int(entry(entry(self.family[0], "/MK"), "/R") or 0)
        return (own - self.page_rotation) // 90 % 4 * 90 if own else 0


def entry(holder: Any, key: str) -> Any:
    """The dictionary's entry with any reference followed. None if either is absent or null."""
    if not isinstance(holder, dict) or key not in holder:
        return None
    return None if is_null_or_none(holder[key]) else holder[key]


def field_boxes(reader: PdfReader) -> Iterator[FieldBox]:
    for number, page in enumerate(reader.pages, 1):
        for annotation in _annotations(page):
            family = [annotation]
            while isinstance(parent := entry(family[-1], "/Parent"), dict) and len(family) < _DEEPEST:
                family.append(parent)
            yield FieldBox(number, page.rotation, displayed(page, annotation["/Rect"]), family)


def is_barcode(look: bytes) -> bool:
    """Whether a field's look draws its value as bars. A frame and a background take only a few rectangles."""
    return len(re.findall(rb"\sre\s", look)) >= _FEWEST_BARS


def key_from(name: str) -> str:
    """A field's name without the characters that mean something in a mapping's `value`."""
    return " ".join(re.sub(r"[{}|:]", " ", clean(name)).split()).strip(". ") or "field"


def _annotations(page: PageObject) -> Iterator[Any]:
    for reference in entry(page, "/Annots") or ():
        annotation = reference.get_object()
        if entry(annotation, "/Subtype") == "/Widget" and entry(annotation, "/Rect"):
            yield annotation


def _in_latin(state: str) -> str:
    """pypdf tries a Chinese encoding before Latin-1, and so misreads Acrobat's `N#E3o`."""
    if re.search(_CHINESE, state) and re.search("[A-Za-z]", state):
        with suppress(UnicodeError):
            return state.encode("gbk").decode("latin-1")
    return state
