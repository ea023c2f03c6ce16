"""How much a label's meaning counts against others, and why it may be in doubt."""

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name import rivals
from sci_forms.adopting.name.asking import POST_PARTS, ideas_of, is_bare, parts_of
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.parts import Part
from sci_forms.adopting.name.sections import is_in_later_section, section_of
from sci_forms.adopting.name.target import Kind
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.prompt import Role
from sci_forms.vocabulary.matcher import CERTAIN


def weigh(offer: Named, layout: Layout, has_rival: bool, is_headed: bool) -> bool:
    """Gives the offer its score and doubt. False where the value would most likely be in the wrong place."""
    prompt, target = offer.prompt, offer.target
    is_borne_out = is_headed or offer.is_as_known or target.is_own
    is_astray = not is_borne_out and _is_astray(offer, layout)
    is_unmarked = _is_unmarked(offer, layout)
    # "Periodo operacional N°" asks for its number even where it heads "Desde" and "Hasta".
    asks_number = "number" in ideas_of(prompt.label) and offer.fit.is_certain
    is_mere_heading = is_unmarked and prompt.role is Role.HEADING and not asks_number
    if is_mere_heading and not prompt.caption.asks:
        return False
    if prompt.fills_its_cell and not (asks_number or offer.is_as_known or offer.parts or target.is_tick):
        return False
    if (is_astray or is_mere_heading) and not _would_be_missed(offer):
        return False
    reasons = {
        Doubt.WORDING: not offer.fit.is_certain or (_is_disputed(offer) and not offer.is_as_known),
        # Brazil's "Data/Hora de Início" is when the form was begun, but many read it as the incident's start.
        Doubt.RIVAL: has_rival or (target.is_own_time and "start" in ideas_of(prompt.label)),
        Doubt.SECTION: is_astray or (_is_vague(offer, layout) and not is_borne_out),
        Doubt.ROOM: is_unmarked or _takes_a_column(offer),
    }
    offer.doubt = next((doubt for doubt, applies in reasons.items() if applies), Doubt.NONE)
    offer.score = _score(offer) + th.FOR_HEADING * is_headed
    offer.score -= th.AGAINST_OTHER_SECTION * is_astray + th.AGAINST_HEADING * is_unmarked
    return True


def _is_disputed(offer: Named) -> bool:
    return not offer.target.option and offer.target.wordings.dispute(offer.prompt.label, offer.fit)


def _would_be_missed(offer: Named) -> bool:
    """Then a doubtful place is better than none."""
    return (offer.target.is_known or offer.target.is_own) and not parts_of(offer.prompt.label)


def _is_vague(offer: Named, layout: Layout) -> bool:
    """ "Nombre" could be anyone's, and one word says little where the form usually asks for no such thing."""
    prompt, target = offer.prompt, offer.target
    if target.is_known or target.kind in (Kind.SIGNER, Kind.POST):
        is_usual = target.is_own_time or (
            rivals.has_known_label(prompt, target) and layout.is_in_opening(prompt)
        )
        return bool(parts_of(prompt.label)) and not is_usual
    return is_bare(prompt.label) or len(ideas_of(offer.fit.evidence)) < 2


def _is_astray(offer: Named, layout: Layout) -> bool:
    """A header's label, or a bare one, in a later section may well be about that section."""
    prompt, target = offer.prompt, offer.target
    if target.is_tick or not (target.is_header or is_bare(prompt.label) or is_bare(offer.fit.evidence)):
        return False
    section = section_of(prompt, layout)
    if section and target.owner & ideas_of(section.label) - {"incident"}:
        return False
    if section and "period" in ideas_of(section.label) and target.path.startswith("period."):
        return False
    if "prepared" in ideas_of(prompt.label):
        return False  # as usual at the foot as at the head
    is_unsure = is_bare(prompt.label) or not (offer.fit.is_certain and target.is_expected)
    is_guess = target.is_header and not target.is_own_time and is_unsure
    return is_in_later_section(prompt, layout) or (is_guess and not layout.is_in_opening(prompt))


def _is_unmarked(offer: Named, layout: Layout) -> bool:
    """Whether nothing but a little free space says that a value goes here."""
    prompt, caption = offer.prompt, offer.prompt.caption
    is_band = prompt.role is Role.HEADING and caption.is_shaded
    under = layout.prompt_of.get(prompt.neighbours.under) if prompt.neighbours.under else None
    heads_its_twin = (
        under is not None and under.rooms.is_marked and ideas_of(under.label) == ideas_of(prompt.label)
    )
    is_only_heading = (is_band and offer.target.block.slot) or heads_its_twin  # "Setor", over "Ramo: ____"
    if offer.target.is_tick or (offer.is_as_known and not is_only_heading):
        return False
    if any(offer.target.kind is not Kind.POST or part.asks & POST_PARTS for part in offer.parts):
        return any(_is_in_band(part) for part in offer.parts)
    room = prompt.rooms.frame if offer.target.kind is Kind.FRAME else prompt.rooms.text
    if room is None or room.is_marked or room.box.height > th.LOW_ROW:
        return False
    if prompt.role is Role.HEADING or caption.is_shaded or room.box.width < th.ROOMY_WIDTH / 2:
        return True
    is_in_own_cell = layout.page(room.page).is_alone(caption) and room.box.y > caption.box.y + th.NEAR
    return not (caption.asks or caption.number or caption.bullet or is_in_own_cell)


def _takes_a_column(offer: Named) -> bool:
    """A header's value is short, so several rows under its label are likely meant for other things."""
    room = offer.prompt.rooms.text
    is_short = offer.target.is_header and not (offer.is_as_known or offer.parts)
    return is_short and room is not None and len(room.edges) > th.TABLE_ROWS


def _is_in_band(part: Part) -> bool:
    room = part.rooms.text
    return (
        part.caption.is_shaded and room is not None and not room.is_marked and room.box.height < th.HEADROOM
    )


def _score(offer: Named) -> float:
    """Of two certain labels for one value, the earlier wins unless something else speaks for the later."""
    prompt, target = offer.prompt, offer.target
    has_same_number = bool(prompt.caption.number) and prompt.caption.number == target.block.block
    score = min(offer.fit.confidence, CERTAIN) + th.FOR_OWN_FORM * target.is_required
    is_listed = rivals.has_known_label(prompt, target) or offer.fit.is_the_editions
    score += th.FOR_OWN_WORDING * (target.is_header and "period" in target.owner & ideas_of(prompt.label))
    score += th.FOR_ANY_NUMBER * (bool(prompt.caption.number) and not offer.fit.is_certain)
    return score + th.FOR_SAME_NUMBER * has_same_number + th.FOR_OWN_WORDING * is_listed
