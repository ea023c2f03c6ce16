"""What pikepdf's PDF/A-2b check finds in a file."""

import io
import warnings
from collections.abc import Iterator
from typing import Any

import pikepdf
from pikepdf import Dictionary, Name, pdfa

LONGEST_STRING = 32_767  # bytes, in PDF/A-2
_PRINTED, _HIDING = (
    4,
    1 | 2 | 32 | 256,
)  # an annotation's flags: PDF/A demands the first and forbids the others


def check_pdfa(data: bytes, is_signed: bool) -> tuple[str, str]:
    """`pass`, `fail` or `not_checked`, and the first reason for anything but a pass."""
    with warnings.catch_warnings(action="ignore"):
        try:
            if is_signed:
                with pikepdf.open(io.BytesIO(data)) as pdf:
                    if fault := next(_faults_in_fields(pdf), ""):
                        return "fail", fault
                    report = _without_fields(pdf)
            else:
                report = pdfa.validate_written(io.BytesIO(data), "2b")
        except Exception:  # the damage is reported by the check of the signatures
            return "not_checked", "-"
    reasons = report.violations or report.findings
    return report.verdict, f"{reasons[0].rule}: {reasons[0].message[:160]}" if reasons else ""


def _faults_in_fields(pdf: Any) -> Iterator[str]:
    """pikepdf cannot judge signature fields, so the rules that signatures often break are checked here."""
    for field in pdf.Root.AcroForm.Fields:
        for key, value in field.V.items() if field.get("/FT") == Name.Sig and "/V" in field else ():
            if isinstance(value, pikepdf.String) and (size := len(bytes(value))) > LONGEST_STRING:
                yield f"a signature's {key} has {size} bytes, and a string may have {LONGEST_STRING}"
    for annotation in (a for page in pdf.pages for a in page.get("/Annots", ()) if a.get("/FT") == Name.Sig):
        flags = int(annotation.get("/F", 0))
        if not flags & _PRINTED or flags & _HIDING:
            yield "a signature's field is hidden, or not marked for printing"


def _without_fields(pdf: Any) -> Any:
    """The check of all else: the signature fields are set aside, and only their stamps are kept."""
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
