"""`app`."""

from pathlib import Path

import click

from sci_forms.cli import options, report
from sci_forms.cli.language import current


@options.command("app")
@click.argument("path", metavar="[FILE|FOLDER]", type=options.PATH, default=".")
@options.option("--port", key="app.option-port", type=click.IntRange(0, 65535), metavar="N")
@options.option("--no-browser", key="app.option-no-browser", is_flag=True)
def app(path: Path, port: int | None, no_browser: bool) -> None:
    from sci_forms.app.server import Server

    with Server(path, port, current()) as server:
        report.tell("app.working-in", folder=server.desk.folder.top)
        report.tell("app.address", address=server.address)
        report.tell("app.how-to-quit")
        if not no_browser:
            server.open_browser()
        server.wait()
    report.tell("app.closed")
