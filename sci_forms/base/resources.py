"""Where the project's own data files are."""

from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data folders inside the package; a checkout keeps them beside it.
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
BLANK_FORMS = DATA / "blank_forms"
MAPPINGS = DATA / "mappings"
SPREADSHEETS = DATA / "spreadsheets"


def own_yaml(path: Path) -> Any:
    """One of the project's own YAML files, with every scalar as text."""
    return _plain(yaml.compose(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


def _plain(node: Any) -> Any:
    """PyYAML's own constructor is far slower, and every start reads some thirty files."""
    if isinstance(node, yaml.MappingNode):
        return {key.value: _plain(value) for key, value in node.value}
    return list(map(_plain, node.value)) if isinstance(node, yaml.SequenceNode) else node.value
