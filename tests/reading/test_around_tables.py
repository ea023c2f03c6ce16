"""Rows above a head, right under it and among a table's own that are no records."""

import pytest

from tests.support.workbooks import paste, picture, quietly, read, where, workbook

HEAD, ROW = ["Sistema", "Canal"], ["VHF", "2"]
CHANNEL = {"system": "VHF", "channel": "2"}


@pytest.fixture
def sheet(tmp_path):
    return lambda name, rows: workbook(tmp_path / "libro.xlsx", {name: rows})


@pytest.mark.parametrize("first", ["Bomberos de Villa Ejemplo", "Nombre del incidente: Río"])
@pytest.mark.parametrize("remark", ["No usar el repetidor", "Hora límite al anochecer"])
def test_a_remark_over_a_head_changes_no_column_and_is_noted(sheet, first, remark):
    data, findings = read(sheet("205", [[first], [remark], HEAD, ROW]))
    assert (data["periods"][0]["channels"], where(findings)) == ([CHANNEL], [("sheet.title", "A2")])


def test_a_remark_that_starts_with_no_does_not_make_a_channel_a_number(sheet):
    rows = [["No usar el repetidor", None, "Solo de día"], [*HEAD, "Asignado a"], [*ROW, "Norte"]]
    assert read(sheet("205", rows))[0]["periods"][0]["channels"] == [CHANNEL | {"assigned_to": "Norte"}]


def test_a_picture_belongs_to_the_half_of_the_table_that_it_lies_in(tmp_path):
    rows = [["Título", "Archivo", "Título", "Archivo"], ["Uno", None, "Dos"]]
    book = workbook(tmp_path / "libro.xlsx", {"202": rows}, lambda cells: paste(cells, "D2", "red"))
    left, right = read(book)[0]["periods"][0]["annexes"]
    assert (left, right["title"], right["file"].data) == ({"title": "Uno"}, "Dos", picture("red"))


def test_a_letterhead_above_the_form_s_title_is_skipped(sheet):
    rows = [["Villa Ejemplo"], ["Cuerpo de Bomberos"], ["Plan de comunicaciones"], HEAD, ROW]
    assert quietly(sheet("205", rows))["periods"][0]["channels"] == [CHANNEL]


@pytest.mark.parametrize("units", [[None, "(MHz)"], ["(banda)", "en MHz"], ["[texto]", "dd/mm/aaaa hh:mm"]])
def test_units_under_a_head_are_no_record(sheet, units):
    assert quietly(sheet("205", [HEAD, units, ROW]))["periods"][0]["channels"] == [CHANNEL]


@pytest.mark.parametrize("first", [["(sin asignar)", "(por definir)"], ["UHF", "MHz"]])
def test_a_first_row_that_may_be_data_is_kept(sheet, first):
    channels = quietly(sheet("205", [HEAD, first, ROW]))["periods"][0]["channels"]
    assert [list(channel.values()) for channel in channels] == [first, ROW]


@pytest.mark.parametrize("line", ["Firma", "Periodo 2", "Nombre: Eva", "Firma: ilegible"])
def test_a_line_that_reads_like_a_label_does_not_end_a_table_that_goes_on(sheet, line):
    rows = [["Hora", "Actividad"], ["0800", "Sale"], [None, line], ["0900", "Vuelve"]]
    (period,) = quietly(sheet("214", rows))["periods"]
    assert [entry["text"] for entry in period["activity_logs"][0]["entries"]] == ["Sale", line, "Vuelve"]


@pytest.mark.parametrize("gap", [[], [[]]])
def test_bands_that_name_the_period_of_the_rows_below(sheet, gap):
    rows = [HEAD, ["Periodo 1"], ["VHF", "1"], *gap, ["Periodo 2"], ROW, ["UHF", "3"]]
    periods = quietly(sheet("205", rows))["periods"]
    assert {p["number"]: [c["channel"] for c in p["channels"]] for p in periods} == {1: ["1"], 2: ["2", "3"]}


def test_the_first_band_belongs_to_the_heading_above_it(sheet):
    rows = [
        ["Preparado por: Eva"],
        ["Responsable", "Asignación táctica"],
        ["División Norte"],
        ["Ana", "Buscar"],
    ]
    (assignment,) = quietly(sheet("204", rows))["periods"][0]["assignments"]
    assert (assignment["unit"], assignment["prepared_by"]) == ("División Norte", {"name": "Eva"})


def test_a_row_that_only_names_a_group_is_a_resource(sheet):
    rows = [["Responsable", "Asignación táctica"], ["Ana", "Buscar"], ["Grupo de buzos"], ["Ivo", "Achicar"]]
    (assignment,) = quietly(sheet("204", rows))["periods"][0]["assignments"]
    assert [row["leader"] for row in assignment["resources"]] == ["Ana", "Grupo de buzos", "Ivo"]


@pytest.mark.parametrize("gap", [[], [None]])
def test_a_table_that_goes_on_beside_itself(sheet, gap):
    rows = [[*HEAD, *gap, *HEAD], ["VHF", "1", *gap, "UHF", "7"], ROW]
    channels = quietly(sheet("205", rows))["periods"][0]["channels"]
    assert [list(channel.values()) for channel in channels] == [["VHF", "1"], ROW, ["UHF", "7"]]


@pytest.mark.parametrize("label", ["Unidad: ", ""])
def test_bands_that_name_the_unit_of_the_rows_below(sheet, label):
    rows = [["Responsable", "Asignación táctica"], [f"{label}División Norte"], ["Ana", "Buscar"]]
    (period,) = quietly(sheet("204", [*rows, [f"{label}Grupo Sur"], ["Ivo", "Achicar"]]))["periods"]
    assert {a["unit"]: a["resources"][0]["leader"] for a in period["assignments"]} == {
        "División Norte": "Ana",
        "Grupo Sur": "Ivo",
    }
