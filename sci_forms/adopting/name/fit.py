"""How well a printed label fits a set of wordings, by the shared matcher."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.name.asking import (
    LIGHT,
    PARTS,
    are_bare,
    head_ideas,
    ideas_of,
    is_bare,
    outside_brackets,
    parts_of,
    sides_of,
    subject_of,
)
from sci_forms.adopting.name.exemplified import examples_under
from sci_forms.adopting.name.shortenings import shortens
from sci_forms.base.text import fold
from sci_forms.vocabulary.examples import Nearest
from sci_forms.vocabulary.matcher import CERTAIN, LIKELY, OPEN_END, Source, Wording, confidence, listed_words
from sci_forms.vocabulary.meaning import Meaning, is_decisive, likeness, meaning
from sci_forms.vocabulary.spelling import gist

_MEASURES = frozenset(("number", "identifier", "type", "level"))  # anything may have one
_KINDS = (frozenset(("location",)), frozenset(("contact",)))
_COUNTED = frozenset(("people", "quantity"))
_UNSAID = LIGHT - {"number"}  # "Aviso" is not "Número de aviso"

_EXPLAINED = re.compile(r"(?<=\w{3})(?:\.\s(?![a-zà-ú])|:\s|\s[-–—]\s)")
_AND = re.compile(r" [ye] ")
_ANSWERS = re.compile(r"\s*\(?\bs(?:[ií]|im)? ?[/o-] ?n(?:o|ão)?\)?$", re.IGNORECASE)  # "Helipuerto Sí / No"
_EITHER_SEX = re.compile(r"(?<=\w\w)/as?\b")  # "Jefe/a"
_COUNT = re.compile(
    r"(?:n[º°o.]+|n[uú]m\w*\.?|nro\.?|#) ?de \w+s\b|(?:cant\w*|q\w*de?)\.? (?:de )?\w+s\b", re.IGNORECASE
)


class Fit(NamedTuple):
    confidence: float = 0.0
    evidence: str = ""  # the wording that the label was taken for
    is_example: bool = False  # the evidence is one of the examples, which nobody vouches for

    @property
    def is_certain(self) -> bool:
        return self.confidence >= CERTAIN

    @property
    def is_the_editions(self) -> bool:
        """Whether the label is spelt as the edition itself lists it."""
        return self.confidence == Wording("", Source.EDITION).trust

    def is_spelt_as(self, label: str) -> bool:
        return self.is_likely and not self.is_example and gist(self.evidence) == gist(label)

    @property
    def is_likely(self) -> bool:
        return self.confidence >= LIKELY


NO_FIT = Fit()


class _Variant(NamedTuple):
    text: str
    most: float = 1.0


class Wordings:
    """All that one value is called. The `implied` ideas go without saying."""

    def __init__(
        self, listed: Iterable[Wording], implied: frozenset[str] = frozenset(), keys: Iterable[str] = ()
    ) -> None:
        """The vocabulary's cues and examples under those `keys` only suggest the value."""
        keys = list(keys)
        cues = (cue for key in keys for cue in listed_words()["cues"].get(key, "").split(", "))
        self.examples = examples_under(keys)
        by_gist = {
            gist(w.text) + OPEN_END * w.text.endswith(OPEN_END): w
            for w in sorted(listed, key=lambda w: w.source)
        }
        self.listed = [wording for key, wording in by_gist.items() if key]
        self.implied = implied
        self._cues = [ideas for cue in cues if (ideas := meaning(cue).ideas)]
        self._gists = frozenset(by_gist)
        self._ideas = frozenset(idea for wording in self.listed for idea in ideas_of(wording.text))

    def fit(self, label: str) -> Fit:
        best = max((self._fit(variant) for variant in _variants(label)), key=lambda fit: fit.confidence)
        if best.is_certain:
            return best
        first = self._fit(_Variant(_AND.split(label)[0])) if _AND.search(label) else NO_FIT
        if first.is_certain and not is_bare(first.evidence):
            return max(
                best, first._replace(confidence=th.BY_ALTERNATIVE)
            )  # "Instrucciones y rutas de escape"
        best = max(best, _by_example(label, self.examples.close(label)))
        if not best.confidence or self.asks_other_kind(label):
            return NO_FIT
        return NO_FIT if self.examples.deny(label, only_added=True) else best

    def suggested_by(self, label: str) -> Fit:
        """For a label that is somewhat like an example, or has a word that suggests the value."""
        best = max(self._by_cue(label), _by_example(label, self.examples.near(label)))
        if not best.confidence or self.asks_other_kind(label) or self.examples.deny(label):
            return NO_FIT
        return NO_FIT if self.examples.is_added(label) and not self._is_a_cue(label) else best

    def _is_a_cue(self, label: str) -> bool:
        """Without examples of its own, a value keeps a label that says just what one of its cues says."""
        return not self.examples.keys and meaning(label).ideas in self._cues

    def _by_cue(self, label: str) -> Fit:
        """For a label that holds a cue or a whole wording among other words, as "Folio C4" does."""
        said, subject = meaning(label).ideas, subject_of(label)
        telling = (ideas for ideas in self.idea_sets() if not are_bare(ideas) and ideas - LIGHT)
        held = [cue for cue in self._cues if cue <= said]
        held += [ideas for ideas in telling if ideas - _UNSAID <= said and ideas & subject]
        if not held or contradicts(said, held):
            return NO_FIT
        covered = frozenset().union(*held) & said
        if covered - LIGHT <= _MEASURES and said - covered - LIGHT:
            return NO_FIT  # "Guardia N°" and "Tipo de vegetación" are those of something else
        confidence = (
            th.BY_CUE
            + th.FOR_HEAD_WORD * bool(covered & subject)
            + th.FOR_OWN_FORM * len(covered) / len(said)
        )
        return Fit(confidence, label)

    def dispute(self, label: str, fit: Fit) -> bool:
        """Whether the label only has a wording's ideas, and its words are like no example of the value."""
        is_unlike = bool(self.examples.keys) and not self.examples.near(label).likeness
        return (
            is_unlike
            and gist(outside_brackets(label)) != gist(outside_brackets(fit.evidence))
            and not parts_of(label)
        )

    def speaks_of(self, ideas: frozenset[str]) -> bool:
        return bool(ideas & self._ideas)

    def has(self, label: str) -> bool:
        return gist(label) in self._gists

    def is_all_said_by(self, label: str) -> bool:
        """Whether cues and wordings account for the whole label, as for "Barrio y localidad"."""
        said = meaning(label).ideas
        held = (ideas for ideas in (*self._cues, *self.idea_sets()) if ideas <= said)
        return not said - LIGHT - frozenset().union(*held)

    def idea_sets(self) -> list[frozenset[str]]:
        sure = (wording for wording in self.listed if wording.source is not Source.DOUBTFUL)
        return [ideas for wording in sure if (ideas := meaning(wording.text).ideas)]

    def asks_other_kind(self, label: str) -> bool:
        """As "N° de radios" asks for a count and "Lugar de retorno" for a place, which this is not."""
        if _COUNT.match(label):
            return not self.speaks_of(_COUNTED)
        is_one = len(sides_of(label)) == 1 and len(meaning(label).ideas) > 1
        return is_one and head_ideas(label) in _KINDS and not self.speaks_of(head_ideas(label))

    def _fit(self, variant: _Variant) -> Fit:
        if gist(variant.text) not in self._gists and not self._ideas & ideas_of(variant.text):
            return NO_FIT
        fits = (
            Fit(min(_confidence(variant.text, w, self.implied), variant.most), w.text) for w in self.listed
        )
        return max(fits, key=lambda fit: fit.confidence)


