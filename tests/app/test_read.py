"""The screen "What was read" without a browser: what each kind of correction does, and where it is kept."""

import os
import re
from html import unescape

import pytest

import sci_forms
from sci_forms.amending import Amendment
from sci_forms.api import questions, teaching
from sci_forms.api.live_sheets import LiveSheets
from sci_forms.api.marks import Spot
from sci_forms.api.sheet_window import window_at
from sci_forms.base.findings import Findings
from sci_forms.mapping.edition import load_edition
from sci_forms.mapping.opening import open_incident
from sci_forms.model.tabs import tabs_of
from sci_forms.reading.sheets.name.lexicon import lexicon_of
from tests.app.helpers import codes_in, files_in, words_in
from tests.support.agency import agency
from tests.support.incidents import small
from tests.support.pdfs import page_texts
from tests.support.workbooks import drawn, workbook

REGISTER = """
# SCI 211
** Codificación | Clase | Institución | Chirimbolo | Estado
B-1 | Autobomba | Bomberos | QWX-481 | Disponible
A-2 | Ambulancia | Cruz Roja | ZZT-902 | Al pie del cañón
"""


def panel(officer, file, cell="", tab="0:SCI 211"):
    return officer.get("/read/question", query_string={"file": file, "tab": tab, "cell": cell}).json["html"]


def fields_of(form):
    hidden = re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', form)
    return {name: [unescape(value) for key, value in hidden if key == name] for name, _ in hidden}


def say(officer, file, cell, tab="0:SCI 211", **answer):
    """Sends the cell's form, with an answer that the form offers."""
    form = panel(officer, file, cell, tab).partition('id="asking"')[2]
    assert all(f'value="{answer[name]}"' in form for name in ("answer", "path") if name in answer)
    return officer.act(f"/read/correct?file={file}", **fields_of(form), **answer).json


def has_held(answer):
    return answer["ok"] and "notice good" in answer["html"]


def printed(path, form="211"):
    return " ".join(" ".join(page_texts(sci_forms.fill(path, form=form))).split())


def first_sheet(path):
    return LiveSheets([path]).look().sheets[0]


@pytest.mark.parametrize(("lang", "base"), [("es", "ofda"), ("pt", "ofda-pt"), ("en", "ofda")])
def test_a_first_correction_starts_the_agencys_edition_in_the_screens_language(officer, folder, lang, base):
    drawn(folder / "a.xlsx", REGISTER)
    officer.act("/language", lang=lang)
    assert has_held(say(officer, "a.xlsx", "D1", answer="ignored"))
    assert load_edition(folder / "sci-agencia").settings.based_on == base


@pytest.mark.parametrize("edition", ["ofda", "mx", "br"])
def test_a_correction_holds_when_the_workbook_names_a_built_in_edition(officer, folder, edition):
    text = f"{REGISTER}# Incidente\nNombre del incidente: | Creciente\nEdición: | {{}}"
    path = drawn(folder / "a.xlsx", text.format(edition))
    language = load_edition(edition).language
    assert has_held(say(officer, "a.xlsx", "D1", answer="field", kind="text"))
    assert load_edition(folder / "sci-agencia").settings.based_on == edition
    assert "Chirimbolo: QWX-481" in printed(path)
    assert LiveSheets([path]).look().edition.language == language
    assert "Chirimbolo: QWX-481" in printed(drawn(folder / "b.xlsx", text.format("ofda-pt")))


def test_a_new_agency_folder_serves_the_whole_folder_if_the_incident_can_find_it(officer, folder):
    for name, home in (("a/b/c/d/x.xlsx", "a/b/c/d/"), ("2026/x.xlsx", "")):
        (folder / name).parent.mkdir(parents=True)
        drawn(folder / name, REGISTER)
        assert has_held(say(officer, name, "D1", answer="meaning", path="resources.plate"))
        assert (folder / f"{home}sci-agencia/edition.yaml").is_file()
        assert "QWX-481" in printed(folder / name)


def test_the_incidents_own_edition_gets_it_and_keeps_what_it_had(officer, folder):
    file = agency(folder / "brigada") / "edition.yaml"
    before = load_edition(file.parent).schema
    drawn(folder / "a.xlsx", f"{REGISTER}# Incidente\nNombre del incidente: | Creciente\nEdición: | brigada")
    assert has_held(say(officer, "a.xlsx", "D1", answer="meaning", path="resources.plate"))
    after = load_edition(file.parent).schema
    assert after.words == before.words | {
        "resources.plate": (*before.words.get("resources.plate", ()), "Chirimbolo")
    }
    assert after.fields.keys() == before.fields.keys()
    assert "# kept when the file is amended" in file.read_text("utf-8")
    assert not (folder / "sci-agencia").exists()


