"""A table whose rows are a form's own blocks: sections with ticks and signers, or a start and an end."""

from dataclasses import replace

from sci_forms.model.schema import Field, parent
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.bands import Band
from sci_forms.reading.sheets.name.checklists import is_item, ticked_item
from sci_forms.reading.sheets.name.columns import Columns
from sci_forms.reading.sheets.name.evidence import is_when, share
from sci_forms.reading.sheets.name.heads import HeadReader, is_bare_moment
from sci_forms.reading.sheets.name.lexicon import Kind, Lexicon, Topic
from sci_forms.reading.sheets.name.meanings import LabelNamer, Named
from sci_forms.reading.sheets.name.named import Value
from sci_forms.reading.sheets.name.panels import Panel
from sci_forms.reading.sheets.name.rows import RowReader
from sci_forms.reading.sheets.name.unread import mark_heads
from sci_forms.reading.sheets.see.layout import Cell, Label, Role, Row, Sense
from sci_forms.reading.sheets.see.shapes import is_mark
from sci_forms.reading.sheets.see.wording import is_enumerator
from sci_forms.reading.sheets.thresholds import HALF

_DENIALS = ("no", "não", "n/a")  # a mark under such a head is no tick


def lists_sections(panel: Panel, topic: Topic, lexicon: Lexicon) -> bool:
    """Whether most rows start with one of the form's checklists, whatever the heads seem to say."""
    paths = {field.path for field in topic.heading.fields.values() if field.shape == "checklist"}
    index = lexicon.fields_of(topic.heading)

    def names_one(text: str) -> bool:
        return any(match.path in paths and match.is_certain for match in index.matches(text))

    columns = list(panel.heads)[:2] if paths and not panel.table.is_template else []
    return any(share(panel.sample(column), names_one) > HALF for column in columns)


class CrossedTable:
    def __init__(self, panel: Panel, namer: LabelNamer) -> None:
        self.panel, self.namer = panel, namer
        self.context, self.ledger, self.schema = namer.context, namer.context.ledger, namer.schema
        self.values: list[Value] = []
        self._section = namer.section

    def read(self) -> bool:
        """Whether any row was such a block. What is left of the table is then reported cell by cell."""
        understood = [self._read_row(row) for row in self.panel.table.rows]
        self.namer.section = self._section
        if any(understood):
            heads = (cell for head in self.panel.heads.values() for cell in head.cells)
            self.ledger.mark_all(heads, Fate("printed"))
        return any(understood)

    def _read_row(self, row: Row) -> bool:
        cells = [Cell(row.number, column, text) for column, text in row.cells.items()]
        first, *others = cells[1:] if len(cells) > 1 and is_enumerator(cells[0].text) else cells
        are_moments = bool(others) and all(map(self._is_moment, others))
        sense = self.context.sense_of(first.text)
        named = self.namer.name(Label(first, sense, beside=others if are_moments else []))
        field = self.context.lexicon.field_at(named.path)
        if field and field.kind == "moment" and are_moments:
            self._mark(named, "label")
            self.values += [Value(field.path, cell.text, cell, named.fate()) for cell in others]
            return True
        if field and field.shape == "checklist":
            self._mark(named, "heading")
            self._section, cells = field, others
            if self._has_one_row_each(first.column):
                self._read_whole_section(field, row, cells)
                return True
        if self._section is None or self._section.shape != "checklist":
            return False
        self._read_section(self._section, row, cells)
        return True

    def _is_moment(self, cell: Cell) -> bool:
        head = self.panel.heads.get(cell.column)
        return head is not None and is_bare_moment(head.leaf) and is_when(cell.text)

    def _mark(self, named: Named, reason: str) -> None:
        self.ledger.mark(named.label.cell, replace(named.fate(), reason=reason, record=parent(named.path)))

    def _has_one_row_each(self, column: int) -> bool:
        """Whether each row names a section of its own in that column."""
        names = [row.cells.get(column, "") for row in self.panel.table.rows]
        are_sections = all(Sense.LIST in self.context.sense_of(name) for name in names)
        return are_sections and len(set(names)) == len(names) > 1

    def _read_whole_section(self, section: Field, row: Row, cells: list[Cell]) -> None:
        """The tick in a section's only row is the section's, unless it stands by one of the form's items."""
        named = {column.head.column for column in self._columns(section, row, cells).named()}
        words = (cell.text for cell in cells if cell.column not in named)
        has_item = any(is_item(section.path, text, self.context) for text in words)
        self._read_section(section, row, [cell for cell in cells if has_item or cell.column in named])

    def _read_section(self, section: Field, row: Row, cells: list[Cell]) -> None:
        """With the words of an item, a tick is that item's. Without them, it is the whole section's."""
        columns = self._columns(section, row, cells)
        named = {column.head.column for column in columns.named()}
        if any(cell.column not in named and not is_mark(cell.text) for cell in cells):
            cells = [
                self._as_answer(cell) for cell in cells if cell.column not in named or is_mark(cell.text)
            ]
            self.values += ticked_item(section.path, cells, self.context)
            rest = [Cell(row.number, *cell) for cell in row.cells.items() if cell[0] in named]
            columns = self._columns(section, row, [cell for cell in rest if not is_mark(cell.text)])
        if columns.named():
            mark_heads(columns, self.ledger)
            lines = RowReader(columns, self.context, (), wants_unit=False).read()
            self.values += [value for line in lines if not isinstance(line, Band) for value in line]

    def _as_answer(self, cell: Cell) -> Cell:
        head = self.panel.heads.get(cell.column)
        is_denial = head is not None and head.leaf.strip().lower() in _DENIALS and is_mark(cell.text)
        return cell._replace(text="-") if is_denial else cell

    def _columns(self, section: Field, row: Row, cells: list[Cell]) -> Columns:
        """The cells as a table of one row, which lists that section."""
        own = {cell.column: cell.text for cell in cells if cell.column in self.panel.heads}
        table = replace(self.panel.table, rows=[Row(row.number, own, Role.RECORD, apart=False)])
        panel = Panel(table, {column: self.panel.heads[column] for column in own})
        reader = HeadReader(self.context.lexicon, Kind((section,), (), None), section.form)
        return Columns(panel, reader, self.context.sheet, frozenset())
