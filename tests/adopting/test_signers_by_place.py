"""Signers, and their names, positions and times, that only their place on the blank explains."""

import pytest

import sci_forms
from tests.support.drawn_blanks import titled
from tests.support.drawn_rows import band, channels, in_cells, labels_of, log, on_lines, values_at
from tests.support.incidents import small
from tests.support.pdfs import text_in

AUTHOR = "period.communications.prepared_by"


def under_bands(*labels):
    """Two signers side by side, each with the labels in a column of cells."""
    sheet = titled(202)
    for x, who in ((40, "Preparado por"), (310, "Aprobado por")):
        band(sheet, x, 400, 270, who)
        for row, label in enumerate(labels):
            sheet.cell(x, 418 + row * 24, 270, 24, label)
    return sheet


@pytest.mark.parametrize("deed", ["Pergeñó", "Tipeó"])
def test_an_unknown_deed_at_the_foot_is_the_author(adopted, deed):
    sheet = channels()
    on_lines(sheet, 500, deed)
    author = adopted(sheet, "ofda/205")[0][AUTHOR]
    assert (author.label, author.doubt) == (deed, "order")


def test_the_first_unknown_signer_is_the_author_and_the_second_approves(adopted):
    sheet = titled(202)
    sheet.table(130, ("Objetivos", "Estrategias", "Tácticas"))
    on_lines(sheet, 500, "Tipeó")
    on_lines(sheet, 560, "Sancionó", "Firma")
    blocks, _ = adopted(sheet, "ofda/202")
    assert (blocks["period.prepared_by"].label, blocks["period.approved_by.name"].label) == (
        "Tipeó",
        "Sancionó",
    )


@pytest.mark.parametrize(("label", "y"), [("Recibió", 500), ("Revisó", 500), ("Pergeñó", 130)])
def test_a_receiver_a_reviewer_or_a_deed_in_the_header_is_not_the_author(adopted, label, y):
    sheet = channels()
    on_lines(sheet, y, label)
    assert labels_of(adopted(sheet, "ofda/205")[0], AUTHOR) == {}


def test_a_position_in_more_words_after_a_signer_is_that_signers(adopted):
    sheet = channels()
    in_cells(sheet, 400, "Preparado por", "Función en la brigada")
    assert labels_of(adopted(sheet, "ofda/205")[0], AUTHOR)[".position"] == "Función en la brigada"


@pytest.mark.parametrize("label", ["Visto", "Firma del responsable"])
def test_a_word_for_a_signature_next_to_a_name_is_the_same_signers(adopted, label):
    sheet = titled(204)
    sheet.table(130, ("Recurso", "Líder", "Tarea"))
    in_cells(sheet, 400, "Nombre", label)
    blocks, _ = adopted(sheet, "ofda/204")
    assert labels_of(blocks, "assignment.prepared_by") == {".name": "Nombre", "": label}


def test_a_name_and_a_signature_down_a_column_keep_their_lines_past_the_forms_date(adopted):
    sheet = channels()
    for row, label in enumerate(("Nombre", "Fecha", "Firma")):
        on_lines(sheet, 400 + row * 24, label)
    found = labels_of(adopted(sheet, "ofda/205")[0], AUTHOR)
    assert (found.get(".name"), found.get("")) == ("Nombre", "Firma")


def test_a_band_has_the_labels_under_it_past_an_unknown_one(adopted):
    blocks, _ = adopted(under_bands("Nombre:", "Cédula:", "Cargo:", "Firma:"), "ofda/202")
    for signer, column in (("period.prepared_by", 0), ("period.approved_by", 1)):
        assert labels_of(blocks, signer) == {".name": "Nombre", ".position": "Cargo", "": "Firma"}
        assert (blocks[signer].box.x - 40) // 270 == column


