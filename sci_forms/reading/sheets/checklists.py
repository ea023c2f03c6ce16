"""A 221 laid out as the form: the ticks under each section's heading."""

import re

from sci_forms.model.answers import parse_tick
from sci_forms.reading.books.grid import LAST_ROW
from sci_forms.reading.sheets.found import Copy, Value
from sci_forms.reading.sheets.labelled import Label
from sci_forms.reading.sheets.paths import is_checklist

_NUMBERED = re.compile(r"(\d{1,2})[.)]?(?:\s|$)")


def settle_checklists(labels: list[Label], copy: Copy, loose: dict[tuple[int, int], str]) -> None:
    """Items are known by their numbers, since their words differ by agency. Others stay in `loose`."""
    for heading in (label for label in labels if is_checklist(label.target.path)):
        path = heading.target.path
        later = [label for label in labels if label.row > heading.row]
        for label in later:
            if label.target.path == f"{path}.completed" and not label.values:
                _completed(label, loose)
        end = later[0].row if later else LAST_ROW + 1
        rows: dict[int, dict[int, str]] = {}
        for (row, column), text in sorted(loose.items()):
            if heading.row < row < end:
                rows.setdefault(row, {})[column] = text
        for row, cells in rows.items():
            numbers = [found[1] for text in cells.values() if (found := _NUMBERED.match(text))]
            marks = [c for c, text in cells.items() if _is_mark(text)]
            words = [c for c, text in cells.items() if c not in marks and not text.strip(".) ").isdecimal()]
            if len(numbers) == 1 and len(marks) < 2 and len(words) == 1:
                if marks and parse_tick(cells[marks[0]]):
                    copy.labelled.append(Value(f"{path}.done", numbers[0], row, marks[0], chosen=True))
                for column in cells:
                    del loose[row, column]


def _is_mark(text: str) -> bool:
    """Here a `1` is an item's number, though elsewhere it ticks."""
    return not text.strip().isdecimal() and parse_tick(text) is not None


def _completed(label: Label, loose: dict[tuple[int, int], str]) -> None:
    """Its box is before its label."""
    for (row, column), text in list(loose.items()):
        if row == label.row and column < label.column and _is_mark(text):
            label.values.append((loose.pop((row, column)), row, column))
