"""What each table of a sheet turns out to be: a list, half of one, a tally, or a row of boxes."""

from dataclasses import replace
from typing import NamedTuple

from sci_forms.model.schema import Field
from sci_forms.reading.books.grid import Formula
from sci_forms.reading.sheets.name.captions import is_called
from sci_forms.reading.sheets.name.columns import Columns
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.guessing import complete
from sci_forms.reading.sheets.name.panels import Panel
from sci_forms.reading.sheets.name.senses import line_of
from sci_forms.reading.sheets.name.tables import Choice, Hints, TableNamer
from sci_forms.reading.sheets.see.layout import Cell, Label, Role, Row, Sense, Table
from sci_forms.reading.sheets.thresholds import HALF, ROOM_BELOW
from sci_forms.vocabulary.meaning import ideas_in_order

Block = Table | Label
_NO_COUNTS = ("channel", "frequency", "contact", "age")  # numbers under such a head count nothing


class Placed(NamedTuple):
    panel: Panel
    choice: Choice
    titled: tuple[Field, ...]  # the lists that its title names, or else its tab
    is_tally: bool = False

    @property
    def named_columns(self) -> int:
        return len(self.choice.columns.named()) if self.choice.columns else 0


class TablePlacer:
    def __init__(self, context: Context) -> None:
        self.context, self.sheet = context, context.sheet
        self.namer = TableNamer(context.lexicon, context.sheet)

    def with_tables(self, blocks: list[Block], hints: Hints) -> list[Label | Placed]:
        """The same blocks, with each table named."""
        result: list[Label | Placed] = []
        has_several = sum(isinstance(block, Table) for block in blocks) > 1
        for block in blocks:
            if isinstance(block, Label):
                result.append(block)
                continue
            title = _title_of(block, blocks)
            if self._is_tally(block, title, has_several):
                result.append(Placed(Panel(block, block.heads, title), Choice(None), (), is_tally=True))
            elif len(panels := self.placed(block, title, hints)) == 1:
                self._add(panels[0], result, hints)
            else:
                result += panels
        return result

    def _add(self, placed: Placed, result: list[Label | Placed], hints: Hints) -> None:
        previous = result[-1] if result and isinstance(result[-1], Placed) else None
        if _is_row_of_boxes(placed, self.context):
            result += _as_labels(placed.panel.table, self.context)
        elif previous and (joined := self._joined(previous, placed, hints)):
            result[-1] = joined
        elif any(_is_better_twin(each, placed) for each in result if isinstance(each, Placed)):
            # Its title misleads, as "Salud" does over the resources of one more agency.
            untitled = self.placed(placed.panel.table, None, hints)
            for each in untitled:
                each.panel.title = placed.panel.title
            result += untitled
        elif previous and _goes_on(previous, placed):
            result.append(placed._replace(titled=previous.titled))
        else:
            result.append(placed)

    def placed(self, table: Table, title: Cell | None, hints: Hints) -> list[Placed]:
        """The table, or the several that it is, each with what it lists."""
        placed = []
        for panel in self.namer.panels(table, title):
            choice = self.namer.choose(panel, hints)
            halves = self.namer.leftover(choice.columns, hints) if choice.columns else None
            for each in halves or [panel]:
                choice = self.namer.choose(each, hints) if halves else choice
                if choice.columns:
                    complete(choice.columns, choice.is_helped)
                placed.append(Placed(each, choice, choice.titled or (() if title else hints.lists)))
        return placed

    def _is_tally(self, table: Table, title: Cell | None, has_others: bool) -> bool:
        """Counts by kind or by institution, which only sum up another table."""
        panel = Panel(table, table.heads)
        if not (_has_only_counts(panel) or self._has_only_sums(table)):
            return False
        is_named = any(is_called("tally", text) for text in (self.sheet.name, title.text if title else ""))
        formulas = (self.sheet.formulas.get(row.number, {}) for row in table.records())
        is_counted = any(Formula.TOTAL in each.values() for each in formulas)
        if not (is_named or is_counted or has_others):
            return False
        found = self.namer.choose(panel, Hints()).columns
        return found is None or not _has_own_numbers(found)

    def _has_only_sums(self, table: Table) -> bool:
        """Whether each row is a word and formulas that count other rows, with or without their results."""
        rows = table.records()
        return bool(rows) and all(
            {self.sheet.formula(row.number, column) for column in list(row.cells)[1:]} == {Formula.TOTAL}
            for row in rows
        )

    def _joined(self, left: Placed, right: Placed, hints: Hints) -> Placed | None:
        """One table with an empty column in it is seen as two."""
        one, other = left.panel.table, right.panel.table
        has_own_title = right.panel.title and right.panel.title != left.panel.title
        if one is other or one.bottom != other.bottom or has_own_title or _list_other_things(left, right):
            return None
        if not {row.number for row in other.records()} <= {row.number for row in one.rows}:
            return None
        whole, *more = self.placed(_side_by_side(one, other), left.panel.title, hints)
        if more or whole.choice.columns is None:
            return None
        has_twins = any(column.rival for column in whole.choice.columns.columns.values())
        halves = (left.named_columns, right.named_columns)
        is_better = whole.named_columns >= sum(halves) and whole.named_columns > max(halves)
        return whole if is_better and not has_twins else None


