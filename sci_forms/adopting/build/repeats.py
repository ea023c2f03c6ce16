"""Each value prints once. Where a blank gives it a place of its own, it leaves the box that it shared."""

from collections.abc import Iterable
from dataclasses import replace

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.build.wording import lead_in
from sci_forms.adopting.describing import HALF, REMARKS, fields_in, start_of, traced
from sci_forms.adopting.name.declared import ANSWERS
from sci_forms.adopting.name.known_forms import Pattern
from sci_forms.adopting.placement import first_path
from sci_forms.mapping import spec
from sci_forms.model.schema import Field, is_under, last
from sci_forms.selection.paths import SPARE, paths_in
from sci_forms.selection.tracing import Trace


def without_repeats(blocks: list[spec.Block], pattern: Pattern) -> list[spec.Block]:
    kept: list[spec.Block] = []
    for block in blocks:
        if isinstance(block, spec.Table):
            row = traced(first_path(block), start_of(block, pattern.mapping, pattern.schema))
            kept.append(_table(block, blocks, row) if row else block)
        elif isinstance(block, spec.Text):
            kept += _text(_whole_again(block, blocks), blocks)
        else:
            kept.append(block)
    return kept


def _whole_again(block: spec.Text, blocks: list[spec.Block]) -> spec.Text:
    """A date whose time has no box takes it along, if there is room."""
    whole = HALF.sub("", block.value[0])
    same_place = (other for other in blocks if (other.page, other.slot) == (block.page, block.slot))
    halves = {value for other in same_place for value in other.value if HALF.sub("", value) == whole}
    is_roomy = block.box is not None and (
        block.box.width > th.ROOMY_WIDTH or block.box.height > 2 * th.TEXT_LINE
    )
    return replace(block, value=(whole, *block.value[1:])) if len(halves) == 1 and is_roomy else block


def _text(block: spec.Text, blocks: list[spec.Block]) -> list[spec.Text]:
    """Nothing, for a box that only stood for values that all have their own."""
    is_shared = "{" in block.value[0]
    if len(block.value) == 1 and not is_shared:
        return [block]
    others = (other for other in blocks if isinstance(other, spec.Text) and other.slot == block.slot)
    own = {path for other in others if other.value != block.value for path in _main_paths(other)}
    own -= set() if is_shared else set(paths_in(block.value[0]))
    values = unprinted(block.value, own)
    if len(values) == 1 and block.repeat and len(paths_in(*values)) == 1:
        values = tuple(paths_in(*values))  # "No. {period.number}" needs no word before it when it is alone
    return [replace(block, value=values)] if values else []


def _main_paths(part: spec.Block | spec.Column) -> list[str]:
    """What it is the place for, as against what it takes along."""
    if _labelled(part.value[:1]):
        return paths_in(*part.value)
    return paths_in(part.value[0]) if part.value and "{" not in part.value[0] else []


def unprinted(values: Iterable[str], printed: set[str]) -> tuple[str, ...]:
    return tuple(
        value
        for value in values
        if not printed.issuperset(paths_in(value)[:1] if "{" not in value else paths_in(value))
    )


def _table(table: spec.Table, blocks: list[spec.Block], row: Trace) -> spec.Table:
    tables = (block for block in blocks if isinstance(block, spec.Table))
    siblings = [other for other in tables if (other.value, other.slot) == (table.value, table.slot)]
    placed = [column for sibling in siblings for column in sibling.columns if column.x is not None]
    columns = [left for column in table.columns if (left := _column(column, placed, row))]
    if _places(siblings[0]) != _places(table):  # the list's first part takes what neither has a place for
        left_over = [column.value for column in siblings[0].columns if column.x is None]
        columns = [column for column in columns if column.x is not None or column.value not in left_over]
    return replace(table, columns=tuple(_with_unticked(as_words(_spread(columns)))))


def _spread(columns: list[spec.Column]) -> list[spec.Column]:
    """What a narrow column takes along after a label, such as "Modo: A", goes to the wider remarks."""
    placed = [column for column in columns if column.x is not None and column.kind == "text"]
    remarks = next((column for column in placed if last(column.value[-1]) in REMARKS), None)
    narrow = next((c for c in placed if c.width < th.ROOMY_WIDTH and _labelled(c.value[1:])), None)
    if remarks is None or narrow is None or remarks.width <= narrow.width or _labelled(narrow.value[:1]):
        return columns
    moved = _labelled(narrow.value)
    changed = {
        id(narrow): replace(narrow, value=tuple(value for value in narrow.value if value not in moved)),
        id(remarks): replace(remarks, value=(*remarks.value, *moved), join=" · "),
    }
    return [changed.get(id(column), column) for column in columns]


