"""Plan: the pages and findings of one incident, as its files say now, and all that is done with them."""

import io
from functools import partial
from pathlib import Path
from typing import Any, Literal, NamedTuple

from flask import Blueprint, Response, abort, jsonify, render_template, request, send_file, url_for

import sci_forms
from sci_forms.api import naming, pages
from sci_forms.api.live import LiveIncident, View
from sci_forms.api.overview import PAI, Choice
from sci_forms.api.signed_copies import signed_copies
from sci_forms.app.answers import done, not_done, piece, started
from sci_forms.app.desk import desk
from sci_forms.app.keys import key_options
from sci_forms.app.language import language, tr

blueprint = Blueprint("plan", __name__)
ARCHIVING = "app-plan.archive"
_REGIONS = ("heading", "actions", "choosers", "banner", "remarks", "signatures")
_ROLES: dict[str, Literal["prepared", "approved"]] = {"prepared": "prepared", "approved": "approved"}
_LEAST_WIDTH, _MOST_WIDTH = 200, 4000  # of a page's picture, in pixels


class Shown(NamedTuple):
    """What the templates draw from."""

    incident: LiveIncident
    view: View

    def url(self, endpoint: str) -> str:
        """Names the very bytes that are on the screen, so that nothing else is signed, saved or printed."""
        choice: dict[str, Any] = self.view.choice._asdict()
        return url_for(endpoint, file=request.args.getlist("file"), **choice, version=self.view.version)

    @property
    def short_name(self) -> str:
        assert self.view.printed
        return self.view.printed.short_name


@blueprint.get("/plan")
def show() -> str:
    names = request.args.getlist("file") or desk().last_opened
    sources = desk().incident(names).sources if names else []
    desk().last_opened = names
    return render_template("plan.html", sources=sources, names=names, work=desk().running(ARCHIVING))


@blueprint.get("/plan/state")
def state() -> Response:
    shown = _look()
    view = shown.view
    if view.revision == request.args.get("revision"):
        return jsonify(revision=view.revision)
    return jsonify(
        revision=view.revision,
        state=view.state,
        choice=view.choice._asdict(),
        regions={name: piece("plan-parts.html", name, shown) for name in _REGIONS},
        pages=[
            page._asdict() | {"label": tr("app-plan.page", number=number, total=len(view.pages))}
            for number, page in enumerate(view.pages, 1)
        ],
    )


@blueprint.get("/plan/page/<look>")
def page(look: str) -> Response:
    found = _incident().page(look)
    if found is None:
        return Response(status=204)  # a save has just replaced it, and the browser is about to learn that
    width = min(max(request.args.get("width", 0, type=int), _LEAST_WIDTH), _MOST_WIDTH)
    return Response(pages.draw(*found, width), mimetype="image/png")


@blueprint.get("/plan/pdf")
def pdf() -> Response:
    shown = _as_shown()
    path = shown.view.signed.path if shown.view.signed else _pdf_path(shown)
    return send_file(io.BytesIO(shown.view.document.pdf), "application/pdf", download_name=path.name)


@blueprint.post("/plan/save")
def save() -> Response:
    shown = _as_shown()
    signed = shown.view.signed
    path = signed.path if signed else shown.view.document.save(_pdf_path(shown))
    return done(piece("plan-dialogs.html", "saved", path))


@blueprint.get("/plan/sign")
def sign_dialog() -> Response:
    return done(piece("plan-dialogs.html", "sign", _as_shown(read_anew=False)))


@blueprint.post("/plan/sign")
def sign() -> Response:
    key = key_options()
    role, _, number = request.form["block"].partition("-")
    if not key or role not in _ROLES:
        abort(400)
    # Held throughout, so that two people who sign at once do not make two files that cannot be merged.
    with pages.PDFIUM:
        shown = _as_shown()
        signed = sci_forms.sign(shown.view.document, role=_ROLES[role], signer=number, **key)
        warnings = sorted({each.code for each in signed.findings if each.severity == "warning"})
        if warnings and request.form.get("despite") != " ".join(warnings):
            return not_done(piece("plan-dialogs.html", "confirm", signed.findings, " ".join(warnings)))
        path = signed.save(naming.signed_path(shown.incident.sources[0], shown.short_name, language()))
    return done(piece("plan-dialogs.html", "signed", path))


@blueprint.get("/plan/next-period")
def next_period_dialog() -> Response:
    return done(piece("plan-dialogs.html", "next_period", _as_shown(read_anew=False)))


@blueprint.post("/plan/next-period")
def next_period() -> Response:
    saved = sci_forms.next_period(_incident().sources)
    return done(piece("plan-dialogs.html", "period_started", saved))


@blueprint.get("/plan/archive")
def archive_dialog() -> Response:
    if work := desk().running(ARCHIVING):
        return done(piece("plan-dialogs.html", "archiving", work))
    shown = _as_shown(read_anew=False)
    sources = shown.incident.sources
    copies = [copy for copy in signed_copies(naming.pdfs_beside(sources)) if copy.is_intact]
    folder = naming.archive_path(sources, language())
    return done(piece("plan-dialogs.html", "archive", shown, folder, copies))


@blueprint.post("/plan/archive")
def archive() -> Response:
    folder, form, sources = desk().folder, request.form, _incident().sources
    call = partial(
        sci_forms.archive,
        sources,
        folder.checked(sources[0].parent / naming.valid_name(form["folder"])),
        signed=[folder.path_of(name) for name in form.getlist("signed")],
        victims="no_victims" not in form,
        force="force" in form,
        **(key_options() if "seal" in form else {}),
    )
    describe = partial(piece, "plan-dialogs.html", "archived")
    return started(desk().start_work(ARCHIVING, call, describe, writes=True))


def _incident() -> LiveIncident:
    if "file" not in request.args:
        abort(400)
    return desk().incident(request.args.getlist("file"))


def _choice() -> Choice:
    return Choice(request.args.get("document") or PAI, request.args.get("period", type=int))


def _look() -> Shown:
    incident = _incident()
    return Shown(incident, incident.look(_choice()))


def _as_shown(read_anew: bool = True) -> Shown:
    incident = _incident()
    return Shown(incident, incident.as_shown(_choice(), request.args["version"], read_anew=read_anew))


def _pdf_path(shown: Shown) -> Path:
    return naming.pdf_path(shown.incident.sources[0], shown.short_name)
