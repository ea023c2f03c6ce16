"""Pairs a grid's heads with a list's columns by their wordings, the best pair first."""

from dataclasses import dataclass, field
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import (
    EVENTS,
    answer_of,
    asks_only_when,
    head_ideas,
    ideas_of,
    is_bare,
    leads_to_a_time,
    parts_of,
    shares_head,
)
from sci_forms.adopting.name.declared import ANSWERS
from sci_forms.adopting.name.fit import NO_FIT, Fit
from sci_forms.adopting.name.several import covered_by
from sci_forms.adopting.name.target import ColumnTarget
from sci_forms.adopting.see.grid import Head
from sci_forms.adopting.see.page import split_number
from sci_forms.base.text import fold
from sci_forms.selection.paths import paths_in
from sci_forms.vocabulary.meaning import MOMENT, is_decisive, meaning
from sci_forms.vocabulary.spelling import gist

_UNITS = {"mhz": "Frecuencia", "khz": "Frecuencia"}  # under an upper head, what a bare unit measures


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

    def at_most(self, confidence: float) -> "_Pair":
        excess = self.fit.confidence - confidence
        if excess <= 0:
            return self
        return self._replace(score=self.score - excess, fit=self.fit._replace(confidence=confidence))


def half_of(head: Head) -> str:
    """`date` or `time`, for a head that asks for only one of them."""
    asked = meaning(head.label).ideas & MOMENT
    return min(asked) if len(asked) == 1 else ""


def paired(heads: list[Head], targets: list[ColumnTarget]) -> list[NamedColumn]:
    possible = {head: [target for target in targets if _may_be(head, target, heads)] for head in heads}
    free = [pair for head in heads for pair in _pairs_of(head, possible[head])]
    # Of two heads that fit a column equally, the one that could be nothing else gets it.
    choices = {head: sum(target.wordings.has(head.label) for target in targets) for head in heads}
    free.sort(key=lambda pair: (-round(pair.score, 3), choices[pair.head]))
    named, offered = [], free
    while free:
        best = free.pop(0)
        named.append(NamedColumn(best.head, best.target, best.fit, _doubt_of(best, free)))
        free = [pair for pair in free if pair.head is not best.head and pair.target is not best.target]
    for pair in offered:
        named = _making_way(pair, named, offered)
    for pair in offered:
        named = _usual_first(pair, named)
    return _with_shared_doubt(named)


def _usual_first(pair: _Pair, named: list[NamedColumn]) -> list[NamedColumn]:
    """A head that may be a column which the form cannot do without is not spent on a lesser one."""
    holder = next((each for each in named if each.head is pair.head), None)
    is_missed = pair.target.is_required and all(each.target.path != pair.target.path for each in named)
    if holder is None or holder.target.is_required or holder.target.is_own:
        return named
    if not (
        is_missed and pair.fit.is_likely and pair.target.column.kind == holder.target.column.kind == "text"
    ):
        return named
    if gist(holder.head.label) == gist(holder.fit.evidence):
        return named
    return [NamedColumn(pair.head, pair.target, pair.fit, Doubt.RIVAL) if e is holder else e for e in named]


def _making_way(pair: _Pair, named: list[NamedColumn], offered: list[_Pair]) -> list[NamedColumn]:
    """A head that fits a free column as well leaves its own to a head that has no other."""
    holder = next((each for each in named if each.target is pair.target), None)
    if holder is None or any(each.head is pair.head for each in named):
        return named
    if holder.fit.is_certain and holder.fit.is_spelt_as(holder.head.label):
        return named
    spare = (p for p in offered if p.head is holder.head and all(p.target is not e.target for e in named))
    other = next((p for p in spare if p.fit.confidence > holder.fit.confidence - th.RIVAL_MARGIN), None)
    if other is None:
        return named
    moved = (NamedColumn(p.head, p.target, p.fit, Doubt.WORDING) for p in (pair, other))
    return [*(each for each in named if each is not holder), *moved]


