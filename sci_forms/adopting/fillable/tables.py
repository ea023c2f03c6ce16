"""Fields that form a table: named alike but for a row's number, one under another, and side by side."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from sci_forms.adopting.boxes import across, around, down, level
from sci_forms.adopting.fillable.fields import Field
from sci_forms.adopting.fillable.keys import last_name
from sci_forms.mapping.spec import Box

_ROW_NUMBER = re.compile(r"(?:row|fila|linha|line|rengl[oó]n)[ _]?(\d+)", re.IGNORECASE)
_SLACK = 4.0  # points by which fields that were drawn by hand miss each other's edges
_LOW_ROW = 14.0  # points; rows may stand this far apart however low their fields are
_TICK_GAPS = 3  # a check box is much lower than its row, so the gaps between them are wider

Column = list[Field]  # from the top down


@dataclass
class FieldTable:
    columns: list[Column]  # from left to right

    @property
    def page(self) -> int:
        return self.columns[0][0].page

    @property
    def row_edges(self) -> tuple[float, ...]:
        rows = [field.box for field in next(column for column in self.columns if column[0].kind == "text")]
        rules = ((above.bottom + below.y) / 2 for above, below in pairwise(rows))
        return (rows[0].y, *rules, rows[-1].bottom)


def span_of(column: Column) -> Box:
    return around(field.box for field in column)


def find_tables(fields: list[Field]) -> Iterator[FieldTable]:
    columns = [run for stack in _stacks(fields) for run in _unbroken_runs(stack, fields) if _counts_rows(run)]
    while columns:
        longest = max(columns, key=len)
        together = [column for column in columns if _shares_rows(column, longest)]
        columns = [column for column in columns if column not in together]
        if _is_table(together):
            yield FieldTable(sorted(together, key=lambda column: column[0].box.x))


def stem_of(column: Column) -> str:
    """The name of the column's fields without the row's number."""
    first, second = (re.split(r"(\d+)", _ROW_NUMBER.sub("", field.name)) for field in column[:2])
    kept = "".join(part for part, twin in zip(first, second, strict=False) if part == twin)
    return (last_name(kept) if "[" in kept else kept).strip(" ._-")


def _stacks(fields: list[Field]) -> Iterator[Column]:
    """Fields of one kind with the same left edge, whose names differ only in their numbers."""
    boxes_of_name = Counter(field.name for field in fields)
    alike: dict[object, list[Column]] = {}
    for field in sorted(fields, key=lambda field: field.box.y):
        if boxes_of_name[field.name] > 1 or not _can_be_a_cell(field):
            continue
        pattern = re.sub(r"\d+", "#", field.name)
        stacks = alike.setdefault((field.page, field.kind, field.menu, pattern), [])
        if stack := next((each for each in stacks if abs(each[0].box.x - field.box.x) < _SLACK), None):
            stack.append(field)
        else:
            stacks.append([field])
    return (stack for stacks in alike.values() for stack in stacks)


def _can_be_a_cell(field: Field) -> bool:
    """A record's text flows down plain, empty rows. Any other field keeps a block of its own."""
    is_numbered = re.search(r"\d", field.name.replace("[0]", "")) is not None
    is_special = field.comb or field.turn or field.shows or field.formula
    return is_numbered and field.kind in ("text", "tick") and not is_special


def _unbroken_runs(stack: Column, fields: list[Field]) -> Iterator[Column]:
    """The stack, cut at each wide gap and wherever another field lies between two of its rows."""
    if len(stack) < 2:
        return
    span = span_of(stack)
    strangers = [
        field.box
        for field in fields
        if field.page == stack[0].page and field not in stack and across(field.box, span) > _SLACK
    ]
    run = stack[:1]
    for above, below in pairwise(stack):
        widest_gap = max(above.box.height, _LOW_ROW) * (_TICK_GAPS if above.kind == "tick" else 1)
        both = around((above.box, below.box))
        is_crossed = any(down(box, both) > min(_SLACK, box.height / 2) for box in strangers)
        if is_crossed or not -_SLACK < below.box.y - above.box.bottom < widest_gap:
            yield run
            run = []
        run.append(below)
    yield run


def _counts_rows(column: Column) -> bool:
    """Whether some number in the names goes up by one from row to row."""
    numbers = [[int(digits) for digits in re.findall(r"\d{1,9}", field.name)] for field in column]
    for series in zip(*numbers, strict=False):
        if len(series) > 1 and all(later - earlier == 1 for earlier, later in pairwise(series)):
            return True
    return False


def _shares_rows(column: Column, other: Column) -> bool:
    if column[0].page != other[0].page or len(column) != len(other):
        return False
    return all(level(one.box, twin.box) for one, twin in zip(column, other, strict=True))


def _is_table(columns: list[Column]) -> bool:
    """`Address1` over `Address2` is no table. `AddressRow1` over `AddressRow2` is, and so are two columns."""
    if all(column[0].kind == "tick" for column in columns):
        return False
    row_numbers = {tuple(_ROW_NUMBER.findall(field.name)) for field in columns[0]}
    says_row = len(row_numbers) == len(columns[0])
    has_named_columns = len(columns) > 1 and len({stem_of(column) for column in columns}) == len(columns)
    return says_row or has_named_columns
