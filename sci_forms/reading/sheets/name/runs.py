"""The labels of one page that stand together, and the values that they give it."""

from dataclasses import replace
from itertools import chain

from sci_forms.model.schema import PERIOD, Field, child, last, parent
from sci_forms.model.terms import families
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.captions import is_unit
from sci_forms.reading.sheets.name.checklists import ticked_item
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.evidence import is_when, looks_like, probable_term
from sci_forms.reading.sheets.name.lexicon import START
from sci_forms.reading.sheets.name.meanings import LabelNamer, Named, Use
from sci_forms.reading.sheets.name.named import DAY, Line, Page, Value, certain, guessed
from sci_forms.reading.sheets.name.options import chosen
from sci_forms.reading.sheets.name.positions import leads_a_unit, position_in
from sci_forms.reading.sheets.name.rooms import RoomReader
from sci_forms.reading.sheets.name.roster import Roster
from sci_forms.reading.sheets.name.rows import level_named
from sci_forms.reading.sheets.name.signers import SignerReader, with_position
from sci_forms.reading.sheets.see.layout import Cell, Sense
from sci_forms.reading.sheets.see.shapes import Shape, is_mark, is_persons_name, is_time, shape_of
from sci_forms.reading.sheets.see.wording import awaits_value, is_nobody, is_nothing, off_its_leader
from sci_forms.vocabulary.spelling import is_numbered, without_number

_MOST_SIGNERS = 2  # more positions than these are a list of them


