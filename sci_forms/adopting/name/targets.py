"""What to look for in single labels: the known form's blocks, other editions', and declared fields."""

import re
from collections.abc import Iterator
from dataclasses import replace

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.describing import HALF, position_in, start_of, traced
from sci_forms.adopting.name.asking import SIGNER_PARTS, is_bare, parts_of
from sci_forms.adopting.name.declared import (
    CONTENTS,
    LEADERS,
    content_wordings,
    declared_blocks,
    is_header,
    lists_everyone,
    shared_boxes,
)
from sci_forms.adopting.name.exemplified import set_rivals
from sci_forms.adopting.name.fit import Wordings
from sci_forms.adopting.name.known_forms import (
    EVERYONE,
    Pattern,
    keys_for,
    known_numbers,
    labels,
    value_wordings,
)
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.placement import first_path, unplaced
from sci_forms.adopting.see.page import split_number
from sci_forms.mapping import spec
from sci_forms.model.incident import Post, Signer
from sci_forms.model.schema import Schema, last, parent
from sci_forms.selection.instances import is_per_period
from sci_forms.selection.paths import ITSELF, paths_in
from sci_forms.selection.tracing import Trace
from sci_forms.vocabulary.matcher import OPEN_END, Source, Wording, listed_words
from sci_forms.vocabulary.meaning import MOMENT, meaning

_AND = re.compile(r" (?:y|e|and) ")
_SLOT_NUMERALS = frozenset(("i", "ii", "iii", "iv", "v", *"123456789"))
_IMPLIED = {Kind.MOMENT: MOMENT, Kind.SIGNER: SIGNER_PARTS, Kind.POST: frozenset(("name", "unit", "section"))}
_CAPTION_SIZE = 8.0
_PERIOD_NUMBER = "period.number"
_STARTED = "incident.started"  # on a form for a period, a bare "Inicio" is the period's


def targets_of(pattern: Pattern) -> list[Target]:
    """In the known form's order, and then those that nobody misses."""
    pool = _Pool(pattern)
    for mapping in pattern.editions:
        for block in mapping.blocks:
            pool.add(block, is_known=True, is_required=mapping is pattern.mapping)
    for block, words in shared_boxes(pattern):
        pool.add(block, is_known=True, words=words)
    for block in (*declared_blocks(pattern), *_riders(pattern.mapping)):
        pool.add(block)
    return pool.targets()


def _riders(mapping: spec.Mapping) -> Iterator[spec.Text]:
    """What the known form prints in another's box may have a label of its own."""
    for block in mapping.blocks:
        listed = (value for value in block.value[1:] if value in listed_words()["values"])
        yield from (spec.Text(value=(value,), repeat=block.repeat) for value in listed)


class _Pool:
    """Gathers one target for each thing that prints, with the labels that all editions give it."""

    def __init__(self, pattern: Pattern) -> None:
        self.pattern = pattern
        self._targets: dict[object, Target] = {}
        self._labels: dict[object, list[Wording]] = {}
        self._parts: dict[str, dict[str, spec.Block]] = {}

    def add(
        self,
        block: spec.Block,
        is_known: bool = False,
        is_required: bool = False,
        words: list[str] | None = None,
    ) -> None:
        if isinstance(block, spec.PageNumber) or not block.value:
            return
        start = start_of(block, self.pattern.mapping, self.pattern.schema)
        if block.slot and not self.pattern.mapping.slots:
            return
        if _is_part(block, start):
            path = first_path(block)
            self._parts.setdefault(parent(path), {}).setdefault(last(path), unplaced(block))
            return
        if isinstance(block, spec.Text) and not is_required:
            # Another edition's fallback, such as the time of preparation for the start, is not this form's.
            block = replace(block, value=(block.value[0].split("|")[0], *block.value[1:]))
        for target in _targets(unplaced(block), start):
            if target.kind is Kind.ITEM and not is_required:
                continue  # editions number their items differently
            key = _identity(target)
            if is_required and self._targets.get(key, target).block.value != target.block.value:
                key = (key, target.block.value)  # the known form prints it twice, once with more
            target.is_required, target.is_known = is_required, is_known
            target.is_long = bool(block.box and block.box.height > th.SMALLEST_FRAME)
            known = self._targets.setdefault(key, target)
            if is_required:
                known.known_as.add((target.block.block, meaning(split_number(target.label)[1]).ideas))
            texts = [] if _says_too_little(target, known) else [target.label]
            self._labels.setdefault(key, []).extend([*labels(texts), *labels(words or (), Source.WORD)])

    def targets(self) -> list[Target]:
        blocks = (block for mapping in self.pattern.editions for block in mapping.blocks if not block.slot)
        printed = {
            path for block in blocks if isinstance(block, spec.Text) for path in paths_in(*block.value)
        }
        for key, target in self._targets.items():
            target.is_known |= target.kind is Kind.TEXT and target.path in printed and not target.block.repeat
            start = start_of(target.block, self.pattern.mapping, self.pattern.schema)
            _add_wordings(target, self._labels[key], start, self.pattern)
            _add_standing(target, start, self.pattern.schema)
            target.parts = self._parts.get(
                parent(target.path) if target.kind is Kind.POST else target.path, {}
            )
            target.owner = _owner(target, self.pattern.mapping)
            target.is_known |= target.kind is Kind.POST and lists_everyone(self.pattern.mapping)
        targets = list(self._targets.values())
        _set_as_rivals(targets, self.pattern.mapping.form)
        return targets


