"""What a named label takes from its room: one cell, a date with its time, or line after line."""

from dataclasses import replace
from itertools import chain

from sci_forms.model.schema import PERIOD, Field
from sci_forms.reading.books.grid import Faulty
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.captions import is_period, period_parts
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.evidence import is_when
from sci_forms.reading.sheets.name.lexicon import END, START
from sci_forms.reading.sheets.name.meanings import Named
from sci_forms.reading.sheets.name.named import Line, Value, guessed
from sci_forms.reading.sheets.name.values import period_values
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.reading.sheets.see.shapes import WHEN, is_counted, is_datum, is_mark, is_time, shape_of
from sci_forms.reading.sheets.see.wording import (
    is_enumerator,
    is_footnote,
    is_nothing,
    items_in,
    off_its_leader,
)
from sci_forms.vocabulary.matcher import CERTAIN

_TIMED_LINE = pattern(
    r"(?s)((?:\d{1,2}/\d{1,2}(?:/\d{2,4})? )?\d{1,2}[:h]\d\d(?: ?(?:hrs?|hs|h)\b\.?)?)[\s:–—-]+(.+)"
)


class RoomReader:
    def __init__(self, context: Context, taken: set[Cell]) -> None:
        self.context, self.taken = context, taken
        self.schema = context.lexicon.schema

    def rows(self, named: Named) -> list[list[Cell]]:
        """The room's cells that are still free, row by row."""
        rows = [
            [cell for cell in cells if cell not in self.taken]
            for cells in (named.label.in_line(), *named.label.under)
        ]
        return [cells for cells in rows if cells]

    def values(self, named: Named) -> list[Value]:
        field, rows = self.schema[named.path], self.rows(named)
        if not rows:
            return self._ticked_before(named) if field.kind == "tick" else []
        if named.label.turn and named.confidence < CERTAIN and self._is_said_once(field):
            return []  # a row with a value for each period is left to be reported
        values = self._typed(named, field, rows)
        used = {cell[:2] for value in values for cell in (value.cell, *value.more)}
        self.taken.update(cell for cell in chain(*rows) if cell[:2] in used)
        for value in values:
            value.weak = value.weak or named.is_foreign or named.confidence < CERTAIN
        return values

    def _is_said_once(self, field: Field) -> bool:
        return self.schema[field.path.partition(".")[0]].kind == "record"

    def _typed(self, named: Named, field: Field, rows: list[list[Cell]]) -> list[Value]:
        first = rows[0][0]
        if self.context.is_template:
            return [Value(named.path, first.text, first, named.fate())]
        # "No aplica" is an answer where words are asked for, and a dash is one where a tick is.
        is_answer = field.kind == "tick" or (field.kind == "text" and any(map(str.isalpha, first.text)))
        if is_nothing(first.text) and not is_answer:
            self.context.set_aside(first, "empty")
            self.taken.add(first)
            return []
        if field.path == PERIOD:
            return self._period(named, list(chain(*rows)))
        if field.kind == "moment":
            return self._moment(named, list(chain(*rows)))
        return self._lines(named, rows) if field.long else self._one(named, field, first)

    def _one(self, named: Named, field: Field, cell: Cell) -> list[Value]:
        return self.context.reader.values(field, cell._replace(text=off_its_leader(cell.text)), named.fate())

    def _ticked_before(self, named: Named) -> list[Value]:
        """A box may stand before its words."""
        row, column, _ = named.label.cell
        text = self.context.sheet.rows[row].get(column - 1, "")
        if not text or not is_mark(text):
            return []
        self.taken.add(cell := Cell(row, column - 1, text))
        return [Value(named.path, text, cell, named.fate())]

    def _moment(self, named: Named, cells: list[Cell]) -> list[Value]:
        first, *others = (cell._replace(text=off_its_leader(cell.text)) for cell in cells)
        if named.path == START and (parts := period_parts(first.text)).start:
            return period_values(parts, first, named.fate())
        halves = [
            first,
            *(
                cell
                for cell in others[:1]
                if is_when(cell.text) and is_time(cell.text) != is_time(first.text)
            ),
        ]
        return [Value(named.path, cell.text, cell, named.fate()) for cell in halves]

    def _period(self, named: Named, cells: list[Cell]) -> list[Value]:
        """Its number, its hours, or both, in one cell or several."""
        if isinstance(cells[0].text, Faulty):
            return [Value(PERIOD, cells[0].text, cells[0], named.fate())]
        values: list[Value] = []
        ends = [cell for cell in cells if shape_of(cell.text) in WHEN]
        own = [named.label.cell] if is_period(named.label.words) else []  # "Periodo 2: de 08:00 a 20:00"
        for cell in (*own, *(cell for cell in cells if cell not in ends)):
            found = period_values(period_parts(off_its_leader(cell.text)), cell, named.fate())
            if {value.path for value in values}.isdisjoint(value.path for value in found):
                values += found
        if len(ends) in (2, 4) and all(value.path == PERIOD for value in values):
            paths = [START] * (len(ends) // 2) + [END] * (len(ends) // 2)
            values += [guessed(path, cell) for path, cell in zip(paths, ends, strict=True)]
        return values

    def _lines(self, named: Named, rows: list[list[Cell]]) -> list[Value]:
        lines: list[list[Cell]] = []
        for cells in rows:
            words = cells[1:] if len(cells) > 1 and is_enumerator(cells[0].text) else cells
            if lines and (
                len(words) > 1 or (is_footnote(words[0].text) and not words[0].text.startswith("*"))
            ):
                break
            lines.append(cells[: len(cells) - len(words) + 1])
        used = [cell for cells in lines for cell in cells]
        if faulty := [cell for cell in used if isinstance(cell.text, Faulty)]:
            return [Value(named.path, faulty[0].text, faulty[0], named.fate())]
        text = "\n".join(" ".join(off_its_leader(cell.text) for cell in cells) for cells in lines)
        return [Value(named.path, text, used[0], named.fate(), tuple(used[1:]))]

    def items(self, named: Named) -> list[Line]:
        """One item of a list for each line in its room."""
        record = self.schema[named.path]
        field = record.fields[record.shorthand or next(iter(record.fields))]
        if record.each or not (record.shorthand or field.looks):
            return []  # a line alone cannot be one of its items
        return [
            item
            for cells in self.rows(named)
            for item in self._items_in(named, field, self._unnumbered(cells))
        ]

    def _unnumbered(self, cells: list[Cell]) -> list[Cell]:
        numbers = [cell for cell in cells if len(cells) > 1 and is_enumerator(cell.text)]
        self.taken.update(numbers)
        self.context.ledger.mark_all(numbers, Fate("counter"))
        return [cell for cell in cells if cell not in numbers]

    def _items_in(self, named: Named, field: Field, cells: list[Cell]) -> list[Line]:
        record = self.schema[named.path]
        stamp = next((each for each in record.fields.values() if each.stamped), None)
        times = [cell for cell in cells[:-1] if stamp and is_when(cell.text)]
        words = [cell for cell in cells if cell not in times]
        if not words or not (record.shorthand or _is_one_name(words)):
            return []
        self.taken.update((words[0], *times))
        texts = _split(words[0].text, bool(record.shorthand))
        items = [self._item(named, field.path, words[0]._replace(text=text), stamp) for text in texts]
        items[0] += [Value(stamp.path, cell.text, cell, named.fate(stamp.path)) for cell in times if stamp]
        return items

    def _item(self, named: Named, path: str, cell: Cell, stamp: Field | None) -> Line:
        if not self.schema[named.path].shorthand:
            return [guessed(path, cell)]
        if stamp and (timed := _TIMED_LINE.fullmatch(cell.text)):
            return [
                Value(stamp.path, timed[1], cell, named.fate(stamp.path)),
                Value(path, timed[2], cell, named.fate(path)),
            ]
        return [Value(path, cell.text, cell, replace(named.fate(), path=path))]


def _split(text: str, is_prose: bool) -> list[str]:
    return [text] if isinstance(text, Faulty) else items_in(off_its_leader(text), is_prose)


def _is_one_name(cells: list[Cell]) -> bool:
    """`2 heridos` counts a list's items, and is none."""
    return len(cells) == 1 and not is_datum(cells[0].text) and not is_counted(cells[0].text)
