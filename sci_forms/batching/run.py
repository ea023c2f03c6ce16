"""One run of a batch, from its sources to its report."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from pathlib import Path

from sci_forms.base.files import LOCK_SUFFIX, PARTIAL_SUFFIX, write_file
from sci_forms.base.findings import Findings, Place, failure
from sci_forms.batching import pool, report
from sci_forms.batching.items import Item, Made, Settings, Work, attempt
from sci_forms.batching.journal import Journal
from sci_forms.batching.report import Report
from sci_forms.batching.rows import fill_row, press_for
from sci_forms.binding.forms import bind_forms
from sci_forms.mapping.edition import FILE_NAME as EDITION_FILE
from sci_forms.selection.content import Filled
from sci_forms.writing.document import write_pdf

Progress = Callable[[], None]
TABLES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".csv", ".tsv")
INCIDENTS = (*TABLES, ".yaml", ".yml")


def source_files(sources: Sequence[Path], endings: tuple[str, ...], settings: Settings) -> list[Path]:
    """Each file once. Folders are searched at any depth, past Excel's lock files and the batch's own."""
    own = {path.resolve() for path in (settings.mapping, settings.sheet_map) if path}
    if settings.edition and Path(settings.edition).is_dir():
        own |= {path.resolve() for path in Path(settings.edition).glob("*.yaml")}
    found: dict[Path, Path] = {}
    for source in sources:
        for path in sorted(source.rglob("*")) if source.is_dir() else [source]:
            hidden = any(part.startswith(".") for part in path.relative_to(source).parts)
            wanted = path.suffix.lower() in endings and not is_own_file(path) and path.is_file()
            if not path.name.startswith("~$") and (
                path == source or (wanted and not hidden and path.resolve() not in own)
            ):
                found.setdefault(path.resolve(), path)
    if not found:
        raise failure("batch.nothing-found", Place(", ".join(map(str, sources))), endings=" ".join(endings))
    return list(found.values())


def is_own_file(path: Path) -> bool:
    """A batch's report and an edition's definitions end like incidents, and often lie among them."""
    defines_an_edition = path.name == EDITION_FILE or path.match("sci-*.yaml")
    return path.name.endswith(report.FILE_NAME) or (
        defines_an_edition and path.with_name(EDITION_FILE).is_file()
    )


def make_files(
    work: Work,
    items_for: Callable[[Journal], Iterable[Item]],
    settings: Settings,
    jobs: int,
    chunk: int,
    summary: Report,
    progress: Progress,
) -> None:
    def due(journal: Journal) -> Iterator[Item]:
        for item in items_for(journal):
            notes = None if settings.force else journal.up_to_date(item)
            if notes is None:
                yield item
            else:
                summary.add(item.place, item.name, "skipped", notes)
                progress()

    with closing(Journal(settings.folder)) as journal:
        try:
            with closing(pool.run(work, due(journal), settings, jobs, chunk)) as outcomes:
                for item, outcome in outcomes:
                    if outcome.made:
                        notes = summary.notes(outcome.reported)
                        summary.add(item.place, item.name, "written", notes)
                        journal.record(item, outcome.made, notes)
                    else:
                        summary.fail(item.place, outcome)
                    progress()
        finally:
            _remove_partial_files(settings.folder)


def _remove_partial_files(folder: Path) -> None:
    """Of a worker that was killed. The folders below are archives, which another run may be writing."""
    # `Path.glob` would hold the whole listing, which has an entry for each row.
    with suppress(OSError), os.scandir(folder) as entries:
        for name in (entry.name for entry in entries):
            if name.startswith(".") and name.endswith(PARTIAL_SUFFIX) and not name.endswith(LOCK_SUFFIX):
                with suppress(OSError):
                    (folder / name).unlink()


def make_one_pdf(
    items: Iterable[Item], path: Path, settings: Settings, summary: Report, progress: Progress
) -> None:
    """All the rows that can be read, in one file for printing."""
    forms: list[Filled] = []

    def collect(item: Item, settings: Settings, findings: Findings) -> Made:
        forms.extend(fill_row(item, settings, findings)[0])
        return Made([], [])

    filled = []
    for item in items:
        outcome = attempt(collect, item, settings)
        if outcome.made:
            filled.append((item.place, summary.notes(outcome.reported)))
        else:
            summary.fail(item.place, outcome)
        progress()
    if forms:
        form, _, fonts = press_for(settings)
        pdf = write_pdf(bind_forms(forms, fonts.metrics, Findings()), fonts)
        write_file(path, pdf, force=settings.force, inputs=[form.blank_path])
    for place, notes in filled:
        summary.add(place, path.name, "written", notes)
