"""Mapping and edition files from YAML, with a place in every error."""

import math
from dataclasses import MISSING, fields
from functools import lru_cache
from pathlib import Path
from types import UnionType
from typing import Any, Literal, TypeVar, get_args, get_origin

from sci_forms.base.caching import cached
from sci_forms.base.files import read_file
from sci_forms.base.findings import Findings, Place, SciFormsError, failure
from sci_forms.base.resources import MAPPINGS, own_yaml
from sci_forms.base.text import clean, nearest
from sci_forms.mapping import spec
from sci_forms.model.answers import parse_tick
from sci_forms.reading.nodes import Node
from sci_forms.reading.yaml_file import read_yaml

L = TypeVar("L", bound=spec.Located)


def load_mapping(path: Path) -> spec.Mapping:
    return load(spec.Mapping, path)


def load(kind: type[L], path: Path) -> L:
    """Parsed once for as long as the file's content stays the same."""
    return load_content(kind, path, read_file(path))


def load_content(kind: type[L], path: Path, data: bytes) -> L:
    """As if `data` were the content of `path`."""
    loaded: L = _parse(kind, str(path), data)  # type: ignore[arg-type]
    return loaded


@lru_cache(maxsize=128)
def _parse(kind: type[spec.Located], file: str, data: bytes) -> Any:
    findings = Findings()
    root = _built_in(file) or read_yaml(data, file, findings)
    version = root.value.get("format") if isinstance(root.value, dict) else None
    if (
        version
        and isinstance(version.value, str)
        and version.value.isdecimal()
        and int(version.value) > spec.FORMAT
    ):
        raise failure("read.newer-format", version.place, found=version.value, known=spec.FORMAT)
    loaded = _record(kind, root, findings)
    # Text that YAML cut short would misplace a value without a sign, so here it is an error.
    for finding in list(findings):
        if finding.severity != "error":
            findings.add("mapping.cut-text", finding.place)
    if findings:
        raise SciFormsError(findings)
    return loaded


def _built_in(file: str) -> Node | None:
    """A built-in mapping has no mistakes to find a line for, and is read faster without."""
    path, place = Path(file), Place(file)
    if path.parent.parent != MAPPINGS or not path.name.startswith("sci-"):
        return None

    def node(held: Any) -> Node:
        if isinstance(held, dict):
            return Node({key: node(value) for key, value in held.items()}, place)
        return Node(list(map(node, held)) if isinstance(held, list) else held, place)

    return node(own_yaml(path))


@cached
def keys_of(kind: type[spec.Located]) -> dict[str, Any]:
    """The dataclass fields that are YAML keys."""
    return {field.name: field for field in fields(kind) if field.name != "origin"}


def _record(kind: type[spec.Located], node: Node, findings: Findings) -> Any:
    if not isinstance(node.value, dict) and hasattr(kind, "SHORTHAND"):
        node = Node({kind.SHORTHAND: node}, node.place)
    if not isinstance(node.value, dict):
        findings.add("read.keys-expected", node.place, keys=", ".join(list(keys_of(kind))[:4]))
        return None
    entries = dict(node.value)
    if kind is spec.Block:
        named = entries.pop("kind", Node("text", node.place))
        kind = spec.KINDS[_one_of(tuple(spec.KINDS), named, findings)]
    keys = keys_of(kind)
    values = {}
    for key, child in entries.items():
        if key not in keys:
            findings.add(
                "mapping.unknown-key", child.place, key=key, known=nearest(key, keys) or ", ".join(keys)
            )
        elif child.value != "" or keys[key].type is str:
            values[key] = _value(keys[key].type, child, findings, exact=key in ("join", "names"))
    missing = [k for k, f in keys.items() if k not in values and f.default is f.default_factory is MISSING]
    for key in missing:
        findings.add("mapping.missing-key", node.place, key=key)
    return None if missing else kind(origin=node.place, **values)


def _value(kind: Any, node: Node, findings: Findings, exact: bool = False) -> Any:
    if kind is str:
        if isinstance(node.value, str):
            return node.value if exact else clean(node.value)
        findings.add("read.text-expected", node.place)
        return ""
    if kind in (int, float):
        return _number(kind, node, findings)
    if kind is bool:
        return _one_of(("true", "false"), node, findings) == "true" if _tick(node) is None else _tick(node)
    if kind is spec.Box:
        if isinstance(node.value, list) and len(node.value) == 4:
            return spec.Box(*(_number(float, item, findings) for item in node.value))
        findings.add("mapping.bad-box", node.place)
        return None
    container, inner = get_origin(kind), get_args(kind)
    if container is None:
        return _record(kind, node, findings)
    if container is Literal:
        return _one_of(inner, node, findings)
    if container is tuple:
        items = node.value if isinstance(node.value, list) else [node]
        return tuple(_value(inner[0], item, findings, exact) for item in items)
    if container is dict and isinstance(node.value, dict):
        return {key: _value(inner[1], child, findings) for key, child in node.value.items()}
    if container is dict:
        findings.add(
            "read.keys-expected", node.place, keys="name" if inner[1] is not str else "branch_director"
        )
        return {}
    assert isinstance(kind, UnionType)
    return _value(inner[0], node, findings)


def _tick(node: Node) -> bool | None:
    return parse_tick(node.value) if isinstance(node.value, str) else None


def _one_of(choices: tuple[str, ...], node: Node, findings: Findings) -> str:
    if isinstance(node.value, str) and node.value in choices:
        return node.value
    findings.add("mapping.bad-choice", node.place, known=", ".join(filter(None, choices)))
    return choices[0]


def _number(kind: type, node: Node, findings: Findings) -> Any:
    try:
        number = kind(node.value)
        if math.isfinite(number) and 0 <= number <= 14400:  # the largest page that a PDF can have
            return number
    except (ValueError, TypeError, OverflowError):
        pass
    findings.add("mapping.bad-number", node.place)
    return 0
