"""Mappings that a person writes for a blank that no code knows."""

import json
import re
from dataclasses import replace
from pathlib import Path

import pytest
import yaml
from pypdf import PdfWriter
from pypdf.generic import RectangleObject
from reportlab.pdfgen.canvas import Canvas

import sci_forms
from sci_forms.mapping.dump import dump
from sci_forms.mapping.edition import load_edition
from sci_forms.mapping.load import load_mapping
from tests.support.drills import drill
from tests.support.incidents import SMALL, codes
from tests.support.pdfs import assert_pdfa, page_texts, text_in

REAL_201 = Path(__file__).with_name("real-201.yaml")


@pytest.fixture
def write_mapping(tmp_path):
    """Writes a mapping for a fillable page of 400 by 300 points."""
    canvas = Canvas(str(tmp_path / "blank.pdf"), (400, 300))
    canvas.drawString(20, 280, "Solicitud")
    canvas.acroForm.textfield(name="nombre", value="valor viejo", x=20, y=240, width=200, height=20)
    canvas.acroForm.checkbox(name="urgente", x=20, y=210, size=14)
    for index, state in enumerate(("dia", "noche")):
        canvas.acroForm.radio(name="turno", value=state, selected=False, x=100 + 40 * index, y=210, size=14)
    for row in range(2):
        canvas.acroForm.textfield(name=f"item{row}", x=20, y=160 - 20 * row, width=200, height=20)
    canvas.save()

    def write(text):
        path = tmp_path / "mapping.yaml"
        path.write_text(text if "blank:" in text else f"format: 1\nblank: blank.pdf\n{text}", "utf-8")
        return path

    return write


def test_the_real_201_paginates_renumbers_and_continues_a_block_without_room(real, run, tmp_path):
    data = drill("es")
    data["briefing"]["actions"] = [
        {"at": f"14/09/2026 {6 + n // 60}:{n % 60:02}", "text": f"Acción {n}."} for n in range(80)
    ]
    source, output = tmp_path / "incident.yaml", tmp_path / "201.pdf"
    source.write_text(json.dumps(data, ensure_ascii=False), "utf-8")
    assert run("fill", source, "--mapping", REAL_201, "-o", output).exit_code == 0
    texts = page_texts(output)
    assert [re.findall(r"Página \d+ de \d+", text) for text in texts] == [
        [f"Página {n} de 8"] for n in range(1, 9)
    ]
    actions = " ".join(text_in(output, page, (136, 123, 423, 553)) for page in range(3, 7))
    assert actions == " ".join(f"Acción {n}." for n in range(80))
    assert "canales de comunicación: continúa en la pág. 8" in texts[0]
    assert f"(viene de la pág. 1) {data['briefing']['channels']}" in texts[7]
    assert_pdfa(output)


FLAT = """\
each: data
language: es
blocks:
  - {value: nombre, field: nombre, label: Nombre completo, repeat: true}
  - {kind: tick, value: urgente, field: urgente}
  - {kind: choice, value: turno, field: turno}
  - {kind: table, value: items, columns: [{value: item, fields: [item0, item1]}]}
"""


def test_flat_data_fills_fields_by_name_and_leaves_no_stale_value(write_mapping):
    data = {
        "Nombre Completo": "Zoé",
        "urgente": "Sí",
        "turno": "Noche",
        "items": [{"item": n} for n in "abc"],
    }
    document = sci_forms.fill(data | {"urgnte": "x"}, mapping=write_mapping(FLAT))
    assert [text_in(document, page, (20, 40, 200, 20)) for page in (1, 2)] == ["Zoé", "Zoé"]
    assert [text_in(document, 1, (x - 2, 72, 18, 22)) for x in (20, 100, 140)] == ["X", "", "X"]
    assert [text_in(document, page, (20, 120, 200, 40)) for page in (1, 2)] == ["a b", "c"]
    assert "viejo" not in page_texts(document)[0]
    assert codes(document.findings) == ["read.misspelt-key"]
    assert_pdfa(document)


def test_a_choice_that_is_no_option_is_reported(write_mapping):
    assert codes(sci_forms.fill({"turno": "tarde"}, mapping=write_mapping(FLAT)).findings) == [
        "print.no-option"
    ]


