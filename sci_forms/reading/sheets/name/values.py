"""A cell as the value of its field, where people wrote more or other than the field can hold."""

import re
from dataclasses import dataclass, replace

from sci_forms.base.messages import LANGUAGES
from sci_forms.base.text import fold
from sci_forms.model.answers import parse_number, parse_tick
from sci_forms.model.schema import PERIOD, PERIODS, Field, child, parent
from sci_forms.model.terms import wording
from sci_forms.model.values import Term
from sci_forms.reading.books.grid import Faulty
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.captions import PeriodParts, period_parts
from sci_forms.reading.sheets.name.evidence import probable_term
from sci_forms.reading.sheets.name.lexicon import Lexicon
from sci_forms.reading.sheets.name.named import Value, guessed
from sci_forms.reading.sheets.name.positions import position_in
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.reading.sheets.see.wording import boxes
from sci_forms.vocabulary.meaning import everyday

_LONGEST_TERM = 4  # words, as in "en área de espera"
_LINK = pattern(r"(?i)^[\s,;:(–—-]*(?:(?:al?|en|em|n[ao]|[àa]o?|por|para)(?: la| el)? )?")


def period_values(parts: PeriodParts, cell: Cell, fate: Fate) -> list[Value]:
    """A shift's name stands for a number, which is given once all the workbook's shifts are known."""
    texts = {"number": parts.number, "start": parts.start, "end": parts.end}
    values = [
        Value(
            path := child(PERIODS, name),
            text,
            cell if name == "number" else cell._replace(text=text),
            replace(fate, path=path),
        )
        for name, text in texts.items()
        if text
    ]
    return [guessed(PERIOD, cell._replace(text=parts.shift)), *values] if parts.shift else values


@dataclass
class ValueReader:
    lexicon: Lexicon
    language: str  # of the sheet

    def values(self, field: Field, cell: Cell, fate: Fate) -> list[Value]:
        """Empty where the text cannot be this field's at all."""
        if isinstance(cell.text, Faulty) or field.kind in ("text", "moment", "file"):
            return [Value(fate.path, cell.text, cell, fate)]
        if ticked := [box.words for box in boxes(cell.text) if box.is_ticked and box.words]:
            return [Value(fate.path, ", ".join(ticked), cell, fate)]
        if field.kind == "term":
            return self._term(field, cell, fate)
        if field.path == PERIOD:
            return period_values(period_parts(cell.text), cell, fate)
        return _tick(cell, fate) if field.kind == "tick" else _number(cell, fate)

    def ticked(self, field: Field, choice: str, cell: Cell, fate: Fate) -> list[Value]:
        """A cell under a head that is one of the field's choices."""
        answer = parse_tick(cell.text)
        if answer is False or fold(cell.text) in ("n a", "na"):
            return []
        key = (
            self.lexicon.vocabulary.term(field.terms, choice).key or self.letter(field.terms, choice)
            if field.terms
            else ""
        )
        if field.kind == "tick" and len(choice) == 1:
            choice = "no" if fold(choice) == "n" else "yes"
        is_its_name = not key or fold(choice) in (
            fold(wording(Term(field.terms, key, ""), lang)) for lang in LANGUAGES
        )
        value = Value(fate.path, choice if is_its_name else key, cell, fate, chosen=True)
        if answer or fold(cell.text) in (fold(choice), "xx"):
            return [value]
        # Words in place of the X say where the resource is, or to whom it is assigned.
        if key in field.details:
            return [value, Value(child(parent(field.path), field.details[key]), cell.text, cell, fate)]
        return [replace(value, text=f"{choice} ({cell.text})")]

    def _term(self, field: Field, cell: Cell, fate: Fate) -> list[Value]:
        as_typed = [Value(fate.path, cell.text, cell, fate)]
        if self.lexicon.vocabulary.term(field.terms, cell.text).key:
            return as_typed
        if field.terms == "position":  # a list of positions has its headings to go by as well
            found = parent(field.path) != self.lexicon.roster.path and position_in(cell.text, self.lexicon)
            return [self._taken_for(field, found.key, cell, fate)] if found and not found.unit else as_typed
        if key := self.letter(field.terms, cell.text):
            return [Value(fate.path, key, cell, fate)]
        if key := probable_term(field.terms, cell.text):
            return [self._taken_for(field, key, cell, fate)]
        return self._term_among_words(field, cell, fate) or as_typed

    def letter(self, family: str, text: str) -> str:
        """The term that a letter means in the sheet's language alone."""
        letters = everyday()["letters"].get(self.language, {}).get(family, {})
        return next((key for key, listed in letters.items() if text.strip().upper() in listed), "")

    def _taken_for(self, field: Field, key: str, cell: Cell, fate: Fate) -> Value:
        value = guessed(fate.path, cell, key)
        value.fate, value.weak = replace(value.fate, path=f"{field.path}.{key}"), False
        return value

    def _term_among_words(self, field: Field, cell: Cell, fate: Fate) -> list[Value]:
        """As in "Asignado a División Norte" and "1 - Rojo (grave)"."""
        words = cell.text.split()
        found = {
            key: (start, start + count)
            for start in reversed(range(len(words)))
            for count in range(1, _LONGEST_TERM + 1)
            if len(fold(phrase := " ".join(words[start : start + count]))) > 2
            if (key := self.lexicon.vocabulary.term(field.terms, phrase).key)
        }
        if len(found) != 1 or {"no", "nao", "sin", "sem"}.intersection(fold(cell.text).split()[:1]):
            return []
        ((key, (start, end)),) = found.items()
        rest = _LINK.sub("", " ".join(words[end:])).removesuffix(")")
        if start or key not in field.details or not rest:
            return [self._taken_for(field, key, cell, fate)]
        detail = child(parent(field.path), field.details[key])
        return [
            Value(fate.path, key, cell, fate),
            Value(detail, rest, cell, replace(fate, path=detail), weak=True),
        ]


def _tick(cell: Cell, fate: Fate) -> list[Value]:
    if parse_tick(cell.text) is not None:
        return [Value(fate.path, cell.text, cell, fate)]
    first = (fold(cell.text).split() or [""])[0]
    answer = int(first[:9]) > 0 if first.isdecimal() else parse_tick(first) if len(first) > 1 else None
    return [] if answer is None else [guessed(fate.path, cell, "yes" if answer else "no")]


def _number(cell: Cell, fate: Fate) -> list[Value]:
    if parse_number(cell.text.strip()) is not None:
        return [Value(fate.path, cell.text, cell, fate)]
    numbers = re.findall(r"\d+", cell.text)
    return (
        [guessed(fate.path, cell, numbers[0])]
        if len(numbers) == 1 and parse_number(numbers[0]) is not None
        else []
    )
