"""An incident's documents, kept up to date with its files. Private."""

import hashlib
import os
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import Literal

from sci_forms.api import naming
from sci_forms.api.cells import texts_at
from sci_forms.api.document import Document
from sci_forms.api.faults import findings_of
from sci_forms.api.overview import Choice, Overview, document_of, overview_of
from sci_forms.api.pages import PDFIUM, PageInfo, pages_of
from sci_forms.api.recent import Recent
from sci_forms.api.signed_copies import SignedCopy, Signer, signed_copies, signers_awaited
from sci_forms.api.watching import Snapshot
from sci_forms.archiving.sameness import same_but_for_time
from sci_forms.base.findings import Finding, Place, SciFormsError, failure
from sci_forms.reading.named_files import named_in

# `saving`: a file is being written. `broken`: the files have an error. In both, the pages are old ones.
State = Literal["current", "saving", "broken"]

# In the middle of a save, a workbook is for a moment absent, locked, empty or cut short.
_OF_A_SAVE = {"file.missing", "file.unreadable", "book.damaged", "read.unknown-kind", "read.no-incident"}
LONGEST_SAVE_SECONDS = 1.5
# The end of another program's lock leaves no trace on the file, so the only way to know is to try.
RETRY_SECONDS = 0.5
_DOCUMENTS_KEPT = 6


@dataclass(frozen=True)
class Printed:
    """A document as the files gave it, the last time that they could be read."""

    document: Document
    pages: tuple[PageInfo, ...]
    signers: tuple[Signer, ...]
    short_name: str
    read_at: datetime


@dataclass(frozen=True)
class View:
    """All that there is to show of one document at one moment."""

    choice: Choice
    state: State = "saving"
    printed: Printed | None = None
    findings: tuple[Finding, ...] = ()
    other_findings: tuple[Finding, ...] = ()  # about the incident's other forms and periods
    texts: dict[Place, str] = field(default_factory=dict)  # at the findings' places
    signed: SignedCopy | None = None  # of just these pages, and then shown in their stead
    other_copies: tuple[SignedCopy, ...] = ()
    version: str = ""  # a digest of the bytes that are shown
    revision: str = field(init=False, default_factory=lambda: os.urandom(8).hex())  # new with any change

    @property
    def document(self) -> Document:
        assert self.printed
        return replace(self.printed.document, pdf=self.signed.pdf) if self.signed else self.printed.document

    @property
    def pages(self) -> tuple[PageInfo, ...]:
        shown = self.signed or self.printed
        return shown.pages if shown else ()

    @property
    def signers(self) -> tuple[Signer, ...]:
        shown = self.signed or self.printed
        return shown.signers if shown else ()


@dataclass
class _Watched:
    view: View
    files: Snapshot | None = None  # as they were when they were last read whole
    read_at: float = 0
    changed_at: float = 0  # when they were first found so
    copies: list[SignedCopy] = field(default_factory=list)
    copy_files: Snapshot = field(default_factory=Snapshot)

    def is_due(self) -> bool:
        if self.files is None or not self.files.is_current():
            return True
        is_locked = any(finding.code == "file.unreadable" for finding in self.view.findings)
        return (is_locked or self.view.state == "saving") and time.monotonic() > self.read_at + RETRY_SECONDS


