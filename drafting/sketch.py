"""Draws the example drills' sketch map, in each language."""

import io
from collections.abc import Iterator
from math import sin
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from sci_forms.base.resources import SPREADSHEETS
from sci_forms.writing.fonts import font_path

_FILES = ("croquis-es.png", "croqui-pt.png")
_WIDTH, _HEIGHT = 1200, 1000
_INK, _STREET, _WATER, _FLOOD, _ALERT = "#17335c", "#c9ccd1", "#5b9bd5", "#d6e8f7", "#b3261e"
_LABELS = (
    (600, 40, "Villa Ejemplo: croquis inventado, sin escala", "Vila Exemplo: croqui inventado, sem escala"),
    (900, 200, "Calle Alta", "Rua Alta"),
    (330, 840, "Camino del Molino", "Estrada do Moinho"),
    (270, 545, "Río Ficticio", "Rio Fictício"),
    (700, 560, "Puente Viejo", "Ponte Velha"),
    (420, 385, "DIVISIÓN NORTE", "DIVISÃO NORTE"),
    (860, 620, "DIVISIÓN SUR", "DIVISÃO SUL"),
    (130, 165, "Ingreso →", "Entrada →"),
    (1080, 880, "Egreso →", "Saída →"),
    (1130, 70, "N", "N"),
    (600, 960, "Celeste: zona inundada. Rojo: perímetro.", "Azul-claro: área alagada. Vermelho: perímetro."),
)
_FACILITIES = (
    (520, 125, "PC", "Plaza Alta", "Praça Alta"),
    (280, 125, "E", "Estadio", "Estádio"),
    (760, 125, "ACV", "Gimnasio", "Ginásio"),
)


def files() -> Iterator[tuple[Path, bytes]]:
    for language, name in enumerate(_FILES):
        buffer = io.BytesIO()
        _sketch(language).quantize(32).save(buffer, "PNG", optimize=True)
        yield SPREADSHEETS / name, buffer.getvalue()


def _sketch(language: int) -> Image.Image:
    image = Image.new("RGB", (_WIDTH, _HEIGHT), "white")
    draw = ImageDraw.Draw(image)
    font = ImageFont.truetype(font_path(True), 26)
    river = [(x, 500 + 45 * sin(x / 170)) for x in range(0, _WIDTH + 1, 10)]
    reach = [(x, y, 190 * sin(3.14 * (x - 150) / 900) ** 0.5) for x, y in river if 150 <= x <= 1050]
    draw.polygon([(x, y - r) for x, y, r in reach] + [(x, y + r) for x, y, r in reversed(reach)], _FLOOD)
    for x in range(120, _WIDTH, 160):
        draw.line((x, 200, x, 840), _STREET, 8)
    for y, width in ((200, 34), (320, 8), (700, 8), (840, 34)):
        draw.line((0, y, _WIDTH, y), _STREET, width)
    draw.polygon([(x, y - 30) for x, y in river] + [(x, y + 30) for x, y in reversed(river)], _WATER)
    draw.line((600, 425, 600, 535), _INK, 18)
    draw.rounded_rectangle((90, 235, 1110, 805), 40, outline=_ALERT, width=5)
    draw.polygon(((1130, 90), (1112, 150), (1130, 136), (1148, 150)), _INK)
    for x, y, symbol, *names in _FACILITIES:
        draw.ellipse((x - 34, y - 34, x + 34, y + 34), "#ffe066", _INK, 3)
        draw.text((x, y), symbol, _INK, font, "mm")
        draw.text((x + 42, y), names[language], _INK, font, "lm")
    for x, y, *words in _LABELS:
        draw.text((x, y), words[language], _INK, font, "mm")
    return image
