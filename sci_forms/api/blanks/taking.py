"""Adopting an uploaded blank. It is tried apart first, so that a question or a cancel writes nothing."""

import io
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from sci_forms.adopting.bases import base_for
from sci_forms.adopting.converting import as_pdf, find_libreoffice
from sci_forms.adopting.folder import choose_files
from sci_forms.api.adopting import Adoption, adopt
from sci_forms.api.blanks.offers import built_in_base
from sci_forms.api.blanks.rewriting import round_trip
from sci_forms.api.blanks.shelf import number_of
from sci_forms.api.naming import valid_name
from sci_forms.base.files import read_file, write_file
from sci_forms.base.findings import Finding, Findings, Place, SciFormsError, failure
from sci_forms.base.messages import Phrase
from sci_forms.base.resources import MAPPINGS
from sci_forms.mapping.edition import FILE_NAME, load_edition
from sci_forms.mapping.load import load_mapping
from sci_forms.reading.decode import decode

OWN = "own"  # as an answer: it is no SCI form, but one of the agency's
_OFFICE = (".docx", ".doc", ".odt", ".rtf", ".xlsx", ".xls", ".ods")
_ILLEGIBLE = {"adopt.scan", "adopt.garbled"}
# The others are about single blocks, which the screen shows on the page.
_TOLD = ("scan", "garbled", "unlike", "converted", "own-field", "own-list", "pages-left-out", "more-forms")
_STEPS = 3


class Upload(NamedTuple):
    name: str
    data: bytes


class WhichForm(NamedTuple):
    reason: str  # `illegible`, `unknown` or `other`
    forms: dict[str, str]  # each answer, with its number and title
    may_be_own: bool = False


class WouldReplace(NamedTuple):
    number: str
    like: str


class Taken(NamedTuple):
    mapping: Path
    number: str
    title: str
    notes: list[Phrase]
    other_forms: dict[str, str]  # to ask for another of the same file


def endings() -> tuple[str, ...]:
    return (".pdf", *_OFFICE) if find_libreoffice() else (".pdf",)


def take_blank(
    upload: Upload,
    folder: Path,
    like: str,
    may_replace: bool,
    lang: str,
    progress: Callable[[int, int], None],
) -> Taken | WhichForm | WouldReplace:
    given = Path(upload.name.replace("\\", "/"))
    told = None if like in ("", OWN) else like
    edition_before = _edition_in(folder)
    with TemporaryDirectory(prefix="sci-forms-", ignore_cleanup_errors=True) as temporary:
        source = Path(temporary, "given", valid_name(given.stem) + ".pdf")
        stage, findings = Path(temporary, "stage", folder.name), Findings()
        progress(0, _STEPS)
        try:
            write_file(source, as_pdf(upload.data, Path(given.name), findings))
            progress(1, _STEPS)
            _set_stage(stage, folder, edition_before)
            staged_before = _edition_in(stage)
            adoption = adopt(source, stage, like=told)
        except SciFormsError as error:
            if any(finding.code == "adopt.other-form" for finding in error.findings):
                return WhichForm("other", _forms(folder, lang))
            raise SciFormsError(_as_of(error.findings, source, given.name)) from None
        findings.extend(adoption.findings)
        if question := _question(adoption, like, folder, lang):
            return question
        if not may_replace and _is_someones_work(folder, adoption, source):
            return WouldReplace(number_of(adoption.mapping), like)
        if choose_files(folder, adoption.mapping.stem, source, force=True).blank.name != adoption.blank.name:
            # Someone's own PDF has that name. Seeing one here too, `adopt` picks another.
            write_file(adoption.blank, b"", force=True)
            adoption = adopt(source, stage, like=told)
        progress(2, _STEPS)
        if _edition_in(stage) != staged_before:
            _keep_edition(stage, folder, edition_before)
        for path in (adoption.blank, adoption.mapping, adoption.proof):
            write_file(folder / path.name, read_file(path), force=True)
    return _taken(folder / adoption.mapping.name, findings, lang)


def _question(adoption: Adoption, like: str, folder: Path, lang: str) -> WhichForm | None:
    is_for_incidents = adoption.data is None
    if adoption.like or (like and is_for_incidents):
        return None
    if _ILLEGIBLE & {finding.code for finding in adoption.findings}:
        return WhichForm("illegible", _forms(folder, lang, with_edition=True))
    return WhichForm("unknown", _forms(folder, lang), is_for_incidents)


def _forms(folder: Path, lang: str, with_edition: bool = False) -> dict[str, str]:
    """A scan has no words to tell its edition by, so that is the folder's, or else the reader's."""
    name = built_in_base(load_edition(folder)) if _edition_in(folder) else base_for(None, lang)
    edition = load_edition(name)
    mappings = {number: edition.mapping(number) for number in edition.forms()}
    return {
        f"{name}/{number}" if with_edition else number: f"SCI-{number.upper()} · {mapping.title}"
        for number, mapping in mappings.items()
        if mapping.form
    }


def _is_someones_work(folder: Path, adoption: Adoption, source: Path) -> bool:
    """Whether `adopt` would refuse to write there without `force`."""
    try:
        choose_files(folder, adoption.mapping.stem, source, force=False)
    except SciFormsError:
        return True
    return False


def _taken(path: Path, findings: Findings, lang: str) -> Taken:
    named = [(finding.code.removeprefix("adopt."), finding) for finding in findings]
    notes = [Phrase(f"app-blanks.note-{name}", **each._arguments) for name, each in named if name in _TOLD]
    others = _forms(path.parent, lang) if "more-forms" in dict(named) else {}
    return Taken(path, number_of(path), load_mapping(path).title, notes, others)


def _edition_in(folder: Path) -> bytes:
    return read_file(folder / FILE_NAME) if (folder / FILE_NAME).is_file() else b""


def _set_stage(stage: Path, folder: Path, edition: bytes) -> None:
    if edition:
        base = _own_base(folder)
        write_file(stage / FILE_NAME, _based_on(edition, str(base.resolve())) if base else edition)


def _keep_edition(stage: Path, folder: Path, before: bytes) -> None:
    """With the fields that the blank asks for."""
    if _edition_in(folder) != before:
        raise failure("app-blanks.changed-meanwhile")
    edition = _edition_in(stage)
    if before and _own_base(folder):
        edition = _based_on(edition, load_edition(folder).settings.based_on)
    write_file(folder / FILE_NAME, edition)


def _own_base(folder: Path) -> Path | None:
    """A folder that the edition rests on, which it names relative to itself."""
    return next((base for base in load_edition(folder).folders[1:2] if base.parent != MAPPINGS), None)


def _based_on(edition: bytes, base: str) -> bytes:
    content = round_trip().load(decode(edition, FILE_NAME))
    content["based_on"] = base
    round_trip().dump(content, text := io.StringIO())
    return text.getvalue().encode()


def _as_of(findings: Iterable[Finding], source: Path, name: str) -> list[Finding]:
    """The officer knows the file by its own name."""
    return [replace(f, place=Place(name)) if f.place.file == str(source) else f for f in findings]
