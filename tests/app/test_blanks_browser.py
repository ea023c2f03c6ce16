"""Our blanks in Chromium. Every test also fails on an error in the console."""

import re

import pytest
from playwright.sync_api import expect

from sci_forms.app.screens.blanks import ADOPTING
from tests.app.blanks_helpers import (
    FREE_CELL,
    NAME,
    add_by_hand,
    adopted,
    blank_205,
    block_of,
    edit,
    filled,
    row_cells,
    scan_of,
    until_cancelled,
)
from tests.app.helpers import files_in
from tests.support.pdfs import page_texts, text_in

SCRIPT = "<script>window.hacked=1</script><img src=x onerror=window.hacked=1>"
SAFETY = "{label: Mensaje de seguridad, value: period.safety_message}"


@pytest.fixture
def mapping(folder, tmp_path):
    return adopted(folder, tmp_path)


def open_editor(page, server):
    """Until the page's rules have come, since nothing snaps before."""
    with page.expect_response(re.compile("/blanks/rules")) as rules:
        page.goto(f"{server.origin}/blanks/edit?blank=sci-agencia/sci-205.yaml")
    rules.value.finished()
    expect(page.locator("figure[data-shown]").first).to_be_visible()


def drop(page, name, data):
    page.locator("[name=blank]").set_input_files(
        {"name": name, "mimeType": "application/pdf", "buffer": data}
    )


def entry(page, name, group=""):
    return page.locator(f"#group-{group}" if group else "#parts").get_by_role("button", name=name).first


def pixel(page, x, y):
    board = page.locator(".board[data-page='1']").bounding_box()
    return board["x"] + x * board["width"] / 612, board["y"] + y * board["width"] / 612


def saved(page, gesture, *arguments):
    with page.expect_response(re.compile("/blanks/correct")):
        gesture(*arguments)
    expect(page.locator("#editor")).not_to_have_attribute("data-saving", "yes")


def drag(page, start, end):
    page.mouse.move(*pixel(page, *start))
    page.mouse.down()
    page.mouse.move(*pixel(page, *end), steps=3)
    saved(page, page.mouse.up)


def press(page, name):
    saved(page, page.get_by_role("button", name=name).click)


def test_a_block_with_no_place_is_drawn_moved_resized_and_undone(page, server, folder, mapping, audit):
    add_by_hand(mapping, f"{SAFETY}  # lo pidió la jefa")
    edit(mapping, "title: Plan de Comunicaciones", "# Nuestro título\ntitle: Radios")
    by_hand = mapping.read_bytes()
    open_editor(page, server)
    expect(page.locator("#parts button").first).to_contain_text("Mensaje de seguridad")
    expect(page.locator("figure[data-role=sheet]")).to_have_count(1)
    audit()

    entry(page, "Mensaje de seguridad", "unplaced").click()
    expect(page.locator("#prompt")).to_contain_text("arrastre")
    audit()
    before = page.locator("figure").first.get_attribute("data-shown")
    drag(page, (43, 323), (307, 357))
    assert block_of(mapping, "period.safety_message").box == pytest.approx(FREE_CELL, abs=0.6)
    expect(page.locator("figure").first).not_to_have_attribute("data-shown", before)
    assert text_in(filled(folder, safety_message="Use casco"), 1, FREE_CELL) == "Use casco"
    audit()

    drag(
        page, (100, 340), (130, 402)
    )  # its top comes near the line at 380, where there is none, its foot at 420
    assert block_of(mapping, "period.safety_message").box == pytest.approx((70, 380, 270, 40), abs=1)
    page.keyboard.down("Alt")
    drag(page, (340, 420), (400, 437))
    page.keyboard.up("Alt")
    assert block_of(mapping, "period.safety_message").box == pytest.approx((70, 380, 330, 57), abs=1.2)
    assert text_in(filled(folder, safety_message="Use casco"), 1, (70, 380, 330, 57)) == "Use casco"
    text = mapping.read_text("utf-8")
    assert "# lo pidió la jefa" in text and "# Nuestro título\ntitle: Radios" in text

    for _ in range(3):
        press(page, "Deshacer")
    assert mapping.read_bytes() == by_hand
    expect(page.locator("#undo")).to_be_disabled()
    saved(page, page.keyboard.press, "Control+y")
    assert block_of(mapping, "period.safety_message").box == pytest.approx(FREE_CELL, abs=0.6)


