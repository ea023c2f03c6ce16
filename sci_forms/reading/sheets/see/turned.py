"""A table on its side: labels down the first column, and one period or record in each further column."""

from itertools import pairwise, takewhile

from sci_forms.base.text import fold
from sci_forms.reading.sheets.see.canvas import Canvas, Cells, Strip
from sci_forms.reading.sheets.see.layout import HEADS, Cell, Label, Sense
from sci_forms.reading.sheets.see.shapes import Shape, shape_of
from sci_forms.reading.sheets.see.wording import awaits_value, is_ditto, is_nothing
from sci_forms.reading.sheets.thresholds import FEWEST_TURNED_ROWS, HALF, LOOK_AHEAD, MOST, ROOM_BELOW

_LABELS = HEADS | Sense.LIST


def turned_at(canvas: Canvas, top: int) -> list[Label]:
    """The labels once for each column, as if the columns lay one under another.

    They are taken off the canvas.
    """
    cells, below = canvas.free[top], canvas.free.get(top + 1, {})
    if len(cells) < 2 or canvas.is_template:
        return []
    edge = min(*cells, *below) if len(below) > 1 else min(cells)  # the corner may be empty
    columns = [column for column in cells if column > edge]
    texts = [cells[column] for column in columns]
    if len(columns) < 2 or not _are_alike(texts):
        return []
    is_series = _is_series(canvas, texts)
    if not is_series and not _may_be_values(canvas, top, edge, columns):
        return []
    rows = _rows(canvas, top, Strip(edge, max(columns)), columns)
    if not _is_turned(canvas, rows, edge, is_series):
        return []
    labels = [label for column in columns for label in _labels_of(canvas, rows, edge, column, is_series)]
    for number, taken in rows.items():
        canvas.take(number, taken)
    return labels


def _may_be_values(canvas: Canvas, top: int, edge: int, columns: list[int]) -> bool:
    """Unlike a table's heads, or two lists side by side."""
    heads = sum(bool(canvas.sense_of(canvas.free[top][column]) & HEADS) for column in columns)
    is_drawn_so = canvas.stands_out(top, edge) and not any(
        canvas.stands_out(top, column) for column in columns
    )
    return (heads < HALF * len(columns) or is_drawn_so) and not _has_gap(canvas, top, edge, columns)


def _has_gap(canvas: Canvas, row: int, edge: int, columns: list[int]) -> bool:
    """Whether an empty column lies between some values, but none before the first."""
    gaps = [after - canvas.strip_of(row, before).right > 1 for before, after in pairwise([edge, *columns])]
    return any(gaps) and not gaps[0]


def _is_series(canvas: Canvas, texts: list[str]) -> bool:
    """As "Periodo 1" and "Periodo 2" are, or "División Norte" and "División Sur"."""
    starts = {fold(text).partition(" ")[0].rstrip("0123456789") for text in texts}
    is_named_alike = len(starts) == 1 and not any(canvas.sense_of(text) & HEADS for text in texts)
    return is_named_alike or all(Sense.TITLE in canvas.sense_of(text) for text in texts)


def _are_alike(texts: list[str]) -> bool:
    """A name and a telephone, or a date and a time, are two parts of one value."""
    shapes = {Shape.WORDS if shape is Shape.MARK else shape for shape in map(shape_of, texts)}
    return len(shapes) <= 1 and not any(map(awaits_value, texts))


def _rows(canvas: Canvas, top: int, strip: Strip, columns: list[int]) -> dict[int, Cells]:
    rows = {top: canvas.cells(top, strip)}
    allowed, last = {strip.left, *columns}, top
    for number, cells in takewhile(lambda row: row[1].keys() <= allowed, canvas.below(top, strip)):
        is_full = len(cells) > 2
        if number > last + ROOM_BELOW or (number > last + 1 and not is_full and len(cells) > 1):
            break
        rows[number], last = cells, number
        if len(rows) == LOOK_AHEAD + 2 and not _label_count(canvas, rows, strip.left, top):
            break  # a long table of records, which need not be read to its end
    while len(rows) > 1 and rows[max(rows)].keys() == {strip.left}:
        del rows[max(rows)]
    return rows


def _label_count(canvas: Canvas, rows: dict[int, Cells], edge: int, top: int) -> int:
    senses = (canvas.sense_of(cells.get(edge, "")) for number, cells in rows.items() if number != top)
    return sum(bool(sense & (_LABELS | Sense.POST)) for sense in senses)


def _is_turned(canvas: Canvas, rows: dict[int, Cells], edge: int, is_series: bool) -> bool:
    top = min(rows)
    names = {
        cells[edge]: canvas.sense_of(cells[edge])
        for row, cells in rows.items()
        if row != top and edge in cells
    }
    count = sum(row != top and edge in cells for row, cells in rows.items())
    fields = {fold(name) for name, sense in names.items() if sense & _LABELS and Sense.POST not in sense}
    corner = canvas.sense_of(rows[top].get(edge, ""))
    if is_series:
        # Positions alone under "Cargo" are a table, whose other heads are its periods.
        is_table = Sense.COLUMN in corner and len(fields) < 2
        posts = 0 if is_table else sum(Sense.POST in sense for sense in names.values())
        return len(fields) + posts > HALF * count > 0
    are_labels = len(fields) >= MOST * count > 0 and bool(corner)
    return len(rows) >= FEWEST_TURNED_ROWS and are_labels and _hold_like_values(canvas, rows, edge)


def _hold_like_values(canvas: Canvas, rows: dict[int, Cells], edge: int) -> bool:
    """Unlike a date beside its time, or a second label with its value."""
    lines = [
        [text for c, text in cells.items() if c != edge and not is_nothing(text)] for cells in rows.values()
    ]
    is_split_moment = any(set(map(shape_of, line)) == {Shape.DATE, Shape.TIME} for line in lines)
    full = sum(len(line) > 1 and _are_alike(line) for line in lines)
    with_label = sum(
        bool(canvas.sense_of(line[1]) & (_LABELS | Sense.POST)) for line in lines if len(line) > 2
    )
    return full >= MOST * len(lines) and with_label < HALF * len(lines) and not is_split_moment


def _labels_of(
    canvas: Canvas, rows: dict[int, Cells], edge: int, column: int, is_series: bool
) -> list[Label]:
    top = min(rows)
    labels: list[Label] = []
    for number, cells in rows.items():
        value = _value_in(canvas, number, cells, edge, column)
        sense = canvas.sense_of(cells.get(edge, ""))
        if (
            number == top
            and value
            and not (sense & HEADS and not (is_series and Sense.TITLE in canvas.sense_of(value.text)))
        ):
            # The column's head says whose it is, and the corner only what the labels are.
            labels.append(Label(value, canvas.sense_of(value.text) | Sense.TITLE, turn=column))
            labels += (
                [Label(Cell(top, edge, cells[edge]), Sense.HEADING, turn=column)] if edge in cells else []
            )
        elif edge in cells:
            cell = Cell(number, edge, cells[edge])
            labels.append(Label(cell, sense, True, beside=[value] if value else [], turn=column))
        elif value:
            labels[-1].under.append([value])
    return labels


def _value_in(canvas: Canvas, number: int, cells: Cells, edge: int, column: int) -> Cell | None:
    """A value that is merged across several columns belongs to each, and "ídem" repeats the one before."""
    own = [start for start in cells if edge < start <= column]
    if not own or not canvas.strip_of(number, own[-1]).holds(column):
        return None
    texts = (cells[start] for start in reversed(own) if not is_ditto(cells[start]))
    return Cell(number, own[-1], next(texts, cells[own[-1]]))
