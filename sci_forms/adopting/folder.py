"""The files of an adoption, and the care that none of them replaces someone's work."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from sci_forms.adopting.drafts import Draft
from sci_forms.adopting.fillable import data_file, defaults_of
from sci_forms.adopting.opening import Blank
from sci_forms.adopting.placement import boxes_of
from sci_forms.adopting.proof import draw_proof
from sci_forms.base.files import read_file, safe_name, write_file
from sci_forms.base.findings import Findings, Place, failure
from sci_forms.base.messages import say
from sci_forms.mapping import spec
from sci_forms.mapping.dump import dump
from sci_forms.mapping.form import load_form, written_boxes
from sci_forms.mapping.load import load_mapping
from sci_forms.selection.flat_keys import flat_keys
from sci_forms.writing.foreign import conform

_SEAL = "# As adopted: "


@dataclass(frozen=True)
class Files:
    mapping: Path
    blank: Path
    proof: Path


def flat_name(source: Path, number: str = "") -> str:
    """The blank's name, with a booklet's form `number`. An edition must not take it for its own file."""
    name = safe_name(f"{source.stem} {number}")
    return f"form-{name}" if re.match(r"sci-|edition$", name, re.IGNORECASE) else name


def choose_files(folder: Path, name: str, source: Path, force: bool) -> Files:
    """Raises rather than replace a mapping that was edited, or a PDF that is not an earlier copy."""
    path = folder / f"{name}.yaml"
    before = read_file(path).decode(errors="replace") if path.is_file() else ""
    if before and not force and not _is_as_adopted(before):
        raise failure("adopt.edited", Place(str(path)))
    copies = [folder / f"{name}.pdf", folder / f"{name}-ready.pdf"]
    copies = [copy for copy in copies if not (copy.exists() and copy.samefile(source))]
    free = [c for c in copies if not c.is_file() or hashlib.sha256(read_file(c)).hexdigest() in before]
    if not free and not force:
        raise failure("file.exists", Place(str(copies[-1])))
    files = Files(path, (free or copies)[-1 if not free else 0], folder / f"{name}-proof.pdf")
    if files.proof.exists() and files.proof.samefile(source):
        raise failure("file.is-input", Place(str(source)))
    return files


def _digest(text: str) -> str:
    """An editor that only changes line ends or adds a byte order mark has not edited."""
    return hashlib.sha256(" ".join(text.lstrip("\ufeff").split()).encode()).hexdigest()[:16]


def _is_as_adopted(text: str) -> bool:
    body, _, seal = text.rpartition(_SEAL)
    return seal.strip() == _digest(body)


def write_adoption(files: Files, blank: Blank, draft: Draft, language: str, findings: Findings) -> None:
    erase = {page: list(masks) for page, masks in draft.masks.items() if masks}
    for block in draft.mapping.blocks:
        if block.cover:
            erase.setdefault(block.page, []).extend(boxes_of(block))
    copy = conform(
        blank.data, blank.place, findings, as_blank=True, erase=erase, written=written_boxes(draft.mapping)
    )
    mapping = replace(
        draft.mapping, blank=files.blank.name, blank_sha256=hashlib.sha256(copy).hexdigest(), pdfa_ready=True
    )
    text = dump(mapping, say("adopt.mapping-comment", language))
    text += _as_comments(draft.not_asked, say("adopt.not-asked-comment", language))
    text += _as_comments(draft.unused, say("adopt.unused-comment", language))
    write_file(files.blank, copy, force=True)
    write_file(files.mapping, f"{text}{_SEAL}{_digest(text)}\n".encode(), force=True)
    form = load_form(load_mapping(files.mapping))
    write_file(files.proof, draw_proof(form, language, findings, draft.unused, draft.needs_grid)[0])


def _as_comments(blocks: Sequence[spec.Block], heading: str) -> str:
    if not blocks:
        return ""
    listed = dump(spec.Mapping(blank="", blocks=tuple(blocks))).partition("blocks:\n")[2]
    return f"  # {heading}\n" + re.sub(r"(?m)^  ", "  # ", listed)


def write_example(mapping: Path, blank: Blank) -> Path:
    """A flat file with every key of the mapping and its default value, unless the user has one already."""
    path = mapping.with_name(f"{mapping.stem}-data.yaml")
    if not path.exists():
        keys = flat_keys(load_form(load_mapping(mapping)))
        write_file(path, data_file(keys, defaults_of(blank.fields)).encode())
    return path
