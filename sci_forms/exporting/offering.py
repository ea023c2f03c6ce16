"""Which sheets and fields a new file offers."""

from collections.abc import Sequence
from typing import NamedTuple

from sci_forms.exporting.columns import Wanted
from sci_forms.mapping.edition import Edition, form_number
from sci_forms.model.final_report import REPORT, REPORT_FORM
from sci_forms.model.schema import PERIODS, Field, is_under
from sci_forms.model.tabs import Tab, tabs_of
from sci_forms.selection.coverage import ALWAYS_PRINTED, is_asked_for
from sci_forms.selection.forms import mapping_of, printed_by_any


class Offer(NamedTuple):
    tabs: list[Tab]
    wanted: Wanted


def usual_forms(edition: Edition) -> list[str]:
    """All but those whose sheets would only make a small incident harder, unless the PAI needs them."""
    required = {form_number(part.form) for part in edition.settings.pai if part.required}
    held_back = {form_number(t.form) for t in tabs_of(edition.schema) if t.sheet.offered == "on_request"}
    return [number for number in edition.forms() if number in required or number not in held_back]


def offer_for(
    edition: Edition, forms: Sequence[str | int] | None, typed: frozenset[str] = frozenset()
) -> Offer:
    """What those forms print, by default the usual ones, and whatever is `typed` already."""
    schema = edition.schema
    numbers = usual_forms(edition) if forms is None else [form_number(form) for form in forms]
    printed = printed_by_any([mapping_of(edition, n) for n in numbers if n != REPORT_FORM], schema)
    if REPORT_FORM in numbers or any(is_under(path, REPORT) for path in typed):
        printed |= {REPORT}

    def is_needed(field: Field) -> bool:
        is_the_agencys = field.own and (forms is None or form_number(field.form) in (*numbers, ""))
        return is_the_agencys or field.path in typed or is_asked_for(field, printed)

    def is_offered(tab: Tab) -> bool:
        if tab.sheet.offered == "always" or form_number(tab.form) in numbers:
            return True
        return any(map(is_needed, tab.fields()))

    tabs = _with_periods(set(filter(is_offered, tabs_of(schema))), tabs_of(schema))
    basic = _basic_paths(tabs)
    return Offer(tabs, lambda field: field.path in basic or is_needed(field))


def _with_periods(offered: set[Tab], every: list[Tab]) -> list[Tab]:
    """In their order, and with the sheet of periods if any of them is about a period."""
    needs_periods = any(tab.record.is_per_period for tab in offered)
    return [tab for tab in every if tab in offered or (needs_periods and tab.record.path == PERIODS)]


def _basic_paths(tabs: list[Tab]) -> set[str]:
    """A sheet has what shapes the forms, such as a period's hours, even if no block prints it."""
    return {
        field.path
        for tab in tabs
        for field in tab.fields()
        if (tab.sheet.offered == "always" and not field.is_per_period) or is_asked_for(field, ALWAYS_PRINTED)
    }
