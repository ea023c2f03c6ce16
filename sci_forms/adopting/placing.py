"""The known form's blocks, each in the room that its label has on the blank, or else without a box."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, cast

from sci_forms.adopting.boxes import across, area, between, holds, level, middle, rounded
from sci_forms.adopting.matching import Match, is_tick, match_labels
from sci_forms.adopting.parts import asked_for, rejoined, split_into_parts
from sci_forms.adopting.printed import Caption, Printed
from sci_forms.adopting.room import Room, Surveyor, is_even
from sci_forms.adopting.tables import match_tables, table_blocks, with_rows, without_repeats
from sci_forms.adopting.wants import Want, identity, is_checklist_item, key_of, known_forms, wants_of
from sci_forms.layout.continuation import name_of
from sci_forms.mapping import spec
from sci_forms.mapping.form import Form
from sci_forms.vocabulary.meaning import best, meaning

_SURE = 0.8
_ROOMY = 5000  # square points, for a signature with its signer's position and time


class Guess(NamedTuple):
    page: int
    printed: str
    known: str


@dataclass
class Placement:
    blocks: list[spec.Block] = field(default_factory=list)
    guesses: list[Guess] = field(default_factory=list)
    reworded_lists: list[str] = field(default_factory=list)  # the numbers of checklists paired in order
    labels: set[Caption] = field(default_factory=set)  # the captions that were understood


def boxes_of(block: spec.Block) -> list[spec.Box]:
    if isinstance(block, spec.Table) and block.box:
        return [block.box._replace(x=c.x, width=c.width) for c in block.columns if c.x is not None]
    return [box for box in (block.box, *(o.box for o in getattr(block, "options", ()))) if box]


def missing(blocks: Iterable[spec.Block]) -> Iterator[str]:
    """The name of every block, column and option that has no place."""
    for block in blocks:
        if not boxes_of(block):
            yield (
                name_of(block)
                if block.label or not isinstance(block, spec.Table)
                else ", ".join(map(name_of, block.columns))
            )
        elif isinstance(block, spec.Table):
            yield from (
                " / ".join(filter(None, (block.label, c.group, name_of(c))))
                for c in block.columns
                if c.x is None
            )
        elif isinstance(block, spec.Choice):
            yield from (f"{name_of(block)} / {o.label or o.equals}" for o in block.options if not o.box)


def is_mostly_unplaced(blocks: Sequence[spec.Block]) -> bool:
    values = [block for block in blocks if not isinstance(block, spec.Tick | spec.PageNumber)]
    return 2 * sum(not boxes_of(block) for block in values) > len(values)


def place(form: Form, pages: list[Printed]) -> Placement:
    wants, decoys = wants_of(form)
    found = Placement()
    tables = match_tables(wants, pages)
    for table, block in table_blocks(tables):
        found.blocks.append(block)
        found.labels.update(c for pair in table.times.values() for head in pair for c in head.captions)
        for column, head in table.heads.items():
            found.labels.update(head.captions, filter(None, [table.heading]))
            found.labels.update(head.group if column.column.group or head.is_tick else ())
            if table.likeness[column] < _SURE:
                found.guesses.append(Guess(table.page, head.label, name_of(column.column)))
    gridded = {table.want for table in tables}
    rest = [part for want in wants if want not in gridded for part in _without_grid(want)]
    matches = match_labels(rest, decoys, pages, found.labels)
    found.labels.update(match.caption for match in matches)
    matched = {match.want for match in matches if not match.want.members}
    matches = [match for match in matches if not matched.intersection(match.want.members)]
    for page in pages:
        own = split_into_parts(
            [m for m in matches if m.caption.page == page.number], wants, page, found.labels
        )
        own += _drawn_chart(own, page, found.labels)
        found.labels.update(match.caption for match in own)
        _place_page(own, page, found)
        _add_contacts(wants, page, found)
    found.blocks = _with_missing(rejoined(_renumber_slots(found.blocks)), wants)
    found.labels.update(c for page in pages for c in page.captions if best(meaning(c.label), decoys) > _SURE)
    return found


def _without_grid(want: Want) -> Iterator[Want]:
    """What is left to look for of a table whose heads were not found."""
    block = want.block
    has_heads = isinstance(block, spec.Table) and any(column.label for column in block.columns)
    if not has_heads:
        yield want
    # Objectives, strategies and tactics still make sense as separate boxes; other columns do not.
    for listed in (
        want.columns if isinstance(block, spec.Table) and key_of(block).endswith(".objectives") else ()
    ):
        column = listed.column
        if column.label and key_of(column) in ("objective", "strategy", "tactic")[not has_heads :]:
            assert isinstance(block, spec.Table)
            alone = replace(
                block, block=column.block, label=column.label, columns=(replace(column, label=""),)
            )
            yield Want(alone, listed.wordings, listed.optional)


def _drawn_chart(matches: list[Match], page: Printed, used: set[Caption]) -> Iterator[Match]:
    """The names for the boxes of an organisation chart that the blank draws itself."""
    charts = [
        page.ruling.frame(match.caption.cell) for match in matches if isinstance(match.want.block, spec.Chart)
    ]
    taken = used | {match.caption for match in matches}
    posts = {
        block.value: f"{block.label} {key_of(block).split('.')[1].replace('_', ' ')}"
        for block in known_forms()["ofda/203"].blocks
        if key_of(block).endswith(("officer.name", "chief.name", "incident_commander.name"))
    }
    for caption in page.captions if charts else ():
        if (
            caption not in taken
            and holds(charts[0], caption.box)
            and caption.cell.width < charts[0].width / 2
        ):
            alike, value = max(
                (best(meaning(caption.label), (meaning(label),)), value) for value, label in posts.items()
            )
            if alike > _SURE:
                yield Match(Want(spec.Text(value=value, align="center"), ()), caption, alike)


def _place_page(matches: list[Match], page: Printed, found: Placement) -> None:
    taken = [box for block in found.blocks if block.page == page.number for box in boxes_of(block)]
    surveyor = Surveyor(page, found.labels, taken)
    choices: dict[object, spec.Choice] = {}
    for match in sorted(matches, key=lambda match: page.captions.index(match.caption)):
        want, caption = match.want, match.caption
        block = replace(want.block, page=page.number)
        if isinstance(block, spec.Choice):
            block = choices.get(identity(block), block)
            box = caption.square or surveyor.tick_room(caption)
            options = (
                replace(o, label=caption.label, box=box and rounded(box)) if o == want.option else o
                for o in block.options
            )
            choices[identity(block)] = replace(block, options=tuple(options))
        elif placed := _in_room(block, match, surveyor):
            number = caption.number if caption.number[:1].isdecimal() else block.block
            found.blocks.append(replace(placed, block=number, label=caption.label))
            taken += [] if is_tick(want) else boxes_of(placed)
        else:
            continue
        if match.likeness < _SURE and is_checklist_item(block):
            found.reworded_lists.append(block.block)
        elif match.likeness < _SURE:
            found.guesses.append(
                Guess(page.number, caption.name, want.option.label if want.option else name_of(block))
            )
    found.blocks += choices.values()


def _in_room(block: spec.Block, match: Match, surveyor: Surveyor) -> spec.Block | None:
    caption = match.caption
    if isinstance(block, spec.Tick | spec.Image | spec.Chart):
        box = (
            (caption.square or surveyor.tick_room(caption))
            if isinstance(block, spec.Tick)
            else surveyor.largest(caption)
        )
        return box and replace(block, box=rounded(box))
    is_ink = isinstance(block, spec.Signature)
    room = surveyor.room(caption, short=block.repeat or is_ink, tall=is_ink)
    if room is None:
        return None
    if isinstance(block, spec.Table):
        return _listed(block, room, caption, surveyor)
    cover = any(holds(room.box, mask) for mask in surveyor.page.masks)
    block = replace(block, box=rounded(room.box), cover=cover)
    if isinstance(block, spec.Signature) and area(room.box) < _ROOMY:
        return replace(block, caption=tuple(asked_for(block.caption, caption)))
    if not isinstance(block, spec.Text):
        return block
    if match.part:
        block = replace(block, value=(f"{block.value[0]}:{match.part}",))
    return text_in(block, room)


def text_in(block: spec.Text, room: Room) -> spec.Text:
    box, lines = room.box, 0
    if room.edges and is_even(room.edges, 2):
        box, lines = between(box.x, room.edges[0], box.right, room.edges[-1]), len(room.edges) - 1
    valign = cast('Literal["top", "middle", "bottom"]', "top" if lines else room.valign)
    return replace(block, box=rounded(box), lines=lines, indent=round(room.indent, 1), valign=valign)


def _listed(table: spec.Table, room: Room, caption: Caption, surveyor: Surveyor) -> spec.Table:
    """A list that has a label but no column heads, in the cells beside or under the label."""
    page, box = surveyor.page, room.box
    edges = list(room.edges or (box.y, box.bottom))
    if room.indent:
        edges = edges[1:] if len(edges) > 2 else [caption.box.bottom, box.bottom]
    spans = [(box.x, box.right)]
    if box.x > caption.cell.right - 1:
        for cell in surveyor.cells_from(box.right + 4, edges[0] + 3, edges[0] + 4)[: len(table.columns) - 1]:
            spans.append((cell.x + 1, cell.right - 1))
        # Further rows repeat the label, or leave its cell empty.
        while more := surveyor.cells_from(box.x + 3, edges[-1] + 3, edges[-1] + 4, box.inset(-1, 0)):
            beside = page.within(page.ruling.cell(middle(caption.box)[0], middle(more[0])[1]))
            if any(other.label != caption.label for other in beside):
                break
            edges.append(more[0].bottom)
    columns = table.columns
    if len(spans) < len(columns):
        columns = (
            spec.Column(value=tuple(value for column in columns for value in column.value), join=" · "),
        )
    columns = tuple(
        replace(c, x=round(x, 1), width=round(right - x, 1))
        for c, (x, right) in zip(columns, spans, strict=False)
    )
    return with_rows(replace(table, columns=columns), box.x, spans[-1][1], tuple(edges))


def _add_contacts(wants: list[Want], page: Printed, found: Placement) -> None:
    """Under the heads "Nombre" and "Contacto", a person's line holds both."""
    placed = {key_of(block) for block in found.blocks}
    heads = [c for c in page.captions if c not in found.labels and meaning(c.label).ideas == {"contact"}]
    for want in wants:
        key = key_of(want.block)
        for index, name in enumerate(found.blocks if key.endswith(".contact") and key not in placed else ()):
            if not (
                name.box and name.page == page.number and key_of(name) == key.replace(".contact", ".name")
            ):
                continue
            for head in [c for c in heads if 0 < name.box.y - c.box.y < 90 and c.box.x > name.box.x + 40][:1]:
                cell = page.ruling.cell(middle(head.box)[0], middle(name.box)[1])
                x = max(cell.x + 1, min(head.box.x - 2, name.box.right + 3) if cell.x < name.box.right else 0)
                box = between(x, name.box.y, cell.right - 2, name.box.bottom)
                if not any(level(c.box, box) and across(c.box, box) > 0 for c in page.captions):
                    found.blocks[index] = replace(
                        name, box=rounded(name.box._replace(width=min(name.box.width, x - name.box.x)))
                    )
                    found.blocks.append(
                        replace(name, label=head.label, value=want.block.value, box=rounded(box))
                    )
                    found.labels.add(head)
                    placed.add(key)


