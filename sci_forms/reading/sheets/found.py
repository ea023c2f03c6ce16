"""What was found on a sheet, before it is put together as records."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.model.answers import parse_tick
from sci_forms.model.terms import recognise
from sci_forms.model.values import Attachment
from sci_forms.reading.books.grid import Faulty, Sheet
from sci_forms.reading.sheets.meanings import IGNORED, Target
from sci_forms.reading.sheets.paths import FACILITIES, FACILITY_LISTS, field_named, spec_at

# Words written in a status column, in place of an X, say this.
_STATUS_DETAIL = {"available": "resources.location", "assigned": "resources.assigned_to"}


class Value(NamedTuple):
    path: str
    text: str | Attachment
    row: int
    column: int
    chosen: bool = False  # by a tick


@dataclass
class Table:
    path: str
    columns: dict[int, Target]
    heads: dict[int, str] = field(default_factory=dict)  # as typed, understood or not
    top: int = 0
    bottom: int = 0  # of the head
    rows: list[int] = field(default_factory=list)
    pictures: dict[int, list[Value]] = field(default_factory=dict)

    def values(self, sheet: Sheet) -> Iterator[list[Value]]:
        """Each row's values. A table that goes on beside itself is read down one panel, then the next."""
        for columns in self._panels():
            yield from self._panel_values(sheet, columns)

    def _panels(self) -> list[dict[int, Target]]:
        known = sorted(pair for pair in self.columns.items() if pair[1] is not IGNORED)
        targets = [target for _, target in known]
        for width in range(2, len(known) // 2 + 1):
            if len(set(targets[:width])) > 1 and targets == targets[:width] * (len(known) // width):
                return [dict(known[start : start + width]) for start in range(0, len(known), width)]
        return [self.columns]

    def _panel_values(self, sheet: Sheet, columns: dict[int, Target]) -> Iterator[list[Value]]:
        section = ""
        for row in sorted({*self.rows, *self.pictures}):
            values = []
            for column, text in sheet.filled(row).items():
                target = columns.get(column, IGNORED)
                if target is IGNORED:
                    continue
                if target.choice and not isinstance(text, Faulty):
                    values += _ticked(target, text, row, column)
                elif target.path != FACILITIES:
                    values.append(Value(target.path, text, row, column))
                else:
                    section = f"periods.medical.{field_named('periods.medical', text)}"
            if self.path == FACILITIES and section in FACILITY_LISTS:
                values = [value._replace(path=value.path.replace(FACILITIES, section)) for value in values]
            yield values + [value for value in self.pictures.get(row, []) if value.column in columns]


def _ticked(target: Target, text: str, row: int, column: int) -> list[Value]:
    answer = parse_tick(text)
    if answer is False or fold(text) in ("n a", "na"):
        return []
    chosen = Value(target.path, target.choice, row, column, chosen=True)
    if answer or fold(text) in (fold(target.choice), "xx"):
        return [chosen]
    spec = spec_at(target.path)
    if spec and spec.terms == "status":
        detail = _STATUS_DETAIL.get(recognise("status", target.choice).key, "resources.notes")
        return [chosen, Value(detail, text, row, column)]
    return [chosen._replace(text=f"{target.choice} ({text})")]


@dataclass
class Copy:
    """One filled form. A sheet may hold several, one under another."""

    labelled: list[Value] = field(default_factory=list)
    lines: list[list[Value]] = field(default_factory=list)  # records typed beside a label
    tables: list[Table] = field(default_factory=list)
    labels: list[Value] = field(default_factory=list)  # where each label is, filled or not
