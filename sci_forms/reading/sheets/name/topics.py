"""Which form some labels and tables are, where no number says so."""

from typing import NamedTuple

from sci_forms.model.schema import PERIODS, parent
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.crossed import lists_sections
from sci_forms.reading.sheets.name.evidence import share
from sci_forms.reading.sheets.name.lexicon import INCIDENT, Lexicon, Topic
from sci_forms.reading.sheets.name.meanings import Named, Use, meanings_of
from sci_forms.reading.sheets.name.placing import Placed
from sci_forms.reading.sheets.name.tables import Hints
from sci_forms.reading.sheets.see.layout import Label, Sense
from sci_forms.reading.sheets.see.shapes import is_answer
from sci_forms.reading.sheets.thresholds import HALF, MOST, TOO_CLOSE
from sci_forms.vocabulary.matcher import CERTAIN

COMMON = 0.4  # what a label counts for that many forms have, such as "Lugar"
_ANY_FORMS = 0.1  # a period and its signers head nearly every form
_POST = 0.6
_CHECKLISTS = 4.0  # a table of a form's own sections, ticked; more than any reading of its heads


class Verdict(NamedTuple):
    topic: Topic
    rival: str = ""  # a form that fits as well, and on which some label would be another field's


def likeliest(labels: list[Label], tables: list[Placed], hints: Hints, context: Context) -> Verdict:
    lexicon = context.lexicon
    meanings = {form: meanings_of(labels, topic, context) for form, topic in lexicon.topics.items()}
    weights = {form: _weights(meanings[form], topic, lexicon) for form, topic in lexicon.topics.items()}
    scores = {
        form: hints.help_for(form, lexicon) + sum(own) + sum(_credit(each, form, lexicon) for each in tables)
        for form, own in weights.items()
    }
    best = _or_its_host(max(scores, key=lambda form: round(scores[form], 3)), weights, tables, hints, lexicon)
    close = (form for form, score in scores.items() if form and score > scores[best] - TOO_CLOSE)
    rivals = (form for form in close if _differ(meanings[best], meanings[form], form, lexicon))
    return Verdict(lexicon.topics[best], next(rivals, "") if best and best not in hints.named else "")


def _or_its_host(
    best: str, weights: dict[str, list[float]], tables: list[Placed], hints: Hints, lexicon: Lexicon
) -> str:
    """Several forms on one sheet are a plan or a first summary, unless it is named or labelled for one."""
    plan = lexicon.schema[PERIODS].form
    is_plan = plan in hints.named or _has_table_of(plan, tables)
    host = plan if is_plan else max((plan, *_of_whole_incident(lexicon)), key=lambda form: sum(weights[form]))
    if best == plan:
        return host
    named = (each for each in tables if each.choice.columns)
    others = (each for each in named if not lists_sections(each.panel, lexicon.topics[best], lexicon))
    has_others = any(each.choice.shares.get(best, 0) < MOST for each in others)
    has_only_hosts_labels = max(weights[host], default=0) > COMMON >= max(weights[best], default=0)
    is_labelled_so = sum(weights[best]) > sum(weights[host]) + _has_table_of(host, tables) + TOO_CLOSE
    is_named_so = best in hints.named and plan not in hints.named
    return host if (has_others or has_only_hosts_labels) and not (is_named_so or is_labelled_so) else best


def _has_table_of(form: str, tables: list[Placed]) -> bool:
    return any(each.choice.columns and each.choice.columns.kind.form == form for each in tables)


def _of_whole_incident(lexicon: Lexicon) -> list[str]:
    """Like a period's plan, the first summary has other forms' tables on its sheet."""
    topics = (topic for topic in lexicon.topics.values() if topic.form and topic.form not in lexicon.rare)
    return [each.form for each in topics if each.heading.kind == "record" and not each.heading.is_per_period]


def _differ(taken: list[Named], other: list[Named], form: str, lexicon: Lexicon) -> bool:
    """Whether some label, such as "Mensaje de seguridad", is as surely a field of the other form."""
    for one, another in zip(taken, other, strict=True):
        field = lexicon.field_at(another.path)
        is_others = field is not None and field.form == form and field.shape != "signer"
        is_as_sure = one.use is another.use is Use.FIELD and another.confidence >= one.confidence
        if is_others and is_as_sure and one.path != another.path and one.label.room():
            return True
    return False


def _weights(meanings: list[Named], topic: Topic, lexicon: Lexicon) -> list[float]:
    """A label that comes again, as on each page, counts once."""
    return list(
        {(each.path, each.label.words): weight_of(each, topic, lexicon) for each in meanings}.values()
    )


def weight_of(named: Named, topic: Topic, lexicon: Lexicon) -> float:
    """How much a label speaks for the form."""
    field, label = lexicon.field_at(named.path), named.label
    if named.use is Use.POST:
        return _POST * (topic.form == lexicon.roster.form and Sense.POST in label.sense)
    if field is None or field.form != topic.form or named.is_foreign or not (label.room() or label.marked):
        return 0.0
    if topic.is_item(field, lexicon.schema):  # any sheet may have an "Ubicación" or an "Institución"
        is_telling = field.name in lexicon.schema[parent(field.path)].tells and named.confidence >= CERTAIN
        return float(is_telling)
    is_part = named.use is Use.PART or bool(label.sense & (Sense.PART | Sense.SIGNER))
    is_common = is_part or parent(field.path) == INCIDENT
    if parent(field.path) == PERIODS and (is_common or field.kind in ("number", "moment")):
        return _ANY_FORMS
    return named.confidence * (COMMON if is_common or field.kind == "moment" else 1)


def _credit(placed: Placed, form: str, lexicon: Lexicon) -> float:
    """How much a table speaks for the form. One that would need the form's help to be known speaks little."""
    if lists_sections(placed.panel, lexicon.topics[form], lexicon) and _has_ticks(placed):
        return _CHECKLISTS
    weight = placed.named_columns**0.5 + 1 if placed.choice.columns else COMMON
    return float(weight * placed.choice.shares.get(form, 0) ** 2)


def _has_ticks(placed: Placed) -> bool:
    return any(share(placed.panel.sample(column), is_answer) > HALF for column in placed.panel.heads)
