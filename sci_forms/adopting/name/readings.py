"""What one label may mean, before its place on the page is considered."""

from collections.abc import Callable
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.describing import POSITIONS
from sci_forms.adopting.name.asking import (
    EVENTS,
    LIGHT,
    SECTIONS,
    answer_of,
    asks_only_when,
    asks_when,
    awaits_a_name,
    head_ideas,
    ideas_of,
    is_bare,
    leads_to_a_person,
    leads_to_a_time,
    parts_of,
    sides_of,
)
from sci_forms.adopting.name.declared import ANSWERS, CONTENTS
from sci_forms.adopting.name.fit import NO_FIT, Fit, Wordings
from sci_forms.adopting.name.sections import qualified, section_of
from sci_forms.adopting.name.signers import ROLES, is_a_position, names_a_rank, signer_fit
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.page import Caption
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.base.text import fold
from sci_forms.model.schema import last
from sci_forms.model.terms import recognise
from sci_forms.vocabulary.meaning import MOMENT, meaning
from sci_forms.vocabulary.spelling import gist

Measure = Callable[[Prompt, Target, Layout], Fit]

_PERIOD_ENDS = ("period.start", "period.end")
_ROSTER = SECTIONS | {"command"}  # the headings of a list of positions
_OTHER = "other"  # both an idea and an option's key


class Reading(NamedTuple):
    target: Target
    fit: Fit


def readings_of(prompt: Prompt, targets: list[Target], layout: Layout, measure: Measure) -> list[Reading]:
    """The label's best meanings. If those are taken it gets none, and does not slide to a worse one."""
    found = [Reading(target, measure(prompt, target, layout)) for target in targets]
    # A label that people print just so for one value is no surer for another that has the same ideas.
    most = max((fit.confidence for _, fit in found if fit.is_spelt_as(prompt.label)), default=1.0)
    found = [
        Reading(t, fit if t.is_own else fit._replace(confidence=min(fit.confidence, most)))
        for t, fit in found
    ]
    # An own field that is called "heading · label" is this label's, and its namesake is another's.
    with_owner = qualified(prompt, layout) if any(target.is_own for target in targets) else ""
    if named := [r for r in found if with_owner and r.target.is_own and r.target.wordings.has(with_owner)]:
        return named
    best = max((reading.fit.confidence for reading in found), default=0)
    least = max(best - th.RIVAL_MARGIN, th.POSSIBLE)
    if any(r.fit.confidence == best and r.fit.is_the_editions for r in found):
        least = best
    return [reading for reading in found if reading.fit.confidence >= least]


def by_wording(prompt: Prompt, target: Target, layout: Layout) -> Fit:
    """How nearly the label is one of the target's wordings, as far as that is enough to go by."""
    fit = _fit(prompt, target, layout)
    if fit.is_certain:
        return fit
    if _is_far_fetched(prompt, target, fit, layout):
        return NO_FIT
    # "Nombre del conductor" has a word of "Nombre", and nothing of the incident.
    opens_label = ideas_of(sides_of(prompt.label)[0]) == ideas_of(fit.evidence)  # "Dirección / Barrio"
    is_vague = is_bare(prompt.label) or (is_bare(fit.evidence) and not opens_label)
    is_vague &= target.kind is not Kind.SIGNER
    is_sought = target.is_expected or target.kind in (Kind.SIGNER, Kind.FRAME)
    is_sought |= target.kind is Kind.POST and fit.is_likely and _is_among_posts(prompt, layout)
    # What the form seldom has needs all words of a wording: "Cuartel de destino" is not its agency.
    is_whole = fit.is_example or any(
        ideas_of(side) <= ideas_of(fit.evidence) | LIGHT for side in sides_of(prompt.label)
    )
    is_sought &= is_whole or target.is_known or not target.is_header
    return fit if fit.is_likely and is_sought and not (is_vague or _is_prose(prompt, target)) else NO_FIT


