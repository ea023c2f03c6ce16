"""Which list each grid of a blank is for."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import shared
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import ideas_of, is_bare, parts_of
from sci_forms.adopting.name.columns import name_columns
from sci_forms.adopting.name.declared import LEADERS
from sci_forms.adopting.name.head_pairs import NamedColumn
from sci_forms.adopting.name.known_forms import EVERYONE
from sci_forms.adopting.name.open_columns import is_hosted
from sci_forms.adopting.name.target import TableTarget
from sci_forms.adopting.see.grid import Grid
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.page import Caption
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.model.incident import Post
from sci_forms.vocabulary.matcher import CERTAIN, LIKELY
from sci_forms.vocabulary.meaning import meaning
from sci_forms.vocabulary.spelling import gist


@dataclass(eq=False)
class NamedTable:
    grid: Grid
    target: TableTarget
    columns: list[NamedColumn]
    heading: Caption | None
    score: float
    heading_confidence: float = 0
    doubt: Doubt = Doubt.NONE
    slot: int = 0


class _Heading(NamedTuple):
    confidence: float = 0.0
    caption: Caption | None = None


def name_tables(
    layout: Layout, targets: list[TableTarget], is_ignored: Callable[[str], bool]
) -> list[NamedTable]:
    offers = {
        grid: _offers(grid, layout, targets, is_ignored)
        for grid in layout.grids
        if not (grid.names_its_rows or is_for_signers(grid) or _is_row_of_chart(grid))
    }
    chosen: list[NamedTable] = []
    for offer in sorted(
        (o for own in offers.values() for o in own), key=lambda offer: -round(offer.score, 3)
    ):
        if any(other.grid is offer.grid or _conflict(offer, other) for other in chosen):
            continue
        # Tables with the same heads, such as the three of a medical plan, must be told apart by something.
        others = (other for other in offers[offer.grid] if other.target.path != offer.target.path)
        if any(_is_as_good(other, offer) for other in others):
            offer.doubt = Doubt.TABLE
        chosen.append(offer)
    return sorted(chosen, key=lambda table: layout.grids.index(table.grid))


def _is_row_of_chart(grid: Grid) -> bool:
    """Whether it is labelled boxes with paper between each and the next."""
    return grid.is_bare and all(b.x - a.right > th.TABLE_GAP for a, b in pairwise(grid.heads))


def is_for_signers(grid: Grid) -> bool:
    """Whether it is a few rows of "Nombre", "Cargo" and "Firma", which are no list."""
    has_ink = any("signature" in parts_of(head.label) for head in grid.heads)
    is_of_people = sum(not parts_of(head.label) for head in grid.heads) <= len(grid.heads) / 2
    return has_ink and is_of_people and grid.rows <= th.TABLE_ROWS


def _is_as_good(other: NamedTable, offer: NamedTable) -> bool:
    is_told_by_heading = offer.heading_confidence >= max(CERTAIN, other.heading_confidence + th.FOR_OWN_FORM)
    return other.score > offer.score - th.TABLE_MARGIN and not is_told_by_heading


def _conflict(offer: NamedTable, other: NamedTable) -> bool:
    """A list goes on in a second grid only if that has the same heads, and no heading of its own."""
    if offer.target.path != other.target.path:
        return offer.grid.page == other.grid.page and bool(shared(offer.grid.body, other.grid.body))
    if offer.target is other.target and offer.target.table.slot:
        return False
    if _is_other_half(offer, other):
        return False
    if offer.target is not other.target or _heads(offer.grid) != _heads(other.grid):
        return True
    is_beside = (
        offer.grid.page == other.grid.page and abs(offer.grid.edges[0] - other.grid.edges[0]) < th.NEAR
    )
    has_own_heading = offer.heading is None and _nearest(offer.grid) != _nearest(other.grid)
    return (
        has_own_heading
        and not is_beside
        and (offer.grid.page == other.grid.page or offer.doubt is Doubt.TABLE)
    )


def _is_other_half(offer: NamedTable, other: NamedTable) -> bool:
    """A sheet's front may have a list's arrivals and its back the departures, row for row."""
    mine, theirs = ({c.target.path for c in table.columns if c.fit.is_certain} for table in (offer, other))
    is_row_for_row = offer.grid.page != other.grid.page and offer.grid.rows == other.grid.rows
    return is_row_for_row and min(len(mine - theirs), len(theirs - mine)) > max(len(mine & theirs), 1)


def _heads(grid: Grid) -> list[str]:
    return [gist(head.label) for head in grid.heads]


def _nearest(grid: Grid) -> str:
    return gist(grid.above[0].label) if grid.above else ""


def _offers(
    grid: Grid, layout: Layout, targets: list[TableTarget], is_ignored: Callable[[str], bool]
) -> list[NamedTable]:
    """The best layout of each list that the grid may be for, if it is not far behind the best of all."""
    best: dict[str, NamedTable] = {}
    heads = [head for head in grid.heads if head.is_writable and not is_ignored(head.label)]
    for target in targets:
        offer = _offer(grid, name_columns(heads, target), layout, target)
        if offer and (target.path not in best or offer.score > best[target.path].score):
            best[target.path] = offer
    top = max((offer.score for offer in best.values()), default=0)
    return [offer for offer in best.values() if offer.score > top - 3 * th.TABLE_MARGIN]


def _offer(grid: Grid, columns: list[NamedColumn], layout: Layout, target: TableTarget) -> NamedTable | None:
    heading = _heading(grid, target, layout)
    is_headed = heading.confidence >= th.POSSIBLE
    if not _has_enough(columns, grid, target, is_headed) or _is_for_other_posts(target, columns, heading):
        return None
    usual = max(len(target.usual), 1)
    found = sum(column.fit.confidence for column in columns)
    named = {column.target for column in columns}
    score = (
        found / len(grid.heads) + sum(t in named or is_hosted(t, columns) for t in target.usual) / usual / 2
    )
    score += heading.confidence * is_headed + th.FOR_OWN_FORM * target.is_required
    offer = NamedTable(
        grid, target, columns, heading.caption if is_headed else None, score, heading.confidence
    )
    is_telling = any(c.fit.is_certain and not is_bare(c.head.label) for c in columns)
    if not is_headed and (not is_telling or _has_other_heading(grid, layout, columns)):
        offer.doubt = Doubt.TABLE
    return offer


def _is_for_other_posts(target: TableTarget, columns: list[NamedColumn], heading: _Heading) -> bool:
    """Lists of people have the same heads, so what else a table asks for tells which it is."""
    said = [meaning(column.head.label).ideas for column in columns if column.target.path == "title"]
    title = meaning(heading.caption.label).ideas if heading.caption else frozenset()
    has_branches = any("branch" in ideas for ideas in (title, *said))
    if target.path == LEADERS:
        return not has_branches or "other" in title
    if target.row.gives is not Post or target.path == EVERYONE:
        return False
    # One that asks for each person's position is not for a single position, unless its heading says so.
    asks_position = any(column.target.path == "position" for column in columns)
    is_told = heading.confidence >= (CERTAIN if "other" in title else th.POSSIBLE)
    lists_branches = bool(target.table.slot) and any({"branch", "group"} <= ideas for ideas in (title, *said))
    return lists_branches or (asks_position and not is_told)


def _has_enough(columns: list[NamedColumn], grid: Grid, target: TableTarget, is_headed: bool) -> bool:
    """Whether so many heads are understood that the grid may be this list at all."""
    usual = sum(column.target.is_required for column in columns)
    if grid.is_bare:  # labelled boxes side by side look like a table of one row
        is_sure = any(column.fit.is_certain for column in columns)
        return usual > 1 and is_sure and any(column.target is target.columns[0] for column in columns)
    if len(columns) < (1 if is_headed and usual else 2):
        return False
    if grid.rows == 1 and grid.body.height <= th.TALLEST_ROW:  # as a header has, with values under labels
        return target.is_required and sum(column.fit.is_certain for column in columns) >= th.SURE_COLUMNS
    return is_headed or _is_told_by_heads(columns, grid, target)


def _is_told_by_heads(columns: list[NamedColumn], grid: Grid, target: TableTarget) -> bool:
    usual = sum(column.target.is_required for column in columns)
    sure = sum(column.fit.is_likely for column in columns)
    is_known = bool(target.usual) and (
        target.is_required or target.is_own or target.path in (EVERYONE, LEADERS)
    )
    has_every_head = len(columns) == len(grid.heads) >= th.SURE_COLUMNS
    if is_known and (sure > th.SURE_COLUMNS or has_every_head):
        return True
    if sure < (1 if is_known else min(th.SURE_COLUMNS, len(target.columns))):
        return False
    has_most_heads = len(columns) >= th.LEAST_HEADS_SHARE * len(grid.heads)
    return has_most_heads and usual >= th.LEAST_COLUMNS_SHARE * len(target.usual)


def _heading(grid: Grid, target: TableTarget, layout: Layout) -> _Heading:
    headings = [_Heading()]
    for rank, caption in enumerate(grid.above[: th.HEADINGS_TRIED]):
        fit = max(target.wordings.fit(caption.label), target.wordings.suggested_by(caption.label))
        nearer = grid.above[:rank]
        has_nearer_title = bool(layout.headings_over(nearer)) or any(other.number for other in nearer)
        is_its_title = fit.is_certain and not has_nearer_title
        if _has_own_place(layout.prompt_of[caption], grid, layout, is_its_title):
            continue
        # "Red de hospitales de la región" is a heading for hospitals, whatever else it says.
        names_it = bool(target.owner) and target.owner <= ideas_of(caption.label)
        confidence = max(fit.confidence, LIKELY) if names_it else fit.confidence
        headings.append(_Heading(confidence * th.HEADING_FADE**rank, caption))
    return max(headings, key=lambda heading: heading.confidence)


def _has_own_place(prompt: Prompt, grid: Grid, layout: Layout, is_its_title: bool) -> bool:
    """Free room in its cell is enough, unless the label is just what the list is called."""
    room, page = prompt.rooms.text, layout.page(prompt.caption.page)
    if room is None or (room.page == grid.page and shared(room.box, grid.body)):
        return False
    has_cell = (
        prompt.role is Role.LABEL
        and page.ruling.is_boxed(prompt.caption.cell)
        and page.is_alone(prompt.caption)
    )
    return room.is_marked or (has_cell and room.box.height > th.HEADROOM and not is_its_title)


def _has_other_heading(grid: Grid, layout: Layout, columns: list[NamedColumn]) -> bool:
    """Whether a heading that is not the list's stands over heads that are only partly its own."""
    nearest = layout.prompt_of.get(grid.above[0]) if grid.above else None
    sure = sum(column.fit.is_certain for column in columns)
    return nearest is not None and nearest.role is Role.HEADING and 2 * sure <= len(grid.heads)