def _by_example(label: str, nearest: Nearest) -> Fit:
    """A bare "Nombre" or "Firma" is an example of many things, and is told by its place."""
    if (
        not nearest.likeness
        or parts_of(label)
        or contradicts(meaning(label).ideas, [meaning(nearest.example).ideas])
    ):
        return NO_FIT
    if nearest.likeness >= th.SAME_EXAMPLE and len(meaning(label).ideas) > 1:
        return Fit(th.BY_SAME_EXAMPLE, nearest.example, is_example=True)
    base, rise = th.BY_EXAMPLE
    return Fit(base + rise * nearest.likeness, nearest.example, is_example=True)


@lru_cache(maxsize=65536)
def _confidence(label: str, wording: Wording, implied: frozenset[str]) -> float:
    """Initials such as "H/M", and what people also write for other things, count only as they stand."""
    # In a table of channels, "Uso" is not short for "Canal en uso".
    subject = head_ideas(wording.text) - ideas_of(label) - PARTS - LIGHT
    found = confidence(label, wording, implied - subject)
    if found < th.BY_SHORTENING and shortens(label, wording.text):
        found = th.BY_SHORTENING
    if all(len(word) == 1 for word in fold(wording.text).split()) and gist(label) != gist(wording.text):
        return 0.0
    if wording.source is not Source.DOUBTFUL:
        return found
    return wording.trust if found >= CERTAIN or found == wording.trust else 0.0


@lru_cache(maxsize=4096)
def _variants(label: str) -> list[_Variant]:
    label = _EITHER_SEX.sub("", _ANSWERS.sub("", label)) or label
    if not meaning(outside_brackets(label)).ideas <= ideas_of(label):
        return [_Variant(outside_brackets(label))]  # "Das (data e hora)": alone, the small word is the label
    rest, _, last = label.rpartition(" ")
    if meaning(rest).ideas == {"period"} and meaning(last).ideas == {"start"}:
        return [_Variant(last)]  # "Periodo operacional del ____ al ____"
    return [_Variant(label), *_shorter(label)]


def _shorter(label: str) -> Iterator[_Variant]:
    if "(" in label:  # "Fecha y hora (fin)"
        yield _Variant(label.replace("(", " ").replace(")", " "))
    lead, *rest = _EXPLAINED.split(label, maxsplit=1)
    if rest and not is_bare(lead):  # "Amenazas. Anote las que se conozcan"
        is_explanation = len(rest[0].split()) >= th.HINT_WORDS
        yield _Variant(lead, th.BY_ROLE if is_explanation else th.BY_PARTS)
    alternatives = sides_of(label)
    if len(alternatives) > 1 and "(" not in label:  # "Banda / Sistema"
        trust = (th.BY_FIRST_ALTERNATIVE, *[th.BY_ALTERNATIVE] * (len(alternatives) - 1))
        yield from (
            _Variant(text, most) for text, most in zip(alternatives, trust, strict=True) if not parts_of(text)
        )


def contradicts(said: frozenset[str], held: list[frozenset[str]]) -> bool:
    """ "Fin" in a label rules out a cue for the start, and "Total" one for a single value."""
    rest = Meaning(said - frozenset().union(*held))
    is_opposed = all(likeness(Meaning(said), Meaning(ideas)) == 0 for ideas in held)
    return is_opposed or (is_decisive(rest) and not rest.ideas & {"estimated", "prepared"})
