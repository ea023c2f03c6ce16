"""Which value each label asks for. What is not certain gets a doubt, and what is not likely stays unnamed."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import holds
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.declared import ANSWERS, CONTENTS
from sci_forms.adopting.name.fit import NO_FIT, Fit, answer_of, ideas_of, is_bare, parts_of, shares_head
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.pages import numbers_in
from sci_forms.adopting.name.parts import Part, parts_by_owner
from sci_forms.adopting.name.sections import by_heading, is_in_later_section, number_of, section_of
from sci_forms.adopting.name.signers import ROLES, names_a_rank, signer_fit
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.layout import Layout, Prompt, Role
from sci_forms.mapping import spec
from sci_forms.vocabulary.meaning import MOMENT, meaning
from sci_forms.vocabulary.spelling import gist

_WHOLES = (Kind.SIGNER, Kind.POST, Kind.MOMENT)


class _Reading(NamedTuple):
    target: Target
    fit: Fit


def name_labels(prompts: list[Prompt], targets: list[Target], layout: Layout) -> list[Named]:
    texts = [target for target in targets if not target.is_tick]
    ticks = [target for target in targets if target.is_tick and target.kind is not Kind.ITEM]
    readings = {prompt: _readings(prompt, texts, layout) for prompt in prompts}
    _keep_to_posts_in_charts(readings)
    wholes = {p: kind for p, own in readings.items() if (kind := _whole_kind(p, own))}
    families = parts_by_owner(prompts, wholes, layout)
    owned = {part.caption for parts in families.values() for part in parts}
    offers: list[Named] = []
    for prompt in (p for p in prompts if p.caption not in owned and p.role is not Role.REPEAT):
        parts = families.get(prompt, [])
        own = _as_signed(prompt, readings[prompt], parts, texts)
        offers += _offers(prompt, own, parts, targets, layout)
        if prompt.rooms.tick:
            offers += _offers(prompt, _readings(prompt, ticks, layout), [], targets, layout)
    named: list[Named] = []
    for offer in sorted(offers, key=lambda offer: -round(offer.score, 3)):
        if not any(_conflict(offer, other) for other in named):
            named.append(offer)
    return named


def _readings(prompt: Prompt, targets: list[Target], layout: Layout) -> list[_Reading]:
    """The label's best meanings. If those are taken it gets none, and does not slide to a worse one."""
    found = [_Reading(target, _fit(prompt, target, layout)) for target in targets]
    best = max((reading.fit.confidence for reading in found), default=0)
    least = max(best - th.RIVAL_MARGIN, th.POSSIBLE)
    if any(r.fit.confidence == best and r.target.is_own and r.fit.is_certain for r in found):
        least = best  # the edition's own word wins
    return [reading for reading in found if reading.fit.confidence >= least]


def _keep_to_posts_in_charts(readings: dict[Prompt, list[_Reading]]) -> None:
    """In a chart that the blank draws itself, "Comandante del Incidente" is a box for a name, and no signature."""
    charts = [p for p, own in readings.items() if any(isinstance(r.target.block, spec.Chart) for r in own)]
    for prompt, own in readings.items():
        frames = (chart.enclosure for chart in charts if chart.caption.page == prompt.caption.page)
        is_inside = any(
            f and holds(f, prompt.caption.box) and prompt.caption.cell.width < f.width / 2 for f in frames
        )
        posts = [reading for reading in own if reading.target.kind is Kind.POST]
        readings[prompt] = posts if is_inside and posts else own


def _fit(prompt: Prompt, target: Target, layout: Layout) -> Fit:
    if target.is_own and target.option is None:
        return max(
            target.wordings.fit(label) for label in (prompt.label, qualified(prompt, layout) or prompt.label)
        )
    if target.kind is Kind.SIGNER:
        is_signed = prompt.is_under_line or "signature" in ideas_of(prompt.label)
        return signer_fit(prompt.label, target, is_signed)
    if target.option and target.option.equals in ANSWERS:
        return _as_answer(prompt, target) if answer_of(prompt.label) == target.option.equals else NO_FIT
    fit = target.wordings.fit(prompt.label)
    if target.path == CONTENTS:
        return max(fit, _by_form_number(prompt.label, target))
    if _is_of_other_kind(prompt, target, fit):
        return NO_FIT
    # "Nombre del conductor" has a word of "Nombre", and nothing of the incident.
    is_vague = is_bare(fit.evidence) or is_bare(prompt.label)
    return NO_FIT if is_vague and not fit.is_certain else fit


