"""What counts as a victim's data."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from sci_forms.archiving.words import words_for
from sci_forms.base.findings import Findings, Place
from sci_forms.base.text import fold
from sci_forms.model.incident import Incident
from sci_forms.model.schema import typed_values
from sci_forms.reading.sources import read_incident

_REGISTERS = "victim_registers."
_ROWS = f"{_REGISTERS}victims."
_NAME = f"{_ROWS}name"


def is_register_field(path: str) -> bool:
    """Of a victim register, which also says where it was kept and by whom."""
    return path.startswith(_REGISTERS)


def is_victims_field(path: str) -> bool:
    return path.startswith(_ROWS)


class _DespiteErrors(Findings):
    def stop_on_errors(self) -> None:
        """A mistake in one cell does not take the victims out of a file."""


def fields_in(source: Path, sheet_map: Path | None = None) -> list[tuple[str, Place]]:
    """The path and place of each value that can be read in the file, whatever else is wrong with it."""
    try:
        incident = read_incident(source, _DespiteErrors(), sheet_map)
    except Exception:  # any file may be given, and what cannot be read has no known field
        return []
    return [(path, place) for path, _, place in typed_values(incident)]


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
    def of(cls, incident: Incident) -> "VictimNames":
        return cls(str(value) for path, value, _ in typed_values(incident) if path == _NAME)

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
