"""Labels that name several values: "Nombre y cargo" lists them, and "Frecuencia" covers RX and TX."""

from collections.abc import Sequence
from itertools import combinations, product
from typing import Protocol, TypeVar

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.name.asking import LIGHT, is_bare, joins
from sci_forms.adopting.name.fit import Wordings
from sci_forms.vocabulary.meaning import Meaning, likeness, meaning


class _Worded(Protocol):
    @property
    def wordings(self) -> Wordings: ...


T = TypeVar("T", bound=_Worded)


def listed_in(label: str, targets: Sequence[T]) -> list[T]:
    """Targets whose wordings, taken together, say all that the label does. Earlier ones are preferred."""
    ideas = meaning(label).ideas
    if not joins(label):
        return []
    left, chosen = set(ideas - LIGHT), []
    offers = [
        (target, own) for target in targets for own in target.wordings.idea_sets() if own - LIGHT <= ideas
    ]
    for target, own in sorted(offers, key=lambda offer: -len(offer[1] & ideas)):
        if own & left and target not in chosen and not own >= ideas - LIGHT:
            chosen.append(target)
            left -= own
    return sorted(chosen, key=targets.index) if not left and 1 < len(chosen) <= th.MOST_JOINED else []


def covered_by(label: str, targets: Sequence[T]) -> list[T]:
    """Targets that each add one word to the label, where those words are opposites."""
    ideas = meaning(label).ideas
    if is_bare(label):
        return []
    narrower = {target: own for target in targets if (own := _one_word_more(ideas, target.wordings))}
    pairs = list(combinations(narrower.values(), 2))
    are_opposed = all(any(likeness(a, b) == 0 for a, b in product(*pair)) for pair in pairs)
    return list(narrower) if pairs and are_opposed else []


def _one_word_more(ideas: frozenset[str], wordings: Wordings) -> list[Meaning]:
    return [Meaning(own) for own in wordings.idea_sets() if own > ideas and len(own - ideas) == 1]
