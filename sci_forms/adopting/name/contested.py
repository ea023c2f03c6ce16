"""A value's place is in doubt while another label that fits it is left with no known meaning.

The loser often becomes an own field, and then no longer competes. So this is asked after all is named.
"""

import re

from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import is_bare, parts_of
from sci_forms.adopting.name.head_pairs import NamedColumn
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.sections import is_in_later_section
from sci_forms.adopting.name.tables import NamedTable
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.adopting.see.room import Room
from sci_forms.vocabulary.matcher import listed_words

_CODES = re.compile(r"\b[A-Z](?: ?[/-] ?[A-Z]\b)+")
_NUMERALS = " 0123456789"  # "Objetivo 1" and "Objetivo 2" ask for the same


def doubt_contested_columns(table: NamedTable) -> None:
    known = [column for column in table.columns if not column.target.is_own]
    taken = {column.head for column in known}
    losers = [head for head in table.grid.heads if head not in taken and head.is_writable]
    labels = [head.label for head in losers if not (head.is_tick or head.is_one_of_several)]
    for column in known:
        is_open = column.target.column.kind == "text" and not column.fit.is_the_editions
        if is_open and any(column.target.wordings.fit(label).is_certain for label in labels):
            column.doubt = column.doubt or Doubt.RIVAL
        answers = (other.answer[0] for other in known if other.answer and other.target is column.target)
        if column.target.column.kind == "text" and _has_own_codes("/".join(answers) or column.head.label):
            column.doubt = Doubt.CODES
        if any(_loses_its_value(column, other) for other in known):
            column.doubt = column.doubt or Doubt.RIVAL


def _has_own_codes(label: str) -> bool:
    """Under "Sexo (H/M)", an "M" that was typed for "masculino" reads as "mujer"."""
    listed = _CODES.search(label)
    codes = set(re.findall(r"\w", listed[0])) if listed else set()
    return bool(codes) and not any(codes <= set(usual) for usual in listed_words()["codes"])


def _loses_its_value(column: NamedColumn, other: NamedColumn) -> bool:
    """ "Notas" prints a location and the notes. If the notes have another column, it keeps the wrong half."""
    is_taken_along = other.target.path in column.target.column.value[1:]
    return is_taken_along and other.target.wordings.fit(column.head.label).is_certain


def doubt_contested_labels(named: list[Named], unnamed: list[Prompt], layout: Layout) -> None:
    own = (each.prompt for each in named if each.target.is_own)
    losers = [p for p in (*own, *unnamed) if p.role is Role.LABEL and p.rooms.is_marked]
    for each in named:
        is_settled = each.doubt or each.is_as_known or each.fit.is_the_editions or each.target.is_tick
        if not (is_settled or each.target.is_own) and any(_contests(p, each, layout) for p in losers):
            each.doubt = Doubt.RIVAL


def doubt_shared_rooms(named: list[Named], unnamed: list[Prompt]) -> None:
    """A place that a label with no meaning has too may well be that one's."""
    theirs = [
        p.rooms.text for p in unnamed if p.role is Role.LABEL and p.rooms.text and not parts_of(p.label)
    ]
    for each in (each for each in named if not (each.doubt or each.target.is_tick or each.is_as_known)):
        rooms = (each.prompt.rooms.text, *(part.rooms.text for part in each.parts))
        if any(mine and mine.is_marked and _are_one(mine, other) for mine in rooms for other in theirs):
            each.doubt = Doubt.ROOM


def _are_one(mine: Room, other: Room) -> bool:
    return other.is_marked and mine.page == other.page and mine.box.lies_with(other.box)


def _contests(loser: Prompt, winner: Named, layout: Layout) -> bool:
    if loser.caption.page != winner.page or loser.caption.square or parts_of(loser.label):
        return False
    if winner.target.is_header and (is_in_later_section(loser, layout) or not layout.is_in_opening(loser)):
        return False  # that one is about its own section
    if loser.label.rstrip(_NUMERALS) == winner.prompt.label.rstrip(_NUMERALS):
        return True
    return not is_bare(loser.label) and winner.target.wordings.fit(loser.label).is_certain
