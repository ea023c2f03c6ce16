"""A block in the room of each label that was named."""

from dataclasses import replace

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import between, rounded
from sci_forms.adopting.build.rows import with_rows
from sci_forms.adopting.build.site import Site, labelled
from sci_forms.adopting.build.wholes import place_moment, place_post, place_signer
from sci_forms.adopting.build.wording import lead_in
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.naming import Naming
from sci_forms.adopting.name.sections import section_of
from sci_forms.adopting.name.target import Kind
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.room import Room
from sci_forms.mapping import spec
from sci_forms.model.schema import last
from sci_forms.selection.paths import paths_in

_JOIN_COLUMNS = " · "


def place_labels(naming: Naming, site: Site) -> None:
    """Where two labels claim one place, the surer gets it."""
    groups: dict[object, list[Named]] = {}
    for named in sorted(naming.labels, key=lambda named: (bool(named.doubt), not named.target.is_required)):
        if not _gives_way(named, naming):
            thing = named.target.block if named.target.option else named.target
            has_both_halves = named.target.kind is Kind.MOMENT and len(named.parts) > 1
            groups.setdefault((named if has_both_halves else thing, named.page, named.slot), []).append(named)
    times = (
        t.block.value[0] for t in naming.targets if t.kind is Kind.MOMENT and last(t.path) == "prepared_at"
    )
    prepared_at = next(times, "")
    for group in groups.values():
        first = group[0]
        doubt = next((named.doubt for named in group if named.doubt), "")
        block = replace(
            first.target.block, slot=first.slot, block=_number(first, site.layout), doubt=str(doubt)
        )
        if isinstance(block, spec.Choice):
            site.blocks.append(_choice(block, group))
        elif isinstance(block, spec.Signature):
            place_signer(block, group, prepared_at, site)
        elif first.target.kind is Kind.MOMENT and not first.also:
            place_moment(block, group, site)
        elif first.target.kind is Kind.POST:
            place_post(block, first, site)
        else:
            _place_one(block, first, site)


def _gives_way(named: Named, naming: Naming) -> bool:
    """A heading takes no value where its tick boxes, or the labels in its own cell, take them."""
    if named.target.kind is not Kind.TEXT or named.prompt.caption.square:
        return False
    if any(other.target.is_tick and other.target.path == named.target.path for other in naming.labels):
        return True
    caption, room = named.prompt.caption, named.prompt.rooms.text
    under = (other for other in naming.labels if other.prompt.above[:1] == [caption])
    is_shared = named.target.is_worded and room is not None and not room.is_marked
    if room and room.box.y > caption.box.bottom and room.box.height > th.HEADROOM:
        under = (other for other in under if other.prompt.caption.cell == caption.cell)
    return is_shared and any(other.target.path in named.target.prints for other in under)


def _number(named: Named, layout: Layout) -> str:
    """The blank's own number for it, its section or its cell. The known form's would mislead."""
    caption = named.prompt.caption
    is_boxed = layout.page(caption.page).ruling.is_boxed(caption.cell)
    in_cell = [c for c in named.prompt.above if is_boxed and (c.page, c.cell) == (caption.page, caption.cell)]
    candidates = (caption, section_of(named.prompt, layout), *in_cell)
    return next((c.number for c in candidates if c and c.number[:1].isdecimal()), "")


def _choice(block: spec.Choice, group: list[Named]) -> spec.Choice:
    by_key = {named.target.option.equals: named for named in group if named.target.option}
    options = []
    for option in block.options:
        named = by_key.get(option.equals)
        if named and named.prompt.rooms.tick:
            option = replace(
                option, label=named.prompt.label, box=rounded(named.prompt.rooms.tick), doubt=str(named.doubt)
            )
        options.append(option)
    return replace(block, page=group[0].page, options=tuple(options), doubt="")


def _place_one(block: spec.Block, named: Named, site: Site) -> None:
    caption, rooms = named.prompt.caption, named.prompt.rooms
    if isinstance(block, spec.Tick) and rooms.tick:
        site.blocks.append(replace(labelled(block, caption), page=named.page, box=rounded(rooms.tick)))
    elif isinstance(block, spec.Table) and rooms.rows and site.is_open(rooms.rows):
        table = _listed(labelled(block, caption), named, rooms.rows)
        site.blocks.append(_one_to_a_number(table) if _is_numbered(rooms.rows, site.layout) else table)
    elif isinstance(block, spec.Image | spec.Chart):
        site.put(block, caption, rooms.frame)
    elif isinstance(block, spec.Text):
        room = rooms.line if block.repeat else rooms.text
        site.put(_as_much_as_fits(_with_others(block, named), room), caption, room)


def _with_others(block: spec.Text, named: Named) -> spec.Text:
    if not named.also:
        return block
    values = (lead_in(target.block.value[0]) for target in (named.target, *named.also))
    return replace(block, value=tuple(values), join=_JOIN_COLUMNS if block.repeat else "\n")


def _as_much_as_fits(block: spec.Text, room: Room | None) -> spec.Text:
    """A small box for "Periodo operacional" is for its number, and not for its dates too."""
    is_small = room and room.box.width * max(room.box.height // th.TEXT_LINE, 1) < th.TWO_MOMENTS
    is_spare = block.repeat and len(block.value) > 1 and len(paths_in(block.value[-1])) > 1
    return replace(block, value=block.value[:-1]) if is_small and is_spare else block


def _is_numbered(room: Room, layout: Layout) -> bool:
    """Whether the blank prints "1.", "2." or "a)", "b)" before its lines."""
    box = room.box
    margin = between(box.x - th.TICK_CELL[1], box.y, box.x + th.NEAR, box.bottom)
    return sum(c.is_marker and bool(c.number) for c in layout.page(room.page).within(margin)) > 1


def _one_to_a_number(table: spec.Table) -> spec.Table:
    """Each objective takes its own number's line, and what else it has is left without a place."""
    first, *others = table.columns
    if not first.numbered:
        return table
    columns = (replace(first, value=first.value[:1], numbered=False), *others)
    return replace(table, columns=columns)


def _listed(table: spec.Table, named: Named, room: Room) -> spec.Table:
    """A list that has a label but no column heads."""
    others = [
        c for target in named.also if isinstance(target.block, spec.Table) for c in target.block.columns
    ]
    columns = [replace(column, label="", block="", group="") for column in (*table.columns, *others)]
    if len(room.columns) < len(columns):
        texts = [column for column in columns if column.kind == "text"]
        ticked = dict.fromkeys(
            column.value[0]
            for column in columns
            if column.kind == "tick" and column.equals not in ("", "yes", "no")
        )
        values = (*(value for column in texts for value in column.value), *ticked)
        columns = [spec.Column(value=values, join=_JOIN_COLUMNS)]
    spans = room.columns or [(room.box.x, room.box.right)]
    placed = (
        replace(c, x=round(x, 1), width=round(right - x, 1))
        for c, (x, right) in zip(columns, spans, strict=False)
    )
    table = replace(table, page=room.page, columns=tuple(placed))
    return with_rows(table, room.box.x, spans[-1][1], room.edges or (room.box.y, room.box.bottom))
