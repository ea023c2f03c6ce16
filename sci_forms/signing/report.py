"""What `verify` answers."""

from dataclasses import asdict, dataclass
from datetime import datetime
from pathlib import Path

from sci_forms.base.findings import Finding

JSON_FORMAT = 1


def moment_text(moment: datetime) -> str:
    offset = f"{moment:%z}"
    return f"{moment:%d/%m/%Y %H:%M} UTC" + (f"{offset[:3]}:{offset[3:5]}" if moment.utcoffset() else "")


@dataclass(frozen=True, kw_only=True)
class Signature:
    """One digital signature. `intact` and `trusted` are separate answers."""

    signer: str  # the name in the certificate
    role: str | None  # `prepared` or `approved`; None in a PDF that sci-forms did not make
    printed_name: str | None  # the name in the block that it stands in
    signed_at: datetime | None
    timestamped: bool  # the time is a timestamp's, not the signer's own clock's; anyone can make one
    timestamp_trusted: bool | None  # its server chains to a given root; None without a root or a timestamp
    intact: bool  # nothing but further signatures was added or changed since
    trusted: bool | None  # None when no root was given
    issuer: str
    certificate_sha256: str


@dataclass(frozen=True, kw_only=True)
class Pending:
    """A signature block that has no digital signature yet."""

    role: str
    name: str


@dataclass(frozen=True, kw_only=True)
class Plan:
    """One PAI of an archive."""

    path: Path
    state: str  # `signed`, `incomplete`, `outdated`, `broken` or `unsigned`


def _as_dict(signature: Signature) -> dict[str, object]:
    return asdict(signature) | {"signed_at": signature.signed_at and signature.signed_at.isoformat()}


@dataclass(frozen=True, kw_only=True)
class Verification:
    """A checked PDF, or a checked archive with each of its PDFs in `documents`."""

    path: Path
    intact: bool | None  # None for a PDF without a signature, which has nothing to show it by
    trusted: bool | None  # None without a root or without a signature
    pdfa: str  # `pass`, `fail` or `not_checked`
    findings: tuple[Finding, ...]
    signatures: tuple[Signature, ...] = ()
    pending: tuple[Pending, ...] = ()
    draft: bool = False
    documents: tuple["Verification", ...] = ()
    plans: tuple[Plan, ...] = ()
    seal: Signature | None = None  # of an archive, over all of its files

    @property
    def ok(self) -> bool:
        """Whether there is no error. Signatures that are yet to come are a warning."""
        return all(finding.severity != "error" for finding in self.findings)

    def as_dict(self, lang: str = "en") -> dict[str, object]:
        """The answer as `verify --json` prints it."""
        return {
            "format": JSON_FORMAT,
            "path": str(self.path),
            "ok": self.ok,
            "intact": self.intact,
            "trusted": self.trusted,
            "pdfa": self.pdfa,
            "draft": self.draft,
            "signatures": [_as_dict(signature) for signature in self.signatures],
            "pending": [asdict(block) for block in self.pending],
            "documents": [document.as_dict(lang) for document in self.documents],
            "plans": [{"path": str(plan.path), "state": plan.state} for plan in self.plans],
            "seal": self.seal and _as_dict(self.seal),
            "findings": [finding.as_dict(lang) for finding in self.findings],
        }
