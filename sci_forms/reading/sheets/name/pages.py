"""Goes down one form's labels and tables, and starts a new page wherever another unit or period begins."""

from dataclasses import replace

from sci_forms.model.schema import PERIOD, parent
from sci_forms.reading.books.grid import Picture
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.bands import Band
from sci_forms.reading.sheets.name.captions import caption_of
from sci_forms.reading.sheets.name.columns import Columns
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.crossed import CrossedTable, lists_sections
from sci_forms.reading.sheets.name.lexicon import NAME, START
from sci_forms.reading.sheets.name.meanings import LabelNamer, Named, Use
from sci_forms.reading.sheets.name.named import (
    DAY,
    Line,
    NamedSheet,
    NamedTable,
    Page,
    Value,
)
from sci_forms.reading.sheets.name.parts import Part
from sci_forms.reading.sheets.name.pictures import Anchor, anchor_of, in_table
from sci_forms.reading.sheets.name.placing import Placed
from sci_forms.reading.sheets.name.roster import Roster
from sci_forms.reading.sheets.name.rows import RowReader
from sci_forms.reading.sheets.name.runs import Run
from sci_forms.reading.sheets.name.tables import lists_named
from sci_forms.reading.sheets.name.titles import caption_values
from sci_forms.reading.sheets.name.unread import mark_heads, mark_tally, mark_unknown_table
from sci_forms.reading.sheets.see.labels import labels_of_band
from sci_forms.reading.sheets.see.layout import Cell, Label, Sense
from sci_forms.reading.sheets.see.pieces import TICKED, UNTICKED
from sci_forms.reading.sheets.see.shapes import Shape, is_mark, shape_of
from sci_forms.reading.sheets.see.wording import is_furniture, off_its_leader, speaks_of_total
from sci_forms.vocabulary.matcher import CERTAIN
from sci_forms.vocabulary.spelling import gist, is_numbered

_REMARK = 3  # words; a shorter line above a table is only its name


