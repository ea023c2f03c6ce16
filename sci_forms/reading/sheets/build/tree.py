"""One sheet's values, each put into its record.

A row that names no unit or period goes on from the row above.
"""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache

from sci_forms.base.findings import Findings, Place
from sci_forms.model.schema import PERIOD, PERIODS, Field, Schema, child, is_under, last, parent
from sci_forms.model.values import Attachment
from sci_forms.reading.books.grid import cell_node
from sci_forms.reading.nodes import Node
from sci_forms.reading.sheets.build.repeats import Said, meaning_of, reconciled
from sci_forms.reading.sheets.fates import Ledger
from sci_forms.reading.sheets.name.lexicon import INCIDENT, Lexicon
from sci_forms.reading.sheets.name.named import Line, Page, Value
from sci_forms.reading.sheets.see.layout import Cell


@dataclass(eq=False, slots=True)
class Draft:
    """A record whose values may still give way to those of another sheet."""

    origin: Cell
    values: dict[str, Value] = field(default_factory=dict)
    records: dict[str, "Draft"] = field(default_factory=dict)
    lists: dict[str, list["Draft"]] = field(default_factory=dict)

    def all_values(self) -> Iterator[Value]:
        yield from self.values.values()
        for inner in (*self.records.values(), *(item for items in self.lists.values() for item in items)):
            yield from inner.all_values()


@lru_cache(maxsize=4096)
def _route(path: str, schema: Schema) -> tuple[Field, ...]:
    """The records that a value lies in, outermost first."""
    return (*_route(parent(path), schema), schema[parent(path)]) if parent(path) else ()


