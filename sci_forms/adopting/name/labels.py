"""Which value each label asks for. What is not certain gets a doubt, and each value gets one place."""

from collections.abc import Iterator

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.name import rivals
from sci_forms.adopting.name.asking import head_ideas, ideas_of, is_bare, parts_of
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.parts import Part, parts_by_owner
from sci_forms.adopting.name.readings import Measure, Reading, readings_of
from sci_forms.adopting.name.signers import names_a_rank
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.name.weighing import weigh
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.vocabulary.meaning import MOMENT

_WHOLES = (Kind.SIGNER, Kind.POST, Kind.MOMENT)


def name_labels(
    prompts: list[Prompt], targets: list[Target], layout: Layout, measure: Measure
) -> list[Named]:
    """Every label offers its best meanings, and the best offers are taken first."""
    named: list[Named] = []
    for offer in sorted(_all_offers(prompts, targets, layout, measure), key=lambda o: -round(o.score, 3)):
        if not any(_conflict(offer, other) for other in named):
            named.append(offer)
    return named


def _all_offers(
    prompts: list[Prompt], targets: list[Target], layout: Layout, measure: Measure
) -> Iterator[Named]:
    texts = [target for target in targets if not target.is_tick]
    ticks = [target for target in targets if target.kind in (Kind.TICK, Kind.OPTION)]
    readings = rivals.among_posts({prompt: readings_of(prompt, texts, layout, measure) for prompt in prompts})
    readings = {p: [] if _signs_for_another(p, layout) else own for p, own in readings.items()}
    wholes = {prompt: kind for prompt, own in readings.items() if (kind := _whole_kind(prompt, own))}
    families = parts_by_owner(prompts, wholes, layout)
    families = {p: parts for p, parts in families.items() if _keeps_parts(p, readings[p], parts)}
    owned = {part.caption for parts in families.values() for part in parts}
    for prompt in prompts:
        if prompt.caption in owned or prompt.role is Role.REPEAT:
            continue
        parts = families.get(prompt, [])
        yield from _offers(
            prompt, rivals.as_signed(prompt, readings[prompt], parts, texts, layout), parts, targets, layout
        )
        if prompt.rooms.tick:
            yield from _offers(prompt, readings_of(prompt, ticks, layout, measure), [], targets, layout)


def _signs_for_another(prompt: Prompt, layout: Layout) -> bool:
    """A "Visto" or "Firma del responsable" next to "Nombre" is one part of a signer, and not the whole."""
    if parts_of(prompt.label) != {"signature"}:
        return False
    following = layout.after(prompt)
    near = filter(None, (*prompt.neighbours, following.caption if following else None))
    return any(parts_of(other.label) & (MOMENT | {"name"}) for other in near)


def _whole_kind(prompt: Prompt, readings: list[Reading]) -> Kind | None:
    if parts_of(prompt.label) or prompt.caption.square or prompt.role in (Role.TITLE, Role.FOOTER):
        return None
    kinds = [reading.target.kind for reading in rivals.narrowed(prompt, readings)]
    may_sign = any(reading.target.kind is Kind.SIGNER for reading in readings)
    return next((kind for kind in _WHOLES if kind in kinds), Kind.SIGNER if may_sign else None)


def _keeps_parts(prompt: Prompt, readings: list[Reading], parts: list[Part]) -> bool:
    """ "Responsable" is a signer beside "Firma". Beside "Cargo" alone it may be something else."""
    return any(reading.target.kind in _WHOLES for reading in rivals.narrowed(prompt, readings, parts))


def _offers(
    prompt: Prompt, readings: list[Reading], parts: list[Part], targets: list[Target], layout: Layout
) -> Iterator[Named]:
    readings = rivals.without_narrower([r for r in readings if _has_room(prompt, r.target, parts)])
    if layout.heads_a_column(prompt):  # its rows are no place for the form's header or for one moment
        readings = [r for r in readings if not (r.target.is_header or r.target.kind is Kind.MOMENT)]
    under_heading = rivals.under_heading(prompt, readings, targets, layout)
    if not under_heading:
        readings = [reading for reading in readings if not rivals.needs_its_heading(prompt, reading)]
    chosen = rivals.narrowed(prompt, under_heading or readings, parts)
    meanings = {
        (reading.target.path, reading.target.option, getattr(reading.target.block, "equals", ""))
        for reading in chosen
    }
    if len(meanings) > 1 and not any(fit.is_likely for _, fit in chosen):
        return  # a guess at one of several is worth less than none
    for target, fit in chosen:
        offer = Named(prompt, target, fit, parts=parts if target.kind in _WHOLES else [])
        offer.is_as_known = rivals.is_as_known(prompt, target)
        has_rival = len(meanings) > 1 or _has_other_approver(offer, readings)
        if weigh(offer, layout, has_rival, is_headed=bool(under_heading)):
            yield offer
    if any(reading.target.kind is Kind.SIGNER for reading in chosen):
        yield from _as_names(prompt, readings, parts)
    if not (under_heading or is_bare(prompt.label)):
        yield from _second_choices(prompt, [r for r in readings if r not in chosen], parts, layout)


def _has_other_approver(offer: Named, readings: list[Reading]) -> bool:
    """Editions differ in who approves a unit's assignment, and a plain "V° B°" does not say."""
    approvers = {r.target for r in readings if r.target.role == "approved"}
    is_open = offer.target in approvers and not (offer.target.family or offer.is_as_known)
    return is_open and len(approvers) > 1 and not names_a_rank(offer.prompt.label)


