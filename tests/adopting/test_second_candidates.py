"""A placement is in doubt while another label, head or place for the same value is left over."""

from tests.support.drawn_blanks import communications, titled


def test_a_head_that_lost_its_column_leaves_the_winner_in_doubt(adopted):
    blocks, _ = adopted(communications(heads=("Sistema", "Canal", "Asignado a", "Notas", "Observaciones")))
    doubts = {column.value[0]: column.doubt for column in blocks["period.channels"].columns}
    assert (doubts["notes"], doubts["system"]) == ("rival", "")


def test_a_label_that_lost_its_value_leaves_the_winner_in_doubt(adopted):
    sheet = titled(201)
    for y, label in ((140, "Ruta de ingreso"), (170, "Vía de acceso"), (200, "Ruta de egreso")):
        sheet.text(40, y, f"{label}: {'_' * 40}")
    blocks, _ = adopted(sheet, "ofda/201")
    assert (blocks["briefing.entry_route"].doubt, blocks["briefing.exit_route"].doubt) == ("rival", "")


def test_a_value_beside_its_label_is_in_doubt_under_an_unused_cell(adopted):
    sheet = titled(201)
    sheet.cell(40, 140, 300, 30)
    sheet.cell(40, 170, 300, 18, "Ruta de ingreso:")
    sheet.cell(40, 260, 300, 18, "Ruta de egreso:")
    blocks, _ = adopted(sheet, "ofda/201")
    assert (blocks["briefing.entry_route"].doubt, blocks["briefing.exit_route"].doubt) == ("room", "")


def test_a_short_value_that_takes_a_column_of_cells_is_in_doubt(adopted):
    sheet = titled(205)
    sheet.table(110, ("Periodo operacional N°",), rows=3)
    assert adopted(sheet, "ofda/205")[0]["period.number"].doubt == "room"


def test_a_shared_column_that_loses_what_its_head_names_is_in_doubt(adopted):
    blocks, _ = adopted(communications(heads=("Sistema", "Asignado a", "Notas", "Observaciones")))
    notes = next(column for column in blocks["period.channels"].columns if column.label == "Notas")
    assert (notes.value, notes.doubt) == (("location",), "rival")
