"""Choosing among the meanings that fit one label equally well."""

from collections.abc import Callable

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import holds
from sci_forms.adopting.name.asking import SECTIONS, ideas_of, is_bare, leads_to_a_person, leads_to_a_time
from sci_forms.adopting.name.fit import Fit
from sci_forms.adopting.name.parts import Part
from sci_forms.adopting.name.readings import Reading
from sci_forms.adopting.name.sections import by_heading, number_of
from sci_forms.adopting.name.signers import ROLES, is_a_position, names_its_position, signer_fit
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.prompt import Prompt
from sci_forms.mapping import spec
from sci_forms.model.schema import parent
from sci_forms.vocabulary.meaning import MOMENT, meaning


def among_posts(readings: dict[Prompt, list[Reading]]) -> dict[Prompt, list[Reading]]:
    """In a drawn chart or a list of positions, "Comandante" asks for a name and no signature."""
    charts = [p for p, own in readings.items() if any(isinstance(r.target.block, spec.Chart) for r in own)]
    posts = {p.caption for p, own in readings.items() if any(r.target.kind is Kind.POST for r in own)}
    over_posts = {prompt.neighbours.over for prompt in readings if prompt.caption in posts}
    kept = {}
    for prompt, own in readings.items():
        is_listed = prompt.caption in over_posts and not prompt.is_under_line
        if prompt.caption in posts and (is_listed or any(_is_box_of(chart, prompt) for chart in charts)):
            own = [reading for reading in own if reading.target.kind is not Kind.SIGNER]
        kept[prompt] = own
    return kept


def _is_box_of(chart: Prompt, prompt: Prompt) -> bool:
    frame, caption = chart.enclosure, prompt.caption
    is_inside = frame is not None and chart.caption.page == caption.page and holds(frame, caption.box)
    return is_inside and frame is not None and caption.cell.width < frame.width / 2


def as_signed(
    prompt: Prompt, readings: list[Reading], parts: list[Part], targets: list[Target], layout: Layout
) -> list[Reading]:
    """A position at a signature is the form's signer, if it is the usual one, and not just a name."""
    is_signed = prompt.is_under_line or any("signature" in part.asks for part in parts)
    posts = [reading for reading in readings if reading.target.kind is Kind.POST]
    if not (posts and (is_signed or _closes_form(prompt, posts, layout))):
        return readings
    signers = (Reading(t, signer_fit(prompt.label, t, True)) for t in targets if t.kind is Kind.SIGNER)
    others = (reading for reading in readings if reading.target.kind not in (Kind.POST, Kind.SIGNER))
    return [
        *(reading for reading in signers if reading.fit.is_likely),
        *others,
        *([] if is_signed else posts),
    ]


def _closes_form(prompt: Prompt, posts: list[Reading], layout: Layout) -> bool:
    """As a lone position at the foot does, on a form that lists none."""
    page = layout.page(prompt.caption.page)
    is_lone = (
        sum(is_a_position(c.label) for c in page.worded if c.box.y > prompt.caption.box.y - th.TALL_ROOM) <= 2
    )
    return is_lone and layout.is_in_closing(prompt) and not any(post.target.is_required for post in posts)


def without_narrower(readings: list[Reading]) -> list[Reading]:
    """ "Periodo operacional" asks for its dates too. What has a place of its own is taken out again later."""
    best = max((reading.fit.confidence for reading in readings), default=0)
    near = (r.target for r in readings if r.fit.confidence > best - th.FOR_OWN_WORDING)
    wide = [target for target in near if target.kind is Kind.LIST or target.is_worded]

    def is_narrower(target: Target) -> bool:
        return any(target.prints < other.prints and type(target.block) is type(other.block) for other in wide)

    return [reading for reading in readings if not is_narrower(reading.target)]


