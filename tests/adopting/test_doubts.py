"""A doubt stays in the mapping, in the findings and in the proof until a person deletes it."""

import pdfplumber
import pytest

import sci_forms
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.samples import DOUBTFUL
from sci_forms.base.messages import LANGUAGES, say
from tests.support.drawn_blanks import communications, titled
from tests.support.incidents import codes, small
from tests.support.pdfs import page_texts


@pytest.fixture
def mapping(adopted):
    _, adoption = adopted(
        communications(heads=("Sistema", "Canal", "Personal que lo ocupa", "Ubicación", "Notas"))
    )
    assert codes(adoption.findings) == ["adopt.guessed"]
    return adoption.mapping


def edit(mapping, old, new):
    text = mapping.read_text("utf-8")
    assert old in text
    mapping.write_text(text.replace(old, new), "utf-8")


def is_coloured(document, tmp_path):
    with pdfplumber.open(document.save(tmp_path / "proof.pdf", force=True)) as pdf:
        marks = [*pdf.pages[0].rects, *pdf.pages[0].lines]
        return any(tuple(mark["stroking_color"] or ()) == DOUBTFUL for mark in marks)


def test_the_proof_colours_lists_and_reports_a_doubt_until_it_is_deleted(mapping, tmp_path):
    proof = sci_forms.proof(mapping)
    assert codes(proof.findings) == ["adopt.guessed"]
    assert proof.findings[0].place.line
    assert "Personal que lo ocupa" in page_texts(proof)[1]
    assert is_coloured(proof, tmp_path)
    edit(mapping, ", doubt: wording", "")
    proof = sci_forms.proof(mapping)
    assert (proof.findings, proof.pages) == ((), 1)
    assert not is_coloured(proof, tmp_path)


def test_a_doubt_may_be_in_a_persons_own_words(mapping):
    edit(mapping, "doubt: wording", "doubt: preguntar a la central")
    (finding,) = sci_forms.proof(mapping).findings
    assert finding.code == "adopt.doubtful"
    assert "preguntar a la central" in finding.cause()


def test_a_doubtful_column_prints_as_any_other(mapping):
    incident = small()
    incident["periods"][-1]["channels"] = [{"channel": "Uno", "assigned_to": "Grupo Azul"}]
    assert "Grupo Azul" in page_texts(sci_forms.fill(incident, form=205, edition=mapping.parent))[0]


def test_a_checklist_in_other_words_is_reported_once(adopted):
    sheet = titled(221)
    sheet.cell(40, 120, 540, 120, "5. Lista de verificación de la Sección de Planificación")
    for y, item in ((145, "Terminar las tareas que pide el PAI."), (165, "Apagar las luces al salir.")):
        sheet.cell(50, y, 9, 9)
        sheet.text(66, y + 8, item)
    assert codes(adopted(sheet, "ofda/221")[1].findings).count("adopt.list-counted") == 1


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_doubt_has_its_own_reason(language):
    reasons = {say(f"adopt.doubt-{doubt}", language) for doubt in Doubt if doubt}
    assert len(reasons) == len(Doubt) - 1
