"""How findings are shown, on every screen. `templates/findings.html` draws what this prepares."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from flask import current_app, request

from sci_forms.app.desk import desk
from sci_forms.app.language import language, tr
from sci_forms.base.findings import Finding, Place
from sci_forms.base.grouping import grouped
from sci_forms.base.messages import LANGUAGES, catalogue, entry

_LONGEST_QUOTE = 140
_COMMAND = re.compile(r'"(archive|verify)"')


class Shown(NamedTuple):
    """One finding in the reader's language."""

    cause: str
    place: str
    text: str | None  # what is typed there; None where that is not known
    reference: str  # as Excel's Go To takes it
    link: str | None  # to a screen that shows the cell


class Group(NamedTuple):
    severity: str
    code: str
    remedy: str
    shown: list[Shown]


def groups_of(findings: Iterable[Finding], texts: Mapping[Place, str], own_file: str = "") -> list[Group]:
    """In the commands' order, parted where remedies differ. Places do not repeat the name of `own_file`."""
    groups: dict[tuple[str, str], Group] = {}
    for code, severity, alike in grouped(findings):
        for finding in alike:
            remedy = _remedy_for(code, finding.remedy(language()))
            group = groups.setdefault((code, remedy), Group(severity, code, remedy, []))
            group.shown.append(_shown(finding, texts.get(finding.place), own_file))
    return list(groups.values())


def reworded(code: str, message: str) -> str:
    """A cause and its remedy in one text, as a batch's report has them, with the app's remedy."""
    for lang in LANGUAGES:
        remedy = entry(code)[lang][1]
        if message.endswith(remedy):
            return desk().folder.shorten(message.removesuffix(remedy)) + _remedy_for(code, remedy)
    return desk().folder.shorten(message)


def _remedy_for(code: str, remedy: str) -> str:
    """The command's own, unless that is to type something at a terminal."""
    own = code.replace(".", "-")
    if own in catalogue("app-remedies"):
        return tr(f"app-remedies.{own}")
    return desk().folder.shorten(_COMMAND.sub(lambda found: f'"{tr(f"app.do-{found[1]}")}"', remedy))


def _shown(finding: Finding, text: str | None, own_file: str) -> Shown:
    place, shorten = finding.place, desk().folder.shorten
    # A key without a file is the name of an argument, such as `cert`, which no screen shows.
    told = place._replace(file="" if place.file == own_file else place.file, key="")
    if text and len(text) > _LONGEST_QUOTE:
        text = f"{text[:_LONGEST_QUOTE]}…"
    where = shorten(told.text(language()))
    where = where if told.file else where[:1].upper() + where[1:]
    cause = finding.cause(language())
    cause = cause.replace(f"{own_file}, ", "") if own_file else cause
    return Shown(shorten(cause), where, text, _reference(place), _link(place))


def _reference(place: Place) -> str:
    quoted = place.sheet.replace("'", "''")
    return f"'{quoted}'!{place.cell}" if place.sheet and place.cell else place.cell


def _link(place: Place) -> str | None:
    if not (place.cell or place.sheet):
        return None
    screens = (screen for screen in current_app.extensions["screens"] if screen.link_to_cell)
    return next((screen.link_to_cell(place, request.args.getlist("file")) for screen in screens), None)
