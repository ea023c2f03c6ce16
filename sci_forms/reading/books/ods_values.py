"""An .ods file's values and formulas, as the other kinds of workbook give them."""

import re

from sci_forms.reading.books.formats import plain, serial_of, shower
from sci_forms.reading.books.formulas import sheet_prefix, unquoted
from sci_forms.reading.books.grid import Concealed, Faulty, Unsaved
from sci_forms.reading.books.package import Attributes

_SHEET = r"'(?:[^']|'')*'|[^.:'\[\]]*"
_ADDRESS = re.compile(rf"\$?({_SHEET})\.([$\w]+)(?::\$?(?:{_SHEET})\.([$\w]+))?")
_TEXT_OR_REFERENCE = re.compile(r'"[^"]*"|\[([^\]]*)\]')
_OVER_A_DAY = re.compile(r"(2[4-9]|[3-9]\d|\d{3,}):")
_TOO_NARROW = re.compile(r"\dE[+-]\d|^#+$")
_ONLY_DIGITS = re.compile(r"[\d., ]+")


def shown(cell: Attributes, text: str | None) -> str:
    """What the cell shows. `text` is what was saved as shown, or None if nothing was."""
    kind = cell.get("office:value-type", "")
    if cell.get("calcext:value-type") == "error":
        return Faulty(text or "")
    if "table:formula" in cell and not kind and text is None:
        return Unsaved(cell["table:formula"].removeprefix("of:"))
    if kind in ("date", "time"):
        return _moment(cell[f"office:{kind}-value"], text, is_time=kind == "time")
    if kind == "boolean":
        return "TRUE" if cell.get("office:boolean-value") == "true" else "FALSE"
    if "office:value" in cell:
        return _number(float(cell["office:value"]), text)
    saved = cell.get("office:string-value", "")
    return saved if text is None else text or Concealed(saved)


def _moment(iso: str, text: str | None, is_time: bool) -> str:
    serial = serial_of(iso.lstrip("-"))
    if text is not None and not serial and not re.search(r"\d", text):
        return text  # a zero that the format hides, or shows as a dash
    colons = (text or "").count(":")
    clock = "h:mm:ss" if colons > 1 else "h:mm" if colons else ""
    if not is_time:
        return shower(f"dmy {clock}", False)(serial)
    return shower("[h]:mm" if _OVER_A_DAY.match(text or "") else clock or "h", False)(serial)


def _number(number: float, text: str | None) -> str:
    if text is None or text == plain(number) or _TOO_NARROW.search(text):
        return shower("General", False)(number)
    if not text.strip():
        return Concealed(plain(number)) if number else ""
    # A format may mark a negative number only by its colour.
    return f"-{text}" if number < 0 and _ONLY_DIGITS.fullmatch(text) else text


def excel_address(address: str) -> str:
    """`$Hoja.$A$1:.$B$2` as `'Hoja'!$A$1:$B$2`."""
    found = _ADDRESS.fullmatch(address)
    if not found:
        return "#REF!"
    sheet, start, end = found.groups()
    return sheet_prefix(unquoted(sheet)) + (f"{start}:{end}" if end else start)


def excel_formula(formula: str) -> str:
    """`of:=SUM([.B2:.B9])` as `=SUM(B2:B9)`."""
    bare = re.sub(r"^\w+:(?==)", "", formula)
    return _TEXT_OR_REFERENCE.sub(lambda found: excel_address(found[1]) if found[1] else found[0], bare)
