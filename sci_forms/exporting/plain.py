"""An incident as dicts, lists and text, which both kinds of file are written from."""

from collections.abc import Callable, Iterator
from typing import Any

from sci_forms.base.messages import say
from sci_forms.model.record import Record
from sci_forms.model.schema import Field
from sci_forms.model.terms import wording
from sci_forms.model.values import Attachment, Moment, Term

Plain = dict[str, Any]


class Unread(str):
    """As a key, the head of a column that was not understood."""


def plain(
    record: Record,
    declared: Field,
    lang: str,
    keys: bool,
    wanted: Callable[[Field], bool] = bool,
    unread: Callable[[Record, Field], dict[Unread, str]] = lambda _record, _declared: {},
) -> Plain:
    """The typed values that are `wanted`. A term's usual name becomes its key, or the reverse."""
    data: Plain = {}
    for name, field in declared.fields.items():
        held = field.held_by(record)
        if field.kind == "record":
            value: Any = plain(held, field, lang, keys, wanted, unread)
        elif field.kind == "records":
            value = [item for each in held if (item := plain(each, field, lang, keys, wanted, unread))]
        else:
            value = _value(held, lang, keys) if wanted(field) else None
        if value or value == 0:
            data[name] = value
    for head, text in unread(record, declared).items():
        data[Unread(f"{head} (2)") if head in data else head] = text
    return data


def _value(held: object, lang: str, keys: bool) -> object:
    if isinstance(held, bool):
        return say("print.yes" if held else "print.no", lang)
    if isinstance(held, Term) and held.key and held.text.lower() in (held.key, wording(held, lang).lower()):
        return held.key if keys else wording(held, lang)
    return held.text if isinstance(held, Moment | Term) else held


def leaves(data: Plain, at: str = "") -> Iterator[tuple[str, Plain, str]]:
    """Each value's path, the dict that holds it, and its key there."""
    for name, value in data.items():
        if isinstance(value, dict | list):
            for item in value if isinstance(value, list) else [value]:
                yield from leaves(item, f"{at}{name}.")
        elif not isinstance(name, Unread):
            yield at + name, data, name


def attachments(data: Plain) -> list[tuple[str, Plain, str]]:
    return [
        (path, holder, name) for path, holder, name in leaves(data) if isinstance(holder[name], Attachment)
    ]
