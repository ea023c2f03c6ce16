"""The fates of heads, and of the columns that have no field."""

from sci_forms.base.text import nearest
from sci_forms.reading.sheets.fates import Fate, Ledger, Outcome
from sci_forms.reading.sheets.name.columns import MOVEMENT, POST, SECTION, Columns
from sci_forms.reading.sheets.name.named import DAY
from sci_forms.reading.sheets.name.panels import Column, Panel
from sci_forms.reading.sheets.see.layout import Cell, Head
from sci_forms.reading.sheets.see.shapes import is_words
from sci_forms.vocabulary.matcher import OPEN_END
from sci_forms.vocabulary.meaning import unlisted_words


def fate_of_unread(column: Column, columns: Columns) -> Fate:
    """That of each cell under a head without a field."""
    words, record = column.head.words, columns.kind.record.path
    if column.reason == "export" and columns.panel.export:
        return Fate("export", evidence=columns.panel.export.tool, label=words, record=record)
    if column.reason:
        return Fate(column.reason, evidence=column.rival, label=words, record=record)
    if not words:
        return Fate("headless", record=record)
    guess = _spelt_like(words, columns)
    return Fate("misspelt-column" if guess else "unknown-column", evidence=guess, label=words, record=record)


def _spelt_like(words: str, columns: Columns) -> str:
    """A wording of a free field that the head may be a misspelling of.

    A real word, such as "Cantidad", is none.
    """
    if not unlisted_words(words):
        return ""
    vocabulary = columns.reader.lexicon.vocabulary
    fields = (field for record in columns.kind.lists for field in record.fields.values())
    free = (field for field in fields if not columns.holder_of(columns.kind.column_of(field)))
    return nearest(
        words,
        (wording.text.removesuffix(OPEN_END) for field in free for wording in vocabulary.wordings(field)),
    )


def mark_heads(columns: Columns, ledger: Ledger) -> dict[int, str]:
    """Returns the heads of the columns whose data is not printed."""
    unread, record = {}, columns.kind.record.path
    for number, column in columns.columns.items():
        head, option = column.head, column.option
        if option:
            field = columns.reader.field_at(option.path)
            path = "" if option.path in (DAY, POST, SECTION, MOVEMENT) else field.path if field else ""
            fate = Fate("head", path, option.confidence, option.evidence, head.words, record)
        else:
            fate = fate_of_unread(column, columns)
            has_data = any(number in row.cells for row in columns.panel.table.records())
            if has_data and fate.reason != "counter":
                unread[number] = head.words
            reason = (
                "unknown-head" if has_data else "unknown-text" if _is_remark(column, columns) else "empty"
            )
            fate = Fate(
                reason if fate.outcome is Outcome.UNKNOWN else fate.reason,
                evidence=fate.evidence,
                label=head.words,
                record=record,
            )
        ledger.mark_all(head.cells[-1:], fate)
        for group in head.cells[:-1]:
            if not ledger.get(group.row, group.column):
                ledger.mark(group, Fate("heading", label=group.text, record=record))
    return unread


def _is_remark(column: Column, columns: Columns) -> bool:
    """Whether words with nothing under them are more likely a remark or a value than an unused head."""
    if len(column.head.cells) > 1 and columns.reader.options(
        Head(column.head.column, column.head.cells[:-1]), ()
    ):
        return is_words(column.head.leaf)  # "Inundación Sur" under "Nombre del incidente"
    return column.head.leaf[:1].islower() and all(other.head.leaf[:1].isupper() for other in columns.named())


def mark_unknown_table(panel: Panel, record: str, ledger: Ledger, is_ignored: bool) -> None:
    """Its heads keep their words, so that a person can say what they mean."""
    cells = Fate(
        "ignored" if is_ignored else "unknown-table",
        label=" | ".join(filter(None, (h.words for h in panel.heads.values()))),
        record=record,
    )
    for head in panel.heads.values():
        for cell in head.cells:
            words = head.words if cell == head.cells[-1] else cell.text
            # With no rows under them, stacked heads may as well be labels and their values.
            unused = "unknown-text" if len(head.cells) > 1 else "empty"
            reason = "ignored" if is_ignored else "unknown-head" if panel.table.rows else unused
            ledger.mark(cell, Fate(reason, label=words, record=record))
    for row in panel.table.rows:
        ledger.mark_all(
            (Cell(row.number, column, text) for column, text in row.cells.items() if column in panel.heads),
            cells,
        )


def mark_tally(panel: Panel, ledger: Ledger) -> None:
    for head in panel.heads.values():
        ledger.mark_all(head.cells, Fate("heading", label=head.words))
    cells = (Cell(row.number, *cell) for row in panel.table.rows for cell in row.cells.items())
    ledger.mark_all(cells, Fate("tally"))
