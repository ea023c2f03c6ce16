"""A program's dicts and lists as nodes."""

from collections.abc import Mapping
from datetime import date, datetime, time

from sci_forms.base import limits
from sci_forms.base.findings import Place, failure
from sci_forms.model.values import Attachment
from sci_forms.reading.lengths import check_length
from sci_forms.reading.nodes import Node


def read_python(data: object) -> Node:
    _Size().add(data, 0)
    return _node(data, "")


class _Size:
    """A small dict can hold one list many times over, as `yaml.safe_load` makes of aliases."""

    def __init__(self) -> None:
        self.values = self.characters = 0

    def add(self, data: object, depth: int) -> None:
        self.values += 1
        self.characters += len(data) if isinstance(data, str) else 0
        if self.values > limits.CELLS or self.characters > limits.CHARACTERS:
            raise failure("yaml.data-too-large", values=limits.CELLS, characters=limits.CHARACTERS)
        if depth <= limits.YAML_DEPTH and isinstance(data, Mapping | list | tuple):
            for item in data.values() if isinstance(data, Mapping) else data:
                self.add(item, depth + 1)


def _node(data: object, key: str, depth: int = 0) -> Node:
    place = Place(key=key)
    if depth > limits.YAML_DEPTH:
        raise failure("yaml.too-deep", place, limit=limits.YAML_DEPTH)
    if isinstance(data, Mapping):
        prefix = f"{key}." if key else ""
        return Node({str(k): _node(v, f"{prefix}{k}", depth + 1) for k, v in data.items()}, place)
    if isinstance(data, list | tuple):
        return Node([_node(item, f"{key}[{i}]", depth + 1) for i, item in enumerate(data)], place)
    if isinstance(data, bytes):
        return Node(Attachment(key, data, place=place), place)
    if isinstance(data, datetime | time):
        return Node(data.replace(microsecond=0, tzinfo=None).isoformat(), place)
    if isinstance(data, date):
        return Node(data.isoformat(), place)
    return Node("" if data is None else check_length(str(data), place), place)
