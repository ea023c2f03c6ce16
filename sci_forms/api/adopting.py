"""Adopting an agency's own blank, and proving a mapping."""

from dataclasses import dataclass
from pathlib import Path

from sci_forms.adopting import folder as files_of
from sci_forms.adopting.bases import amendment_for
from sci_forms.adopting.choosing import Choice, choose, parse_like
from sci_forms.adopting.converting import as_pdf
from sci_forms.adopting.declaring import own_form
from sci_forms.adopting.doubts import report_doubts
from sci_forms.adopting.drafts import Draft, draft_flat, draft_form
from sci_forms.adopting.name.known_forms import every_form
from sci_forms.adopting.name.pages import language_in
from sci_forms.adopting.opening import Blank, open_blank
from sci_forms.adopting.placement import is_mostly_unplaced, missing
from sci_forms.adopting.proof import draw_proof
from sci_forms.amending import Amendment
from sci_forms.api.document import Document
from sci_forms.base.files import StrPath, read_file
from sci_forms.base.findings import Finding, Findings, Place
from sci_forms.mapping.edition import DEFAULT, FILE_NAME, edition_beside, load_edition
from sci_forms.mapping.form import load_form
from sci_forms.mapping.load import load_mapping
from sci_forms.mapping.spec import Mapping


@dataclass(frozen=True)
class Adoption:
    """The files that `adopt` wrote, and what it could not place, guessed or left unused."""

    like: str | None  # the built-in form that the blank was taken for, such as `ofda/201`
    mapping: Path
    blank: Path
    proof: Path
    data: Path | None  # an empty file of flat keys to fill in, for a form that is no SCI form
    findings: tuple[Finding, ...]


def adopt(blank: StrPath, folder: StrPath, *, like: str | None = None, force: bool = False) -> Adoption:
    """Writes a mapping, a PDF/A-ready copy and a proof of the blank into `folder`.

    The blank is a PDF or, where LibreOffice is installed, a Word or Excel file. What it asks for and the
    folder's edition lacks is added to that edition as the agency's own fields.
    `like` is a built-in form (`ofda/201`, or just `201`); without it the form is recognised if it can be.
    A mapping that was edited by hand is replaced only with `force`.
    """
    source, target, findings = Path(blank), Path(folder), Findings()
    schema = load_edition(target if (target / FILE_NAME).is_file() else DEFAULT).schema
    wanted = parse_like(like, schema)
    data = as_pdf(read_file(source), source, findings)
    read = open_blank(data, Place(str(source)), findings, wanted.number)
    choice = choose(read, wanted, schema, findings)
    known = every_form()[choice.name] if choice.name else own_form(read, choice, source.stem, schema)
    drafts: dict[str, Draft] = {}
    amendment = None
    if known:
        language = language_in(choice.layout.pages) if read.is_legible else ""
        amendment = amendment_for(target, choice.name, language, findings)
        drafts[f"sci-{known.form.lower()}"] = _draft(read, choice, known, amendment, findings)
    if not known or (read.fields and like is None):
        drafts[files_of.flat_name(source, choice.number if read.is_cut else "")] = draft_flat(read, findings)
    # Every name is checked before anything is written.
    planned = {files_of.choose_files(target, stem, source, force): draft for stem, draft in drafts.items()}
    if amendment and amendment.is_changed:
        amendment.save()
    keys = _write(planned, read, findings)
    files = next(iter(planned))
    return Adoption(
        choice.name, files.mapping, files.blank, files.proof, None if known else keys, tuple(findings)
    )


def _write(planned: dict[files_of.Files, Draft], blank: Blank, findings: Findings) -> Path | None:
    """Returns the file of flat keys, if a mapping reads one."""
    keys = None
    for files, draft in planned.items():
        files_of.write_adoption(
            files, blank, draft, draft.mapping.language or load_edition().language, findings
        )
        if draft.mapping.each == "data":
            keys = files_of.write_example(files.mapping, blank)
            if len(planned) > 1:
                findings.add("adopt.also-flat", blank.place, mapping=files.mapping, data=keys)
    return keys


def _draft(blank: Blank, choice: Choice, known: Mapping, amendment: Amendment, findings: Findings) -> Draft:
    if not choice.name:
        findings.add("adopt.own-form", blank.place, form=known.form)
    draft = draft_form(blank, choice.layout, known, amendment, findings)
    if choice.name and not draft.needs_grid and is_mostly_unplaced(draft.mapping.blocks):
        findings.add("adopt.unlike", blank.place, like=choice.name)
    return draft


def proof(mapping: StrPath, *, grid: bool = False) -> Document:
    """The mapping's blank with each box outlined, named and filled with sample text.

    `grid` rules the pages every 10 points, as happens anyway while most blocks have no box.
    """
    path, findings = Path(mapping), Findings()
    form = load_form(load_mapping(path))
    edition = load_edition(edition_beside(form.mapping) or DEFAULT)
    for block in form.mapping.blocks:
        for name in missing([block]):
            findings.add("adopt.unplaced", block.origin, block=name)
    report_doubts(form.mapping, edition.schema, findings)
    pdf, pages = draw_proof(form, form.mapping.language or edition.language, findings, grid=grid)
    return Document(pdf, pages, tuple(findings), _inputs=(path, form.blank_path))
