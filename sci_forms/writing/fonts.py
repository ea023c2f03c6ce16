"""The fonts that text is stamped in: their metrics, and their subsets as PDF objects."""

import hashlib
import io
import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from pypdf.generic import IndirectObject
from reportlab.pdfbase.ttfonts import TTFontFile

from sci_forms.base.files import read_file
from sci_forms.base.findings import Place, failure
from sci_forms.base.text import letters_of
from sci_forms.layout.wrap import Metrics, Widths
from sci_forms.writing.letters import recipes, substitutes
from sci_forms.writing.objects import stream

STAND_IN = "☐"
# Nearly all Spanish and Portuguese text is Windows-1252. One fixed subset of it serves every
# document, is built once per process, and lets Python's codec do the encoding.
COMMON = "".join(
    bytes([code]).decode("cp1252", "ignore") or "\0" if code > 31 and code != 127 else "\0"
    for code in range(256)
)
_MOST_PER_CMAP_BLOCK = 100
# Without these, a number beside the character would read as another: ①5 is not 15.
_MEANINGFUL_STYLES = ("<super>", "<sub>", "<fraction>", "<circle>")


def font_path(bold: bool) -> Path:
    from font_source_sans_pro import font_files_ttf

    return Path(font_files_ttf["SourceSansProSemibold" if bold else "SourceSansPro"])


class Face:
    def __init__(self, data: bytes) -> None:
        self.data = data
        self.file: Any = TTFontFile(io.BytesIO(data))
        self.widths = {
            chr(code): width / 1000
            for code, width in self.file.charWidths.items()
            if self.file.charToGlyph.get(code)
        }

    def width(self, letter: str) -> float:
        return float(self.widths.get(letter, self.file.defaultWidth / 1000))

    def program(self, letters: Sequence[str]) -> bytes:
        return bytes(self.file.makeSubset([ord(letter) for letter in letters]))


class ComposedFace:
    """The letters that no font has as one glyph, in the style of the first of `faces`."""

    def __init__(self, faces: list[Face], widths: Widths) -> None:
        self.faces, self.file, self._widths = faces, faces[0].file, widths

    def width(self, letter: str) -> float:
        return self._widths.of(letter)

    def program(self, letters: Sequence[str]) -> bytes:
        from sci_forms.writing.composing import composed_font

        return composed_font([face.data for face in self.faces], letters, list(map(self.width, letters)))


class Subset(NamedTuple):
    """Up to 256 letters of a face; a letter's code is its index."""

    face: Face | ComposedFace
    characters: Sequence[str]


class _Widths(Widths):
    """Works out the width of a character that is composed, or that prints as other characters."""

    def __init__(self, known: dict[str, float], spelling: Callable[[str], str | None]) -> None:
        super().__init__(known)
        self.update((character, 0) for character in known if _is_mark(character))
        self["\n"] = 0
        self._spelling = spelling

    def __missing__(self, character: str) -> float:
        spelt = self._spelling(character)
        if spelt != character:
            width = self.of(STAND_IN if spelt is None else spelt)
        elif recipe := recipes().get(character):
            width = self.of(recipe.base) + 2 * recipe.pad
        else:
            width = self.of(unicodedata.normalize("NFD", character))
        self[character] = width
        return width


