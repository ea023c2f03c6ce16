"""Column heads in dark bands, and heads whose place or brackets say more than their first words."""

import pytest

from tests.support.drawn_blanks import titled
from tests.support.drawn_rows import band


def columns(table):
    return {(column.group, column.label): column for column in table.columns if column.x is not None}


def under_dark_band(sheet, heads, upper=()):
    """Eight columns or fewer of 66 points. `upper` are heads over two columns, with the first one's index."""
    band(sheet, 40, 120, 66 * len(heads), height=36, grey=0.1)
    sheet.canvas.setFillGray(1)
    for index, head in enumerate(heads):
        sheet.text(44 + 66 * index, 150, head, 8, bold=True)
    for index, head in upper:
        sheet.text(85 + 66 * index, 132, head, 8, bold=True)
    sheet.canvas.setFillGray(0)
    for row in range(4):
        for index in range(len(heads)):
            sheet.cell(40 + 66 * index, 156 + 20 * row, 66, 20)
    return sheet


def test_a_dark_band_may_have_heads_of_two_levels(adopted):
    heads = ("Canal", "Asignado a", "Frecuencia", "Tono", "Frecuencia", "Tono", "Modo")
    sheet = under_dark_band(titled(205), heads, upper=((2, "Recepción"), (4, "Transmisión")))
    table = adopted(sheet, "ofda/205")[0]["period.channels"]
    places = {column.value[0]: int(column.x - 40) // 66 for column in table.columns if column.x is not None}
    assert [places[name] for name in ("rx", "rx_tone", "tx", "tx_tone", "mode")] == [2, 3, 4, 5, 6]


def test_heads_that_nearly_touch_in_a_dark_band_keep_their_columns(adopted):
    sheet = under_dark_band(titled(207), ("Nombre víctima", "Sexo", "Edad", "Clasificación"))
    found = columns(adopted(sheet, "ofda/207")[0]["victim_register.victims"])
    assert [column.value for column in found.values()] == [("name",), ("sex",), ("age",), ("triage",)]


@pytest.mark.parametrize("head", ["Descripción (clase y tipo)", "Clase / tipo de recurso"])
def test_a_head_that_lists_two_values_prints_both(adopted, head):
    sheet = titled(211)
    sheet.table(130, ("Indicativo", head, "Placa", "Institución"))
    assert columns(adopted(sheet, "ofda/211")[0]["resource_register.resources"])["", head].value == (
        "kind",
        "type",
    )


def test_a_column_for_signatures_is_no_own_field(adopted):
    sheet = titled(211)
    sheet.table(130, ("Indicativo", "Clase", "Placa", "Firma del conductor"), rows=6)
    assert "adopt.own-field" not in [finding.code for finding in adopted(sheet, "ofda/211")[1].findings]


def test_the_narrow_one_of_two_like_heads_takes_the_x(adopted):
    sheet, x = titled(211), 40
    for head, width in (
        ("Indicativo", 120),
        ("Clase", 120),
        ("Disp.", 36),
        ("Asig.", 36),
        ("Asignado a", 120),
    ):
        for row in range(5):
            sheet.cell(x, 130 + 20 * row, width, 20, "" if row else head)
        x += width
    found = columns(adopted(sheet, "ofda/211")[0]["resource_register.resources"])
    assert (found["", "Asig."].kind, found["", "Asig."].equals) == ("tick", "assigned")
    assert found["", "Asignado a"].value[0].startswith("assigned_to")


def test_boxes_for_s_and_n_are_yes_and_no(adopted):
    sheet = titled(206)
    sheet.text(40, 125, "Hospitales", 11, bold=True)
    sheet.table(130, ("Hospital", "Dirección", "Helipuerto"))
    for row in range(3):
        sheet.text(410, 163 + 20 * row, "(  ) S     (  ) N")
    found = columns(adopted(sheet, "ofda/206")[0]["period.medical.hospitals"])
    assert [(found["Helipuerto", a].value, found["Helipuerto", a].equals) for a in "SN"] == [
        (("helipad",), "yes"),
        (("helipad",), "no"),
    ]


def test_a_head_under_one_for_times_is_no_tick(adopted):
    sheet = under_dark_band(
        titled(201), ("Recurso", "Prefixo", "Pedido", "No local"), upper=((2, "Horários"),)
    )
    found = adopted(sheet, "br/201")[0]["resources"].columns
    assert [column.value for column in found if column.label == "No local" and column.x] == [("arrived_at",)]
