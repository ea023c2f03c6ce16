"""Whether a table's head starts in a row, how tall it is, and which cells stand over each column."""

from itertools import islice, pairwise

from sci_forms.reading.sheets.see.boxes import alternates, are_boxes, are_values, lists_labels
from sci_forms.reading.sheets.see.canvas import Canvas, Cells, Strip
from sci_forms.reading.sheets.see.layout import HEADS, Cell, Head, Sense, Table
from sci_forms.reading.sheets.see.shapes import Shape, is_datum, shape_of
from sci_forms.reading.sheets.see.wording import HINT, awaits_value, is_aside, is_enumerator, without_leaders
from sci_forms.reading.sheets.thresholds import HALF, LONGEST_HEAD, LOOK_AHEAD, MOST, ROOM_BELOW, TALLEST_HEAD
from sci_forms.vocabulary.spelling import is_numbered

Heads = dict[int, Head]
_LETTERS = 3  # "M" and "F" under "Sexo", or "Sí" and "Não"


def tables_at(canvas: Canvas, row: int) -> list[Table]:
    """The tables whose heads start in this row, still without their rows."""
    if _is_templates_head(canvas, row):
        heads = {
            column: Head(column, (Cell(row, column, text),)) for column, text in canvas.free[row].items()
        }
        return [Table(row, row, heads, is_template=True)]
    if canvas.is_templates_label(row, min(canvas.free[row])):
        return []
    return [table for strip in _strips(canvas, row) for table in _tables_in(canvas, row, strip)]


def _is_templates_head(canvas: Canvas, row: int) -> bool:
    cells = canvas.free[row]
    if (
        not canvas.is_template
        or not canvas.is_hint(row - 1)
        or any(t.startswith(HINT) for t in cells.values())
    ):
        return False
    return canvas.all_stand_out(row, cells) and (len(cells) > 1 or not canvas.stands_out(row + 1, min(cells)))


def _strips(canvas: Canvas, row: int) -> list[Strip]:
    """The parts of the row that empty columns keep apart. One cell alone goes with the part before it."""
    strips: list[Strip] = []
    for strip in _filled_strips(canvas, range(row, row + LOOK_AHEAD)):
        cells = canvas.cells(row, strip)
        if strips and cells and _belong_together(canvas, row, strips[-1], cells):
            strips[-1] = Strip(strips[-1].left, strip.right)
        elif cells:
            strips.append(strip)
    return strips


def _filled_strips(canvas: Canvas, rows: range) -> list[Strip]:
    strips: list[Strip] = []
    for strip in sorted(canvas.strip_of(row, column) for row in rows for column in canvas.free.get(row, ())):
        if strips and strip.left <= strips[-1].right + 1:
            strips[-1] = Strip(strips[-1].left, max(strips[-1].right, strip.right))
        else:
            strips.append(strip)
    return strips


def _belong_together(canvas: Canvas, row: int, before: Strip, right: Cells) -> bool:
    left = canvas.cells(row, before)
    if len(left) > 1 and len(right) > 1:
        return False
    if len(left) == len(right) == 1 and len(canvas.cells(row + 1, before)) > 2:
        return False  # each is the title of what is under it
    if len(right) == 1 and _is_over_counts(canvas, row, min(right)):
        return False
    lone = right if len(right) == 1 else left
    is_alike = canvas.stands_out(row, max(left)) == canvas.stands_out(row, min(right))
    return is_alike and (len(left) == len(right) or _are_words(canvas, lone))


def _is_over_counts(canvas: Canvas, row: int, column: int) -> bool:
    """Whether the cell is merged over words and a number, as the title of a box beside a table is."""
    under = list(canvas.cells(row + 1, canvas.strip_of(row, column)).values())
    return len(under) > 1 and not is_datum(under[0]) and is_datum(under[-1])


def _tables_in(canvas: Canvas, top: int, strip: Strip) -> list[Table]:
    bottom = top
    while bottom - top + 1 < TALLEST_HEAD and _goes_on(canvas, top, bottom + 1, strip):
        bottom += 1
    for last in range(bottom, top - 1, -1):
        heads = _stacked(canvas, top, last, strip)
        if _is_head(canvas, top, last, heads):
            return [Table(top, last, _untitled(part)) for part in _parted(canvas, last, heads)]
    return []


def _are_words(canvas: Canvas, cells: Cells) -> bool:
    return all(
        len(text) <= LONGEST_HEAD
        and not is_datum(text)
        and not canvas.holds_value(text)
        and without_leaders(text)
        for text in cells.values()
    )


