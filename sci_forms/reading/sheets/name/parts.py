"""Which form a sheet is, or each part of one, and what its tables list."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from sci_forms.model.schema import PERIODS, Field, parent
from sci_forms.model.tabs import Tab
from sci_forms.reading.books.grid import LAST_ROW, Formula
from sci_forms.reading.sheets.name.captions import caption_of, forms_in, forms_starting, is_called
from sci_forms.reading.sheets.name.columns import Columns, Panel
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.guessing import complete
from sci_forms.reading.sheets.name.heads import HeadReader
from sci_forms.reading.sheets.name.lexicon import INCIDENT, Topic
from sci_forms.reading.sheets.name.meanings import LabelNamer, Named, Use
from sci_forms.reading.sheets.name.senses import line_of
from sci_forms.reading.sheets.name.tables import Choice, Hints, TableNamer, lists_named
from sci_forms.reading.sheets.see.layout import Cell, Label, Layout, Role, Row, Sense, Table
from sci_forms.reading.sheets.thresholds import (
    FEWEST_LABELS,
    FEWEST_POSTS,
    FORM_NAMED,
    LOOK_AHEAD,
    MOST,
    ROOM_BELOW,
)
from sci_forms.vocabulary.meaning import ideas_in_order
from sci_forms.vocabulary.spelling import gist

Block = Table | Label
_COMMON = 0.4  # what a label counts for that many forms have, such as "Lugar"
_ANY_FORMS = 0.1  # a period and its signers head nearly every form
_POST = 0.6


class Placed(NamedTuple):
    panel: Panel
    choice: Choice
    titled: tuple[Field, ...]  # the lists that its title names, or else its tab
    is_tally: bool = False


@dataclass
class Part:
    """One form on a sheet."""

    topic: Topic
    blocks: list[Label | Placed]
    is_form: bool = True  # enough of it was understood, or its name says which it is
    has_period: bool = True
    lists_posts: bool = False
    first_row: int = 0  # of its first label or head
    title_row: int = 0  # of the form's own title, or else of the sheet's first line
    letterhead: set[str] = field(default_factory=set)
    first_list: Field | None = None  # the one that an unknown table would most likely be

    @property
    def tables(self) -> list[Placed]:
        return [block for block in self.blocks if isinstance(block, Placed)]

    @property
    def tabled(self) -> frozenset[str]:
        """The lists that it has tables of."""
        kinds = (
            (placed.choice.columns.kind, placed.titled) for placed in self.tables if placed.choice.columns
        )
        return frozenset(
            r.path for kind, titled in kinds for r in kind.lists if not kind.is_mixed or r in titled
        )

    def repeats(self, placed: Placed) -> bool:
        """Whether another table of the same kind is in it."""
        kinds = [each.choice.columns.kind for each in self.tables if each.choice.columns]
        return placed.choice.columns is not None and kinds.count(placed.choice.columns.kind) > 1


class PartFinder:
    def __init__(self, context: Context, layout: Layout, is_alone: bool) -> None:
        """The file's name counts too for a sheet that `is_alone` in it."""
        self.context, self.layout = context, layout
        self.lexicon, self.sheet = context.lexicon, context.sheet
        self.names = [
            name
            for name in (self.sheet.name, Path(self.sheet.file).stem if is_alone else "")
            if len(name) > 2
        ]
        self.namer = TableNamer(self.lexicon, self.sheet)

    def parts(self) -> list[Part]:
        if self.layout.is_template and (tab := self._template_tab()):
            return [self._of_template(tab)]
        return [self._part(blocks, numbered) for numbered, blocks in self._split()]

    def _template_tab(self) -> Tab | None:
        titles = [block.words for block in self.layout.blocks[:1] if isinstance(block, Label)]
        tabs = (self.lexicon.tabs_by_name.get(gist(f"x {words}")) for words in (*titles, self.sheet.name))
        return next(filter(None, tabs), None)

    def _of_template(self, tab: Tab) -> Part:
        kind = next((kind for kind in self.lexicon.kinds if kind.tab is tab), None)
        topic = Topic(tab.form, tab.record, tab) if not tab.rows else self.lexicon.topics[tab.form]
        blocks: list[Label | Placed] = []
        for block in self.layout.blocks:
            if isinstance(block, Table) and kind and block.is_template:
                panel = Panel(block, block.heads)
                columns = Columns(panel, HeadReader(self.lexicon, kind, tab.form), self.sheet, frozenset())
                complete(columns)
                blocks.append(Placed(panel, Choice(columns), ()))
            else:
                blocks += [block] if isinstance(block, Label) else self._placed(block, None, Hints(tab.form))
        first_row = self.layout.furniture[0].row
        return Part(topic, blocks, first_row=first_row, title_row=first_row)

    def _split(self) -> Iterator[tuple[str, list[Block]]]:
        """One sheet may hold different forms, each under a title with its number."""
        boxed = (forms_in(text, self.lexicon, is_tab=False) for _, text in self.sheet.text_boxes)
        by_name = next(
            filter(None, (*boxed, *(forms_in(name, self.lexicon, is_tab=True) for name in self.names))), ""
        )
        numbered, blocks, has_data = by_name, [], False
        for block in self.layout.blocks:
            is_title = (
                isinstance(block, Label) and not block.beside and (Sense.TITLE in block.sense or not has_data)
            )
            form = (
                forms_in(block.words, self.lexicon, is_tab=False)
                if isinstance(block, Label) and is_title
                else ""
            )
            if form and form != numbered and has_data:
                yield numbered, blocks
                blocks, has_data = [], False
            numbered = form or numbered
            has_data |= isinstance(block, Table) or bool(block.sense & ~Sense.TITLE and block.room())
            blocks.append(block)
        yield numbered, blocks

    def _part(self, blocks: list[Block], numbered: str) -> Part:
        labels = [block for block in blocks if isinstance(block, Label)]
        heading = [
            label.words
            for label in labels[: LOOK_AHEAD + 1]
            if not label.in_line()
            and not (label.marked and label.sense & Sense.BLOCK)
            and label.cell.row < _first_data(blocks)
        ]
        named = next(
            filter(None, (forms_starting(text, self.lexicon) for text in (*heading, *self.names))), []
        )
        lists = next(filter(None, (self._lists_in(name) for name in self.names)), ())
        hints = Hints(numbered or None, tuple(named), lists)
        topic = self.lexicon.topics[numbered] if numbered else self._likeliest(blocks, hints)
        meanings = self._meanings(labels, topic)
        given = frozenset(each.path for each in meanings if each.use is Use.FIELD and each.label.room())
        if any(
            caption_of(text, self.lexicon).unit
            for text in (self.sheet.name, *(e.label.words for e in meanings if e.use is Use.UNKNOWN))
        ):
            given |= {key.path for key in self.lexicon.keys_of([topic.heading]) if key.looks == "unit"}
        if topic.form and not numbered and sum(self._weight(each, topic) for each in meanings) > _COMMON:
            hints = hints._replace(named=(*named, topic.form))
        part = Part(topic, self._with_tables(blocks, hints._replace(labelled=given)))
        self._describe(part, meanings, is_named=bool(numbered or named))
        return part

    def _lists_in(self, name: str) -> tuple[Field, ...]:
        words = " ".join(
            word
            for word in name.replace("_", " ").replace("-", " ").split()
            if word.isalpha() and word.lower() not in ("sci", "ics")
        )
        return lists_named(words, self.lexicon) if words else ()

    def _meanings(self, labels: list[Label], topic: Topic) -> list[Named]:
        namer = LabelNamer(self.context, topic)
        return [namer.name(label) for label in labels]

    def _weight(self, named: Named, topic: Topic) -> float:
        """How much a label speaks for the form."""
        field = self.lexicon.field_at(named.path)
        if named.use is Use.POST:
            return _POST * (topic.form == self.lexicon.roster.form and Sense.POST in named.label.sense)
        if (
            field is None
            or field.form != topic.form
            or named.is_foreign
            or not (named.label.room() or named.label.marked)
        ):
            return 0.0
        is_common = (
            bool(named.label.sense & (Sense.PART | Sense.SIGNER))
            or parent(field.path) == INCIDENT
            or named.use is Use.PART
        )
        if parent(field.path) == PERIODS and (is_common or field.kind in ("number", "moment")):
            return _ANY_FORMS
        return named.confidence * (_COMMON if is_common or field.kind == "moment" else 1)

    def _likeliest(self, blocks: list[Block], hints: Hints) -> Topic:
        labels = [block for block in blocks if isinstance(block, Label)]
        tables = [block for block in self._with_tables(blocks, hints) if isinstance(block, Placed)]
        labelled = {form: self._weights(labels, topic) for form, topic in self.lexicon.topics.items()}
        scores = {
            form: FORM_NAMED * (form in hints.named)
            + sum(weights)
            + sum(_credit(placed, form) for placed in tables)
            for form, weights in labelled.items()
        }
        best = max(scores, key=lambda form: round(scores[form], 3))
        # Several forms on one sheet are a period's plan, unless the sheet is named for one of them.
        plan = self.lexicon.schema[PERIODS].form
        has_others = any(
            placed.choice.columns and placed.choice.shares.get(best, 0) < MOST for placed in tables
        )
        is_plan = has_others or max(labelled[plan], default=0) > _COMMON >= max(labelled[best], default=0)
        has_plans = any(
            placed.choice.columns and placed.choice.columns.kind.form == plan for placed in tables
        )
        is_labelled_so = sum(labelled[best]) > sum(labelled[plan]) + 1 + has_plans
        is_its_own = (best in hints.named and plan not in hints.named) or is_labelled_so
        return self.lexicon.topics[plan if is_plan and not is_its_own else best]

    def _weights(self, labels: list[Label], topic: Topic) -> list[float]:
        meanings = self._meanings(labels, topic) if any(label.room() for label in labels) else []
        return list({(each.path, each.label.words): self._weight(each, topic) for each in meanings}.values())

    def _with_tables(self, blocks: list[Block], hints: Hints) -> list[Label | Placed]:
        result: list[Label | Placed] = []
        for block in blocks:
            if isinstance(block, Label):
                result.append(block)
                continue
            title = _title_of(block, blocks)
            if self._is_tally(block, title, has_others=sum(isinstance(each, Table) for each in blocks) > 1):
                result.append(Placed(Panel(block, block.heads, title), Choice(None), (), is_tally=True))
                continue
            placed = self._placed(block, title, hints)
            previous = result[-1] if result and isinstance(result[-1], Placed) else None
            if previous and len(placed) == 1 and (joined := self._joined(previous, placed[0], hints)):
                result[-1] = joined
            elif previous and len(placed) == 1 and _goes_on(previous, placed[0]):
                result.append(placed[0]._replace(titled=previous.titled))
            elif len(placed) == 1 and _is_row_of_boxes(placed[0], self.context):
                result += _as_labels(block, self.context)
            else:
                result += placed
        return result

    def _is_tally(self, table: Table, title: Cell | None, has_others: bool) -> bool:
        """Counts by kind or by institution, which only sum up another table."""
        panel = Panel(table, table.heads)
        samples = [sample for column in table.heads if (sample := panel.sample(column))]
        words = [sample for sample in samples if not all(text.isdecimal() for text in sample)]
        if (
            len(words) != 1
            or words[0] is not samples[0]
            or len(samples) < 2
            or any(map(str.isdigit, "".join(words[0])))
        ):
            return False
        is_named = any(is_called("tally", text) for text in (self.sheet.name, title.text if title else ""))
        is_counted = any(
            Formula.TOTAL in self.sheet.formulas.get(row.number, {}).values() for row in table.records()
        )
        found = self.namer.choose(panel, Hints()).columns
        is_telling = found is not None and any(
            f and (f.kind == "number" or f.looks == "age")
            for f in (found.reader.field_at(o.path) for o in found.named().values())
        )
        is_taught = found is not None and any(option.is_taught for option in found.named().values())
        is_of_records = any(
            ideas_in_order(head.leaf)[:1] in (("channel",), ("frequency",), ("contact",), ("age",))
            for head in table.heads.values()
        )
        return not (is_telling or is_taught or is_of_records) and (is_named or is_counted or has_others)

    def _placed(self, table: Table, title: Cell | None, hints: Hints) -> list[Placed]:
        placed = []
        for panel in self.namer.panels(table, title):
            choice = self.namer.choose(panel, hints)
            halves = self.namer.leftover(choice.columns, hints) if choice.columns else None
            for each in halves or [panel]:
                choice = self.namer.choose(each, hints) if halves else choice
                if choice.columns:
                    complete(choice.columns)
                placed.append(Placed(each, choice, choice.titled or hints.lists))
        return placed

    def _joined(self, left: Placed, right: Placed, hints: Hints) -> Placed | None:
        """One table with an empty column in it is seen as two."""
        one, other = left.panel.table, right.panel.table
        if (
            one is other
            or one.bottom != other.bottom
            or (right.panel.title and right.panel.title != left.panel.title)
        ):
            return None
        kinds = [each.choice.columns.kind for each in (left, right) if each.choice.columns]
        if (
            len(kinds) == 2
            and kinds[0] is not kinds[1]
            and not any(a.record in b.holders for a, b in (kinds, kinds[::-1]))
        ) and (
            all(each.choice.columns and each.choice.columns.is_told() for each in (left, right))
            or len(one.rows) != len(other.rows)
        ):
            return None
        if not {row.number for row in other.records()} <= {row.number for row in one.rows}:
            return None
        (whole, *more) = self._placed(_side_by_side(one, other), left.panel.title, hints)
        counts = [
            len(each.choice.columns.named()) if each.choice.columns else 0 for each in (left, right, whole)
        ]
        is_twice = whole.choice.columns and any(
            column.rival for column in whole.choice.columns.columns.values()
        )
        return (
            whole
            if not more
            and not is_twice
            and counts[2] >= counts[0] + counts[1]
            and counts[2] > max(counts[:2])
            else None
        )

    def _describe(self, part: Part, meanings: list[Named], is_named: bool) -> None:
        known = [
            each
            for each in meanings
            if each.use in (Use.FIELD, Use.POST, Use.DAY, Use.IGNORED)
            and (
                each.label.room()
                or each.label.marked
                or (each.label.above and Sense.SIGNER in each.label.sense)
            )
        ]
        known += [each for each in meanings if self.lexicon.schema.shape_at(each.path) == "checklist"]
        known = [
            each
            for each in known
            if Sense.TITLE not in each.label.sense or each.label.in_line() or each.path not in part.tabled
        ]
        tables = [placed for placed in part.tables if placed.choice.columns]
        part.first_row = min(
            (*(each.label.cell.row for each in known), *(placed.panel.table.top for placed in part.tables)),
            default=LAST_ROW,
        )
        above = [each.label for each in meanings if each.label.cell.row < part.first_row]
        titles = [label.cell.row for label in above if Sense.TITLE in label.sense]
        part.title_row = max(titles, default=min(self.sheet.rows))
        part.letterhead = {label.words for label in above if label.cell.row <= part.title_row}
        part.has_period = any("period" in ideas_in_order(each.label.words) for each in meanings)
        posts = sum(each.use is Use.POST for each in meanings)
        part.lists_posts = posts >= FEWEST_POSTS and part.topic.heading.path in (INCIDENT, PERIODS)
        lists = (
            kind.record
            for kind in self.lexicon.kinds
            if kind.form == part.topic.form and (kind.form or is_named)
        )
        part.first_list = next((record for record in lists if not record.each), None)
        sure = [each for each in known if each.confidence >= 0.9 and each.use is not Use.DAY]
        is_telling = any(
            (each.confidence == 1 and each.use is Use.FIELD) or "incident" in ideas_in_order(each.label.words)
            for each in sure
        )
        distinct = len(
            {(each.path, each.label.words) for each in sure if not each.label.sense & Sense.PART or is_named}
        )
        has_blocks = any(isinstance(block, Label) and block.turn for block in part.blocks) or len(
            part.blocks
        ) != len(meanings) + len(part.tables)
        part.is_form = (
            bool(tables)
            or is_telling
            or distinct >= (1 if is_named else FEWEST_LABELS)
            or (is_named and any(each.use is Use.HEADING and each.path for each in meanings))
            or (has_blocks and is_named)
        )


