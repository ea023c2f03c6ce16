"""An incident as dicts, lists and text, which both kinds of file are written from."""

from collections.abc import Callable, Iterator
from typing import Any

from sci_forms.base.messages import say
from sci_forms.model.schema import Record, specs
from sci_forms.model.terms import wording
from sci_forms.model.values import Attachment, Moment, Term

Plain = dict[str, Any]


def plain(record: Record, lang: str, keys: bool, wanted: Callable[[str], bool] = bool, at: str = "") -> Plain:
    """The typed values whose paths are `wanted`. A term's usual name becomes its key, or the reverse."""
    data: Plain = {}
    for name, spec in specs(type(record)).items():
        held, path = getattr(record, name), at + name
        if spec.kind == "record":
            value: Any = plain(held, lang, keys, wanted, f"{path}.")
        elif spec.kind == "records":
            value = [item for each in held if (item := plain(each, lang, keys, wanted, f"{path}."))]
        else:
            value = _value(held, lang, keys) if wanted(path) else None
        if value or value == 0:
            data[name] = value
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
        else:
            yield at + name, data, name


def attachments(data: Plain) -> list[tuple[str, Plain, str]]:
    return [
        (path, holder, name) for path, holder, name in leaves(data) if isinstance(holder[name], Attachment)
    ]
