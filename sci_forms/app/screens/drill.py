"""After a drill: every incident of a folder becomes an archive."""

from collections import Counter
from functools import partial

from flask import Blueprint, Response, render_template, request

from sci_forms.api.batching import batch_with_items
from sci_forms.api.folders import INCIDENTS, contents_of
from sci_forms.api.naming import batch_path
from sci_forms.app.answers import piece, started
from sci_forms.app.desk import desk
from sci_forms.app.language import language
from sci_forms.base.findings import Place, failure

blueprint = Blueprint("drill", __name__)
BATCH = "app-drill.batch"


@blueprint.get("/drill")
def show() -> str:
    top = desk().folder.top
    contents = contents_of(top)
    holders = (folder for each in contents.incidents for folder in each.path.parents)
    counts = Counter(folder for folder in holders if folder.is_relative_to(top))
    return render_template(
        "drill.html", folders=sorted(counts.items()), is_cut=contents.is_cut, work=desk().work.get(BATCH)
    )


@blueprint.post("/drill")
def run() -> Response:
    folder = desk().folder.path_of(request.form["folder"])
    # Listed here, since a batch that is given the folder itself would follow links out of it.
    sources = sorted(each.path for each in contents_of(folder, most=None).incidents)
    if not sources:
        raise failure("batch.nothing-found", Place(str(folder)), endings=" ".join(INCIDENTS))
    output = desk().folder.checked(batch_path(folder, language()))
    call = partial(batch_with_items, sources, output, force="force" in request.form, lang=language())
    describe = partial(piece, "drill-parts.html", "report")
    return started(desk().start_work(BATCH, call, describe, writes=True))
