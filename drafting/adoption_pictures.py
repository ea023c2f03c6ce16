"""The pictures of the adoption guide: a made-up agency's blank, its proof, and the form filled."""

import io
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

import pypdfium2
from PIL import Image, ImageChops, ImageStat
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from sci_forms.api.adopting import adopt
from sci_forms.api.printing import fill
from sci_forms.base.resources import DATA, SPREADSHEETS
from sci_forms.writing.fonts import font_path

_WIDTH, _HEIGHT, _SIDE = 612, 396, 36
_RED = (0.6, 0.1, 0.1)
_HEADS = {
    "Asignado a": 125,
    "Sistema": 70,
    "Canal / frecuencia": 150,
    "Lugar": 70,
    "Comentarios": 80,
    "Batería": 45,
}


def files() -> Iterator[tuple[Path, bytes]]:
    blank = _blank()
    with TemporaryDirectory() as temporary:
        source = Path(temporary, "blank.pdf")
        source.write_bytes(blank)
        edition = Path(temporary, "agency")
        proof = adopt(source, edition).proof.read_bytes()
        filled = fill(SPREADSHEETS / "drill-es.yaml", form=205, edition=edition, period=1).pdf
    for name, pdf in {"blank": blank, "proof": proof, "filled": filled}.items():
        path = DATA / "docs" / "images" / f"adopt-{name}.png"
        yield path, _picture(pdf, path)


def _blank() -> bytes:
    font = TTFont(font_path(True).stem, str(font_path(True)))
    pdfmetrics.registerFont(font)
    buffer = io.BytesIO()
    canvas = Canvas(buffer, (_WIDTH, _HEIGHT), invariant=1, initialFontName=font.fontName)  # type: ignore[arg-type]
    canvas.setStrokeColorRGB(*_RED)
    canvas.setFillColorRGB(*_RED)
    canvas.setLineWidth(0.7)

    def text(x: float, baseline: float, words: str, size: float = 9) -> None:
        canvas.setFont(font.fontName, size)
        canvas.drawString(x, _HEIGHT - baseline, words)

    def cell(x: float, y: float, width: float, height: float, label: str = "") -> None:
        canvas.rect(x, _HEIGHT - y - height, width, height)
        text(x + 4, y + 11, label)

    canvas.circle(_SIDE + 20, _HEIGHT - 42, 20)
    text(_SIDE + 7, 46, "BVE", 14)
    text(_SIDE + 50, 38, "Bomberos de Villa Ejemplo (institución inventada)")
    text(_SIDE + 50, 55, "Plan de comunicaciones · SCI 205", 15)
    text(_SIDE, 86, "Evento: " + "." * 118)
    text(390, 86, "Período operativo N°: " + "_" * 20)
    for index, label in enumerate(
        ("Inicio del período:", "Término del período:", "Fecha/hora de elaboración:")
    ):
        cell(_SIDE + 180 * index, 96, 180, 32, label)
    x = _SIDE
    for head, width in _HEADS.items():
        cell(x, 136, width, 16, head)
        for row in range(7):
            cell(x, 152 + 24 * row, width, 24)
        x += width
    text(_SIDE, 354, "Elaborado por: " + "_" * 44)
    text(310, 354, "Firma: " + "_" * 34)
    text(520, 354, "Hoja 1 de 1")
    canvas.save()
    return buffer.getvalue()


def _picture(pdf: bytes, path: Path) -> bytes:
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        image = document[0].render(1.5).to_pil().convert("RGB").quantize(64)
    # Renderers differ in their smoothing, so a picture that looks the same is kept.
    if path.exists():
        with Image.open(path) as old:
            if old.size == image.size:
                change = ImageChops.difference(old.convert("L"), image.convert("L"))
                if ImageStat.Stat(change.point(lambda grey: grey > 96)).sum[0] < 50:
                    return path.read_bytes()
    image.save(buffer := io.BytesIO(), "PNG", optimize=True)
    return buffer.getvalue()
