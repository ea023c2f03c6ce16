"""What counts as a victim's data."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

from sci_forms.archiving.words import words_for
from sci_forms.base.files import StrPath
from sci_forms.base.findings import Findings, Place
from sci_forms.base.text import fold
from sci_forms.mapping.edition import DEFAULT
from sci_forms.mapping.opening import open_incident
from sci_forms.model.incident import Incident
from sci_forms.model.record import typed_values
from sci_forms.model.schema import Field, Schema, parent


def is_victims_field(field: Field, schema: Schema) -> bool:
    """Of a victim's own row. A register's other fields only say where it was kept, and by whom."""
    holder = schema[parent(field.path)]
    return field.confidential and (holder.counted or holder.own)


class _DespiteErrors(Findings):
    def stop_on_errors(self) -> None:
        """A mistake in one cell does not take the victims out of a file."""


class Typed(NamedTuple):
    """A value in a file, without its text."""

    place: Place
    is_confidential: bool
    is_victims: bool


def fields_in(source: Path, sheet_map: Path | None = None, edition: StrPath | None = None) -> list[Typed]:
    """Each value that can be read in the file, whatever else is wrong with it."""
    for chosen in (edition, DEFAULT):  # the edition that it names may be missing
        # Any file may be given, and what cannot be read has no known field.
        with suppress(Exception):
            incident, found = open_incident(source, _DespiteErrors(), chosen, sheet_map)
            fields = ((found.schema[path], place) for path, _, place in typed_values(incident))
            return [Typed(place, f.confidential, is_victims_field(f, found.schema)) for f, place in fields]
    return []


def speaks_of_victims(title: str) -> bool:
    """Whether a heading or a file's name is that of a list of victims."""
    return _victims_title().search(fold(title)) is not None


@cache
def _victims_title() -> re.Pattern[str]:
    """`Registro de víctimas`, `Patient list` and `Víctimas` are; `Choque con tres víctimas` is not."""
    victims, lists = ("|".join(sorted(words_for(f"archive.{kind}-words"))) for kind in ("victim", "list"))
    return re.compile(
        rf"\b(?:{lists})(?: \w{{2,3}}){{0,2}} (?:{victims})\b|\b(?:{victims}) (?:{lists})\b"
        rf"|^(?:sci )?[\d ]*(?:{victims})[\d ]*$"
    )


class VictimNames:
    """Finds the victims' names in other text."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        # One word, such as "Juan" or "NN", is in too many texts to mean a victim. So is "Sin identificar".
        vague = words_for("archive.nameless-words")
        spelt = (fold(name).split() for name in names)
        telling = [
            words for words in spelt if sum(word.isalpha() and word not in vague for word in words) > 1
        ]
        self._by_length: dict[int, set[tuple[str, ...]]] = {}
        for words in telling:
            self._by_length.setdefault(len(words), set()).add(tuple(sorted(words)))
        self._words = {word for words in telling for word in words}

    @classmethod
    def of(cls, incident: Incident, schema: Schema) -> "VictimNames":
        values = ((schema[path], value) for path, value, _ in typed_values(incident))
        return cls(
            str(value) for field, value in values if field.name == "name" and is_victims_field(field, schema)
        )

    def __bool__(self) -> bool:
        return bool(self._words)

    def occur_in(self, text: str) -> bool:
        """In any order of a name's words, since lists often put the surname first."""
        words = [word for line in text.splitlines() for word in fold(line).split()] if self else []
        starts = (at for at, word in enumerate(words) if word in self._words)
        return any(
            tuple(sorted(words[at : at + length])) in names
            for at in starts
            for length, names in self._by_length.items()
        )
