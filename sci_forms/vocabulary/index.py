"""Many wordings at once: which of them a label fits, without comparing it with each."""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import NamedTuple

from sci_forms.vocabulary.matcher import LIKELY, OPEN_END, Match, Source, Wording, confidence
from sci_forms.vocabulary.meaning import Meaning, ideas_in_order, is_decisive, is_generic, meaning, weighty
from sci_forms.vocabulary.spelling import gist, without_number

_LONGEST_LABEL = 200  # characters; a question in a form tool may be a whole sentence
_REMEMBERED = 4096  # labels, so that a program that runs for days does not grow
_SAME_BUT_LIGHT = 0.91  # "Estado actual" for "Estado"
# "Teléfono del responsable" begins as "Teléfono" does, and Spanish and Portuguese put the main word first.
_LEADING = 0.71
_SHORT = 4  # letters; such a word may be another in English, as "Red" is
_WORTH_NAMING = 0.5  # a poorer fit is not even a hint


class Entry(NamedTuple):
    path: str
    wording: Wording
    implied: frozenset[str] = frozenset()  # ideas that go without saying for this field alone


class Index:
    """The everyday wordings are asked for only when a label is spelt as none of the listed ones."""

    def __init__(
        self,
        listed: Iterable[Entry],
        everyday: Callable[[], Iterable[Entry]] = tuple,
        implied: Callable[[], str] = str,
    ) -> None:
        """`implied` gives the words that go without saying, such as "paciente" in a table of patients."""
        self._listed, self._everyday, self._implied_words = list(listed), everyday, implied
        self._found: dict[str, list[Match]] = {}

    def spelt(self, label: str) -> list[Match]:
        """The fits of listed wordings that the label is spelt as, best first."""
        entries = self._listed_by_gist.get(gist(label) or label.strip(), ())
        return _best_of(Match(entry.path, entry.wording.trust, entry.wording.text) for entry in entries)

    def matches(self, label: str) -> list[Match]:
        """The best fit for each path, best first. Equal fits keep the order of their entries."""
        if label not in self._found:
            if len(self._found) >= _REMEMBERED:
                self._found.clear()
            self._found[label] = self._matches(label) if len(label) <= _LONGEST_LABEL else []
        return self._found[label]

    def contained(self, label: str) -> list[Match]:
        """The wordings that lie somewhere in a longer label, as "Quemados" does in "Sala de quemados".

        The longest comes first, and then the earliest, since the main word leads.
        """
        typed = ideas_in_order(without_number(label)) if len(label) <= _LONGEST_LABEL else ()
        found = []
        for number in sorted({number for idea in typed for number in self._by_idea.get(idea, ())}):
            entry = self._entries[number]
            known = weighty(frozenset(ideas_in_order(entry.wording.text)) - self._implied - entry.implied)
            rest = frozenset(typed) - known - {"estimated"}
            if known <= set(typed) and not is_generic(Meaning(known)) and not is_decisive(Meaning(rest)):
                found.append((-len(known), min(map(typed.index, known)), -entry.wording.source, entry))
        found.sort(key=lambda ranked: ranked[:3])
        return _best_of(Match(entry.path, LIKELY, entry.wording.text) for *_, entry in found)

    def entries(self) -> list[Entry]:
        return self._entries

    def _matches(self, label: str) -> list[Match]:
        if not gist(label):
            return self.spelt(label)
        said = meaning(without_number(label))
        numbers = {number for idea in said.ideas | said.aside for number in self._by_idea.get(idea, ())}
        numbers.update(self._by_gist.get(gist(label), ()))
        near = [self._entries[number] for number in sorted(numbers)]
        doubted = {e.path for e in near if e.wording.source == Source.DOUBTFUL and _is_spelt(label, e)}
        kept = (e for e in near if e.path not in doubted or _outweighs_doubt(label, e))
        fits = (Match(entry.path, self._fit(label, said, entry), entry.wording.text) for entry in kept)
        return _best_of(fit for fit in fits if fit.confidence >= _WORTH_NAMING)

    def _fit(self, label: str, said: Meaning, entry: Entry) -> float:
        wording = entry.wording
        if wording.source == Source.DOUBTFUL and len(wording.text) <= _SHORT and not _is_spelt(label, entry):
            return 0.0
        # A label that leaves out what goes without saying may still mean more:
        # "Número" is no "Número de unidad".
        implied = (
            self._implied if self._implied & said.ideas or wording.source >= Source.WORD else frozenset()
        )
        implied |= entry.implied
        fit = confidence(label, wording, implied)
        if fit < _SAME_BUT_LIGHT:
            fit = max(fit, _by_order(without_number(label), wording.text, implied))
        return min(fit, wording.trust) if _is_spelt(label, entry) else fit * _share(wording)

    @cached_property
    def _implied(self) -> frozenset[str]:
        return meaning(self._implied_words()).ideas

    @cached_property
    def _entries(self) -> list[Entry]:
        """A wording that is marked as doubtful overrules the same one among the built-in words."""
        everyday = list(self._everyday())
        doubted = {(e.path, gist(e.wording.text)) for e in everyday if e.wording.source == Source.DOUBTFUL}
        listed = (
            e
            for e in self._listed
            if e.wording.source > Source.WORD or (e.path, gist(e.wording.text)) not in doubted
        )
        return [*listed, *everyday]

    @cached_property
    def _listed_by_gist(self) -> dict[str, list[Entry]]:
        entries: dict[str, list[Entry]] = {}
        for entry in self._listed:
            entries.setdefault(gist(entry.wording.text) or entry.wording.text, []).append(entry)
        return entries

    @cached_property
    def _by_gist(self) -> dict[str, list[int]]:
        numbers: dict[str, list[int]] = {}
        for number, entry in enumerate(self._entries):
            numbers.setdefault(gist(entry.wording.text), []).append(number)
        return numbers

    @cached_property
    def _by_idea(self) -> dict[str, list[int]]:
        numbers: dict[str, list[int]] = {}
        for number, entry in enumerate(self._entries):
            for idea in weighty(frozenset(ideas_in_order(entry.wording.text))):
                numbers.setdefault(idea, []).append(number)
        return numbers


def _is_spelt(label: str, entry: Entry) -> bool:
    return gist(label) == gist(entry.wording.text)


def _outweighs_doubt(label: str, entry: Entry) -> bool:
    source = entry.wording.source
    return source == Source.DOUBTFUL or (source >= Source.LABEL and _is_spelt(label, entry))


def _share(wording: Wording) -> float:
    """What is left of a loose fit, where the wording is itself in doubt."""
    return wording.trust if wording.source == Source.DOUBTFUL else 1.0


def _by_order(label: str, wording: str, implied: frozenset[str]) -> float:
    """The fit of a label that has all of the wording's ideas, and after them some more."""
    typed = [idea for idea in ideas_in_order(label) if idea not in implied]
    known = frozenset(ideas_in_order(wording.removesuffix(OPEN_END))) - implied
    if not known or frozenset(typed[: len(known)]) != known:
        return 0.0
    rest = frozenset(typed) - known
    if not rest or is_decisive(Meaning(rest)) or is_generic(Meaning(known)):
        return 0.0  # "Tipo de sangre" is no "Tipo"
    return _SAME_BUT_LIGHT if weighty(rest | known) <= known and "incident" not in rest else _LEADING


def _best_of(fits: Iterable[Match]) -> list[Match]:
    best: dict[str, Match] = {}
    for fit in fits:
        if fit.path not in best or fit.confidence > best[fit.path].confidence:
            best[fit.path] = fit
    return sorted(best.values(), key=lambda fit: -fit.confidence)
