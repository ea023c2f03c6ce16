"""Many incidents, or many rows, in one run."""

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from typing import Any

import sci_forms
from sci_forms.base.files import Names, StrPath, paths_of, safe_name
from sci_forms.base.findings import Finding, Findings
from sci_forms.base.locking import locked
from sci_forms.batching import pool, report, rows, run
from sci_forms.batching.discretion import is_victims_form, without_quotes
from sci_forms.batching.disk_dict import DiskDict
from sci_forms.batching.items import Item, Settings
from sci_forms.batching.journal import digest_of
from sci_forms.batching.report import Reported
from sci_forms.binding.forms import ready_blank
from sci_forms.mapping.edition import load_edition
from sci_forms.writing.fonts import load_fonts

_ROWS_PER_CHUNK = 25
_COLUMN_IN_NAME = re.compile(r"\{(?!n\})")


@dataclass(frozen=True)
class Batch:
    """How a batch ended. `findings` has the first errors and what concerns whole files; `report` has all."""

    written: int
    skipped: int
    failed: int
    warned: int
    report: Path
    findings: tuple[Finding, ...]


def batch(
    sources: StrPath | Sequence[StrPath],
    output: StrPath,
    *,
    per_row: bool = False,
    form: str | int | None = None,
    mapping: StrPath | None = None,
    name: str | None = None,
    edition: StrPath | None = None,
    sheet_map: StrPath | None = None,
    font: StrPath | None = None,
    jobs: int | None = None,
    force: bool = False,
    lang: str = "en",
    progress: Callable[[int, int | None], None] | None = None,
) -> Batch:
    """Archives each file as an incident or, with `per_row`, fills one form for each row of each table.

    Rows go into one PDF if `output` ends in `.pdf`. `progress` gets the items done and any known total.
    An exception that it raises stops the batch, which leaves only whole files.
    """
    _check_arguments(per_row, form, mapping, name)
    target = Path(output)
    one_pdf = target if per_row and target.suffix.lower() == ".pdf" else None
    settings = Settings(
        target.parent if one_pdf else target,
        edition,
        None if form is None else str(form),
        mapping=_path_if_given(mapping),
        sheet_map=_path_if_given(sheet_map),
        font=_path_if_given(font),
        force=force,
    )
    files = run.source_files(paths_of(sources), run.TABLES if per_row else run.INCIDENTS, settings)
    general = Findings()
    shared = _check_settings(settings, lang, general)
    press = rows.press_for(settings) if per_row else None
    if press and is_victims_form(press.form.mapping, press.edition.schema):
        settings = replace(settings, rows_are_victims=True)
    summary = _new_report(settings, one_pdf, name, lang)
    jobs = jobs or pool.cores()
    tick = _ticker(progress, total=None if per_row else len(files))

    with locked(settings.folder, one_pdf.name if one_pdf else ""), closing(DiskDict[int]()) as used_names:
        try:
            if press:
                pattern = _name_pattern(name, press)
                items = rows.row_items(files, press, pattern, Names(used_names), shared, general)
                _fill_rows(items, one_pdf, settings, jobs, summary, tick)
            else:
                _archive_each(files, shared, settings, jobs, summary, tick)
        finally:
            _write_report(summary, general, settings)
    return _result(summary, general)


def batch_with_items(sources: Sequence[Path], output: Path, **settings: Any) -> tuple[Batch, list[Reported]]:
    """Private: `batch`, with what its report says of each item, read before anyone can edit it."""
    result = batch(sources, output, **settings)
    return result, report.read_report(result.report)


def _check_arguments(
    per_row: bool, form: str | int | None, mapping: StrPath | None, name: str | None
) -> None:
    has_one_form = (form is None) != (mapping is None)
    if per_row != has_one_form or (not per_row and (form or mapping or name)):
        raise TypeError("per_row needs either form or mapping; form, mapping and name need per_row")


def _path_if_given(path: StrPath | None) -> Path | None:
    return Path(path) if path else None


def _new_report(settings: Settings, one_pdf: Path | None, name: str | None, lang: str) -> report.Report:
    """It leaves out the outputs' names if they are made from victims' rows."""
    names_victims = settings.rows_are_victims and not one_pdf and _COLUMN_IN_NAME.search(name or "")
    file_name = f"{one_pdf.stem}-{report.FILE_NAME}" if one_pdf else report.FILE_NAME
    return report.Report(settings.folder / file_name, lang, names_outputs=not names_victims)


def _ticker(progress: Callable[[int, int | None], None] | None, total: int | None) -> run.Progress:
    """What to call after each item, so that `progress` hears how many are done."""
    done = count(1)

    def tick() -> None:
        if progress:
            progress(next(done), total)

    return tick


def _name_pattern(name: str | None, press: rows.Press) -> str:
    return name or f"{safe_name(press.form.mapping.path.stem)}-{{n}}"


def _fill_rows(
    items: Iterable[Item],
    one_pdf: Path | None,
    settings: Settings,
    jobs: int,
    summary: report.Report,
    tick: run.Progress,
) -> None:
    if one_pdf:
        run.make_one_pdf(items, one_pdf, settings, summary, tick)
    else:
        run.make_files(rows.write_row, lambda _: items, settings, jobs, _ROWS_PER_CHUNK, summary, tick)


def _archive_each(
    files: list[Path], shared: str, settings: Settings, jobs: int, summary: report.Report, tick: run.Progress
) -> None:
    from sci_forms.batching.incidents import archive_incident, incident_items

    run.make_files(
        archive_incident,
        lambda journal: incident_items(files, shared, journal.names_by_source()),
        settings,
        jobs,
        1,
        summary,
        tick,
    )


def _write_report(summary: report.Report, general: Findings, settings: Settings) -> None:
    if summary.done:
        # A table without heads has its first victim taken for them.
        summary.write(map(without_quotes, general) if settings.rows_are_victims else general)


def _result(summary: report.Report, general: Findings) -> Batch:
    counts = {status: summary.counts[status] for status in ("written", "skipped", "failed", "warned")}
    return Batch(**counts, report=summary.path, findings=(*general, *summary.errors))


def _check_settings(settings: Settings, lang: str, findings: Findings) -> str:
    """Fails once for what would fail every item, and returns a digest of all that shapes every output."""
    load_fonts(settings.font)
    files = [path for path in (settings.font, settings.sheet_map) if path]
    files += load_edition(settings.edition).files() if settings.edition else []
    if settings.form or settings.mapping:
        rows.press_for.cache_clear()
        form, edition, _ = rows.press_for(settings)
        findings.extend(ready_blank(form)[1])
        files += [form.mapping.path, form.blank_path, *edition.files()]
    return digest_of(files, sci_forms.__version__, lang, bool(settings.edition))
