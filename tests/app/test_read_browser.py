"""The screen "What was read" in Chromium. Every test also fails on an error in the console."""

from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from sci_forms.api.pages import PDFIUM
from sci_forms.app.screens import SCREENS
from sci_forms.mapping.edition import load_edition
from tests.app.helpers import files_in, retype, save, save_yaml
from tests.support.pdfs import page_texts
from tests.support.workbooks import drawn, workbook

SCRIPT = "<script>window.hacked=1</script><img src=x onerror=window.hacked=1>"
REGISTER = """
# SCI 211
Nombre del incidente: | Creciente del río

** Codificación | Clase | Institución | Chirimbolo | Color del casco | Visó
B-1 | Autobomba | Bomberos | QWX-481 | fucsia | Pérez
A-2 | Ambulancia | Cruz Roja | ZZT-902 | turquesa | Gómez
"""


@pytest.fixture
def register(folder):
    return drawn(folder / "registro.xlsx", REGISTER)


@pytest.fixture
def filled(run, tmp_path):
    """The words that `sci-forms fill` prints on the 211, with no option about editions."""

    def fill(path):
        with PDFIUM:
            result = run("fill", path, "--form", "211", "-o", tmp_path / "211.pdf", "--force")
            assert result.exit_code == 0, result.output
            return " ".join(page_texts((tmp_path / "211.pdf").read_bytes()))

    return fill


def show(page, server, name):
    page.goto(f"{server.origin}/read?file={quote(name)}")
    expect(page.locator("#read:not([data-state=reading])")).to_be_visible()


def cell(page, reference):
    return page.locator(f"#cell-{reference}")


def test_three_clicks_make_an_unknown_column_print(page, server, folder, register, filled, audit):
    typed = register.read_bytes()
    assert "QWX-481" not in filled(register)
    show(page, server, register.name)
    expect(page.locator(".doubt strong")).to_have_text(["Chirimbolo", "Color del casco", "Visó"])
    expect(page.locator("#tabs .count")).to_contain_text("3")
    expect(cell(page, "D4")).to_have_class("unknown")
    audit()

    cell(page, "D3").click()
    page.get_by_role("radio", name="Matrícula").first.click()
    audit()
    page.get_by_role("button", name="Guardar").click()

    expect(page.locator("#outcome .good")).to_contain_text("Chirimbolo significa Matrícula")
    expect(cell(page, "D4")).to_have_class("value")
    audit()
    assert "QWX-481" in filled(register)
    assert "QWX-481" in filled(drawn(folder / "otro incidente.xlsx", REGISTER))
    assert register.read_bytes() == typed
    assert files_in(folder) == ["otro incidente.xlsx", "registro.xlsx", "sci-agencia/edition.yaml"]
    cell(page, "D3").click()
    expect(page.locator("#fate")).to_contain_text("Así lo indicó su institución")


def test_an_own_field_prints_an_ignored_one_is_quiet_and_both_are_undone(
    page, server, folder, register, filled, audit
):
    show(page, server, register.name)
    cell(page, "E3").click()
    page.get_by_label("Campo propio").click()
    audit()
    page.get_by_role("button", name="Guardar").click()
    expect(cell(page, "E4")).to_have_class("value")
    assert "Color del casco: fucsia" in filled(register)

    page.locator(".doubt", has_text="Visó").click()
    page.get_by_label("Ignorar").click()
    audit()
    page.get_by_role("button", name="Guardar").click()
    expect(cell(page, "F4")).to_have_class("aside")
    assert load_edition(folder / "sci-agencia").schema.ignored == ("Visó",)

    page.locator("#outcome").get_by_role("button", name="Deshacer").click()
    expect(cell(page, "F4")).to_have_class("unknown")
    page.get_by_text("Correcciones guardadas (1)").click()
    audit()
    page.get_by_role("button", name="Deshacer: Color del casco").click()
    expect(cell(page, "E4")).to_have_class("unknown")
    expect(page.locator("#corrections")).to_have_count(0)
    assert "fucsia" not in filled(register)


