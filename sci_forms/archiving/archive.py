"""Writes an incident's archive, or brings an earlier one up to date."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from sci_forms.archiving.contents import Paper, confidential_folder, papers
from sci_forms.archiving.folder import Folder, same_but_for_time
from sci_forms.archiving.index import index_pdf
from sci_forms.archiving.manifest import MANIFEST, digest, manifest_text
from sci_forms.archiving.register import GENERATED, OTHER, REGISTER, SIGNED, Entry, register_text
from sci_forms.base.files import is_signed, read_file
from sci_forms.base.findings import Finding, Place, failure
from sci_forms.base.messages import say
from sci_forms.binding.job import Job

if TYPE_CHECKING:
    from sci_forms.archiving.signed import SignedCopy


@dataclass(frozen=True)
class Archive:
    """A written archive. `files` are all that its manifest lists; `pages` counts those made from the data."""

    folder: Path
    files: tuple[Path, ...]
    pages: int
    findings: tuple[Finding, ...]


def write_archive(
    job: Job,
    folder: Path,
    *,
    signed: Sequence[Path] = (),
    victims: bool = True,
    force: bool = False,
    sync: bool = True,
) -> Archive:
    """Only files that an earlier run made, and that nobody has touched since, are replaced or removed."""
    old = Folder(folder, force)
    if not force and not old.register.is_of(job.incident):
        raise failure("archive.other-incident", Place(str(folder)), name=old.register.incident.get("name"))
    made = papers(job, victims)
    update = _Update(job, old, made)
    if signed or old.signed:
        update.take_signed(signed)
    for paper in made:
        update.take_paper(paper)
    index = update.take_index()
    update.report(victims)
    job.findings.stop_on_errors()

    entries = [*update.entries, index]
    register = register_text(job.incident, entries)
    digests = {entry.name: entry.sha256 for entry in entries} | {REGISTER: digest(register)}
    writes = {entry.name: entry.data for entry in entries if entry.data is not None}
    removals = sorted(old.ours - digests.keys())
    for name in removals:
        job.findings.add("archive.removed", old.place(name))
    old.commit(writes | {MANIFEST: manifest_text(digests), REGISTER: register}, update.moves, removals, sync)
    pages = sum(entry.pages for entry in entries if entry.origin == GENERATED)
    return Archive(folder, tuple(folder / name for name in sorted(digests)), pages, tuple(job.findings))


class _Update:
    """Works out what the folder is to hold. Nothing is written here."""

    def __init__(self, job: Job, old: Folder, made: list[Paper]) -> None:
        self.job, self.old, self.made, self.findings = job, old, made, job.findings
        self.language = job.edition.language
        self.entries: list[Entry] = []
        self.moves: dict[str, str] = {}
        self._copies: dict[str | None, list[Entry]] = {}  # signed files, by the name of their paper
        self._current: set[str] = set()  # papers that were signed in place and still match the data
        old.reserve(paper.name for paper in made)

    def _say(self, key: str) -> str:
        return say(key, self.language)

    def take_signed(self, offered: Sequence[Path]) -> None:
        """Those that are in the folder already, and those that are handed in."""
        from sci_forms.archiving.signed import signed_copy

        files = [(self.old.path / name, name, read_file(self.old.path / name)) for name in self.old.signed]
        for path in offered:
            data = read_file(path)
            if not is_signed(path):
                self.findings.add("archive.not-signed", Place(str(path)))
            elif all(data != other for *_, other in files):
                files.append((path, "", data))
        for path, name, data in files:
            place = Place(str(path))
            copy = signed_copy(data, place, self.made, self.language)
            if name or (copy.is_intact and copy.paper):
                # A file with more signatures starts with all the bytes of the one before it.
                is_latest = not any(other != data and other.startswith(data) for *_, other in files)
                copy.report(place, self.findings, is_latest)
                self._take_copy(copy, name, data)
            else:
                self.findings.add("archive.stranger" if copy.is_intact else "archive.signed-refused", place)

    def _take_copy(self, copy: "SignedCopy", name: str, data: bytes) -> None:
        entry = Entry(name, digest(data), SIGNED, self._say("archive.others"), "", copy.remarks, copy.pages)
        if paper := copy.paper:
            entry.heading, entry.label = paper.heading, f"{paper.label} ({self._say('archive.signed')})"
            if not name:
                entry.name, entry.data = self.old.variant(paper.name, self._say("archive.name-signed")), data
            if copy.is_current and name == paper.name:
                self._current.add(name)
        self._copies.setdefault(paper.name if paper else None, []).append(entry)

    def take_paper(self, paper: Paper) -> None:
        self.entries += self._copies.get(paper.name, [])
        if paper.name not in self._current:
            entry = self._generated(paper.name, paper.pdf, paper.pages)
            entry.heading, entry.label = paper.heading, paper.label
            entry.remarks = [self._say("print.draft")] if paper.draft else []
            self.entries.append(entry)

    def take_index(self) -> Entry:
        name = self._make_room(f"{self._say('archive.name-index')}.pdf")
        self.entries += self._copies.get(None, [])
        for other, sha256 in self.old.digests.items():
            if other not in self.old.ours and other not in self.old.signed:
                self.entries.append(
                    Entry(self.moves.get(other, other), sha256, OTHER, self._say("archive.others"))
                )
        return self._generated(name, *index_pdf(self.job, self.entries))

    def _make_room(self, name: str) -> str:
        """A signed file stays where it is, and ours steps aside; any other that is not ours is renamed."""
        holder = self.old.holder_of(name)
        if holder in self.old.signed:
            return self.old.variant(name, self._say("archive.name-current"), may_reuse=True)
        if holder and holder not in self.old.ours and holder not in self.moves:
            self.moves[holder] = self.old.variant(name, self._say("archive.name-edited"))
            self.findings.add("archive.moved-aside", self.old.place(holder), name=self.moves[holder])
        return name

    def _generated(self, name: str, pdf: bytes, pages: int) -> Entry:
        name = self._make_room(name)
        if name in self.old.ours and same_but_for_time(read_file(self.old.path / name), pdf):
            return Entry(name, self.old.digests[name], GENERATED, pages=pages)  # its checksum stays valid
        return Entry(name, digest(pdf), GENERATED, pages=pages, data=pdf)

    def report(self, victims: bool) -> None:
        """New checksums must not quietly bless what was added, changed or lost since the last ones."""
        before, kept = self.old.register.files, self.old.digests.keys() - self.old.ours - self.moves.keys()
        for name in sorted(kept):
            if name not in self.old.signed and name not in before:
                self.findings.add("archive.taken-in", self.old.place(name))
            elif (
                name in before and before[name][0] != GENERATED and before[name][1] != self.old.digests[name]
            ):
                self.findings.add("archive.changed-since", self.old.place(name))
            if not victims and name.startswith(f"{confidential_folder(self.language)}/"):
                self.findings.add("archive.victims-remain", self.old.place(name))
        present = {entry.sha256 for entry in self.entries}
        for name, (origin, sha256) in before.items():
            if origin != GENERATED and name not in self.old.digests and sha256 not in present:
                self.findings.add("archive.lost-since", self.old.place(name))
