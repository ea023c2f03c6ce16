"""A blank's language, and labels whose wording says what kind of answer they take."""

import pytest

from sci_forms.mapping.load import load_mapping
from tests.support.drawn_blanks import Sheet, communications, titled
from tests.support.incidents import codes


def test_portuguese_without_its_small_words_is_told_by_its_spelling(adopted):
    sheet = Sheet()
    sheet.text(200, 50, "Plano médico (SCI 206)", 14)
    sheet.cell(40, 70, 540, 36, "Operação:")
    sheet.text(40, 135, "Hospitais de referência", bold=True)
    sheet.table(140, ("Unidade de saúde", "Endereço", "Telefone", "Tempo por terra"))
    sheet.cell(40, 250, 540, 80, "Informações complementares:")
    sheet.cell(40, 330, 270, 40, "Preparado por:")
    sheet.cell(310, 330, 270, 40, "Revisado por:")
    blocks, adoption = adopted(sheet)
    assert load_mapping(adoption.mapping).language.startswith("pt")
    assert "adopt.unsure-language" not in codes(adoption.findings)
    assert blocks["period.medical.notes"].label == "Informações complementares"


def test_a_foreign_name_leaves_the_language_sure(adopted):
    sheet = communications()
    sheet.text(40, 28, "Bomberos de São Gonçalo")
    _, adoption = adopted(sheet)
    assert load_mapping(adoption.mapping).language.startswith("es")
    assert "adopt.unsure-language" not in codes(adoption.findings)


def test_a_blank_in_two_languages_gets_a_warning(adopted):
    sheet = titled(205)
    sheet.text(40, 135, "Relação dos canais da operação", bold=True)
    sheet.table(140, ("Sistema", "Canal", "Ubicación", "Observações"))
    _, adoption = adopted(sheet, "205")
    assert "adopt.unsure-language" in codes(adoption.findings)


def checked_by_sections(label):
    sheet = titled(221)
    for y, section in ((140, "Sección de Planificación"), (260, "Sección de Operaciones")):
        sheet.text(40, y, section, bold=True)
        sheet.cell(40, y + 5, 540, 50, "Observaciones:")
        sheet.cell(40, y + 55, 140, 30, label)
        sheet.cell(180, y + 55, 400, 30)
    return sheet


@pytest.mark.parametrize(
    ("label", "value"),
    [("Visto bueno de", "signed_by"), ("Verificado por", "signed_by"), ("Cumplido", "completed")],
)
def test_a_label_that_leads_to_a_person_takes_no_yes_or_no(adopted, label, value):
    blocks, _ = adopted(checked_by_sections(label), "ofda/221")
    assert {path for path, block in blocks.items() if block.label == label} == {
        f"demobilization.{section}.{value}" for section in ("planning", "operations")
    }


@pytest.mark.parametrize(
    ("form", "label", "value"),
    [
        (201, "Domicilio o paraje:", "incident.location"),
        (221, "Confeccionada (día y hora):", "demobilization.prepared_at"),
    ],
)
def test_a_regional_label_gets_its_value(adopted, form, label, value):
    sheet = titled(form)
    sheet.cell(40, 106, 540, 36, label)
    blocks, _ = adopted(sheet, f"ofda/{form}")
    assert blocks[value].label == label.removesuffix(":")
