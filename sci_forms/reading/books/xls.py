"""Binary workbooks. calamine gives their values; an .xls file's own records say how each is shown."""

import io
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, time, timedelta

from sci_forms.base import limits
from sci_forms.base.findings import Place, failure
from sci_forms.reading.books.formats import BUILT_IN, plain, shower
from sci_forms.reading.books.grid import Area, Book, Faulty, Sheet, Unformatted, too_many_cells
from sci_forms.reading.books.xlsx import serial_of

_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_FORMULA, _EOF, _DATE_MODE, _PASSWORD, _BOUND_SHEET, _MULTI_RK, _XF = 6, 0xA, 0x22, 0x2F, 0x85, 0xBD, 0xE0
_TEXT, _NUMBER, _BOOL_OR_ERROR, _ROW, _RK, _FORMAT = 0xFD, 0x203, 0x205, 0x208, 0x27E, 0x41E
_DRAWINGS, _PICTURE_STORE = 0xEB, b"\x00\x01\xf0"
_BIFF_8 = b"\x00\x06"


@dataclass
class _Looks:
    """What calamine leaves out of one sheet."""

    shown: dict[tuple[int, int], str] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)


def read_binary(data: bytes, book: Book, is_xls: bool) -> None:
    import python_calamine as calamine

    looks = _looks(data, book) if is_xls else []
    try:
        workbook = calamine.CalamineWorkbook.from_filelike(io.BytesIO(data))
        for index, listed in enumerate(workbook.sheets_metadata):
            if listed.typ != calamine.SheetTypeEnum.WorkSheet:
                continue
            source, sheet = workbook.get_sheet_by_index(index), book.add_sheet(listed.name)
            own = looks[index] if index < len(looks) else _Looks()
            sheet.hidden = listed.visible != calamine.SheetVisibleEnum.Visible
            sheet.hidden_rows = own.hidden_rows
            for (top, left), (bottom, right) in source.merged_cell_ranges or ():
                sheet.merges.append(Area(top + 1, left + 1, bottom + 1, right + 1))
            for row, values in enumerate(source.to_python(skip_empty_area=False), 1):
                texts = ((n, own.shown.get((row, n)) or _shown(value)) for n, value in enumerate(values, 1))
                book.add_row(row, {column: text for column, text in texts if text.strip()})
    except calamine.PasswordError:
        raise failure("book.password", Place(book.file)) from None
    except BaseException as error:
        # A panic in calamine is no Exception, and its class cannot be imported.
        if isinstance(error, calamine.CalamineError) or type(error).__name__ == "PanicException":
            raise failure("book.damaged", Place(book.file)) from None
        raise


