"""The totals of a fillable form. Simple ones are worked out, and any other is reported."""

import re
from collections.abc import Callable, Sequence
from decimal import ROUND_HALF_UP, Context, Decimal, localcontext
from functools import lru_cache
from math import prod
from typing import Any, NamedTuple

from sci_forms.base.findings import Findings, Place
from sci_forms.mapping import spec
from sci_forms.mapping.form import Form
from sci_forms.reading.flat import key_named
from sci_forms.reading.options import Chosen
from sci_forms.selection.flat_blocks import cells_of
from sci_forms.selection.flat_keys import flat_keys

_OPERATIONS: dict[str, Callable[[Sequence[Decimal]], Decimal]] = {
    "sum": lambda numbers: sum(numbers, Decimal(0)),
    "product": lambda numbers: prod(numbers, start=Decimal(1)),
    "average": lambda numbers: sum(numbers, Decimal(0)) / len(numbers),
    "min": min,
    "max": max,
}
_EXACT = Context(prec=60, rounding=ROUND_HALF_UP)
_LONGEST_NUMBER = 30  # characters; anything longer is no amount
_AVERAGE_DECIMALS = 2
_DEEPEST = 50  # totals of totals
_CURRENCY = re.compile(r"^(-?) ?(?:[A-Z]{0,3}\$|€|S/\.?|Bs\.?) ?")
# `1.500` is one and a half in Mexico, and fifteen hundred in Brazil.
_AMBIGUOUS = re.compile(r"-?[1-9]\d{0,2}[.,]\d{3}")
_NUMBERS = {
    ".": re.compile(r"-?(?:\d+|[1-9]\d{0,2}(?:[, ]\d{3})+)(?:\.\d+)?"),
    ",": re.compile(r"-?(?:\d+|[1-9]\d{0,2}(?:[. ]\d{3})+)(?:,\d+)?"),
}


class _Number(NamedTuple):
    amount: Decimal
    mark: str  # its decimal mark, if it was typed with decimals


class _Result(str):
    """A total as it prints, with its number for the totals that use it."""

    number: _Number


class _NotCalculated(Exception):
    pass


def with_calculations(form: Form, data: dict[str, Any], place: Place, findings: Findings) -> dict[str, Any]:
    """The data with a result for each calculated key that was not typed."""
    calculated = _calculated(form)
    if not calculated or not any(data.values()):
        return data
    sheet = _Calculator(form, _rows_in_cells(form, data))
    for key, block in calculated.items():
        try:
            sheet.value(key)
        except _NotCalculated:
            code = "field.script" if block.calculate == "script" else "field.not-calculated"
            findings.add(code, place, key=key, of=", ".join(block.of))
    return sheet.data


@lru_cache(maxsize=16)
def _calculated(form: Form) -> dict[str, spec.Text]:
    texts = (block for block in form.mapping.blocks if isinstance(block, spec.Text))
    return {block.value[0]: block for block in texts if block.calculate and block.value}


def _rows_in_cells(form: Form, data: dict[str, Any]) -> dict[str, Any]:
    """Each row of a table that is calculated with stays in its own cells, level with its result."""
    keys, data = flat_keys(form), dict(data)
    operands = (key_named(name, keys) for block in _calculated(form).values() for name in block.of)
    for table in {key.table for key in operands if key and key.table}:
        columns: dict[str, list[str]] = {}
        for key, cell in cells_of(form).items():
            if cell.table == table:
                columns.setdefault(cell.column, []).append(key)
        rows = data.get(table) or []
        if all(index < len(columns.get(column, ())) for index, row in enumerate(rows) for column in row):
            data.pop(table, None)
            for index, row in enumerate(rows):
                data.update({columns[column][index]: value for column, value in row.items()})
    return data


class _Calculator:
    def __init__(self, form: Form, data: dict[str, Any]) -> None:
        self.keys, self.calculated, self.data = flat_keys(form), _calculated(form), data
        self.under_way: set[str] = set()

    def value(self, key: str) -> object:
        """As typed, or else as calculated. None if there is nothing to calculate with."""
        if self.data.get(key) is None and key in self.calculated:
            if key in self.under_way or len(self.under_way) > _DEEPEST:
                raise _NotCalculated
            self.under_way.add(key)
            try:
                self.data[key] = self.calculate(self.calculated[key])
            finally:
                self.under_way.remove(key)
        return self.data.get(key)

    def calculate(self, block: spec.Text) -> _Result | None:
        operands = [key for name in block.of if (key := key_named(name, self.keys))]
        # Rows that are still in their table are more than the page has cells for.
        overflows = any(self.data.get(key.table) for key in operands)
        if block.calculate == "script" or len(operands) < len(block.of) or overflows:
            raise _NotCalculated
        given = [self.value(key.name) for key in operands]
        if not any(given):
            return None
        values = [value or key.shows for value, key in zip(given, operands, strict=True)]
        # An empty field adds nothing to a sum. Whether it counts in any other total is a guess.
        numbers = [_number(value) for value in values if value or block.calculate != "sum"]
        with localcontext(_EXACT):
            return _result(_OPERATIONS[block.calculate]([n.amount for n in numbers]), numbers, block)


def _number(value: object) -> _Number:
    if isinstance(value, _Result):
        return value.number
    text = _CURRENCY.sub(r"\1", value.equals if isinstance(value, Chosen) else str(value))
    if len(text) <= _LONGEST_NUMBER and not _AMBIGUOUS.fullmatch(text):
        for mark, pattern in _NUMBERS.items():
            if pattern.fullmatch(text):
                digits = re.sub(rf"[^-\d{mark}]", "", text).replace(",", ".")
                return _Number(Decimal(digits), mark if mark in text else "")
    raise _NotCalculated


def _result(amount: Decimal, numbers: list[_Number], block: spec.Text) -> _Result:
    """Written with the decimal mark that was typed."""
    mark = next((number.mark for number in numbers if number.mark), "")
    if block.decimals is not None:
        text = f"{amount:.{block.decimals}f}"
    elif block.calculate == "average":
        text = f"{amount:.{_AVERAGE_DECIMALS}f}".rstrip("0").rstrip(".")
    else:
        text = f"{amount:f}"
    result = _Result(text.replace(".", mark or "."))
    result.number = _Number(amount, mark)
    return result
