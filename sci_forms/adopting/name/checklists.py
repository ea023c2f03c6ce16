"""A checklist's items are sentences that every agency words its own way.

A list that has most of the built-in items keeps their numbers. Any other is counted as its reader would.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import head_ideas, ideas_of, parts_of
from sci_forms.adopting.name.fit import Fit
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.sections import by_heading
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.mapping import spec
from sci_forms.model.schema import parent

_DONE = frozenset(("completed", "complete"))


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
    ticks = [prompt for prompt in prompts if _may_be_an_item(prompt)]
    for path, items in lists.items():
        own = [prompt for prompt in ticks if by_heading(prompt, firsts, layout)[:1] == items[:1]]
        whole = next((t for t in missed if t.kind is Kind.TICK and parent(t.path) == parent(path)), None)
        if whole and own and _closes_list(own, ticks):
            yield Named(own[-1], whole, Fit(th.BY_ELIMINATION, own.pop().label), Doubt.WORDING)
        alike = [[_overlap(prompt.label, item.label) for prompt in own] for item in items]
        pairs = _aligned(alike)
        is_the_known_list = len(pairs) >= th.KNOWN_ITEMS_SHARE * len(items)
        yield from _paired(own, items, pairs, alike) if is_the_known_list else _counted(own, items[0])


def _may_be_an_item(prompt: Prompt) -> bool:
    """A "Firma" beside an item's cell for an X is none, and neither is "Horas de descanso: ___"."""
    is_listed = prompt.rooms.tick is not None and prompt.role is not Role.HEADING
    is_for_writing = prompt.caption.text.endswith(":") and not prompt.caption.square
    return is_listed and not (parts_of(prompt.label) or is_for_writing)


def _counted(prompts: list[Prompt], like: Target) -> Iterator[Named]:
    """By the numbers that the blank prints, or else from the top."""
    printed = [prompt.caption.number for prompt in prompts]
    is_numbered = all(map(str.isdecimal, printed)) and len(set(printed)) == len(printed)
    for place, prompt in enumerate(prompts, 1):
        yield _numbered(prompt, like, int(prompt.caption.number) if is_numbered else place, Doubt.COUNTED)


def _numbered(prompt: Prompt, like: Target, number: int, doubt: Doubt) -> Named:
    assert isinstance(like.block, spec.Tick)
    target = replace(like, block=replace(like.block, equals=str(number)), is_required=False)
    return Named(prompt, target, Fit(th.BY_ELIMINATION, prompt.label), doubt)


def _closes_list(own: list[Prompt], ticks: list[Prompt]) -> bool:
    """Whether the last is for the whole section: it says so, or it alone is in bold."""
    *items, closing = (prompt.caption for prompt in own)
    is_shared = sum(tick.label == closing.label for tick in ticks) > 2
    if is_shared and ideas_of(closing.label) & _DONE and closing.word_count <= 2:
        return True  # "Etapa concluida"
    is_set_off = closing.is_bold and not any(item.is_bold for item in items)
    return is_set_off or bool(head_ideas(closing.label) & {"section", *_DONE})


def _paired(
    prompts: list[Prompt], items: list[Target], pairs: list[_Pair], alike: list[list[float]]
) -> Iterator[Named]:
    pairs = _filled_in(pairs, len(items), len(prompts))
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
        yield _numbered(prompt, last, number, Doubt.ORDER)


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
    """Between two pairs, as many items as labels pair too."""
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
