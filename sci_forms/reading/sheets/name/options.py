"""Choices laid out as on paper, with an X beside one of them."""

from typing import NamedTuple

from sci_forms.model.answers import parse_tick
from sci_forms.model.schema import Field, child, parent
from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.meanings import Named, Use
from sci_forms.reading.sheets.name.named import Value, certain
from sci_forms.reading.sheets.see.layout import Cell, Label
from sci_forms.reading.sheets.see.shapes import is_mark
from sci_forms.vocabulary.spelling import without_number


class Choice(NamedTuple):
    cell: Cell
    label: Label | None  # where it was seen as a label, with a room of its own

    @property
    def typed(self) -> Cell | None:
        """The words after it, in place of a tick."""
        after = self.label.in_line() if self.label else []
        return after[0] if after and not is_mark(after[0].text) else None


def chosen(field: Field, labels: list[Named], context: Context, taken: set[Cell]) -> list[Value]:
    """The ticked choices of the field. The choices and their marks are added to `taken`."""
    cells = _cells_open_to(field, labels)
    keys = {
        each: key
        for each in cells
        if (key := context.lexicon.vocabulary.term(field.terms, _words(each.cell)).key)
    }
    marks = (each.cell for each in cells if is_mark(each.cell.text))
    owned = {mark: _owners(mark, list(keys), labels, context) for mark in marks}
    if len(keys) < 2 and not any(owned.values()) and not any(each.typed for each in keys):
        return []
    values = _ticked(field, owned, context, taken)
    taken.update(each.cell for each in keys)
    for choice, key in keys.items():
        fate = Fate("option", child(field.path, key), label=choice.cell.text, record=parent(field.path))
        context.ledger.mark(choice.cell, fate)
        if (
            key == "other" and choice.typed and choice.typed not in taken
        ):  # "Otro: escuela" says more than a tick
            taken.add(choice.typed)
            values = [value for value in values if value.cell != choice.cell]
            values.append(certain(field.path, choice.typed))
    return values


def _cells_open_to(field: Field, labels: list[Named]) -> list[Choice]:
    """Those that no other field has a claim on."""
    own = [
        each.label
        for each in labels
        if each.path == field.path or each.use in (Use.UNKNOWN, Use.HEADING) or _has_only_marks(each)
    ]
    return [
        *(Choice(label.cell, label) for label in own),
        *(Choice(c, None) for label in own for c in label.room()),
    ]


def _ticked(field: Field, owned: dict[Cell, list[Choice]], context: Context, taken: set[Cell]) -> list[Value]:
    values, fate = [], Fate("value", field.path)
    for mark, owners in owned.items():
        if owners:
            taken.add(mark)
            context.set_aside(mark, "empty")
        if parse_tick(mark.text) is not False:
            values += [
                Value(field.path, _words(each.cell), each.cell, fate, (mark,), chosen=True) for each in owners
            ]
    return values


def _has_only_marks(named: Named) -> bool:
    room = named.label.room()
    return bool(room) and all(is_mark(cell.text) for cell in room[:1]) and named.use is not Use.PART


def _words(cell: Cell) -> str:
    return without_number(cell.text).strip(" :\n")


def _owners(mark: Cell, choices: list[Choice], labels: list[Named], context: Context) -> list[Choice]:
    """The choice that a mark ticks: the one in its cell, beside it or above it."""
    line = sorted((each for each in choices if each.cell.row == mark.row), key=lambda each: each.cell.column)
    if not line:
        return [each for each in choices if (each.cell.row + 1, each.cell.column) == mark[:2]]
    if own := [each for each in line if each.cell.column == mark.column]:
        return [each for each in own if each.label and each.label.inline == mark.text]
    return _neighbours(mark, line, labels, context.sheet)


def _neighbours(mark: Cell, line: list[Choice], labels: list[Named], sheet: Sheet) -> list[Choice]:
    """The nearer one; both where the layout cannot tell."""
    split = sum(each.cell.column < mark.column for each in line)
    if split in (0, len(line)):
        return line[-1:] if split else line[:1]
    left, right = line[split - 1], line[split]
    gap_left, gap_right = mark.column - sheet.span(*left.cell[:2]).right, right.cell.column - mark.column
    if gap_left != gap_right:
        return [left if gap_left < gap_right else right]
    # The boxes are before their words only if there is room for one before the first.
    first = line[0].cell.column
    edges = (sheet.span(*each.label.cell[:2]).right for each in labels if each.label.cell.row == mark.row)
    has_room = first - max((edge for edge in edges if edge < first), default=0) > 1
    return [left, right] if has_room and not (left.label and left.label.marked) else [left]
