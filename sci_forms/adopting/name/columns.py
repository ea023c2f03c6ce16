"""Which column of a list each head of a grid is: by its wording, and then by what is left."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import asks_when, head_ideas, in_brackets, is_bare, sides_of
from sci_forms.adopting.name.declared import ANSWERS
from sci_forms.adopting.name.fit import Fit
from sci_forms.adopting.name.head_pairs import NamedColumn, half_of, paired
from sci_forms.adopting.name.last_columns import with_last_columns
from sci_forms.adopting.name.open_columns import free_heads, free_texts, is_hosted, missed_in
from sci_forms.adopting.name.several import covered_by, listed_in
from sci_forms.adopting.name.target import ColumnTarget, TableTarget
from sci_forms.adopting.see.grid import Head
from sci_forms.base.text import fold
from sci_forms.vocabulary.meaning import MOMENT, is_decisive, meaning


def name_columns(heads: list[Head], table: TableTarget) -> list[NamedColumn]:
    worded = _listing_answers(heads, table)
    heads = free_heads(heads, worded)
    named = paired(heads, table.columns)
    # One column of a closed list, such as "Asignado a" with no "Disponible" beside it, is no tick column.
    counts = Counter(each.target.path for each in named if each.target.column.equals)
    lone = [n.target for n in named if counts[n.target.path] == 1 and not _is_sure_tick(n)]
    if lone:
        named = paired(heads, [target for target in table.columns if target not in lone])
    named = _with_several(named + worded, heads, table)
    named += _answers(named, heads, table)
    named += _by_cue(named, heads, table)
    named = _with_other_halves(_with_namesakes(named, table), heads)
    return sorted(with_last_columns(named, heads, table), key=lambda each: each.head.x)


def _listing_answers(heads: list[Head], table: TableTarget) -> list[NamedColumn]:
    """ "Básico o avanzado" over one column asks for the answer as a word, and for no X."""
    found: list[NamedColumn] = []
    for head in (head for head in heads if not head.is_tick and len(sides_of(head.label)) > 1):
        options = [t for t in table.columns if t.column.equals not in ("", *ANSWERS) and _offers(head, t)]
        texts = (t for t in free_texts(table.columns, found) if sum(o.path == t.path for o in options) > 1)
        if target := next(texts, None):
            found.append(NamedColumn(head, target, Fit(th.BY_PARTS, head.label), Doubt.WORDING))
    return found


def _offers(head: Head, option: ColumnTarget) -> bool:
    return any(option.wordings.fit(side).confidence >= th.POSSIBLE for side in sides_of(head.label))


def _is_sure_tick(named: NamedColumn) -> bool:
    column = named.target.column
    return column.kind != "tick" or column.equals in ("", *ANSWERS) or named.head.is_tick


def _with_several(named: list[NamedColumn], heads: list[Head], table: TableTarget) -> list[NamedColumn]:
    """A head that is not certain for one column may name several that no other head does."""
    certain = {each.head for each in named if each.fit.is_certain}
    for head in (head for head in heads if not head.is_tick and (head not in certain or _adds_up(head))):
        others = [each for each in named if each.head is not head]
        free = free_texts(table.columns, others)
        # "Responsable y teléfono" takes back what was only guessed for "Piloto".
        sure = [each for each in others if not each.fit.is_example]
        listed = listed_in(head.label, free) or listed_in(head.label, free_texts(table.columns, sure))
        listed = listed or listed_in(in_brackets(head.label), free)  # "Recurso (clase y tipo)"
        listed = [target for target in listed if not _repeats_another(target, listed)]
        if head in certain and not _adds_missed(listed, head, named, table):
            continue
        whole = f"{head.group_label} {head.label}" if head.is_one_of_several else head.label
        if several := listed or covered_by(whole, free):
            fit = Fit(th.BY_PARTS, head.label)
            own = NamedColumn(head, several[0], fit, Doubt.WORDING, also=several[1:], is_umbrella=not listed)
            named = [*(each for each in others if each.target not in several), own]
    return named


def _repeats_another(target: ColumnTarget, listed: list[ColumnTarget]) -> bool:
    """A post's `title` is its unit, where it has one."""
    return target.path == "unit" and any(other.path == "title" for other in listed)


def _adds_up(head: Head) -> bool:
    return any(link in head.label for link in (" y ", " e ", "/")) and not asks_when(head.label)


