"""Where the project's own data files are."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data folders inside the package; a checkout keeps them beside it.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
BLANK_FORMS = DATA / "blank_forms"
MAPPINGS = DATA / "mappings"
SPREADSHEETS = DATA / "spreadsheets"

_TOP_KEY = re.compile(rb'\n(?=["\w])')
_ENDS = (yaml.SequenceEndEvent, yaml.MappingEndEvent, yaml.DocumentEndEvent)


def own_yaml(path: Path) -> Any:
    """One of the project's own YAML files, with every scalar as text."""
    return _parsed(path.read_bytes())


class Sections(Mapping[str, Any]):
    """Like `own_yaml`, for a long file of which a run needs little: a top key is parsed when asked for.

    An alias must be in the same section as its anchor.
    """

    def __init__(self, path: Path) -> None:
        _heading, *sections = _TOP_KEY.split(b"\n" + path.read_bytes())
        self._texts = {text.partition(b":")[0].decode().strip('"'): text + b"\n" for text in sections}
        self._values: dict[str, Any] = {}

    def __getitem__(self, key: str) -> Any:
        if key not in self._values:
            self._values[key] = _parsed(self._texts[key])[key]
        return self._values[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._texts)

    def __len__(self) -> int:
        return len(self._texts)


def _parsed(data: bytes) -> Any:
    """From the parser's events: PyYAML's nodes are far slower, and every start reads some thirty files."""
    next_event = getattr(yaml, "CBaseLoader", yaml.BaseLoader)(data).get_event
    anchored: dict[str, Any] = {}

    def values() -> list[Any]:
        """Up to the end of the list, mapping or document that is open."""
        found = []
        while (kind := type(event := next_event())) not in _ENDS:
            if kind is yaml.ScalarEvent:
                value = event.value
            elif kind is yaml.SequenceStartEvent:
                value = values()
            elif kind is yaml.MappingStartEvent:
                in_turn = iter(values())
                value = dict(zip(in_turn, in_turn, strict=True))
            else:
                value = anchored[event.anchor]
            if event.anchor:
                anchored[event.anchor] = value
            found.append(value)
        return found

    _stream_start, _document_start = next_event(), next_event()
    return values()[0]
