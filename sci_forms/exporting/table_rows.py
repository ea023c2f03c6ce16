"""Nested records as the rows of one flat table."""

from itertools import zip_longest
from typing import Any

from sci_forms.exporting.plain import Plain, Unread
from sci_forms.model.tabs import Tab

Row = dict[str, Any]


def rows_of(tab: Tab, data: Plain, lang: str) -> list[Row]:
    return _rows(tab, data, lang, "", {field.path for field in tab.key_fields()})


def _rows(tab: Tab, data: Plain, lang: str, at: str, key_paths: set[str]) -> list[Row]:
    """A record's own values are on its first row, its keys on every row, and its lists side by side."""
    own: Row = {}
    keys: Row = {}
    stacks: dict[str, list[Row]] = {}
    for name, value in data.items():
        if isinstance(name, Unread):
            own |= {name: value} if at and _is_on(tab, at[:-1]) else {}
            continue
        field = tab.schema[at + name]
        if field.is_value:
            own |= {tab.column_of(field): value} if tab.owns(field.path) else {}
            keys |= {field.path: value} if field.path in key_paths else {}
            continue
        items = value if isinstance(value, list) else [value]
        rows = [row for item in items for row in _rows(tab, item, lang, f"{field.path}.", key_paths)]
        is_section = bool(tab.section) and field.path in tab.sheet.rows
        if is_section:
            rows = [row | {tab.section: field.label.text(lang)} for row in rows]
        # Lists that share their columns go one under the other.
        stacks.setdefault("" if is_section or not at else field.path, []).extend(rows)
    lines = zip_longest([own] if own else [], *stacks.values(), fillvalue={})
    return [keys | {path: value for part in line for path, value in part.items()} for line in lines]


def _is_on(tab: Tab, record: str) -> bool:
    return any(tab.owns(field.path) for field in tab.schema[record].fields.values() if field.is_value)
