"""A table's columns, and what has been made of each."""

import dataclasses
from dataclasses import dataclass
from itertools import islice

from sci_forms.reading.books.grid import Faulty
from sci_forms.reading.sheets.name.exports import Export
from sci_forms.reading.sheets.name.heads import (
    Option,
)
from sci_forms.reading.sheets.see.layout import Cell, Head, Table
from sci_forms.reading.sheets.see.wording import is_ditto, is_nothing
from sci_forms.reading.sheets.thresholds import SAMPLE


@dataclass(eq=False)
class Panel:
    """Columns that are read as one table. What is seen as one may be several."""

    table: Table
    heads: dict[int, Head]
    title: Cell | None = None
    export: Export | None = None
    needs: frozenset[int] = frozenset()  # a row is its own only if one of these columns is filled
    samples: dict[int, list[str]] = dataclasses.field(default_factory=dict)

    def sample(self, column: int) -> list[str]:
        if column not in self.samples:
            texts = (row.cells.get(column, "") for row in self.table.records())
            telling = (t for t in texts if t and not (isinstance(t, Faulty) or is_nothing(t) or is_ditto(t)))
            self.samples[column] = list(islice(telling, SAMPLE))
        return self.samples[column]


@dataclass(eq=False)
class Column:
    head: Head
    option: Option | None = None
    reason: str = ""  # why it has no field, or how it came by one if not by its head
    rival: str = ""  # the head of the column that has the field which this one claimed
    second: Option | None = None  # where each cell holds two values, the field of the second
    part: int = 0  # its place in a person's name
