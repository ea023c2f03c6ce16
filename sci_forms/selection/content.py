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
    is_branch: bool = False  # it stands side by side with its peers, on the first page


class OrgChart(NamedTuple):
    command: tuple[Card, ...]
    staff: tuple[Card, ...]
    sections: tuple[Card, ...]
    heading: str = ""  # over the commanders, where they are several


# Text; a tick; a choice's option; a table's rows; a picture; a chart; those who sign.
Content = str | bool | int | Rows | Attachment | OrgChart | tuple[Signatory, ...] | None


class Passage(NamedTuple):
    """Something that keeps a unit's people safe."""

    label: str
    text: str

    def with_label(self) -> str:
        return f"{self.label}:\n{self.text}" if self.text.startswith("•") else f"{self.label}: {self.text}"


class Safety(NamedTuple):
    """What every copy of a page must say because it lists crews. Numbers are places among its blocks."""

    without_block: tuple[Passage, ...]
    blocks: frozenset[int]  # those that hold the other passages
    crews: tuple[int, ...]  # the tables of crews


class Sheet(NamedTuple):
    """One page of the blank with its content, which layout may spread over further copies."""

    page: int
    blocks: list[tuple[Block, Content]]
    safety: Safety | None = None


@dataclass(frozen=True)
class Filled:
    """One instance of a form."""

    form: Form
    language: str
    incident_name: str
    subject: str  # what tells it from the form's other instances, such as a unit's name
    sheets: list[Sheet]
    replaced: tuple[Block, ...] = ()  # covers for what the blank shows where this instance has its own value
    period: str = ""  # its name, if the form belongs to one
    safety: tuple[Passage, ...] = ()

    @property
    def name(self) -> str:
        mapping = self.form.mapping
        name = " ".join(filter(None, (mapping.form and f"SCI-{mapping.form}", mapping.title)))
        return name or self.form.blank_path.stem

    @property
    def title(self) -> str:
        return f"{self.name} — {self.subject}" if self.subject else self.name