def _adds_missed(
    listed: list[ColumnTarget], head: Head, named: list[NamedColumn], table: TableTarget
) -> bool:
    """ "Clase y tipo" is certain for the kind, and still asks for the type that has no column."""
    own = next(each.target for each in named if each.head is head)
    others = [target for target in listed if target is not own]
    return own in listed and len(own.column.value) == 1 and set(others) <= set(missed_in(named, table))


def _answers(named: list[NamedColumn], heads: list[Head], table: TableTarget) -> list[NamedColumn]:
    """ "M" and "F" under "Sexo" are ticked for a value that is typed just so."""
    answers: list[NamedColumn] = []
    for target in free_texts(table.usual, named):
        under = [h for h in heads if h.is_one_of_several and target.wordings.fit(h.group_label).is_certain]
        if not target.is_moment and _are_answers(under) and free_heads(under, named + answers) == under:
            fit = Fit(th.BY_INITIAL, under[0].group_label)
            answers += [NamedColumn(h, target, fit, Doubt.WORDING, answer=h.label.strip(".")) for h in under]
    return answers


def _are_answers(heads: list[Head]) -> bool:
    """Single words that their initials tell apart."""
    initials = {fold(head.label)[:1] for head in heads}
    return len(initials) == len(heads) > 1 and all(len(head.label.split()) == 1 for head in heads)


def _by_cue(named: list[NamedColumn], heads: list[Head], table: TableTarget) -> list[NamedColumn]:
    """Heads that are left, for columns that are missed and that a word of theirs suggests."""
    missed = missed_in(named, table)
    guesses = [guess for head in free_heads(heads, named) for guess in _guesses(head, missed)]
    guesses.sort(key=lambda guess: -guess.fit.confidence - th.FOR_OWN_WORDING * guess.target.is_required)
    kept: list[NamedColumn] = []
    for guess in guesses:
        if not any(each.head is guess.head or each.target is guess.target for each in kept):
            kept.append(guess)
    return kept


def _guesses(head: Head, targets: list[ColumnTarget]) -> Iterator[NamedColumn]:
    if head.is_tick or len(fold(head.label)) < 2:
        return
    label = (
        f"{head.label} {head.group_label}" if head.is_one_of_several and is_bare(head.label) else head.label
    )
    group = meaning(head.group_label if head.is_one_of_several else "")
    for target in targets:
        if is_decisive(group) and not target.wordings.speaks_of(group.ideas):
            continue  # what stands under "Transmisión" is about that
        # A head whose best meaning was taken may still be just what people call another column.
        is_listed = target.wordings.has(label) and not target.is_moment
        fit = Fit(th.BY_CUE, label) if is_listed else target.wordings.suggested_by(label)
        if fit.confidence and (target.is_moment or not head_ideas(label) & MOMENT):
            yield NamedColumn(head, target, fit, Doubt.WORDING)


def _with_namesakes(named: list[NamedColumn], table: TableTarget) -> list[NamedColumn]:
    """With no "Clase" beside it, "Tipo de recurso" asks for the kind too, since people call both so."""
    for each in (each for each in named if each.target.column.kind == "text" and not each.target.is_moment):
        usual = (target for target in missed_in(named, table) if target.is_required and not target.is_moment)
        missed = (target for target in usual if not is_hosted(target, named))
        label = each.head.label
        if not each.also and (also := [t for t in missed if t.wordings.has(label)]):
            each.target, *each.also = sorted([each.target, *also], key=table.columns.index)
            each.doubt = Doubt.RIVAL
    return named


def _with_other_halves(named: list[NamedColumn], heads: list[Head]) -> list[NamedColumn]:
    """The columns "Fecha" and "Hora", side by side, of each moment that took one of them."""
    by_head = {each.head: each for each in named}
    for date, time in pairwise(heads):
        taken = [by_head[head] for head in (date, time) if head in by_head]
        is_pair = (half_of(date), half_of(time)) == ("date", "time") and date.group == time.group
        if not (is_pair and taken and taken[0].target.is_moment):
            continue
        # "Fecha de llegada" and "Hora" are one moment; "Fecha de pedido" and "Hora de llegada" are two.
        subjects = {meaning(head.label).ideas - MOMENT for head in (date, time)} - {frozenset()}
        if len(subjects) > 1:
            continue
        kept = max(taken, key=lambda each: not is_bare(each.head.label))
        other = time if kept.head is date else date
        kept.half = half_of(kept.head)
        by_head[other] = NamedColumn(other, kept.target, kept.fit, kept.doubt, half_of(other))
    return list(by_head.values())
