"""Labels that are a little like a known one, and must not get its value."""

import pytest

from sci_forms.adopting.name.pages import number_in_margins
from sci_forms.mapping.load import load_mapping
from tests.support.drawn_blanks import titled
from tests.support.drawn_rows import band, channels, in_cells, log, on_lines, values_at
from tests.support.incidents import codes


def columns_of(table):
    return {column.label: column for column in table.columns if column.x is not None}


def test_a_shift_does_not_take_the_number_from_a_line_for_the_period(adopted):
    sheet = titled(203)
    on_lines(sheet, 130, "Turno N°")
    on_lines(sheet, 160, "Periodo operacional")
    on_lines(sheet, 190, "Desde", "Hasta")
    assert values_at(adopted(sheet, "ofda/203")[0], "Periodo operacional") == ["period.number"]


@pytest.mark.parametrize(
    ("label", "value"),
    [
        ("Folio", "period.number"),
        ("N°", "period.number"),
        ("Regional", "incident.location"),
        ("% de control", "incident.number"),
    ],
)
def test_a_vague_label_in_the_header_does_not_get_a_known_value(adopted, label, value):
    sheet = channels()
    on_lines(sheet, 130, label)
    assert value not in adopted(sheet, "ofda/205")[0]


@pytest.mark.parametrize("label", ["Fecha del turno", "Fecha de la jornada"])
def test_a_date_that_says_nothing_of_a_beginning_or_an_end_is_neither(adopted, label):
    sheet = channels()
    on_lines(sheet, 130, "Fecha de preparación", label)
    assert not {"period.start", "period.end"} & set(adopted(sheet, "ofda/205")[0])


@pytest.mark.parametrize(
    "label",
    [
        "Día y hora de apertura",
        "Hora de apertura",
    ],
)
def test_an_opening_time_is_not_certain_to_be_the_periods_start(adopted, label):
    sheet = log()
    on_lines(sheet, 120, label)
    blocks, _ = adopted(sheet, "ofda/214")
    assert [blocks[value].doubt for value in values_at(blocks, label)] == ["wording"]


def test_a_time_that_agencies_add_is_not_the_other_end_of_the_period(adopted):
    sheet = channels()
    in_cells(sheet, 106, "Hora de inicio", "Hora de llegada")
    blocks, _ = adopted(sheet, "ofda/205")
    assert blocks["period.start"].label == "Hora de inicio"
    assert "period.end" not in blocks


def test_a_line_for_a_number_is_not_guessed_to_be_for_a_paragraph(adopted):
    sheet = titled(204)
    sheet.table(200, ("Recurso", "Líder", "Tarea"))
    on_lines(sheet, 130, "Orden de trabajo N°")
    assert "assignment.work" not in adopted(sheet, "ofda/204")[0]


def test_a_word_on_the_back_is_not_the_incidents_name_once_more(adopted):
    sheet = titled(201)
    sheet.next_page()
    sheet.cell(200, 100, 150, 50, "Operaciones")
    blocks = load_mapping(adopted(sheet, "ofda/201")[1].mapping).blocks
    assert [block.page for block in blocks if block.value == ("incident.name",)] == [1]


def test_a_narrow_shaded_label_gets_no_value_in_its_own_cell(adopted):
    sheet = channels()
    band(sheet, 40, 120, 90, "Lugar", height=40)
    assert list(adopted(sheet, "ofda/205")[0]) == ["incident.name", "period.channels"]


def test_a_documents_code_is_no_own_field(adopted):
    sheet = channels()
    sheet.cell(40, 120, 180, 40, "Anexo 9, revisión 02")
    assert "adopt.own-field" not in codes(adopted(sheet, "ofda/205")[1].findings)


def test_boxes_of_a_chart_with_paper_between_them_are_no_table(adopted):
    sheet = titled(203)
    for index, label in enumerate(("Nombre", "Cargo", "Institución")):
        sheet.cell(40 + 190 * index, 140, 150, 80, label)
    assert "organization.posts" not in adopted(sheet, "ofda/203")[0]


@pytest.mark.parametrize("mention", ["Adjúntese al SCI-202", "Anexo del SCI-202", "Ver SCI-202"])
def test_a_mention_of_another_form_is_not_the_blanks_number(mention):
    assert number_in_margins([mention, "Formulario SCI-205"]) == "205"


@pytest.mark.parametrize(("head", "doubt"), [("Sexo (H/M)", "codes"), ("Sexo (M/F)", "")])
def test_a_head_with_other_letters_than_people_type_is_in_doubt(adopted, head, doubt):
    sheet = titled(207)
    sheet.table(130, ("Nombre", head, "Edad"))
    column = columns_of(adopted(sheet, "ofda/207")[0]["victim_register.victims"])[head]
    assert (column.value, column.doubt) == (("sex",), doubt)


def test_a_box_that_crosses_a_wall_is_in_doubt(adopted):
    sheet = titled(201)
    sheet.cell(40, 140, 540, 20, "Mensaje de seguridad")
    sheet.cell(40, 160, 270, 80)
    sheet.cell(310, 160, 270, 80)
    block = adopted(sheet, "ofda/201")[0]["briefing.safety_message"]
    assert (block.box.right > 320, block.doubt) == (True, "room")
