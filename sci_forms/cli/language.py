"""The language of help and messages, Click's own included."""

import locale
import os
from collections.abc import Sequence
from functools import cache

import click

from sci_forms.base.messages import LANGUAGES, catalogue, say

_WINDOWS_NAMES = {"spanish": "es", "portuguese": "pt"}
_current = "en"


def current() -> str:
    return _current


def tr(key: str, /, **arguments: object) -> str:
    return say(key, _current, **arguments)


def known(name: str | None) -> str | None:
    """`es` for `es_MX.UTF-8` or `Spanish_Mexico`; None for a language that there are no messages in."""
    code = (name or "").lower().replace("-", "_").replace(".", "_").partition("_")[0]
    code = _WINDOWS_NAMES.get(code, code)
    return code if code in LANGUAGES else None


def choose(arguments: Sequence[str]) -> None:
    """Settles the language before parsing, since a usage error must already be in it."""
    global _current
    asked = None
    for argument, following in zip(arguments, [*arguments[1:], ""], strict=False):
        if argument == "--":
            break
        if argument.partition("=")[0] == "--lang":
            asked = argument.partition("=")[2] or following
    _current = known(asked) or known(os.environ.get("SCI_FORMS_LANG")) or known(_system_locale()) or "en"
    # Click's messages go through gettext, which would need compiled catalogues and a process-wide domain.
    for module in (
        click.core,
        click.decorators,
        click.exceptions,
        click.formatting,
        click.parser,
        click.termui,
        click.types,
    ):
        vars(module).update(
            _=_translated, ngettext=lambda one, many, count: _translated(one if count == 1 else many)
        )


def _system_locale() -> str | None:
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if os.environ.get(variable):
            return os.environ[variable]
    try:
        return locale.getlocale()[0]
    except ValueError:
        return None


@cache
def _click_messages() -> dict[str, dict[str, str]]:
    return {words["en"]: words for words in catalogue("click").values()}


def _translated(message: str) -> str:
    return message if _current == "en" else _click_messages().get(message, {}).get(_current, message)
