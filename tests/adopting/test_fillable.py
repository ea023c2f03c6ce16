"""Fillable PDFs: their fields' own boxes, filled from flat keys or from an incident."""

import pytest
import yaml

import sci_forms
from sci_forms.mapping.load import load_mapping
from tests.support.drawn_blanks import communications, loan_form
from tests.support.incidents import SMALL, codes, small
from tests.support.pdfs import assert_pdfa, page_texts, text_in


@pytest.fixture(scope="module")
def loan(tmp_path_factory):
    folder = tmp_path_factory.mktemp("loan")
    return sci_forms.adopt(loan_form().save(folder / "préstamo.pdf"), folder / "out")


def test_files_are_named_after_the_blank_and_keys_after_its_fields(loan):
    assert (loan.like, loan.findings, loan.mapping.name) == (None, (), "préstamo.yaml")
    assert yaml.safe_load(loan.data.read_bytes()) == {
        "Nombre": "Valor viejo",  # its default value
        **dict.fromkeys(["id 1 x date", "turno", "urgente", "Notas", "Dirección1", "Dirección2"], ""),
        "rows": [{"Equipo": "", "Cantidad": "", "Devuelto": ""}],
    }
    assert sci_forms.fill(loan.data, mapping=loan.mapping).findings == ()


def test_text_comb_radio_and_check_box_print_in_their_fields(loan):
    data = {"Nombre": "Ana Ejemplo", "id 1 x date": "123456", "turno": "Noche", "urgente": "sí"}
    document = sci_forms.fill(data, mapping=loan.mapping)
    assert text_in(document, 1, (100, 80, 200, 16)) == "Ana Ejemplo"
    assert [text_in(document, 1, (100 + 20 * i, 110, 20, 16)) for i in range(6)] == list("123456")
    assert [text_in(document, 1, (x, y, 14, 18)) for x, y in ((99, 138), (199, 138), (99, 168))] == [
        "",
        "X",
        "X",
    ]
    assert "Valor viejo" not in page_texts(document)[0]
    assert_pdfa(document)


def test_numbered_rows_are_a_table_that_paginates(loan):
    rows = [{"Equipo": f"Radio{n}", "Cantidad": n, "Devuelto": n == 4} for n in range(7)]
    document = sci_forms.fill({"Nombre": "Ana", "rows": rows}, mapping=loan.mapping)
    assert document.pages == 3
    assert text_in(document, 2, (40, 239, 310, 20)) == "Radio4 4 X"
    assert text_in(document, 3, (100, 80, 200, 16)) == "Ana"


def test_a_name_that_an_edition_would_misread_is_changed(tmp_path):
    assert (
        sci_forms.adopt(loan_form().save(tmp_path / "SCI-900.pdf"), tmp_path).mapping.name
        == "form-SCI-900.yaml"
    )


def test_a_fillable_sci_form_uses_its_fields_and_can_be_filled_both_ways(tmp_path):
    sheet = communications()
    sheet.field("Texto1", 60, 88, 150, 18)
    adoption = sci_forms.adopt(sheet.save(tmp_path / "plan.pdf"), tmp_path / "out")
    assert (adoption.like, codes(adoption.findings)) == ("ofda/205", ["adopt.also-flat"])
    assert load_mapping(adoption.mapping).blocks[0].box == (60, 88, 150, 18)
    from_incident = sci_forms.fill(SMALL, mapping=adoption.mapping)
    assert text_in(from_incident, 1, (60, 88, 150, 18)) == small()["incident"]["name"]
    assert (
        text_in(sci_forms.fill({"Texto1": "Otro"}, mapping=tmp_path / "out/plan.yaml"), 1, (60, 88, 150, 18))
        == "Otro"
    )
