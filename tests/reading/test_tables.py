"""Plain tables in workbooks and CSV files."""

import csv
import io
import pickle

import pytest
from openpyxl.styles import Font

from sci_forms.base.findings import Findings, SciFormsError
from sci_forms.reading.rows import read_rows
from tests.support.workbooks import errors, merging, paste, picture, quietly, read, where, workbook

HEAD = ["6. Sistema / Equipo", "7. Canal:", "ASIGNADO A", "Observaciones"]
ROWS = [["VHF", "154.250", "División Norte", 'Tono 103,5; "alto"\nde noche'], ["UHF", "007", "Mando", ""]]
CHANNELS = [
    {"system": "VHF", "channel": "154.250", "assigned_to": "División Norte", "notes": ROWS[0][3]},
    {"system": "UHF", "channel": "007", "assigned_to": "Mando"},
]
EXPECTED = {"periods": [{"number": 1, "channels": CHANNELS}]}
SHAPES = {
    "clean": [HEAD, *ROWS],
    "titled": [["Bomberos de Villa Ejemplo"], [], ["Frecuencias 2026"], HEAD, *ROWS],
    "gaps": [[], HEAD, [], ROWS[0], [], [], ROWS[1], []],
    "indented": [["", "", *row] for row in (HEAD, *ROWS)],
    "reordered": [row[::-1] for row in (HEAD, *ROWS)],
    "counted": [["No.", *HEAD], ["1", *ROWS[0]], ["2", *ROWS[1]], ["3"]],
    "paged": [HEAD, ROWS[0], [], ["Página 1 de 2"], HEAD, ROWS[1]],
    "grouped": [["Radio", "", "Uso", ""], HEAD, *ROWS],
    "english": [["system", "channel", "assigned_to", "notes"], *ROWS],
    "portuguese": [["Sistema", "Frequência", "Designado para", "Observações"], *ROWS],
}


def as_csv(path, rows, delimiter=",", encoding="utf-8", first=""):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    path.write_bytes((first + text.getvalue()).encode(encoding))
    return path


@pytest.mark.parametrize("shape", SHAPES)
def test_a_table_in_any_shape(tmp_path, shape):
    assert quietly(workbook(tmp_path / "a.xlsx", SHAPES[shape])) == EXPECTED
    assert quietly(as_csv(tmp_path / "a.csv", SHAPES[shape], ";")) == EXPECTED


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(("delimiter", "first"), [(",", ""), (";", ""), ("\t", ""), (";", "sep=;\r\n")])
@pytest.mark.parametrize("name", ["a.csv", "a.txt"])
def test_a_csv_file_from_any_region(tmp_path, encoding, delimiter, first, name):
    assert quietly(as_csv(tmp_path / name, SHAPES["clean"], delimiter, encoding, first)) == EXPECTED


def test_a_csv_finding_has_the_files_own_line(tmp_path):
    rows = [["Hora", "Actividad"], ["08:00", "uno\ndos"], ["25:00", "tres"]]
    (finding,) = errors(as_csv(tmp_path / "sci-214.csv", rows, ";", first="sep=;\n"))
    assert (finding.code, finding.place.cell, finding.place.line) == ("value.impossible-date", "A3", 5)


def test_an_unclosed_quote_does_not_swallow_rows(tmp_path):
    (tmp_path / "a.csv").write_text('Sistema,Canal\nVHF,"1\nUHF,2\nHF,3\n')
    assert where(errors(tmp_path / "a.csv")) == [("book.open-quote", 2)]


def test_data_that_is_not_used_is_reported(tmp_path):
    table = [[*HEAD, "Dueño", "Ubcasin", "Vacía"], [*ROWS[0], "x", "y", "", "z"], ROWS[1]]
    phones = [["Nombre", "Cargo", "Teléfono"], ["Ana", "Alcaldesa", "1"]]
    data, findings = read(workbook(tmp_path / "a.xlsx", {"Radios": table, "Directorio": phones, "Hoja3": []}))
    assert data == EXPECTED
    assert where(findings) == [
        ("sheet.unused-column", "E2"),
        ("sheet.misspelt-head", "F2"),
        ("book.no-head", "H2"),
        ("sheet.unused", 0),
    ]
    assert findings[-1].place.sheet == "Directorio"


