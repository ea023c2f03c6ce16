"""`archive`."""

from pathlib import Path
from typing import Any

import click

import sci_forms
from sci_forms.cli import keys, options, report
from sci_forms.cli.language import tr


@options.command("archive")
@options.sources
@options.output("DIR")
@options.option("--signed", key="archive.option-signed", type=options.PATH, metavar="PDF", multiple=True)
@options.option("--no-victims", key="archive.option-no-victims", is_flag=True)
@options.option("--key", key="archive.option-key", type=options.PATH, metavar="FILE")
@keys.cert
@keys.timestamp_url
@options.edition
@options.sheet_map
@options.font
@options.option("--force", key="archive.option-force", is_flag=True)
def archive(source: tuple[Path, ...], output: Path | None, no_victims: bool, **settings: Any) -> None:
    folder = output or options.beside(source[0], "-archive")
    for name in ("cert", "timestamp_url"):
        if settings[name] is not None and settings["key"] is None:
            raise click.UsageError(tr("archive.needs-key", option=f"--{name.replace('_', '-')}"))

    def write(password: str | None) -> "sci_forms.Archive":
        return sci_forms.archive(source, folder, victims=not no_victims, password=password, **settings)

    written = keys.with_password(settings["key"], write) if settings["key"] else write(None)
    report.show_findings(written.findings)
    report.tell("archive.written", path=written.folder, files=len(written.files))
    if written.sealed_by:
        report.tell("archive.now-sealed", name=written.sealed_by)
