"""What a table lists: the kind that explains most of its heads, helped by its title and the sheet's form."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.model.schema import PERIOD, Field
from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.name.captions import forms_starting, is_period, is_unit, segments
from sci_forms.reading.sheets.name.columns import Columns
from sci_forms.reading.sheets.name.evidence import Fit, is_when, looks_like, share
from sci_forms.reading.sheets.name.exports import as_asked, export_of
from sci_forms.reading.sheets.name.heads import AS_TEMPLATE, HeadReader, Option, is_bare_moment
from sci_forms.reading.sheets.name.lexicon import Kind, Lexicon
from sci_forms.reading.sheets.name.panels import Panel
from sci_forms.reading.sheets.see.layout import Cell, Head, Table
from sci_forms.reading.sheets.thresholds import (
    FORM_GOES_ON,
    FORM_NAMED,
    FORM_NUMBERED,
    FORM_RARE,
    HALF,
    MOST,
    TITLED,
    TOO_CLOSE,
)
from sci_forms.vocabulary.index import Index
from sci_forms.vocabulary.matcher import CERTAIN, OPEN_END
from sci_forms.vocabulary.meaning import ideas_in_order

_TELLING = 0.5  # for a column that only this kind has
_FEW_HEADS = 3
_AS_TEMPLATE = 0.28  # for a table whose heads are all those of its sheet in the template
_OF_HOLDER = 0.8  # a column of the unit or period counts less than one of the row's own
_TIMELESS = -0.4  # rows with their times are more often a log than assignments
_ONE_FORM_A_ROW = -0.3  # rows are more often the items of one form than a form each


class Hints(NamedTuple):
    """What is known of a sheet, or of a part of it, before its tables are read."""

    numbered: str | None = None  # the form whose number it has
    named: tuple[str, ...] = ()  # the forms whose name it has
    lists: tuple[Field, ...] = ()  # those that its tab or title names
    labelled: frozenset[str] = frozenset()  # the fields that its labels give
    before: str = ""  # the form of the labels around its tables, or else of the sheet before it

    def help_for(self, form: str, lexicon: Lexicon) -> float:
        """What they add to the form's score."""
        if form == self.numbered:
            return FORM_NUMBERED
        of_name = FORM_NAMED if form in self.named else FORM_RARE * (form in lexicon.rare)
        return of_name + FORM_GOES_ON * (form == self.before != "")


class Reading(NamedTuple):
    columns: Columns
    score: float  # without what the hints add
    is_telling: bool
    added: float = 0.0
    is_helped: bool = False  # a title, a name or the labels around the table speak for it

    @property
    def total(self) -> float:
        return round(self.score + self.added, 3)


class Choice(NamedTuple):
    columns: Columns | None
    titled: tuple[Field, ...] = ()
    rival: str = ""  # another form that fits as well
    shares: Mapping[str, float] = {}  # how well each form would explain it, against the best
    is_helped: bool = False  # a title, a name or the labels around it speak for its kind


def lists_named(text: str, lexicon: Lexicon) -> tuple[Field, ...]:
    """The lists that a title names best, in any of its parts."""
    indexes: list[Index] = [
        lexicon.fields_of(record)
        for record in (lexicon.schema.root, *lexicon.schema.records)
        if _has_lists(record)
    ]
    indexes += [lexicon.words_of(form) for form in lexicon.topics]
    for part in dict.fromkeys([text, *segments(text)]):
        matches = [match for index in indexes for match in index.matches(part) if match.is_likely]
        found = [
            (m, field)
            for m in matches
            if (field := lexicon.schema.fields.get(m.path)) and field.kind == "records"
        ]
        found = [(match, lexicon.schema[field.twin_of]) for match, field in found if field.shape != "signer"]
        if found:
            best = min(max(match.confidence for match, _ in found), CERTAIN)
            found = [(match, field) for match, field in found if match.confidence >= best]
            if all(match.evidence.endswith(OPEN_END) for match, _ in found):
                found = [max(found, key=lambda pair: len(pair[0].evidence))]
            return tuple(dict.fromkeys(field for _, field in found))
    return ()


