"""Labels that cut words short to fit a narrow cell, as "Área quem." and "P. Operacional" do."""

import re
from functools import lru_cache
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.vocabulary.meaning import ideas_in_order

_WORD = re.compile(r"([^\W\d_]+)(\.?)")
_NUMBER = re.compile(r"#|\b[Nn]\.?[º°]")
_FEWEST_LETTERS = 3  # of a label's only word; "E." could be anything


class _Word(NamedTuple):
    letters: str
    is_cut: bool


def shortens(label: str, wording: str) -> bool:
    """Whether the label is the wording, word for word, with some of them cut short."""
    if "." not in label:
        return False
    short, whole = _words(label), _words(wording)
    if len(short) != len(whole) or not any(len(word.letters) >= _FEWEST_LETTERS for word in short):
        return False
    return all(map(_stands_for, short, whole))


@lru_cache(maxsize=8192)
def _words(text: str) -> list[_Word]:
    """Without linking words, unless a full stop shows an initial."""
    words = (_Word(fold(word), bool(stop)) for word, stop in _WORD.findall(_NUMBER.sub("número ", text)))
    return [word for word in words if word.is_cut or ideas_in_order(word.letters)]


def _stands_for(short: _Word, whole: _Word) -> bool:
    if short.is_cut and short.letters[0] == whole.letters[0]:
        letters = iter(whole.letters)
        if all(letter in letters for letter in short.letters):  # "Und." keeps some letters of "Unidad"
            return True
    return _ideas(short) == _ideas(whole)


def _ideas(word: _Word) -> tuple[str, ...]:
    return ideas_in_order(f"{word.letters.capitalize()}{'.' * word.is_cut}") or (word.letters,)
