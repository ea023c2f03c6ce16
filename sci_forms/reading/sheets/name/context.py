"""What every step of naming one sheet has at hand."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.fates import Fate, Ledger
from sci_forms.reading.sheets.name.lexicon import Lexicon
from sci_forms.reading.sheets.name.named import ItemsOf
from sci_forms.reading.sheets.name.values import ValueReader
from sci_forms.reading.sheets.see.layout import Cell, SenseOf
from sci_forms.reading.sheets.thresholds import SAMPLE
from sci_forms.vocabulary.meaning import language_of

# Heads are too short for `language_of`, but few tables lack one of these.
_SPANISH = frozenset(
    ("nombre", "edad", "rojo", "negro", "amarillo", "traslado", "clasificación", "triaje", "fecha")
)


@dataclass
class Context:
    lexicon: Lexicon
    sheet: Sheet
    ledger: Ledger
    sense_of: SenseOf
    items_of: ItemsOf
    is_template: bool
    names: list[str]  # its own, and its file's if it is alone there
    form_before: str  # that of the sheet before it
    tabled: frozenset[str] = frozenset()  # the lists that it has tables of
    has_times: bool = False  # some table has a column of times, which a date on the sheet completes
    listed: set[str] = field(default_factory=set)  # the lists that tables have filled so far

    @cached_property
    def reader(self) -> ValueReader:
        text = " ".join(text for cells in islice(self.sheet.rows.values(), SAMPLE) for text in cells.values())
        language = "es" if _SPANISH.intersection(text.lower().split()) else language_of(text)
        return ValueReader(self.lexicon, language)

    def set_aside(self, cell: Cell, reason: str, record: str = "") -> None:
        self.ledger.mark(cell, Fate(reason, label=cell.text if record else "", record=record))
