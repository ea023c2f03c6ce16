"""What a table lists: the kind that explains most of its heads, helped by its title and by the sheet's form."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.model.schema import Field, last
from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.name.captions import forms_starting, is_period, is_unit, segments
from sci_forms.reading.sheets.name.columns import Columns, Panel
from sci_forms.reading.sheets.name.evidence import Fit, looks_like
from sci_forms.reading.sheets.name.exports import as_asked, export_of
from sci_forms.reading.sheets.name.heads import AS_TEMPLATE, HeadReader, Option
from sci_forms.reading.sheets.name.lexicon import Kind, Lexicon
from sci_forms.reading.sheets.see.layout import Cell, Head, Table
from sci_forms.reading.sheets.thresholds import FORM_NAMED, FORM_NUMBERED, TITLED, TOO_CLOSE
from sci_forms.vocabulary.index import Index
from sci_forms.vocabulary.matcher import CERTAIN, OPEN_END
from sci_forms.vocabulary.meaning import ideas_in_order

_TELLING = 0.5  # for a column that only this kind has
_ENOUGH_HEADS = 4  # sure ones, which show a kind though none of them is telling
_AS_TEMPLATE = 0.28  # for a table whose heads are all those of its sheet in the template
_OF_HOLDER = 0.8  # a column of the unit or period counts less than one of the row's own
_ONE_FORM_A_ROW = -0.3  # rows are more often the items of one form than a form each


class Hints(NamedTuple):
    """What is known of a sheet, or of a part of it, before its tables are read."""

    numbered: str | None = None  # the form whose number it has
    named: tuple[str, ...] = ()  # the forms whose name it has
    lists: tuple[Field, ...] = ()  # those that its tab or title names
    labelled: frozenset[str] = frozenset()  # the fields that its labels give


class Reading(NamedTuple):
    columns: Columns
    score: float  # without what the hints add
    is_telling: bool


class Choice(NamedTuple):
    columns: Columns | None
    titled: tuple[Field, ...] = ()
    rival: str = ""  # another form that fits as well
    shares: Mapping[str, float] = {}  # how well each form would explain it, against the best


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

    def readings(self, panel: Panel, hints: Hints, kinds: list[Kind] | None = None) -> Iterator[Reading]:
        for kind in kinds or self.lexicon.kinds:
            columns = Columns(
                panel, HeadReader(self.lexicon, kind, hints.numbered or ""), self.sheet, hints.labelled
            )
            options = list({(o.path, o.choice): o for o in columns.named().values()}.values())
            if any(not option.distance for option in options):
                telling = any(_tells(option, columns) for option in options)
                score = sum(min(o.weight, 1.0) * (_OF_HOLDER if o.distance else 1) for o in options)
                score += _TELLING * telling + _ONE_FORM_A_ROW * bool(
                    kind.record.each or kind.record.kind == "record"
                )
                score += _AS_TEMPLATE * all(option.confidence == AS_TEMPLATE for option in options)
                score -= sum(
                    o.path in hints.labelled and not o.distance and kind.record.is_group for o in options
                )
                yield Reading(columns, score, telling)

    def choose(self, panel: Panel, hints: Hints) -> Choice:
        titled = lists_named(panel.title.text, self.lexicon) if panel.title else ()
        named = (*hints.named, *(forms_starting(panel.title.text, self.lexicon) if panel.title else ()))
        ranked, scores = [], dict[str, float]()
        for reading in self.readings(panel, hints):
            kind = reading.columns.kind
            help_ = TITLED * any(record in titled for record in (*kind.lists, *kind.holders[:1]))
            help_ += _TELLING * any(record in titled for record in kind.lists)
            help_ += FORM_NUMBERED if kind.form == hints.numbered else FORM_NAMED * (kind.form in named)
            help_ += FORM_NAMED * any(record in hints.lists for record in (*kind.lists, *kind.holders[:1]))
            if _is_convincing(reading, is_helped=True):
                scores[kind.form] = max(scores.get(kind.form, 0), reading.score + help_)
            if _is_convincing(reading, is_helped=help_ > 0) and not _lacks_its_file(reading.columns):
                ranked.append((reading.score + help_, reading.columns))
        ranked.sort(key=lambda pair: -round(pair[0], 3))
        shares = {form: score / max(scores.values()) for form, score in scores.items() if score > 0}
        if not ranked:
            return Choice(None, titled, shares=shares)
        score, best = ranked[0]
        close = (
            other.kind.form
            for other_score, other in ranked[1:]
            if score - other_score < TOO_CLOSE and best.kind.form != hints.numbered
        )
        return Choice(best, titled, next((form for form in close if form != best.kind.form), ""), shares)

    def leftover(self, columns: Columns, hints: Hints) -> tuple[Panel, Panel] | None:
        """Two tables that touch: the one that was named, and another in the columns that it left."""
        panel = columns.panel
        numbers = list(panel.heads)
        named = [column.head.column for column in columns.named()]
        for rest in ([n for n in numbers if n > max(named)], [n for n in numbers if n < min(named)]):
            if len(rest) < 2 or panel.export or panel.table.is_template:
                continue
            other = replace(panel, heads={number: panel.heads[number] for number in rest}, title=None)
            found = self.choose(other, hints).columns
            if (
                found
                and found.kind is not columns.kind
                and not found.unnamed()
                and any(_tells(o, found) for o in found.named().values())
            ):
                if all(option.confidence >= CERTAIN for option in found.named().values()):
                    return replace(
                        panel, heads={n: head for n, head in panel.heads.items() if n not in rest}
                    ), other
        return None


def _tells(option: Option, columns: Columns) -> bool:
    kind = columns.kind
    field = columns.reader.field_at(option.path)
    if option.is_taught and not option.distance:
        return True
    if option.distance or field is None:
        column = columns.holder_of(option.path) if option.path == kind.path else None
        values = columns.panel.sample(column.head.column) if column else []
        return column is not None and (
            not values or any(lists_named(text, columns.reader.lexicon) for text in values)
        )
    if (
        kind.is_mixed
        and last(option.path) == "name"
        and fold(option.evidence) not in ("nombre", "nome", "name")
    ):
        return option.confidence >= CERTAIN
    if ideas_in_order(option.evidence) == ("name",) or fold(option.evidence) in ("a", "de", "to"):
        return False
    # A telephone list has job titles too, but none of the positions of an incident.
    is_borne_out = (
        field.terms != "position"
        or option.fit is Fit.FOR
        or not any(map(columns.panel.sample, columns.columns))
    )
    return is_borne_out and any(last(option.path) in record.tells for record in kind.lists)


def _is_convincing(reading: Reading, is_helped: bool) -> bool:
    columns = reading.columns
    options = columns.named().values()
    if any(option.is_taught and not option.distance for option in options):
        return True
    fields = len({option.path for option in options})
    sure = len({option.path for option in options if option.confidence >= CERTAIN})
    heads = len(
        {
            column.head.cells
            for column in columns.columns.values()
            if column.head.cells and column.reason not in ("export", "counter")
        }
    )
    if is_helped:
        return fields > 1 or (sure > 0 and (reading.is_telling or heads <= 3))
    is_most = len(options) * 2 > heads or sure > 2
    return (
        (reading.is_telling or sure >= _ENOUGH_HEADS)
        and is_most
        and (fields > 1 or bool(columns.panel.export or columns.panel.needs))
        and sure > 0
    )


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
