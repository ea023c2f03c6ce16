"""A number that was worked out, which says so when it may be short."""

from collections.abc import Iterable
from dataclasses import dataclass

from sci_forms.base.findings import Finding

Doubts = tuple[Finding, ...]


@dataclass(frozen=True)
class Count:
    number: int
    may_be_more: Doubts = ()  # one for each row that could not be counted
    may_be_less: Doubts = ()
    detail: str = ""

    @property
    def doubts(self) -> Doubts:
        return self.may_be_more + self.may_be_less

    def __bool__(self) -> bool:
        return bool(self.number or self.may_be_more)

    def __str__(self) -> str:
        """`12`; `12 + ?` for at least 12; `12 – ?` for at most 12."""
        sign = "±" if self.may_be_more and self.may_be_less else "+" if self.may_be_more else "–"
        text = f"{self.number} {sign} ?" if self.doubts else str(self.number)
        return f"{text} ({self.detail})" if self.detail else text


def total(counts: Iterable[Count]) -> Count:
    counts = list(counts)
    return Count(
        sum(count.number for count in counts),
        tuple(doubt for count in counts for doubt in count.may_be_more),
        tuple(doubt for count in counts for doubt in count.may_be_less),
    )


def difference(whole: Count, part: Count) -> Count:
    """Never below 0: one unit's spare boat is no shortfall of minus one."""
    number = max(whole.number - part.number, 0)
    may_be_less = whole.may_be_less + part.may_be_more if number else ()
    return Count(number, whole.may_be_more + part.may_be_less, may_be_less)
