"""Text as people paste it, made fit to print and to compare."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

# Word pastes its bullets, ticks and arrows as private-use characters of the Symbol and Wingdings fonts.
_WORD_SYMBOLS = dict.fromkeys("\uf0b7\uf0a7\uf076\uf0d8\uf0a8\uf06e\uf06c\u25cf\u2023\u2043\u2219", "•")
_SPACES = dict.fromkeys("\xa0\u1680\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B))), " ")
_BREAKS = dict.fromkeys("\r\x0b\x0c\x85\u2028\u2029", "\n")
_WINGDINGS = {"\uf0fc": "✓", "\uf0fb": "✗", "\uf0fe": "☑", "\uf0fd": "☒", "\uf0e0": "→"}
_LOOK_ALIKES = {"\u2010": "-", "\u2011": "-", "ﬁ": "fi", "ﬂ": "fl"}
_PLAIN = str.maketrans(_WORD_SYMBOLS | _SPACES | _BREAKS | _WINGDINGS | _LOOK_ALIKES)
_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff\ufffe\uffff]"
)
# Text that needs no cleaning but at its ends, and whose characters the built-in font has.
PLAIN_LATIN = re.compile("[ -~\xa1-\xac\xae-\xff]*")
_WORDS = re.compile(r"[^\W_]+")
# U+20E3 makes a phone's keycap of a digit. No language puts more than a few marks on one letter.
_LETTER = re.compile(".[\u0300-\u036f\u20e3]{0,6}", re.DOTALL)
_SURROGATE = re.compile("[\ud800-\udfff]")


def clean(text: str) -> str:
    """Composed characters, plain spaces and `\\n` line breaks; indents are kept."""
    if PLAIN_LATIN.fullmatch(text):
        return text.strip()
    text = _INVISIBLE.sub("", text.replace("\r\n", "\n").translate(_PLAIN))
    text = unicodedata.normalize("NFC", _SURROGATE.sub("\ufffd", text))
    lines = []
    for line in text.split("\n"):
        body = line.lstrip(" \t")
        lines.append((line[: len(line) - len(body)].replace("\t", "    ") + body.replace("\t", " ")).rstrip())
    return "\n".join(lines).strip()


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Lower-case words without accents or punctuation, for comparing names and labels."""
    if text.isascii():
        return " ".join(_WORDS.findall(text.lower()))
    letters = (c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    return " ".join(_WORDS.findall(_INVISIBLE.sub("", "".join(letters))))


def letters_of(text: str) -> list[str]:
    """Each character with the combining marks that follow it, as in Guaraní's g̃."""
    return _LETTER.findall(text)


def nearest(word: str, known: Iterable[str]) -> str:
    """The known word that `word` is most likely a misspelling of, or an empty string."""
    from difflib import get_close_matches

    folded = {fold(candidate): candidate for candidate in known}
    matches = get_close_matches(fold(word), folded, n=1, cutoff=0.7)
    return folded[matches[0]] if matches else ""
