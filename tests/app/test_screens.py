"""What the screens do, asked without a browser."""

import re
from io import BytesIO
from pathlib import Path

import openpyxl
import pytest
from flask import Blueprint
from PIL import Image

import sci_forms
from sci_forms.api.folders import contents_of
from sci_forms.app import site
from sci_forms.app.screens import SCREENS, Screen, guide
from sci_forms.base.messages import CATALOGUES, LANGUAGES, catalogue, entry
from tests.app.helpers import codes_in, files_in, retype, save, save_yaml, words_in
from tests.support import pki
from tests.support.incidents import small
from tests.support.pdfs import page_texts

APP = Path(site.__file__).parent
TOPICS = [path.stem for path in CATALOGUES.glob("app*.yaml")]


def upload(path):
    return BytesIO(path.read_bytes()), path.name


def sign(officer, block, name, keys, file="a.yaml", **more):
    key = upload(pki.person(name).pfx(keys))
    return officer.act(officer.plan(file)["sign"], block=block, key=key, password=pki.PASSWORD, **more).json


def editions_offered(officer):
    chooser = officer.get("/").text.partition('name="edition"')[2].partition("</select>")[0]
    return re.findall(r'<option value="([^"]+)">([^<]+)', chooser)


def add_edition(folder, text):
    folder.mkdir(parents=True)
    (folder / "edition.yaml").write_text(text, "utf-8")


def test_the_agencys_editions_come_first_by_their_titles(officer, folder):
    own = "title: Bomberos de Ejemplo\nbased_on: mx\nfields: {resources.tank: Nivel del tanque}"
    add_edition(folder / "sci-agencia", own)
    add_edition(folder / "otras" / "sin-titulo", "based_on: br")
    add_edition(folder / "rota", "paper: napkin")
    offered = editions_offered(officer)
    assert [title for _, title in offered[:3]] == ["Bomberos de Ejemplo", "rota", "sin-titulo"]
    assert "edition.yaml" not in officer.get("/").text

    assert (
        officer.act("/start/new", name="Incendio", edition=offered[0][0]).json["go"].endswith("Incendio.xlsx")
    )
    book = openpyxl.load_workbook(folder / "Incendio.xlsx")
    assert any("Nivel del tanque" in str(cell.value) for sheet in book for cell in sheet[3])
    broken = officer.act("/start/new", name="Otro", edition=offered[1][0])
    assert codes_in(broken.json["html"]) == ["mapping.bad-choice"]


def test_the_first_edition_is_in_the_readers_language(officer):
    officer.act("/language", lang="pt")
    assert editions_offered(officer)[0][0] == "br"


def test_a_new_workbook_has_the_chosen_forms_and_replaces_nothing(officer, folder):
    officer.act("/start/new", name="a", edition="ofda", choose="on", form=["205"])
    before = (folder / "a.xlsx").read_bytes()
    numbers = {name[:3] for name in openpyxl.load_workbook(folder / "a.xlsx").sheetnames}
    assert "205" in numbers and "211" not in numbers
    again = officer.act("/start/new", name="a.xlsx", edition="ofda").json["html"]
    assert codes_in(again) == ["file.exists"] and "--force" not in again
    assert (folder / "a.xlsx").read_bytes() == before
    assert "The workbook is empty" in officer.plan("a.xlsx")["regions"]["banner"]


def test_a_dropped_file_keeps_its_name_and_replaces_nothing(officer, folder):
    for name, data in [("mapa norte.png", b"1"), ("mapa norte.png", b"1"), ("mapa norte.png", b"2")]:
        assert officer.act("/start/drop", files=(BytesIO(data), name)).json["ok"]
    officer.act("/start/drop", files=(BytesIO(b"x"), "edition.yaml"))
    for name in ("llave.pfx", "a.bat", "~$a.xlsx"):
        assert not officer.act("/start/drop", files=(BytesIO(b"x"), name)).json["ok"]
    assert files_in(folder) == ["edition-2.yaml", "mapa norte-2.png", "mapa norte.png"]


