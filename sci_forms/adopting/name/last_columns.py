"""Heads that no word explains, given by their place to the columns that are still missed."""

from collections.abc import Iterator

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.describing import REMARKS
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import head_ideas, is_bare, is_numbering, leads_to_a_person
from sci_forms.adopting.name.fit import Fit
from sci_forms.adopting.name.head_pairs import NamedColumn
from sci_forms.adopting.name.open_columns import free_heads, free_texts, missed_in
from sci_forms.adopting.name.signers import names_a_rank
from sci_forms.adopting.name.target import ColumnTarget, TableTarget
from sci_forms.adopting.see.grid import Head
from sci_forms.model.schema import last
from sci_forms.vocabulary.meaning import MOMENT

_NAMES = ("name", "id")


def with_last_columns(named: list[NamedColumn], heads: list[Head], table: TableTarget) -> list[NamedColumn]:
    for guess in (_first_column, _text_of_log, _by_upper_head, _by_place):
        named = [*named, *guess(named, heads, table)]
    return named


def _first_column(named: list[NamedColumn], heads: list[Head], table: TableTarget) -> list[NamedColumn]:
    """A table cannot do without what each row is called, and it has that first, whatever the head says."""
    names = [target for target in table.usual[:1] if last(target.path) in _NAMES]
    has_name = any(last(target.path) in _NAMES for each in named for target in (each.target, *each.also))
    if has_name or not names or sum(each.fit.is_likely for each in named) < th.SURE_COLUMNS:
        return []
    start = min(each.head.x for each in named)
    first = next((head for head in heads if head.x < start and _may_be_a_name(head)), None)
    return [NamedColumn(first, names[0], Fit(th.BY_ELIMINATION, first.label), Doubt.WORDING)] if first else []


def _may_be_a_name(head: Head) -> bool:
    return not (
        head.is_tick or is_bare(head.label) or is_numbering(head.label) or head_ideas(head.label) & MOMENT
    )


def _text_of_log(named: list[NamedColumn], heads: list[Head], table: TableTarget) -> list[NamedColumn]:
    """Beside its "Hora", a log's only other column is its text, whatever the head says."""
    texts = free_texts(table.usual, named)
    is_log = len(table.usual) == 2 and len(texts) == 1 and any(each.target.is_moment for each in named)
    widest = max(heads, key=lambda head: head.right - head.x, default=None)
    if is_log and widest in free_heads(heads, named) and widest and len(widest.edges) > th.TABLE_ROWS:
        return [NamedColumn(widest, texts[0], Fit(th.BY_ELIMINATION, widest.label), Doubt.WORDING)]
    return []


def _by_upper_head(named: list[NamedColumn], heads: list[Head], table: TableTarget) -> Iterator[NamedColumn]:
    """Under "Desmovilizado", the one head beside the time asks who did it."""
    for time in (each for each in named if each.target.is_moment and each.head.is_one_of_several):
        others = [head for head in heads if head.group == time.head.group and head is not time.head]
        who = [t for t in missed_in(named, table) if t.path == time.target.path.replace("_at", "_by")]
        if not (who and len(others) == 1 and free_heads(others, named)):
            continue
        if leads_to_a_person(others[0].label) or _is_open(others[0], who[0], named):
            yield NamedColumn(others[0], who[0], Fit(th.BY_ELIMINATION, others[0].label), Doubt.WORDING)


def _by_place(named: list[NamedColumn], heads: list[Head], table: TableTarget) -> Iterator[NamedColumn]:
    """An unknown head is the missed column that the known form has between the same two neighbours."""
    usual = list(dict.fromkeys(target.path for target in table.usual))
    sure = {each.head: each.target.path for each in named if each.fit.is_likely and each.target.path in usual}
    places = [-1, *(usual.index(sure[head]) if head in sure else None for head in heads), len(usual)]
    missed = {t.path: t for t in missed_in(named, table) if not (t.is_moment or t.path in REMARKS)}
    for before, head, after in zip(places, heads, places[2:], strict=False):
        target = missed.get(usual[before + 1]) if before is not None and after == before + 2 else None
        if target and _is_open(head, target, named):
            yield NamedColumn(head, target, Fit(th.BY_ELIMINATION, head.label), Doubt.ORDER)


def _is_open(head: Head, target: ColumnTarget, named: list[NamedColumn]) -> bool:
    """Whether nothing speaks against it: the head has no meaning, and is like no example of another."""
    examples = target.wordings.examples
    is_other = examples.is_added(head.label) or examples.deny(head.label) or names_a_rank(head.label)
    is_other |= target.wordings.asks_other_kind(head.label) or len(head.label) < th.SHORTEST_ROW_NAME
    return bool(free_heads([head], named)) and _may_be_a_name(head) and not is_other
