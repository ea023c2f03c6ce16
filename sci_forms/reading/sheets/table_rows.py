"""What a row below a table's head is: data, a band over the rows that follow, or the next block."""

from dataclasses import dataclass

from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.found import Table
from sci_forms.reading.sheets.heads import heads_at
from sci_forms.reading.sheets.labelled import LabelReader, level_in
from sci_forms.reading.sheets.meanings import IGNORED, Target, Topic
from sci_forms.reading.sheets.paths import UNIT, is_key, is_signer, parent
from sci_forms.reading.sheets.wording import cuts
from sci_forms.vocabulary.spelling import is_numbered


@dataclass
class TableRows:
    sheet: Sheet
    topic: Topic
    reader: LabelReader
    paths: set[str]  # of the labels found so far; a plain table has none
    banded: bool = False

    def ends(self, table: Table, row: int, cells: dict[int, str]) -> bool:
        """A lone label in an inner column is data if the table goes on right under it."""
        if not self._is_label(table, row, cells):
            return False
        column, text = next(iter(cells.items()))
        if len(cells) > 1 or not table.heads or column <= min(table.heads):
            return True
        label = self.reader.labels_in(text, row, column)[0]
        awaits = not label.values and (label.marked or label.kind == "records")
        return awaits or is_signer(parent(label.target.path)) or not self._goes_on(table, row + 1)

    def band(self, table: Table, row: int, cells: dict[int, str]) -> str:
        """The field that a lone `Periodo 2` or `División Norte` at the left edge gives the rows below."""
        column, text = next(iter(cells.items()))
        if len(cells) > 1 or not table.heads or column > min(table.heads):
            return ""
        if labels := self.reader.labels_in(text, row, column):
            path = labels[0].target.path if labels[0].values else ""
        else:
            stands_out = self.banded or not table.rows or self.spans_columns(table, row, column)
            unnamed = UNIT not in self.paths and Target(UNIT) not in table.columns.values()
            is_unit = parent(table.path) == parent(UNIT) and level_in(text) in ("division", "group")
            path = UNIT if stands_out and unnamed and is_unit else ""
        if not is_key(path) or not self._goes_on(table, row + 1):
            return ""
        self.banded = True
        return path

    def _goes_on(self, table: Table, row: int) -> bool:
        cells = self.sheet.rows.get(row, {})
        if len(cells) < 2 or not cells.keys() <= table.heads.keys():
            return False
        return not self._is_label(table, row, cells) and not heads_at(self.sheet, row, self.topic, "")

    def _is_label(self, table: Table, row: int, cells: dict[int, str]) -> bool:
        """Whether the row is a label under the table. Data may read like one, so the layout must agree."""
        (column, text), *others = cells.items()
        bare = not (is_numbered(text) or cuts(text))
        if len(others) > (1 if bare and not self.paths else 5) or not (
            found := self.reader.labels_in(text, row, column)
        ):
            return False
        label = found[0]
        if label.target.choice or sum(not self.reader.labels_in(t, row, c) for c, t in others) > max(
            1, sum(bool(self.reader.labels_in(t, row, c)) for c, t in others) + 1
        ):
            return False
        if not table.heads and others:
            return True
        if label.kind == "records" and not label.marked:  # "Ambulancia" may be a title, or a name
            return not others and self._has_head_below(row, label.target.path)
        apart = row - 1 not in self.sheet.rows or self.spans_columns(table, row, column)
        closing = is_signer(parent(label.target.path)) or label.kind == "records" or label.target == IGNORED
        heading = (
            (is_key(label.target.path) or label.target.path == "incident.name")
            and label.marked
            and not others
        )
        if (
            heading
            or (closing and (label.marked or not others))
            or (label.marked and is_numbered(label.text))
        ):
            return True
        return (bool(self.paths) and (apart or text.rstrip().endswith(":"))) or (
            apart and label.marked and not others
        )

    def _has_head_below(self, row: int, titled: str) -> bool:
        row += 1 if row + 1 in self.sheet.rows else 2
        return len(self.sheet.rows.get(row, ())) > 1 and bool(heads_at(self.sheet, row, self.topic, titled))

    def spans_columns(self, table: Table, row: int, column: int) -> bool:
        span = self.sheet.span(row, column)
        return (
            span.right > column
            and len({t for c, t in table.columns.items() if column <= c <= span.right}) > 1
        )
