import re
import shutil
import zipfile
from datetime import date, time

import openpyxl
import pytest
from openpyxl.styles import PatternFill

import sci_forms
from sci_forms.base.resources import SPREADSHEETS
from sci_forms.exporting.plain import leaves
from tests.support.pdfs import page_texts
from tests.support.workbooks import edited, paste, picture, quietly, resaved, rezipped, workbook

EXAMPLE = SPREADSHEETS / "ofda-example.xlsx"


def advanced(source, destination=None):
    saved = sci_forms.next_period(source, destination)
    assert [finding.text() for finding in saved.findings] == []
    return saved.path


@pytest.mark.parametrize("name", ["ofda-example.xlsx", "br-example.xlsx", "drill-es.yaml"])
def test_the_plan_is_carried_and_its_sign_off_cleared(tmp_path, name):
    source = SPREADSHEETS / name
    path = advanced(source, tmp_path / name)
    after = quietly(path)
    new, last = after["periods"].pop(), after["periods"][-1]
    assert after == quietly(source)
    assert (new["number"], new["start"], new["end"]) == (3, "15/09/2026 08:00", "15/09/2026 20:00")
    assert [new[key] for key in ("objectives", "channels", "medical")] == [
        last["objectives"],
        last["channels"],
        last["medical"],
    ]
    assert [unit["resources"] for unit in new["assignments"]] == [
        unit["resources"] for unit in last["assignments"]
    ]
    cleared = "approved|prepared|signature|weather|activity_logs|area_commands"
    assert [path for path, _, _ in leaves(new) if re.search(cleared, path)] == []
    assert [finding.code for finding in sci_forms.check(path) if finding.severity != "note"] == [
        "plan.no-approver"
    ]
    relief = last["organization"][0]["name"]
    assert relief in " ".join(page_texts(sci_forms.fill(path, form=203).pdf))


def test_a_workbook_keeps_formatting_pictures_and_formulas(tmp_path):
    def decorate(book):
        sheet = book["205 Comunicaciones"]
        sheet.cell(sheet.max_row, 3).fill = PatternFill("solid", fgColor="FFFF00")
        sheet.cell(sheet.max_row + 2, 1).fill = PatternFill("solid", fgColor="00FF00")
        sheet["C4"] = "=150+4"
        paste(sheet, "E1", "red")

    source = edited(EXAMPLE, tmp_path / "caso.xlsx", decorate)
    rezipped(source, lambda _, data: re.sub(rb"<v ?/>|<v></v>", b"<v>154</v>", data))
    path = advanced(advanced(source))
    assert path.name == "caso-p4.xlsx"
    sheet = openpyxl.load_workbook(path)["205 Comunicaciones"]
    assert (sheet["C4"].value, sheet.cell(sheet.max_row, 3).fill.fgColor.rgb) == ("=150+4", "00FFFF00")
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(path) as new:
        assert all(
            old.read(part) == new.read(part) for part in old.namelist() if "worksheets/sheet" not in part
        )


def test_a_workbook_saved_by_libreoffice_and_opened_by_it_again(tmp_path):
    (source,) = resaved([EXAMPLE], "xlsx", tmp_path)
    paths = [advanced(source), advanced(agency_book(tmp_path / "agencia.xlsx"))]
    assert [quietly(path) for path in resaved(paths, "xlsx", tmp_path / "again")] == [
        quietly(p) for p in paths
    ]


def agency_book(path):
    def pictures(sheet):
        paste(sheet, "A1", "blue")
        paste(sheet, "B10", "red")

    heading = [["Bomberos"], ["1. Nombre del Incidente: Río", "3. Periodo Operacional No. 3"]]
    heading += [["Desde:", date(2026, 4, 3), time(20), "Hasta: 04/04/2026 08:00"]]
    plan = [
        ["Objetivo", "Estrategia"],
        ["Evacuar", "Barrido"],
        ["14. Pronóstico del Tiempo:"],
        ["Lluvia"],
        ["Viento"],
        [],
    ]
    sheets = {
        "202": [*heading, *plan, ["12. Aprobado por el CI: María"]],
        "205": [*heading, ["Sistema", "Canal"], ["VHF", (154.25, "0.000")]],
        "214": [*heading, ["Hora", "Acciones"], ["21:00", "Sale"]],
    }
    return workbook(path, sheets, pictures)