def test_a_time_goes_with_the_date_before_it_and_not_with_the_signer_over_it(adopted):
    sheet = titled(202)
    band(sheet, 40, 400, 180, "Preparado por")
    band(sheet, 220, 400, 180, "Aprobado por")
    in_cells(sheet, 418, "Fecha:", "Hora:")
    blocks, _ = adopted(sheet, "ofda/202")
    assert values_at(blocks, "Hora") == ["period.prepared_by.at|period.prepared_at:time"]


def test_a_time_after_a_signer_is_the_signers_though_the_header_has_the_forms(adopted):
    sheet = channels()
    in_cells(sheet, 106, "Fecha y hora de preparación")
    in_cells(sheet, 400, "Preparado por", "Fecha y hora de entrega")
    assert labels_of(adopted(sheet, "ofda/205")[0], AUTHOR)[".at"] == "Fecha y hora de entrega"


def test_a_person_before_a_position_and_a_date_is_a_signer(adopted):
    sheet = log()
    in_cells(sheet, 400, "Anotado por", "Función", "Fecha")
    found = labels_of(adopted(sheet, "ofda/214")[0], "activity_log.prepared_by")
    assert found == {"": "Anotado por", ".position": "Función", ".at": "Fecha"}


def test_a_label_before_a_position_at_the_foot_is_not_guessed_to_be_a_text(adopted):
    sheet = titled(202)
    sheet.table(130, ("Objetivos", "Estrategias", "Tácticas"))
    on_lines(sheet, 500, "Asesor de seguridad", "Cargo", "Firma")
    assert "period.safety_message" not in adopted(sheet, "ofda/202")[0]


def test_a_plain_approval_of_an_assignment_is_in_doubt(adopted):
    sheet = titled(204)
    sheet.table(130, ("Recurso", "Líder", "Tarea"))
    in_cells(sheet, 400, "Preparado por", "V° B°")
    assert adopted(sheet, "ofda/204")[0]["assignment.approved_by"].doubt == "rival"


def test_each_signers_unknown_box_is_an_own_field_of_that_signer(adopted):
    blocks, _ = adopted(under_bands("Nombre:", "Grado:", "Firma:"), "ofda/202")
    assert values_at(blocks, "Grado") == ["period.preparado_por_grado", "period.aprobado_por_grado"]


@pytest.mark.parametrize(("typed", "printed"), [({}, "06:50"), ({"at": "10/05/2026 08:15"}, "08:15")])
def test_the_only_recorders_time_falls_back_on_the_forms(adopted, typed, printed):
    sheet = titled(211)
    sheet.table(130, ("Recurso", "Institución", "Fecha y hora de llegada"))
    in_cells(sheet, 400, "Nombre del registrador", "Fecha y hora", "Firma")
    _, adoption = adopted(sheet, "ofda/211")
    register = {"prepared_at": "10/05/2026 06:50", "recorders": [{"name": "Rita Figurada", **typed}]}
    incident = small() | {"resource_registers": [register]}
    document = sci_forms.fill(incident, form=211, edition=adoption.mapping.parent)
    assert text_in(document, 1, (220, 413, 180, 29)).endswith(f"10/05/2026 {printed}")


def test_an_own_signers_time_is_not_the_forms(adopted):
    sheet = channels()
    on_lines(sheet, 400, "Preparado por", "Firma")
    on_lines(sheet, 500, "Recibido por", "Fecha y hora", "Firma")
    assert values_at(adopted(sheet, "ofda/205")[0], "Fecha y hora") == [
        "period.communications.recibido_por.at"
    ]


def test_a_time_on_the_approvers_row_is_not_the_authors_over_it(adopted):
    sheet = titled(202)
    sheet.cell(40, 400, 400, 40, "Preparado por")
    sheet.cell(40, 440, 260, 40, "Aprobado por")
    sheet.cell(300, 440, 140, 40, "Fecha y hora")
    assert values_at(adopted(sheet, "ofda/202")[0], "Fecha y hora") == ["period.approved_by.at"]
