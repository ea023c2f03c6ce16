"""The named sheets of one workbook, each as its part of the incident."""

from sci_forms.base.findings import Findings
from sci_forms.model.schema import PERIOD, Schema
from sci_forms.reading.nodes import Node
from sci_forms.reading.sheets.build.across import settle
from sci_forms.reading.sheets.build.combining import combined
from sci_forms.reading.sheets.build.dates import Calendar, year_of
from sci_forms.reading.sheets.build.guesses import settle_guesses
from sci_forms.reading.sheets.build.repeat_groups import link_repeat_groups
from sci_forms.reading.sheets.build.tree import Tree
from sci_forms.reading.sheets.name.lexicon import Lexicon
from sci_forms.reading.sheets.name.named import NamedSheet


def build(sheets: list[NamedSheet], lexicon: Lexicon, findings: Findings) -> list[Node]:
    """One tree for each sheet that is a form."""
    forms = [sheet for sheet in sheets if sheet.nature in ("form", "mapped")]
    link_repeat_groups(forms, lexicon.schema)
    settle_guesses(forms, lexicon)
    for sheet in forms:
        _combine(sheet, lexicon.schema)
    _date(forms, lexicon.schema)
    numbers = {value.text for sheet in forms for value in sheet.values() if value.path == PERIOD}
    trees = [Tree(sheet.ledger, lexicon, findings, has_one_period=len(numbers) < 2) for sheet in forms]
    for tree, sheet in zip(trees, forms, strict=True):
        for page in sheet.pages:
            tree.add(page)
    settle(trees, lexicon, findings)
    return [tree.node() for tree in trees]


def _date(forms: list[NamedSheet], schema: Schema) -> None:
    loose = [sheet for sheet in forms if not sheet.is_exact]
    year = year_of((page for sheet in loose for page in sheet.pages), schema)
    for sheet in loose:
        Calendar(schema, sheet.ledger, year).complete(sheet.pages)


def _combine(sheet: NamedSheet, schema: Schema) -> None:
    for page in sheet.pages:
        page.labelled = combined(page.labelled, schema, sheet.ledger, in_row=False)
        page.lines = [combined(line, schema, sheet.ledger, in_row=True) for line in page.lines]
        for value in page.labelled if sheet.sheet.hidden and not page.is_exact else ():
            value.weak = True  # a hidden sheet is often an old one
