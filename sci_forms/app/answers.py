"""What an action answers. `static/actions.js` is the other end."""

from collections.abc import Iterable

from flask import Response, get_template_attribute, jsonify

from sci_forms.app.desk import Work
from sci_forms.base.findings import Finding


def piece(template: str, macro: str, /, *arguments: object, **named: object) -> str:
    """A part of a screen, from a macro of its template."""
    return str(get_template_attribute(template, macro)(*arguments, **named))


def done(html: str = "", *, go: str | None = None) -> Response:
    return jsonify(ok=True, html=html, go=go)


def not_done(html: str) -> Response:
    """A mistake of the officer's is an answer like any other, and no failure of HTTP."""
    return jsonify(ok=False, html=html)


def refused(findings: Iterable[Finding]) -> Response:
    return not_done(piece("findings.html", "findings", findings))


def started(work: Work) -> Response:
    return done(piece("parts.html", "progress", work))