class Run:
    """Choices, signers and posts take their cells first, since they may lie in the room of a running text."""

    def __init__(
        self, labels: list[Named], page: Page, namer: LabelNamer, roster: Roster, is_foot: bool
    ) -> None:
        """`is_foot` says that they end their form, under its last table."""
        self.labels, self.page, self.namer, self.roster = labels, page, namer, roster
        self.context: Context = namer.context
        self.schema, self.heading = namer.schema, namer.topic.heading
        self.is_roster = namer.is_roster
        self.taken: set[Cell] = set()
        self.rooms = RoomReader(self.context, self.taken)
        self.posts: list[Line] = []
        self._card: Line = []
        posts = sum(each.use is Use.POST for each in labels)
        self._is_signed_here = is_foot and posts <= _MOST_SIGNERS and not any(map(self._is_signer, labels))
        signers = (field.path for field in self.heading.fields.values() if field.shape == "signer")
        self._free_signers = [path for path in signers if all(each.path != path for each in labels)]
        self._unsigned = [e for e in labels if self._is_signer(e) and not e.label.room() and e.label.above]
        self._firsts = {
            each.label.room()[0]
            for each in labels
            if each.use not in (Use.UNKNOWN, Use.HEADING) and each.label.room()
        }
        self._housed = {cell for each in labels if each.use is not Use.UNKNOWN for cell in each.label.room()}

    def read(self) -> None:
        values: dict[Named | None, list[Value]] = {None: self._choices()}
        for named in self.labels:
            if self._is_signer(named):
                values[named] = self._signer(named) + self._position_above(named)
            elif any(self._is_over_signer(named, other) for other in self._unsigned):
                continue
            elif named.use is Use.POST:
                values[named] = self._signature(named)
                self._post(named)
            elif named.use is Use.UNKNOWN and self.is_roster:
                self._post(named)
        for named in self.labels:
            if named not in values and named.use is not Use.PART and named.label.cell not in self.taken:
                values[named] = self._values(named)
        self._end_card()
        self.page.labelled += [value for named in (None, *self.labels) for value in values.get(named, ())]
        self._date_preparation()

    def _choices(self) -> list[Value]:
        if self.context.is_template:
            return []
        fields = (
            field
            for field in self.heading.fields.values()
            if field.kind == "term" and field.terms != "position"
        )
        return [value for field in fields for value in chosen(field, self.labels, self.context, self.taken)]

    def _is_signer(self, named: Named) -> bool:
        return named.use is Use.FIELD and self.schema.is_signer(named.path)

    def _is_over_signer(self, named: Named, signer: Named) -> bool:
        """Whether this is the position between a name and "Elaboró"."""
        (row, column, _), label = signer.label.cell, named.label
        return label.cell[:2] == (row - 1, column) and Sense.POST in label.sense and not label.room()

    def _position_above(self, signer: Named) -> list[Value]:
        cells = [each.label.cell for each in self.labels if self._is_over_signer(each, signer)]
        if signer not in self._unsigned or not cells:
            return []
        self.taken.add(cells[0])
        path = child(signer.path, "position")
        return [Value(path, cells[0].text, cells[0], signer.fate(path))]

    def _spare_above(self, named: Named) -> Cell | None:
        """The name that stands over a label, as over a rule that is signed on."""
        label = named.label
        if (
            awaits_value(label.words)
            or f"{label.words}:" in self.context.sheet.rows[label.cell.row][label.cell.column]
        ):
            return None
        cell = next(iter(label.above), None)
        is_name = cell and len(cell.text.split()) > 1 and is_persons_name(off_its_leader(cell.text))
        return cell if is_name and cell not in self.taken and cell not in self._firsts else None

    def _signer(self, named: Named) -> list[Value]:
        above = self._spare_above(named)
        values = SignerReader(self.context, self.taken).values(named, above)
        for value in values:
            if above in self._housed and above and value.cell[:2] == above[:2]:
                value.fate = guessed(
                    value.path, above
                ).fate  # it might have been the last line of the text above
            value.weak = value.weak or named.fate().reason != "value"
        return values + [value for part in named.parts for value in self.rooms.values(part)]

    def _post(self, named: Named) -> None:
        label = named.label
        if label.cell in self.taken or (named.use is Use.UNKNOWN and not self._is_line_of_panel(named)):
            return
        lines = self._lines_of_post(named)
        self._add_parts(named, lines)
        self.context.set_aside(label.cell, "label", self.roster.path)
        used = {value.cell for line in lines for value in line}
        places = {cell[:2] for cell in used}
        self.taken.update((label.cell, *used, *(cell for cell in label.room() if cell[:2] in places)))
        is_mentioned = self.namer.topic.form != self.context.lexicon.roster.form
        self.posts += [[replace(value, weak=value.weak or is_mentioned) for value in line] for line in lines]

    def _lines_of_post(self, named: Named) -> list[Line]:
        label = named.label
        cells, further = self._holders(named)
        if not self.is_roster and leads_a_unit(label.words) and not probable_term("position", label.words):
            lines = [self.roster.leader(label.cell, cells[0])] if cells else []
        else:
            lines = self.roster.posts(label.cell, cells, further if label.in_line() else [])
        for row in (row for row in further if len(row) > 1 and not label.in_line()):
            lines += self.roster.posts(row[0], row[1:], [])
        return lines

    def _holders(self, named: Named) -> tuple[list[Cell], list[list[Cell]]]:
        """The cells about whoever holds the position, and the further rows of its room."""
        label, rows = named.label, self.rooms.rows(named)
        cells, further = list[Cell](), rows
        if label.in_line():
            cells = [cell for cell in chain(*rows[:1]) if not (is_nothing(cell.text) or is_nobody(cell.text))]
            further = rows[1:]
        elif _is_box(label.cell, rows) or not self.roster.heading_in(label.words):
            cells, further = list(chain(*rows)), []
        if not rows and (above := self._spare_above(named)):
            cells = [above]
        labelled = (part.label.room()[:1] for part in named.parts if last(part.path) == "name")
        return list(chain(*labelled)) or cells, further

    def _signature(self, named: Named) -> list[Value]:
        """A name over a position, or with one at the form's foot, signs. The commander signs last."""
        label = named.label
        position = position_in(label.words, self.context.lexicon)
        if self.is_roster or position is None or not self._free_signers or leads_a_unit(label.words):
            return []
        at_foot = label.room()[0] if self._is_signed_here and len(label.room()) == 1 else None
        name = at_foot if label.room() else self._spare_above(named)
        if name is None or not is_persons_name(name.text) or is_mark(name.text):
            return []
        is_top = "under" not in families()["position"][position.key]
        signer = self._free_signers.pop(-1 if is_top else 0)

        words = without_number(label.words).strip(" :")
        return [guessed(child(signer, "name"), name), guessed(child(signer, "position"), label.cell, words)]

    def _is_line_of_panel(self, named: Named) -> bool:
        """Whether unknown words are a position of the agency's own. Alone, they head a panel of their own."""
        label = named.label
        if not self.roster.panel_at(label.cell.column) or any(
            label.cell in e.label.above for e in self._unsigned
        ):
            return False
        if is_unit(without_number(label.words)):
            return True
        if not label.in_line():
            self.roster.open(label.cell)
        return bool(label.in_line()) and is_persons_name(label.in_line()[0].text)

    def _add_parts(self, named: Named, lines: list[Line]) -> None:
        for part in named.parts if lines else ():
            given = {value.path for value in lines[0]}
            lines[0] += [value for value in self.rooms.values(part) if value.path not in given]

    def _values(self, named: Named) -> list[Value]:
        field = self.context.lexicon.field_at(named.path)
        if named.use is Use.DAY:
            return self._day(named)
        if named.use is Use.LINE:
            return self._line(named)
        if field and field.shape == "checklist":
            return [value for cells in self.rooms.rows(named) for value in self._item(field, cells)]
        if named.use is not Use.FIELD or field is None:
            return []
        if field.kind == "records":
            self._end_card()
            self.page.lines += [] if field.path in self.context.tabled else self.rooms.items(named)
            return []
        values = self.rooms.values(named) + [
            value for part in named.parts for value in self.rooms.values(part)
        ]
        if len(values) == 1 and field.name == "name" and not self.context.is_template:
            values = with_position(values[0], self.context)
        if self.namer.topic.is_item(field, self.schema):
            self._add_to_card(values)
            return []
        if values and field.looks == "unit" and not self.context.is_template:
            values += level_named(named.label.words, values[0], self.context)
        return values

    def _item(self, checklist: Field, cells: list[Cell]) -> list[Value]:
        values = ticked_item(checklist.path, cells, self.context)
        self.taken.update(cell for cell in cells if self.context.ledger.get(*cell[:2]))
        return values

    def _line(self, named: Named) -> list[Value]:
        cells = next(iter(self.rooms.rows(named)), [])[:1]
        self.taken.update(cells)
        words = named.label.words.strip(" :")
        return [
            Value(named.path, f"{words}: {cell.text}", cell, named.fate(), (named.label.cell,), weak=True)
            for cell in cells
        ]

    def _day(self, named: Named) -> list[Value]:
        """A bare "Fecha" is the day of the sheet's times, and with an "Hora" also when it was prepared."""
        cells = _moments_of(named)
        places = {cell[:2] for cell in cells}
        self.taken.update(cell for cell in named.label.room() if cell[:2] in places)
        day = next((cell for cell in cells if not is_time(cell.text)), None)
        if day and self.page.day is None:
            self.page.day = Value(DAY, day.text, day, Fate("day", label=named.label.words))
        field = self._own_moment()
        return [guessed(field.path, cell) for cell in cells] if field and self._is_own_moment() else []

    def _own_moment(self) -> Field | None:
        moments = (field for field in self.heading.fields.values() if field.kind == "moment")
        return self.heading.fields.get("prepared_at") or (None if self.heading.each else next(moments, None))

    def _is_own_moment(self) -> bool:
        """Whether the bare date has a time of its own, or nothing else to complete."""
        cells = (cell for each in self.labels if each.use is Use.DAY for cell in _moments_of(each))
        has_time = any(shape_of(cell.text) is not Shape.DATE for cell in cells)
        return has_time or not (self.context.has_times or self._has_hours())

    def _has_hours(self) -> bool:
        """Whether other labels have times, which the date may be there to complete."""
        for named in self.labels:
            texts = [cell.text for cell in named.label.room()]
            if named.path in (PERIOD, START) and ":" in "".join(texts):
                return True
            if self.schema.kind_at(named.path) == "moment" and texts and all(map(is_time, texts)):
                return True
        return False

    def _add_to_card(self, values: list[Value]) -> None:
        """A list's fields as labels make one item, until one of them comes again."""
        given = {value.path for value in self._card}
        if (
            values
            and self._card
            and (values[0].path in given or parent(values[0].path) != parent(self._card[0].path))
        ):
            self._end_card()
        self._card += values

    def _end_card(self) -> None:
        card, self._card = self._card, []
        if not card:
            return
        record = self.schema[parent(card[0].path)]
        is_whole = len(card) > 1 or last(card[0].path) == record.shorthand
        items = [line for line in self.page.lines if parent(line[0].path) == record.path]
        if (is_whole and record.path not in self.context.tabled) or card[0].fate.confidence == 1:
            self.page.lines.append(card)
        elif len(items) == 1 and record.shorthand and all(value.path != card[0].path for value in items[0]):
            items[0] += card  # "Estrategia", under the only objective
        else:
            self.taken.difference_update(value.cell for value in card)

    def _date_preparation(self) -> None:
        """The time beside a preparer is the form's own, unless its heading gives another."""
        own = self.page.labelled
        for value in (each for each in own if each.path.endswith("prepared_by.at")):
            form_time = child(parent(parent(value.path)), "prepared_at")
            is_free = form_time in self.schema.fields and all(o.path != form_time or o.weak for o in own)
            if is_free and not self.context.is_template:
                value.path, value.fate = form_time, replace(value.fate, path=form_time)
        for named in (each for each in self.labels if last(each.path) == "prepared_at"):
            self._give_to_preparer(named)

    def _give_to_preparer(self, named: Named) -> None:
        """A second time of preparation, in the preparer's row, is when that person signed."""
        row, signer = named.label.cell.row, child(parent(named.path), "prepared_by")
        first = self.page.value_at(named.path)
        is_beside = any(each.path == signer and each.label.cell.row == row for each in self.labels)
        if not is_beside or first is None or first.cell.row >= row - 1:
            return
        for value in self.page.labelled:
            if value.path == named.path and value.cell.row >= row and value.text != first.text:
                value.path = child(signer, "at")
                value.fate = certain(value.path, value.cell).fate


def _is_box(label: Cell, rows: list[list[Cell]]) -> bool:
    """Whether all that a label has is one name just under it, as in a chart."""
    if len(rows) != 1 or len(rows[0]) != 1:
        return False
    row, column, text = rows[0][0]
    return (
        (row, column) == (label.row + 1, label.column)
        and looks_like("person", text)
        and not is_numbered(text)
    )


def _moments_of(named: Named) -> list[Cell]:
    cells = (cell._replace(text=off_its_leader(cell.text)) for cell in named.label.room()[:2])
    return [cell for cell in cells if is_when(cell.text)]
