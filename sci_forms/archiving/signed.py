"""Signed PDFs in an archive: which document each is a copy of, and whether it still says the same."""

from collections.abc import Sequence
from typing import NamedTuple

from sci_forms.archiving.contents import Paper
from sci_forms.archiving.identity import (
    days_in,
    is_same_incident,
    is_typo,
    marks_of,
    marks_on_cover,
    number_parts,
)
from sci_forms.archiving.pdf_text import text_of
from sci_forms.archiving.sameness import says_the_same
from sci_forms.base.findings import Findings, Place
from sci_forms.base.messages import say
from sci_forms.binding.job import Job
from sci_forms.model.final_report import REPORT_FORM
from sci_forms.signing.blocks import role_phrase
from sci_forms.signing.doubts import doubts_about
from sci_forms.signing.integrity import Examined, examine
from sci_forms.signing.record import Block, Record
from sci_forms.signing.report import moment_text


class SignedCopy(NamedTuple):
    paper: Paper | None
    is_current: bool
    is_outdated: bool
    is_intact: bool
    pages: int
    remarks: list[str]  # for the index
    pending: list[Block]
    doubts: Findings

    def report(self, place: Place, findings: Findings, is_latest: bool) -> None:
        if not self.is_intact:
            findings.add("archive.signed-broken", place)
        elif self.is_outdated:
            findings.add("archive.signed-outdated", place)
        if is_latest:
            findings.extend(doubt for doubt in self.doubts if doubt.severity != "note")
            for block in self.pending:
                findings.add("verify.pending", place, name=block.name or "—", role=role_phrase(block.role))


def signed_copy(data: bytes, place: Place, papers: Sequence[Paper], job: Job) -> SignedCopy:
    found, language = examine(data, place), job.edition.language
    record = found.record
    namesakes = _namesakes(record.title, papers, job) if record else []
    same = next((each for each in namesakes if found.is_intact and says_the_same(data, each.pdf)), None)
    paper = same
    if record and not same and len(namesakes) == 1 and _is_of_incident(data, record, namesakes[0], job):
        paper = namesakes[0]
    # A plan or a report whose incident was renamed, or whose period is gone, has no namesake left.
    is_outdated = same is None and (bool(namesakes) or (record is not None and record.has_cover))
    doubts = Findings()
    remarks = _signers(found, data, place, doubts, language)
    pending = found.pending if found.is_intact else []
    remarks += [say("archive.lacks", language, name=block.name or "—") for block in pending]
    if record and record.draft:
        remarks.append(say("print.draft", language))
    if not found.is_intact:
        remarks.append(say("archive.broken", language))
    elif is_outdated:
        remarks.append(say("archive.outdated", language))
    pages = len(record.heights) if record else 0
    return SignedCopy(paper, same is not None, is_outdated, found.is_intact, pages, remarks, pending, doubts)


def _signers(found: Examined, data: bytes, place: Place, findings: Findings, language: str) -> list[str]:
    """A line for each signature, with whatever speaks against it."""
    lines = []
    for signature in found.signatures:
        block, signed = signature.block, signature.signed
        doubts = doubts_about(signature, found, data, place, findings)
        by = say(f"print.{block.role}" if block else "archive.signed-by", language)
        parts = [f"{by} {signed.holder}" + (f", {moment_text(signed.signed_at)}" if signed.signed_at else "")]
        if block and doubts.is_anothers_block:
            parts.append(say("archive.anothers-block", language, name=block.name))
        if doubts.approves_draft:
            parts.append(say("archive.approves-draft", language))
        parts += [say("archive.covers", language, page=page) for page in doubts.covered_pages]
        lines.append(" — ".join(parts))
    return lines


def _namesakes(title: str, papers: Sequence[Paper], job: Job) -> list[Paper]:
    """The papers of that title, or else those whose title only has the incident's name corrected."""
    name = " ".join(job.incident.incident.name.split())

    def had_a_typo(paper: Paper) -> bool:
        before, _, after = paper.title.rpartition(name)
        is_framed = bool(before) and title.startswith(before) and title.endswith(after)
        return is_framed and is_typo(title.removeprefix(before).removesuffix(after), name)

    return [paper for paper in papers if paper.title == title] or [
        p for p in papers if name and had_a_typo(p)
    ]


def _is_of_incident(data: bytes, record: Record, paper: Paper, job: Job) -> bool:
    """A title tells only the name, and last year's drill has the same one."""
    incident, date_format = job.incident, job.edition.settings.date_format
    if record.has_cover:
        marks = marks_on_cover("", "".join(text_of(data, most_pages=1).pages), date_format)
        if record.kind != REPORT_FORM:
            return any(is_same_incident(marks, marks_of(incident, period)) for period in incident.periods)
        # A report's cover has no date where no start is typed, so its other dates are asked too.
        if not is_same_incident(marks, marks_of(incident)):
            return False
    then, now = (" ".join(text_of(pdf).pages) for pdf in (data, paper.pdf))
    days_then, days_now = days_in(then, date_format), days_in(now, date_format)
    if days_then and days_then.isdisjoint(days_now):
        return False
    number = incident.incident.number
    return not number or _shows(then, number) or not _shows(now, number)


def _shows(text: str, number: str) -> bool:
    return f" {' '.join(number_parts(number))} " in f" {' '.join(number_parts(text))} "
