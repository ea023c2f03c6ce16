"""Our blanks: add one of the agency's blanks, see it filled, and correct where things print."""

import math
import threading
from functools import partial
from pathlib import Path

from flask import Blueprint, Response, abort, current_app, jsonify, render_template, request, url_for

from sci_forms.api.blanks.corrections import ACTIONS, Correction
from sci_forms.api.blanks.editor import BlankEditor
from sci_forms.api.blanks.parts import Address
from sci_forms.api.blanks.shelf import Shelves, blanks_in, is_adopted, number_of, retire, shelves_in
from sci_forms.api.blanks.tables import areas_on
from sci_forms.api.blanks.taking import Taken, Upload, WhichForm, WouldReplace, endings, take_blank
from sci_forms.api.recent import Recent
from sci_forms.app.answers import done, piece, started
from sci_forms.app.desk import desk
from sci_forms.app.folder import OutsideError
from sci_forms.app.language import language
from sci_forms.app.safety import MOST_FILE_BYTES, uploads
from sci_forms.base.findings import SciFormsError
from sci_forms.mapping.edition import AGENCY_FOLDER
from sci_forms.mapping.spec import Box

blueprint = Blueprint("blanks", __name__)
ADOPTING = "app-blanks.adopting"
_PARTS, _EDITOR_PARTS = "blanks-parts.html", "blanks-editor-parts.html"
_EDITORS_KEPT = 8
_NARROWEST, _WIDEST = 200, 3000  # pixels of a page's picture
_LONGEST_LABEL = 80
_guard = threading.Lock()


@blueprint.get("/blanks")
def show() -> str:
    shelves = shelves_in(desk().folder.top)
    folder = _shelf(shelves, request.args.get("edition"))
    return render_template(
        "blanks.html",
        shelves=shelves,
        folder=folder,
        blanks=blanks_in(folder) if folder else [],
        is_agencys=folder == desk().folder.top / AGENCY_FOLDER,
        endings=endings(),
        work=desk().running(ADOPTING),
    )


@blueprint.get("/blanks/list")
def listing() -> Response:
    return done(piece(_PARTS, "listed", blanks_in(_named_shelf(request.args["edition"]))))


@blueprint.post("/blanks/add")
def add() -> Response:
    folder, files = _named_shelf(request.form["edition"]), uploads("blank", MOST_FILE_BYTES)
    if len(files) != 1:
        abort(400)
    like, may_replace = request.form.get("like", ""), "replace" in request.form
    call = partial(take_blank, Upload(*files[0]), folder, like, may_replace, language())
    return started(desk().start_work(ADOPTING, call, _outcome, writes=True))


@blueprint.route("/blanks/remove", methods=["GET", "POST"])
def remove() -> Response:
    path = _editor().path
    if request.method != "POST":
        return done(piece(_PARTS, "remove", path, number_of(path)))
    retire(path)
    return done(go=url_for(".show", edition=desk().folder.name_of(path.parent)))


def _outcome(outcome: Taken | WhichForm | WouldReplace) -> str:
    macros = {Taken: "taken", WhichForm: "which_form", WouldReplace: "would_replace"}
    return piece(_PARTS, macros[type(outcome)], outcome)


def _shelf(shelves: Shelves, name: str | None) -> Path | None:
    """The folder of that name among those that the screen offers, or else the first."""
    named = desk().folder.path_of(name) if name is not None else None
    if named and named not in shelves.folders:
        raise OutsideError
    return named or next(map(desk().folder.checked, shelves.folders), None)


def _named_shelf(name: str) -> Path:
    return _shelf(shelves_in(desk().folder.top), name) or abort(404)


@blueprint.get("/blanks/edit")
def edit() -> str:
    editor = _editor()
    try:
        title = editor.title()
    except SciFormsError:
        title = ""  # the screen says what is wrong when it asks for its state
    return render_template("blanks-editor.html", path=editor.path, number=number_of(editor.path), title=title)


@blueprint.get("/blanks/state")
def state() -> Response:
    return _state(_editor())


@blueprint.post("/blanks/correct")
def correct() -> Response:
    editor, action = _editor(), request.form["action"]
    try:
        if action in ("undo", "redo"):
            (editor.undo if action == "undo" else editor.redo)()
            return _state(editor)
        picked = editor.correct(_correction(action), request.form["version"])
    except SciFormsError as error:
        return _state(editor, refusal=piece("findings.html", "findings", error.findings))
    return _state(editor, picked=str(picked or ""))


@blueprint.get("/blanks/page")
def page() -> Response:
    width = min(max(request.args.get("width", 0, int), _NARROWEST), _WIDEST)
    picture = _editor().picture(request.args["look"], width)
    # A page that has been replaced meanwhile is no failure: the screen is about to ask for the new one.
    return Response(picture, mimetype="image/png") if picture else Response(status=204)


@blueprint.get("/blanks/rules")
def rules() -> Response:
    found = _editor().measures(request.args.get("page", 0, int)) or abort(404)
    places = {"box": found.rooms, "tick": found.squares, "table": areas_on(found)}
    return jsonify(ok=True, level=found.rules.level, upright=found.rules.upright, places=places)


@blueprint.get("/blanks/meanings")
def meanings() -> Response:
    address = Address.of(request.args.get("part", ""))
    offers = _editor().offers(address, language())
    return done(
        piece(_EDITOR_PARTS, "meanings", offers, address is None, request.args.get("kind") != "table")
    )


def _editor() -> BlankEditor:
    folder = desk().folder
    path = folder.path_of(request.args["blank"])
    if not is_adopted(path):
        raise OutsideError
    with _guard:
        editors: Recent[Path, BlankEditor] = current_app.extensions.setdefault(
            "blanks", Recent(_EDITORS_KEPT)
        )
        return editors.use(path, lambda: BlankEditor(path, folder.checked))


def _correction(action: str) -> Correction:
    form = request.form
    numbers = form.getlist("box", float)
    if action not in ACTIONS or len(numbers) not in (0, 4) or not all(map(math.isfinite, numbers)):
        abort(400)
    return Correction(
        action,
        part=Address.of(form.get("part", "")),
        page=form.get("page", 0, int),
        box=Box(*numbers) if numbers else None,
        offer=form.get("offer", ""),
        number=form.get("number", -1, int),
        ticked=tuple(form.getlist("ticked")),
        label=form.get("label", "").strip()[:_LONGEST_LABEL],
    )


def _state(editor: BlankEditor, **more: str) -> Response:
    view = editor.view(language())
    drawn = ("id", "key", "kind", "state", "name", "page", "box", "covers", "row_edges", "strips")
    return jsonify(
        ok=True,
        version=view.version,
        can_undo=view.can_undo,
        can_redo=view.can_redo,
        pages=[each._asdict() | {"caption": piece(_EDITOR_PARTS, "caption", each)} for each in view.pages],
        items=[{key: getattr(item, key) for key in drawn} for item in view.items],
        list=piece(_EDITOR_PARTS, "listed", view.items),
        panels=piece(_EDITOR_PARTS, "panels", view.items),
        **more,
    )
