"""Casualties, counted. Nothing else of a victim's row leaves this module."""

from collections import Counter
from typing import NamedTuple

from sci_forms.model.incident import Incident
from sci_forms.model.terms import families, key_of
from sci_forms.reporting.victim_names import telling_words

UNCLASSIFIED = ""


class Casualties(NamedTuple):
    by_class: dict[str, int]  # every triage class in order, and `UNCLASSIFIED` if there is any
    repeated: int  # rows with the name of an earlier row: one person in two registers, or namesakes

    @property
    def total(self) -> int:
        return sum(self.by_class.values())


def casualties_of(incident: Incident) -> Casualties:
    rows = [row for register in incident.victim_registers for row in register.get("victims") or ()]
    counts = Counter(key_of(row.get("triage")) for row in rows)
    classes = [*families()["triage"], *([UNCLASSIFIED] if counts[UNCLASSIFIED] else [])]
    names = [frozenset(words) for row in rows if len(words := telling_words(row.get("name") or "")) > 1]
    return Casualties({key: counts[key] for key in classes}, len(names) - len(set(names)))
