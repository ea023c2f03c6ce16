"""Whether a name on a form and a name in a certificate are the same person's."""

import re

from sci_forms.base.text import fold

_PARTICLES = fold("de del la las los y da das do dos e").split()
_TITLES = fold(
    "sr sra dr dra ing eng lic arq mtro mtra prof cap capitán capitão cmdte cmte comandante cel cnel coronel"
    " tc tte ten teniente tenente my maj mayor major sgto sgt sargento subtte gral gen general bm pm qobm"
).split()


def likeness(printed: str, certified: str) -> int:
    """2 for the same name, 1 for a shorter or longer form of it, 0 for another.

    Certificates have the legal name in capitals; forms have "Cap. María Núñez" or "M. Núñez".
    """
    ours, theirs = _words(printed), _words(certified)
    if not ours or not theirs:
        return 0
    if sorted(ours) == sorted(theirs):
        return 2
    return int(_within(ours, theirs) or (len(theirs) > 1 and _within(theirs, ours)))


def _words(name: str) -> list[str]:
    words = fold(re.sub(r"\(.*?\)", " ", name)).split()
    while len(words) > 1 and words[0] in _TITLES:
        words.pop(0)
    return [word for word in words if word not in _PARTICLES]


def _within(short: list[str], full: list[str]) -> bool:
    left = list(full)
    for word in sorted(short, key=len, reverse=True):
        found = next((w for w in left if w == word or (len(word) == 1 and w[0] == word)), None)
        if found is None:
            return False
        left.remove(found)
    return any(len(word) > 1 for word in short)
