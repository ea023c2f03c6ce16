"""Which column of a list each head of a grid is."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.declared import ANSWERS
from sci_forms.adopting.name.fit import NO_FIT, Fit, answer_of, head_ideas, ideas_of, is_bare, shares_head
from sci_forms.adopting.name.several import covered_by, listed_in
from sci_forms.adopting.name.target import ColumnTarget, TableTarget
from sci_forms.adopting.see.grid import Head
from sci_forms.adopting.see.page import split_number
from sci_forms.base.text import fold
from sci_forms.selection.paths import paths_in
from sci_forms.vocabulary.meaning import MOMENT, is_decisive, meaning
from sci_forms.vocabulary.spelling import gist


@dataclass(eq=False)
class NamedColumn:
    head: Head
    target: ColumnTarget
    fit: Fit
    doubt: Doubt = Doubt.NONE
    half: str = ""  # `date` or `time`, of a moment in two columns
    also: list[ColumnTarget] = field(default_factory=list)  # what else the head names
    answer: str = ""  # the one value of the field that the column is ticked for
    is_umbrella: bool = False  # the head does not say which of them each value is


class _Pair(NamedTuple):
    score: float
    head: Head
    target: ColumnTarget
    fit: Fit


def name_columns(heads: list[Head], table: TableTarget) -> list[NamedColumn]:
    named = _paired(heads, table.columns)
    # One column of a closed list, such as "Asignado a" with no "Disponible" beside it, is no tick column.
    counts = Counter(each.target.path for each in named if each.target.column.equals)
    lone = [n.target for n in named if counts[n.target.path] == 1 and not _is_sure_tick(n)]
    if lone:
        named = _paired(heads, [target for target in table.columns if target not in lone])
    named = _with_several(named, heads, table)
    named += _other_halves(named, heads)
    named += _answers(named, heads, table)
    named += _by_cue(named, heads, table)
    named += _text_of_log(named, heads, table)
    return sorted(named, key=lambda each: each.head.x)


def _is_sure_tick(named: NamedColumn) -> bool:
    column = named.target.column
    return column.kind != "tick" or column.equals in ("", *ANSWERS) or named.head.is_tick


def _paired(heads: list[Head], targets: list[ColumnTarget]) -> list[NamedColumn]:
    pairs = [
        pair for head in heads for pair in _pairs_of(head, [t for t in targets if _may_be(head, t, heads)])
    ]
    named: list[NamedColumn] = []
    for pair in sorted(pairs, key=lambda pair: -round(pair.score, 3)):
        if any(each.head is pair.head or each.target is pair.target for each in named):
            continue
        taken = {thing for each in named for thing in (each.head, each.target)}
        free = (p for p in pairs if p is not pair and p.head not in taken and p.target not in taken)
        has_rival = any(_are_rivals(pair, other) for other in free)
        doubt = Doubt.WORDING if not pair.fit.is_certain else Doubt.RIVAL if has_rival else Doubt.NONE
        named.append(NamedColumn(pair.head, pair.target, pair.fit, doubt))
    return _with_shared_doubt(named)


def _may_be(head: Head, target: ColumnTarget, heads: list[Head]) -> bool:
    """Where the blank has a column's upper head, the column is under it or nowhere."""
    group = meaning(split_number(target.column.group)[1]).ideas
    under = [other for other in heads if group and meaning(other.group_label).ideas == group]
    return head in under or not under


def _are_rivals(pair: _Pair, other: _Pair) -> bool:
    if abs(pair.score - other.score) >= th.FOR_OWN_WORDING / 2:
        return False
    if pair.head is other.head:  # unless the one prints the other anyway
        return not set(paths_in(*pair.target.column.value)) & set(paths_in(*other.target.column.value))
    are_halves = {_half_of(pair.head), _half_of(other.head)} == MOMENT
    return pair.target is other.target and not are_halves


def _with_shared_doubt(named: list[NamedColumn]) -> list[NamedColumn]:
    """Of equal heads that were paired in order, the last is no surer than the first."""
    doubted = {gist(each.head.label) for each in named if each.doubt is Doubt.RIVAL}
    for each in named:
        each.doubt = each.doubt or (Doubt.RIVAL if gist(each.head.label) in doubted else Doubt.NONE)
    return named


