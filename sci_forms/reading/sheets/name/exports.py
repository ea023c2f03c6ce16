"""The columns that Google Forms, Microsoft Forms and KoboToolbox add to the answers."""

import re
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.reading.sheets.name.heads import is_foreign
from sci_forms.reading.sheets.see.layout import Head, Table
from sci_forms.vocabulary.meaning import everyday


class Export(NamedTuple):
    tool: str
    own: frozenset[int]  # its columns
    stamp: int  # the one that says when each row was sent; 0 for none


def export_of(table: Table) -> Export | None:
    if table.is_template:
        return None
    columns = {_key(head.leaf): column for column, head in reversed(table.heads.items())}
    for tool, heads in everyday()["exports"].items():
        if not any(all(_key(head) in columns for head in sign) for sign in heads["signs"]):
            continue
        stamps = [columns[_key(head)] for head in heads["stamps"] if _key(head) in columns]
        own = {*stamps, *(columns[_key(head)] for head in heads["own"] if _key(head) in columns)}
        own |= {column for column, head in table.heads.items() if _is_added(head, table)}
        accounts = (columns.get(_key(head), 0) for head in heads.get("account", ()))
        own |= {
            column
            for column in accounts
            if column - 1 in own and "mail" in _key(table.heads[column - 1].leaf).replace("correo", "mail")
        }
        return Export(tool, frozenset(own), next(iter(stamps), 0))
    return None


def _key(head: str) -> str:
    """Kobo's `_id` is not a question called "ID"."""
    return "_" * head.startswith("_") + fold(head)


def _is_added(head: Head, table: Table) -> bool:
    """Kobo's own, and the column that it adds for each choice of a question: `Estado/Disponible`."""
    question = head.leaf.rpartition("/")[0]
    return head.leaf.startswith("_") or any(other.leaf == question != "" for other in table.heads.values())


def as_asked(head: Head, table: Table) -> Head:
    """Without Kobo's group, or the digit by which Microsoft Forms tells a question from its own column."""
    if not head.cells:
        return head
    cell = head.cells[-1]
    words = re.sub(r"(?<=[^\W\d])\d$", "", cell.text)
    group, _, question = words.rpartition("/")
    is_shared = sum(other.leaf.startswith(f"{group}/") for other in table.heads.values()) > 1
    is_group = bool(group and question) and (
        is_shared or "_" in group or group.islower() or question[0] == "¿"
    )
    if is_group and is_foreign(group):
        return Head(head.column, (cell._replace(text=group), cell._replace(text=question)))
    return Head(head.column, (cell._replace(text=question if is_group else words),))