def _labelled(values: tuple[str, ...]) -> list[str]:
    return [value for value in values if value.startswith(lead_in("")[:2])]


def _places(table: spec.Table) -> set[tuple[str, ...]]:
    return {column.value for column in table.columns if column.x is not None}


def _column(column: spec.Column, placed: list[spec.Column], row: Trace) -> spec.Column | None:
    """Without what another column prints. None if that is all of it."""
    texts = [other for other in placed if other.kind == "text"]
    if column.x is None and says_nothing_typed(column, row):
        return None
    if column.kind == "tick":
        return None if column.x is None and _is_answered(column, placed, row) else column
    others = [other for other in texts if other.value != column.value]
    with_own_column = {path for other in others for path in _main_paths(other)}
    if column.x is None:
        printed = fields_in((value for other in texts for value in other.value), row)
    else:
        printed = with_own_column - set(_main_paths(column))
    values = _spelt_out(unprinted(column.value, printed), printed, row)
    unticked = "" if column.unticked in with_own_column else column.unticked
    return replace(column, value=values, unticked=unticked) if values else None


def says_nothing_typed(column: spec.Column, row: Trace) -> bool:
    """A tick that is only worked out, such as "on scene", is worth no continuation sheet."""
    found = traced(first_path(column), row)
    return column.kind == "tick" and found is not None and found.field is None and not found.prints


def _is_answered(tick: spec.Column, placed: list[spec.Column], row: Trace) -> bool:
    """By a column for its text, or by a box for "Sí" that is left empty."""
    printed = fields_in((value for other in placed if other.kind == "text" for value in other.value), row)
    has_yes = any(other.value == tick.value and other.equals in ("", ANSWERS[0]) for other in placed)
    return tick.value[0] in printed or (has_yes and tick.equals == ANSWERS[1])


def _spelt_out(values: tuple[str, ...], printed: set[str], row: Trace) -> tuple[str, ...]:
    """`tuning` holds the frequencies too, so beside a column for them it gives way to its other fields."""
    spelt: list[str] = []
    for value in values:
        held = fields_in([value], row) - {value}
        found = traced(value, row) if value.isidentifier() and held & printed else None
        if found is None or row.field is None or not _is_made_of(found, row.field):
            spelt.append(value)  # what is looked up elsewhere cannot be spelt out from the row
            continue
        asked = {last(path) for path in found.prints if not path.startswith(SPARE)}
        rest = [name for name in row.field.fields if name in held - printed]
        spelt += [name for name in rest if name in asked] + [lead_in(n) for n in rest if n not in asked]
    return tuple(spelt)


def _is_made_of(value: Trace, record: Field) -> bool:
    return all(is_under(path.removeprefix(SPARE), record.path) for path in value.prints)


def as_words(columns: list[spec.Column]) -> list[spec.Column]:
    """Where no tick column of a field has a place, one column gives its value in words."""
    placed = {column.value for column in columns if column.x is not None}
    kept: list[spec.Column] = []
    for column in columns:
        if column.kind == "tick" and column.value not in placed:
            column = spec.Column(value=(*column.value, *filter(None, [column.detail])), join=" ")
            earlier = [other for other in kept if other.x is None and other.value[0] == column.value[0]]
            if earlier and len(column.value) == 1:
                continue
            kept = [other for other in kept if other not in earlier]
        kept.append(column)
    worded = {column.value[0] for column in kept if column.kind == "text"}
    return [replace(c, unticked="") if c.unticked in worded else c for c in kept]


def _with_unticked(columns: list[spec.Column]) -> list[spec.Column]:
    """A value that has no tick column of its own prints as a word, in the remarks or the widest column."""
    ticks = (c for c in columns if c.kind == "tick" and c.x is not None and c.equals not in ("", *ANSWERS))
    columns = list(columns)
    for path in dict.fromkeys(column.value[0] for column in ticks):
        if host := _host_for(path, columns):
            columns[columns.index(host)] = replace(host, unticked=path)
    worded = {column.unticked for column in columns if column.x is not None}
    return [c for c in columns if not (c.kind == "tick" and c.x is None and c.value[0] in worded)]


def _host_for(path: str, columns: list[spec.Column]) -> spec.Column | None:
    """None if some column of text prints it already."""
    texts = [column for column in columns if column.kind == "text"]
    if any(path in (column.unticked, *column.value) for column in texts):
        return None
    hosts = (column for column in texts if column.x is not None and not column.unticked)
    return max(hosts, key=lambda column: (first_path(column) in REMARKS, column.width), default=None)
