"""The values that a title, a band or a tab's name gives to its page."""

from sci_forms.model.schema import PERIOD, Field
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.captions import Caption, caption_of, segments
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.evidence import has_word
from sci_forms.reading.sheets.name.lexicon import NAME, Topic
from sci_forms.reading.sheets.name.named import (
    DAY,
    Value,
    certain,
    guessed,
)
from sci_forms.reading.sheets.name.values import period_values
from sci_forms.reading.sheets.see.layout import Cell


def caption_values(
    cell: Cell, keys: list[Field], context: Context, may_guess: bool, is_title: bool
) -> list[Value]:
    """With `may_guess`, words that say nothing else are taken for the first of the `keys`."""
    caption = caption_of(cell.text, context.lexicon, is_tab=not cell.row)
    values = period_values(caption.period, cell, Fate("value", PERIOD))
    if caption.day and (is_title or not cell.row or not caption.rest):
        values.append(Value(DAY, caption.day, cell._replace(text=caption.day), Fate("day")))
    if caption.incident and is_title:
        values.append(guessed(NAME, cell._replace(text=caption.incident)))
    key = _certain_key(cell, caption, keys, context) or _likely_key(cell, caption, keys, may_guess, is_title)
    return [*values, key] if key else values


def _certain_key(cell: Cell, caption: Caption, keys: list[Field], context: Context) -> Value | None:
    """As "División Norte" is a unit, and "ACV" a place of care."""
    units = [key for key in keys if key.looks == "unit"]
    if caption.unit and units:
        return certain(units[0].path, cell._replace(text=caption.unit))
    for key in (key for key in keys if key.kind == "term"):
        for words in (*caption.rest, *segments(cell.text)):
            if context.lexicon.vocabulary.term(key.terms, words).key:
                return certain(key.path, cell._replace(text=words))
    return None


def _likely_key(
    cell: Cell, caption: Caption, keys: list[Field], may_guess: bool, is_title: bool
) -> Value | None:
    names = [*filter(None, [caption.unit]), *caption.rest]
    places = [key for key in keys if key.looks == "unit" or key.kind == "term"]
    if not places or len(names) != 1 or caption.period.shift:
        return None
    # "Libro de guardia - Brigada 4"
    is_crew = is_title and names[0] != cell.text and has_word("resource", names[0].split()[0])
    return guessed(places[0].path, cell._replace(text=names[0])) if may_guess or is_crew else None


def topic_keys(topic: Topic, context: Context) -> list[Field]:
    return [key for key in context.lexicon.keys_of([topic.heading]) if key.path != PERIOD]
