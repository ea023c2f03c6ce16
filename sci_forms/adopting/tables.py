"""Matches the known form's tables to the grids of a blank, column by column."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, TypeVar

from sci_forms.adopting.boxes import between, rounded
from sci_forms.adopting.context import preceding
from sci_forms.adopting.grids import Head, common_edges, grids_of
from sci_forms.adopting.printed import Caption, Printed, split_number
from sci_forms.adopting.room import is_even
from sci_forms.adopting.wants import ColumnWant, Want, key_of
from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.selection.paths import paths_in
from sci_forms.vocabulary.meaning import MOMENT, best, is_decisive, is_generic, likeness, meaning

Part = TypeVar("Part", spec.Text, spec.Column)


@dataclass(eq=False)
class TableMatch:
    want: Want
    page: int
    heads: dict[ColumnWant, Head]
    likeness: dict[ColumnWant, float]
    heading: Caption | None
    score: float
    times: dict[ColumnWant, tuple[Head, Head]]


def match_tables(wants: list[Want], pages: list[Printed]) -> list[TableMatch]:
    candidates = []
    for page in pages:
        for grid in grids_of(page):
            matches = [m for want in wants if want.columns and (m := _match(want, grid, page, pages))]
            matches.sort(key=lambda match: -match.score)
            # Tables with the same heads, such as the three of the 206, must be told apart by something.
            if len(matches) == 1 or (matches and matches[0].score - matches[1].score > 0.1):
                candidates.append(matches[0])
    chosen: list[TableMatch] = []
    for match in sorted(candidates, key=lambda match: -match.score):
        if not any(
            other.page == match.page and (other.want is match.want or _captions(other) & _captions(match))
            for other in chosen
        ):
            chosen.append(match)
    return sorted(chosen, key=lambda match: match.page)


def _captions(match: TableMatch) -> set[Caption]:
    return {caption for head in match.heads.values() for caption in head.captions}


def _match(want: Want, grid: list[Head], page: Printed, pages: list[Printed]) -> TableMatch | None:
    repeated = Counter(fold(c.column.label) for c in want.columns if c.column.label and not c.optional)
    pairs = [
        (*scores, column, head)
        for column in want.columns
        for head in _under_group(column, grid)
        if (scores := _score(column, head, repeated[fold(column.column.label)] > 1))[0] > 0.6
    ]
    heads: dict[ColumnWant, Head] = {}
    alike, total = {}, 0.0
    for score, sureness, column, head in sorted(pairs, key=lambda pair: -pair[0]):
        if column not in heads and head not in heads.values():
            heads[column], alike[column] = head, sureness
            total += score
    required = [column for column in want.columns if not column.optional]
    # Beside its "Hora", a log's only other column is its text, whatever the head says.
    is_log = len(grid) == len(required) == 2 and [key_of(c.column) for c in heads] == ["at"]
    if is_log and all(head.writable and len(head.edges) > 3 for head in grid):
        column = next(c for c in required if c not in heads)
        heads[column], alike[column] = next(h for h in grid if h not in heads.values()), 0.5
    if len(heads) < max(2, 0.4 * len(grid)) or 4 * sum(column in heads for column in required) < len(
        required
    ):
        return None
    first = min(heads.values(), key=lambda head: head.x).captions[0]
    own = {caption for head in grid for caption in head.captions}
    above = [caption for caption in preceding(first, pages) if caption not in own][:3]
    headings = [(best(meaning(c.label), want.wordings) * 0.8**rank, c) for rank, c in enumerate(above)]
    fit, heading = max(headings, key=lambda pair: pair[0], default=(0.0, None))
    # Labelled boxes side by side look like a table of one row, and a small table's heads are common words.
    is_bare = all(head.edges[0] < head.captions[0].cell.bottom - 2 and len(head.edges) == 2 for head in grid)
    if is_bare and required[0] not in heads:
        return None
    sure = sum(likeness > 0.8 for likeness in alike.values())
    if fit < 0.4 and sure < min(3, len(required)) and (is_bare or want.optional or want.block.label):
        return None
    score = total / max(len(grid), len(required)) + fit - 0.2 * want.optional
    return TableMatch(
        want, page.number, heads, alike, heading if fit > 0.5 else None, score, _times(heads, grid)
    )


def _times(heads: dict[ColumnWant, Head], grid: list[Head]) -> dict[ColumnWant, tuple[Head, Head]]:
    """The columns "Fecha" and "Hora", side by side, of each moment that took one of them."""
    pairs = {}
    for date, time in pairwise(grid):
        said = [meaning(head.label).ideas & MOMENT for head in (date, time)]
        taken = [column for column, head in heads.items() if head in (date, time)]
        is_pair = (
            said == [{"date"}, {"time"}] and date.group == time.group and date.writable and time.writable
        )
        if is_pair and len(taken) == 1 and taken[0].moment:
            pairs[taken[0]] = date, time
    return pairs


def _under_group(want: ColumnWant, grid: list[Head]) -> list[Head]:
    """Where the blank has the column's upper head, the column is under it or nowhere."""
    group = meaning(split_number(want.column.group)[1])
    return [head for head in grid if likeness(group, meaning(head.group_label)) > 0.9] or grid


