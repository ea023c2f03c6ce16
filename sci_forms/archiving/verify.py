"""Checks an archive: each file against the manifest, the manifest against its seal, and each PDF."""

import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from sci_forms.archiving.exposure import Sight, is_confidential, look_into, report_leftovers, report_sight
from sci_forms.archiving.index import checksums_in
from sci_forms.archiving.manifest import MANIFEST, SEAL, digests_in, read_manifest, unlisted_in
from sci_forms.archiving.pdf_text import text_of
from sci_forms.archiving.plans import is_superseded, plans_among
from sci_forms.archiving.register import GENERATED, OTHER, REGISTER, SIGNED, read_register
from sci_forms.archiving.seal import earlier_seal_number, last_earlier_seal
from sci_forms.archiving.words import in_any_language
from sci_forms.base.files import LOCK_SUFFIX, PARTIAL_SUFFIX, is_signed, read_file, read_pdf
from sci_forms.base.findings import Findings, Place, SciFormsError
from sci_forms.model.final_report import REPORT_FORM
from sci_forms.reporting.victim_names import VictimNames
from sci_forms.signing.detached import read_detached
from sci_forms.signing.report import Signature, Verification
from sci_forms.signing.trust import judge
from sci_forms.signing.verify import verify_pdf


def verify_archive(folder: Path, roots: Sequence[Any]) -> Verification:
    check = _Check(folder, roots)
    findings = check.findings
    check.compare_with_manifest()
    if not len(findings):
        check.compare_with_index()
    check.find_lost_signatures()
    check.find_lost_seal()
    matches = not len(findings)
    if not matches and any(
        (folder / name).is_file() for name in (f"{PARTIAL_SUFFIX}/{REGISTER}", LOCK_SUFFIX)
    ):
        findings.add("verify.interrupted", Place(str(folder)))
    seal, is_seal_sound = check.seal(matches)
    documents = check.documents()
    plans = plans_among(documents, folder, check.register)
    check.find_outdated_report(documents)
    check.find_victims()

    judged = [each.trusted for each in (*documents, seal) if each and each.trusted is not None]
    if roots:
        codes = {"unsigned": "verify.plan-unsigned", "outdated": "verify.plan-outdated"}
        for plan in (plan for plan in plans if plan.state in codes):
            findings.add(codes[plan.state], Place(str(plan.path)))
        if not judged:
            findings.add("verify.nothing-judged", Place(str(folder)))
    verdicts = {document.pdfa for document in documents}
    return Verification(
        path=folder,
        intact=matches and is_seal_sound and all(document.intact is not False for document in documents),
        trusted=all(judged) if judged else None,
        pdfa="fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} else "not_checked",
        findings=tuple(findings),
        documents=tuple(documents),
        plans=tuple(plans),
        seal=seal,
    )


