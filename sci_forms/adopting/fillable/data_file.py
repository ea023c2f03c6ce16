"""The data file that a user starts from: every key, with its default value and a hint of what it takes."""

from collections.abc import Mapping, Sequence

import yaml

from sci_forms.adopting.fillable.fields import Field
from sci_forms.base.text import fold
from sci_forms.reading.flat import Key, Keys, key_named

_MOST_OPTIONS_HINTED = 12
_UNBROKEN = 100_000  # a line width that YAML never reaches


def defaults_of(fields: Sequence[Field]) -> dict[str, str]:
    """By field name. What a field merely holds is not offered, since that may be someone's own data."""
    wanted = (field for field in fields if field.default and not field.formula)
    return {field.name: f"/{field.on_state}" if field.kind == "tick" else field.default for field in wanted}


def data_file(keys: Keys, defaults: Mapping[str, str]) -> str:
    values = {key.name: value for name, value in defaults.items() if (key := key_named(name, keys))}
    listed = {key.name: key for key in keys.values() if key.kind != "unprinted" and not key.shows}
    # A table is given as rows or cell by cell, never both. Default values belong to single cells.
    by_cell = {listed[name].table for name in values if name in listed} - {""}
    entries = (
        _entry(key, values.get(key.name, ""))
        for key in listed.values()
        if (key.table in by_cell if key.table else key.name not in by_cell)
    )
    return "".join(entries)


def _entry(key: Key, default: str) -> str:
    value: object = _worded(key, default)
    if key.columns:
        value = [{column.name: "" for column in key.columns.values()}]
    text = yaml.safe_dump({key.name: value}, allow_unicode=True, sort_keys=False, width=_UNBROKEN)
    hint = " ".join(_hint(key).split())
    return f"# {hint}\n{text}" if hint else text


def _worded(key: Key, default: str) -> str:
    """A button's default, which comes as its on-state, in the words that a user would type."""
    if default and key.kind == "tick":
        return "X"
    if default and key.kind == "button":
        chosen = (option for option in key.options if default[1:] in (option.states or (option.equals,)))
        return next((option.equals for option in chosen), "")
    return default


def _hint(key: Key) -> str:
    label = "" if fold(key.label) == fold(key.name) else key.label
    options = list(dict.fromkeys(option.shown for option in key.options))
    if len(options) > _MOST_OPTIONS_HINTED:
        options[_MOST_OPTIONS_HINTED:] = ["…"]
    return ": ".join(filter(None, (label, " | ".join(options))))