def _score(want: ColumnWant, head: Head, is_repeated: bool) -> tuple[float, float]:
    """How good a pair they make, and how alike their words are."""
    column = want.column
    if not head.writable or (head.is_tick and column.kind != "tick"):
        return 0, 0
    label, group = meaning(head.label), meaning(head.group_label)
    groups = likeness(group, meaning(split_number(column.group)[1]))
    if (
        is_decisive(group)
        and not groups
        and len(group.ideas) < 3
        and not (group.ideas | group.aside) & MOMENT
    ):
        label = meaning(f"{head.group_label} {head.label}")  # "Frecuencia" under "Transmisión" is only that
    same_number = bool(head.number) and head.number == column.block
    wordings = want.wordings[1:] if is_repeated and groups < 0.4 and not same_number else want.wordings
    if wordings is not want.wordings:
        wordings = tuple(
            w for w in wordings if w.ideas > want.wordings[0].ideas or not w.ideas & want.wordings[0].ideas
        )
    alike = best(label, wordings)
    if not is_decisive(label):  # "Tipo de radio / Sistema" is either
        alike = max(alike, *(0.75 * best(meaning(part), wordings) for part in head.label.split(" / ")))
    # "F" under "Sexo" is one answer, and no column for every answer.
    is_one_of_several = any(caption.cell.width > head.right - head.x + 8 for caption in head.group)
    if alike or (label.ideas and is_generic(label)) or not is_one_of_several:
        alike = max(alike, 0.95 * best(meaning(f"{head.group_label} {head.label}"), wordings))
    if len(head.label) == 1 and groups > 0.6 and fold(column.label).startswith(fold(head.label)):
        alike = 0.8
    if column.kind == "tick" and alike < 0.75:
        return 0, 0  # an X says nothing but its column's head
    is_own = 0.05 * best(label, want.wordings[:1])
    return (
        alike + is_own + 0.3 * groups + 0.15 * same_number - 0.12 * want.optional if alike >= 0.5 else 0
    ), alike


def table_blocks(matches: list[TableMatch]) -> Iterator[tuple[TableMatch, spec.Table]]:
    for match in matches:
        # Tables fill one after another only if they list the same columns.
        chain = [other for other in matches if other.want is match.want]
        columns = {
            c: c.column
            for c in match.want.columns
            if not (c.optional or match.want.optional) or any(c in m.heads for m in chain)
        }
        placed = [c for c in columns if any(c in m.heads for m in chain)]
        _share_heads(columns, placed, chain[0])
        texts = [columns[c] for c in placed if columns[c].kind == "text"]
        kept = {c: thin for c in columns if (thin := without_repeats(columns[c], texts, c in placed))}
        yield match, _table(match, kept)


def _share_heads(columns: dict[ColumnWant, spec.Column], placed: list[ColumnWant], match: TableMatch) -> None:
    """A head such as "Nombre / Función" takes a second column's value too."""
    for want in [c for c in columns if c not in placed and c.column.kind == "text" and c.column.label]:
        for host, head in match.heads.items():
            said, own = meaning(head.label).ideas, meaning(host.column.label).ideas
            if host.column.kind == "text" and want.wordings[0].ideas and want.wordings[0].ideas <= said - own:
                columns[host] = replace(
                    columns[host], value=columns[host].value + want.column.value, join=" / "
                )
                del columns[want]
                break


def without_repeats(part: Part, placed: list[Part], is_placed: bool) -> Part | None:
    """The part without the values that have a place of their own; None if that leaves nothing."""
    others = [other for other in placed if other is not part and (not is_placed or len(other.value) == 1)]
    printed = {path for other in others for path in paths_in(*other.value)}
    values = tuple(v for v in part.value if not (paths_in(v) and printed.issuperset(paths_in(v))))
    changes: dict[str, Any] = {"unticked": ""} if getattr(part, "unticked", "") in printed - {""} else {}
    part = replace(part, **changes)
    if is_placed and (len(part.value) == 1 or not values):
        return part
    return replace(part, value=values) if values else None


def _table(match: TableMatch, columns: dict[ColumnWant, spec.Column]) -> spec.Table:
    table = match.want.block
    assert isinstance(table, spec.Table)
    heads = [*match.heads.values(), *(head for pair in match.times.values() for head in pair)]
    edges = tuple(common_edges(heads))
    placed = []
    for want, column in columns.items():
        # In low rows, a line for each value would spread one record over several.
        if len(edges) > 2 and edges[1] - edges[0] < 22 and column.join == "\n" and len(column.value) > 1:
            column = column if "{" in "".join(column.value) else replace(column, join=" · ")
        if want in match.times:
            placed += [
                _under(head, replace(column, value=(f"{column.value[0]}:{part}",)))
                for head, part in zip(match.times[want], ("date", "time"), strict=True)
            ]
        else:
            placed.append(_under(match.heads[want], column) if want in match.heads else column)
    if match.heading:
        table = replace(table, block=match.heading.number, label=match.heading.label)
    table = replace(table, page=match.page, columns=tuple(placed))
    return with_rows(table, min(h.x for h in heads), max(h.right for h in heads), edges)


def _under(head: Head, column: spec.Column) -> spec.Column:
    margin = 1 if head.right - head.x > 50 else 0.3
    return replace(
        column,
        block=head.number,
        label=head.label,
        group=head.group_label if column.group or head.is_tick else "",
        x=round(head.x + margin, 1),
        drop=round(head.drop, 1),
        width=round(head.right - head.x - 2 * margin, 1),
    )


def with_rows(table: spec.Table, left: float, right: float, edges: tuple[float, ...]) -> spec.Table:
    table = replace(table, box=rounded(between(left, edges[0], right, edges[-1])))
    if len(edges) == 2:
        return replace(table, rows=int(edges[1] - edges[0] < 24))
    if is_even(edges):
        return replace(table, rows=len(edges) - 1)
    return replace(table, row_edges=tuple(round(edge, 1) for edge in edges))
