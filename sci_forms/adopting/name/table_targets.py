"""What to look for in column heads: each edition's tables, with every column that they could have."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from sci_forms.adopting.describing import POSITIONS, REMARKS, start_of, traced
from sci_forms.adopting.name.asking import LIGHT
from sci_forms.adopting.name.declared import ANSWERS, LEADERS, LEAVES, declared_blocks
from sci_forms.adopting.name.exemplified import added_to, set_rivals
from sci_forms.adopting.name.fit import Wordings
from sci_forms.adopting.name.known_forms import (
    EVERYONE,
    Pattern,
    implied_in,
    keys_for,
    labels,
    value_wordings,
)
from sci_forms.adopting.name.target import ColumnTarget, TableTarget
from sci_forms.adopting.placement import first_path, unplaced
from sci_forms.adopting.see.page import split_number
from sci_forms.mapping import spec
from sci_forms.model.schema import last
from sci_forms.model.terms import families
from sci_forms.selection.paths import paths_in
from sci_forms.selection.tracing import Trace
from sci_forms.vocabulary.matcher import Source, Wording
from sci_forms.vocabulary.meaning import MOMENT, meaning
from sci_forms.vocabulary.spelling import gist


def table_targets(pattern: Pattern) -> list[TableTarget]:
    own = _tables_with_heads(pattern.mapping)
    known = [*own, *(table for mapping in pattern.kin for table in _tables_with_heads(mapping))]
    listed = {first_path(table) for table in known}
    declared = [
        b for b in declared_blocks(pattern) if isinstance(b, spec.Table) and first_path(b) not in listed
    ]
    targets: dict[object, TableTarget] = {}
    for table in (*known, *declared):
        key = (first_path(table), table.slot, tuple(column.value for column in table.columns))
        if key not in targets and (
            row := traced(first_path(table), start_of(table, pattern.mapping, pattern.schema))
        ):
            targets[key] = _target(table, row, pattern, is_required=table in own)
    headings = [target.wordings.examples for target in targets.values()]
    set_rivals(headings, headings, ("any", pattern.mapping.form))
    return list(targets.values())


def _tables_with_heads(mapping: spec.Mapping) -> list[spec.Table]:
    tables = (block for block in mapping.blocks if isinstance(block, spec.Table))
    return [table for table in tables if len(table.columns) > 1 and table.slot < 2]


def _target(table: spec.Table, row: Trace, pattern: Pattern, is_required: bool) -> TableTarget:
    path, form = first_path(table), pattern.mapping.form
    blocks = (block for mapping in pattern.editions for block in mapping.blocks)
    twins = [block for block in blocks if isinstance(block, spec.Table) and first_path(block) == path]
    start = start_of(table, pattern.mapping, pattern.schema)
    named = [*labels(twin.label for twin in twins), *value_wordings(path, start, form)]
    heading = Wordings(named, keys=keys_for(path, start))
    bare = unplaced(table)
    assert isinstance(bare, spec.Table)
    # A list that no form prints whole has no usual columns to miss, but for an edition's own.
    is_own = bool(row.field and row.field.own)
    has_usual = bool(twins) or is_own or path in (EVERYONE, LEADERS)
    columns = [
        _column(column, twins, row, form, has_usual and column in bare.columns)
        for column in _every_column(bare, twins, row, form)
    ]
    heads = [each.examples for column in columns for each in (column.wordings, column.question) if each]
    set_rivals(heads, heads, added_to(last(path)))
    owner = meaning(last(path).replace("_", " ")).ideas
    return TableTarget(bare, heading, columns, row, is_required, is_own, owner)


def _every_column(table: spec.Table, twins: list[spec.Table], row: Trace, form: str) -> list[spec.Column]:
    others = (column for twin in twins for column in twin.columns if column.label and len(column.value) == 1)
    borrowed = [
        replace(c, block="", x=None, width=0, drop=0, unticked="") for c in others if _is_declared(c, row)
    ]
    columns: dict[tuple[str, str], spec.Column] = {}
    for column in (*table.columns, *borrowed, *_declared_columns(row)):
        columns.setdefault((first_path(column), column.equals), column)
    # "Canal" is one column, whether it prints the channel alone or with all that is worked out beside it.
    spoken_for = {name for column in table.columns for name in _made_from(column, row, form)}
    return [column for column in columns.values() if first_path(column) not in spoken_for]


def _is_declared(column: spec.Column, row: Trace) -> bool:
    """Another edition's worked-out column belongs with that edition's layout."""
    return row.field is not None and first_path(column) in row.field.fields


def _declared_columns(row: Trace) -> Iterator[spec.Column]:
    for name, field in row.field.fields.items() if row.field else ():
        if field.kind in LEAVES:
            yield spec.Column(value=(name,))
        if field.kind == "tick" or (field.kind == "term" and field.terms != POSITIONS):
            keys = families()[field.terms] if field.terms else ANSWERS
            yield from (spec.Column(value=(name,), kind="tick", equals=key) for key in keys)


def _column(
    column: spec.Column, twins: list[spec.Table], row: Trace, form: str, is_required: bool
) -> ColumnTarget:
    path = first_path(column)
    listed = [w for twin in twins for w in _known_heads(twin, column)]
    listed += value_wordings(path, row, form, column.equals)
    found = traced(path, row)
    # A worked-out column answers to the names of what it is worked out from.
    for name in _made_from(column, row, form):
        listed += value_wordings(name, row, form)
    is_moment = len(column.value) == 1 and found is not None and found.kind == "moment"
    implied = implied_in(row.field) - LIGHT | {"incident"}
    names = (path, *_made_from(column, row, form))
    keys = [key for name in names for key in keys_for(name, row, column.equals)]
    wordings = Wordings(listed, implied | MOMENT if is_moment else implied, keys)
    question = None
    if column.kind == "tick":
        groups = (c.group for twin in twins for c in twin.columns if first_path(c) == path)
        question = Wordings([*labels(groups), *value_wordings(path, row, form)], implied, keys_for(path, row))
    is_own = bool(found and found.field and found.field.own)
    is_known = any(path in paths_in(*other.value) for twin in twins for other in twin.columns)
    return ColumnTarget(column, wordings, is_required, is_moment, is_own, question, is_known)


def _known_heads(table: spec.Table, wanted: spec.Column) -> list[Wording]:
    """A head that a table repeats, such as "Fecha y hora", counts with its upper head too."""
    counts = Counter(gist(column.label) for column in table.columns)
    heads = []
    for column in table.columns:
        if column.label and _heads_the_same(column, wanted):
            grouped = f"{split_number(column.group)[1]} {column.label}"
            heads += labels([column.label], Source.LABEL if counts[gist(column.label)] == 1 else Source.WORD)
            heads += labels([grouped] if column.group and column.kind == "text" else [])
    return heads


def _heads_the_same(column: spec.Column, wanted: spec.Column) -> bool:
    """One edition's "Notas" prints the location first, but is no word for a location."""
    path = first_path(wanted)
    is_catch_all = len(column.value) > 1 and meaning(column.label).ideas == {"notes"} and path not in REMARKS
    is_same = (first_path(column), column.equals) == (path, wanted.equals)
    return is_same and (column.value == wanted.value or not is_catch_all)


def _made_from(column: spec.Column, row: Trace, form: str) -> list[str]:
    """Of the fields that a worked-out column prints, those that are called as the column is."""
    found = traced(first_path(column), row)
    if found is None or found.field is not None:
        return []
    names = (last(path) for path in sorted(found.prints))
    return [name for name in names if Wordings(value_wordings(name, row, form)).fit(column.label).is_certain]
