"""How well a printed label fits a set of wordings, by the shared matcher."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.name.exemplified import examples_under
from sci_forms.adopting.name.shortenings import shortens
from sci_forms.base.text import fold
from sci_forms.vocabulary.examples import Nearest
from sci_forms.vocabulary.matcher import CERTAIN, LIKELY, OPEN_END, Source, Wording, confidence, listed_words
from sci_forms.vocabulary.meaning import MOMENT, Meaning, is_decisive, is_generic, lexicon, likeness, meaning
from sci_forms.vocabulary.spelling import gist

# What a label asks of a person or a moment, without saying of whom or which.
SIGNER_PARTS = frozenset(("name", "position", "signature", *MOMENT))
POST_PARTS = frozenset(("name", "contact", "agency"))
PARTS = SIGNER_PARTS | POST_PARTS
_EXAMPLES_OF = {"agency": "any.agency", "contact": "any.contact", "name": "organization.name"}
_ORNAMENTS = frozenset(("stamp", "rank", "complete"))  # "Firma y sello", "Grado y nombre"
LIGHT = frozenset(lexicon()["light"].split())

# What a time may be the time of.
EVENTS = frozenset(("start", "end", "arrival", "requested", "released", "exit", "entry", "estimated"))
# "Número de contacto", "Teléfono / frecuencia" and "Anexo / cel." all ask for a contact.
_WAYS_TO_CALL = frozenset(("number", "frequency", "channel", "radio", "annex", "identifier"))
_MEASURES = frozenset(("number", "identifier", "type", "level"))  # anything may have one
_KINDS = (frozenset(("location",)), frozenset(("contact",)))
_COUNTED = frozenset(("people", "quantity"))
_UNSAID = LIGHT - {"number"}  # "Aviso" is not "Número de aviso"

_EXPLAINED = re.compile(r"(?<=\w{3})(?:\.\s(?![a-zà-ú])|:\s|\s[-–—]\s)")
_ALTERNATIVES = re.compile(r"\s*/\s*|\s(?:o|u|ou|or)\s")
_AND = re.compile(r" [ye] ")
_ANSWERS = re.compile(r"\s*\(?\bs(?:[ií]|im)? ?[/o-] ?n(?:o|ão)?\)?$", re.IGNORECASE)  # "Helipuerto Sí / No"
_EITHER_SEX = re.compile(r"(?<=\w\w)/as?\b")  # "Jefe/a"
_COUNT = re.compile(
    r"(?:n[º°o.]+|n[uú]m\w*\.?|nro\.?|#) ?de \w+s\b|(?:cant\w*|q\w*de?)\.? (?:de )?\w+s\b", re.IGNORECASE
)
_BRACKETS = re.compile(r"\([^()]*\)?")
_ON = re.compile(r"\b(el|em|en|on|às|a las)$", re.IGNORECASE)
_BY = re.compile(r"^(qui[eé]n|quem|who)\b|\b(por|pel[oa]|by)\b", re.IGNORECASE)
_BEFORE_A_NAME = re.compile(r"^(qui[eé]n|quem|who)\b|\s(por|pel[oa]|by|del?|d[oa]|of)$", re.IGNORECASE)
_OF_SIGNING = re.compile(r"\sd[ea] (?:la )?(?:firma|assinatura)$", re.IGNORECASE)
_JOINED = re.compile(r"[/,;&+]|\s(?:y|e|and|-|–)\s", re.IGNORECASE)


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
        telling = (ideas for ideas in self.idea_sets() if not _is_bare(ideas) and ideas - LIGHT)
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
        return is_unlike and gist(_outside(label)) != gist(_outside(fit.evidence)) and not parts_of(label)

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
    if not meaning(_outside(label)).ideas <= ideas_of(label):
        return [_Variant(_outside(label))]  # "Das (data e hora)": alone, the small word is the label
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
    alternatives = _ALTERNATIVES.split(label)
    if len(alternatives) > 1 and "(" not in label:  # "Banda / Sistema"
        trust = (th.BY_FIRST_ALTERNATIVE, *[th.BY_ALTERNATIVE] * (len(alternatives) - 1))
        yield from (
            _Variant(text, most) for text, most in zip(alternatives, trust, strict=True) if not parts_of(text)
        )


def _outside(label: str) -> str:
    """Without what is in brackets, unless that is all there is."""
    outside = " ".join(_BRACKETS.sub(" ", label).split())
    return outside if meaning(outside).ideas else label


def contradicts(said: frozenset[str], held: list[frozenset[str]]) -> bool:
    """ "Fin" in a label rules out a cue for the start, and "Total" one for a single value."""
    rest = Meaning(said - frozenset().union(*held))
    is_opposed = all(likeness(Meaning(said), Meaning(ideas)) == 0 for ideas in held)
    return is_opposed or (is_decisive(rest) and not rest.ideas & {"estimated", "prepared"})


def ideas_of(label: str) -> frozenset[str]:
    """With those in brackets."""
    said = meaning(label)
    return said.ideas | said.aside


@lru_cache(maxsize=4096)
def parts_of(label: str) -> frozenset[str]:
    """What a label such as "Nombre y firma" asks for. Empty if it also says whose."""
    if asked := listed_words()["parts"].get(fold(label)):
        return frozenset(asked.split())
    ideas = meaning(_outside(label)).ideas - _ORNAMENTS
    if "signature" in ideas and _OF_SIGNING.search(label):
        ideas -= {"signature"}  # "Fecha de firma", "Aclaración de firma"
    if "signature" in ideas:
        ideas -= {"responsible"}
    if ideas == {"position", "incident"}:
        ideas -= {"incident"}  # "Cargo en el incidente"
    if "contact" in ideas:
        ideas -= _WAYS_TO_CALL
    return ideas if ideas <= PARTS else frozenset()


def parts_of_either(label: str) -> frozenset[str]:
    """As `parts_of`, but "Empresa u organismo" asks for what its known side does."""
    sides = (parts_of(side) for side in (label, *_ALTERNATIVES.split(label)))
    alike = (frozenset((part,)) for part, key in _EXAMPLES_OF.items() if examples_under([key]).has(label))
    return next(filter(None, chain(sides, alike)), frozenset())


def is_bare(label: str) -> bool:
    """Whether it says what kind of value it asks for, but not whose, as "Lugar" does."""
    return _is_bare(meaning(_outside(label)).ideas)


def _is_bare(ideas: frozenset[str]) -> bool:
    return is_generic(Meaning(ideas)) or ideas <= PARTS | {"number", "notes", "other"}


def is_numbering(label: str) -> bool:
    """Whether it only counts rows or pages."""
    said = meaning(label).ideas
    is_plain = said <= {"number", "item"} and len(label.split()) <= 2  # "Nº da O.S." numbers something else
    return is_plain or "page" in said


def answer_of(label: str) -> str:
    """`yes` or `no`, as a mapping's `equals` has them, for a label that is just that."""
    initials = {"S": "yes", "N": "no"}
    words = {frozenset(("yes",)): "yes", frozenset(("not",)): "no"}
    return initials.get(label) or words.get(meaning(label).ideas, "")


