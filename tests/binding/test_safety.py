"""A supervisor carries one page, so every page with crews has their hazards and channels."""

import re

import pytest
import yaml
from reportlab.pdfgen.canvas import Canvas

import sci_forms
from tests.support.drills import HAZARD, large
from tests.support.pdfs import assert_pdfa, page_texts, text_in

EDITIONS = ["ofda", "mx", "mx-forestal", "ofda-pt", "br"]
FOR_DIVISION_A = (
    "Marcar viviendas.",
    HAZARD,
    "Chaleco y casco siempre.",
    "150.000",
    "151.100",
    "152.650",
    "156.800",
)
HAZARDS = """
records:
  periods.hazards:
    label: Análisis de riesgos
    form: 215A
    safety: true
    concerns: unit
    fields:
      unit: {label: Unidad}
      hazard: {label: Peligro}
      mitigation: {label: Mitigación}
      cost: {label: Costo, safety: false}
fields:
  periods.signal: {label: Señal de evacuación, form: "208", safety: true}
  periods.assignments.escape: {label: Ruta de escape, safety: true}
"""


def crews_table(rows, height, **more):
    columns = [{"value": "id", "x": 40, "width": 100}, {"value": "task", "x": 140, "width": 430}]
    box = [40, 100, 530, rows * height]
    return {
        "kind": "table",
        "value": "assignment.resources",
        "box": box,
        "rows": rows,
        "columns": columns,
    } | more


SMALL_BOXES = [
    {"label": "Instrucciones", "value": "assignment.instructions", "box": [40, 500, 100, 12]},
    {
        "kind": "table",
        "label": "Contactos",
        "value": "assignment.contacts",
        "box": [40, 520, 530, 28],
        "rows": 2,
        "columns": [{"value": ["name", "function", "contact"], "join": " ", "x": 40, "width": 530}],
    },
]
AGENCY_BLANKS = {
    "many rows": [crews_table(16, 20)],
    "three rows": [crews_table(3, 14)],
    "no rules": [crews_table(16, 20) | {"rows": 0}],
    "two pages": [crews_table(8, 20), crews_table(8, 20, page=2)],
    "no place for crews": [{"kind": "table", "value": "assignment.resources", "columns": [{"value": "id"}]}],
    "boxes too small": [crews_table(16, 20), *SMALL_BOXES],
    "two ruled lines": [
        crews_table(16, 20),
        {"value": "assignment.instructions", "box": [40, 500, 530, 36], "lines": 2},
    ],
    "blocks without a box": [crews_table(16, 20), {"value": "assignment.work"}],
    "a box for safety": [crews_table(16, 20), {"safety": True, "box": [40, 500, 530, 200]}],
}


def edition_in(folder, name, declared=""):
    """A built-in edition, or one with an agency's 204 as the first release could map it."""
    (folder / "edition.yaml").write_text(
        f"based_on: {name if name in EDITIONS else 'ofda'}\n{declared}", "utf-8"
    )
    if blocks := AGENCY_BLANKS.get(name):
        canvas = Canvas(str(folder / "blank.pdf"), (612, 792))
        for _ in range(max(block.get("page", 1) for block in blocks)):
            canvas.rect(30, 30, 552, 732)
            canvas.showPage()
        canvas.save()
        mapping = {"format": 1, "form": "204", "blank": "blank.pdf", "each": "assignment", "blocks": blocks}
        (folder / "sci-204.yaml").write_text(yaml.safe_dump(mapping))
    return folder


def with_crews(document, letter="A"):
    return [text for text in page_texts(document) if re.search(rf"C{letter}-\d\d", text)]


def words(count, prefix):
    return " ".join(f"{prefix}{number}" for number in range(count))


@pytest.mark.parametrize("name", [*EDITIONS, *AGENCY_BLANKS])
def test_every_page_with_crews_has_their_work_hazards_and_channels(name, tmp_path):
    data = large(crews=70, divisions=(1, 1))
    document = sci_forms.fill(data, form=204, edition=edition_in(tmp_path, name))
    pages = with_crews(document)
    assert len(pages) > 1
    assert len(set(re.findall(r"CA-\d\d", " ".join(pages)))) == 70
    for text in pages:
        assert [text.count(wanted) for wanted in FOR_DIVISION_A] == [1] * len(FOR_DIVISION_A)
        assert "152.660" not in text and "151.200" not in text
        assert all(name in text for name in ("Inundación Ficticia", "División A"))
    assert not [finding for finding in document.findings if "instructions" in finding.text()]
    assert_pdfa(document)


