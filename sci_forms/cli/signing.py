"""`sign` and `verify`."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import sci_forms
from sci_forms.api import verdict
from sci_forms.cli import keys, options, report
from sci_forms.cli.language import current, tr

if TYPE_CHECKING:
    from sci_forms.signing.report import Signature


@options.command("sign")
@click.argument("pdf", metavar="PDF", type=options.PATH)
@options.option("--role", key="sign.option-role", type=click.Choice(["prepared", "approved"]), required=True)
@options.option("--key", key="sign.option-key", type=options.PATH, metavar="FILE", required=True)
@keys.cert
@options.option("--signer", key="sign.option-signer", metavar="NAME|N")
@keys.timestamp_url
@options.output("PDF")
@options.option("--strict", is_flag=True)
@options.force
def sign(pdf: Path, output: Path | None, strict: bool, force: bool, **request: Any) -> None:
    document = keys.with_password(
        request["key"], lambda password: sci_forms.sign(pdf, password=password, **request)
    )
    report.show_findings(document.findings)
    if strict and report.counts(document.findings)["warnings"]:
        report.tell("cli.strict-stop")
        raise SystemExit(1)
    path = document.save(output or _next_name(pdf), force=force)
    report.tell_written(path, document.pages)
    _describe(sci_forms.verify(path), with_trust=False)


def _next_name(pdf: Path) -> Path:
    """plan.pdf, plan-signed.pdf, plan-signed-2.pdf ..."""
    if found := re.fullmatch(r"(.*-signed)(?:-(\d+))?", pdf.stem):
        return pdf.parent / f"{found[1]}-{int(found[2] or 1) + 1}.pdf"
    return options.beside(pdf, "-signed.pdf")


@options.command("verify")
@click.argument("path", metavar="PDF|DIR", type=options.PATH)
@options.option("--trust", key="verify.option-trust", type=options.PATH, metavar="CERT", multiple=True)
@options.as_json
@options.option("--strict", is_flag=True)
def verify(path: Path, trust: tuple[Path, ...], as_json: bool, strict: bool) -> None:
    result = sci_forms.verify(path, trust=trust)
    ok = result.ok and not (strict and report.counts(result.findings)["warnings"])
    if as_json:
        report.show_json(result.as_dict(current()) | {"ok": ok})
        raise SystemExit(0 if ok else 1)
    if path.is_dir():
        _describe_archive(result)
    else:
        _describe(result, with_trust=True)
        if result.intact is not None:
            report.tell("verify.intact" if result.intact else "verify.not-intact")
    if trust or result.seal or any(document.signatures for document in (result, *result.documents)):
        report.tell(verdict.trust_verdict(result, is_asked=bool(trust)))
    report.tell(verdict.PDFA[result.pdfa])
    # Those who have yet to sign were named above.
    report.show_findings((f for f in result.findings if strict or f.code != "verify.pending"), err=False)
    raise SystemExit(0 if ok else 1)


def _describe_archive(result: "sci_forms.Verification") -> None:
    for document in (document for document in result.documents if document.signatures):
        click.secho(report.plain(document.path), bold=True)
        _describe(document, with_trust=True)
    for plan in result.plans:
        report.tell(f"verify.state-{plan.state}", path=plan.path.relative_to(result.path).as_posix())
    if result.seal:
        _tell_signature(
            "verify.sealed-by" if result.seal.intact else "verify.was-sealed-by", result.seal, True
        )
    if not result.intact:
        report.tell("verify.archive-changed")
    else:
        report.tell("verify.sealed-intact" if result.seal else "verify.archive-intact")
        if not result.seal:
            report.tell("verify.not-sealed")


def _tell_signature(key: str, signature: "Signature", with_trust: bool) -> None:
    click.echo(report.plain(verdict.signature_line(key, signature).text(current())))
    if with_trust:
        report.tell("verify.issued-by", issuer=signature.issuer)


def _describe(result: "sci_forms.Verification", with_trust: bool) -> None:
    for signature in result.signatures:
        _tell_signature(verdict.SIGNED_AS[signature.role], signature, with_trust)
    for block in result.pending:
        role = tr("sign.role-prepared" if block.role == "prepared" else "sign.role-approved")
        report.tell("verify.yet-to-sign", name=block.name or "—", role=role)
    if result.draft:
        report.tell("verify.draft")
