"""Values with their paths, put together as the nodes of an incident."""

import re
from collections.abc import Hashable
from functools import lru_cache

from sci_forms.base.findings import Findings
from sci_forms.base.text import clean, fold
from sci_forms.model.answers import parse_number
from sci_forms.model.terms import recognise
from sci_forms.model.values import Attachment, Moment
from sci_forms.reading.books.grid import Faulty, Serial, Sheet
from sci_forms.reading.moments import ImpossibleMoment, parse_moment
from sci_forms.reading.nodes import Node
from sci_forms.reading.sheets.found import Copy, Value
from sci_forms.reading.sheets.paths import (
    FACILITIES,
    groups,
    is_key,
    is_signer,
    kind_at,
    last,
    parent,
    schema,
    spec_at,
)

Entries = dict[str, Node]
_FILE_NAME = re.compile(r".+\.\w{2,5}\"?")


def _route(path: str) -> tuple[str, str]:
    return _route_in(schema(), path)


@lru_cache(maxsize=1024)
def _route_in(_schema: object, path: str) -> tuple[str, str]:
    """The innermost list that the path runs through, and the innermost of those that group rows."""
    names = path.split(".")
    lists = [p for count in range(1, len(names)) if kind_at(p := ".".join(names[:count])) == "records"]
    return (lists or [""])[-1], ([p for p in lists if p in groups()] or [""])[-1]


def _moment(text: str) -> Moment:
    try:
        return parse_moment(clean(text))
    except ImpossibleMoment:
        return Moment(text)


def _meaning(path: str, node: Node) -> Hashable:
    if not isinstance(node.value, str):
        return node.value if isinstance(node.value, Attachment) else None
    spec, words = spec_at(path), " ".join(clean(node.value).casefold().split())
    if spec and spec.kind == "moment":
        moment = _moment(words)
        return moment[1:] if moment[1:] != (None, None) else words
    if spec and spec.kind == "number":
        return number if (number := parse_number(words)) is not None else words
    if spec and spec.kind == "term":
        return recognise(spec.terms, words).key or fold(words)
    return words if any(character.isdigit() for character in words) else fold(words) or words


def _date_with_time(first: str, second: str) -> str | None:
    """One moment from a date in one cell and a time in another."""
    for day, clock in ((first, second), (second, first)):
        if _moment(day).day and not _moment(day).seconds and _moment(clock).day is None:
            return f"{day.removesuffix(' 00:00')} {clock}"
    return None


