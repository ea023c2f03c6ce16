"""The resource register as resources, each with its people and the times of its visits."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from sci_forms.base.messages import LANGUAGES, say
from sci_forms.base.text import fold
from sci_forms.model.incident import Resource
from sci_forms.model.terms import key_of
from sci_forms.selection.clock import Clock, Gap, When

_AT_THE_INCIDENT = ("available", "assigned", "out_of_service")
_COUNT = re.compile(r"(\d{1,5})(?:[.,]0{1,2})?(?: ?([^\W\d_]+)\.?)?")


class Visit(NamedTuple):
    """A row of the register."""

    row: Resource
    requested: When
    arrived: When
    released: When
    wait: timedelta | None  # from request to arrival; two bare times give it even where no day is known

    @property
    def is_awaited(self) -> bool:
        """It was asked for, and nothing says that it came."""
        row = self.row
        if self.arrived.gap not in (Gap.MISSING, Gap.UNREADABLE) or not self.is_open:
            return False
        is_at_work = key_of(row.status) in _AT_THE_INCIDENT or bool(row.assigned_to)
        return bool(row.expected_at) or (bool(row.requested_at) and not is_at_work)

    @property
    def is_open(self) -> bool:
        """Nothing says that it left."""
        return self.released.gap is Gap.MISSING and not self.row.released_by


class Participant(NamedTuple):
    """A resource that came. It has several visits if it came back, or was registered in two places."""

    visits: list[Visit]

    @property
    def row(self) -> Resource:
        return self.visits[0].row


class Register(NamedTuple):
    participants: list[Participant]
    awaited: list[Resource]


def read_register(rows: Sequence[Resource], clock: Clock) -> Register:
    by_identity: dict[object, list[Visit]] = {}
    for row in rows:
        by_identity.setdefault(_identity(row), []).append(_visit(row, clock))
    register = Register([], [])
    for visits in by_identity.values():
        made = [visit for visit in visits if not visit.is_awaited]
        if made:
            made.sort(key=lambda visit: visit.arrived.instant or datetime.max)
            register.participants.append(Participant(made))
        else:
            register.awaited.append(visits[0].row)
    return register


def head_count(text: str) -> int | None:
    """`4` and `4 personas` are counts. `~40`, `3+1` and `2 brigadas` are not."""
    found = _COUNT.fullmatch(text)
    if not found:
        return None
    people = {word for lang in LANGUAGES for word in fold(say("report.people-words", lang)).split()}
    return int(found[1]) if not found[2] or fold(found[2]) in people else None


def _identity(row: Resource) -> object:
    """Two rows of `AMB-01` are one ambulance. Two of `Ambulancia` or `PD` are two."""
    if any(character.isdecimal() for character in row.id):
        return fold(row.id), fold(row.agency)
    return id(row)


def _visit(row: Resource, clock: Clock) -> Visit:
    requested, arrived, released = map(clock.read, (row.requested_at, row.arrived_at, row.released_at))
    if requested.instant:
        arrived = clock.following(arrived, requested.instant)
    arrived = clock.within(arrived, before=released.instant)
    if arrived.instant:
        requested = clock.preceding(requested, arrived.instant)
    elif (requested := clock.within(requested)).instant:
        arrived = clock.following(arrived, requested.instant)
    released = clock.within(released, after=arrived.instant)
    if _is_backwards(arrived, released):
        released = released.lacking(Gap.BACKWARDS)
    wait = _wait(requested, arrived, clock)
    if wait is not None and wait < timedelta():
        return Visit(row, requested.lacking(Gap.BACKWARDS), arrived, released, None)
    return Visit(row, requested, arrived, released, wait)


def _is_backwards(arrived: When, released: When) -> bool:
    if not (arrived.instant and released.instant):
        return False
    # A bare release at the very time of the arrival may as well be a day later.
    return released.instant < arrived.instant or (released.instant == arrived.instant and released.is_assumed)


def _wait(requested: When, arrived: When, clock: Clock) -> timedelta | None:
    asked, came = requested.instant, arrived.instant
    if requested.is_bare and arrived.is_bare:
        asked = requested.first_from(datetime(2000, 1, 1))  # any day gives the same wait
        came = clock.following(arrived, asked).instant
    return came - asked if asked and came else None