def _credit(placed: Placed, form: str) -> float:
    """How much a table speaks for the form. One that would need the form's help to be known speaks little."""
    columns = placed.choice.columns
    weight = len(columns.named()) ** 0.5 + 1 if columns else _COMMON
    return float(weight * placed.choice.shares.get(form, 0) ** 2)


def _first_data(blocks: list[Block]) -> int:
    rows = (
        b.top if isinstance(b, Table) else b.cell.row
        for b in blocks
        if isinstance(b, Table) or (b.sense and b.in_line())
    )
    return next(rows, LAST_ROW)


def _title_of(table: Table, blocks: list[Block]) -> Cell | None:
    """The nearest words above it that have no value of their own."""
    labels = (
        block
        for block in blocks
        if isinstance(block, Label) and not block.beside and not block.under and not block.turn
    )
    near = [
        label
        for label in labels
        if 0 < table.top - label.cell.row <= ROOM_BELOW
        and label.cell.column <= table.right
        and label.right >= table.left
        if not (label.inline and label.sense & (Sense.BLOCK | Sense.SIGNER))
    ]
    return (
        max(
            near, key=lambda label: (label.cell.row, label.cell.column <= table.left + 1, label.cell.column)
        ).cell
        if near
        else None
    )


def _goes_on(previous: Placed, placed: Placed) -> bool:
    """Whether the same head is only repeated, as on a new page."""
    words = [[head.words for head in each.panel.heads.values()] for each in (previous, placed)]
    return (
        words[0] == words[1]
        and not placed.choice.titled
        and previous.panel.table.bottom != placed.panel.table.bottom
    )