class Assembly:
    """One sheet's part of the incident."""

    def __init__(self, sheet: Sheet, findings: Findings) -> None:
        self.sheet, self.findings = sheet, findings
        self.groups = groups()
        self.root: Entries = {}
        self.current: dict[str, Entries] = {}  # the record that each list is filling
        self.keyed: dict[tuple[int, str, Hashable], Entries] = {}

    def node(self) -> Node:
        place = self.sheet.place(1, 1)._replace(cell="", line=0)
        return Node(self.root or {"incident": Node("", place)}, place)

    def add_copy(self, copy: Copy) -> None:
        self._add(sorted(copy.labelled, key=lambda value: value[2:4]), in_row=False)
        has_period = "periods" in self.current and bool(self.current["periods"].keys() & {"number", "start"})
        register = self.current.get("resource_registers", {}).get("place")
        for line in copy.lines:
            self._add_row(
                line, has_period or any(value.path.startswith("periods.") for value in copy.labelled)
            )
        for table in copy.tables:
            for values in table.values(self.sheet):
                self._add_row(values, has_period)
                if register and table.path == "resources" and "resources" in self.current:
                    self.current["resources"].setdefault("register", register)

    def _add_row(self, values: list[Value], has_period: bool) -> None:
        if any(value.path.startswith("organization.") for value in values):
            if has_period or any(value.path == "periods.number" for value in values):
                values = [
                    value._replace(path=re.sub("^organization", "periods.organization", value.path))
                    for value in values
                ]
        elif unsorted := next((value for value in values if value.path.startswith(FACILITIES)), None):
            self.findings.add("sheet.no-section", self.sheet.place(unsorted.row, unsorted.column))
            return
        self._add(values, in_row=True)

    def _add(self, values: list[Value], in_row: bool) -> None:
        nodes = self._combined(values, in_row)
        for path in [path for path in self.current if path not in self.groups]:
            del self.current[path]
        typed = dict(reversed(nodes))
        used = {_route(path)[1] for path in typed}
        for group in self.groups:
            if group in used or (group == "periods" and any(g.startswith("periods.") for g in used)):
                self._enter(group, typed)
        for path, node in nodes:
            self._put(path, node)

    def _combined(self, values: list[Value], in_row: bool) -> list[tuple[str, Node]]:
        """Nodes in order. What several cells say of one field becomes one value, where it can."""
        nodes: list[tuple[str, Node]] = []
        latest: dict[str, tuple[Node, Value]] = {}
        for value in values:
            node, path = self._node(value), value.path
            if node is None:
                continue
            if path in latest and isinstance(node.value, str):
                earlier, first = latest[path]
                if (joined := self._joined(earlier, node, first, value, in_row)) is not None:
                    earlier.value, earlier.fault = joined, earlier.fault or node.fault
                    continue
            latest[path] = node, value
            nodes.append((path, node))
        return nodes

    def _joined(self, earlier: Node, node: Node, first: Value, value: Value, in_row: bool) -> str | None:
        before, text, path, kind = str(earlier.value), str(node.value), value.path, kind_at(value.path)
        if kind == "file" or (not in_row and is_signer(parent(path)) and kind != "moment"):
            return None
        if before == text:
            return before
        if kind == "moment":
            # A cell that shows only a time may hold a date too, which the date beside it overrules.
            whole = _date_with_time(before, text) or _date_with_time(str(first.text), str(value.text))
            return whole or (f"{before} {text}" if in_row else None)
        if value.chosen or first.chosen:
            return f"{before}, {text}"
        if is_key(path) and kind == "text":
            return f"{before} / {text}"
        return f"{before}\n{text}" if in_row else None

    def _node(self, value: Value) -> Node | None:
        path, text, row, column, _ = value
        if isinstance(text, Attachment):
            return Node(text, self.sheet.place(row, column))
        kind = kind_at(path)
        if kind == "moment" and isinstance(text, Serial):
            text = text.moment
        elif kind == "file" and not isinstance(text, Faulty) and not _FILE_NAME.fullmatch(text.strip()):
            self.findings.add("sheet.not-a-file", self.sheet.place(row, column), text=text)
            return None
        return self.sheet.node(row, column, text)

    def _enter(self, group: str, typed: dict[str, Node]) -> None:
        """Makes current the record that the typed keys name. Without keys, the one above goes on."""
        names = self.groups[group] if group != "periods" or "periods.number" in typed else ("start",)
        keys = {name: _meaning(p, typed[p]) for name in names if (p := f"{group}.{name}") in typed}
        record = self.current.get(group)
        if record is not None and all(
            name in record and _meaning(f"{group}.{name}", record[name]) == key for name, key in keys.items()
        ):
            return
        place = next(node.place for path, node in typed.items() if path.startswith(group))
        holder = self.current["periods"] if parent(group) else self.root
        if group == "periods" and record is not None and isinstance(number := keys.get("number"), int):
            self._number_leading(record, max(number - 1, 1), warn=number > 1)
        identity = (id(holder), group, tuple(keys.items()))
        if identity not in self.keyed:
            self.keyed[identity] = {}
            _items(holder, last(group), Node("", place)).append(Node(self.keyed[identity], place))
        self.current = {path: record for path, record in self.current.items() if parent(path) != group}
        self.current[group] = self.keyed[identity]

    def _number_leading(self, period: Entries, number: int, warn: bool) -> None:
        """Rows above the first that names its period are the period before it, or else the first."""
        if not period or period.keys() & {"number", "start"}:
            return
        place = next(iter(period.values())).place
        period["number"] = Node(str(number), place)
        self.keyed[id(self.root), "periods", (("number", number),)] = period
        if warn:
            self.findings.add("sheet.period-assumed", place, number=number)

    def _put(self, path: str, node: Node) -> None:
        owner, group = _route(path)
        name = last(path)
        if owner != group:
            record = self._item(owner, group, path, node)
            for inner in parent(path)[len(owner) :].split(".")[1:]:
                record = record.setdefault(inner, Node({}, node.place)).value  # type: ignore[assignment]
        else:
            record = self._within(group, parent(path), node)
        earlier = record.setdefault(name, node)
        if earlier is node or _meaning(path, earlier) == _meaning(path, node):
            return
        short, long = sorted((earlier, node), key=lambda each: len(str(each.value)))
        if name == "name" and is_signer(parent(path)) and fold(str(short.value)) in fold(str(long.value)):
            record[name] = long
        elif node.fault:
            self.findings.extend([node.fault])
        else:
            texts = [
                each.value.name if isinstance(each.value, Attachment) else each.value
                for each in (node, earlier)
            ]
            self.findings.add("read.conflict", node.place, text=texts[0], first=texts[1], other=earlier.place)

    def _within(self, group: str, path: str, node: Node) -> Entries:
        """The record at `path`, inside the group's current one."""
        record = self.current[group] if group else self.root
        for name in filter(None, path[len(group) :].split(".")):
            inner = record.setdefault(name, Node({}, node.place)).value
            assert isinstance(inner, dict)
            record = inner
        return record

    def _item(self, owner: str, group: str, path: str, node: Node) -> Entries:
        """The list's record for this row; among labels, a new one whenever a field comes again."""
        record, name = self.current.get(owner), last(path)
        if record is not None and (name not in record or parent(path) != owner):
            return record
        items = _items(self._within(group, parent(owner), node), last(owner), node)
        for item in items if is_signer(owner) and name == "name" else ():  # repeated at each page's foot
            if isinstance(item.value, dict) and _meaning(path, item.value.get(name, item)) == _meaning(
                path, node
            ):
                self.current[owner] = item.value
                return item.value
        if record is None or _meaning(path, record[name]) != _meaning(path, node):
            self.current[owner] = {}
            items.append(Node(self.current[owner], node.place))
        return self.current[owner]


def _items(record: Entries, name: str, first: Node) -> list[Node]:
    items = record.setdefault(name, Node([], first.place)).value
    assert isinstance(items, list)
    return items
