"""Positions, levels, triage classes and the other closed lists, in every language."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from sci_forms.base.messages import LANGUAGES
from sci_forms.base.resources import own_yaml
from sci_forms.base.text import fold
from sci_forms.model.values import Term

_FILLERS = frozenset(("de", "del", "la", "el", "da", "do", "das", "dos", "y", "e", "of", "the"))
_FEMININE = {
    "jefa": "jefe",
    "coordinadora": "coordinador",
    "coordenadora": "coordenador",
    "supervisora": "supervisor",
    "directora": "director",
    "diretora": "diretor",
    "encargada": "encargado",
    "encarregada": "encarregado",
    "adjunta": "adjunto",
    "comandanta": "comandante",
}
_SHORTENED = {
    "cmt": "comandante",
    "cmte": "comandante",
    "cmdt": "comandante",
    "cmdte": "comandante",
    "cdte": "comandante",
    "comte": "comandante",
    "ofic": "oficial",
    "jef": "jefe",
    "secc": "seccion",
    "sup": "supervisor",
    "enc": "encargado",
    "div": "division",
    "gpo": "grupo",
    "cte": "comandante",
    "j": "jefe",
    "ch": "chefe",
    "u": "unidad",
    "und": "unidad",
    "unid": "unidad",
    "coord": "coordinador",
    "resp": "responsable",
    "ops": "operaciones",
    "inf": "informacion",
    "info": "informacion",
}
_SPELT_OUT = _FEMININE | _SHORTENED
_BETWEEN_NAMES = re.compile(r"[()/,:–]| - ")


@cache
def families() -> dict[str, dict[str, dict[str, Any]]]:
    listed: dict[str, dict[str, dict[str, Any]]] = own_yaml(Path(__file__).with_name("terms.yaml"))
    return listed


def _gist(text: str) -> str:
    return "".join(_SPELT_OUT.get(word, word) for word in fold(text).split() if word not in _FILLERS)


@cache
def _spellings(family: str) -> dict[str, str]:
    return {
        _gist(spelling): key
        for key, words in families()[family].items()
        for spelling in (key, *(words[lang] for lang in LANGUAGES), *words.get("also", ()))
    }


def recognise(family: str, text: str) -> Term:
    """Also a term that is given under two of its names, as in `Jefe de Operaciones (JSO)`."""
    spellings = _spellings(family)
    if key := spellings.get(_gist(text)):
        return Term(family, key, text)
    keys = {spellings.get(gist, "") for part in _BETWEEN_NAMES.split(text) if (gist := _gist(part))}
    return Term(family, keys.pop() if len(keys) == 1 else "", text)


def wording(term: Term, lang: str) -> str:
    return str(families()[term.family][term.key][lang[:2]]) if term.key else term.text


def key_of(term: Term | None) -> str:
    return term.key if term else ""


def has_one_holder(position: str, unit: str = "") -> bool:
    """Whether a second person in this position, in the same unit, replaces the first."""
    if position in ("", "incident_commander", "agency_representative", "technical_specialist"):
        return False
    return bool(unit) or "leads" not in families()["position"][position]
