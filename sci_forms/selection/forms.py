"""An edition's mappings as they print: each of its own fields has a place, even where no block names it."""

from collections.abc import Iterable
from functools import lru_cache

from sci_forms.base.findings import NOWHERE, Findings, Place
from sci_forms.mapping import spec
from sci_forms.mapping.edition import Edition, form_number
from sci_forms.mapping.load import load_mapping
from sci_forms.model.final_report import is_in_report
from sci_forms.model.schema import Field, Schema, parent
from sci_forms.selection.coverage import ALWAYS_PRINTED, printed_by
from sci_forms.selection.own_fields import with_fields
from sci_forms.selection.paths import worked_out


def mappings_of(edition: Edition) -> dict[str, spec.Mapping]:
    written = tuple((number, load_mapping(path)) for number, path in edition.forms().items())
    return _with_own_fields(written, edition.schema, edition.language)


def mapping_of(edition: Edition, form: str | int, named_at: Place = NOWHERE) -> spec.Mapping:
    written = edition.mapping(form, named_at)
    return mappings_of(edition)[form_number(form)] if _own_fields(edition.schema) else written


def printed_in(edition: Edition) -> frozenset[str]:
    in_report = {field.path for field in edition.schema.root.values() if is_in_report(field)}
    return ALWAYS_PRINTED | in_report | printed_by_any(mappings_of(edition).values(), edition.schema)


def printed_by_any(mappings: Iterable[spec.Mapping], schema: Schema) -> frozenset[str]:
    return frozenset[str]().union(*(printed_by(mapping, schema) for mapping in mappings))


@lru_cache(maxsize=16)
def _own_fields(schema: Schema) -> list[Field]:
    """Raises for one that has the name of a worked-out value, which mappings would print in its place."""
    fields = [field for field in schema.fields.values() if field.own and field.twin_of == field.path]
    findings = Findings()
    for field in fields:
        if (
            field.name in worked_out(schema[parent(field.path)].made_as)
            and not schema[parent(field.path)].own
        ):
            findings.add("edition.bad-name", field.origin, name=field.name)
    findings.stop_on_errors()
    return fields


@lru_cache(maxsize=16)
def _with_own_fields(
    written: tuple[tuple[str, spec.Mapping], ...], schema: Schema, language: str
) -> dict[str, spec.Mapping]:
    mappings = dict(written)
    own = _own_fields(schema)
    if not own:
        return mappings
    anywhere = printed_by_any(mappings.values(), schema)
    for number, mapping in written:
        here = printed_by(mapping, schema)
        its_own = [field for field in own if form_number(field.form) == number and field.path not in here]
        # A field of the incident itself has no form. Unless some form places it, it heads them all.
        general = [f for f in own if not f.form and parent(f.path) == "incident" and f.path not in anywhere]
        mappings[number] = with_fields(mapping, general + its_own, schema, language)
    return mappings