def _has_only_counts(panel: Panel) -> bool:
    """Whether a first column of plain words has nothing but whole numbers beside it."""
    words, *numbers = [sample for column in panel.heads if (sample := panel.sample(column))] or [[]]
    if not numbers or any(map(str.isdigit, "".join(words))):
        return False
    leads = (ideas_in_order(head.leaf)[:1] for head in panel.heads.values())
    are_counts = not any(idea in _NO_COUNTS for lead in leads for idea in lead)
    return are_counts and all(text.isdecimal() for sample in numbers for text in sample)


def _has_own_numbers(columns: Columns) -> bool:
    """Whether the numbers are a list's own, as what is needed of each resource is."""
    is_taught = any(option.is_taught for option in columns.named().values())
    return is_taught or any(f.kind == "number" or f.looks == "age" for f in columns.fields().values())


def _list_other_things(left: Placed, right: Placed) -> bool:
    one, other = left.choice.columns, right.choice.columns
    if one is None or other is None or one.kind is other.kind:
        return False
    if one.kind.record in other.kind.holders or other.kind.record in one.kind.holders:
        return False
    return (one.is_told() and other.is_told()) or len(left.panel.table.rows) != len(right.panel.table.rows)


def _title_of(table: Table, blocks: list[Block]) -> Cell | None:
    """The nearest words above it that have no value of their own."""

    def nearness(label: Label) -> tuple[int, bool, int]:
        return label.cell.row, label.cell.column <= table.left + 1, label.cell.column

    near = [block for block in blocks if isinstance(block, Label) and _may_be_title(block, table)]
    return max(near, key=nearness).cell if near else None


def _may_be_title(label: Label, table: Table) -> bool:
    is_above = 0 < table.top - label.cell.row <= ROOM_BELOW
    is_over = label.cell.column <= table.right and label.right >= table.left
    has_value = label.beside or label.under or (label.inline and label.sense & (Sense.BLOCK | Sense.SIGNER))
    return is_above and is_over and not has_value and not label.turn


def _has_same_heads(previous: Placed, placed: Placed) -> bool:
    before, now = ([head.words for head in each.panel.heads.values()] for each in (previous, placed))
    return before == now


def _is_better_twin(other: Placed, placed: Placed) -> bool:
    return _has_same_heads(other, placed) and other.named_columns > placed.named_columns


def _goes_on(previous: Placed, placed: Placed) -> bool:
    """Whether the same head is only repeated, as on a new page."""
    is_lower = previous.panel.table.bottom != placed.panel.table.bottom
    return _has_same_heads(previous, placed) and is_lower and not placed.choice.titled


def _is_row_of_boxes(placed: Placed, context: Context) -> bool:
    """One row of values under heads that are no list's is a form's own blocks."""
    table, columns = placed.panel.table, placed.choice.columns
    if len(table.rows) != 1 or table.top != table.bottom:
        return False
    heads = {head.leaf for head in table.heads.values()}
    senses = [context.sense_of(words) for words in heads]
    has_block = any(sense & (Sense.BLOCK | Sense.SIGNER) and Sense.PART not in sense for sense in senses)
    if not has_block and not any(map(line_of, heads)):
        return False
    return columns is None or not _is_surely_a_list(columns, senses, placed.choice.is_helped)


def _is_surely_a_list(columns: Columns, senses: list[Sense], is_helped: bool) -> bool:
    if columns.panel.export or (columns.is_as_template() and not columns.unnamed()):
        return True
    if columns.kind.record.each:  # a row of it is one form, and so says what its labels would
        return not columns.unnamed() and not any(option.distance for option in columns.named().values())
    blocks = sum(Sense.BLOCK in sense and Sense.COLUMN not in sense for sense in senses)
    return blocks <= HALF * len(senses) and (columns.is_surely_told() or (is_helped and not blocks))


def _as_labels(table: Table, context: Context) -> list[Label]:
    (row,) = table.rows
    labels: dict[Cell, Label] = {}
    for column, head in table.heads.items():
        value = Cell(row.number, column, row.cells.get(column, ""))
        cell = head.cells[-1] if head.cells else next(reversed(labels), value)
        label = labels.setdefault(cell, Label(cell, context.sense_of(cell.text), marked=True, under=[[]]))
        if value.text and cell.row != row.number:
            label.under[0].append(value)
    return [replace(label, under=[cells for cells in label.under if cells]) for label in labels.values()]


def _side_by_side(one: Table, other: Table) -> Table:
    beside = {row.number: row for row in other.rows}
    rows = []
    for row in one.rows:
        more = beside.pop(row.number, None)
        role = Role.RECORD if more and row.role is Role.LONE else row.role
        rows.append(Row(row.number, row.cells | (more.cells if more else {}), role, row.apart))
    rows = sorted([*rows, *beside.values()], key=lambda row: row.number)
    return Table(min(one.top, other.top), one.bottom, one.heads | other.heads, rows)
