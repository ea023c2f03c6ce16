"""Ties a table's column heads to keys, and reports once each head that means nothing."""

from collections.abc import Callable, Collection

from sci_forms.base.findings import Findings
from sci_forms.base.text import fold, nearest
from sci_forms.reading.nodes import Node


class Heads:
    """`key_for` gives a head's key or None. Heads in `spared`, folded, may be unknown without a warning.

    `doubt_about` gives the wording that a head was taken for, where that is only likely.
    """

    def __init__(
        self,
        key_for: Callable[[str], str | None],
        known: Collection[str],
        findings: Findings,
        spared: Collection[str] = (),
        doubt_about: Callable[[str], str] = lambda _head: "",
    ) -> None:
        self.doubt_about = doubt_about
        self.key_for, self.known, self.findings, self.spared = key_for, known, findings, spared
        self._keys: dict[str, str | None] = {}

    def cells(self, row: Node, findings: Findings) -> dict[str, Node]:
        """The row's cells by key. Two cells for one key are an error of that row."""
        assert isinstance(row.value, dict)
        cells: dict[str, Node] = {}
        for head, cell in row.value.items():
            if head not in self._keys:
                self._keys[head] = self._resolve(head, cell)
            if (key := self._keys[head]) and (other := cells.setdefault(key, cell)) is not cell:
                findings.add("read.key-twice", cell.place, key=head, other=other.place)
        return cells

    def _resolve(self, head: str, cell: Node) -> str | None:
        key = self.key_for(head)
        if key and (wording := self.doubt_about(head)):
            self.findings.add("read.head-guessed", cell.place, head=head, wording=wording, path=key)
        elif key is None and fold(head) not in self.spared:
            if guess := nearest(head, self.known):
                self.findings.add("read.misspelt-key", cell.place, key=head, guess=guess)
            else:
                self.findings.add(
                    "read.unknown-key", cell.place, key=head, known=", ".join(list(self.known)[:20])
                )
        return key
