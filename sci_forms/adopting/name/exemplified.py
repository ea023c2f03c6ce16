"""What the vocabulary's examples say of a label: that it is this value, or that it is something else."""

from collections.abc import Iterable
from dataclasses import dataclass

from sci_forms.adopting import thresholds as th
from sci_forms.vocabulary.examples import ADDED, Nearest, has_examples, nearest
from sci_forms.vocabulary.spelling import gist

# Under which key the examples have the columns that agencies add to each list.
_ADDED_COLUMNS = {
    "objectives": ("objectives",),
    "people": ("posts", "personnel", "agency_representative", "units", "contacts"),
    "resources": ("resources",),
    "channels": ("channels",),
    "facilities": ("stations", "ambulances", "hospitals"),
    "victims": ("victims",),
    "entries": ("entries", "actions"),
}


@dataclass
class Examples:
    keys: frozenset[str] = frozenset()  # of this value's own
    rivals: frozenset[str] = frozenset()  # of all else that a label in the same place may be

    @property
    def _added(self) -> list[str]:
        return [key for key in self.rivals if key.startswith(ADDED)]

    def has(self, label: str) -> bool:
        """Whether the label is one of its own examples, word for word."""
        return _best(label, self.keys).likeness >= th.SAME_EXAMPLE

    def is_anothers(self, label: str) -> bool:
        """Whether it is word for word an example of another value, and of this one not."""
        others = self.rivals.difference(self._added)
        return bool(self.keys) and _best(label, others).likeness >= th.SAME_EXAMPLE and not self.has(label)

    def close(self, label: str) -> Nearest:
        """Its own example that is nearly the label, unless another value has a nearer one."""
        own, other = _best(label, self.keys), _best(label, self.rivals)
        is_ahead = own.likeness > other.likeness - th.EXAMPLE_TIE
        return own if is_ahead and own.likeness >= th.CLOSE_EXAMPLE else Nearest()

    def near(self, label: str) -> Nearest:
        """Its own example that shares the label's main word, unless something that agencies add is nearer."""
        own = _best(label, self.keys)
        return own if own.likeness >= th.NEAR_EXAMPLE and not self.is_added(label) else Nearest()

    def deny(self, label: str, only_added: bool = False) -> bool:
        """Whether the label is plainly something else."""
        own, other = _best(label, self.keys), _best(label, self._added if only_added else self.rivals)
        lead = th.EXAMPLE_TIE if only_added and gist(other.example) == gist(label) else th.EXAMPLE_LEAD
        is_plain = other.likeness >= th.CLOSE_EXAMPLE and other.likeness > own.likeness + lead
        return bool(self.keys) and is_plain

    def is_added(self, label: str) -> bool:
        """Whether it is less like this value than like what agencies add here or elsewhere."""
        added = _best(label, self._added)
        anywhere = _best(label, (key for key in nearest(label) if key.startswith(ADDED)))
        added = anywhere if anywhere.likeness >= th.SAME_EXAMPLE and len(label.split()) > 1 else added
        return added.likeness > max(th.NEAR_EXAMPLE, _best(label, self.keys).likeness + th.EXAMPLE_TIE)


def examples_under(keys: Iterable[str]) -> Examples:
    return Examples(frozenset(filter(has_examples, keys)))


def set_rivals(every: Iterable[Examples], rivals: Iterable[Examples], added: Iterable[str]) -> None:
    """`rivals` are the values that one form's labels, or one table's heads, usually ask for."""
    keys = frozenset(key for each in rivals for key in each.keys) | {ADDED + name for name in added}
    for each in every:
        each.rivals = keys - each.keys


def added_to(list_name: str) -> list[str]:
    return [key for key, lists in _ADDED_COLUMNS.items() if list_name in lists]


def _best(label: str, keys: Iterable[str]) -> Nearest:
    found = nearest(label)
    return max((found[key] for key in keys if key in found), default=Nearest())