def _doubt_of(pair: _Pair, others: list[_Pair]) -> Doubt:
    if not pair.fit.is_certain:
        return Doubt.WORDING
    return Doubt.RIVAL if any(_are_rivals(pair, other) for other in others) else Doubt.NONE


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
    are_halves = {half_of(pair.head), half_of(other.head)} == MOMENT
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
    if _is_any_time(head, pairs):
        return []
    pairs = _no_surer_than_spelt(head, pairs)
    best = max((pair.fit.confidence for pair in pairs), default=0)
    top = max((pair.score for pair in pairs), default=0)
    near = (p for p in pairs if p.fit.confidence > best - 2 * th.RIVAL_MARGIN or p.score == top)
    return [pair for pair in near if pair.score > top - th.FOR_HEADING - th.RIVAL_MARGIN]


def _is_any_time(head: Head, pairs: list[_Pair]) -> bool:
    """ "Hora" under an unknown upper head may be any of a list's several times."""
    times = [pair for pair in pairs if pair.target.is_moment]
    is_unexplained = head.is_one_of_several and not any(pair.fit.is_likely for pair in pairs)
    return is_unexplained and is_bare(head.label) and len(times) > 1


def _no_surer_than_spelt(head: Head, pairs: list[_Pair]) -> list[_Pair]:
    """ "Guarnição" has the idea of people, but is also just what some call a unit. So the two are rivals."""
    spelt = [pair for pair in pairs if pair.fit.is_spelt_as(head.label)]
    most = max((pair.fit.confidence for pair in spelt), default=1.0)
    return [pair if head.group else pair.at_most(most) for pair in pairs]


def _pair(head: Head, target: ColumnTarget) -> _Pair | None:
    column = target.column
    fit, is_borne_out = _tick_fit(head, target) if column.kind == "tick" else _text_fit(head, target)
    is_borne_out |= target.is_moment and leads_to_a_time(head.label)  # "Solicitado el"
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
    score += th.FOR_OWN_WORDING * (fit.is_certain and fit.is_spelt_as(head.label))
    # Of "Asig." and "Asignado a", the narrow one is for the X.
    score -= th.FOR_OWN_FORM * (column.equals not in ("", *ANSWERS) and head.body.width > th.TICK_CELL[1])
    return _Pair(score + th.FOR_HEAD_WORD * (has_same_head or fit.is_certain), head, target, fit)


def _text_fit(head: Head, target: ColumnTarget) -> tuple[Fit, bool]:
    """The fit, and whether the upper head bears it out."""
    if head.is_tick:
        return NO_FIT, False
    if asks_only_when(head.label) and not (target.is_moment or target.is_own):
        return NO_FIT, False
    alone = target.wordings.fit(head.label)
    if parts_of(head.label) == {target.path} and not alone.is_likely:  # "Indicativo / teléfono"
        alone = Fit(th.BY_PARTS, head.label)
    is_timed = ideas_of(f"{head.group_label} {head.label}") & (MOMENT | EVENTS) or leads_to_a_time(head.label)
    if target.is_moment and not (is_timed or alone.is_spelt_as(head.label)):
        return NO_FIT, False  # "Triaje" is not short for "Hora de triaje", as "Llegada" is for its time
    return _under_group(head, target, alone) if head.group else (alone, False)


def _under_group(head: Head, target: ColumnTarget, alone: Fit) -> tuple[Fit, bool]:
    if fold(head.label) in _UNITS:
        return target.wordings.fit(f"{_UNITS[fold(head.label)]} {head.group_label}"), True
    whole = target.wordings.fit(f"{head.group_label} {head.label}")
    # "F" under "Sexo" is one answer, and no column for every answer.
    own = meaning(head.label).ideas
    is_answer = head.is_one_of_several and not (
        own and (is_bare(head.label) or own & ideas_of(whole.evidence))
    )
    if head.is_one_of_several and len(fold(head.label)) == 1:
        return NO_FIT, False
    if head.is_one_of_several and own - MOMENT and own <= target.wordings.implied:
        return alone, False  # "Identificación" over "Recurso" and "Placa" makes neither the identifier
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
    if head.is_one_of_several and not head.is_tick and head_ideas(head.group_label) & MOMENT:
        return NO_FIT, False  # "En el lugar" under "Horarios" asks when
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
