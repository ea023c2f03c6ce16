"""Labelled boxes, columns and tables that mean nothing known, as fields that the agency could declare."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, is_free
from sci_forms.adopting.name.asking import (
    SIGNER_PARTS,
    answer_of,
    head_ideas,
    ideas_of,
    is_bare,
    is_numbering,
    parts_of,
)
from sci_forms.adopting.name.known_forms import ignored_labels
from sci_forms.adopting.name.naming import Naming
from sci_forms.adopting.name.pages import numbers_in
from sci_forms.adopting.name.parts import Part, parts_by_owner
from sci_forms.adopting.name.sections import qualified
from sci_forms.adopting.name.signers import ROLES
from sci_forms.adopting.name.tables import NamedTable, is_for_signers
from sci_forms.adopting.name.target import Kind
from sci_forms.adopting.placement import boxes_on
from sci_forms.adopting.see.grid import Grid, Head
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.page import Caption, Page, leads
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.adopting.see.room import Room
from sci_forms.mapping import spec
from sci_forms.vocabulary.meaning import meaning
from sci_forms.vocabulary.spelling import gist


class OwnValue(NamedTuple):
    label: str
    kind: str = "text"


class OwnColumn(NamedTuple):
    table: NamedTable
    value: OwnValue


class OwnList(NamedTuple):
    label: str  # empty if it has no heading
    heads: list[str]


class Unknown(NamedTuple):
    values: list[OwnValue]
    columns: list[OwnColumn]
    lists: list[OwnList]


def unknown_in(layout: Layout, naming: Naming, blocks: list[spec.Block]) -> Unknown:
    """`blocks` are those that were built from the naming, whose places are taken."""
    understood = naming.understood
    lists = []
    for grid in layout.grids:
        is_open = all(is_free(head.body, boxes_on(grid.page, blocks)) for head in grid.heads)
        if is_open and not understood & set(grid.captions) and (own := _as_list(grid, layout)):
            lists.append(own)
            understood |= {c for head in grid.heads for c in (*head.captions, *head.group)}
    columns = [OwnColumn(table, value) for table in naming.tables for value in _columns(table, naming)]

    prompts = [prompt for prompt in layout.prompts if prompt.caption not in understood]
    return Unknown(list(_values(prompts, layout, naming, blocks)), columns, lists)


def _is_in_matrix(caption: Caption, layout: Layout) -> bool:
    """A row or column with several cells to fill is no one value."""
    first = next((crossing for crossing in layout.crossings if crossing.row is caption), None)
    if first and parts_of(first.column.label) == {"name"}:
        return False  # one more position in a list of them, whose holder's name is the value
    rows = [crossing.row for crossing in layout.crossings if caption in (crossing.row, crossing.column)]
    return any(sum(crossing.row is row for crossing in layout.crossings) > 1 for row in rows)


def _is_sound(label: str) -> bool:
    """Whether it would make a head for a template's column."""
    letters = sum(character.isalnum() for character in label)
    is_for_pen = gist(label) in map(gist, ignored_labels())
    is_short = len(label.split("(")[0].split()) <= th.LONGEST_OWN_LABEL
    return (
        letters >= th.SHORTEST_OWN_LABEL
        and is_short
        and not (is_for_pen or is_numbering(label) or numbers_in(label) or answer_of(label))
    )


def _head_value(head: Head, heads: list[Head]) -> OwnValue | None:
    if head.is_tick and answer_of(head.label):
        return OwnValue(head.group_label, "tick") if _is_sound(head.group_label) else None
    if head_ideas(head.label) == {"signature"}:
        return None  # it is for a pen
    is_repeated = sum(gist(other.label) == gist(head.label) for other in heads) > 1
    needs_group = head.group and head.is_one_of_several and (is_repeated or is_bare(head.label))
    label = f"{head.group_label} {head.label}" if needs_group else head.label
    return (
        OwnValue(label, "tick" if head.is_tick else "text")
        if head.is_writable and _is_sound(head.label)
        else None
    )


def _columns(table: NamedTable, naming: Naming) -> Iterator[OwnValue]:
    named = {column.head for column in table.columns}
    foot = table.grid.edges[-1]
    for head in (head for head in table.grid.heads if head not in named):
        is_in_table = head.edges[-1] > foot - th.NEAR and _adjoins(head, table.grid.heads, named)
        if is_in_table and not (_is_an_answer(head, table) or set(head.captions) & naming.ignored):
            yield from filter(None, [_head_value(head, table.grid.heads)])


def _is_an_answer(head: Head, table: NamedTable) -> bool:
    """ "Masculino" under "Sexo" is an answer to a known field, and no new one."""
    if not head.is_one_of_several:
        return False
    siblings = [column for column in table.columns if column.head.group == head.group]
    questions = (target.wordings for target in table.target.columns if target.column.kind == "text")
    is_asked = any(wordings.fit(head.group_label).is_certain for wordings in questions)
    return is_asked and all(column.target.column.kind == "tick" for column in siblings)


def _adjoins(head: Head, heads: list[Head], named: set[Head]) -> bool:
    """Whether no gap parts it from the table's known columns, as one parts two tables side by side."""
    index = heads.index(head)
    nearest = min((heads.index(other) for other in named), key=lambda other: abs(other - index))
    run = heads[min(index, nearest) : max(index, nearest) + 1]
    return all(a.is_tick or b.is_tick or across(a.body, b.body) > -th.TICK_CELL[1] for a, b in pairwise(run))