def _set_as_rivals(targets: list[Target], form: str) -> None:
    """Only what the form usually has is a rival, and a tick box is none for a box to write in."""
    for is_tick in (True, False):
        alike = [target for target in targets if target.is_tick is is_tick]
        every = [target.wordings.examples for target in alike]
        every += [target.question.examples for target in targets if target.question and not is_tick]
        usual = [t.wordings.examples for t in alike if t.is_expected or t.kind is Kind.SIGNER]
        set_rivals(every, usual, ("any", form))
        # What the form seldom has also gives way to the boxes that agencies add to other forms.
        set_rivals((t.wordings.examples for t in alike if not t.is_known), usual, ("any", *known_numbers()))


def _add_wordings(target: Target, known_labels: list[Wording], start: Trace, pattern: Pattern) -> None:
    form = pattern.mapping.form
    listed = [*known_labels, *_vocabulary(target, start, form)]
    if target.kind is Kind.SIGNER:
        # "Aprobado por…" would also take "Aprobado por resolución 12".
        listed = [w._replace(text=w.text.removesuffix(OPEN_END)) for w in listed if not parts_of(w.text)]
    if target.path == _STARTED and is_per_period(pattern.mapping, pattern.schema):
        listed = [wording for wording in listed if "incident" in meaning(wording.text).ideas]
    if target.path == _PERIOD_NUMBER:  # a bare "Folio" is hardly the period's
        listed = [wording for wording in listed if not is_bare(wording.text)]
    implied = _IMPLIED.get(target.kind, frozenset())
    target.wordings = Wordings(
        listed, implied | _SLOT_NUMERALS if target.block.slot else implied, _keys(target, start)
    )
    if target.option:
        asked = [*labels([target.block.label]), *value_wordings(target.path, start, form)]
        target.question = Wordings(asked, keys=keys_for(target.path, start))


def _add_standing(target: Target, start: Trace, schema: Schema) -> None:
    """What the declaration says of its fields."""
    traces = (traced(path, start) for path in paths_in(*target.block.value))
    fields = [found.field for found in traces if found and found.field]
    if not fields:
        return
    target.is_header = all(map(is_header, fields if target.is_worded else fields[:1]))
    target.is_own = fields[0].own
    target.is_yes_or_no = fields[0].kind == "tick"
    holder = parent(fields[0].path)
    if schema[holder].kind == "record" and schema.shape_at(holder):
        target.family = fields[0].shared_as


def _is_part(block: spec.Block, start: Trace) -> bool:
    """A signer's "Nombre" or a leader's "Contacto", which is found through the label that it stands by."""
    path = first_path(block)
    if not (isinstance(block, spec.Text) and len(block.value) == 1 and parts_of(block.label)):
        return False
    holder = traced(parent(path), start)
    return holder is not None and (holder.gives is Signer or (holder.gives is Post and last(path) != "name"))


def _targets(block: spec.Block, start: Trace) -> Iterator[Target]:
    def target(block: spec.Block, kind: Kind, option: spec.Option | None = None) -> Target:
        return Target(block, kind, Wordings(()), option=option)

    if isinstance(block, spec.Choice):
        yield from (target(block, Kind.OPTION, option) for option in block.options)
        if block.label:  # a blank may leave a line for it, in place of tick boxes
            as_text = spec.Text(block=block.block, label=block.label, value=block.value, repeat=block.repeat)
            yield target(as_text, Kind.TEXT)
    elif isinstance(block, spec.Table):
        yield from (target(table, Kind.LIST) for table in _without_heads(block, start))
    elif isinstance(block, spec.Tick):
        is_item = block.equals.isdecimal() and first_path(block) != CONTENTS
        yield target(block, Kind.ITEM if is_item else Kind.TICK)
    elif isinstance(block, spec.Signature):
        whole = block if block.caption else replace(block, caption=("name", "position"), size=_CAPTION_SIZE)
        yield target(whole, Kind.SIGNER)
    elif isinstance(block, spec.Image | spec.Chart):
        yield target(block, Kind.FRAME)
    else:
        kind = _kind_of_text(block, start)
        yield target(replace(block, value=tuple(HALF.sub("", value) for value in block.value)), kind)


