"""The options that name a key, and asking for its password."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

from sci_forms.base.findings import SciFormsError
from sci_forms.cli import options, report
from sci_forms.cli.language import tr

T = TypeVar("T")
PASSWORD_VARIABLE = "SCI_FORMS_KEY_PASSWORD"

cert = options.option("--cert", key="sign.option-cert", type=options.PATH, metavar="FILE")
timestamp_url = options.option("--timestamp-url", key="sign.option-timestamp-url", metavar="URL")


def with_password(key: Path, work: Callable[[str | None], T]) -> T:
    """Does the work with the environment's password, and asks only if the key turns out to need one."""
    try:
        return work(os.environ.get(PASSWORD_VARIABLE))
    except SciFormsError as error:
        if error.findings[0].code != "sign.password-needed":
            raise
        return work(_ask(key, error))


def _ask(key: Path, otherwise: SciFormsError) -> str:
    try:
        return str(click.prompt(report.plain(tr("sign.prompt", key=key.name)), hide_input=True, err=True))
    except click.Abort:
        click.echo(err=True)
        raise otherwise from None
