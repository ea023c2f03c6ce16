"""What a blank asks for and the edition lacks, declared as the agency's own fields, lists and form."""

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.choosing import Choice
from sci_forms.adopting.describing import start_of, traced
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import ideas_of
from sci_forms.adopting.name.forms import headlines, without_form_number
from sci_forms.adopting.name.known_forms import Pattern, known_numbers
from sci_forms.adopting.name.naming import Naming, name
from sci_forms.adopting.name.own import OwnList, OwnValue, Unknown
from sci_forms.adopting.opening import Blank
from sci_forms.amending import Amendment
from sci_forms.base.findings import Findings, Place
from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.model.schema import PERIODS, Field, Schema, parent
from sci_forms.vocabulary.matcher import vocabulary_of
from sci_forms.vocabulary.meaning import meaning

_LONGEST_NUMBER = 12  # characters in a form's number
_INCIDENT = "incident"
_IDENTIFYING = ("incident.name", "incident.number", "period.number")


def own_form(blank: Blank, choice: Choice, fallback: str, schema: Schema) -> spec.Mapping | None:
    """A mapping with no blocks yet, for a form that the edition declares or that is plainly for incidents.

    A fillable form is better served by its own fields, unless the edition declares it.
    """
    layout, number = choice.layout, choice.number
    if not (blank.is_legible and layout.pages):
        return None
    titles = (without_form_number(c.label) for page in layout.pages[:1] for c in headlines(page))
    title = next(filter(None, titles), fallback)
    form = _free_number(number, title)
    declared = [field for field in schema.fields.values() if field.own and field.form.lower() == form]
    per_period = schema[PERIODS].each
    mapping = spec.Mapping(blank="", form=form, title=title, each=per_period)
    naming = name(layout, Pattern(mapping, [], schema))
    if not (declared or (_is_for_incidents(naming) and not blank.fields)):
        return None
    paths = [*(named.target.path for named in naming.labels), *(table.target.path for table in naming.tables)]
    is_per_period = any(path.startswith(f"{per_period}.") for path in paths)
    each = next((field.each for field in declared if field.each), per_period if is_per_period else _INCIDENT)
    return spec.Mapping(blank="", form=form, title=title, each=each)


def _is_for_incidents(naming: Naming) -> bool:
    """A bare "Nombre" or "Número" is on any form, so the label must say "incidente" or "periodo"."""
    sure = (
        named for named in naming.labels if named.doubt is Doubt.NONE and named.target.path in _IDENTIFYING
    )
    return any({"incident", "period"} & ideas_of(named.prompt.label) for named in sure)


def _free_number(number: str, title: str) -> str:
    """A built-in form's number is taken, and a form with none is known by its title."""
    if number:
        return f"{number}-2" if number in known_numbers() else number
    words = [word for word in fold(title).split() if word.isascii() and meaning(word).ideas]
    return "-".join(words)[:_LONGEST_NUMBER].strip("-") or "form"


def declare(
    unknown: Unknown, pattern: Pattern, amendment: Amendment, place: Place, findings: Findings
) -> bool:
    """Adds each to the edition, unless its label is taken there. Returns whether anything was added."""
    mapping, schema = pattern.mapping, pattern.schema
    count = len(findings)
    record = _record_for_values(mapping, schema)
    wanted = [(record, value) for value in unknown.values]
    for table, value in unknown.columns:
        row = traced(table.target.path, start_of(table.target.table, mapping, schema))
        wanted += [(row.field, value)] if row and row.field else []
    for holder, value in wanted:
        if _is_new(value, holder, amendment):
            form = "" if holder.form == mapping.form else mapping.form
            path = amendment.add_field(holder.path, value.label, value.kind, form)
            findings.add("adopt.own-field", place, printed=value.label, path=path)
    for own in unknown.lists:
        holder = _record_for_lists(record, schema)
        label = own.label or (own.heads[0] if mapping.blocks else mapping.title)
        if not amendment.has_label(holder.path, label):
            is_confidential = record.confidential or _is_about_patients(own, schema)
            path, _ = amendment.add_list(holder.path, label, own.heads, mapping.form, is_confidential)
            findings.add("adopt.own-list", place, printed=label, path=path, heads=", ".join(own.heads))
    return len(findings) > count


def _is_new(value: OwnValue, holder: Field, amendment: Amendment) -> bool:
    records = [holder.path, *([PERIODS] if holder.is_per_period else [])]
    is_ignored = vocabulary_of(amendment.schema).is_ignored(value.label)
    return not is_ignored and not any(amendment.has_label(record, value.label) for record in records)


def _record_for_values(mapping: spec.Mapping, schema: Schema) -> Field:
    subject = schema.subjects.get(mapping.each)
    heading = schema.heading_of(mapping.form) if mapping.blocks else None
    if heading and (heading.kind == "record" or heading is subject):
        return heading
    return subject or schema[_INCIDENT]


def _record_for_lists(record: Field, schema: Schema) -> Field:
    """On a sheet, a list's rows must be able to say whose they are."""
    if record.each and record.key:
        return record
    return schema[PERIODS] if record.is_per_period else schema.root


def _is_about_patients(own: OwnList, schema: Schema) -> bool:
    fields = [
        f
        for f in schema.fields.values()
        if f.confidential and f.is_value and not f.shared_as and parent(f.path)
    ]
    vocabulary = vocabulary_of(schema)
    matches = (vocabulary.matches(head, fields) for head in own.heads)
    return sum(bool(found) and found[0].is_certain for found in matches) >= th.PATIENT_COLUMNS
