"""What became of each cell. Findings and `explain` both come from here."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum

from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.see.layout import Cell


class Outcome(IntEnum):
    """Where the parts of one cell fare differently, the latest of these is the cell's."""

    ASIDE = 0
    LABEL = 1
    UNKNOWN = 2
    VALUE = 3


# Each reason is a key of the catalogue `fate`, which puts it in words.
_REASONS = {
    Outcome.VALUE: "value ditto repeated day likely-label by-values guessed stamp dated next-day "
    "month-first sparse-row likely-item list-guessed key-struck own-position goes-on summand day-guessed",
    Outcome.LABEL: "head label heading option",
    Outcome.ASIDE: "title remark furniture printed counter total tally units example export ignored "
    "lists help struck empty differs unmapped",
    Outcome.UNKNOWN: "unknown-head unknown-column misspelt-column column-twice headless unknown-label "
    "unknown-text unknown-table unknown-sheet not-a-file no-section",
}
OUTCOMES = {reason: outcome for outcome, reasons in _REASONS.items() for reason in reasons.split()}


@dataclass(frozen=True, eq=False, slots=True)
class Fate:
    """The cells of a column share one, so a finding about it is made once."""

    reason: str
    path: str = ""  # the field that it is a value or a label of
    confidence: float = 1.0
    evidence: str = ""  # the wording that its label was taken for, or what else shows it
    label: str = ""  # the head or label as typed: the words that a person may give a meaning
    record: str = ""  # what it was read under

    @property
    def outcome(self) -> Outcome:
        return OUTCOMES[self.reason]


class Ledger:
    """One fate for each cell of a sheet."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._fates: dict[int, dict[int, Fate]] = {}
        self._outranked: list[tuple[Cell, Fate]] = []  # these may still need a finding
        self.of_tab: list[Fate] = []  # for what was taken from the sheet's name

    def mark(self, cell: Cell, fate: Fate) -> None:
        row, column, _ = cell
        if not row:
            self.of_tab.append(fate)
            return
        if column not in self.sheet.rows.get(row, ()):
            return  # a picture, or a cell that a merge covers
        fates = self._fates.setdefault(row, {})
        earlier = fates.setdefault(column, fate)
        if earlier is fate:
            return
        if (fate.outcome, -fate.confidence) > (earlier.outcome, -earlier.confidence):
            fates[column], fate = fate, earlier
            cell = Cell(row, column, self.sheet.rows[row][column])
        self._outranked.append((cell, fate))

    def mark_all(self, cells: Iterable[Cell], fate: Fate) -> None:
        for cell in cells:
            self.mark(cell, fate)

    def get(self, row: int, column: int) -> Fate | None:
        return self._fates.get(row, {}).get(column)

    def unmarked(self) -> Iterator[Cell]:
        for row, cells in self.sheet.rows.items():
            marked = self._fates.get(row, {})
            if len(marked) < len(cells):
                yield from (Cell(row, column, text) for column, text in cells.items() if column not in marked)

    def entries(self) -> Iterator[tuple[Cell, Fate]]:
        """Each cell with its fate, in reading order. Every cell must have been marked."""
        for row, cells in self.sheet.rows.items():
            fates = self._fates[row]
            yield from ((Cell(row, column, text), fates[column]) for column, text in cells.items())

    def outranked(self) -> list[tuple[Cell, Fate]]:
        return self._outranked