class Fonts:
    """Regular and bold, and perhaps a further font for the characters that they lack."""

    def __init__(self, extra: Face | None) -> None:
        self.regular, self.bold, self.extra = _built_in(False), _built_in(True), extra
        further = extra.widths if extra else {}
        self._known = frozenset([*self.regular.widths, *further, "\n"])
        self.metrics = Metrics(
            _Widths(further | self.regular.widths, self._spelling),
            _Widths(further | self.bold.widths, self._spelling),
        )
        self._composed = {
            bold: ComposedFace([own, extra] if extra else [own], self.metrics.face(bold))
            for bold, own in ((False, self.regular), (True, self.bold))
        }

    def missing(self, text: str) -> list[str]:
        if text.isascii() or self._known.issuperset(text):
            return []
        return sorted(character for character in set(text) if self._spelling(character) is None)

    def letters(self, text: str) -> list[str]:
        """What prints for the text, a glyph at a time."""
        spellings = map(self._spelling, text)
        return letters_of("".join(STAND_IN if spelt is None else spelt for spelt in spellings))

    def face_for(self, letter: str, bold: bool) -> Face | ComposedFace:
        """For one of `letters`."""
        faces = (self.bold if bold else self.regular, self.extra)
        drawn = (face for face in faces if face and letter in face.widths and not _is_mark(letter))
        return next(drawn, self._composed[bold])

    def _spelling(self, character: str) -> str | None:
        """The character itself if it can be drawn, else the characters that say the same, else None."""
        base, *marks = list(unicodedata.normalize("NFD", character))
        if character in self._known or (all(map(_is_mark, marks)) and self._can_draw([base, *marks])):
            return character
        plain = substitutes().get(character)
        if plain is None and not unicodedata.decomposition(character).startswith(_MEANINGFUL_STYLES):
            plain = unicodedata.normalize("NFKC", character)  # ℃ is °C
        return plain if plain is not None and self._can_draw(plain) else None

    def _can_draw(self, text: Sequence[str]) -> bool:
        return all(character in self._known or character in recipes() for character in text)


def _is_mark(letter: str) -> bool:
    return "\u0300" <= letter[0] <= "\u036f"


@cache
def _built_in(bold: bool) -> Face:
    return Face(font_path(bold).read_bytes())


def load_fonts(extra: Path | None = None) -> Fonts:
    try:
        return _fonts(read_file(extra) if extra else None)
    except _Unusable:
        raise failure("print.bad-font", Place(str(extra))) from None


class _Unusable(Exception):
    pass


@lru_cache(maxsize=2)
def _fonts(extra: bytes | None) -> Fonts:
    try:
        face = None if extra is None else Face(extra)
    except Exception as error:  # reportlab's parser fails in many ways on what is not a font
        raise _Unusable from error
    return Fonts(face)


def embed(subset: Subset, add: Callable[[Any], IndirectObject]) -> IndirectObject:
    file = subset.face.file
    tag = "".join(
        chr(65 + byte % 26)
        for byte in hashlib.sha256(file.name + "".join(subset.characters).encode()).digest()[:6]
    )
    name = f"{tag}+{re.sub('[^A-Za-z0-9-]', '', file.name.decode('latin-1'))}"
    program, to_unicode = _programs(subset)
    descriptor = {
        "Type": "FontDescriptor",
        "FontName": name,
        "Flags": 4,  # symbolic: codes go straight to the subset's own character map
        "FontBBox": [round(number) for number in file.bbox],
        "ItalicAngle": round(file.italicAngle),
        "Ascent": round(file.ascent),
        "Descent": round(file.descent),
        "CapHeight": round(file.capHeight),
        "StemV": round(file.stemV),
        "FontFile2": add(stream(program, Length1=len(program))),
    }
    widths = [round(subset.face.width(c) * 1000) for c in subset.characters]
    font = {
        "Type": "Font",
        "Subtype": "TrueType",
        "BaseFont": name,
        "FirstChar": 0,
        "LastChar": len(widths) - 1,
        "Widths": widths,
        "FontDescriptor": add(descriptor),
        "ToUnicode": add(stream(to_unicode)),
    }
    return add(font)


@lru_cache(maxsize=16)
def _programs(subset: Subset) -> tuple[bytes, bytes]:
    pairs = [
        f"<{code:02X}> <{c.encode('utf-16-be').hex()}>"
        for code, c in enumerate(subset.characters)
        if c != "\0"
    ]
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange\n<00> <FF>\nendcodespacerange",
    ]
    for first in range(0, len(pairs), _MOST_PER_CMAP_BLOCK):
        block = pairs[first : first + _MOST_PER_CMAP_BLOCK]
        lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
    lines.append("endcmap CMapName currentdict /CMap defineresource pop end end")
    return subset.face.program(subset.characters), "\n".join(lines).encode()
