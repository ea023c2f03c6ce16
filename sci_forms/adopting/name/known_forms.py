"""The built-in forms that a blank may be a version of, and the words for what they print."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from sci_forms.adopting.describing import POSITIONS, position_in, term_wordings, traced
from sci_forms.adopting.see.page import split_number
from sci_forms.mapping import spec
from sci_forms.mapping.edition import built_in, load_edition
from sci_forms.model.incident import Post
from sci_forms.model.schema import PERIODS, Field, Schema, is_under, parent
from sci_forms.selection.paths import ITSELF
from sci_forms.selection.tracing import Trace
from sci_forms.vocabulary.matcher import Source, Wording, everyday_wordings, listed_words, vocabulary_of
from sci_forms.vocabulary.meaning import everyday, meaning

EVERYONE = "organization.posts"
# Under its section's heading, a position needs only a word such as "Titular".
_UNDER_A_SECTION = {
    "_chief": "roster.leader",
    "_deputy": "roster.deputy",
    "deputy_commander": "roster.deputy",
}


class Pattern(NamedTuple):
    """What a blank is compared with."""

    mapping: spec.Mapping  # whose blocks are missed if the blank lacks them
    kin: list[spec.Mapping]  # the same form in other editions, whose blocks are only looked for
    schema: Schema

    @property
    def editions(self) -> list[spec.Mapping]:
        return [self.mapping, *self.kin]


@cache
def known_forms() -> dict[str, spec.Mapping]:
    """Every built-in mapping of a numbered form, by a name such as `ofda/201`."""
    return {name: m for name, m in every_form().items() if m.path.parent.name == name.partition("/")[0]}


@cache
def every_form() -> dict[str, spec.Mapping]:
    """With those that an edition takes from its base."""
    editions = [load_edition(name) for name in built_in()]
    return {
        f"{edition.name}/{number}": replace(edition.mapping(number), language=edition.language)
        for edition in editions
        for number in edition.forms()
        if edition.mapping(number).form
    }


def pattern_of(mapping: spec.Mapping, schema: Schema) -> Pattern:
    twins = (m for m in known_forms().values() if (m.form, m.each) == (mapping.form, mapping.each))
    return Pattern(mapping, [twin for twin in twins if twin.path != mapping.path], schema)


def labels(texts: Iterable[str], source: Source = Source.LABEL) -> list[Wording]:
    return [Wording(label, source) for text in texts if (label := split_number(text)[1])]


def titles_of(mapping: spec.Mapping) -> list[Wording]:
    """What a form is called, in every edition and in other words."""
    twins = (m.title for m in known_forms().values() if m.form == mapping.form)
    listed = labels(_form_words(mapping.form).get("title", ()), Source.WORD)
    usual = everyday_wordings(everyday()["forms"].get(mapping.form, {}).get("title", ()))
    return [*labels((mapping.title, *twins)), *listed, *usual]


def ignored_labels() -> list[str]:
    """Labels such as "Sello", whose boxes are for a pen."""
    return list(_form_words("any").get("ignored", ()))


def value_wordings(path: str, start: Trace, form: str, equals: str = "") -> Iterator[Wording]:
    """Everything that the vocabulary calls the value, or one of its choices."""
    yield from labels(listed_words()["values"].get(f"{path}={equals}" if equals else path, ()), Source.WORD)
    if position := position_in(path):
        yield from labels(term_wordings(POSITIONS, position))
        yield from _everyday_terms(POSITIONS, position)
        yield from _own_words(f"organization.position.{position}", start.schema)
        return
    found = traced(path, start) if path != ITSELF else start
    field = found.field if found else None
    if field is None or not field.path:
        return
    if found and found.gives is Post and not found.at and path != EVERYONE:
        return  # "Mandos" is a word for the whole organisation, and none for some of its people
    if equals:
        yield from labels(term_wordings(field.terms, equals))
        yield from _everyday_terms(field.terms, equals)
        yield from _own_words(f"{field.path}.{equals}", start.schema)
        return
    yield from (w for w in vocabulary_of(start.schema).wordings(field) if w.text != field.name or field.own)
    yield from vocabulary_of(start.schema).everyday_wordings(field)
    for key in _keys_of(field, start.schema):
        yield from everyday_wordings(listed_words()["blanks"].get(key, ()))
    for key in (form, "any"):
        yield from labels(_form_words(key).get(field.path, ()), Source.WORD)
        yield from everyday_wordings(everyday()["forms"].get(key, {}).get(field.path, ()))


def keys_for(path: str, start: Trace, equals: str = "") -> list[str]:
    """Those under which the vocabulary may have cues and examples for the value."""
    found = traced(path, start) if path != ITSELF else start
    own = f"{path}={equals}" if equals else path
    if position := position_in(path):
        return [own, *(key for end, key in _UNDER_A_SECTION.items() if position.endswith(end))]
    if equals or not (found and found.field and found.field.path):
        return [own]
    return [own, *_keys_of(found.field, start.schema)]


def _keys_of(field: Field, schema: Schema) -> list[str]:
    if parent(field.path) == "incident":
        return [field.twin_of]  # "Destacamento" is some agency, but hardly the one in charge
    shaped = f"{schema[parent(field.path)].shape}.{field.name}"
    return list(dict.fromkeys((field.twin_of, field.shared_as, shaped)))


def implied_in(record: Field | None) -> frozenset[str]:
    """ "Placa del vehículo" says no more than "Placa" does in a table of resources."""
    if record is None:
        return frozenset()
    return meaning(f"{record.label.es} {everyday()['about'].get(record.twin_of, '')}").ideas


def value_of(field: Field, each: str, schema: Schema) -> str:
    """The field's path as a mapping with that `each` writes it."""
    for name in (each, schema[PERIODS].each):
        subject = schema.subjects.get(name)
        if subject and is_under(field.path, subject.path):
            return f"{name}{field.path.removeprefix(subject.path)}"
    return field.path


def _everyday_terms(family: str, key: str) -> list[Wording]:
    """These only probably mean the term, as "Grave" does red."""
    return labels(everyday()["terms"].get(family, {}).get(key, ()), Source.DOUBTFUL)


def _own_words(path: str, schema: Schema) -> list[Wording]:
    return labels(schema.words.get(path, ()), Source.EDITION)


def _form_words(form: str) -> dict[str, list[str]]:
    words: dict[str, list[str]] = listed_words()["forms"].get(form, {})
    return words


def known_numbers() -> set[str]:
    return {mapping.form.lower() for mapping in known_forms().values()}
