"""The edition folders that hold an agency's blanks, and the blanks in one of them."""

import os
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from sci_forms.api.blanks.parts import parts_of, resolved
from sci_forms.api.folders import contents_of
from sci_forms.api.naming import free_paths
from sci_forms.base.files import writing_to
from sci_forms.base.findings import Finding, SciFormsError
from sci_forms.mapping.edition import AGENCY_FOLDER, FILE_NAME, agency_folder
from sci_forms.mapping.form import load_form
from sci_forms.mapping.load import load_mapping

_MAPPING = "sci-*.yaml"


class Shelves(NamedTuple):
    folders: list[Path]  # the agency's first, even if it does not exist yet
    above: Path | None  # the agency's folder, if it lies above the working folder


class Shelved(NamedTuple):
    path: Path
    number: str
    title: str = ""
    doubtful: int = 0
    unplaced: int = 0
    errors: tuple[Finding, ...] = ()


def shelves_in(top: Path) -> Shelves:
    found = contents_of(top).editions
    serving = agency_folder(top)
    if serving and not serving.is_relative_to(top):
        # A new folder of that name here would hide the agency's from every incident.
        return Shelves(found, None if serving == top else serving)
    return Shelves(list(dict.fromkeys([top / AGENCY_FOLDER, *found])), None)


def is_adopted(path: Path) -> bool:
    return path.match(_MAPPING) and path.is_file() and (path.parent / FILE_NAME).is_file()


def number_of(path: Path) -> str:
    return path.stem.removeprefix("sci-").upper()


def blanks_in(folder: Path) -> list[Shelved]:
    """Without those for flat data, which no incident fills."""
    paths = (path for path in sorted(folder.glob(_MAPPING)) if is_adopted(path) and not path.is_symlink())
    return [shelved for path in paths if (shelved := _shelved(path))]


def retire(path: Path) -> Path:
    """The built-in form prints again. The file only gets another name, so its corrections are not lost."""
    kept = next(each for each in free_paths(path.parent, path.name, ".old") if not os.path.lexists(each))
    with writing_to(path):
        return path.rename(kept)


def _shelved(path: Path) -> Shelved | None:
    try:
        mapping = load_mapping(path)
        if mapping.each == "data":
            return None
        load_form(mapping)
        states = Counter(part.state for part in parts_of(resolved(mapping)) if part.is_listed)
    except SciFormsError as error:
        return Shelved(path, number_of(path), errors=error.findings)
    return Shelved(path, number_of(path), mapping.title, states["doubtful"], states["unplaced"])