def _shown(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return plain(value) if value == int(value) else Unformatted(plain(value))
    if isinstance(value, timedelta):
        return shower("[h]:mm", False)(value / timedelta(days=1))
    if isinstance(value, date | time):
        return shower("dmy" if type(value) is date else "dmy h:mm", False)(serial_of(value.isoformat()))
    return str(value)


def _streams(data: bytes) -> dict[str, bytes]:
    """The names in a compound file, with the content of the workbook's stream."""
    size = 1 << min(data[30], 12)

    def sector(number: int) -> bytes:
        return data[(number + 1) * size : (number + 2) * size]

    def numbers(raw: bytes) -> list[int]:
        return [number for (number,) in struct.iter_unpack("<i", raw)]

    def chain(number: int, table: list[int]) -> Iterator[int]:
        for _ in table:
            if number < 0:
                return
            yield number
            number = table[number]
        if number >= 0:
            raise ValueError("a loop of sectors")

    listed, more = numbers(data[76:512]), numbers(data[68:72])[0]
    while more >= 0 and len(listed) < len(data) // size:
        *further, more = numbers(sector(more))
        listed += further
    table = numbers(b"".join(sector(number) for number in listed if number >= 0))

    def stream(start: int) -> bytes:
        return b"".join(map(sector, chain(start, table)))

    entries = list(struct.iter_unpack("<64sH50xiI4x", stream(numbers(data[48:52])[0])))
    streams = {}
    for raw_name, length, start, total in entries:
        name = raw_name[: max(length - 2, 0)].decode("utf-16-le", "replace").lower()
        if name != "workbook":
            streams[name] = b""
        elif total >= 4096:
            streams.setdefault(name, stream(start)[:total])
        else:
            small, small_table = stream(entries[0][2]), numbers(stream(numbers(data[60:64])[0]))
            streams[name] = b"".join(small[n * 64 : n * 64 + 64] for n in chain(start, small_table))[:total]
    return streams


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    while True:
        kind, length = struct.unpack_from("<HH", stream, at)
        if kind == _EOF:
            return
        yield kind, stream[at + 4 : at + 4 + length]
        at += 4 + length


def _looks(data: bytes, book: Book) -> list[_Looks]:
    streams, file = _streams(data), book.file
    if "encryptedpackage" in streams:
        raise failure("book.password", Place(file))
    if "workbook" not in streams and "book" not in streams:
        raise failure("read.unknown-kind", Place(file))
    stream = streams.get("workbook", b"")
    if stream[4:6] != _BIFF_8:
        return []
    codes, styles, starts, from_1904 = dict(BUILT_IN), [], [], False
    for kind, body in _records(stream, 0):
        if kind == _PASSWORD:
            raise failure("book.password", Place(file))
        if kind == _FORMAT:
            codes[body[0] | body[1] << 8] = body[5:].decode("utf-16-le" if body[4] & 1 else "latin-1")
        elif kind == _XF:
            styles.append(body[2] | body[3] << 8)
        elif kind == _BOUND_SHEET:
            starts.append(int.from_bytes(body[:4], "little"))
        elif kind == _DRAWINGS:
            book.unread_pictures |= _PICTURE_STORE in body
        elif kind == _DATE_MODE:
            from_1904 = body[0] == 1
    formats = [codes.get(style, "General") for style in styles]
    return [_sheet_looks(stream, start, formats, from_1904, file) for start in starts[: limits.SHEETS]]


def _sheet_looks(stream: bytes, start: int, formats: list[str], from_1904: bool, file: str) -> _Looks:
    looks = _Looks()
    height = width = 0
    for kind, body in _records(stream, start):
        if kind == _ROW and body[12] & 0x20:
            looks.hidden_rows.add((body[0] | body[1] << 8) + 1)
        if kind not in (_TEXT, _NUMBER, _RK, _MULTI_RK, _FORMULA, _BOOL_OR_ERROR):
            continue
        row, column, style = struct.unpack_from("<HHH", body)
        height, width = max(height, row + 1), max(width, column + 1)
        numbers = []
        if kind in (_RK, _MULTI_RK):
            packed = struct.iter_unpack("<Hi", body[4:10] if kind == _RK else body[4:-2])
            numbers = [(style, _unpacked(number)) for style, number in packed]
        elif kind == _NUMBER or (kind == _FORMULA and body[12:14] != b"\xff\xff"):
            numbers = [(style, struct.unpack_from("<d", body, 6)[0])]
        elif (kind == _FORMULA and body[6] == 2) or (kind == _BOOL_OR_ERROR and body[7]):
            looks.shown[row + 1, column + 1] = Faulty(_ERRORS.get(body[8 if kind == _FORMULA else 6], "#N/A"))
        for offset, (style, number) in enumerate(numbers, 1):
            looks.shown[row + 1, column + offset] = shower(formats[style], from_1904)(number)
        # calamine holds the whole rectangle, however empty.
        if height * width > 2 * limits.CELLS:
            raise too_many_cells(Sheet(file))
    return looks


def _unpacked(number: int) -> float:
    value: float = number >> 2 if number & 2 else struct.unpack("<d", struct.pack("<ii", 0, number & ~3))[0]
    return value / 100 if number & 1 else value
