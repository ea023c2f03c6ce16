"""A table block for each grid that was named."""

from collections.abc import Sequence
from dataclasses import replace

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import between, rounded
from sci_forms.adopting.build.wording import lead_in
from sci_forms.adopting.describing import REMARKS, fields_in, part_of, traced
from sci_forms.adopting.name.head_pairs import NamedColumn
from sci_forms.adopting.name.tables import NamedTable
from sci_forms.adopting.placement import first_path
from sci_forms.adopting.see.grid import common_edges
from sci_forms.adopting.see.room import is_even
from sci_forms.mapping import spec
from sci_forms.selection.paths import paths_in

_JOIN_LISTED, _JOIN_IN_LOW_ROW = " / ", " · "


def table_block(named: NamedTable) -> spec.Table:
    """With the list's usual columns in their order, placed or not, and then the others that the blank has."""
    heads = [column.head for column in named.columns]
    edges = common_edges(heads)
    columns = _with_details(_columns(named), named)
    if len(edges) > 2 and edges[1] - edges[0] < th.JOINED_ROW:
        columns = [_on_one_line(column) for column in columns]
    columns = [part for column in columns for part in _by_date_part(column, named)]
    heading = named.heading
    table = replace(
        named.target.table,
        block=heading.number if heading else "",
        label=heading.label if heading else named.target.table.label,
        page=named.grid.page,
        columns=tuple(columns),
        slot=named.slot,
        doubt=str(named.doubt),
    )
    return with_rows(table, min(head.x for head in heads), max(head.right for head in heads), edges)


def _columns(named: NamedTable) -> list[spec.Column]:
    waiting = {column: _with_look_up(_under_head(column), named) for column in named.columns}
    found = {target for column in named.columns for target in (column.target, *column.also)}
    columns = []
    for target in named.target.columns:
        columns += [waiting.pop(column) for column in named.columns if column.target is target]
        if target in found or not target.is_required:
            continue
        usual = target.column
        if host := next((each for each, column in waiting.items() if _may_host(each, column, usual)), None):
            others = [value for value in usual.value if value not in waiting[host].value]
            waiting[host] = replace(waiting[host], value=(*waiting[host].value, *others), join=usual.join)
        else:
            columns.append(replace(usual, block=""))
    return columns


def _may_host(named: NamedColumn, column: spec.Column, missed: spec.Column) -> bool:
    """Where the known form prints "location, notes" in one column, a column for the notes takes both."""
    return not named.target.is_required and len(column.value) == 1 and column.value[0] in missed.value[1:]


def _with_details(columns: list[spec.Column], named: NamedTable) -> list[spec.Column]:
    """What would follow an X in a column too narrow for it joins the remarks, or else gets no place."""
    usual = {column.target.column.detail for column in named.columns}
    printed = {path for column in columns for path in paths_in(*column.value, column.detail)}
    details = sorted(usual - printed - {""})
    hosts = [c for c in columns if c.x is not None and first_path(c) in (*REMARKS, "location")]
    host = max(hosts, key=lambda column: column.x or 0, default=None)
    if host is None:
        return [*columns, *(spec.Column(value=(detail,)) for detail in details)]
    return [replace(c, value=(*c.value, *details)) if c is host else c for c in columns]


def _with_look_up(column: spec.Column, named: NamedTable) -> spec.Column:
    """Where nobody typed what a resource is assigned to, it is looked up."""
    table = named.target
    values = {value for target in table.usual for value in (*target.column.value, target.column.detail)}
    with_column = {each.target.path for each in named.columns if len(each.target.column.value) == 1}
    for value in sorted(set(table.row.names()) - with_column) if column.value[0] not in values else ():
        found = traced(value, table.row)
        if found and found.field is None and fields_in([value], table.row) - {value} == set(column.value):
            return replace(column, value=(f"{column.value[0]}|{value}",))
    return column


def _under_head(named: NamedColumn) -> spec.Column:
    head, column = named.head, named.target.column
    if named.answer:
        # People type "F" far more often than "Femenino", and what matches no column prints as a word.
        column = replace(column, kind="tick", equals=named.answer[0], value=column.value[:1])
    elif named.half:
        column = replace(column, value=(f"{column.value[0]}:{named.half}",))
    elif named.is_umbrella:
        values = (lead_in(target.column.value[0]) for target in (named.target, *named.also))
        column = replace(column, value=tuple(values))
    elif named.also:
        values = (value for target in (named.target, *named.also) for value in target.column.value)
        column = replace(column, value=tuple(dict.fromkeys(values)), join=_JOIN_LISTED)
    if column.detail and head.right - head.x < th.DETAIL_COLUMN:
        column = replace(column, detail="")
    margin = th.CLEAR if head.right - head.x > th.WIDE_COLUMN else th.NARROW_MARGIN
    return replace(
        column,
        block=head.number,
        label=head.label,
        group=head.group_label if column.group or head.is_tick or named.answer else "",
        x=round(head.x + margin, 1),
        width=round(head.right - head.x - 2 * margin, 1),
        drop=round(head.drop, 1),
        doubt=str(named.doubt),
    )


def _by_date_part(column: spec.Column, named: NamedTable) -> list[spec.Column]:
    """A moment under the heads "Día", "Mes" and "Año" is a column for each."""
    moments = (each.head for each in named.columns if each.target.is_moment and each.head.date_parts)
    head = next((h for h in moments if column.x is not None and h.x <= column.x < h.right), None)
    if head is None or len(column.value) > 1:
        return [column]
    boxes = ((name, rounded(box.inset(th.NARROW_MARGIN, 0))) for name, box in head.date_parts)
    return [
        replace(column, value=(part_of(column.value[0], name),), x=box.x, width=box.width, align="center")
        for name, box in boxes
    ]


def _on_one_line(column: spec.Column) -> spec.Column:
    is_stacked = column.join == "\n" and "{" not in "".join(column.value)
    has_several = len(column.value) > 1 or bool(column.unticked)
    return replace(column, join=_JOIN_IN_LOW_ROW) if is_stacked and has_several else column


def with_rows(table: spec.Table, left: float, right: float, edges: Sequence[float]) -> spec.Table:
    table = replace(table, box=rounded(between(left, edges[0], right, edges[-1])))
    if len(edges) == 2:
        return replace(table, rows=int(edges[1] - edges[0] < th.LOW_ROW))
    if is_even(tuple(edges)):
        return replace(table, rows=len(edges) - 1)
    return replace(table, row_edges=tuple(round(edge, 1) for edge in edges))
