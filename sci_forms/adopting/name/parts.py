"""Bare labels such as "Nombre", "Firma" and "Hora", given to the signer, position or moment beside them."""

from collections.abc import Mapping
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.name.asking import POST_PARTS, SIGNER_PARTS, ideas_of, parts_of, parts_of_either
from sci_forms.adopting.name.signers import names_a_person
from sci_forms.adopting.name.target import Kind
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.page import Caption
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.adopting.see.rooms import Rooms
from sci_forms.vocabulary.meaning import MOMENT, meaning

# A position may be signed for, and a signer may have an agency, so both take the parts of either.
_TAKES = {Kind.SIGNER: SIGNER_PARTS | POST_PARTS, Kind.POST: SIGNER_PARTS | POST_PARTS, Kind.MOMENT: MOMENT}


class Part(NamedTuple):
    caption: Caption
    asks: frozenset[str]
    rooms: Rooms


def parts_by_owner(
    prompts: list[Prompt], wholes: Mapping[Prompt, Kind], layout: Layout
) -> dict[Prompt, list[Part]]:
    """`wholes` are the prompts that may name something with parts."""
    families: dict[Prompt, list[Part]] = {whole: [] for whole in wholes}
    owners: dict[Caption, Prompt] = {whole.caption: whole for whole in wholes}
    crossed = _add_crossings(families, wholes, owners, layout)
    bare = [p for p in prompts if parts_of(p.label) and not p.caption.square and p.caption not in crossed]
    # Twice over, since a label at the top of its cell is read before the one at its left.
    for prompt in (*bare, *bare):
        if prompt.caption in owners:
            continue
        asks = parts_of(prompt.label)
        able = {caption: whole for caption, whole in owners.items() if asks <= _TAKES[wholes[whole]]}
        leaning = [owners[c] for c in _leaning_on(prompt, owners, able, layout) if c in owners]
        signers = (whole for whole in leaning if wholes[whole] is Kind.SIGNER)
        # A signer that opens its row has it, even under another signer's wider cell.
        first = (s for s in signers if _opens_row(s, prompt) or _heads_its_column(s.caption, prompt.caption))
        near = [*_owner_of_its_date(prompt, owners), *first, *_band_over(prompt, wholes, layout), *leaning]
        owner = next((w for w in near if _takes(w, wholes[w], asks, families[w])), None)
        if owner:
            families[owner].append(Part(prompt.caption, asks, prompt.rooms))
            owners[prompt.caption] = owner
    return {whole: parts for whole, parts in families.items() if parts}


def _opens_row(whole: Prompt, part: Prompt) -> bool:
    """Whether it is the label just before the part, in a cell that starts as high."""
    is_as_high = abs(whole.caption.cell.y - part.caption.cell.y) < th.NEAR
    return whole.caption is part.neighbours.left and is_as_high


def _owner_of_its_date(prompt: Prompt, owners: Mapping[Caption, Prompt]) -> list[Prompt]:
    """A "Hora" goes with the "Fecha" before it."""
    left = prompt.neighbours.left
    if left is None or left not in owners:
        return []
    return [owners[left]] if parts_of(left.label) == {"date"} and parts_of(prompt.label) == {"time"} else []


def _band_over(prompt: Prompt, wholes: Mapping[Prompt, Kind], layout: Layout) -> list[Prompt]:
    """A band has all the labels in the cells under it, also past one such as "Cédula"."""
    caption, page = prompt.caption, layout.page(prompt.caption.page)
    foot = caption.cell.y
    for other in (layout.prompt_of[c] for c in prompt.above if _heads_its_column(c, caption)):
        cell = other.caption.cell
        adjoins = other.caption.page == caption.page and cell.bottom >= foot - th.NEAR
        if not (adjoins and page.ruling.is_boxed(cell)):
            break
        if other.role is Role.HEADING or other in wholes:
            is_band = other.role is Role.HEADING and wholes.get(other) in (Kind.SIGNER, Kind.MOMENT)
            return [other] if is_band and page.is_alone(other.caption) and not caption.number else []
        foot = min(foot, cell.y)
    return []


def _heads_its_column(whole: Caption, part: Caption) -> bool:
    """Of two signers side by side, each has the labels under its own band."""
    is_over = whole.cell.bottom < part.cell.y + th.NEAR
    return is_over and whole.cell.x - th.NEAR < part.cell.x and part.cell.right < whole.cell.right + th.NEAR


