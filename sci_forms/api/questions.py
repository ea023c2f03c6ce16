"""What a person can say about a head, a label, a choice or a sheet, the likeliest first. Private."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from sci_forms.api.marks import MarkedSheet, Spot, heads_of
from sci_forms.base.messages import Localized
from sci_forms.model.schema import PERIOD, PERIODS, Field, Schema, child, last, parent
from sci_forms.model.terms import families
from sci_forms.reading.sheets.fates import Fate, Outcome
from sci_forms.reading.sheets.name.evidence import Fit, fit_of, is_when, share
from sci_forms.reading.sheets.name.lexicon import INCIDENT, lexicon_of
from sci_forms.reading.sheets.name.named import NamedTable
from sci_forms.reading.sheets.reporting import name_of, wording_of
from sci_forms.reading.sheets.see.shapes import is_answer, is_mark
from sci_forms.vocabulary.matcher import vocabulary_of
from sci_forms.vocabulary.spelling import gist

OWN_KINDS = ("text", "number", "moment", "tick")
_MOST_LIKELY = 4
_SAMPLE = 20  # values that speak for a field or against it
# Beside the likeness of the words, which is from 0 to 1.
_FOR_FIT = {Fit.AGAINST: -0.5, Fit.SILENT: 0.0, Fit.FOR: 0.4}
_FOR_ROWS_OWN, _FOR_PRESENT = 0.2, 5.0
_TITLE_ROOM = 2  # rows from a table's title down to its head
_TITLES = ("title", "remark", "heading")


class Meaning(NamedTuple):
    path: str
    name: Localized | str
    within: Localized | str  # the list or the part of a form that has it
    form: str
    known_as: str  # other words for it, for a search


@dataclass
class Question:
    about: Literal["label", "title", "choice", "sheet"]
    words: str
    record: str = ""  # where a field of the agency's own would go
    present: str = ""  # what the words are taken for now
    likely: list[Meaning] = field(default_factory=list)
    near: list[Meaning] = field(default_factory=list)  # the rest of its table or form
    far: list[Meaning] = field(default_factory=list)
    taken: dict[str, Spot] = field(default_factory=dict)  # the head or label that a field has already
    own_kind: str = "text"  # that its values suggest
    heads: list[str] = field(default_factory=list)  # of a table that may be a list of the agency's own
    list_name: str = ""  # that the table's title or sheet suggests
    shared_with: list[Meaning] = field(default_factory=list)  # fields that ignoring these words would lose


def about_sheet(marked: MarkedSheet) -> Question | None:
    """A sheet's name may say which list it has."""
    if not wording_of(marked.sheet.name):
        return None
    return _about_title("sheet", wording_of(marked.sheet.name), "", marked.named.schema)


def about_cell(marked: MarkedSheet, spot: Spot) -> Question | None:
    """None for a cell whose words cannot be given a meaning, such as a value."""
    fate, schema = marked.fate_at(spot), marked.named.schema
    if fate is None:
        return None
    if marked.label_of(spot) != spot:
        is_choice = fate.outcome is Outcome.VALUE and schema.kind_at(fate.path) == "term"
        return _about_choice(marked.text_at(spot), schema[fate.path], schema) if is_choice else None
    words = wording_of(fate.label)
    if not gist(words) or fate.reason in ("differs", "likely-item", "option"):
        return None
    if fate.reason in _TITLES or (fate.reason != "label" and _is_over_table(marked, spot)):
        return _about_title("title", words, fate.path, schema)
    return _about_label(marked, spot, fate)


def meaning_at(path: str, schema: Schema) -> Meaning:
    """Of a field, or of a choice of a closed list."""
    holder = schema[parent(path)]
    if path not in schema.fields:
        return Meaning(path, name_of(path, schema), holder.label, "", "")
    own, vocabulary = schema[path], vocabulary_of(schema)
    wordings = (*vocabulary.wordings(own), *vocabulary.everyday_wordings(own))
    known_as = " ".join(dict.fromkeys(wording.text for wording in wordings))
    form = own.form.upper() if any(map(str.isdigit, own.form)) else ""
    within = holder.label if holder.path else ""
    return Meaning(path, own.label, within, form, known_as)


