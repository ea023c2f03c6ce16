"""The heads and columns of a table that are not yet paired."""

from sci_forms.adopting.describing import fields_in
from sci_forms.adopting.name.head_pairs import NamedColumn
from sci_forms.adopting.name.target import ColumnTarget, TableTarget
from sci_forms.adopting.see.grid import Head


def free_heads(heads: list[Head], named: list[NamedColumn]) -> list[Head]:
    return [head for head in heads if all(each.head is not head for each in named)]


def free_texts(targets: list[ColumnTarget], named: list[NamedColumn]) -> list[ColumnTarget]:
    taken = {target for each in named for target in (each.target, *each.also)}
    return [target for target in targets if target.column.kind == "text" and target not in taken]


def missed_in(named: list[NamedColumn], table: TableTarget) -> list[ColumnTarget]:
    """Columns of text for what some edition's table prints and this one does not yet."""
    shown = {target.path for each in named for target in (each.target, *each.also)}
    usual = [value for target in table.usual for value in (*target.column.value, target.column.detail)]
    printed = fields_in(usual, table.row) | {target.path for target in table.columns if target.is_known}
    return [target for target in free_texts(table.columns, named) if target.path in printed - shown]


def is_hosted(target: ColumnTarget, named: list[NamedColumn]) -> bool:
    """Where the known form prints "location, notes" in one column, a column for the notes takes both."""
    return any(each.target.path in target.column.value[1:] for each in named)
