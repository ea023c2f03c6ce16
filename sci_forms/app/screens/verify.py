"""Verify: whether a PDF or an archive is as it was signed, in plain words."""

from functools import partial

from flask import Blueprint, Response, abort, render_template, request

import sci_forms
from sci_forms.api import verdict
from sci_forms.api.folders import contents_of
from sci_forms.app.answers import piece, started
from sci_forms.app.desk import desk
from sci_forms.app.safety import MOST_FILE_BYTES, MOST_KEY_BYTES, uploads

blueprint = Blueprint("verify", __name__)
CHECK = "app-verify.check"


@blueprint.get("/verify")
def show() -> str:
    folder = desk().folder
    chosen = folder.path_of(request.args["path"]) if "path" in request.args else None
    return render_template("verify.html", contents=contents_of(folder.top), chosen=chosen)


@blueprint.post("/verify")
def check() -> Response:
    roots = [data for _, data in uploads("trust", MOST_KEY_BYTES)]
    if dropped := uploads("pdf", MOST_FILE_BYTES):
        name, pdf = dropped[0]
        call = partial(verdict.verify_content, pdf, name, roots)
    elif request.form.get("path"):
        call = partial(sci_forms.verify, desk().folder.path_of(request.form["path"]), trust=roots)
    else:
        abort(400)
    is_archive = not dropped and desk().folder.path_of(request.form["path"]).is_dir()
    describe = partial(
        piece, "verify-parts.html", "result", words=verdict, is_archive=is_archive, has_roots=bool(roots)
    )
    return started(desk().start_work(CHECK, call, describe, writes=False))
