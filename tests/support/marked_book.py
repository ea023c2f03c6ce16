"""One workbook with every mark that a reader must see, made as .xlsx and, record by record, as .xlsb."""

from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Border, Font, PatternFill, Side
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.table import Table

from tests.support.binary_books import (
    cell,
    drawing_parts,
    formula,
    group,
    links,
    pack,
    record,
    row,
    wide,
    xlsb,
)
from tests.support.workbooks import paste, rezipped, workbook

HEADS = ["Canal", "Unidad", "Personas", "Doble"]
LISTS = [["VHF", "Norte", None, "Clase"], ["UHF", "Sur", None, "Bote"]]


def as_xlsx(path):
    changed = CellRichText(TextBlock(InlineFont(strike=True), "154.250"), " 155.100")
    kept = CellRichText("viejo ", TextBlock(InlineFont(b=True), "nuevo"))
    rows = [
        HEADS,
        [changed, ("12", '"ABT-"@'), 4, "=C2+C2"],
        ["B-1", kept, (0, "General;;;@"), "=C3+C3"],
        [None, None, "=SUM(C2:C3)", "=C4*2"],
    ]

    def mark(sheet):
        line, lists = Side("thin"), sheet.parent["Mis listas"]
        for head in sheet[1]:
            head.font, head.fill = Font(b=True), PatternFill("solid", "FFFF00")
            head.border = Border(line, line, line, line)
        sheet["A3"].font = sheet["B3"].font = Font(strike=True)
        sheet["A6"].border, sheet["B6"].fill = Border(bottom=line), PatternFill("solid", "FFFFFF")
        sheet.merge_cells("A8:B8")
        sheet.column_dimensions["D"].hidden = sheet.row_dimensions[4].hidden = True
        sheet["A2"].comment = Comment("Cambió", "Radio")
        paste(sheet, "B10", "red")
        sheet.parent.defined_names.add(DefinedName("Unidades", attr_text="'Mis listas'!$B$1:$B$2"))
        for cells, source in {"A2": "'Mis listas'!$A$1:$A$2", "B2": "Unidades", "C2": '"1,2"'}.items():
            sheet.add_data_validation(DataValidation("list", source, sqref=cells))
        sheet.add_data_validation(DataValidation("whole", "$H$1", operator="greaterThan", sqref="C3"))
        lists.add_table(Table(displayName="Clases", ref="D1:D2"))
        lists.sheet_state = "hidden"

    def calculated(_, data):
        for written, value in {"C2+C2": 8, "C3+C3": 0, "SUM(C2:C3)": 4, "C4*2": 8}.items():
            for empty in ("<v/>", "<v />", "<v></v>"):
                data = data.replace(f"{written}</f>{empty}".encode(), f"{written}</f><v>{value}</v>".encode())
        return data.replace(b'fullCalcOnLoad="1"', b"")

    return rezipped(workbook(path, {"Datos": rows, "Mis listas": LISTS}, mark), calculated)


def as_xlsb(path):
    return xlsb(
        path,
        {
            "xl/workbook.bin": _workbook(),
            "xl/_rels/workbook.bin.rels": links(
                ("worksheet", "worksheets/a.bin"),
                ("worksheet", "worksheets/b.bin"),
                ("styles", "styles.bin"),
                ("sharedStrings", "strings.bin"),
            ),
            "xl/styles.bin": _styles(),
            "xl/strings.bin": _strings(),
            "xl/worksheets/a.bin": _data_sheet(),
            "xl/worksheets/_rels/a.bin.rels": links(
                ("drawing", "../drawings/drawing1.xml"), ("comments", "../comments.bin")
            ),
            "xl/worksheets/b.bin": _list_sheet(),
            "xl/worksheets/_rels/b.bin.rels": links(("table", "../table.bin")),
            "xl/comments.bin": _comments(),
            "xl/table.bin": record(
                343, pack("8I32x", 0, 1, 3, 3, 0, 1, 1, 0), wide("Clases") * 2, wide("") * 4
            )
            + record(344),
            **drawing_parts("B10", "red"),
        },
    )


def _on_lists(column):
    return b"\x3b" + pack("HIIHH", 0, 0, 1, column - 1, column - 1)


