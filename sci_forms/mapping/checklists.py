"""The items that an edition's forms print in their checklists."""

from functools import lru_cache

from sci_forms.mapping.edition import Edition
from sci_forms.mapping.spec import Tick
from sci_forms.model.schema import parent


@lru_cache(maxsize=16)
def items_of(edition: Edition, path: str) -> dict[int, str]:
    """The words of each item of the checklist at that path, by its number."""
    checklist = edition.schema[path]
    value = f"{edition.schema[parent(path)].each}.{checklist.name}.ticked"
    blocks = edition.mapping(checklist.form).blocks if checklist.form in edition.forms() else ()
    ticks = (block for block in blocks if isinstance(block, Tick) and value in block.value)
    return {int(tick.equals): tick.label for tick in ticks if tick.equals.isdecimal()}
