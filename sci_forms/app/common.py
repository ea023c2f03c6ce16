"""What every screen uses: opening a file, following long work, the language, and quitting."""

from typing import Literal

from flask import Blueprint, Response, abort, current_app, jsonify, request, send_file

from sci_forms.app import language
from sci_forms.app.answers import done, piece
from sci_forms.app.desk import Work, desk
from sci_forms.app.folder import OutsideError
from sci_forms.app.opening import DOCUMENTS
from sci_forms.base.findings import Place, failure
from sci_forms.base.messages import LANGUAGES
from sci_forms.writing.fonts import font_path

blueprint = Blueprint("common", __name__)
_A_YEAR = 365 * 24 * 3600


@blueprint.post("/open")
def open_path() -> Response:
    path = desk().folder.path_of(request.form["path"])
    if not path.exists():
        raise failure("file.missing", Place(str(path)), path=path)
    if not (path.is_dir() or (path.is_file() and path.suffix.lower() in DOCUMENTS)):
        raise OutsideError
    desk().open_with_system(path)
    return done(piece("parts.html", "notice", "info", language.tr("app.opening", name=path.name)))


@blueprint.get("/work/<key>")
def work_state(key: str) -> Response:
    work = _work(key)
    if work is None:
        return jsonify(html=piece("parts.html", "notice", "info", language.tr("app.work-replaced")))
    ending, (steps, total) = work.background.ending, work.background.progress
    if ending is None:
        text = language.tr("app.progress", done=steps, total=total) if total else ""
        return jsonify(is_running=True, done=steps, total=total, text=text)
    if ending.kind == "done":
        return jsonify(ok=True, html=work.describe(ending.result))
    if ending.kind == "cancelled":
        return jsonify(html=piece("parts.html", "notice", "info", language.tr(f"{work.kind}-cancelled")))
    return jsonify(html=piece("findings.html", "findings", ending.findings))


@blueprint.post("/work/<key>/cancel")
def cancel_work(key: str) -> Response:
    if work := _work(key):
        work.background.cancel()
    return done()


def _work(key: str) -> Work | None:
    return next((work for work in list(desk().work.values()) if work.key == key), None)


@blueprint.post("/language")
def choose_language() -> Response:
    if request.form["lang"] not in LANGUAGES:
        abort(400)
    response = done()
    response.set_cookie(language.COOKIE, request.form["lang"], _A_YEAR, httponly=True, samesite="Strict")
    return response


@blueprint.post("/quit")
def quit_app() -> Response:
    desk().stop_work()
    response = done(piece("parts.html", "goodbye"))
    response.call_on_close(desk().has_quit.set)
    return response


@blueprint.get("/favicon.ico")
def icon() -> Response:
    """Asked for by the tab that shows a PDF."""
    return current_app.send_static_file("logo.svg")


@blueprint.get("/font/<any(regular, bold):weight>.ttf")
def font(weight: Literal["regular", "bold"]) -> Response:
    """That of the forms, so the screens look the same on every computer."""
    return send_file(font_path(weight == "bold"), "font/ttf")
