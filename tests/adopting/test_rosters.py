"""A 203 that lists some positions, and what becomes of everyone else."""

import pytest

import sci_forms
from sci_forms.base.resources import SPREADSHEETS
from tests.support.drawn_blanks import titled
from tests.support.pdfs import page_texts

PEOPLE = (
    "Amalia Quiñones",
    "Celia Montaño",
    "Ximena Téllez",
    "Julián Escobar",
    "Fabiola Acuña",
    "Fermín Arévalo",
)


def with_lines(*positions):
    sheet = titled(203)
    for row, position in enumerate(positions):
        sheet.cell(40, 120 + row * 20, 200, 20, position)
        sheet.cell(240, 120 + row * 20, 340, 20)
    return sheet


def filled(adoption):
    source = SPREADSHEETS / "drill-es.yaml"
    return page_texts(sci_forms.fill(source, form=203, edition=adoption.mapping.parent, period=2))


def test_those_without_a_line_are_listed_once_on_the_continuation_sheet(adopted):
    _, adoption = adopted(with_lines("Comandante del Incidente", "Oficial de Seguridad"), "ofda/203")
    page, *sheets = filled(adoption)
    assert [page.count(name) for name in PEOPLE] == [1, 1, 0, 0, 0, 0]
    assert [" ".join(sheets).count(name) for name in PEOPLE] == [0, 0, 1, 1, 1, 1]
    unplaced = [f.cause() for f in adoption.findings if f.code == "adopt.unplaced"]
    assert sum("Otros puestos" in cause for cause in unplaced) == 1
    assert not any("Suministros" in cause for cause in unplaced)


def test_an_open_table_takes_those_without_a_line(adopted):
    sheet = with_lines("Comandante del Incidente", "Oficial de Seguridad")
    sheet.table(180, ("Puesto", "Nombre", "Institución"), rows=27)
    page = filled(adopted(sheet, "ofda/203")[1])[0]
    assert [page.count(name) for name in PEOPLE] == [1] * len(PEOPLE)


def test_a_table_of_branches_and_groups_lists_their_leaders_and_nobody_else(adopted):
    sheet = with_lines("Comandante del Incidente", "Oficial de Seguridad")
    sheet.text(40, 195, "Ramas, divisiones y grupos activados", bold=True)
    sheet.table(200, ("Denominación", "Responsable", "Celular"), rows=8)
    page, *sheets = filled(adopted(sheet, "ofda/203")[1])
    assert [page.count(name) for name in PEOPLE] == [1, 1, 0, 1, 1, 0]
    assert [" ".join(sheets).count(name) for name in PEOPLE] == [0, 0, 1, 0, 0, 1]


@pytest.mark.parametrize(
    ("label", "position"),
    [
        ("Und. de Suministros", "supply_unit_leader"),
        ("Enc. del ACV", "victim_area_manager"),
        ("Parque vehicular", "ground_support_unit_leader"),
        ("Segundo comandante", "deputy_commander"),
    ],
)
def test_a_position_may_be_shortened_or_in_a_services_own_words(adopted, label, position):
    blocks, _ = adopted(with_lines("Comandante del Incidente", "Oficial de Seguridad", label), "ofda/203")
    assert blocks[f"organization.{position}.name"].label == label


@pytest.mark.parametrize(
    ("like", "heading", "heads"),
    [
        ("ofda/214", "Gente presente", ("Nombre completo", "Rol", "Institución")),
        ("br/214", "Equipe sob seu comando", ("Nome", "Função no SCI", "Órgão")),
    ],
)
def test_the_people_of_a_log_are_its_own_and_not_the_whole_organisation(adopted, like, heading, heads):
    sheet = titled(214)
    sheet.text(40, 135, heading, bold=True)
    sheet.table(140, heads)
    blocks, _ = adopted(sheet, like)
    assert "activity_log.personnel" in blocks
    assert "organization.posts" not in blocks
