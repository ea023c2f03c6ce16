"""What a field's scripts say. None is ever run: the calls that Acrobat itself writes are recognised."""

import re
from typing import Any, NamedTuple

from pypdf.generic import StreamObject, create_string_object

from sci_forms.mapping.field_boxes import FieldBox, entry
from sci_forms.mapping.spec import Calculation

_OPERATIONS: dict[str, Calculation] = {
    "SUM": "sum",
    "PRD": "product",
    "AVG": "average",
    "MIN": "min",
    "MAX": "max",
}
# AFSimple_Calculate("SUM", new Array("food", "fuel"));  or  AFSimple_Calculate("SUM", "food, fuel");
_SIMPLE = re.compile(r"""AFSimple_Calculate\s*\(\s*["'](\w+)["']\s*,(.*)\)[\s;]*""", re.DOTALL)
_QUOTED = re.compile(r'"((?:[^"\\]|\\.)*)"|\'((?:[^\'\\]|\\.)*)\'')
_AROUND_NAMES = re.compile(r"(?:new\s+Array)?[\s,()\[\]]*")
_ESCAPE = re.compile(r"\\(?:u([0-9A-Fa-f]{4})|x([0-9A-Fa-f]{2})|(.))")
# What the designer typed in "simplified field notation" is kept in a comment: /** BVCALC a * b EVCALC **/
_NOTATION = re.compile(r"BVCALC(.*?)EVCALC", re.DOTALL)
_NOTATION_NAME = r"(?:[^\W\d]|\\.)(?:[\w.]|\\.)*"
_SIGNS: dict[str, Calculation] = {"+": "sum", "*": "product"}
_NUMBER_FORMAT = re.compile(r"AFNumber_Format\s*\(\s*(\d)\s*,")


class Formula(NamedTuple):
    operation: Calculation
    names: tuple[str, ...] = ()  # of fields, or of parents that stand for all their fields
    decimals: int | None = None


UNKNOWN = Formula("script")


def formula_of(widget: FieldBox) -> Formula | None:
    """How the field is calculated, if it is."""
    script = _script(widget, "/C").strip()
    if not script:
        return None
    formula = _simple_call(script) or _notation(script)
    formatting = _script(widget, "/F").strip()
    as_number = _NUMBER_FORMAT.match(formatting)
    # Another format, such as a percentage, would show another number.
    if formula is None or (formatting and not as_number):
        return UNKNOWN
    return formula._replace(decimals=int(as_number[1]) if as_number else None)


def asks_for_picture(widget: FieldBox) -> bool:
    on_click = text_of(entry(widget.get("/A"), "/JS")) + _script(widget, "/U") + _script(widget, "/D")
    return "buttonImportIcon" in on_click


def text_of(value: Any) -> str:
    """PDF holds text as a string or, if it is long, as a stream."""
    value = None if value is None else value.get_object()
    if isinstance(value, StreamObject):
        value = create_string_object(value.get_data())
    if isinstance(value, bytes):
        return value.decode("latin-1")
    return str(value) if isinstance(value, str) else ""


def _script(widget: FieldBox, event: str) -> str:
    actions = (entry(entry(field, "/AA"), event) for field in widget.family)
    return next((text_of(entry(action, "/JS")) for action in actions if action), "")


def _simple_call(script: str) -> Formula | None:
    call = _SIMPLE.fullmatch(script)
    if not call or call[1] not in _OPERATIONS:
        return None
    listed = call[2].strip()
    if not _AROUND_NAMES.fullmatch(_QUOTED.sub("", listed)):
        return None
    names = [_unescaped(double or single) for double, single in _QUOTED.findall(listed)]
    if _QUOTED.fullmatch(listed):
        names = [name.strip() for name in names[0].split(",")]
    return Formula(_OPERATIONS[call[1]], tuple(names)) if names else None


def _notation(script: str) -> Formula | None:
    """Only names joined by one sign, as in `price * quantity`."""
    found = _NOTATION.search(script)
    typed = found[1].strip() if found else ""
    for sign, operation in _SIGNS.items():
        if re.fullmatch(rf"{_NOTATION_NAME}(?:\s*\{sign}\s*{_NOTATION_NAME})+", typed):
            return Formula(operation, tuple(map(_unescaped, re.findall(_NOTATION_NAME, typed))))
    return None


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: found[3] or chr(int(found[1] or found[2], 16)), text)