def test_form_shaped_sheets_are_copied(tmp_path):
    path = advanced(agency_book(tmp_path / "a.xlsx"))
    book = openpyxl.load_workbook(path)
    assert book.sheetnames == ["202", "205", "214", "202 P4", "205 P4"]
    assert [image._data() for image in book["202 P4"]._images] == [picture("blue")]
    last, new = quietly(path)["periods"]
    assert last["approved_by"][0]["signature"].data == picture("red")
    assert new == {
        "number": 4,
        "start": "04/04/2026 08:00",
        "end": "04/04/2026 20:00",
        "objectives": [{"objective": "Evacuar", "strategy": "Barrido"}],
        "channels": [{"system": "VHF", "channel": "154.250"}],
    }
    assert quietly(advanced(path))["periods"][2]["start"] == "04/04/2026 20:00"


@pytest.mark.parametrize(
    "text",
    [
        "# arriba\nperiodos:\n  - number: 1  # primero\n"
        "    emphasis: |\n      uno\n      # dos\n\n# abajo\nresources: [{id: A}]\n",
        "periods:\r\n- number: 1\r\n  emphasis: uno # dos veces",
        "periods:\n    - {number: 1, emphasis: uno}\n",
    ],
)
def test_yaml_keeps_every_line(tmp_path, text):
    (tmp_path / "a.yaml").write_bytes(text.encode())
    path = advanced(tmp_path / "a.yaml")
    lines = iter(path.read_bytes().decode().splitlines())
    assert all(line in lines for line in text.splitlines())
    last, new = quietly(path)["periods"]
    assert new == last | {"number": 2}


@pytest.mark.parametrize(
    ("start", "end", "expected"),
    [
        ("3/4/26 12:00", "3/4/26 24:00", ("04/04/2026 00:00", "04/04/2026 12:00")),
        ("3/4/26 20:00", "08:00", ("04/04/2026 08:00", "04/04/2026 20:00")),
        ("3/4/26 08:00", "08:00", ("04/04/2026 08:00", "05/04/2026 08:00")),
        ("", "3/4/26 08:00", ("03/04/2026 08:00", None)),
        ("3/4/26 08:00", "", (None, None)),
    ],
)
def test_the_new_periods_hours(tmp_path, start, end, expected):
    new = quietly(advanced({"periods": {"start": start, "end": end}}, tmp_path / "a.yaml"))["periods"][1]
    assert (new.get("start"), new.get("end")) == expected


def test_a_source_that_cannot_be_edited_is_rewritten_with_a_warning(run, tmp_path):
    (tmp_path / "a.csv").write_text("Periodo;Sistema;Canal\n1;VHF;154.250\n")
    result = run("next-period", tmp_path / "a.csv")
    assert (result.exit_code, "export.rewritten" in result.output) == (0, True)
    assert [period["channels"][0]["channel"] for period in quietly(tmp_path / "a-p2.xlsx")["periods"]] == [
        "154.250"
    ] * 2


def test_the_source_is_replaced_only_with_force(run, tmp_path):
    path = shutil.copy(EXAMPLE, tmp_path / "a.xlsx")
    assert (run("next-period", path, "-o", path).exit_code, path.read_bytes()) == (1, EXAMPLE.read_bytes())
    assert run("next-period", path, "-o", path, "--force").exit_code == 0
    assert len(quietly(path)["periods"]) == 3


def test_there_must_be_a_period(run, tmp_path):
    result = run("next-period", SPREADSHEETS / "ofda-template.xlsx", "-o", tmp_path / "a.xlsx")
    assert (result.exit_code, "export.no-period" in result.output) == (1, True)
