"""The screens in Chromium. Every test also fails on an error in the console, or a request to another host."""

import base64
import io
import os

import pytest
from PIL import Image, ImageChops
from playwright.sync_api import expect

import sci_forms
from sci_forms.api.pages import PDFIUM
from tests.app.helpers import files_in, retype, save, save_yaml
from tests.support import pki
from tests.support.incidents import small
from tests.support.pdfs import page_texts

SCRIPT = "<script>window.hacked=1</script><img src=x onerror=window.hacked=1>"


def show_plan(page, server, name):
    page.goto(f"{server.origin}/plan?file={name}")
    expect(page.locator("#plan[data-state=current] img").first).to_be_visible()


def looks(page):
    return page.locator("figure").evaluate_all("all => all.map(figure => figure.dataset.look)")


def picture_of(figure):
    """What the browser holds for that page."""
    expect(figure.locator("img")).to_be_visible()
    script = """image => {
        const canvas = Object.assign(document.createElement("canvas"), {width: 612, height: 792});
        canvas.getContext("2d").drawImage(image, 0, 0, 612, 792);
        return canvas.toDataURL().split(",")[1];
    }"""
    return Image.open(io.BytesIO(base64.b64decode(figure.locator("img").evaluate(script)))).convert("RGB")


def sign_as(page, name, keys, password=pki.PASSWORD):
    page.locator("dialog [name=key]").set_input_files(pki.person(name).pfx(keys))
    page.get_by_label("Contraseña de la llave").fill(password)
    page.locator("dialog").get_by_role("button", name="Firmar").click()


def drop(page, selector, name, data):
    script = """([name, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(content), c => c.charCodeAt(0))], name));
        return transfer;
    }"""
    transfer = page.evaluate_handle(script, [name, base64.b64encode(data).decode()])
    page.dispatch_event(selector, "drop", {"dataTransfer": transfer})


def test_from_a_new_incident_to_the_verdict_on_its_archive(page, folder, tmp_path, opened, audit):
    expect(page.get_by_text("Aún no hay ningún incidente")).to_be_visible()
    audit()
    page.get_by_label("Nombre del libro").fill("Creciente del río")
    page.get_by_label("Un ejemplo").check()
    page.get_by_role("button", name="Crear el libro").click()
    expect(page.get_by_text("Sin observaciones.")).to_be_visible()
    workbook = folder / "Creciente del río.xlsx"
    page.get_by_role("button", name="Abrir en Excel").click()
    expect(page.locator("#toast")).to_contain_text("Abriendo")
    assert opened == [workbook]
    audit()

    cover = page.locator("figure").first
    before = picture_of(cover)
    retype(workbook, "SIM-007/2026", "SIM-999/2026")
    expect(cover).to_have_class("is-changed")
    unsigned = picture_of(cover)
    assert ImageChops.difference(before, unsigned).getbbox()

    for count, name in enumerate(("Ofelia Jáuregui", "Amalia Quiñones"), 1):
        page.locator("#sign").click()
        expect(page.get_by_role("radio", name=name)).to_be_checked()
        audit()
        sign_as(page, name, tmp_path)
        page.get_by_role("button", name="Listo").click()
        expect(page.locator(".signers .signed")).to_have_count(count)
    assert ImageChops.difference(unsigned, picture_of(cover)).getbbox(), "the stamps are not drawn"
    expect(page.locator("#sign")).to_be_disabled()
    first, second = (folder / f"Creciente del río-pai-2-firmado{end}.pdf" for end in ("", "-2"))
    assert second.read_bytes().startswith(first.read_bytes())
    with PDFIUM:  # the server runs in this process
        assert "SIM-999/2026" in page_texts(second)[0]

    page.get_by_role("button", name="Archivar").click()
    expect(page.get_by_label(second.name)).to_be_checked()
    audit()
    page.locator("dialog").get_by_role("button", name="Archivar").click()
    page.get_by_role("link", name="Verificar el expediente").click()
    expect(page.locator(".verdict h2")).to_have_text("Íntegro, pero faltan firmas")
    expect(page.get_by_text("Plan periodo-02/pai-02-firmado.pdf: firmado y vigente.")).to_be_visible()
    expect(page.get_by_text("Plan periodo-01/pai-01.pdf: SIN FIRMA digital.")).to_be_visible()
    audit()
    archived = folder / "Creciente del río-expediente" / "periodo-02" / "pai-02-firmado.pdf"
    assert archived.read_bytes() == second.read_bytes()

    page.locator("[name=trust]").set_input_files(pki.root().cer(tmp_path))
    drop(page, "h1", "plan.pdf", second.read_bytes())
    expect(page.locator(".verdict h2")).to_have_text("Firmado e íntegro")
    drop(page, "h1", "plan.pdf", pki.updated(second.read_bytes(), pki.change_page))
    expect(page.locator(".verdict h2")).to_have_text("No confíe en él: fue modificado")
    audit()


