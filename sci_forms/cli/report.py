"""What commands print. Users' text stays text: no markup, and no control characters."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import click

from sci_forms.base.findings import Finding
from sci_forms.base.grouping import Group, grouped
from sci_forms.cli.language import current, tr

_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
# A group is cut short only where `check --json` has the rest.
_MOST_LISTED = {"warning": 7, "note": 3}  # after its first
_ALSO_IN_CHECK = ("plan.", "name.", "value.", "print.", "sheet.", "book.", "read.")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def plain(text: object) -> str:
    return _CONTROL.sub(" ", str(text))


def tell(key: str, /, **arguments: object) -> None:
    click.echo(plain(tr(key, **arguments)))


def tell_written(path: Path, pages: int) -> None:
    tell("cli.written-page" if pages == 1 else "cli.written-pages", path=path, pages=pages)


def show_findings(findings: Iterable[Finding], err: bool = True) -> None:
    """Like ones together, the worst first, and a count at the end."""
    findings = list(findings)
    for group in grouped(findings):
        for line in _lines(group, current()):
            click.echo(line, err=err)
    if findings:
        click.echo(tr("cli.checked", **counts(findings)), err=err)


def _lines(group: Group, lang: str) -> Iterator[str]:
    severity = click.style(tr(f"cli.{group.severity}"), fg=_COLOURS[group.severity], bold=True)
    first, *others = group.findings
    yield f"{severity} [{group.code}] {plain(first.place.text(lang))}".rstrip()
    yield f"    {plain(first.cause(lang))} {plain(first.remedy(lang))}"
    most = _MOST_LISTED.get(group.severity) if group.code.startswith(_ALSO_IN_CHECK) else None
    listed = others[:most]
    for other in listed:
        place = other.place._replace(file="") if other.place.file == first.place.file else other.place
        remedy = other.remedy(lang) if other.remedy(lang) != first.remedy(lang) else ""
        yield plain(
            f"    - {': '.join(filter(None, (place.text(lang), other.cause(lang))))} {remedy}"
        ).rstrip()
    if len(listed) < len(others):
        yield f"    - {tr('cli.more-alike', count=len(others) - len(listed))}"


def counts(findings: Sequence[Finding]) -> dict[str, int]:
    return {
        f"{severity}s": sum(finding.severity == severity for finding in findings) for severity in _COLOURS
    }


def show_json(data: object) -> None:
    """In ASCII, so that it is the same in every console's code page."""
    click.echo(json.dumps(data, indent=2))
