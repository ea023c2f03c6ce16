"""`report`."""

from pathlib import Path
from typing import Any

import sci_forms
from sci_forms.cli import options
from sci_forms.cli.printing import deliver


@options.command("report")
@options.sources
@options.output("PDF")
@options.edition
@options.sheet_map
@options.font
@options.option("--strict", is_flag=True)
@options.force
def report(source: tuple[Path, ...], output: Path | None, strict: bool, force: bool, **reading: Any) -> None:
    document = sci_forms.report(source, **reading)
    deliver(document, output or options.beside(source[0], "-report.pdf"), strict, force)