def test_the_list_has_incidents_only_and_says_when_it_is_cut(folder):
    for name in (
        "a.xlsx",
        "~$a.xlsx",
        ".b.xlsx",
        "x/c.CSV",
        "x/batch-report.csv",
        "y/d.xlsx",
        "y/SHA256SUMS",
    ):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).touch()
    contents = contents_of(folder)
    assert sorted(each.path.name for each in contents.incidents) == ["a.xlsx", "c.CSV"]
    assert [each.path.name for each in contents.archives] == ["y"]
    assert not contents.is_cut and contents_of(folder, most=2).is_cut


def test_every_screen_opens_though_the_folder_was_deleted(officer, folder):
    folder.rmdir()
    for path in ("/", "/plan", "/drill", "/verify"):
        assert officer.get(path).status_code == 200
    assert officer.act("/start/new", name="a", edition="ofda").json["ok"]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_findings_are_the_commands_own_words_worst_first(officer, folder, lang):
    source = save_yaml(folder / "a.yaml", wether="Seco", start="31/02/2026")
    officer.act("/language", lang=lang)
    remarks = officer.plan("a.yaml")["regions"]["remarks"]
    findings = sci_forms.check(source)
    assert {finding.severity for finding in findings} == {"error", "warning"}
    assert [entry(code)["severity"] for code in codes_in(remarks)] == ["error", "warning"]
    for finding in findings:
        assert finding.cause(lang) in words_in(remarks) and finding.remedy(lang) in words_in(remarks)


def test_a_screen_that_is_added_is_in_the_navigation_and_gets_the_cells(folder, monkeypatch, request):
    blueprint = Blueprint("grid", __name__)
    blueprint.add_url_rule("/grid", "show", lambda: "")
    added = Screen(blueprint, lambda place, files: f"/grid?at={files[0]}/{place.cell}")
    monkeypatch.setattr(site, "SCREENS", (added, *SCREENS))
    monkeypatch.setattr(site.language, "say", lambda key, *_, **__: key)
    officer = request.getfixturevalue("officer")
    _, cell = retype(sci_forms.convert(small(), folder / "a.xlsx").path, "10/05/2026 06:45", "31/02/2026")
    assert re.search(r'href="/grid"\s*>app-grid.title', officer.get("/").text)
    assert f'href="/grid?at=a.xlsx/{cell}"' in officer.plan("a.xlsx")["regions"]["remarks"]


def test_a_pages_picture_has_the_width_that_was_asked_within_limits(officer, folder):
    save_yaml(folder / "a.yaml")
    look = officer.plan("a.yaml")["pages"][0]["look"]
    for asked, width in (("800", 800), ("-5", 200), ("x", 200)):
        picture = Image.open(BytesIO(officer.get(f"/plan/page/{look}?file=a.yaml&width={asked}").data))
        assert picture.width == pytest.approx(width, abs=1)
    assert officer.get("/plan/page/gone?file=a.yaml").status_code == 204


def test_nothing_is_done_with_a_plan_that_is_old_or_has_changed(officer, folder, tmp_path):
    source = save_yaml(folder / "a.yaml")
    shown = officer.plan("a.yaml")
    for change, code in (({"start": "31/02/2026"}, "app.old-plan"), ({"weather": "Sol"}, "app.plan-changed")):
        save_yaml(source, **change)
        key = upload(pki.person("Pablo Muestra").pfx(tmp_path))
        signing = officer.act(shown["sign"], block="prepared-1", key=key, password=pki.PASSWORD)
        assert codes_in(signing.json["html"]) == codes_in(officer.act(shown["save"]).json["html"]) == [code]
        assert codes_in(officer.get(shown["print"]).text) == [code]
    assert files_in(folder) == ["a.yaml"]


def test_each_commander_signs_the_bytes_that_were_shown(officer, folder, tmp_path):
    save_yaml(folder / "a.yaml", pki.unified())
    turns = (("prepared-1", "Pablo Muestra"), ("approved-2", "João Fictício"), ("approved-1", "Ana Ficticia"))
    for (block, name), ending in zip(turns, ("", "-2", "-3"), strict=True):
        shown = officer.get(officer.plan("a.yaml")["print"]).data
        assert sign(officer, block, name, tmp_path)["ok"]
        assert (folder / f"a-pai-1-signed{ending}.pdf").read_bytes().startswith(shown)
    checked = sci_forms.verify(folder / "a-pai-1-signed-3.pdf")
    assert checked.intact and not checked.findings and len(checked.signatures) == 3