def _pairs_of(head: Head, targets: list[ColumnTarget]) -> list[_Pair]:
    """The head's best meanings. If those are taken it gets none, and does not slide to a worse one."""
    pairs = [pair for target in targets if (pair := _pair(head, target))]
    if covered_by(head.label, targets):  # "Frecuencia" leaves the channel to a head that has nothing else
        pairs = [pair._replace(score=pair.score - th.FOR_OWN_FORM) for pair in pairs]
    best = max((pair.fit.confidence for pair in pairs), default=0)
    top = max((pair.score for pair in pairs), default=0)
    near = (p for p in pairs if p.fit.confidence > best - 2 * th.RIVAL_MARGIN or p.score == top)
    return [pair for pair in near if pair.score > top - th.FOR_HEADING - th.RIVAL_MARGIN]


def _pair(head: Head, target: ColumnTarget) -> _Pair | None:
    column = target.column
    fit, is_borne_out = _tick_fit(head, target) if column.kind == "tick" else _text_fit(head, target)
    has_same_number = bool(head.number) and head.number == column.block
    has_same_head = shares_head(head.label, fit.evidence)
    is_possible = (
        fit.confidence >= th.POSSIBLE and column.kind == "text" and (has_same_head or has_same_number)
    )
    if not (fit.is_likely or is_possible):
        return None
    score = fit.confidence + th.FOR_HEADING * is_borne_out + th.FOR_SAME_NUMBER * has_same_number
    score += th.FOR_OWN_FORM * target.is_required + th.FOR_OWN_WORDING * (
        gist(head.label) == gist(column.label)
    )
    return _Pair(score + th.FOR_HEAD_WORD * (has_same_head or fit.is_certain), head, target, fit)


def _text_fit(head: Head, target: ColumnTarget) -> tuple[Fit, bool]:
    """The fit, and whether the upper head bears it out."""
    if head.is_tick:
        return NO_FIT, False
    alone = target.wordings.fit(head.label)
    if not head.group:
        return alone, False
    whole = target.wordings.fit(f"{head.group_label} {head.label}")
    # "F" under "Sexo" is one answer, and no column for every answer.
    own = meaning(head.label).ideas
    is_answer = head.is_one_of_several and not (
        own and (is_bare(head.label) or own & ideas_of(whole.evidence))
    )
    if head.is_one_of_several and len(fold(head.label)) == 1:
        return NO_FIT, False
    if whole.is_likely and not is_answer:
        return max(whole, alone), True
    if gist(head.group_label) == gist(target.column.group):
        return alone, True
    most = th.BY_ELIMINATION if _changes_meaning(head, alone) else alone.confidence
    return alone._replace(confidence=min(alone.confidence, most)), False


def _changes_meaning(head: Head, alone: Fit) -> bool:
    """ "Frecuencia" under "Transmisión" is only that, and "Hora" under "Salida" is not just any time."""
    group = meaning(head.group_label)
    is_explanation = len(head.group_label.split()) > th.HINT_WORDS_WITH_COLON
    if is_explanation or not head.is_one_of_several or group.ideas <= ideas_of(alone.evidence):
        return False
    return is_bare(head.label) if not is_decisive(group) or len(group.ideas) > 1 else True


def _tick_fit(head: Head, target: ColumnTarget) -> tuple[Fit, bool]:
    assert target.question
    alone = target.wordings.fit(head.label)
    asked = target.question.fit(head.group_label) if head.group else NO_FIT
    if target.column.equals in ANSWERS:
        if answer_of(head.label) == target.column.equals:  # "Sí" says nothing but under its question
            return (asked, True) if asked.confidence >= th.POSSIBLE else (NO_FIT, False)
        is_yes_box = head.is_tick and target.column.equals == ANSWERS[0]
        return (target.question.fit(head.label) if is_yes_box else NO_FIT), False
    initials = {fold(wording.text)[:1] for wording in target.wordings.listed[:1]} | {
        fold(target.column.label)[:1]
    }
    if asked.is_likely and len(head.label.strip(".")) == 1 and fold(head.label) in initials:
        return Fit(th.BY_INITIAL, target.column.label), True
    return alone, asked.is_likely and alone.is_likely


def _with_several(named: list[NamedColumn], heads: list[Head], table: TableTarget) -> list[NamedColumn]:
    """A head that is not certain for one column may name several that no other head does."""
    by_head = {each.head: each for each in named}
    for head in (head for head in heads if not head.is_tick):
        own = by_head.get(head)
        taken = {
            target for each in by_head.values() if each is not own for target in (each.target, *each.also)
        }
        free = [target for target in table.columns if target not in taken and target.column.kind == "text"]
        if own and own.fit.is_certain:
            continue
        listed = listed_in(head.label, free)
        if several := listed or covered_by(
            f"{head.group_label} {head.label}" if head.is_one_of_several else head.label, free
        ):
            fit = Fit(th.BY_PARTS, head.label)
            by_head[head] = NamedColumn(
                head, several[0], fit, Doubt.WORDING, also=several[1:], is_umbrella=not listed
            )
    return list(by_head.values())


