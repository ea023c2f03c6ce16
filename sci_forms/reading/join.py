"""Several files as one incident: lists are joined by period, and a value may not differ."""

from collections.abc import Hashable, Sequence
from copy import deepcopy
from typing import Any

from sci_forms.base.findings import Findings
from sci_forms.base.text import fold
from sci_forms.model import incident as model
from sci_forms.model.record import Record, typed_values
from sci_forms.model.schema import Field, Schema
from sci_forms.model.terms import has_one_holder, key_of
from sci_forms.model.values import Attachment, Moment, Term


def join(parts: Sequence[model.Incident], schema: Schema, findings: Findings) -> model.Incident:
    """The first part, with all the others added to it and its periods numbered and in order."""
    _number_periods(parts, findings)
    whole = parts[0]
    for part in parts[1:]:
        _merge(schema.root, whole, part, findings)
    whole.periods.sort(key=lambda period: period.number or 0)
    return whole


def _number_periods(parts: Sequence[model.Incident], findings: Findings) -> None:
    for part in parts:
        _number_in_turn(part.periods, findings)
    periods = [period for part in parts for period in part.periods]
    _number_by_start(periods)
    numbered = [period for period in periods if period.number is not None]
    numbers = {period.number or 0 for period in numbered}
    for period in (period for period in periods if period.number is None):
        same_start = [p for p in numbered if period.start and _meaning(p.start) == _meaning(period.start)]
        period.number = same_start[0].number if same_start else max(numbers, default=1)
        if not same_start and len(numbers) > 1:
            findings.add("read.period-assumed", period.origin, number=period.number)


def _number_in_turn(periods: list[model.Period], findings: Findings) -> None:
    """Among several periods of one source, one without a number follows the one before it."""
    seen: dict[int, model.Period] = {}
    previous = 0
    for period in periods:
        if period.number is None and len(periods) > 1:
            period.number = previous + 1
        if period.number is not None:
            previous = period.number
            if (other := seen.setdefault(previous, period)) is not period:
                findings.add("read.period-twice", period.origin, number=previous, other=other.origin)


def _number_by_start(periods: list[model.Period]) -> None:
    """Some forms give a period's hours but no number. One that starts as the last ends is the next."""
    if any(period.number is not None for period in periods):
        return
    starts = [(start, period) for period in periods if period.start and (start := period.start.instant())]
    number, end = 1, None
    for start, period in sorted(starts, key=lambda pair: pair[0]):
        if end and start >= end:
            number, end = number + 1, None
        period.number, end = number, end or (period.end.instant(start) if period.end else None)


def _meaning(value: object) -> Hashable:
    if isinstance(value, Moment):
        return value.instant() or (value.text if value.seconds is None else value.seconds)
    if isinstance(value, Term):
        return value.key or fold(value.text)
    if isinstance(value, str):
        return " ".join(value.casefold().split())
    return value


def _has_key(declared: Field, record: Record) -> bool:
    """Counted items are told apart by the first of their keys; one that lacks it has no name."""
    return bool(declared.key) and (not declared.counted or bool(record.get(declared.key[0])))


def _identity(declared: Field, record: Record) -> Hashable:
    """Two files mean the same record when its keys agree. Records without keys must be equal."""
    if not _has_key(declared, record):
        return tuple((path, _meaning(value)) for path, value, _ in typed_values(record))
    names = declared.key
    if isinstance(record, model.Post) and has_one_holder(key_of(record.position), record.unit):
        names = ("position", "unit")
    values = (record.get(name) for name in names)
    return tuple(fold(value) if isinstance(value, str) else _meaning(value) for value in values)


def _merge(declared: Field, into: Record, other: Record, findings: Findings) -> None:
    for name, field in declared.fields.items():
        mine, theirs = into.get(name), other.get(name)
        if field.kind == "record":
            _merge(field, mine, theirs, findings)
        elif field.kind == "records":
            _merge_lists(field, mine, theirs, findings)
        elif theirs is None or theirs == "":
            continue
        elif mine is None or mine == "":
            into.put(name, theirs)
            into.places[name] = other.place_of(name)
        elif _meaning(mine) != _meaning(theirs) and not _only_accents_differ(mine, theirs):
            findings.add(
                "read.conflict",
                other.place_of(name),
                text=_shown(theirs),
                first=_shown(mine),
                other=into.place_of(name),
            )


def _only_accents_differ(mine: object, theirs: object) -> bool:
    # Punctuation can change a number, so text with digits must agree exactly.
    return (
        isinstance(mine, str)
        and isinstance(theirs, str)
        and not any(c.isdigit() for c in mine)
        and fold(mine) == fold(theirs) != ""
    )


def _merge_lists(declared: Field, mine: list[Any], theirs: list[Any], findings: Findings) -> None:
    unmatched: dict[Hashable, list[Record]] = {}
    for record in mine if theirs else ():
        unmatched.setdefault(_identity(declared, record), []).append(record)
    for record in theirs:
        twins = unmatched.get(_identity(declared, record))
        if twins and not _may_repeat(declared, record, twins[0]):
            _merge(declared, twins.pop(0), record, findings)
        else:
            mine.append(record)


def join_namesakes(declared: Field, items: list[Record]) -> None:
    """Makes one of the items whose keys have come to agree, unless they contradict each other."""
    kept: list[Record] = []
    for item in items:
        twins = (i for i, other in enumerate(kept) if _identity(declared, other) == _identity(declared, item))
        if (index := next(twins, None)) is not None:
            both, conflicts = deepcopy(kept[index]), Findings()
            _merge(declared, both, item, conflicts)
            if not conflicts:
                kept[index] = both
                continue
        kept.append(item)
    items[:] = kept


def _may_repeat(declared: Field, record: Record, twin: Record) -> bool:
    """Two sheets of one register may each have an unnamed victim, or an ambulance that came on both days."""
    is_on_other_sheet = record.origin.file == twin.origin.file and record.origin.sheet != twin.origin.sheet
    if not declared.counted or not is_on_other_sheet:
        return False
    arrivals = [
        (record.get(name), twin.get(name)) for name, field in declared.fields.items() if field.stamped
    ]
    came_again = any(one and other and _meaning(one) != _meaning(other) for one, other in arrivals)
    return came_again or not _has_key(declared, record)


def _shown(value: object) -> str:
    if isinstance(value, Moment | Term):
        return value.text
    return value.name if isinstance(value, Attachment) else str(value)
