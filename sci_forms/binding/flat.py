"""Forms whose mapping reads flat keys and no incident."""

from collections.abc import Collection, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from sci_forms.base.files import read_file
from sci_forms.base.findings import Findings, Place
from sci_forms.base.text import PLAIN_LATIN
from sci_forms.binding.heads import Heads
from sci_forms.checking.printing import check_glyphs
from sci_forms.mapping.edition import load_edition
from sci_forms.mapping.form import Form
from sci_forms.model.incident import Incident
from sci_forms.reading.books.opening import open_book
from sci_forms.reading.flat import bind_flat, key_named
from sci_forms.reading.nodes import Node
from sci_forms.reading.python_data import read_python
from sci_forms.reading.rows import NamedRow, read_rows
from sci_forms.reading.sources import Source, parts_of
from sci_forms.reading.yaml_file import read_yaml
from sci_forms.selection.calculating import with_calculations
from sci_forms.selection.content import Filled
from sci_forms.selection.flat_keys import flat_keys
from sci_forms.selection.scope import Scope
from sci_forms.selection.select import select
from sci_forms.writing.fonts import Fonts


def fill_flat(source: Source, form: Form, fonts: Fonts, findings: Findings) -> list[Filled]:
    """One form for each source, for each item of a list, or for each row of a table."""
    records = [record for part in parts_of(source) for record in _records(part, form, findings)]
    forms = [fill_record(record, form, fonts, findings) for record in records or [Node("", Place())]]
    findings.stop_on_errors()
    return forms


def _records(part: Path | Mapping[str, object], form: Form, findings: Findings) -> list[Node]:
    if not isinstance(part, Path):
        return [read_python(part)]
    data = read_file(part)
    if open_book(data, str(part)):
        heads = flat_heads(form, findings)
        return [Node(heads.keyed(row, findings).nodes(), row.place) for row in read_rows(part, findings)]
    root = read_yaml(data, str(part), findings)
    return root.value if isinstance(root.value, list) else [root]


def flat_heads(form: Form, findings: Findings, spared: Collection[str] = ()) -> Heads:
    keys = flat_keys(form)

    def key_for(head: str) -> str | None:
        key = key_named(head, keys)
        return key.name if key else None

    return Heads(key_for, dict.fromkeys(key.name for key in keys.values()), findings, spared)


def fill_record(record: Node, form: Form, fonts: Fonts, findings: Findings) -> Filled:
    return _filled(_checked_data(record, form, fonts, findings), record.place, form, findings)


def fill_keyed_row(row: NamedRow, form: Form, fonts: Fonts, findings: Findings) -> Filled:
    """As `fill_record`. Most cells are plain text for a text field, and need no node to report a fault at."""
    free_text = _free_text_keys(form)
    plain: dict[str, str] = {}
    others: dict[str, Node] = {}
    for key, value in row.values.items():
        # A cell with an error is of a subclass of `str`.
        if (
            key in free_text
            and type(value) is str
            and PLAIN_LATIN.fullmatch(value)
            and (text := value.strip())
        ):
            plain[key] = text
        else:
            others[key] = row.node(key)
    data = _checked_data(Node(others, row.place), form, fonts, findings) | plain
    return _filled(data, row.place, form, findings)


@lru_cache(maxsize=16)
def _free_text_keys(form: Form) -> frozenset[str]:
    """The keys that take any text, whatever the blank shows and the other keys hold."""
    keys = flat_keys(form).values()
    return frozenset(key.name for key in keys if key.kind == "text" and not key.shows and not key.table)


def _checked_data(record: Node, form: Form, fonts: Fonts, findings: Findings) -> dict[str, Any]:
    typed: list[tuple[str, Place]] = []
    data = bind_flat(record, flat_keys(form), findings, typed)
    check_glyphs(typed, fonts.missing, findings)
    return data


def _filled(data: dict[str, Any], place: Place, form: Form, findings: Findings) -> Filled:
    return select(form, _no_incident(), findings, with_calculations(form, data, place, findings))


@cache
def _no_incident() -> Scope:
    return Scope.of(Incident(), load_edition())
