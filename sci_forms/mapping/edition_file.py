"""The format of `edition.yaml`. Field names are the YAML keys."""

from dataclasses import dataclass, field
from typing import Literal

from sci_forms.mapping.spec import FORMAT, Located


@dataclass(frozen=True, kw_only=True)
class PaiPart(Located):
    form: str
    only: str = ""  # a value that must be a yes for an instance to go into the PAI
    required: bool = False  # without it the PAI is a draft


@dataclass(frozen=True, kw_only=True)
class EditionFile(Located):
    """`edition.yaml`. What it leaves empty comes from the edition that it is based on."""

    format: int = FORMAT
    title: str = ""
    based_on: str = ""  # a built-in edition, or a folder relative to this one
    language: str = ""
    paper: Literal["", "letter", "a4"] = ""
    date_format: str = ""  # with dd, mm, and yy or yyyy
    time_format: str = ""  # with HH and MM
    midnight: Literal["", "00:00", "24:00"] = ""  # how a typed 24:00 prints
    positions: dict[str, str] = field(default_factory=dict)  # the edition's own words for positions
    pai: tuple[PaiPart, ...] = ()
