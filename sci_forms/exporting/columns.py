"""The columns of a template's sheet, for one edition."""

import re
from collections.abc import Callable
from typing import NamedTuple

from sci_forms.mapping import spec
from sci_forms.mapping.edition import Edition, form_number
from sci_forms.model.schema import Field, parent
from sci_forms.model.tabs import Tab
from sci_forms.selection.paths import paths_in
from sci_forms.selection.tracing import Trace, top, trace

Wanted = Callable[[Field], bool]


class Column(NamedTuple):
    path: str  # as `Tab.column_of` gives it
    field: Field | None  # none for the column that names a row's list
    head: str
    optional: bool


def columns_of(tab: Tab, edition: Edition, wanted: Wanted) -> list[Column]:
    """Keys first, then the rows' own columns in the form's order, then the rest."""
    fields = [field for field in tab.fields() if wanted(field)]
    if not fields:
        return []
    leading = [field for field in tab.fields() if field.column == "first" and parent(field.path) != tab.rows]
    keys = [*(field.path for field in (*tab.key_fields(), *leading)), *filter(None, [tab.section])]
    blocks = _block_numbers(tab, edition)
    paths = sorted(dict.fromkeys(map(tab.column_of, fields)), key=lambda path: _rank(path, tab, list(blocks)))
    heads, columns = tab.heads(edition.language), []
    for path in dict.fromkeys([*keys, *paths]):
        field = tab.field_of(path)
        head = _numbered(heads[path], tab, path, blocks.get(path, []))
        columns.append(Column(path, field, head, bool(field and field.column == "optional")))
    return columns


def _rank(path: str, tab: Tab, printed: list[str]) -> tuple[int, int]:
    field = tab.field_of(path)
    assert field
    if field.column in ("optional", "last"):
        return 2 if field.column == "optional" else 3, 0
    # A sheet with one row for each form keeps the order of the declaration.
    is_row_a_form = bool(tab.record.each) and tab.rows == tab.record.path
    if not tab.rows or parent(path) != tab.rows or is_row_a_form:
        return 1, 0
    return 0, -1 if field.column == "first" else printed.index(path) if path in printed else len(printed)


def _numbered(words: str, tab: Tab, path: str, blocks: list[str]) -> str:
    """Such as `12. Aprobado por · Firma`."""
    is_signers = tab.schema.is_signer(parent(path))
    numbers = blocks if parent(path) == tab.section != "" else blocks[-1:] if is_signers else blocks[:1]
    return f"{'/'.join(numbers)}. {words}" if numbers else words


def _block_numbers(tab: Tab, edition: Edition) -> dict[str, list[str]]:
    """The numbers of the blocks that print each column, in the form's order."""
    schema, whole = edition.schema, top(edition.schema)
    numbers: dict[str, list[str]] = {}

    def note(values: tuple[str, ...], start: Trace, number: str) -> None:
        for path in paths_in(*values):
            found = trace(path, start)
            signer = list(schema[found.at].values()) if schema.is_signer(found.at) else []
            printed = [schema[each] for each in sorted(found.prints) if each in schema.fields]
            for column in map(tab.column_of, [*printed, *signer]):
                listed = numbers.setdefault(column, [])
                listed += [number] if re.fullmatch(r"\d{1,2}", number) and number not in listed else []

    has_form = tab.sheet.numbered and form_number(tab.form) in edition.forms()
    mapping = edition.mapping(tab.form) if has_form else None
    for block in mapping.blocks if mapping and mapping.each != "data" else ():
        if isinstance(block, spec.Table) and not block.slot:
            row = trace(paths_in(*block.value)[0], whole) if block.value else whole
            for column in block.columns:
                note(
                    (*column.value, column.detail), row, column.block or _leading(column.group) or block.block
                )
        elif not block.slot:
            note(block.value, whole, block.block)
    return numbers


def _leading(text: str) -> str:
    found = re.match(r"\d+", text)
    return found[0] if found else ""
