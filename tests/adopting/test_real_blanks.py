"""Blanks that agencies published."""

import re

import pytest
import yaml

import sci_forms
from sci_forms.base.resources import SPREADSHEETS
from sci_forms.mapping import spec
from sci_forms.mapping.load import load_mapping
from tests.support.incidents import codes, small
from tests.support.pdfs import assert_pdfa, page_texts, text_in


def test_the_201_needs_no_edit_and_overflows(real, tmp_path):
    adoption = sci_forms.adopt(real / "blanks/es_sci201_rev2016.pdf", tmp_path)
    assert (adoption.like, adoption.findings) == ("ofda/201", ())
    incident = small()
    incident["incident"]["started"] = "01/02/2026 03:04"
    incident["briefing"] = {
        "prepared_at": "01/02/2026 05:06",
        "threats": " ".join(f"peligro{n}" for n in range(400)),
        "exit_route": "Calle Sur",
        "actions": [{"at": "01/02/2026 06:00", "text": f"acción{n}"} for n in range(60)],
    }
    document = sci_forms.fill(incident, form=201, edition=tmp_path)
    assert_pdfa(document)
    # Its block 2 asks when the incident began, where the built-in form's asks when the form was prepared.
    assert text_in(document, 1, (298, 106, 260, 25)) == "01/02/2026 03:04"
    assert text_in(document, 1, (298, 573, 260, 25)) == "Calle Sur"
    texts = page_texts(document)
    assert re.findall(r"acción(\d+)", " ".join(texts)) == [str(n) for n in range(60)]
    assert re.findall(r"peligro(\d+)", " ".join(texts)) == [str(n) for n in range(400)]
    assert [re.findall(r"Página \d+ de \d+", text) for text in texts] == [
        [f"Página {n} de {len(texts)}"] for n in range(1, len(texts) + 1)
    ]


def test_the_211_needs_no_edit_and_overflows(real, tmp_path):
    adoption = sci_forms.adopt(real / "blanks/es_sci211_rev2016.pdf", tmp_path)
    assert (adoption.like, adoption.findings) == ("ofda/211", ())
    incident = small()
    incident["resources"] = [{"kind": "Bote", "id": f"B{n}", "status": "no disponible"} for n in range(30)]
    document = sci_forms.fill(incident, form=211, edition=tmp_path)
    assert_pdfa(document)
    assert document.pages == 2
    assert text_in(document, 1, (191, 124, 29, 364)).split() == [f"B{n}" for n in range(24)]
    assert text_in(document, 2, (414, 124, 42, 364)) == "X X X X X X"


@pytest.mark.parametrize(
    ("name", "pages", "unplaced"),
    [
        ("201_flat", 4, 0),
        ("202_flat", 1, 0),
        ("203_flat", 1, 1),
        ("204_flat", 1, 0),
        ("205_flat", 1, 0),
        ("205_fillable", 1, 0),
        ("206_flat", 1, 1),
        ("214_flat", 2, 0),
    ],
)
def test_the_english_originals_adopt_as_the_brazilian_forms(real, tmp_path, name, pages, unplaced):
    adoption = sci_forms.adopt(real / f"blanks/en_ics{name}.pdf", tmp_path)
    assert adoption.like == f"br/{name[:3]}"
    assert load_mapping(adoption.mapping).pages == tuple(range(1, pages + 1))
    assert codes(adoption.findings).count("adopt.unplaced") == unplaced
    assert_pdfa(sci_forms.fill(SPREADSHEETS / "drill-pt.yaml", form=name[:3], edition=tmp_path))


@pytest.mark.parametrize(
    "name",
    [
        "en_ics213rr_fillable_encrypted",
        "en_irs1040_xfa_comb",
        "en_osha301_radio",
        "pt_sus_consentimento_cropbox",
        "pt_tiss_sadt_rot180",
    ],
)
def test_other_fillable_forms_are_filled_from_flat_keys(real, tmp_path, name):
    adoption = sci_forms.adopt(real / f"blanks/{name}.pdf", tmp_path)
    texts = [
        b
        for b in load_mapping(adoption.mapping).blocks
        if type(b) is spec.Text and b.box.width > 40 and not b.comb
    ]
    assert (adoption.like, len(texts) > 6) == (None, True)
    assert {block.value[0] for block in texts} <= set(yaml.safe_load(adoption.data.read_bytes()))
    data = {block.value[0]: f"q{n}z" for n, block in enumerate(texts)}
    document = sci_forms.fill(data, mapping=adoption.mapping)
    assert_pdfa(document)
    for block in texts[:: len(texts) // 2]:
        # A field may lie over a printed leader or brackets.
        assert data[block.value[0]] in re.sub(
            r"\W", "", text_in(document, block.page, block.box.inset(0, -2))
        )


@pytest.mark.parametrize(
    ("name", "code"),
    [("en_cert1_garbled_text_layer", "adopt.garbled"), ("pt_tiss_sadt_flat_rot90", "adopt.not-recognised")],
)
def test_the_rest_get_an_honest_message(real, tmp_path, name, code):
    assert codes(sci_forms.adopt(real / f"blanks/{name}.pdf", tmp_path).findings) == [code]
