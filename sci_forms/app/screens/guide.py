"""Help: the guide in the reader's language, from the pages that come with the program."""

import posixpath
import re
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote, urlsplit

from flask import Blueprint, abort, redirect, render_template, send_from_directory, url_for
from flask.typing import ResponseReturnValue
from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

from sci_forms.app.folder import Folder
from sci_forms.app.language import language
from sci_forms.base.resources import DATA

GUIDES = {"es": "guia.md", "pt": "guia-pt.md", "en": "app.md"}

blueprint = Blueprint("guide", __name__)
DOCS = DATA / "docs"
_PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".webp")


class Heading(NamedTuple):
    anchor: str
    text: str
    tag: str


@blueprint.get("/help")
def show() -> ResponseReturnValue:
    """The address of a page is its path, so that its links and pictures need no rewriting."""
    return redirect(url_for(".page", name=GUIDES[language()]))


@blueprint.get("/help/<path:name>")
def page(name: str) -> ResponseReturnValue:
    path = Folder(DOCS).path_of(name)
    if path.suffix.lower() in _PICTURES:
        return send_from_directory(DOCS, name)
    if path.suffix != ".md" or not path.is_file():
        abort(404)
    written_in = next((lang for lang, guide in GUIDES.items() if guide == name), "en")
    html, headings = _rendered(path, name)
    is_guide = name in GUIDES.values()
    return render_template("guide.html", html=html, headings=headings, lang=written_in, is_guide=is_guide)


def _rendered(path: Path, name: str) -> tuple[Markup, list[Heading]]:
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    tokens = markdown.parse(path.read_text("utf-8"))
    headings = []
    for index, token in enumerate(tokens):
        token.attrs.pop("style", None)  # a column's alignment, which the security policy would refuse
        if token.type == "heading_open":
            text = "".join(child.content for child in tokens[index + 1].children or ())
            anchor = re.sub(r"[^\w -]", "", text).lower().replace(" ", "-")
            token.attrSet("id", anchor)
            headings += [Heading(anchor, text, token.tag)] if token.tag in ("h2", "h3") else []
        for link in (child for child in token.children or () if child.type == "link_open"):
            _unlink_if_not_here(link, name)
    return Markup(markdown.renderer.render(tokens, markdown.options, {})), headings


def _unlink_if_not_here(link: Token, name: str) -> None:
    """A link to a file of the checkout, such as the README, stays as plain words."""
    target = urlsplit(str(link.attrs["href"]))
    if target.scheme or not target.path:
        return
    linked = posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(target.path)))
    if linked.startswith("..") or not linked.endswith((".md", *_PICTURES)):
        del link.attrs["href"]
