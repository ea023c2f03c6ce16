"""Embeds the fonts that a PDF only names, and rebuilds those that PDF/A does not accept."""

from collections.abc import Iterable
from contextlib import suppress

from pikepdf import Dictionary

from sci_forms.writing.fonts import font_path
from sci_forms.writing.foreign.fonts import Font
from sci_forms.writing.foreign.outlines import from_file, traced
from sci_forms.writing.foreign.sheets import Sheet, Unsupported, approved
from sci_forms.writing.foreign.source import Source
from sci_forms.writing.foreign.system_fonts import open_font, system_font
from sci_forms.writing.foreign.truetype import Outline, rebuilt


def repair_fonts(fonts: Iterable[Font], source: Source) -> None:
    """A font that cannot be repaired stays as it is, and its pages fail the check."""
    fonts = list(fonts)
    embedded = [font for font in fonts if font.is_embedded]
    faulty = [] if _sound(embedded, source) else [font for font in embedded if not _sound([font], source)]
    for font in fonts:
        if font in faulty or not font.is_embedded:
            with suppress(Exception):  # three font libraries, each failing in its own ways on a damaged font
                made = rebuilt(font, _outlines(font, source), source.pdf)
                font.object.emplace(source.pdf.make_indirect(made))


def _sound(fonts: list[Font], source: Source) -> bool:
    named = {f"/F{index}": font for index, font in enumerate(fonts)}
    lines = [
        f"BT {name} 9 Tf <{code:0{4 if font.is_composite else 2}X}> Tj ET"
        for name, font in named.items()
        for code in font.used
    ]
    resources = Dictionary(Font=Dictionary({name: font.object for name, font in named.items()}))
    return approved([Sheet((9, 9), "\n".join(lines).encode(), source.pdf.make_indirect(resources))])


def _outlines(font: Font, source: Source) -> dict[int, Outline]:
    if not font.used:
        return {}
    if font.is_embedded:
        return traced(font, source.pdf)
    if (file := system_font(font.typeface)) is not None and (outlines := from_file(font, file)):
        return outlines
    # PDFium carries twins of the standard fonts, and imitates any other as a viewer would.
    if font.is_composite or not font.typeface.is_standard:
        source.report("foreign.font-replaced", font=font.name)
    if not font.is_composite:
        return traced(font, source.pdf)
    if outlines := from_file(font, open_font(font_path(bold=font.typeface.style % 2 == 1))):
        return outlines
    raise Unsupported
