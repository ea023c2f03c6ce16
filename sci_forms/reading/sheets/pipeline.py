"""A workbook read by its labels: each sheet is seen and named, and then they are built together."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from sci_forms.base.findings import Findings
from sci_forms.model.schema import Schema
from sci_forms.reading.books.grid import Book, Sheet
from sci_forms.reading.nodes import Node
from sci_forms.reading.sheets.build.book import build
from sci_forms.reading.sheets.fates import Fate, Ledger, Outcome
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.lexicon import Lexicon, lexicon_of
from sci_forms.reading.sheets.name.named import ItemsOf, NamedSheet
from sci_forms.reading.sheets.name.senses import senses_on
from sci_forms.reading.sheets.name.sheet import name_sheet, names_of, nature_of
from sci_forms.reading.sheets.reporting import report
from sci_forms.reading.sheets.see.shapes import is_datum
from sci_forms.reading.sheets.see.sheet import see
from sci_forms.reading.sheets.see.wording import is_nothing


class BookReading(NamedTuple):
    sheets: list[NamedSheet]  # every one, with a fate for each of its cells
    trees: list[Node]  # of those that are forms


def read_book(
    book: Book, schema: Schema, findings: Findings, items_of: ItemsOf, mapped: Mapping[str, NamedSheet] = {}
) -> BookReading:
    """`mapped` are the sheets that a sheet map has named already."""
    lexicon = lexicon_of(schema)
    sheets: list[NamedSheet] = []
    for sheet in book.sheets:
        form_before = sheets[-1].forms[-1] if sheets and sheets[-1].forms else ""
        sheets.append(mapped.get(sheet.name) or _named(book, sheet, lexicon, items_of, form_before))
    of_building = Findings()
    trees = build(sheets, lexicon, of_building)
    for named in sheets:
        _settle_the_rest(named)
        report(named, findings)
    findings.extend(of_building)
    return BookReading(sheets, trees)


def _named(book: Book, sheet: Sheet, lexicon: Lexicon, items_of: ItemsOf, form_before: str) -> NamedSheet:
    if nature := nature_of(sheet, lexicon):
        return NamedSheet(sheet, Ledger(sheet), lexicon.schema, nature)
    names = names_of(sheet, book)
    sense_of = senses_on(sheet, names, lexicon)
    layout = see(sheet, sense_of)
    context = Context(
        lexicon, sheet, Ledger(sheet), sense_of, items_of, layout.is_template, names, form_before
    )
    return name_sheet(book, layout, context)


def _settle_the_rest(named: NamedSheet) -> None:
    """A cell that no step spoke for was not understood, unless it is only a dash."""
    if named.nature == "empty":
        return
    shared = Fate({"form": "unknown-text", "mapped": "unmapped"}.get(named.nature, named.nature))
    for cell in list(named.ledger.unmarked()):
        if shared.outcome is not Outcome.UNKNOWN or is_datum(cell.text):
            fate = shared
        elif is_nothing(cell.text):
            fate = Fate("empty")
        else:  # any such text may be a label that nobody has taught yet
            fate = replace(shared, label=cell.text, record=named.record)
        named.ledger.mark(cell, fate)
