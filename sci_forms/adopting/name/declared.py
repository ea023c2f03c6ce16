"""What a form could print beyond its known blocks, by the declaration and the vocabulary."""

from collections.abc import Iterator

from sci_forms.adopting.describing import POSITIONS, term_wordings, traced
from sci_forms.adopting.name.known_forms import EVERYONE, Pattern, known_forms, value_of
from sci_forms.adopting.placement import first_path
from sci_forms.mapping import spec
from sci_forms.model.schema import PERIODS, Field, parent
from sci_forms.model.terms import families
from sci_forms.selection.paths import paths_in
from sci_forms.selection.tracing import top
from sci_forms.vocabulary.matcher import listed_words

LEADERS = "organization.unit_leaders"
CONTENTS = "pai.holds"
_OTHER_ANNEXES = "pai.other_annexes.ticked_title"
ANSWERS = ("yes", "no")
LEAVES = ("text", "number", "moment", "tick", "term")
_HEADER = ("incident.name", "incident.number", "incident.location", "incident.started", "incident.agency")
_PERIOD_HEADER = ("periods.number", "periods.start", "periods.end")
_OF_A_BRANCH = ("divisions", "groups")
_SIGNED = ("name", "position", "at")
_CAPTION_SIZE = 8.0


def is_header(field: Field | None) -> bool:
    return field is not None and (field.path in (*_HEADER, *_PERIOD_HEADER) or field.name == "prepared_at")


def declared_blocks(pattern: Pattern) -> Iterator[spec.Block]:
    """A block for each value, signer and list that the form can reach and may well ask for."""
    mapping, schema = pattern.mapping, pattern.schema
    for field in schema.fields.values():
        if _is_within_reach(field, pattern) and _may_be_asked(field, pattern):
            value = value_of(field, mapping.each, schema)
            yield from _blocks_for(field, value) if value != mapping.slots else ()
    # A position that leads a unit has many holders. Only a form that lists everyone means them all.
    positions = families()[POSITIONS].items()
    holders = (
        key
        for key, words in positions
        if lists_everyone(mapping) or not key.startswith(words.get("leads", "-"))
    )
    yield from (spec.Text(value=(f"organization.{key}.name",), join="; ") for key in holders)
    yield spec.Chart(value=("organization.chart",))
    if any(map(_shows_organization, pattern.editions)):
        yield _table(EVERYONE, ("position", "name"))
    if lists_everyone(mapping):
        yield _table(LEADERS, ("title", "name"))
        yield from (spec.Text(value=(f"{units}.name",), slot=1, join="; ") for units in _OF_A_BRANCH)
    yield from _contents(pattern)


def lists_everyone(mapping: spec.Mapping) -> bool:
    return parent(mapping.slots) == parent(EVERYONE)


def _shows_organization(mapping: spec.Mapping) -> bool:
    """On other forms, a table of names and positions is of their own people."""
    has_chart = any(isinstance(block, spec.Chart) for block in mapping.blocks)
    return has_chart or lists_everyone(mapping) or not mapping.blocks


def shared_boxes(pattern: Pattern) -> Iterator[tuple[spec.Text, list[str]]]:
    """Each box that stands for several of the form's values, with what it is called."""
    printed = {path for block in pattern.mapping.blocks for path in paths_in(*block.value)}
    for entry in listed_words()["shared_boxes"]:
        values = tuple(entry["value"])
        traces = [traced(path, top(pattern.schema)) for path in paths_in(*values)]
        repeats = all(found and is_header(found.field) for found in traces)
        if repeats or printed.issuperset(paths_in(*values)):
            yield spec.Text(value=values, repeat=repeats, join=entry.get("join", "\n")), entry["words"]


def _is_within_reach(field: Field, pattern: Pattern) -> bool:
    """Whether one form has one of it: no list lies between it and the form's subject."""
    schema = pattern.schema
    if not field.path or field.each or (field.is_value and not parent(field.path)):
        return False
    holder = schema[parent(field.path)]
    while holder.path and holder.kind == "record" and holder.shape != "signer":
        holder = schema[parent(holder.path)]
    return (
        not holder.path
        or holder.path == PERIODS
        or (bool(holder.each) and holder.each == pattern.mapping.each)
    )


def _may_be_asked(field: Field, pattern: Pattern) -> bool:
    mapping, schema = pattern.mapping, pattern.schema
    if field.path in (*_HEADER, *_PERIOD_HEADER) or field.form.lower() == mapping.form.lower():
        return field.twin_of == field.path and field.path != "organization"
    subject = schema.subjects.get(mapping.each)
    is_per_period = subject is not None and subject.is_per_period
    if field.own:
        return not field.confidential and (is_per_period or not field.is_per_period or not mapping.blocks)
    # Any form of a period may repeat its safety message, but not pass off its signers or its time as its own.
    is_the_periods = is_per_period and parent(field.path) == PERIODS
    return is_the_periods and field.kind in LEAVES and field.name != "prepared_at"


def _blocks_for(field: Field, value: str) -> Iterator[spec.Block]:
    if field.shape == "signer":
        role = "approved" if "approved" in field.name else "prepared"
        yield spec.Signature(value=(value,), role=role, caption=_SIGNED, size=_CAPTION_SIZE)  # type: ignore[arg-type]
    elif field.kind == "records":
        yield _table(value, tuple(name for name, inner in field.fields.items() if inner.kind in LEAVES))
    elif field.kind == "file":
        yield spec.Image(value=(value,))
    elif field.is_value:
        yield spec.Text(value=(value,), repeat=is_header(field))
    if field.kind == "tick":
        yield spec.Tick(value=(value,))
    if field.kind in ("tick", "term") and field.terms != POSITIONS:
        keys = families()[field.terms] if field.terms else ANSWERS
        yield spec.Choice(value=(value,), options=tuple(spec.Option(equals=key) for key in keys))


def _table(value: str, names: tuple[str, ...]) -> spec.Table:
    return spec.Table(value=(value,), columns=tuple(spec.Column(value=(name,)) for name in names))


def _contents(pattern: Pattern) -> Iterator[spec.Tick]:
    """A form that ticks what the plan holds may list any form or kind of annex."""
    if any(first_path(block) == CONTENTS for mapping in pattern.editions for block in mapping.blocks):
        numbers = dict.fromkeys(mapping.form for mapping in known_forms().values())
        kinds = (kind for kind in families()["annex"] if kind != "other")
        yield from (spec.Tick(value=(CONTENTS,), equals=key) for key in (*kinds, *numbers))
        yield spec.Tick(value=(_OTHER_ANNEXES,))


def content_wordings(key: str) -> list[str]:
    """ "SCI 203", a form's titles, and each title with the number."""
    titles = [mapping.title for mapping in known_forms().values() if mapping.form == key]
    titles += listed_words()["forms"].get(key, {}).get("title", ())
    numbered = [f"SCI {key}", *(f"{title} {key}" for title in titles)] if titles else []
    return [*term_wordings("annex", key), *titles, *numbered]
