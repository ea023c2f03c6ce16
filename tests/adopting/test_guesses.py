"""Labels and heads in words that no list has, and those that only look like ours."""

import pytest

from sci_forms.adopting.name.shortenings import shortens
from sci_forms.mapping.edition import load_edition
from tests.support.drawn_blanks import Sheet, communications, titled


def columns(table):
    return {column.label: column for column in table.columns if column.x is not None}


def own_labels(adoption):
    fields = load_edition(adoption.mapping.parent).schema.fields.values()
    return [field.label.es for field in fields if field.own]


def with_line(sheet, y, text):
    sheet.text(40, y, text.replace("…", "_" * 22))
    return sheet


@pytest.mark.parametrize(
    ("label", "wording", "expected"),
    [
        ("Und. Médica", "Unidad Médica", True),
        ("N° de func.", "Número de funcionarios", True),
        ("P. Operacional Nro.", "Periodo operacional número", True),
        ("Und. Médica", "Unidad de Recursos", False),
        ("Unidad Méd", "Unidad Médica", False),
        ("E.", "Edad", False),
    ],
)
def test_a_word_is_cut_short_only_with_a_full_stop(label, wording, expected):
    assert shortens(label, wording) is expected


def test_a_label_like_an_example_is_placed_with_a_doubt(adopted):
    blocks, _ = adopted(with_line(titled(204), 130, "Lugar de apresto: …"), "mx-forestal/204")
    assert blocks["assignment.staging_area"].doubt == "wording"


@pytest.mark.parametrize("label", ["Tipo de vegetación", "Cuartel de destino", "Reportante", "C.I. N°"])
def test_a_box_that_agencies_add_becomes_their_own(adopted, label):
    _, adoption = adopted(with_line(communications(), 62, f"{label}: …"))
    assert own_labels(adoption) == [label]


@pytest.mark.parametrize("head", ["N° de radios", "Km", "Indicativo"])
def test_a_column_that_agencies_add_becomes_their_own(adopted, head):
    _, adoption = adopted(communications(heads=("Canal", "Asignado a", head, "Observaciones")))
    assert own_labels(adoption) == [head]


def test_an_unknown_head_is_the_missed_column_between_its_neighbours(adopted):
    blocks, _ = adopted(communications(heads=("Sistema", "Canal", "Asignado a", "Quebrada", "Observaciones")))
    column = columns(blocks["period.channels"])["Quebrada"]
    assert (column.value, column.doubt) == (("location",), "order")


def test_a_logs_text_is_found_beside_a_column_of_the_agencys_own(adopted):
    sheet = titled(214)
    for index, label in enumerate(("Nombre de la persona a cargo:", "Posición:", "Preparado por:")):
        sheet.cell(40 + index * 180, 300, 180, 36, label)
    for x, width, head in ((40, 60, "Hora"), (100, 380, "Vicisitudes"), (480, 100, "Se avisó a")):
        for row in range(6):
            sheet.cell(x, 140 + row * 20, width, 20, "" if row else head)
    blocks, adoption = adopted(sheet, "ofda/214")
    assert columns(blocks["activity_log.entries"])["Vicisitudes"].value == ("text",)
    assert own_labels(adoption) == ["Se avisó a"]


@pytest.mark.parametrize("label", ["Identificación de la emergencia", "Asunto atendido hoy"])
def test_a_form_with_no_other_label_for_the_incidents_name_has_it_first(adopted, label):
    blocks, _ = adopted(communications(name=f"1. {label}:"))
    assert (blocks["incident.name"].label, blocks["incident.name"].doubt) == (label, "wording")
    assert "incident.number" not in blocks


def test_a_head_that_asks_when_is_no_place_for_who(adopted):
    sheet = titled(211)
    sheet.table(140, ("Clase", "Institución", "Placa", "Liberación (fecha/hora)"))
    table = adopted(sheet, "ofda/211")[0]["resource_register.resources"]
    assert columns(table)["Liberación (fecha/hora)"].value == ("released_at",)


