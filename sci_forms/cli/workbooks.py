"""`new`, `convert` and `next-period`."""

from pathlib import Path
from typing import Any

import click

import sci_forms
from sci_forms.cli import options, report

_force = options.option("--force", key="export.option-force", is_flag=True)


@options.command("new")
@click.argument("path", metavar="FILE", type=options.PATH)
@options.option("--edition", key="export.option-edition", metavar="NAME|DIR")
@options.option("--forms", key="export.option-forms", metavar="N,N...")
@options.option("--example", key="export.option-example", is_flag=True)
@_force
def new(path: Path, **settings: Any) -> None:
    report.tell("export.written", path=sci_forms.new(path, **settings).path)


@options.command("convert")
@options.sources
@click.argument("destination", metavar="DST", type=options.PATH)
@options.edition
@options.sheet_map
@_force
def convert(source: tuple[Path, ...], destination: Path, **settings: Any) -> None:
    saved = sci_forms.convert(source, destination, **settings)
    report.show_findings(saved.findings)
    report.tell("export.written", path=saved.path)


@options.command("next-period")
@options.sources
@options.output("FILE")
@options.edition
@options.sheet_map
@_force
def next_period(source: tuple[Path, ...], output: Path | None, **settings: Any) -> None:
    saved = sci_forms.next_period(source, output, **settings)
    report.show_findings(saved.findings)
    report.tell("export.period-started", path=saved.path, number=saved.period)
