"""Certificate files, and the names in certificates."""

import re
from pathlib import Path
from typing import Any, ClassVar

from asn1crypto import cms, core, pem, x509

from sci_forms.base.files import read_file
from sci_forms.base.findings import Place, failure
from sci_forms.base.text import clean


class _Identifier(core.Choice):  # type: ignore[misc]
    _alternatives: ClassVar[list[Any]] = [*x509.DirectoryString._alternatives, ("bits", core.OctetBitString)]


# X.520 makes this attribute a bit string. Mexico's e.firma has the RFC there as text, which
# asn1crypto would refuse each time that pyHanko looked at the certificate's name.
x509.NameTypeAndValue._oid_specs["unique_identifier"] = _Identifier


def certificates_in(data: bytes) -> list[Any]:
    """Those of a DER, PEM or PKCS#7 file; none if it is something else."""
    try:
        blocks = [der for _, _, der in pem.unarmor(data, multiple=True)] if pem.detect(data) else [data]
    except (ValueError, TypeError):
        return []
    return [certificate for block in blocks for certificate in _parsed(block)]


def _parsed(der: bytes) -> list[Any]:
    for load in (
        lambda: [x509.Certificate.load(der)],
        lambda: [choice.chosen for choice in cms.ContentInfo.load(der)["content"]["certificates"]],
    ):
        try:
            # asn1crypto parses a part only when it is asked for.
            return [c for c in load() if c.not_valid_after and c.subject.native is not None]  # type: ignore[no-untyped-call]
        except (ValueError, TypeError, LookupError, AttributeError):
            continue
    return []


def read_certificates(path: Path) -> list[Any]:
    if certificates := certificates_in(read_file(path)):
        return certificates
    raise failure("sign.not-a-certificate", Place(str(path)))


def name_in(name: Any) -> str:
    """The person or body that a subject or issuer names."""
    parts = name.native
    found = parts.get("common_name") or parts.get("name") or parts.get("organization_name") or "?"
    text = " ".join(clean(found[-1] if isinstance(found, list) else found).split())
    # ICP-Brasil puts the holder's CPF after the name, and a plan is posted on walls.
    return re.sub(r":\d{11,14}$", "", text)