def test_a_save_keeps_the_place_and_draws_only_what_changed_and_is_in_view(page, server, folder):
    workbook = sci_forms.new(folder / "a.xlsx", example=True).path
    drawn = []
    page.on("request", lambda r: "/plan/page/" in r.url and drawn.append(r.url.split("/")[-1].split("?")[0]))
    show_plan(page, server, "a.xlsx")
    last_period = looks(page)
    page.get_by_label("Periodo").select_option("1")
    expect(page.locator("figure").first).not_to_have_attribute("data-look", last_period[0])
    page.get_by_label("Ir a").select_option(label="SCI-205 Plan de Comunicaciones")
    channels = page.locator("figure", has_text="SCI-205")
    expect(channels.locator("img")).to_be_visible()
    before, place = looks(page), page.locator("#pages").evaluate("box => box.scrollTop")
    assert place > 0 and before[3] not in drawn and before[-1] not in drawn

    retype(workbook, "Margen norte", "Margen derecha")
    expect(channels.get_by_text("Cambió")).to_be_visible()
    (changed,) = set(looks(page)) - set(before)
    assert changed in drawn and len(drawn) == len(set(drawn))
    assert page.locator("#pages").evaluate("box => box.scrollTop") == pytest.approx(place, abs=1)
    expect(page.get_by_label("Periodo")).to_have_value("1")

    page.get_by_label("Documento").select_option("207")
    expect(page.locator("#banner")).to_contain_text("Confidencial")
    retype(workbook, "Paciente Ficticio Uno", "Paciente Ficticio Cien")
    expect(page.locator(".is-changed")).to_be_visible()
    page.get_by_label("Idioma").select_option("pt")
    expect(page.locator("#banner")).to_contain_text("nunca entra no PAI")
    expect(page.get_by_label("Documento")).to_have_value("207")
    expect(page.get_by_label("Período")).to_have_value("1")


def test_the_place_is_kept_when_pages_are_added_above_it(page, server, folder):
    source = save_yaml(folder / "a.yaml")
    show_plan(page, server, "a.yaml")
    page.get_by_label("Ir a").select_option(label="SCI-205 Plan de Comunicaciones")
    channels, count = page.locator("figure", has_text="SCI-205"), len(looks(page))
    top = channels.bounding_box()["y"]
    save_yaml(source, objectives=[{"objective": f"Objetivo {n}"} for n in range(60)])
    expect(page.locator("figure").nth(count)).to_be_attached()
    assert channels.bounding_box()["y"] == pytest.approx(top, abs=2)


def test_a_broken_file_leaves_the_old_plan_marked_and_leads_to_its_cell(page, server, folder, audit):
    workbook = sci_forms.new(folder / "a.xlsx", example=True).path
    whole = workbook.read_bytes()
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    show_plan(page, server, "a.xlsx")
    before = looks(page)
    sheet, cell = retype(workbook, "14/09/2026 18:40", "31/02/2026")
    expect(page.locator("#old-mark")).to_be_visible()
    expect(page.locator("#banner")).to_contain_text("Este plan es una versión anterior")
    for name in ("#sign", "#print", "#save", "#archive"):
        expect(page.locator(name)).to_be_disabled()
    assert looks(page) == before
    place = page.locator(".finding .place", has_text=f'Hoja "{sheet}", celda {cell}')
    expect(place.locator("q")).to_have_text("31/02/2026")
    audit()
    place.get_by_role("button").click()
    expect(page.locator("#toast")).to_contain_text("F5")
    assert page.evaluate("navigator.clipboard.readText()") == f"'{sheet}'!{cell}"

    save(workbook, whole[:2000])
    expect(page.locator("[data-code='book.damaged']")).to_be_visible()
    save(workbook, whole)
    expect(page.locator("#sign")).to_be_enabled()
    expect(page.locator("#old-mark")).to_be_hidden()


