"""The second step alone: what each label and head means, and how sure that is."""

import pytest

from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import parts_of
from sci_forms.adopting.name.fit import Wordings
from sci_forms.adopting.name.known_forms import every_form, labels, pattern_of
from sci_forms.adopting.name.naming import name
from sci_forms.adopting.name.pages import chapters_of, numbers_in
from sci_forms.mapping.edition import load_edition
from tests.support.drawn_blanks import Sheet, communications, titled


def named(sheet, like):
    return name(sheet.layout(), pattern_of(every_form()[like], load_edition().schema))


def meanings(sheet, like):
    return {each.prompt.label: (each.target.path, each.doubt) for each in named(sheet, like).labels}


def columns(heads, like):
    sheet = titled(like[-3:])
    sheet.table(160, heads)
    (table,) = named(sheet, like).tables
    return {column.head.label: (column.target.path, bool(column.doubt)) for column in table.columns}


def test_a_known_wording_is_certain_and_a_cue_is_not():
    wordings = Wordings(labels(["Mensaje de seguridad"]), keys=["any.safety_message"])
    assert wordings.fit("MENSAJE DE SEGURIDAD").is_certain
    assert wordings.fit("Precauciones durante la faena nocturna").confidence == 0
    suggested = wordings.suggested_by("Precauciones durante la faena nocturna")
    assert suggested.confidence > 0
    assert not suggested.is_likely


@pytest.mark.parametrize(
    ("label", "parts"),
    [("Grado y nombre", {"name"}), ("Firma y sello", {"signature"}), ("Nombre del incidente", set())],
)
def test_a_bare_label_asks_for_parts(label, parts):
    assert parts_of(label) == parts


def test_a_sentence_that_says_approved_takes_no_approver():
    sheet = communications()
    sheet.text(40, 340, "Este plan debe ser aprobado por el comandante antes de usarse.")
    sheet.text(40, 380, "Ubicación del plan aprobado: ______________________________")
    assert not [path for path, _ in meanings(sheet, "ofda/202").values() if "approved_by" in path]


def test_a_headers_label_in_a_later_section_is_not_the_headers():
    sheet = communications()
    sheet.text(40, 340, "APOYO A OTRA EMERGENCIA", bold=True)
    sheet.text(40, 360, "Nombre del incidente: ______________________________")
    (only,) = (each for each in named(sheet, "ofda/205").labels if each.target.path == "incident.name")
    assert (only.prompt.caption.box.y < 100, only.doubt) == (True, Doubt.NONE)


def test_a_footer_of_document_control_names_no_signer():
    sheet = titled(205)
    sheet.text(40, 770, "Elaboró: Oficina de Planeación      Aprobó: Dirección      Fecha: 12/03/2021")
    assert list(meanings(sheet, "ofda/205")) == ["Nombre del Incidente"]


def test_ordinary_synonyms_fill_a_table():
    heads = ("Víctima", "Años", "Género", "Hospital de destino", "Ambulancia")
    paths = [path for path, _ in columns(heads, "ofda/207").values()]
    assert paths == ["name", "age", "sex", "destination", "transport"]


def test_a_head_that_fits_two_columns_is_in_doubt():
    found = columns(("Guarnição", "Líder", "Contacto", "Tarea"), "mx-forestal/204")
    assert found["Guarnição"][1]
    assert found["Líder"] == ("leader", False)


def test_a_bare_time_under_an_unknown_upper_head_is_none_of_the_known_ones():
    sheet = titled(211)
    sheet.table(160, ("Identificador", "Clase", "Institución", "Fecha", "Hora"))
    sheet.cell(364, 145, 216, 15, "Almuerzo")
    (table,) = named(sheet, "ofda/211").tables
    assert [column.head.label for column in table.columns] == ["Identificador", "Clase", "Institución"]


def test_an_unknown_first_head_is_guessed_to_be_the_rows_name():
    found = columns(("Socorrido", "Edad", "Sexo", "Lugar de traslado"), "ofda/207")
    assert found["Socorrido"] == ("name", True)


def test_a_tick_label_is_known_by_the_form_number_after_its_title():
    sheet = titled(202)
    for y, label in ((200, "Relación de mandos (SCI 203)"), (220, "Cuadro de radios (SCI 205)")):
        sheet.cell(44, y, 9, 9)
        sheet.text(60, y + 8, label)
    ticks = [
        each.target.block.equals for each in named(sheet, "mx-forestal/202").labels if each.target.is_tick
    ]
    assert ticks == ["203", "205"]


def test_the_dots_of_an_index_are_no_lines_to_write_on():
    sheet = Sheet()
    sheet.text(230, 50, "Contenido del plan", 14)
    for n, title in enumerate(("Mensaje de seguridad", "Objetivos", "Pronóstico del tiempo")):
        sheet.text(60, 120 + 16 * n, f"{title} {'.' * 90} {n + 2}")
    assert not [label for label, (_, doubt) in meanings(sheet, "ofda/202").items() if not doubt]


@pytest.mark.parametrize(
    ("text", "numbers"),
    [("Formulario SCI-205", ["205"]), ("ICS 205A", ["205a"]), ("F-214", ["214"]), ("Sala 205", [])],
)
def test_a_forms_number_needs_a_word_before_it(text, numbers):
    assert numbers_in(text) == numbers


def test_a_page_without_a_number_goes_with_the_one_before():
    assert chapters_of({1: "", 2: "201", 3: "", 4: "205"}) == {"": [1], "201": [2, 3], "205": [4]}
