"""Which labels mean the same."""

import pytest

from sci_forms.adopting.see.page import split_number
from sci_forms.vocabulary.meaning import language_of, likeness, meaning


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("Nombre del Incidente", "NOME DA OCORRÊNCIA"),
        ("Objetivo(s) inicial(es)", "Objetivos"),
        ("Ubicación del PC", "Localización del puesto de mando"),
        ("Preparado por el JSP", "Elaboró el Jefe de la Sección de Planeación"),
        ("Observaciones", "Obsevaciones"),
        ("Nº de pessoas", "# of Persons"),
    ],
)
def test_other_wordings_are_alike(ours, theirs):
    assert likeness(meaning(ours), meaning(theirs)) > 0.8


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("Freq. RX (N ou W)", "Freq. TX (N ou W)"),
        ("Freq. RX", "Tom RX"),
        ("Ruta Ingreso", "Ruta Egreso"),
        ("Disponible", "No disponible"),
        ("Ubicación del PC", "Ubicación del E"),
        ("Preparado por el JSP", "Aprobado por el JSP"),
        ("Fecha y hora de preparación", "Fecha y hora del Incidente"),
        ("Fecha y hora de inicio del Periodo", "Fecha y hora de finalización del Periodo"),
        ("Comandante del Incidente", "Comandante Adjunto"),
        ("Nombre del Incidente", "Número del Incidente"),
        ("Nombre del Incidente", "Nombre del conductor"),
        ("SCI 205", "SCI 205A"),
    ],
)
def test_labels_that_differ_in_what_matters_are_not_alike(ours, theirs):
    assert likeness(meaning(ours), meaning(theirs)) < 0.5


@pytest.mark.parametrize(
    "text", ["12. Canal:", "12.Canal", "12.- Canal :", "12 Canal", "12) Canal", "12..Canal"]
)
def test_a_block_number_is_told_from_its_label(text):
    assert split_number(text) == ("12", "Canal")


def test_the_language_is_told_only_where_the_text_shows_it():
    texts = ("Nombre del incidente", "Nome do incidente", "Date and time", "SCI 201")
    assert [language_of(text) for text in texts] == ["es", "pt", "en", ""]


def test_an_abbreviation_keeps_its_negation():
    assert meaning("No disp.") == meaning("Não disp.") == meaning("No disponible") != meaning("Disp.")
