"""What commands print. Users' text stays text: no markup, and no control characters."""

import json
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

import click

from sci_forms.base.findings import Finding
from sci_forms.cli.language import current, tr

_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def plain(text: object) -> str:
    return _CONTROL.sub(" ", str(text))


def tell(key: str, /, **arguments: object) -> None:
    click.echo(plain(tr(key, **arguments)))


def tell_written(path: Path, pages: int) -> None:
    tell("cli.written-page" if pages == 1 else "cli.written-pages", path=path, pages=pages)


def show_findings(findings: Iterable[Finding], err: bool = True) -> None:
    """Errors last, where the eye lands."""
    lang = current()
    for finding in sorted(findings, key=lambda finding: -list(_COLOURS).index(finding.severity)):
        severity = click.style(tr(f"cli.{finding.severity}"), fg=_COLOURS[finding.severity], bold=True)
        click.echo(f"{severity} [{finding.code}] {plain(finding.place.text(lang))}".rstrip(), err=err)
        click.echo(f"    {plain(finding.cause(lang))} {plain(finding.remedy(lang))}", err=err)


def counts(findings: Sequence[Finding]) -> dict[str, int]:
    return {
        f"{severity}s": sum(finding.severity == severity for finding in findings) for severity in _COLOURS
    }


def show_json(data: object) -> None:
    """In ASCII, so that it is the same in every console's code page."""
    click.echo(json.dumps(data, indent=2))