def _answers(named: list[NamedColumn], heads: list[Head], table: TableTarget) -> Iterator[NamedColumn]:
    """ "M" and "F" under "Sexo" are ticked for a value that is typed just so."""
    taken = {thing for each in named for thing in (each.head, each.target)}
    for target in (t for t in table.usual if t not in taken and t.column.kind == "text" and not t.is_moment):
        under = [h for h in heads if h.is_one_of_several and target.wordings.fit(h.group_label).is_certain]
        is_told_by_initials = len({fold(head.label)[:1] for head in under}) == len(under) > 1
        if is_told_by_initials and all(head not in taken and len(head.label.split()) == 1 for head in under):
            taken.update(under)
            fit = Fit(th.BY_INITIAL, under[0].group_label)
            yield from (
                NamedColumn(head, target, fit, Doubt.WORDING, answer=head.label.strip(".")) for head in under
            )


def _by_cue(named: list[NamedColumn], heads: list[Head], table: TableTarget) -> list[NamedColumn]:
    """Heads that are left, for columns that are missed and that a word of theirs suggests."""
    taken = {thing for each in named for thing in (each.head, each.target, *each.also)}
    shown = {target.path for each in named for target in (each.target, *each.also)}
    printed = {path for target in table.usual for path in paths_in(*target.column.value)}
    texts = (t for t in table.columns if t.column.kind == "text" and t.path not in shown)
    free = [target for target in texts if target.path in printed]
    pairs = []
    for head in (
        head for head in heads if head not in taken and not head.is_tick and len(fold(head.label)) > 1
    ):
        label = (
            f"{head.label} {head.group_label}"
            if head.is_one_of_several and is_bare(head.label)
            else head.label
        )
        is_a_time = bool(head_ideas(label) & MOMENT)
        fits = ((t, t.wordings.suggested_by(label)) for t in free if t.is_moment or not is_a_time)
        pairs += [
            _Pair(fit.confidence + th.FOR_OWN_WORDING * t.is_required, head, t, fit)
            for t, fit in fits
            if fit.confidence
        ]
    guessed: list[NamedColumn] = []
    for pair in sorted(pairs, key=lambda pair: -pair.score):
        if not any(each.head is pair.head or each.target is pair.target for each in guessed):
            guessed.append(NamedColumn(pair.head, pair.target, pair.fit, Doubt.WORDING))
    return guessed


def _half_of(head: Head) -> str:
    asked = meaning(head.label).ideas & MOMENT
    return min(asked) if len(asked) == 1 else ""


def _other_halves(named: list[NamedColumn], heads: list[Head]) -> list[NamedColumn]:
    """The columns "Fecha" and "Hora", side by side, of each moment that took one of them."""
    by_head = {each.head: each for each in named}
    halves = []
    for date, time in pairwise(heads):
        taken = [by_head[head] for head in (date, time) if head in by_head]
        is_pair = (_half_of(date), _half_of(time)) == ("date", "time") and date.group == time.group
        if not (is_pair and taken and taken[0].target.is_moment):
            continue
        # "Fecha de llegada" and a bare "Hora" are one moment; "Fecha de pedido" and "Hora de llegada" are two.
        subjects = {meaning(head.label).ideas - MOMENT for head in (date, time)} - {frozenset()}
        if len(subjects) > 1:
            continue
        kept = max(taken, key=lambda each: not is_bare(each.head.label))
        other = time if kept.head is date else date
        if other in by_head:
            named.remove(by_head.pop(other))
        kept.half = _half_of(kept.head)
        halves.append(NamedColumn(other, kept.target, kept.fit, kept.doubt, _half_of(other)))
    return halves


def _text_of_log(named: list[NamedColumn], heads: list[Head], table: TableTarget) -> list[NamedColumn]:
    """Beside its "Hora", a log's only other column is its text, whatever the head says."""
    free_heads = [head for head in heads if all(each.head is not head for each in named)]
    free_targets = [target for target in table.usual if all(each.target is not target for each in named)]
    is_log = len(table.usual) == 2 and bool(named) and all(each.target.is_moment for each in named)
    widest = max(free_heads, key=lambda head: head.right - head.x, default=None)
    if is_log and len(free_targets) == 1 and widest and len(widest.edges) > 3:
        return [NamedColumn(widest, free_targets[0], Fit(th.BY_ELIMINATION, widest.label), Doubt.WORDING)]
    return []
