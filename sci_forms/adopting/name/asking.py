"""What sort of thing a label asks for, by its words alone: a time, a person, or a part of one."""

import re
from functools import lru_cache
from itertools import chain

from sci_forms.adopting.name.exemplified import examples_under
from sci_forms.base.text import fold
from sci_forms.vocabulary.matcher import listed_words
from sci_forms.vocabulary.meaning import MOMENT, Meaning, is_generic, lexicon, meaning

# What a label asks of a person or a moment, without saying of whom or which.
SIGNER_PARTS = frozenset(("name", "position", "signature", *MOMENT))
POST_PARTS = frozenset(("name", "contact", "agency"))
PARTS = SIGNER_PARTS | POST_PARTS
_EXAMPLES_OF = {"agency": "any.agency", "contact": "any.contact", "name": "organization.name"}
SECTIONS = frozenset(("operations", "planning", "logistics", "finance"))
_ORNAMENTS = frozenset(("stamp", "rank", "complete"))  # "Firma y sello", "Grado y nombre"
LIGHT = frozenset(lexicon()["light"].split())
# What a time may be the time of.
EVENTS = frozenset(("start", "end", "arrival", "requested", "released", "exit", "entry", "estimated"))
# "Número de contacto", "Teléfono / frecuencia" and "Anexo / cel." all ask for a contact.
_WAYS_TO_CALL = frozenset(("number", "frequency", "channel", "radio", "annex", "identifier"))
_ALTERNATIVES = re.compile(r"\s*/\s*|\s(?:o|u|ou|or)\s")
_BRACKETS = re.compile(r"\([^()]*\)?")
_ON = re.compile(r"\b(el|em|en|on|às|a las)$", re.IGNORECASE)
_BY = re.compile(r"^(qui[eé]n|quem|who)\b|\b(por|pel[oa]|by)\b", re.IGNORECASE)
_BEFORE_A_NAME = re.compile(r"^(qui[eé]n|quem|who)\b|\s(por|pel[oa]|by|del?|d[oa]|of)$", re.IGNORECASE)
_OF_SIGNING = re.compile(r"\sd[ea] (?:la )?(?:firma|assinatura)$", re.IGNORECASE)
_JOINED = re.compile(r"[/,;&+]|\s(?:y|e|and|-|–)\s", re.IGNORECASE)


def outside_brackets(label: str) -> str:
    """Without what is in brackets, unless that is all there is."""
    outside = " ".join(_BRACKETS.sub(" ", label).split())
    return outside if meaning(outside).ideas else label


def in_brackets(label: str) -> str:
    return " ".join(_BRACKETS.findall(label)).strip("()")


def ideas_of(label: str) -> frozenset[str]:
    """With those in brackets."""
    said = meaning(label)
    return said.ideas | said.aside


@lru_cache(maxsize=4096)
def parts_of(label: str) -> frozenset[str]:
    """What a label such as "Nombre y firma" asks for. Empty if it also says whose."""
    if asked := listed_words()["parts"].get(fold(label)):
        return frozenset(asked.split())
    ideas = meaning(outside_brackets(label)).ideas - _ORNAMENTS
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
    return are_bare(meaning(outside_brackets(label)).ideas)


def are_bare(ideas: frozenset[str]) -> bool:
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
    return head | next(following, frozenset()) if are_bare(head) else head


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
