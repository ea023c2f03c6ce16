"""One pass down a sheet, taken as a given form: its labels, its tables, and what is left over."""

import re
from dataclasses import replace
from itertools import pairwise

from sci_forms.base.text import fold
from sci_forms.model.terms import recognise
from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.found import Copy, Table, Value
from sci_forms.reading.sheets.heads import Head, heads_at, is_row_of_labels
from sci_forms.reading.sheets.labelled import POST, UNKNOWN, Label, LabelReader
from sci_forms.reading.sheets.meanings import IGNORED, Topic, names_a_field, topics
from sci_forms.reading.sheets.paths import FACILITY_LISTS, is_key, is_signer, last, parent
from sci_forms.reading.sheets.roster import Roster
from sci_forms.reading.sheets.settling import settle
from sci_forms.reading.sheets.table_rows import TableRows
from sci_forms.reading.sheets.wording import (
    HINT,
    are_units,
    awaits_value,
    form_in_title,
    is_furniture,
    without_leaders,
)
from sci_forms.vocabulary.spelling import is_numbered


def is_heading(text: str, form: str) -> bool:
    """Whether this is the form's title, as against a log's line "Formulario SCI 204 entregado"."""
    rest = text.partition(form)[2]
    return form_in_title(text) == form and (not fold(rest) or topics()[form].is_title(rest))


def _is_total(cells: dict[int, str]) -> bool:
    first, *sums = cells.values()
    return bool(sums) and first.strip(" :").lower() in ("total", "totales") and all(map(str.isdecimal, sums))