def _is_of_other_kind(prompt: Prompt, target: Target, fit: Fit) -> bool:
    said = ideas_of(prompt.label)
    if target.kind is Kind.MOMENT or target.is_header:  # "Elaborado por" is not "Elaborado el"
        return bool(said & ROLES) and not said & MOMENT and gist(prompt.label) != gist(fit.evidence)
    if target.kind is Kind.POST:
        return "signature" in said or not (target.is_known or names_a_rank(prompt.label))
    return False


def qualified(prompt: Prompt, layout: Layout) -> str:
    """The label after that of what it belongs to, as in "Helipuerto · Lugar"."""
    beside = (layout.prompt_of[c] for c in prompt.neighbours[:2] if c and parts_of(prompt.label))
    owners = (other.caption for other in beside if not is_bare(other.label) and not numbers_in(other.label))
    section, owner = section_of(prompt, layout), next(owners, None)
    is_own_block = owner is not None and not layout.prompt_of[owner].rooms.is_marked
    chosen = owner if is_own_block else section or owner
    return f"{chosen.label} · {prompt.label}" if chosen else ""


def _by_form_number(label: str, target: Target) -> Fit:
    """ "Relación de personal (SCI 203)" is the 203, whatever it is called."""
    numbers = {idea for idea in ideas_of(label) if idea[0].isdecimal()}
    is_its_number = len(numbers) == 1 and numbers in map(set, target.wordings.idea_sets())
    return Fit(th.BY_ROLE, label) if is_its_number else NO_FIT


def _as_answer(prompt: Prompt, target: Target) -> Fit:
    """ "Sí" means what the question before it does."""
    assert target.question
    asked = prompt.neighbours.left or prompt.neighbours.over
    return target.question.fit(asked.label) if asked else NO_FIT


def _whole_kind(prompt: Prompt, readings: list[_Reading]) -> Kind | None:
    if parts_of(prompt.label) or prompt.caption.square or prompt.role in (Role.TITLE, Role.FOOTER):
        return None
    kinds = [reading.target.kind for reading in _narrowed(prompt, readings)]
    return next((kind for kind in _WHOLES if kind in kinds), None)


def _as_signed(
    prompt: Prompt, readings: list[_Reading], parts: list[Part], targets: list[Target]
) -> list[_Reading]:
    """A position at a signature is the form's signer, if it is the usual one, and not just a name."""
    is_signed = prompt.is_under_line or any("signature" in part.asks for part in parts)
    if not (is_signed and any(reading.target.kind is Kind.POST for reading in readings)):
        return readings
    signers = (_Reading(t, signer_fit(prompt.label, t, True)) for t in targets if t.kind is Kind.SIGNER)
    others = (reading for reading in readings if reading.target.kind not in (Kind.POST, Kind.SIGNER))
    return [*(reading for reading in signers if reading.fit.is_likely), *others]


def _offers(
    prompt: Prompt, readings: list[_Reading], parts: list[Part], targets: list[Target], layout: Layout
) -> Iterator[Named]:
    readings = [r for r in readings if _has_room(prompt, r.target, parts) and _is_enough(prompt, r)]
    readings = _without_narrower(readings)
    under_heading = _under_heading(prompt, readings, targets, layout)
    chosen = _narrowed(prompt, under_heading or readings)
    for target, fit in chosen:
        offer = Named(prompt, target, fit, parts=parts if target.kind in _WHOLES else [])
        offer.is_as_known = _is_as_known(prompt, target)
        if weighed := _weighed(offer, layout, has_rival=len(chosen) > 1, is_headed=bool(under_heading)):
            yield weighed
    if any(reading.target.kind is Kind.SIGNER for reading in chosen):
        # Where the signer has another place, this label may just ask for the name.
        names = (r for r in readings if r.target.kind in (Kind.POST, Kind.TEXT) and r.fit.is_certain)
        yield from (Named(prompt, target, fit, score=th.POSSIBLE, parts=parts) for target, fit in names)


