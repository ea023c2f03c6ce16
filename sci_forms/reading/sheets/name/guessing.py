"""The columns whose heads did not tell, once it is known what their table lists.

Each guess gets a warning.
"""

from collections.abc import Callable
from functools import partial

from sci_forms.base.text import fold
from sci_forms.model.schema import PERIOD, Field, is_under
from sci_forms.reading.sheets.name.captions import period_parts
from sci_forms.reading.sheets.name.columns import MOVEMENT, POST, SECTION, Columns
from sci_forms.reading.sheets.name.evidence import (
    Fit,
    fit_of,
    is_when,
    looks_like,
    share,
    tells_field,
    way_in,
)
from sci_forms.reading.sheets.name.heads import (
    SHARED,
    Option,
    alternatives,
    is_bare_moment,
    is_foreign,
)
from sci_forms.reading.sheets.name.lexicon import ANY_FORM, NAME, PRINTED, START
from sci_forms.reading.sheets.name.name_parts import FIRST_SURNAME, name_part
from sci_forms.reading.sheets.name.named import DAY
from sci_forms.reading.sheets.name.panels import Column
from sci_forms.reading.sheets.name.positions import leads_a_unit, position_in, role_in
from sci_forms.reading.sheets.see.layout import Head
from sci_forms.reading.sheets.see.shapes import is_datum, is_persons_name, is_words
from sci_forms.reading.sheets.see.wording import halves, items_in, speaks_of_total
from sci_forms.reading.sheets.thresholds import GUESSED, HALF, MOST
from sci_forms.vocabulary.matcher import CERTAIN
from sci_forms.vocabulary.meaning import Meaning, ideas_in_order, is_decisive

_FEW_SURE = 2  # heads; "Inicio" and "Lugar" are in tables of many kinds
_LONGEST_NAME = 3  # words, of a list or a movement


def complete(columns: Columns, is_helped: bool) -> None:
    """`is_helped` says that more than its heads show what the table lists."""
    guesser = _Guesser(columns)
    if not columns.panel.table.is_template:
        guesser.find_incident()
        guesser.split_pairs()
        guesser.overrule_by_values()
        guesser.find_listing()
        guesser.find_summands()
        guesser.find_hours()
        guesser.find_bare_moment()
    for column in columns.unnamed():
        guesser.name(column)
    for column in columns.unnamed():
        guesser.name_by_cue(column)
    guesser.add_text()
    guesser.add_stamp()
    if not columns.panel.table.is_template:
        guesser.add_by_shape()
        guesser.add_first()
        guesser.doubt_if_weak(is_helped)


