"""Works out what an archive's folder is to hold. Nothing is written here."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from sci_forms.archiving.contents import Paper
from sci_forms.archiving.exposure import Sight, look_into, look_into_pdf, report_sight
from sci_forms.archiving.folder import Folder
from sci_forms.archiving.identity import marks_of
from sci_forms.archiving.index import index_pdf
from sci_forms.archiving.manifest import digest, manifest_text
from sci_forms.archiving.pdf_text import text_of
from sci_forms.archiving.register import GENERATED, OTHER, REGISTER, SIGNED, Entry, register_text
from sci_forms.archiving.sameness import same_but_for_time
from sci_forms.archiving.seal import earlier_seal_number
from sci_forms.base.files import is_signed, read_pdf
from sci_forms.base.findings import Place
from sci_forms.base.messages import say
from sci_forms.binding.job import Job
from sci_forms.reporting.victim_names import VictimNames

if TYPE_CHECKING:
    from sci_forms.archiving.signed import SignedCopy


class Listing(NamedTuple):
    """The finished archive."""

    entries: list[Entry]  # the index among them
    register: bytes
    manifest: bytes


class Update:
    def __init__(self, job: Job, old: Folder, made: list[Paper], victims: bool) -> None:
        self.job, self.old, self.made, self.findings = job, old, made, job.findings
        self.language, self.victims = job.edition.language, victims
        self.entries: list[Entry] = []
        self.moves: dict[str, str] = {}
        self._copies: dict[str | None, list[Entry]] = {}  # signed files, by the name of their paper
        self._current: set[str] = set()  # papers that were signed in place and still match the data
        self._victim_names = VictimNames() if victims else VictimNames.of(job.incident, job.edition.schema)
        old.reserve(paper.name for paper in made)
        self._index_name = self._make_room(f"{self._say('archive.name-index')}.pdf")

    def _say(self, key: str) -> str:
        return say(key, self.language)

    def take_signed(self, offered: Sequence[Path]) -> None:
        """Those that are in the folder already, and those that are handed in."""
        from sci_forms.archiving.signed import signed_copy

        files = [(self.old.path / name, name, read_pdf(self.old.path / name)) for name in self.old.signed]
        for path in offered:
            data = read_pdf(path)
            # First, since the other refusals advise copying the file into the folder.
            if not self.victims and self._is_victim_register(data):
                self.findings.add("archive.signed-victims", Place(str(path)))
            elif not is_signed(path):
                self.findings.add("archive.not-signed", Place(str(path)))
            elif all(data != other for *_, other in files):
                files.append((path, "", data))
        for path, name, data in files:
            place = Place(str(path))
            copy = signed_copy(data, place, self.made, self.job)
            if name or (copy.is_intact and copy.paper):
                # A file with more signatures starts with all the bytes of the one before it.
                is_latest = not any(other != data and other.startswith(data) for *_, other in files)
                copy.report(place, self.findings, is_latest)
                self._take_copy(copy, name, data)
            else:
                self.findings.add("archive.stranger" if copy.is_intact else "archive.signed-refused", place)

    def _is_victim_register(self, data: bytes) -> bool:
        """A plan that only names a victim is taken in, with a warning, as its unsigned version is."""
        title = text_of(data, most_pages=0).title
        is_a_paper = any(paper.title == title for paper in self.made)
        return not is_a_paper and look_into_pdf(data, self._victim_names) is Sight.VICTIMS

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
            entry = self._generated(self._make_room(paper.name), paper.pdf, paper.pages)
            entry.heading, entry.label = paper.heading, paper.label
            entry.remarks = [self._say("print.draft")] if paper.draft else []
            self.entries.append(entry)

    def take_others(self) -> None:
        self.entries += self._copies.get(None, [])
        for name, sha256 in self.old.digests.items():
            if name not in self.old.ours and name not in self.old.signed:
                heading = self._say("archive.seals" if earlier_seal_number(name) else "archive.others")
                self.entries.append(Entry(self.moves.get(name, name), sha256, OTHER, heading))

    def listing(self, sealed_by: str | None) -> Listing:
        index = self._generated(self._index_name, *index_pdf(self.job, self.entries, self.victims, sealed_by))
        entries = [*self.entries, index]
        marks = marks_of(self.job.incident)
        register = register_text(marks, entries, victims=self.victims, is_sealed=sealed_by is not None)
        digests = {entry.name: entry.sha256 for entry in entries} | {REGISTER: digest(register)}
        return Listing(entries, register, manifest_text(digests))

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
        if name in self.old.ours and same_but_for_time(read_pdf(self.old.path / name), pdf):
            return Entry(name, self.old.digests[name], GENERATED, pages=pages)  # its checksum stays valid
        return Entry(name, digest(pdf), GENERATED, pages=pages, data=pdf)

    def report_changes(self) -> None:
        """New checksums must not quietly bless what was added, changed or lost since the last ones."""
        before, kept = self.old.register.files, self.old.digests.keys() - self.old.ours - self.moves.keys()
        for name in sorted(kept):
            listed = before.get(name)
            if listed is None and name not in self.old.signed:
                self.findings.add("archive.taken-in", self.old.place(name))
            elif listed and listed.origin != GENERATED and listed.sha256 != self.old.digests[name]:
                self.findings.add("archive.changed-since", self.old.place(name))
        present = {entry.sha256 for entry in self.entries}
        for name, listed in before.items():
            if listed.origin != GENERATED and name not in self.old.digests and listed.sha256 not in present:
                self.findings.add("archive.lost-since", self.old.place(name))

    def report_victims(self) -> None:
        """Leaving out the registers is not enough: a log may name a victim, and people add files."""
        lies_at = {new: old for old, new in self.moves.items()}
        for entry in self.entries:
            if entry.data is not None:
                sight = look_into_pdf(entry.data, self._victim_names)
            elif earlier_seal_number(entry.name) and entry.name.endswith(".p7s"):
                continue
            else:
                path = self.old.path / lies_at.get(entry.name, entry.name)
                sight = look_into(path, entry.name, self._victim_names)
            if sight is Sight.VICTIMS:
                entry.holds_victims = True
                entry.remarks.append(self._say("archive.with-victims"))
            report_sight(sight, entry.origin, self.old.place(entry.name), self.findings)