def _weighed(offer: Named, layout: Layout, has_rival: bool, is_headed: bool) -> Named | None:
    """The offer with its score and doubt. None where a value that nobody misses would be in the wrong place."""
    prompt, target = offer.prompt, offer.target
    is_borne_out = is_headed or offer.is_as_known or target.is_own
    is_astray = not is_borne_out and _is_astray(prompt, target, offer.fit, layout)
    needs_mark = not (offer.is_as_known or offer.parts or target.is_tick)
    is_unmarked = needs_mark and _is_unmarked(prompt, target, layout)
    is_wanted = target.is_required or target.is_own
    is_heading = is_unmarked and prompt.role is Role.HEADING
    if (is_astray and not is_wanted) or (is_heading and not (is_wanted and prompt.caption.asks)):
        return None
    # "Nombre" could be anyone's, and "Lugar" any place on a form that usually asks for none.
    is_vague = bool(parts_of(prompt.label)) or (is_bare(prompt.label) and not target.is_known)
    reasons = {
        Doubt.WORDING: not offer.fit.is_certain,
        Doubt.RIVAL: has_rival,
        Doubt.SECTION: is_astray or (is_vague and not is_borne_out),
        Doubt.ROOM: is_unmarked,
    }
    offer.doubt = next((doubt for doubt, applies in reasons.items() if applies), Doubt.NONE)
    offer.score = _score(prompt, target, offer.fit) + th.FOR_HEADING * is_headed
    offer.score -= th.AGAINST_OTHER_SECTION * is_astray + th.AGAINST_HEADING * is_unmarked
    return offer


def _has_room(prompt: Prompt, target: Target, parts: list[Part]) -> bool:
    rooms = prompt.rooms
    if target.is_tick:
        return rooms.tick is not None
    if prompt.caption.square and not (target.is_required and _has_known_label(prompt, target)):
        return False  # but an option may have its own text, as "Otro" has
    if target.kind is Kind.FRAME:
        return rooms.frame is not None
    if target.kind is Kind.LIST and any(column.label for column in getattr(target.block, "columns", ())):
        return rooms.text is not None and rooms.text.box.height > th.LOW_ROW
    return rooms.text is not None or (target.kind in _WHOLES and any(part.rooms.text for part in parts))


def _is_enough(prompt: Prompt, reading: _Reading) -> bool:
    target, fit = reading
    if fit.is_certain:
        return True
    if prompt.role is Role.SENTENCE and not (target.is_tick or prompt.caption.number):
        return False
    if not target.is_required:
        return fit.is_likely and not target.is_own and (target.is_known or target.kind is not Kind.POST)
    has_same_number = bool(prompt.caption.number) and prompt.caption.number == target.block.block
    is_borne_out = has_same_number or shares_head(prompt.label, fit.evidence)
    return fit.is_likely or (is_borne_out and not target.is_tick)


def _without_narrower(readings: list[_Reading]) -> list[_Reading]:
    """ "Periodo operacional" asks for its dates too. What has a place of its own is taken out again later."""

    def is_narrower(one: Target, other: Target) -> bool:
        is_shared = other.kind is Kind.LIST or "{" in other.block.value[0]
        return is_shared and one.prints < other.prints and type(one.block) is type(other.block)

    best = max((reading.fit.confidence for reading in readings), default=0)
    wide = [r.target for r in readings if r.fit.confidence > best - th.FOR_OWN_WORDING]
    return [r for r in readings if not any(is_narrower(r.target, other) for other in wide)]


def _under_heading(
    prompt: Prompt, readings: list[_Reading], targets: list[Target], layout: Layout
) -> list[_Reading]:
    """The readings that a heading over the label bears out, if the label needs one."""
    fits = dict(readings)
    if readings and (first := readings[0].target).family:
        # A section's signature is that section's, even where the blank names another's chief by mistake.
        siblings = (
            target for target in targets if (target.family, target.kind) == (first.family, first.kind)
        )
        fits = dict.fromkeys(siblings, Fit(th.BY_GUESSED_ROLE, readings[0].fit.evidence)) | fits
    if len(fits) < 2 and not any(is_bare(fit.evidence) for fit in fits.values()):
        return []
    return [_Reading(target, fits[target]) for target in by_heading(prompt, list(fits), layout)]


