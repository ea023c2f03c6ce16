"""The editions and their forms."""

from collections.abc import Sequence
from dataclasses import dataclass

from sci_forms.base.files import StrPath
from sci_forms.mapping.edition import built_in, load_edition
from sci_forms.mapping.load import load_mapping


@dataclass(frozen=True)
class FormInfo:
    """A form of an edition. `supplied_by` differs from `edition` where the form is inherited."""

    edition: str
    language: str
    form: str
    title: str
    supplied_by: str
    provenance: str  # published, translation or agency
    source: str


def forms(edition: StrPath | None = None) -> list[FormInfo]:
    """The forms of one edition, or of all the built-in ones."""
    names: Sequence[StrPath] = built_in() if edition is None else [edition]
    return [
        FormInfo(
            found.name, found.language, number, m.title, path.resolve().parent.name, m.provenance, m.source
        )
        for found in map(load_edition, names)
        for number, path in found.forms().items()
        for m in [load_mapping(path)]
    ]
