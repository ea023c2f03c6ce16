"""What only .xls and .xlsb files have."""

import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.chart import BarChart, Reference
from PIL import Image

from sci_forms.base.findings import SciFormsError
from sci_forms.reading.books.grid import Faulty, Look, parse_area
from sci_forms.reading.books.opening import open_book
from sci_forms.reading.books.xls import workbook_stream
from tests.support.binary_books import cell, links, pack, record, row, wide, xls_record, xls_stream, xlsb
from tests.support.marked_book import as_xlsb, as_xlsx
from tests.support.workbooks import errors, paste, picture, quietly, resaved, workbook


def rows_of(data):
    return open_book(data, "a.xls").sheets[0].rows


def number(row, column, value, style=0):
    return xls_record(0x203, pack("3Hd", row - 1, column - 1, style, value))


def test_a_charts_copies_are_not_cells():
    chart = xls_record(0x809, pack("HH4x", 0x600, 0x20)) + number(1, 1, 99) + xls_record(0x0A)
    assert rows_of(xls_stream(b"", number(1, 1, 1) + chart + number(2, 1, 2))) == {1: {1: "1"}, 2: {1: "2"}}


def test_a_map_and_a_chart_in_an_xls_file(tmp_path):
    def draw(sheet):
        chart = BarChart()
        chart.add_data(Reference(sheet, 2, 1, 2, 1))
        sheet.add_chart(chart, "H20")
        paste(sheet, "B2", "red")

    (path,) = resaved(
        [workbook(tmp_path / "a.xlsx", {"201": [["Amenazas", 7], ["Mapa"]]}, draw)], "xls", tmp_path
    )
    assert quietly(path)["briefing"]["map"].data == picture("red")


def test_texts_that_run_over_several_records(tmp_path):
    texts = [f"{'ñ' if count % 3 else '→'}{count}" * (count * 37 % 2500 + 1) for count in range(80)]
    (path,) = resaved([workbook(tmp_path / "a.xlsx", [[text] for text in texts])], "xls", tmp_path)
    assert [cells[1] for cells in rows_of(path.read_bytes()).values()] == texts


def test_a_text_may_change_its_width_between_records():
    strings = xls_record(0xFC, pack("IIHB", 1, 1, 4, 0), b"a\xf1") + xls_record(
        0x3C, b"\1", "→b".encode("utf-16-le")
    )
    assert rows_of(xls_stream(strings, xls_record(0xFD, pack("3HI", 0, 0, 0, 0)))) == {1: {1: "añ→b"}}


def test_excel_95_has_its_formats_and_its_code_page():
    shared = (
        xls_record(0x42, pack("H", 850))
        + xls_record(0x31, pack("4H", 200, 0, 0, 700))
        + xls_record(0x41E, pack("HB", 170, 4), b"0000")
        + xls_record(0xE0, pack("HH4xII", 0, 170, 1 << 22, 0))
    )
    text = xls_record(0x204, pack("4H", 0, 1, 0, 3), "Año".encode("cp850"))
    sheet = open_book(xls_stream(shared, number(1, 1, 800) + text, version=0x500), "a.xls").sheets[0]
    assert (sheet.rows, sheet.look(1, 1)) == ({1: {1: "0800", 2: "Año"}}, Look(bold=True, bottom=True))


def test_a_table_in_an_xls_file():
    table = xls_record(0x872, pack("4x4H7xH6x8x4I48xHB", 1, 5, 0, 2, 1, 0, 1, 1, 1, 2, 0), b"T1")
    (sheet,) = open_book(xls_stream(b"", table), "a.xls").sheets
    assert sheet.tables == [("T1", parse_area("A2:C6"), True, True)]


def drawn(kind, body, instance=0):
    return pack("HHI", instance << 4, kind, len(body)) + body


def with_picture(kind, data):
    """The store is cut over two records, and the shape comes in a record that continues another."""
    store = drawn(0xF007, bytes(36) + drawn(kind, bytes(17) + data))
    anchor = drawn(0xF010, pack("9H", 0, 1, 0, 2, 250, 4, 0, 9, 0))
    shape = drawn(0xF004, b"") + drawn(0xF00B, pack("HI", 0x4104, 1), instance=1) + anchor
    cells = xls_record(0x5D, bytes(6)) + xls_record(0x3C, shape)
    return open_book(xls_stream(xls_record(0xEB, store[:50]) + xls_record(0x3C, store[50:]), cells), "a.xls")


