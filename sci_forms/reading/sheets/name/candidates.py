"""Everything that one label may mean on a sheet of a given form, each with its weight."""

from collections.abc import Iterator
from dataclasses import dataclass

from sci_forms.model.schema import PERIOD, PERIODS, Field, parent
from sci_forms.model.tabs import BETWEEN_STEPS
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.evidence import Fit, fit_of
from sci_forms.reading.sheets.name.heads import Option, within
from sci_forms.reading.sheets.name.lexicon import ANY_FORM, INCIDENT, NUMBER, PRINTED, TITLE, Reach, Topic
from sci_forms.reading.sheets.name.senses import without_ordinal
from sci_forms.reading.sheets.see.layout import Label, Sense
from sci_forms.reading.sheets.see.shapes import is_mark
from sci_forms.reading.sheets.thresholds import GUESSED
from sci_forms.vocabulary.matcher import Match
from sci_forms.vocabulary.meaning import ideas_in_order
from sci_forms.vocabulary.spelling import gist, without_number

SECTION, OWN, NEAR, FAR = -1, 0, 1, 2  # how far a field is from the sheet's own record
_SHARED_FIRST = 0.01  # a bare "Lugar" is more often the incident's than the form's
# A list or a section has its items under it. With one value beside it, a field of that name fits better.
_LIST_IN_LINE = -0.15


@dataclass
class Candidates:
    context: Context
    topic: Topic
    section: Field | None  # the record that the last heading opened

    def __post_init__(self) -> None:
        self.lexicon, self.schema = self.context.lexicon, self.context.lexicon.schema

    def of(self, label: Label, may_be_title: bool) -> list[Option]:
        """What the label is likely to mean, best first. Words that `may_be_title` must be sure."""
        values = [cell.text for cell in label.room()[:1] if not is_mark(cell.text)]
        best: dict[str, Option] = {}
        for reach in self._reaches():
            matches = (match for match in self._matches(reach, label) if match.is_certain or not may_be_title)
            for option in filter(None, (self._option(match, reach, label, values) for match in matches)):
                if option.path not in best or option.weight > best[option.path].weight:
                    best[option.path] = option
        return sorted(best.values(), key=lambda option: option.rank)

    def _reaches(self) -> Iterator[Reach]:
        lexicon = self.lexicon
        if self.section:
            yield Reach(lexicon.fields_of(self.section), SECTION)
        yield Reach(lexicon.fields_of(self.topic.heading), OWN)
        yield Reach(lexicon.words_of(self.topic.form), OWN)
        yield Reach(lexicon.words_of(ANY_FORM), NEAR)
        for record in (self.schema.root, *self.schema.records):
            if record.twin_of == record.path and record.shape != "signer":
                yield Reach(lexicon.fields_of(record), FAR)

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
        is_item = bool(label.turn) and field.is_value and self.topic.is_item(field, self.schema)
        is_misfit = fit is Fit.AGAINST and field.looks == "grade"
        return Option(
            match.path,
            GUESSED if is_misfit else match.confidence,
            match.evidence,
            SECTION if is_item else reach.distance,  # each column of a turned table is one item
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
        if _is_too_bare(field, match, label):
            return False
        if distance == SECTION:
            return self._is_of_section(field, match, label)
        is_item = self.topic.is_item(field, self.schema) and field.is_value
        if distance != FAR:
            return not is_item
        if field.form in self.lexicon.rare - {self.topic.form}:
            return False
        if is_item and field.form == self.topic.form:
            return self._is_on_card(field, match, label)
        return self._is_plainly_anothers(field, match, label)

    def _is_of_section(self, field: Field, match: Match, label: Label) -> bool:
        section = self.schema[parent(field.path)]
        is_others_signer = field.shape == "signer" and field.form != self.topic.form
        has_several = field.name == section.shorthand and len(label.under) > 1 and not label.in_line()
        is_narrow = bool(label.turn) or section.shape == "checklist"
        return (match.is_certain or is_narrow) and not is_others_signer and not has_several

    def _is_on_card(self, field: Field, match: Match, label: Label) -> bool:
        """Whether labels may give an item of the form's list, as on a card for one resource."""
        listed = self.schema[parent(field.path)]
        has_cards = bool(listed.tells) and listed.shape != "entry" and listed.path not in self.context.tabled
        is_forms_text = (
            field.long and bool(self.topic.heading.each) and not label.turn
        )  # "Tarea" on a unit's form
        return has_cards and not is_forms_text and _is_spelt(match, label) and bool(label.in_line())

    def _is_plainly_anothers(self, field: Field, match: Match, label: Label) -> bool:
        """Whether a field of another form is meant, as the weather is on a sheet about assignments."""
        holder, heading = self.schema[parent(field.path)], self.topic.heading
        if field.shape == "signer":
            # Whoever approves a register of resources has not approved the period's plan.
            is_of_plan = heading.is_per_period or heading.path == INCIDENT
            return holder.path == PERIODS and match.is_certain and is_of_plan
        if not field.is_value:
            is_sure = _is_spelt(match, label) if label.in_line() else match.is_certain
            return is_sure and bool(label.sense & (Sense.LIST | Sense.HEADING))
        is_common = bool(label.sense & (Sense.COLUMN | Sense.PART))
        if holder.path == INCIDENT:  # "Hora del llamado", but no bare "Clave"
            return not is_common and len(ideas_in_order(label.words)) > 1 and _has_its_ideas(match, label)
        is_single = holder.path == PERIODS or (holder.kind == "record" and not holder.shape)
        return match.is_certain and is_single and not is_common


def _is_spelt(match: Match, label: Label) -> bool:
    return gist(match.evidence) in (gist(label.words), gist(without_ordinal(label.words)))


def _is_too_bare(field: Field, match: Match, label: Label) -> bool:
    """`Número` alone may be anything's. `Eventos` are a log's, but `Evento` is the incident."""
    if field.kind == "records":
        return ideas_in_order(label.words) == ("incident",) and not _is_spelt(match, label)
    return field.path == PERIOD and ideas_in_order(match.evidence) == ("number",)


def _has_its_ideas(match: Match, label: Label) -> bool:
    return set(ideas_in_order(match.evidence)) == set(ideas_in_order(without_number(label.words)))


def _as_printed(match: Match, label: Label) -> Option | None:
    """A title, or words that the form prints."""
    is_printed = match.path == PRINTED or (match.path == TITLE and not label.in_line())
    if not is_printed or not match.is_certain:
        return None
    return Option(match.path, match.confidence, match.evidence, FAR + 1)


def _is_ruled_out(field: Field, match: Match, fit: Fit, values: list[str]) -> bool:
    """Whether the value shows that the label means something else."""
    if field.path == NUMBER and not match.is_certain and not any(map(str.isdigit, "".join(values))):
        return True
    return fit is Fit.AGAINST and not match.is_as_listed and (not match.is_certain or field.kind != "text")


def _bonus(field: Field, match: Match, label: Label) -> float:
    takes_one_line = bool(field.shorthand) and not field.each and _is_spelt(match, label)  # "Objetivo 1: ..."
    has_items = not field.is_value and field.shape != "signer" and not takes_one_line
    bonus = _LIST_IN_LINE if has_items and label.in_line() else 0.0
    return bonus + _SHARED_FIRST * (parent(field.path) == INCIDENT)
