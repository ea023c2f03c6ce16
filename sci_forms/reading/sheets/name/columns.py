"""Which field each column of a table is. A field gets one column, unless several are parts of its value."""

from collections import Counter
from functools import partial

from sci_forms.base.text import fold
from sci_forms.model.schema import Field, child, last, parent
from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.name.evidence import Fit, share
from sci_forms.reading.sheets.name.heads import (
    AS_TEMPLATE,
    HeadReader,
    Option,
    is_bare_moment,
)
from sci_forms.reading.sheets.name.lexicon import Kind
from sci_forms.reading.sheets.name.name_parts import FIRST_SURNAME, name_part
from sci_forms.reading.sheets.name.named import DAY
from sci_forms.reading.sheets.name.panels import Column, Panel
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.layout import Head
from sci_forms.reading.sheets.see.shapes import Shape, is_time, moment_in, shape_of
from sci_forms.reading.sheets.see.wording import is_ditto
from sci_forms.reading.sheets.thresholds import MOST, SAMPLE
from sci_forms.vocabulary.matcher import CERTAIN, UNREAD
from sci_forms.vocabulary.meaning import MOMENT, ideas_in_order
from sci_forms.vocabulary.spelling import gist, without_number

# In place of a path:
POST = "post"  # a column of people, whose head is their position
SECTION = "section"  # one that says whose "Jefe" a row is
MOVEMENT = "movement"  # one that says whether the row's time is an arrival or a departure
_COUNTERS = pattern(
    r"|n|n o|no|nro|num|numero|item|it|id|folio|seq|cons|consecutivo|correlativo|no prog"
    r"|(?:n (?:de )?)?ord(?:e[nm])?"
)
_LONGEST_COUNT = 5  # digits


def _part_named(column: Column) -> int:
    """Its place in a person's name, by its whole head or else by the head's first word."""
    return name_part(column.head.leaf) or name_part(without_number(column.head.leaf).partition(" ")[0])