def test_a_later_correction_takes_the_place_of_an_earlier_one(officer, folder):
    path = drawn(folder / "a.xlsx", REGISTER)
    for answer, expected in (
        ({"answer": "field", "kind": "tick"}, ("field", "resources.chirimbolo")),
        ({"answer": "field", "kind": "text"}, ("field", "resources.chirimbolo")),
        ({"answer": "meaning", "path": "resources.plate"}, ("meaning", "resources.plate")),
        ({"answer": "ignored"}, ("ignored", "")),
        ({"answer": "meaning", "path": "resources.notes"}, ("meaning", "resources.notes")),
    ):
        assert has_held(say(officer, "a.xlsx", "D1", **answer))
        edition = LiveSheets([path]).look().edition
        assert [(each.kind, each.path) for each, _ in teaching.corrections_in(edition)] == [expected]
        if "kind" in answer:
            assert edition.schema[expected[1]].kind == answer["kind"]


def test_a_guess_is_confirmed(officer, folder):
    path = drawn(
        folder / "a.xlsx", "# SCI 211\n** Codificación | Chirimbolo | Institución\nB-1 | Autobomba | Bomberos"
    )
    assert first_sheet(path).mark_at(Spot(2, 2)) == "doubtful"
    confirming = panel(officer, "a.xlsx", "B2").partition('id="confirm"')[0]
    assert has_held(officer.act("/read/correct?file=a.xlsx", **fields_of(confirming)).json)
    assert first_sheet(path).doubts == []


def test_a_word_is_given_one_of_a_closed_lists_choices(officer, folder):
    path = drawn(folder / "a.xlsx", REGISTER)
    assert has_held(say(officer, "a.xlsx", "E3", answer="meaning", path="resources.status.assigned"))
    assert "cañón" not in " ".join(finding.text() for finding in sci_forms.check(path))


def test_a_label_is_given_a_meaning_or_becomes_a_field(officer, folder):
    text = "# SCI 202\nNombre del incidente: | Creciente\nPeriodo: | 1\nCielo: | Nubes bajas\nOficio: | OF-77"
    path = drawn(folder / "a.xlsx", text)
    assert has_held(say(officer, "a.xlsx", "A3", "0:SCI 202", answer="meaning", path="periods.weather"))
    assert has_held(say(officer, "a.xlsx", "B4", "0:SCI 202", answer="field", kind="text"))
    assert all(words in printed(path, "202") for words in ("Nubes bajas", "OF-77"))


def test_an_own_column_prints_for_each_list_that_shares_its_table(officer, folder):
    text = "# SCI 206\nHospitales\n** Nombre | Dirección | Teléfono | Chirimbolo\n"
    text += "Hospital Norte | Calle 1 | 555-0101 | QWX"
    path = drawn(folder / "a.xlsx", text)
    assert has_held(say(officer, "a.xlsx", "D2", "0:SCI 206", answer="field", kind="text"))
    assert "QWX" in printed(path, "206")
    summary = officer.get("/read/state?file=a.xlsx").json["regions"]["summary"]
    assert "Saved corrections (1)" in summary
    officer.act("/read/undo?file=a.xlsx", **fields_of(summary))
    assert "Chirimbolo" not in (folder / "sci-agencia" / "edition.yaml").read_text("utf-8")


def test_a_sheet_is_said_to_be_a_list_or_is_ignored(officer, folder):
    path = drawn(
        folder / "a.xlsx",
        f"{REGISTER}# Zeta\n** Nombre | Sello\nAna Ficticia | azul\nBeto Supuesto | lila",
    )
    assert "sheet.unused" in [finding.code for finding in sci_forms.check(path)]
    assert has_held(say(officer, "a.xlsx", "", "0:Zeta", answer="ignored"))
    assert "sheet.unused" not in [finding.code for finding in sci_forms.check(path)]
    assert has_held(say(officer, "a.xlsx", "", "0:Zeta", answer="meaning", path="victim_registers.victims"))
    assert "Beto Supuesto" in printed(path, "207")


def test_an_unknown_table_becomes_the_agencys_own_list(officer, folder):
    path = drawn(
        folder / "a.xlsx", "# Pozos\n** Toma | Caudal | Acople\nEl Sauce | 800 | Storz\nLa Loma | 450 | Rosca"
    )
    assert has_held(say(officer, "a.xlsx", "A1", "0:Pozos", answer="list", name="Pozos", form="202"))
    assert all(words in printed(path, "202") for words in ("El Sauce", "450", "Storz"))


