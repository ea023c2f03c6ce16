"""Finding a table's head, which may be two or three rows tall, and what each column means."""

from collections import Counter
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.found import Table
from sci_forms.reading.sheets.meanings import IGNORED, WHEN, Target, Topic, key_of, names_a_field
from sci_forms.reading.sheets.paths import FACILITIES, FACILITY_LISTS, kind_at, parent
from sci_forms.reading.sheets.wording import HINT, awaits_value
from sci_forms.vocabulary.spelling import is_numbered

_TALLEST = 3
_WIDEST = 300


class Head(NamedTuple):
    table: Table
    score: float


def heads_at(sheet: Sheet, row: int, topic: Topic, titled: str) -> list[Head]:
    """The tables whose head may start at this row, likeliest first. A title above names `titled`."""
    window = [sheet.rows[row]]
    while len(window) < _TALLEST and (cells := sheet.rows.get(row + len(window))):
        if all(text.startswith(HINT) for text in cells.values()):
            break
        window.append(cells)
    found = []
    tables = (
        sorted(topic.tables, key=lambda path: path != titled)
        if titled not in FACILITY_LISTS
        else topic.tables
    )
    for path in tables if len(window) > 1 or len(window[0]) > 1 else ():
        if not any(names_a_field(path, text) for cells in window for text in cells.values()):
            continue
        if best := _tallest_useful(sheet, row, len(window), topic, path):
            found.append(best)
            # A facility's three tables are alike, but else nothing can better a head that is all explained.
            if (
                path not in FACILITY_LISTS
                and best.score >= len(window[0]) > 2
                and _is_whole(best.table, sheet)
            ):
                break
    return sorted(found, key=lambda head: -head.score)


def _tallest_useful(sheet: Sheet, row: int, most: int, topic: Topic, path: str) -> Head | None:
    best = None
    for height in range(1, most + 1):
        head = _head(sheet, row, height, topic, path)
        if head and (not best or head.score > best.score):
            # The top row must add something, or it is a title or a line of labelled values.
            lower = _head(sheet, row + 1, height - 1, topic, path) if height > 1 else None
            best = head if not lower or head.score > lower.score else best
        if best and _is_whole(best.table, sheet):
            break
    return best


def _is_whole(table: Table, sheet: Sheet) -> bool:
    """Whether every column has a known head of its own, so that the next row cannot add to it."""
    own = sheet.rows[table.bottom]
    return own.keys() == table.columns.keys() and max(own) - min(own) < len(own)


def _stacks(sheet: Sheet, top: int, height: int) -> dict[int, list[str]]:
    """The texts over each column, from the top down."""
    stacks: dict[int, list[str]] = {}
    for row in range(top, top + height):
        cells = sheet.rows[row]
        below = [column for lower in range(row + 1, top + height) for column in sheet.rows[lower]]
        spans = [sheet.span(row, column) for column in cells]
        unmerged = all(span.left == span.right for span in spans)
        for span, following in zip(spans, [*(span.left for span in spans[1:]), _WIDEST], strict=False):
            columns = list(range(span.left, min(span.right, _WIDEST) + 1))
            if unmerged and span.left in below:  # as in a CSV file, where a group is written only once
                columns += [column for column in set(below) if span.left < column < following]
            for column in columns:
                stacks.setdefault(column, []).append(cells[span.left])
    return dict(sorted(stacks.items()))


def _meaning(stack: list[str], topic: Topic, path: str) -> tuple[Target | None, bool]:
    """The column's field, and whether the head's upper rows helped to find it."""
    for cut in reversed(range(len(stack))):
        text = " ".join(stack[cut:])
        if cut and (target := topic.head(path, text, stack[cut - 1])):
            return target, True
    for cut in range(len(stack)):
        if target := topic.head(path, " ".join(stack[cut:])):
            return target, False
    return None, False


def _head(sheet: Sheet, top: int, height: int, topic: Topic, path: str) -> Head | None:
    stacks = _stacks(sheet, top, height)
    lone = (
        next(iter(sheet.rows[r].values())) for r in range(top, top + height - 1) if len(sheet.rows[r]) == 1
    )
    if any(all(text in stack for stack in stacks.values()) for text in lone):
        return None  # words over every column are a title or a remark, and change no column's meaning
    table = Table(path, {}, {column: stack[-1] for column, stack in stacks.items()}, top, top + height - 1)
    grouped = 0
    for column, stack in stacks.items():
        target, by_group = _meaning(stack, topic, path)
        grouped += by_group
        if target:
            table.columns[column] = IGNORED if target == IGNORED else target
    if not table.columns:
        return None
    cells = [column for column in stacks if any(column in sheet.rows[r] for r in range(top, top + height))]
    _complete(table, topic, cells)
    known = {target for target in table.columns.values() if target is not IGNORED}
    own = [target for target in known if parent(target.path) == path]
    lowest = sheet.rows[table.bottom]
    understood = sum(column in table.columns for column in cells)
    if (
        not own
        or len(known) < 2
        or (path == FACILITIES) != (Target(FACILITIES) in known)
        or (understood * 2 <= len(cells) and (len(own) < 3 or _alternates(table, cells)))
        or (height > 1 and sum(column in table.columns for column in lowest) * 2 <= len(lowest))
    ):
        return None
    return Head(table, len(known) + grouped / 4 + (path == FACILITIES))


def _alternates(table: Table, cells: list[int]) -> bool:
    """Label, value, label, value."""
    return not any(column in table.columns for column in cells[1::2])


def _complete(table: Table, topic: Topic, cells: list[int]) -> None:
    """Gives a meaning to the heads that take it from their neighbours."""
    columns, heads = table.columns, table.heads
    unknown = [column for column in cells if column not in columns]
    totals, seen = Counter(_unnumbered(heads[column]) for column in unknown), Counter[str]()
    for column in unknown:
        before, words = columns.get(column - 1), _unnumbered(heads[column])
        turns = topic.in_turn(heads[column])
        if before and kind_at(before.path) == "moment" and key_of(words) == WHEN and words.startswith("hora"):
            columns[column] = before
        elif 1 < totals[words] <= len(turns):
            columns[column] = Target(turns[seen[words]])
            seen[words] += 1
    for column, text in heads.items():
        if column not in cells and column - 1 in columns and heads.get(column - 1) is text:
            columns.setdefault(column, columns[column - 1])
    if any(target.choice and target.path == "resources.status" for target in columns.values()):
        for column, target in columns.items():
            if target.path == "resources.assigned_to":
                columns[column] = Target("resources.status", "Asignado")


def _unnumbered(text: str) -> str:
    return fold(text).lstrip("0123456789 ")


def is_row_of_labels(table: Table, topic: Topic) -> bool:
    """Whether these are a form's own blocks, side by side, and no table's head."""
    texts = [table.heads[column] for column in table.columns]
    marked = all(is_numbered(text) or awaits_value(text) for text in texts)
    labels = [topic.label(text) for text in texts]
    outside = all(label and kind_at(label.path) != "records" for label in labels)
    return marked and outside and not any(parent(label.path) == table.path for label in labels if label)
