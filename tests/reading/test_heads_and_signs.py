"""A head is never a record, and a text that `convert` wrote is never a sign."""

import openpyxl
import pytest

import sci_forms
from tests.support.workbooks import read

VICTIMS = """# 207
** Nombre | Sexo | Edad | Clasificación
Ana Ruiz | F | 30 | Rojo
Luis Paz | M | 41 | Verde
{}
Eva Sol | F | 8 | Verde
"""


def victims(data):
    return data["victim_registers"][0]["victims"]


def test_a_head_that_comes_again_in_other_letters_is_no_record(reading):
    data, _ = reading(VICTIMS.format("NOMBRE | SEXO | EDAD | CLASIFICACION"))
    assert [each["name"] for each in victims(data)] == ["Ana Ruiz", "Luis Paz", "Eva Sol"]


def test_a_row_that_is_unlike_its_fields_is_doubted(reading):
    _, findings = reading(VICTIMS.format("Siguen los del bus | ver lista | sin datos | Verde"))
    assert "sheet.row-guessed" in str(findings)


def test_a_box_of_counts_beside_a_tall_head_does_not_cut_it(reading):
    data, _ = reading("""# 207
        ** Nombre | Edad | Triage | < | < | Destino | | Conteo | <
        ^ | ^ | *R | *A | *V | ^ | | Rojos | 1
        Ana Ruiz | 30 | X | | | Hospital Sur | | Verdes | 1
        Luis Paz | 41 | | | X | Hospital Este""")
    assert [each["name"] for each in victims(data)] == ["Ana Ruiz", "Luis Paz"]
    assert "X" not in [each["triage"] for each in victims(data)]


def test_labels_beside_a_heading_that_is_merged_down_are_read(reading):
    data, _ = reading("""# 201
        *4. Evaluación inicial | *Naturaleza | Incendio en locales de madera | <
        ^ | *Amenazas | Cilindros de gas | <
        ^ | *Área afectada | El ala norte | <""")
    assert data["briefing"] == {
        "nature": "Incendio en locales de madera",
        "threats": "Cilindros de gas",
        "affected_area": "El ala norte",
    }


def test_a_page_number_signs_nothing(reading):
    data, _ = reading("""# 201
        Amenazas: | Cilindros de gas
        Preparado por: | | | | Página 1 de 1""")
    assert "prepared_by" not in data["briefing"]


def test_a_figure_for_each_period_is_not_joined_into_one_text(reading):
    data, findings = reading("""# PAI
        ** | Periodo 1 | Periodo 2
        *Objetivo | Proteger el pueblo | Cerrar el flanco
        *Estrategia | Ataque indirecto | Ataque directo
        *Hectáreas | 420 | 910""")
    assert "briefing" not in data and "sheet.unused-text" in str(findings)


def test_the_tick_in_a_sections_only_row_is_the_sections(reading):
    data, findings = reading("""# 221
        Unidad: | Brigada Norte
        ** Sección | Lo que hizo | Completado
        Planificación | Pintó la cerca | Sí
        Logística | Regó el jardín | No""")
    (form,) = data["demobilizations"]
    assert form["planning"]["completed"] != form["logistics"]["completed"]
    assert str(findings).count("sheet.unused-text") == 2


def test_the_hour_of_arrival_is_certain(reading):
    data, findings = reading("""# 211
        ** Indicativo | Institución | Hora de llegada
        B-1 | Bomberos | 13/04/2026 10:00""")
    assert "13/04/2026 10:00" in data["resources"][0].values() and not findings


@pytest.mark.parametrize("text", ["Igual", '"', "TOTAL: 5"])
def test_a_text_like_a_sign_reads_back_while_a_typed_ditto_repeats_it(text, tmp_path):
    resources = [{"id": "B1", "agency": "Bomberos"}, {"id": text}, {"id": "B3", "agency": text}]
    path = sci_forms.convert({"resources": resources}, tmp_path / "a.xlsx").path
    assert read(path)[0]["resources"] == resources

    book = openpyxl.load_workbook(path)
    sheet, last = next((s, row) for s in book for row in s.iter_rows() if "B3" in [c.value for c in row])
    for cell in (cell for cell in last if cell.value):
        sheet.cell(cell.row + 1, cell.column, "B4" if cell.value == "B3" else '"')
    book.save(path)
    assert read(path)[0]["resources"][-1] == {"id": "B4", "agency": text}


def test_the_next_period_keeps_a_text_like_a_sign(tmp_path):
    channels = [{"system": "VHF", "channel": "1"}, {"system": "Igual", "channel": "2"}, {"system": "Total"}]
    period = {"number": 1, "start": "13/04/2026 08:00", "end": "13/04/2026 20:00", "channels": channels}
    path = sci_forms.convert({"periods": [period]}, tmp_path / "a.xlsx").path
    following = sci_forms.next_period(path, tmp_path / "b.xlsx").path
    assert [each["channels"] for each in read(following)[0]["periods"]] == [channels, channels]
