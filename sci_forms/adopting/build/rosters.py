"""On a list of positions, everyone who has no line of their own goes into one table."""

from dataclasses import replace

from sci_forms.adopting.name.declared import LEADERS, lists_everyone
from sci_forms.adopting.name.known_forms import EVERYONE, Pattern
from sci_forms.adopting.placement import first_path
from sci_forms.base.messages import say
from sci_forms.mapping import spec
from sci_forms.model.schema import is_under, parent

_COLUMNS = ("position", "unit", "name", "agency")


def with_the_rest(
    placed: list[spec.Block], unplaced: list[spec.Block], pattern: Pattern, language: str
) -> list[spec.Block]:
    """The blank's own table takes them if it has one, and else a table on the continuation sheet does."""
    mapping = pattern.mapping
    if not (lists_everyone(mapping) and any(_is_a_post(block) for block in placed)):
        return [*placed, *unplaced]
    blocks = [_taking_the_rest(block) for block in placed]
    blocks += [block for block in unplaced if not _is_a_post(block)]
    if any(map(_is_a_post, unplaced)) and not any(first_path(block) == EVERYONE for block in placed):
        columns = tuple(spec.Column(value=(name,)) for name in _COLUMNS)
        label = say("print.other-posts", language)
        blocks.append(spec.Table(label=label, value=(EVERYONE,), columns=columns, rest=True))
    return blocks


def _is_a_post(block: spec.Block) -> bool:
    is_listed = isinstance(block, spec.Text | spec.Table)
    return is_listed and (bool(block.slot) or is_under(first_path(block), parent(EVERYONE)))


def _taking_the_rest(block: spec.Block) -> spec.Block:
    is_open = isinstance(block, spec.Table) and first_path(block) in (EVERYONE, LEADERS)
    return replace(block, rest=True) if is_open else block  # type: ignore[call-arg]
