"""What .xls and .xlsb files save in the same way: packed numbers, errors and fonts."""

import struct
from typing import NamedTuple

from sci_forms.reading.books.grid import Area, Faulty
from sci_forms.reading.books.styles import Font

SHOWS_ZEROS = 0x10  # among the flags of a sheet's window
LIST_VALIDATION = 3
VALIDATION_TEXTS = 4  # its titles and messages, which come before its formula
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_STRUCK = 0x08
_BOLD_FROM = 600  # a normal font weighs 400, and a bold one 700


class Name(NamedTuple):
    name: str
    tokens: bytes
    sheet: int  # counting from 1; 0 for a name of the whole workbook


def unpacked(number: int) -> float:
    """A number in four bytes. Its last bits say whether it is whole, and whether it is in hundredths."""
    value: float = number >> 2 if number & 2 else struct.unpack("<d", struct.pack("<ii", 0, number & ~3))[0]
    return value / 100 if number & 1 else float(value)


def error_text(code: int) -> str:
    return Faulty(_ERRORS.get(code, "#N/A"))


def truth_text(value: int) -> str:
    return "TRUE" if value else "FALSE"


def font_of(flags: int, weight: int) -> Font:
    return Font(bold=weight >= _BOLD_FROM, struck=bool(flags & _STRUCK))


def area_of(top: int, bottom: int, left: int, right: int) -> Area:
    """From the order in which these files give a range, counting from 0."""
    return Area(top + 1, left + 1, bottom + 1, right + 1)
