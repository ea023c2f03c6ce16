"""How many of a form there are."""

from sci_forms.mapping.spec import Mapping
from sci_forms.model import incident as model
from sci_forms.model.record import Record, typed_values
from sci_forms.model.schema import PERIODS, Field, Schema
from sci_forms.selection.organization import Organization
from sci_forms.selection.paths import derived, follow, has_content, paths_in
from sci_forms.selection.scope import Scope

derived(Scope, "period", model.Period, at="/periods")(lambda scope, _: scope.period)
derived(Scope, "organization", Organization)(lambda scope, _: scope.organization)


def is_per_period(mapping: Mapping, schema: Schema) -> bool:
    return mapping.each in schema.subjects and schema.subjects[mapping.each].is_per_period


def instances(mapping: Mapping, scope: Scope) -> list[Scope]:
    """A scope for each instance that has something to say."""
    declared = scope.schema.subjects.get(mapping.each)
    scopes = [scope]
    if declared and declared.path != PERIODS:
        scopes = [_own_period(item, scope).about(item, mapping.each) for item in _items(declared, scope)]
    return [each for each in scopes if not mapping.when or holds(mapping.when, each)]


def _items(declared: Field, scope: Scope) -> list[Record]:
    """Those of the scope's period, or of the whole incident."""
    if declared.is_per_period:
        return follow(declared.path.removeprefix(f"{PERIODS}."), scope.period, scope) or []
    return follow(declared.path, scope.whole, scope) or []


def _own_period(subject: Record, scope: Scope) -> Scope:
    """A record outside the periods may name the one that it belongs to."""
    number = subject.get("period")
    known = any(period.number == number for period in scope.whole.periods)
    return Scope.of(scope.whole, scope.style.edition, number) if known else scope


def holds(value: str, scope: Scope) -> bool:
    found = (follow(path, None, scope) for path in paths_in(value))
    return any(has_content(item) and (bool(item) or type(item) is int) for item in found)


def is_blank(incident: model.Incident) -> bool:
    return all(path in ("format", "edition", "periods.number") for path, _, _ in typed_values(incident))


def subject_name(mapping: Mapping, scope: Scope) -> str:
    """The first of its keys that has a value; without keys, its first field."""
    if not scope.subject:
        return ""
    declared = scope.schema.subjects[mapping.each]
    names = [name for name in declared.key if name != "period"] or list(declared.fields)[:1]
    texts = (
        scope.style.text(follow(name, scope.subject, scope))
        for name in names
        if declared.fields[name].is_value
    )
    return next(filter(None, texts), "")
