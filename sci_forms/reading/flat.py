"""Flat data for a form that is not an SCI form: keys named after its fields, and lists of rows."""

import html
from typing import Any, Literal, NamedTuple

from sci_forms.base.findings import Findings, Place, SciFormsError
from sci_forms.base.text import clean, fold, nearest
from sci_forms.model.values import Attachment
from sci_forms.reading.attachments import PICTURE_ENDINGS, open_picture, read_attachment
from sci_forms.reading.bind import text_of
from sci_forms.reading.nodes import Node
from sci_forms.reading.options import Option, read_button, read_menu, read_tick


class Key(NamedTuple):
    name: str
    kind: Literal["text", "tick", "button", "menu", "picture", "signer", "rows", "unprinted"] = "text"
    columns: "Keys | None" = None
    label: str = ""
    states: tuple[str, ...] = ()  # of a tick
    options: tuple[Option, ...] = ()  # of a button or a menu
    takes: str = "one"
    table: str = ""  # the key of the table of which it is one cell
    shows: str = ""  # what the blank prints already


# Each key under its exact names, and under every folded spelling that is not ambiguous.
Keys = dict[str, Key]


def key_named(spelling: str, keys: Keys) -> Key | None:
    if spelling in keys:
        return keys[spelling]
    # pdftk lists `Año` as `A&#241;o`.
    plain = clean(html.unescape(spelling) if "&" in spelling and ";" in spelling else spelling)
    return keys.get(plain) or keys.get(fold(plain))


def bind_flat(node: Node, keys: Keys, findings: Findings, typed: list[tuple[str, Place]]) -> dict[str, Any]:
    """The values by key. Every text is added to `typed` with its place."""
    if not isinstance(node.value, dict):
        if node.value != "":
            findings.add("read.keys-expected", node.place, keys=", ".join(_names(keys)[:4]))
        return {}
    values: dict[str, Any] = {}
    places: dict[str, Place] = {}
    for spelling, child in node.value.items():
        key = key_named(spelling, keys)
        if key is None:
            if spelling != "format" and child.value != "":
                _report_unknown(spelling, child.place, keys, findings)
        elif key.name in places:
            findings.add("read.key-twice", child.place, key=spelling, other=places[key.name])
        elif child.value != "":
            places[key.name] = child.place
            values[key.name] = _value(key, child, findings, typed)
    for name, place in places.items():
        # A table's rows and its single cells would print over each other.
        if (table := keys[name].table) and values.get(table):
            findings.add("field.rows-and-cells", place, key=name, table=table, other=places[table])
    return values


def _names(keys: Keys) -> list[str]:
    return list(dict.fromkeys(key.name for key in keys.values() if key.kind != "unprinted"))


def _report_unknown(spelling: str, place: Place, keys: Keys, findings: Findings) -> None:
    if guess := nearest(spelling, _names(keys)):
        findings.add("read.misspelt-key", place, key=spelling, guess=guess)
    else:
        findings.add("read.unknown-key", place, key=spelling, known=", ".join(_names(keys)[:20]))


def _value(key: Key, node: Node, findings: Findings, typed: list[tuple[str, Place]]) -> object:
    if key.columns is not None:
        rows = node.value if isinstance(node.value, list) else [node]
        return [values for row in rows if (values := bind_flat(row, key.columns, findings, typed))]
    if isinstance(node.value, Attachment) and key.kind in ("picture", "signer"):
        return node.value
    text = text_of(node, findings)
    if key.shows and text == key.shows:
        return None
    if key.kind == "picture" or (key.kind == "signer" and text.lower().endswith(PICTURE_ENDINGS)):
        return _picture(text, node.place, findings)
    value = _read(key, text, node.place, findings) if text else None
    if isinstance(value, str) and key.kind != "button":
        typed.append((value, node.place))
    return value


def _picture(name: str, place: Place, findings: Findings) -> Attachment | None:
    try:
        picture = read_attachment(name, place, findings)
        open_picture(picture)
    except SciFormsError as error:
        findings.extend(error.findings)
        return None
    return picture


def _read(key: Key, text: str, place: Place, findings: Findings) -> str | bool | None:
    if key.kind == "tick":
        return read_tick(text, key.states, place, findings)
    if key.kind == "button":
        return read_button(text, key.options, key.label, place, findings)
    if key.kind == "menu":
        return read_menu(text, key.options, key.takes, key.label, place, findings)
    if key.kind == "unprinted":
        findings.add("field.unprinted", place, key=key.name)
        return None
    return text
