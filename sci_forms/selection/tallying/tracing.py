"""Tracing a tally to the fields that it prints, reads or only counts. This also finds its mistakes."""

import re
from dataclasses import dataclass, replace

from sci_forms.base.findings import failure
from sci_forms.base.text import nearest
from sci_forms.model.schema import Schema
from sci_forms.model.tally import ANY, Tally
from sci_forms.model.terms import families, recognise
from sci_forms.selection.paths import COUNTED, READ, paths_in, unmarked, worked_out
from sci_forms.selection.tallying.rows import MEMBERS
from sci_forms.selection.tracing import LEAVES, Trace, UnknownName, is_secret, trace

PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
# Counting patients by one of these tells nothing of any one of them.
_COUNTABLE = ("term", "tick")
_NUMBERS = ("number", "text", "tick")
_OPEN_FAMILIES = ("position", "care_place")

Prints = frozenset[str]


@dataclass(frozen=True)
class _Rows:
    """What the rows of a tally's list have: its `values`, and what the rows that it came from have."""

    schema: Schema
    sources: tuple[tuple[Trace, ...], ...]  # for each list, its item and then those around it
    is_partial: bool  # a filter may leave a row out, so none is sure to print
    path: str = ""
    keys: tuple[str, ...] = ()  # of a group, which has no other value of its rows

    def names(self) -> list[str]:
        inherited = (name for items in self.sources for item in items for name in item.names())
        own = self.schema.tallies.get(self.path, {})
        return [*dict.fromkeys((*own, *((*self.keys, MEMBERS) if self.keys else inherited)))]

    def then(self, name: str, here: Trace) -> Trace:
        if tally := self.schema.tallies.get(self.path, {}).get(name):
            return traced(tally, here)
        if self.keys and name == MEMBERS:
            return here._replace(rows=_Rows(self.schema, self.sources, self.is_partial), kind="records")
        found = self._inherited(name, here)
        prints = _consulted(found) if self.keys and _is_countable(found) else found.prints
        prints = here.prints | (_read(prints) if self.is_partial else prints)
        if found.kind not in LEAVES:
            return found._replace(prints=prints)
        # `prints` has all that is to be said of the value, so the path ends outside the incident's fields.
        return found._replace(prints=prints, at="", field=found.field and replace(found.field, own=False))

    def _inherited(self, name: str, here: Trace) -> Trace:
        """Of several lists together, only a plain value that each of them has."""
        found = []
        for items in self.sources:
            item = next((item for item in items if name in item.names()), None)
            if item is None:
                raise UnknownName(name, [known for known in self.names() if known != name])
            found.append(trace(name, item._replace(within=here.within)))
        if len(found) == 1:
            return found[0]
        if any(each.kind not in LEAVES for each in found):
            raise UnknownName(name, [])
        kind = found[0].kind if all(each.kind == found[0].kind for each in found) else "text"
        prints = frozenset[str]().union(*(each.prints for each in found))
        return Trace(self.schema, None, None, kind, "", prints, within=here.within)


def traced(tally: Tally, holder: Trace) -> Trace:
    """Where the tally leads from its record. Raises, with the tally's own line, if it is wrong."""
    if tally.path in holder.within:
        raise failure("tally.circular", tally.origin, path=tally.path)
    start = holder._replace(prints=frozenset(), within=(*holder.within, tally.path))
    found = _Tracer(tally, start).result()
    return found._replace(prints=holder.prints | found.prints, within=holder.within)


def trace_tallies(schema: Schema, tallies: list[Tally]) -> None:
    for tally in tallies:
        holder = _holder(tally.path.rpartition(".")[0], schema)
        name = tally.path.rpartition(".")[2]
        if name in (worked_out(holder.gives) if holder.gives else (MEMBERS,)):
            raise failure("edition.bad-name", tally.origin, name=name)
        found = traced(tally, holder)
        if not tally.warn:
            continue
        tracer = _Tracer(tally, holder)
        quoted = (path for text in (*tally.warn, *tally.remedy) for path in PLACEHOLDER.findall(text))
        told = found.prints.union(holder.prints, *(tracer.leaf(path, holder).prints for path in quoted))
        if any(is_secret(path, schema) for path in told):
            raise failure("tally.confidential-warning", tally.origin, path=tally.path)


def _holder(path: str, schema: Schema) -> Trace:
    if field := schema.fields.get(path):
        return Trace(schema, field, field.made_as, "record", path)
    outer, _, name = path.rpartition(".")
    return _holder(outer, schema).then(name)


def _read(prints: Prints) -> Prints:
    return frozenset(path if path.startswith(COUNTED) else READ + unmarked(path) for path in prints)


def _is_countable(found: Trace) -> bool:
    return bool(found.field and found.field.confidential) and found.kind in _COUNTABLE


