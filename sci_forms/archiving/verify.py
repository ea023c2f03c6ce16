"""Checks an archive: each file against the manifest, and each PDF by itself."""

import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from sci_forms.archiving.manifest import digests_in, read_manifest
from sci_forms.archiving.register import OTHER, REGISTER, read_register
from sci_forms.base.files import PARTIAL_SUFFIX, is_signed, read_file
from sci_forms.base.findings import Findings, Place, SciFormsError
from sci_forms.signing.report import Verification
from sci_forms.signing.verify import verify_pdf


def verify_archive(folder: Path, roots: Sequence[Any]) -> Verification:
    findings = Findings()
    listed, found = read_manifest(folder), digests_in(folder)
    register = read_register(folder / REGISTER)
    # The register lists the files too, so a line that was struck from the manifest still counts.
    expected = {_composed(name): {sha256} for name, (_, sha256) in register.files.items()}
    for name, sha256 in listed.items():
        expected.setdefault(_composed(name), set()).add(sha256)
    in_manifest = set(map(_composed, listed))
    for name, sha256 in found.items():
        digests = expected.pop(_composed(name), None)
        if _composed(name) not in in_manifest:
            findings.add("verify.file-added", Place(str(folder / name)))
        elif digests != {sha256}:
            findings.add("verify.file-changed", Place(str(folder / name)))
    for name in sorted(expected):
        findings.add("verify.file-missing", Place(str(folder / name)))
    matches = not len(findings)
    if not matches and (folder / PARTIAL_SUFFIX / REGISTER).is_file():
        findings.add("verify.interrupted", Place(str(folder)))

    documents = []
    for name in (name for name in found if name.lower().endswith(".pdf")):
        # Nobody claimed that the unit's own additions are PDF/A.
        if register.files.get(name, (OTHER,))[0] != OTHER or is_signed(folder / name):
            try:
                documents.append(
                    verify_pdf(read_file(folder / name), folder / name, roots, must_be_signed=False)
                )
            except SciFormsError as error:
                findings.extend(error.findings)
    _gather(documents, findings)
    verdicts = {document.pdfa for document in documents}
    trusted = [document.trusted for document in documents if document.trusted is not None]
    return Verification(
        path=folder,
        intact=matches and all(document.intact is not False for document in documents),
        trusted=all(trusted) if trusted else None,
        pdfa="fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} else "not_checked",
        findings=tuple(findings),
        documents=tuple(documents),
    )


def _gather(documents: list[Verification], findings: Findings) -> None:
    """Nobody is missing from a copy if the archive also holds it with further signatures."""
    for document in documents:
        count = len(document.signatures)
        is_superseded = count and any(
            len(other.signatures) > count and other.path.read_bytes().startswith(document.path.read_bytes())
            for other in documents
        )
        findings.extend(f for f in document.findings if not (is_superseded and f.code == "verify.pending"))


def _composed(name: str) -> str:
    """macOS may hand back an accented name in another spelling."""
    return unicodedata.normalize("NFC", name)
