"""Signers whose labels no word explains. Every form has an author, who is the first to sign at its foot."""

import re
from collections.abc import Iterator

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import asks_when, head_ideas, ideas_of, leads_to_a_person, parts_of
from sci_forms.adopting.name.fit import Fit
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.parts import Part, parts_by_owner
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.prompt import Prompt, Role

_DEED = re.compile(r"\w{3,}(ó|ou)\b", re.IGNORECASE)  # "Emitió", "Consolidou"
_NOT_THE_FORMS = frozenset(("reviewed", "received", "witness", "driver"))


def last_signers(
    named: list[Named], prompts: list[Prompt], targets: list[Target], layout: Layout
) -> Iterator[Named]:
    signing = {each.target.role for each in named if _signs_the_form(each)}
    usual = [t for t in targets if t.kind is Kind.SIGNER and t.is_required and not t.family]
    missed = [target for target in usual if target.role not in signing]
    strangers = [prompt for prompt in prompts if _may_sign(prompt, layout)]
    families = parts_by_owner(prompts, dict.fromkeys(strangers, Kind.SIGNER), layout)
    for prompt in strangers:
        parts = families.get(prompt, [])
        if missed and _is_a_signer(prompt, parts, missed[0]):
            fit = Fit(th.BY_ELIMINATION, prompt.label)
            yield Named(prompt, missed.pop(0), fit, Doubt.ORDER, fit.confidence, parts)


def _signs_the_form(named: Named) -> bool:
    """ "Elaborado el" signs nothing."""
    is_only_a_time = bool(named.piece) and not named.piece & {"name", "signature"}
    return named.target.kind is Kind.SIGNER and not (named.target.family or is_only_a_time)


def _may_sign(prompt: Prompt, layout: Layout) -> bool:
    label = prompt.label
    is_other = (
        parts_of(label) or asks_when(label) or prompt.caption.square or ideas_of(label) & _NOT_THE_FORMS
    )
    is_at_foot = prompt.caption.page == layout.pages[-1].number and not layout.opens_the_form(prompt)
    return prompt.role in (Role.LABEL, Role.HEADING) and is_at_foot and not is_other


def _is_a_signer(prompt: Prompt, parts: list[Part], target: Target) -> bool:
    """Agencies add boxes such as "Cédula" before "Firma", so the label must be like none of those."""
    asked = {idea for part in parts for idea in part.asks}
    is_a_deed = bool(_DEED.match(prompt.label)) or leads_to_a_person(prompt.label)
    is_authors_line = is_a_deed and prompt.rooms.text is not None and target.role == "prepared"
    is_shown = bool(asked & {"signature", "position"}) or is_authors_line
    is_detail = bool(head_ideas(prompt.label) & {"position", "number", "rank"})
    return is_shown and not is_detail and not target.wordings.examples.is_added(prompt.label)
