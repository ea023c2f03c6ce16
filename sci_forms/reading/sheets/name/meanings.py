"""What each label outside the tables means, on a sheet of a given form."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

from sci_forms.base.text import fold
from sci_forms.model.schema import PERIOD, PERIODS, Field, is_under, last, parent
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.candidates import FAR, OWN, Candidates
from sci_forms.reading.sheets.name.captions import is_incidents_name, is_period, period_parts
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.evidence import is_when, looks_like, probable_term
from sci_forms.reading.sheets.name.heads import AS_TEMPLATE, Option, is_bare_moment
from sci_forms.reading.sheets.name.lexicon import (
    END,
    INCIDENT,
    NAME,
    NUMBER,
    START,
    STARTED,
    Topic,
    column_in,
)
from sci_forms.reading.sheets.name.positions import is_job_title, is_role, leads_a_unit, position_in, role_in
from sci_forms.reading.sheets.name.senses import line_of
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.layout import Label, Sense
from sci_forms.reading.sheets.see.pieces import TICKED, UNTICKED
from sci_forms.reading.sheets.see.shapes import Shape, is_mark, is_persons_name, is_words, shape_of
from sci_forms.reading.sheets.see.wording import is_enumerator, is_nobody, is_nothing, items_in
from sci_forms.reading.sheets.thresholds import GUESSED, SIGNING_ROOM
from sci_forms.vocabulary.matcher import CERTAIN
from sci_forms.vocabulary.meaning import MOMENT, ideas_in_order, meaning, unlisted_words
from sci_forms.vocabulary.spelling import gist, is_numbered, without_number

_OF_A_PERSON = ("name", "contact", "agency")
_BEFORE_A_TIME = ("a las", "a la", "as")  # after a date; after a time they lead to the end
_NEIGHBOURS = 2  # labels; "Fecha de inicio" has "Hora de inicio" between it and "Fecha de término"
_ACRONYM = pattern(r"\b[A-Z](?:\.?[A-Z]){1,4}\b")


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


def meanings_of(labels: Sequence[Label], topic: Topic, context: Context) -> list[Named]:
    namer = LabelNamer(context, topic, labels)
    return [namer.name(label) for label in labels]


class LabelNamer:
    """Names labels in reading order, since a heading gives its meaning to what is under it."""

    def __init__(
        self, context: Context, topic: Topic, labels: Sequence[Label], lists_posts: bool = False
    ) -> None:
        """`labels` are all that it will be asked about.

        `lists_posts` says that the sheet has a list of positions, whichever form it is.
        """
        self.is_roster = lists_posts or topic.form == context.lexicon.roster.form
        self.context, self.topic = context, topic
        self.has_period = any("period" in ideas_in_order(label.words) for label in labels)
        self.has_period |= is_period(context.sheet.name)
        self._starts_of_periods = _starts_of_periods(labels)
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
        if named.use is Use.POST and not self.is_roster:
            return  # somebody is only mentioned
        if not field.is_value:
            # After "Recursos: B-1, B-2", a "Tarea" is not one resource's.
            has_several = any(len(items_in(cell.text)) > 1 for cell in named.label.in_line())
            self.section = None if has_several and not field.shorthand else field
        elif self.topic.is_item(field, self.schema):
            self.section = self.schema[parent(field.path)]
        elif self.section and not is_under(field.path, self.section.path):
            self.section = None

    def _named(self, label: Label) -> Named:
        words = label.words
        if self.lexicon.vocabulary.is_ignored(words):
            return Named(label, Use.IGNORED)
        if path := column_in(self.topic.tab, words):
            return Named(label, Use.FIELD, path, AS_TEMPLATE, words)
        if (self.context.is_template and not label.room()) or (not label.in_line() and is_period(words)):
            return Named(label, Use.UNKNOWN)
        options = Candidates(self.context, self.topic, self.section).of(label, self._may_be_title(label))
        if label.inline in (TICKED, UNTICKED):  # a box is no name or text
            ticks = [option for option in options if self.schema.kind_at(option.path) == "tick"]
            return self._as_field(label, ticks) if ticks else Named(label, Use.UNKNOWN)
        return self._by_words(label, options)

    def _by_words(self, label: Label, options: list[Option]) -> Named:
        if options and options[0].is_taught:
            return self._as_field(label, options)
        if named := self._as_part(label) or self._as_post(label, options) or self._as_day(label, options):
            return named
        if options and not self._names_holder(label, options[0]):
            return self._as_start(label, options[0]) or self._as_field(label, options)
        return self._by_its_value(label) or self._by_some_words(label) or Named(label, Use.UNKNOWN)

    def _may_be_title(self, label: Label) -> bool:
        """Words alone, or over others at the top of a sheet, are more often a title than a loose label."""
        is_past_titles = label.stands_out and any(self._given)
        is_over_value = bool(label.under) and (label.marked or is_past_titles)
        return not (label.in_line() or is_over_value or Sense.SIGNER in label.sense)

    def _names_holder(self, label: Label, option: Option) -> bool:
        """In a list of positions, "Municipalidad" beside a person's name is no place."""
        field = self.lexicon.field_at(option.path)
        if not self.is_roster or option.confidence >= CERTAIN or field is None or not field.is_value:
            return False
        return any(looks_like("person", cell.text) for cell in label.in_line()[:1]) and self._has_posts()

    def _has_posts(self) -> bool:
        return any(each.use is Use.POST for each in self._recent)

    def _as_start(self, label: Label, option: Option) -> Named | None:
        """A bare "Inicio" is the period's beside the period's number or its end, and else the incident's."""
        if option.path not in (START, STARTED) or _without_moment(label) != {"start"}:
            return None
        if label in self._starts_of_periods and PERIODS not in self.context.tabled:
            is_sure = self.has_period or self.topic.heading.is_per_period
            return Named(label, Use.FIELD, START, option.confidence if is_sure else GUESSED, option.evidence)
        if option.path == START and (label.turn or (self._starts_of_periods == set() and self.has_period)):
            return None
        is_sure = option.path == STARTED and (bool(self._starts_of_periods) or not self.has_period)
        return Named(label, Use.FIELD, STARTED, option.confidence if is_sure else GUESSED, option.evidence)

    def _by_its_value(self, label: Label) -> Named | None:
        """Words that name no field, with a value that does."""
        value = next((cell.text for cell in label.room()), "")
        is_label = bool(label.in_line()) or (label.stands_out and Sense.COLUMN in label.sense)
        if value and (path := line_of(label.words)):
            return Named(label, Use.LINE, path, CERTAIN, label.words)
        if is_label and is_incidents_name(value) and NAME not in self._given:
            return Named(label, Use.FIELD, NAME, GUESSED, self.schema[NAME].label.es)
        if label.in_line() and _is_case_number(label.words, value) and NUMBER not in self._given:
            return Named(label, Use.FIELD, NUMBER, GUESSED, self.schema[NUMBER].label.es)
        return None

    def _by_some_words(self, label: Label) -> Named | None:
        """The running text or the list of this form that some of the label's words name or suggest."""
        value = next((cell.text for cell in label.room() if not is_enumerator(cell.text)), "")
        is_label = label.marked or (label.stands_out and (bool(label.in_line()) or any(self._given)))
        if not is_label or self.context.is_template or not is_words(value) or _is_somebody(value):
            return None
        indexes = (self.lexicon.fields_of(self.topic.heading), self.lexicon.cues_of(self.topic.heading))
        for match in (match for index in indexes for match in index.contained(label.words)):
            field = self.schema[match.path]
            is_list = field.kind == "records" and bool(field.shorthand) and not field.shape and not field.each
            if (field.kind == "text" or (is_list and label.under)) and field.path not in self._given:
                return Named(label, Use.FIELD, field.path, match.confidence, match.evidence)
        return None

    def _as_field(self, label: Label, options: list[Option]) -> Named:
        best = options[0]
        field = self.schema.fields.get(best.path)
        if field is None or (field.kind == "record" and field.shape != "signer"):
            return Named(label, Use.HEADING, best.path if field else "", best.confidence, best.evidence)
        is_foreign = field.form not in (self.topic.form, "") and field.path not in (PERIOD, START, END)
        is_tied = any(
            other.is_tied_with(best) and other.distance == best.distance != FAR for other in options
        )
        is_spelt = gist(best.evidence) == gist(label.words)
        is_astray = is_foreign and field.kind != "records" and (self._has_own_heading() or not is_spelt)
        if not best.is_taught and (is_tied or is_astray or self._is_vague(field)):
            best = best.doubted()
        return Named(label, Use.FIELD, best.path, best.confidence, best.evidence, is_foreign)

    def _is_vague(self, field: Field) -> bool:
        """On a sheet that speaks of no period, "Hasta" may end anything."""
        return field.path in (START, END) and not (self.has_period or self.topic.heading.is_per_period)

    def _has_own_heading(self) -> bool:
        """Whether the sheet is about something narrower than the incident or its period."""
        heading = self.topic.heading
        is_in_section = self.section is not None and self.section.form != self.topic.form
        return (
            heading.path not in (INCIDENT, PERIODS)
            and (heading.is_per_period or bool(heading.each))
            and not is_in_section
        )

    def _as_part(self, label: Label) -> Named | None:
        """`Nombre`, `Firma`, `Hora` or `Contacto`, as a part of the nearest label that has such a part."""
        row, column, words = label.cell
        may_be_part = bool(label.sense & (Sense.PART | Sense.COLUMN)) or fold(words) in _BEFORE_A_TIME
        if is_numbered(words) or Sense.POST in label.sense or not may_be_part:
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
            return owner.path if _is_half_of(owner.label, label) else ""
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
        is_sure = best is not None and _is_surely_field(label, options[0])
        if self.topic.form == self.lexicon.roster.form:
            is_field = is_sure and bool(label.room()) and not self._names_somebody(label)
            is_post = not is_field and self._is_position(label.words)
        elif self._names_somebody(label):
            is_post = self._is_mentioned_post(label, options, is_sure)
        else:
            is_post = not is_sure and self._is_vacant_post(label)
        return Named(label, Use.POST, self.lexicon.roster.path) if is_post else None

    def _is_mentioned_post(self, label: Label, options: list[Option], is_sure: bool) -> bool:
        if options and Sense.POST not in label.sense and not leads_a_unit(label.words):
            return False
        own = self.schema.fields.get(options[0].path) if options and options[0].distance <= OWN else None
        return self._mentions_post(label.words, own, is_sure)

    def _is_vacant_post(self, label: Label) -> bool:
        is_vacant = all(is_nothing(cell.text) or is_nobody(cell.text) for cell in label.room())
        is_listed = self.is_roster or (bool(label.beside) and Sense.POST in label.sense)
        return is_listed and is_vacant and self._is_position(label.words)

    def _names_somebody(self, label: Label) -> bool:
        text = next((cell.text for cell in label.room() or label.above), "")
        text = text.partition(" (")[0]  # without a telephone in brackets
        return is_persons_name(text) and not is_mark(text) and Sense.POST not in self.context.sense_of(text)

    def _is_position(self, words: str) -> bool:
        return bool(role_in(words) or position_in(words, self.lexicon))

    def _mentions_post(self, words: str, own: Field | None, is_sure: bool) -> bool:
        """Outside the list of positions, "Área de espera" is a place and "Responsable" the form's own."""
        is_title = any(map(is_job_title, words.split()))
        if (own and own.looks == "person") or (is_sure and not is_title):
            return False
        if not is_title and not self.is_roster and "staging" in ideas_in_order(words):
            return False
        if leads_a_unit(words) and not probable_term("position", words):
            return self.is_roster or any(
                key.looks == "unit" for key in self.lexicon.keys_of([self.topic.heading])
            )
        return bool(position_in(words, self.lexicon)) or (self.is_roster and is_role(words))

    def _as_day(self, label: Label, options: list[Option]) -> Named | None:
        value = next((cell.text for cell in label.room()), "")
        ideas = set(ideas_in_order(without_number(label.words)))
        if ideas == {"date", "period"} and shape_of(value) is Shape.DATE:
            return Named(label, Use.DAY)
        is_own = bool(options) and options[0].distance <= OWN and options[0].confidence >= CERTAIN
        if is_own or not is_bare_moment(label.words):
            return None
        if period_parts(value).start:
            return Named(label, Use.FIELD, PERIOD, GUESSED, self.schema[PERIOD].label.es)
        return Named(label, Use.DAY)


