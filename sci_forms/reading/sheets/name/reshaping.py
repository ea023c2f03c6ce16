"""Rows that are not one record: several items in a cell, a text that goes on, an entry and its exit."""

from dataclasses import replace

from sci_forms.base.text import fold
from sci_forms.model.schema import parent
from sci_forms.reading.books.grid import Faulty
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.columns import MOVEMENT, Columns
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.evidence import way_in
from sci_forms.reading.sheets.name.named import Line, Value
from sci_forms.reading.sheets.see.layout import Row
from sci_forms.reading.sheets.see.wording import items_in, numbered_items
from sci_forms.reading.sheets.thresholds import GUESSED

_SHORTEST_FULL = 15  # characters; a shorter text did not run out of room


class Reshaper:
    """Is given a table's lines in order. It may add to one that it has given back already."""

    def __init__(self, columns: Columns, context: Context) -> None:
        self.columns, self.record, self.ledger = columns, columns.kind.record, context.ledger
        self._previous: Line = []
        self._arrived: dict[str, Line] = {}  # by identifier, those that have not left

    def lines(self, line: Line, row: Row) -> list[Line]:
        if self._goes_on(line, row):
            return []
        self._previous = line
        if movement := next((value for value in line if value.path == MOVEMENT), None):
            line.remove(movement)
            return self._moved(line, movement)
        return self._spread(line)

    def _goes_on(self, line: Line, row: Row) -> bool:
        """Words alone that start in lower case are the end of the sentence above."""
        if len(line) != 1 or row.apart or not line[0].cell.text[:1].islower():
            return False
        (value,) = line
        above = next((each for each in self._previous if each.path == value.path), None)
        field = self.columns.reader.field_at(value.path)
        if above is None or field is None or not field.long:
            return False
        if str(above.text)[:1].islower() or len(str(above.text)) < _SHORTEST_FULL:
            return False
        above.text = f"{above.text} {value.text}"
        self.ledger.mark(value.cell, Fate("goes-on", value.path, GUESSED))
        return True

    def _spread(self, line: Line) -> list[Line]:
        """One record for each item, where the first value of the row's own is a list."""
        own = [value for value in line if parent(value.path) == self.record.path and _is_text(value)]
        if self.columns.listing:
            listed = [value for value in own if value.cell.column == self.columns.listing]
            items = {value: items_in(str(value.text)) for value in listed}
        else:
            items = {value: numbered_items(str(value.text)) for value in own if self.record.shorthand}
        count = len(next(iter(items.values()), ()))
        if count < 2 or any(len(found) not in (0, count) for found in items.values()):
            return [line]
        lines = [[replace(v, text=found[i]) for v, found in items.items() if found] for i in range(count)]
        lines[0] += [value for value in line if not items.get(value)]
        return lines

    def _moved(self, line: Line, movement: Value) -> list[Line]:
        """A row that says "Salida" ends the stay that an earlier row began."""
        self.ledger.mark(movement.cell, Fate("heading", label=movement.cell.text, record=self.record.path))
        key = next(
            (fold(str(v.text)) for v in line if v.path == f"{self.record.path}.{self.record.key[0]}"), ""
        )
        if way_in(movement.cell.text) == "in":
            self._arrived[key] = line
            return [line]
        end = next(field for field in self.record.fields.values() if field.after)
        for value in (value for value in line if value.path == f"{self.record.path}.{end.after}"):
            value.path, value.fate = end.path, Fate("guessed", end.path, GUESSED, movement.cell.text)
        stay = self._arrived.pop(key, None) if key else None
        if stay is None:
            return [line]
        given = {value.path: value for value in stay}
        for value in line:
            if (first := given.get(value.path)) is None:
                stay.append(value)
            elif fold(str(first.text)) == fold(str(value.text)):
                self.ledger.mark(value.cell, replace(value.fate, reason="repeated"))
        return []


def with_sum(line: Line) -> Line:
    """The counts that are parts of one, as that one."""
    parts = [value for value in line if value.fate.reason == "summand" and str(value.text).isdecimal()]
    if len(parts) < 2:
        return line
    total = str(sum(int(str(part.text)) for part in parts))
    whole = replace(parts[0], text=total, more=tuple(part.cell for part in parts[1:]))
    return [*(value for value in line if value not in parts), whole]


def _is_text(value: Value) -> bool:
    return isinstance(value.text, str) and not isinstance(value.text, Faulty)
