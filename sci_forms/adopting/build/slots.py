"""Slots, where a blank has fewer than the known form."""

from dataclasses import replace

from sci_forms.adopting.name.known_forms import Pattern
from sci_forms.adopting.placement import boxes_of, first_path
from sci_forms.mapping import spec
from sci_forms.model.schema import last, parent
from sci_forms.selection.paths import ITSELF

_JOIN_ITEMS = "; "


def with_slot_names(placed: list[spec.Block], pattern: Pattern) -> list[spec.Block]:
    """Where a blank heads a slot "Rama I" with no room for the branch's name, that follows its director's."""
    opener = next(
        (b for b in pattern.mapping.blocks if b.slot and b.repeat and isinstance(b, spec.Text)), None
    )
    blocks = list(placed)
    slotted = [block for block in placed if block.slot]
    if opener is None or _are_of_one_person(slotted):
        return blocks
    for slot in {block.slot for block in slotted}:
        texts = [block for block in placed if block.slot == slot and isinstance(block, spec.Text)]
        if texts and all(text.value != opener.value for text in texts):
            blocks[blocks.index(texts[0])] = replace(
                texts[0], value=(*texts[0].value, *opener.value), join=" · "
            )
    return blocks


def without_lone_slot(blocks: list[spec.Block], pattern: Pattern) -> list[spec.Block]:
    """One line for the recorder takes every recorder, and one table of divisions those of every branch.

    As a slot, it would cost a copy of the whole page for each of them.
    """
    blocks = _with_one_table_for_all(blocks, pattern)
    placed = [block for block in blocks if block.slot and boxes_of(block)]
    are_signers = any(b.slot and isinstance(b, spec.Signature) for b in pattern.mapping.blocks)
    is_one_list = _are_of_one_person(placed) or all(isinstance(block, spec.Table) for block in placed)
    if len({block.slot for block in placed}) > 1 or not (are_signers or is_one_list):
        return blocks
    blocks = [_or_the_forms_time(block, pattern) for block in blocks]
    return [_for_every_item(block, pattern.mapping.slots) if block.slot else block for block in blocks]


def _or_the_forms_time(block: spec.Block, pattern: Pattern) -> spec.Block:
    """The only recorder's time falls back on the form's own, as a preparer's does."""
    times = (
        first_path(known) for known in pattern.mapping.blocks if last(first_path(known)) == "prepared_at"
    )
    own_time = next(times, "")
    if not (block.slot and own_time and isinstance(block, spec.Text) and first_path(block) == "at"):
        return block
    return replace(block, value=(block.value[0].replace("at", f"at|{own_time}", 1), *block.value[1:]))


def _with_one_table_for_all(blocks: list[spec.Block], pattern: Pattern) -> list[spec.Block]:
    """Beside lines for several branches, a single table of divisions is not the first branch's alone."""
    placed = [block for block in blocks if block.slot and boxes_of(block)]
    tables = [block for block in placed if isinstance(block, spec.Table)]
    if len(tables) != 1 or len({block.slot for block in placed}) == 1:
        return blocks
    return [_for_every_item(b, pattern.mapping.slots) if b is tables[0] else b for b in blocks]


def _are_of_one_person(blocks: list[spec.Block]) -> bool:
    """As a director's name, agency and telephone are, with no branch or divisions to keep beside them."""
    paths = {(block.slot, parent(first_path(block))) for block in blocks}
    return len(paths) == 1 and not any(block.repeat for block in blocks)


def _for_every_item(block: spec.Block, items: str) -> spec.Block:
    values = tuple(items if value == ITSELF else f"{items}.{value}" for value in block.value)
    block = replace(block, slot=0, value=values)
    return replace(block, join=_JOIN_ITEMS) if isinstance(block, spec.Text) and not block.lines else block