def test_a_head_with_one_wrong_letter_is_used_with_a_warning(tmp_path):
    data, findings = read(
        workbook(tmp_path / "a.xlsx", [["Sistema", "Canal", "Ubicasión"], ["VHF", "1", "Cerro"]])
    )
    assert (data["periods"][0]["channels"][0]["location"], where(findings)) == (
        "Cerro",
        [("read.head-guessed", "C2")],
    )


def test_a_cell_merged_down_belongs_to_each_row_and_a_banner_to_none(tmp_path):
    rows = [HEAD, ["VHF", "1"], [None, "2"], ["Turno de noche"], [None, "3"]]
    data, findings = read(workbook(tmp_path / "a.xlsx", rows, merging("A2:A3", "A4:D4")))
    assert [row.get("system") for row in data["periods"][0]["channels"]] == ["VHF", "VHF", None]
    assert where(findings) == [("sheet.unused-text", "A4")]


def test_a_hidden_sheet_is_included_with_a_note(tmp_path):
    def hide(sheet):
        sheet.parent["Radios"].sheet_state = "hidden"

    data, findings = read(workbook(tmp_path / "a.xlsx", {"Hoja1": [], "Radios": SHAPES["clean"]}, hide))
    assert (data, [(f.code, f.severity) for f in findings]) == (EXPECTED, [("book.hidden-sheet", "note")])


@pytest.mark.parametrize(
    "text",
    [
        "Puesto de comando",
        "Ruta de ingreso: despejarla",
        "Objetivo",
        "Amenazas",
        "SCI 205",
        "[i] dudoso",
        "Total",
    ],
)
def test_data_that_reads_like_a_label_stays_data(tmp_path, text):
    rows = [["Objetivo", "Estrategia", "Táctica"], ["uno", "dos"], [text, "tres"], [], [text, "cuatro"]]
    objectives = quietly(workbook(tmp_path / "a.xlsx", {"201": rows}))["briefing"]["objectives"]
    assert [row["objective"] for row in objectives] == ["uno", text, text]


def test_an_empty_period_or_unit_is_that_of_the_row_above(tmp_path):
    rows = [
        ["Periodo", "Unidad", "Identificador", "Tarea"],
        [1, "Norte", "A"],
        [None, None, "B"],
        [None, "Sur", "C"],
    ]
    rows += [[2, "Norte", "D"], [1, "norte", "E"]]
    periods = quietly(workbook(tmp_path / "a.xlsx", rows))["periods"]
    units = [
        (p["number"], a["unit"], "".join(r["id"] for r in a["resources"]))
        for p in periods
        for a in p["assignments"]
    ]
    assert units == [(1, "Norte", "ABE"), (1, "Sur", "C"), (2, "Norte", "D")]


def test_two_values_for_one_unit_name_both_cells(tmp_path):
    rows = [
        ["Unidad", "Nivel", "Identificador", "Tarea"],
        ["Norte", "División", "A"],
        ["Norte", "Grupo", "B"],
    ]
    (finding,) = errors(workbook(tmp_path / "a.xlsx", rows))
    assert (finding.code, finding.place.cell) == ("read.conflict", "B3")
    assert "B2" in finding.cause()


def test_a_table_that_fits_two_forms_says_which_was_taken(tmp_path):
    rows = [["Hora", "Acciones"], ["08:00", "Salida"]]
    data, findings = read(as_csv(tmp_path / "a.csv", rows))
    assert ("periods" in data, [finding.code for finding in findings]) == (True, ["sheet.form-guessed"])
    assert "briefing" in quietly(as_csv(tmp_path / "sci201.csv", rows))


def test_which_facilities_a_table_lists(tmp_path):
    rows = [["Nombre", "Ubicación", "Tipo de servicio"], ["General", "Centro", "Trauma"]]
    assert list(quietly(as_csv(tmp_path / "hospitales.csv", rows))["periods"][0]["medical"]) == ["hospitals"]
    assert [finding.code for finding in read(as_csv(tmp_path / "a.csv", rows))[1]] == [
        "sheet.section-guessed"
    ]
    rows = [["Sección", *rows[0]], ["Clínica", *rows[1]]]
    assert where(errors(as_csv(tmp_path / "a.csv", rows))) == [("sheet.no-section", "B2")]


