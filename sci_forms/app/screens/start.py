"""Start: pick an incident, begin one, or drop files."""

from flask import Blueprint, Response, abort, render_template, request, url_for

import sci_forms
from sci_forms.api.editions import EditionOffer, editions_for, forms_of
from sci_forms.api.folders import INCIDENTS, TAKEN_IN, Contents, contents_of, take_in
from sci_forms.api.naming import valid_name
from sci_forms.app.answers import done, piece
from sci_forms.app.desk import desk
from sci_forms.app.language import language
from sci_forms.app.safety import MOST_FILE_BYTES, uploads

blueprint = Blueprint("start", __name__)


@blueprint.get("/")
def show() -> str:
    contents = contents_of(desk().folder.top)
    return render_template("start.html", contents=contents, editions=_editions(contents), endings=TAKEN_IN)


@blueprint.get("/start/incidents")
def incidents() -> Response:
    return done(piece("start-parts.html", "incidents", contents_of(desk().folder.top)))


@blueprint.get("/start/forms")
def forms() -> Response:
    return done(piece("start-parts.html", "forms", forms_of(_offered(request.args["edition"]))))


@blueprint.post("/start/new")
def new() -> Response:
    folder, form = desk().folder, request.form
    name = valid_name(form["name"]).removesuffix(".xlsx")
    saved = sci_forms.new(
        folder.path_of(f"{name}.xlsx"),
        edition=_offered(form["edition"]),
        example=form.get("content") == "example",
        forms=form.getlist("form") if "choose" in form else None,
    )
    return done(go=url_for("plan.show", file=folder.name_of(saved.path)))


@blueprint.post("/start/drop")
def drop() -> Response:
    folder = desk().folder
    paths = [take_in(folder.top, name, data) for name, data in uploads("files", MOST_FILE_BYTES)]
    return done("".join(piece("start-parts.html", "taken", p, p.suffix.lower() in INCIDENTS) for p in paths))


def _editions(contents: Contents) -> dict[str, EditionOffer]:
    """By what the form sends, which is only ever looked up here and never taken for a path."""
    folder = desk().folder
    offers = editions_for(folder.top, contents.editions, language())
    return {(o.edition if o.is_built_in else f"./{folder.shorten(o.edition)}"): o for o in offers}


def _offered(key: str) -> str:
    editions = _editions(contents_of(desk().folder.top))
    if key not in editions:
        abort(404)
    return editions[key].edition
