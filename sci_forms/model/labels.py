"""The one vocabulary of keys and column heads, in Spanish, Portuguese and English."""

import re
import unicodedata
from functools import lru_cache
from pathlib import Path

from sci_forms.base.caching import cached
from sci_forms.base.messages import LANGUAGES
from sci_forms.base.resources import own_yaml
from sci_forms.model.schema import Record, specs

_BLOCK_NUMBER = re.compile(
    r"^\W*(?:\d{1,2}(?:/\d{1,2})*(?:\.?[a-z]\b)?[\s.,):_-]*(?=[^\W\d]|[¿#])|[A-E]\s*[.)]\s*)"
)
_PLURAL_MARK = re.compile(r"\((?:s|es|is|ões)\)", re.IGNORECASE)
_ACCENT, _WORD = re.compile("[\u0300-\u036f]"), re.compile(r"[^\W_]+")
_FILLERS = frozenset(
    ("de", "del", "la", "el", "los", "las", "da", "do", "das", "dos", "y", "e", "of", "the", "and")
)


@cached
def _vocabulary() -> dict[str, dict[str, list[str]]]:
    words: dict[str, dict[str, list[str]]] = own_yaml(Path(__file__).with_name("labels.yaml"))
    return words


def spellings(record: type[Record], name: str) -> list[str]:
    """Everything that the field is called; the first three are its Spanish, Portuguese and English labels."""
    sections = (_vocabulary().get(ancestor.__name__, {}) for ancestor in record.__mro__)
    return next(section[name] for section in sections if name in section)


def form_labels(form: str = "") -> dict[str, list[str]]:
    """What labels mean on the sheet of one form or, without a number, of any."""
    return _vocabulary()[f"SCI {form}".strip()]


def is_numbered(typed: str) -> bool:
    return _BLOCK_NUMBER.match(typed) is not None


def without_number(typed: str) -> str:
    return _BLOCK_NUMBER.sub("", typed).strip()


def label(record: type[Record], name: str, lang: str) -> str:
    return spellings(record, name)[LANGUAGES.index(lang[:2])]


@lru_cache(maxsize=4096)
def gist(typed: str) -> str:
    """A label without its block number, case, accents, punctuation, spaces or linking words."""
    bare = _PLURAL_MARK.sub("", without_number(typed))
    # As `fold`, but a workbook asks for the gists of a thousand spellings, so it must be quick.
    words = _WORD.findall(_ACCENT.sub("", unicodedata.normalize("NFKD", bare.casefold())))
    return "".join(word for word in words if word not in _FILLERS) or "".join(words)


@cached
def _fields_by_gist(record: type[Record]) -> dict[str, str]:
    others = {gist(word): name for name in specs(record) for word in spellings(record, name)[3:]}
    return others | {
        gist(word): name for name in specs(record) for word in (*spellings(record, name)[:3], name)
    }


def field_named(record: type[Record], typed: str) -> str | None:
    """The field of `record` that a typed key or head means."""
    return typed if typed in specs(record) else _fields_by_gist(record).get(gist(typed))