def by_cue(prompt: Prompt, target: Target, layout: Layout) -> Fit:
    """Whether a word of the label suggests the target, for one that is missed and has no better label."""
    label = prompt.label
    if _is_prose(prompt, target):
        return NO_FIT
    if target.option and target.option.equals in ANSWERS:
        return _as_answer(prompt, target, layout, Wordings.suggested_by)
    if target.option and target.option.equals == _OTHER and head_ideas(label) == {_OTHER}:
        return Fit(th.BY_CUE, label)  # "Otro puesto"
    if (
        parts_of(label)
        or target.kind is Kind.SIGNER
        or (_is_signed_for(prompt, layout) and not (_is_a_person(target) or target.kind is Kind.MOMENT))
        or (recognise(POSITIONS, label).key and is_a_position(label) and not _is_a_person(target))
    ):
        return NO_FIT
    fit = _as_moment(prompt, target, layout) if target.kind is Kind.MOMENT else _as_text(prompt, target)
    if _is_far_fetched(prompt, target, fit, layout):
        return NO_FIT
    return NO_FIT if fit.confidence and _is_of_other_kind(prompt, target, NO_FIT, layout) else fit


def _is_far_fetched(prompt: Prompt, target: Target, fit: Fit, layout: Layout) -> bool:
    """Whether a guess needs more than it has. An own field is the safer reading of "Regional"."""
    if not fit.confidence:
        return False
    if target.kind is Kind.POST:
        section = section_of(prompt, layout)
        is_in_roster = target.is_known and section is not None and bool(ideas_of(section.label) & _ROSTER)
        return not (is_in_roster or names_a_rank(prompt.label) or _is_among_posts(prompt, layout))
    examples = target.wordings.examples
    is_listed = fit.is_spelt_as(prompt.label) or examples.has(prompt.label)
    if target.path == "period.number":
        return not (is_listed or ideas_of(prompt.label) & {"period", "number"})
    if target.kind is Kind.TEXT and head_ideas(prompt.label) == {"responsible"}:
        return not _is_a_person(target)  # "Encargado del lugar" is no place
    is_extra = target.is_header and not target.is_known and target.kind is Kind.TEXT
    is_nearly_listed = len(ideas_of(prompt.label)) > 2 and examples.close(prompt.label).likeness
    return is_extra and not (is_listed or is_nearly_listed)


def _is_signed_for(prompt: Prompt, layout: Layout) -> bool:
    """Whether "Cargo" or "Firma" follows it at the foot, so that it is some person's label."""
    following = layout.after(prompt)
    is_followed = following is not None and bool(parts_of(following.label) & {"position", "signature"})
    is_low = prompt.rooms.text is not None and prompt.rooms.text.box.height < th.SMALLEST_FRAME
    return is_followed and is_low and layout.is_in_closing(prompt)


def _is_a_person(target: Target) -> bool:
    return target.kind is Kind.POST or last(target.path) in ("name", "responsible")


def _as_text(prompt: Prompt, target: Target) -> Fit:
    if (asks_when(prompt.label) and not target.is_worded) or not _may_be_guessed(prompt, target):
        return NO_FIT
    return target.wordings.suggested_by(prompt.label)


def _may_be_guessed(prompt: Prompt, target: Target) -> bool:
    """Agencies add small boxes of their own, such as "Zona de aterrizaje" and "Nivel de alerta".

    So for what the known form lacks, one word of a label is enough only over room for a long text.
    """
    room = prompt.rooms.text
    if target.kind is Kind.LIST and room and room.box.height < th.INK_HEADROOM:
        return False  # one word does not put a whole list on a line or two
    if target.kind is Kind.LIST and ideas_of(target.label) == {_OTHER}:
        return False  # anything could be "Otros"
    is_small = room is not None and room.box.height < th.INK_HEADROOM and room.box.width < th.NARROW_CELL
    if target.is_long and target.kind is Kind.TEXT and (is_small or "number" in ideas_of(prompt.label)):
        return False  # "Clave" and "Orden de trabajo N°" ask for no paragraph
    is_like = bool(target.wordings.examples.near(prompt.label).likeness)
    is_usual = target.is_required or (target.is_known and not target.is_header and is_like)
    if is_usual or target.is_tick or room is None or target.wordings.is_all_said_by(prompt.label):
        return True
    return (
        is_like
        and not target.is_header
        and (room.box.height > th.SMALLEST_FRAME or room.box.width > th.LONG_LINE)
    )