def under_heading(
    prompt: Prompt, readings: list[Reading], targets: list[Target], layout: Layout
) -> list[Reading]:
    """The readings that a heading over the label bears out, if the label needs one."""
    if any(r.target.is_header and _is_spelt_just_so(prompt.label, r) for r in readings):
        # "Nombre de la operación" is no chief, whatever stands over it.
        readings = [reading for reading in readings if reading.target.kind is not Kind.POST]
    signers = (r.target for r in readings if r.target.kind is Kind.SIGNER and not r.target.family)
    if any(names_its_position(prompt.label, signer) for signer in signers):
        return []
    fits = dict(readings)
    if readings and (first := readings[0].target).family:
        # A section's signature is that section's, even where the blank names another's chief by mistake.
        siblings = (
            target for target in targets if (target.family, target.kind) == (first.family, first.kind)
        )
        fits = dict.fromkeys(siblings, Fit(th.BY_GUESSED_ROLE, readings[0].fit.evidence)) | fits
    if len(fits) < 2 and not any(is_bare(fit.evidence) for fit in fits.values()):
        return []
    return [Reading(target, fits[target]) for target in by_heading(prompt, list(fits), layout)]


def needs_its_heading(prompt: Prompt, reading: Reading) -> bool:
    """ "Subrogante" and "Completó" name no section, so they are no section's unless they are under it."""
    target = reading.target
    if target.family:
        return target.kind is Kind.TEXT and target.is_yes_or_no
    is_of_a_section = target.kind is Kind.POST and parent(target.path).endswith(("_chief", "_deputy"))
    return is_of_a_section and not (
        reading.fit.is_certain or target.owner & ideas_of(prompt.label) & SECTIONS
    )


def narrowed(prompt: Prompt, readings: list[Reading], parts: list[Part] | None = None) -> list[Reading]:
    """Each test in turn keeps the rivals that pass it, if any does. Without `parts`, a signer stays in."""
    said = meaning(prompt.label).ideas
    asks_who = _asks_who(prompt.label, parts)
    is_signed = any("signature" in part.asks for part in parts or ())
    is_detailed = leads_to_a_person(prompt.label) and bool(parts)
    is_either = {Kind.SIGNER, Kind.MOMENT} <= {reading.target.kind for reading in readings}
    best = max((reading.fit.confidence for reading in readings), default=0)
    tests: tuple[Callable[[Reading], bool], ...] = (
        lambda r: is_as_known(prompt, r.target),
        lambda r: is_signed and r.target.kind in (Kind.SIGNER, Kind.POST),
        lambda r: is_detailed and r.target.kind is Kind.SIGNER,  # "Anotado por", before "Función" and "Fecha"
        lambda r: is_either and (r.target.kind is Kind.SIGNER) is asks_who,  # "Elaboración"
        lambda r: r.target.kind is Kind.SIGNER and names_its_position(prompt.label, r.target),
        lambda r: _is_spelt_just_so(prompt.label, r),
        lambda r: r.target.is_required,
        lambda r: bool(said & {"start", "end"}) and r.target.kind is Kind.MOMENT,
        lambda r: bool(r.target.block.block) and r.target.block.block == number_of(prompt),
        lambda r: has_known_label(prompt, r.target),
        lambda r: r.target.is_known,
        lambda r: r.fit.confidence == best,
    )
    for passes in tests:
        readings = list(filter(passes, readings)) or readings
    return readings


def _is_spelt_just_so(label: str, reading: Reading) -> bool:
    """Whether it is a listed wording, word for word, of something that such a form may have."""
    is_usual = reading.target.is_expected or reading.target.kind is Kind.SIGNER
    return is_usual and reading.fit.is_certain and reading.fit.is_spelt_as(label) and not is_bare(label)


def _asks_who(label: str, parts: list[Part] | None) -> bool:
    """ "Elaborado por" does, and "Elaborado el" does not. "Elaboración" does if a name is asked under it."""
    said = ideas_of(label)
    if said & {"name", "signature"} or leads_to_a_person(label):
        return True
    if said & MOMENT or leads_to_a_time(label):
        return False
    return parts is None or bool(said & ROLES) or any(part.asks - MOMENT for part in parts)


def has_known_label(prompt: Prompt, target: Target) -> bool:
    return any(said == meaning(prompt.label).ideas for _, said in target.known_as)


def is_as_known(prompt: Prompt, target: Target) -> bool:
    """Whether the known form has that label under that number."""
    numbers = {number_of(prompt), prompt.caption.number}
    return any((number, meaning(prompt.label).ideas) in target.known_as for number in numbers)