def _workbook():
    sheets = [
        record(156, pack("II", state, n), wide(f"rId{n}"), wide(name))
        for n, (name, state) in enumerate({"Datos": 0, "Mis listas": 1}.items(), 1)
    ]
    references = group(353, record(357), record(362, pack("4I", 1, 0, 1, 1)))
    name = record(39, pack("IBi", 0, 0, -1), wide("Unidades"), formula(_on_lists(2)), wide(""))
    return group(131, group(143, *sheets), references, name)


def _styles():
    def font(flags, weight):
        return record(43, pack("3H15x", 220, flags, weight), wide("Calibri"))

    def fill(pattern, colour):
        return record(45, pack("IBBh", pattern, 5, 0, 0), bytes.fromhex(f"{colour}FF"), bytes(56))

    def border(*top_bottom_left_right):
        return record(46, b"\0", *(pack("B9x", line) for line in (*top_bottom_left_right, 0)))

    def style(number=0, font=0, fill=0, border=0, parent=0):
        return record(47, pack("5H4xH", parent, number, font, fill, border, 0x3F))

    return group(
        278,
        group(
            615, record(44, pack("H", 164), wide('"ABT-"@')), record(44, pack("H", 165), wide("General;;;@"))
        ),
        group(611, font(0, 400), font(0, 700), font(8, 400)),
        group(603, fill(0, "000000"), fill(17, "000000"), fill(1, "FFFF00"), fill(1, "FFFFFF")),
        group(613, border(0, 0, 0, 0), border(1, 1, 1, 1), border(0, 1, 0, 0)),
        group(626, style(parent=0xFFFF)),
        group(
            617,
            style(),
            style(0, 1, 2, 1),
            style(164),
            style(165),
            style(font=2),
            style(border=2),
            style(fill=3),
        ),
    )


def _strings():
    changed = record(19, b"\1", wide("154.250 155.100"), pack("I4H", 2, 0, 2, 7, 0))
    kept = record(19, b"\1", wide("viejo nuevo"), pack("I2H", 1, 6, 1))
    return record(159, pack("II", 2, 2)) + changed + kept + record(160)


def _data_sheet():
    def calculated(column, value, tokens, extra=b""):
        return cell(9, column, 0, pack("dH", value, 0), formula(tokens, extra))

    def validation(kind, column, tokens):
        cells = pack("5I", 1, 1, 1, column - 1, column - 1)
        return record(64, pack("I", kind), cells, b"\xff" * 16, formula(tokens), formula(b""))

    left_cell = b"\x4c" + pack("IH", 0, 0xFFFF)
    shared = b"\x01" + pack("I", 1), pack("I", 3)
    cells = [
        row(1),
        *(cell(6, column, 1, wide(head)) for column, head in enumerate(HEADS, 1)),
        row(2),
        cell(7, 1, 0, pack("I", 0)),
        cell(6, 2, 2, wide("12")),
        cell(2, 3, 0, pack("i", 4 << 2 | 2)),
        calculated(4, 8, *shared),
        record(427, pack("4I", 1, 2, 3, 3), formula(left_cell * 2 + b"\x03")),
        row(3),
        cell(6, 1, 4, wide("B-1")),
        cell(7, 2, 4, pack("I", 1)),
        cell(5, 3, 3, pack("d", 0)),
        calculated(4, 0, *shared),
        row(4, hidden=True),
        calculated(3, 4, b"\x25" + pack("IIHH", 1, 2, 0xC002, 0xC002) + b"\x19\x10\0\0"),
        calculated(4, 8, b"\x44" + pack("IH", 3, 0xC002) + b"\x1e\2\0\x05"),
        row(6),
        cell(1, 1, 5),
        cell(1, 2, 6),
    ]
    return group(
        129,
        group(390, record(60, pack("4IH", 3, 3, 2000, 0, 1))),
        group(145, *cells),
        group(177, record(176, pack("4I", 7, 7, 0, 1))),
        group(573, validation(3, 1, _on_lists(1)), validation(3, 2, b"\x23" + pack("I", 1))),
        record(550, wide("rId1")),
    )


def _list_sheet():
    rows = (
        row(number) + b"".join(cell(6, column, 0, wide(text)) for column, text in enumerate(texts, 1) if text)
        for number, texts in enumerate(LISTS, 1)
    )
    return group(129, group(145, *rows))


def _comments():
    comment = record(635, pack("5I16x", 0, 1, 1, 0, 0)) + record(637, b"\0", wide("Cambió")) + record(636)
    return group(628, group(630, record(632, wide("Radio"))), group(633, comment))
