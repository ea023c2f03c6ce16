"""A 221 whose sections are laid out otherwise than ours."""

import pypdfium2
import pytest

import sci_forms
from sci_forms.base.resources import MAPPINGS, SPREADSHEETS
from sci_forms.mapping.load import load_mapping
from tests.support.drawn_blanks import titled
from tests.support.drawn_rows import labels_of, on_lines
from tests.support.incidents import codes, small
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


OWN_ITEMS = ("Apagar las luces", "Barrer la carpa", "Cerrar el portón")


def with_items(*items):
    sheet = titled(221)
    sheet.cell(40, 120, 540, 220, "5. Lista de verificación de la Sección de Planificación")
    for row, item in enumerate(items):
        sheet.cell(50, 145 + row * 20, 9, 9)
        sheet.text(66, 153 + row * 20, item)
    return sheet


def ticks_of(adoption):
    """The planning section's tick boxes, from the top."""
    blocks = load_mapping(adoption.mapping).blocks
    ticks = [b for b in blocks if b.box and b.value == ("demobilization.planning.ticked",)]
    return sorted(ticks, key=lambda tick: tick.box.y)


def is_marked(document, box):
    with pypdfium2.PdfDocument(document.pdf) as pdf:
        inside = box.inset(2, 2)
        picture = pdf[0].render(4, grayscale=True).to_pil()
        darkest, _ = picture.crop(
            [4 * v for v in (inside.x, inside.y, inside.right, inside.bottom)]
        ).getextrema()
    return darkest < 128


def numbers_of(adoption):
    return [int(tick.equals) for tick in ticks_of(adoption)]


@pytest.mark.parametrize(
    ("printed", "numbers"),
    [(("", "", ""), [1, 2, 3]), (("11. ", "12. ", "14. "), [11, 12, 14]), (("1. ", "2. ", "2. "), [1, 2, 3])],
    ids=["none", "its own", "one twice"],
)
def test_an_agencys_own_list_has_the_printed_numbers_or_is_counted_from_the_top(adopted, printed, numbers):
    items = (number + item for number, item in zip(printed, OWN_ITEMS, strict=True))
    _, adoption = adopted(with_items(*items), "ofda/221")
    assert numbers_of(adoption) == numbers
    assert {code for code in codes(adoption.findings) if "list" in code} == {"adopt.list-counted"}


def test_one_built_in_item_in_an_agencys_own_list_is_counted_with_the_rest(adopted):
    _, adoption = adopted(with_items("Recursos de la sección devueltos", *OWN_ITEMS), "ofda/221")
    assert numbers_of(adoption) == [1, 2, 3, 4]


def test_the_typed_numbers_tick_the_counted_boxes(adopted):
    _, adoption = adopted(with_items(*OWN_ITEMS), "ofda/221")
    incident = small() | {"demobilizations": [{"unit": "BRI-01", "planning": {"done": "1, 3"}}]}
    document = sci_forms.fill(incident, form=221, edition=adoption.mapping.parent)
    assert [is_marked(document, tick.box) for tick in ticks_of(adoption)] == [True, False, True]


def test_a_list_with_most_built_in_items_keeps_their_numbers(adopted):
    built_in = load_mapping(MAPPINGS / "ofda" / "sci-221.yaml").blocks
    labels = [block.label for block in built_in if block.value == ("demobilization.planning.ticked",)]
    _, adoption = adopted(with_items(*labels[1:], OWN_ITEMS[0]), "ofda/221")
    assert numbers_of(adoption) == list(range(2, len(labels) + 2))
    assert [code for code in codes(adoption.findings) if "list" in code] == ["adopt.list-paired"]


@pytest.mark.parametrize("label", ["Firma", "Horas de descanso:"])
def test_a_label_for_writing_beside_a_cell_for_an_x_is_no_item(adopted, label):
    sheet = titled(221)
    sheet.cell(40, 120, 540, 20, "5. Lista de verificación de la Sección de Planificación")
    for row, item in enumerate((*OWN_ITEMS, label)):
        sheet.cell(40, 140 + row * 20, 510, 20, item)
        sheet.cell(550, 140 + row * 20, 30, 20)
    assert [tick.label for tick in ticks_of(adopted(sheet, "ofda/221")[1])] == list(OWN_ITEMS)


