"""The `sci-forms` command: thin calls of the public API."""

import io
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any

import click

import sci_forms
from sci_forms.base.findings import SciFormsError
from sci_forms.cli import language, options, report

# Each command, in the order of the help, and the module that has it.
COMMANDS = {
    "app": "app",
    "forms": "listing",
    "new": "workbooks",
    "check": "printing",
    "explain": "explaining",
    "fill": "printing",
    "pai": "printing",
    "report": "reporting",
    "next-period": "workbooks",
    "convert": "workbooks",
    "sign": "signing",
    "verify": "signing",
    "archive": "archiving",
    "batch": "batching",
    "adopt": "adopting",
    "proof": "adopting",
}


class _Main(options.Command, click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        found: click.Command = getattr(
            import_module(f"{__name__}.{COMMANDS[cmd_name]}"), cmd_name.replace("-", "_")
        )
        return found

    def main(self, args: Sequence[str] | None = None, *more: Any, **settings: Any) -> Any:
        language.choose(sys.argv[1:] if args is None else args)
        self.subcommand_metavar = language.tr("cli.command")
        for stream in (sys.stdout, sys.stderr):
            # A legacy Windows console cannot show every character, and that must not stop the work.
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")
        return super().main(args, *more, **settings)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except SciFormsError as error:
            report.show_findings(error.findings)
            ctx.exit(error.exit_code)


@click.group(
    "sci-forms", cls=_Main, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110}
)
@options.lang
@click.version_option(
    sci_forms.__version__, message="sci-forms %(version)s", cls=options.Option, help="help.option-version"
)
def main() -> None:
    pass
