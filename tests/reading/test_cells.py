"""A cell is read as it is shown, whichever program saved it."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from sci_forms.base.findings import SciFormsError
from sci_forms.reading.books.formats import shower
from sci_forms.reading.books.grid import Faulty
from sci_forms.reading.books.opening import open_book
from sci_forms.reading.books.package import Package
from tests.support.workbooks import errors, paste, picture, quietly, read, resaved, rezipped, where, workbook

SHOWN = [
    ((800, "0000"), "0800"),
    ((154.25, "0.000"), "154.250"),
    ((154.25, '0.000" MHz"'), "154.250 MHz"),
    (5255550101, "5255550101"),
    (525555010123, "525555010123"),
    ((5555550101, "(000) 000\\-0000"), "(555) 555-0101"),
    ((0.35, "0%"), "35%"),
    ((1234.5, "#,##0.00"), "1,234.50"),
    ((7, "000"), "007"),
    ((-3.5, "0.0"), "-3.5"),
    (0.1 + 0.2, "0.3"),
    (0, "0"),
    (("12", '"ABT-"@'), "ABT-12"),
    ((-12.05, '0.00"N";0.00"S"'), "12.05S"),
    ((1, '"Sí";;"No"'), "Sí"),
    ((0, '"Sí";;"No"'), "No"),
    ((-5, "0;[Red]0"), "-5"),
    (True, "TRUE"),
    ((datetime(2026, 4, 3, 8), "mm/dd/yy h:mm AM/PM"), "03/04/2026 08:00"),
    ((datetime(2026, 4, 3), "dd/mm/yyyy hh:mm"), "03/04/2026 00:00"),
    ((date(2026, 4, 3), "d-mmm"), "03/04/2026"),
    ((time(0, 0), "hh:mm"), "00:00"),
    ((time(18, 30), "h:mm"), "18:30"),
    ((timedelta(hours=24), "[h]:mm"), "24:00"),
    ((timedelta(minutes=12), "[h]:mm"), "00:12"),
    ("uno\ndos  tres", "uno\ndos  tres"),
    ("<b>&ñ", "<b>&ñ"),
]


def column_of(path):
    sheet = open_book(path.read_bytes(), str(path)).sheets[0]
    return [cells[1] for cells in sheet.rows.values()]


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cells")

    def arrange(sheet):
        sheet.merge_cells("A2:A3")
        sheet.row_dimensions[3].hidden = True

    table = [["Sistema", "Canal", "Asignado a"], ["VHF", (154.25, "0.000"), "Mando"], [None, "=1+1", "Norte"]]
    return [
        workbook(folder / "shown.xlsx", [[cell] for cell, _ in SHOWN]),
        workbook(folder / "table.xlsx", table, arrange),
        workbook(folder / "error.xlsx", [["Sistema", "Canal"], ["VHF", "=NA()"]]),
    ]


@pytest.mark.parametrize("epoch", [None, CALENDAR_MAC_1904])
def test_what_a_cell_shows(tmp_path, epoch):
    def set_epoch(sheet):
        sheet.parent.epoch = epoch or sheet.parent.epoch

    path = workbook(tmp_path / "a.xlsx", [[cell] for cell, _ in SHOWN], set_epoch)
    assert column_of(path) == [shown for _, shown in SHOWN]


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_the_same_from_libreoffice_in_each_format(originals, tmp_path, ending):
    shown, table, error = resaved(originals, ending, tmp_path)
    assert column_of(shown) == [text for _, text in SHOWN]
    data, findings = read(table)
    assert [(row["system"], row["channel"]) for row in data["periods"][0]["channels"]] == [
        ("VHF", "154.250"),
        ("VHF", "2"),
    ]
    assert where(findings) == [("book.hidden-rows", "B3")]
    assert where(errors(error)) == [("book.cell-error", "B2")]


@pytest.mark.parametrize(
    ("number", "code", "shown"),
    [
        (5550101, "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####", "555-0101"),
        (5555550101, "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####", "(555) 555-0101"),
        (525555010123, "0.00E+00", "525555010123"),
        (1e21, "General", "1000000000000000000000"),
        (830, '00":"00', "08:30"),
        (830, "00\\:00", "08:30"),
        (12, 'General" min"', "12 min"),
        (-5, "0;[Red]0", "-5"),
        (-5, "0_);(0)", "(5)"),
        (-5, '0" m";[Red]0" m"', "-5 m"),
        (-5, '0" m";0', "-5"),
        (-5000, '[>=1000]0,"k";0', "-5000"),
        (-12.05, '[<0]0.00"S";0.00"N"', "12.05S"),
        (-1, '"Sí";"Sí";"No"', "Sí"),
        (2, '[=1]"Sí";[=0]"No";General', "2"),
        (3, '[=1]"Sí";[=0]"No"', "3"),
        (12, '"ABT-"@', "ABT-12"),
        (7, "000;@", "007"),
        (1.5, "Geral", "1.5"),
        (1.5, "[Blue]", "1.5"),
        (0, '_-* #,##0_-;\\-* #,##0_-;_-* "-"??_-;_-@_-', "-"),
        *(
            (0, code, "")
            for code in ("General;;;@", "0;-0;", '[=0]"";General', "#,###", "dd/mm/yyyy;;", ";;;")
        ),
        (0, "0;-0", "0"),
        (0, "h:mm;@", "00:00"),
        (0.3, "#", "0"),
        (46115, '[=0]"";dd/mm/yyyy', "03/04/2026"),
        (2.5, "0", "3"),
        (1.5, "# ?/?", "1 1/2"),
        (4, "#.##", "4"),
        (12.5, "[$R$-416] #,##0.00", "R$ 12.50"),
        (154.25, "@", "154.25"),
        (2, "h:mm", "2"),
        (46115.999999, "dd/mm/yyyy hh:mm", "04/04/2026 00:00"),
        (0.5, "dd/mm/yyyy hh:mm", "12:00"),
        (1e300, "dd/mm/yyyy", "1" + "0" * 300),
    ],
)
def test_formats(number, code, shown):
    assert shower(code, False)(number) == shown


@given(st.decimals(0, 10**9, places=3), st.integers(3, 5))
def test_a_frequency_keeps_every_digit(number, places):
    assert shower("0." + "0" * places, False)(float(number)) == f"{number:.{places}f}"
    assert Decimal(shower("General", False)(float(number))) == number


@given(st.text('0#?.,%;"\\[]<=1/dmyhs:E+@_* ', max_size=14), st.floats(allow_nan=False, allow_infinity=False))
def test_no_format_hides_a_number_but_zero(code, number):
    assert shower(code, False)(number).strip() or number == 0


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_a_hidden_zero_is_empty_and_another_hidden_value_is_a_warning(tmp_path, ending):
    def blank_zeros(sheet):
        sheet.sheet_view.showZeros = False

    head, zero = ["Sistema", "Canal"], (0, "General;;;@")
    by_format = workbook(
        tmp_path / "a.xlsx", [head, ["VHF", (7, ";;;")], [zero, (0, "hh:mm;;")], [zero, ("x", ";;;")]]
    )
    by_sheet = workbook(tmp_path / "b.xlsx", [[0], [(0, "0.0")], [time(0, 0)], [10]], blank_zeros)
    by_format, by_sheet = resaved([by_format, by_sheet], ending, tmp_path / "saved")
    data, findings = read(by_format)
    assert [row["channel"] for row in data["periods"][0]["channels"]] == ["7", "x"]
    assert where(findings) == [("book.value-hidden", "B2"), ("book.value-hidden", "B4")]
    assert column_of(by_sheet) == ["00:00", "10"]


@pytest.mark.parametrize(
    ("cells", "at"),
    [
        ([date(2026, 4, 3), time(8, 15)], "03/04/2026 08:15"),
        ([(datetime(2026, 4, 3), "dd/mm/yy hh:mm"), (815, "0000")], "03/04/2026 0815"),
        (["3/4/26", time(0, 0)], "3/4/26 00:00"),
        ([(datetime(2026, 4, 3, 8, 15), "h:mm"), None], "03/04/2026 08:15"),
        (
            [(datetime(2026, 4, 3, 8, 15), "dd/mm/yy"), (datetime(2026, 4, 3, 8, 15), "h:mm")],
            "03/04/2026 08:15",
        ),
        ([46115.34375, None], "03/04/2026 08:15"),
        ([46115, 0.34375], "03/04/2026 08:15"),
        ([date(2026, 4, 3), (1, "h:mm")], "03/04/2026 24:00"),
    ],
)
def test_a_moment_in_one_column_or_two(tmp_path, cells, at):
    path = workbook(tmp_path / "a.xlsx", {"201": [["Fecha", "Hora", "Acciones"], [*cells, "Arribo"]]})
    assert quietly(path)["briefing"]["actions"] == [{"at": at, "text": "Arribo"}]


def channel(tmp_path, cell, name="a.xlsx"):
    return workbook(tmp_path / name, [["Sistema", "Canal"], ["VHF", cell]])


def channels(path):
    return [row["channel"] for row in quietly(path)["periods"][0]["channels"]]


def replacing(old, new):
    return lambda name, data: data.replace(old, new)


def test_formulas(tmp_path):
    path = channel(tmp_path, "=150+4")
    (finding,) = errors(path)
    assert (finding.code, finding.place.cell) == ("book.formula-unsaved", "B2")
    assert "save it" in finding.remedy()
    rezipped(path, lambda name, data: re.sub(rb"<v ?/>|<v></v>", b"<v>0</v>", data))
    assert where(errors(path)) == [("book.formula-unsaved", "B2")]
    assert channels(rezipped(path, replacing(b"<v>0</v>", b"<v>154</v>"))) == ["154"]


def test_an_error_matters_only_in_a_cell_that_is_used(tmp_path):
    assert where(errors(channel(tmp_path, "#N/A"))) == [("book.cell-error", "B2")]
    path = workbook(tmp_path / "b.xlsx", [["Sistema", "Canal", "Costo"], ["VHF", "1", "#N/A"]])
    assert where(read(path)[1]) == [("sheet.unused-column", "C2")]


@pytest.mark.parametrize(
    "row",
    [
        '<row r="2"><c r="A2"/><c r="B2" t="inlineStr"><v>7</v><is><t>7</t></is></c></row>',
        '<row r="2"><c r="B2" t="inlineStr"><is><t>7</t></is><v>0</v></c></row>',
        '<row r="2"><c r="B2" t="inlineStr"><v>7</v></c></row>',
        '<row r="2"><c r="b2"><v>7</v></c></row>',
        '<row r="2"><c r="$B$2" s="99"><v>7</v></c></row>',
        '<row r="2"><c r="2"/><c r="2"><v>7</v></c></row>',
        '<row/><row/><row><c r="B2"><v>7</v></c></row>',
        *(
            f'<row r="2" ht="{height}"><c r="B2"><v>7</v></c></row>'
            for height in ("", "12,75", "auto", "NaN")
        ),
    ],
)
def test_cells_as_other_writers_save_them(tmp_path, row):
    path = workbook(tmp_path / "a.xlsx", [["a"]], lambda sheet: paste(sheet, "C2", "red"))
    rezipped(path, replacing(b"</sheetData>", f"{row}</sheetData>".encode()))
    assert open_book(path.read_bytes(), "a.xlsx").sheets[0].rows == {1: {1: "a"}, 2: {2: "7"}}


def test_a_format_that_the_file_lacks_is_a_warning(tmp_path):
    path = rezipped(
        channel(tmp_path, (154.25, "0.000")), replacing(b'<numFmt numFmtId="164"', b'<numFmt numFmtId="9"')
    )
    assert where(read(path)[1]) == [("book.format-unknown", "B2")]


@pytest.mark.parametrize(
    ("saved", "shown"),
    [("2026-04-03T08:15:00.250-06:00", "03/04/2026 08:15"), ("08:15:00.250-06:00", "08:15")],
)
def test_an_iso_cell_keeps_its_local_time(tmp_path, saved, shown):
    path = workbook(tmp_path / "a.xlsx", [[(5, "d/m/yy h:mm")]])
    assert column_of(rezipped(path, replacing(b't="n"><v>5', f't="d"><v>{saved}'.encode()))) == [shown]


def test_line_breaks(tmp_path):
    assert channels(channel(tmp_path, "uno_x000D_\ndos_x000D_tres\ncuatro")) == ["uno\ndos\ntres\ncuatro"]


def test_strict_prefixed_and_iso_dated_files(tmp_path):
    def strict(name, data):
        data = data.replace(
            b"schemas.openxmlformats.org/spreadsheetml/2006", b"purl.oclc.org/ooxml/spreadsheetml"
        )
        data = data.replace(
            b"schemas.openxmlformats.org/officeDocument/2006", b"purl.oclc.org/ooxml/officeDocument"
        )
        if "worksheets/" in name:
            data = re.sub(rb"<(/?)(?=\w)", rb"<\1x:", data).replace(b"xmlns=", b"xmlns:x=")
            data = re.sub(rb' r="\w+"', b"", data)
        return data

    def iso(sheet):
        sheet.parent.iso_dates = True

    path = workbook(tmp_path / "a.xlsx", [[cell] for cell, _ in SHOWN], iso)
    assert column_of(rezipped(path, strict)) == [shown for _, shown in SHOWN]


@pytest.mark.parametrize("name", ["a.xls", "a.xlsm", "a.csv", "a.yaml", "a"])
def test_content_counts_and_not_the_name(tmp_path, name):
    assert channels(channel(tmp_path, "1", name)) == ["1"]


def test_formatting_down_the_sheet_never_reaches_the_parser(tmp_path, monkeypatch):
    rows = "".join(
        f'<row r="{n}" s="0"><c r="A{n}" s="0"/><c r="B{n}" s="0"/></row>' for n in range(3, 300_000)
    )
    last = '<row r="1048576"><c r="B1048576" t="inlineStr"><is><t>9</t></is></c></row>'
    path = rezipped(channel(tmp_path, "1"), replacing(b"</sheetData>", f"{rows}{last}</sheetData>".encode()))
    parsed, parse = [], Package.parse
    monkeypatch.setattr(
        Package,
        "parse",
        lambda self, chunks, *more: parse(self, (parsed.append(len(c)) or c for c in chunks), *more),
    )
    assert channels(path) == ["1", "9"]
    assert sum(parsed) < len(rows) / 50


def test_a_picture_placed_in_a_cell(tmp_path):
    path = workbook(tmp_path / "a.xlsx", {"201": [["Amenazas", "Gas"], ["Mapa", "#VALUE!"]]})
    kinds = {
        "sheetMetadata": "metadata",
        "rdRichValue": "v",
        "rdRichValueStructure": "s",
        "richValueRel": "r",
    }
    links = "".join(f'<Relationship Id="{k}" Type="x/{k}" Target="{part}.xml"/>' for k, part in kinds.items())
    added = {
        "xl/metadata.xml": '<all><rvb i="0"/><valueMetadata><rc t="1" v="0"/></valueMetadata></all>',
        "xl/v.xml": '<rvData><rv s="0"><v>0</v><v>5</v></rv></rvData>',
        "xl/s.xml": '<all><s><k n="_rvRel:LocalImageIdentifier"/><k n="CalcOrigin"/></s></all>',
        "xl/r.xml": '<rels xmlns:r="r"><rel r:id="one"/></rels>',
        "xl/_rels/r.xml.rels": '<all><Relationship Id="one" Type="x/image" Target="media/a.png"/></all>',
        "xl/media/a.png": picture("red"),
    }
    rezipped(path, replacing(b't="e"', b't="e" vm="1"'))
    rezipped(path, replacing(b"</Relationships>", f"{links}</Relationships>".encode()), added)
    assert quietly(path)["briefing"]["map"].data == picture("red")


def test_a_picture_in_an_ods_file(tmp_path):
    rows = {"201": [["Amenazas", "Gas"], ["Mapa"]]}
    (path,) = resaved([workbook(tmp_path / "a.xlsx", rows, lambda s: paste(s, "B2", "red"))], "ods", tmp_path)
    assert quietly(path)["briefing"]["map"].data == picture("red")


def compound_file(stream_name):
    """An empty compound file with one named stream, as Excel wraps an encrypted workbook."""
    header = (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1".ljust(30, b"\0") + b"\x09").ljust(48, b"\0") + b"\1\0\0\0"
    header = (header.ljust(68, b"\0") + b"\xfe\xff\xff\xff" + bytes(8)).ljust(512, b"\xff")
    name = f"{stream_name}\0".encode("utf-16-le")
    return header + b"\xff" * 512 + (name.ljust(64, b"\0") + bytes([len(name)])).ljust(512, b"\0")


@pytest.mark.parametrize(
    ("stream", "code"), [("EncryptedPackage", "book.password"), ("WordDocument", "read.unknown-kind")]
)
def test_compound_files_that_cannot_be_read(tmp_path, stream, code):
    (tmp_path / "a.xlsx").write_bytes(compound_file(stream))
    assert errors(tmp_path / "a.xlsx")[0].code == code


def test_a_lock_file_is_named_as_such(tmp_path):
    (tmp_path / "~$a.xlsx").write_bytes(b"\x05Lucia".ljust(165))
    assert errors(tmp_path / "~$a.xlsx")[0].code == "book.lock-file"


def test_a_dtd_is_refused(tmp_path):
    doctype = b'<!DOCTYPE worksheet [<!ENTITY a "VHF">]><worksheet'
    assert (
        errors(rezipped(channel(tmp_path, "1"), replacing(b"<worksheet", doctype)))[0].code == "book.damaged"
    )


@given(st.data())
def test_a_damaged_file_is_a_finding(originals, data):
    whole = originals[1].read_bytes()
    at = data.draw(st.integers(4, len(whole) - 30))
    with pytest.raises(SciFormsError, match="damaged"):
        open_book(whole[:at], "a.xlsx")
    try:
        book = open_book(
            whole[:at] + data.draw(st.binary(min_size=1, max_size=3)) + whole[at + 3 :], "a.xlsx"
        )
    except SciFormsError as error:
        assert error.findings[0].place.file == "a.xlsx"
    else:
        assert book.sheets[0].rows[1][1] == "Sistema"


REAL = {
    "cell_errors.xlsx": (7, 1, "#N/A"),
    "dates.ods": (1, 1, "01/01/2021"),
    "dates_1904.xls": (1, 1, "01/01/2000"),
    "es_sci211.xlsx": (9, 1, "1. Por quién?"),
    "excel_mac_1904_types.xlsx": (5, 1, "01/01/2016"),
    "excel_strict_types.xlsx": (1, 6, "07/05/2009 11:01"),
    "excel_win_types.xlsx": (2, 3, "18/05/2009"),
    "google_sheets_iris.xlsx": (3, 2, "3"),
    "libreoffice_dates.xlsx": (1, 5, "01/01/2000 00:00"),
    "merged_range.xlsx": (3, 3, "C3"),
    "wps_hidden_sheets.xlsx": (1, 2, "B"),
}


@pytest.mark.parametrize("name", REAL)
def test_files_saved_by_others(real, name):
    path, (row, column, text) = real / "sheets" / name, REAL[name]
    cell = open_book(path.read_bytes(), name).sheets[0].rows[row][column]
    assert (cell, isinstance(cell, Faulty)) == (text, text.startswith("#"))
    if "211" not in name:
        assert [finding.code for finding in errors(path)] == ["sheet.nothing-found"]