def test_a_correction_that_would_fill_another_field_is_not_kept(officer, folder):
    drawn(folder / "a.xlsx", REGISTER)
    answer = say(officer, "a.xlsx", "A1", answer="meaning", path="periods.channels.system")
    assert codes_in(answer["html"]) == ["app-read.misread"] and files_in(folder) == ["a.xlsx"]


def test_a_correction_without_effect_says_so(officer, folder):
    drawn(folder / "a.xlsx", REGISTER)
    answer = say(officer, "a.xlsx", "D1", answer="meaning", path="periods.channels.system")
    assert "still not read that way" in words_in(answer["html"])


def test_ignoring_one_of_the_forms_own_words_has_a_warning(officer, folder):
    drawn(folder / "a.xlsx", REGISTER)
    assert "The forms use this name too" in panel(officer, "a.xlsx", "C1")
    assert "The forms use this name too" not in panel(officer, "a.xlsx", "D1")


def test_an_incomplete_answer_is_refused_in_words(officer, folder):
    drawn(folder / "a.xlsx", REGISTER)
    assert codes_in(say(officer, "a.xlsx", "D1", answer="meaning")["html"]) == ["app-read.choice-needed"]
    assert codes_in(say(officer, "a.xlsx", "C1", answer="field", kind="text")["html"]) == [
        "app-read.name-taken"
    ]
    assert files_in(folder) == ["a.xlsx"]


def test_a_field_that_a_form_prints_is_not_removed(officer, folder):
    file = agency(folder / "sci-agencia") / "edition.yaml"
    before = file.read_bytes()
    drawn(folder / "a.xlsx", REGISTER)
    answer = officer.act("/read/undo?file=a.xlsx", kind="field", words="Folio", path="periods.folio").json
    assert codes_in(answer["html"]) == ["app-read.in-use"] and file.read_bytes() == before


def test_taking_an_entry_out_keeps_the_comments_around_it(tmp_path):
    lines = [
        "# Brigada",
        "based_on: ofda",
        "fields:",
        "  resources.tank: Tanque",
        "# Palabras",
        "words:",
        "  resources.tank: [Nivel]",
        "  resources.id: Móvil",
        "  # Acordado en marzo",
        "  resources.plate: [Chapa]  # la de atrás",
        "ignore: Revisó",
        "# Fin",
    ]
    (tmp_path / "edition.yaml").write_text("\n".join(lines) + "\n", "utf-8")
    amendment = Amendment(tmp_path)
    amendment.remove("resources.tank")
    amendment.take_back("movil", "resources.id")
    amendment.take_back("Revisó")
    amendment.save()
    kept = [line for line in lines if not any(word in line for word in ("tank", "fields", "Móvil", "Revisó"))]
    assert (tmp_path / "edition.yaml").read_text("utf-8").splitlines() == kept


def test_a_workbook_with_errors_still_has_its_grid(officer, folder):
    drawn(
        folder / "a.xlsx",
        "# SCI 211\n** Codificación | Clase | Fecha y hora de arribo\nB-1 | Autobomba | 31/02/2026 08:00",
    )
    regions = officer.get("/read/state?file=a.xlsx").json["regions"]
    assert re.search(r'id="cell-C2" class="wrong"', regions["grid"]) and "finding error" in regions["summary"]


def test_an_edition_that_does_not_load_leaves_the_grid_and_takes_no_correction(officer, folder):
    drawn(folder / "a.xlsx", REGISTER)
    (folder / "sci-agencia").mkdir()
    file = folder / "sci-agencia" / "edition.yaml"
    file.write_text("based_on: ofda\nwords: {nothing.here: [x]}\n")
    regions = officer.get("/read/state?file=a.xlsx").json["regions"]
    assert "QWX-481" in regions["grid"] and codes_in(regions["summary"]) == ["edition.no-such-field"]
    assert "<form" not in panel(officer, "a.xlsx", "D1")
    file.write_text("based_on: ofda\n")
    assert has_held(say(officer, "a.xlsx", "D1", answer="ignored"))


def test_the_sheets_of_several_files_are_told_apart(officer, folder):
    drawn(folder / "a.xlsx", REGISTER)
    (folder / "b.csv").write_text(
        "Codificación,Clase,Institución,Cachivache\nC-3,Cisterna,Bomberos,algo\n", "utf-8"
    )
    state = officer.get("/read/state?file=a.xlsx&file=b.csv&tab=1:").json
    assert "Cachivache" in state["regions"]["grid"] and "b.csv" in state["regions"]["tabs"]


