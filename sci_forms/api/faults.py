"""Any failure as findings, for a program that must go on after it. Private."""

import logging
import traceback

from sci_forms.base.findings import Finding, SciFormsError


def findings_of(error: Exception) -> tuple[Finding, ...]:
    if isinstance(error, SciFormsError):
        return error.findings
    # Without the exception's own text, which may quote a patient's name or a password.
    frames = "".join(traceback.format_tb(error.__traceback__))
    logging.getLogger("sci_forms").error("%s%s", frames, type(error).__name__)
    return (Finding("app.fault", _arguments={"fault": type(error).__name__}),)
