"""Which rows a tally keeps, and the groups that it makes of them."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import product

from sci_forms.model.tally import Tally
from sci_forms.model.values import Term
from sci_forms.selection.paths import follow, has_name
from sci_forms.selection.scope import Scope
from sci_forms.selection.tallying.rows import MEMBERS, Row, rows_at
from sci_forms.selection.tallying.sameness import is_one_of, key_of, keys_of

Key = tuple[str, ...]


def rows_for(tally: Tally, holder: object, scope: Scope) -> list[Row] | None:
    """Those that pass its filters, and those that may. None if its lists are empty and so say nothing."""
    is_own = any(has_name(holder, path.partition(".")[0], scope) for path in tally.lists)
    # Every resource of a 204 looks itself up in the same register, which is sorted out only once.
    memo = {} if is_own else scope.memo
    name = f"rows of {tally.path} for {id(scope.subject)}"
    if name not in memo:
        every = [row for path in tally.lists for row in rows_at(path, holder, scope)]
        memo[name] = _by_keys(_filtered(every, tally), tuple(tally.match), tally) if every else None
    by_keys: dict[Key, list[Row]] | None = memo[name]
    if tally.match:
        return _matching(by_keys or {}, tally, holder, scope)
    return None if by_keys is None else by_keys.get((), [])


def _filtered(rows: list[Row], tally: Tally) -> Iterator[Row]:
    def is_so(row: Row, name: str, wanted: tuple[str, ...]) -> bool:
        return is_one_of(row.get(name), wanted, name in tally.plurals)

    kept = (
        row
        for row in rows
        if all(is_so(row, *test) for test in tally.where.items())
        and not any(is_so(row, *test) for test in tally.unless.items())
    )
    if not (tally.during or tally.until):
        return kept
    from sci_forms.selection.tallying.timing import in_time

    return in_time(kept, tally)


def _by_keys(rows: Iterable[Row], names: tuple[str, ...], tally: Tally) -> dict[Key, list[Row]]:
    by_keys: dict[Key, list[Row]] = {}
    for row in rows:
        key = tuple(key_of(_shown(row, name), name in tally.plurals) for name in names)
        by_keys.setdefault(key, []).append(row)
    return by_keys


def _matching(by_keys: dict[Key, list[Row]], tally: Tally, holder: object, scope: Scope) -> list[Row]:
    """A row that lacks a key and agrees in the others may be meant: a unit's resource of no known kind."""
    wanted = {name: _own_keys(name, tally, holder, scope) for name in tally.match}
    found = [row for key in product(*wanted.values()) for row in by_keys.get(key, ())]
    if tally.operation == "take" or not all(wanted.values()):
        return found
    for key, rows in by_keys.items():
        differing = {name: its for name, its in zip(wanted, key, strict=True) if its not in wanted[name]}
        if differing and not any(its or name in tally.optional for name, its in differing.items()):
            lacking = next(iter(differing))
            found += (replace(row, doubts=row.doubts + row.doubt("tally.no-key", lacking)) for row in rows)
    return found


def _own_keys(name: str, tally: Tally, holder: object, scope: Scope) -> list[str]:
    keys = keys_of(follow(tally.match[name], holder, scope), name in tally.plurals)
    return [key for key in keys if key or name in tally.optional]


def groups_of(rows: list[Row], names: tuple[str, ...], tally: Tally) -> list[Row]:
    """In the order of their first rows, whose spelling they keep."""
    groups = []
    for members in _by_keys(rows, names, tally).values():
        first = members[0]
        values = {name: _shown(first, name) for name in names} | {MEMBERS: members}
        is_sure = any(not member.doubts for member in members)
        groups.append(Row(first.scope, (), () if is_sure else first.doubts, tally.path, values))
    return groups


def _shown(row: Row, name: str) -> object:
    """The value that the row is grouped or matched by: of several, the first."""
    value = row.get(name)
    if isinstance(value, list):
        value = next(iter(value), None)
    # A word that is not on its closed list prints as typed, and in a patient's row it may be anything.
    if isinstance(value, Term) and not value.key and (field := row.field_of(name)) and field.confidential:
        return None
    return value