def test_a_scan_is_added_and_its_table_is_drawn(page, server, folder, tmp_path, audit):
    page.goto(f"{server.origin}/blanks")
    expect(page.get_by_text("Aún no hay ninguno propio")).to_be_visible()
    audit()
    drop(page, "escaneo.pdf", scan_of(blank_205(), tmp_path))
    page.get_by_label("¿Qué formulario es?").select_option("ofda/205")
    assert files_in(folder) == []
    audit()
    page.get_by_role("button", name="Continuar").click()
    expect(page.locator(".blanks li")).to_contain_text("sin lugar")
    audit()
    page.get_by_role("link", name="Verlo lleno").click()

    entry(page, "Nombre del Incidente", "unplaced").click()
    expect(page.locator(".room").first).to_be_visible()
    saved(page, page.mouse.click, *pixel(page, 100, 100))
    entry(page, "Distribución de Canales", "unplaced").click()
    drag(page, (33, 159), (581, 243))  # round its heads too
    expect(page.get_by_label("Filas")).to_have_value("3")
    expect(entry(page, "Distribución de Canales", "doubtful")).to_be_visible()
    audit()
    saved(page, lambda: page.get_by_label("Columna 1", exact=True).select_option(label="Ubicación"))
    press(page, "Sí, está bien")
    expect(page.locator("#group-doubtful")).to_have_count(0)

    pdf = filled(folder)
    assert text_in(pdf, 1, (36, 80, 182, 34)) == NAME
    cells = [[text_in(pdf, 1, (x - 3, *rest)) for x, *rest in row_cells(row)] for row in (0, 1)]
    assert cells == [
        ["Puente", "Canal 7", "Mando", "VHF", "Directo"],
        ["Cerro", "Canal 9", "Todos", "UHF", "Repetidor"],
    ]


def test_a_column_is_resized_and_the_rows_are_typed(page, server, mapping, audit):
    open_editor(page, server)
    page.mouse.click(*pixel(page, 300, 215))
    page.get_by_label("Filas").fill("2")
    saved(page, page.keyboard.press, "Enter")
    page.locator(".strip .number").first.click()
    audit()
    drag(page, (147, 210), (200, 210))
    table = block_of(mapping, "period.channels")
    first, second = table.columns[:2]
    assert table.rows == 2
    assert first.x + first.width == second.x == pytest.approx(200, abs=1.5)


def test_stepping_through_a_columns_choices_moves_no_other_column(page, server, mapping):
    before = [column.x for column in block_of(mapping, "period.channels").columns]
    open_editor(page, server)
    entry(page, "Distribución de Canales").click()
    page.get_by_label("Columna 1", exact=True).focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("ArrowDown")
    saved(page, page.keyboard.press, "Tab")
    after = [column.x for column in block_of(mapping, "period.channels").columns]
    assert after == [before[2], before[1], before[0], *before[3:]]
    page.get_by_role("button", name="Mover o ajustar la columna 2").press("Enter")
    saved(page, page.keyboard.press, "Shift+ArrowLeft")
    assert block_of(mapping, "period.channels").columns[1].x == before[1]


def test_the_keyboard_does_it_all(page, server, folder, mapping, audit):
    add_by_hand(mapping, SAFETY)
    open_editor(page, server)
    entry(page, "Mensaje de seguridad").focus()
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    expect(page.locator(".room:focus")).to_be_visible()
    saved(page, page.keyboard.press, "Enter")
    x, y, width, height = block_of(mapping, "period.safety_message").box
    expect(page.locator(".shape.picked")).to_be_focused()
    for key in ("ArrowRight", "ArrowDown", "Shift+ArrowLeft"):
        saved(page, page.keyboard.press, key)
    assert block_of(mapping, "period.safety_message").box == pytest.approx((x + 1, y + 1, width - 1, height))
    saved(page, page.keyboard.press, "Control+ArrowLeft")
    box = block_of(mapping, "period.safety_message").box
    assert box.x == pytest.approx(40, abs=0.6) or box.right == pytest.approx(310, abs=0.6)
    saved(page, page.keyboard.press, "Delete")
    assert block_of(mapping, "period.safety_message").box is None
    expect(entry(page, "Mensaje de seguridad", "unplaced")).to_be_focused()
    press(page, "Omitir en este formulario")
    assert "Use casco" not in " ".join(page_texts(filled(folder, safety_message="Use casco")))


