"""What selection hands to layout: each block with the content that it prints."""

from dataclasses import dataclass
from typing import NamedTuple

from sci_forms.mapping.form import Form
from sci_forms.mapping.spec import Block
from sci_forms.model.values import Attachment

Rows = list[tuple[str, ...]]


class Signatory(NamedTuple):
    name: str
    caption: str
    image: Attachment | None = None


class Card(NamedTuple):
    """A box of the organisation chart."""

    title: str
    text: str
    under: tuple["Card", ...] = ()


class OrgChart(NamedTuple):
    command: tuple[Card, ...]
    staff: tuple[Card, ...]
    sections: tuple[Card, ...]


# Text; a tick; a choice's option; a table's rows; a picture; a chart; those who sign.
Content = str | bool | int | Rows | Attachment | OrgChart | tuple[Signatory, ...] | None


class Sheet(NamedTuple):
    """One page of the blank with its content, which layout may spread over further copies."""

    page: int
    blocks: list[tuple[Block, Content]]


@dataclass(frozen=True)
class Filled:
    """One instance of a form."""

    form: Form
    language: str
    incident_name: str
    subject: str  # what tells it from the form's other instances, such as a unit's name
    sheets: list[Sheet]
    replaced: tuple[Block, ...] = ()  # covers for what the blank shows where this instance has its own value

    @property
    def name(self) -> str:
        mapping = self.form.mapping
        name = " ".join(filter(None, (mapping.form and f"SCI-{mapping.form}", mapping.title)))
        return name or self.form.blank_path.stem

    @property
    def title(self) -> str:
        return f"{self.name} — {self.subject}" if self.subject else self.name
