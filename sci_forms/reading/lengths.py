"""The limit on one value's length, whichever kind of file it came from."""

from sci_forms.base import limits
from sci_forms.base.findings import Findings, Place, failure
from sci_forms.model.record import Record, typed_values
from sci_forms.model.values import Moment, Term


def check_length(text: str, place: Place) -> str:
    """For a reader, which can refuse before any work is spent on the text."""
    if len(text) > limits.VALUE_CHARACTERS:
        raise failure("file.value-too-long", place, limit=limits.VALUE_CHARACTERS)
    return text


def check_lengths(record: Record, findings: Findings) -> None:
    """For what was read, where one value may have been joined from a list or from many cells."""
    for _, value, place in typed_values(record):
        text = value.text if isinstance(value, Moment | Term) else value
        if isinstance(text, str) and len(text) > limits.VALUE_CHARACTERS:
            findings.add("file.value-too-long", place, limit=limits.VALUE_CHARACTERS)
