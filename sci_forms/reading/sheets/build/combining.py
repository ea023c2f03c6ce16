"""What several cells say of one field, as one value: a date and a time, or several ticks."""

from dataclasses import replace

from sci_forms.model.schema import Schema, parent
from sci_forms.reading.books.grid import Faulty, Serial
from sci_forms.reading.sheets.fates import Fate, Ledger
from sci_forms.reading.sheets.name.lexicon import lexicon_of
from sci_forms.reading.sheets.name.named import DAY, Value
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.shapes import Shape, moment_in, shape_of

_FILE_NAME = pattern(r".+\.\w{2,5}\"?")


def combined(values: list[Value], schema: Schema, ledger: Ledger, in_row: bool) -> list[Value]:
    """In a row, whatever has one path is one value.

    Among labels, a field that comes again is for the tree to settle.
    """
    result: list[Value] = []
    latest: dict[str, int] = {}
    for value in values:
        kind = schema.kind_at(value.path)
        if kind == "moment" and isinstance(value.text, Serial):
            value.text = value.text.moment
        elif kind == "file" and not _is_file(value):
            ledger.mark(value.cell, Fate("not-a-file", value.path))
            continue
        index = latest.get(value.path)
        if index is not None and (text := _joined(result[index], value, schema, in_row)) is not None:
            first = result[index]
            result[index] = replace(first, text=text, more=(*first.more, value.cell, *value.more))
        else:
            latest[value.path] = len(result)
            result.append(value)
    return result


def _is_file(value: Value) -> bool:
    return (
        not isinstance(value.text, str)
        or isinstance(value.text, Faulty)
        or bool(_FILE_NAME.fullmatch(value.text.strip()))
    )


def _joined(first: Value, second: Value, schema: Schema, in_row: bool) -> str | None:
    before, text, kind = first.text, second.text, schema.kind_at(first.path)
    if not isinstance(before, str) or not isinstance(text, str) or kind == "file" or first.path == DAY:
        return None
    if not in_row and schema.is_signer(parent(first.path)) and kind != "moment":
        return None
    if before == text:
        return before
    if faulty := [each for each in (before, text) if isinstance(each, Faulty)]:
        return faulty[0] if in_row else None
    return _as_moment(first, second, in_row) if kind == "moment" else _as_words(first, second, schema, in_row)


def _as_moment(first: Value, second: Value, in_row: bool) -> str | None:
    """A cell that shows only a time may hold a date too, which the date beside it overrules."""
    whole = _date_with_time(str(first.text), str(second.text)) or _date_with_time(
        first.cell.text, second.cell.text
    )
    return whole or (f"{first.text} {second.text}" if in_row else None)


def _as_words(first: Value, second: Value, schema: Schema, in_row: bool) -> str | None:
    if first.chosen or second.chosen:
        return f"{first.text}, {second.text}"
    if not in_row or second.weak:
        return None
    is_key = lexicon_of(schema).is_key(first.path) and schema.kind_at(first.path) == "text"
    return (" / " if is_key else "\n").join((str(first.text), str(second.text)))


def _date_with_time(first: str, second: str) -> str | None:
    for day, clock in ((first, second), (second, first)):
        is_day = shape_of(day) is Shape.DATE or (moment_in(day).day and not moment_in(day).seconds)
        if is_day and moment_in(clock).day is None and shape_of(clock) is not Shape.DATE:
            return f"{day.removesuffix(' 00:00')} {clock}"
    return None
