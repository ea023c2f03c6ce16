"""`batch`."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from time import monotonic
from typing import Any

import click

import sci_forms
from sci_forms.cli import options, report
from sci_forms.cli.language import current, tr


@options.command("batch")
@options.sources
@options.option("-o", "--output", key="batch.option-output", type=options.PATH, metavar="DIR|PDF")
@options.option("--per-row", key="batch.option-per-row", is_flag=True)
@options.option("--form", metavar="N")
@options.option("--mapping", type=options.PATH, metavar="FILE")
@options.option("--name", key="batch.option-name", metavar="PATTERN")
@options.option("--jobs", key="batch.option-jobs", type=click.IntRange(1), metavar="N")
@options.edition
@options.sheet_map
@options.font
@options.option("--force", key="batch.option-force", is_flag=True)
def batch(source: tuple[Path, ...], output: Path | None, per_row: bool, **settings: Any) -> None:
    given = [name for name in ("form", "mapping", "name") if settings[name] is not None]
    if per_row and ("form" in given) == ("mapping" in given):
        raise click.UsageError(tr("cli.form-or-mapping"))
    if given and not per_row:
        raise click.UsageError(tr("batch.needs-per-row", option=f"--{given[0]}"))
    output = output or options.beside(source[0].resolve() if source[0].is_dir() else source[0], "-pdf")
    try:
        with _progress_bar() as progress:
            result = sci_forms.batch(
                source, output, per_row=per_row, lang=current(), progress=progress, **settings
            )
    except KeyboardInterrupt:
        report.tell("batch.interrupted")
        raise SystemExit(1) from None
    report.show_findings(result.findings)
    report.tell(
        "batch.summary",
        written=result.written,
        skipped=result.skipped,
        failed=result.failed,
        warned=result.warned,
    )
    report.tell("batch.where", output=output, report=result.report)
    raise SystemExit(1 if result.failed else 0)


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int | None], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = (BarColumn(), MofNCompleteColumn(), TimeElapsedColumn())
    # Without a refreshing thread, since workers may be forked from this process.
    with Progress(*columns, console=Console(stderr=True), auto_refresh=False, transient=True) as bar:
        task = bar.add_task("", total=None)
        drawn_at = 0.0

        def advance(done: int, total: int | None) -> None:
            nonlocal drawn_at
            if monotonic() - drawn_at > 0.1:
                bar.update(task, completed=done, total=total, refresh=True)
                drawn_at = monotonic()

        yield advance
