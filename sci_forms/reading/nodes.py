"""What every reader produces: a tree of text as typed, each piece with its place."""

from dataclasses import dataclass

from sci_forms.base.findings import Finding, Place
from sci_forms.model.values import Attachment


@dataclass(slots=True)
class Node:
    """Text (empty for no value), a pasted picture, a list, or entries under their keys as typed."""

    value: "str | Attachment | list[Node] | dict[str, Node]"
    place: Place
    fault: Finding | None = None  # a cell's own error, reported only if the value is used
