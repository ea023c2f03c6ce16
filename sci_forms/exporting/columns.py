"""The template's sheets, and the columns of each for one edition."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from sci_forms.base.messages import say
from sci_forms.mapping import spec
from sci_forms.mapping.edition import Edition
from sci_forms.model.incident import Incident
from sci_forms.model.labels import form_labels, label
from sci_forms.model.schema import Record, specs
from sci_forms.reading.sheets.paths import FACILITIES, FACILITY_LISTS, KEYS, is_signer, last, parent, spec_at
from sci_forms.selection import instances  # noqa: F401 - it registers where paths start
from sci_forms.selection.paths import TOP, Trace, paths_in, trace

PERIOD = "periods.number"


class Tab(NamedTuple):
    """`fields` are paths, or records for all their fields that no other tab has, in the sheet's order."""

    name: str  # its title, hint and name are messages `template.<name>…`
    form: str
    scope: str  # fields of this record and of `rows` are headed by their own label alone
    rows: str  # the list that its rows are; empty for a sheet of labelled values
    fields: str


TABS = (
    Tab("incident", "", "incident", "", "incident edition format"),
    Tab("briefing", "201", "briefing", "", "briefing"),
    Tab("initial-objectives", "201", "", "briefing.objectives", "briefing.objectives"),
    Tab("actions", "201", "", "briefing.actions", "briefing.actions"),
    Tab("periods", "202", "periods", "periods", "periods"),
    Tab("objectives", "202", "", "periods.objectives", "periods.objectives"),
    Tab("annexes", "202", "", "periods.annexes", "periods.annexes"),
    Tab("organization", "203", "", "organization", "organization periods.organization"),
    Tab("assignments", "204", "periods.assignments", "periods.assignments.resources", "periods.assignments"),
    Tab(
        "channels",
        "205",
        "periods.communications",
        "periods.channels",
        "periods.channels periods.communications",
    ),
    Tab("medical", "206", "periods.medical", FACILITIES, "periods.medical"),
    Tab("victims", "207", "victim_registers", "victim_registers.victims", "victim_registers"),
    Tab("resources", "211", "", "resources", "resources"),
    Tab("registers", "211", "resource_registers", "resource_registers", "resource_registers"),
    Tab("logs", "214", "periods.activity_logs", "periods.activity_logs.entries", "periods.activity_logs"),
    Tab("demobilizations", "221", "demobilizations", "demobilizations", "demobilizations"),
    Tab("areas", "222", "periods.area_commands", "periods.area_commands.needs", "periods.area_commands"),
)
_OWNERS = {field: tab for tab in TABS for field in tab.fields.split()}
# Without these a PAI is a draft or a unit has no level, so they come before the optional columns.
_EARLY = ("periods.approved_by.name", "periods.approved_by.at", "resource_registers.recorders.name")
# Headed as their form heads them, so that a renamed sheet is not taken for another form's.
_OWN_HEADS = (FACILITIES, "briefing.objectives.objective", "briefing.actions.text")
_WITH_KEYS = ("periods.assignments.level",)


class Column(NamedTuple):
    path: str  # with `*` for a facility's list, and without `periods.` for the organisation
    head: str
    optional: bool


def field_paths(record: type[Record] = Incident, at: str = "") -> Iterator[str]:
    for name, field in specs(record).items():
        yield from [at + name] if field.record is Record else field_paths(field.record, f"{at}{name}.")


def tab_of(path: str) -> Tab:
    return _OWNERS.get(path) or tab_of(parent(path))


def shared(path: str) -> str:
    """The column's path, which the three kinds of facility share, as do both lists of positions."""
    return (
        f"{FACILITIES}.{last(path)}"
        if parent(path) in FACILITY_LISTS
        else path.replace("periods.organization", "organization")
    )


def real(path: str) -> str:
    """A field that the column stands for."""
    return next((p for each in FACILITY_LISTS if spec_at(p := path.replace(FACILITIES, each))), path)


