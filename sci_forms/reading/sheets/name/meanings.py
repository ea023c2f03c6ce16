"""What each label outside the tables means, on a sheet of a given form."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto

from sci_forms.model.schema import PERIOD, PERIODS, Field, child, is_under, last, parent
from sci_forms.model.tabs import BETWEEN_STEPS
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.captions import is_incidents_name, is_period, period_parts
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.evidence import Fit, fit_of
from sci_forms.reading.sheets.name.heads import AS_TEMPLATE, Option, is_bare_moment, within
from sci_forms.reading.sheets.name.lexicon import (
    ANY_FORM,
    INCIDENT,
    NAME,
    PRINTED,
    TITLE,
    Reach,
    Topic,
    column_in,
)
from sci_forms.reading.sheets.name.positions import is_job_title, is_role, leads_a_unit, position_in, role_in
from sci_forms.reading.sheets.name.senses import line_of, without_ordinal
from sci_forms.reading.sheets.see.layout import Label, Sense
from sci_forms.reading.sheets.see.shapes import is_mark, is_persons_name, is_prose
from sci_forms.reading.sheets.thresholds import GUESSED, SIGNING_ROOM
from sci_forms.vocabulary.matcher import CERTAIN, Match
from sci_forms.vocabulary.meaning import ideas_in_order
from sci_forms.vocabulary.spelling import gist, is_numbered

_SHARED_FIRST = 0.01  # a bare "Lugar" is more often the incident's than the form's
# A list or a section has its items under it. With one value beside it, a field of that name fits better.
_LIST_IN_LINE = -0.15
_NUMBER = child(INCIDENT, "number")
_OF_A_PERSON = ("name", "contact", "agency")
_SECTION, _OWN, _NEAR, _FAR = -1, 0, 1, 2  # how far a field is from the sheet's own record


class Use(Enum):
    FIELD = auto()  # a single value, a signer or a list
    PART = auto()  # of the label that owns it, as "Firma" is of "Aprobado por"
    POST = auto()
    DAY = auto()
    LINE = auto()  # one line of a longer field, as "Viento" is of the weather
    HEADING = auto()  # it has no value: a section, or something that the form prints
    IGNORED = auto()
    UNKNOWN = auto()


@dataclass(eq=False)
class Named:
    label: Label
    use: Use
    path: str = ""
    confidence: float = 1.0
    evidence: str = ""
    is_foreign: bool = False  # its field is not of this sheet's form
    parts: list["Named"] = field(default_factory=list)

    def fate(self, path: str = "") -> Fate:
        """That of its value."""
        reason = "value" if self.confidence >= CERTAIN else "likely-label"
        return Fate(
            reason, path or self.path, self.confidence, self.evidence, " ".join(self.label.words.split())
        )


class LabelNamer:
    """Names labels in reading order, since a heading gives its meaning to what is under it."""

    def __init__(
        self, context: Context, topic: Topic, has_period: bool = True, lists_posts: bool = False
    ) -> None:
        """`has_period` says that the sheet speaks of a period, so that a bare "Inicio" may be its start.

        `lists_posts` says that it has a list of positions, whichever form it is.
        """
        self.is_roster = lists_posts or topic.form == context.lexicon.roster.form
        self.context, self.topic, self.has_period = context, topic, has_period
        self.lexicon, self.schema = context.lexicon, context.lexicon.schema
        self.section: Field | None = None
        self._recent: list[Named] = []
        self._given: set[str] = set()  # the fields that have had a label

    def name(self, label: Label) -> Named:
        self._recent = [
            each for each in self._recent if 0 <= label.cell.row - each.label.cell.row <= SIGNING_ROOM
        ]
        named = self._named(label)
        self._given.add(named.path)
        if named.use in (Use.FIELD, Use.POST, Use.HEADING):
            self._recent.append(named)
            self._follow_section(named)
        return named

    def after_table(self) -> None:
        self._recent = []
        if self.section and self.section.kind == "records":
            holder = self.schema[parent(self.section.path)]
            self.section = holder if holder.kind == "record" and holder.path else None

    def _follow_section(self, named: Named) -> None:
        field = self.lexicon.field_at(named.path)
        if field is None or field.shape == "signer":
            return
        if not field.is_value:
            self.section = field
        elif self.is_item(field):
            self.section = self.schema[parent(field.path)]
        elif self.section and not is_under(field.path, self.section.path):
            self.section = None

    def is_item(self, field: Field) -> bool:
        """Whether the field is of a list's item, which labels give one card at a time."""
        holder = self.schema[parent(field.path)]
        return (
            holder.kind == "records"
            and holder.shape != "signer"
            and holder is not self.topic.heading
            and not holder.is_group
        )

    def _named(self, label: Label) -> Named:
        words = label.words
        if self.lexicon.vocabulary.is_ignored(words):
            return Named(label, Use.IGNORED)
        if path := column_in(self.topic.tab, words):
            return Named(label, Use.FIELD, path, AS_TEMPLATE, words)
        if (self.context.is_template and not label.room()) or (not label.in_line() and is_period(words)):
            return Named(label, Use.UNKNOWN)
        options = self.options(label)
        if options and options[0].is_taught:
            return self._as_field(label, options)
        if named := self._as_part(label) or self._as_post(label, options) or self._as_day(label, options):
            return named
        if options:
            return self._as_field(label, options)
        if label.room() and (path := line_of(words)):
            return Named(label, Use.LINE, path, CERTAIN, words)
        if any(is_incidents_name(cell.text) for cell in label.in_line()[:1]) and NAME not in self._given:
            return Named(label, Use.FIELD, NAME, GUESSED, self.schema[NAME].label.es)
        return self._by_some_words(label) or Named(label, Use.UNKNOWN)

    def _by_some_words(self, label: Label) -> Named | None:
        """The running text or the list of this form that some of the label's words name."""
        values = [cell.text for cell in label.room()[:1]]
        is_label = label.marked or (label.stands_out and Sense.TITLE not in label.sense)
        if not values or not is_label or self.context.is_template or not is_prose(values[0]):
            return None
        for match in self.lexicon.fields_of(self.topic.heading).contained(label.words):
            field = self.schema[match.path]
            if field.kind == "text" and field.path not in self._given:
                return Named(label, Use.FIELD, field.path, match.confidence, match.evidence)
        return None

    def _as_field(self, label: Label, options: list[Option]) -> Named:
        best = options[0]
        field = self.schema.fields.get(best.path)
        if field is None or (field.kind == "record" and field.shape != "signer"):
            return Named(label, Use.HEADING, best.path if field else "", best.confidence, best.evidence)
        is_tied = any(
            abs(other.weight - best.weight) < 0.001 and other.distance == best.distance
            for other in options[1:]
        )
        is_foreign = field.form not in (self.topic.form, "") and not self._is_shared(field)
        confidence, is_spelt = best.confidence, gist(best.evidence) == gist(label.words)
        is_vague = (
            field.kind == "moment"
            and parent(field.path) == PERIODS
            and is_foreign is False
            and not self.has_period
            and "period" not in ideas_in_order(label.words)
            and not self.topic.heading.is_per_period
        )
        if not best.is_taught and (
            is_vague
            or (is_tied and best.distance != _FAR)
            or (is_foreign and field.kind != "records" and (self._has_own_heading() or not is_spelt))
        ):
            confidence = min(confidence, GUESSED)
        return Named(label, Use.FIELD, best.path, confidence, best.evidence, is_foreign)

    def _is_shared(self, field: Field) -> bool:
        return field.path in (PERIOD, child(PERIODS, "start"), child(PERIODS, "end"))

    def _has_own_heading(self) -> bool:
        """Whether the sheet is about something narrower than the incident or its period."""
        heading = self.topic.heading
        is_in_section = self.section is not None and self.section.form != self.topic.form
        return (
            heading.path not in (INCIDENT, PERIODS)
            and (heading.is_per_period or bool(heading.each))
            and not is_in_section
        )

    def options(self, label: Label) -> list[Option]:
        """What the label is likely to mean, best first."""
        values = [cell.text for cell in label.room()[:1] if not is_mark(cell.text)]
        # Words that stand alone, or only over others, are more often a title than a loosely worded label.
        needs_certain = (
            not label.in_line() and not (label.marked and label.under) and Sense.SIGNER not in label.sense
        )
        best: dict[str, Option] = {}
        for reach in self._reaches():
            for match in self._matches(reach, label):
                if (
                    (match.is_certain or not needs_certain)
                    and (option := self._option(match, reach, label, values))
                    and (option.path not in best or option.weight > best[option.path].weight)
                ):
                    best[option.path] = option
        return sorted(best.values(), key=lambda option: (not option.is_taught, -round(option.weight, 4)))

    def _reaches(self) -> Iterator[Reach]:
        lexicon, heading = self.lexicon, self.topic.heading
        if self.section:
            yield Reach(lexicon.fields_of(self.section), _SECTION)
        yield Reach(lexicon.fields_of(heading), _OWN)
        yield Reach(lexicon.words_of(self.topic.form), _OWN)
        yield Reach(lexicon.words_of(ANY_FORM), _NEAR)
        yield from (
            Reach(lexicon.fields_of(record), _FAR)
            for record in (self.schema.root, *self.schema.records)
            if record.twin_of == record.path and record.shape != "signer"
        )

    def _matches(self, reach: Reach, label: Label) -> Iterator[Match]:
        first, *steps = label.words.split(BETWEEN_STEPS)
        for match in reach.words.matches(first) or reach.words.matches(without_ordinal(first)):
            if match.is_likely:
                yield from within(self.lexicon, match, steps) if steps else [match]

    def _option(self, match: Match, reach: Reach, label: Label, values: list[str]) -> Option | None:
        field = self.schema.fields.get(match.path)
        if field is None:
            return _as_printed(match, label)
        if match.is_the_editions:
            return Option(match.path, match.confidence, match.evidence, reach.distance)
        if not self._is_in_reach(field, match, reach.distance, label) or self._is_tabled(field, match, label):
            return None
        fit = self._fit(field, values)
        if _is_ruled_out(field, match, fit, values):
            return None
        is_item = bool(label.turn) and field.is_value and self.is_item(field)  # one in each column
        is_misfit = fit is Fit.AGAINST and field.looks == "grade"
        return Option(
            match.path,
            GUESSED if is_misfit else match.confidence,
            match.evidence,
            _SECTION if is_item else reach.distance,
            _bonus(field, match, label),
            fit=fit if field.looks != "name" else Fit.SILENT,
        )

    def _is_tabled(self, field: Field, match: Match, label: Label) -> bool:
        """Whether a table on the sheet gives this, so that a loosely worded label means something else."""
        tabled = self.context.tabled
        if parent(field.path) == PERIODS and PERIODS in tabled and field.kind == "moment":
            return "period" not in ideas_in_order(label.words) and field.name != "prepared_at"
        return field.path in tabled and bool(label.in_line()) and not match.is_as_listed

    def _fit(self, field: Field, values: list[str]) -> Fit:
        if not field.is_value:
            is_nameless = field.shape == "signer" and values and not any(map(str.isalpha, values[0]))
            return Fit.AGAINST if is_nameless else Fit.SILENT
        fit = fit_of(field, values, self.lexicon.vocabulary)
        # The unit that a form is about may be one vehicle.
        is_forms_unit = field.looks == "unit" and parent(field.path) == self.topic.heading.path
        return max(fit, Fit.SILENT) if is_forms_unit else fit

    def _is_in_reach(self, field: Field, match: Match, distance: int, label: Label) -> bool:
        if distance == _SECTION:
            is_signer = (
                field.shape == "signer" and self.section is not None and self.section.form != self.topic.form
            )
            return (match.is_certain or bool(label.turn)) and not is_signer
        if distance != _FAR:
            return not (field.is_value and self.is_item(field)) and not self._is_bare_number(field, match)
        is_spelt = gist(match.evidence) in (gist(label.words), gist(without_ordinal(label.words)))
        if not field.is_value and field.shape != "signer":
            is_sure = is_spelt if label.in_line() else match.is_certain
            return is_sure and bool(label.sense & (Sense.LIST | Sense.HEADING))
        if field.form == self.topic.form and field.is_value and self.is_item(field):
            return is_spelt and bool(label.in_line()) and parent(field.path) not in self.context.tabled
        holder = self.schema[parent(field.path)]
        if field.shape == "signer":
            # Whoever approves a register of resources has not approved the period's plan.
            is_of_plan = self.topic.heading.is_per_period or self.topic.heading.path == INCIDENT
            return holder.path == PERIODS and match.is_certain and is_of_plan
        is_common = bool(label.sense & (Sense.COLUMN | Sense.PART)) or holder.path == INCIDENT
        return (
            not is_common
            and match.is_certain
            and (holder.path == PERIODS or (holder.kind == "record" and not holder.shape))
            and not self._is_bare_number(field, match)
        )

    def _is_bare_number(self, field: Field, match: Match) -> bool:
        """On a sheet, "Número" alone may be anything's."""
        return field.path == PERIOD and ideas_in_order(match.evidence) == ("number",)

    def _as_part(self, label: Label) -> Named | None:
        """`Nombre`, `Firma`, `Hora` or `Contacto`, as a part of the nearest label that has such a part."""
        row, column, words = label.cell
        if is_numbered(words) or Sense.POST in label.sense or not label.sense & (Sense.PART | Sense.COLUMN):
            return None
        near = [
            each
            for each in self._recent
            if each.label.cell.column <= column and each.label.turn == label.turn
        ]
        for owner in sorted(
            near, key=lambda each: (each.label.cell.row != row, -each.label.cell.column, -each.label.cell.row)
        ):
            if path := self._part_of(owner, label):
                owner.parts.append(
                    part := Named(label, Use.PART, path, owner.confidence, owner.evidence, owner.is_foreign)
                )
                return part
            if owner.label.cell.column == column and owner.use is not Use.HEADING:
                break
        return None

    def _part_of(self, owner: Named, label: Label) -> str:
        field = self.lexicon.field_at(owner.path)
        if field and field.kind == "moment":
            is_half = not owner.label.room() or (
                owner.label.cell.row == label.cell.row and "time" in ideas_in_order(label.words)
            )
            return owner.path if is_bare_moment(label.words) and is_half else ""
        if owner.use is Use.POST:
            is_its_line = owner.label.cell.row == label.cell.row or not owner.label.in_line()
            record = self.lexicon.roster if is_its_line else None
        else:
            record = field if field and field.shape == "signer" else None
        matches = self.lexicon.fields_of(record).matches(label.words) if record else []
        return next(
            (
                match.path
                for match in matches
                if match.is_certain and (record is field or last(match.path) in _OF_A_PERSON)
            ),
            "",
        )

    def _as_post(self, label: Label, options: list[Option]) -> Named | None:
        best = self.schema.fields.get(options[0].path) if options else None
        if best and best.shape == "checklist" and best.form == self.topic.form:
            return None
        is_sure = best is not None and options[0].distance < _FAR and options[0].confidence >= CERTAIN
        is_sure = is_sure and (
            Sense.POST not in label.sense or gist(options[0].evidence) == gist(label.words)
        )
        room = [cell.text for cell in (label.room() or label.above)[:1] if not is_mark(cell.text)]
        names_somebody = any(
            is_persons_name(text) and Sense.POST not in self.context.sense_of(text) for text in room
        )
        if self.topic.form == self.lexicon.roster.form:
            is_post = self._is_position(label.words) and (names_somebody or not (is_sure and label.room()))
        elif not names_somebody:
            is_post = self.is_roster and not (is_sure or label.room()) and self._is_position(label.words)
        else:
            is_own = best is not None and options[0].distance <= _OWN
            is_post = self._mentions_post(label.words, best if is_own else None, is_sure)
            is_post &= not options or Sense.POST in label.sense or leads_a_unit(label.words)
        return Named(label, Use.POST, self.lexicon.roster.path) if is_post else None

    def _is_position(self, words: str) -> bool:
        return bool(role_in(words) or position_in(words, self.lexicon))

    def _mentions_post(self, words: str, own: Field | None, is_sure: bool) -> bool:
        """Outside the list of positions, "Área de espera" is a place and "Responsable" the form's own."""
        is_title = any(map(is_job_title, words.split()))
        if (own and own.looks == "person") or (is_sure and not is_title):
            return False
        if not is_title and not self.is_roster and "staging" in ideas_in_order(words):
            return False
        if leads_a_unit(words):
            return self.is_roster or any(
                key.looks == "unit" for key in self.lexicon.keys_of([self.topic.heading])
            )
        return bool(position_in(words, self.lexicon)) or (self.is_roster and is_role(words))

    def _as_day(self, label: Label, options: list[Option]) -> Named | None:
        if not is_bare_moment(label.words) or (
            options and options[0].distance <= _OWN and options[0].confidence >= CERTAIN
        ):
            return None
        if any(period_parts(cell.text).start for cell in label.room()[:1]):
            return Named(label, Use.FIELD, PERIOD, GUESSED, self.schema[PERIOD].label.es)
        return Named(label, Use.DAY)


def _as_printed(match: Match, label: Label) -> Option | None:
    """A title, or words that the form prints."""
    is_printed = match.path == PRINTED or (match.path == TITLE and not label.in_line())
    if not is_printed or not match.is_certain:
        return None
    return Option(match.path, match.confidence, match.evidence, _FAR + 1)


def _is_ruled_out(field: Field, match: Match, fit: Fit, values: list[str]) -> bool:
    """Whether the value shows that the label means something else."""
    if field.path == _NUMBER and not match.is_certain and not any(map(str.isdigit, "".join(values))):
        return True
    return fit is Fit.AGAINST and not match.is_as_listed and (not match.is_certain or field.kind != "text")


def _bonus(field: Field, match: Match, label: Label) -> float:
    is_spelt = gist(match.evidence) == gist(without_ordinal(label.words))
    takes_one_line = bool(field.shorthand) and not field.each and is_spelt  # "Objetivo 1: ..."
    has_items = not field.is_value and field.shape != "signer" and not takes_one_line
    bonus = _LIST_IN_LINE if has_items and label.in_line() else 0.0
    return bonus + _SHARED_FIRST * (parent(field.path) == INCIDENT)
