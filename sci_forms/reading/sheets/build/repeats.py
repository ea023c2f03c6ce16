"""Two values for one field: the same thing said twice, one that gives way, or a conflict."""

from collections.abc import Hashable
from dataclasses import replace
from typing import NamedTuple

from sci_forms.base.text import clean, fold
from sci_forms.model.answers import parse_number
from sci_forms.model.schema import Field, Schema, parent
from sci_forms.model.terms import recognise
from sci_forms.reading.books.grid import Faulty
from sci_forms.reading.sheets.fates import Fate, Ledger
from sci_forms.reading.sheets.name.named import Value
from sci_forms.reading.sheets.see.shapes import moment_in
from sci_forms.reading.sheets.thresholds import GUESSED, SAME_NAME
from sci_forms.vocabulary.matcher import Match
from sci_forms.vocabulary.spelling import gist


class Said(NamedTuple):
    value: Value
    ledger: Ledger
    is_exact: bool


def meaning_of(value: Value, schema: Schema) -> Hashable:
    if not isinstance(value.text, str):
        return value.text
    field, words = schema[value.path], " ".join(clean(value.text).casefold().split())
    if field.kind == "moment":
        moment = moment_in(words)
        return moment[1:] if moment[1:] != (None, None) else words
    if field.kind == "number":
        return number if (number := parse_number(words)) is not None else words
    if field.kind == "term":
        return recognise(field.terms, words).key or fold(words)
    return words if any(map(str.isdigit, words)) else fold(words) or words


def are_alike(one: str, other: str) -> bool:
    """As a name is with and without a rank.

    Figures must agree, since they may be a frequency or a telephone.
    """
    from rapidfuzz import fuzz

    figures = [{word for word in fold(text).split() if any(map(str.isdigit, word))} for text in (one, other)]
    return (
        not (figures[0] - figures[1] and figures[1] - figures[0])
        and fuzz.token_set_ratio(fold(one), fold(other)) >= SAME_NAME
    )


def reconciled(first: Said, second: Said, schema: Schema) -> Value | None:
    """The value that holds. The other gets its fate here. None where they conflict."""
    one, other = first.value, second.value
    if meaning_of(one, schema) == meaning_of(other, schema):
        firm, weak = (second, first) if one.weak and not other.weak else (first, second)
        return _keep(firm, weak, "repeated")
    if not isinstance(one.text, str) or not isinstance(other.text, str) or isinstance(other.text, Faulty):
        return None
    if fuller := _fuller(first, second, schema[one.path], schema):
        return _keep(fuller, second if fuller is first else first, "repeated")
    if (first.is_exact and second.is_exact) or isinstance(one.text, Faulty):
        return None
    return _as_one_text(first, second, schema) or _firmer(first, second, schema)


def _as_one_text(first: Said, second: Said, schema: Schema) -> Value | None:
    """A running text may go on under a second label of its sheet, unless a label only suggests it."""
    one, other = first.value, second.value
    is_loose = min(one.fate.confidence, other.fate.confidence) < GUESSED
    if not schema[one.path].long or first.ledger is not second.ledger or is_loose:
        return None
    if str(other.text) in str(one.text):
        return _keep(first, second, "repeated")
    second.ledger.mark_all((other.cell, *other.more), other.fate)
    return replace(one, text=f"{one.text}\n{other.text}")


def _firmer(first: Said, second: Said, schema: Schema) -> Value | None:
    one, other = first.value, second.value
    field = schema[one.path]
    if one.weak or other.weak:
        firm, weak = (second, first) if _rank(other) > _rank(one) else (first, second)
        return _keep(firm, weak, _reason_of_weak(weak.value, firm.value, schema))
    is_doubted = "value" not in (one.fate.reason, other.fate.reason) or schema.is_signer(parent(field.path))
    # Labels in other words may well ask for other things.
    is_doubted |= gist(one.fate.label) != gist(other.fate.label) and not all(map(_is_spelt, (one, other)))
    is_no_conflict = field.kind == "text" and (is_doubted or are_alike(str(one.text), str(other.text)))
    return _keep(first, second, "differs") if is_no_conflict or field.name == "prepared_at" else None


def _is_spelt(value: Value) -> bool:
    return Match(value.path, value.fate.confidence, "").is_as_listed


def _rank(value: Value) -> tuple[bool, float]:
    return not value.weak, value.fate.confidence


def _fuller(first: Said, second: Said, field: Field, schema: Schema) -> Said | None:
    """The one that says all that the other does: a moment against its date, a whole name against a part."""
    short, long = sorted((first, second), key=lambda said: len(str(said.value.text)))
    few, many = str(short.value.text), str(long.value.text)
    if field.kind == "moment" and not (first.is_exact and second.is_exact):
        part, whole = moment_in(few), moment_in(many)
        is_part = part[1:] in ((whole.day, None), (None, whole.seconds)) and part[1:] != (None, None)
        return long if is_part else None
    return (
        long
        if field.name == "name" and schema.is_signer(parent(field.path)) and fold(few) in fold(many)
        else None
    )


def _reason_of_weak(weak: Value, firm: Value, schema: Schema) -> str:
    if weak.fate.reason == "guessed":
        return (
            "title"
            if are_alike(str(weak.text), str(firm.text)) or schema.kind_at(weak.path) == "moment"
            else "differs"
        )
    return "unknown-text" if schema.is_signer(parent(weak.path)) else "differs"


def _keep(winner: Said, loser: Said, reason: str) -> Value:
    give_way(loser, winner.value, reason)
    return winner.value


def give_way(loser: Said, winner: Value, reason: str) -> None:
    value = loser.value
    if reason == "repeated":
        fate = replace(value.fate, reason=reason)
    else:
        fate = Fate(
            reason,
            value.path,
            evidence=str(winner.text),
            label=str(value.text) if reason == "differs" else "",
        )
    loser.ledger.mark_all((value.cell, *value.more), fate)
