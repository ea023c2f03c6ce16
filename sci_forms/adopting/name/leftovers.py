"""A second look at labels that named nothing alone, now that it is known which values are still free."""

from collections.abc import Iterator

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.fit import Fit, ideas_of, parts_of
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.parts import parts_by_owner
from sci_forms.adopting.name.sections import by_heading, is_in_later_section
from sci_forms.adopting.name.several import covered_by, listed_in
from sci_forms.adopting.name.signers import names_a_position
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.layout import Layout, Prompt, Role
from sci_forms.model.schema import last
from sci_forms.vocabulary.meaning import MOMENT

_OWN_MOMENTS = ("prepared_at", "at")


def with_several(named: list[Named], prompts: list[Prompt], targets: list[Target]) -> list[Named]:
    """A label that is not certain for one value may name several, as "Rutas de ingreso y egreso" does."""
    named = list(named)
    for prompt in prompts:
        own = next((each for each in named if each.prompt is prompt), None)
        if (
            prompt.role is not Role.LABEL
            or prompt.caption.square
            or not prompt.rooms.text
            or parts_of(prompt.label)
        ):
            continue
        if own and (own.fit.is_certain or own.parts):
            continue
        taken = {target for each in named if each is not own for target in (each.target, *each.also)}
        free = [target for target in targets if target not in taken and not target.block.slot]
        for kinds in ((Kind.TEXT, Kind.MOMENT), (Kind.LIST,)):
            alike = [target for target in free if target.kind in kinds and _is_plain(target)]
            if several := listed_in(prompt.label, alike) or covered_by(prompt.label, alike):
                named = [each for each in named if each is not own]
                fit = Fit(th.BY_PARTS, prompt.label)
                named.append(Named(prompt, several[0], fit, Doubt.WORDING, fit.confidence, also=several[1:]))
                break
    return named


def _is_plain(target: Target) -> bool:
    columns = getattr(target.block, "columns", None)
    return len(columns) == 1 and len(columns[0].value) == 1 if columns else "{" not in target.block.value[0]


def lone_signers(
    named: list[Named], prompts: list[Prompt], targets: list[Target], layout: Layout
) -> Iterator[Named]:
    """A signature that does not say whose it is belongs to its section's signer, or to the only one left."""
    signers = [target for target in targets if target.kind is Kind.SIGNER]
    signed = {(each.target, each.page) for each in named}
    for prompt in filter(_is_for_signing, prompts):
        page = prompt.caption.page
        free = [target for target in signers if (target, page) not in signed]
        sectional = [target for target in free if target.family]
        of_section = by_heading(prompt, sectional, layout) if sectional else []
        general = [target for target in free if not target.family and target.is_required]
        is_only = len(general) == 1 or (not any(t.is_required for t in signers) and len(free) == 1)
        target = of_section[0] if of_section else (general or free)[0] if is_only else None
        if target:
            signed.add((target, page))
            owner = _first_of_row(prompt, prompts, layout)
            others = [other for other in prompts if other is not owner]
            parts = parts_by_owner(others, {owner: Kind.SIGNER}, layout).get(owner, [])
            fit = Fit(th.BY_POSITION_ALONE, prompt.label)
            yield Named(owner, target, fit, Doubt.WORDING, fit.confidence, parts)


def _is_for_signing(prompt: Prompt) -> bool:
    is_signed = "signature" in ideas_of(prompt.label) or (prompt.is_under_line and not parts_of(prompt.label))
    if not (is_signed and prompt.rooms.ink and names_a_position(prompt.label)):
        return False
    # After "Revisó", a bare "Firma" is the reviewer's.
    owner = (
        prompt.neighbours.under or prompt.neighbours.over if prompt.is_under_line else prompt.neighbours.left
    )
    return not parts_of(prompt.label) or owner is None or names_a_position(owner.label)


def _first_of_row(prompt: Prompt, prompts: list[Prompt], layout: Layout) -> Prompt:
    """The "Nombre" or the position with which a row of "Nombre, Cargo, Firma" begins."""
    while parts_of(prompt.label):
        before = (layout.prompt_of[c] for c in (prompt.neighbours.left, prompt.neighbours.over) if c)
        earlier = next(
            (p for p in before if p in prompts and p.rooms.text and names_a_position(p.label)), None
        )
        if earlier is None or parts_of(earlier.label) & MOMENT:
            break
        prompt = earlier
    return prompt


def lone_dates(
    named: list[Named], prompts: list[Prompt], targets: list[Target], layout: Layout
) -> Iterator[Named]:
    """A "Fecha" or "Hora" that belongs to nothing is the form's own."""
    moments = (
        target for target in targets if target.kind is Kind.MOMENT and last(target.path) in _OWN_MOMENTS
    )
    target = next(moments, None)
    if target is None:
        return
    for page in layout.pages:
        if any(each.target is target and each.page == page.number for each in named):
            continue
        dates = [p for p in prompts if p.caption.page == page.number and _is_lone_date(p, layout)]
        taken: frozenset[str] = frozenset()
        for prompt in dates:
            if not parts_of(prompt.label) & taken:
                taken |= parts_of(prompt.label)
                fit = Fit(th.BY_POSITION_ALONE, prompt.label)
                yield Named(prompt, target, fit, Doubt.WORDING, fit.confidence)


def _is_lone_date(prompt: Prompt, layout: Layout) -> bool:
    asks = parts_of(prompt.label)
    is_asked = prompt.rooms.is_marked or prompt.caption.asks or prompt.caption.number
    return bool(asks and asks <= MOMENT and prompt.rooms.text and is_asked) and not is_in_later_section(
        prompt, layout
    )
