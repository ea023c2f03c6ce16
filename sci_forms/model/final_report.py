"""Which of the declared fields are the final report's own."""

from sci_forms.model.schema import Field, is_under, parent

REPORT = "final_report"
REPORT_FORM = "report"  # stands for a form's number in `--forms`, and is the kind that its PDF records
LESSONS, CORRECTIVE_ACTIONS = f"{REPORT}.lessons", f"{REPORT}.corrective_actions"


def is_in_report(field: Field) -> bool:
    """All that is built in, and the plain values that an edition adds to the report or to its two lists."""
    if not field.own:
        return is_under(field.path, REPORT)
    is_plain = field.is_value and field.kind != "file" and not field.confidential
    return is_plain and parent(field.path) in (REPORT, LESSONS, CORRECTIVE_ACTIONS)