class PageWriter:
    def __init__(self, context: Context, part: Part, result: NamedSheet, pictures: list[Picture]) -> None:
        """`pictures` are those not yet placed; the ones that lie in a table are taken from it."""
        self.context, self.part, self.result, self.pictures = context, part, result, pictures
        self.lexicon, self.ledger = context.lexicon, context.ledger
        self.namer = LabelNamer(context, part.topic, part.labels, part.lists_posts)
        self.roster = Roster(context)
        self.anchors: list[Anchor] = []
        self.posts: list[tuple[Page, Line]] = []  # named by labels; the tab may yet tell their unit
        self.pages = [Page(is_exact=context.is_template)]
        self._seen: set[str] = set()  # what the page's labels have given
        self._captioned: list[Value] = []  # what its titles have, which a label overrules
        self._posts: list[Line] = []
        self._turn = 0

    @property
    def page(self) -> Page:
        return self.pages[-1]

    def write(self) -> list[Page]:
        labels: list[Label] = []
        for block in self.part.blocks:
            if isinstance(block, Label):
                labels.append(block)
                continue
            self._read_labels(labels, block)
            labels = []
            self._read_table(block)
        self._read_labels(labels, None)
        self._end_page()
        return self.pages

    def _end_page(self) -> None:
        page = self.page
        for value in self._captioned:
            if (given := page.value_at(value.path)) is None:
                page.labelled.insert(0, value)
            elif value.path == PERIOD and given.text != value.text and value.fate.reason == "value":
                page.labelled.append(replace(value, weak=True))
        page.lines += self._posts
        self.posts += [(page, line) for line in self._posts]
        self._seen, self._captioned, self._posts = set(), [], []

    def _next_page(self) -> None:
        self._end_page()
        self.pages.append(Page(is_exact=self.page.is_exact))

    def _read_labels(self, labels: list[Label], before: Placed | None, is_band: bool = False) -> None:
        """`before` is the table that follows them, if one does."""
        run: list[Named] = []
        for label in labels:
            named = self.namer.name(label)
            captions = self._captions(named, before, is_band)
            if self._opens_page(named, captions, has_more=before is not None):
                # What stands to its left in the same row belongs to the new page too.
                beside = [each for each in run if each.label.cell.row == label.cell.row and not label.turn]
                self._read_run([each for each in run if each not in beside])
                self._next_page()
                run = beside
            self._take_in(named, captions, is_caption=is_band or _heads_a_column(label))
            run.append(named)
        self._read_run(run, is_foot=before is None and bool(self.page.lines))

    def _take_in(self, named: Named, captions: list[Value], is_caption: bool) -> None:
        """A band or a column's head is there to say something, so it is reported if it gave nothing."""
        label = named.label
        if label.turn != self._turn:
            self.roster.clear()
        self._turn = label.turn
        self._captioned += [value for value in captions if value.path != DAY]
        self.page.day = self.page.day or next((value for value in captions if value.path == DAY), None)
        self._seen.add(_as_seen(named))
        if is_caption and not captions and not label.room() and named.use is not Use.IGNORED:
            self.context.set_aside(label.cell, "unknown-text", self.part.topic.heading.path)

    def _opens_page(self, named: Named, captions: list[Value], has_more: bool) -> bool:
        """`has_more` says that a table is still to come."""
        if self._turn and named.label.turn not in (0, self._turn):
            return True
        captioned = {value.path for value in self._captioned}
        for path in (value.path for value in captions if self._is_heading(value.path) or value.path == DAY):
            if self.page.lines or path in captioned:
                return path != NAME
        return self._label_opens_page(named, is_between_tables=bool(self.page.lines) and has_more)

    def _label_opens_page(self, named: Named, is_between_tables: bool) -> bool:
        if named.use is Use.DAY:
            return is_between_tables
        if not _as_seen(named) or not self.lexicon.schema[named.path].is_value:
            return False
        comes_again = _as_seen(named) in self._seen
        if self._is_heading(named.path) and (self.page.lines or named.confidence >= CERTAIN):
            return comes_again or (is_between_tables and named.path != NAME)
        return comes_again and is_between_tables

    def _is_heading(self, path: str) -> bool:
        return path in (NAME, START) or self.lexicon.is_key(path)

    def _read_run(self, labels: list[Named], is_foot: bool = False) -> None:
        run = Run(labels, self.page, self.namer, self.roster, is_foot)
        run.read()
        self._posts += run.posts
        for named in labels:
            anchor = anchor_of(named.path, named.label.cell, self.page, self.lexicon.schema)
            self.anchors += [anchor] if anchor else []
            self._settle(named, run.taken)

    def _settle(self, named: Named, taken: set[Cell]) -> None:
        """Gives the label its fate, and those cells of its room that no value was made from."""
        label = named.label
        if named.use is Use.IGNORED:
            self.ledger.mark_all((label.cell, *label.room()), self._fate("ignored", named))
            return
        if named.use is not Use.UNKNOWN:
            self.ledger.mark(
                label.cell, self._fate("heading" if named.use is Use.HEADING else "label", named)
            )
        elif label.cell not in taken:
            self._leave(named)
        is_worked_out = named.use is Use.HEADING and speaks_of_total(label.words)
        for cell in (cell for cell in label.room() if cell not in taken):
            if label.cell.row < cell.row < self.part.first_row:
                self._as_title(cell)
            elif is_worked_out and off_its_leader(cell.text).isdecimal():
                self.context.set_aside(cell, "printed")
            elif cell[:2] == label.cell[:2] and named.use is not Use.UNKNOWN:
                self.ledger.mark(cell, self._fate("unknown-text", named))

    def _fate(self, reason: str, named: Named) -> Fate:
        field = self.lexicon.field_at(named.path)
        record = parent(field.path) if field else self.part.topic.heading.path
        return Fate(
            reason, named.path, named.confidence, named.evidence, " ".join(named.label.words.split()), record
        )

    def _leave(self, named: Named) -> None:
        """Words that name no field are a title, a label without a value, or not understood."""
        label, cell = named.label, named.label.cell
        if self._is_title(label):
            self._as_title(cell)
        elif (label.marked or self.context.is_template) and not label.room() and not is_numbered(label.words):
            self.ledger.mark(cell, self._fate("empty", named))
        elif label.marked and label.room():
            self.ledger.mark(cell, self._fate("unknown-head", named))
            self.ledger.mark_all(label.room()[:1], self._fate("unknown-label", named))
        else:
            self.ledger.mark(cell, self._fate("unknown-label" if label.in_line() else "unknown-text", named))

    def _is_title(self, label: Label) -> bool:
        cell, part = label.cell, self.part
        captions = (*self._captioned, *filter(None, [self.page.day]))
        if any(value.cell[:2] == cell[:2] for value in captions):
            return True
        is_at_top = cell.row < part.first_row
        if label.inline:  # what follows it would be lost with it, so only "SCI 201: Resumen" is one
            return is_at_top and (Sense.TITLE in label.sense or cell.text in part.letterhead)
        others = [text for text in self.context.sheet.rows[cell.row].values() if not is_furniture(text)]
        return (
            Sense.TITLE in label.sense
            or cell.text in part.letterhead
            or (is_at_top and len(others) <= 1)
            or any(cell == placed.panel.title and placed.choice.columns for placed in part.tables)
        )

    def _as_title(self, cell: Cell) -> None:
        """One of several words may be a remark, unless it is a letterhead or the form's own title."""
        is_plain = (
            cell.row <= self.part.title_row or cell.text in self.part.letterhead or self.context.is_template
        )
        is_remark = (
            not is_plain and len(cell.text.split()) >= _REMARK and not lists_named(cell.text, self.lexicon)
        )
        is_remark = is_remark and any(
            len(words.split()) >= _REMARK for words in caption_of(cell.text, self.lexicon).rest
        )
        self.ledger.mark(
            cell,
            Fate("remark" if is_remark else "title", label=cell.text, record=self.part.topic.heading.path),
        )

    def _captions(self, named: Named, before: Placed | None, is_band: bool) -> list[Value]:
        """What a title or a band says: a period, a day, a unit, or the incident's name."""
        if not self._may_be_caption(named):
            return []
        label, columns = named.label, before.choice.columns if before else None
        keys = self.lexicon.keys_of([*(columns.kind.holders if columns else ()), self.part.topic.heading])
        keys = [key for key in keys if key.path != PERIOD and not (columns and columns.holder_of(key.path))]
        is_over_twin = before is not None and before.panel.title == label.cell and self.part.repeats(before)
        is_over_rows = is_band or _heads_a_column(label) or is_over_twin
        may_guess = is_over_rows and named.use is Use.UNKNOWN and not self._is_term_of(columns, label.words)
        return [
            value
            for cell in self._title_cells(label)
            for value in caption_values(cell, keys, self.context, may_guess, cell.row < self.part.first_row)
        ]

    def _may_be_caption(self, named: Named) -> bool:
        label = named.label
        is_list = named.use is Use.FIELD and self.lexicon.schema[named.path].kind == "records"
        has_holder = bool(label.beside) and not label.turn and not is_mark(label.beside[0].text)
        is_post = has_holder and self.part.topic.form == self.lexicon.roster.form  # "División Norte | Ana"
        is_other = self.context.is_template or is_post or label.inline in (TICKED, UNTICKED)
        return (is_list or named.use in (Use.UNKNOWN, Use.HEADING)) and not is_other

    def _is_term_of(self, columns: Columns | None, words: str) -> bool:
        """Whether the words are a value of the rows, as "Rojos" is over patients."""
        fields = columns.kind.record.fields.values() if columns else ()
        families = {field.terms for field in fields} - {"", "position"}
        return any(self.lexicon.vocabulary.term(family, words).key for family in families)

    def _title_cells(self, label: Label) -> list[Cell]:
        """Its own, with the further lines of a title at the top and a date beside one."""
        whole = label.cell._replace(text=f"{label.words}: {label.inline}") if label.inline else label.cell
        at_top = [cell for cell in label.room() if cell.row < self.part.first_row]
        is_title = not label.marked and (len(label.words.split()) > 1 or Sense.TITLE in label.sense)
        dates = [cell for cell in at_top if is_title and shape_of(cell.text) is Shape.DATE]
        return [whole, *(cell for cell in at_top if cell.row != label.cell.row or cell in dates)]

    def _read_table(self, placed: Placed) -> None:
        columns = placed.choice.columns
        self.namer.after_table()
        if columns is None or lists_sections(placed.panel, self.part.topic, self.lexicon):
            self._read_unknown(placed)
            return
        if placed.panel.needs and placed.panel.title:
            self._read_labels([Label(placed.panel.title, Sense.TITLE)], placed, is_band=True)
        elif placed.panel.title and not self.ledger.get(*placed.panel.title[:2]):
            self.context.set_aside(placed.panel.title, "heading", parent(columns.kind.record.path))
        unread = mark_heads(columns, self.ledger)
        paths = {column.head.column: column.option.path for column in columns.named() if column.option}
        self.result.tables.append(NamedTable(placed.panel.table, columns.kind.path, paths, unread))
        if placed.choice.rival and placed.panel.table.rows:
            self.result.rivals.append((columns.kind.form, placed.choice.rival))
        pictures = self._pictures_in(columns)
        rows = RowReader(columns, self.context, placed.titled, self._wants_unit(columns))
        for item in rows.read(has_twin=self.part.repeats(placed)):
            if isinstance(item, Band):
                self._read_labels(labels_of_band(item.row, self.context.sense_of), placed, is_band=True)
            elif item:
                item += pictures.pop(item[0].cell.row, [])
                self.page.lines.append(item)
        self.page.lines += pictures.values()

    def _pictures_in(self, columns: Columns) -> dict[int, Line]:
        by_row: dict[int, Line] = {}
        for picture, value in list(in_table(columns, self.pictures)):
            self.pictures.remove(picture)
            by_row.setdefault(value.cell.row, []).append(value)
        return by_row

    def _wants_unit(self, columns: Columns) -> bool:
        units = [key for key in self.lexicon.keys_of(columns.kind.holders) if key.looks == "unit"]
        return any(not columns.holder_of(key.path) and not self.page.value_at(key.path) for key in units)

    def _read_unknown(self, placed: Placed) -> None:
        panel = placed.panel
        if placed.is_tally:
            mark_tally(panel, self.ledger)
            return
        if (crossed := CrossedTable(panel, self.namer)).read():
            self.page.labelled += crossed.values
            return
        record = placed.titled[0] if placed.titled else self.part.first_list
        is_ignored = bool(panel.title and self.lexicon.vocabulary.is_ignored(panel.title.text))
        is_ignored |= all(
            self.lexicon.vocabulary.is_ignored(head.words) for head in panel.heads.values() if head.cells
        )
        mark_unknown_table(panel, record.path if record else "", self.ledger, is_ignored)
        self.result.tables.append(NamedTable(panel.table, "", {}, {}))


def _heads_a_column(label: Label) -> bool:
    return bool(label.turn) and Sense.TITLE in label.sense and not label.marked


def _as_seen(named: Named) -> str:
    """What shows a label to have come again. "Fecha de inicio" and "Hora de inicio" are two halves of one."""
    if named.use is not Use.FIELD or not named.label.room():
        return ""
    return f"{named.path} {gist(named.label.words)}" if named.path == START else named.path
