"""Commands and options whose help is a catalogue key, and the options that commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from sci_forms.base.files import without_lock_files
from sci_forms.base.messages import LANGUAGES
from sci_forms.cli.language import known, tr

F = TypeVar("F", bound=Callable[..., Any])
# A missing file is bad input (exit 1), not wrong usage, so Click does not look at paths.
PATH = click.Path(path_type=Path, readable=False)


class Option(click.Option):
    def get_help_record(self, ctx: click.Context) -> tuple[str, str] | None:
        record = super().get_help_record(ctx)
        return (record and self.help and (record[0], record[1].replace(self.help, tr(self.help)))) or record


class Command(click.Command):
    """Its help is the message `help.<name>`."""

    def get_short_help_str(self, limit: int = 45) -> str:
        return tr(f"help.{self.name}").partition("\n")[0]

    def format_help_text(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        self.help = tr(f"help.{self.name}")
        super().format_help_text(ctx, formatter)

    def collect_usage_pieces(self, ctx: click.Context) -> list[str]:
        self.options_metavar = tr("cli.options")
        return super().collect_usage_pieces(ctx)

    def get_help_option(self, ctx: click.Context) -> click.Option | None:
        option = super().get_help_option(ctx)
        if option:
            option.help = tr("help.option-help")
        return option


def option(*names: str, key: str = "", **settings: Any) -> Callable[[F], F]:
    """An option whose help is the message `key`, by default `help.option-<long name>`."""
    long_name = next(name for name in names if name.startswith("--"))
    return click.option(*names, cls=Option, help=key or f"help.option-{long_name[2:]}", **settings)


def _check_language(ctx: click.Context, param: click.Parameter, value: str | None) -> None:
    if value is not None and not known(value):
        click.Choice(LANGUAGES).convert(value, param, ctx)


def _sources(ctx: click.Context, param: click.Parameter, value: tuple[Path, ...]) -> tuple[Path, ...]:
    """The output is named after the first source, which must not be Excel's lock file."""
    return tuple(without_lock_files(value))


lang = option("--lang", metavar="es|pt|en", expose_value=False, is_eager=True, callback=_check_language)
sources = click.argument("source", metavar="SRC...", nargs=-1, required=True, type=PATH, callback=_sources)
edition = option("--edition", metavar="NAME|DIR")
period = option("--period", type=int, metavar="N")
sheet_map = option("--sheet-map", type=PATH, metavar="FILE")
font = option("--font", type=PATH, metavar="TTF")
force = option("--force", is_flag=True)
as_json = option("--json", "as_json", is_flag=True)


def output(metavar: str) -> Callable[[F], F]:
    return option("-o", "--output", type=PATH, metavar=metavar)


def command(name: str) -> Callable[[Callable[..., Any]], Command]:
    return lambda function: click.command(name, cls=Command)(lang(function))


def beside(source: Path, ending: str) -> Path:
    """The default output: next to the source and named after it."""
    return source.parent / f"{source.stem}{ending}"
