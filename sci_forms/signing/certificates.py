"""Certificate files, and the names in certificates."""

import re
from pathlib import Path
from typing import Any, ClassVar

from asn1crypto import cms, core, pem, x509

from sci_forms.base.files import read_file
from sci_forms.base.findings import Place, failure
from sci_forms.base.text import clean

Given = Path | bytes  # a key or certificate file, or its content

# A name of one attribute: the unique identifier "RFC", as text.
_NAME_AS_IN_EFIRMA = bytes.fromhex("300e310c300a060355042d1303524643")


def _accept_text_identifiers() -> None:
    """X.520 makes this attribute a bit string, and Mexico's e.firma has the RFC there as text.

    asn1crypto would refuse that each time that pyHanko looked at the name. It has no public way to allow it.
    """

    class Identifier(core.Choice):  # type: ignore[misc]
        _alternatives: ClassVar[list[Any]] = [
            *x509.DirectoryString._alternatives,
            ("bits", core.OctetBitString),
        ]

    x509.NameTypeAndValue._oid_specs["unique_identifier"] = Identifier


def check_asn1crypto() -> None:
    """If a release ignored the change, every e.firma would be turned away as no certificate."""
    try:
        is_accepted = x509.Name.load(_NAME_AS_IN_EFIRMA).native == {"unique_identifier": "RFC"}
    except ValueError:
        is_accepted = False
    if not is_accepted:
        raise ImportError("this release of asn1crypto cannot be made to read an e.firma; install 1.5.1")


_accept_text_identifiers()
check_asn1crypto()


def place_of(given: Given, argument: str) -> Place:
    return Place(key=argument) if isinstance(given, bytes) else Place(str(given))


def content_of(given: Given) -> bytes:
    return given if isinstance(given, bytes) else read_file(given)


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


def read_certificates(given: Given, argument: str) -> list[Any]:
    if certificates := certificates_in(content_of(given)):
        return certificates
    raise failure("sign.not-a-certificate", place_of(given, argument))


def name_in(name: Any) -> str:
    """The person or body that a subject or issuer names."""
    parts = name.native
    found = parts.get("common_name") or parts.get("name") or parts.get("organization_name") or "?"
    text = " ".join(clean(found[-1] if isinstance(found, list) else found).split())
    # ICP-Brasil puts the holder's CPF after the name, and a plan is posted on walls.
    return re.sub(r":\d{11,14}$", "", text)