def _renumber_slots(blocks: list[spec.Block]) -> list[spec.Block]:
    """Slots look alike, so a block's slot is that of the nearest slot heading above it."""
    slotted = sorted(
        (b for b in blocks if b.slot and b.box),
        key=lambda b: (b.page, round(b.box.y / 6), b.box.x) if b.box else (),
    )
    if not slotted:
        return blocks
    openers = [
        b for b in slotted if identity(b)[:2] == identity(slotted[0])[:2] and b.page == slotted[0].page
    ]
    result = [block for block in blocks if not block.slot]
    seen = set()
    for block in slotted:
        box = block.box
        assert box
        above = [
            (o.box.y, across(o.box, box), n)
            for n, o in enumerate(openers, 1)
            if o.box and o.box.y < middle(box)[1] and (across(o.box, box) > 0 or level(o.box, box))
        ]
        slot = openers.index(block) + 1 if block in openers else max(above, default=(0, 0, block.slot))[2]
        if (key := (identity(block)[:2], block.value, slot, block.page)) not in seen:
            seen.add(key)
            result.append(replace(block, slot=slot))
    return result


def _with_missing(blocks: list[spec.Block], wants: list[Want]) -> list[spec.Block]:
    """Adds, without a box, every block whose data nothing else prints."""
    texts = [block for block in blocks if isinstance(block, spec.Text) and not block.slot]
    usual = {want.block.value for want in wants if not want.optional}
    added = [block for block in texts if block.value not in usual]
    result = [
        (without_repeats(b, added, True) or b) if isinstance(b, spec.Text) and not b.slot else b
        for b in blocks
    ]
    lists = [b for b in blocks if isinstance(b, spec.Table) and len(b.columns) == 1]
    for table in lists:
        apart = [other.columns[0] for other in lists if other.value == table.value]
        column = without_repeats(table.columns[0], apart, True) or table.columns[0]
        result[result.index(table)] = replace(table, columns=(column,))
    texts += [
        spec.Text(value=(f"{key_of(b)}.{path}",))
        for b in blocks
        if isinstance(b, spec.Signature) and not b.slot
        for path in b.caption
        if path in ("name", "position")
    ]
    present = {identity(block) for block in blocks}
    slots = {block.slot: block.page for block in blocks if block.slot} or {1: 1}
    for want in wants:
        block: spec.Block | None = want.block
        if want.optional or (want.block.slot and want.block.slot not in slots):
            continue
        if isinstance(block, spec.Table) and identity(block) in present:
            shown = {
                c.value[0]
                for b in blocks
                if identity(b) == identity(block)
                for c in getattr(b, "columns", ())
            }
            alone = all(len(getattr(b, "columns", ())) == 1 for b in blocks if identity(b) == identity(block))
            columns = tuple(c for c in block.columns if c.label and c.value[0] not in shown)
            block = replace(block, columns=columns) if alone and columns else None
        elif isinstance(block, spec.Text) and not block.slot:
            block = (
                without_repeats(block, texts, False)
                if identity(block) not in present or len(block.value) > 1
                else None
            )
        elif identity(want.block) in present or (
            want.option and (spec.Text, *identity(want.block)[1:]) in present
        ):
            block = None
        if block:
            present.add(identity(block))
            result.append(replace(block, page=slots.get(block.slot, 1) if block.slot else 1))
    return result