def test_a_sections_only_time_is_its_signers_wherever_it_stands(adopted):
    sheet = titled(221)
    for y, section in ((130, "1. PLANIFICACIÓN"), (260, "2. OPERACIONES")):
        sheet.text(40, y, section, 11, bold=True)
        sheet.text(400, y + 22, f"Hora: {'_' * 18}")
        sheet.text(40, y + 44, f"Observaciones: {'_' * 90}")
        sheet.text(40, y + 66, f"Jefe que verifica: {'_' * 30}")
    blocks, _ = adopted(sheet, "ofda/221")
    for section, y in (("planning", 152), ("operations", 282)):
        box = blocks[f"demobilization.{section}.signed_by.at"].box
        assert box.bottom == pytest.approx(y, abs=5)


def test_a_completion_that_is_under_no_section_is_no_sections(adopted):
    sheet = titled(221)
    sheet.text(40, 400, f"Completó: {'_' * 30}")
    assert not [value for value in adopted(sheet, "ofda/221")[0] if value.endswith(".completed")]


def signed_down_a_column():
    sheet = titled(221)
    for y, section in ((130, "1. PLANIFICACIÓN"), (330, "2. OPERACIONES")):
        sheet.text(40, y, section, 11, bold=True)
        for row, label in enumerate(("Nombre", "Fecha", "Firma"), 1):
            on_lines(sheet, y + row * 24, label)
    return sheet


def test_a_name_and_a_signature_with_a_date_between_them_are_one_sections_signer(adopted):
    found = labels_of(adopted(signed_down_a_column(), "ofda/221")[0], "demobilization.operations.signed_by")
    assert (found[".name"], found[""]) == ("Nombre", "Firma")


def test_a_date_between_a_sections_name_and_signature_is_that_signers(adopted):
    found = labels_of(adopted(signed_down_a_column(), "ofda/221")[0], "demobilization.operations.signed_by")
    assert found.get(".at") == "Fecha"


@pytest.mark.parametrize("last", ["Etapa concluida", "Trámite completo"])
def test_a_short_tick_that_ends_every_section_is_its_completion(adopted, last):
    blocks, _ = adopted(in_bands(SECTIONS.values(), last=last), "ofda/221")
    assert {blocks[f"demobilization.{section}.completed"].label for section in SECTIONS} == {last}


def test_a_signer_in_one_cell_beside_a_side_heading_has_a_name_and_a_time_of_its_own(adopted):
    sheet = titled(221)
    sheet.cell(40, 106, 540, 20, "Fecha y hora de preparación:")
    for index, name in enumerate(SECTIONS.values()):
        y = 140 + 110 * index
        sheet.cell(40, y, 100, 110)
        sheet.text(50, y + 58, name, bold=True)
        sheet.cell(140, y, 200, 80, "(  ) Tareas terminadas")
        sheet.cell(340, y, 240, 80)
        sheet.cell(140, y + 80, 440, 30, "Observaciones:")
        for row, label in enumerate(("Nombre", "Fecha y hora", "Firma")):
            sheet.text(346, y + 24 + 20 * row, f"{label}: {'_' * 25}")
    blocks, _ = adopted(sheet, "ofda/221")
    for section in SECTIONS:
        signer = f"demobilization.{section}.signed_by"
        assert (blocks[f"{signer}.name"].label, blocks[f"{signer}.at"].label) == ("Nombre", "Fecha y hora")


def test_the_box_for_a_completed_row_is_no_item_too(adopted):
    sheet = as_rows()
    for row in range(len(SECTIONS)):
        sheet.text(208, 188 + row * 50, "Sí")
    blocks, _ = adopted(sheet, "ofda/221")
    assert "demobilization.finance.completed" in blocks
    assert "demobilization.finance.ticked" not in blocks