def _as_moment(prompt: Prompt, target: Target, layout: Layout) -> Fit:
    """A date at the head, such as "Fecha de este reporte", is the form's own."""
    label, said = prompt.label, ideas_of(prompt.label)
    if not (said & (MOMENT | {"start", "end"}) or leads_to_a_time(label)):
        return NO_FIT
    is_plain_date = bool(head_ideas(label) & MOMENT) and "date" in said and not said & EVENTS
    # At the foot, "Fecha de la transferencia" is that of something else.
    is_at_an_end = layout.is_in_opening(prompt) or (layout.is_in_closing(prompt) and said <= MOMENT | LIGHT)
    if target.is_own_time and is_plain_date and is_at_an_end:
        return Fit(th.BY_ELIMINATION, label)
    if target.path in _PERIOD_ENDS and is_plain_date and "period" not in said:
        return NO_FIT  # a date that says nothing of a beginning or an end is neither
    is_plain = target.is_required or target.wordings.is_all_said_by(label)
    return target.wordings.suggested_by(label) if is_plain else NO_FIT


def _is_prose(prompt: Prompt, target: Target) -> bool:
    return prompt.role is Role.SENTENCE and not (target.is_tick or prompt.caption.number)


def _fit(prompt: Prompt, target: Target, layout: Layout) -> Fit:
    if target.option and target.option.equals in ANSWERS:
        return _as_answer(prompt, target, layout, Wordings.fit)
    if target.is_own:
        with_owner = qualified(prompt, layout)
        return target.wordings.fit(with_owner if target.wordings.has(with_owner) else prompt.label)
    if target.kind is Kind.SIGNER:
        return signer_fit(prompt.label, target, prompt.is_under_line or "signature" in ideas_of(prompt.label))
    fit = target.wordings.fit(_in_context(prompt, layout))
    if _heads_known_halves(prompt, target):
        return max(fit, Fit(th.SAME_IDEAS, prompt.label))
    if target.kind is Kind.MOMENT and _is_another_moment(prompt.label, target, fit):
        return fit._replace(confidence=th.BY_IDEAS_ALONE)
    if target.path == CONTENTS:
        return _by_form_number(prompt.label, target, fit)
    return NO_FIT if fit.confidence and _is_of_other_kind(prompt, target, fit, layout) else fit


def _is_another_moment(label: str, target: Target, fit: Fit) -> bool:
    """ "Hora de apertura" has the ideas of a start, but people print it for when the sheet was begun."""
    is_by_ideas = fit.is_certain and not (fit.is_spelt_as(label) or is_bare(label))
    return is_by_ideas and target.wordings.examples.is_anothers(label)


def _in_context(prompt: Prompt, layout: Layout) -> str:
    """The label with what it leaves unsaid, as "Periodo N°" for a bare "N°" that stands by "Periodo"."""
    said = meaning(prompt.label).ideas
    if said and said <= MOMENT and fold(prompt.label).endswith((" de", " del")):
        return f"{prompt.label} inicio"  # "Data de", beside "Data até"
    if said - MOMENT == {"author"} and asks_when(prompt.label) and not leads_to_a_person(prompt.label):
        return "Fecha y hora de elaboración"  # "Día y hora en que se elabora"
    if said == {"number"}:
        for other in filter(None, (_row_opener(prompt, layout), prompt.neighbours.over)):
            if meaning(other.label).ideas == {"period"}:
                return f"{other.label} {prompt.label}"
    return prompt.label


def _row_opener(prompt: Prompt, layout: Layout) -> Caption | None:
    """The label at its left, past any "Desde" and "Hasta"."""
    left = prompt.neighbours.left
    while left and meaning(left.label).ideas - MOMENT in ({"start"}, {"end"}):
        left = layout.prompt_of[left].neighbours.left
    return left


