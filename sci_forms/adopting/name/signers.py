"""Whether a label asks who prepared or approved the form. A word such as "aprobado" alone does not say so."""

import re
from functools import cache

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.describing import POSITIONS, term_wordings
from sci_forms.adopting.name.asking import LIGHT, SIGNER_PARTS, head_ideas, leads_to_a_person
from sci_forms.adopting.name.fit import NO_FIT, Fit
from sci_forms.adopting.name.target import Target
from sci_forms.mapping import spec
from sci_forms.model.terms import families
from sci_forms.vocabulary.matcher import listed_words
from sci_forms.vocabulary.meaning import Meaning, likeness, meaning

_WHO = re.compile(r"\s(que|quien|quem)\s", re.IGNORECASE)
_ROLES = {"prepared": "author", "approved": "approved"}
ROLES = frozenset(_ROLES.values())


@cache
def _position_ideas() -> frozenset[str]:
    wordings = (wording for key in families()[POSITIONS] for wording in term_wordings(POSITIONS, key))
    return frozenset(idea for wording in wordings for idea in meaning(wording).ideas) | {"responsible"}


def names_a_rank(label: str) -> bool:
    """Whether it has a word such as "Jefe". Without one, "Seguridad" is a subject and no officer."""
    return bool(meaning(label).ideas & _ranks())


def is_a_position(label: str) -> bool:
    """Whether it begins with such a word, as "Comandante del Incidente" does."""
    return bool(head_ideas(label) & _ranks())


def names_a_person(label: str) -> bool:
    is_only_grade = meaning(label).ideas == {"rank"}  # "Jerarquía" is a detail of the person before it
    return (names_a_rank(label) and not is_only_grade) or leads_to_a_person(label)


@cache
def _ranks() -> frozenset[str]:
    heads = (idea for words in families()[POSITIONS].values() for idea in head_ideas(words["es"]))
    return frozenset(heads) | meaning(listed_words()["ranks"]).ideas


def signer_fit(label: str, target: Target, is_signed: bool) -> Fit:
    """`is_signed` says that the blank asks for a signature there, by a word or by a line."""
    listed = target.wordings.fit(label)
    said = meaning(label).ideas
    if listed.is_certain:
        return listed
    if said - {"name", "signature"} == {"prepared"} and target.role == "prepared":
        return Fit(th.SAME_IDEAS, label)  # "Elaboración", over a name, or "Nombre de quien confecciona"
    if said & ROLES:
        return _by_role(label, target)
    if _opens_with_its_name(label, target):
        return Fit(th.BY_GUESSED_ROLE, label)
    by_position = (
        Fit(th.BY_POSITION_ALONE, label) if is_signed and _is_usual_signer(label, target) else NO_FIT
    )
    return max(by_position, listed if listed.is_likely else NO_FIT)


def _opens_with_its_name(label: str, target: Target) -> bool:
    """As "Registrador del turno de noche" does."""
    is_short = len(meaning(label).ideas) <= th.MOST_UNKNOWN_WORDS
    leads = "recorder" in (meaning(label).ideas if _WHO.search(label) else head_ideas(label))
    return is_short and leads and bool(target.block.slot)


def _by_role(label: str, target: Target) -> Fit:
    assert isinstance(target.block, spec.Signature)
    role, said = _ROLES[target.block.role], meaning(label).ideas
    is_its_role = role in said and any(role in ideas for ideas in target.wordings.idea_sets())
    # In "Ubicación del plan aprobado" the word only describes something else.
    leads = head_ideas(label) <= ROLES | SIGNER_PARTS | (_position_ideas() - {"location", "plan"})
    leads |= _WHO.search(label) is not None  # "Socorrista que llenó la hoja"
    if not (is_its_role and leads):
        return NO_FIT
    unknown = said - ROLES - SIGNER_PARTS - LIGHT - _position_ideas()
    if not unknown and len(said & ROLES) == 1:
        return Fit(th.BY_ROLE, label)
    cites = any(idea[0].isdecimal() for idea in unknown)  # "Aprobado por la resolución 12"
    return NO_FIT if cites or len(unknown) > th.MOST_UNKNOWN_WORDS else Fit(th.BY_GUESSED_ROLE, label)


def names_its_position(label: str, target: Target) -> bool:
    """Of two that approve, "Visto bueno del Jefe de Operaciones" is the one who usually has that position."""
    label = label.replace("(", " ").replace(")", " ")
    return bool(meaning(label).ideas & ROLES) and names_a_rank(label) and _is_usual_signer(label, target)


def _is_usual_signer(label: str, target: Target) -> bool:
    said = meaning(label).without(SIGNER_PARTS | ROLES | {"reviewed"})
    usual = [Meaning(ideas - ROLES - SIGNER_PARTS) for ideas in target.wordings.idea_sets()]
    return any(likeness(said, position) >= th.BY_PARTS for position in usual)
