"""A tally's value, for one record or row."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from sci_forms.model.answers import parse_number
from sci_forms.model.record import Record
from sci_forms.model.schema import PERIODS, is_under, parent
from sci_forms.model.tally import Tally
from sci_forms.selection.paths import follow, has_content, paths_in
from sci_forms.selection.scope import Scope
from sci_forms.selection.tallying.counts import Count, difference, total
from sci_forms.selection.tallying.filtering import groups_of, rows_for
from sci_forms.selection.tallying.rows import MEMBERS, Row
from sci_forms.selection.tallying.sameness import key_of, rank


def work_out(tally: Tally, holder: object, scope: Scope) -> Any:
    key = f"{tally.path} of {id(holder)} for {id(scope.subject)}"
    if key not in scope.memo:
        value = _OPERATIONS[tally.operation](tally, holder, _scope_of(tally, holder, scope))
        scope.memo[key] = value, holder, scope.subject  # kept, so that no other takes their identity
    return scope.memo[key][0]


def _scope_of(tally: Tally, holder: object, scope: Scope) -> Scope:
    """In a table of all the periods, each row's `period` is its own."""
    if not isinstance(holder, Record) or not is_under(tally.path, PERIODS):
        return scope
    name = f"periods of {parent(tally.path)}"
    if name not in scope.memo:
        path = parent(tally.path).removeprefix(PERIODS).removeprefix(".") or "."
        others = (period for period in scope.whole.periods if period is not scope.period)
        scope.memo[name] = {id(item): each for each in others for item in _items(follow(path, each, scope))}
    return scope.during(scope.memo[name].get(id(holder), scope.period))


def _items(value: object) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _listed(value: object) -> list[Any]:
    return list(filter(has_content, _items(value)))


def _list(tally: Tally, holder: object, scope: Scope) -> list[Row]:
    found = rows_for(tally, holder, scope) or []
    if tally.group:
        rows = groups_of(found, tally.group, tally)
    else:
        rows = [replace(row, listed_in=tally.path) for row in found]
    return sorted(rows, key=lambda row: [rank(row.get(name)) for name in tally.sort])


def _take(tally: Tally, holder: object, scope: Scope) -> list[object]:
    rows = (row for row in rows_for(tally, holder, scope) or () if not row.doubts)
    return _distinct([value for row in rows for value in _listed(row.get(tally.column))])


def _value(tally: Tally, holder: object, scope: Scope) -> object:
    values = _distinct([each for value in tally.operands for each in _first(value, holder, scope)])
    return values[0] if len(values) == 1 else values or None


def _first(value: str, holder: object, scope: Scope) -> list[object]:
    return next(filter(None, (_listed(follow(path, holder, scope)) for path in paths_in(value))), [])


def _distinct(values: list[object]) -> list[object]:
    """Punctuation counts here: 154.25 and 154,25 both print."""
    by_key: dict[str, object] = {}
    for value in values:
        by_key.setdefault(value.casefold() if isinstance(value, str) else key_of(value), value)
    return list(by_key.values())


def _total(tally: Tally, holder: object, scope: Scope) -> Count | None:
    rows = rows_for(tally, holder, scope)
    if rows is None:
        return None
    shares = {row: share for row in rows if (share := _share(row, tally)) is not None}
    if rows and not shares:
        return None
    groups = groups_of(list(shares), (tally.by,), tally) if tally.by else []
    parts = (
        f"{name}: {total(shares[row] for row in group.get(MEMBERS))}"
        for group in groups
        if (name := scope.style.text(group.get(tally.by), join=", "))
    )
    return replace(total(shares.values()), detail="; ".join(parts) if len(groups) > 1 else "")


def _share(row: Row, tally: Tally) -> Count | None:
    """What the row adds. None if it rightly has no number."""
    if row.doubts:
        return Count(0, row.doubts)
    if tally.operation == "count":
        return Count(1)
    number = _number(row, tally.column)
    if number is None and tally.column not in tally.optional:
        return Count(0, row.doubt("tally.no-number", tally.column))
    return number


def _number(row: Row, name: str) -> Count | None:
    values = _listed(row.get(name))
    if not values:
        return None
    value = values[0] if len(values) == 1 else ""
    if isinstance(value, Count):
        return value
    number = value if isinstance(value, int) else _typed_number(str(value))
    return Count(0, row.doubt("tally.not-a-number", name)) if number is None else Count(int(number))


def _typed_number(text: str) -> int | None:
    if text.isdecimal():
        return parse_number(text)
    from sci_forms.selection.visits import head_count

    return head_count(text)


def _operands(tally: Tally, holder: object, scope: Scope) -> list[Count | None]:
    numbers = []
    for path in tally.operands:
        inner, _, name = path.rpartition(".")
        owner = follow(inner, holder, scope) if inner else holder
        numbers.append(None if owner is None else _number(Row(scope, (owner,)), name))
    return numbers


def _add(tally: Tally, holder: object, scope: Scope) -> Count | None:
    numbers = [number for number in _operands(tally, holder, scope) if number is not None]
    return total(numbers) if numbers else None


def _subtract(tally: Tally, holder: object, scope: Scope) -> Count | None:
    whole, *parts = _operands(tally, holder, scope)
    return None if whole is None else difference(whole, total(part for part in parts if part is not None))


_OPERATIONS: dict[str, Callable[[Tally, object, Scope], object]] = {
    "count": _total,
    "sum": _total,
    "take": _take,
    "list": _list,
    "value": _value,
    "add": _add,
    "subtract": _subtract,
}
