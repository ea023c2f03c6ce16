"""What naming gives: values with their fields, page by page."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from sci_forms.model.schema import Schema
from sci_forms.model.values import Attachment
from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.fates import Fate, Ledger
from sci_forms.reading.sheets.see.layout import Cell, Table
from sci_forms.reading.sheets.thresholds import GUESSED

DAY = "day"  # in place of a path: the date that the bare times of a row or a page are on
TAB = Cell(0, 0, "")  # where a value from the sheet's name was typed
ItemsOf = Callable[[str], dict[int, str]]  # the printed items of the checklist at a path, by their numbers


@dataclass(slots=True, eq=False)
class Value:
    path: str
    text: str | Attachment
    cell: Cell  # with the words as they were typed
    fate: Fate
    more: tuple[Cell, ...] = ()  # further cells that it was made from
    chosen: bool = False  # by a tick
    weak: bool = False  # it gives way to what another label says


Line = list[Value]  # one record, with whatever says whose it is


def certain(path: str, cell: Cell, text: str | None = None, label: str = "") -> Value:
    return Value(path, cell.text if text is None else text, cell, Fate("value", path, label=label))


def guessed(path: str, cell: Cell, text: str | None = None) -> Value:
    fate = Fate("guessed", path, GUESSED, evidence=cell.text)
    return Value(path, cell.text if text is None else text, cell, fate, weak=True)


@dataclass
class Page:
    """One filled form, or the rows under one band. A sheet may hold several, one under another."""

    labelled: list[Value] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    day: Value | None = None
    is_exact: bool = False  # from the template or a sheet map: nothing is completed or overlooked

    def value_at(self, path: str) -> Value | None:
        return next((value for value in self.labelled if value.path == path), None)


class NamedTable(NamedTuple):
    table: Table
    record: str  # empty where it was not understood
    paths: dict[int, str]  # of the columns that were
    unread: dict[int, str]  # the heads of those with data that is not printed


@dataclass
class NamedSheet:
    sheet: Sheet
    ledger: Ledger
    schema: Schema
    nature: str = "form"  # or `mapped` by a sheet map, or the reason in `fates` why it has no values
    forms: list[str] = field(default_factory=list)
    pages: list[Page] = field(default_factory=list)
    tables: list[NamedTable] = field(default_factory=list)
    first_row: int = 0  # of the first label or head; what is above it is a letterhead
    record: str = ""  # what its labels are read under
    # A form that was taken, and one that fits as well.
    rivals: list[tuple[str, str]] = field(default_factory=list)
    rare_forms: list[str] = field(default_factory=list)  # that it adds to a plan, though no number says so
    unused_pictures: list[Attachment] = field(default_factory=list)

    @property
    def is_exact(self) -> bool:
        return all(page.is_exact for page in self.pages)

    def values(self) -> Iterator[Value]:
        return (value for page in self.pages for values in (page.labelled, *page.lines) for value in values)
