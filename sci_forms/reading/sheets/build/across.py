"""What the sheets of one workbook repeat: the heading on every form, and the people named on several."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from sci_forms.base.findings import Findings, Place
from sci_forms.model.schema import PERIODS, Field, Schema
from sci_forms.model.terms import has_one_holder
from sci_forms.reading.sheets.build.repeats import are_alike, give_way, meaning_of, reconciled
from sci_forms.reading.sheets.build.tree import Draft, Tree
from sci_forms.reading.sheets.name.lexicon import Lexicon
from sci_forms.reading.sheets.name.named import Value


class Spot(NamedTuple):
    """A record on one sheet."""

    tree: Tree
    draft: Draft


class _Person(NamedTuple):
    spot: Spot
    listed: Field  # of positions, or of signers
    item: Draft

    @property
    def name(self) -> Value:
        return self.item.values["name"]

    def role(self, schema: Schema) -> str:
        position = self.item.values.get("position")
        return str(meaning_of(position, schema)) if position and self.listed.shape != "signer" else ""


def settle(trees: list[Tree], lexicon: Lexicon, findings: Findings) -> None:
    """Takes out what only repeats or gives way.

    What conflicts is left in, for the joining of the sheets to report.
    """
    if all(tree.is_exact for tree in trees):
        return
    schema, periods = lexicon.schema, _Periods(trees, lexicon.schema)
    twins: dict[tuple[Field, Hashable], list[Spot]] = {}
    for tree in trees:
        for declared, whose, draft in _singles(tree.root, schema.root, (), periods):
            twins.setdefault((declared, whose), []).append(Spot(tree, draft))
    for (declared, _), spots in twins.items():
        _settle_values(spots, schema)
        for listed in (
            field for field in declared.fields.values() if field.kind == "records" and not field.is_group
        ):
            if listed.shape == "signer":
                _settle_people([(spot, listed) for spot in spots], schema)
            elif listed.is_per_period and listed.twin_of == listed.path:
                _warn_of_same_list(spots, listed, findings)
    _settle_posts(twins, lexicon)


class _Periods:
    """Which period a sheet's is, as `join` will have it."""

    def __init__(self, trees: list[Tree], schema: Schema) -> None:
        self.schema = schema
        typed = [self._typed(period) for tree in trees for period in tree.root.lists.get(PERIODS, ())]
        self.by_start = {start: number for number, start in typed if number is not None and start is not None}
        numbers = [number for number, _ in typed if isinstance(number, int)]
        starts = [start for _, start in typed if start is not None]
        self.latest: Hashable = max(numbers) if numbers else starts[-1] if starts else None
        self.is_numbered = bool(numbers)

    def _typed(self, period: Draft) -> tuple[Hashable, Hashable]:
        number, start = (period.values.get(name) for name in ("number", "start"))
        return number and meaning_of(number, self.schema), start and meaning_of(start, self.schema)

    def of(self, period: Draft) -> Hashable:
        number, start = self._typed(period)
        if number is not None:
            return number
        return self.by_start.get(start, self.latest if self.is_numbered or start is None else start)


def _singles(
    draft: Draft, declared: Field, whose: tuple[Hashable, ...], periods: _Periods
) -> Iterator[tuple[Field, Hashable, Draft]]:
    """The records that two sheets may both speak of, each with the keys that say which it is."""
    yield declared, whose, draft
    for name, inner in draft.records.items():
        yield from _singles(inner, declared.fields[name], whose, periods)
    for name, items in draft.lists.items():
        group = declared.fields[name]
        for item in items if group.is_group and group.key else ():
            keys = tuple(
                meaning_of(item.values[key], periods.schema) if key in item.values else None
                for key in group.key
            )
            yield from _singles(
                item, group, (*whose, periods.of(item) if group.path == PERIODS else keys), periods
            )


