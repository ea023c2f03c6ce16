"""The channels, and the rows of other lists, that concern one unit."""

from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.model import incident as model
from sci_forms.model.record import Record
from sci_forms.model.schema import PERIODS, Field, child
from sci_forms.model.terms import key_of
from sci_forms.selection.organization import COMMANDER
from sci_forms.selection.scope import Scope
from sci_forms.selection.units import audience, has_word, mentions

_OVER_EVERY_UNIT = "operations_chief"


class _Names(NamedTuple):
    """All that a unit answers to."""

    units: frozenset[str]  # itself and those that it is a part of
    positions: frozenset[str]
    others: tuple[str, ...]  # its leader and its crews


def _names_of(assignment: model.Assignment, scope: Scope) -> _Names:
    known: dict[int, _Names] = scope.memo.setdefault("names of units", {})
    if id(assignment) not in known:
        organization = scope.organization
        leader = organization.leader_of(assignment.unit)
        line = [post for post in (leader, organization.leader_of(assignment.branch)) if post]
        line += [superior for post in line for superior in organization.chain(post)]
        units = (assignment.unit, assignment.branch, *(post.unit for post in line))
        known[id(assignment)] = _Names(
            frozenset(map(fold, units)),
            frozenset((_OVER_EVERY_UNIT, *(key_of(post.position) for post in line))),
            (leader.name if leader else "", *(crew.id for crew in assignment.resources if _is_code(crew.id))),
        )
    return known[id(assignment)]


def _is_code(identifier: str) -> bool:
    """A crew that is called "2" is not meant by "División 2"."""
    return len(identifier) > 1 and not identifier.isdecimal()


def concerns(typed: str, assignment: model.Assignment, scope: Scope) -> bool:
    """Whether what is meant for `typed` is meant for this unit. What names nobody is for all."""
    if not fold(typed):
        return True
    meant, names = audience(typed, scope), _names_of(assignment, scope)
    return (
        meant.is_everyone
        or not meant.units.isdisjoint(names.units)
        or not meant.positions.isdisjoint(names.positions)
        or any(mentions(typed, other) for other in names.others)
    )


def meant_for(row: Record, declared: Field) -> str:
    """What the row says in the field that its list declares with `concerns`."""
    return str(row.get(declared.concerns) or "") if declared.concerns else ""


def channels_for(assignment: model.Assignment, scope: Scope) -> list[model.Channel]:
    """Its own, its branch's, the command channel and those for all, in the order of the plan."""
    declared = scope.schema[child(PERIODS, "channels")]
    return [
        channel
        for channel in scope.period.channels
        if concerns(meant_for(channel, declared), assignment, scope) or _is_for_command(channel, scope)
    ]


def _is_for_command(channel: model.Channel, scope: Scope) -> bool:
    """One that is for "Mando de la Rama II" is that branch's alone."""
    meant = audience(channel.assigned_to, scope)
    said = f"{channel.assigned_to} {channel.function} {channel.channel}"
    return COMMANDER in meant.positions or (not meant.units and has_word(said, "words-for-command"))