class _Check:
    def __init__(self, folder: Path, roots: Sequence[Any]) -> None:
        self.folder, self.roots, self.findings = folder, roots, Findings()
        self.listed, self.found = read_manifest(folder), digests_in(folder)
        self.register = read_register(folder / REGISTER)
        self.was_sealed = self.register.is_sealed

    def _add(self, code: str, name: str) -> None:
        self.findings.add(code, Place(str(self.folder / name)))

    def compare_with_manifest(self) -> None:
        # The register lists the files too, so a line that was struck from the manifest still counts.
        expected = {_composed(name): {listed.sha256} for name, listed in self.register.files.items()}
        for name, sha256 in self.listed.items():
            expected.setdefault(_composed(name), set()).add(sha256)
        in_manifest = set(map(_composed, self.listed))
        for name, sha256 in self.found.items():
            digests = expected.pop(_composed(name), None)
            if _composed(name) not in in_manifest:
                self._add("verify.file-added", name)
            elif digests != {sha256}:
                self._add("verify.file-changed", name)
        for name in sorted(expected):
            self._add("verify.file-missing", name)

    def compare_with_index(self) -> None:
        """The index prints every checksum once more, and is harder to rewrite than the two lists."""
        index = self._index_name()
        if index is None:
            if self.register.files:
                self._add("verify.index-differs", "")
            return
        pages = text_of(read_pdf(self.folder / index)).pages
        printed = checksums_in(pages)
        others = {name: sha256 for name, sha256 in self.found.items() if name not in (index, REGISTER)}
        if not self.register.files and not printed:
            return  # checksums that someone made for a folder of their own
        self.was_sealed |= any(f"({SEAL})" in page for page in pages)
        unlisted = [name for name, sha256 in others.items() if sha256 not in printed]
        for name in unlisted:
            self._add("verify.index-differs", name)
        if not unlisted and printed != set(others.values()):
            self._add("verify.index-differs", index)
        if not self.register.files:
            self._add("verify.file-changed" if REGISTER in self.found else "verify.file-missing", REGISTER)

    def _index_name(self) -> str | None:
        stems = tuple(in_any_language("archive.name-index"))
        named = [name for name in self.found if name.startswith(stems) and name.endswith(".pdf")]
        ours = [name for name in named if self.register.origin_of(name) == GENERATED]
        return min(ours if self.register.files else named, key=len, default=None)

    def find_lost_signatures(self) -> None:
        """Whatever the checksums say, a file that was taken in as signed must still be."""
        words = "|".join(in_any_language("archive.name-signed"))
        as_taken_in = re.compile(rf"(?:[^/]+/)?(?:pai|sci)-[^/]+-(?:{words})(?:-\d+)?\.pdf")
        for name in self.found:
            origin, path = self.register.origin_of(name), self.folder / name
            if (origin != SIGNED and not as_taken_in.fullmatch(name)) or is_signed(path):
                continue
            # A scan of a plan that was signed in ink may well be given such a name, and a unit be called so.
            is_a_form = origin == GENERATED and not path.name.startswith("pai-")
            if origin == SIGNED or (not is_a_form and text_of(read_pdf(path), most_pages=0).is_ours):
                self._add("verify.signature-gone", name)

    def find_lost_seal(self) -> None:
        if self.was_sealed and not (self.folder / SEAL).is_file():
            self._add("verify.seal-missing", SEAL)

    def seal(self, files_match: bool) -> tuple[Signature | None, bool]:
        """The seal, and whether nothing is wrong with it."""
        path = self.folder / SEAL
        if not path.is_file():
            if last_earlier_seal(self.found) and not self.was_sealed:
                self._add("verify.once-sealed", "")
            return None, True
        signed = read_detached(read_file(path), read_file(self.folder / MANIFEST))
        if signed is None or not signed.matches:
            self._add("verify.seal-broken", SEAL)
        if signed is None:
            return None, False
        for unlisted in unlisted_in(self.folder):
            self.findings.add("verify.outside-seal", Place(str(unlisted)))
        is_intact = signed.matches and files_match
        return judge(signed, self.roots, Place(str(path)), self.findings, is_intact=is_intact), signed.matches

    def documents(self) -> list[Verification]:
        documents = []
        for name in (name for name in self.found if name.lower().endswith(".pdf")):
            path = self.folder / name
            # Nobody claimed that the unit's own additions are PDF/A.
            if self.register.origin_of(name) != OTHER or is_signed(path):
                try:
                    documents.append(verify_pdf(read_pdf(path), path, self.roots, must_be_signed=False))
                except SciFormsError as error:
                    self.findings.extend(error.findings)
        for document in documents:
            # Nobody is missing from a copy if the archive also holds it with further signatures.
            spared = ("verify.pending",) if document.pending and is_superseded(document, documents) else ()
            self.findings.extend(finding for finding in document.findings if finding.code not in spared)
        return documents

    def find_outdated_report(self, documents: Sequence[Verification]) -> None:
        """An earlier version beside a current signed one is only history."""
        signed = [document for document in documents if document.signatures]
        reports = plans_among(documents, self.folder, self.register, REPORT_FORM) if signed else []
        if not any(report.state in ("signed", "incomplete") for report in reports):
            for report in (report for report in reports if report.state == "outdated"):
                self.findings.add("verify.report-outdated", Place(str(report.path)))

    def find_victims(self) -> None:
        """Their names are not at hand here, so the register says in which files `archive` found one."""
        files, is_declared = self.register.files, self.register.victims is False
        has_registers = any(is_confidential(name) and files[name].origin == GENERATED for name in files)
        if not is_declared and (has_registers or not self.register.is_of_release_1):
            return
        flagged = {listed.sha256 for listed in files.values() if listed.holds_victims}
        for name, sha256 in self.found.items():
            origin, path = self.register.origin_of(name), self.folder / name
            is_as_made = origin == GENERATED and files[name].sha256 == sha256
            if sha256 in flagged:
                report_sight(Sight.VICTIMS, origin, Place(str(path)), self.findings)
            elif not (is_as_made or name == REGISTER or earlier_seal_number(name)):
                sight = look_into(path, name, VictimNames())
                if is_declared or sight is Sight.VICTIMS:
                    report_sight(sight, OTHER, Place(str(path)), self.findings)
        report_leftovers(self.folder, self.findings)


def _composed(name: str) -> str:
    """macOS may hand back an accented name in another spelling."""
    return unicodedata.normalize("NFC", name)