def _settle_values(spots: list[Spot], schema: Schema) -> None:
    holders: dict[str, Spot] = {}
    for spot in spots:
        for name, value in list(spot.draft.values.items()):
            first = holders.setdefault(name, spot)
            earlier = first.draft.values[name]
            # An equal key or start must stay, since it says whose the rest of its sheet is.
            if first is spot or meaning_of(earlier, schema) == meaning_of(value, schema):
                if first is not spot and value.weak and value.fate.reason != "value":
                    value.fate = earlier.fate if not earlier.weak else value.fate
                continue
            kept = reconciled(first.tree.said(earlier), spot.tree.said(value), schema)
            if kept is earlier:
                del spot.draft.values[name]
            elif kept is not None:
                for other in spots[: spots.index(spot)]:
                    loser = other.draft.values.pop(name, None)
                    if loser and loser is not earlier:
                        give_way(other.tree.said(loser), kept, "repeated")
                holders[name] = spot


def _settle_posts(twins: dict[tuple[Field, Hashable], list[Spot]], lexicon: Lexicon) -> None:
    """A 204 names its supervisor, whom the 203 may have already, for that period or throughout."""
    schema, roster = lexicon.schema, lexicon.roster
    throughout = [(spot, roster) for spot in twins[schema.root, ()]]
    _settle_people(throughout, schema)
    periods = [spots for (declared, _), spots in twins.items() if declared.path == PERIODS]
    for spots in periods:
        own = [(spot, schema[lexicon.twin_in_period(roster.path)]) for spot in spots]
        _settle_people([*throughout, *own] if len(periods) == 1 else own, schema)


def _settle_people(lists: list[tuple[Spot, Field]], schema: Schema) -> None:
    """Somebody who is only mentioned gives way to the list that is about them."""
    people = [
        _Person(spot, listed, item)
        for spot, listed in lists
        for item in spot.draft.lists.get(listed.name, ())
    ]
    named = (person for person in people if "name" in person.item.values)
    kept: dict[str, list[_Person]] = {}
    for person in sorted(named, key=lambda each: each.name.weak):
        role = person.role(schema)
        rivals = kept.setdefault(role, [])
        if not (person.name.weak and _gives_way(person, rivals, role, schema)):
            rivals.append(person)


def _gives_way(person: _Person, rivals: list[_Person], role: str, schema: Schema) -> bool:
    """To the same person under a fuller name, or else to another who has that place."""
    same = next((each for each in rivals if are_alike(str(each.name.text), str(person.name.text))), None)
    others = (each for each in rivals if each.listed is person.listed and each.spot is not person.spot)
    holder = same or next(
        (each for each in others if _has_the_place(each.item, person.item, role, schema)), None
    )
    if holder is None:
        return False
    person.spot.draft.lists[person.listed.name].remove(person.item)
    for name, value in person.item.values.items():
        if same and name not in same.item.values and person.spot.tree is same.spot.tree:
            same.item.values[name] = value
        else:
            give_way(person.spot.tree.said(value), holder.name, _reason(name, holder, is_same=bool(same)))
    return True


def _reason(name: str, holder: _Person, is_same: bool) -> str:
    if name == "name" and not is_same:
        return "differs"
    return "repeated" if name in holder.item.values or name == "unit" else "unknown-text"


def _has_the_place(other: Draft, item: Draft, role: str, schema: Schema) -> bool:
    units = [
        meaning_of(each.values["unit"], schema) if "unit" in each.values else "" for each in (other, item)
    ]
    return units[0] == units[1] and (not role or has_one_holder(role, str(units[0])))


def _warn_of_same_list(spots: list[Spot], listed: Field, findings: Findings) -> None:
    """Two tabs of one form are more often two periods or units than two halves of one list."""
    sheets = list({spot.tree: None for spot in spots if spot.draft.lists.get(listed.name)})
    for tree in sheets[1:]:
        findings.add("sheet.same-form", Place(tree.sheet.file, tree.sheet.name), other=sheets[0].sheet.name)
