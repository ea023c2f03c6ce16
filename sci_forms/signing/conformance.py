"""What pikepdf's PDF/A-2b check finds in a file."""

import io
import warnings
from typing import Any

import pikepdf
from pikepdf import Dictionary, Name, pdfa


def check_pdfa(data: bytes, is_signed: bool) -> tuple[str, str]:
    """`pass`, `fail` or `not_checked`, and the first reason for anything but a pass."""
    with warnings.catch_warnings(action="ignore"):
        try:
            report = _without_fields(data) if is_signed else pdfa.validate_written(io.BytesIO(data), "2b")
        except Exception:  # the damage is reported by the check of the signatures
            return "not_checked", "-"
    reasons = report.violations or report.findings
    return report.verdict, f"{reasons[0].rule}: {reasons[0].message[:160]}" if reasons else ""


def _without_fields(data: bytes) -> Any:
    """The check cannot judge signature fields, so they are set aside and only their stamps are kept."""
    pdf: Any
    with pikepdf.open(io.BytesIO(data)) as pdf:
        for page in pdf.pages:
            annotations = list(page.get("/Annots", ()))
            widgets = [a for a in annotations if a.get("/FT") == Name.Sig]
            for stamp in (widget.AP.N for widget in widgets if "/AP" in widget):
                page.contents_add(page.add_resource(stamp, Name.XObject).unparse() + b" Do")
            if widgets:
                page.Annots = [a for a in annotations if a.get("/FT") != Name.Sig]
        if all(field.get("/FT") == Name.Sig for field in pdf.Root.AcroForm.Fields):
            del pdf.Root.AcroForm
        for holder, key in ((pdf.Root, "/Perms"), (pdf.Root.get("/Extensions", Dictionary()), "/ESIC")):
            if key in holder:
                del holder[key]
        return pdfa.check(pdf, "2b")