def test_a_key_in_another_name_signs_only_once_that_is_accepted(officer, folder, tmp_path):
    save_yaml(folder / "a.yaml")
    answer = sign(officer, "prepared-1", "Otra Persona", tmp_path)
    assert codes_in(answer["html"]) == ["sign.name-differs"] and files_in(folder) == ["a.yaml"]
    assert sign(officer, "prepared-1", "Otra Persona", tmp_path, despite="sign.name-differs")["ok"]
    assert codes_in(officer.plan("a.yaml")["regions"]["remarks"]) == ["sign.name-differs"]


def test_a_form_is_signed_with_a_key_and_its_certificate(officer, folder, tmp_path):
    save_yaml(folder / "a.yaml")
    holder, address = pki.person("Celia Prueba"), officer.plan("a.yaml", document="205")["sign"]
    fields = {"block": "prepared-1", "password": pki.PASSWORD}
    alone = officer.act(address, key=upload(holder.key_file(tmp_path)), **fields).json["html"]
    assert codes_in(alone) == ["sign.certificate-needed"] and "--cert" not in alone
    officer.act(address, key=upload(holder.key_file(tmp_path)), cert=upload(holder.cer(tmp_path)), **fields)
    assert sci_forms.verify(folder / "a-sci-205-p1-signed.pdf").intact
    assert 'class="signed"' not in officer.plan("a.yaml")["regions"]["signatures"]


def test_the_final_report_is_shown_signed_and_archived(officer, folder, tmp_path, monkeypatch):
    source = save_yaml(folder / "a.yaml")
    shown = officer.plan("a.yaml", document="report")
    assert page_texts(officer.get(shown["print"]).data) == page_texts(sci_forms.report(source))
    key = upload(pki.person("Pablo Muestra").pfx(tmp_path))
    assert officer.act(shown["sign"], block="prepared-1", key=key, password=pki.PASSWORD).json["ok"]

    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")  # on another day it is the same report
    save_yaml(source)
    shown = officer.plan("a.yaml", document="report")
    assert 'class="signed"' in shown["regions"]["signatures"]
    assert 'value="a-report-signed.pdf" checked' in officer.get(shown["archive"]).json["html"]
    assert officer.outcome(officer.act(shown["archive"], folder="out", signed="a-report-signed.pdf"))["ok"]


def test_a_closing_workbook_joins_the_incident_and_its_signed_plans(officer, folder, tmp_path):
    save_yaml(folder / "a.yaml")
    assert sign(officer, "prepared-1", "Pablo Muestra", tmp_path)["ok"]
    sci_forms.archive(folder / "a.yaml", folder / "a-archive")
    assert 'value="report"' in officer.get("/start/forms?edition=ofda").json["html"]
    officer.act("/start/new", name="closing", edition="ofda", choose="on", form=["report"])
    assert "Informe final" in openpyxl.load_workbook(folder / "closing.xlsx").sheetnames

    shown = officer.plan(["closing.xlsx", "a.yaml"])  # as Start lists them, the newest first
    assert 'class="signed"' in shown["regions"]["signatures"]
    dialog = officer.get(shown["archive"]).json["html"]
    assert 'value="a-pai-1-signed.pdf" checked' in dialog and 'value="a-archive"' in dialog


