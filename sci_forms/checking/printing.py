"""What was typed but will not be on paper."""

from collections.abc import Callable, Iterable

from sci_forms.base.findings import Findings, Place
from sci_forms.checking.concern import Concern
from sci_forms.mapping.edition import form_number
from sci_forms.mapping.spec import Tick
from sci_forms.model.answers import parse_numbers
from sci_forms.model.final_report import is_in_report
from sci_forms.model.incident import Incident
from sci_forms.model.record import typed_values
from sci_forms.model.values import Moment, Term
from sci_forms.selection.coverage import ALWAYS_PRINTED, is_printed, printed_by
from sci_forms.selection.forms import likeliest_first, own_mappings, printed_by_any
from sci_forms.selection.scope import Scope

_CHECKLISTS = "demobilizations"


def check_printed(scope: Scope, concern: Concern, findings: Findings) -> None:
    """Of the built-in mappings it loads only those that it needs, since each takes a while."""
    edition = scope.style.edition
    schema = edition.schema
    places: dict[str, Place] = {}
    counts: dict[str, int] = {}
    for path, _, place in typed_values(scope.whole):
        places.setdefault(path, place)
        counts[path] = counts.get(path, 0) + 1
    printed = ALWAYS_PRINTED | concern.printed | printed_by_any(own_mappings(edition), schema)
    in_use = {form_number(schema[path].form) for path in places}
    for path, place in places.items():
        field = schema[path]
        if is_printed(field, printed) or is_in_report(field) or not concern.covers(path):
            continue
        mappings = likeliest_first(edition, field.form, in_use)
        if not any(is_printed(field, printed_by(mapping, schema)) for mapping in mappings):
            findings.add(
                "print.no-block",
                place,
                edition=edition.name,
                label=field.label,
                path=path,
                count=counts[path],
            )
    if scope.whole.demobilizations and concern.covers(*(f.path for f in schema[_CHECKLISTS].values())):
        _check_checklists(scope, findings)


def _check_checklists(scope: Scope, findings: Findings) -> None:
    edition = scope.style.edition
    form = edition.schema[_CHECKLISTS].form
    mappings = [*own_mappings(edition), *([edition.mapping(form)] if form in edition.forms() else [])]
    items: dict[str, set[int]] = {}
    for block in (block for mapping in mappings for block in mapping.blocks):
        if (
            isinstance(block, Tick)
            and block.value
            and block.value[0].endswith(".ticked")
            and block.equals.isdecimal()
        ):
            items.setdefault(block.value[0].split(".")[-2], set()).add(int(block.equals))
    for record in scope.whole.demobilizations:
        for section, numbers in items.items():
            checklist = getattr(record, section)
            done = parse_numbers(checklist.done)
            if done is None or done - numbers:
                findings.add(
                    "value.bad-items", checklist.place_of("done"), text=checklist.done, last=max(numbers)
                )


def texts_of(incident: Incident) -> Iterable[tuple[str, Place]]:
    for _, value, place in typed_values(incident):
        if isinstance(value, str):
            yield value, place
        elif isinstance(value, Moment) or (isinstance(value, Term) and not value.key):
            yield value.text, place


def check_glyphs(
    texts: Iterable[tuple[str, Place]], missing: Callable[[str], list[str]], findings: Findings
) -> None:
    for text, place in texts:
        if lacking := missing(text):
            named = ", ".join(f"{character} (U+{ord(character):04X})" for character in lacking[:5])
            findings.add("print.no-glyph", place, characters=named + (" …" if len(lacking) > 5 else ""))