def _narrowed(prompt: Prompt, readings: list[_Reading]) -> list[_Reading]:
    """Each test in turn keeps the rivals that pass it, if any does."""
    says_when = bool(meaning(prompt.label).ideas & {"start", "end"})
    best = max((reading.fit.confidence for reading in readings), default=0)
    tests: tuple[Callable[[_Reading], bool], ...] = (
        lambda r: _is_as_known(prompt, r.target),
        lambda r: r.target.is_required,
        lambda r: says_when and r.target.kind is Kind.MOMENT,
        lambda r: bool(r.target.block.block) and r.target.block.block == number_of(prompt),
        lambda r: _has_known_label(prompt, r.target),
        lambda r: r.target.is_known,
        lambda r: r.fit.confidence == best,
    )
    for passes in tests:
        readings = list(filter(passes, readings)) or readings
    return readings


def _has_known_label(prompt: Prompt, target: Target) -> bool:
    return any(said == meaning(prompt.label).ideas for _, said in target.known_as)


def _is_as_known(prompt: Prompt, target: Target) -> bool:
    numbers = {number_of(prompt), prompt.caption.number}
    return any((number, meaning(prompt.label).ideas) in target.known_as for number in numbers)


def _is_astray(prompt: Prompt, target: Target, fit: Fit, layout: Layout) -> bool:
    """A header's label, or a bare one, in a later section may well be about that section."""
    if target.is_own or not (target.is_header or is_bare(prompt.label) or is_bare(fit.evidence)):
        return False
    section = section_of(prompt, layout)
    if section and target.owner & ideas_of(section.label) - {"incident"}:
        return False
    is_closing = "prepared" in ideas_of(prompt.label)  # as usual at the foot as at the head
    return not is_closing and not target.is_tick and is_in_later_section(prompt, layout)


def _is_unmarked(prompt: Prompt, target: Target, layout: Layout) -> bool:
    """Whether nothing but a little free space says that a value goes here."""
    room = prompt.rooms.frame if target.kind is Kind.FRAME else prompt.rooms.text
    if room is None or room.is_marked or room.box.height > th.LOW_ROW or prompt.caption.named:
        return False
    if prompt.role is Role.HEADING or room.box.width < th.ROOMY_WIDTH / 2:
        return True
    is_in_own_cell = (
        layout.page(room.page).is_alone(prompt.caption) and room.box.y > prompt.caption.box.y + th.NEAR
    )
    return not (prompt.caption.asks or prompt.caption.number or prompt.caption.bullet or is_in_own_cell)


def _score(prompt: Prompt, target: Target, fit: Fit) -> float:
    has_same_number = bool(prompt.caption.number) and prompt.caption.number == target.block.block
    score = fit.confidence + th.FOR_OWN_FORM * target.is_required + th.FOR_SAME_NUMBER * has_same_number
    return score + th.FOR_OWN_WORDING * _has_known_label(prompt, target)


def _conflict(offer: Named, other: Named) -> bool:
    if offer.prompt is other.prompt:
        are_required = offer.target.is_required and other.target.is_required
        return offer.target.is_tick == other.target.is_tick or not are_required
    if offer.target is not other.target or offer.target.block.slot:
        return False
    is_known_twice = len(offer.target.known_as) > 1 and (offer.is_as_known or other.is_as_known)
    if is_known_twice and not offer.doubt and offer.prompt.caption.text != other.prompt.caption.text:
        return False  # the known form prints it twice too
    if offer.page != other.page:
        is_repeated = offer.target.block.repeat or offer.target.kind is Kind.SIGNER
        return not is_repeated or offer.doubt is Doubt.SECTION
    # "Fecha de inicio" and "Hora de inicio" name one moment, and a heading over them may too.
    return offer.piece == other.piece or bool(offer.piece & other.piece)
