"""`adopt` and `proof`."""

import os
from pathlib import Path

import click

import sci_forms
from sci_forms.cli import options, report


@options.command("adopt")
@click.argument("blank", metavar="BLANK.pdf", type=options.PATH)
@options.option("--like", key="adopt.option-like", metavar="EDITION/N")
@options.output("DIR")
@options.option("--force", key="adopt.option-force", is_flag=True)
def adopt(blank: Path, like: str | None, output: Path | None, force: bool) -> None:
    folder = output or options.beside(blank, "-adopted")
    adoption = sci_forms.adopt(blank, folder, like=like, force=force)
    report.show_findings(adoption.findings)
    if adoption.like and adoption.like != like:
        report.tell("adopt.recognised", like=adoption.like)
    report.tell("adopt.written", mapping=adoption.mapping, blank=adoption.blank)
    report.tell("adopt.look", proof=adoption.proof)
    if adoption.data:
        report.tell("adopt.use-mapping", data=adoption.data, mapping=adoption.mapping)
    else:
        # A bare name might be that of a built-in edition.
        report.tell(
            "adopt.use-edition",
            folder=folder if len(folder.parts) != 1 or folder.is_absolute() else f".{os.sep}{folder}",
        )


@options.command("proof")
@click.argument("mapping", metavar="MAPPING", type=options.PATH)
@options.output("PDF")
@options.option("--grid", key="adopt.option-grid", is_flag=True)
@options.force
def proof(mapping: Path, output: Path | None, grid: bool, force: bool) -> None:
    document = sci_forms.proof(mapping, grid=grid)
    report.show_findings(document.findings)
    report.tell_written(
        document.save(output or options.beside(mapping, "-proof.pdf"), force=force), document.pages
    )
