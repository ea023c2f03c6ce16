"""How well a printed label fits a set of wordings, by the shared matcher."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.vocabulary.matcher import CERTAIN, LIKELY, OPEN_END, Wording, confidence
from sci_forms.vocabulary.meaning import MOMENT, is_generic, lexicon, meaning
from sci_forms.vocabulary.spelling import gist

# What a label asks of a person or a moment, without saying of whom or which.
SIGNER_PARTS = frozenset(("name", "position", "signature", *MOMENT))
POST_PARTS = frozenset(("name", "contact", "agency"))
PARTS = SIGNER_PARTS | POST_PARTS
LIGHT = frozenset(lexicon()["light"].split())

_EXPLAINED = re.compile(r"(?<=\w{3})(?:\.\s|:\s|\s[-–—]\s)")
_ALTERNATIVES = re.compile(r"\s*/\s*|\s(?:o|ou|or)\s")
_JOINED = re.compile(r"[/,;&+]|\s(?:y|e|and|-|–)\s", re.IGNORECASE)


class Fit(NamedTuple):
    confidence: float = 0.0
    evidence: str = ""  # the wording that the label was taken for

    @property
    def is_certain(self) -> bool:
        return self.confidence >= CERTAIN

    @property
    def is_likely(self) -> bool:
        return self.confidence >= LIKELY


NO_FIT = Fit()


class _Variant(NamedTuple):
    text: str
    most: float = 1.0


class Wordings:
    """Everything that one value is called. The `implied` ideas go without saying."""

    def __init__(self, listed: Iterable[Wording], implied: frozenset[str] = frozenset()) -> None:
        by_gist = {
            gist(w.text) + OPEN_END * w.text.endswith(OPEN_END): w
            for w in sorted(listed, key=lambda w: w.source)
        }
        self.listed = [wording for key, wording in by_gist.items() if key]
        self.implied = implied
        self._gists = frozenset(by_gist)
        self._ideas = frozenset(idea for wording in self.listed for idea in ideas_of(wording.text))

    def fit(self, label: str) -> Fit:
        return max((self._fit(variant) for variant in _variants(label)), key=lambda fit: fit.confidence)

    def idea_sets(self) -> list[frozenset[str]]:
        return [ideas for wording in self.listed if (ideas := meaning(wording.text).ideas)]

    def _fit(self, variant: _Variant) -> Fit:
        if gist(variant.text) not in self._gists and not self._ideas & ideas_of(variant.text):
            return NO_FIT
        fits = (
            Fit(min(confidence(variant.text, w, self.implied), variant.most), w.text) for w in self.listed
        )
        return max(fits, key=lambda fit: fit.confidence)


@lru_cache(maxsize=4096)
def _variants(label: str) -> list[_Variant]:
    return [_Variant(label), *_shorter(label)]


def _shorter(label: str) -> Iterator[_Variant]:
    if "(" in label:  # "Fecha y hora (fin)"
        yield _Variant(label.replace("(", " ").replace(")", " "))
    lead, *rest = _EXPLAINED.split(label, maxsplit=1)
    if rest and not is_bare(lead):  # "Amenazas. Anote las que se conozcan"
        is_explanation = len(rest[0].split()) >= th.HINT_WORDS
        yield _Variant(lead, th.BY_ROLE if is_explanation else th.BY_PARTS)
    alternatives = _ALTERNATIVES.split(label)
    if len(alternatives) > 1 and "(" not in label:  # "Banda / Sistema"
        yield from (_Variant(text, th.BY_ALTERNATIVE) for text in alternatives if not parts_of(text))


def ideas_of(label: str) -> frozenset[str]:
    """With those in brackets."""
    said = meaning(label)
    return said.ideas | said.aside


def parts_of(label: str) -> frozenset[str]:
    """What a label such as "Nombre y firma" asks for. Empty if it also says whose."""
    ideas = (
        meaning(label).ideas - {"responsible"}
        if "signature" in meaning(label).ideas
        else meaning(label).ideas
    )
    if "contact" in ideas:
        ideas -= {"number", "frequency", "channel", "radio"}  # "Número de contacto", "Teléfono / frecuencia"
    return ideas if ideas <= PARTS else frozenset()


def is_bare(label: str) -> bool:
    """Whether it says what kind of value it asks for, but not whose, as "Lugar" does."""
    return is_generic(meaning(label)) or meaning(label).ideas <= PARTS | {"number", "notes", "other"}


def answer_of(label: str) -> str:
    """`yes` or `no`, as a mapping's `equals` has them, for a label that is just that."""
    return {frozenset(("yes",)): "yes", frozenset(("not",)): "no"}.get(meaning(label).ideas, "")


def joins(label: str) -> bool:
    return _JOINED.search(label) is not None


@lru_cache(maxsize=4096)
def head_ideas(label: str) -> frozenset[str]:
    """Those of its first telling word. In Spanish and Portuguese it says what is asked for."""
    words, whole = label.split(), meaning(label).ideas
    beginnings = (meaning(" ".join(words[:count])).ideas for count in range(1, len(words) + 1))
    return next((ideas for ideas in beginnings if ideas and ideas <= whole), whole)


def shares_head(label: str, wording: str) -> bool:
    """ "Teléfono del hospital" is a telephone, and no hospital."""
    return head_ideas(label) <= ideas_of(wording)
