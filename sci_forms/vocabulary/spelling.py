"""A label with all that does not change it taken away: block number, case, accents, punctuation."""

import re
import unicodedata
from functools import lru_cache

_BLOCK_NUMBER = re.compile(
    r"^\W*(?!\d(?:e?r[oa]?|d[oa])\b)"  # "1er apellido" has no block number
    r"(?:\d{1,2}(?:/\d{1,2})*(?:\.?[a-z]\b)?[\s.,):_-]*(?=[^\W\d]|[¿#])|[A-E]\s*[.)](?![A-Z]\.)\s*|[IVX]{1,4}[.)]-?\s+)"
)
_PLURAL_MARK = re.compile(r"\((?:s|es|is|ões)\)", re.IGNORECASE)
_ACCENT, _WORD = re.compile("[\u0300-\u036f]"), re.compile(r"[^\W_]+")
_FILLERS = frozenset(
    ("de", "del", "la", "el", "los", "las", "da", "do", "das", "dos", "y", "e", "of", "the", "and")
)


def is_numbered(typed: str) -> bool:
    return _BLOCK_NUMBER.match(typed) is not None


def without_number(typed: str) -> str:
    return _BLOCK_NUMBER.sub("", typed).strip()


@lru_cache(maxsize=4096)
def gist(typed: str) -> str:
    """A label without its block number, case, accents, punctuation, spaces or linking words."""
    bare = _PLURAL_MARK.sub("", without_number(typed))
    # As `fold`, but a workbook asks for the gists of a thousand spellings, so it must be quick.
    words = _WORD.findall(_ACCENT.sub("", unicodedata.normalize("NFKD", bare.casefold())))
    kept = "".join(word for word in words if word not in _FILLERS)
    return (
        f"{kept}e" if words[-1:] == ["e"] else kept or "".join(words)
    )  # "Ubicación del E" is no "Ubicación"
