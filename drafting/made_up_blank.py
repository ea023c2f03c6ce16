"""A made-up agency's 205, for the manual's pictures."""

import io
from typing import NamedTuple

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from sci_forms.writing.fonts import font_path

WIDTH, _HEIGHT, _SIDE = 612, 396, 36
_RED = (0.6, 0.1, 0.1)
_COLUMN_WIDTHS = (125, 70, 150, 70, 80, 45)


class Words(NamedTuple):
    agency: str
    title: str
    period: str
    times: tuple[str, ...]
    heads: tuple[str, ...]
    signature: str
    page: str


WORDS = {
    "es": Words(
        agency="Bomberos de Villa Ejemplo (institución inventada)",
        title="Plan de comunicaciones · SCI 205",
        period="Período operativo N°: ",
        times=("Inicio del período:", "Término del período:", "Fecha/hora de elaboración:"),
        heads=("Asignado a", "Sistema", "Canal / frecuencia", "Lugar", "Comentarios", "Batería"),
        signature="Firma: ",
        page="Hoja 1 de 1",
    ),
    "pt": Words(
        agency="Bombeiros de Vila Exemplo (instituição fictícia)",
        title="Plano de comunicações · SCI 205",
        period="Período operacional nº: ",
        times=("Início do período:", "Término do período:", "Data/hora da elaboração:"),
        heads=("Designado para", "Sistema", "Canal / frequência", "Local", "Comentários", "Bateria"),
        signature="Assinatura: ",
        page="Folha 1 de 1",
    ),
}


def radio_plan(words: Words) -> bytes:
    font = TTFont(font_path(True).stem, str(font_path(True)))
    pdfmetrics.registerFont(font)
    buffer = io.BytesIO()
    canvas = Canvas(buffer, (WIDTH, _HEIGHT), invariant=1, initialFontName=font.fontName)  # type: ignore[arg-type]
    canvas.setStrokeColorRGB(*_RED)
    canvas.setFillColorRGB(*_RED)
    canvas.setLineWidth(0.7)

    def text(x: float, baseline: float, printed: str, size: float = 9) -> None:
        canvas.setFont(font.fontName, size)
        canvas.drawString(x, _HEIGHT - baseline, printed)

    def cell(x: float, y: float, width: float, height: float, label: str = "") -> None:
        canvas.rect(x, _HEIGHT - y - height, width, height)
        text(x + 4, y + 11, label)

    canvas.circle(_SIDE + 20, _HEIGHT - 42, 20)
    text(_SIDE + 7, 46, "BVE", 14)
    text(_SIDE + 50, 38, words.agency)
    text(_SIDE + 50, 55, words.title, 15)
    text(_SIDE, 86, "Evento: " + "." * 118)
    text(390, 86, words.period + "_" * 20)
    for index, label in enumerate(words.times):
        cell(_SIDE + 180 * index, 96, 180, 32, label)
    x = _SIDE
    for head, width in zip(words.heads, _COLUMN_WIDTHS, strict=True):
        cell(x, 136, width, 16, head)
        for row in range(7):
            cell(x, 152 + 24 * row, width, 24)
        x += width
    text(_SIDE, 354, "Elaborado por: " + "_" * 44)
    text(310, 354, words.signature + "_" * 34)
    text(520, 354, words.page)
    canvas.save()
    return buffer.getvalue()