class Columns:
    """One way to read a panel: as that kind of table."""

    def __init__(self, panel: Panel, reader: HeadReader, sheet: Sheet, labelled: frozenset[str]) -> None:
        """`labelled` are the fields that labels outside the table give."""
        self.panel, self.reader, self.sheet = panel, reader, sheet
        self.kind: Kind = reader.kind
        self.columns = {number: Column(head) for number, head in panel.heads.items()}
        self.labelled = labelled
        self.listing = 0  # the column, if any, whose every cell lists several items
        self._set_aside()
        if not self._name_as_template():
            self._assign()

    def named(self) -> dict[Column, Option]:
        return {column: column.option for column in self.columns.values() if column.option}

    def unnamed(self) -> list[Column]:
        return [column for column in self.columns.values() if not column.option and not column.reason]

    def holder_of(self, path: str) -> Column | None:
        return next((column for column, option in self.named().items() if option.path == path), None)

    def is_free(self, path: str) -> bool:
        seconds = (column.second.path for column in self.columns.values() if column.second)
        return self.holder_of(path) is None and path not in seconds

    def fields(self) -> dict[Column, Field]:
        found = ((column, self.reader.field_at(option.path)) for column, option in self.named().items())
        return {column: field for column, field in found if field}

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
            elif (
                _COUNTERS.fullmatch(fold(head.leaf))
                and self._counts_rows(number)
                and not self._is_taught(head)
            ):
                column.reason = "counter"

    def _is_taught(self, head: Head) -> bool:
        return self.reader.lexicon.is_taught and any(each.is_taught for each in self.reader.options(head, ()))

    def _counts_rows(self, column: int) -> bool:
        """Counting may start again under each band, and skip a row that was deleted."""
        texts = [text.strip(" .)-") for text in self.panel.sample(column)]
        if self.panel.table.is_template and self.reader.as_template(self.columns[column].head):
            return False
        if not texts or not all(text.isdecimal() and len(text) <= _LONGEST_COUNT for text in texts):
            return False
        numbers = list(map(int, texts))
        steps = sum(
            after - before == 1 or after == 1 for before, after in zip([0, *numbers], numbers, strict=False)
        )
        return len(set(numbers)) * 2 > len(numbers) and steps >= MOST * (len(numbers) - (len(numbers) > 2))

    def _name_as_template(self) -> bool:
        """The template needs no weighing, unless a head was added or the edition gives one a meaning."""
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
        for column, option in sorted(claims, key=lambda claim: claim[1].rank):
            if column.option is None and self._is_open_to(column, option):
                column.option = option
        self._doubt_ties(options)
        self._drop_unsteady()
        for column in self.unnamed():
            self._make_room(column, options)
        for column in self.unnamed():
            self._place_beside(column, options.get(column, []))
        self._join_ticks()
        self._check_order()

    def _options(self, column: Column) -> list[Option]:
        head = column.head
        found = self.reader.options(head, self.panel.sample(head.column))
        own = [option for option in found if option.is_taught or not option.distance]
        if name_part(head.leaf) >= FIRST_SURNAME:
            return own[:1]  # a surname belongs to whoever has the given name
        if is_bare_moment(head.words):
            return own  # it is the row's, and not when its form was prepared
        # The template's own head may name a field again that a label gives.
        is_plain = len(found) == 1 and found[0].confidence == AS_TEMPLATE and found[0].fit is not Fit.AGAINST
        return [option for option in found if is_plain or option in own or option.path not in self.labelled]

    def _is_open_to(self, column: Column, option: Option) -> bool:
        """Whether the field has no column yet, or only those that this one completes."""
        others = ((other, taken) for other, taken in self.named().items() if taken.path == option.path)
        return all(self._completes(column, option, other, taken) for other, taken in others)

    def _completes(self, column: Column, option: Option, other: Column, taken: Option) -> bool:
        if option.choice or taken.choice:
            return bool(option.choice and taken.choice and option.choice != taken.choice)
        if column.head.cells[-1] == other.head.cells[-1]:
            return True  # one head, merged over both
        field = self.reader.field_at(option.path)
        is_one_moment = field is not None and field.kind == "moment" and column.head.group == other.head.group
        return is_one_moment and {self._half(column), self._half(other)} == MOMENT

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
        """A head that fits several fields alike is sure only if it comes once for each, in their order."""
        repeats = Counter(fold(without_number(column.head.words)) for column in options)
        for column, found in options.items():
            chosen = column.option
            if not chosen or chosen.is_taught:
                continue
            if free := [other for other in found if other.is_tied_with(chosen) and self.is_free(other.path)]:
                is_alone = repeats[fold(without_number(column.head.words))] == 1
                column.option = (
                    min((chosen, *free), key=partial(self._usualness, column)) if is_alone else chosen
                ).doubted()
        for column, option in self.named().items():
            if option.confidence < CERTAIN and self._is_day_of_row(column):
                column.option = Option(DAY, CERTAIN, column.head.words)

    def _usualness(self, column: Column, option: Option) -> tuple[bool, bool, int]:
        """Of fields that fit alike, first the one after the column before, and then the row's time."""
        own = list(self.kind.record.fields.values())
        field, before = (
            self.reader.field_at(option.path),
            self.fields().get(self.columns.get(column.head.column - 1, column)),
        )
        if field is None or field not in own:
            return True, True, len(own)
        is_next = before in own and before is not None and own.index(before) + 1 == own.index(field)
        return not is_next, not field.stamped, own.index(field)

    def _is_day_of_row(self, column: Column) -> bool:
        """A bare "Fecha" beside columns of times is the day of them all."""
        has_times = any(other is not column and f.kind == "moment" for other, f in self.fields().items())
        return has_times and is_bare_moment(column.head.words) and self._half(column) == "date"

    def _make_room(self, column: Column, options: dict[Column, list[Option]]) -> None:
        """Beside a "Nombre", a "Canal" of small numbers is the channel's number."""
        wanted = next(iter(options.get(column, [])), None)
        rival = self.holder_of(wanted.path) if wanted and wanted.fit is not Fit.AGAINST else None
        if wanted is None or rival is None or rival.option is None or rival.option.fit is Fit.FOR:
            return
        free = (each for each in options.get(rival, []) if each.fit is Fit.FOR and self.is_free(each.path))
        if not rival.option.is_taught and (other := next(free, None)):
            column.option, rival.option = wanted.doubted(), other.doubted()

    def _place_beside(self, column: Column, options: list[Option]) -> None:
        """Gives a meaning to a head that takes it from the other columns."""
        head = column.head
        before = self.columns.get(head.column - 1)
        if before and before.option and head.cells and head.cells[-1:] == before.head.cells[-1:]:
            column.option = before.option
        elif self._is_day_of_row(column):
            column.option = Option(DAY, CERTAIN, head.words)
        elif before and before.option and self._is_its_time(column, before):
            column.option = before.option
        elif before and before.option and (path := self._time_of_signing(column, before.option)):
            column.option = Option(path, CERTAIN, head.words, before.option.distance)
        elif name_part(head.leaf) and (first := self._with_name_part(column)):
            column.option, column.part = first.option, name_part(head.leaf)
            first.part = _part_named(first)
        elif options and (rival := self.holder_of(options[0].path)):
            self._settle_rivals(column, options[0], rival)

    def _is_its_time(self, column: Column, before: Column) -> bool:
        field = self.fields().get(before)
        is_time_column = self._half(column) == "time" and (
            not column.head.cells or is_bare_moment(column.head.words)
        )
        return bool(field and field.kind == "moment") and is_time_column and self._half(before) != "time"

    def _time_of_signing(self, column: Column, before: Option) -> str:
        """The field of a bare "Fecha y hora" that follows a signer's name."""
        signer = parent(before.path)
        is_its_time = self.reader.lexicon.schema.is_signer(signer) and is_bare_moment(column.head.words)
        return child(signer, "at") if is_its_time and self.is_free(child(signer, "at")) else ""

    def _with_name_part(self, column: Column) -> Column | None:
        parts = {
            name_part(other.head.leaf): other
            for other in self.named()
            if other.head.group == column.head.group
        }
        parts.pop(0, None)
        if not parts and name_part(column.head.leaf) >= FIRST_SURNAME:
            return self._given_name_beside(column)
        return next(iter(parts.values()), None) if name_part(column.head.leaf) not in parts else None

    def _given_name_beside(self, surname: Column) -> Column | None:
        """Beside a surname, "Nombre de la persona atendida" is only the given name."""
        for other, field in self.fields().items():
            is_beside = abs(other.head.column - surname.head.column) == 1
            if is_beside and field.looks == "person" and other.head.group == surname.head.group:
                return other if _part_named(other) else None
        return None

    def _settle_rivals(self, column: Column, option: Option, rival: Column) -> None:
        """Two columns claim one field. Both are read only if they never differ, as when a form branches."""
        if option.confidence < CERTAIN:
            return
        numbers = (column.head.column, rival.head.column)
        pairs = [[row.cells.get(number) for number in numbers] for row in self.panel.table.records()]
        agree = all(not one or not other or fold(one) == fold(other) for one, other in pairs)
        are_equal = all(one == other for one, other in pairs)
        if are_equal or (agree and fold(column.head.words) == fold(rival.head.words)):
            column.option = option
            return
        column.reason, column.rival = "column-twice", rival.head.words
        if rival.option and not rival.option.is_taught:
            is_spelt = gist(rival.option.evidence) == gist(rival.head.words)
            is_better = rival.option.confidence > option.confidence or fold(column.head.words) == fold(
                rival.head.words
            )
            rival.option = rival.option if is_spelt and is_better else rival.option.doubted()

    def _join_ticks(self) -> None:
        """Beside a ticked "Disponible", "Asignado a" is a choice too, whatever is typed under it."""
        named, vocabulary = self.named(), self.reader.lexicon.vocabulary
        for field in {
            field for column, field in self.fields().items() if named[column].choice and field.details
        }:
            for column, option in named.items():
                words = without_number(column.head.leaf).strip(" :")
                if vocabulary.term(field.terms, words).key and not option.is_taught:
                    column.option = Option(field.path, option.confidence, words, choice=words)

    def _drop_unsteady(self) -> None:
        """A field of the unit or the period cannot change from row to row, so a column that does is none."""
        lexicon, named = self.reader.lexicon, self.named()
        keys = [column.head.column for column, option in named.items() if lexicon.is_key(option.path)]
        for column, field in self.fields().items():
            option = named[column]
            is_loose = option.distance and option.confidence < AS_TEMPLATE and not lexicon.is_key(option.path)
            if option.distance and (self._splits_labelled(column, field) or self._only_did_it(column, field)):
                column.option, column.reason = None, "unknown-column"
            elif is_loose and self._is_single(field) and self._varies(column.head.column, keys):
                column.option = option.doubted() if field.long else None

    def _splits_labelled(self, column: Column, field: Field) -> bool:
        """Where the heading says whose log this is, "Responsable" in each row starts no other."""
        keys = [
            key.path for key in self.reader.lexicon.keys_of([self.reader.lexicon.schema[parent(field.path)]])
        ]
        is_plain = column.option is not None and column.option.is_as_listed and keys[:1] == [field.path]
        is_taught = column.option is not None and column.option.is_taught
        is_labelled = field.path in keys and not self.labelled.isdisjoint(keys)
        return is_labelled and not (is_plain or is_taught) and self._varies(column.head.column, [])

    def _only_did_it(self, column: Column, field: Field) -> bool:
        """In a list of actions, "Responsable" says who did each, and starts no log for each person."""
        lexicon, named = self.reader.lexicon, self.named()
        if field.looks != "person" or not lexicon.is_key(field.path) or named[column].is_taught:
            return False
        has_unit = any(each.looks == "unit" and lexicon.is_key(each.path) for each in self.fields().values())
        is_plain = (
            self.panel.export or self.panel.table.is_template or named[column].confidence == AS_TEMPLATE
        )
        is_name = "name" in ideas_in_order(column.head.words)
        return not (has_unit or is_plain or is_name) and self._varies(column.head.column, [])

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
        named = self.named()
        for column, field in self.fields().items():
            earlier = self.holder_of(child(parent(field.path), field.after)) if field.after else None
            is_sure = named[column].is_as_listed or "released" in ideas_in_order(column.head.words)
            if earlier and not is_sure and self._comes_before(column.head.column, earlier.head.column):
                column.option, column.reason = None, "unknown-column"

    def _comes_before(self, column: int, other: int) -> bool:
        """By the first row that has both with their dates, or else by where the columns stand."""
        for row in self.panel.table.records()[:SAMPLE]:
            one, another = (moment_in(row.cells.get(number, "")).instant() for number in (column, other))
            if one and another and one != another:
                return one < another
        return column < other

    def is_as_template(self) -> bool:
        """Whether its heads are all those of its sheet in the template."""
        return all(self.reader.as_template(column.head) for column in self.named())

    def is_told(self) -> bool:
        """Whether it has a column that shows what kind of table it is."""
        return any(map(self._tells, self.named().values()))

    def is_surely_told(self) -> bool:
        """A telephone list has a column of job titles too, but none of an incident's positions in it."""
        named = self.named()
        sure = (
            column for column, option in named.items() if self._tells(option) and option.confidence >= CERTAIN
        )
        return any(last(named[column].path) != "position" or named[column].fit is Fit.FOR for column in sure)

    def _tells(self, option: Option) -> bool:
        return any(last(option.path) in record.tells for record in self.kind.lists) and not option.distance
