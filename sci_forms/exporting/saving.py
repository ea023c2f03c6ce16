"""Writing an incident as a new file, which is read back before it is kept."""

import os
from collections.abc import Sequence
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from sci_forms.base.files import write_file
from sci_forms.base.findings import Findings, Place, SciFormsError, failure
from sci_forms.base.messages import say
from sci_forms.base.resources import MAPPINGS
from sci_forms.exporting.beside import Beside
from sci_forms.exporting.offering import Offer, offer_for
from sci_forms.exporting.plain import Plain, attachments, leaves, plain
from sci_forms.exporting.unread import Leftovers
from sci_forms.exporting.yaml_text import write_yaml
from sci_forms.mapping.checklists import items_of
from sci_forms.mapping.edition import DEFAULT, Edition, agency_folder
from sci_forms.model.declaring import built_in_schema
from sci_forms.model.incident import FORMAT, Incident
from sci_forms.model.record import typed_values
from sci_forms.model.schema import last
from sci_forms.model.values import Term
from sci_forms.reading.sheets.name.named import NamedSheet
from sci_forms.reading.sources import Workbooks, read_content

YAML_ENDINGS = (".yaml", ".yml")


class Opened(NamedTuple):
    """An incident as it was read."""

    incident: Incident
    edition: Edition
    sheets: list[NamedSheet]  # of its workbooks
    findings: Findings


def is_yaml(output: Path) -> bool:
    if output.suffix.lower() not in (".xlsx", *YAML_ENDINGS):
        raise failure("export.bad-ending", Place(str(output)))
    return output.suffix.lower() in YAML_ENDINGS


def check_free(output: Path, force: bool) -> None:
    """Refuses early, before anything is written beside the output."""
    if output.is_file() and not force:
        raise failure("file.exists", Place(str(output)))


def edition_name(edition: Edition, output: Path) -> str:
    """How a file at `output` names the edition."""
    folder = edition.folders[0].resolve()
    if folder.parent == MAPPINGS.resolve():
        return edition.name
    if (serving := agency_folder(output.parent)) and serving.samefile(folder):
        return next((each.name for each in edition.folders if each.parent == MAPPINGS), DEFAULT)
    try:
        relative = Path(os.path.relpath(folder, output.parent.resolve())).as_posix()
    except ValueError:  # on another drive
        return folder.as_posix()
    return relative if relative.startswith(".") else f"./{relative}"


def render(
    data: Plain,
    edition: Edition,
    beside: Beside,
    offer: Offer,
    comment: str = "",
    rest: Sequence[list[str]] = (),
) -> bytes:
    """The file's content. Attachments that it cannot hold are named, and left to `beside` to write."""
    as_yaml = is_yaml(beside.output)
    if not as_yaml:
        from sci_forms.exporting.workbook import PASTEABLE, write_workbook
    for path, holder, name in attachments(data):
        held = holder[name]
        # An annex without a title is called by its file's name, so it stays a file.
        if as_yaml or (name == "file" and held.path) or not held.data.startswith(PASTEABLE):
            holder[name] = beside.name(held, last(path))
    if as_yaml:
        lines = [say("template.unread-heading", edition.language), *(" | ".join(row) for row in rest)]
        return write_yaml(data, comment, "\n".join(lines) if rest else "")
    return write_workbook(data, edition, *offer, rest)


def save(opened: Opened, output: Path, force: bool) -> None:
    incident, edition = opened.incident, opened.edition
    incident.format = FORMAT
    # A file with an agency's own fields must say where they are declared.
    is_agencys = edition.schema is not built_in_schema()
    incident.edition = edition_name(edition, output) if incident.edition or is_agencys else ""
    leftovers = Leftovers(opened.sheets)
    place = _save_with(leftovers, opened, output, force)
    if place and leftovers.has_columns():
        # Among the template's columns a kept head may come to mean something, as a second "Nombre" would.
        leftovers.is_marked = True
        place = _save_with(leftovers, opened, output, force)
    if place:
        raise failure("export.would-change", place)


def _save_with(leftovers: Leftovers, opened: Opened, output: Path, force: bool) -> Place | None:
    incident, edition, beside = opened.incident, opened.edition, Beside(output)
    data = plain(incident, edition.schema.root, edition.language, is_yaml(output), unread=leftovers.beside)
    offer = offer_for(edition, None, frozenset(path for path, _, _ in leaves(data)))
    return keep_if_same(
        render(data, edition, beside, offer, rest=leftovers.rest()), incident, edition, beside, force
    )


def keep_if_same(
    content: bytes, incident: Incident, edition: Edition, beside: Beside, force: bool
) -> Place | None:
    """Writes the content if it reads as the incident. If not, returns where they first differ."""
    try:
        beside.write()
        place = _difference(content, beside.output, incident, edition)
        if place is None:
            write_file(beside.output, content, force=force, replace=False)
            return None
    except BaseException:
        beside.undo()
        raise
    beside.undo()
    return place


def _difference(content: bytes, output: Path, incident: Incident, edition: Edition) -> Place | None:
    schema, whole = edition.schema, Place(incident.origin.file or str(output))
    try:
        again = read_content(content, output, schema, Findings(), Workbooks(partial(items_of, edition)))
    except SciFormsError:
        return whole
    mine, theirs = (
        [
            (path, value.key or value.text if isinstance(value, Term) else value, place)
            for path, value, place in typed_values(each)
        ]
        for each in (incident, again)
    )
    for old, new in zip_longest(mine, theirs):
        if not old or not new or old[:2] != new[:2]:
            return old[2] if old else whole
    before, after = (_shape(plain(each, schema.root, "en", keys=True)) for each in (incident, again))
    return None if before == after else whole


def _shape(data: object) -> object:
    """Which record each value is in."""
    if isinstance(data, dict):
        return {key: _shape(value) for key, value in data.items()}
    return [_shape(item) for item in data] if isinstance(data, list) else None