def _has_lists(record: Field) -> bool:
    return any(field.kind == "records" and field.shape != "signer" for field in record.fields.values())


@dataclass
class TableNamer:
    lexicon: Lexicon
    sheet: Sheet

    def panels(self, table: Table, title: Cell | None) -> list[Panel]:
        """The table, or the several that its heads show it to be."""
        export = export_of(table)
        heads = (
            {column: as_asked(head, table) for column, head in table.heads.items()} if export else table.heads
        )
        whole = Panel(table, heads, title, export)
        if table.is_template or export:
            return [whole]
        return (
            _by_period(whole)
            or self._by_group(whole)
            or self._by_title(whole)
            or _by_repeat(whole)
            or [whole]
        )

    def _by_group(self, whole: Panel) -> list[Panel]:
        """The same heads under each of several units or kinds of resource."""
        groups: dict[Cell, dict[int, Head]] = {}
        for column, head in whole.heads.items():
            if len(head.cells) > 1 and (is_unit(head.group) or looks_like("resource", head.group)):
                groups.setdefault(head.cells[0], {})[column] = Head(column, head.cells[1:])
        leaves = {tuple(fold(head.leaf) for head in own.values()) for own in groups.values()}
        return _one_for_each(whole, groups) if len(groups) > 1 and len(leaves) == 1 else []

    def _by_title(self, whole: Panel) -> list[Panel]:
        """Groups that each name a list: "Ambulancias" beside "Hospitales"."""
        runs = [list(run) for _, run in groupby(whole.heads.values(), lambda head: head.cells[:-1])]
        if len(runs) < 2 or not all(
            len(run) > 1 and run[0].group and lists_named(run[0].group, self.lexicon) for run in runs
        ):
            return []
        return [
            replace(whole, heads={h.column: Head(h.column, h.cells[-1:]) for h in run}, title=run[0].cells[0])
            for run in runs
        ]

    def _readings(self, panel: Panel, hints: Hints) -> Iterator[Reading]:
        for kind in self.lexicon.kinds:
            reader = HeadReader(self.lexicon, kind, hints.numbered or "")
            if not any(reader.knows(head) for head in panel.heads.values() if head.cells):
                continue
            columns = Columns(panel, reader, self.sheet, hints.labelled)
            if any(not option.distance for option in columns.named().values()) and not _lacks_its_file(
                columns
            ):
                yield _scored(columns)

    def choose(self, panel: Panel, hints: Hints) -> Choice:
        titled = lists_named(panel.title.text, self.lexicon) if panel.title else ()
        if panel.title and not panel.needs:
            hints = hints._replace(named=(*hints.named, *forms_starting(panel.title.text, self.lexicon)))
        readings = [self._helped(each, titled, hints) for each in self._readings(panel, hints)]
        readings.sort(key=lambda each: -each.total)
        ranked = [each for each in readings if _is_convincing(each, each.is_helped)]
        ranked = ranked or [each for each in readings if _is_mostly_sure(each.columns)]
        if not ranked:
            return Choice(None, titled, shares=_shares(readings))
        best = ranked[0]
        rival = "" if best.columns.kind.form == hints.numbered else _rival(best, ranked)
        return Choice(best.columns, titled, rival, _shares(readings), best.is_helped)

    def _helped(self, reading: Reading, titled: tuple[Field, ...], hints: Hints) -> Reading:
        """With what the table's title and its sheet add to its score."""
        kind = reading.columns.kind
        near = {*kind.lists, *kind.holders[:1]}
        of_title = TITLED * bool(near & set(titled)) + _TELLING * bool(set(kind.lists) & set(titled))
        added = (
            hints.help_for(kind.form, self.lexicon) + of_title + FORM_NAMED * bool(near & set(hints.lists))
        )
        return reading._replace(added=added, is_helped=added > FORM_GOES_ON and _may_be(kind, hints))

    def leftover(self, columns: Columns, hints: Hints) -> tuple[Panel, Panel] | None:
        """Two tables that touch: the one that was named, and another in the columns that it left."""
        panel, named = columns.panel, [column.head.column for column in columns.named()]
        if panel.export or panel.table.is_template or len(panel.table.rows) < 2:
            return None
        after = {number: head for number, head in panel.heads.items() if number > max(named)}
        before = {number: head for number, head in panel.heads.items() if number < min(named)}
        for rest in (heads for heads in (after, before) if len(heads) > 1):
            other = replace(panel, heads=rest, title=None)
            found = self.choose(other, hints).columns
            if found and found.kind is not columns.kind and _is_whole_table(found, named):
                return replace(
                    panel, heads={n: head for n, head in panel.heads.items() if n not in rest}
                ), other
        return None


