"""The editions that a new incident can be started in. Private."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from sci_forms.base.findings import SciFormsError
from sci_forms.base.resources import MAPPINGS
from sci_forms.exporting.offering import usual_forms
from sci_forms.mapping.edition import agency_folder, built_in, edition_for, load_edition
from sci_forms.selection.forms import mappings_of


class EditionOffer(NamedTuple):
    edition: str  # what `new` takes
    title: str
    is_built_in: bool


class FormOffer(NamedTuple):
    number: str
    title: str
    is_usual: bool


def editions_for(folder: Path, edition_folders: Iterable[Path], lang: str) -> list[EditionOffer]:
    """The likeliest first: the agency's own, its others, and the built-in ones in the reader's language."""
    serving = agency_folder(folder)
    own = dict.fromkeys([serving, *edition_folders] if serving else edition_folders)
    editions = sorted(map(load_edition, built_in()), key=lambda each: not each.language.startswith(lang))
    return [
        *(EditionOffer(str(path), _title_of(path), False) for path in own),
        *(EditionOffer(each.name, each.settings.title, True) for each in editions),
    ]


def forms_of(edition: str) -> list[FormOffer]:
    found = edition_for(None, edition)
    usual = usual_forms(found)
    mappings = mappings_of(found).items()
    return [FormOffer(number, m.title, number in usual) for number, m in mappings if m.each != "data"]


def _title_of(folder: Path) -> str:
    """A folder without a title of its own would pass for the edition that it is based on."""
    try:
        edition = load_edition(folder)
        bases = [load_edition(base.name if base.parent == MAPPINGS else base) for base in edition.folders[1:]]
    except SciFormsError:
        return folder.name  # choosing it shows what is wrong with it
    borrowed = {each.settings.title for each in (*bases, load_edition())}
    return folder.name if edition.settings.title in borrowed else edition.settings.title