def _heads_known_halves(prompt: Prompt, target: Target) -> bool:
    """Where the known form labels a block just "Data" and "Hora", its number tells its heading."""
    halves = {(prompt.caption.number, frozenset((half,))) for half in MOMENT}
    is_heading = prompt.role is Role.HEADING and meaning(prompt.label).ideas >= MOMENT
    return is_heading and bool(prompt.caption.number) and halves <= target.known_as


def _is_of_other_kind(prompt: Prompt, target: Target, fit: Fit, layout: Layout) -> bool:
    label = prompt.label
    if target.kind is Kind.MOMENT:
        return _is_untimed(label, target, fit) or _asks_who_instead(label, target, fit)
    if target.is_header:
        return _asks_who_instead(label, target, fit)
    is_plain = target.kind in (Kind.TEXT, Kind.LIST) and not (target.is_worded or target.is_own)
    if is_plain and asks_only_when(label):
        return True
    if target.is_yes_or_no and not target.is_tick:
        return awaits_a_name(label) or bool(parts_of(label))
    return target.kind is Kind.POST and not _may_be_a_post(prompt, target, layout)


def _is_untimed(label: str, target: Target, fit: Fit) -> bool:
    """ "Reportante" only begins as "Reporte" does."""
    is_trusted = fit.is_certain and target.is_known
    return bool(fit.confidence) and not (is_trusted or _speaks_of_time(label, fit))


def _asks_who_instead(label: str, target: Target, fit: Fit) -> bool:
    """ "Elaborado por" is not "Elaborado el"."""
    said = ideas_of(label)
    asks_who = bool(said & ROLES) or (target.kind is Kind.MOMENT and leads_to_a_person(label))
    return asks_who and not said & MOMENT and gist(label) != gist(fit.evidence)


def _may_be_a_post(prompt: Prompt, target: Target, layout: Layout) -> bool:
    if target.block.slot and not target.is_required:
        # A line is for the supervisors of one branch only under that branch's heading.
        section = section_of(prompt, layout)
        return section is not None and target.owner <= ideas_of(section.label)
    if "signature" in ideas_of(prompt.label):
        return False
    return target.is_known or names_a_rank(prompt.label) or _is_among_posts(prompt, layout)


def _speaks_of_time(label: str, fit: Fit) -> bool:
    is_timed = bool(ideas_of(label) & (MOMENT | EVENTS | {"prepared"})) or leads_to_a_time(label)
    return is_timed or gist(label) == gist(fit.evidence)


def _is_among_posts(prompt: Prompt, layout: Layout) -> bool:
    """Whether it is under "Organización", or its box is just like those of several positions."""
    if (section := section_of(prompt, layout)) and head_ideas(section.label) == {"organization"}:
        return True
    cell, page = prompt.caption.cell, layout.page(prompt.caption.page)
    alike = (
        c for c in page.worded if abs(c.cell.width - cell.width) + abs(c.cell.height - cell.height) < th.STEP
    )
    posts = (c for c in alike if names_a_rank(c.label) or recognise(POSITIONS, c.label).key)
    return sum(page.is_alone(caption) for caption in posts if caption is not prompt.caption) > 1


def _by_form_number(label: str, target: Target, fit: Fit) -> Fit:
    """ "Relación de personal (SCI 203)" is the 203, whatever it is called, and nothing else."""
    numbers = {idea for idea in ideas_of(label) if idea[0].isdecimal()}
    if not numbers:
        return fit
    is_its_number = len(numbers) == 1 and numbers in map(set, target.wordings.idea_sets())
    return max(fit, Fit(th.BY_ROLE, label)) if is_its_number else NO_FIT


def _as_answer(
    prompt: Prompt, target: Target, layout: Layout, measure: Callable[[Wordings, str], Fit]
) -> Fit:
    """ "Sí" means what the question before it does, and a bare "¿Se requiere?" what its heading does."""
    asked = prompt.neighbours.left or prompt.neighbours.over
    if not (asked and target.option and target.question and answer_of(prompt.label) == target.option.equals):
        return NO_FIT
    heading = layout.prompt_of[asked].neighbours.over if len(ideas_of(asked.label)) == 1 else None
    questions = [asked.label, *([f"{asked.label} {heading.label}"] if heading else [])]
    return max(measure(target.question, question) for question in questions)
