"""Draws each built-in blank with reportlab, and writes its mapping."""

import hashlib
import io
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from pypdf import PdfReader
from reportlab import rl_config
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from drafting import source
from drafting.cells import Draft
from sci_forms.base.resources import BLANK_FORMS, MAPPINGS
from sci_forms.layout.drawing import dump_drawings
from sci_forms.layout.marks import Frame, Mark, Rule, Words
from sci_forms.mapping.dump import dump, rounded
from sci_forms.mapping.edition import load_edition
from sci_forms.mapping.form import drawing_path
from sci_forms.mapping.spec import Box, Mapping
from sci_forms.writing.fonts import font_path, load_fonts

_SIDE, _TITLE, _BODY, _FOOT = 30.0, 24.0, 58.0, 30.0
# The corner to the left of the heading, above the title.
_SPARE_TOP, _SPARE_HEIGHT, _HEADING_ROOM = 14.0, 22.0, 60.0
# Every blank starts its font subsets with these, so that a bundle can embed one copy for all.
_ACCENTED = "áàâãçéêíñóôõúüÁÀÂÃÇÉÊÍÑÓÔÕÚÜ¿º·–"


class Drawn(NamedTuple):
    blank_path: Path
    blank: bytes
    mapping_path: Path
    mapping: Mapping
    drawing: bytes


def draw_all() -> Iterator[Drawn]:
    parts = source.read("parts")
    for name, listed in source.read("editions").items():
        edition = load_edition(name)
        for form, entry in listed["forms"].items():
            about = listed | (entry if isinstance(entry, dict) else {"layout": entry})
            layout = source.resolve(source.read(about["layout"]), about["family"], edition.language, parts)
            size = edition.paper[::-1] if layout.get("landscape") else edition.paper
            drafts = [
                _page(layout, str(form).upper(), number, size)
                for number in range(1, len(layout["pages"]) + 1)
            ]
            mapping = Mapping(
                form=str(form).upper() if str(form)[0].isdecimal() else "",
                provenance=about["provenance"],
                source=about["source"],
                blank=f"../../blank_forms/{name}/sci-{form}.pdf",
                pdfa_ready=True,
                spare_box=Box(_SIDE, _SPARE_TOP, size[0] / 2 - _SIDE - _HEADING_ROOM, _SPARE_HEIGHT),
                blocks=tuple(block for draft in drafts for block in draft.blocks),
                **{
                    key: layout[key]
                    for key in ("title", "each", "when", "archived_when", "slots")
                    if key in layout
                },
            )
            title = f"SCI-{mapping.form} {mapping.title}" if mapping.form else mapping.title
            blank = _render([d.fills + d.marks for d in drafts], size, title, edition.language)
            drawing = dump_drawings([draft.drawing(_body(size)) for draft in drafts])
            paths = BLANK_FORMS / name / f"sci-{form}.pdf", MAPPINGS / name / f"sci-{form}.yaml"
            yield Drawn(paths[0], blank, paths[1], mapping, drawing)


def files() -> Iterator[tuple[Path, bytes]]:
    for blank_path, blank, mapping_path, mapping, drawing in draw_all():
        # Compressed bytes differ between zlib builds, so a blank that draws the same is kept.
        if blank_path.exists() and _drawing(blank_path.read_bytes()) == _drawing(blank):
            blank = blank_path.read_bytes()
        sealed = replace(mapping, blank_sha256=hashlib.sha256(blank).hexdigest())
        yield blank_path, blank
        yield drawing_path(blank_path), drawing
        yield (
            mapping_path,
            dump(sealed, "Made from blank_forms/layouts by `make generated`. Do not edit.").encode(),
        )


def _drawing(data: bytes) -> list[object]:
    pages = PdfReader(io.BytesIO(data)).pages
    return [(page.mediabox, page["/Contents"].get_object().get_data(), page.extract_text()) for page in pages]  # type: ignore[union-attr]


def _body(size: tuple[float, float]) -> Box:
    return Box(_SIDE, _BODY, size[0] - 2 * _SIDE, size[1] - _BODY - _FOOT)


def _page(layout: source.Cell, form: str, number: int, size: tuple[float, float]) -> Draft:
    draft = Draft(number, load_fonts().metrics)
    width = size[0] - 2 * _SIDE
    draft.words(layout["heading"].format(form=form), Box(_SIDE, _TITLE - 2, width, 14), 9.5, align="center")
    draft.words(layout["title"], Box(_SIDE, _TITLE + 10, width, 21), 14, align="center")
    body = _body(size)
    page = layout["pages"][number - 1]
    draft.cell(page if isinstance(page, dict) else {"rows": page}, body, {})
    draft.marks.append(Frame(body, width=1))
    return draft


@cache
def _fonts() -> dict[bool, TTFont]:
    fonts = {bold: TTFont(font_path(bold).stem, str(font_path(bold))) for bold in (False, True)}
    for font in fonts.values():
        pdfmetrics.registerFont(font)
    return fonts


def _render(pages: list[list[Mark]], size: tuple[float, float], title: str, language: str) -> bytes:
    buffer = io.BytesIO()
    fonts = _fonts()
    rl_config.useA85 = 0  # it would only make each stream larger and slower to read
    # Without an initial font, reportlab refers to a Helvetica that is not embedded.
    canvas = Canvas(
        buffer,
        size,
        invariant=1,
        pageCompression=1,
        initialFontName=fonts[False].fontName,  # type: ignore[arg-type]
        lang=language,
    )
    canvas.setTitle(title)
    canvas.setAuthor("sci-forms")
    for font in fonts.values():
        font.splitString(_ACCENTED, canvas._doc)  # type: ignore[attr-defined]
        font.getSubsetInternalName(0, canvas._doc)  # type: ignore[attr-defined]
    for marks in pages:
        for mark in marks:
            _draw(canvas, mark, size[1], fonts)
        canvas.showPage()
    canvas.save()
    return buffer.getvalue()


def _draw(canvas: Canvas, mark: Mark, height: float, fonts: dict[bool, TTFont]) -> None:
    if isinstance(mark, Words):
        canvas.setFillColorRGB(*mark.colour)
        canvas.setFont(fonts[mark.bold].fontName, mark.size)
        canvas.drawString(rounded(mark.x), rounded(height - mark.baseline), mark.text)
    elif isinstance(mark, Rule):
        canvas.setStrokeColorRGB(*mark.colour)
        canvas.setLineWidth(mark.width)
        canvas.line(*(rounded(n) for n in (mark.x1, height - mark.y1, mark.x2, height - mark.y2)))
    elif isinstance(mark, Frame):
        if mark.fill:
            canvas.setFillColorRGB(*mark.fill)
        if mark.stroke:
            canvas.setStrokeColorRGB(*mark.stroke)
            canvas.setLineWidth(mark.width)
        x, y, width, tall = (rounded(n) for n in mark.box._replace(y=height - mark.box.bottom))
        canvas.rect(x, y, width, tall, stroke=int(bool(mark.stroke)), fill=int(bool(mark.fill)))
