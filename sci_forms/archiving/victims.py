"""What counts as a victim's data."""

import re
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
from sci_forms.model.record import typed_values
from sci_forms.reporting.victim_names import is_victims_field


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