def _is_surely_field(label: Label, option: Option) -> bool:
    """Words that name a position as well are a field's only if they are spelt as its wording."""
    is_clear = Sense.POST not in label.sense or gist(option.evidence) == gist(label.words)
    return option.distance < FAR and option.confidence >= CERTAIN and is_clear


def _is_somebody(text: str) -> bool:
    return looks_like("person", text) and not text.isupper()


def _without_moment(label: Label) -> set[str]:
    return set(meaning(without_number(label.words)).ideas - MOMENT)


def _starts_of_periods(labels: Sequence[Label]) -> set[Label]:
    """The labels for a start that come just after one for a period, or just before one for an end."""
    ideas = [_without_moment(label) if label.sense or label.marked else set() for label in labels]
    starts = set()
    for index in (index for index, own in enumerate(ideas) if "start" in own and "incident" not in own):
        before, after = ideas[max(index - _NEIGHBOURS, 0) : index], ideas[index + 1 : index + 1 + _NEIGHBOURS]
        if "period" in ideas[index].union(*before) or "end" in set().union(*after):
            starts.add(labels[index])
    return starts


def _is_case_number(words: str, value: str) -> bool:
    """As "Nº RO" and "No. de SISE" are, which name the number after the agency's own register."""
    ideas = ideas_in_order(words)
    is_figure = any(map(str.isdigit, value)) and " " not in value.strip() and not is_when(value)
    is_unlisted = bool(_ACRONYM.search(words)) and bool(unlisted_words(words))
    return (
        ideas[:1] == ("number",) and len(ideas) == 2 and is_unlisted and is_figure and not value.isdecimal()
    )


def _is_half_of(moment: Label, label: Label) -> bool:
    """Whether the label gives the date or the time of the moment before it."""
    is_beside = moment.cell.row == label.cell.row
    if fold(label.words) in _BEFORE_A_TIME:
        return is_beside and any(shape_of(cell.text) is Shape.DATE for cell in moment.in_line())
    is_awaited = not moment.room() or (is_beside and "time" in ideas_in_order(label.words))
    return is_awaited and is_bare_moment(label.words)
