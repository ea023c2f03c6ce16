"""Writes an incident's archive, or brings an earlier one up to date."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatch
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from sci_forms.archiving.contents import papers
from sci_forms.archiving.exposure import report_leftovers
from sci_forms.archiving.folder import Folder
from sci_forms.archiving.identity import Marks, is_same_incident, marks_of, marks_on_cover
from sci_forms.archiving.manifest import MANIFEST
from sci_forms.archiving.pdf_text import text_of
from sci_forms.archiving.register import GENERATED, REGISTER, Register
from sci_forms.archiving.seal import Sealing
from sci_forms.archiving.update import Listing, Update
from sci_forms.base.files import read_pdf
from sci_forms.base.findings import Finding, Place, failure
from sci_forms.base.locking import locked
from sci_forms.binding.job import Job

if TYPE_CHECKING:
    from sci_forms.signing.detached import DetachedSigner


@dataclass(frozen=True)
class Archive:
    """A written archive. `files` are all that its manifest lists; `pages` counts those made from the data."""

    folder: Path
    files: tuple[Path, ...]
    pages: int
    findings: tuple[Finding, ...]
    sealed_by: str | None = None


def write_archive(
    job: Job,
    folder: Path,
    *,
    signed: Sequence[Path] = (),
    victims: bool = True,
    signer: "DetachedSigner | None" = None,
    force: bool = False,
    sync: bool = True,
    progress: Callable[[int, int | None], None] | None = None,
) -> Archive:
    """Only files that an earlier run made, and that nobody has touched since, are replaced or removed."""
    if folder.exists() and not folder.is_dir():
        raise failure("archive.not-a-folder", Place(str(folder)))
    # The general forms, each period, the files that are taken in, and the writing, which is never stopped.
    done, total = count(1), len(job.incident.periods) + 3

    def step() -> None:
        if progress:
            progress(next(done), total)

    with locked(folder):
        old = Folder(folder, force)
        if not force:
            _check_same_incident(job, old)
        sealing = Sealing(old, signer, force)
        update = _plan_update(job, old, signed, victims, step)
        step()

        sealed_by = sealing.reusable_holder
        listing = update.listing(sealed_by) if sealed_by else None
        if listing and old.holds(MANIFEST, listing.manifest):
            _commit(update, listing, {}, sync)
        else:
            update.entries += sealing.set_aside(job.edition.language, job.findings)
            sealed_by = sealing.new_holder
            listing = update.listing(sealed_by)
            _commit(update, listing, sealing.new_files(listing.manifest), sync)
            sealing.remove_if_not_renewed()
        if not victims:
            report_leftovers(folder, job.findings)
    names = sorted((REGISTER, *(entry.name for entry in listing.entries)))
    pages = sum(entry.pages for entry in listing.entries if entry.origin == GENERATED)
    return Archive(folder, tuple(folder / name for name in names), pages, tuple(job.findings), sealed_by)


def _check_same_incident(job: Job, old: Folder) -> None:
    now = marks_of(job.incident)
    # The files of a first run that was stopped are known only to the register that it left.
    register = old.register if old.register.incident else old.interrupted
    earlier = _marks_in(register, old, job)
    if earlier and not is_same_incident(earlier, now):
        raise failure("archive.other-incident", old.place(""), name=earlier.text(), other=now.text())
    if earlier and earlier.name and earlier.name != now.name:
        job.findings.add("archive.renamed", old.place(""), name=earlier.name)


def _marks_in(register: Register, old: Folder, job: Job) -> Marks | None:
    """Release 1.0 stored a date only with a location, so the cover of its first plan is asked too."""
    marks = register.incident
    plans = sorted(
        name for name in register.files.keys() & old.digests.keys() if fnmatch(name, "*/pai-*.pdf")
    )
    plans = [name for name in plans if name in old.ours] or plans
    if marks is None or not register.is_of_release_1 or not plans:
        return marks
    cover = "".join(text_of(read_pdf(old.path / plans[0]), most_pages=1).pages)
    printed = marks_on_cover(marks.name, cover, job.edition.settings.date_format)
    return marks._replace(location=marks.location or printed.location, days=printed.days or marks.days)


def _plan_update(
    job: Job, old: Folder, signed: Sequence[Path], victims: bool, step: Callable[[], None]
) -> Update:
    made = papers(job, victims, step)
    step()
    update = Update(job, old, made, victims)
    if signed or old.signed:
        update.take_signed(signed)
    for paper in made:
        update.take_paper(paper)
    update.take_others()
    update.report_changes()
    if not victims:
        update.report_victims()
    job.findings.stop_on_errors()
    return update


def _commit(update: Update, listing: Listing, seal: dict[str, bytes], sync: bool) -> None:
    writes = {entry.name: entry.data for entry in listing.entries if entry.data is not None}
    removals = sorted(update.old.ours - {entry.name for entry in listing.entries})
    for name in removals:
        update.findings.add("archive.removed", update.old.place(name))
    # The register comes last: while it is still staged, the next run knows that this one was stopped.
    writes |= {MANIFEST: listing.manifest, **seal, REGISTER: listing.register}
    update.old.commit(writes, update.moves, removals, sync)
