"""A verification in sentences, the same for the command and the app. Private."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from sci_forms.base.messages import Phrase

if TYPE_CHECKING:
    from sci_forms.signing.report import Signature, Verification

SIGNED_AS = {"prepared": "verify.prepared-by", "approved": "verify.approved-by", None: "verify.signed-by"}
PDFA = {"pass": "verify.pdfa-pass", "fail": "verify.pdfa-fail", "not_checked": "verify.pdfa-open"}


def verify_content(pdf: bytes, name: str, trust: Sequence[bytes]) -> "Verification":
    """As `verify`, for a PDF that is in no file."""
    from sci_forms.signing.certificates import read_certificates
    from sci_forms.signing.verify import verify_pdf

    roots = [certificate for file in trust for certificate in read_certificates(file, "trust")]
    return verify_pdf(pdf, Path(name), roots, must_be_signed=True)


def signature_line(key: str, signature: "Signature") -> Phrase:
    """Who signed, when, and by whose clock."""
    from sci_forms.signing.report import moment_text

    clocks = {True: "verify.server-time", False: "verify.unvouched-time", None: "verify.unchecked-time"}
    clock = Phrase(clocks[signature.timestamp_trusted] if signature.timestamped else "verify.own-time")
    when = moment_text(signature.signed_at) if signature.signed_at else "?"
    return Phrase(key, name=signature.signer, when=when, clock=clock)


def trust_verdict(result: "Verification", is_asked: bool) -> str:
    if result.trusted is None:
        return "verify.trust-unanswered" if is_asked else "verify.trust-unasked"
    if not result.trusted:
        return "verify.not-trusted"
    rests_on_a_clock = any(finding.code == "verify.expired-since" for finding in result.findings)
    return "verify.trusted-if-timely" if rests_on_a_clock else "verify.trusted"


def standing(result: "Verification") -> str:
    """The worst that must be said of it, in a word. Only `sound` leaves nothing open."""
    has_signatures = bool(result.seal) or any(each.signatures for each in (result, *result.documents))
    states = {plan.state for plan in result.plans}
    worst_first = {
        "changed": result.intact is False,
        "untrusted": result.trusted is False,
        "faulty": not result.ok,
        "unsigned": not has_signatures,
        "outdated": "outdated" in states,
        "incomplete": bool(result.pending or result.draft or states - {"signed"}),
        "doubtful": any(finding.severity == "warning" for finding in result.findings),
        "unvouched": result.trusted is None,
    }
    return next((word for word, holds in worst_first.items() if holds), "sound")
