"""Where a block is, what of it has no place, and what it prints."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from sci_forms.adopting import thresholds as th
from sci_forms.layout.continuation import name_of
from sci_forms.mapping import spec
from sci_forms.selection.paths import paths_in


def boxes_of(block: spec.Block) -> list[spec.Box]:
    if isinstance(block, spec.Table) and block.box:
        return [block.box._replace(x=c.x, width=c.width) for c in block.columns if c.x is not None]
    options = block.options if isinstance(block, spec.Choice) else ()
    return [box for box in (block.box, *(option.box for option in options)) if box]


def boxes_on(page: int, blocks: Iterable[spec.Block]) -> list[spec.Box]:
    return [box for block in blocks if block.page == page for box in boxes_of(block)]


def first_path(part: spec.Block | spec.Column) -> str:
    """What it is the place for. In `unified_command|incident_commander.name`, that is the person's name."""
    return _first_path(part.value)


@lru_cache(maxsize=4096)
def _first_path(values: tuple[str, ...]) -> str:
    paths = paths_in(*values)
    alternatives = paths_in(*values[:1]) if "{" not in "".join(values[:1]) else []
    return next((path for path in alternatives if path.endswith(".name")), paths[0] if paths else "")


def unplaced(block: spec.Block) -> spec.Block:
    """The block with nothing left of where it was."""
    block = replace(block, page=1, box=None, field="", cover=False, doubt="")
    if isinstance(block, spec.Text):
        return replace(block, indent=0, lines=0, comb=0, valign="top")
    if isinstance(block, spec.Choice):
        return replace(block, options=tuple(replace(option, box=None) for option in block.options))
    if isinstance(block, spec.Table):
        columns = tuple(replace(column, x=None, width=0, drop=0, doubt="") for column in block.columns)
        return replace(block, columns=columns, rows=0, row_edges=(), note_box=None)
    return block


def missing(blocks: Iterable[spec.Block]) -> Iterator[str]:
    """The name of every block, column and option that has no place."""
    for block in blocks:
        if isinstance(block, spec.Table):
            yield from _missing_of_table(block)
        elif not boxes_of(block):
            yield name_of(block)
        elif isinstance(block, spec.Choice):
            yield from (f"{name_of(block)} / {o.label or o.equals}" for o in block.options if not o.box)


def _missing_of_table(table: spec.Table) -> list[str]:
    if not boxes_of(table):
        return [name_of(table) if table.label else ", ".join(map(name_of, table.columns))]
    columns = (column for column in table.columns if column.x is None)
    return [" / ".join(filter(None, (table.label, c.group, name_of(c)))) for c in columns]


def is_mostly_unplaced(blocks: Sequence[spec.Block]) -> bool:
    values = [block for block in blocks if not isinstance(block, spec.Tick | spec.PageNumber)]
    placed = sum(bool(boxes_of(block)) for block in values)
    return 2 * placed < len(values) and placed < th.MANY_BLOCKS
