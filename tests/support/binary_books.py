"""Binary workbooks, record by record. LibreOffice writes neither .xlsb nor the files of Excel 95."""

import io
import struct
import zipfile

import openpyxl

from tests.support.workbooks import picture

_RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_SHEET_TYPE = "application/vnd.ms-excel.sheet.binary.macroEnabled.main"


def pack(layout, *values):
    return struct.pack(f"<{layout}", *values)


def xls_record(kind, *parts):
    body = b"".join(parts)
    return pack("HH", kind, len(body)) + body


def xls_stream(shared, cells, version=0x600):
    """A workbook of one sheet, from the records that its sheets share and those of the sheet."""
    name = b"\x04\x00Hoja" if version == 0x600 else b"\x04Hoja"
    end = xls_record(0x0A)

    def start(sheet_at):
        listed = xls_record(0x85, pack("IH", sheet_at, 0), name)
        return xls_record(0x809, pack("HH4x", version, 5)) + shared + listed + end

    return start(len(start(0))) + xls_record(0x809, pack("HH4x", version, 0x10)) + cells + end


def record(kind, *parts):
    """One of an .xlsb file."""

    def in_sevens(number):
        return bytes([number]) if number < 0x80 else bytes([number & 0x7F | 0x80]) + in_sevens(number >> 7)

    body = b"".join(parts)
    return in_sevens(kind) + in_sevens(len(body)) + body


def wide(text):
    units = text.encode("utf-16-le")
    return pack("I", len(units) // 2) + units


def group(kind, *records):
    """Records between one that begins them and one that ends them."""
    return record(kind, pack("I", len(records))) + b"".join(records) + record(kind + 1)


def row(number, hidden=False):
    return record(0, pack("IIHBBBI", number - 1, 0, 300, 0, 0x10 * hidden, 0, 0))


def cell(kind, column, style, *value):
    return record(kind, pack("II", column - 1, style), *value)


def formula(tokens, extra=b""):
    return pack("I", len(tokens)) + tokens + pack("I", len(extra)) + extra


def links(*targets):
    """`targets` are (kind, part), and get the identifiers rId1, rId2 and so on."""
    each = (
        f'<Relationship Id="rId{number}" Type="{_RELATIONSHIPS}/{kind}" Target="{part}"/>'
        for number, (kind, part) in enumerate(targets, 1)
    )
    space = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{space}">{"".join(each)}</Relationships>'


def xlsb(path, parts):
    types = (
        '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        f'<Default Extension="bin" ContentType="{_SHEET_TYPE}"/></Types>'
    )
    wrapping = {"[Content_Types].xml": types, "_rels/.rels": links(("officeDocument", "xl/workbook.bin"))}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in (wrapping | parts).items():
            archive.writestr(name, data)
    return path


def drawing_parts(at, colour):
    """A picture's parts, which are the same in an .xlsx file."""
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.add_image(openpyxl.drawing.image.Image(io.BytesIO(picture(colour))), at)
    book.save(stream)
    with zipfile.ZipFile(stream) as archive:
        return {
            name: archive.read(name) for name in archive.namelist() if "drawings/" in name or "media/" in name
        }
