"""The records of a list that a form names nowhere else, for a table that takes the rest."""

from collections.abc import Iterator

from sci_forms.mapping import spec
from sci_forms.model.schema import last, parent
from sci_forms.selection.paths import follow, paths_in
from sci_forms.selection.scope import Scope


def rest_of(items: list[object], mapping: spec.Mapping, scope: Scope) -> list[object]:
    """Of two tables that take the rest, the one with the shorter list takes its own first."""
    lists = [_records(path, scope) for path in _lists_named(mapping)]
    takers = (block for block in mapping.blocks if isinstance(block, spec.Table) and block.rest)
    others = (_records(path, scope) for table in takers for path in paths_in(*table.value))
    lists += [records for records in others if len(records) < len(items)]
    named = {id(record) for records in lists for record in records}
    return [item for item in items if id(item) not in named]


def _lists_named(mapping: spec.Mapping) -> Iterator[str]:
    """Those that another table lists, and those whose names a text prints. A telephone alone names nobody."""
    for block in mapping.blocks:
        paths = [f"{mapping.slots}.{path}" if block.slot else path for path in paths_in(*block.value)]
        if isinstance(block, spec.Table) and not block.rest:
            yield from paths
        elif isinstance(block, spec.Text):
            yield from (parent(path) for path in paths if last(path) == "name" and parent(path))


def _records(path: str, scope: Scope) -> list[object]:
    found = follow(path, None, scope)
    return found if isinstance(found, list) else [found]
