"""Labels that fit a value, where the rest of the blank says that they mean something else."""

import sci_forms
from sci_forms.base.resources import SPREADSHEETS
from sci_forms.mapping.load import load_mapping
from tests.support.drawn_blanks import Sheet, titled
from tests.support.drawn_rows import channels, in_cells, on_lines, values_at
from tests.support.pdfs import text_in


def with_ticks(sheet, y, question, *options):
    sheet.text(40, y, question)
    for index, option in enumerate(options):
        sheet.cell(200 + 120 * index, y - 8, 9, 9)
        sheet.text(213 + 120 * index, y, option)
    return sheet


def test_a_value_with_tick_boxes_leaves_another_label_to_an_own_field(adopted):
    sheet = with_ticks(titled(207), 200, "Puesto de atención:", "A.C.V.", "Unidad Médica")
    in_cells(sheet, 106, "Lugar (carretera y sentido):")
    sheet.table(230, ("Nombre", "Sexo", "Edad", "Clasificación"))
    blocks, _ = adopted(sheet, "ofda/207")
    assert [option.label for option in blocks["victim_register.place"].options if option.box] == [
        "A.C.V.",
        "Unidad Médica",
    ]
    assert values_at(blocks, "Lugar (carretera y sentido)") == ["victim_register.lugar_carretera_y_sentido"]


def test_a_lone_tick_box_is_not_guessed_to_be_an_annex(adopted):
    sheet = with_ticks(titled(202), 130, "Nivel de emergencia:", "Área", "Operación")
    sheet.table(200, ("Objetivos", "Estrategias", "Tácticas"))
    assert "pai.holds" not in adopted(sheet, "ofda/202")[0]


def test_a_bare_question_is_about_its_heading(adopted):
    sheet = with_ticks(titled(202), 150, "¿Se requiere?", "Sí", "No")
    sheet.text(40, 132, "Plan de seguridad del sitio", 11, bold=True)
    options = adopted(sheet, "mx-forestal/202")[0]["period.safety_plan_required"].options
    assert [option.label for option in options if option.box] == ["Sí", "No"]


def test_a_number_after_the_periods_ends_is_the_periods(adopted):
    sheet = channels()
    for index, label in enumerate(("Periodo operacional", "Del:", "Al:", "Núm.:")):
        sheet.cell(40 + 135 * index, 106, 135, 20, label)
    assert values_at(adopted(sheet, "ofda/205")[0], "Núm.") == ["period.number"]


def test_the_first_page_has_the_name_even_if_a_later_one_says_it_more_plainly(adopted):
    sheet = Sheet()
    sheet.text(230, 50, "Formulario SCI-214", 14)
    in_cells(sheet, 70, "Título asignado al incidente:")
    sheet.table(130, ("Hora", "Actividades"))
    sheet.next_page()
    on_lines(sheet, 70, "Incidente")
    sheet.table(130, ("Hora", "Actividades"))
    blocks = load_mapping(adopted(sheet, "ofda/214")[1].mapping).blocks
    assert [block.page for block in blocks if block.value == ("incident.name",)] == [1, 2]


def test_a_second_approver_is_the_agencys_own(adopted):
    sheet = titled(204)
    sheet.table(130, ("Recurso", "Líder", "Tarea"))
    in_cells(sheet, 400, "Preparado por:", "Aprobado por el JSO:", "V° B° Gerencia de Planta:")
    blocks, _ = adopted(sheet, "ofda/204")
    assert blocks["assignment.approved_by"].label == "Aprobado por el JSO"
    assert "assignment.approved_by_command" not in blocks


def test_numbered_labels_may_stand_under_their_boxes(adopted):
    sheet = Sheet()
    sheet.text(230, 50, "Formulario SCI-205", 14)
    for y, label in ((80, "1. Nombre del incidente"), (125, "2. Fecha y hora de preparación")):
        sheet.cell(40, y, 300, 24)
        sheet.text(44, y + 33, label, 7)
    sheet.table(200, ("Sistema", "Canal", "Asignado a"))
    blocks, _ = adopted(sheet, "ofda/205")
    assert 80 <= blocks["incident.name"].box.y < 104
    assert 125 <= blocks["period.communications.prepared_at"].box.y < 149


def test_a_table_of_recorders_has_one_on_each_row(adopted):
    sheet = titled(211)
    sheet.table(130, ("Indicativo", "Clase", "Placa", "Institución"), rows=14)
    sheet.text(40, 470, "Registradores", 11, bold=True)
    sheet.table(476, ("Nombre", "Posición", "Firma"), rows=2)
    _, adoption = adopted(sheet, "ofda/211")
    names = [block for block in load_mapping(adoption.mapping).blocks if block.value == ("name",)]
    document = sci_forms.fill(SPREADSHEETS / "drill-es.yaml", form=211, edition=adoption.mapping.parent)
    assert [text_in(document, 1, block.box) for block in names] == ["Irene Dávila", "Patricio Lemús"]
    assert "adopt.shared-signature" not in [finding.code for finding in adoption.findings]


def test_one_place_to_sign_for_all_recorders_is_announced(adopted):
    sheet = titled(211)
    sheet.table(130, ("Indicativo", "Clase", "Placa", "Institución"))
    on_lines(sheet, 470, "Registrador", "Firma")
    assert "adopt.shared-signature" in [finding.code for finding in adopted(sheet, "ofda/211")[1].findings]


def test_a_position_in_brackets_says_who_approves(adopted):
    sheet = titled(204)
    sheet.table(130, ("Recurso", "Líder", "Tarea"))
    in_cells(sheet, 400, "Preparó:", "Aprobó (Jefe de Operaciones):")
    assert values_at(adopted(sheet, "mx-forestal/204")[0], "Aprobó (Jefe de Operaciones)") == [
        "assignment.approved_by"
    ]
