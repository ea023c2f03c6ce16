"""`check`, `fill` and `pai`."""

from pathlib import Path
from typing import Any

import click

import sci_forms
from sci_forms.base.files import safe_name
from sci_forms.cli import options, report
from sci_forms.cli.language import current, tr

_strict = options.option("--strict", is_flag=True)


@options.command("check")
@options.sources
@options.edition
@options.option("--period", key="help.option-check-period", type=int, metavar="N")
@options.sheet_map
@options.font
@options.as_json
@_strict
def check(source: tuple[Path, ...], as_json: bool, strict: bool, **reading: Any) -> None:
    findings = sci_forms.check(source, **reading)
    counts = report.counts(findings)
    ok = not counts["errors"] and not (strict and counts["warnings"])
    if as_json:
        report.show_json(
            {"ok": ok, **counts, "findings": [finding.as_dict(current()) for finding in findings]}
        )
    elif findings:
        report.show_findings(findings, err=False)
    else:
        report.tell("cli.no-findings")
    raise SystemExit(0 if ok else 1)


@options.command("fill")
@options.sources
@options.option("--form", metavar="N")
@options.option("--mapping", type=options.PATH, metavar="FILE")
@options.output("PDF")
@options.edition
@options.period
@options.sheet_map
@options.font
@_strict
@options.force
def fill(
    source: tuple[Path, ...],
    form: str | None,
    mapping: Path | None,
    output: Path | None,
    strict: bool,
    force: bool,
    **reading: Any,
) -> None:
    if (form is None) == (mapping is None):
        raise click.UsageError(tr("cli.form-or-mapping"))
    document = sci_forms.fill(source, form=form, mapping=mapping, **reading)
    name = safe_name(mapping.stem if mapping else f"sci-{str(form).lower().lstrip('sci-_ ')}")
    deliver(document, output or options.beside(source[0], f"-{name}.pdf"), strict, force)


@options.command("pai")
@options.sources
@options.output("PDF")
@options.edition
@options.period
@options.sheet_map
@options.font
@_strict
@options.force
def pai(source: tuple[Path, ...], output: Path | None, strict: bool, force: bool, **reading: Any) -> None:
    document = sci_forms.pai(source, **reading)
    deliver(document, output or options.beside(source[0], f"-pai-{document.period or 1}.pdf"), strict, force)


def deliver(document: "sci_forms.Document", path: Path, strict: bool, force: bool) -> None:
    report.show_findings(document.findings)
    if strict and report.counts(document.findings)["warnings"]:
        report.tell("cli.strict-stop")
        raise SystemExit(1)
    report.tell_written(document.save(path, force=force), document.pages)
    if document.draft:
        report.tell("cli.is-draft")
