"""The known form's blocks that found no place. Without a box, their data goes to the continuation sheet."""

from dataclasses import replace
from typing import NamedTuple

from sci_forms.adopting.build.repeats import as_words, says_nothing_typed, unprinted
from sci_forms.adopting.describing import HALF, fields_in, start_of, traced
from sci_forms.adopting.name.declared import CONTENTS
from sci_forms.adopting.name.known_forms import EVERYONE, Pattern
from sci_forms.adopting.placement import first_path, unplaced
from sci_forms.mapping import spec
from sci_forms.model.incident import Signer
from sci_forms.model.schema import last, parent
from sci_forms.selection.coverage import ALWAYS_PRINTED
from sci_forms.selection.paths import paths_in
from sci_forms.selection.tracing import top

_NAME = "incident.name"


class Missing(NamedTuple):
    unplaced: list[spec.Block]
    not_asked: list[spec.Block]  # headers that the blank does without, and that are worth no extra sheet


def missing_from(placed: list[spec.Block], pattern: Pattern) -> Missing:
    missing = Missing([], [])
    slots = {block.slot: block.page for block in placed if block.slot} or {1: 1}
    for known in _in_every_slot(pattern.mapping, list(slots)):
        block = _what_is_left(unplaced(known), [*placed, *missing.unplaced, *missing.not_asked], pattern)
        if block is None:
            continue
        block = replace(block, block="", page=slots.get(block.slot, 1))
        if placed and _is_item(block) and not any(other.value == block.value for other in placed):
            missing.unplaced.extend(_as_typed(block, [*placed, *missing.unplaced]))
            continue
        is_spare = _is_said_elsewhere(block, placed, pattern)
        (missing.not_asked if is_spare else missing.unplaced).append(block)
    return missing


def _is_item(block: spec.Block) -> bool:
    return isinstance(block, spec.Tick) and block.equals.isdecimal() and first_path(block) != CONTENTS


def _as_typed(item: spec.Block, present: list[spec.Block]) -> list[spec.Block]:
    """Where a blank has none of a checklist's items, their numbers print once, and not a "Sí" for each."""
    typed = f"{parent(first_path(item))}.done"
    return [] if typed in _printed(present) else [spec.Text(value=(typed,))]


def with_riders(placed: list[spec.Block], pattern: Pattern) -> list[spec.Block]:
    """What has no box joins the value that some edition prints it with, as weather notes do a forecast."""
    texts = [block for mapping in pattern.kin for block in mapping.blocks if isinstance(block, spec.Text)]
    required = _printed([block for block in pattern.mapping.blocks if not block.repeat])
    blocks = list(placed)
    for index, block in enumerate(placed):
        if not isinstance(block, spec.Text) or block.repeat or block.slot or len(block.value) > 1:
            continue
        riders = (value for text in texts if text.value[:1] == block.value for value in text.value[1:])
        left = [value for value in dict.fromkeys(riders) if value in required - _printed(blocks)]
        blocks[index] = replace(block, value=(*block.value, *left))
    return blocks


def _in_every_slot(mapping: spec.Mapping, slots: list[int]) -> list[spec.Block]:
    """The known blocks, with the first slot's in each slot. Signatures stand for their parts."""
    blocks = [block for block in mapping.blocks if block.value and block.slot < 2]
    blocks.sort(key=lambda block: not isinstance(block, spec.Signature))
    return [replace(block, slot=slot) for block in blocks for slot in (slots if block.slot else [0])]


def _what_is_left(block: spec.Block, present: list[spec.Block], pattern: Pattern) -> spec.Block | None:
    """As much of a known block as the present ones do not print."""
    present = [other for other in present if other.slot in (0, block.slot)]
    twins = [other for other in present if (first_path(other), other.slot) == (first_path(block), block.slot)]
    if isinstance(block, spec.Chart):
        has_everyone = any(
            isinstance(other, spec.Chart) or first_path(other) == EVERYONE for other in present
        )
        return None if has_everyone else block
    if isinstance(block, spec.Table):
        return _columns_left(block, twins, pattern)
    if isinstance(block, spec.Text):
        return _values_left(block, present)
    if isinstance(block, spec.Signature):
        return (
            None if twins or _is_signed_otherwise(block, present, pattern) else _signer_left(block, present)
        )
    equals = getattr(block, "equals", "")
    return None if any(getattr(twin, "equals", "") == equals for twin in twins) else block


