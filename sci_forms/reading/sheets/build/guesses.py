"""Guesses that only the whole workbook can bear out: shifts as periods, and tabs' names as units."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.model.schema import PERIOD, PERIODS, child, is_under
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.captions import date_in
from sci_forms.reading.sheets.name.lexicon import Lexicon
from sci_forms.reading.sheets.name.named import NamedSheet, Page, Value
from sci_forms.reading.sheets.patterns import pattern

_UNNAMED_TAB = pattern(
    r"(?:hoja|sheet|planilha|plan|folha|pag|pagina|parte|form|tabla|tabela|respuestas|respostas|copia)"
    r"(?:\b|\d).*|[ph]? ?\d+"
)
_NIGHT = pattern(r"no[ci]|notur")


def _drop(sheet: NamedSheet, is_dropped: Callable[[Value], bool], reason: str) -> None:
    for page in sheet.pages:
        for values in (page.labelled, *page.lines):
            for value in [value for value in values if is_dropped(value)]:
                values.remove(value)
                if value.cell.row:
                    sheet.ledger.mark(value.cell, Fate(reason))


def settle_guesses(sheets: list[NamedSheet], lexicon: Lexicon) -> None:
    sheets = [sheet for sheet in sheets if not sheet.is_exact]
    forms = Counter(form for sheet in sheets for form in set(sheet.forms) if not sheet.sheet.hidden)
    for sheet in sheets:
        _settle_tab(sheet, lexicon, has_sibling=any(forms[form] > 1 for form in sheet.forms))
    _number_shifts(sheets)
    _complete_keys([page for sheet in sheets for page in sheet.pages], lexicon)


def _complete_keys(pages: list[Page], lexicon: Lexicon) -> None:
    """A sheet that names only the unit goes on with the one log that another sheet has of that unit."""
    for group in (record for record in lexicon.schema.records if record.is_group and len(record.key) > 1):
        first, second = (child(group.path, name) for name in group.key[:2])
        by_first: dict[str, list[tuple[Page, Value]]] = {}
        for page in pages:
            if value := page.value_at(first):
                by_first.setdefault(fold(str(value.text)), []).append((page, value))
        for alike in by_first.values():
            texts = {value.text for page, _ in alike if (value := page.value_at(second))}
            for page, value in alike if len(texts) == 1 else ():
                if not page.value_at(second) and all(v.path != second for line in page.lines for v in line):
                    page.labelled.append(replace(value, path=second, text=next(iter(texts))))


def _is_shift(value: Value) -> bool:
    return value.path == PERIOD and value.fate.reason == "guessed" and not str(value.text).isdecimal()


def _settle_tab(sheet: NamedSheet, lexicon: Lexicon, has_sibling: bool) -> None:
    """A lone tab called "Final" is no unit, and "Día 2" is no period on a sheet that has nothing of one."""
    paths = {value.path for value in sheet.values()} - {PERIOD}
    has_period = any(is_under(path, PERIODS) or is_under(path, lexicon.roster.path) for path in paths)

    def is_idle(value: Value) -> bool:
        if value.path == PERIOD:
            return not has_period and (not value.cell.row or _is_shift(value))
        is_guess = not value.cell.row and value.fate.reason == "guessed"
        return is_guess and (not has_sibling or _UNNAMED_TAB.fullmatch(fold(str(value.text))) is not None)

    _drop(sheet, is_idle, "unknown-text")


def _number_shifts(sheets: list[NamedSheet]) -> None:
    """Shifts are periods in the order in which they come, if there are several or they have numbers."""
    shifts = {
        value: _shift_of(value, sheet) for sheet in sheets for value in sheet.values() if _is_shift(value)
    }
    if all(shift.name.isdecimal() for shift in shifts.values()):
        for value, shift in shifts.items():
            value.text = shift.name
        return
    # Dates tell shifts apart only where one name is on several of them.
    dated = {shift for shift in shifts.values() if shift.day}
    if len(dated) == len({shift.name for shift in dated}):
        shifts = {value: shift._replace(day="") for value, shift in shifts.items()}
    order = list(dict.fromkeys(shifts.values()))
    if len(order) == 1:
        for sheet in sheets:
            _drop(sheet, _is_shift, "unknown-text")
    for value, shift in shifts.items():
        value.text = str(order.index(shift) + 1)


class _Shift(NamedTuple):
    name: str
    day: str


def _shift_of(value: Value, sheet: NamedSheet) -> _Shift:
    row, column, _ = value.cell
    return _Shift(_shift_name(value), date_in(sheet.sheet.rows.get(row, {}).get(column, "")))


def _shift_name(value: Value) -> str:
    """The same for "Turno de noche" and "Nocturno"."""
    words = fold(str(value.text))
    if number := re.search(r"\d+", words):
        return number[0]
    return (
        "night" if _NIGHT.search(words) else "day" if re.search(r"\bdi[au]", words) else words.split()[-1][:3]
    )