def test_the_keyboard_alone_makes_a_correction(page, server, register):
    show(page, server, register.name)
    page.locator("#about-sheet").focus()
    page.keyboard.press("Tab")
    for key in ("ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowRight"):
        page.keyboard.press(key)
    expect(cell(page, "D3")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#panel")).to_be_focused()
    for _ in ("back", "answer", "search"):
        page.keyboard.press("Tab")
    page.keyboard.type("matricula")
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    expect(cell(page, "D4")).to_have_class("value")
    expect(page.locator("#summary")).to_be_focused()


def test_a_remark_on_the_plan_leads_to_its_cell(page, server, register):
    page.goto(f"{server.origin}/plan?file={register.name}&document=211")
    page.locator("#remarks").get_by_role("link", name="E4").click()
    expect(cell(page, "E4")).to_have_attribute("aria-selected", "true")
    expect(page.locator("#panel legend")).to_have_text('¿Qué significa "Color del casco"?')


def test_a_save_keeps_the_place_in_a_long_sheet(page, server, folder, audit):
    rows = [
        ["Codificación", "Clase", "Institución"],
        *([f"B-{n}", "Autobomba", "Bomberos"] for n in range(2, 451)),
    ]
    path = workbook(folder / "largo.xlsx", {"Notas": [["nada"]], "SCI 211": rows})
    show(page, server, path.name)
    page.locator("#tabs").get_by_role("button", name="SCI 211").click()
    expect(page.locator("#pager")).to_contain_text("Filas 1–100 de 450")
    page.locator("#name-box").fill("a300")
    page.keyboard.press("Enter")
    expect(cell(page, "A300")).to_be_focused()
    page.keyboard.press("ArrowDown")
    expect(cell(page, "A301")).to_be_focused()
    expect(page.locator("tr.repeated")).to_contain_text("Codificación")
    expect(page.locator("#grid tbody tr")).to_have_count(101)
    cell(page, "A380").click()
    expect(page.locator("#panel blockquote")).to_have_text("B-380")
    scrolled = page.locator("#grid").evaluate("grid => grid.scrollTop")

    retype(path, "B-380", "X-999")
    expect(page.locator("#panel blockquote")).to_have_text("X-999")
    expect(cell(page, "A380")).to_be_focused()
    assert page.locator("#grid").evaluate("grid => grid.scrollTop") == scrolled > 0

    whole = path.read_bytes()
    save(path, whole[:500])
    expect(page.locator("#banner")).to_contain_text("Estas hojas son antiguas")
    expect(cell(page, "A380")).to_have_text("X-999")
    audit()
    save(path, whole)
    expect(page.locator("#read")).to_have_attribute("data-state", "current")


def test_markup_in_a_cell_a_head_or_a_tab_stays_text(page, server, folder, audit):
    tab = "211 <img src=x onerror=a()>"
    rows = [["Codificación", "Clase", "Institución", f'"{SCRIPT}'], ["B-1", SCRIPT, "Bomberos", "algo"]]
    show(page, server, workbook(folder / "a.xlsx", {tab: rows}).name)
    expect(cell(page, "B2")).to_have_text(SCRIPT)
    expect(page.locator("#tabs strong")).to_have_text(tab)
    page.locator("#about-sheet").click()
    expect(page.locator("#panel blockquote")).to_have_text(tab)
    cell(page, "D1").click()
    expect(page.locator("#panel blockquote")).to_have_text(f'"{SCRIPT}')
    page.get_by_label("Campo propio").click()
    page.get_by_role("button", name="Guardar").click()
    expect(page.locator("#outcome strong")).to_have_text(f'"{SCRIPT}')
    cell(page, "D2").click()
    expect(page.locator("#fate")).to_contain_text(SCRIPT)
    audit()
    assert page.locator("main :is(script, img)").count() == 0 and not page.evaluate("window.hacked")


def test_the_states_without_a_good_workbook(page, server, folder, audit):
    page.get_by_role("link", name="Qué se leyó").click()
    expect(page.get_by_text("No hay ningún incidente abierto")).to_be_visible()
    audit()
    page.goto(f"{server.origin}/read?file={save_yaml(folder / 'a.yaml').name}")
    expect(page.get_by_text("Este incidente no tiene hojas")).to_be_visible()
    audit()
    show(page, server, save(folder / "roto.xlsx", b"PK\x03\x04 cortado").name)
    expect(page.get_by_role("heading", name="No se puede abrir el archivo")).to_be_visible()
    expect(page.locator("#summary .finding.error")).to_be_visible()
    audit()
    show(page, server, drawn(folder / "nada.xlsx", "# Zeta\n** Uno | Dos | Tres\nfoo | bar | baz").name)
    expect(page.locator("[data-code='sheet.nothing-found']")).to_be_visible()
    expect(cell(page, "B2")).to_have_class("unknown")
    page.locator("#doubt-sheet").click()
    expect(page.get_by_text("¿Qué lista contiene esta hoja?")).to_be_visible()
    audit()


@pytest.mark.parametrize("lang", ["es", "pt", "en"])
def test_the_navigation_takes_one_line(page, lang):
    with page.expect_navigation():
        page.locator("#language").select_option(lang)
    expect(page.locator("html")).to_have_attribute("lang", lang)
    tops = page.locator(".bar nav a").evaluate_all("links => links.map(link => link.offsetTop)")
    assert len(tops) == len(SCREENS) and len(set(tops)) == 1
