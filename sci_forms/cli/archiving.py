"""`archive`."""

from pathlib import Path
from typing import Any

import sci_forms
from sci_forms.cli import options, report


@options.command("archive")
@options.sources
@options.output("DIR")
@options.option("--signed", key="archive.option-signed", type=options.PATH, metavar="PDF", multiple=True)
@options.option("--no-victims", key="archive.option-no-victims", is_flag=True)
@options.edition
@options.sheet_map
@options.font
@options.option("--force", key="archive.option-force", is_flag=True)
def archive(source: tuple[Path, ...], output: Path | None, no_victims: bool, **settings: Any) -> None:
    folder = output or options.beside(source[0], "-archive")
    written = sci_forms.archive(source, folder, victims=not no_victims, **settings)
    report.show_findings(written.findings)
    report.tell("archive.written", path=written.folder, files=len(written.files))