class _Guesser:
    def __init__(self, columns: Columns) -> None:
        self.columns, self.kind, self.panel = columns, columns.kind, columns.panel
        self.reader, self.lexicon = columns.reader, columns.reader.lexicon

    def _sample(self, column: Column) -> list[str]:
        return self.panel.sample(column.head.column)

    def _is_free(self, field: Field) -> bool:
        return self.columns.is_free(self.kind.column_of(field)) and field.path not in self.columns.labelled

    def _own_free(self) -> list[Field]:
        return [
            field for field in self.kind.record.fields.values() if field.is_value and self._is_free(field)
        ]

    def _guess(self, column: Column, path: str, distance: int = 0) -> None:
        column.option = Option(path, GUESSED, column.head.words, distance, fit=Fit.FOR)
        column.reason = "by-values"

    def find_incident(self) -> None:
        """One answer in every row, to a question about the incident, is the incident's name."""
        for column in self.columns.unnamed():
            values = self._sample(column)
            is_asked = "incident" in ideas_in_order(column.head.words) and self._is_free(
                self.lexicon.schema[NAME]
            )
            if is_asked and len(values) > 1 and len(set(values)) == 1 and is_words(values[0]):
                self._guess(column, NAME, SHARED)

    def split_pairs(self) -> None:
        """Under "Edad / Sexo" or "RX / TX", each cell holds two values."""
        for column in self.columns.columns.values():
            parts, pairs = (
                alternatives(column.head.leaf),
                list(filter(None, map(halves, self._sample(column)))),
            )
            is_taught = column.option is not None and column.option.is_taught
            if len(parts) != 2 or is_taught or len(pairs) <= HALF * len(self._sample(column)):
                continue
            found = [
                self._half(column, part, values)
                for part, values in zip(parts, zip(*pairs, strict=True), strict=True)
            ]
            if found[0] and found[1] and found[0].path != found[1].path:
                column.option, column.second, column.reason = found[0], found[1], ""

    def _half(self, column: Column, words: str, values: tuple[str, ...]) -> Option | None:
        *groups, leaf = column.head.cells
        for option in self.reader.options(
            Head(column.head.column, (*groups, leaf._replace(text=words))), values
        ):
            is_free = self.columns.holder_of(option.path) in (None, column)
            if is_free and not option.distance and not option.is_loose and option.fit is not Fit.AGAINST:
                return option
        return None

    def overrule_by_values(self) -> None:
        """Values that name a field outweigh a head that is only like another's wording."""
        for column, option in self.columns.named().items():
            if option.is_taught:
                continue
            if self._may_be_post(column, option) and (post := self._as_people(column)):
                column.option = post
            elif self._is_vague(column, option) and (
                told := [f for f in self._told(column) if f.looks == "agency"]
            ):
                self._guess(column, self.kind.column_of(told[0]))

    def _may_be_post(self, column: Column, option: Option) -> bool:
        is_in_doubt = option.confidence < CERTAIN and option.fit is not Fit.FOR
        is_of_unit = self._has_unit_column() and "supervisor" in ideas_in_order(column.head.words)
        return (is_in_doubt and self.kind.record.is_group) or is_of_unit

    def _is_vague(self, column: Column, option: Option) -> bool:
        """Whether neither its spelling nor its values bear out a field that could hold anything."""
        field = self.reader.field_at(option.path)
        holds_anything = field is not None and field.kind == "text" and not (field.long or field.looks)
        is_spelt = fold(option.evidence) == fold(column.head.leaf)
        return holds_anything and not (is_spelt or option.choice or option.fit is Fit.FOR or column.second)

    def _has_unit_column(self) -> bool:
        return any(f.looks == "unit" and self.lexicon.is_key(f.path) for f in self.columns.fields().values())

    def find_listing(self) -> None:
        """Where one row lists all of a unit's resources, its other columns are the unit's."""
        named = self.columns.named()
        first = self.columns.holder_of(next(iter(self.kind.record.fields.values())).path)
        if (
            not first
            or not self._has_unit_column()
            or self.kind.record.shorthand
            or self.kind.record.is_group
        ):
            return
        if share(self._sample(first), lambda text: len(items_in(text)) > 1) < HALF:
            return
        self.columns.listing = first.head.column
        own = (each for each, option in named.items() if not option.distance and not option.is_taught)
        for column in (each for each in own if each is not first):
            outer = (o for o in self.reader.options(column.head, self._sample(column)) if o.distance)
            option = next((each for each in outer if self.columns.is_free(each.path)), None)
            column.option = option.doubted() if option else self._as_people(column)
            column.reason = "" if column.option else "unknown-column"

    def find_summands(self) -> None:
        """Under "Dotación", the columns "Oficiales" and "Voluntarios" add up, unless one is their total."""
        counts = (field for field in self.kind.record.fields.values() if field.looks == "count")
        index = self.lexicon.fields_of(self.kind.record)
        for field in counts:
            parts = [
                column
                for column in self.columns.columns.values()
                if any(m.path == field.path and m.is_certain for m in index.matches(column.head.group))
                if all(map(str.isdecimal, self._sample(column)))
            ]
            is_taught = any(
                each.reason == "ignored" or (each.option and each.option.is_taught) for each in parts
            )
            has_total = any(speaks_of_total(column.head.leaf) for column in parts)
            if (
                len(parts) > 1
                and not (is_taught or has_total)
                and self.columns.holder_of(field.path) in (None, *parts)
            ):
                for column in parts:
                    column.option, column.reason = Option(field.path, GUESSED, field.label.es), "summand"

    def find_hours(self) -> None:
        """Beside a period's number, "08:00 a 20:00" are its hours, and a plain "Fecha" is their day."""
        unnamed = self.columns.unnamed()
        spans = [c for c in unnamed if share(self._sample(c), lambda text: period_parts(text).start) >= MOST]
        if len(spans) != 1 or self.columns.is_free(PERIOD) or not self.columns.is_free(START):
            return
        self._guess(spans[0], PERIOD, SHARED)
        for column in (each for each in unnamed if ideas_in_order(each.head.words) == ("date",)):
            column.option = Option(DAY, CERTAIN, column.head.words)

    def find_bare_moment(self) -> None:
        """A plain "Fecha" and "Hora" are the row's own time, as the arrival is in a list of resources."""
        stamped = next((field for field in self._own_free() if field.stamped), None)
        bare = [column for column in self.columns.unnamed() if is_bare_moment(column.head.words)]
        ideas = [idea for column in bare for idea in ideas_in_order(column.head.words)]
        if stamped and len(set(ideas)) == len(ideas):
            for column in (each for each in bare if share(self._sample(each), is_when) >= MOST):
                column.option = Option(stamped.path, GUESSED, stamped.label.es)

    def name(self, column: Column) -> None:
        head, values = column.head, self._sample(column)
        if self._is_printed(head):
            column.reason = "printed"
        elif is_decisive(Meaning(frozenset(ideas_in_order(head.words)) - {"estimated"})):
            return
        elif first := self._name_going_on(column):
            self._guess(column, self.columns.named()[first].path)
            column.part, first.part = FIRST_SURNAME, first.part or name_part(first.head.leaf) or 1
        elif self._is_movement(values):
            column.option = Option(MOVEMENT, CERTAIN, head.words)
        elif option := self._as_people(column):
            column.option = option
        elif self.kind.is_mixed and self.columns.is_free(self.kind.path) and self._names_lists(values):
            self._guess(column, self.kind.path)
        elif found := self._told(column):
            self._guess(column, self.kind.column_of(found[0]), int(found[0] not in self._own_free()))
        elif values and (option := self.reader.contained(head, values)) and self.columns.is_free(option.path):
            column.option = None if self.panel.table.is_template else option

    def name_by_cue(self, column: Column) -> None:
        """By one word of its head that suggests a field which is still free."""
        values = self._sample(column)
        if not values or self.panel.table.is_template:
            return
        for match in self.lexicon.cues_of(self.kind.record).contained(column.head.leaf):
            field = self.lexicon.schema[match.path]
            fit = fit_of(field, values, self.lexicon.vocabulary)
            is_prose = field.long and fit is not Fit.AGAINST and share(values, is_words) > HALF
            if field.is_value and self._is_free(field) and (fit is Fit.FOR or is_prose):
                column.option = Option(self.kind.column_of(field), match.confidence, match.evidence, fit=fit)
                return

    def _name_going_on(self, column: Column) -> Column | None:
        """The column beside it that holds only a part of a person's name, if this may be another part."""
        values = self._sample(column)
        if not values or not all(is_persons_name(text) and len(text.split()) <= 2 for text in values):
            return None
        for step in (-1, 1):
            other = self.columns.columns.get(column.head.column + step)
            field = self.columns.fields().get(other) if other else None
            if other and field and field.looks == "person" and other.head.group == column.head.group:
                is_short = share(self._sample(other), lambda text: len(text.split()) == 1) > HALF
                has_surname = any(each.part >= FIRST_SURNAME for each in self.columns.named())
                if is_short and (column.head.group or not has_surname) and len(set(values)) * 2 > len(values):
                    return other
        return None

    def _is_movement(self, values: list[str]) -> bool:
        has_end = any(field.after and self._is_free(field) for field in self.kind.record.fields.values())
        are_ways = bool(values) and all(
            way_in(text) and len(text.split()) <= _LONGEST_NAME for text in values
        )
        return has_end and are_ways and not self.kind.record.is_group

    def _is_printed(self, head: Head) -> bool:
        indexes = (self.lexicon.words_of(form) for form in (self.kind.form, ANY_FORM))
        return bool(head.cells) and any(
            m.path == PRINTED and m.is_certain for index in indexes for m in index.matches(head.leaf)
        )

    def _as_people(self, column: Column) -> Option | None:
        lexicon, words, values = self.lexicon, column.head.words, self._sample(column)
        if self.kind.record is lexicon.roster:
            sections = share(values, lambda text: role_in(text) or position_in(text, lexicon, guess=False))
            has_positions = not self.columns.is_free(f"{self.kind.path}.position")
            return Option(SECTION, CERTAIN, words) if sections > HALF and has_positions else None
        if share(values, is_persons_name) < MOST:
            return None
        has_unit = any(key.looks == "unit" for key in lexicon.keys_of([*self.kind.lists, *self.kind.holders]))
        position = position_in(words, lexicon) if is_under(PERIOD, self.kind.path) else None
        return Option(POST, CERTAIN, words, 1) if position or (has_unit and leads_a_unit(words)) else None

    def _names_lists(self, values: list[str]) -> bool:
        looks = [each.fields["name"].looks for each in self.kind.lists if "name" in each.fields]
        short = [text for text in values if len(text.split()) <= _LONGEST_NAME]
        named = sum(any(looks_like(look, text) for look in looks) for text in short)
        return named >= MOST * len(values) > 0 and len(set(values)) <= 2 * len(looks)

    def _told(self, column: Column) -> list[Field]:
        """The free fields that the values show the column to be, alone or with a hint from its head."""
        values, vocabulary = self._sample(column), self.lexicon.vocabulary
        free = [*self._own_free(), *filter(self._is_free, self.lexicon.keys_of(self.kind.holders))]
        hinted = {} if is_bare_moment(column.head.leaf) else self.reader.hinted(column.head)
        found = [field for field in free if tells_field(field, values, vocabulary)]
        # A travel time is by land, which is declared last, unless its head hints otherwise.
        found = found[::-1] if all(field.looks == "duration" for field in found) else found
        worded = share(values, is_datum) < HALF
        found += [
            f
            for f in free
            if f.path in hinted and (worded or f.looks != "code") and fit_of(f, values, vocabulary) is Fit.FOR
        ]
        return sorted(found, key=lambda field: -hinted.get(field.path, 0))

    def add_text(self) -> None:
        """A log without its text is nothing, so that is the column with the most words."""
        field = self.kind.record.fields.get(self.kind.record.shorthand)
        if field is None or not field.long or not self.columns.is_free(field.path):
            return
        words = {column: len(" ".join(self._sample(column)).split()) for column in self.columns.unnamed()}
        column = max(words, key=words.__getitem__, default=None)
        if column and words[column] > len(self._sample(column)):
            self._guess(column, field.path)

    def add_stamp(self) -> None:
        """An export's stamp is the row's time if no answer gives one, and else the day of those that do."""
        export = self.panel.export
        stamped = next((field for field in self.kind.record.fields.values() if field.stamped), None)
        if not export or not export.stamp or not stamped:
            return
        column = self.columns.columns[export.stamp]
        if column.reason != "export" or share(self._sample(column), lambda text: text[:1].isdigit()) < MOST:
            return
        if self.columns.is_free(stamped.path):
            column.option, column.reason = Option(stamped.path, GUESSED, export.tool), "stamp"
        elif self.columns.is_free(DAY):
            column.option = Option(DAY, CERTAIN, export.tool)

    def add_by_shape(self) -> None:
        """The only column of times is the row's time, and the only one of names is its person."""
        for field in self._own_free():
            if field.stamped:
                self._add_times(
                    field, [each for each in self._shaped(_is_plainly_when) if not each.head.group]
                )
            elif field.looks == "person" and field.name in ("name", "leader"):
                self._add_only(field, self._shaped(partial(looks_like, "person")))

    def _shaped(self, test: Callable[[str], bool]) -> list[Column]:
        own = (column for column in self.columns.unnamed() if not is_foreign(column.head.words))
        return [column for column in own if share(self._sample(column), test) >= MOST]

    def _add_times(self, field: Field, alike: list[Column]) -> None:
        """Two columns of times, such as "De" and "A", are a start and an end."""
        self._add_only(field, alike[:1] if len(alike) == 2 else alike)
        ends = [end for end in self._own_free() if end.after == field.name]
        if len(alike) == 2 and ends:
            self._guess(alike[1], ends[0].path)

    def _add_only(self, field: Field, alike: list[Column]) -> None:
        is_of_period = bool(alike) and alike[0].head.column in self.panel.needs
        if is_of_period and not alike[0].head.cells:
            # Its head is its period, and what it holds is all that the other columns lack.
            alike[0].option = Option(self.kind.column_of(field), CERTAIN, field.label.es)
        elif len(alike) == 1 or is_of_period:
            self._guess(alike[0], self.kind.column_of(field))

    def add_first(self) -> None:
        """A list that lacks the field by which its items are known has that in its first column."""
        field = next(iter(self.kind.record.fields.values()))
        columns = self.columns.columns.values()
        first = next((c for c in columns if not c.reason and not (c.option and c.option.distance)), None)
        if first is None or first.option or field.kind != "text" or not self._is_free(field):
            return
        values = self._sample(first)
        is_distinct = len(set(values)) == len(values) > 0 and not share(values, is_datum)
        if is_distinct and not is_foreign(first.head.words):
            self._guess(first, self.kind.column_of(field))

    def doubt_if_weak(self, is_helped: bool) -> None:
        """The table may be of something else, such as shelters or telephones, that has like columns."""
        columns, named = self.columns, self.columns.named()
        is_mostly_unknown = sum(map(bool, map(self._sample, columns.unnamed()))) >= len(named)
        is_thin = sum(option.confidence >= CERTAIN for option in named.values()) <= _FEW_SURE
        is_untold = not columns.is_surely_told() and (is_thin or self.kind.record is self.lexicon.roster)
        own = (each for each in columns.columns.values() if each.reason not in ("counter", "export"))
        first = next((each for each in own if each not in named or not named[each].distance), None)
        lists_unknown = first is not None and first.reason == "by-values" and not self._told_as(first)
        if (not is_helped and (is_untold or lists_unknown)) or (is_mostly_unknown and not columns.is_told()):
            for column, option in named.items():
                column.option = option if option.is_taught else option.doubted()

    def _told_as(self, column: Column) -> bool:
        field = self.columns.fields().get(column)
        return field is not None and tells_field(field, self._sample(column), self.lexicon.vocabulary)


def _is_plainly_when(text: str) -> bool:
    """Under an unknown head, `0800` is a time, but `120` is more likely a count."""
    return is_when(text) and (not text.isdecimal() or (text.startswith("0") and len(text) == len("0800")))