def _may_be(kind: Kind, hints: Hints) -> bool:
    """Names and telephones are a unit's contacts or its personnel only on that unit's own form."""
    is_on_its_form = kind.form == hints.numbered or kind.form in hints.named
    return is_on_its_form or bool(kind.record.tells) or not any(each.is_group for each in kind.holders)


def _scored(columns: Columns) -> Reading:
    record = columns.kind.record
    options = list({(each.path, each.choice): each for each in columns.named().values()}.values())
    is_telling = any(_tells(option, columns) for option in options)
    score = sum(min(each.weight, 1.0) * (_OF_HOLDER if each.distance else 1) for each in options)
    score += _TELLING * is_telling + _ONE_FORM_A_ROW * bool(record.each or record.kind == "record")
    score += _AS_TEMPLATE * columns.is_as_template()
    if record.is_group:  # what a label gives once is not given again in each row
        score -= sum(option.path in columns.labelled for option in options if not option.distance)
    score += _TIMELESS * _loses_its_times(columns)
    return Reading(columns, score, is_telling)


def _is_nobodys(columns: Columns) -> bool:
    """Whether the rows are a log's, though nothing says whose."""
    keys = {key.path for key in columns.reader.lexicon.keys_of(columns.kind.holders)} - {PERIOD}
    given = {*columns.labelled, *(option.path for option in columns.named().values())}
    return bool(columns.kind.record.shorthand and keys) and keys.isdisjoint(given)


def _loses_its_times(columns: Columns) -> bool:
    """Whether a column holds times, for which this kind has no field at all."""
    has_field = any(field.kind == "moment" for field in columns.kind.record.fields.values())
    samples = (columns.panel.sample(column.head.column) for column in columns.unnamed())
    return not has_field and any(share(sample, is_when) > MOST for sample in samples)


def _rival(best: Reading, ranked: list[Reading]) -> str:
    """Another form that fits as well.

    For a log that is nobody's, a title such as "Novedades" settles nothing.
    """
    score = attrgetter("score" if _is_nobodys(best.columns) else "total")
    close = (each.columns.kind.form for each in ranked if score(best) - score(each) < TOO_CLOSE)
    return next((form for form in close if form != best.columns.kind.form), "")


def _shares(readings: list[Reading]) -> dict[str, float]:
    """How well each form would explain the table if the sheet were that form, against the best."""
    possible = [each for each in readings if each.total > 0 and _is_convincing(each, is_helped=True)]
    return {each.columns.kind.form: each.total / possible[0].total for each in reversed(possible)}


def _is_whole_table(columns: Columns, beside: list[int]) -> bool:
    """Two more columns that are filled in the same rows, such as a name and a telephone, are those rows'."""
    options, own = columns.named().values(), columns.panel.heads.keys()
    rows = columns.panel.table.records()
    has_same_rows = all(own.isdisjoint(row.cells) == row.cells.keys().isdisjoint(beside) for row in rows)
    is_sure = not columns.unnamed() and all(option.confidence >= CERTAIN for option in options)
    is_enough = len(own) >= _FEW_HEADS or not has_same_rows
    return is_sure and is_enough and any(_tells(option, columns) for option in options)


