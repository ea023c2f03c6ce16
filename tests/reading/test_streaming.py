"""A table read as a stream gives what it gives when it is read whole, in far less memory."""

import errno
import tempfile
import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.styles import Font

from sci_forms.base.findings import Findings, SciFormsError
from sci_forms.reading.books import spool, streaming, text_lines
from sci_forms.reading.books.opening import open_book
from sci_forms.reading.books.spool import Spool
from sci_forms.reading.books.streaming import stream_sheets
from tests.support.workbooks import paste, picture, resaved, rezipped, where, workbook


@pytest.fixture(autouse=True)
def small_buffers(monkeypatch):
    """So that small files go the way of long ones."""
    monkeypatch.setattr(text_lines, "_PIECE", 400)
    monkeypatch.setattr(streaming, "_LONG_FILE", 400)
    monkeypatch.setattr(spool, "_IN_MEMORY", 400)
    monkeypatch.setattr(spool, "_RECENT_BLOCKS", 2)


def assert_same_as_whole(path):
    (table,), (whole,) = stream_sheets(path), open_book(path.read_bytes(), str(path)).sheets
    assert [(row.number, row.cells, row.hidden, row.place(2)) for row in table.rows()] == [
        (number, whole.filled(number), number in whole.hidden_rows, whole.place(number, 2))
        for number in whole.rows
    ]
    return table


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_rows_far_below_the_head(tmp_path, ending):
    def mark(sheet):
        sheet.merge_cells("A20:A150")
        sheet["B200"], sheet["B250"].font = "=NA()", Font(strike=True)
        sheet.row_dimensions[210].hidden = True
        paste(sheet, "C220", "red")

    rows = [["Unidad", "Nombre", "Firma"], *([f"U{number}", f"N{number}"] for number in range(2, 301))]
    (path,) = resaved([workbook(tmp_path / "a.xlsx", rows, mark)], ending, tmp_path / "saved")
    table, findings = assert_same_as_whole(path), Findings()
    found = {row.number: row for row in table.rows(after=1)}
    assert (table.row_count, list(table.sheet.rows), min(found)) == (300, list(range(1, 32)), 2)
    assert (found[150].cells[1], found[151].cells[1], found[210].hidden) == ("U20", "U151", True)
    assert (found[200].cells[2].code, found[200].place(2).cell) == ("book.cell-error", "B200")
    assert found[220].pictures[3].data == picture("red")
    table.report_struck_and_hidden(findings)
    assert where(findings) == [("book.struck-text", "B250")]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be", "utf-32"])
def test_a_csv_file_in_pieces(tmp_path, encoding, newline):
    lines = ["sep=;", "Nombre;Nota", *(f'N{n};"{"Peña" if n > 60 else "Paz"}\n{n}"' for n in range(150))]
    (tmp_path / "a.csv").write_bytes("\n".join(lines).replace("\n", newline).encode(encoding))
    *_, last = assert_same_as_whole(tmp_path / "a.csv").rows()
    assert (last.cells, last.line) == ({1: "N149", 2: "Peña\n149"}, 301)


@pytest.mark.parametrize(
    ("last", "code"), [(b'x,"y\nz,w\n', "book.open-quote"), (b"\xc3\xb1,\xff\n", "read.encoding")]
)
def test_a_fault_at_the_end_is_known_before_the_first_row(tmp_path, last, code):
    (tmp_path / "a.csv").write_bytes(b"a,b\n" * 500 + last)
    with pytest.raises(SciFormsError) as raised:
        stream_sheets(tmp_path / "a.csv")
    assert [(finding.code, finding.place.line) for finding in raised.value.findings] == [(code, 501)]


def test_rows_that_were_saved_out_of_order(tmp_path):
    late = b'<row r="2"><c r="B2"><v>7</v></c></row><row r="3"><c r="A3"><v>8</v></c></row></sheetData>'
    path = workbook(tmp_path / "a.xlsx", [["a", "b"], ["c"], [], ["d"]])
    table = assert_same_as_whole(rezipped(path, lambda _, data: data.replace(b"</sheetData>", late)))
    assert [row.cells for row in table.rows(after=1)] == [{1: "c", 2: "7"}, {1: "8"}, {1: "d"}]


def test_the_file_may_change_while_its_rows_are_used(tmp_path):
    (tmp_path / "a.csv").write_text("a,b\n" * 500)
    (table,) = stream_sheets(tmp_path / "a.csv")
    (tmp_path / "a.csv").write_text("")
    assert sum(1 for _ in table.rows()) == 500


def test_a_full_disk_is_a_finding(tmp_path, monkeypatch):
    def refuse(*_, **__):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(tempfile, "TemporaryFile", refuse)
    (tmp_path / "a.csv").write_text("a,b\n" * 500)
    with pytest.raises(SciFormsError, match="No space left") as raised:
        stream_sheets(tmp_path / "a.csv")
    assert raised.value.findings[0].code == "book.no-room"


def test_memory_does_not_grow_with_the_rows(tmp_path):
    def peak(count):
        (tmp_path / "a.csv").write_text("".join(f"nombre {n},nota {n}\n" for n in range(count)))
        tracemalloc.start()
        try:
            assert sum(1 for _ in stream_sheets(tmp_path / "a.csv")[0].rows()) == count
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    shorter, longer = peak(5_000), peak(20_000)
    assert longer < 1.2 * shorter


@given(st.integers(0, 400), st.lists(st.integers(0, 450)))
def test_a_spool_is_a_list(count, indexes):
    texts, spooled = [str(number) for number in range(count)], Spool()
    for text in texts:
        spooled.append(text)
    assert (list(spooled), len(spooled)) == (texts, count)
    for index in indexes:
        if index < count:
            assert spooled[index] == texts[index]
        else:
            with pytest.raises(IndexError):
                spooled[index]
