"""Compares an incident that was read with the true one, value by value."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from sci_forms.base.text import fold
from sci_forms.model.schema import Field
from sci_forms.model.terms import recognise
from sci_forms.reading.moments import ImpossibleMoment, parse_moment

Plain = dict[str, Any]

_TICKS = {"yes": True, "true": True, "si": True, "sim": True, "no": False, "false": False, "nao": False}
_ITEM_NUMBER = re.compile(r"^\d{1,2}[.)]-? ")  # it prints as typed, and a truth may leave it out
_OF_THE_FILE = ("format", "edition")


class Difference(NamedTuple):
    outcome: str  # `right`, `missed`, or `wrong`, which includes a value that should not be there
    path: str
    true: str
    read: str
    beside: tuple[str, ...]  # the other values of its record, which help to find its cell


def tidied(incident: Plain, root: Field, strict: bool) -> Plain:
    """One way of writing what can be typed in several ways and prints the same."""
    incident = _in_full({k: v for k, v in incident.items() if k not in _OF_THE_FILE}, root, strict)
    periods = incident.get("periods", [])
    if len(periods) == 1 and periods[0].get("number") == "1":
        del periods[0]["number"]
    if periods:  # the first period's organisation is the incident's
        incident["organization"] = incident.get("organization", []) + periods[0].pop("organization", [])
    places = [register.get("place") for register in incident.get("resource_registers", [])]
    for resource in incident.get("resources", []):
        if places == [resource.get("register")]:
            resource.pop("register", None)
    for assignment in (each for period in periods for each in period.get("assignments", [])):
        if _is_level_in_name(assignment):
            del assignment["level"]
    return incident


def _is_level_in_name(assignment: Plain) -> bool:
    words, level = assignment.get("unit", "").split(), recognise("level", assignment.get("level", "")).key
    return bool(level) and any(
        recognise("level", " ".join(words[:count])).key == level for count in (1, 2, 3)
    )


def _in_full(record: Plain | str, declared: Field, strict: bool) -> Plain:
    """Without shorthand. Undeclared keys, which `convert` keeps and no form prints, are not read values."""
    if isinstance(record, str):
        record = {declared.shorthand or "name": record}
    full: Plain = {}
    for name, held in record.items():
        if name not in declared.fields:
            if strict:
                raise ValueError(f"the truth has a key that is not declared: {declared.path}.{name}")
        elif (field := declared.fields[name]).is_value:
            full[name] = " ".join(held.split())
        else:
            full[name] = [
                _in_full(each, field, strict) for each in (held if isinstance(held, list) else [held])
            ]
    # The blanks print the time beside the preparer's name from `prepared_at`.
    for preparer in full.get("prepared_by", [])[:1]:
        if "at" in preparer and "prepared_at" in declared.fields and "prepared_at" not in full:
            full["prepared_at"] = preparer.pop("at")
    return full


def compare(true: Plain, read: Plain, declared: Field) -> Iterator[Difference]:
    for name, field in declared.fields.items():
        if not field.is_value:
            for one, other in _paired(true.get(name, []), read.get(name, []), field):
                yield from compare(one, other, field)
            continue
        expected, got = true.get(name, ""), read.get(name, "")
        if expected or got:
            is_same = _meaning(expected, field) == _meaning(got, field)
            beside = tuple(held for held in (read if got else true).values() if isinstance(held, str))
            is_false = bool(got) and not _lacks_only_its_day(got, expected, field)
            outcome = "right" if is_same else "wrong" if is_false else "missed"
            yield Difference(outcome, field.path, expected, got, beside)


def _lacks_only_its_day(got: str, expected: str, field: Field) -> bool:
    """`09:20` for `12/03/2026 09:20` prints as it was typed. It is not right, but it says nothing false."""
    day, time = moment_parts(got)
    return field.kind == "moment" and not day and bool(time) and time == moment_parts(expected)[1]


def _paired(true: list[Plain], read: list[Plain], field: Field) -> Iterator[tuple[Plain, Plain]]:
    """Each record with at most one other, those that agree most going first."""
    agreements = sorted(
        (-sum(each.outcome == "right" for each in compare(one, other, field)), abs(i - j), i, j)
        for i, one in enumerate(true)
        for j, other in enumerate(read)
    )
    true_left, read_left = dict(enumerate(true)), dict(enumerate(read))
    for _, _, i, j in agreements:
        if i in true_left and j in read_left:
            yield true_left.pop(i), read_left.pop(j)
    yield from ((one, {}) for one in true_left.values())
    yield from (({}, other) for other in read_left.values())


def _meaning(text: str, field: Field) -> object:
    """Moments, terms and ticks may be worded differently. Any other text must be the same."""
    if field.kind == "moment" and any(parts := moment_parts(text)):
        return parts
    if field.kind == "term":
        return recognise(field.terms, text).key or text
    if field.kind == "tick":
        return _TICKS.get(fold(text), text)
    return _ITEM_NUMBER.sub("", text) if field.long else text


def moment_parts(text: str) -> tuple[str, str]:
    """The day and the time, each empty where the text has none."""
    try:
        _, day, seconds = parse_moment(text)
    except ImpossibleMoment:
        return "", ""
    return str(day or ""), "" if seconds is None else str(seconds)