def _tells(option: Option, columns: Columns) -> bool:
    """Whether the column shows that the table is of this kind."""
    kind, field = columns.kind, columns.reader.field_at(option.path)
    if option.is_taught and not option.distance:
        return True
    if option.path == kind.path and (column := columns.holder_of(option.path)):
        values = columns.panel.sample(column.head.column)
        return not values or any(lists_named(text, columns.reader.lexicon) for text in values)
    is_plain = ideas_in_order(option.evidence) in (("name",), ()) or fold(option.evidence) == "to"
    if option.distance or field is None or is_plain:
        return False
    if kind.form in columns.reader.lexicon.rare and option.confidence < AS_TEMPLATE:
        return False
    if kind.is_mixed and field.name == "name":
        return option.confidence >= CERTAIN
    # A telephone list has job titles too, but none of the positions of an incident.
    has_rows = any(map(columns.panel.sample, columns.columns))
    is_borne_out = field.terms != "position" and option.confidence >= CERTAIN
    is_borne_out |= option.fit is Fit.FOR or not has_rows
    return is_borne_out and any(field.name in record.tells for record in kind.lists)


def _sure_fields(columns: Columns) -> int:
    return len({option.path for option in columns.named().values() if option.confidence >= CERTAIN})


def _head_count(columns: Columns) -> int:
    """Those that could tell what the table lists. A bare "Fecha" without a field cannot."""
    own = (column for column in columns.columns.values() if column.reason not in ("export", "counter"))
    telling = (column for column in own if column.option or not is_bare_moment(column.head.words))
    return len({column.head.cells for column in telling if column.head.cells})


def _is_convincing(reading: Reading, is_helped: bool) -> bool:
    columns, panel = reading.columns, reading.columns.panel
    options, sure = columns.named().values(), _sure_fields(columns)
    if any(option.is_taught and not option.distance for option in options):
        return True
    has_several = len({option.path for option in options}) > 1
    if is_helped:
        return has_several or (sure > 0 and (reading.is_telling or _head_count(columns) <= _FEW_HEADS))
    if panel.export and has_several and columns.is_told():
        return True  # it is surely a list of something
    is_most = len(options) > HALF * _head_count(columns) or sure >= _FEW_HEADS
    return reading.is_telling and is_most and sure > 0 and bool(has_several or panel.export or panel.needs)


def _is_mostly_sure(columns: Columns) -> bool:
    """This many sure heads show a kind, though none of them is telling."""
    return _sure_fields(columns) > _FEW_HEADS


def _lacks_its_file(columns: Columns) -> bool:
    record = columns.kind.record
    field = record.fields.get(record.shorthand)
    return field is not None and field.kind == "file" and not columns.holder_of(field.path)


def _by_period(whole: Panel) -> list[Panel]:
    """A period in each column, or in each group of columns. The other columns are part of every one."""
    periods: dict[Cell, dict[int, Head]] = {}
    for column, head in whole.heads.items():
        if head.cells and is_period(head.cells[0].text):
            is_hours = len(head.cells) > 1 and any(map(str.isdigit, head.leaf))
            periods.setdefault(head.cells[0], {})[column] = Head(column, () if is_hours else head.cells[1:])
    return _one_for_each(whole, periods) if len(periods) > 1 else []


def _one_for_each(whole: Panel, groups: dict[Cell, dict[int, Head]]) -> list[Panel]:
    shared = {
        column: head
        for column, head in whole.heads.items()
        if not any(column in own for own in groups.values())
    }
    return [
        replace(whole, heads=dict(sorted((shared | own).items())), title=title, needs=frozenset(own))
        for title, own in groups.items()
    ]


def _by_repeat(whole: Panel) -> list[Panel]:
    """A table that goes on beside itself is read down one half, and then the other."""
    heads = list(whole.heads.values())
    words = [fold(head.words) for head in heads]
    for width in range(2, len(heads) // 2 + 1):
        if len(set(words[:width])) > 1 and words == words[:width] * (len(heads) // width):
            parts = (heads[start : start + width] for start in range(0, len(heads), width))
            return [replace(whole, heads={head.column: head for head in part}) for part in parts]
    return []
