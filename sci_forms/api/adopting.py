"""Adopting an agency's own blank, and proving a mapping."""

from dataclasses import dataclass
from pathlib import Path

from sci_forms.adopting import folder as files_of
from sci_forms.adopting import survey
from sci_forms.adopting.placing import missing
from sci_forms.adopting.proof import draw_proof
from sci_forms.api.document import Document
from sci_forms.base.files import StrPath, read_file
from sci_forms.base.findings import Finding, Findings
from sci_forms.mapping.edition import DEFAULT, edition_beside, load_edition
from sci_forms.mapping.form import load_form
from sci_forms.mapping.load import load_mapping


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

    `like` is a built-in form (`ofda/201`, or just `201`); without it the form is recognised if it can be.
    A mapping that was edited by hand is replaced only with `force`.
    """
    source, target, findings = Path(blank), Path(folder), Findings()
    read = survey.open_blank(read_file(source), source, findings)
    name = survey.form_name(read, like)
    drafts = {}
    if name:
        drafts[f"sci-{name.partition('/')[2]}"] = survey.draft_like(read, name, findings)
    if not name or (read.fields and like is None):
        drafts[files_of.flat_name(source)] = survey.draft_flat(read, findings)
    planned = [(files_of.choose_files(target, stem, source, force), draft) for stem, draft in drafts.items()]
    if name:
        files_of.write_edition(target, name.partition("/")[0], findings)
    for files, draft in planned:
        files_of.write_adoption(
            files, read, draft, draft.mapping.language or load_edition().language, findings
        )
    last, draft = planned[-1]
    data = files_of.write_example(last.mapping, read) if draft.mapping.each == "data" else None
    if name and data:
        findings.add("adopt.also-flat", read.place, mapping=last.mapping, data=data)
    files = planned[0][0]
    return Adoption(name, files.mapping, files.blank, files.proof, None if name else data, tuple(findings))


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
    pdf, pages = draw_proof(form, form.mapping.language or edition.language, findings, grid=grid)
    return Document(pdf, pages, tuple(findings), _inputs=(path, form.blank_path))
