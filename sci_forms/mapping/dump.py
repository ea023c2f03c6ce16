"""Mapping and edition files as YAML that a person can edit: defaults left out, one line for a box."""

from dataclasses import MISSING
from typing import Any

import yaml

from sci_forms.mapping import spec
from sci_forms.mapping.load import keys_of

_KIND_NAMES: dict[type, str] = {kind: name for name, kind in spec.KINDS.items()}


class _Inline(dict[str, Any]):
    pass


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


_Dumper.add_representer(_Inline, lambda d, data: d.represent_mapping("tag:yaml.org,2002:map", data, True))
_Dumper.add_representer(tuple, lambda d, data: d.represent_sequence("tag:yaml.org,2002:seq", data, True))
_Dumper.add_representer(
    str, lambda d, data: d.represent_scalar("tag:yaml.org,2002:str", data, '"' * ("\n" in data))
)


def dump(record: spec.Located, comment: str = "") -> str:
    heading = "".join(f"# {line}\n" for line in comment.splitlines())
    return heading + yaml.dump(
        dict(_plain(record)),
        Dumper=_Dumper,
        sort_keys=False,
        allow_unicode=True,
        width=1000,
        default_flow_style=False,
    )


def rounded(points: float) -> float:
    """To a hundredth. Sums differ in their last bits between Python versions, which must not tip a tie."""
    return round(round(points, 6), 2)


def _plain(value: Any) -> Any:
    if isinstance(value, float):
        return rounded(value) if rounded(value) % 1 else round(value)
    if isinstance(value, tuple):
        items = [_plain(item) for item in value]
        if isinstance(value[0], spec.Located):
            return items
        return items[0] if len(items) == 1 and isinstance(items[0], str) else tuple(items)
    if not isinstance(value, spec.Located):
        return value
    entries: dict[str, Any] = {"kind": _KIND_NAMES[type(value)]} if type(value) in _KIND_NAMES else {}
    for name, field in keys_of(type(value)).items():
        default = field.default if field.default_factory is MISSING else field.default_factory()
        held = getattr(value, name)
        if held != default or name == "format":
            entries[name] = _plain(held) if held != () else []
    return entries if any(isinstance(held, list) and held for held in entries.values()) else _Inline(entries)
