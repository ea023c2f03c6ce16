"""Tallies: values and lists that are declared to be worked out from others. See docs/tallies.md."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from sci_forms.base.findings import NOWHERE, Place

OPERATIONS = ("count", "sum", "take", "list", "value", "add", "subtract")
ANY = "*"  # in a filter, whatever is not empty

Texts = tuple[str, ...]


class Tally(NamedTuple):
    path: str
    operation: str
    operands: Texts
    where: dict[str, Texts]
    unless: dict[str, Texts]
    match: dict[str, str]  # a row's value, and the value of the tally's own record that it must equal
    during: str
    until: str
    group: Texts
    sort: Texts
    by: str
    plurals: Texts
    optional: Texts
    label: Texts
    warn: Texts
    remedy: Texts
    origin: Place

    @property
    def lists(self) -> Texts:
        """The lists that it goes through. `sum: resources.people` goes through `resources`."""
        if self.operation in ("sum", "take"):
            return (self.operands[0].rpartition(".")[0],)
        return self.operands if self.operation in ("count", "list") else ()

    @property
    def column(self) -> str:
        """The value of each row that it sums or takes."""
        return self.operands[0].rpartition(".")[2]

    @property
    def filters(self) -> bool:
        return bool(self.where or self.unless or self.match or self.during or self.until)


def tallies_in(files: Iterable[dict[str, Any]]) -> dict[str, dict[str, Tally]]:
    """By the path of the record or list that has them, and then by name. A later file's wins, whole."""
    holders: dict[str, dict[str, Tally]] = {}
    for file in files:
        for path, keys in _flattened(file.get("tallies", {}), ""):
            holder, _, name = path.rpartition(".")
            holders.setdefault(holder, {})[name] = _tally(path, keys)
            holders.pop(path, None)
    return holders


def _flattened(declared: dict[str, Any], prefix: str) -> Iterator[tuple[str, dict[str, Any]]]:
    for name, keys in declared.items():
        yield prefix + name, keys
        yield from _flattened(keys.get("values", {}), f"{prefix}{name}.")


def _texts(held: str | Iterable[str]) -> Texts:
    return (held,) if isinstance(held, str) else tuple(held)


def _tally(path: str, keys: dict[str, Any]) -> Tally:
    operation = next(name for name in OPERATIONS if name in keys)
    return Tally(
        path=path,
        operation=operation,
        operands=_texts(keys[operation]),
        where={name: _texts(wanted) for name, wanted in keys.get("where", {}).items()},
        unless={name: _texts(wanted) for name, wanted in keys.get("unless", {}).items()},
        match=keys.get("match", {}),
        during=keys.get("during", ""),
        until=keys.get("until", ""),
        group=_texts(keys.get("group", ())),
        sort=_texts(keys.get("sort", ())),
        by=keys.get("by", ""),
        plurals=_texts(keys.get("plurals", ())),
        optional=_texts(keys.get("optional", ())),
        label=_texts(keys.get("label", ())),
        warn=_texts(keys.get("warn", ())),
        remedy=_texts(keys.get("remedy", ())),
        origin=keys.get("origin", NOWHERE),
    )
