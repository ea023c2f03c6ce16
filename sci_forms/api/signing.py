"""Signing a PDF, and verifying a PDF or an archive."""

from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from sci_forms.api.document import Document
from sci_forms.api.keys import KeyFile, credentials, each_given, paths_among
from sci_forms.base.files import StrPath, read_pdf
from sci_forms.base.findings import Findings, Place
from sci_forms.signing.report import Verification

__all__ = ["Verification", "sign", "verify"]


def sign(
    pdf: StrPath | Document,
    *,
    role: Literal["prepared", "approved"],
    key: KeyFile,
    password: str | None = None,
    cert: KeyFile | None = None,
    signer: str | None = None,
    timestamp_url: str | None = None,
) -> Document:
    """The PDF with one more PAdES signature, shown in the signer's own block.

    `key` is a PKCS#12 file, or a key file whose certificate is `cert`; each is a path or bytes.
    Among several blocks of the role, the certificate's name picks one; `signer`, a name or a number
    from 1, overrides that.
    """
    from sci_forms.signing.record import ROLES
    from sci_forms.signing.sign import sign_pdf

    if role not in ROLES:
        raise ValueError(f"role must be one of {ROLES}")
    if isinstance(pdf, Document):
        data, place, period, inputs = pdf.pdf, Place(), pdf.period, pdf._inputs
    else:
        data, place, period, inputs = read_pdf(Path(pdf)), Place(str(pdf)), None, (Path(pdf),)
    findings = Findings()
    signed, record = sign_pdf(
        data, place, role, signer, credentials(key, cert, password, timestamp_url), findings
    )
    inputs += paths_among(key, cert)
    return Document(signed, len(record.heights), tuple(findings), record.draft, period, inputs)


def verify(path: StrPath, *, trust: KeyFile | Sequence[KeyFile] = ()) -> Verification:
    """Checks a PDF, or the folder of an archive. `trust` has the root certificates: paths or bytes."""
    from sci_forms.archiving.verify import verify_archive
    from sci_forms.signing.certificates import read_certificates
    from sci_forms.signing.verify import verify_pdf

    roots = [certificate for file in each_given(trust) for certificate in read_certificates(file, "trust")]
    if Path(path).is_dir():
        return verify_archive(Path(path), roots)
    return verify_pdf(read_pdf(Path(path)), Path(path), roots, must_be_signed=True)