def leads_to_a_time(label: str) -> bool:
    """Whether it ends as "Elaborado el" does."""
    return _ON.search(label) is not None


def leads_to_a_person(label: str) -> bool:
    """Whether it is worded as "Elaborado por" or "Quién informa" is."""
    return _BY.search(label) is not None


def awaits_a_name(label: str) -> bool:
    """Whether "Sí" cannot answer it, as with "Visto bueno de". It can answer "Traslado por aire"."""
    return _BEFORE_A_NAME.search(label) is not None


def sides_of(label: str) -> list[str]:
    """ "Banda" and "Sistema", for "Banda / Sistema"."""
    return _ALTERNATIVES.split(label)


def joins(label: str) -> bool:
    return _JOINED.search(label) is not None


@lru_cache(maxsize=4096)
def head_ideas(label: str) -> frozenset[str]:
    """Those of its first telling word. In Spanish and Portuguese it says what is asked for."""
    words, whole = label.split(), meaning(label).ideas
    beginnings = (meaning(" ".join(words[:count])).ideas for count in range(1, len(words) + 1))
    return next((ideas for ideas in beginnings if ideas and ideas <= whole), whole)


@lru_cache(maxsize=4096)
def subject_of(label: str) -> frozenset[str]:
    """Its first word and, after one such as "Nombre", the next."""
    head, words = head_ideas(label), label.split()
    rests = (" ".join(words[start:]) for start in range(1, len(words)))
    following = (ideas for rest in rests if (ideas := head_ideas(rest)) and not ideas & head)
    return head | next(following, frozenset()) if _is_bare(head) else head


def shares_head(label: str, wording: str) -> bool:
    """ "Teléfono del hospital" is a telephone, and no hospital."""
    return head_ideas(label) <= ideas_of(wording)


def asks_when(label: str) -> bool:
    """As "Hora de salida" and "Liberación (fecha y hora)" do."""
    aside = meaning(label).aside
    return bool(head_ideas(label) & MOMENT) or (bool(aside) and aside <= MOMENT)


def asks_only_when(label: str) -> bool:
    """ "Liberación (fecha y hora)" is no place for who released it. "Clima (24 horas)" asks for a text."""
    aside = meaning(label).aside
    return "date" in aside and aside <= MOMENT
