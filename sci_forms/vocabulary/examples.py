"""How near a label is to the examples of what blanks print for each value."""

import re
from collections import Counter, defaultdict
from functools import cache, lru_cache
from math import log, sqrt
from typing import NamedTuple

from sci_forms.base.resources import own_yaml
from sci_forms.base.text import fold
from sci_forms.vocabulary.meaning import EXAMPLES, ideas_in_order
from sci_forms.vocabulary.spelling import gist

ADDED = "added."  # begins the keys of what agencies add, which is none of our values

_ASIDE = re.compile(r"\([^()]*\)?")
_STEM = 5  # letters that "retira" and "retirada" share
# An idea counts in full. That it comes first, and the same spelling of a word or of it all, add less.
_WEIGHTS = {"idea": 1.0, "first": 0.6, "word": 0.6, "whole": 0.3}
_Feature = tuple[str, str]


class Nearest(NamedTuple):
    likeness: float = 0.0  # from 0 to 1
    example: str = ""


class _Example(NamedTuple):
    key: str
    text: str


@lru_cache(maxsize=4096)
def nearest(label: str) -> dict[str, Nearest]:
    """The nearest example under each key that has one with a word in common."""
    index = _index()
    likeness: dict[_Example, float] = defaultdict(float)
    for feature, weight in index.weighed(_features(label)).items():
        for example, theirs in index.holders.get(feature, ()):
            likeness[example] += weight * theirs
    ranked = sorted(likeness.items(), key=lambda pair: pair[1])
    return {example.key: Nearest(value, example.text) for example, value in ranked}


def has_examples(key: str) -> bool:
    return key in _index().keys


class _Index:
    """The usual cosine of texts, in which a word that few keys share counts for more."""

    def __init__(self, listed: dict[str, str]) -> None:
        self.keys = frozenset(listed)
        examples = [_Example(key, text.strip()) for key, texts in listed.items() for text in texts.split("|")]
        features = {example: _features(example.text) for example in examples}
        used = {(feature, example.key) for example, own in features.items() for feature in own}
        self._spread = Counter(feature for feature, _ in used)
        self.holders: dict[_Feature, list[tuple[_Example, float]]] = defaultdict(list)
        for example, own in features.items():
            for feature, weight in self.weighed(own).items():
                self.holders[feature].append((example, weight))

    def weighed(self, features: list[_Feature]) -> dict[_Feature, float]:
        weights = {f: _WEIGHTS[f[0]] * log(1 + len(self.keys) / (2 + self._spread[f])) for f in features}
        length = sqrt(sum(weight**2 for weight in weights.values()))
        return {feature: weight / length for feature, weight in weights.items()}


@cache
def _index() -> _Index:
    return _Index(own_yaml(EXAMPLES))


def _features(text: str) -> list[_Feature]:
    ideas = ideas_in_order(text)
    words = (word for word in fold(_ASIDE.sub(" ", text)).split() if len(word) >= _STEM - 1)
    return [
        *(("idea", idea) for idea in ideas),
        *(("first", idea) for idea in ideas[:1]),
        *(("word", word.removesuffix("s")[:_STEM]) for word in words),
        ("whole", gist(text)),
    ]
