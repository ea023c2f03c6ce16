"""Which field each column of a table is. A field gets one column, unless several are parts of its value."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import islice

from sci_forms.base.text import fold
from sci_forms.model.schema import PERIOD, Field, is_under, last, parent
from sci_forms.reading.books.grid import Faulty, Sheet
from sci_forms.reading.sheets.name.evidence import Fit, is_when, looks_like, share, tells_field
from sci_forms.reading.sheets.name.exports import Export
from sci_forms.reading.sheets.name.heads import AS_TEMPLATE, HeadReader, Option, is_bare_moment, name_part
from sci_forms.reading.sheets.name.lexicon import ANY_FORM, PRINTED, Kind
from sci_forms.reading.sheets.name.named import DAY
from sci_forms.reading.sheets.name.positions import leads_a_unit, position_in, role_in
from sci_forms.reading.sheets.see.layout import Cell, Head, Table
from sci_forms.reading.sheets.see.shapes import Shape, is_persons_name, is_time, shape_of
from sci_forms.reading.sheets.see.wording import is_ditto, is_nothing
from sci_forms.reading.sheets.thresholds import GUESSED, MOST, SAMPLE
from sci_forms.vocabulary.matcher import CERTAIN, UNREAD, Match
from sci_forms.vocabulary.meaning import Meaning, ideas_in_order, is_decisive
from sci_forms.vocabulary.spelling import without_number

# In place of a path: a column of people whose head is their position, and one that says whose "Jefe" a row is.
POST, SECTION = "post", "section"
_COUNTERS = (
    "",
    "n",
    "no",
    "nro",
    "num",
    "numero",
    "item",
    "orden",
    "ordem",
    "ord",
    "it",
    "seq",
    "cons",
    "consecutivo",
    "folio",
    "id",
    "n ord",
    "no prog",
    "n de ordem",
    "correlativo",
)


@dataclass(eq=False)
class Panel:
    """Columns that are read as one table. What is seen as one may be several."""

    table: Table
    heads: dict[int, Head]
    title: Cell | None = None
    export: Export | None = None
    needs: frozenset[int] = frozenset()  # a row is its own only if one of these columns is filled
    samples: dict[int, list[str]] = field(default_factory=dict)

    def sample(self, column: int) -> list[str]:
        if column not in self.samples:
            texts = (row.cells.get(column, "") for row in self.table.records())
            telling = (t for t in texts if t and not (isinstance(t, Faulty) or is_nothing(t) or is_ditto(t)))
            self.samples[column] = list(islice(telling, SAMPLE))
        return self.samples[column]


@dataclass(eq=False)
class Column:
    head: Head
    option: Option | None = None
    reason: str = ""  # why it has no field, or how it came by one if not by its head
    rival: str = ""  # the head of the column that has the field which this one claimed
    part: int = 0  # its place in a person's name


class Columns:
    """One way to read a panel: as that kind of table."""

    def __init__(self, panel: Panel, reader: HeadReader, sheet: Sheet, labelled: frozenset[str]) -> None:
        """`labelled` are the fields that labels outside the table give."""
        self.panel, self.reader, self.sheet = panel, reader, sheet
        self.kind: Kind = reader.kind
        self.columns = {number: Column(head) for number, head in panel.heads.items()}
        self._labelled = labelled
        self._set_aside()
        if not self._name_as_template():
            self._assign()

    def named(self) -> list[Column]:
        return [column for column in self.columns.values() if column.option]

    def options(self) -> list[Option]:
        return [column.option for column in self.columns.values() if column.option]

    def unnamed(self) -> list[Column]:
        return [column for column in self.columns.values() if not column.option and not column.reason]

    def holder_of(self, path: str) -> Column | None:
        return next((column for column in self.named() if column.option and column.option.path == path), None)

    def _set_aside(self) -> None:
        vocabulary, export = self.reader.lexicon.vocabulary, self.panel.export
        for number, column in self.columns.items():
            head = column.head
            if any(map(vocabulary.is_ignored, (head.words, *(cell.text for cell in head.cells)))):
                column.reason = "ignored"
            elif head.words.startswith(UNREAD):
                column.reason = "unknown-column"
            elif export and number in export.own and not self._is_taught(head):
                column.reason = "export"
            elif fold(head.leaf) in _COUNTERS and self._counts_rows(number) and not self._is_taught(head):
                column.reason = "counter"

    def _is_taught(self, head: Head) -> bool:
        return bool(self.reader.lexicon.schema.words) and any(
            o.is_taught for o in self.reader.options(head, ())
        )

    def _counts_rows(self, column: int) -> bool:
        """Counting may start again under each band, and skip a row that was deleted."""
        texts = [text.strip(" .)-") for text in self.panel.sample(column)]
        if self.panel.table.is_template and self.reader.as_template(self.columns[column].head):
            return False
        if not texts or not all(text.isdecimal() and len(text) < 6 for text in texts):
            return False
        numbers = list(map(int, texts))
        steps = sum(
            after - before == 1 or after == 1 for before, after in zip([0, *numbers], numbers, strict=False)
        )
        return len(set(numbers)) * 2 > len(numbers) and steps >= MOST * (len(numbers) - (len(numbers) > 2))

    def _name_as_template(self) -> bool:
        """The project's own sheet needs no weighing, unless a head was added or the edition gives one a meaning."""
        if not self.panel.table.is_template:
            return False
        found = {column: self.reader.as_template(column.head) for column in self.unnamed()}
        paths = {option.path for option in found.values() if option}
        for column, option in found.items():
            taught = (
                [o for o in self.reader.options(column.head, ()) if o.is_taught]
                if self._is_taught(column.head)
                else []
            )
            if option and not self.holder_of(option.path) and all(o.path in paths for o in taught):
                column.option = option
        return not any(column.head.cells for column in self.unnamed())

    def _assign(self) -> None:
        options = {column: self._options(column) for column in self.unnamed() if column.head.cells}
        claims = [(column, option) for column, found in options.items() for option in found]
        for column, option in sorted(claims, key=lambda claim: -round(claim[1].weight, 4)):
            if column.option is None and self._is_free(column, option):
                column.option = option
        self._doubt_ties(options)
        self._drop_unsteady()
        for column in self.unnamed():
            self._place_beside(column, options.get(column, []))
        self._join_ticks()
        self._check_order()

    def _options(self, column: Column) -> list[Option]:
        found = self.reader.options(column.head, self.panel.sample(column.head.column))
        if name_part(column.head.leaf) > 1:
            found = found[:1]  # a surname belongs to whoever has the given name
        return [
            option
            for option in found
            if option.is_taught
            or not option.distance
            or option.path not in self._labelled
            or (option.confidence == AS_TEMPLATE and option.fit is not Fit.AGAINST and len(found) == 1)
        ]

    def _is_free(self, column: Column, option: Option) -> bool:
        """Whether the field has no column yet, or only those that this one completes."""
        others = [other for other in self.named() if other.option and other.option.path == option.path]
        return all(self._completes(column, option, other) for other in others)

    def _completes(self, column: Column, option: Option, other: Column) -> bool:
        assert other.option
        if option.choice or other.option.choice:
            return bool(option.choice and other.option.choice and option.choice != other.option.choice)
        if column.head.cells[-1] == other.head.cells[-1]:
            return True  # one head, merged over both
        field = self.reader.field_at(option.path)
        if field and field.kind == "moment":
            return {self._half(column), self._half(other)} == {
                "date",
                "time",
            } and column.head.group == other.head.group
        return False

    def _half(self, column: Column) -> str:
        """Which half of a moment the column holds, by its head or else by its values."""
        ideas = {"date", "time"}.intersection(ideas_in_order(column.head.leaf))
        values = self.panel.sample(column.head.column)
        if len(ideas) == 1:
            return ideas.pop()
        if share(values, lambda text: shape_of(text) is Shape.DATE) >= MOST:
            return "date"
        return "time" if share(values, is_time) >= MOST else ""

    def _doubt_ties(self, options: dict[Column, list[Option]]) -> None:
        """A head that fits several fields alike is sure only if it is there once for each, in the form's order."""
        repeats = Counter(fold(column.head.words).lstrip("0123456789 ") for column in options)
        for column, found in options.items():
            chosen = column.option
            if not chosen or chosen.is_taught:
                continue
            tied = [o for o in found if abs(o.weight - chosen.weight) < 0.001 and o.path != chosen.path]
            free = [option for option in tied if not self.holder_of(option.path)]
            if not free:
                continue
            is_alone = repeats[fold(column.head.words).lstrip("0123456789 ")] == 1
            stamped = [o for o in free if is_alone and (f := self.reader.field_at(o.path)) and f.stamped]
            column.option = (stamped[0] if stamped else chosen)._replace(
                confidence=min(chosen.confidence, GUESSED)
            )
        for column in self.named():
            self._prefer_day(column)

    def _prefer_day(self, column: Column) -> None:
        """A bare "Fecha" beside columns of times is the day of them all."""
        assert column.option
        is_bare_date = is_bare_moment(column.head.words) and self._half(column) == "date"
        if is_bare_date and column.option.confidence < CERTAIN and self._has_other_times(column):
            column.option = Option(DAY, CERTAIN, column.head.words)

    def _has_other_times(self, column: Column) -> bool:
        fields = ((other, self.reader.field_at(other.option.path)) for other in self.named() if other.option)
        return any(other is not column and field and field.kind == "moment" for other, field in fields)

    def _place_beside(self, column: Column, options: list[Option]) -> None:
        """Gives a meaning to a head that takes it from the other columns."""
        head = column.head
        before = self.columns.get(head.column - 1)
        if before and before.option and head.cells and head.cells[-1:] == before.head.cells[-1:]:
            column.option = before.option
        elif is_bare_moment(head.words) and self._half(column) == "date" and self._has_other_times(column):
            column.option = Option(DAY, CERTAIN, head.words)
        elif before and before.option and self._is_its_time(column, before):
            column.option = before.option
        elif name_part(head.leaf) and (first := self._with_name_part(column)):
            column.option, column.part = first.option, name_part(head.leaf)
            first.part = name_part(first.head.leaf)
        elif options and (rival := self.holder_of(options[0].path)):
            self._settle_rivals(column, options[0], rival)

    def _is_its_time(self, column: Column, before: Column) -> bool:
        assert before.option
        field = self.reader.field_at(before.option.path)
        is_time_column = self._half(column) == "time" and (
            not column.head.cells or is_bare_moment(column.head.words)
        )
        return bool(field and field.kind == "moment") and is_time_column and self._half(before) != "time"

    def _with_name_part(self, column: Column) -> Column | None:
        parts = {
            name_part(other.head.leaf): other
            for other in self.named()
            if other.head.group == column.head.group
        }
        parts.pop(0, None)
        return next(iter(parts.values()), None) if name_part(column.head.leaf) not in parts else None

    def _settle_rivals(self, column: Column, option: Option, rival: Column) -> None:
        """Two columns claim one field. Both are read only if they never differ, as when a form branches."""
        numbers = (column.head.column, rival.head.column)
        pairs = [[row.cells.get(number) for number in numbers] for row in self.panel.table.records()]
        agree = all(not one or not other or fold(one) == fold(other) for one, other in pairs)
        is_same_head = fold(column.head.words) == fold(rival.head.words) or all(
            one == other for one, other in pairs
        )
        if agree and is_same_head and option.confidence >= CERTAIN:
            column.option = option
        elif option.confidence >= CERTAIN:
            column.reason, column.rival = "column-twice", rival.head.words

    def _join_ticks(self) -> None:
        """Beside a ticked "Disponible", "Asignado a" is a choice too, whatever is typed under it."""
        for ticked in {option.path for option in self.options() if option.choice}:
            field = self.reader.field_at(ticked)
            for column in self.named() if field and field.details else ():
                assert field and column.option
                if self.reader.lexicon.vocabulary.term(
                    field.terms, words := without_number(column.head.leaf).strip(" :")
                ).key:
                    column.option = Option(ticked, column.option.confidence, words, choice=words)

    def _drop_unsteady(self) -> None:
        """A field of the unit or the period cannot change from row to row, so such a column is something else."""
        lexicon = self.reader.lexicon
        keys = [c.head.column for c in self.named() if c.option and lexicon.is_key(c.option.path)]
        for column in self.named():
            option = column.option
            assert option
            field = self.reader.field_at(option.path)
            is_loose = option.distance and option.confidence < AS_TEMPLATE and not lexicon.is_key(option.path)
            if (
                is_loose
                and field
                and not field.long
                and self._is_single(field)
                and self._varies(column.head.column, keys)
            ):
                column.option = None

    def _is_single(self, field: Field) -> bool:
        holder = self.reader.lexicon.schema[parent(field.path)]
        return holder.kind == "record" or holder.is_group

    def _varies(self, column: int, keys: list[int]) -> bool:
        seen: dict[tuple[str, ...], str] = {}
        current = dict.fromkeys(keys, "")
        for row in self.panel.table.records():
            current |= {
                key: fold(row.cells[key]) for key in keys if key in row.cells and not is_ditto(row.cells[key])
            }
            text = row.cells.get(column, "")
            if (
                text
                and not is_ditto(text)
                and seen.setdefault(tuple(current.values()), fold(text)) != fold(text)
            ):
                return True
        return False

    def _check_order(self) -> None:
        """A "Salida" before the arrival is when it left its base, and not when it was released."""
        for column in self.named():
            assert column.option
            field = self.reader.field_at(column.option.path)
            earlier = self.holder_of(f"{parent(field.path)}.{field.after}") if field and field.after else None
            is_sure = Match("", column.option.confidence, "").is_as_listed or "released" in ideas_in_order(
                column.head.words
            )
            if earlier and not is_sure and column.head.column < earlier.head.column:
                column.option, column.reason = None, "unknown-column"

    def complete(self) -> None:
        """Once the kind is chosen: names the columns whose heads did not tell, by their values."""
        for column in self.unnamed():
            head = column.head
            if self._is_printed(head):
                column.reason = "printed"
            elif not is_decisive(Meaning(frozenset(ideas_in_order(head.words)))):
                column.option = self._as_people(column)
                if not column.option and (option := self._by_values(column)):
                    column.option, column.reason = option, "by-values"
        self._add_text()
        self._add_stamp()

    def _is_printed(self, head: Head) -> bool:
        if not head.cells:
            return False
        indexes = (self.reader.lexicon.words_of(form) for form in (self.kind.form, ANY_FORM))
        return any(match.path == PRINTED for index in indexes for match in index.spelt(head.leaf))

    def _as_people(self, column: Column) -> Option | None:
        lexicon, words = self.reader.lexicon, column.head.words
        values = self.panel.sample(column.head.column)
        if self.kind.record is lexicon.roster:
            is_section = (
                share(values, lambda text: role_in(text) or position_in(text, lexicon, guess=False)) * 2 > 1
            )
            return (
                Option(SECTION, CERTAIN, words)
                if is_section and self.holder_of(f"{self.kind.path}.position")
                else None
            )
        if share(values, is_persons_name) < MOST:
            return None
        has_unit = any(key.looks == "unit" for key in lexicon.keys_of([*self.kind.lists, *self.kind.holders]))
        position = position_in(words, lexicon) if is_under(PERIOD, self.kind.path) else None
        return Option(POST, CERTAIN, words, 1) if position or (has_unit and leads_a_unit(words)) else None

    def _by_values(self, column: Column) -> Option | None:
        values, vocabulary = self.panel.sample(column.head.column), self.reader.lexicon.vocabulary
        if self.kind.is_mixed and not self.holder_of(self.kind.path) and self._names_lists(values):
            return Option(self.kind.path, GUESSED, column.head.words)
        own = [field for field in self.kind.record.fields.values() if field.is_value]
        keys = self.reader.lexicon.keys_of(holder for holder in self.kind.holders)
        free = [
            f
            for f in (*own, *keys)
            if not self.holder_of(self.kind.column_of(f)) and f.path not in self._labelled
        ]
        found = [field for field in free if tells_field(field, values, vocabulary)]
        if not found and column.head.column in self.panel.needs:
            found = [f for f in free if f.looks == "person" and share(values, is_persons_name) >= MOST]
        return (
            Option(
                self.kind.column_of(found[0]), GUESSED, column.head.words, int(found[0] in keys), fit=Fit.FOR
            )
            if found
            else None
        )

    def _names_lists(self, values: list[str]) -> bool:
        looks = [each.fields["name"].looks for each in self.kind.lists if "name" in each.fields]
        return (
            share(
                values, lambda text: len(text.split()) < 4 and any(looks_like(look, text) for look in looks)
            )
            >= MOST
        )

    def _add_text(self) -> None:
        """A log without its text is nothing, so that is the column with the most words."""
        record = self.kind.record
        path = f"{record.path}.{record.shorthand}"
        if not record.shorthand or self.holder_of(path) or not record.fields[record.shorthand].long:
            return
        words = {
            column: sum(len(t.split()) for t in self.panel.sample(column.head.column))
            for column in self.unnamed()
        }
        if words and words[column := max(words, key=words.__getitem__)] > len(
            self.panel.sample(column.head.column)
        ):
            column.option, column.reason = Option(path, GUESSED, column.head.words), "by-values"

    def _add_stamp(self) -> None:
        """An export's time stamp is the row's time if no answer gives one, and else the day of those that do."""
        export = self.panel.export
        stamped = next((field for field in self.kind.record.fields.values() if field.stamped), None)
        if not export or not export.stamp or not stamped or self.columns[export.stamp].reason != "export":
            return
        column, answer = self.columns[export.stamp], self.holder_of(stamped.path)
        if share(self.panel.sample(export.stamp), lambda text: is_when(text) or text[:1].isdigit()) < MOST:
            return
        if not answer:
            column.option, column.reason = Option(stamped.path, GUESSED, export.tool), "stamp"
        elif not self.holder_of(DAY):
            column.option = Option(DAY, CERTAIN, export.tool)

    def is_told(self) -> bool:
        """Whether it has a column that shows what kind of table it is."""
        return any(
            last(option.path) in record.tells for option in self.options() for record in self.kind.lists
        )
