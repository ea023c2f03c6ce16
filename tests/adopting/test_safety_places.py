"""Where an adopted 204 prints what keeps its crews safe, and what `adopt` says about it."""

import pytest

from tests.support.drawn_blanks import titled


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


@pytest.mark.parametrize(("height", "is_host"), [(160, True), (30, False)])
def test_only_a_roomy_box_for_instructions_takes_the_rest(adopted, height, is_host):
    blocks, _ = adopted(assignment("Instrucciones especiales:", height), "ofda/204")
    assert blocks["assignment.instructions"].safety is is_host


def test_instructions_may_be_asked_together_with_something_unknown(adopted):
    blocks, _ = adopted(assignment("Instrucciones y rutas de escape:"), "ofda/204")
    assert blocks["assignment.instructions"].label == "Instrucciones y rutas de escape"