def _add_crossings(
    families: dict[Prompt, list[Part]],
    wholes: Mapping[Prompt, Kind],
    owners: dict[Caption, Prompt],
    layout: Layout,
) -> set[Caption]:
    """Either the row or the column may be the bare one. Returns the bare labels."""
    crossed = set()
    for crossing in layout.crossings:
        for caption, bare in ((crossing.row, crossing.column), (crossing.column, crossing.row)):
            whole, asks = owners.get(caption), parts_of_either(bare.label)
            if whole and asks and asks <= _TAKES[wholes[whole]] and not _held(families[whole]) & asks:
                families[whole].append(Part(bare, asks, Rooms.all_in(crossing.room)))
                crossed.add(bare)
    return crossed


def _leaning_on(
    prompt: Prompt, owners: Mapping[Caption, Prompt], able: Mapping[Caption, Prompt], layout: Layout
) -> list[Caption | None]:
    """`able` are those of the `owners` that could have such a part."""
    left, over, under = prompt.neighbours
    caption = prompt.caption
    if prompt.is_under_line:
        return [*_in_row_of_lines(prompt, layout), _past_strangers(prompt, able, layout)]
    if prompt.role is Role.HEADING:
        return [under, over]
    left = _past_strangers(prompt, able, layout)
    # After some other label on its row, it belongs to that one, unless a heading in its own cell claims it.
    follows_stranger = left is not None and left not in owners and not parts_of(left.label)
    is_under_own_heading = over is not None and over.cell == caption.cell
    is_next_number = over is not None and _follows(caption.number, over.number)
    if (caption.number and not is_next_number) or (follows_stranger and not is_under_own_heading):
        over = None
    if is_under_own_heading and left and left.cell != caption.cell:
        return [over, left]
    right = layout.after(prompt)
    # "Aclaración" may stand before "Firma del jefe".
    after = [right.caption] if right and parts_of(prompt.label) == {"name"} else []
    return [left, over, None if caption.asks else under, *after, past_moments(over, layout, upwards=True)]


def past_moments(near: Caption | None, layout: Layout, upwards: bool = False) -> Caption | None:
    """In "Nombre, Fecha, Firma", along a row or down a column, the place begins at the name."""
    if near is None or not (parts_of(near.label) and parts_of(near.label) <= MOMENT):
        return near
    neighbours = layout.prompt_of[near].neighbours
    before = neighbours.over if upwards else neighbours.left
    return before if before and ("name" in parts_of(before.label) or names_a_person(before.label)) else near


def _follows(number: str, before: str) -> bool:
    """As "10. Cargo" does "9. Elaborado por"."""
    return number.isdecimal() and before.isdecimal() and int(number) == int(before) + 1


def _in_row_of_lines(prompt: Prompt, layout: Layout) -> list[Caption | None]:
    """As of "Elaboró", "Cargo" and "Firma", each under its line."""
    left, over, under = prompt.neighbours
    page = layout.page(prompt.caption.page)
    following = layout.after(prompt)
    right = following.caption if following else None
    if over is None or page.line_after(over):
        return [under, left, right]
    is_under_table = page.ruling.is_boxed(over.cell) and not page.ruling.is_boxed(prompt.caption.cell)
    return [under, left, over, right] if is_under_table else [under, over, left, right]


def _past_strangers(prompt: Prompt, owners: Mapping[Caption, Prompt], layout: Layout) -> Caption | None:
    """The label at its left. In "Responsable __  Cédula __  Firma __", the signature's is the first."""
    nearest = left = prompt.neighbours.left
    if "signature" not in parts_of(prompt.label) and not layout.is_in_closing(prompt):
        return nearest
    while left and left not in owners and not names_a_person(left.label) and left in layout.prompt_of:
        left = layout.prompt_of[left].neighbours.left
    return left if left in owners else nearest


def _takes(whole: Prompt, kind: Kind, asks: frozenset[str], parts: list[Part]) -> bool:
    if not asks <= _TAKES[kind] or asks & _held(parts):
        return False
    if kind is Kind.POST and asks & MOMENT and "signature" not in _held(parts) | ideas_of(whole.label):
        return False
    if kind is not Kind.MOMENT:
        return True
    own = meaning(whole.label).ideas & MOMENT
    if len(own) == 1:  # "Fecha de preparación" owns the "Hora" that follows it
        return asks == MOMENT - own
    # With a line of its own, "Inicio" is the date, and only a time can follow.
    return not whole.rooms.is_marked or (asks == {"time"} and not own)


def _held(parts: list[Part]) -> frozenset[str]:
    return frozenset(idea for part in parts for idea in part.asks)
