"""What the next period takes from the last."""

from datetime import datetime
from typing import Any

from sci_forms.base.findings import Place, failure
from sci_forms.model.incident import Incident, Period
from sci_forms.model.record import Record, is_empty
from sci_forms.model.schema import PERIODS, Field, Schema
from sci_forms.model.values import Moment


def following(incident: Incident, schema: Schema) -> Period:
    """A period as long as the last, starting when that ends. Carried values keep their places."""
    if not incident.periods:
        raise failure("export.no-period", Place(incident.origin.file))
    last = incident.periods[-1]
    period: Period = _carried(last, schema[PERIODS])
    period.number = (last.number or 0) + 1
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


def _carried(record: Record, declared: Field) -> Any:
    kept = declared.new(record.origin)
    kept.places = record.places
    for name, field in declared.fields.items():
        if not field.carried:
            continue
        held = field.held_by(record)
        if field.kind == "record":
            held = _carried(held, field)
        elif field.kind == "records":
            held = [item for each in held if not is_empty(item := _carried(each, field))]
        kept.put(name, held)
    return kept
