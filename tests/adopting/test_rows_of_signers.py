"""The name, position, time and signature that a blank asks of one person along a row."""

import pytest

from tests.support.drawn_blanks import Sheet, titled
from tests.support.drawn_rows import in_cells, labels_of, log, on_lines, under_lines


@pytest.mark.parametrize(("who", "when"), [("Aprobado por", "Aprobado el"), ("Aprovado por", "Aprovado em")])
def test_approved_on_is_the_approvers_time(adopted, who, when):
    sheet = titled(202)
    on_lines(sheet, 400, who, when)
    assert labels_of(adopted(sheet, "ofda/202")[0], "period.approved_by") == {"": who, ".at": when}


@pytest.mark.parametrize("when", ["Fecha y hora de cierre", "Fecha y hora de entrega"])
def test_a_time_between_a_signer_and_the_signature_is_the_signers(adopted, when):
    sheet = titled(207)
    sheet.table(130, ("Nombre", "Sexo", "Edad"), rows=5)
    in_cells(sheet, 300, "Elaboró", when, "Firma")
    blocks, _ = adopted(sheet, "ofda/207")
    assert labels_of(blocks, "victim_register.prepared_by") == {".name": "Elaboró", ".at": when, "": "Firma"}
    assert blocks["victim_register.prepared_by"].doubt == "wording"


def test_a_signature_may_come_before_its_signers_name(adopted):
    sheet = log()
    under_lines(sheet, 320, "Firma", "Aclaración de quien confecciona")
    found = labels_of(adopted(sheet, "ofda/214")[0], "activity_log.prepared_by")
    assert found == {"": "Firma", ".name": "Aclaración de quien confecciona"}


def test_an_unknown_word_before_a_position_and_a_signature_is_the_signer(adopted):
    sheet = titled(205)
    sheet.table(130, ("Sistema", "Canal", "Asignado a"), rows=5)
    on_lines(sheet, 320, "Escribiente", "Cargo", "Firma")
    name = adopted(sheet, "ofda/205")[0]["period.communications.prepared_by.name"]
    assert (name.label, name.doubt) == ("Escribiente", "wording")


def test_a_row_of_lines_does_not_belong_to_the_table_over_it(adopted):
    sheet = titled(202)
    sheet.cell(220, 300, 360, 30, "Aprobado por")
    under_lines(sheet, 365, "Elaborado por", "Cargo", "Firma")
    found = labels_of(adopted(sheet, "ofda/202")[0], "period.prepared_by")
    assert found == {".name": "Elaborado por", ".position": "Cargo", "": "Firma"}


def test_each_section_has_its_chief_on_the_first_page_too(adopted):
    sheet = titled(221)
    for y, section in ((130, "1. PLANIFICACIÓN"), (230, "2. OPERACIONES")):
        sheet.text(40, y, section, 11, bold=True)
        on_lines(sheet, y + 25, "Observaciones")
        on_lines(sheet, y + 55, "Jefe que verifica")
    blocks, _ = adopted(sheet, "ofda/221")
    planning, operations = (blocks[f"demobilization.{name}.signed_by"] for name in ("planning", "operations"))
    assert planning.box.y < 230 < operations.box.y


def test_a_column_with_two_names_is_each_positions_agency(adopted):
    sheet = Sheet()
    sheet.text(230, 50, "Formulario SCI-203", 14)
    sheet.table(100, ("Cargo", "Nombre", "Empresa u organismo"), rows=2)
    sheet.text(44, 133, "Oficial de Seguridad")
    sheet.text(44, 153, "Oficial de Enlace")
    blocks, _ = adopted(sheet, "ofda/203")
    assert "incident.agency" not in blocks
    assert blocks["organization.liaison_officer.agency"].box == pytest.approx((400, 140, 180, 20), abs=2)
