"""Who commanded when, and who signs the report."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.model.incident import Incident, Period, Post, Signer
from sci_forms.model.record import Record
from sci_forms.model.terms import key_of
from sci_forms.model.values import Term
from sci_forms.selection.clock import Clock, When
from sci_forms.selection.organization import COMMANDER, Organization

_USUAL_PREPARERS = ("planning_chief", "documentation_unit_leader")


@dataclass
class Command:
    """One commander, or several in unified command, from one transfer to the next."""

    commanders: list[Post]  # none while the position is vacant
    start: When
    end: When
    periods: list[int]


class Signatory(NamedTuple):
    role: str  # `prepared` or `approved`
    signer: Signer
    agency: str


def commands_of(incident: Incident, clock: Clock) -> list[Command]:
    """The organisation changes only with a period, so a transfer has the time of that period's start."""
    commands = [Command(_commanders(incident, Period()), clock.start, clock.closure, [])]
    for period, span in zip(incident.periods, clock.periods, strict=True):
        commanders = _commanders(incident, period)
        if _names(commanders) != _names(commands[-1].commanders):
            commands[-1].end = span.start
            commands.append(Command(commanders, span.start, clock.closure, []))
        commands[-1].periods.append(period.number or 0)
    return commands if commands[0].commanders else commands[1:]


def signatories_of(incident: Incident, report: Record, commands: list[Command]) -> list[Signatory]:
    """All who commanded approve. Where approvers are typed, they do, and all of a closing unified command."""
    periods = [*reversed(incident.periods), Period()]
    posts = [post for period in periods for post in Organization.during(incident, period).posts]
    typed = [_completed("approved", signer, posts, (COMMANDER,)) for signer in report.get("approved_by")]
    held = [command.commanders for command in commands if command.commanders]
    if any(signer.name for signer in report.get("approved_by")):
        held = [commanders for commanders in held[-1:] if len(commanders) > 1]
    approvers: dict[str, Signatory] = {}
    for signatory in (*typed, *(_holder_of(post) for commanders in held for post in commanders)):
        approvers.setdefault(fold(signatory.signer.name), signatory)
    unnamed = Signatory("approved", Signer(position=Term("position", COMMANDER, "")), "")
    preparer = _completed("prepared", report.get("prepared_by"), posts, _USUAL_PREPARERS)
    # A block that names nobody would stay unsigned for ever in an incident that had no planning section.
    has_preparer = preparer.signer != Signer()
    return [preparer] * has_preparer + (list(approvers.values()) or [unnamed])


def _commanders(incident: Incident, period: Period) -> list[Post]:
    return [post for post in Organization.during(incident, period).holders(COMMANDER) if post.name]


def _names(posts: list[Post]) -> set[str]:
    return {fold(post.name) for post in posts}


def _holder_of(post: Post) -> Signatory:
    return Signatory("approved", Signer(name=post.name, position=post.position), post.agency)


def _completed(role: str, typed: Signer, posts: list[Post], usual: tuple[str, ...]) -> Signatory:
    """With name, position and agency from the organisation. `posts` has the latest period's first."""
    if typed.name:
        found = [post for post in posts if fold(post.name) == fold(typed.name)]
        found.sort(key=lambda post: key_of(post.position) not in usual)
    else:
        positions = (key_of(typed.position),) if typed.position else usual
        found = [post for key in positions if key for post in posts if key_of(post.position) == key]
    if not found:
        return Signatory(role, typed, "")
    post = found[0]
    signer = replace(typed, name=typed.name or post.name, position=typed.position or post.position)
    return Signatory(role, signer, post.agency)
