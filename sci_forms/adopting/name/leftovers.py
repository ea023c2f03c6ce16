"""A second look at labels that named nothing alone, now that it is known which values are still free."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import ideas_of, parts_of
from sci_forms.adopting.name.fit import Fit
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.parts import Part
from sci_forms.adopting.name.sections import is_in_later_section
from sci_forms.adopting.name.several import covered_by, listed_in
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.page import leads
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.model.schema import last
from sci_forms.vocabulary.meaning import MOMENT

_START, _END = "period.start", "period.end"


def with_several(named: list[Named], prompts: list[Prompt], targets: list[Target]) -> list[Named]:
    """A label that is not certain for one value may name several, as "Rutas de ingreso y egreso" does."""
    for prompt in filter(_may_name_several, prompts):
        own = next((each for each in named if each.prompt is prompt), None)
        if own and (own.fit.is_certain or own.parts):
            continue
        others = [each for each in named if each is not own]
        taken = {target for each in others for target in (each.target, *each.also)}
        free = [target for target in targets if target not in taken]
        if own and not own.target.is_header:  # "Brigada / área" asks for a unit, and not the incident's place
            free = [target for target in free if not target.is_header]
        if several := _several(prompt.label, free):
            fit = Fit(th.BY_PARTS, prompt.label)
            named = [*others, Named(prompt, several[0], fit, Doubt.WORDING, fit.confidence, also=several[1:])]
    return named


def with_positions(named: list[Named], targets: list[Target]) -> None:
    """ "Líder (nombre y cargo)" asks for the position too, unless that has a label of its own."""
    taken = {target for each in named for target in (each.target, *each.also)}
    free = {target.path: target for target in targets if target.kind is Kind.TEXT and target not in taken}
    for each in named:
        position = free.get(f"{each.target.path.removesuffix('.name')}.position")
        if position and each.target.kind is Kind.TEXT and ideas_of(each.prompt.label) >= {"name", "position"}:
            each.also.append(position)


def _may_name_several(prompt: Prompt) -> bool:
    has_room = prompt.role is Role.LABEL and prompt.rooms.text is not None
    return has_room and not (prompt.caption.square or parts_of(prompt.label))


def _several(label: str, free: list[Target]) -> list[Target]:
    """Texts share a box with texts, and lists with lists."""
    free = [target for target in free if target.is_expected or not target.is_header]
    for kinds in ((Kind.TEXT, Kind.MOMENT), (Kind.LIST,)):
        alike = [
            target
            for target in free
            if target.kind in kinds and _is_plain(target) and not (target.block.slot or target.family)
        ]
        several = listed_in(label, alike) or covered_by(label, alike)
        # "Cuartel / organismo" has two words for one agency, and asks for no second one.
        if len({last(target.path) for target in several}) > 1:
            return several
    return []


def _is_plain(target: Target) -> bool:
    columns = getattr(target.block, "columns", None)
    return len(columns) == 1 and len(columns[0].value) == 1 if columns else not target.is_worded


def lone_dates(
    named: list[Named], prompts: list[Prompt], targets: list[Target], layout: Layout
) -> Iterator[Named]:
    """A "Fecha" or "Hora" that belongs to nothing is the form's own."""
    target = next((target for target in targets if target.is_own_time), None)
    for page in layout.pages if target else ():
        assert target
        own = (each for each in named if each.target is target and each.page == page.number)
        taken = {half for each in own for half in each.piece or MOMENT}
        for prompt in (p for p in prompts if p.caption.page == page.number and _is_lone_date(p, layout)):
            if not parts_of(prompt.label) & taken:
                taken |= parts_of(prompt.label)
                fit = Fit(th.BY_POSITION_ALONE, prompt.label)
                yield Named(prompt, target, fit, Doubt.WORDING, fit.confidence)


def other_end(
    named: list[Named], prompts: list[Prompt], targets: list[Target], layout: Layout
) -> Iterator[Named]:
    """No blank asks for only one end of a period, so an unknown label next to that end is the other."""
    ends = {
        t.path: t for t in targets if t.kind is Kind.MOMENT and t.path in (_START, _END) and t.is_expected
    }
    found = [each for each in named if each.target.prints & {_START, _END}]
    if len(ends) < 2 or len(found) != 1 or found[0].target not in ends.values():
        return
    for earlier, later in pairwise(layout.prompts):
        known, other, path = (
            (earlier, later, _END) if found[0].target.path == _START else (later, earlier, _START)
        )
        is_added = len(ideas_of(other.label)) > 1 and ends[path].wordings.examples.is_added(other.label)
        is_open = other in prompts and not is_added
        if known is found[0].prompt and is_open and _is_twin(other, known):
            yield Named(other, ends[path], Fit(th.BY_ELIMINATION, other.label), Doubt.ORDER)


def _is_twin(prompt: Prompt, other: Prompt) -> bool:
    """Whether its room is of the same sort and about as wide."""
    mine, theirs = prompt.rooms.text, other.rooms.text
    if prompt.role is not Role.LABEL or mine is None or theirs is None:
        return False
    is_as_wide = abs(mine.box.width - theirs.box.width) < th.ROOMY_WIDTH
    return is_as_wide and (mine.page, mine.is_marked) == (theirs.page, theirs.is_marked)


def datelines(prompts: list[Prompt], targets: list[Target], layout: Layout) -> Iterator[Named]:
    """ "Villa Ejemplo, __ de ______ de 20__" asks for the form's own date, even if its head does too."""
    for target in [target for target in targets if target.is_own_time][:1]:
        for prompt in prompts:
            caption = prompt.caption
            if any(leads(caption.last, line) for line in layout.page(caption.page).datelines):
                date = Part(caption, frozenset(("date",)), prompt.rooms)
                fit = Fit(th.BY_POSITION_ALONE, prompt.label)
                yield Named(prompt, replace(target), fit, Doubt.WORDING, fit.confidence, [date])


def _is_lone_date(prompt: Prompt, layout: Layout) -> bool:
    asks, caption = parts_of(prompt.label), prompt.caption
    is_asked = (
        prompt.rooms.is_marked
        or caption.asks
        or caption.number
        or layout.page(caption.page).is_alone(caption)
    )
    if not (asks and asks <= MOMENT and prompt.rooms.text and is_asked):
        return False
    return not is_in_later_section(prompt, layout) and (
        layout.is_in_opening(prompt) or layout.is_in_closing(prompt)
    )
