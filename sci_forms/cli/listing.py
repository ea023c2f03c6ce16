"""`forms`."""

from dataclasses import asdict
from itertools import groupby

import click

import sci_forms
from sci_forms.cli import options, report
from sci_forms.cli.language import tr


@options.command("forms")
@options.edition
@options.as_json
def forms(edition: str | None, as_json: bool) -> None:
    listed = sci_forms.forms(edition)
    if as_json:
        report.show_json([asdict(form) for form in listed])
        return
    width = max((len(form.title) for form in listed), default=0)
    for (name, language), members in groupby(listed, lambda form: (form.edition, form.language)):
        click.secho(report.plain(f"{name} ({language})"), bold=True)
        for form in members:
            origin = tr(f"cli.provenance-{form.provenance}", source=form.source)
            if form.supplied_by != name:
                origin = tr("cli.inherited", edition=form.supplied_by, origin=origin)
            click.echo(report.plain(f"  {form.form}  {form.title:{width}}  {origin}"))
    report.tell("cli.redrawings")
