"""Names that refer to a unit, a resource or a person are spelt as that one is, before anything prints.

A declaration's `suggests` says what a field refers to. Every later stage can then compare names plainly.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from sci_forms.base.findings import Findings
from sci_forms.model.incident import Incident, Post
from sci_forms.model.record import Record
from sci_forms.model.schema import Field, Schema, parent
from sci_forms.model.terms import recognise
from sci_forms.reading.join import join_namesakes
from sci_forms.vocabulary.names import (
    KnownNames,
    Nearness,
    people_names,
    position_over,
    resource_names,
    unit_names,
)

UNITS, PEOPLE, RESOURCES = "organization.unit", "organization.name", "resources.id"
_BETWEEN_NAMES = re.compile(r"(\s*[,;/\n]\s*| [ye] )")
_FINDINGS = {Nearness.SAME: "name.matched", Nearness.PART: "name.guessed", Nearness.MISSPELT: "name.near"}


def link_names(incident: Incident, schema: Schema, findings: Findings) -> None:
    linker = _Linker({UNITS: unit_names(), PEOPLE: people_names(), RESOURCES: resource_names()}, findings)
    linker.known[RESOURCES].add(resource.id for resource in incident.resources)
    for post in (
        *incident.organization,
        *(post for period in incident.periods for post in period.organization),
    ):
        linker.settle(post)
    references = list(_references(incident, schema.root))
    # A unit may exist by its assignment alone, so those are known before a channel names one.
    for record, field in references:
        if field.name in schema[parent(field.path)].key:
            linker.link_one(record, field)
    for record, field in references:
        if field.name not in schema[parent(field.path)].key:
            linker.link_each(record, field)
    for declared, items in _lists_of(incident, schema.root) if linker.renamed else ():
        if declared.each and any(id(item) in linker.renamed for item in items):
            join_namesakes(declared, items)


def _lists_of(record: Record, declared: Field) -> Iterator[tuple[Field, list[Record]]]:
    """Each record's declaration with its items, at any depth; a single record is a list of one."""
    for field in declared.fields.values():
        if not field.is_value and (held := record.get(field.name)):
            items = held if isinstance(held, list) else [held]
            yield field, items
            for item in items if any(not inner.is_value for inner in field.fields.values()) else ():
                yield from _lists_of(item, field)


def _references(incident: Incident, root: Field) -> Iterator[tuple[Record, Field]]:
    for declared, items in _lists_of(incident, root):
        for field in declared.fields.values():
            if field.suggests in (UNITS, PEOPLE, RESOURCES):
                yield from ((item, field) for item in items if item.get(field.name))


@dataclass
class _Linker:
    known: dict[str, KnownNames]
    findings: Findings

    def __post_init__(self) -> None:
        self.renamed: set[int] = set()

    def settle(self, post: Post) -> None:
        """A relief may spell its unit otherwise. Two posts may have near names and still be two."""
        near = self.known[UNITS].near(post.unit)
        if near and near.nearness is Nearness.SAME:
            self.findings.add("name.matched", post.place_of("unit"), typed=post.unit, name=near.name)
            post.unit = near.name
        if post.position and post.unit:
            post.position = position_over(post.position, post.unit)
        self.known[UNITS].add([post.unit])
        self.known[PEOPLE].add([post.name])

    def link_one(self, record: Record, field: Field) -> None:
        typed = record.get(field.name)
        name = self._spelt(typed, record, field)
        if name != typed:
            record.put(field.name, name)
            self.renamed.add(id(record))
        elif field.suggests == UNITS:
            self.known[UNITS].add([name])

    def link_each(self, record: Record, field: Field) -> None:
        """A channel may be for several units: `Div. Norte, Div. Sur`."""
        typed, known = record.get(field.name), self.known[field.suggests]
        is_one = field.suggests != UNITS or typed in known or known.near(typed)
        pieces = [typed] if is_one else _BETWEEN_NAMES.split(typed)
        # "Seguridad" is the safety officer, even where there is a "Grupo Seguridad".
        spelt = (p if recognise("position", p).key else self._spelt(p, record, field) for p in pieces[::2])
        pieces[::2] = spelt
        record.put(field.name, "".join(pieces))

    def _spelt(self, typed: str, record: Record, field: Field) -> str:
        near = self.known[field.suggests].near(typed)
        if near is None:
            return typed
        self.findings.add(_FINDINGS[near.nearness], record.place_of(field.name), typed=typed, name=near.name)
        return typed if near.nearness is Nearness.MISSPELT else near.name
