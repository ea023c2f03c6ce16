"""`explain`."""

from itertools import groupby
from pathlib import Path
from typing import Any

import click

import sci_forms
from sci_forms.cli import options, report
from sci_forms.cli.language import current
from sci_forms.vocabulary.matcher import CERTAIN

_COLOURS = {"value": "green", "label": "cyan", "aside": None, "unknown": "yellow"}
_TEXT_WIDTH = 40
_PLACE_WIDTH = 11  # "AB100:AB200"


@options.command("explain")
@options.sources
@options.edition
@options.sheet_map
@options.as_json
@click.pass_context
def explain(ctx: click.Context, /, source: tuple[Path, ...], as_json: bool, **settings: Any) -> None:
    explanation = sci_forms.explain(source, **settings)
    data = explanation.as_dict(current())
    if as_json:
        report.show_json(data)
    else:
        for sheet in data["sheets"]:
            _show(sheet, with_file=len(source) > 1)
        if not data["sheets"]:
            report.tell("fate.no-sheets")
        report.show_findings(explanation.findings, err=False)
    ctx.exit(1 if any(finding.severity == "error" for finding in explanation.findings) else 0)


def _show(sheet: dict[str, Any], with_file: bool) -> None:
    name = " · ".join(filter(None, (sheet["file"] if with_file or not sheet["name"] else "", sheet["name"])))
    click.secho(report.plain(f"{name}: {sheet['taken_for']}"), bold=True)
    for fate in sheet["from_name"]:
        _show_line("", sheet["name"], fate)
    for cells in _runs(sheet["cells"]):
        first, last = cells[0], cells[-1]
        place = first["cell"] if first is last else f"{first['cell']}:{last['cell']}"
        _show_line(place, ", ".join(cell["text"] for cell in cells[:_TEXT_WIDTH]), first)
    click.echo()


def _runs(cells: list[dict[str, Any]]) -> list[list[dict[str, Any]]]:
    """The cells of one column that have the same fate make one line."""
    down = sorted(cells, key=lambda cell: (cell["column"], cell["row"]))
    runs = [
        list(run) for _, run in groupby(down, lambda c: (c["column"], c["reason"], c["field"], c["label"]))
    ]
    return sorted(runs, key=lambda run: (run[0]["row"], run[0]["column"]))


def _show_line(place: str, text: str, fate: dict[str, Any]) -> None:
    text = report.plain(text)
    text = text if len(text) <= _TEXT_WIDTH else f"{text[: _TEXT_WIDTH - 1]}…"
    details = [fate["field"], f"{fate['confidence']:.0%}" if (fate["confidence"] or 1) < CERTAIN else ""]
    aside = f" ({', '.join(filter(None, details))})" if any(details) else ""
    reason = click.style(report.plain(fate["reason"]), fg=_COLOURS[fate["fate"]])
    click.echo(f"  {place:<{_PLACE_WIDTH}} {text:<{_TEXT_WIDTH}} {reason}{aside}")
