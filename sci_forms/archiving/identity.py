"""Whether two records are of the same incident. Names recur, so what is in doubt counts as another."""

import re
from collections.abc import Mapping
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from sci_forms.archiving.words import in_any_language, words_for
from sci_forms.base.text import fold
from sci_forms.model.incident import Incident, Period
from sci_forms.model.record import typed_values
from sci_forms.model.values import Moment

_STARTS = ("started", "planned")  # the days on which the incident and its first period start
_MOST_SLIPS = 2  # wrong, missing or swapped letters that still make a typo
_LETTERS_PER_SLIP = 4  # "Sur" is no typo for "Sul" or "Sor", nor "Salto" for "Santa"
_LONGEST_COMPARED = 40  # letters; what differs over a longer stretch is no typo


class Marks(NamedTuple):
    """What tells an incident from others."""

    name: str
    number: str
    location: str
    days: Mapping[str, str]  # those of `started`, `planned` and `earliest` that are known

    def text(self) -> str:
        day = next((f"{date.fromisoformat(day):%d/%m/%Y}" for day in self.days.values()), "")
        return ", ".join(filter(None, (self.name, self.number, self.location, day)))


def marks_of(incident: Incident, period: Period | None = None) -> Marks:
    own, period = incident.incident, period or next(iter(incident.periods), None)
    typed = (_day(value) for _, value, _ in typed_values(incident))
    days = {
        "started": _day(own.started),
        "planned": _day(period.start if period else None),
        "earliest": min(filter(None, typed), default=""),
    }
    return Marks(own.name, own.number, own.location, {kind: day for kind, day in days.items() if day})


def _day(value: object) -> str:
    instant = value.instant() if isinstance(value, Moment) else None
    return instant.date().isoformat() if instant else ""


def marks_on_cover(name: str, cover: str, date_format: str) -> Marks:
    """From the facts that a PAI's cover lists, each on a line after its label."""

    def fact(label: str, text: str, shape: str = ".+") -> re.Match[str] | None:
        labels = "|".join(map(re.escape, in_any_language(f"print.{label}")))
        return re.search(rf"^(?:{labels})(?: +({shape}))?\s*$", text, re.MULTILINE)

    # The list starts with the period's start. Above it is the incident's name, which may begin like a label.
    start = fact("from", cover, r"\d.*")
    listed = cover[start.start() :] if start else cover
    number, location, started = (
        (found[1] or "").strip() if (found := fact(label, listed)) else ""
        for label in ("number", "location", "started")
    )
    texts = {"started": started, "planned": (start[1] or "") if start else ""}
    days = {kind: day for kind, text in texts.items() for day in days_in(text, date_format)}
    return Marks(name, number, location, days)


def days_in(text: str, date_format: str) -> set[str]:
    """The dates that are printed in the edition's format."""
    parts = {"d": r"(?P<day>\d\d)", "m": r"(?P<month>\d\d)", "y": r"(?P<year>\d{4}|\d\d)"}
    days = set()
    with suppress(re.error, IndexError):  # a format that has a part twice, or lacks one
        shape = re.sub("dd|mm|yyyy|yy", lambda part: parts[part[0][0]], re.escape(date_format))
        for found in re.finditer(rf"(?<!\d){shape}(?!\d)", text):
            year = int(found["year"]) + (2000 if len(found["year"]) == 2 else 0)
            with suppress(ValueError):
                days.add(date(year, int(found["month"]), int(found["day"])).isoformat())
    return days


def is_same_incident(earlier: Marks, now: Marks) -> bool:
    """A mark may have been added since, but none that was known may be gone or contradicted."""
    if earlier.number and number_parts(earlier.number) != number_parts(now.number):
        return False
    if earlier.days and not _days_agree(earlier.days, now.days):
        return False
    is_name_kept = not earlier.name or is_typo(earlier.name, now.name)
    is_place_kept = not earlier.location or _is_same_place(earlier.location, now.location)
    # One that has a number may be renamed, or placed better. Both at once is a copied workbook.
    if earlier.number and earlier.days:
        return is_name_kept or is_place_kept
    return is_name_kept and is_place_kept


def number_parts(number: str) -> list[str]:
    """`SIM-007/2026` is `sim 7 2026`."""
    return [part.lstrip("0") or "0" for part in re.findall(r"\d+|[^\W\d]+", fold(number))]


def _days_agree(earlier: Mapping[str, str], now: Mapping[str, str]) -> bool:
    if shared := [kind for kind in _STARTS if kind in earlier and kind in now]:
        return all(earlier[kind] == now[kind] for kind in shared)
    return not set(earlier.values()).isdisjoint(now.values())


def _is_same_place(earlier: str, now: str) -> bool:
    """`Villa Ejemplo` may become `Puente Viejo, Villa Ejemplo`."""
    return set(fold(earlier).split()) <= set(fold(now).split()) or is_typo(earlier, now)


def is_typo(one: str, other: str) -> bool:
    """Whether the two are the same words, but for accents, spaces and a slip or two."""
    ours, theirs = fold(one).split(), fold(other).split()
    if "".join(ours) == "".join(theirs):
        return True
    if len(ours) != len(theirs):
        return False
    slips = [_slips(a, b) for a, b in zip(ours, theirs, strict=True) if a != b]
    return sum(slips) <= _MOST_SLIPS


def _slips(one: str, other: str) -> int:
    """More than a typo may have where the words are numbers, or `Este` and `Oeste`."""
    longest = max(len(one), len(other))
    are_distinct = {one, other} <= words_for("archive.distinct-words")
    if are_distinct or re.sub(r"\D", "", one) != re.sub(r"\D", "", other) or longest > _LONGEST_COMPARED:
        return _MOST_SLIPS + 1
    slips = _edits(one, other, _MOST_SLIPS)
    # Two swapped letters are a slip in the shortest word: "Rio" and "Roi".
    is_swap = slips == 1 and sorted(one) == sorted(other)
    return slips if is_swap or slips * _LETTERS_PER_SLIP <= longest else _MOST_SLIPS + 1


def _edits(one: str, other: str, most: int) -> int:
    """How many letters must be changed, added, dropped or swapped; `most` + 1 for any more than `most`."""
    while one and one[0] == other[:1]:
        one, other = one[1:], other[1:]
    if one == other or most == 0:
        return int(one != other)
    rests = [(one[1:], other[1:]), (one, other[1:]), (one[1:], other)]
    if one[:2] == other[1::-1]:
        rests.append((one[2:], other[2:]))
    return 1 + min(_edits(a, b, most - 1) for a, b in rests)
