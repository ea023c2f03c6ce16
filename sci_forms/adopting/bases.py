"""The edition that a folder of adopted blanks rests on, which supplies its other forms and its language."""

from pathlib import Path

from sci_forms.adopting.name.known_forms import every_form
from sci_forms.amending import Amendment
from sci_forms.base.findings import Findings, Place
from sci_forms.mapping.edition import DEFAULT, FILE_NAME, built_in, load_edition


def base_for(like: str | None, language: str) -> str:
    """The blank's language decides first, and then the edition that it is most like."""
    closest = like.partition("/")[0] if like else ""
    if closest and language[:2] in ("", every_form()[like or ""].language[:2]):
        return closest
    speaking = [name for name in built_in() if load_edition(name).language[:2] == language[:2]]
    # The first of a language is the one that others are based on, and has no local date format.
    return min(speaking, key=lambda name: len(load_edition(name).folders), default=DEFAULT)


def amendment_for(folder: Path, like: str | None, language: str, findings: Findings) -> Amendment:
    """The first form adopted into a folder settles its base. Later ones keep it."""
    path, based_on = folder / FILE_NAME, base_for(like, language)
    amendment = Amendment(folder, based_on, folder.resolve().name)
    edition = load_edition(folder if path.is_file() else based_on)
    is_spoken = any(load_edition(name).language[:2] == language[:2] for name in built_in())
    if not path.is_file() and language and not is_spoken:
        findings.add("adopt.other-language", Place(str(path)), edition=based_on)
    elif like and is_spoken and based_on not in [inner.name for inner in edition.folders]:
        findings.add(
            "adopt.other-edition", Place(str(path)), kept=edition.settings.based_on, edition=based_on
        )
    return amendment
