"""Why resources are left out of a figure, in the words that the report and the findings share."""

from collections.abc import Iterable

from sci_forms.base.messages import Phrase
from sci_forms.reporting.figures.effort import Omission
from sci_forms.selection.clock import Gap


def by_reason(omissions: Iterable[Omission]) -> list[tuple[Phrase, list[Omission]]]:
    groups: dict[tuple[str, Gap], list[Omission]] = {}
    for omission in omissions:
        groups.setdefault((omission.field, omission.gap), []).append(omission)
    return [(_reason(field, gap), group) for (field, gap), group in groups.items()]


def _reason(field: str, gap: Gap) -> Phrase:
    if field == "people":
        return Phrase(f"report.people-{gap}")
    event = field.removesuffix("_at")
    if gap is Gap.BACKWARDS:
        return Phrase(f"report.backwards-{event}")
    return Phrase(f"report.time-{gap}", what=Phrase(f"report.what-{event}"))