def _is_row_of_boxes(placed: Placed, context: Context) -> bool:
    """One row of values under heads that are no list's is a form's own blocks."""
    table, columns = placed.panel.table, placed.choice.columns
    if len(table.rows) != 1 or table.top != table.bottom or (placed.panel.export and columns):
        return False
    senses = [context.sense_of(head.leaf) for head in table.heads.values()]
    has_lines = any(line_of(head.leaf) for head in table.heads.values())
    if not has_lines and not any(s & (Sense.BLOCK | Sense.SIGNER) and Sense.PART not in s for s in senses):
        return False
    return columns is None or (
        bool(columns.kind.record.each)
        and (bool(columns.unnamed()) or any(o.distance for o in columns.named().values()))
    )


def _as_labels(table: Table, context: Context) -> list[Label]:
    (row,) = table.rows
    labels: dict[Cell, Label] = {}
    for column, head in table.heads.items():
        cell = (
            head.cells[-1]
            if head.cells
            else next(reversed(labels), Cell(row.number, column, row.cells.get(column, "")))
        )
        label = labels.setdefault(cell, Label(cell, context.sense_of(cell.text), marked=True, under=[[]]))
        label.under[0] += (
            [Cell(row.number, column, row.cells[column])]
            if column in row.cells and cell.row != row.number
            else []
        )
    return [replace(label, under=[cells for cells in label.under if cells]) for label in labels.values()]


def _side_by_side(one: Table, other: Table) -> Table:
    beside = {row.number: row for row in other.rows}
    rows = []
    for row in one.rows:
        more = beside.pop(row.number, None)
        role = Role.RECORD if more and row.role is Role.LONE else row.role
        rows.append(Row(row.number, row.cells | (more.cells if more else {}), role, row.apart))
    return Table(
        min(one.top, other.top),
        one.bottom,
        one.heads | other.heads,
        sorted([*rows, *beside.values()], key=lambda row: row.number),
    )