def test_a_window_has_its_heads_and_the_merges_that_reach_into_it(tmp_path):
    rows = [
        ["Codificación", "Clase", "Institución"],
        *([f"B-{n}", "Autobomba", "Bomberos"] for n in range(2, 151)),
    ]
    rows += [[]] * 849 + [["Fin"]]
    marked = first_sheet(
        workbook(tmp_path / "a.xlsx", {"211": rows}, lambda sheet: sheet.merge_cells("C99:C103"))
    )
    window = window_at(marked, Spot(120, 1))
    assert [row.number for row in window.rows] == [1, *range(101, 201)]
    assert window.rows[1].cells[2][:4] == (Spot(99, 3), "Bomberos", "value", 3)
    assert window.beyond == {"up": Spot(100, 1), "down": Spot(1000, 1)}


def test_the_likeliest_fields_come_first_and_those_with_a_column_last(tmp_path):
    text = (
        "# SCI 211\n** Codificación | Clase | Chirimbolo | Cachivache\nB-1 | Autobomba | ABC-1234 | XYZ-9876"
    )
    question = questions.about_cell(first_sheet(drawn(tmp_path / "a.xlsx", text)), Spot(1, 3))
    assert question.likely[0].path == "resources.plate"
    assert [each.path for each in question.near[-2:]] == ["resources.id", "resources.kind"]


@pytest.mark.parametrize("name", ["../fuera.xlsx", "ABSOLUTE", "enlace.xlsx", "sci-agencia/edition.txt"])
def test_a_path_outside_the_folder_is_refused(officer, folder, name):
    outside = drawn(folder.parent / "fuera.xlsx", REGISTER)
    if name == "enlace.xlsx":
        if os.name == "nt":
            pytest.skip("needs symbolic links")
        (folder / name).symlink_to(outside)
    name = str(outside) if name == "ABSOLUTE" else name
    for route in ("/read", "/read/state", "/read/question"):
        answer = officer.get(route, query_string={"file": name})
        assert answer.status_code == 404 and "QWX" not in answer.text
    form = {"words": "Chirimbolo", "answer": "ignored", "kind": "ignored", "path": "", "tab": ""}
    for route in ("/read/correct", "/read/undo"):
        assert officer.act(f"{route}?file={name}", **form).status_code == 404
    assert not list(folder.parent.rglob("edition.yaml"))


def test_an_agency_folder_outside_is_read_and_never_written(officer, folder):
    file = agency(folder.parent / "sci-agencia") / "edition.yaml"
    before = file.read_bytes()
    drawn(folder / "a.xlsx", REGISTER)
    assert codes_in(say(officer, "a.xlsx", "D1", answer="ignored")["html"]) == ["app-read.outside"]
    assert file.read_bytes() == before and files_in(folder) == ["a.xlsx"]


def test_the_template_is_read_the_same_after_many_corrections(tmp_path):
    """Each correction makes another schema, so one cache may forget what another still holds."""
    lexicon_of.cache_clear()
    sci_forms.check(drawn(tmp_path / "a.xlsx", REGISTER))
    tabs_of.cache_clear()
    assert sci_forms.convert(small(), tmp_path / "b.xlsx").path.is_file()


def test_a_title_is_said_to_name_a_list(officer, folder):
    text = "# SCI 206\nLos de siempre\n** Nombre | Dirección | Teléfono\nSan Ejemplo | Calle 1 | 555-0101"
    path = drawn(folder / "a.xlsx", text)
    hospitals = "periods.medical.hospitals"
    assert has_held(say(officer, "a.xlsx", "A1", "0:SCI 206", answer="meaning", path=hospitals))
    assert first_sheet(path).fate_at(Spot(3, 1)).path == f"{hospitals}.name"


@pytest.mark.parametrize(
    ("rows", "cell"),
    [
        ("** Cargo | Nombre\nComandante del incidente | Ana Ficticia\nEl del silbato | Beto Supuesto", "A3"),
        ("Comandante del incidente: | Ana Ficticia\nEl del silbato: | Beto Supuesto", "A2"),
    ],
)
def test_an_agencys_word_for_a_position_is_given_its_meaning(officer, folder, rows, cell):
    path = drawn(folder / "a.xlsx", f"# SCI 203\n{rows}")
    position = "organization.position.safety_officer"
    assert has_held(say(officer, "a.xlsx", cell, "0:SCI 203", answer="meaning", path=position))
    post = open_incident(path, Findings())[0].organization[-1]
    assert (post.name, post.position.key) == ("Beto Supuesto", "safety_officer")