@pytest.mark.parametrize(
    ("angle", "box"),
    [(0, (10, 30, 200, 20)), (90, (230, 10, 20, 200)), (180, (170, 230, 200, 20)), (270, (30, 170, 20, 200))],
)
def test_a_fields_box_follows_rotation_and_crop(write_mapping, tmp_path, angle, box):
    mapping = write_mapping("each: data\nblocks: [{value: nombre, field: nombre}]")
    writer = PdfWriter(clone_from=tmp_path / "blank.pdf")
    writer.pages[0].rotate(angle).cropbox = RectangleObject((10, 10, 390, 290))
    writer.write(tmp_path / "blank.pdf")
    assert text_in(sci_forms.fill({"nombre": "Zoé"}, mapping=mapping), 1, box) == "Zoé"


@pytest.mark.parametrize(
    ("block", "code", "words"),
    [
        ("{value: incident.nmae, box: [1, 1, 90, 20]}", "unknown-value", "use: name."),
        ("{value: __class__.__init__}", "unknown-value", "__class__"),
        ("{value: period.channels}", "wrong-kind", "period.channels"),
        ("{kind: table, value: incident.name, columns: [{value: x}]}", "wrong-kind", "incident.name"),
        ("{kind: signature, value: period.medical}", "wrong-kind", "period.medical"),
        ("{vlaue: incident.name}", "unknown-key", "Use: value."),
        ("{kind: texto}", "bad-choice", "page_number"),
        ("{box: [1, 2, 3]}", "bad-box", "four numbers"),
        ("{box: [1, 2, 3, nan]}", "bad-number", "number"),
        ("{box: [300, 1, 200, 20]}", "off-page", "400 by 300"),
        ("{page: 2, box: [1, 1, 90, 20]}", "no-such-page", "Page 2"),
        ("{field: nombres}", "no-such-field", "It has: nombre."),
        ("{size: 0.5}", "too-small", "3 points"),
        ("{kind: table, value: resources}", "missing-key", "columns"),
        ("{kind: table, columns: [{value: id}], row_edges: [9, 5]}", "bad-rows", "top to bottom"),
        ("{label: Uno, dos}", "cut-text", "quotes"),
    ],
)
def test_a_mistake_in_a_mapping_is_named_with_its_line(write_mapping, block, code, words):
    path = write_mapping(f"blocks:\n  - {block}\n")
    with pytest.raises(sci_forms.SciFormsError) as raised:
        sci_forms.fill(SMALL, mapping=path)
    finding = next(finding for finding in raised.value.findings if finding.severity == "error")
    assert (finding.code, finding.place.file, finding.place.line) == (f"mapping.{code}", str(path), 4)
    assert words in finding.text()


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("format: 2\nblank: blank.pdf\nnew_key: 1", "read.newer-format"),
        ("blank: other.pdf", "file.missing"),
        ("blank: mapping.yaml", "mapping.not-a-pdf"),
        ("blank_sha256: abc", "mapping.blank-changed"),
        ("language: fr", "mapping.bad-language"),
    ],
)
def test_a_mapping_that_cannot_be_used_says_why(write_mapping, text, code):
    with pytest.raises(sci_forms.SciFormsError) as raised:
        sci_forms.fill(SMALL, mapping=write_mapping(text))
    assert codes(raised.value.findings) == [code]


def test_a_folder_is_an_edition_whose_own_forms_replace_its_bases(write_mapping, tmp_path):
    text = (
        'form: "205"\neach: period\nblocks: [{value: "{period.start:time} / {incident.name}", field: nombre}]'
    )
    write_mapping(text).rename(tmp_path / "sci-205.yaml")
    (tmp_path / "edition.yaml").write_text("based_on: br\ntime_format: HHhMM\n")
    texts = page_texts(sci_forms.pai(SMALL, edition=tmp_path))
    assert "07h00 / Simulacro Cerro Ñandú" in texts[5]
    assert "Plano Médico" in texts[6]


def test_an_edition_based_on_itself_is_refused(tmp_path):
    (tmp_path / "edition.yaml").write_text("based_on: .\n")
    assert codes(sci_forms.check(SMALL, edition=tmp_path)) == ["mapping.edition-loop"]


def test_a_dumped_mapping_loads_as_the_same(tmp_path):
    mapping = load_edition("br").mapping(204)
    odd = replace(mapping.blocks[0], label='No: "0700", #3 {x}', join="; ", value=("a|b", "{c}: d"))
    mapping = replace(mapping, blocks=(odd, *mapping.blocks))
    (tmp_path / "copy.yaml").write_text(dump(mapping), "utf-8")
    assert load_mapping(tmp_path / "copy.yaml") == mapping
    assert yaml.safe_load(dump(mapping))["form"] == "204"
