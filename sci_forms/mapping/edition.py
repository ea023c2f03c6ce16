"""Editions: a folder of mappings in one language, which may rest on another edition."""

import os
import re
from dataclasses import dataclass, replace
from pathlib import Path

from sci_forms.base.files import StrPath
from sci_forms.base.findings import NOWHERE, Place, failure
from sci_forms.base.messages import LANGUAGES
from sci_forms.base.resources import MAPPINGS
from sci_forms.base.text import fold
from sci_forms.mapping.edition_file import EditionFile
from sci_forms.mapping.load import keys_of, load, load_mapping
from sci_forms.mapping.spec import Mapping
from sci_forms.model.incident import Incident

DEFAULT = "ofda"
FILE_NAME = "edition.yaml"
PAPERS = {"letter": (612.0, 792.0), "a4": (595.28, 841.89)}


@dataclass(frozen=True)
class Edition:
    name: str
    folders: tuple[Path, ...]  # its own first, then those that it is based on
    settings: EditionFile  # with nothing left empty

    @property
    def language(self) -> str:
        return self.settings.language

    @property
    def paper(self) -> tuple[float, float]:
        return PAPERS[self.settings.paper]

    def forms(self) -> dict[str, Path]:
        """Each form's number and mapping file, in order."""
        paths = (path for folder in reversed(self.folders) for path in folder.glob("sci-*.yaml"))
        return dict(sorted({path.stem.removeprefix("sci-"): path for path in paths}.items()))

    def files(self) -> list[Path]:
        """The files that define it. Blanks count through the checksums in their mappings."""
        return [*(folder / FILE_NAME for folder in self.folders), *self.forms().values()]

    def mapping(self, form: str | int) -> Mapping:
        forms = self.forms()
        number = re.sub(r"^sci[ _-]*", "", str(form).strip().lower())
        if number not in forms:
            raise failure("mapping.no-such-form", form=form, edition=self.name, known=", ".join(forms))
        return load_mapping(forms[number])


def built_in() -> list[str]:
    return sorted(
        (path.parent.name for path in MAPPINGS.glob(f"*/{FILE_NAME}")), key=lambda n: (n != DEFAULT, n)
    )


def load_edition(name: StrPath = DEFAULT, named_at: Place = NOWHERE) -> Edition:
    """A built-in edition by its name, or a folder. A folder that a file names is relative to that file."""
    folders: list[Path] = []
    files: list[EditionFile] = []
    while name:
        folder = _folder(name, named_at)
        if any(folder.samefile(seen) for seen in folders):
            raise failure("mapping.edition-loop", named_at)
        folders.append(folder)
        files.append(load(EditionFile, folder / FILE_NAME))
        name, named_at = files[-1].based_on, files[-1].origin
    files.append(load(EditionFile, MAPPINGS / DEFAULT / FILE_NAME))
    inherited = {
        key: next((getattr(file, key) for file in files if getattr(file, key)), getattr(files[0], key))
        for key in keys_of(EditionFile)
        if key != "based_on"
    }
    settings = replace(files[0], **inherited)
    check_language(settings.language, settings.origin)
    return Edition(folders[0].resolve().name, tuple(folders), settings)


def edition_for(incident: Incident, chosen: StrPath | None) -> Edition:
    """The chosen edition, else the one that the incident names, else the default."""
    if chosen:
        return load_edition(chosen)
    return load_edition(incident.edition or DEFAULT, incident.place_of("edition"))


def edition_beside(mapping: Mapping) -> Path | None:
    """The edition whose folder holds the mapping, if there is one."""
    return mapping.path.parent if (mapping.path.parent / FILE_NAME).is_file() else None


def check_language(language: str, place: Place) -> None:
    if not re.fullmatch(rf"({'|'.join(LANGUAGES)})(-[A-Za-z0-9]{{2,3}})?", language):
        raise failure("mapping.bad-language", place, language=language)


def _folder(name: StrPath, named_at: Place) -> Path:
    if isinstance(name, str) and not re.search(r"[/\\.]", name):
        for known in built_in():
            if fold(known) == fold(name):
                return MAPPINGS / known
    folder = Path(named_at.file).parent / os.fspath(name).replace("\\", "/")
    if not (folder / FILE_NAME).is_file():
        raise failure("mapping.no-such-edition", named_at, name=name, known=", ".join(built_in()))
    return folder
