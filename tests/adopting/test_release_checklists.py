"""A 221 whose sections are laid out otherwise than ours."""

import sci_forms
from sci_forms.base.resources import SPREADSHEETS
from tests.support.drawn_blanks import titled
from tests.support.pdfs import page_texts

SECTIONS = {
    "operations": "Operaciones",
    "logistics": "Logística",
    "finance": "Finanzas",
    "planning": "Planificación",
}


def as_rows():
    sheet = titled(221)
    heads = ("Sección", "Completado", "Observaciones", "Revisó (nombre)", "Firma")
    for column, head in enumerate(heads):
        sheet.cell(40 + column * 108, 140, 108, 20, head)
        for row, name in enumerate(SECTIONS.values()):
            sheet.cell(40 + column * 108, 160 + row * 50, 108, 50, "" if column else name)
    for row in range(len(SECTIONS)):
        sheet.cell(195, 180 + row * 50, 9, 9)
    return sheet


def in_bands(names, last="Completado"):
    sheet = titled(221)
    for index, name in enumerate(names):
        y = 140 + index * 120
        sheet.text(40, y, f"{'abcd'[index]}) {name}", 11, bold=True)
        for row, item in enumerate(("Tareas terminadas", "Formularios entregados", last)):
            sheet.cell(40, y + 10 + row * 18, 9, 9)
            sheet.text(54, y + 18 + row * 18, item)
        sheet.text(40, y + 80, f"Observaciones: {'_' * 60}")
    return sheet


def test_each_section_may_be_a_row_of_one_table(adopted):
    blocks, _ = adopted(as_rows(), "ofda/221")
    for row, section in enumerate(SECTIONS):
        for column, value in enumerate(("completed", "notes", "signed_by.name", "signed_by"), 1):
            box = blocks[f"demobilization.{section}.{value}"].box
            assert ((box.x - 40) // 108, (box.y - 160) // 50) == (column, row)


def test_items_that_the_blank_lacks_print_as_their_numbers_and_not_one_by_one(adopted):
    _, adoption = adopted(as_rows(), "ofda/221")
    document = sci_forms.fill(SPREADSHEETS / "drill-es.yaml", form=221, edition=adoption.mapping.parent)
    _, sheet = page_texts(document)
    assert "Puntos cumplidos" in sheet
    assert "Tareas del PAI terminadas" not in sheet


def test_an_unknown_heading_is_the_one_section_that_is_left(adopted):
    blocks, _ = adopted(in_bands(("Planificación", "Operaciones", "Logística", "Caja chica")), "ofda/221")
    assert blocks["demobilization.finance.notes"].box.y > 500
    assert blocks["demobilization.logistics.ticked"].box.y < 500


def test_a_last_tick_for_the_whole_section_is_its_completion(adopted):
    blocks, _ = adopted(in_bands(SECTIONS.values(), last="Sección sin deudas"), "ofda/221")
    assert {blocks[f"demobilization.{section}.completed"].label for section in SECTIONS} == {
        "Sección sin deudas"
    }


def test_a_signers_label_may_follow_a_tick_box_on_its_line(adopted):
    sheet = in_bands(SECTIONS.values(), last=f"Conforme    Nombre del jefe: {'_' * 30}")
    blocks, _ = adopted(sheet, "ofda/221")
    for section in SECTIONS:
        assert blocks[f"demobilization.{section}.completed"].label == "Conforme"
        assert blocks[f"demobilization.{section}.signed_by"].label == "Nombre del jefe"
