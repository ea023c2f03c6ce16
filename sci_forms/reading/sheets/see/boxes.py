"""Rows that look like a table's head, but are a form's own labels side by side."""

from sci_forms.model.tabs import BETWEEN_STEPS
from sci_forms.reading.sheets.see.canvas import Canvas, Cells, Strip
from sci_forms.reading.sheets.see.layout import HEADS, Cell, Sense
from sci_forms.reading.sheets.see.shapes import is_datum
from sci_forms.reading.sheets.see.wording import awaits_value
from sci_forms.reading.sheets.thresholds import HALF, ROOM_BELOW
from sci_forms.vocabulary.spelling import is_numbered


def are_boxes(canvas: Canvas, leaves: list[Cell], body: dict[int, Cells], strip: Strip) -> bool:
    """Whether these are a form's own blocks side by side, each with one value under it."""
    senses = [canvas.sense_of(leaf.text) for leaf in leaves]
    title = _sense_of_title(canvas, leaves[0].row, strip)
    if any(BETWEEN_STEPS in leaf.text for leaf in leaves):
        return False  # only the template's tables have such heads
    if _are_titles_of_lists(canvas, leaves):
        return True
    if any(map(_is_only_a_column, senses)):
        return False
    if Sense.SIGNER in title:
        return True
    if Sense.LIST in title or not any(senses):
        return False
    return _have_one_value(canvas, leaves, body)


def _is_only_a_column(sense: Sense) -> bool:
    return Sense.COLUMN in sense and not sense & (Sense.BLOCK | Sense.PART)


def _sense_of_title(canvas: Canvas, row: int, strip: Strip) -> Sense:
    above = (canvas.cells(number, strip) for number in reversed(range(row - ROOM_BELOW, row)))
    return next((canvas.sense_of(*cells.values()) for cells in above if len(cells) == 1), Sense.NONE)


def _are_titles_of_lists(canvas: Canvas, leaves: list[Cell]) -> bool:
    """As "Ambulancias" and "Hospitales" are, with an empty column between them."""
    left, right, *more = leaves
    is_apart = right.column > canvas.strip_of(left.row, left.column).right + 1
    return is_apart and not more and all(Sense.LIST in canvas.sense_of(leaf.text) for leaf in leaves)


def _have_one_value(canvas: Canvas, leaves: list[Cell], body: dict[int, Cells]) -> bool:
    row, senses = leaves[0].row, [canvas.sense_of(leaf.text) for leaf in leaves]
    filled = [
        cells for number, cells in body.items() if number <= row + ROOM_BELOW and are_values(canvas, cells)
    ]
    if sum(bool(sense & (Sense.SIGNER | Sense.POST)) for sense in senses) >= HALF * len(senses):
        return not _are_records(filled, body)
    is_marked = all(awaits_value(leaf.text) or is_numbered(leaf.text) for leaf in leaves)
    is_merged = any(canvas.strip_of(row, leaf.column).right > leaf.column for leaf in leaves)
    return (is_marked or is_merged) and (len(filled) < 2 or all(Sense.PROSE in sense for sense in senses))


def _are_records(filled: list[Cells], body: dict[int, Cells]) -> bool:
    """Under signers there is a name and a position, but no run of numbers or times."""
    is_numbered_down = bool(filled) and all(is_datum(next(iter(cells.values()))) for cells in filled)
    return (
        is_numbered_down
        or sum(any(map(is_datum, cells.values())) and len(cells) > 2 for cells in body.values()) > 1
    )


def are_values(canvas: Canvas, cells: Cells) -> bool:
    pieces = canvas.pieces(next(iter(cells.values())))
    return len(cells) > 1 and not (pieces and pieces[0].sense & HEADS)


def alternates(canvas: Canvas, leaves: list[Cell]) -> bool:
    """Label, value, label, value."""
    senses = [canvas.sense_of(leaf.text) for leaf in leaves]
    for label, sense, following in zip(leaves, senses, senses[1:], strict=False):
        if Sense.SIGNER in sense and awaits_value(label.text) and not following:
            return True
    if _is_under_side_heading(canvas, leaves):
        return True
    pairs = list(zip(leaves[::2], leaves[1::2], strict=False))
    return sum(_is_pair(canvas, label, value) for label, value in pairs) * 2 > len(pairs)


def _is_under_side_heading(canvas: Canvas, leaves: list[Cell]) -> bool:
    """A heading that is merged down the left edge, and then a label and its value."""
    heading, *others = leaves
    if len(others) != 2 or not canvas.is_merged_down(*heading[:2]):
        return False
    label, value = others
    return label.row == value.row and _is_pair(canvas, label, value)


def _is_pair(canvas: Canvas, label: Cell, value: Cell) -> bool:
    if canvas.stands_out(*label[:2]) and not canvas.stands_out(*value[:2]):
        return True
    is_head = is_numbered(value.text) and is_numbered(label.text)
    if awaits_value(label.text) and not awaits_value(value.text) and not is_head:
        return True
    sense = canvas.sense_of(label.text)
    is_single = bool(sense & (Sense.BLOCK | Sense.SIGNER | Sense.POST)) and Sense.COLUMN not in sense
    is_alike = canvas.stands_out(*label[:2]) and canvas.style(*label[:2]) == canvas.style(*value[:2])
    return is_single and not canvas.sense_of(value.text) & HEADS and not is_alike and not is_head


def lists_labels(canvas: Canvas, first: Cell, body: dict[int, Cells]) -> bool:
    """Whether the first column is a list of labels, as under "Campo" and "Valor"."""
    firsts = [cells[first.column] for cells in body.values() if len(cells) > 1 and first.column in cells]
    senses = [canvas.sense_of(text) for text in firsts]
    labels = sum(bool(sense & (Sense.BLOCK | Sense.SIGNER)) and Sense.POST not in sense for sense in senses)
    return labels > 1 and not canvas.sense_of(first.text) & Sense.COLUMN
