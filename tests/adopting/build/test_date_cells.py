"""A moment prints part by part where the blank has a place for each."""

import pytest

import sci_forms
from sci_forms.base.resources import SPREADSHEETS
from tests.support.drawn_blanks import Sheet, titled
from tests.support.pdfs import page_texts

NAMES = ("Día", "Mes", "Año")
LEFTS = (200, 250, 300)


def legends(sheet):
    for x, name in zip(LEFTS, NAMES, strict=True):
        sheet.cell(x, 130, 50, 20)
        sheet.text(x + 18, 158, name, 7)


def heads(sheet):
    for x, name in zip(LEFTS, NAMES, strict=True):
        sheet.cell(x, 130, 50, 20)
        sheet.text(x + 18, 127, name, 7)


def lines(sheet):
    for x, name in zip(LEFTS, NAMES, strict=True):
        sheet.text(x, 143, f"{name}: ____")


def masks(sheet):
    for x, name in zip(LEFTS, ("DD", "MM", "AAAA"), strict=True):
        sheet.cell(x, 132, 50, 16, name)


def strokes(sheet):
    for x in LEFTS:
        sheet.cell(x, 128, 38, 24)
    for x in LEFTS[1:]:
        sheet.text(x - 7, 143, "/")


def bare_boxes(sheet):
    for x in LEFTS:
        sheet.cell(x, 130, 50, 20)


def radio_plan():
    sheet = titled(205)
    sheet.table(200, ("Sistema", "Canal", "Asignado a", "Ubicación", "Observaciones"))
    return sheet


@pytest.mark.parametrize("draw", [legends, heads, lines, masks, strokes, bare_boxes])
def test_a_label_gets_the_places_for_day_month_and_year_after_it(adopted, draw):
    sheet = radio_plan()
    sheet.text(125, 143, "Fecha de inicio:")
    draw(sheet)
    blocks, _ = adopted(sheet)
    for part, left in zip(("day", "month", "year"), LEFTS, strict=True):
        block = blocks[f"period.start:{part}"]
        assert left < block.box.x < block.box.right < left + 50
        assert block.cover == (draw is masks)


def test_the_parts_print_as_numbers(adopted):
    sheet = radio_plan()
    sheet.text(160, 143, "Desde")
    for index, name in enumerate((*NAMES, "Hora", "Min.")):
        sheet.cell(200 + 50 * index, 130, 50, 20)
        sheet.text(215 + 50 * index, 158, name, 7)
    _, adoption = adopted(sheet)
    filled = sci_forms.fill(
        SPREADSHEETS / "drill-es.yaml", form="205", edition=adoption.mapping.parent, period=2
    )
    assert "14 09 2026 20 00" in " ".join(page_texts(filled)[0].split())


def test_columns_for_day_month_and_year_print_one_moment(adopted):
    sheet = titled(207, Sheet())
    sheet.table(130, ("Nombre", "Sexo", "Edad", "Clasificación", *NAMES, "Hora"))
    blocks, _ = adopted(sheet)
    placed = [column for column in blocks["victim_register.victims"].columns if column.x]
    last = sorted(placed, key=lambda column: column.x)[-4:]
    assert [column.value for column in last] == [("at:day",), ("at:month",), ("at:year",), ("at:time",)]
