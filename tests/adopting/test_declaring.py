"""What a blank asks for and the edition lacks becomes the agency's own, and what it declares is used."""

import openpyxl
import pytest
import yaml

import sci_forms
from sci_forms.mapping.edition import load_edition
from sci_forms.mapping.load import load_mapping
from tests.support.agency import EDITION
from tests.support.drawn_blanks import Sheet, communications, titled
from tests.support.incidents import codes, small
from tests.support.pdfs import page_texts, text_in


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "agency"


def declared(folder):
    return yaml.safe_load((folder / "edition.yaml").read_text("utf-8"))


def with_extras():
    sheet = communications(heads=("Canal", "Asignado a", "Ubicación", "Batería", "Observaciones"))
    sheet.cell(40, 320, 540, 40, "12. Santo y seña:")
    return sheet


def shelters():
    sheet = Sheet()
    sheet.text(200, 50, "Formulario 901: Albergues", 14)
    sheet.cell(40, 70, 270, 36, "Nombre del incidente:")
    sheet.cell(310, 70, 135, 36, "Periodo operacional No.")
    sheet.cell(445, 70, 135, 36, "Folio:")
    sheet.table(140, ("Albergue", "Capacidad", "Apertura"))
    return sheet


def test_an_unknown_box_and_column_reach_the_template_and_get_filled(adopted, folder, tmp_path):
    _, adoption = adopted(with_extras())
    assert codes(adoption.findings).count("adopt.own-field") == 2
    assert list(declared(folder)["fields"]) == [
        "periods.communications.santo_y_sena",
        "periods.channels.bateria",
    ]
    sci_forms.new(tmp_path / "template.xlsx", edition=folder)
    book = openpyxl.load_workbook(tmp_path / "template.xlsx")
    texts = " | ".join(str(cell) for sheet in book for row in sheet.values for cell in row if cell)
    assert "Batería" in texts
    assert "Santo y seña" in texts
    incident = small()
    period = incident["periods"][-1]
    period["channels"] = [{"channel": "Uno", "bateria": "Litio"}]
    period["communications"] = {"santo_y_sena": "Colibrí"}
    document = sci_forms.fill(incident, form=205, edition=folder)
    assert text_in(document, 1, (364, 180, 108, 20)) == "Litio"
    assert text_in(document, 1, (40, 334, 540, 26)) == "Colibrí"


def test_adopting_again_adds_nothing_and_gives_the_same_mapping(adopted, folder):
    _, first = adopted(with_extras())
    before = {path.name: path.read_bytes() for path in folder.glob("*.yaml")}
    _, second = adopted(with_extras())
    assert {path.name: path.read_bytes() for path in folder.glob("*.yaml")} == before
    assert "adopt.own-field" in set(codes(first.findings)) - set(codes(second.findings))


def test_the_editions_words_and_ignore_are_followed(adopted, folder):
    folder.mkdir()
    edition = "format: 1\nbased_on: ofda  # ours\nignore: [Santo y seña]\n"
    edition += "words: {periods.channels.system: [Batería]}\n"
    (folder / "edition.yaml").write_text(edition, "utf-8")
    blocks, adoption = adopted(with_extras())
    assert adoption.findings == ()
    assert {c.label: c.value[0] for c in blocks["period.channels"].columns}["Batería"] == "system"
    assert (folder / "edition.yaml").read_text("utf-8") == edition


def test_a_declared_form_is_mapped_from_the_declaration(adopted, folder):
    folder.mkdir()
    (folder / "edition.yaml").write_text(EDITION, "utf-8")
    blocks, adoption = adopted(shelters())
    mapping = load_mapping(adoption.mapping)
    assert (adoption.mapping.name, mapping.each, mapping.when) == (
        "sci-901.yaml",
        "period",
        "period.shelters",
    )
    assert "period.folio" in blocks
    assert [column.value[0] for column in blocks["period.shelters"].columns] == [
        "name",
        "capacity",
        "opened_at",
    ]
    assert (folder / "edition.yaml").read_text("utf-8") == EDITION


def test_an_unknown_form_for_incidents_gets_a_list_of_its_own(adopted, folder):
    _, adoption = adopted(shelters())
    assert {"adopt.own-form", "adopt.own-list"} <= set(codes(adoption.findings))
    assert (adoption.like, adoption.data) == (None, None)
    incident = small()
    incident["periods"][-1]["albergues"] = [{"albergue": "Escuela Norte", "capacidad": "80"}]
    (text,) = page_texts(sci_forms.fill(incident, form="901", edition=folder))
    assert "Escuela Norte" in text
    assert incident["incident"]["name"] in text


def test_a_new_list_of_patients_is_confidential(adopted, folder):
    sheet = titled(902)
    sheet.text(40, 135, "Evacuados en lancha", bold=True)
    sheet.table(140, ("Lancha", "Muelle", "Patrón", "Marea", "Calado", "Remolque", "Edad", "Sexo"))
    adopted(sheet)
    (path,) = declared(folder)["records"]
    assert load_edition(folder).schema[path].confidential


def test_nothing_is_declared_when_the_mapping_cannot_be_written(adopted, folder):
    _, adoption = adopted(communications())
    adoption.mapping.write_text(adoption.mapping.read_text("utf-8").replace("rows: 3", "rows: 2"), "utf-8")
    with pytest.raises(sci_forms.SciFormsError):
        adopted(with_extras())
    assert "fields" not in declared(folder)
