"""Editions: a folder of mappings in one language, which may rest on another edition."""

import os
import re
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from sci_forms.base.files import StrPath
from sci_forms.base.findings import NOWHERE, Place, failure
from sci_forms.base.messages import LANGUAGES
from sci_forms.base.resources import MAPPINGS
from sci_forms.base.text import fold
from sci_forms.mapping.additions import schema_of
from sci_forms.mapping.edition_file import EditionFile
from sci_forms.mapping.load import keys_of, load, load_mapping
from sci_forms.mapping.spec import Mapping
from sci_forms.model.schema import Schema
from sci_forms.reading.named_files import named_in
from sci_forms.reading.sources import Named

DEFAULT = "ofda"
FILE_NAME = "edition.yaml"
# An edition folder of this name serves the incidents beside it, and those in the folders below.
AGENCY_FOLDER = "sci-agencia"
DEEPEST_INCIDENT = 3  # folders, as in incidents/2026/flood/plan.xlsx
PAPERS = {"letter": (612.0, 792.0), "a4": (595.28, 841.89)}


@dataclass(frozen=True, eq=False)
class Edition:
    name: str
    folders: tuple[Path, ...]  # its own first, then those that it is based on
    settings: EditionFile  # with no setting left empty
    schema: Schema

    @property
    def language(self) -> str:
        return self.settings.language

    @property
    def paper(self) -> tuple[float, float]:
        return PAPERS[self.settings.paper]

    def forms(self) -> dict[str, Path]:
        """Each form's number and mapping file, in order."""
        forms: dict[str, Path] = {}
        for folder in reversed(self.folders):
            forms |= _built_in_forms(folder) if folder.parent == MAPPINGS else _forms_in(folder)
        return dict(sorted(forms.items()))

    def files(self) -> list[Path]:
        """The files that define it. Blanks count through the checksums in their mappings."""
        return [*(folder / FILE_NAME for folder in self.folders), *self.forms().values()]

    def mapping(self, form: str | int, named_at: Place = NOWHERE) -> Mapping:
        forms = self.forms()
        if form_number(form) not in forms:
            known = ", ".join(forms)
            raise failure("mapping.no-such-form", named_at, form=form, edition=self.name, known=known)
        return load_mapping(forms[form_number(form)])


def _forms_in(folder: Path) -> dict[str, Path]:
    return {path.stem.removeprefix("sci-").lower(): path for path in folder.glob("sci-*.yaml")}


_built_in_forms = cache(_forms_in)  # an agency's folder may change while a program runs


def form_number(typed: str | int) -> str:
    """`205a` for `SCI-205A`."""
    return re.sub(r"^sci[ _-]*", "", str(typed).strip().lower())


def built_in() -> list[str]:
    return sorted(
        (path.parent.name for path in MAPPINGS.glob(f"*/{FILE_NAME}")), key=lambda n: (n != DEFAULT, n)
    )


def load_edition(name: StrPath = DEFAULT, named_at: Place = NOWHERE, base: str = "") -> Edition:
    """A built-in edition by its name, or a folder. A folder that a file names is relative to that file.

    `base` is a built-in edition to rest on in place of the one that the folders name.
    """
    folders: list[Path] = []
    files: list[EditionFile] = []
    while name:
        folder = _folder(name, named_at)
        if base and folder.parent == MAPPINGS:
            folder, base = MAPPINGS / base, ""
        if any(folder.samefile(seen) for seen in folders):
            raise failure("mapping.edition-loop", named_at)
        folders.append(folder)
        files.append(load(EditionFile, folder / FILE_NAME))
        name, named_at = files[-1].based_on or base, files[-1].origin
    schema = schema_of(tuple(reversed(files)))
    files.append(load(EditionFile, MAPPINGS / DEFAULT / FILE_NAME))
    inherited = {
        key: next((getattr(file, key) for file in files if getattr(file, key)), getattr(files[0], key))
        for key in keys_of(EditionFile)
        if key != "based_on"
    }
    settings = replace(files[0], **inherited)
    check_language(settings.language, settings.origin)
    return Edition(folders[0].resolve().name, tuple(folders), settings, schema)


def edition_for(source: Path | None, chosen: StrPath | None, named: Named | None = None) -> Edition:
    """The chosen edition; else the one that the source names, under the agency's folder if it has one."""
    if chosen:
        is_beside = source and not Path(chosen).exists() and _found(chosen, source.parent)
        return load_edition(chosen, Place(str(source)) if is_beside else NOWHERE)
    base = _built_in_named(named.edition) if named else ""
    if (base or not named) and source and (folder := agency_folder(source.parent)):
        return load_edition(folder, base=base)
    return load_edition(*named) if named else load_edition()


def agency_folder(incidents: Path) -> Path | None:
    """The edition that serves the incidents of that folder without their naming it."""
    folder = incidents.absolute()
    near = (each / AGENCY_FOLDER for each in (folder, *folder.parents[:DEEPEST_INCIDENT]))
    return next((each for each in near if (each / FILE_NAME).is_file()), None)


def edition_beside(mapping: Mapping) -> Path | None:
    """The edition whose folder holds the mapping, if there is one."""
    return mapping.path.parent if (mapping.path.parent / FILE_NAME).is_file() else None


def check_language(language: str, place: Place) -> None:
    if not re.fullmatch(rf"({'|'.join(LANGUAGES)})(-[A-Za-z0-9]{{2,3}})?", language):
        raise failure("mapping.bad-language", place, language=language)


def _built_in_named(name: StrPath) -> str:
    if not isinstance(name, str) or re.search(r"[/\\.]", name):
        return ""
    return next((known for known in built_in() if fold(known) == fold(name)), "")


def _folder(name: StrPath, named_at: Place) -> Path:
    if named_at.file and not _built_in_named(name):
        named_in(named_at, os.fspath(name))
    if folder := _found(name, Path(named_at.file).parent):
        return folder
    raise failure("mapping.no-such-edition", named_at, name=name, known=", ".join(built_in()))


def _found(name: StrPath, start: Path) -> Path | None:
    """People also name the file itself, the folder that they are in, or a folder in other capitals."""
    if known := _built_in_named(name):
        return MAPPINGS / known
    path = start / os.fspath(name).replace("\\", "/")
    folder = path.parent if path.name == FILE_NAME else path
    if os.path.isfile(folder / FILE_NAME):  # noqa: PTH113 - it also takes a name that is too long
        return folder
    near = (file.parent for file in (*start.glob(f"*/{FILE_NAME}"), *start.glob(FILE_NAME)))
    return next((each for each in near if fold(each.resolve().name) == fold(os.fspath(name)) != ""), None)
