"""Ties a table's column heads to keys, and reports once each head that means nothing."""

from collections.abc import Callable, Collection

from sci_forms.base.findings import Findings
from sci_forms.base.text import fold, nearest
from sci_forms.model.values import Attachment
from sci_forms.reading.nodes import Node
from sci_forms.reading.rows import NamedRow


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

    def keyed(self, row: NamedRow, findings: Findings) -> NamedRow:
        """The row with its cells named by key. Two cells for one key are an error of that row."""
        values: dict[str, str | Attachment] = {}
        columns: dict[str, int] = {}
        keyed = NamedRow(row.place, row.number, values, columns)
        for head, value in row.values.items():
            if head not in self._keys:
                self._keys[head] = self._resolve(head, row.node(head))
            key = self._keys[head]
            if key in values:
                findings.add("read.key-twice", row.node(head).place, key=head, other=keyed.node(key).place)
            elif key:
                values[key], columns[key] = value, row.columns[head]
        return keyed

    def _resolve(self, head: str, cell: Node) -> str | None:
        key = self.key_for(head)
        if key and (wording := self.doubt_about(head)):
            self.findings.add(
                "read.head-guessed", cell.place, head=head, wording=wording, path=key, words=head
            )
        elif key is None and fold(head) not in self.spared:
            if guess := nearest(head, self.known):
                self.findings.add("read.misspelt-key", cell.place, key=head, guess=guess)
            else:
                self.findings.add(
                    "read.unknown-key", cell.place, key=head, known=", ".join(list(self.known)[:20])
                )
        return key
