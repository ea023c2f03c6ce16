"""Glyphs that no font has, put together from those that it does have: a letter with its marks, or Ɨ.

Each letter with all of its marks becomes one glyph. So a mark cannot drift from its letter in any
viewer, and the text is copied and searched as it was typed.
"""

import io
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.boundsPen import BoundsPen
from fontTools.pens.recordingPen import DecomposingRecordingPen, replayRecording
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont, newTable
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable

from sci_forms.writing.letters import Recipe, recipes

# All lengths are in thousandths of the type size.
_EM = 1000
_X_HEIGHT = 486
_TALL = 600  # a letter that reaches above this takes the flatter marks that are made for capitals
_GAP_OVER_SMALL, _GAP_OVER_TALL, _GAP_UNDER = 75, 45, 70
_BAR_OVERHANG = 55
_SLASH_OVERHANG = 70
_MADE = 3_850_070_400  # 2026, in seconds since 1904; a fixed date, so that equal input gives equal bytes
_DOTTED = "ijɨɉ"  # they lose the dot under a mark

# Unicode's combining classes.
_OVERLAY = 1
_HOOKED = (202, 216)  # a cedilla, ogonek or horn, which touches its letter
_BELOW = (202, 220, 233, 240)
_JOINING = (233, 234)  # over or under this letter and the next

Contour = list[tuple[str, tuple[Any, ...]]]  # a pen's calls
Outline = list[Contour]