class LiveIncident:
    """Nothing runs between two looks, and a look at unchanged files opens none of them."""

    def __init__(self, sources: Sequence[Path]) -> None:
        self.sources = list(sources)
        self.overview: Overview | None = None  # from the last time that the files could be read
        self._watched: Recent[Choice, _Watched] = Recent(_DOCUMENTS_KEPT)

    def look(self, asked: Choice) -> View:
        with PDFIUM:
            watched = self._watched_for(asked)
            if watched.is_due():
                watched = self._refresh(watched)
            self._find_signatures(watched)
            return watched.view

    def as_shown(self, choice: Choice, version: str, *, read_anew: bool = True) -> View:
        """The view with those very bytes, if they are still what the files say.

        `read_anew` does not trust the files' times, which some drives keep too coarsely to show every save.
        """
        with PDFIUM:
            if read_anew:
                self._watched_for(choice).files = None
            view = self.look(choice)
        if view.state != "current":
            raise failure("app.old-plan")
        if view.version != version:
            raise failure("app.plan-changed")
        return view

    def page(self, look: str) -> tuple[bytes, int] | None:
        """A PDF that has a page with that look, and the page's index."""
        with PDFIUM:
            for view in (watched.view for watched in self._watched.values()):
                for index, page in enumerate(view.pages):
                    if page.look == look:
                        return view.document.pdf, index
        return None

    def _watched_for(self, asked: Choice) -> _Watched:
        choice = self.overview.nearest(asked) if self.overview else asked
        return self._watched.use(choice, lambda: _Watched(View(choice)))

    def _refresh(self, watched: _Watched) -> _Watched:
        files = Snapshot([*self.sources, *(self.overview.files if self.overview else ())])
        if watched.files is None or not watched.files.is_current():
            watched.changed_at = time.monotonic()
        view = self._read(watched.view, files) if files.settles() else None
        if view is None or not files.is_current():
            watched.view, watched.files = replace(watched.view, state="saving"), None
            return watched
        is_recent = time.monotonic() < watched.changed_at + LONGEST_SAVE_SECONDS
        if watched.view.printed and is_recent and any(each.code in _OF_A_SAVE for each in view.findings):
            view = replace(watched.view, state="saving")
        if view.choice != watched.view.choice:
            self._watched.pop(watched.view.choice, None)
            watched = self._watched_for(view.choice)
        watched.view, watched.files, watched.read_at = view, files, time.monotonic()
        return watched

    def _read(self, before: View, files: Snapshot) -> View:
        """Adds to `files` whatever else turns out to matter."""
        try:
            self.overview = overview = overview_of(self.sources)
            files.add(overview.files)
            choice = overview.nearest(before.choice)
            earlier = self._watched[choice].view.printed if choice in self._watched else None
            printed = _printed(document_of(self.sources, choice), overview.short_name(choice), earlier)
            told = {finding.text() for finding in printed.document.findings}
            others = tuple(finding for finding in overview.findings if finding.text() not in told)
            view = View(choice, "current", printed, printed.document.findings, others)
        except Exception as error:  # whatever it is, the last good pages stay on the screen
            view = replace(before, state="broken", findings=findings_of(error), other_findings=())
            files.add([self.sources[0].parent, *named_by(view.findings)])
        places = (finding.place for finding in (*view.findings, *view.other_findings))
        return replace(view, texts=texts_at(places, self.sources))

    def _find_signatures(self, watched: _Watched) -> None:
        view = watched.view
        if view.state != "current" or not view.printed:
            return
        copy_files = Snapshot(naming.pdfs_beside(self.sources, view.printed.short_name))
        if copy_files != watched.copy_files:
            watched.copies, watched.copy_files = signed_copies(copy_files.paths), copy_files
        elif view.version:
            return
        current = [copy for copy in watched.copies if copy.shows(view.printed.pages)]
        signed = max(current, key=lambda copy: len(copy.names), default=None)
        others = tuple(copy for copy in watched.copies if copy is not signed)
        version = hashlib.sha256((signed or view.printed.document).pdf).hexdigest()
        watched.view = replace(view, signed=signed, other_copies=others, version=version)


def _printed(document: Document, short_name: str, earlier: Printed | None) -> Printed:
    now = datetime.now()
    if earlier and same_but_for_time(earlier.document.pdf, document.pdf):
        # A save that changes nothing here must not undo a signing that is under way.
        document = replace(document, pdf=earlier.document.pdf)
        return replace(earlier, document=document, short_name=short_name, read_at=now)
    return Printed(document, pages_of(document.pdf), signers_awaited(document.pdf), short_name, now)


def named_by(findings: Sequence[Finding]) -> list[Path]:
    """The files that the errors lie in, and those that they miss, such as a map that is not there yet."""
    paths = []
    for error in (finding for finding in findings if finding.severity == "error" and finding.place.file):
        file = Path(error.place.file)
        path, typed_name = error._arguments.get("path"), error._arguments.get("name")
        paths.append(file)
        if isinstance(path, Path):
            paths.append(path)
        elif isinstance(typed_name, str):
            with suppress(SciFormsError):  # a name that leads to another computer is never looked at
                paths.append(named_in(error.place, typed_name))
    return paths