def test_an_archive_is_sealed_and_then_needs_its_key(officer, folder, tmp_path):
    source = save_yaml(folder / "a.yaml")
    assert sign(officer, "prepared-1", "Pablo Muestra", tmp_path)["ok"]
    assert sign(officer, "approved-1", "Ana Ficticia", tmp_path)["ok"]
    address = officer.plan("a.yaml")["archive"]
    dialog = officer.get(address).json["html"]
    assert re.findall(r'name="signed" value="([^"]+)"', dialog) == ["a-pai-1-signed-2.pdf"]
    seal = {"seal": "on", "key": upload(pki.person("Dora Archivo").pfx(tmp_path)), "password": pki.PASSWORD}
    fields = {"folder": "a-archive", "signed": "a-pai-1-signed-2.pdf", "no_victims": "on"}
    assert "sealed by Dora Archivo" in officer.outcome(officer.act(address, **fields, **seal))["html"]
    assert not [name for name in files_in(folder) if "207" in name or "pfx" in name]
    checked = officer.outcome(
        officer.act("/verify", path="a-archive", trust=upload(pki.root().cer(tmp_path)))
    )
    assert 'data-standing="sound"' in checked["html"] and "Sealed by Dora Archivo" in checked["html"]

    save_yaml(source, weather="Lluvia.")
    refused = officer.outcome(officer.act(address, **fields))["html"]
    assert "archive.sealed" in codes_in(refused) and "--" not in refused
    officer.act("/language", lang="es")
    assert 'value="a-archive"' in officer.get(officer.plan("a.yaml")["archive"]).json["html"]


def test_the_drills_report_quotes_no_victim_and_names_no_option(officer, folder):
    incident = small()
    incident["victim_registers"][0]["victims"][0]["triage"] = "Paciente Secreto"
    save_yaml(folder / "a.yaml", incident, weather="☃")
    html = officer.outcome(officer.act("/drill", folder="."))["html"]
    assert "print.no-glyph" in codes_in(html) and "--font" not in html
    assert "[withheld]" in html and "Secreto" not in html and str(folder) not in html


def test_a_batch_passes_over_the_files_of_an_edition(folder):
    add_edition(folder / "sci-agencia", "based_on: mx")
    save_yaml(folder / "sci-201.yaml")
    result = sci_forms.batch(folder, folder / "out", jobs=1)
    assert (result.written, result.failed) == (1, 0)


def test_the_help_shows_a_guide_with_its_pictures(officer, tmp_path, monkeypatch):
    docs = tmp_path / "docs"
    (docs / "guia").mkdir(parents=True)
    Image.new("RGB", (4, 4)).save(docs / "guia" / "a.png")
    page = (
        "# Guía\n## Cómo firmar\n![x](a.png) [otra](../b.md) [fuera](../../README.md) <b>\n\n|a|\n|-:|\n|1|"
    )
    save(docs / "guia" / "es.md", page.encode())
    monkeypatch.setattr(guide, "DOCS", docs)
    monkeypatch.setitem(guide.GUIDES, "en", "guia/es.md")
    answer = officer.get("/help", follow_redirects=True)
    assert answer.request.path == "/help/guia/es.md"
    for part in ('src="a.png"', 'id="cómo-firmar"', 'href="../b.md"', "<a>fuera</a>", "&lt;b&gt;", "<td>1"):
        assert part in answer.text
    with officer.get("/help/guia/a.png") as picture:
        assert picture.mimetype == "image/png"


@pytest.mark.parametrize("lang", LANGUAGES)
def test_each_language_has_its_guide(officer, lang):
    officer.act("/language", lang=lang)
    assert f'<article class="card" lang="{lang}"><h1' in officer.get("/help", follow_redirects=True).text


def test_every_message_that_a_template_names_exists():
    text = "\n".join(path.read_text("utf-8") for path in (APP / "templates").iterdir())
    keys = re.findall(r"""["']((?:app(?:-\w+)?|cli|verify|archive|export)\.[\w-]*\w)["'](?! ~)""", text)
    keys = [key for key in keys if not key.endswith((".html", ".show"))]
    assert len(keys) > 120 and all(map(entry, keys))


def test_the_apps_own_words_have_no_jargon():
    entries = [e for topic in TOPICS for name, e in catalogue(topic).items() if name != "port-busy"]
    words = " ".join(str(each[lang]) for each in entries for lang in LANGUAGES)
    assert re.findall(r"(?i)yaml|mapping|mapeo|mapeamento|token|json|--\w", words) == []


def test_every_remedy_of_the_apps_replaces_that_of_a_finding():
    assert all("severity" in entry(name.replace("-", ".", 1)) for name in catalogue("app-remedies"))
