"""Tables without walls, pages in columns, side headings, legends, and sentences with gaps."""

from sci_forms.adopting.see.prompt import Role
from tests.support.drawn_blanks import Sheet


def prompt(layout, label, nth=0):
    return [each for each in layout.prompts if each.label == label][nth]


def heads(grid):
    return [(head.group_label, head.label) for head in grid.heads]


def shade(sheet, x, y, width, height):
    sheet.canvas.setFillGray(0.85)
    sheet.canvas.rect(x, 792 - y - height, width, height, stroke=0, fill=1)
    sheet.canvas.setFillGray(0)


def rules(sheet, left, right, ys):
    for y in ys:
        sheet.line(left, y, right, y)


def test_two_tables_side_by_side_are_two():
    sheet = Sheet()
    for x, head in ((40, "Puesto"), (160, "Lugar"), (310, "Ambulancia"), (430, "Base")):
        for row in range(4):
            sheet.cell(x, 100 + 20 * row, 120, 20, "" if row else head)
    found = [[head.label for head in grid.heads] for grid in sheet.layout().grids]
    assert found == [["Puesto", "Lugar"], ["Ambulancia", "Base"]]


def test_a_heading_over_a_tables_top_rule_is_no_head_and_has_no_line():
    sheet = Sheet()
    sheet.text(44, 97, "Labores realizadas", bold=True)
    sheet.text(44, 109, "Hora", bold=True)
    sheet.text(110, 109, "Detalle", bold=True)
    rules(sheet, 40, 560, (101, *range(117, 200, 20)))
    layout = sheet.layout()
    assert heads(layout.grids[0]) == [("", "Hora"), ("", "Detalle")]
    assert prompt(layout, "Labores realizadas").role is Role.HEADING


def test_a_short_rule_shows_which_heads_an_upper_head_spans():
    sheet = Sheet()
    sheet.text(44, 116, "Objetivos")
    sheet.text(420, 106, "Recursos")
    sheet.line(360, 110, 520, 110)
    sheet.text(364, 122, "En el lugar")
    sheet.text(450, 122, "Por solicitar")
    rules(sheet, 40, 560, range(128, 220, 22))
    expected = [("", "Objetivos"), ("Recursos", "En el lugar"), ("Recursos", "Por solicitar")]
    assert heads(sheet.layout().grids[0]) == expected


def test_each_piece_of_a_broken_rule_may_hold_several_columns():
    sheet = Sheet()
    for x, group, labels in ((40, "Llegada", ("Hora", "Km")), (310, "Salida", ("Fecha", "Destino"))):
        sheet.text(x + 100, 100, group, bold=True)
        sheet.text(x + 4, 120, labels[0])
        sheet.text(x + 130, 120, labels[1])
        rules(sheet, x, x + 255, range(126, 220, 22))
    expected = [("Llegada", "Hora"), ("Llegada", "Km"), ("Salida", "Fecha"), ("Salida", "Destino")]
    assert heads(sheet.layout().grids[0]) == expected


def test_a_table_beside_a_side_heading_has_that_heading_and_its_last_row():
    sheet = Sheet()
    shade(sheet, 40, 100, 80, 104)
    sheet.text(44, 112, "Hospitales", bold=True)
    sheet.text(126, 118, "Nombre")
    sheet.text(340, 118, "Teléfono")
    rules(sheet, 40, 560, (100, 204))
    rules(sheet, 120, 560, (126, 152, 178))
    (grid,) = sheet.layout().grids
    assert (heads(grid), grid.rows) == ([("", "Nombre"), ("", "Teléfono")], 3)
    assert grid.above[0].label == "Hospitales"


def test_a_side_heading_has_the_lines_beside_it():
    sheet = Sheet()
    shade(sheet, 40, 100, 100, 70)
    sheet.text(44, 112, "Mensaje", bold=True)
    rules(sheet, 146, 560, (120, 142, 164))
    room = prompt(sheet.layout(), "Mensaje").rooms.text
    assert room.box.x > 140
    assert len(room.edges) == 4


def test_a_label_stands_under_the_heading_of_its_own_column():
    sheet = Sheet()
    for x, y, heading in ((40, 110, "PLANIFICACIÓN"), (320, 100, "LOGÍSTICA")):
        sheet.text(x, y, heading, bold=True)
        sheet.text(x, y + 26, f"Jefe {'_' * 40}")
    layout = sheet.layout()
    assert [prompt(layout, "Jefe", nth).above[0].label for nth in (0, 1)] == ["LOGÍSTICA", "PLANIFICACIÓN"]


def test_a_legend_has_the_box_over_it_and_not_the_next_one():
    sheet = Sheet()
    for y, legend in ((100, "Incidente"), (138, "Lugar")):
        sheet.cell(40, y, 300, 24)
        sheet.text(42, y + 31, legend, 7)
    layout = sheet.layout()
    assert [round(prompt(layout, label).rooms.text.box.y) for label in ("Incidente", "Lugar")] == [100, 138]


def test_each_gap_of_a_sentence_is_named_by_the_words_before_it():
    sheet = Sheet()
    gap = "_" * 24
    sheet.text(40, 100, f"Para el incendio {gap}, se fijan los objetivos que regirán durante el periodo")
    sheet.text(40, 120, f"operacional número {gap}, que se cumplirán con los recursos de la unidad")
    sheet.text(40, 140, f"{gap} y de nadie más.")
    labels = [each for each in sheet.layout().prompts if each.rooms.text]
    assert [each.label for each in labels] == ["Para el incendio", "periodo operacional número", "unidad"]
    assert [round(each.rooms.text.box.bottom, -1) for each in labels] == [100, 120, 140]


def test_labels_on_lines_of_their_own_are_no_sentence():
    sheet = Sheet()
    sheet.text(40, 100, f"Nombre completo del jefe del incidente {'_' * 50}")
    sheet.text(40, 120, f"Periodo del {'_' * 30} al {'_' * 30}")
    labels = [each.label for each in sheet.layout().prompts]
    assert labels == ["Nombre completo del jefe del incidente", "Periodo del", "al"]