def _consulted(found: Trace, is_countable: bool = False) -> Prints:
    """What deciding by a value tells of it."""
    if found.field and found.field.confidential and (is_countable or _is_countable(found)):
        return _read(
            frozenset(COUNTED + p if p == found.field.path else p for p in map(_plain, found.prints))
        )
    return _read(found.prints)


def _plain(path: str) -> str:
    return path.removeprefix(READ)


class _Tracer:
    def __init__(self, tally: Tally, holder: Trace) -> None:
        self.tally, self.holder, self.schema = tally, holder, holder.schema

    def result(self) -> Trace:
        tally = self.tally
        if tally.operation == "value":
            found = [self.leaf(path, self.holder) for path in paths_in(*tally.operands)]
            return self._giving("text", *(each.prints for each in found))
        if not tally.lists:
            found = [self._operand(path) for path in tally.operands]
            return self._giving("number", *(_read(each.prints) for each in found))
        sources = tuple(map(self._items, tally.lists))
        row = self._row(_Rows(self.schema, sources, tally.filters))
        decided = self._decided_by(row).union(*(items[0].prints for items in sources))
        if tally.operation == "list":
            listed = self._row(_Rows(self.schema, sources, tally.filters, tally.path, tally.group))
            return listed._replace(prints=decided.union(*(self._sorted_by(n, listed) for n in tally.sort)))
        if tally.operation == "count":
            return self._giving("number", decided)
        if tally.operation == "take":
            return self._giving("text", decided, self.leaf(tally.column, row).prints)
        column = self.leaf(tally.column, row, _NUMBERS)
        # Only a sum of plain numbers says all that was typed in them.
        return self._giving(
            "number", decided, column.prints if column.kind == "number" else _read(column.prints)
        )

    def leaf(self, path: str, start: Trace, kinds: tuple[str, ...] = LEAVES) -> Trace:
        """A row has nothing but its own names. A record's paths may also start at the top."""
        try:
            if start.rows and start is not self.holder and path not in start.names():
                raise UnknownName(path, start.names())
            found = trace(path, start)
        except UnknownName as error:
            known = nearest(error.name, error.known) or ", ".join(error.known) or "-"
            arguments = {"path": path, "step": error.name, "known": known}
            raise failure("mapping.unknown-value", self.tally.origin, **arguments) from None
        if found.kind not in kinds:
            raise failure("tally.wrong-kind", self.tally.origin, path=path)
        return found

    def _operand(self, path: str) -> Trace:
        """One number: a path through a list would give many."""
        names = path.split(".")
        for count in range(1, len(names)):
            self.leaf(".".join(names[:count]), self.holder, ("record",))
        return self.leaf(path, self.holder, _NUMBERS)

    def _giving(self, kind: str, *prints: Prints) -> Trace:
        return Trace(self.schema, None, None, kind, "", frozenset[str]().union(*prints))

    def _row(self, rows: _Rows) -> Trace:
        return Trace(self.schema, None, None, "records", "", rows=rows, within=self.holder.within)

    def _items(self, path: str) -> tuple[Trace, ...]:
        names = path.split(".")
        if any(name.isdecimal() for name in names):
            raise failure("tally.wrong-kind", self.tally.origin, path=path)
        outer = (".".join(names[:count]) for count in range(len(names) - 1, 0, -1))
        around = (self.leaf(each, self.holder, ("record", "records")) for each in outer)
        return self.leaf(path, self.holder, ("records",)), *(
            each for each in around if each.kind == "records"
        )

    def _decided_by(self, row: Trace) -> Prints:
        tally = self.tally
        prints = [_consulted(self.leaf(name, row)) for name in (*tally.match, *tally.group, tally.by) if name]
        prints += (_read(self.leaf(path, self.holder).prints) for path in tally.match.values())
        if moment := tally.during or tally.until:
            prints.append(_consulted(self.leaf(moment, row, ("moment",)), is_countable=True))
        for name, wanted in (*tally.where.items(), *tally.unless.items()):
            found = self.leaf(name, row)
            self._check_terms(found, wanted)
            prints.append(_consulted(found, is_countable=wanted == (ANY,)))
        for name in (*tally.plurals, *tally.optional):
            self.leaf(name, row)
        return frozenset[str]().union(*prints)

    def _sorted_by(self, name: str, row: Trace) -> Prints:
        return _consulted(self.leaf(name, row))

    def _check_terms(self, found: Trace, wanted: tuple[str, ...]) -> None:
        """A misspelt class would count nobody, and print a sure 0."""
        family = found.field.terms if found.field else ""
        for text in wanted if family and family not in _OPEN_FAMILIES else ():
            if text != ANY and not recognise(family, text).key:
                raise failure("mapping.bad-choice", self.tally.origin, known=", ".join(families()[family]))
