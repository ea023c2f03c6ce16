"""A named sheet as plain data, with each fate in words."""

from functools import partial
from typing import Any

from sci_forms.base.messages import say
from sci_forms.reading.books.grid import Area, column_letters
from sci_forms.reading.sheets.fates import Fate, Outcome
from sci_forms.reading.sheets.name.named import NamedSheet
from sci_forms.reading.sheets.reporting import name_of, wording_of
from sci_forms.reading.sheets.see.layout import Cell

_STRUCK = Fate("struck")
_WITHOUT_CONFIDENCE = (Outcome.ASIDE, Outcome.UNKNOWN)


def described(named: NamedSheet, lang: str) -> dict[str, Any]:
    """docs/workbooks.md lists the keys."""
    sheet = named.sheet
    struck = [
        (Cell(row, column, text), _STRUCK)
        for row, cells in sheet.struck.items()
        for column, text in cells.items()
        if column not in sheet.rows.get(row, ())
    ]
    of_fate: dict[Fate, dict[str, Any]] = {}
    describe = partial(described_fate, named=named, lang=lang)
    cells = [
        {
            "cell": f"{column_letters(cell.column)}{cell.row}",
            "row": cell.row,
            "column": cell.column,
            "text": str(cell.text),
        }
        | (of_fate.get(fate) or of_fate.setdefault(fate, describe(fate)))
        for cell, fate in sorted((*named.ledger.entries(), *struck), key=lambda entry: entry[0][:2])
    ]
    return {
        "file": sheet.file,
        "name": sheet.name,
        "hidden": sheet.hidden,
        "forms": _forms_of(named),
        "taken_for": taken_for(named, lang),
        "from_name": [
            describe(fate) for fate in dict.fromkeys(named.ledger.of_tab) if fate.outcome is Outcome.VALUE
        ],
        "tables": [
            {
                "range": _range(Area(each.table.top, each.table.left, each.table.end, each.table.right)),
                "record": each.record.removesuffix(".*") or None,
            }
            for each in named.tables
        ],
        "merges": [_range(area) for area in sorted(sheet.merges)],
        "cells": cells,
    }


def _forms_of(named: NamedSheet) -> list[str]:
    return [form.upper() for form in dict.fromkeys(named.forms) if form]


def taken_for(named: NamedSheet, lang: str) -> str:
    if named.nature != "form":
        return say(f"fate.sheet-{named.nature.removesuffix('-sheet')}", lang)
    return ", ".join(f"SCI {form}" for form in _forms_of(named)) or say("fate.sheet-data", lang)


def _range(area: Area) -> str:
    return f"{column_letters(area.left)}{area.top}:{column_letters(area.right)}{area.bottom}"


def described_fate(fate: Fate, named: NamedSheet, lang: str) -> dict[str, Any]:
    is_meant = fate.outcome not in _WITHOUT_CONFIDENCE
    path = fate.path if is_meant and fate.path not in ("", "post", "section", "day") else ""
    reason = (
        fate.reason
        if path or fate.reason not in ("head", "label", "value", "heading")
        else f"{fate.reason}-plain"
    )
    can_be_taught = bool(fate.label) and fate.reason not in ("differs", "unknown-table", "likely-item")
    return {
        "fate": fate.outcome.name.lower(),
        "reason": say(f"fate.{reason}", lang, field=name_of(path, named.schema)),
        "field": path.removesuffix(".*") or None,
        "confidence": round(fate.confidence, 2) if is_meant else None,
        "evidence": fate.evidence or None,
        "label": wording_of(fate.label) if can_be_taught else None,
        "record": _record(fate, path, named) if can_be_taught else None,
    }


def _record(fate: Fate, path: str, named: NamedSheet) -> str:
    """What the words would be taught under. Empty where the sheet gives no hint."""
    if fate.record or not path:
        return fate.record
    holder = named.schema.fields.get(path.rpartition(".")[0])
    return holder.twin_of if holder and not holder.is_value else ""
