"""The Flask application: the screens behind the gate, and what is said when something fails."""

import mimetypes
from pathlib import Path

from flask import Flask, render_template, request
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from sci_forms.api.faults import findings_of
from sci_forms.app import common, findings, language, safety
from sci_forms.app.answers import refused
from sci_forms.app.desk import Desk
from sci_forms.app.folder import OutsideError
from sci_forms.app.screens import SCREENS
from sci_forms.base.findings import Finding, SciFormsError
from sci_forms.base.grouping import SEVERITIES

# Python asks the Windows registry, where other programs leave `.js` as plain text. Browsers refuse that.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".png": "image/png"}
_STATIC = Path(__file__).with_name("static")


def make_site(desk: Desk, gate: safety.Gate) -> Flask:
    for ending, kind in _TYPES.items():
        mimetypes.add_type(kind, ending)
    site = Flask(__package__)
    site.request_class = safety.InMemoryRequest
    site.config["MAX_CONTENT_LENGTH"] = safety.MOST_BYTES
    site.extensions.update(desk=desk, screens=SCREENS)
    site.before_request(gate.check)
    site.after_request(safety.with_safe_headers)
    site.register_error_handler(Exception, _explain)
    site.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    site.jinja_env.globals.update(
        desk=desk,
        screens=SCREENS,
        t=language.tr,
        language=language.language,
        language_names=language.NAMES,
        groups_of=findings.groups_of,
        severities=SEVERITIES,
        reworded=findings.reworded,
        has_static=lambda name: (_STATIC / name).is_file(),
        most_file_bytes=safety.MOST_FILE_BYTES,
        most_key_bytes=safety.MOST_KEY_BYTES,
        too_large=_too_large,
    )
    site.jinja_env.filters.update(
        name=desk.folder.name_of, short=desk.folder.shorten, moment=lambda when: f"{when:%d/%m/%Y %H:%M}"
    )
    for blueprint in (common.blueprint, *(screen.blueprint for screen in SCREENS)):
        site.register_blueprint(blueprint)
    return site


def _too_large(most_bytes: int) -> str:
    return Finding("app.too-large", _arguments={"limit": most_bytes // 2**20}).text(language.language())


def _explain(error: Exception) -> ResponseReturnValue:
    if isinstance(error, HTTPException) and error.code == 403:
        # To a stranger, so it needs no other file and tells nothing of the folder.
        return render_template("refused.html"), 403
    if isinstance(error, OutsideError | HTTPException):
        return render_template("problem.html", found=()), getattr(error, "code", 404)
    status = 200 if isinstance(error, SciFormsError) else 500
    if request.accept_mimetypes.best == "application/json" or request.method == "POST":
        return refused(findings_of(error)), status
    return render_template("problem.html", found=findings_of(error)), status
