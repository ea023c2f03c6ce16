"""Signatures that do not say who prepared or approved, given to the signers that are left."""

from collections.abc import Iterator

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import ideas_of, parts_of
from sci_forms.adopting.name.fit import Fit
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.parts import parts_by_owner, past_moments
from sci_forms.adopting.name.sections import by_heading
from sci_forms.adopting.name.signers import names_a_person, names_a_rank, signer_fit
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.vocabulary.meaning import MOMENT


def lone_signers(
    named: list[Named], prompts: list[Prompt], targets: list[Target], layout: Layout
) -> Iterator[Named]:
    """A section's signature is its own signer's. The others are paired with the form's signers in order."""
    signers = [target for target in targets if target.kind is Kind.SIGNER]
    named = [
        each for each in named if not (each.piece and each.piece <= MOMENT)
    ]  # "Elaborado el" signs nothing
    signed = {(each.target, each.page) for each in named}
    places = _places_to_sign(prompts, [target for target in signers if target.family], layout)
    places = _without_parts_of_others(places, prompts, layout)
    others = [prompt for prompt in prompts if prompt not in places]
    families = parts_by_owner(others, dict.fromkeys(places, Kind.SIGNER), layout)
    # "Las unidades salen por" also ends as a signer's label does, so those with a "Firma" choose first.
    for prompt in sorted(
        places, key=lambda p: not (families.get(p) or parts_of(p.label) or names_a_rank(p.label))
    ):
        free = [target for target in signers if (target, prompt.caption.page) not in signed]
        free = [t for t in free if not (t.family and any(t is other for other, _ in signed))]  # it signs once
        candidates = _told_by_label(prompt, signers, free, layout) or _next_in_order(
            prompt, signers, free, named
        )
        for target in candidates[:1]:
            signed.add((target, prompt.caption.page))
            fit = Fit(th.BY_POSITION_ALONE, prompt.label)
            yield Named(prompt, target, fit, Doubt.WORDING, fit.confidence, families.get(prompt, []))


def _without_parts_of_others(places: list[Prompt], prompts: list[Prompt], layout: Layout) -> list[Prompt]:
    """A "Firma" under "Encargado de radio: ____" is that person's, and no second place."""
    people = [place for place in places if not parts_of(place.label)]
    others = [prompt for prompt in prompts if prompt not in people]
    families = parts_by_owner(others, dict.fromkeys(people, Kind.SIGNER), layout)
    owned = {part.caption for parts in families.values() for part in parts}
    return [place for place in places if place.caption not in owned]


def _told_by_label(prompt: Prompt, signers: list[Target], free: list[Target], layout: Layout) -> list[Target]:
    sectional = [target for target in signers if target.family]
    of_section = [t for t in by_heading(prompt, sectional, layout) if t in free] if sectional else []
    return of_section or [target for target in free if signer_fit(prompt.label, target, True).is_likely]


def _next_in_order(
    prompt: Prompt, signers: list[Target], free: list[Target], named: list[Named]
) -> list[Target]:
    """One that signs on another page already takes a bare "Firma" here, but not a stranger's place."""
    usual = [t for t in signers if t.is_required and not t.family] or [t for t in signers if not t.is_own]
    if not (parts_of(prompt.label) or names_a_rank(prompt.label)):
        usual = usual[:1]  # every form has an author, but "Recibido por" is no approver
    elsewhere = set() if parts_of(prompt.label) else {each.target for each in named}
    return [target for target in usual if target in free and target not in elsewhere]


def _places_to_sign(prompts: list[Prompt], sectional: list[Target], layout: Layout) -> list[Prompt]:
    """For each, the label with which it begins, such as the "Nombre" of "Nombre, Cargo, Firma"."""
    signed = (prompt for prompt in prompts if _is_for_signing(prompt, sectional, layout))
    openers = (_opener(prompt, prompts, sectional, layout) for prompt in signed)
    return [opener for opener in dict.fromkeys(openers) if opener]


def _is_for_signing(prompt: Prompt, sectional: list[Target], layout: Layout) -> bool:
    room, caption = prompt.rooms.ink, prompt.caption
    if room is None or caption.square or prompt.role is not Role.LABEL:
        return False
    if not (room.is_marked or caption.asks or layout.page(caption.page).is_alone(caption)):
        return False
    if parts_of(prompt.label):
        return "signature" in parts_of(prompt.label) or (
            "name" in parts_of(prompt.label) and prompt.is_under_line and layout.is_in_closing(prompt)
        )
    if not names_a_person(prompt.label):
        return False
    is_signed = "signature" in ideas_of(prompt.label) or layout.is_in_closing(prompt)
    return is_signed or bool(sectional and by_heading(prompt, sectional, layout))


def _opener(prompt: Prompt, prompts: list[Prompt], sectional: list[Target], layout: Layout) -> Prompt | None:
    """None where a bare "Firma" follows a stranger such as "Revisó", whose it is."""
    asked: set[str] = set()
    while parts_of(prompt.label):
        asked |= parts_of(prompt.label)
        left, over, under = prompt.neighbours
        left, over = past_moments(left, layout), past_moments(over, layout, upwards=True)
        near = (under, over, left) if prompt.is_under_line else (left, over)
        others = [layout.prompt_of[caption] for caption in near if caption]
        others = [other for other in others if other in prompts and _goes_with(other, prompt)]
        others.sort(key=lambda other: other.caption.cell != prompt.caption.cell)  # its own cell first
        if not others or _leaves_section(prompt, others[0], sectional, layout):
            break
        prompt = others[0]
    # Whatever has a line before "Cargo" and "Firma" is a person.
    is_a_person = names_a_person(prompt.label) or ("position" in asked and prompt.rooms.is_marked)
    return prompt if parts_of(prompt.label) or is_a_person else None


def _leaves_section(prompt: Prompt, other: Prompt, sectional: list[Target], layout: Layout) -> bool:
    """A section's own heading is no part of its signer, and neither is a head over all sections."""
    if not (sectional and by_heading(prompt, sectional, layout)):
        return False
    if other.role is Role.HEADING or any(target.owner <= ideas_of(other.label) for target in sectional):
        return not names_a_person(other.label)
    return other.caption.is_shaded and not by_heading(other, sectional, layout)


def _goes_with(other: Prompt, prompt: Prompt) -> bool:
    asks = parts_of(other.label)
    if asks:
        is_earlier = (other.caption.box.y, other.caption.box.x) < (prompt.caption.box.y, prompt.caption.box.x)
        return is_earlier and not asks & MOMENT and not asks & parts_of(prompt.label)
    if other.caption is prompt.neighbours.left:
        return other.is_under_line == prompt.is_under_line
    return (
        other.role is Role.HEADING
        or (not other.rooms.is_marked and names_a_rank(other.label))
        or other.caption is prompt.neighbours.under
    )