def _is_over_table(marked: MarkedSheet, spot: Spot) -> bool:
    is_alone = len(marked.sheet.rows.get(spot.row, ())) == 1 and ":" not in marked.text_at(spot).rstrip(": ")
    return is_alone and any(0 < each.table.top - spot.row <= _TITLE_ROOM for each in marked.named.tables)


def _about_choice(text: str, closed: Field, schema: Schema) -> Question:
    present = vocabulary_of(schema).term(closed.terms, text).key
    choices = [meaning_at(child(closed.twin_of, key), schema) for key in families()[closed.terms]]
    alike = [match.path for match in lexicon_of(schema).terms_of(closed.terms).matches(text)]
    likely = [child(closed.twin_of, key) for key in dict.fromkeys(filter(None, [present, *alike]))]
    return Question(
        "choice",
        " ".join(text.split()),
        present=child(closed.twin_of, present) if present else "",
        likely=[meaning_at(path, schema) for path in likely[:_MOST_LIKELY]],
        near=[each for each in choices if each.path not in likely[:_MOST_LIKELY]],
    )


def _about_title(about: Literal["title", "sheet"], words: str, present: str, schema: Schema) -> Question:
    lists = [record for record in _records(schema) if record.kind == "records"]
    alike = [match.path for match in vocabulary_of(schema).matches(words, lists)]
    present = present if schema.kind_at(present) == "records" else ""
    likely = list(dict.fromkeys(filter(None, [present, *alike])))[:_MOST_LIKELY]
    return Question(
        about,
        words,
        present=present,
        likely=[meaning_at(path, schema) for path in likely],
        near=[meaning_at(each.path, schema) for each in lists if each.path not in likely],
        shared_with=_called(words, schema),
    )


def _about_label(marked: MarkedSheet, spot: Spot, fate: Fate) -> Question:
    schema, words, table = marked.named.schema, wording_of(fate.label), marked.table_at(spot)
    record = _record_for(fate, table, marked)
    values = _values_of(marked, spot, table)
    present = _as_taught(fate.path, schema) if fate.outcome in (Outcome.LABEL, Outcome.VALUE) else ""
    every = [each for holder in _records(schema) for each in _teachable(holder, in_table=bool(table))]
    near = _near(record, table, schema) if record else every
    taken = _taken_beside(marked, spot, table)
    near.sort(key=lambda each: each.path in taken)
    free = [each for each in near if each.path not in taken]
    likely = _likeliest(words, values, free, record, present, schema)
    shown = {*likely, *(each.path for each in near if record)}
    far = [each.path for each in every if each.path not in shown]
    if not table:
        far += _positions(schema)
    unknown_table = table if table and not table.record else None
    return Question(
        "label",
        words,
        "" if unknown_table else record,
        present,
        likely=[meaning_at(path, schema) for path in likely],
        near=[meaning_at(each.path, schema) for each in near if record and each.path not in likely],
        far=[meaning_at(path, schema) for path in far],
        taken=taken,
        own_kind=_kind_of(values),
        heads=heads_of(unknown_table) if unknown_table else [],
        list_name=_title_of(unknown_table, marked) if unknown_table else "",
        shared_with=_called(words, schema),
    )


def _taken_beside(marked: MarkedSheet, spot: Spot, table: NamedTable | None) -> dict[str, Spot]:
    """By the table's other heads, or else by the sheet's labels of other words."""
    if table:
        heads = (head.cells[-1] for head in table.table.heads.values() if head.cells)
        spots = [Spot(cell.row, cell.column) for cell in heads]
    else:
        spots = [each[0] for each in marked.labels.values() if spot not in each]
    fates = ((each, marked.fate_at(each)) for each in spots if each != spot)
    return {_as_taught(fate.path, marked.named.schema): each for each, fate in fates if fate and fate.path}


def _title_of(table: NamedTable, marked: MarkedSheet) -> str:
    rows = (marked.sheet.rows.get(table.table.top - up, {}) for up in range(1, _TITLE_ROOM + 1))
    titles = [text for cells in rows if len(cells) == 1 for text in cells.values()]
    return wording_of(titles[0] if titles else marked.sheet.name)