def test_a_box_gets_another_meaning_and_another_is_added(page, server, folder, mapping, audit):
    add_by_hand(mapping, "{label: Folio, value: incident.number, box: [40, 320, 270, 40], doubt: wording}")
    open_editor(page, server)
    entry(page, "Folio", "doubtful").click()
    expect(page.locator("#details")).to_contain_text("Número del incidente")
    page.get_by_role("button", name="Aquí va otro dato").click()
    page.get_by_label("Buscar").fill("mensaje seguridad")
    audit()
    saved(page, page.locator(".meanings button:visible").first.click)
    expect(entry(page, "Folio", "placed")).to_be_visible()

    page.get_by_role("button", name="Agregar otro dato").click()
    page.get_by_text("es un dato propio").click()
    page.get_by_label("¿Cómo se llama?").fill("Oficio")
    page.keyboard.press("Enter")
    expect(page.locator("#prompt")).to_contain_text("Oficio")
    drag(page, (330, 325), (560, 355))
    pdf = filled(folder, safety_message="Use casco", communications={"oficio": "OF-12"})
    assert [text_in(pdf, 1, box) for box in (FREE_CELL, (330, 325, 230, 30))] == ["Use casco", "OF-12"]


def test_one_settled_doubt_leads_to_the_next(page, server, mapping):
    for value in ("incident.name", "period.number"):
        edit(mapping, f"value: {value},", f"value: {value}, doubt: rival,")
    open_editor(page, server)
    entry(page, "Nombre del Incidente", "doubtful").click()
    press(page, "Sí, está bien")
    expect(page.locator("#details h2")).to_contain_text("Periodo Operacional")
    assert [block_of(mapping, value).doubt for value in ("incident.name", "period.number")] == ["", "rival"]


def test_adding_can_be_cancelled_also_after_the_screen_was_left(page, server, audit):
    server.desk.start_work(ADOPTING, until_cancelled, str, writes=True)
    page.goto(f"{server.origin}/blanks")
    expect(page.get_by_text("Leyendo el formulario")).to_be_visible()
    audit()
    page.get_by_role("button", name="Cancelar").click()
    expect(page.get_by_text("No se cambió nada")).to_be_visible()


def test_replacing_a_corrected_blank_asks_first(page, server, mapping, audit):
    add_by_hand(mapping, SAFETY)
    corrected = mapping.read_bytes()
    page.goto(f"{server.origin}/blanks")
    drop(page, "nuevo.pdf", blank_205().data())
    expect(page.get_by_role("button", name="Conservar el que tengo")).to_be_focused()
    audit()
    assert mapping.read_bytes() == corrected
    page.get_by_role("button", name="Reemplazarlo").click()
    expect(page.get_by_role("link", name="Verlo lleno")).to_be_visible()
    assert "safety_message" not in mapping.read_text("utf-8")

    page.get_by_role("button", name="Dejar de usar este SCI-205").click()
    expect(page.locator("dialog")).to_be_visible()
    audit()
    page.get_by_role("button", name="Dejar de usarlo").click()
    expect(page.get_by_text("Aún no hay ninguno propio")).to_be_visible()
    assert mapping.with_name("sci-205.yaml.old").is_file()


def test_a_broken_file_is_told_of_until_it_is_mended(page, server, mapping, audit):
    edit(mapping, "incident.name", "incident.nombre")
    page.goto(f"{server.origin}/blanks/edit?blank=sci-agencia/sci-205.yaml")
    expect(page.locator("#failure")).to_contain_text("nombre")
    audit()
    edit(mapping, "incident.nombre", "incident.name")
    page.get_by_role("button", name="Intentar de nuevo").click()
    expect(entry(page, "Nombre del Incidente")).to_be_visible()


def test_script_in_a_name_or_a_label_stays_text(page, server, mapping):
    add_by_hand(mapping, f"{{label: '{SCRIPT}', value: period.safety_message, doubt: '{SCRIPT}'}}")
    edit(mapping, "title: Plan de Comunicaciones", f"title: '{SCRIPT}'")
    page.goto(f"{server.origin}/blanks")
    expect(page.locator(".blanks li")).to_contain_text(SCRIPT)
    drop(page, "<img src=x onerror=window.hacked=1><script>.pdf", b"no PDF")
    expect(page.locator(".finding")).to_contain_text("<img src=x onerror=window.hacked=1><script>.pdf")
    assert page.evaluate("window.hacked") is None
    open_editor(page, server)
    entry(page, SCRIPT).click()
    for region in ("h1", "#prompt", "#details"):
        expect(page.locator(region)).to_contain_text(SCRIPT)
    drag(page, (43, 75), (200, 108))
    entry(page, "Nombre del Incidente").click()
    expect(page.locator("#details .notice")).to_contain_text(SCRIPT)
    assert page.evaluate("window.hacked") is None
