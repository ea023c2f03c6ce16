"""The names, positions and times that a signer's label did not take along at first."""

from dataclasses import replace
from itertools import pairwise

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import EVENTS, asks_when, head_ideas, ideas_of, leads_to_a_time, parts_of
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.parts import Part
from sci_forms.adopting.name.sections import section_of
from sci_forms.adopting.name.target import Kind
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.prompt import Prompt
from sci_forms.adopting.see.rooms import Rooms
from sci_forms.vocabulary.meaning import MOMENT


def with_stray_parts(named: list[Named], prompts: list[Prompt], layout: Layout) -> None:
    """A "Firma" or "Fecha" close to a signer is that signer's, though it is on no row or column of it."""
    signers = [each for each in named if each.target.kind is Kind.SIGNER and not each.piece]
    for prompt in (prompt for prompt in prompts if parts_of(prompt.label) and prompt.rooms.text):
        near = [signer for signer in signers if _may_have(signer, prompt, len(signers) == 1)]
        near = near or [signer for signer in signers if _shares_section(signer, prompt, layout)]
        signer = min(
            near, key=lambda each: abs(each.prompt.caption.box.x - prompt.caption.box.x), default=None
        )
        if signer and not any(part.asks & parts_of(prompt.label) for part in signer.parts):
            signer.parts = [*signer.parts, Part(prompt.caption, parts_of(prompt.label), prompt.rooms)]
            signer.doubt = signer.doubt or Doubt.ORDER


def _shares_section(signer: Named, prompt: Prompt, layout: Layout) -> bool:
    """A section's only time is its signer's, wherever in the section it stands."""
    section, drop = section_of(prompt, layout), prompt.caption.box.y - signer.prompt.caption.box.y
    is_near = signer.page == prompt.caption.page and abs(drop) < th.TALL_ROOM
    is_time = bool(signer.target.family) and parts_of(prompt.label) <= MOMENT
    return is_time and is_near and section is not None and section is section_of(signer.prompt, layout)


def _may_have(signer: Named, prompt: Prompt, is_only_one: bool) -> bool:
    """A section's signer has the row under it, and a form's only signer has the lines to sign on near it."""
    asks, drop = parts_of(prompt.label), prompt.caption.box.y - signer.prompt.caption.box.y
    if signer.page != prompt.caption.page:
        return False
    if signer.target.family:
        return asks <= MOMENT | {"signature"} and 0 < drop < th.ROOMY_BLOCK
    takes_name = asks <= {"name", "signature"} and not signer.prompt.rooms.is_marked
    return (
        is_only_one
        and prompt.is_under_line
        and (asks == {"signature"} or takes_name)
        and abs(drop) < th.TALL_ROOM
    )


def with_times(named: list[Named], prompts: list[Prompt], layout: Layout) -> None:
    """At the foot, a "Fecha y hora de entrega" just after a signer is that signer's time."""
    for prompt in prompts:
        is_a_time = (asks_when(prompt.label) or leads_to_a_time(prompt.label)) and not ideas_of(
            prompt.label
        ) & (EVENTS - {"end"})
        if not (is_a_time and prompt.rooms.text and layout.is_in_closing(prompt)):
            continue
        on_page = [each for each in named if each.page == prompt.caption.page]
        signer = next((each for each in on_page if _is_untimed_signer_before(each, prompt)), None)
        if signer:
            signer.parts = [
                *signer.parts,
                Part(prompt.caption, ideas_of(prompt.label) & MOMENT or MOMENT, prompt.rooms),
            ]
            signer.doubt = signer.doubt or Doubt.WORDING


def _is_untimed_signer_before(named: Named, prompt: Prompt) -> bool:
    if named.target.kind is not Kind.SIGNER or any(part.asks & MOMENT for part in named.parts):
        return False
    own = (named.prompt.caption, *(part.caption for part in named.parts))
    return prompt.neighbours.left in own or (prompt.neighbours.left is None and prompt.neighbours.over in own)


def with_worded_positions(named: list[Named], prompts: list[Prompt]) -> None:
    """Just after a signer, "Función en la brigada" is that signer's position."""
    for signer in (each for each in named if each.target.kind is Kind.SIGNER):
        own = (signer.prompt.caption, *(part.caption for part in signer.parts))
        after = (p for p in prompts if p.neighbours.left in own and head_ideas(p.label) == {"position"})
        prompt = next((p for p in after if p.rooms.text and not p.caption.square), None)
        if prompt and not any("position" in part.asks for part in signer.parts):
            signer.parts = [*signer.parts, Part(prompt.caption, frozenset(("position",)), prompt.rooms)]
            signer.doubt = signer.doubt or Doubt.WORDING


def by_rows(named: Named) -> list[Named]:
    """A table of "Nombre", "Cargo" and "Firma" for the recorders has one of them on each row."""
    rooms = [part.rooms.text for part in named.parts if part.rooms.text]
    is_listed = named.target.kind is Kind.SIGNER and bool(named.target.block.slot) and len(rooms) > 1
    if not is_listed or len({room.edges for room in rooms}) > 1 or len(rooms[0].edges) <= 2:
        return [named]
    rows = pairwise(rooms[0].edges)
    return [replace(named, parts=[_on_row(part, *row) for part in named.parts]) for row in rows]


def _on_row(part: Part, top: float, bottom: float) -> Part:
    room = part.rooms.text
    if room is None:
        return part
    box = room.box._replace(y=top, height=bottom - top).inset(0, th.CLEAR / 2)
    return part._replace(rooms=Rooms.all_in(room._replace(box=box, edges=(), valign="middle")))
