"""Which language a blank is in. Labels have few small words, so the spelling of every word counts too."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.see.page import Page
from sci_forms.base.text import fold
from sci_forms.vocabulary.meaning import lexicon

_WORD = re.compile(r"[^\W\d_]+")
# Letters and endings that the other two languages lack. Capitals are often typed without accents.
_SPELLINGS = {
    "es": re.compile(r"ñ|(ón|cion|[cs]iones|dad|mientos?|ajes?)$"),
    "pt": re.compile(r"[ãõçâêôà]|lh|(cao|coes|dade|agem|eir[oa]s?|[áó]ri[oa]s?|[áí]vel)$"),
    "en": re.compile(r"(tions?|ty|ness)$"),
}
_IN_TWO_LANGUAGES = "por"


class Spoken(NamedTuple):
    language: str  # `es`, `pt` or `en`; empty if the text does not tell
    rival: str = ""  # another that nearly as many words speak for


def spoken_in(pages: Iterable[Page]) -> Spoken:
    text = unicodedata.normalize("NFC", " ".join(page.text for page in pages)).lower()
    words = [word for word in _WORD.findall(text) if word != _IN_TWO_LANGUAGES]
    votes = Counter({language: _telling_words(words, language) for language in _SPELLINGS})
    (language, most), (rival, fewer) = votes.most_common(2)
    if most < th.LEAST_TELLING_WORDS:
        return Spoken("")
    return Spoken(language, rival if fewer > th.RIVAL_LANGUAGE * most else "")


def _telling_words(words: list[str], language: str) -> int:
    common = set(lexicon()["languages"][language].split())
    return sum(fold(word) in common or bool(_SPELLINGS[language].search(word)) for word in words)