def _goes_on(canvas: Canvas, top: int, row: int, strip: Strip) -> bool:
    """Whether the row belongs to the head that starts at `top`."""
    upper, lower = canvas.cells(row - 1, strip), canvas.cells(row, strip)
    if not upper or not lower or not _are_words(canvas, upper) or not _are_words(canvas, lower):
        return False
    tops = canvas.cells(top, strip)
    if len(tops) == 1 and min(tops) <= min(lower):
        return False  # words over every column are a title or a remark
    if any(canvas.sheet.span(r, c).bottom >= row for r in range(top, row) for c in canvas.cells(r, strip)):
        return all(_may_be_under(canvas, row, upper, column) for column in lower)
    if _is_label_and_value(canvas, row - 1, upper) or _has_labels_above(canvas, top, strip):
        return False
    if canvas.all_stand_out(row, lower) and not canvas.all_stand_out(row - 1, upper):
        return False
    return _are_groups(canvas, row, upper, lower) or _are_endings(canvas, upper, lower)


def _may_be_under(canvas: Canvas, row: int, upper: Cells, column: int) -> bool:
    """Beside a head that is merged down, a cell is under a group or nothing, or ends the head above."""
    text = canvas.free[row][column]
    if (
        column not in upper
        or canvas.strip_of(row - 1, column).right > column
        or canvas.stands_out(row, column)
    ):
        return True
    return bool(canvas.sense_of(text) or canvas.sense_of(f"{upper[column]} {text}")) or is_aside(text)


def _is_label_and_value(canvas: Canvas, row: int, cells: Cells) -> bool:
    (first, label), *others = cells.items()
    if not others:
        return False
    second, text = others[0]
    if len(others) == 1 and second == first + 1 and canvas.strip_of(row, second).right == second:
        return first in canvas.free.get(row + 1, {})
    is_label = awaits_value(label) or bool(canvas.sense_of(label) & (Sense.BLOCK | Sense.SIGNER))
    return is_label and not (canvas.sense_of(text) or awaits_value(text) or is_numbered(text))


def _has_labels_above(canvas: Canvas, row: int, strip: Strip) -> bool:
    """Whether this row holds the values of boxes whose labels are in the row before."""
    above = canvas.cells(row - 1, strip)
    return len(above) > 1 and all(Sense.BLOCK in canvas.sense_of(text) for text in above.values())


def _are_groups(canvas: Canvas, row: int, upper: Cells, lower: Cells) -> bool:
    counts = [sum(map(strip.holds, lower)) for strip in _reaches(canvas, row - 1, upper, max(lower))]
    if max(counts) < 2:
        return False
    senses = [canvas.sense_of(text) for text in lower.values()]
    if sum(bool(sense & HEADS) for sense in senses) * 2 > len(lower) > len(upper):
        return True
    parts = sum(
        bool(sense) or len(text) <= _LETTERS for sense, text in zip(senses, lower.values(), strict=True)
    )
    are_parts = parts > MOST * len(lower)
    return (are_parts and 1 not in counts) or canvas.all_stand_out(row, lower)


def _are_endings(canvas: Canvas, upper: Cells, lower: Cells) -> bool:
    """As "personas" is under "Número de"."""
    return all(
        column in upper
        and canvas.sense_of(f"{upper[column]} {text}") & HEADS
        and not canvas.sense_of(upper[column])
        for column, text in lower.items()
    )


def _reaches(canvas: Canvas, row: int, cells: Cells, last: int) -> list[Strip]:
    """The columns that each cell stands over.

    In a row without merges, as in a CSV file, it goes on to the next.
    """
    strips = [canvas.strip_of(row, column) for column in cells]
    if any(strip.right > strip.left or canvas.is_merged_down(row, strip.left) for strip in strips):
        return strips
    below = canvas.free.get(row + 1, {})
    ends = [*(strip.left - 1 for strip in strips[1:]), max(last, strips[-1].left)]
    return [Strip(s.left, end if s.left in below else s.left) for s, end in zip(strips, ends, strict=True)]


def _stacked(canvas: Canvas, top: int, bottom: int, strip: Strip) -> Heads:
    stacks: dict[int, list[Cell]] = {}
    for row in range(top, bottom + 1):
        cells = canvas.cells(row, strip)
        lower = {column for below in range(row + 1, bottom + 1) for column in canvas.cells(below, strip)}
        for reach in _reaches(canvas, row, cells, max(lower, default=0)):
            merged = canvas.strip_of(row, reach.left)
            for column in range(reach.left, reach.right + 1):
                if merged.holds(column) or column in lower:
                    stacks.setdefault(column, []).append(Cell(row, reach.left, cells[reach.left]))
    return {column: Head(column, tuple(stack)) for column, stack in sorted(stacks.items())}