@pytest.mark.parametrize("name", ["ofda", "br", "many rows", "three rows", "boxes too small"])
def test_long_safety_text_is_whole_on_every_page_with_crews(name, tmp_path):
    data = large(crews=30, divisions=(1,))
    data["periods"][0]["assignments"][0]["instructions"] = long = words(300, "w")
    for text in with_crews(sci_forms.fill(data, form=204, edition=edition_in(tmp_path, name))):
        assert long in text and "156.800" in text and "Chaleco y casco siempre." in text


@pytest.mark.parametrize("name", ["ofda", "br", "many rows", "three rows", "no place for crews"])
def test_safety_text_longer_than_a_page_is_continued_and_leaves_room_for_crews_and_channels(name, tmp_path):
    data = large(crews=7, divisions=(1,))
    data["periods"][0]["safety_message"] = words(4000, "w")
    document = sci_forms.fill(data, form=204, edition=edition_in(tmp_path, name))
    assert len(set(re.findall(r"\bw\d+", " ".join(page_texts(document))))) == 4000
    pages = with_crews(document)
    assert len(pages) <= (3 if name == "three rows" else 1)
    assert all(
        wanted in text
        for text in pages
        for wanted in (HAZARD, "156.800", "w0 w1", "continúa" if name != "br" else "continua")
    )


def test_the_note_that_points_to_the_red_box_stands_on_a_ruled_line_and_not_across_it(tmp_path):
    data = large(crews=1, divisions=(1,))
    data["periods"][0]["assignments"][0]["instructions"] = words(200, "w")
    document = sci_forms.fill(data, form=204, edition=edition_in(tmp_path, "two ruled lines"))
    assert "recuadro rojo" in text_in(document, 1, (40, 500, 530, 17))


@pytest.mark.parametrize("name", ["ofda", "br"])
def test_typed_contacts_do_not_push_the_channels_out(name):
    data = large(crews=1, divisions=(1,))
    data["periods"][0]["assignments"][0]["contacts"] = [{"name": "Vigía", "contact": "555 0199"}]
    (text,) = page_texts(sci_forms.fill(data, form=204, edition=name))
    assert "555 0199" in text and "152.650" in text


@pytest.mark.parametrize("name", ["ofda", "br", "many rows"])
def test_an_editions_own_list_and_fields_reach_the_units_that_they_concern(name, tmp_path):
    data = large(crews=30, divisions=(2, 1))
    period = data["periods"][0]
    period["signal"], period["assignments"][0]["escape"] = "Tres silbatazos", "Por el dique"
    period["hazards"] = [
        {"unit": "Div. A", "hazard": "Socavón", "mitigation": "Acordonar", "cost": "900 pesos"},
        {"unit": "Rama 2", "hazard": "Cocodrilos"},
        {"hazard": "Calor"},
        {"unit": "División Z", "hazard": "Abejas"},
    ]
    document = sci_forms.pai(data, edition=edition_in(tmp_path, name, HAZARDS))
    said = (
        "Peligro: Socavón · Mitigación: Acordonar",
        "Por el dique",
        "Cocodrilos",
        "Calor",
        "Tres silbatazos",
        "Abejas",
        "pesos",
    )
    for letter, wanted in (("A", [0, 1, 3, 4]), ("B", [3, 4]), ("C", [2, 3, 4])):
        pages = [text for text in with_crews(document, letter) if "Recursos:" not in text]
        assert len(pages) > 1
        assert all([n for n, words in enumerate(said) if words in text] == wanted for text in pages)
    (stray,) = [finding for finding in document.findings if finding.code == "print.safety-for-nobody"]
    assert "División Z" in stray.text()


@pytest.mark.parametrize(
    ("declared", "code"),
    [
        (HAZARDS.replace("concerns: unit", "concerns: unidad"), "print.bad-concerns"),
        (HAZARDS.replace("form: 215A", "confidential: true"), "print.safety-confidential"),
        ("fields: {victim_registers.victims.allergy: {safety: true}}", "print.safety-confidential"),
    ],
)
def test_a_wrong_declaration_is_an_error_with_its_line(declared, code, tmp_path):
    (finding,) = sci_forms.check(large(divisions=(1,)), edition=edition_in(tmp_path, "ofda", declared))[-1:]
    assert (finding.code, finding.severity) == (code, "error")
    assert finding.place.file.endswith("edition.yaml") and finding.place.line