def columns_of(tab: Tab, edition: Edition, wanted: Callable[[str], bool]) -> list[Column]:
    """Keys first, then the rows' own columns in the form's order, then the rest."""
    own = [path for field in tab.fields.split() for path in field_paths() if _is_under(path, field)]
    paths = list(dict.fromkeys(shared(path) for path in own if tab_of(path) is tab and wanted(path)))
    if not paths:
        return []
    keys = [
        path
        for path in (*own, *_WITH_KEYS)
        if path in own and tab_of(path) is tab and path in (*KEYS, *_WITH_KEYS)
    ]
    keys = (
        [PERIOD] * any(path.startswith("periods.") for path in own)
        + keys
        + [FACILITIES] * (tab.rows == FACILITIES)
    )
    blocks = _blocks(edition, tab.form)
    order = {path: index for index, path in enumerate(blocks)} if tab.rows != "organization" else {}

    def rank(path: str) -> tuple[int, int]:
        if path in ("briefing.map", "format"):
            return 4, 0  # a map needs the room below it
        if tab.rows and parent(path) == tab.rows != tab.scope:
            return 0, -1 if path == "periods.assignments.resources.id" else order.get(path, len(order))
        # A form of a period is dated by that period unless it says otherwise.
        dated = last(path) == "prepared_at" and tab.form in ("204", "205", "206", "222")
        return 3 if dated or (is_signer(parent(path)) and path not in _EARLY) else 1, 0

    ordered = dict.fromkeys([*keys, *sorted(paths, key=rank)])
    numbered = {} if tab.rows in ("organization", "periods.annexes") else blocks
    return [
        Column(
            path,
            _head(tab, path, edition.language, numbered.get(path, [])),
            path not in keys and rank(path)[0] == 3,
        )
        for path in ordered
    ]


def _is_under(path: str, field: str) -> bool:
    return path == field or path.startswith(f"{field}.")


def label_at(path: str, lang: str) -> str:
    holder = spec_at(parent(real(path)))
    assert holder
    return label(holder.record, last(path), lang)


def _head(tab: Tab, path: str, lang: str, blocks: list[str]) -> str:
    steps = [path if last(path) != "name" or not is_signer(parent(path)) else parent(path)]
    while parent(steps[0]) not in ("", tab.scope, tab.rows):
        steps.insert(0, parent(steps[0]))
    if path in _OWN_HEADS:
        words = form_labels(tab.form)[path][lang.startswith("pt")]
    elif path == PERIOD:
        words = say("template.period", lang)
    else:
        words = " · ".join(label_at(step, lang) for step in steps)
    numbers = blocks if parent(path) == FACILITIES else blocks[-1:] if is_signer(parent(path)) else blocks[:1]
    return f"{'/'.join(numbers)}. {words}" if numbers else words


def _blocks(edition: Edition, form: str) -> dict[str, list[str]]:
    """The numbers of the blocks that print each field, in the form's order."""
    numbers: dict[str, list[str]] = {}

    def note(values: tuple[str, ...], start: Trace, number: str) -> None:
        for path in paths_in(*values):
            found = trace(path, start)
            signer = [p for p in field_paths() if parent(p) == found.at] if is_signer(found.at) else []
            for printed in map(shared, [*sorted(found.prints), *signer]):
                listed = numbers.setdefault(printed, [])
                listed += [number] if re.fullmatch(r"\d{1,2}", number) and number not in listed else []

    mapping = edition.mapping(form) if form in edition.forms() else None
    for block in mapping.blocks if mapping and mapping.each != "data" else ():
        if isinstance(block, spec.Table) and not block.slot:
            row = trace(paths_in(*block.value)[0]) if block.value else TOP
            for column in block.columns:
                note(
                    (*column.value, column.detail), row, column.block or _leading(column.group) or block.block
                )
        elif not block.slot:
            note(block.value, TOP, block.block)
    return numbers


def _leading(text: str) -> str:
    found = re.match(r"\d+", text)
    return found[0] if found else ""
