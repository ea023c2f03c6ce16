"""A box or column that asks for something which no incident has: it becomes the agency's own field."""

from dataclasses import replace

from sci_forms.adopting.name.known_forms import Pattern, value_of
from sci_forms.amending import Amendment
from sci_forms.api.blanks.corrections import Correction, stale
from sci_forms.api.blanks.offers import key_of, row_of
from sci_forms.api.blanks.parts import parts_of
from sci_forms.base.findings import failure
from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.model.schema import PERIODS, last


def declared(
    correction: Correction, mapping: spec.Mapping, pattern: Pattern, amendment: Amendment
) -> Correction:
    """The correction with the new field as its offer. The amendment is not saved."""
    part = next((part for part in parts_of(mapping.blocks) if part.address == correction.part), None)
    is_tick = part is not None and part.kind == "tick"
    if correction.action == "assign":
        row = row_of(part.block, pattern) if part else None
        if not (row and row.field and row.field.path):
            raise stale()
        path = _added(row.field.twin_of, correction.label, "text", "", amendment)
        return replace(correction, offer=key_of(spec.Column(value=(last(path),))))
    kind = "tick" if is_tick else "text"
    path = _added(_holder(mapping, pattern), correction.label, kind, mapping.form, amendment)
    value = (value_of(amendment.schema[path], mapping.each, amendment.schema),)
    return replace(correction, offer=key_of(spec.Tick(value=value) if is_tick else spec.Text(value=value)))


def _holder(mapping: spec.Mapping, pattern: Pattern) -> str:
    """The record whose sheet an officer fills for this form."""
    subject = pattern.schema.subjects.get(mapping.each)
    if subject and subject.path != PERIODS:
        return subject.path
    around = subject or pattern.schema.root
    own = (f for f in around.fields.values() if f.kind == "record" and not f.shape and f.form == mapping.form)
    return next((field.path for field in own), PERIODS if subject else "incident")


def _added(record: str, label: str, kind: str, form: str, amendment: Amendment) -> str:
    if not fold(label) or amendment.has_label(record, label):
        raise failure("app-blanks.name-taken", name=label)
    path = amendment.add_field(record, label, kind, form)
    amendment.check()
    return path
