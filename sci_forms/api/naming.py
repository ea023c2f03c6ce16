"""Names for what is written beside an incident, and how to know those files again. Private."""

import os
import re
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path

from sci_forms.base.files import safe_name
from sci_forms.base.messages import LANGUAGES, say
from sci_forms.base.text import clean

_PERIOD_MARK = r"-p\d+"  # as `next_period` names its copies
_FORBIDDEN = re.compile(r'[\x00-\x1f<>:"/\\|?*]+')
_LONGEST_NAME = 100  # bytes, since Windows allows only 260 characters in a whole path


def valid_name(typed: str) -> str:
    """As typed, if Windows allows it. Spaces stay, since a workbook may name a picture with them."""
    name = _FORBIDDEN.sub("-", clean(typed)).encode()[:_LONGEST_NAME].decode(errors="ignore").strip(" .~$-")
    return name if name and not safe_name(name).startswith("_") else safe_name(name)


def free_paths(folder: Path, stem: str, ending: str) -> Iterator[Path]:
    """`plan.pdf`, `plan-2.pdf` and so on."""
    yield folder / f"{stem}{ending}"
    yield from (folder / f"{stem}-{number}{ending}" for number in count(2))


def pdf_path(source: Path, short_name: str) -> Path:
    return source.with_name(f"{source.stem}-{safe_name(short_name)}.pdf")


def signed_path(source: Path, short_name: str, lang: str) -> Path:
    """A name that no file has yet."""
    stem = f"{pdf_path(source, short_name).stem}-{say('archive.name-signed', lang)}"
    return next(path for path in free_paths(source.parent, stem, ".pdf") if not os.path.lexists(path))


def pdfs_beside(sources: Sequence[Path], short_name: str = "") -> list[Path]:
    """The incident's PDFs, or those of one document, with whatever a signer added to their names.

    They are named after the file that was first at the time, which may be any of them.
    """
    return sorted({path for source in sources for path in _pdfs_named_after(source, short_name)})


def _pdfs_named_after(source: Path, short_name: str) -> list[Path]:
    """`flood-p3.xlsx` goes on from `flood.xlsx`, so the two share their PDFs."""
    document = re.escape(safe_name(short_name)) + "(?![a-z0-9])" if short_name else "(pai-|sci-|report)"
    name = re.compile(
        rf"{re.escape(_incident_stem(source))}({_PERIOD_MARK})?-{document}.*\.pdf", re.IGNORECASE
    )
    try:
        with os.scandir(source.parent) as entries:
            named = (entry for entry in entries if name.fullmatch(entry.name))
            return [Path(entry.path) for entry in named if entry.is_file(follow_symlinks=False)]
    except OSError:
        return []


def archive_path(sources: Sequence[Path], lang: str) -> Path:
    """The archive that one of the files has already, or else a new one."""
    folder = sources[0].parent
    paths = [_in_any_language(folder, f"{_incident_stem(s)}-", "app.name-archive", lang) for s in sources]
    return next((path for path in paths if path.is_dir()), paths[0])


def batch_path(folder: Path, lang: str) -> Path:
    return _in_any_language(folder, "", "app.name-archives", lang)


def _in_any_language(folder: Path, prefix: str, key: str, lang: str) -> Path:
    """A change of language must not start a second folder beside the first."""
    paths = [folder / f"{prefix}{say(key, each)}" for each in (lang, *LANGUAGES)]
    return next((path for path in paths if path.is_dir()), paths[0])


def _incident_stem(source: Path) -> str:
    return re.sub(rf"(?<=.){_PERIOD_MARK}$", "", source.stem)
