"""Where an adopted 204 prints what keeps its crews safe, and what `adopt` says about it."""

import sci_forms
from sci_forms.base.resources import SPREADSHEETS
from tests.support.drawn_blanks import titled
from tests.support.pdfs import page_texts


def assignment(label="", height=100):
    sheet = titled(204)
    sheet.table(130, ("Recurso", "Líder", "Tarea"))
    if label:
        sheet.cell(40, 240, 540, height, label)
    return sheet


def announced(adoption):
    (note,) = (finding for finding in adoption.findings if finding.code == "adopt.safety-box")
    return note.cause()


def test_one_note_lists_what_has_no_place(adopted):
    assert "Instrucciones especiales; Análisis de seguridad" in announced(
        adopted(assignment(), "ofda/204")[1]
    )


def test_the_note_leaves_out_what_has_a_box(adopted):
    _, adoption = adopted(assignment("Instrucciones especiales:"), "ofda/204")
    assert "Instrucciones especiales" not in announced(adoption)
    assert "Análisis de seguridad" in announced(adoption)


def test_the_instructions_keep_their_box_when_the_rest_does_not_fit_there(adopted):
    _, adoption = adopted(assignment("Instrucciones especiales:", 50), "ofda/204")
    edition = adoption.mapping.parent
    page, *_ = page_texts(sci_forms.fill(SPREADSHEETS / "drill-es.yaml", form=204, period=2, edition=edition))
    assert "Manténgase a 50 m del puente" in page
    assert "Chaleco salvavidas" in page
    assert "recuadro rojo" not in page


def test_instructions_may_be_asked_together_with_something_unknown(adopted):
    blocks, _ = adopted(assignment("Instrucciones y rutas de escape:"), "ofda/204")
    assert blocks["assignment.instructions"].label == "Instrucciones y rutas de escape"
