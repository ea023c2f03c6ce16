"""Finding, on this computer, a font with the same widths as one that a PDF only names."""

import io
import os
import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from fontTools.ttLib import TTFont

_STYLES = ("Regular", "Bold", "Italic", "BoldItalic")
# Each family: its regular, bold, italic and bold italic files on Windows; its name on macOS; its free twins.
_FAMILIES = {
    "arial": ("arial arialbd ariali arialbi", "Arial", "LiberationSans Arimo"),
    "arialnarrow": ("arialn arialnb arialni arialnbi", "Arial Narrow", "LiberationSansNarrow"),
    "times": ("times timesbd timesi timesbi", "Times New Roman", "LiberationSerif Tinos"),
    "courier": ("cour courbd couri courbi", "Courier New", "LiberationMono Cousine"),
    "calibri": ("calibri calibrib calibrii calibriz", "Calibri", "Carlito"),
    "cambria": ("cambria cambriab cambriai cambriaz", "Cambria", "Caladea"),
    "georgia": ("georgia georgiab georgiai georgiaz", "Georgia", "Gelasio"),
    "verdana": ("verdana verdanab verdanai verdanaz", "Verdana", ""),
    "tahoma": ("tahoma tahomabd tahoma tahomabd", "Tahoma", ""),
}
_OTHER_NAMES = {
    "helvetica": "arial",
    "helv": "arial",
    "helveticanarrow": "arialnarrow",
    "timesnew": "times",
    "couriernew": "courier",
}
_STANDARD = {
    "arial": ("Helvetica", "Helvetica-Bold", "Helvetica-Oblique", "Helvetica-BoldOblique"),
    "times": ("Times-Roman", "Times-Bold", "Times-Italic", "Times-BoldItalic"),
    "courier": ("Courier", "Courier-Bold", "Courier-Oblique", "Courier-BoldOblique"),
    "symbol": ("Symbol",) * 4,
    "zapfdingbats": ("ZapfDingbats",) * 4,
}
_ITALIC, _FORCE_BOLD = 1 << 6, 1 << 18
_NO_EMBEDDING = 0x0002


class Typeface(NamedTuple):
    family: str
    style: int  # an index of _STYLES

    @property
    def is_standard(self) -> bool:
        """Whether it is one of the fourteen that every reader, PDFium too, carries."""
        return self.family in _STANDARD

    @property
    def standard(self) -> str:
        return _STANDARD.get(self.family, _STANDARD["arial"])[self.style]


def typeface_of(name: str, flags: int) -> Typeface:
    letters = re.sub("[^a-z]", "", name.lower())
    bold = "bold" in letters or bool(flags & _FORCE_BOLD)
    italic = "italic" in letters or "oblique" in letters or bool(flags & _ITALIC)
    family = re.sub("(bold|italic|oblique|regular|roman|ps|mt)+$", "", letters)
    return Typeface(_OTHER_NAMES.get(family, family), bold + 2 * italic)


def font_folders() -> list[Path]:
    windows = [("WINDIR", "Fonts"), ("LOCALAPPDATA", "Microsoft/Windows/Fonts")]
    folders = [Path(os.environ[root], rest) for root, rest in windows if os.environ.get(root)]
    others = (
        "/System/Library/Fonts /Library/Fonts ~/Library/Fonts"
        " /usr/share/fonts /usr/local/share/fonts ~/.local/share/fonts ~/.fonts"
    )
    # Unlike Path's, this expanduser does not fail for an account without a home.
    return folders + [Path(os.path.expanduser(folder)) for folder in others.split()]  # noqa: PTH111


@cache
def _files(folders: tuple[Path, ...]) -> dict[str, Path]:
    files: dict[str, Path] = {}
    for folder in folders:
        for path in sorted(Path(at, name) for at, _, names in os.walk(folder) for name in names):
            if path.suffix.lower() in (".ttf", ".ttc"):
                files.setdefault(_plain(path.stem), path)
    return files


def _plain(stem: str) -> str:
    return re.sub("[^a-z0-9]|regular", "", stem.lower())


def system_font(typeface: Typeface) -> Any:
    """The installed font for that typeface, as fontTools reads it, or None."""
    if typeface.family not in _FAMILIES:
        return None
    windows, mac, twins = _FAMILIES[typeface.family]
    stems = [windows.split()[typeface.style]] + [n + _STYLES[typeface.style] for n in (mac, *twins.split())]
    files = _files(tuple(font_folders()))
    found = (open_font(files[_plain(stem)]) for stem in stems if _plain(stem) in files)
    return next((font for font in found if font is not None), None)


@cache
def open_font(path: Path) -> Any:
    try:
        font = TTFont(io.BytesIO(path.read_bytes()), fontNumber=0, lazy=True)
        may_embed = font["OS/2"].fsType & 0xF != _NO_EMBEDDING
        return font if may_embed and "glyf" in font and font.getBestCmap() else None
    except Exception:  # fontTools fails in many ways on a damaged font, and the next one may do
        return None