def _second_choices(
    prompt: Prompt, readings: list[Reading], parts: list[Part], layout: Layout
) -> Iterator[Named]:
    """Meanings that fit as well as the chosen one, for when another label takes that."""
    for target, fit in readings:
        offer = Named(prompt, target, fit, parts=parts if target.kind in _WHOLES else [])
        is_usual = (
            target.is_required or target.kind is Kind.POST or (target.is_known and not target.is_header)
        )
        if is_usual and not target.family and weigh(offer, layout, has_rival=True, is_headed=False):
            offer.score -= th.AGAINST_SECOND_CHOICE
            yield offer


def _as_names(prompt: Prompt, readings: list[Reading], parts: list[Part]) -> list[Named]:
    """Where the signer has another place, this label may just ask for the name."""
    names = (r for r in readings if r.target.path.endswith(".name") and r.fit.is_certain)
    return [Named(prompt, target, fit, score=th.POSSIBLE, parts=parts) for target, fit in names]


def _has_room(prompt: Prompt, target: Target, parts: list[Part]) -> bool:
    rooms = prompt.rooms
    if target.is_tick:
        return rooms.tick is not None
    if prompt.caption.square:  # an option may have its own text, as "Otro" has
        return target.kind is Kind.TEXT and target.is_known and _has_own_text(prompt, target)
    if target.kind is Kind.FRAME:
        return rooms.frame is not None
    is_spare_list = target.kind is Kind.LIST and (target.block.slot or not target.is_required)
    if is_spare_list and _is_one_line(prompt):
        return _asks_for_list_on_one_line(prompt, target)
    if target.has_heads:
        lowest = th.LOW_ROW if target.is_required else th.TALLEST_ROW
        return rooms.text is not None and rooms.text.box.height > lowest
    return _has_room_for_text(prompt, target, parts)


def _asks_for_list_on_one_line(prompt: Prompt, target: Target) -> bool:
    """ "En sitio" heads a column of resources, but before one line it asks for something else."""
    if target.block.slot or prompt.rooms.text is None:
        return False  # "Grupo" before one line asks for its supervisor
    return bool(head_ideas(prompt.label) & head_ideas(target.label)) and not is_bare(prompt.label)


def _has_room_for_text(prompt: Prompt, target: Target, parts: list[Part]) -> bool:
    rooms = prompt.rooms
    if rooms.text is None:
        return target.kind in _WHOLES and any(part.rooms.text for part in parts)
    box = rooms.text.box
    if rooms.tick and box.width < th.TICK_CELL[1] and _is_wordy(target):
        return False  # a cell for an X holds no text
    is_too_narrow = target.kind is Kind.MOMENT and box.width < th.NARROWEST_ROOM
    return bool(parts) or not (is_too_narrow or box.height < th.LOWEST_ROOM)


def _is_one_line(prompt: Prompt) -> bool:
    room = prompt.rooms.rows
    return room is not None and len(room.edges) <= 2 and room.box.height < th.INK_HEADROOM


def _is_wordy(target: Target) -> bool:
    return target.kind in (Kind.TEXT, Kind.POST) and not (
        target.block.repeat or target.is_own or target.is_yes_or_no
    )


def _has_own_text(option: Prompt, target: Target) -> bool:
    room = option.rooms.text
    if room is None or room.box.x > option.caption.box.right + th.TICK_LABEL_REACH:
        return False
    # With no line after it, "Rama" is only ticked, but "Otro" says nothing without its text.
    wants_text = (
        "other" in ideas_of(option.label) or option.caption.asks or rivals.is_as_known(option, target)
    )
    if room.box.y > option.caption.box.bottom and not wants_text:
        return False  # the line under it is the next option's
    is_roomy = room.box.width > th.ROOMY_WIDTH
    return room.is_marked or (wants_text and is_roomy and rivals.has_known_label(option, target))


def _is_second_approver(offer: Named, other: Named) -> bool:
    """Beside the form's approver, "V° B° Gerencia" is one that the agency adds."""
    roles = {each.target.role for each in (offer, other)}
    are_two = offer.target is not other.target and not (offer.target.family or other.target.family)
    return are_two and roles == {"approved"} and not (offer.fit.is_certain or offer.piece or other.piece)


def _conflict(offer: Named, other: Named) -> bool:
    if offer.prompt is other.prompt:
        has_own_text = (
            offer.prompt.caption.square is not None and offer.target.is_tick != other.target.is_tick
        )
        return not has_own_text
    if _is_second_approver(offer, other):
        return True
    if offer.target is not other.target or offer.target.block.slot:
        return False
    is_known_twice = len(offer.target.known_as) > 1 and (offer.is_as_known or other.is_as_known)
    if is_known_twice and not offer.doubt and offer.prompt.caption.text != other.prompt.caption.text:
        return False  # the known form prints it twice too
    if offer.page != other.page:
        return not _may_repeat(offer, other)
    # "Fecha de inicio" and "Hora de inicio" name one moment, and a heading over them may too.
    return offer.piece == other.piece or bool(offer.piece & other.piece)


def _may_repeat(offer: Named, other: Named) -> bool:
    """Whether a value that another page already has may print on this one too."""
    target, label = offer.target, offer.prompt.label
    is_repeated = (target.block.repeat or target.kind is Kind.SIGNER) and not target.family
    is_repeated |= target.is_own and offer.prompt.caption.text == other.prompt.caption.text
    if target.is_header and offer.page < other.page:
        return is_repeated  # the first page has it, however surely a later one does
    is_alike = ideas_of(label) == ideas_of(other.prompt.label) or offer.fit.is_spelt_as(label)
    if target.is_header and not is_alike:
        return False  # "Operaciones" in a chart on the back is not the name of the "Operación" once more
    is_same_label = label == other.prompt.label and offer.doubt is other.doubt
    return is_repeated and (is_same_label or not offer.doubt)