def _kind_of_text(block: spec.Block, start: Trace) -> Kind:
    path = first_path(block)
    found, holder = traced(path, start), traced(parent(path), start)
    if len(block.value) > 1 or "{" in block.value[0] or found is None:
        return Kind.TEXT
    if holder and holder.gives is Post and last(path) == "name":
        return Kind.POST
    return Kind.MOMENT if found.kind == "moment" else Kind.TEXT


def _without_heads(table: spec.Table, start: Trace) -> Iterator[spec.Table]:
    """The list under one label; and, of a list of plain statements such as objectives, each column alone."""
    if first_path(table) not in (EVERYONE, LEADERS):
        yield table
    row = traced(first_path(table), start)
    if row and row.field and row.field.shorthand and not row.field.shape:
        telling = {name for name, field in row.field.fields.items() if not is_bare(field.label.es)}
        for column in (column for column in table.columns if column.label and first_path(column) in telling):
            alone = (replace(column, label="", block="", group=""),)
            yield replace(table, block=column.block, label=column.label, columns=alone)


def is_one_column(table: spec.Block) -> bool:
    return isinstance(table, spec.Table) and len(table.columns) == len(table.columns[0].value) == 1


def _identity(target: Target) -> object:
    """The same for one thing in every edition."""
    block = target.block
    if isinstance(block, spec.Chart):
        return spec.Chart
    if isinstance(block, spec.Table):
        has_heads = any(column.label for column in block.columns)
        column = first_path(block.columns[0]) if is_one_column(block) else ""
        return target.kind, target.path, column, has_heads
    equals = target.option.equals if target.option else getattr(block, "equals", "")
    is_worded = "{" in block.value[0]  # "Local: {incident.location}" only begins a longer text
    return type(block), frozenset(paths_in(*block.value)) if is_worded else target.path, equals


def _says_too_little(target: Target, known: Target) -> bool:
    """Another edition's "Data" leans on a heading that this form may not have."""
    return (
        not target.is_required
        and bool(parts_of(target.label))
        and (target is not known or target.kind is Kind.MOMENT)
    )


def _vocabulary(target: Target, start: Trace, form: str) -> Iterator[Wording]:
    block, path = target.block, target.path
    if target.kind is Kind.ITEM:
        return
    if "{" in block.value[0]:  # "Resumen de la situación y…" may be cut short
        yield from labels(
            [_AND.split(block.label)[0]] if _AND.search(block.label) and not block.repeat else []
        )
        return
    if path == CONTENTS:
        yield from labels(content_wordings(getattr(block, "equals", "")), Source.WORD)
    equals = target.option.equals if target.option else getattr(block, "equals", "")
    is_of_a_post = target.kind is Kind.POST or (target.kind is Kind.TEXT and block.slot and parent(path))
    if is_of_a_post and not position_in(path):
        yield from labels(listed_words()["values"].get(path, ()), Source.WORD)  # not every word for a name
        return
    row = traced(path, start)
    if (
        isinstance(block, spec.Table)
        and is_one_column(block)
        and row
        and "{" not in block.columns[0].value[0]
    ):
        yield from value_wordings(first_path(block.columns[0]), row, form)
    else:
        yield from value_wordings(path, start, form, equals)
    if isinstance(block, spec.Chart):
        yield from value_wordings("organization.chart", start, form)
    if position := position_in(path):
        yield Wording(position.replace("_", " "), Source.WORD)


def _keys(target: Target, start: Trace) -> list[str]:
    block, row = target.block, traced(target.path, start)
    if isinstance(block, spec.Table) and is_one_column(block) and row:
        return keys_for(first_path(block.columns[0]), row)
    equals = target.option.equals if target.option else getattr(block, "equals", "")
    return [] if "{" in block.value[0] else keys_for(target.path, start, equals)


def _owner(target: Target, mapping: spec.Mapping) -> frozenset[str]:
    """Paths are in English, as ideas are, so `planning.notes` belongs under "Planificación"."""
    path = mapping.slots if target.block.slot else target.path
    if target.path == ITSELF:
        return frozenset()
    steps = (parent(path) if target.family else path).split(".")
    told = steps[1:] if steps[0] in ("organization", mapping.each) and steps[0] != "period" else steps
    return meaning(" ".join(told).replace("_", " ")).ideas - {"name"}