def _values_left(block: spec.Text, present: list[spec.Block]) -> spec.Text | None:
    values = unprinted((HALF.sub("", value) for value in block.value), _printed(present))
    # The label of a person's box would be wrong over what is left of it, such as their agency.
    is_headless = (
        values and not {*paths_in(values[0])} & {*paths_in(block.value[0])} and "{" not in block.value[0]
    )
    return replace(block, value=values, label="" if is_headless else block.label) if values else None


def _is_signed_otherwise(block: spec.Signature, present: list[spec.Block], pattern: Pattern) -> bool:
    """Editions differ in who approves by default, but it is one field, and signs once."""
    signatures = (
        other for other in (block, *present) if isinstance(other, spec.Signature) and not other.slot
    )
    fields = [found.at for other in signatures if (found := traced(first_path(other), top(pattern.schema)))]
    return not block.slot and bool(fields and fields[0]) and fields[0] in fields[1:]


def _signer_left(block: spec.Signature, present: list[spec.Block]) -> spec.Signature | None:
    if ("name" if block.slot else f"{first_path(block)}.name") in _printed(present):
        return None
    return block if block.caption else replace(block, label="", caption=("name", "position"))


def _printed(blocks: list[spec.Block]) -> set[str]:
    paths = set()
    for block in blocks:
        if isinstance(block, spec.Signature):
            details = {*paths_in(*block.caption), "name", "position"}
            paths |= {
                path if block.slot or "." in path else f"{first_path(block)}.{path}" for path in details
            }
        elif isinstance(block, spec.Text):
            paths.update(paths_in(*block.value))
    return paths


def _columns_left(table: spec.Table, twins: list[spec.Block], pattern: Pattern) -> spec.Table | None:
    row = traced(first_path(table), start_of(table, pattern.mapping, pattern.schema))
    if not twins or row is None:
        return replace(table, columns=tuple(as_words(list(table.columns))))
    shown = {name for twin in twins for c in getattr(twin, "columns", ()) for name in fields_in(c.value, row)}
    columns = []
    for column in table.columns:
        values = () if says_nothing_typed(column, row) else unprinted(column.value, shown)
        values = tuple(v for v in values if not (v.isidentifier() and (fields_in([v], row) - {v}) & shown))
        if column.numbered and values[:1] != column.value[:1]:  # the details of what is printed elsewhere
            columns += [spec.Column(value=(path,)) for path in paths_in(*values)]
        elif values:
            columns.append(replace(column, value=values, block=""))
    return replace(table, columns=tuple(as_words(columns))) if columns else None


def _is_said_elsewhere(block: spec.Block, placed: list[spec.Block], pattern: Pattern) -> bool:
    """Whether it only repeats what the plan's cover says, or is a tick that the blank's checklist lacks."""
    items = (parent(first_path(other)) for other in placed if _is_item(other))
    is_other_list = isinstance(block, spec.Tick) and parent(first_path(block)) in items
    if first_path(block) == CONTENTS or is_other_list or first_path(block).startswith(f"{parent(CONTENTS)}."):
        return True
    if not block.repeat or block.slot or _NAME in paths_in(*block.value):
        return False
    if _names_subject(block, pattern) and not any(_names_subject(other, pattern) for other in placed):
        return False
    return all(_is_context(path, pattern) for path in paths_in(*block.value))


def _names_subject(block: spec.Block, pattern: Pattern) -> bool:
    """Whether it says which of several forms this is, as a unit's name does."""
    subject = pattern.schema.subjects.get(pattern.mapping.each)
    path = first_path(block)
    if subject is None or parent(path) != subject.each or not isinstance(block, spec.Text):
        return False
    is_its_name = last(path) in subject.key[:1] and last(path) != "number"
    return is_its_name or last(path) not in subject.fields


def _is_context(path: str, pattern: Pattern) -> bool:
    found, holder = traced(path, top(pattern.schema)), traced(parent(path), top(pattern.schema))
    if found is None:
        return False
    if last(path) == "prepared_at" or (holder is not None and holder.gives is Signer):
        return True
    is_looked_up = not found.prints or found.field is None
    return is_looked_up or all(p in ALWAYS_PRINTED or parent(p) in ALWAYS_PRINTED for p in found.prints)
