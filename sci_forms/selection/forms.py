"""An edition's mappings as they print: each of its own fields has a place, even where no block names it."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from sci_forms.base.findings import NOWHERE, Findings, Place
from sci_forms.base.resources import MAPPINGS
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


def own_mappings(edition: Edition) -> list[spec.Mapping]:
    """Those in an agency's folders. Unlike the built-in ones, they may have mistakes."""
    return [mapping_of(edition, n) for n, path in edition.forms().items() if path.parent.parent != MAPPINGS]


def likeliest_first(edition: Edition, form: str, in_use: set[str]) -> Iterator[spec.Mapping]:
    """That form, the plan's and then the others, each loaded only when it is reached.

    A form whose sheets are offered on request is left out unless it is among those `in_use`.
    """
    sheets = (record for record in edition.schema.records if record.sheet)
    on_request = {form_number(r.form) for r in sheets if r.sheet and r.sheet.offered == "on_request"}
    in_pai = {form_number(part.form) for part in edition.settings.pai}
    for number in sorted(edition.forms(), key=lambda n: (n != form_number(form), n not in in_pai)):
        if number in in_use or number not in on_request:
            yield mapping_of(edition, number)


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
    check_own_tallies(schema)
    return fields


@lru_cache(maxsize=16)
def check_own_tallies(schema: Schema) -> None:
    """Raises for a mistake. The built-in ones follow, since one of the agency's may replace what they use."""
    every = [tally for named in schema.tallies.values() for tally in named.values()]
    if own := [tally for tally in every if tally.origin.file]:
        from sci_forms.selection.tallying.tracing import trace_tallies

        trace_tallies(schema, own + [tally for tally in every if not tally.origin.file])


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
