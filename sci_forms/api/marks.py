"""A sheet's fates as a person looks them over: a mark for each cell, and what needs a look. Private."""

from collections.abc import Hashable, Sequence
from functools import cache, cached_property
from typing import Literal, NamedTuple

from sci_forms.base.findings import Finding
from sci_forms.reading.books.grid import column_letters, parse_area
from sci_forms.reading.sheets.describing import described_fate, taken_for
from sci_forms.reading.sheets.fates import Fate, Outcome
from sci_forms.reading.sheets.name.named import NamedSheet, NamedTable
from sci_forms.reading.sheets.reporting import RULES, wording_of
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.vocabulary.matcher import CERTAIN, Match
from sci_forms.vocabulary.spelling import gist

Mark = Literal["value", "label", "doubtful", "unknown", "aside", "wrong"]
Why = Literal["taught", "same", "alike", "unsure", "unprinted"]
_MARKS: dict[Outcome, Mark] = {
    Outcome.VALUE: "value",
    Outcome.LABEL: "label",
    Outcome.UNKNOWN: "unknown",
    Outcome.ASIDE: "aside",
}
_STRUCK = Fate("struck")
# A doubt says what these findings do, and offers the remedy too.
_TOLD_BY_DOUBTS = {rule.code for rule in RULES.values()} | {
    "sheet.unused",
    "sheet.unused-rows",
    "sheet.more-alike",
}
_ROW_BY_ROW = ("unknown-text", "unknown-label", "sparse-row", "own-position", "goes-on", "remark")


class Spot(NamedTuple):
    row: int
    column: int

    @classmethod
    def of(cls, reference: str) -> "Spot | None":
        """From `B4`, or the corner of a range."""
        area = parse_area(reference.strip())
        return cls(area.top, area.left) if area else None

    @property
    def reference(self) -> str:
        return f"{column_letters(self.column)}{self.row}"


class Doubt(NamedTuple):
    """Cells that one answer would settle, such as a head and its column."""

    spot: Spot  # of the one to ask about
    words: str
    fate: Fate
    mark: Mark
    cells: int