def _record_for(fate: Fate, table: NamedTable | None, marked: MarkedSheet) -> str:
    """Empty for a table that might list anything."""
    schema = marked.named.schema
    record = fate.record or parent(fate.path)
    if table:
        return record if record in schema.fields else ""
    record = parent(record) if schema.is_signer(record) else record
    return record or marked.named.record or INCIDENT


def _as_taught(path: str, schema: Schema) -> str:
    """A signer's label is taught for the signer. That of a post or of a signature has no such field."""
    if schema.is_signer(parent(path)):
        return parent(path) if last(path) == "name" else ""
    return path if path in schema.fields and path != lexicon_of(schema).roster.path else ""


def _records(schema: Schema) -> Iterator[Field]:
    return (each for each in schema.records if each.twin_of == each.path and each.shape != "signer")


def _teachable(record: Field, in_table: bool) -> list[Field]:
    """A list such as the objectives can follow a label, but cannot be a column."""
    return [
        each
        for each in record.fields.values()
        if each.is_value or each.shape == "signer" or (each.shorthand and not in_table)
    ]


def _near(record: str, table: NamedTable | None, schema: Schema) -> list[Field]:
    """The record's fields, and those that may stand beside them."""
    kind = next((each for each in lexicon_of(schema).kinds if schema[record] in each.lists), None)
    records = [*kind.lists, *kind.holders] if kind and table else [schema[record]]
    fields = [each for holder in records for each in _teachable(holder, in_table=bool(table))]
    if kind and kind.is_mixed and table:
        fields = list({kind.column_of(each): each for each in reversed(fields)}.values())[::-1]
    period = [schema[path] for path in (PERIOD, child(PERIODS, "start"), child(PERIODS, "end"))]
    fields += period if schema[record].is_per_period else []
    fields += [] if table else _teachable(schema[INCIDENT], in_table=False)
    return list(dict.fromkeys(fields))


def _positions(schema: Schema) -> list[str]:
    """On a list of who is who, a label is a position and its value is a person."""
    closed = (each for each in lexicon_of(schema).roster.fields.values() if each.terms == "position")
    return [child(each.path, key) for each in closed for key in families()[each.terms]]


def _likeliest(
    words: str,
    values: list[str],
    fields: list[Field],
    record: str,
    present: str,
    schema: Schema,
) -> list[str]:
    vocabulary = vocabulary_of(schema)
    scores = {match.path: match.confidence for match in vocabulary.matches(words, fields)}
    for each in fields:
        fit = fit_of(each, values, vocabulary) if each.is_value else Fit.SILENT
        standing = _FOR_ROWS_OWN * (parent(each.path) == record)
        scores[each.path] = scores.get(each.path, 0.0) + _FOR_FIT[fit] + standing
    if present:
        scores[present] = _FOR_PRESENT
    best = sorted(scores, key=lambda path: -scores[path])[:_MOST_LIKELY]
    return [path for path in best if scores[path] > _FOR_ROWS_OWN]


def _values_of(marked: MarkedSheet, spot: Spot, table: NamedTable | None) -> list[str]:
    if table:
        rows = table.table.records()[:_SAMPLE]
        return [row.cells[spot.column] for row in rows if spot.column in row.cells]
    inline = marked.text_at(spot).partition(":")[2].strip()
    beside = [text for column, text in marked.sheet.rows[spot.row].items() if column > spot.column]
    return [inline] if inline else beside[:1]


def _kind_of(values: list[str]) -> str:
    """Text prints as it was typed, so another kind needs every value to agree."""
    if share(values, lambda text: is_mark(text) or is_answer(text)) == 1:
        return "tick"
    return "moment" if share(values, is_when) == 1 else "text"


def _called(words: str, schema: Schema) -> list[Meaning]:
    """The built-in fields that have just these words for a name, one for each name."""
    vocabulary, said = vocabulary_of(schema), gist(words)
    fields: Iterable[Field] = (each for record in _records(schema) for each in record.fields.values())
    named = (
        each
        for each in (*fields, *schema.root.fields.values())
        if not each.own and said in (gist(wording.text) for wording in vocabulary.wordings(each))
        if said not in map(gist, schema.words.get(each.path, ()))
    )
    return [meaning_at(each.path, schema) for each in named][:_MOST_LIKELY]
