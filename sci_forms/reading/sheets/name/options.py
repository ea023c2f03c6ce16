"""Choices laid out as on paper, with an X beside one of them."""

from typing import NamedTuple

from sci_forms.model.answers import parse_tick
from sci_forms.model.schema import Field
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.meanings import Named, Use
from sci_forms.reading.sheets.name.named import Value
from sci_forms.reading.sheets.see.layout import Cell, Label
from sci_forms.reading.sheets.see.shapes import is_mark
from sci_forms.vocabulary.spelling import without_number


class Choice(NamedTuple):
    cell: Cell
    label: Label | None  # where it was seen as a label, with a room of its own


def chosen(field: Field, labels: list[Named], context: Context, taken: set[Cell]) -> list[Value]:
    """The ticked choices of the field. The choices and their marks are added to `taken`."""
    open_to_it = [
        each.label
        for each in labels
        if each.path == field.path or each.use in (Use.UNKNOWN, Use.HEADING) or _has_only_marks(each)
    ]
    cells = [Choice(label.cell, label) for label in open_to_it]
    cells += [Choice(cell, None) for label in open_to_it for cell in label.room()]
    choices = [each for each in cells if context.lexicon.vocabulary.term(field.terms, _words(each.cell)).key]
    marks = [each.cell for each in cells if is_mark(each.cell.text)]
    owned = {mark: _owners(mark, choices, [each.label for each in labels], context) for mark in marks}
    typed = [
        each
        for each in choices
        if each.label and each.label.in_line() and not is_mark(each.label.in_line()[0].text)
    ]
    if len(choices) < 2 and not any(owned.values()) and not typed:
        return []
    fate = Fate("value", field.path)
    values = []
    for mark, owners in owned.items():
        if owners:
            taken.add(mark)
            context.set_aside(mark, "empty")
        if parse_tick(mark.text) is not False:
            values += [
                Value(field.path, _words(owner.cell), owner.cell, fate, (mark,), chosen=True)
                for owner in owners
            ]
    for choice in choices:
        taken.add(choice.cell)
        key = context.lexicon.vocabulary.term(field.terms, _words(choice.cell)).key
        context.ledger.mark(
            choice.cell,
            Fate(
                "option", f"{field.path}.{key}", label=choice.cell.text, record=field.path.rpartition(".")[0]
            ),
        )
        # "Otro: escuela" says more than its tick.
        if (
            key == "other"
            and choice in typed
            and choice.label
            and (cell := choice.label.in_line()[0]) not in taken
        ) and all(cell != each.cell for each in choices):
            taken.add(cell)
            values = [
                *(value for value in values if value.cell != choice.cell),
                Value(field.path, cell.text, cell, fate),
            ]
    return values


def _has_only_marks(named: Named) -> bool:
    room = named.label.room()
    return bool(room) and all(is_mark(cell.text) for cell in room[:1]) and named.use is not Use.PART


def _words(cell: Cell) -> str:
    return without_number(cell.text).strip(" :\n")


def _owners(mark: Cell, choices: list[Choice], labels: list[Label], context: Context) -> list[Choice]:
    """The choice that a mark ticks; both neighbours where the layout cannot tell."""
    sheet = context.sheet
    line = sorted((each for each in choices if each.cell.row == mark.row), key=lambda each: each.cell.column)
    if not line:
        return [each for each in choices if (each.cell.row + 1, each.cell.column) == mark[:2]]
    if own := [each for each in line if each.cell.column == mark.column]:
        return [each for each in own if each.label and each.label.inline == mark.text]
    left = [each for each in line if each.cell.column < mark.column][-1:]
    right = [each for each in line if each.cell.column > mark.column][:1]
    if not left or not right:
        return left or right
    gap_left, gap_right = (
        mark.column - sheet.span(*left[0].cell[:2]).right,
        right[0].cell.column - mark.column,
    )
    if gap_left != gap_right:
        return left if gap_left < gap_right else right
    # The boxes are before their words only if there is room for one before the first.
    first = line[0].cell.column
    before = (sheet.span(*label.cell[:2]).right for label in labels if label.cell.row == mark.row)
    has_room = first - max((edge for edge in before if edge < first), default=0) > 1
    return left if not has_room or (left[0].label and left[0].label.marked) else left + right
