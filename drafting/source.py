"""Layout sources, resolved for one edition: shared parts, its family's own keys and the language."""

from typing import Any

import yaml

from sci_forms.base.resources import BLANK_FORMS

LAYOUTS = BLANK_FORMS / "layouts"
FAMILIES = ("ofda", "mx", "forestal", "br")
_TRANSLATION = " // "

Cell = dict[str, Any]


def read(name: str) -> Any:
    return yaml.safe_load((LAYOUTS / f"{name}.yaml").read_bytes())


def resolve(node: Any, family: str, language: str, parts: dict[str, Cell]) -> Any:
    """`use` copies a part, a family's key overrides, `only` and `not` drop, `es // pt` picks a language."""
    if isinstance(node, str):
        versions = node.split(_TRANSLATION)
        return versions[-1] if language.startswith("pt") else versions[0]
    if isinstance(node, list):
        items = (resolve(item, family, language, parts) for item in node)
        return [item for item in items if item is not None]
    if not isinstance(node, dict):
        return node
    cell = _merged(node, family, parts)
    if cell.pop("only", family) != family or cell.pop("not", "") == family:
        return None
    return {key: resolve(value, family, language, parts) for key, value in cell.items()}


def _merged(node: Cell, family: str, parts: dict[str, Cell]) -> Cell:
    own: Cell = {key: value for key, value in node.items() if key not in FAMILIES} | node.get(family, {})
    return _merged(parts[own.pop("use")], family, parts) | own if "use" in own else own
