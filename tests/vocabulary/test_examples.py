"""The examples of what blanks print."""

from sci_forms.adopting.name.known_forms import every_form, pattern_of
from sci_forms.adopting.name.table_targets import table_targets
from sci_forms.adopting.name.targets import targets_of
from sci_forms.base.resources import own_yaml
from sci_forms.mapping.edition import load_edition
from sci_forms.vocabulary.examples import nearest
from sci_forms.vocabulary.meaning import EXAMPLES, meaning


def test_a_label_is_nearest_to_the_examples_with_its_telling_words():
    found = nearest("Dibujo a mano de la escena")
    assert max(found, key=found.get) == "any.map"
    assert nearest("Zzyzx") == {}


def test_a_word_that_blanks_print_is_no_misspelling_of_another():
    assert meaning("Provincia").ideas != meaning("Providencia").ideas
    assert meaning("Observasiones").ideas == meaning("Observaciones").ideas


def test_every_key_is_looked_for_on_some_form():
    schema, used = load_edition("ofda").schema, set()
    for name, mapping in every_form().items():
        if name.startswith("ofda/"):
            pattern = pattern_of(mapping, schema)
            tables = table_targets(pattern)
            for target in (*targets_of(pattern), *tables, *(c for table in tables for c in table.columns)):
                used |= target.wordings.examples.keys | target.wordings.examples.rivals
    assert set(own_yaml(EXAMPLES)) - used == set()