class Tree:
    def __init__(self, ledger: Ledger, lexicon: Lexicon, findings: Findings, has_one_period: bool) -> None:
        self.ledger, self.sheet, self.findings = ledger, ledger.sheet, findings
        self.lexicon, self.schema, self.has_one_period = lexicon, lexicon.schema, has_one_period
        self.root = Draft(Cell(0, 0, ""))
        self.is_exact = False
        self._current: dict[str, Draft] = {}  # the item that each group is filling
        self._keyed: dict[tuple[Draft, str, Hashable], Draft] = {}
        self._items: dict[str, Draft] = {}  # the item of each other list, for this line alone

    def add(self, page: Page) -> None:
        self.is_exact = page.is_exact
        self._add(page.labelled, in_row=False)
        period = self._current.get(PERIODS)
        is_of_period = bool(period and period.values.keys() & {"number", "start"})
        is_of_period |= self.has_one_period and any(is_under(value.path, PERIODS) for value in page.labelled)
        keys = [value for value in page.labelled if self.lexicon.is_key(value.path)]
        for line in filter(None, page.lines):
            self._add(self._with_keys(self._in_period(line, is_of_period), keys), in_row=True)

    def _in_period(self, line: Line, is_of_period: bool) -> Line:
        """A post that is given for a period is a change from that period on."""
        top = self.lexicon.roster.path
        if not any(is_under(value.path, top) for value in line):
            return line
        if not is_of_period and all(value.path != PERIOD for value in line):
            return line
        twin = self.lexicon.twin_in_period(top)
        return [
            replace(v, path=twin + v.path.removeprefix(top)) if is_under(v.path, top) else v for v in line
        ]

    def _with_keys(self, line: Line, keys: list[Value]) -> Line:
        """A row that gives one key of a log, such as its name, has the others from the page."""
        given = {value.path for value in line if self.lexicon.is_key(value.path)} if keys else set()
        return [
            *line,
            *(key for key in keys if key.path not in given and parent(key.path) in map(parent, given)),
        ]

    def _add(self, values: list[Value], in_row: bool) -> None:
        self._items = {}
        typed = {value.path: value for value in reversed(values)}
        groups = {record: None for path in typed for record in _route(path, self.schema) if record.is_group}
        for group in sorted(groups, key=lambda record: record.path.count(".")):
            self._enter(group, typed, in_row)
        for value in values:
            if value.text:
                self._put(value)
            else:
                self.ledger.mark(value.cell, value.fate)  # a key that was struck out
        for path, item in self._items.items():
            self._inherit(self.schema[path], item)

    def _enter(self, group: Field, typed: dict[str, Value], in_row: bool) -> None:
        """Makes current the item that the typed keys name. Without keys, the one above goes on."""
        names = ("start",) if group.path == PERIODS and PERIOD not in typed else group.key
        keys = {name: self._key(typed[path]) for name in names if (path := child(group.path, name)) in typed}
        record = self._current.get(group.path)
        holder = self._record_at(_route(group.path, self.schema), next(iter(typed.values())))
        if record is not None and self._goes_on(record, group, keys, typed):
            self._keyed.setdefault((holder, group.path, tuple(keys.items())), record) if keys else None
            return
        if group.path == PERIODS and record is not None and isinstance(number := keys.get("number"), int):
            self._number_leading(record, number)
        identity = (holder, group.path, tuple(keys.items()) if names else object())
        if identity not in self._keyed:
            first = next(value for path, value in reversed(typed.items()) if is_under(path, group.path))
            self._keyed[identity] = Draft(first.cell)
            holder.lists.setdefault(group.name, []).append(self._keyed[identity])
        self._current = {path: item for path, item in self._current.items() if not is_under(path, group.path)}
        self._current[group.path] = self._keyed[identity]

    def _key(self, value: Value) -> Hashable:
        return meaning_of(value, self.schema) if value.text else value.cell

    def _goes_on(
        self, record: Draft, group: Field, keys: dict[str, Hashable], typed: dict[str, Value]
    ) -> bool:
        if not group.key:
            return not any(parent(path) == group.path and last(path) in record.values for path in typed)
        known = {name: self._key(record.values[name]) for name in keys if name in record.values}
        if known == keys:
            return True
        # A heading may come before the band or the column that says whose it is.
        is_open = not any(
            field.shape != "signer" for name in record.lists if (field := group.fields[name])
        ) and not record.records.keys() - _signers(group)
        is_unnamed = not record.values.keys() & set(group.key) and not self.is_exact
        return not known and ((is_open and is_unnamed) or "start" in keys)

    def _number_leading(self, period: Draft, following: int) -> None:
        """Rows above the first that names its period are the period before it, or else the first."""
        if period.values.keys() & {"number", "start"}:
            return
        number, first = max(following - 1, 1), next(period.all_values(), None)
        if first is None:
            return
        period.values["number"] = Value(PERIOD, str(number), first.cell, first.fate)
        self._keyed[self.root, PERIODS, (("number", number),)] = period
        if following > 1:
            self.findings.add("sheet.period-assumed", self.place(first.cell), number=number)

    def _record_at(self, route: tuple[Field, ...], value: Value) -> Draft:
        record = self.root
        for step in route:
            if step.is_group:
                record = self._current[step.path]
            elif step.kind == "records":
                record = self._item(record, step, value)
            elif step.name in record.records:
                record = record.records[step.name]
            else:
                record = record.records.setdefault(step.name, Draft(value.cell))
        return record

    def _item(self, holder: Draft, listed: Field, value: Value) -> Draft:
        """The list's item for this row; among labels, a new one whenever a field comes again."""
        item, name = self._items.get(listed.path), last(value.path)
        if item is not None and (
            name not in item.values
            or parent(value.path) != listed.path
            or (value.weak and listed.shape != "signer")
        ):
            return item
        items = holder.lists.setdefault(listed.name, [])
        if listed.shape == "signer" and name == "name":  # repeated at each page's foot
            same = (
                each
                for each in items
                if name in each.values and self._key(each.values[name]) == self._key(value)
            )
            if found := next(same, None):
                self._items[listed.path] = found
                return found
        if item is None or self._key(item.values[name]) != self._key(value):
            items.append(item := Draft(value.cell))
        self._items[listed.path] = item
        return item

    def _put(self, value: Value) -> None:
        record, name = self._record_at(_route(value.path, self.schema), value), last(value.path)
        earlier = record.values.setdefault(name, value)
        if earlier is value:
            return
        if kept := reconciled(self.said(earlier), self.said(value), self.schema):
            record.values[name] = kept
            return
        self.ledger.mark_all((value.cell, *value.more), value.fate)
        if fault := self._node(value).fault:
            self.findings.extend([fault])
        else:
            texts = [
                each.text.name if isinstance(each.text, Attachment) else each.text
                for each in (value, earlier)
            ]
            self.findings.add(
                "read.conflict",
                self.place(value.cell),
                text=texts[0],
                first=texts[1],
                other=self.place(earlier.cell),
            )

    def _inherit(self, listed: Field, item: Draft) -> None:
        for heir in _heirs(listed):
            holder = self._current.get(parent(heir.inherits))
            if holder and (value := holder.values.get(last(heir.inherits))):
                item.values.setdefault(heir.name, replace(value, path=heir.path))

    def said(self, value: Value) -> Said:
        return Said(value, self.ledger, self.is_exact)

    def place(self, cell: Cell) -> Place:
        return (
            self.sheet.place(cell.row, cell.column) if cell.row else Place(self.sheet.file, self.sheet.name)
        )

    def _node(self, value: Value) -> Node:
        place = self.place(value.cell)
        return cell_node(value.text, place) if isinstance(value.text, str) else Node(value.text, place)

    def node(self) -> Node:
        """The sheet's part of the incident.

        Only now do its cells become values, since only now is it sure.
        """
        node = self._record_node(self.root)
        return node if node.value else Node({INCIDENT: Node("", node.place)}, node.place)

    def _record_node(self, record: Draft) -> Node:
        entries: dict[str, Node] = {}
        for name, value in record.values.items():
            entries[name] = self._node(value)
            self.ledger.mark(value.cell, value.fate)
            if value.more:
                self.ledger.mark_all(value.more, value.fate)
        entries |= {name: self._record_node(inner) for name, inner in record.records.items()}
        for name, items in record.lists.items():
            if items:
                entries[name] = Node([self._record_node(item) for item in items], self.place(items[0].origin))
        return Node(entries, self.place(record.origin))


@lru_cache(maxsize=256)
def _heirs(listed: Field) -> list[Field]:
    return [field for field in listed.fields.values() if field.inherits]


def _signers(group: Field) -> set[str]:
    return {name for name, field in group.fields.items() if field.shape == "signer"}