def _as_list(grid: Grid, layout: Layout) -> OwnList | None:
    values = (_head_value(head, grid.heads) for head in grid.heads)
    heads = list({gist(value.label): value.label for value in values if value}.values())
    is_long = grid.rows > 1
    if (
        grid.is_bare
        or grid.names_its_rows
        or is_for_signers(grid)
        or not is_long
        or len(heads) < 2
        or any(c.asks for c in grid.captions)
    ):
        return None
    nearest = layout.prompt_of[grid.above[0]] if grid.above else None
    is_headed = nearest and nearest.role is Role.HEADING and _is_sound(nearest.label)
    return OwnList(nearest.label if nearest and is_headed else "", heads)


def _values(
    prompts: list[Prompt], layout: Layout, naming: Naming, blocks: list[spec.Block]
) -> Iterator[OwnValue]:
    signers = _signers(prompts, layout)
    signed = {part.caption for parts in signers.values() for part in parts if part.asks <= SIGNER_PARTS}
    has_checklist = any(target.kind is Kind.ITEM for target in naming.targets)
    for prompt in prompts:
        is_for_pen = parts_of(prompt.label) == {"signature"}
        if is_for_pen or prompt.caption in signed or (has_checklist and prompt.caption.square):
            continue
        kind = "signer" if prompt in signers else _kind(prompt, prompts, layout)
        if kind and _is_sound(prompt.label) and _is_open(prompt, signers.get(prompt, []), blocks):
            yield from (OwnValue(label, kind) for label in _own_label(prompt, layout, naming))


def _signers(prompts: list[Prompt], layout: Layout) -> dict[Prompt, list[Part]]:
    labels = (prompt for prompt in prompts if prompt.role in (Role.LABEL, Role.HEADING))
    strangers = [prompt for prompt in labels if not (parts_of(prompt.label) or prompt.caption.square)]
    families = parts_by_owner(prompts, dict.fromkeys(strangers, Kind.SIGNER), layout)
    return {p: families.get(p, []) for p in strangers if _is_signer(p, families.get(p, []))}


def _is_open(prompt: Prompt, parts: list[Part], blocks: list[spec.Block]) -> bool:
    rooms = [prompt.rooms.text, *(part.rooms.text for part in parts)]
    boxes = [prompt.caption.square] if prompt.caption.square else [room.box for room in rooms if room]
    return all(is_free(box, boxes_on(prompt.caption.page, blocks)) for box in boxes)


def _own_label(prompt: Prompt, layout: Layout, naming: Naming) -> list[str]:
    """A second "Nombre del incidente" is another's name. Empty unless its heading says whose."""
    fitting = [target for target in naming.targets if target.wordings.fit(prompt.label).is_certain]
    if any(target.kind is Kind.POST and target.is_required for target in fitting):
        return []  # a heading such as "Rama de Apoyo"
    is_repeated = any(gist(named.prompt.label) == gist(prompt.label) for named in naming.labels)
    with_owner = qualified(prompt, layout)
    twins = (p for p in layout.prompts if (p.label, p.caption.page) == (prompt.label, prompt.caption.page))
    if with_owner and len({qualified(twin, layout) for twin in twins}) > 1:
        return [with_owner]  # each signer's "Grado"
    if is_repeated or parts_of(prompt.label):
        return [with_owner] if with_owner else []
    is_known = any(target.is_known or target.is_header for target in fitting)
    return [with_owner if with_owner and is_known else prompt.label]


def _is_signer(prompt: Prompt, parts: list[Part]) -> bool:
    is_signed = "signature" in ideas_of(prompt.label) or any("signature" in part.asks for part in parts)
    has_room = (
        prompt.rooms.is_marked
        or any(part.rooms.ink for part in parts)
        or (prompt.caption.asks and prompt.rooms.ink)
    )
    return bool(has_room) and (is_signed or bool(meaning(prompt.label).ideas & ROLES and prompt.caption.asks))


def _kind(prompt: Prompt, free: list[Prompt], layout: Layout) -> str:
    """Empty unless the blank plainly asks for something there."""
    caption, room = prompt.caption, prompt.rooms.text
    if caption.square:
        return "" if answer_of(prompt.label) else "tick"
    answers = (p for p in free if p.caption.square and p.neighbours.left is caption)
    if any(answer_of(answer.label) for answer in answers):
        return "tick"
    is_one_value = prompt.role is Role.LABEL and not (
        _is_in_matrix(caption, layout) or _leads_ticks(prompt, layout) or prompt.fills_its_cell
    )
    return (
        "text" if is_one_value and room and _is_for_writing(room, caption, layout.page(caption.page)) else ""
    )


def _leads_ticks(prompt: Prompt, layout: Layout) -> bool:
    """As "Marque lo cumplido:" does. It only heads the tick boxes after it or under it."""
    room, caption = prompt.rooms.text, prompt.caption
    options = (p for p in layout.prompts if p.caption.square and p.caption.page == caption.page)
    if (
        any(option.neighbours.left is caption for option in options)
        and room
        and not leads(caption.last, room.box, th.OPEN_WIDTH)
    ):
        return True
    following = layout.prompts[layout.prompts.index(prompt) + 1 :][:1]
    return not prompt.rooms.is_marked and any(
        p.caption.square and p.caption.cell == caption.cell for p in following
    )


def _is_for_writing(room: Room, caption: Caption, page: Page) -> bool:
    """A line, a cell of its own, or what follows a colon in a cell that is no shaded band."""
    has_cell = page.is_alone(caption) and room.box.bottom > caption.box.bottom + th.FIRST_LINE
    has_cell &= not caption.text[-1].isdecimal()  # "Anexo 9, revisión 02" has its values
    is_in_plain_cell = page.ruling.is_boxed(caption.cell) and not caption.is_shaded
    is_asked = caption.asks and is_in_plain_cell and room.box.width > th.ROOMY_WIDTH
    return room.is_marked or has_cell or is_asked
