"""A label with its meaning."""

from dataclasses import dataclass, field

from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import SIGNER_PARTS, head_ideas, leads_to_a_person, leads_to_a_time
from sci_forms.adopting.name.fit import Fit
from sci_forms.adopting.name.parts import Part
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.prompt import Prompt
from sci_forms.vocabulary.meaning import MOMENT, meaning


@dataclass(eq=False)
class Named:
    prompt: Prompt
    target: Target
    fit: Fit
    doubt: Doubt = Doubt.NONE
    score: float = 0.0  # for competing with other labels
    parts: list[Part] = field(default_factory=list)  # the bare labels that belong to it
    also: list[Target] = field(default_factory=list)  # what else the label names
    slot: int = 0
    is_as_known: bool = False  # it has the known form's very label and number

    @property
    def page(self) -> int:
        return self.prompt.caption.page

    @property
    def piece(self) -> frozenset[str]:
        """What the label itself narrows its target to, as in "Hora de inicio" or "Fecha de aprobación"."""
        label = self.prompt.label
        if self.target.kind is Kind.MOMENT:
            asked = meaning(label).ideas & MOMENT or meaning(label).aside & MOMENT
            return asked if len(asked) == 1 else frozenset()
        if self.target.kind is Kind.SIGNER and leads_to_a_time(label) and len(meaning(label).ideas) == 1:
            return MOMENT  # "Aprobado el"
        if self.target.kind is Kind.SIGNER and _is_only_dated(label):
            return meaning(label).aside
        asked = meaning(label).ideas & SIGNER_PARTS
        is_detail = "name" not in asked and head_ideas(label) <= asked and not self.is_as_known
        return asked if self.target.kind is Kind.SIGNER and is_detail else frozenset()


def _is_only_dated(label: str) -> bool:
    """As "Aprobado (fecha y hora)" is, which asks for nobody's name."""
    said = meaning(label)
    return bool(said.aside) and said.aside <= MOMENT and len(said.ideas) == 1 and not leads_to_a_person(label)
