"""What is seen on a sheet.

Every cell with text is in a table, is a label, lies in a label's room, or is furniture.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, Flag, auto
from typing import NamedTuple

from sci_forms.reading.books.grid import LAST_COLUMN
from sci_forms.vocabulary.spelling import without_number


class Cell(NamedTuple):
    """`text` is the part of the cell that is meant, which may be less than all of it."""

    row: int
    column: int
    text: str


class Sense(Flag):
    """What sort of thing some words usually name. This is all that seeing is told about the vocabulary."""

    NONE = 0
    COLUMN = auto()  # a column of some list
    BLOCK = auto()  # a single value of some form
    PART = auto()  # a part of whatever stands before it: "Nombre", "Firma", "Hora"
    PROSE = auto()  # a value that may run over several lines
    SIGNER = auto()
    LIST = auto()
    HEADING = auto()  # a part of a form that has no value of its own
    TITLE = auto()  # a whole form, or a period
    OPTION = auto()  # a choice of a closed list
    POST = auto()  # a position that somebody holds
    LOOSE = auto()  # the words only begin as a label does, so more may hide in them


SenseOf = Callable[[str], Sense]
HEADS = Sense.COLUMN | Sense.BLOCK | Sense.PART | Sense.SIGNER
OPENS_BLOCK = Sense.BLOCK | Sense.SIGNER | Sense.LIST | Sense.HEADING | Sense.TITLE


class Role(Enum):
    RECORD = auto()
    LONE = auto()  # one cell, which may be a record or a band over the rows below
    BAND = auto()  # one cell, drawn or worded so that it is no record
    TOTAL = auto()
    TALLY = auto()
    UNITS = auto()  # how to fill the columns: "(MHz)"
    EXAMPLE = auto()
    HEAD = auto()  # a row of the table's head, come again


class Row(NamedTuple):
    number: int
    cells: dict[int, str]  # its own, without those merged down into it
    role: Role
    apart: bool  # an empty row or a total is above it


class Head(NamedTuple):
    """The cells over one column, from the top down. A column of values without a head has none."""

    column: int
    cells: tuple[Cell, ...]

    @property
    def leaf(self) -> str:
        return self.cells[-1].text if self.cells else ""

    @property
    def group(self) -> str:
        return " ".join(cell.text for cell in self.cells[:-1])

    @property
    def words(self) -> str:
        texts = [without_number(cell.text) if len(self.cells) > 1 else cell.text for cell in self.cells]
        return " ".join(" ".join(texts).split())


@dataclass(eq=False)
class Table:
    top: int
    bottom: int  # of its head
    heads: dict[int, Head]
    rows: list[Row] = field(default_factory=list)
    is_template: bool = False  # it is the project's own, whose cells hold nothing but what they say

    @property
    def left(self) -> int:
        return min(self.heads)

    @property
    def right(self) -> int:
        return max(self.heads)

    @property
    def end(self) -> int:
        return self.rows[-1].number if self.rows else self.bottom

    def records(self) -> list[Row]:
        return [row for row in self.rows if row.role in (Role.RECORD, Role.LONE)]


@dataclass(eq=False)
class Label:
    """Words outside the tables that are no other label's value.

    They may turn out to be a title, or stray text.
    """

    cell: Cell  # with the label's own words
    sense: Sense = Sense.NONE
    marked: bool = False  # by a colon, a block number, a leader or a tick box
    stands_out: bool = False
    inline: str = ""  # what follows it in its own cell
    beside: list[Cell] = field(default_factory=list)
    under: list[list[Cell]] = field(default_factory=list)  # by row
    above: list[Cell] = field(default_factory=list)  # nearest first; these lie in some other room
    right: int = LAST_COLUMN  # its room goes no further
    bottom: int = 0  # the last row of the label and of its room
    turn: int = 0  # on a sheet with one record in each column, the column whose value it has

    @property
    def words(self) -> str:
        return self.cell.text

    @property
    def is_empty(self) -> bool:
        return not (self.inline or self.beside or self.under)

    def in_line(self) -> list[Cell]:
        """What follows it in its own row."""
        return [self.cell._replace(text=self.inline), *self.beside] if self.inline else self.beside

    def room(self) -> list[Cell]:
        return [*self.in_line(), *(cell for cells in self.under for cell in cells)]


class Layout(NamedTuple):
    blocks: list[Table | Label]  # in reading order
    furniture: list[Cell]  # page numbers, the template's hints, and rules to write on
    is_template: bool
