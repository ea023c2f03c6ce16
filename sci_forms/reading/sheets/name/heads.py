"""Everything that one head may mean in a table of a given kind, each with its weight."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.model.schema import PERIODS, Field, child, is_under, last, parent
from sci_forms.model.tabs import BETWEEN_STEPS
from sci_forms.reading.sheets.name.evidence import Fit, fit_of, is_when, looks_like, share
from sci_forms.reading.sheets.name.lexicon import ANY_FORM, INCIDENT, Kind, Lexicon, Reach, column_in
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.layout import Cell, Head
from sci_forms.reading.sheets.see.shapes import is_answer, is_datum, is_mark, is_small_number
from sci_forms.reading.sheets.thresholds import (
    FEW,
    FURTHER_OUT,
    GROUP_HELPS,
    GUESSED,
    MOST,
    VALUES_AGREE,
    VALUES_DISAGREE,
)
from sci_forms.vocabulary.matcher import CERTAIN, OPEN_END, Match, Source, Wording
from sci_forms.vocabulary.meaning import (
    MOMENT,
    Meaning,
    ideas_in_order,
    is_generic,
    weighty,
)
from sci_forms.vocabulary.spelling import gist, without_number

AS_TEMPLATE = 0.995  # above every built-in wording, and below an edition's own
SHARED = 2  # the distance of what all forms share

TICKED_HEAD = "?"  # in words.yaml, ends the path of a column that is ticked and whose head is the value
_WEIGHTS = {Fit.AGAINST: VALUES_DISAGREE, Fit.SILENT: 0.0, Fit.FOR: VALUES_AGREE}
_BETWEEN_ALTERNATIVES = pattern(r"(?i)(?:\s*[/,]\s*| (?:o|ou|y/o|y|e) )(?![^()]*\))")
_LOOSE = -0.12  # so that a wording listed as doubtful wins over a mere likeness
_TIE = 0.001
_SHORTEST_SHORTENING = 3  # letters
_REMEMBERED = 8192
_AS_CHOICE = 0.98

_ANSWERS = ("si", "sim", "yes", "no", "nao", "s", "n")


class Option(NamedTuple):
    path: str  # as the kind's column
    confidence: float
    evidence: str
    distance: int = 0
    bonus: float = 0.0
    choice: str = ""  # the column is ticked, and this is the value
    fit: Fit = Fit.SILENT

    @property
    def weight(self) -> float:
        return (
            self.confidence
            + self.bonus
            + (_LOOSE if self.is_loose else 0)
            + self.distance * FURTHER_OUT
            + _WEIGHTS[self.fit]
        )

    @property
    def rank(self) -> tuple[bool, float]:
        """To sort by, best first. What was taught goes before any weight."""
        return not self.is_taught, -round(self.weight, 4)

    @property
    def is_loose(self) -> bool:
        """Whether it is only like a wording, and not even one that is listed as doubtful."""
        return self.confidence < CERTAIN and self.confidence != Wording("", Source.DOUBTFUL).trust

    def doubted(self) -> "Option":
        return self._replace(confidence=min(self.confidence, GUESSED))

    def is_tied_with(self, other: "Option") -> bool:
        return self.path != other.path and abs(self.weight - other.weight) < _TIE

    @property
    def is_as_listed(self) -> bool:
        return Match(self.path, self.confidence, "").is_as_listed

    @property
    def is_taught(self) -> bool:
        return Match(self.path, self.confidence, "").is_the_editions


def is_bare_moment(words: str) -> bool:
    """Whether the words are just "Fecha", "Hora" or both."""
    ideas = frozenset(ideas_in_order(without_number(words)))
    return bool(ideas) and ideas <= MOMENT


def alternatives(words: str) -> list[str]:
    return [part for part in _BETWEEN_ALTERNATIVES.split(without_number(words)) if len(fold(part)) > 1]


def is_foreign(group: str) -> bool:
    """Whether the words are about somebody else, as "Familiar" is."""
    return not {"relative", "driver", "birth", "deputy"}.isdisjoint(ideas_in_order(group))


def within(lexicon: Lexicon, match: Match, steps: Sequence[str]) -> Iterator[Match]:
    """The values that a match leads to, by way of further words: "Aprobado por", then "Firma"."""
    field = lexicon.schema.fields.get(match.path)
    if field is None or field.is_value:
        yield from () if steps else [match]
    elif not steps and field.shorthand and not field.each:
        yield match._replace(path=child(field.path, field.shorthand))
    elif not steps and field.shape == "checklist":
        yield match._replace(path=child(field.path, "completed"))
    elif steps and match.is_certain:
        for inner in lexicon.fields_of(field).matches(steps[0]):
            both = Match(
                inner.path,
                min(match.confidence, inner.confidence),
                match.evidence + BETWEEN_STEPS + inner.evidence,
            )
            yield from within(lexicon, both, steps[1:])


@dataclass(frozen=True)
class HeadReader:
    lexicon: Lexicon
    kind: Kind
    form: str  # of the sheet, whose own words count too

    def field_at(self, path: str) -> Field | None:
        return self.lexicon.schema.fields.get(path) or self.kind.field_of(path)

    def as_template(self, head: Head) -> Option | None:
        path = column_in(self.kind.tab, head.words)
        if not path:
            return None
        distance = 0 if is_under(path, self.kind.path) else 1
        return Option(path, AS_TEMPLATE, without_number(head.words), distance)

    def options(self, head: Head, values: Sequence[str]) -> list[Option]:
        """The likely ones, best first."""
        found = [*_by_words(self, tuple(cell.text for cell in head.cells)), *self._ticked(head, values)]
        if taught := [option for option in found if option.is_taught]:
            return sorted(taught, key=lambda option: -option.weight)
        if self.kind.is_mixed and self._names_lists(values):
            found.append(Option(self.kind.path, CERTAIN, head.words, bonus=GROUP_HELPS))
        elif self.kind.is_mixed and values and not any(map(self._is_like_a_list, values)):
            found = [
                option for option in found if option.path != self.kind.path
            ]  # "Sección" over "Logística"
        if found and fold(head.leaf).endswith("s") and share(values, is_small_number) == 1:
            found = [option for option in found if not self._is_code(option)]  # "Vehículos" counts them
        weighed = (self._weighed(option, values) for option in found)
        best: dict[tuple[str, str], Option] = {}
        for option in sorted(filter(None, weighed), key=lambda option: -option.weight):
            best.setdefault((option.path, option.choice), option)
        return list(best.values())

    def by_words(self, head: Head) -> list[Option]:
        return self._with_alternatives(head, [*filter(None, [self.as_template(head)]), *self._worded(head)])

    def knows(self, head: Head) -> bool:
        """Whether the head may be one of the rows' own fields, whatever its values."""
        return any(not option.distance for option in _by_words(self, tuple(cell.text for cell in head.cells)))

    def hinted(self, head: Head) -> dict[str, float]:
        """The fields that the head is a little like, which is enough where the values speak for one."""
        return {m.path: m.confidence for m in self.lexicon.fields_of(self.kind.record).matches(head.leaf)}

    def contained(self, head: Head, values: Sequence[str]) -> Option | None:
        """The field that some of the head's words name, if the values allow it."""
        indexes = [self.lexicon.fields_of(record) for record in self.kind.lists]
        wordings = (head.leaf, head.words) if len(fold(head.leaf)) > 2 else ()
        for match in (m for words in wordings for i in indexes for m in i.contained(words)):
            field = self.lexicon.schema[match.path]
            fit = fit_of(field, values, self.lexicon.vocabulary)
            needs_support = field.kind != "text" or share(values, is_mark) + share(values, is_datum) > FEW
            if field.is_value and fit >= (Fit.FOR if needs_support else Fit.SILENT):
                return Option(self.kind.column_of(field), match.confidence, match.evidence, fit=fit)
        return None

    def _with_alternatives(self, head: Head, found: list[Option]) -> list[Option]:
        """A head that names several things, as "Cuartel / entidad" does, may be any of them."""
        parts = alternatives(head.leaf)
        if len(parts) < 2 or is_foreign(head.words) or is_bare_moment(head.leaf):
            return found
        each = [option for part in parts for option in self._matches([part], 0.0) if not option.is_loose]
        is_whole = any(o.confidence >= CERTAIN and not o.evidence.endswith(OPEN_END) for o in found)
        if is_whole or ({option.path for option in found} >= {option.path for option in each} and found):
            return found
        notes = [option for option in each if last(option.path) == "notes" and len(parts) > 2]
        return [o._replace(confidence=min(o.confidence, GUESSED)) for o in notes or (*found, *each)]

    def _is_code(self, option: Option) -> bool:
        field = self.field_at(option.path)
        return field is not None and field.looks == "code" and not option.is_taught

    def _names_lists(self, values: Sequence[str]) -> bool:
        """Whether a column says which list each row is of: "Ambulancia", "Hospital"."""
        index = self.lexicon.fields_of(self.lexicon.schema[parent(self.kind.path)])
        lists = {record.path for record in self.kind.lists}
        if len(set(values)) > 2 * len(lists) or any(any(map(str.isdigit, text)) for text in values):
            return False
        named = [
            next((m.path for m in index.matches(text) if m.path in lists and m.is_certain), "")
            for text in values
        ]
        return len(set(named) - {""}) > 1 and share(named, bool) * 2 >= 1

    def _is_like_a_list(self, text: str) -> bool:
        index = self.lexicon.fields_of(self.lexicon.schema[parent(self.kind.path)])
        lists = {record.path: next(iter(record.fields.values())).looks for record in self.kind.lists}
        return any(match.path in lists for match in index.matches(text)) or any(
            looks_like(look, text) for look in lists.values()
        )

    def _weighed(self, option: Option, values: Sequence[str]) -> Option | None:
        field = self.field_at(option.path)
        if field is None or option.is_taught:
            return option
        if option.choice:  # such a head only goes into the notes for want of a field
            return option.doubted() if field.long else option
        is_plain_notes = field.long and option.is_as_listed
        wants_words = field.kind == "text" and field.looks not in ("grade", "sex") and not is_plain_notes
        if wants_words and share(values, is_answer) > MOST:
            return None
        option = option._replace(fit=fit_of(field, values, self.lexicon.vocabulary))
        if option.fit is Fit.AGAINST and not option.is_as_listed:
            return _in_spite_of(values, option, field)
        if field.looks == "channel" and share(values, partial(looks_like, "frequency")) > MOST:
            return option._replace(bonus=option.bonus - GROUP_HELPS)  # a "CH" beside it is the channel
        # The values settle a head that is written for several things: "Código" over "Rojo".
        is_settled = field.looks == "resource" or (field.kind == "term" and field.terms != "position")
        if option.fit is Fit.FOR and is_settled and not option.is_loose:
            return option._replace(confidence=max(option.confidence, CERTAIN))
        return option

    def _worded(self, head: Head) -> Iterator[Option]:
        # "H" and "M" under "Personal" are each only a part of it.
        is_part = (
            bool(head.group) and not ideas_in_order(head.leaf) and len(fold(head.leaf)) < _SHORTEST_SHORTENING
        )
        whole = self._matches(
            [head.words], GROUP_HELPS if head.group else 0.0, needs_certain=bool(head.group)
        )
        yield from (option for option in whole if option.is_taught or not is_part)
        steps = [step for cell in head.cells for step in cell.text.split(BETWEEN_STEPS)]
        if len(steps) > 1:
            yield from self._matches(steps, GROUP_HELPS)
        if head.group:
            yield from self._by_leaf(head)

    def _by_leaf(self, head: Head) -> Iterator[Option]:
        """Under an unknown word, "Hora" may be any time at all, and "Nombre" anybody's."""
        is_plain = self._goes_without_saying(head.group)
        is_vague = is_generic(Meaning(frozenset(ideas_in_order(head.leaf)))) and not is_plain
        for option in self._matches([head.leaf], 0.0):
            is_any_time = is_bare_moment(head.leaf) and not is_plain and last(option.path) != "at"
            if not is_foreign(head.group) and not is_any_time:
                is_sure = not is_vague or option.is_taught or self._is_own_label(option)
                yield option if is_sure else option.doubted()

    def _is_own_label(self, option: Option) -> bool:
        """Whether "Tipo" or "Lugar" is just what the field is called, and no person's name or time."""
        field = self.field_at(option.path)
        return bool(field and field.kind != "moment" and field.name != "name")

    def _goes_without_saying(self, group: str) -> bool:
        record = self.kind.record
        about = f"{self.lexicon.about(record)} datos identificación personales"
        return weighty(frozenset(ideas_in_order(without_number(group)))) <= frozenset(ideas_in_order(about))

    def _matches(self, steps: Sequence[str], bonus: float, needs_certain: bool = False) -> Iterator[Option]:
        for reach in self._reaches():
            for first in reach.words.matches(steps[0]):
                for match in within(self.lexicon, first, steps[1:]) if first.is_likely else ():
                    is_enough = match.is_certain or (
                        match.is_likely and (not needs_certain or is_bare_moment(steps[0].split()[-1]))
                    )
                    if is_enough and (
                        option := self._option(
                            match, reach, steps[0], is_direct=first.path == match.path or len(steps) > 1
                        )
                    ):
                        yield option._replace(bonus=bonus)

    def _reaches(self) -> list[Reach]:
        words = [Reach(self.lexicon.words_of(form), 0) for form in dict.fromkeys((self.kind.form, self.form))]
        shared = (
            self.lexicon.words_of(ANY_FORM),
            self.lexicon.fields_of(self.lexicon.schema[INCIDENT]),
            self.lexicon.fields_of(self.lexicon.schema[PERIODS]),
        )
        return [*self.lexicon.reaches_of(self.kind), *words, *(Reach(index, SHARED) for index in shared)]

    def _option(self, match: Match, reach: Reach, words: str, is_direct: bool) -> Option | None:
        path = match.path.removesuffix(TICKED_HEAD)
        choice = without_number(words) if path != match.path else ""
        field = self.lexicon.schema.fields.get(path)
        if path == self.kind.path and self.kind.is_mixed:
            return Option(path, match.confidence, match.evidence)
        if field is None:
            return None
        records = [*self.kind.lists, *self.kind.holders]
        holder = next((record for record in records if is_under(path, record.path)), None)
        if reach.distance == SHARED and holder is None:
            return (
                Option(path, match.confidence, match.evidence, SHARED)
                if self._is_shared(field, match, words)
                else None
            )
        if holder is None or (
            not is_direct
            and any(is_under(path, each.path) and parent(path) == each.path for each in self.kind.lists)
        ):
            return None
        distance = 0 if holder in self.kind.lists else 1
        if distance and self.lexicon.schema.is_signer(parent(path)) and not match.is_certain:
            return None  # "Responsable" in a row is the row's, and not who signs the form
        return Option(self.kind.column_of(field), match.confidence, match.evidence, distance, choice=choice)

    def _is_shared(self, field: Field, match: Match, words: str) -> bool:
        """In a table, "Inicio" and "Nombre" are the row's. Only "Inicio del periodo" is the period's."""
        is_of_period = parent(field.path) == PERIODS
        if is_of_period and not self.lexicon.has_period(self.kind.record):
            return False
        if match.is_the_editions or (
            is_of_period
            and field.name in self.lexicon.schema[PERIODS].key
            and gist(match.evidence) != "numero"
            and gist(match.evidence) != "number"
        ):
            return True
        ideas = ideas_in_order(words)
        is_heading = field.kind == "moment" or not is_of_period
        return is_heading and match.is_certain and ("period" if is_of_period else "incident") in ideas

    def _ticked(self, head: Head, values: Sequence[str]) -> Iterator[Option]:
        """A head that is one of a field's choices: `Rojo`, `F`, or `Sí` under `Helipuerto`."""
        words = self._spelt_out(without_number(head.leaf).strip(" :\n"))
        grouped = {option.path for option in self._matches([head.group], 0.0)} if head.group else set()
        for field in (field for record in self.kind.lists for field in record.fields.values()):
            path = self.kind.column_of(field)
            if not self._is_choice(field, words, path in grouped):
                continue
            are_marks = not values or share(values, lambda text: is_mark(text) or text in ("0", "1")) >= MOST
            is_clear = (
                path in grouped or len(fold(words)) > 2 or (bool(values) and are_marks and not head.group)
            )
            if is_clear and are_marks and (values or grouped):
                yield Option(
                    path, _AS_CHOICE, words, bonus=GROUP_HELPS * (1 + (path in grouped)), choice=words
                )
            elif is_clear and (are_marks or field.details):
                yield Option(path, _AS_CHOICE, words, bonus=FURTHER_OUT, choice=words)

    def _spelt_out(self, words: str) -> str:
        """The choice that "Indisp." is short for, if it begins only one."""
        if not words.endswith(".") or len(gist(words)) < _SHORTEST_SHORTENING:
            return words
        fields = (
            f for record in self.kind.lists for f in record.fields.values() if f.terms not in ("", "position")
        )
        entries = (entry for f in fields for entry in self.lexicon.terms_of(f.terms).entries())
        found = {e.path: e.wording.text for e in entries if gist(e.wording.text).startswith(gist(words))}
        return found.popitem()[1] if len(found) == 1 else words

    def _is_choice(self, field: Field, words: str, is_grouped: bool) -> bool:
        if field.kind == "term":
            is_letter = len(words) == 1 and words.isalpha()
            return field.terms != "position" and (
                bool(self.lexicon.vocabulary.term(field.terms, words).key) or (is_letter and is_grouped)
            )
        if field.kind == "tick":
            return is_grouped and fold(words) in _ANSWERS
        return field.looks == "sex" and looks_like("sex", words)


def _in_spite_of(values: Sequence[str], option: Option, field: Field) -> Option | None:
    """What is left of a head whose values speak against its field."""
    is_strict = field.kind not in ("text", "term") or field.looks in ("count", "age")
    if is_strict or option.confidence < CERTAIN:
        return None
    # A code or a contact may look like nearly anything.
    is_free = field.looks in ("code", "contact") and share(values, is_when) <= MOST
    return option if is_free else option.doubted()


@lru_cache(maxsize=_REMEMBERED)
def _by_words(reader: HeadReader, texts: tuple[str, ...]) -> list[Option]:
    """The same heads come again on each tab of a workbook, and each time that it is saved."""
    return reader.by_words(Head(0, tuple(Cell(0, 0, text) for text in texts)))