def test_a_head_that_lists_the_answers_takes_the_answer_as_a_word(adopted):
    sheet = titled(206)
    sheet.text(40, 135, "Ambulancias", bold=True)
    sheet.table(140, ("Nombre", "Ubicación", "Básico o avanzado"))
    column = columns(adopted(sheet, "ofda/206")[0]["period.medical.ambulances"])["Básico o avanzado"]
    assert (column.kind, column.value) == ("text", ("life_support",))


def test_answers_to_circle_do_not_name_a_tables_rows(adopted):
    sheet = titled(207)
    sheet.table(140, ("Nombre", "Edad", "Sexo", "Triage"), rows=4)
    for row in range(4):
        sheet.text(360, 173 + row * 20, "M / F")
    assert columns(adopted(sheet, "ofda/207")[0]["victim_register.victims"])["Sexo"].value == ("sex",)


def test_labels_under_their_cells_do_not_take_the_next_rows(adopted):
    sheet = Sheet()
    sheet.text(230, 50, "Formulario SCI-205", 14)
    rows = (("Nombre del incidente", "Fecha de elaboración"), ("Inicio del periodo", "Fin del periodo"))
    for row, labels in enumerate(rows):
        for column, label in enumerate(labels):
            sheet.cell(40 + column * 270, 70 + row * 44, 270, 28)
            sheet.cell(40 + column * 270, 98 + row * 44, 270, 16, label)
    blocks, _ = adopted(sheet, "ofda/205")
    tops = [blocks[value].box.y for value in ("incident.name", "period.start", "period.end")]
    assert tops == pytest.approx([70, 114, 114], abs=2)


@pytest.mark.parametrize("last", ["Firma:", "Visto:", "F."])
def test_a_signers_details_are_found_past_a_box_of_the_agencys_own(adopted, last):
    sheet = titled(214)
    sheet.table(140, ("Hora", "Actividad"), rows=5)
    with_line(sheet, 320, f"Confeccionó: …  Jerarquía: ________  Función: ____________  {last} ____________")
    blocks, _ = adopted(sheet, "ofda/214")
    assert blocks["activity_log.prepared_by.name"].label == "Confeccionó"
    assert blocks["activity_log.prepared_by.position"].label == "Función"
    assert blocks["activity_log.prepared_by"].box.x > blocks["activity_log.prepared_by.position"].box.x


@pytest.mark.parametrize(
    ("label", "value"),
    [("Vo. Bo. del Jefe de Operaciones", "approved_by"), ("Vo. Bo. del Comandante", "approved_by_command")],
)
@pytest.mark.parametrize("like", ["ofda/204", "mx-forestal/204"])
def test_the_approver_is_the_one_whose_position_the_label_names(adopted, like, label, value):
    sheet = titled(204)
    sheet.cell(40, 300, 270, 50, label)
    blocks, adoption = adopted(sheet, like)
    assert f"assignment.{value}" in blocks
    assert not any("Aprobado" in f.cause() for f in adoption.findings if f.code == "adopt.unplaced")


def test_numbered_lines_take_one_objective_each(adopted):
    sheet = titled(202)
    sheet.text(40, 130, "3. Objetivos", bold=True)
    for row, letter in enumerate("abcd"):
        sheet.text(40, 150 + row * 20, f"{letter}) {'_' * 90}")
    _, adoption = adopted(sheet, "mx-forestal/202")
    lists = [
        b
        for b in load_edition(adoption.mapping.parent).mapping("202").blocks
        if b.value == ("period.objectives",)
    ]
    placed, left = (
        [c for table in lists for c in table.columns if (c.x is None) is is_left] for is_left in (False, True)
    )
    assert [(column.value, column.numbered) for column in placed] == [(("objective",), False)]
    assert any("strategy" in value for column in left for value in column.value)
