"""Small made-up blanks drawn with reportlab. Coordinates are from the top left of a letter page."""

import io
import random

import pypdfium2
from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from sci_forms.adopting.opening import open_blank
from sci_forms.adopting.see.layout import see
from sci_forms.base.findings import Findings, Place


class Sheet:
    def __init__(self):
        self.stream = io.BytesIO()
        self.canvas = Canvas(self.stream, (612, 792), invariant=1)

    def text(self, x, baseline, text, size=9, bold=False):
        self.canvas.setFont("Helvetica-Bold" if bold else "Helvetica", size)
        self.canvas.drawString(x, 792 - baseline, text)

    def turned(self, x, y, text):
        """Reading upwards from the point."""
        self.canvas.saveState()
        self.canvas.translate(x, 792 - y)
        self.canvas.rotate(90)
        self.canvas.setFont("Helvetica", 9)
        self.canvas.drawString(0, 0, text)
        self.canvas.restoreState()

    def table(self, y, heads, rows=3):
        """Across the page, with the heads and each row 20 points high."""
        width = 540 / len(heads)
        for column, head in enumerate(heads):
            for row in range(rows + 1):
                self.cell(40 + column * width, y + row * 20, width, 20, "" if row else head)

    def next_page(self):
        self.canvas.showPage()

    def cell(self, x, y, width, height, label="", radius=0):
        if radius:
            self.canvas.roundRect(x, 792 - y - height, width, height, radius)
        else:
            self.canvas.rect(x, 792 - y - height, width, height)
        self.text(x + 4, y + 11, label)

    def line(self, x, y, to_x, to_y):
        self.canvas.line(x, 792 - y, to_x, 792 - to_y)

    def field(self, name, x, y, width, height, **options):
        self.canvas.acroForm.textfield(
            name=name, x=x, y=792 - y - height, width=width, height=height, borderWidth=0, **options
        )

    def data(self):
        if not self.stream.getvalue():
            self.canvas.save()
        return self.stream.getvalue()

    def save(self, path):
        path.write_bytes(self.data())
        return path

    def layout(self):
        """What the first step of `adopt` sees."""
        return see(open_blank(self.data(), Place("ours.pdf"), Findings()).pages)


def titled(number, sheet=None):
    sheet = sheet or Sheet()
    sheet.text(230, 50, f"Formulario SCI-{number}", 14)
    sheet.cell(40, 70, 540, 36, "1. Nombre del Incidente:")
    return sheet


def communications(
    sheet=None,
    *,
    name="1. Nombre del Incidente:",
    heads=("Sistema", "Canal", "Asignado a", "Ubicación", "Observaciones"),
):
    """A 205 with three rows, from y 180 to 240, and a printed page number."""
    sheet = sheet or Sheet()
    sheet.text(230, 50, "Formulario SCI-205", 14)
    for x, label in zip(
        (40, 220, 400), (name, "2. Fecha y hora de preparación:", "3. Periodo Operacional No."), strict=True
    ):
        sheet.cell(x, 70, 180, 40, label)
    sheet.cell(40, 110, 270, 40, "4. Fecha y hora de inicio:")
    sheet.cell(310, 110, 270, 40, "5. Fecha y hora de finalización:")
    sheet.table(160, heads)
    sheet.cell(40, 250, 100, 50, "Página 1 de 1")
    sheet.cell(140, 250, 440, 50, "11. Preparado por:")
    return sheet


def loan_form():
    """A fillable form that is no SCI form."""
    sheet = Sheet()
    form = sheet.canvas.acroForm
    sheet.text(40, 50, "Préstamo de equipo de la estación", 14)
    for y, label in ((80, "Nombre:"), (110, "Cédula:"), (140, "Turno:"), (170, "Urgente:"), (300, "Notas:")):
        sheet.text(40, y + 12, label)
    sheet.field("Nombre", 100, 80, 200, 16, value="Valor viejo")
    sheet.field("id{1}|x:date", 100, 110, 120, 16, maxlen=6, fieldFlags="comb")
    for x, value in ((100, "Día"), (200, "Noche")):
        form.radio(name="turno", value=value.replace("í", "i"), x=x, y=792 - 152, size=12, selected=False)
        sheet.text(x + 16, 150, value)
    form.checkbox(name="urgente", x=100, y=792 - 182, size=12)
    for row in range(3):
        sheet.field(f"Equipo{row + 1}", 40, 220 + row * 20, 200, 18)
        sheet.field(f"Cantidad_{row + 1}", 250, 220 + row * 20, 60, 18)
        form.checkbox(name=f"DevueltoRow{row + 1}", x=330, y=792 - 235 - row * 20, size=12)
    sheet.field("Notas", 100, 300, 300, 60, fieldFlags="multiline")
    sheet.field("Dirección1", 100, 400, 300, 18)
    sheet.field("Dirección2", 100, 420, 300, 18)
    sheet.field("oculto", 100, 460, 100, 18, annotationFlags="hidden")
    return sheet


def scanned(pdf, hidden_text="", grainy=False):
    """The file's first page as a picture, perhaps with the invisible text that a scanner adds."""
    document = pypdfium2.PdfDocument(pdf.read_bytes())
    picture = document[0].render(1.5, grayscale=True).to_pil().copy()
    document.close()
    if grainy:
        grain = Image.frombytes("L", picture.size, random.Random(1).randbytes(picture.width * picture.height))
        picture = Image.blend(picture.convert("L").rotate(0.7, fillcolor=255), grain, 0.15)
    sheet = Sheet()
    sheet.canvas.drawImage(ImageReader(picture), 0, 0, 612, 792)
    layer = sheet.canvas.beginText(44, 711)
    layer.setTextRenderMode(3)
    layer.textLine(hidden_text)
    sheet.canvas.drawText(layer)
    return sheet