def test_signing_by_keyboard_past_mistakes_and_a_change_behind_the_dialog(
    page, server, folder, tmp_path, audit
):
    source = save_yaml(folder / "a.yaml")
    show_plan(page, server, "a.yaml")
    page.locator("#sign").press("Enter")
    expect(page.get_by_role("radio", name="Pablo Muestra")).to_be_focused()
    sign_as(page, "Otra Persona", tmp_path, "mala")
    expect(page.locator("dialog")).to_contain_text("La contraseña no abre esta llave.")
    page.get_by_label("Contraseña de la llave").fill(pki.PASSWORD)
    page.get_by_label("Contraseña de la llave").press("Enter")
    expect(page.get_by_label("quiero firmar de todos modos")).to_be_focused()
    audit()
    page.keyboard.press("Space")

    save_yaml(source, weather="Lluvia.")
    expect(page.locator("figure.is-changed").first).to_be_attached()
    page.keyboard.press("Enter")
    expect(page.locator("dialog")).to_contain_text("El plan cambió desde que usted lo revisó.")
    page.get_by_role("button", name="Cancelar").click()
    expect(page.locator("[name=password]")).to_have_count(0)
    assert files_in(folder) == ["a.yaml"]

    page.locator("#sign").click()
    sign_as(page, "Pablo Muestra", tmp_path)
    page.get_by_role("button", name="Listo").click()
    expect(page.locator(".signers .signed")).to_have_count(1)
    save_yaml(source, weather="Granizo.")
    expect(page.locator("#signatures")).to_contain_text("hay que firmarlo de nuevo")
    expect(page.locator(".signers .signed")).to_have_count(0)
    audit()


def test_saving_printing_and_the_next_period(page, server, folder):
    save_yaml(folder / "a.yaml")
    show_plan(page, server, "a.yaml")
    page.get_by_role("button", name="Guardar PDF").click()
    expect(page.locator("#toast")).to_contain_text("a-pai-1.pdf")
    with page.context.expect_event("response", lambda r: "/plan/pdf" in r.url) as printed:
        page.get_by_role("button", name="Imprimir").click()
    assert printed.value.headers["content-type"] == "application/pdf"
    assert page.request.get(printed.value.url).body() == (folder / "a-pai-1.pdf").read_bytes()
    page.bring_to_front()
    page.get_by_role("button", name="Siguiente periodo").click()
    page.get_by_role("button", name="Crear la copia").click()
    page.get_by_role("link", name="Ir al periodo 2").click()
    expect(page.locator("#heading")).to_contain_text("a-p2.yaml")
    expect(page.get_by_label("Periodo")).to_have_value("2")


def test_markup_in_a_cell_or_a_files_name_stays_text(page, server, folder):
    incident = small()
    incident["incident"]["name"] = SCRIPT
    incident["periods"][0]["assignments"][0]["unit"] = SCRIPT
    incident["periods"][0]["approved_by"]["name"] = SCRIPT
    incident["resources"][0]["arrived_at"] = SCRIPT
    name = "a&amp;'b#c" if os.name == "nt" else '"><img src=x onerror=window.hacked=1><script>&#'
    sci_forms.convert(incident, folder / f"{name}.xlsx")
    save(folder / f"{name}.pdf", b"no PDF")

    def stays_text(selector, text):
        expect(page.locator(selector).filter(has_text=text).first).to_be_attached()
        assert page.locator("main script, main img[src=x]").count() == 0
        assert page.evaluate("window.hacked") is None

    page.reload()
    stays_text(".incidents", name)
    page.locator(".incidents a").click()
    for selector in ("h1", ".finding q", ".signers", "figcaption", "#sections"):
        stays_text(selector, SCRIPT)
    page.locator("#sign").click()
    stays_text("dialog", SCRIPT)
    page.goto(f"{server.origin}/drill")
    page.get_by_role("button", name="Armar los expedientes").click()
    stays_text(".items", name)
    stays_text(".items .finding", SCRIPT)
    page.goto(f"{server.origin}/verify")
    page.get_by_label("O elija").select_option(f"{name}.pdf")
    stays_text(".finding", name)


def test_a_browser_without_the_token_is_refused(browser, server, folder):
    save_yaml(folder / "secreto.yaml")
    stranger = browser.new_page()
    assert stranger.goto(f"{server.origin}/").status == 403
    assert "secreto" not in stranger.content()
    stranger.goto(server.address)
    assert stranger.url == f"{server.origin}/" and stranger.evaluate("document.cookie") == ""
    assert stranger.goto(f"{server.origin}/plan?file=../fuera.yaml").status == 404
    # The same server under its other name is another origin, and has no cookie.
    assert stranger.goto(f"http://localhost:{server.gate.port}/").status == 403
    stranger.close()


