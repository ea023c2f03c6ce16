"""The first step alone: captions, their roles and rooms, and grids. It knows no form."""

import pytest

from sci_forms.adopting.boxes import holds
from sci_forms.adopting.see.prompt import Role
from sci_forms.mapping.spec import Box
from tests.support.drawn_blanks import titled


def prompts(sheet):
    return {prompt.label: prompt for prompt in sheet.layout().prompts}


def heads(sheet):
    return [[head.label for head in grid.heads] for grid in sheet.layout().grids if grid.rows > 1]


@pytest.mark.parametrize(
    ("printed", "read"),
    [
        ("Ubicació n:", "Ubicación"),
        ("Instituiçã o:", "Instituição"),
        ("Aprobó el plan:", "Aprobó el plan"),
        ("Qué hacer:", "Qué hacer"),
    ],
)
def test_a_stray_space_after_an_accent_is_closed_and_a_real_one_is_kept(printed, read):
    sheet = titled(205)
    sheet.cell(40, 120, 540, 30, printed)
    assert read in prompts(sheet)


def test_each_caption_gets_its_role():
    sheet = titled(205)
    sheet.text(40, 130, "DATOS DEL LUGAR", bold=True)
    sheet.text(40, 150, "Calle: ____________________")
    sheet.text(40, 175, "Versión: tercera")
    sheet.text(40, 200, "Este formulario debe ser aprobado antes de cada relevo.")
    sheet.text(40, 770, "Oficina de Calidad")
    assert {label: prompt.role for label, prompt in prompts(sheet).items()} == {
        "Formulario SCI-205": Role.TITLE,
        "Nombre del Incidente": Role.LABEL,
        "DATOS DEL LUGAR": Role.HEADING,
        "Calle": Role.LABEL,
        "Versión: tercera": Role.ANSWERED,
        "Este formulario debe ser aprobado antes de cada relevo.": Role.SENTENCE,
        "Oficina de Calidad": Role.FOOTER,
    }


def test_a_room_is_the_line_after_the_cell_beside_or_the_frame_under():
    sheet = titled(205)
    sheet.text(40, 150, "Calle:")
    sheet.line(70, 152, 300, 152)
    sheet.cell(40, 200, 100, 20, "Barrio")
    sheet.cell(140, 200, 300, 20)
    sheet.text(40, 290, "Relato", bold=True)
    sheet.cell(40, 300, 540, 90)
    found = prompts(sheet)
    places = {
        "Calle": Box(68, 136, 234, 18),
        "Barrio": Box(140, 200, 300, 20),
        "Relato": Box(40, 300, 540, 90),
    }
    for label, place in places.items():
        room = found[label].rooms.text
        assert room.is_marked
        assert holds(place, room.box)
        assert room.box.width > place.width - 8


def test_a_long_label_in_the_next_cell_is_no_hint_to_write_under():
    sheet = titled(205)
    sheet.cell(40, 120, 140, 32, "Emitido el")
    sheet.cell(180, 120, 400, 32, "Lugar en el que se reúne el personal de relevo")
    assert prompts(sheet)["Emitido el"].rooms.text.box.right < 180


def test_a_heading_keeps_the_frame_that_a_page_break_cut_from_it():
    sheet = titled(205)
    sheet.text(40, 715, "2. Relato", bold=True)
    sheet.next_page()
    sheet.cell(40, 60, 540, 200)
    sheet.cell(40, 300, 540, 40, "3. Preparado por:")
    room = prompts(sheet)["Relato"].rooms.text
    assert (room.page, round(room.box.y), round(room.box.bottom)) == (2, 60, 260)


def test_heads_may_have_no_cells_and_several_lines():
    sheet = titled(205)
    for x, upper, lower in ((44, "Clase de", "recurso"), (224, "", "Placa"), (404, "Hora de", "llegada")):
        sheet.text(x, 160, upper)
        sheet.text(x, 171, lower)
    for y in range(176, 260, 20):
        sheet.line(40, y, 580, y)
    assert heads(sheet) == [["Clase de recurso", "Placa", "Hora de llegada"]]


def test_heads_may_be_turned():
    sheet = titled(205)
    for x, width in ((40, 300), (340, 30), (370, 30)):
        for y, height in ((130, 60), (190, 20), (210, 20)):
            sheet.cell(x, y, width, height)
    sheet.text(44, 180, "Nombre")
    sheet.turned(358, 186, "Edad")
    sheet.turned(388, 186, "Sexo")
    assert heads(sheet) == [["Nombre", "Edad", "Sexo"]]


def test_a_label_with_its_value_cell_is_no_upper_head_of_the_table_under_it():
    sheet = titled(203)
    sheet.cell(40, 140, 270, 20, "Coordinador")
    sheet.cell(310, 140, 270, 20)
    sheet.table(160, ("División", "Supervisor"))
    (grid,) = (grid for grid in sheet.layout().grids if grid.rows > 1)
    assert [head.group_label for head in grid.heads] == ["", ""]