def test_a_bitmap_gets_its_file_header():
    stream = io.BytesIO()
    Image.open(io.BytesIO(picture("red"))).convert("P").save(stream, "BMP")
    ((area, attachment),) = with_picture(0xF01F, stream.getvalue()[14:]).sheets[0].pictures
    assert (area, attachment.data) == (parse_area("B4:E10"), stream.getvalue())


def test_a_metafile_is_not_lost_in_silence():
    book = with_picture(0xF01A, bytes(40))
    assert (book.sheets[0].pictures, book.unread_pictures) == ([], True)


@pytest.mark.parametrize(("kind", "rest"), [(0x009, b""), (0x209, b"\0\0"), (0x409, b"\0\0")])
def test_excel_2_to_4_get_their_own_advice(tmp_path, kind, rest):
    (tmp_path / "a.xls").write_bytes(xls_record(kind, pack("HH", 2, 0x10), rest) + number(1, 1, 0.1))
    (finding,) = errors(tmp_path / "a.xls")
    assert (finding.code, ".xlsx" in finding.remedy()) == ("book.too-old", True)


def test_an_xls_file_with_a_password():
    with pytest.raises(SciFormsError, match="password"):
        open_book(xls_stream(xls_record(0x2F, bytes(6)), b""), "a.xls")


def test_every_kind_of_cell_in_an_xlsb_file(tmp_path):
    long_text = "ñ" * 30_000
    cells = [
        row(1),
        cell(3, 2, 0, b"\x2a"),
        record(13, pack("Ii", 0, 150 << 2 | 3)),  # these short records give no column
        record(12, pack("I", 0)),
        record(15, pack("IB", 0, 1)),
        record(16, pack("Id", 0, 154.25)),
        record(17, pack("I", 0), wide("corto")),
        row(2),
        cell(62, 1, 0, b"\0", wide("rico")),
        cell(8, 2, 0, wide("calculado"), bytes(10)),
        cell(10, 3, 0, b"\0", bytes(10)),
        cell(11, 4, 0, b"\x07", bytes(10)),
        row(3),
        *(cell(6, column, 0, wide(long_text)) for column in range(1, 11)),
    ]
    parts = {
        "xl/workbook.bin": record(156, bytes(8), wide("rId1"), wide("Hoja")),
        "xl/_rels/workbook.bin.rels": links(("worksheet", "a.bin")),
        "xl/a.bin": b"".join(cells),
    }
    rows = rows_of(xlsb(tmp_path / "a.xlsb", parts).read_bytes())
    assert rows == {
        1: {2: "#N/A", 3: "1.5", 5: "TRUE", 6: "154.25", 7: "corto"},
        2: {1: "rico", 2: "calculado", 3: "FALSE", 4: "#DIV/0!"},
        3: dict.fromkeys(range(1, 11), long_text),
    }
    assert isinstance(rows[1][2], Faulty) and isinstance(rows[2][4], Faulty)


def spoiled(data, draw):
    at = draw(st.integers(0, len(data) - 1))
    return draw(
        st.sampled_from([data[:at], data[:at] + draw(st.binary(min_size=2, max_size=2)) + data[at + 2 :]])
    )


def read_or_refused(data):
    try:
        open_book(data, "a.xls")
    except SciFormsError as error:
        assert error.findings[0].place.file == "a.xls"


@pytest.fixture(scope="module")
def xls_file(tmp_path_factory):
    folder = tmp_path_factory.mktemp("xls")
    return resaved([as_xlsx(folder / "a.xlsx")], "xls", folder)[0].read_bytes()


@pytest.fixture(scope="module")
def xlsb_parts(tmp_path_factory):
    with zipfile.ZipFile(as_xlsb(tmp_path_factory.mktemp("xlsb") / "a.xlsb")) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@given(st.data())
def test_a_damaged_xls_file_is_read_or_refused(xls_file, data):
    read_or_refused(spoiled(xls_file, data.draw))
    read_or_refused(spoiled(workbook_stream(xls_file, "a.xls"), data.draw))


@given(st.data())
def test_a_damaged_xlsb_file_is_read_or_refused(xlsb_parts, data):
    name = data.draw(st.sampled_from([name for name in xlsb_parts if name.endswith(".bin")]))
    read_or_refused(xlsb(io.BytesIO(), xlsb_parts | {name: spoiled(xlsb_parts[name], data.draw)}).getvalue())
