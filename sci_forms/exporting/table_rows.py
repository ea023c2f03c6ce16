"""Nested records as the rows of one flat table."""

from itertools import zip_longest
from typing import Any

from sci_forms.exporting.columns import PERIOD, Tab, label_at, shared, tab_of
from sci_forms.exporting.plain import Plain
from sci_forms.reading.sheets.paths import FACILITIES, FACILITY_LISTS, GROUPS, KEYS

Row = dict[str, Any]


def rows_of(tab: Tab, data: Plain, lang: str, at: str = "") -> list[Row]:
    """A record's own values are on its first row, its keys on every row, and its lists side by side."""
    own: Row = {}
    keys: Row = {}
    stacks: dict[str, list[Row]] = {}
    for name, value in data.items():
        path = at + name
        if isinstance(value, dict | list):
            rows = [
                row
                for item in (value if isinstance(value, list) else [value])
                for row in rows_of(tab, item, lang, f"{path}.")
            ]
            if path in FACILITY_LISTS:
                rows = [row | {FACILITIES: label_at(path, lang)} for row in rows]
            # Lists that share their columns go one under the other.
            sharing = path in FACILITY_LISTS or (not at and tab.rows == "organization")
            stacks.setdefault("" if sharing else path, []).extend(rows)
            continue
        if tab_of(path) is tab:
            own[shared(path)] = value
        if path in KEYS and (path == PERIOD or tab_of(path) is tab) and at[:-1] in GROUPS:
            keys[path] = value
    lines = zip_longest([own] if own else [], *stacks.values(), fillvalue={})
    return [keys | {path: value for part in line for path, value in part.items()} for line in lines]
