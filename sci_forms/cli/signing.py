"""`sign` and `verify`."""

import os
import re
from pathlib import Path
from typing import Any

import click

import sci_forms
from sci_forms.base.findings import SciFormsError
from sci_forms.cli import options, report
from sci_forms.cli.language import current, tr

PASSWORD_VARIABLE = "SCI_FORMS_KEY_PASSWORD"


@options.command("sign")
@click.argument("pdf", metavar="PDF", type=options.PATH)
@options.option("--role", key="sign.option-role", type=click.Choice(["prepared", "approved"]), required=True)
@options.option("--key", key="sign.option-key", type=options.PATH, metavar="FILE", required=True)
@options.option("--cert", key="sign.option-cert", type=options.PATH, metavar="FILE")
@options.option("--signer", key="sign.option-signer", metavar="NAME|N")
@options.option("--timestamp-url", key="sign.option-timestamp-url", metavar="URL")
@options.output("PDF")
@options.option("--strict", is_flag=True)
@options.force
def sign(pdf: Path, output: Path | None, strict: bool, force: bool, **request: Any) -> None:
    try:
        document = sci_forms.sign(pdf, password=os.environ.get(PASSWORD_VARIABLE), **request)
    except SciFormsError as error:
        if error.findings[0].code != "sign.password-needed":
            raise
        document = sci_forms.sign(pdf, password=_ask(request["key"], error), **request)
    report.show_findings(document.findings)
    if strict and report.counts(document.findings)["warnings"]:
        report.tell("cli.strict-stop")
        raise SystemExit(1)
    path = document.save(output or _next_name(pdf), force=force)
    report.tell_written(path, document.pages)
    _describe(sci_forms.verify(path), with_trust=False)


def _ask(key: Path, otherwise: SciFormsError) -> str:
    try:
        return str(click.prompt(report.plain(tr("sign.prompt", key=key.name)), hide_input=True, err=True))
    except click.Abort:
        click.echo(err=True)
        raise otherwise from None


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
        for document in (document for document in result.documents if document.signatures):
            click.secho(report.plain(document.path), bold=True)
            _describe(document, with_trust=True)
        report.tell("verify.archive-intact" if result.intact else "verify.archive-changed")
    else:
        _describe(result, with_trust=True)
        if result.intact is not None:
            report.tell("verify.intact" if result.intact else "verify.not-intact")
    if any(document.signatures for document in (result, *result.documents)):
        trust_keys = {True: "verify.trusted", False: "verify.not-trusted", None: "verify.trust-unasked"}
        report.tell(trust_keys[result.trusted])
    verdicts = {"pass": "verify.pdfa-pass", "fail": "verify.pdfa-fail", "not_checked": "verify.pdfa-open"}
    report.tell(verdicts[result.pdfa])
    # Those who have yet to sign were named above.
    report.show_findings((f for f in result.findings if strict or f.code != "verify.pending"), err=False)
    raise SystemExit(0 if ok else 1)


def _describe(result: "sci_forms.Verification", with_trust: bool) -> None:
    from sci_forms.signing.report import moment_text

    roles = {"prepared": "verify.prepared-by", "approved": "verify.approved-by", None: "verify.signed-by"}
    for signature in result.signatures:
        when = moment_text(signature.signed_at) if signature.signed_at else "?"
        clock = tr("verify.server-time" if signature.timestamped else "verify.own-time")
        report.tell(roles[signature.role], name=signature.signer, when=when, clock=clock)
        if with_trust:
            report.tell("verify.issued-by", issuer=signature.issuer)
    for block in result.pending:
        role = tr("sign.role-prepared" if block.role == "prepared" else "sign.role-approved")
        report.tell("verify.yet-to-sign", name=block.name or "—", role=role)
    if result.draft:
        report.tell("verify.draft")
