"""A program's dicts and lists as nodes."""

from collections.abc import Mapping
from datetime import date, datetime, time

from sci_forms.base import limits
from sci_forms.base.findings import Place, failure
from sci_forms.model.values import Attachment
from sci_forms.reading.nodes import Node


def read_python(data: object, key: str = "", depth: int = 0) -> Node:
    place = Place(key=key)
    if depth > limits.YAML_DEPTH:
        raise failure("yaml.too-deep", place, limit=limits.YAML_DEPTH)
    if isinstance(data, Mapping):
        prefix = f"{key}." if key else ""
        return Node({str(k): read_python(v, f"{prefix}{k}", depth + 1) for k, v in data.items()}, place)
    if isinstance(data, list | tuple):
        return Node([read_python(item, f"{key}[{i}]", depth + 1) for i, item in enumerate(data)], place)
    if isinstance(data, bytes):
        return Node(Attachment(key, data, place=place), place)
    if isinstance(data, datetime | time):
        return Node(data.replace(microsecond=0, tzinfo=None).isoformat(), place)
    if isinstance(data, date):
        return Node(data.isoformat(), place)
    return Node("" if data is None else str(data), place)