def texts(node):
    return {head: cell.value for head, cell in node.value.items()}


def test_rows_with_any_heads(tmp_path):
    rows = [
        ["Altas de abril"],
        ["Nombre", "Edad", "Clave"],
        ["Ana", (7, "00"), "#N/A"],
        [],
        ["Eva", None, "x", "?"],
    ]
    findings = Findings()
    first, second = read_rows(workbook(tmp_path / "a.xlsx", {"Altas": rows, "Otra": [["x"]]}), findings)
    assert [first.values, second.values] == [
        {"Nombre": "Ana", "Edad": "07", "Clave": "#N/A"},
        {"Nombre": "Eva", "Clave": "x"},
    ]
    assert (first.place.line, second.place.line) == (3, 5)
    assert where([pickle.loads(pickle.dumps(first)).node("Clave").fault]) == [("book.cell-error", "C3")]
    assert where(findings) == [("book.other-sheet", 0), ("book.no-head", "D5")]


def test_rows_under_a_two_row_head(tmp_path):
    rows = [["Nombre", "Entrada", None, "Salida"], [None, "Día", "Hora", "Día", "Hora"], ["Ana", 1, 2, 3, 4]]
    (row,) = read_rows(workbook(tmp_path / "a.xlsx", rows, merging("A1:A2", "B1:C1", "D1:E1")), Findings())
    assert list(row.values) == ["Nombre", "Entrada Día", "Entrada Hora", "Salida Día", "Salida Hora"]


def test_a_pasted_picture_is_a_rows_value_unless_it_lies_over_words(tmp_path):
    def decorate(sheet):
        for cell in ("C2", "B3", "C9"):
            paste(sheet, cell, "red")

    rows, findings = [["Nombre", "Nota", "Firma"], ["Ana", "Bien"], ["Eva", None, "eva.png"]], Findings()
    ana, eva = read_rows(workbook(tmp_path / "a.xlsx", rows, decorate), findings)
    assert (ana.values["Firma"].data, eva.values) == (
        picture("red"),
        {"Nombre": "Eva", "Firma": "eva.png"},
    )
    assert where(findings) == [("sheet.unused-picture", "B3"), ("sheet.unused-picture", "C9")]


def test_struck_and_hidden_cells_get_findings_in_both_ways_of_reading(tmp_path):
    def mark(sheet):
        sheet["A3"].font = sheet["B3"].font = Font(strike=True)
        sheet.column_dimensions["B"].hidden = True

    rows = [["Sistema", "Canal"], ["VHF", "1"], ["UHF", "2"]]
    path, by_rows = workbook(tmp_path / "a.xlsx", rows, mark), Findings()
    data, findings = read(path)
    assert len(data["periods"][0]["channels"]) == len(list(read_rows(path, by_rows))) == 1
    assert where(findings) == where(by_rows) == [("book.struck-row", "A3"), ("book.hidden-columns", "B1")]


def test_rows_need_a_table(tmp_path):
    with pytest.raises(SciFormsError, match="No table"):
        read_rows(as_csv(tmp_path / "a.csv", [["Nombre", "Edad"]]), Findings())


@pytest.mark.parametrize(
    ("below", "expected", "warned"), [(1, {1: 2}, []), (3, {2: 1, 3: 1}, ["sheet.period-assumed"])]
)
def test_rows_above_the_first_that_names_its_period(tmp_path, below, expected, warned):
    data, findings = read(
        as_csv(tmp_path / "a.csv", [["Periodo", "Sistema", "Canal"], ["", "VHF"], [below, "UHF"]])
    )
    assert {period["number"]: len(period["channels"]) for period in data["periods"]} == expected
    assert [finding.code for finding in findings] == warned


def test_what_excel_did_to_a_csv_files_numbers(tmp_path):
    (tmp_path / "a.csv").write_text('```csv\nSistema,Canal\nCelular,5.25556E+11\nVHF,="007"\n```\n')
    data, findings = read(tmp_path / "a.csv")
    assert [row["channel"] for row in data["periods"][0]["channels"]] == ["5.25556E+11", "007"]
    assert where(findings) == [("book.number-rounded", "B3")]
