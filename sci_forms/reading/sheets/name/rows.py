"""The rows of a named table as lines of values."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from sci_forms.model.schema import Field, is_under, last, parent
from sci_forms.reading.books.grid import Faulty
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.bands import Band, BandReader
from sci_forms.reading.sheets.name.captions import is_unit
from sci_forms.reading.sheets.name.columns import POST, SECTION, Columns
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.dittos import Dittos
from sci_forms.reading.sheets.name.evidence import Fit, fit_of
from sci_forms.reading.sheets.name.heads import Option
from sci_forms.reading.sheets.name.mixed import MixedLists
from sci_forms.reading.sheets.name.named import DAY, Line, Value, certain, guessed
from sci_forms.reading.sheets.name.panels import Column
from sci_forms.reading.sheets.name.reshaping import Reshaper, with_sum
from sci_forms.reading.sheets.name.roster import Roster, unit_of_leader
from sci_forms.reading.sheets.name.unread import fate_of_unread
from sci_forms.reading.sheets.see.layout import Cell, Role, Row, Sense
from sci_forms.reading.sheets.see.wording import halves, is_nobody, is_nothing
from sci_forms.reading.sheets.thresholds import GUESSED, MOST, WIDE_ROW
from sci_forms.vocabulary.matcher import CERTAIN
from sci_forms.vocabulary.spelling import without_number

_ASIDE = {
    Role.TOTAL: "total",
    Role.TALLY: "tally",
    Role.UNITS: "units",
    Role.EXAMPLE: "example",
    Role.HEAD: "heading",
}
_OWN_REASONS = ("by-values", "stamp", "summand")  # for a column that did not get its field by its head alone
_LONGEST_SIGN = 16  # characters of a ditto mark, or of a dash for "nothing"


class Slot(NamedTuple):
    """A column as the rows need it."""

    column: Column
    field: Field | None
    fate: Fate  # of each of its cells


class RowReader:
    def __init__(
        self, columns: Columns, context: Context, titled: tuple[Field, ...], wants_unit: bool
    ) -> None:
        """`wants_unit` says that nothing but a band can tell whose the rows are."""
        self.columns, self.kind, self.panel = columns, columns.kind, columns.panel
        self.context, self.ledger = context, context.ledger
        self.is_exact = self.panel.table.is_template
        self.slots = {number: self._slot(column) for number, column in columns.columns.items()}
        self.mixed = MixedLists(columns, context, titled) if self.kind.is_mixed else None
        self.roster, self.reshaper = Roster(context), Reshaper(columns, context)
        self._is_in_doubt = False  # the row above may be no record
        self.dittos = Dittos(self.panel, context.sheet)
        spans = (context.sheet.span(*cell[:2]) for head in self.panel.heads.values() for cell in head.cells)
        self._head_end = max((span.bottom for span in spans), default=0)  # as far as it is merged down

        widths = sorted(len(row.cells) for row in self.panel.table.rows if row.role is Role.RECORD)
        self.usual_width = widths[len(widths) // 2] if widths else 0
        self.bands = BandReader(columns, context, self.mixed, self.roster, self.usual_width, wants_unit)

    def _slot(self, column: Column) -> Slot:
        option = column.option
        if option is None:
            return Slot(column, None, fate_of_unread(column, self.columns))
        reason = "value" if option.confidence >= CERTAIN else "likely-label"
        reason = column.reason if column.reason in _OWN_REASONS else reason
        fate = Fate(reason, option.path, option.confidence, option.evidence, column.head.words)
        return Slot(
            column,
            self.columns.reader.field_at(option.path),
            replace(fate, reason="day", path="") if option.path == DAY else fate,
        )

    def read(self, has_twin: bool = False) -> Iterator[Line | Band]:
        """`has_twin` says that the form has another such table, so that the title may tell them apart."""
        rows, previous = self.panel.table.rows, self.panel.table.bottom
        self.bands.read_title(has_twin)
        for index, row in enumerate(rows):
            if row.role in _ASIDE:
                self.ledger.mark_all(
                    (Cell(row.number, *cell) for cell in row.cells.items()), Fate(_ASIDE[row.role])
                )
            elif row.role is Role.BAND or (
                row.role is Role.LONE and self.bands.is_band(row, rows[index + 1 : index + 2], index == 0)
            ):
                self._is_in_doubt = row.apart
                yield from self.bands.read(row)
            elif not self.bands.is_under_other_list:
                yield from self._lines(row, previous)
            previous = row.number

    def _lines(self, row: Row, previous: int) -> Iterator[Line]:
        cells = self._cells_of(row)
        is_its_own = not self.panel.needs or bool(self.panel.needs.intersection(cells))
        line: Line = []
        for column, text in cells.items():
            if (slot := self.slots.get(column)) is None:
                continue
            cell = Cell(row.number, column, text)
            if slot.column.option is None:
                self.ledger.mark(cell, slot.fate)
            elif is_its_own:
                line += self._values(slot, cell)
            else:
                self.context.set_aside(cell, "empty")
        if self.context.sheet.struck:
            line += self._struck_keys(row, previous, line)
        if line and self.is_exact and not self.mixed:
            yield line
        elif line:
            yield from self._completed(line, row)

    def _cells_of(self, row: Row) -> dict[int, str]:
        """With those that are merged down into it, unless they come from the head."""
        cells = self.context.sheet.filled(row.number)
        if row.number > self._head_end:
            return cells
        return {
            column: text for column, text in cells.items() if column in self.context.sheet.rows[row.number]
        }

    def _values(self, slot: Slot, cell: Cell) -> Line:
        is_short = len(cell.text) <= _LONGEST_SIGN
        if is_short and self.dittos.is_mark(cell):
            return self._repeated(slot, cell)
        if is_short and self._says_nothing(slot, cell.text):
            self.context.set_aside(cell, "empty")
            return []
        return self._typed(slot, cell, slot.fate)

    def _repeated(self, slot: Slot, cell: Cell) -> Line:
        if before := self.dittos.in_period_before(cell):
            return self._typed(slot, cell._replace(text=before), guessed(slot.fate.path, cell).fate)
        fate = replace(slot.fate, reason="ditto") if slot.fate.reason == "value" else slot.fate
        above = self.dittos.above(cell)
        return self._typed(slot, cell._replace(text=above), fate) if above else []

    def _typed(self, slot: Slot, cell: Cell, fate: Fate) -> Line:
        option, field = slot.column.option, slot.field
        assert option
        if field is None or isinstance(cell.text, Faulty):
            return [Value(option.path, cell.text, cell, fate)]
        if slot.column.second and (parts := halves(cell.text)):
            return self._halves(slot, cell, zip((option, slot.column.second), parts, strict=True))
        if option.choice:
            self.context.set_aside(cell, "empty")  # unless it becomes a value
            return self.context.reader.ticked(field, option.choice, cell, slot.fate)
        if self.is_exact or field.kind == "text":
            return [Value(option.path, cell.text, cell, fate)]
        return self.context.reader.values(field, cell, fate)

    def _halves(self, slot: Slot, cell: Cell, parts: Iterable[tuple[Option, str]]) -> Line:
        line: Line = []
        for option, text in parts:
            field, fate = self.columns.reader.field_at(option.path), replace(slot.fate, path=option.path)
            line += self.context.reader.values(field, cell._replace(text=text), fate) if field else []
        return line

    def _says_nothing(self, slot: Slot, text: str) -> bool:
        """A dash for an empty cell. As a person's name in a later period, it ends a position."""
        field = slot.field
        is_holder = (
            field is not None and field.name == "name" and self.kind.record is self.context.lexicon.roster
        )
        if self.is_exact or not is_nothing(text):
            return is_holder and not self.is_exact and is_nobody(text)
        if is_holder:
            return not self.columns.holder_of("periods.number") and not self.panel.needs
        return not (field and field.kind == "text" and any(map(str.isalpha, text))) or bool(
            slot.column.option and slot.column.option.choice
        )

    def _struck_keys(self, row: Row, previous: int, line: Line) -> Line:
        """An empty unit is that of the row above, but not if the one meant for this row was struck out."""
        struck = self.context.sheet.struck
        keys = [
            (number, s)
            for number, s in self.slots.items()
            if s.field and self.context.lexicon.is_key(s.field.path)
        ]
        lost = [
            slot.fate.path
            for number, slot in keys
            if line and all(value.path != slot.fate.path for value in line)
            if any(number in struck.get(above, ()) for above in range(previous + 1, row.number + 1))
        ]
        return [Value(path, "", line[0].cell, Fate("key-struck", path, GUESSED)) for path in lost]

    def _completed(self, line: Line, row: Row) -> Iterator[Line]:
        """The row's record, and any person that it names in a position."""
        people = [value for value in line if value.path == POST]
        section = next((value.cell for value in line if value.path == SECTION), None)
        line = self._with_whole_name([value for value in line if value.path not in (POST, SECTION)])
        line = with_sum(line)
        if self.kind.record is self.context.lexicon.roster:
            line = self._as_post(line, section)
        if any(is_under(value.path, self.kind.path) for value in line):
            given = {value.path for value in line}
            line += [replace(value) for value in self.bands.defaults if value.path not in given]
            self._doubt_if_odd(line, row)
            if row.number <= self._head_end or self._is_like_a_head(line):
                self._doubt(line)
        line += self._levels(line)
        yield from [self.mixed.sorted(line)] if self.mixed else self.reshaper.lines(line, row)
        for person in people:
            head = self.slots[person.cell.column].column.head.cells[-1]
            keys = [
                value
                for value in line
                if self.context.lexicon.is_key(value.path) and parent(value.path) == "periods"
            ]
            post = unit_of_leader(
                self.roster.leader(head, person.cell), {last(value.path): value for value in line}
            )
            yield [replace(value, weak=True) for value in (*post, *keys)]

    def _with_whole_name(self, line: Line) -> Line:
        parts = sorted(
            (v for v in line if self.slots[v.cell.column].column.part),
            key=lambda v: self.slots[v.cell.column].column.part,
        )
        if len(parts) < 2:
            return line
        whole = replace(
            parts[0],
            text=" ".join(str(part.text).strip() for part in parts),
            fate=min((part.fate for part in parts), key=lambda fate: fate.confidence),
            more=tuple(part.cell for part in parts[1:]),
        )
        return [whole, *(value for value in line if value not in parts)]

    def _as_post(self, line: Line, section: Cell | None) -> Line:
        if section:
            self.bands.heading = section
            self.context.set_aside(section, "heading")
        if all(last(value.path) == "position" for value in line):
            self.ledger.mark_all((value.cell for value in line), Fate("empty"))  # nobody holds it
            return []
        return self.roster.complete(line, self.bands.heading)

    def _levels(self, line: Line) -> Line:
        """Under the head "Grupo", each unit is a group."""
        levels = []
        for value in line:
            slot = self.slots.get(value.cell.column)
            if slot and slot.field and slot.field.looks == "unit" and slot.field.path == value.path:
                levels += level_named(slot.column.head.leaf, value, self.context)
        return [level for level in levels if not self.columns.holder_of(level.path)]

    def _doubt_if_odd(self, line: Line, row: Row) -> None:
        """A row with few cells may be a footer or a remark, the more so after a gap or with a misfit."""
        width = len(self.context.sheet.filled(row.number))
        is_narrow = width * 2 <= self.usual_width
        is_after_gap = (row.apart or self._is_in_doubt) and row is not self.panel.table.rows[0]
        self._is_in_doubt = False
        if self.is_exact or not (is_narrow or is_after_gap):
            return
        if all(last(value.path) == self.kind.record.shorthand for value in line):
            return
        fits = set(map(self._fit, line))
        is_sparse = is_narrow and (width == 1 or (is_after_gap and Fit.FOR not in fits))
        if (is_sparse and self.usual_width >= WIDE_ROW) or (Fit.AGAINST in fits and is_after_gap):
            self._is_in_doubt = True
            self._doubt(line)

    def _doubt(self, line: Line) -> None:
        line[0].fate = Fate("sparse-row", line[0].path, GUESSED, record=self.kind.path)

    def _is_like_a_head(self, line: Line) -> bool:
        """Whether a row of words alone is mostly labels, or unlike its fields in several columns."""
        texts = [value.cell.text for value in line]
        if self.is_exact or len(texts) < 2 or any(map(str.isdigit, "".join(texts))):
            return False
        senses = map(self.context.sense_of, texts)
        labels = sum(Sense.COLUMN in sense and not sense & (Sense.OPTION | Sense.POST) for sense in senses)
        return labels > MOST * len(texts) or list(map(self._fit, line)).count(Fit.AGAINST) > 1

    def _fit(self, value: Value) -> Fit:
        """What the value says about its field, in a column whose values mostly speak for it."""
        slot = self.slots.get(value.cell.column)
        if not slot or not slot.field or not slot.column.option or slot.column.option.fit is not Fit.FOR:
            return Fit.SILENT
        return fit_of(slot.field, [value.cell.text], self.context.lexicon.vocabulary)


def level_named(words: str, unit: Value, context: Context) -> list[Value]:
    """The level that a unit's own label gives it, as in "Grupo: Alfa"."""
    holder = context.lexicon.schema[parent(unit.path)]
    words = without_number(words).strip(" :")
    levels = [field for field in holder.fields.values() if field.terms == "level"]
    if not levels or context.lexicon.vocabulary.term("level", words).key not in (
        "division",
        "group",
        "task_force",
        "strike_team",
    ):
        return []
    return (
        []
        if is_unit(str(unit.text))
        else [replace(certain(levels[0].path, unit.cell, words), fate=unit.fate, weak=True)]
    )