def test_dropping_files_and_opening_several_as_one(page, folder, tmp_path, audit):
    first = small()
    second = {"resources": first.pop("resources")}
    drop(page, "h1", "plan.yaml", save_yaml(tmp_path / "plan.yaml", first).read_bytes())
    expect(page.get_by_text("edite esta copia")).to_be_visible()
    expect(page.locator(".incidents li")).to_have_count(1)
    drop(page, "h1", "virus.exe", b"MZ")
    expect(page.get_by_text("No se admite este tipo de archivo.")).to_be_visible()

    huge = tmp_path / "enorme.xlsx"
    with huge.open("wb") as stream:
        stream.truncate(101 * 2**20)
    page.locator("[name=files]").set_input_files(huge)
    expect(page.locator(".file.refused")).to_contain_text("supera los 100 MB")
    assert files_in(folder) == ["plan.yaml"]

    sci_forms.convert(second, folder / "recursos.yaml")
    page.evaluate("window.dispatchEvent(new Event('focus'))")
    page.get_by_label("Mi incidente está en varios archivos").check()
    page.get_by_role("checkbox", name="Elegir qué formularios incluye").check()
    expect(page.get_by_label("Plan de Comunicaciones")).to_be_checked()
    for name in ("plan.yaml", "recursos.yaml"):
        page.get_by_role("checkbox", name=name).check()
    audit()
    page.get_by_role("button", name="Abrirlos juntos").click()
    expect(page.locator("optgroup[label='Formularios con datos'] [value='211']")).to_be_attached()
    expect(page.locator("h1")).to_have_text("Simulacro Cerro Ñandú")


def test_a_drill_is_cancelled_resumed_and_reported(page, server, folder, opened, audit):
    page.goto(f"{server.origin}/drill")
    audit()
    for number in range(16):
        save_yaml(folder / "simulacro" / f"equipo-{number}.yaml")
    save_yaml(folder / "simulacro" / "mal.yaml", start="31/02/2026")
    page.get_by_role("link", name="Buscar de nuevo").click()
    page.get_by_role("radio", name="simulacro").check()
    # Cancelled from the page itself, as soon as the button is there, however slow this test's process is.
    page.evaluate("""new MutationObserver((_, observer) => {
        const cancel = document.querySelector(".progress button");
        if (cancel) { observer.disconnect(); cancel.click(); }
    }).observe(document.body, {childList: true, subtree: true})""")
    page.get_by_role("button", name="Armar los expedientes").click()
    expect(page.get_by_text("Se canceló.")).to_be_visible()
    assert not [name for name in files_in(folder) if "partial" in name]

    page.get_by_role("button", name="Armar los expedientes").click()
    expect(page.locator("progress, .totals")).to_be_visible()
    page.reload()
    expect(page.locator("#total-failed dd")).to_have_text("1")
    counts = [int(page.locator(f"#total-{name} dd").inner_text()) for name in ("written", "skipped")]
    assert sum(counts) == 16 and all(counts)
    audit()
    page.get_by_role("button", name="Abrir el informe").click()
    expect(page.locator("#toast")).to_be_visible()
    assert opened == [folder / "simulacro" / "expedientes" / "batch-report.csv"]
    page.locator(".items a").first.click()
    expect(page.get_by_text("Aún no se pueden armar las páginas")).to_be_visible()
    audit()


def test_the_help_follows_the_language_and_quitting_ends_the_app(page, server, audit):
    for name in ("Plan", "Verificar", "Ayuda"):
        page.get_by_role("link", name=name, exact=True).click()
        expect(page.locator("[aria-current]")).to_have_text(name)
        audit()
    expect(page.locator("article")).to_have_attribute("lang", "es")
    page.get_by_label("Idioma").select_option("pt")
    expect(page.locator("article")).to_have_attribute("lang", "pt")
    page.get_by_role("button", name="Sair").click()
    page.locator("dialog").get_by_role("button", name="Sair").click()
    expect(page.get_by_role("heading", name="O sci-forms foi fechado.")).to_be_visible()
    assert server.desk.has_quit.wait(60)


def test_a_plan_that_has_lost_its_server_says_so(page, server, folder, console):
    save_yaml(folder / "a.yaml")
    show_plan(page, server, "a.yaml")
    page.context.set_offline(True)
    expect(page.locator("#offline")).to_be_visible()
    expect(page.locator("#old-mark")).to_be_visible()
    page.context.set_offline(False)
    expect(page.locator("#old-mark")).to_be_hidden()
    console[:] = [error for error in console if "ERR_INTERNET_DISCONNECTED" not in error]


@pytest.mark.parametrize("lang", ["es", "pt"])
def test_no_screen_scrolls_sideways_on_half_a_laptop(page, server, folder, lang):
    save_yaml(folder / "a.yaml")
    page.request.post(f"{server.origin}/language", form={"lang": lang}, headers={"Origin": server.origin})
    page.set_viewport_size({"width": 683, "height": 640})
    overflow = "Math.max(...['html', 'main'].map(n => document.querySelector(n)).map(e => e.scrollWidth))"
    for path in ("", "drill", "verify", "help"):
        page.goto(f"{server.origin}/{path}")
        assert page.evaluate(overflow) <= 683, path
    show_plan(page, server, "a.yaml")
    assert page.evaluate(overflow) <= 683
    assert page.locator("#pages").bounding_box()["height"] > 240
