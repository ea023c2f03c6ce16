"""What was read: each sheet as a grid, with what every cell was taken for, and the means to correct that."""

from functools import partial
from pathlib import Path
from typing import NamedTuple

from flask import Blueprint, Response, abort, jsonify, render_template, request, url_for
from werkzeug.exceptions import BadRequest

from sci_forms.api import questions, teaching
from sci_forms.api.live_sheets import LiveSheets, Reading, key_of
from sci_forms.api.marks import MarkedSheet, Spot
from sci_forms.api.sheet_window import start_of, window_at
from sci_forms.api.teaching import Correction, Teacher
from sci_forms.app.answers import done, piece
from sci_forms.app.desk import desk
from sci_forms.app.folder import OutsideError
from sci_forms.app.language import language
from sci_forms.base.findings import Place, failure
from sci_forms.mapping.edition import FILE_NAME

blueprint = Blueprint("read", __name__)
_FIRST = Spot(1, 1)
_TEXT_FILES = (".yaml", ".yml")


class Shown(NamedTuple):
    """What the templates draw from."""

    sources: list[Path]
    reading: Reading
    marked: MarkedSheet | None
    spot: Spot | None

    @property
    def own_file(self) -> str:
        return str(self.sources[0]) if len(self.sources) == 1 else ""

    def name_of(self, marked: MarkedSheet) -> str:
        """A CSV file's only sheet has no name."""
        return marked.sheet.name or Path(marked.sheet.file).name


def link_to_cell(place: Place, names: list[str]) -> str | None:
    tab = key_of(desk().sources(names), place.file, place.sheet)
    return url_for("read.show", file=names, tab=tab, cell=place.cell or None) if tab else None


@blueprint.get("/read")
def show() -> str:
    names = request.args.getlist("file") or desk().last_opened
    sources = desk().sources(names)
    desk().last_opened = names
    workbooks = [source for source in sources if source.suffix.lower() not in _TEXT_FILES]
    return render_template("read.html", sources=sources, workbooks=workbooks, names=names)


@blueprint.get("/read/state")
def state() -> Response:
    shown = _look()
    reading, marked = shown.reading, shown.marked
    spot = shown.spot or _FIRST
    drawn = f"{reading.revision} {start_of(spot).reference} {marked.key if marked else ''}"
    if drawn == request.args.get("drawn"):
        return jsonify(drawn=drawn)
    window = window_at(marked, spot) if marked else None
    corrections = teaching.corrections_in(reading.edition) if reading.edition and not reading.is_old else []
    regions = {name: piece("read-parts.html", name, shown) for name in ("heading", "banner", "tabs", "taken")}
    regions |= {name: piece("read-parts.html", name, shown, window) for name in ("grid", "pager")}
    regions["summary"] = piece("read-parts.html", "summary", shown, corrections)
    state = "failed" if not marked else "old" if reading.is_old else "current"
    return jsonify(drawn=drawn, state=state, tab=marked.key if marked else None, regions=regions)


@blueprint.get("/read/question")
def question() -> Response:
    """About the cell, or without one about the sheet."""
    shown = _look()
    marked, spot, edition = shown.marked, shown.spot, shown.reading.edition
    if marked is None:
        return done()
    asked = questions.about_cell(marked, marked.cause_of(spot)) if spot else questions.about_sheet(marked)
    asked = asked if edition and not shown.reading.is_old else None
    forms = teaching.forms_for_lists(edition) if edition and asked and asked.heads else {}
    return done(piece("read-question.html", "panel", shown, asked, forms, questions.OWN_KINDS))


@blueprint.post("/read/correct")
def correct() -> Response:
    form, sheets, teacher = request.form, _sheets(), _teacher()
    result = teacher.tried(partial(_correction, teacher), sheets, form["tab"], Spot.of(form.get("cell", "")))
    return done(piece("read-question.html", "saved", *result))


def _correction(teacher: Teacher) -> Correction:
    form = request.form
    words, present = form["words"].strip() or abort(400), form.get("present", "")
    match form["answer"]:
        case "meaning":
            return teacher.mean(words, form.get("path", ""), present)
        case "field" if form["kind"] in questions.OWN_KINDS:
            return teacher.add_field(words, form["record"], form["kind"])
        case "list":
            return teacher.add_list(form["name"].strip(), form.getlist("head"), form["form"])
        case "ignored":
            return teacher.ignore(words, present)
    raise BadRequest


@blueprint.post("/read/undo")
def undo() -> Response:
    form = request.form
    kind = next((each for each in teaching.KINDS if each == form["kind"]), None) or abort(400)
    _teacher().undo(Correction(kind, form["words"], form["path"]))
    _sheets().look(read_anew=True)
    return done(piece("read-question.html", "undone", form["words"]))


def _sheets() -> LiveSheets:
    if "file" not in request.args:
        abort(400)
    return desk().sheets(request.args.getlist("file"))


def _look() -> Shown:
    sheets = _sheets()
    reading, tab = sheets.look(), request.args.get("tab", "")
    marked, spot = reading.sheet(tab), Spot.of(request.args.get("cell", ""))
    spot = marked.corner_of(spot) if marked and spot and marked.key == tab else None
    return Shown(sheets.sources, reading, marked, spot)


def _teacher() -> Teacher:
    sheets, folder = _sheets(), desk().folder
    reading = sheets.look()
    if reading.edition is None or reading.is_old:
        raise failure("app-read.changed")
    home = teaching.folder_for(reading.edition, sheets.sources[0], folder.top)
    try:
        folder.checked(home / FILE_NAME)
    except OutsideError:
        raise failure("app-read.outside", name=home.resolve().name) from None
    return Teacher(reading.edition, home, language())
