"""Lines of a 203 for a branch's supervisors, for deputies, and for several holders of one position."""

import pytest

import sci_forms
from sci_forms.base.resources import SPREADSHEETS
from tests.support.drawn_blanks import titled
from tests.support.drawn_rows import band, values_at
from tests.support.incidents import small
from tests.support.pdfs import text_in


def rows(sheet, y, *labels):
    for row, label in enumerate(labels):
        sheet.cell(40, y + row * 20, 200, 20, label)
        sheet.cell(240, y + row * 20, 340, 20)


def written(document, y):
    return text_in(document, 1, (240, y, 340, 20))


@pytest.mark.parametrize("labels", [("División", "Grupo"), ("Supervisor de División", "Supervisor de Grupo")])
def test_each_branch_has_lines_for_its_own_divisions_and_groups(adopted, labels):
    sheet = titled(203)
    for y, heading in ((120, "Rama I"), (220, "Rama II")):
        band(sheet, 40, y, 540, heading, height=20)
        rows(sheet, y + 20, "Director de Rama", *labels)
    edition = adopted(sheet, "ofda/203")[1].mapping.parent
    document = sci_forms.fill(SPREADSHEETS / "drill-es.yaml", form=203, edition=edition, period=1)
    assert [written(document, y) for y in (160, 180)] == ["Karina Farías; Lautaro Galván", ""]
    assert [written(document, y) for y in (260, 280)] == ["", "Néstor Iñiguez"]


def test_a_group_outside_any_branch_is_not_the_first_branchs(adopted):
    sheet = titled(203)
    band(sheet, 40, 120, 540, "Sección de Logística", height=20)
    rows(sheet, 140, "Jefe", "Grupo")
    assert not {"groups.name", "units"} & set(adopted(sheet, "ofda/203")[0])


def test_rows_that_repeat_a_position_have_one_holder_each(adopted):
    sheet = titled(203)
    rows(sheet, 120, "Comandante del Incidente", *["Oficial de Enlace"] * 3)
    incident = small()
    names = ["Elena Primera", "Efraín Segundo"]
    incident["organization"] += [{"position": "liaison_officer", "name": name} for name in names]
    document = sci_forms.fill(incident, form=203, edition=adopted(sheet, "ofda/203")[1].mapping.parent)
    assert [written(document, y) for y in (140, 160, 180)] == [*names, ""]


@pytest.mark.parametrize(
    ("heading", "others", "deputy"),
    [
        (
            "Comando del Incidente",
            ("Comandante", "Oficial de Seguridad", "Oficial de Enlace"),
            "deputy_commander",
        ),
        ("Área operativa", ("Jefe", "Área de Espera"), "operations_deputy"),
        ("Planificación", ("Jefe",), "planning_deputy"),
    ],
)
def test_a_word_for_a_deputy_takes_its_section_from_the_heading(adopted, heading, others, deputy):
    sheet = titled(203)
    band(sheet, 40, 120, 540, heading, height=20)
    rows(sheet, 140, *others, "Subrogante")
    assert values_at(adopted(sheet, "ofda/203")[0], "Subrogante") == [f"organization.{deputy}.name"]


def test_a_deputy_under_no_heading_is_no_sections(adopted):
    sheet = titled(203)
    rows(sheet, 120, "Oficial de Seguridad", "Oficial de Enlace", "Subrogante")
    assert not [value for value in adopted(sheet, "ofda/203")[0] if "_deputy" in value]


@pytest.mark.parametrize(("head", "part"), [("Capitanía", "agency"), ("Buscapersonas", "contact")])
def test_a_column_beside_the_names_may_have_a_services_own_word(adopted, head, part):
    sheet = titled(203)
    sheet.table(120, ("Cargo", "Nombre", head), rows=2)
    sheet.text(44, 153, "Oficial de Seguridad")
    sheet.text(44, 173, "Oficial de Enlace")
    box = adopted(sheet, "ofda/203")[0][f"organization.liaison_officer.{part}"].box
    assert box == pytest.approx((400, 160, 180, 20), abs=2)


def test_the_walls_of_a_table_go_on_through_a_dark_band_of_heads(adopted):
    sheet = titled(203)
    band(sheet, 40, 120, 540, height=20, grey=0.1)
    sheet.canvas.setFillGray(1)
    for column, head in enumerate(("Cargo", "Nombre", "Institución")):
        sheet.text(44 + 180 * column, 133, head, bold=True)
    sheet.canvas.setFillGray(0)
    for row, position in enumerate(("Oficial de Seguridad", "Oficial de Enlace", "Jefe de Logística")):
        for column in range(3):
            sheet.cell(40 + 180 * column, 140 + 20 * row, 180, 20, "" if column else position)
    blocks, _ = adopted(sheet, "ofda/203")
    assert blocks["organization.liaison_officer.agency"].box == pytest.approx((400, 160, 180, 20), abs=2)
    assert "incident.agency" not in blocks
