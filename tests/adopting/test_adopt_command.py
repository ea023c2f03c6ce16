"""`adopt` and `proof` as an officer uses them."""

import re
from pathlib import Path

import pdfplumber
import pytest
import yaml
from pypdf import PdfWriter

import sci_forms
from sci_forms.base.resources import BLANK_FORMS
from sci_forms.mapping.load import load_mapping
from tests.support.drawn_blanks import Sheet, communications, scanned
from tests.support.incidents import SMALL, codes, small
from tests.support.pdfs import assert_pdfa, page_texts, text_in


@pytest.fixture
def blank(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return communications().save(Path("ours.pdf"))


def with_channels(count):
    incident = small()
    incident["periods"][-1]["channels"] = [
        {"system": "VHF", "channel": f"154.{n:03}", "assigned_to": f"Grupo {n}", "location": f"Sitio-{n}"}
        for n in range(count)
    ]
    return incident


def files(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def test_the_folder_is_an_edition_whose_pai_mixes_blanks(run, blank):
    result = run("adopt", blank, "-o", "agency")
    assert (result.exit_code, result.stderr) == (0, "")
    assert "Recognised as ofda/205" in result.stdout
    assert sorted(files("agency")) == ["edition.yaml", "sci-205-proof.pdf", "sci-205.pdf", "sci-205.yaml"]
    pai = sci_forms.pai(SMALL, edition="agency")
    assert_pdfa(pai)
    assert sum("11. Preparado por:" in text and "SCI-205" in text for text in page_texts(pai)) == 1
    assert any("Plan Médico" in text and "Hospitales" in text for text in page_texts(pai))


def test_overflow_continues_on_copies_and_the_printed_page_number_is_gone(blank):
    sci_forms.adopt(blank, "agency")
    document = sci_forms.fill(with_channels(8), form=205, edition="agency")
    assert [re.findall(r"Página \d de \d", text) for text in page_texts(document)] == [
        [f"Página {n} de 3"] for n in (1, 2, 3)
    ]
    assert text_in(document, 3, (148, 180, 108, 60)) == "154.006 154.007"
    assert_pdfa(document)


def test_what_has_no_place_is_reported_and_goes_to_the_continuation_sheet(run, blank):
    communications(
        name="1. Nombre del conductor:", heads=("Sistema", "Canal", "Asignado a", "Batería", "Observaciones")
    ).save(blank)
    adoption = sci_forms.adopt(blank, "agency", like="ofda/205")
    said = {
        code: " ".join(f.cause() for f in adoption.findings if f.code == code)
        for code in codes(adoption.findings)
    }
    assert set(said) == {"adopt.unplaced", "adopt.own-field"}
    assert "Nombre del Incidente" in said["adopt.unplaced"]
    assert "Ubicación" in said["adopt.unplaced"]
    assert "Nombre del conductor" in said["adopt.own-field"]
    assert "Batería" in said["adopt.own-field"]
    first, sheet = page_texts(sci_forms.fill(with_channels(2), form=205, edition="agency"))
    assert "Sitio-1" in sheet
    assert "Sitio-1" not in first
    assert first.count(small()["incident"]["name"]) == 1  # in the line at the foot, and in no box
    assert "Ubicación" in page_texts(adoption.proof)[-1]


def test_an_unused_box_is_taken_into_use_by_removing_its_comment_sign(blank):
    communications(name="Sello:").save(blank)
    mapping = sci_forms.adopt(blank, "agency").mapping
    text = mapping.read_text(encoding="utf-8")
    mapping.write_text(
        text.replace("# - {kind: text,", "- {kind: text, value: period.number,"), encoding="utf-8"
    )
    document = sci_forms.fill(SMALL, form=205, edition="agency")
    assert text_in(document, 1, (40, 83, 180, 27)) == str(document.period)


def test_a_looser_wording_is_placed_but_never_silently(blank):
    communications(heads=("Sistema", "Canal", "Asignado a", "Ubicación del equipo", "Observaciones")).save(
        blank
    )
    (finding,) = sci_forms.adopt(blank, "agency").findings
    assert finding.code == "adopt.guessed"
    assert '"Ubicación del equipo"' in finding.cause()


def test_rows_that_the_blank_names_itself_are_not_filled_in_order(blank):
    sheet = communications(heads=("Red", "Sistema", "Canal", "Asignado a", "Ubicación", "Observaciones"))
    for row, name in enumerate(("Comando", "Táctica", "Apoyo")):
        sheet.text(44, 192 + 20 * row, name)
    assert "adopt.unplaced" in codes(sci_forms.adopt(sheet.save(blank), "agency").findings)
    first, continuation = page_texts(sci_forms.fill(with_channels(2), form=205, edition="agency"))
    assert ("154.001" in first, "154.001" in continuation) == (False, True)


def test_a_column_is_not_taken_from_outside_its_upper_head(blank):
    sheet = Sheet()
    sheet.text(230, 50, "Formulario SCI-222", 14)
    sheet.cell(240, 70, 300, 16, "Recursos críticos")
    for column, head in enumerate(("Prioridad", "Incidente", "Recurso", "Requiere", "Tiene")):
        sheet.cell(40 + 100 * column, 86, 100, 16, head)
        sheet.cell(40 + 100 * column, 102, 100, 90)
    table = load_mapping(sci_forms.adopt(sheet.save(blank), "agency", like="ofda/222").mapping).blocks[0]
    assert [c.value[0] for c in table.columns if c.x] == [
        "priority",
        "incident",
        "resource",
        "required",
        "available",
    ]


def test_round_tick_boxes_after_their_labels(blank):
    sheet = Sheet()
    sheet.text(230, 50, "Formulario SCI-207", 14)
    sheet.cell(40, 70, 500, 50, "2. Lugar de Registro:", radius=10)
    for x, label in ((50, "Unidad Médica"), (150, "ACV"), (250, "Otro")):
        sheet.text(x, 103, label)
        sheet.canvas.circle(x + 85, 792 - 100, 5)
    blocks = load_mapping(sci_forms.adopt(sheet.save(blank), "agency", like="ofda/207").mapping).blocks
    options = next(block.options for block in blocks if hasattr(block, "options"))
    assert {o.equals: round(o.box.x + o.box.width / 2) for o in options} == {
        "medical_unit": 135,
        "acv": 235,
        "other": 335,
    }


def test_a_page_with_only_a_label_and_a_frame_is_read(blank):
    sheet = Sheet()
    for row, label in enumerate(("1. Nombre del Incidente:", "3. Lugar del Incidente:")):
        sheet.cell(40, 70 + 50 * row, 500, 50, label)
    sheet.canvas.showPage()
    sheet.cell(100, 100, 400, 300, "Croquis")
    blocks = load_mapping(sci_forms.adopt(sheet.save(blank), "agency", like="ofda/201").mapping).blocks
    (picture,) = [block for block in blocks if block.value == ("briefing.map",)]
    assert (picture.page, picture.box) == (2, pytest.approx((101, 114, 398, 285), abs=1))


def test_a_grainy_crooked_scan_is_no_trouble(blank):
    adoption = sci_forms.adopt(scanned(blank, grainy=True).save(Path("scan.pdf")), "agency")
    assert codes(adoption.findings) == ["adopt.scan"]
    assert len(load_mapping(adoption.mapping).blocks) == 1


def test_adopting_again_keeps_a_mapping_that_was_edited(run, blank):
    mapping = sci_forms.adopt(blank, "agency").mapping
    mapping.write_bytes(b"\xef\xbb\xbf" + mapping.read_bytes().replace(b"\n", b"\r\n"))
    assert run("adopt", blank, "-o", "agency").exit_code == 0
    mapping.write_bytes(mapping.read_bytes().replace(b"bold: true", b"bold: false"))
    before = files("agency")
    result = run("adopt", blank, "-o", "agency")
    assert (result.exit_code, files("agency")) == (1, before)
    assert "[adopt.edited]" in result.stderr
    assert run("adopt", blank, "-o", "agency", "--force").exit_code == 0
    assert b"bold: true" in mapping.read_bytes()


@pytest.mark.parametrize("force", [False, True])
def test_the_users_own_pdf_is_never_replaced(blank, force):
    own = blank.rename("sci-205.pdf")
    before = own.read_bytes()
    for _ in range(2):
        assert sci_forms.adopt(own, ".", force=force).blank.name == "sci-205-ready.pdf"
    assert own.read_bytes() == before
    assert sci_forms.fill(SMALL, form=205, edition=".").pages == 1


def test_another_pdf_under_the_copys_name_is_kept(blank):
    Path("sci-205.pdf").write_bytes(b"filled last week")
    assert sci_forms.adopt(blank, ".").blank.name == "sci-205-ready.pdf"
    assert Path("sci-205.pdf").read_bytes() == b"filled last week"


def test_a_second_form_joins_the_folder_and_leaves_its_edition_file(blank):
    sci_forms.adopt(blank, "agency")
    before = files("agency")
    assert codes(sci_forms.adopt(BLANK_FORMS / "br/sci-214.pdf", "agency").findings) == [
        "adopt.other-edition"
    ]
    assert files("agency").items() > before.items()
    assert "Atividades Relevantes" in page_texts(sci_forms.fill(SMALL, form=214, edition="agency"))[0]


def test_a_mapping_notices_a_replaced_blank(run, blank):
    adoption = sci_forms.adopt(blank, "agency")
    communications(name="1. Incidente:").save(adoption.blank)
    for command in (
        ("proof", adoption.mapping),
        ("fill", SMALL, "--form", 205, "--edition", "agency", "-o", "x.pdf"),
    ):
        result = run(*command)
        assert result.exit_code == 1
        assert "[mapping.blank-changed]" in result.stderr


def test_a_proof_names_every_box_and_follows_an_edit(run, blank):
    adoption = sci_forms.adopt(blank, "agency")
    assert_pdfa(adoption.proof)
    assert "incident.name" in text_in(adoption.proof, 1, (40, 70, 180, 40))
    assert "assigned_to" in text_in(adoption.proof, 1, (256, 180, 108, 60))
    mapping = yaml.safe_load(adoption.mapping.read_bytes())
    mapping["blocks"][0]["box"] = [100, 500, 200, 40]
    adoption.mapping.write_text(yaml.safe_dump(mapping))
    assert run("proof", adoption.mapping).exit_code == 0
    assert text_in(adoption.proof, 1, (100, 500, 200, 40)) == "Nombre del Incidente (ejemplo) incident.name"
    assert run("proof", adoption.mapping, "-o", adoption.blank).exit_code == 1


def grid_lines(pdf):
    with pdfplumber.open(pdf) as document:
        return sum(line["height"] > 790 for line in document.pages[0].lines)


@pytest.mark.parametrize("like", [None, "ofda/205"])
@pytest.mark.parametrize("hidden", ["", "1. Nombre del Incidente: y otras palabras que leyó el escáner"])
def test_a_scan_gets_an_honest_message_a_starter_mapping_and_a_grid(blank, like, hidden):
    adoption = sci_forms.adopt(scanned(blank, hidden).save(Path("scan.pdf")), "agency", like=like)
    assert codes(adoption.findings) == ["adopt.scan"]
    assert grid_lines(adoption.proof) > 50
    assert load_mapping(adoption.mapping).blocks
    if like:
        assert "154.001" in page_texts(sci_forms.fill(with_channels(2), form=205, edition="agency"))[-1]


def test_garbled_text_gets_an_honest_message(blank):
    sheet = Sheet()
    for row, label in enumerate(("1RPEUH GHO ,QFLGHQWH", ")HFKD \\ KRUD", "/XJDU GHO ,QFLGHQWH")):
        sheet.cell(40, 70 + 50 * row, 500, 50, label)
    adoption = sci_forms.adopt(sheet.save(blank), "agency")
    assert codes(adoption.findings) == ["adopt.garbled"]
    assert [block.value for block in load_mapping(adoption.mapping).blocks] == [
        ("box",),
        ("box 2",),
        ("box 3",),
    ]


def test_an_unknown_flat_form_is_keyed_by_its_labels(blank):
    sheet = Sheet()
    for row, label in enumerate(("Nombre del socio:", "Fecha de alta:", "Cuota del mes:")):
        sheet.cell(40, 70 + 60 * row, 500, 50, label, radius=8)
    adoption = sci_forms.adopt(sheet.save(blank), "club")
    assert (adoption.like, codes(adoption.findings)) == (None, ["adopt.not-recognised"])
    assert (
        text_in(sci_forms.fill({"cuota del mes": "12"}, mapping=adoption.mapping), 1, (40, 203, 500, 37))
        == "12"
    )
    assert "adopt.unlike" in codes(sci_forms.adopt(blank, "other", like="ofda/201").findings)


def test_a_booklets_other_forms_are_left_out(blank):
    writer = PdfWriter()
    for path in (BLANK_FORMS / "ofda/sci-214.pdf", blank, BLANK_FORMS / "ofda/sci-206.pdf"):
        writer.append(path)
    writer.write("booklet.pdf")
    adoption = sci_forms.adopt("booklet.pdf", "agency", like="205")
    assert (load_mapping(adoption.mapping).pages, codes(adoption.findings)) == (
        (2,),
        ["adopt.more-forms", "adopt.pages-left-out"],
    )
    assert "206, 214" in adoption.findings[0].cause()


def test_a_watermark_and_a_seal_do_not_disturb_the_reading(blank):
    plain = load_mapping(sci_forms.adopt(blank, "plain").mapping)
    sheet = Sheet()
    canvas = sheet.canvas
    canvas.saveState()
    canvas.setFillGray(0.85)
    seal = canvas.beginPath()
    for radius in (90, 80, 60, 40):
        seal.circle(300, 620, radius)
    canvas.drawPath(seal, stroke=0, fill=1)
    canvas.rotate(30)
    sheet.text(330, 400, "COPIA CONTROLADA", 40)
    canvas.restoreState()
    assert (
        load_mapping(sci_forms.adopt(communications(sheet).save(blank), "marked").mapping).blocks
        == plain.blocks
    )


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["absent.pdf"], "file.missing"),
        (["text.pdf"], "mapping.not-a-pdf"),
        (["cut.pdf"], "mapping.not-a-pdf"),
        (["ours.pdf", "--like", "ofda/299"], "adopt.no-such-form"),
        (["ours.pdf", "--like", ""], "adopt.no-such-form"),
        (["ours.pdf", "--like", "ofda/206"], "adopt.other-form"),
    ],
)
def test_bad_input_is_an_error_and_writes_nothing(run, blank, arguments, code):
    Path("text.pdf").write_text("no PDF")
    Path("cut.pdf").write_bytes(blank.read_bytes()[:300])
    result = run("adopt", *arguments, "-o", "agency")
    assert (result.exit_code, Path("agency").exists()) == (1, False)
    assert f"[{code}]" in result.stderr