class Scan:
    def __init__(self, sheet: Sheet, rows: list[int], topic: Topic, named: bool, name: str) -> None:
        """`named` says that a title or a name gives the form. `name` is the sheet's, or its file's."""
        self.sheet, self.topic, self.named = sheet, topic, named
        self.copies = [Copy()]
        self.loose: dict[tuple[int, int], str] = {}
        self.titles: dict[tuple[int, int], str] = {}  # skipped as such, though they may be remarks
        self.guessed: list[Table] = []
        self.first_row = 0  # of the first label or head; what is above is a letterhead
        self.score = 0.0
        self.paths: set[str] = set()  # of the labels
        self._reader = LabelReader(sheet, topic)
        self._rows = TableRows(sheet, topic, self._reader, self.paths)
        self._labels: list[Label] = []
        self._table: Table | None = None
        self._letterhead: set[str] = set()
        self._section = self._list_in(name) if topic.form == "206" else ""
        self._roster = Roster(sheet, rows, self.loose) if topic.form == "203" else None
        done = 0
        for row in rows:
            if row > done:
                done = self._row(row)
        settle(self._labels, self.copies[-1], sheet, self.loose)

    @property
    def tables(self) -> list[Table]:
        return [table for copy in self.copies for table in copy.tables]

    def _list_in(self, name: str) -> str:
        """The facilities that a name such as `hospitales.csv` speaks of."""
        targets = map(self.topic.label, re.findall(r"[^\W\d_]+", name))
        return next((target.path for target in targets if target and target.path in FACILITY_LISTS), "")

    def _row(self, row: int) -> int:
        """Reads the row, and returns the last that it took."""
        table, cells = self._table, self.sheet.rows[row]
        if not table:
            cells = {column: text for column, text in cells.items() if not text.startswith(HINT)}
        if not cells or (not table and self._read_roster(row, cells)):
            return row
        if (not table or self._may_be_head(table, cells)) and (head := self._head(row)):
            self._start(head.table)
            self.score += len(set(head.table.columns.values()))
            return head.table.bottom
        if len(cells) < 4 and all(self._is_furniture(text, row) for text in cells.values()):
            if not self.first_row:
                self.titles.clear()  # what is above the form's own title is a letterhead
            return row
        if table and (path := self._rows.band(table, row, cells)):
            self._band(table, path, row, cells)
        elif table and not self._rows.ends(table, row, cells):
            self._data(table, row, cells)
        else:
            self._table = None
            self._labelled(row, cells)
        return row

    def _read_roster(self, row: int, cells: dict[int, str]) -> bool:
        """Reads the row if any of it lies in a 203's panels, and says whether it did."""
        if not self._roster or all(self._is_furniture(text, row) for text in cells.values()):
            return False
        rest = self._roster.read(row, cells)
        if rest == cells:
            return False
        self._reader.close()
        self.first_row = self.first_row or row
        self.score += self._roster.score
        self.paths.add(POST)
        self.copies[-1].lines += self._roster.lines
        if rest:
            self._labelled(row, rest)
        return True

    def _is_furniture(self, text: str, row: int) -> bool:
        if text in self._letterhead or is_heading(text, self.topic.form):
            return True
        # Right under a plain table's last row, "SCI 205" or "Comunicaciones" may well be data.
        if self._table and row - 1 in self.sheet.rows and not self.paths:
            return False
        is_title = self.topic.is_title(text) and not self.topic.label(text)
        return is_furniture(text) or (is_title and (not self._table or len(text.split()) > 2))

    def _may_be_head(self, table: Table, cells: dict[int, str]) -> bool:
        texts = list(cells.values())[:2]
        if not table.heads or texts[0] in self.sheet.rows[table.top].values():
            return True
        return len(texts) > 1 and any(names_a_field(path, t) for path in self.topic.tables for t in texts)

    def _head(self, row: int) -> Head | None:
        heads = [
            head
            for head in heads_at(self.sheet, row, self.topic, self._section)
            if self._is_table(head.table)
        ]
        titled = [head for head in heads if head.table.path == self._section]
        if not heads or (titled and titled[0].score > heads[0].score - 2):
            return titled[0] if titled else None
        tied = [head for head in heads if head.score == heads[0].score]
        earlier = self.tables
        if len(tied) == 1:
            return tied[0]
        if earlier and list(earlier[-1].heads.values()) == list(tied[0].table.heads.values()):
            return next((head for head in tied if head.table.path == earlier[-1].path), tied[0])
        guess = next((head for head in tied if all(head.table.path != t.path for t in earlier)), tied[0])
        self.guessed += [guess.table] if guess.table.path in FACILITY_LISTS else []
        return guess

    def _is_table(self, table: Table) -> bool:
        paths = {target.path for target in table.columns.values()}
        if any(map(self._holds_value, table.heads.values())):
            return False
        if table.path == self._section:
            return True
        if table.path == self.topic.scope:  # a row for each period, unless these are one form's blocks
            ended = any(awaits_value(text) for text in table.heads.values())
            if ended or "incident.name" in paths or (self.paths and len(paths) < 5):
                return False
        elif is_row_of_labels(table, self.topic) or self._is_signature_line(table):
            return False
        if self.named or len(self.paths) > 1 or self.tables:
            return True
        telling = {f"{table.path}.{name}" for name in self.topic.tables[table.path].split()}
        return bool(paths & telling) and (table.path != "organization" or self._has_positions(table))

    def _holds_value(self, text: str) -> bool:
        """`Preparado por: Ana` is no head, whatever is beside it."""
        words, _, rest = text.partition(":")
        return bool(without_leaders(rest).strip() and self.topic.label(words))

    def _is_signature_line(self, table: Table) -> bool:
        signs = any(is_signer(parent(label.target.path)) for label in self._reader.recent)
        return signs and all(
            last(t.path) in ("name", "position", "at", "ignored") for t in table.columns.values()
        )

    def _has_positions(self, table: Table) -> bool:
        """A telephone list has names and job titles too, but no SCI positions."""
        columns = [column for column, target in table.columns.items() if last(target.path) == "position"]
        rows = (self.sheet.rows.get(table.bottom + offset, {}) for offset in range(1, 30))
        return any(recognise("position", cells.get(column, "")).key for cells in rows for column in columns)

    def _start(self, table: Table) -> None:
        self.first_row = self.first_row or table.top
        self.copies[-1].tables.append(table)
        self._table, self._section = table, ""
        self._reader.close()
        # Words spread over the columns, just above the head, only group them.
        above = list(self.sheet.rows.get(table.top - 1, ()))
        spread = all(after - before > 1 for before, after in pairwise(above))
        if spread and all((table.top - 1, column) in self.loose for column in above):
            for column in above:
                if not re.search(r"\w.*(\d|: *\S)", self.loose[table.top - 1, column].strip()[2:]):
                    text = self.loose.pop((table.top - 1, column))
                    if len(above) == 1 and column <= min(table.heads) and not is_numbered(text):
                        self.titles[table.top - 1, column] = text

    def _band(self, table: Table, path: str, row: int, cells: dict[int, str]) -> None:
        """The rows below go on under the same head, as another copy of the form."""
        if table.rows or any(label.target.path == path for label in self._labels):
            self._next_copy()
            self._table = replace(table, rows=[], pictures={})
            self.copies[-1].tables.append(self._table)
        ((column, text),) = cells.items()
        if self._reader.labels_in(text, row, column):
            self._labelled(row, cells)
        else:
            self.copies[-1].labelled.append(Value(path, text, row, column))

    def _data(self, table: Table, row: int, cells: dict[int, str]) -> None:
        (column, text), *others = cells.items()
        if not table.heads:  # lines under a title, perhaps beside their numbers
            line = [(c, t) for c, t in cells.items() if not re.fullmatch(r"\d{1,2}[.)]?|[-•]", t.strip())]
            self.copies[-1].lines.append([Value(f"{table.path}.objective", t, row, c) for c, t in line])
        elif (not others and self._rows.spans_columns(table, row, column)) or _is_total(cells):
            self.loose[row, column] = text
        elif row > table.bottom + 1 or not are_units(cells.values()):
            table.rows.append(row)

    def _labelled(self, row: int, cells: dict[int, str]) -> None:
        labels, loose = self._reader.read(row, cells)
        known = [label for label in labels if label.target != UNKNOWN]
        if not self.first_row and not known and len(cells) == 1:
            if self._letterhead or row > min(self.sheet.rows):
                self.titles |= {(row, column): text for column, text in cells.items()}
            self._letterhead.update(cells.values())
            return
        self.loose |= {(row, column): text for column, text in loose.items()}
        self.first_row = self.first_row or (row if known else 0)
        if any(self._opens_copy(label.target.path) for label in known):
            self._next_copy()
        self._labels += labels
        for label in known:
            path = label.target.path
            if (
                path not in self.paths
                and label.target != IGNORED
                and (label.marked or label.kind != "records")
            ):
                self.paths.add(path)
                self.score += 1
            if label.kind == "records":
                self._title(label, alone=len(labels) == 1)

    def _next_copy(self) -> None:
        settle(self._labels, self.copies[-1], self.sheet, self.loose)
        self.copies.append(Copy())
        self._labels = []

    def _opens_copy(self, path: str) -> bool:
        copy = self.copies[-1]
        heading = path == "incident.name" or ((is_key(path) or path == "periods.start") and bool(copy.tables))
        return heading and any(label.target.path == path for label in self._labels)

    def _title(self, label: Label, alone: bool) -> None:
        path = self._section = label.target.path
        if last(path) == "objectives":
            self.copies[-1].lines += [[Value(f"{path}.objective", *value)] for value in label.values]
            label.values = []
            self._table = Table(path, {}) if alone else None