class Bounds(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


def composed_font(fonts: Sequence[bytes], letters: Sequence[str], widths: Sequence[float]) -> bytes:
    """A TrueType font in which each letter's code is its index. Parts come from the first font with them."""
    parts = _Parts([_opened(data) for data in fonts])
    glyphs, metrics = {}, {}
    # Unused codes hold a NUL, and get the first glyph, which is empty.
    names = [".notdef" if letter == "\0" else f"g{code}" for code, letter in enumerate(letters)]
    for name, letter, width in zip(names, letters, widths, strict=True):
        outline = [] if letter == "\0" else _letter(letter, width * _EM, parts)
        pen = TTGlyphPen(None)
        for contour in outline:
            replayRecording(contour, pen)
        glyphs[name] = pen.glyph()
        metrics[name] = round(width * _EM), min((x for x, _ in glyphs[name].coordinates), default=0)
    builder = FontBuilder(_EM, isTTF=True)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(metrics)
    builder.setupHorizontalHeader(ascent=_EM, descent=-_EM // 4)
    builder.setupPost(keepGlyphNames=False)
    builder.setupNameTable({"familyName": "Composed", "styleName": "Regular"})
    builder.font["cmap"] = _codes(names)
    builder.updateHead(created=_MADE, modified=_MADE)
    builder.save(file := io.BytesIO())
    return file.getvalue()


def _codes(names: list[str]) -> Any:
    """The one character map that a symbolic font in a PDF needs."""
    codes = CmapSubtable.newSubtable(6)
    codes.platformID, codes.platEncID, codes.language = 1, 0, 0
    codes.cmap = dict(enumerate(names))
    table = newTable("cmap")
    table.tableVersion, table.tables = 0, [codes]
    return table


@lru_cache(maxsize=4)
def _opened(data: bytes) -> Any:
    return TTFont(io.BytesIO(data), fontNumber=0)


class _Parts:
    def __init__(self, fonts: list[Any]) -> None:
        self.fonts = [(font, font.getBestCmap() or {}) for font in fonts]

    def has(self, text: str) -> bool:
        return len(text) == 1 and any(ord(text) in names for _, names in self.fonts)

    def outline(self, character: str, variant: str = "") -> Outline:
        for font, names in self.fonts:
            if name := names.get(ord(character)):
                glyphs = font.getGlyphSet()
                pen = DecomposingRecordingPen(glyphs)
                glyphs[name + variant if name + variant in glyphs else name].draw(pen)
                scale = _EM / font["head"].unitsPerEm
                return _moved(_contours(pen.value), scale=(scale, scale))
        return []


def _letter(letter: str, width: float, parts: _Parts) -> Outline:
    base, marks = _taken_apart(letter, parts)
    outline = parts.outline(base) if parts.has(base) else _from_recipe(recipes()[base], parts)
    classes = [unicodedata.combining(mark) for mark in marks]
    if base in _DOTTED and any(kind not in (_OVERLAY, *_BELOW) for kind in classes):
        outline = [contour for contour in outline if _bounds([contour]).bottom < _X_HEIGHT]
    body = _bounds(outline) if outline else Bounds(0, 0, width, _X_HEIGHT)
    if base in _DOTTED:
        body = body._replace(top=_X_HEIGHT)
    top, bottom = body.top, min(body.bottom, 0)
    for mark, kind in zip(marks, classes, strict=True):
        if not parts.has(mark):
            outline = outline + _strokes(recipes()[mark], body, parts)
            continue
        shape = parts.outline(mark, ".cap" if top > _TALL else "")
        own = _bounds(shape)
        if kind == _OVERLAY:
            up = (body.top - own.top - own.bottom) / 2
        elif kind in _BELOW:
            up = bottom - own.top - (0 if kind in _HOOKED else _GAP_UNDER)
        else:
            up = top - own.bottom + (_GAP_OVER_TALL if top > _TALL else _GAP_OVER_SMALL)
        across = (width if kind in _JOINING else body.middle) - own.middle
        outline = outline + _moved(shape, by=(across, up))
        top, bottom = max(top, own.top + up), min(bottom, own.bottom + up)
    return outline


def _taken_apart(letter: str, parts: _Parts) -> tuple[str, list[str]]:
    """The bare letter and its marks. A letter with a hook stays whole, since its designer joined the two."""
    base, *marks = list(unicodedata.normalize("NFD", letter))
    if not all(parts.has(part) or part in recipes() for part in (base, *marks)):
        base, *marks = list(letter)
    loose = []
    for mark in marks:
        hooked = unicodedata.normalize("NFC", base + mark)
        if unicodedata.combining(mark) in _HOOKED and parts.has(hooked):
            base = hooked
        else:
            loose.append(mark)
    return base, loose


def _from_recipe(recipe: Recipe, parts: _Parts) -> Outline:
    outline = _moved(parts.outline(recipe.base), by=(recipe.pad * _EM, 0)) if recipe.base else []
    body = _bounds(outline)
    if recipe.flip == "across":
        outline = _moved(outline, scale=(-1, 1), by=(2 * body.middle, 0))
    elif recipe.flip == "round":
        outline = _moved(outline, scale=(-1, -1), by=(2 * body.middle, body.top + body.bottom))
    outline = _moved(outline, scale=(1, recipe.tall), by=(0, body.top * (1 - recipe.tall)))
    return outline + _strokes(recipe, body, parts)


def _strokes(recipe: Recipe, body: Bounds, parts: _Parts) -> Outline:
    """A bar is the font's hyphen and a slash is its slash, so both have its weight."""
    if recipe.bar:
        hyphen = parts.outline("-")
        thickness = _bounds(hyphen).top - _bounds(hyphen).bottom
        bottom = body.bottom + (body.top - body.bottom) * recipe.bar - thickness / 2
        left, right = body.left - _BAR_OVERHANG, body.right + _BAR_OVERHANG
        return _fitted(hyphen, Bounds(left, bottom, right, bottom + thickness))
    if recipe.slash:
        through = body._replace(bottom=body.bottom - _SLASH_OVERHANG, top=body.top + _SLASH_OVERHANG)
        return _fitted(parts.outline("/"), through)
    return []


def _fitted(outline: Outline, target: Bounds) -> Outline:
    own = _bounds(outline)
    wider = (target.right - target.left) / (own.right - own.left)
    taller = (target.top - target.bottom) / (own.top - own.bottom)
    corner = target.left - own.left * wider, target.bottom - own.bottom * taller
    return _moved(outline, scale=(wider, taller), by=corner)


def _moved(
    outline: Outline, scale: tuple[float, float] = (1, 1), by: tuple[float, float] = (0, 0)
) -> Outline:
    def point(at: tuple[float, float] | None) -> tuple[float, float] | None:
        return at and (at[0] * scale[0] + by[0], at[1] * scale[1] + by[1])

    return [[(call, tuple(map(point, points))) for call, points in contour] for contour in outline]


def _contours(calls: Contour) -> Outline:
    outline: Outline = [[]]
    for call, points in calls:
        outline[-1].append((call, points))
        if call == "closePath":
            outline.append([])
    return outline[:-1]


def _bounds(outline: Outline) -> Bounds:
    pen = BoundsPen(None)
    for contour in outline:
        replayRecording(contour, pen)
    return Bounds(*(pen.bounds or (0, 0, 0, 0)))