class MarkedSheet:
    def __init__(self, named: NamedSheet, key: str, findings: Sequence[Finding]) -> None:
        """`key` tells it from the sheets of the same name in the incident's other files."""
        self.named, self.sheet, self.key = named, named.sheet, key
        own = (each for each in findings if each.place[:2] == (self.sheet.file, self.sheet.name))
        self.findings = [each for each in own if each.severity == "error" or each.code not in _TOLD_BY_DOUBTS]
        self._at: dict[Spot | None, list[Finding]] = {}
        for finding in self.findings:
            self._at.setdefault(Spot.of(finding.place.cell), []).append(finding)

    @property
    def is_unknown(self) -> bool:
        return self.named.nature == "unknown-sheet"

    @property
    def to_look_at(self) -> int:
        remarks = sum(finding.severity != "note" for finding in self.findings)
        return self.is_unknown + len(self.doubts) + remarks

    def taken_for(self, lang: str) -> str:
        return taken_for(self.named, lang)

    def text_at(self, spot: Spot) -> str:
        row, column = spot
        return str(self.sheet.rows.get(row, {}).get(column) or self.sheet.struck.get(row, {}).get(column, ""))

    def fate_at(self, spot: Spot) -> Fate | None:
        return self.named.ledger.get(*spot) or (_STRUCK if self.text_at(spot) else None)

    def findings_at(self, spot: Spot) -> list[Finding]:
        return self._at.get(spot, [])

    def mark_at(self, spot: Spot) -> Mark | None:
        """None for an empty cell about which nothing is said."""
        severities = {finding.severity for finding in self.findings_at(spot)}
        fate = self.fate_at(spot)
        mark = _mark_of(fate) if fate else None
        if "error" in severities:
            return "wrong"
        return "doubtful" if "warning" in severities and mark != "unknown" else mark

    def in_words(self, fate: Fate, lang: str) -> str:
        return str(described_fate(fate, self.named, lang)["reason"])

    def why(self, fate: Fate) -> Why | None:
        """What led to the fate, where its words alone do not say."""
        if fate.outcome is Outcome.UNKNOWN:
            return "unprinted"
        if fate.reason not in ("head", "label") or not fate.evidence:
            return None
        if Match(fate.path, fate.confidence, fate.evidence).is_the_editions:
            return "taught"
        if gist(fate.evidence) != gist(fate.label):
            return "alike"
        return "same" if fate.confidence >= CERTAIN else "unsure"

    def table_at(self, spot: Spot) -> NamedTable | None:
        around = (each for each in self.named.tables if each.table.top <= spot.row <= each.table.end)
        near = [each for each in around if spot.column in each.table.heads]
        # Two lists side by side may have been seen as one table.
        return next((each for each in near if spot.column in (*each.paths, *each.unread)), None) or next(
            iter(near), None
        )

    def corner_of(self, spot: Spot) -> Spot:
        """The cell that has the text of the merged cells around the spot."""
        for top, left, bottom, right in self.sheet.merges:
            if top <= spot.row <= bottom and left <= spot.column <= right and not self.text_at(spot):
                return Spot(top, left)
        return spot

    def label_of(self, spot: Spot) -> Spot | None:
        """The head or label that the cell was read under, which may be the cell itself."""
        fate, table = self.fate_at(spot), self.table_at(spot)
        head = table.table.heads[spot.column] if table and spot.row > table.table.bottom else None
        # A band or a total lies in a column without being of it.
        is_of_column = head and (not fate or fate.reason == "unknown-table" or fate.label == head.words)
        if head and head.cells and is_of_column:
            return Spot(head.cells[-1].row, head.cells[-1].column)
        if fate is None or not fate.label:
            return None
        is_a_value = fate.outcome is Outcome.VALUE or fate.reason == "unknown-label"
        if not is_a_value:
            return spot
        words = wording_of(fate.label)
        same = (each for each in self.labels.get(words, ()) if each.row <= spot.row)
        return min(same, key=lambda it: (spot.row - it.row, abs(spot.column - it.column)), default=None)

    def cause_of(self, spot: Spot) -> Spot:
        """The head or label whose doubt the cell only shares, or else the cell itself."""
        label, mark = self.label_of(spot), self.mark_at(spot)
        return label if label and mark in ("unknown", "doubtful") and self.mark_at(label) == mark else spot

    @cached_property
    def labels(self) -> dict[str, list[Spot]]:
        """The cells in which each label is typed."""
        found: dict[str, list[Spot]] = {}
        for cell, fate in self.named.ledger.entries():
            if fate.label and _has_own_label(cell, fate):
                found.setdefault(wording_of(fate.label), []).append(Spot(cell.row, cell.column))
        return found

    @cached_property
    def doubts(self) -> list[Doubt]:
        """What is not printed comes before what was guessed. An unknown sheet is doubted only as a whole."""
        if self.is_unknown:
            return []
        found: dict[Hashable, Doubt] = {}
        for cell, fate in self.named.ledger.entries():
            mark = _mark_of(fate)
            if mark not in ("doubtful", "unknown"):
                continue
            spot = Spot(cell.row, cell.column)
            key, doubt = self._doubt_about(spot, fate, mark)
            first = found.get(key, doubt)
            found[key] = first._replace(cells=first.cells + 1)
        return sorted(found.values(), key=lambda doubt: doubt.mark != "unknown")

    def _doubt_about(self, spot: Spot, fate: Fate, mark: Mark) -> tuple[Hashable, Doubt]:
        """With what all the cells of that doubt have in common."""
        doubt = Doubt(spot, self.text_at(spot), fate, mark, 0)
        if mark == "doubtful" and fate.reason in ("head", "label") and fate.path:
            doubt = doubt._replace(fate=Fate("guessed", fate.path))
        is_beside_label = fate.reason == "unknown-label" and self.label_of(spot) != spot
        if fate.reason in _ROW_BY_ROW and not is_beside_label:
            return (mark, spot.row), doubt
        table = self.table_at(spot) if fate.reason in ("unknown-head", "unknown-table") else None
        if table and not table.record:
            return table.table, doubt._replace(fate=Fate("unknown-table"), words=" | ".join(heads_of(table)))
        if fate.label:
            return (mark, wording_of(fate.label)), doubt
        return (fate.reason, fate.path, spot.column if fate.reason == "headless" else 0), doubt


def heads_of(table: NamedTable) -> list[str]:
    return [head.words for head in table.table.heads.values() if head.cells]


def _has_own_label(cell: Cell, fate: Fate) -> bool:
    """As a label alone has, and as "Lugar: Río Claro" has."""
    is_label = fate.outcome is Outcome.LABEL or fate.reason == "unknown-head"
    return is_label or wording_of(fate.label) in " ".join(cell.text.split())


def _mark_of(fate: Fate) -> Mark:
    if fate.outcome is Outcome.UNKNOWN:
        return "unknown"
    is_guess = fate.confidence < CERTAIN and fate.reason in ("head", "label")
    return "doubtful" if is_guess or _warns(fate.reason) else _MARKS[fate.outcome]


@cache
def _warns(reason: str) -> bool:
    return reason in RULES and Finding(RULES[reason].code).severity == "warning"
