"""`next-period` and `convert` on an agency's own sheets, with columns and cells that were not understood."""

import openpyxl
import pytest
from openpyxl.worksheet.table import Table

import sci_forms
from tests.support.workbooks import drawn, edited, read, where

PERIODS = "# Periodos\nPeriodo|Inicio del periodo|Fin del periodo\n1|13/04/2026 06:00|13/04/2026 18:00"
RADIOS = "# 205\nPeriodo|Sistema|Canal|Batería\n1|VHF|7|llena"


def rows_of(path, name):
    return [[cell.value for cell in row] for row in openpyxl.load_workbook(path)[name]]


def test_a_new_row_keeps_its_unknown_column_inside_the_table_and_the_print_area(tmp_path):
    def as_table(book):
        book["205"].add_table(Table(displayName="Radios", ref="A1:D2"))
        book["205"].print_area = "A1:D2"

    source = edited(drawn(tmp_path / "a.xlsx", f"{RADIOS}\n{PERIODS}"), tmp_path / "b.xlsx", as_table)
    saved = sci_forms.next_period(source)
    sheet = openpyxl.load_workbook(saved.path)["205"]
    assert rows_of(saved.path, "205")[2] == [2, "VHF", "7", "llena"]
    assert (sheet.tables["Radios"].ref, sheet.print_area) == ("A1:D3", "'205'!$A$1:$D$3")
    assert ("export.copied-unread", "D3") in where(saved.findings)


def test_a_copied_sheet_gets_new_hours_and_a_warning_of_what_is_stale(tmp_path):
    text = """# 202
Periodo operacional:|1
Fecha y hora de inicio del P.O.:|13/04/2026 06:00
Fecha y hora de finalización del P.O.:|13/04/2026 18:00
Objetivos:|Rescatar
Caudal:|3 metros
Vo. Bo.|Ana Ruiz"""
    saved = sci_forms.next_period(drawn(tmp_path / "a.xlsx", text))
    values = [value for _, value in rows_of(saved.path, "202 P2")]
    assert values == ["2", "13/04/2026 18:00", "14/04/2026 06:00", "Rescatar", "3 metros", None]
    assert where(saved.findings) == [("sheet.unused-text", "B5"), ("export.copied-unread", "B5")]


def test_an_end_that_is_only_a_time_does_not_cost_the_workbook(tmp_path):
    def typed(book):
        (sheet,) = (each for each in book if each.title == "202 Periodos")
        sheet["A4"], sheet["B4"], sheet["C4"] = "1", "12/10/2026 06:00", "18:00"

    source = edited(sci_forms.new(tmp_path / "a.xlsx").path, tmp_path / "b.xlsx", typed)
    saved = sci_forms.next_period(source)
    assert saved.findings == ()
    assert rows_of(saved.path, "202 Periodos")[4][:3] == [2, "12/10/2026 18:00", "13/10/2026 06:00"]


@pytest.mark.parametrize("ending", ["xlsx", "yaml"])
def test_convert_keeps_an_unknown_column(tmp_path, ending):
    source = drawn(tmp_path / "a.xlsx", RADIOS)
    once = sci_forms.convert(source, tmp_path / f"b.{ending}").path
    assert read(once)[0]["periods"] == read(source)[0]["periods"]
    if ending == "yaml":
        assert "Batería" in once.read_text(encoding="utf-8") and "llena" in once.read_text(encoding="utf-8")
    else:
        head, row = rows_of(once, "205 Comunicaciones")[2:4]
        assert row[next(i for i, words in enumerate(head) if "Batería" in words)] == "llena"
