"""The fields that are declared to keep people safe, as the form of one unit gets them."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from sci_forms.base.findings import failure
from sci_forms.model.schema import PERIODS, Field, Schema, is_under, parent


class SafetySource(NamedTuple):
    """A single value, or a list, that gives the form one passage."""

    field: Field
    value: str  # its path, as a mapping writes it
    shown: frozenset[str]  # the paths of the values that print
    is_the_units: bool


@lru_cache(maxsize=64)
def safety_sources(each: str, schema: Schema) -> tuple[SafetySource, ...]:
    """For the forms that are one for `each`; none unless its record has crews. The most particular first."""
    unit = schema.subjects.get(each)
    if unit is None or not unit.crews:
        return ()
    sources = []
    for field in _holders(schema.root, unit):
        shown = [value for value in ([field] if field.is_value else field.values()) if prints(value, schema)]
        if confidential := next((value for value in shown if value.confidential), None):
            raise failure("print.safety-confidential", confidential.origin, path=confidential.path)
        if shown:
            paths = frozenset(value.path for value in shown)
            sources.append(SafetySource(field, _value(field, unit), paths, is_under(field.path, unit.path)))
    return tuple(sorted(sources, key=_rank))


def prints(value: Field, schema: Schema) -> bool:
    return value.safety and value.kind != "file" and not schema.is_signer(parent(value.path))


def _holders(record: Field, unit: Field) -> Iterator[Field]:
    """The single values and the lists that are seen from one unit in one period, but for its crews."""
    for field in record.fields.values():
        if field.kind == "record" or field.path in (PERIODS, unit.path):
            yield from _holders(field, unit)
        elif not (record is unit and field.name == unit.crews):
            yield field


def _value(field: Field, unit: Field) -> str:
    for name, path in ((unit.each, unit.path), ("period", PERIODS)):
        if is_under(field.path, path):
            return name + field.path.removeprefix(path)
    return field.path


def _rank(source: SafetySource) -> tuple[bool, bool]:
    """The unit's own words, the rows that name it, its lists, and then what is said to all."""
    is_own_value = source.is_the_units and source.field.is_value
    return not (is_own_value or source.field.concerns), not source.is_the_units
