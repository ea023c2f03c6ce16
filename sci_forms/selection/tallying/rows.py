"""The rows that a tally goes through, and those that it gives."""

from dataclasses import dataclass, field
from typing import Any

from sci_forms.base.findings import Finding, Place
from sci_forms.model.record import Record
from sci_forms.model.schema import Field, Translated
from sci_forms.selection.paths import declaration_of, has_name, inside, start_of, tallied, tally_named
from sci_forms.selection.scope import Scope
from sci_forms.selection.tallying.counts import Doubts

MEMBERS = "rows"  # a group's name for the rows that are in it


@dataclass(eq=False)
class Row:
    """An item seen with the items that it lies in, as on a sheet: a resource has its assignment's `unit`."""

    scope: Scope
    items: tuple[Any, ...]  # itself first, then outwards; a group has none
    doubts: Doubts = ()  # why it may not belong in its list
    listed_in: str = ""  # the tally whose `values` it has
    values: dict[str, Any] = field(default_factory=dict)  # a group's keys and members

    def has(self, name: str) -> bool:
        is_tallied = name in self.scope.schema.tallies.get(self.listed_in, ())
        return is_tallied or name in self.values or self._item_with(name) is not None

    def get(self, name: str) -> Any:
        if name in self.values:
            return self.values[name]
        if tally := self.scope.schema.tallies.get(self.listed_in, {}).get(name):
            return tallied(tally, self, self.scope)
        item = self._item_with(name)
        return None if item is None else inside(item, name, self.scope)

    def field_of(self, name: str) -> Field | None:
        """The declaration of a value that is typed."""
        record = self._record_of(name)
        declared = declaration_of(record, self.scope.schema) if record else None
        return declared.fields.get(name) if declared else None

    def place_of(self, name: str) -> Place:
        record = self._record_of(name)
        return record.place_of(name) if record else Place(self.scope.whole.origin.file)

    def doubt(self, code: str, name: str) -> Doubts:
        """A finding at one of its values. It quotes nothing, since the row may be a patient's."""
        return (Finding(code, self.place_of(name), {"label": self._label_of(name)}),)

    def _label_of(self, name: str) -> Translated | str:
        source, schema = self._source_of(name), self.scope.schema
        tally = schema.tallies.get(self.listed_in, {}).get(name) or tally_named(source, name, schema)
        if tally:
            return Translated.of(tally.label or name)
        if isinstance(source, Row):
            return source._label_of(name)
        declared = self.field_of(name)
        return declared.label if declared else name

    def _item_with(self, name: str) -> Any:
        return next((item for item in self.items if has_name(item, name, self.scope)), None)

    def _source_of(self, name: str) -> Any:
        """The item that has the value; else the row's own item, or a group's first row."""
        return self._item_with(name) or next(iter(self.items or self.values[MEMBERS]))

    def _record_of(self, name: str) -> Record | None:
        source = self._source_of(name)
        if isinstance(source, Row):
            return source._record_of(name)
        return source if isinstance(source, Record) else None


def rows_at(path: str, holder: object, scope: Scope) -> list[Row]:
    """The items of the list at `path`, each with those of the lists that the path went through."""
    start, names = start_of(path, holder, scope)
    reached: list[tuple[Any, tuple[Any, ...]]] = [(start, ())]
    for name in names:
        reached = [
            (item, (item, *around) if isinstance(found, list) else around)
            for held, around in reached
            if (found := inside(held, name, scope)) is not None
            for item in (found if isinstance(found, list) else [found])
        ]
    return [Row(scope, items, item.doubts if isinstance(item, Row) else ()) for item, items in reached]
