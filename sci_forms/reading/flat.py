"""Flat data for a form that is not an SCI form: keys named after its fields, and lists of rows."""

from typing import Any, Literal, NamedTuple

from sci_forms.base.findings import Findings, Place, SciFormsError
from sci_forms.base.text import fold, nearest
from sci_forms.model.answers import parse_tick
from sci_forms.model.values import Attachment
from sci_forms.reading.attachments import open_picture, read_attachment
from sci_forms.reading.bind import text_of
from sci_forms.reading.nodes import Node

_PICTURE_ENDINGS = (".png", ".jpg", ".jpeg")


class Key(NamedTuple):
    name: str
    kind: Literal["text", "tick", "picture", "signer", "rows"] = "text"
    columns: "Keys | None" = None


# Each key under its exact name, and under every folded spelling that is not ambiguous.
Keys = dict[str, Key]


def bind_flat(node: Node, keys: Keys, findings: Findings, typed: list[tuple[str, Place]]) -> dict[str, Any]:
    """The values by key. Every text is added to `typed` with its place."""
    if not isinstance(node.value, dict):
        if node.value != "":
            findings.add("read.keys-expected", node.place, keys=", ".join(_names(keys)[:4]))
        return {}
    values: dict[str, Any] = {}
    places: dict[str, Place] = {}
    for spelling, child in node.value.items():
        key = keys.get(spelling) or keys.get(fold(spelling))
        if key is None:
            if spelling != "format" and child.value != "":
                _report_unknown(spelling, child.place, keys, findings)
        elif key.name in places:
            findings.add("read.key-twice", child.place, key=spelling, other=places[key.name])
        elif child.value != "":
            places[key.name] = child.place
            values[key.name] = _value(key, child, findings, typed)
    return values


def _names(keys: Keys) -> list[str]:
    return list(dict.fromkeys(key.name for key in keys.values()))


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
    if key.kind == "picture" or (key.kind == "signer" and text.lower().endswith(_PICTURE_ENDINGS)):
        try:
            open_picture(picture := read_attachment(text, node.place))
        except SciFormsError as error:
            findings.extend(error.findings)
            return None
        return picture
    if key.kind == "tick":
        if (answer := parse_tick(text)) is None:
            findings.add("value.not-a-tick", node.place, text=text)
        return answer
    typed.append((text, node.place))
    return text
