import pytest

from sci_forms.model.declaring import built_in_schema, schema_with
from sci_forms.vocabulary.matcher import listed_words, vocabulary_of

SCHEMA = built_in_schema()
WORDS = vocabulary_of(SCHEMA)


def best(record, label, vocabulary=WORDS):
    return vocabulary.best(label, vocabulary.schema[record].fields.values())


@pytest.mark.parametrize(
    "text", ["channel", "7. Canal:", "CANAL", "7 canal", "Frequência", "Fre\u200bcuencia\xa0:"]
)
def test_one_key_under_many_names(text):
    assert WORDS.named(SCHEMA["periods.channels"], text).name == "channel"


def test_every_fields_own_labels_lead_back_to_it():
    wrong = [
        (field.path, word)
        for record in (SCHEMA.root, *SCHEMA.records)
        for field in record.fields.values()
        for word in field.label
        if WORDS.named(record, word) is not field
    ]
    assert wrong == []


def test_every_listed_word_is_for_a_declared_field():
    known = {key for field in SCHEMA.fields.values() for key in (field.path, field.shared_as)}
    assert listed_words()["fields"].keys() - known == set()


@pytest.mark.parametrize(
    ("record", "label", "name"),
    [
        ("incident", "Nombre del evento", "name"),
        ("periods", "Autorizado por", "approved_by"),
        ("periods.channels", "Frec.", "channel"),
        ("resources", "N° de personas", "people"),
        ("resources", "H. llegada", "arrived_at"),
        ("resources", "¿Cuántas personas vienen?", "people"),
        ("victim_registers.victims", "Edad del paciente", "age"),
    ],
)
def test_shortened_and_reworded_labels_are_certain(record, label, name):
    match = best(record, label)
    assert (match.path, match.is_certain) == (f"{record}.{name}", True)


def test_a_misspelt_label_is_only_likely():
    match = best("resources", "Observasiones")
    assert (match.path, match.is_likely, match.is_certain) == ("resources.notes", True, False)


@pytest.mark.parametrize(
    ("record", "label"),
    [
        ("victim_registers.victims", "Edad del familiar"),
        ("resources", "Color de casco"),
        ("resources", "---"),
    ],
)
def test_a_label_that_means_something_else_is_not_even_likely(record, label):
    match = best(record, label)
    assert match is None or not match.is_likely


def test_an_editions_words_win_over_the_built_in_ones():
    words = {"resources.id": ["Placa"], "resources.status.assigned": ["Disponible"]}
    own = vocabulary_of(schema_with([{"words": words}]))
    assert best("resources", "PLACA").path == "resources.plate"
    assert best("resources", "PLACA", own).path == "resources.id"
    assert own.named(own.schema["resources"], "placa").name == "id"
    assert own.term("status", "disponible").key == "assigned"
