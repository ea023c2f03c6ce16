"""What the next period takes from the last."""

from dataclasses import replace
from datetime import datetime
from typing import TypeVar

from sci_forms.base.findings import Place, failure
from sci_forms.model.incident import Incident, Period
from sci_forms.model.schema import Record, is_empty, specs
from sci_forms.model.values import Moment

R = TypeVar("R", bound=Record)

# The organisation needs no copy: it holds until a period changes it.
_CARRIED = frozenset(
    """objectives emphasis safety_message safety_plan_required safety_plan_location
    assignments channels communications medical""".split()  # noqa: SIM905
)
_SIGN_OFF = frozenset(("prepared_at", "prepared_by", "approved_by"))


def is_carried(path: str) -> bool:
    top, *names = path.split(".")
    return top == "periods" and bool(names) and names[0] in _CARRIED and not _SIGN_OFF.intersection(names)


def following(incident: Incident) -> Period:
    """A period as long as the last, starting when that ends. Carried values keep their places."""
    if not incident.periods:
        raise failure("export.no-period", Place(incident.origin.file))
    last = incident.periods[-1]
    period = replace(_carried(last, "periods."), number=(last.number or 0) + 1)
    start = last.start.instant() if last.start else None
    end = last.end.instant(start) if last.end else None
    if start and end and last.end and last.end.day is None and end == start:
        end = last.end.instant(start.replace(microsecond=1))  # 08:00 to 08:00 is a whole day
    if end:
        timed = bool(last.end and last.end.seconds is not None)
        period.start = _moment(end, timed)
        period.end = _moment(end + (end - start), timed) if start and start < end else None
    return period


def _moment(instant: datetime, timed: bool) -> Moment:
    if not timed:
        return Moment(f"{instant:%d/%m/%Y}", instant.date())
    return Moment(f"{instant:%d/%m/%Y %H:%M}", instant.date(), instant.hour * 3600 + instant.minute * 60)


def _carried(record: R, at: str) -> R:
    kept = type(record)(origin=record.origin, places=record.places)
    for name, spec in specs(type(record)).items():
        held = getattr(record, name)
        if not is_carried(at + name):
            continue
        if spec.kind == "record":
            held = _carried(held, f"{at}{name}.")
        elif spec.kind == "records":
            held = [item for each in held if not is_empty(item := _carried(each, f"{at}{name}."))]
        setattr(kept, name, held)
    return kept