def _leaves(heads: Heads) -> list[Cell]:
    return list(dict.fromkeys(head.cells[-1] for head in heads.values()))


def _is_head(canvas: Canvas, top: int, bottom: int, heads: Heads) -> bool:
    leaves = _leaves(heads)
    if len(leaves) < 2:
        return False
    if any(table.has_head and table.area[:2] == (top, min(heads)) for table in canvas.sheet.tables):
        return True
    if (
        any(canvas.holds_value(leaf.text) for leaf in leaves)
        or _has_values(leaves)
        or alternates(canvas, leaves)
    ):
        return False
    strip = Strip(min(heads), max(heads))
    body = dict(islice(canvas.below(bottom, strip), LOOK_AHEAD))
    is_counted = all(is_enumerator(cells.get(leaves[0].column, "")) for cells in body.values())
    if lists_labels(canvas, leaves[is_counted], body) or (
        top == bottom and are_boxes(canvas, leaves, body, strip)
    ):
        return False
    familiar = sum(
        len(leaf.text) > 1 and bool(canvas.sense_of(leaf.text) & (HEADS | Sense.TITLE)) for leaf in leaves
    )
    if familiar > 1 and familiar * 2 > len(leaves):
        return True
    return _looks_like_head(canvas, leaves, body, strip, familiar)


def _has_values(leaves: list[Cell]) -> bool:
    """One date among many heads may head a column; among few it is a value."""
    if any(leaf.text.strip() in ("X", "x") for leaf in leaves):
        return True
    values = sum(
        is_datum(leaf.text) or len(leaf.text) > LONGEST_HEAD or not without_leaders(leaf.text)
        for leaf in leaves
    )
    return values * 4 > len(leaves)


def _looks_like_head(
    canvas: Canvas, leaves: list[Cell], body: dict[int, Cells], strip: Strip, familiar: int
) -> bool:
    """Whether the layout alone shows a head, whatever its words."""
    rows = {number: cells for number, cells in body.items() if len(cells) > 1}
    if not rows or min(body) > leaves[-1].row + ROOM_BELOW + 1:
        return False
    number, cells = next(iter(rows.items()))
    if all(canvas.stands_out(*leaf[:2]) for leaf in leaves):
        return not canvas.all_stand_out(number, cells) or any(map(is_datum, cells.values()))
    return familiar > 2 or _is_plain_head(canvas, leaves, list(rows.values()), strip)


def _is_plain_head(canvas: Canvas, leaves: list[Cell], rows: list[Cells], strip: Strip) -> bool:
    """Plain rows are a table only from its top, and never a list of positions with their people."""
    first = canvas.sense_of(leaves[0].text)
    is_at_top = len(canvas.cells(leaves[0].row - 1, strip)) <= 1
    has_tick = any(shape_of(leaf.text) is Shape.MARK and len(leaf.text.strip()) == 1 for leaf in leaves[:2])
    if not is_at_top or has_tick or Sense.POST in first or not are_values(canvas, rows[0]):
        return False
    has_data_under = any(all(is_datum(cells.get(leaf.column, "")) for cells in rows) for leaf in leaves)
    is_first = leaves[0].row == canvas.numbers[0] and not first & (Sense.BLOCK | Sense.LIST | Sense.HEADING)
    is_wide = len(leaves) > 2 and len(rows[0]) > HALF * len(leaves)
    return is_first or is_wide or (has_data_under and len(rows) > 1)


def _parted(canvas: Canvas, bottom: int, heads: Heads) -> list[Heads]:
    """Tables side by side, where an empty column lies between several heads on each side."""
    below = {column for row in range(bottom + 1, bottom + LOOK_AHEAD) for column in canvas.free.get(row, ())}
    parts: list[Heads] = [{min(heads): heads[min(heads)]}]
    for before, column in pairwise(heads):
        is_apart = column > before + 1 and not below.intersection(range(before + 1, column))
        if (
            is_apart
            and len(_leaves(parts[-1])) > 1
            and column + 1 in heads
            and heads[column + 1].leaf != heads[column].leaf
        ):
            parts.append({})
        parts[-1][column] = heads[column]
    return parts


def _untitled(heads: Heads) -> Heads:
    """A group over all of a table's columns is its title."""
    tops = {head.cells[0] for head in heads.values()}
    if len(tops) > 1 or any(len(head.cells) < 2 for head in heads.values()):
        return heads
    return {column: Head(column, head.cells[1:]) for column, head in heads.items()}
