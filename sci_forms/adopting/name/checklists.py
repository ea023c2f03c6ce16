"""A checklist's items are sentences that every agency words its own way, so they are paired in order."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.fit import Fit, head_ideas, ideas_of
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.sections import by_heading
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.mapping import spec
from sci_forms.model.schema import parent


class _Pair(NamedTuple):
    item: int
    prompt: int


class _Path(NamedTuple):
    score: float = 0.0
    pairs: tuple[_Pair, ...] = ()


def name_checklists(
    named: list[Named], prompts: list[Prompt], targets: list[Target], layout: Layout
) -> Iterator[Named]:
    """Each tick box belongs to the list that its heading names."""
    missed = [target for target in targets if all(each.target.path != target.path for each in named)]
    lists: dict[str, list[Target]] = {}
    for target in targets:
        if target.kind is Kind.ITEM:
            lists.setdefault(target.path, []).append(target)
    firsts = [items[0] for items in lists.values()]
    ticks = [prompt for prompt in prompts if prompt.rooms.tick and prompt.role is not Role.HEADING]
    for path, items in lists.items():
        own = [prompt for prompt in ticks if by_heading(prompt, firsts, layout)[:1] == items[:1]]
        whole = next((t for t in missed if t.kind is Kind.TICK and parent(t.path) == parent(path)), None)
        if whole and own and _closes_list(own):
            yield Named(own[-1], whole, Fit(th.BY_ELIMINATION, own.pop().label), Doubt.WORDING)
        yield from _paired(own, items)


def _closes_list(ticks: list[Prompt]) -> bool:
    """Whether the last is for the whole section: it says so, or it alone is in bold."""
    *items, closing = (prompt.caption for prompt in ticks)
    is_set_off = closing.is_bold and not any(item.is_bold for item in items)
    return is_set_off or bool(head_ideas(closing.label) & {"section", "completed", "complete"})


def _paired(prompts: list[Prompt], items: list[Target]) -> Iterator[Named]:
    alike = [[_overlap(prompt.label, item.label) for prompt in prompts] for item in items]
    pairs = _filled_in(_aligned(alike), len(items), len(prompts))
    paired = {pair.prompt for pair in pairs}
    yield from _own_items([prompt for index, prompt in enumerate(prompts) if index not in paired], items)
    for pair in pairs:
        fit = Fit(alike[pair.item][pair.prompt], items[pair.item].label)
        doubt = Doubt.NONE if fit.confidence >= th.SAME_ITEM else Doubt.ORDER
        yield Named(prompts[pair.prompt], items[pair.item], fit, doubt, fit.confidence)


def _own_items(prompts: list[Prompt], items: list[Target]) -> Iterator[Named]:
    """Items that the known list lacks are numbered after its own, so that a completed list ticks them too."""
    last = items[-1]
    assert isinstance(last.block, spec.Tick)
    for number, prompt in enumerate(prompts, int(last.block.equals) + 1):
        target = replace(last, block=replace(last.block, equals=str(number)), is_required=False)
        yield Named(prompt, target, Fit(th.BY_ELIMINATION, prompt.label), Doubt.ORDER)


def _aligned(alike: list[list[float]]) -> list[_Pair]:
    """The pairing in order with the most likeness, found row by row as an edit distance is."""
    row = [_Path()] * (len(alike[0]) + 1)
    for item, scores in enumerate(alike):
        above, row = row, [_Path()]
        for prompt, score in enumerate(scores):
            before = above[prompt]
            paired = _Path(before.score + score - th.LEAST_ITEM_OVERLAP, (*before.pairs, _Pair(item, prompt)))
            row.append(max(above[prompt + 1], row[prompt], paired, key=lambda path: path.score))
    return list(row[-1].pairs)


def _filled_in(pairs: list[_Pair], items: int, prompts: int) -> list[_Pair]:
    """Between two pairs, as many items as labels pair too, as long as most of the list was found."""
    if 2 * len(pairs) < items:
        return pairs
    between = []
    for start, end in pairwise([_Pair(-1, -1), *pairs, _Pair(items, prompts)]):
        if end.item - start.item == end.prompt - start.prompt:
            between += [_Pair(start.item + n, start.prompt + n) for n in range(1, end.item - start.item)]
    return sorted(pairs + between)


def _overlap(label: str, known: str) -> float:
    mine, theirs = ({idea[: th.ITEM_LETTERS] for idea in ideas_of(text)} for text in (label, known))
    if {idea for idea in mine if idea.isdecimal()} != {idea for idea in theirs if idea.isdecimal()}:
        return 0.0  # one names another form
    return 2 * len(mine & theirs) / (len(mine) + len(theirs) or 1)
