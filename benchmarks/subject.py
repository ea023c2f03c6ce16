"""The fillable page of 60 fields, and the table of rows, that every tool is given."""

import csv
import random
from pathlib import Path

import openpyxl
from reportlab.pdfgen.canvas import Canvas

FIELDS = [f"campo_{number:02}" for number in range(1, 61)]
WORKBOOK_COLUMNS = 20  # of the CSV file's 60, since writing a workbook is slow
_WORDS = "lancha brigada río añil sector norte cañada relevo albergue puente camión radio José María".split()  # noqa: SIM905


def write_blank(path: Path) -> None:
    canvas = Canvas(str(path), (612, 792), invariant=1)
    canvas.drawString(40, 755, "Formulario de prueba")
    canvas.setFontSize(7)
    for index, name in enumerate(FIELDS):
        x, y = 40 + index % 3 * 180, 715 - index // 3 * 35
        canvas.drawString(x, y + 19, f"Campo {index + 1}")
        canvas.acroForm.textfield(name=name, x=x, y=y, width=170, height=16, fontSize=9, borderWidth=0.5)
    canvas.save()


def write_rows(path: Path, count: int) -> None:
    """Every value is different, so that no cache of text can help."""
    chooser = random.Random(1)
    with path.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(FIELDS)
        for row in range(count):
            writer.writerow(
                f"{' '.join(chooser.sample(_WORDS, 2))} {row}-{column}" for column in range(len(FIELDS))
            )


def write_workbook(source: Path, path: Path, added: str = "") -> None:
    """The first columns of a CSV file. `added` ends the first value of each row."""
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    with source.open(encoding="utf-8", newline="") as stream:
        rows = csv.reader(stream)
        sheet.append(next(rows)[:WORKBOOK_COLUMNS])
        for first, *others in rows:
            sheet.append([first + added, *others][:WORKBOOK_COLUMNS])
    book.save(path)


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def sentence(number: int) -> str:
    return " ".join(random.Random(number).sample(_WORDS, 9)).capitalize()


def resource(number: int) -> dict[str, str]:
    """A line of the resource register, with every column that a resource on scene has."""
    chooser = random.Random(number)
    return {
        "id": f"REC-{number:05}",
        "kind": chooser.choice(("Lancha", "Ambulancia", "Brigada", "Camión")),
        "type": chooser.choice(("I", "II", "III")),
        "requested_by": "JSO",
        "requested_at": f"14/09/2026 {chooser.randrange(12):02}:{chooser.randrange(60):02}",
        "arrived_at": f"14/09/2026 {chooser.randrange(12, 24)}:{chooser.randrange(60):02}",
        "agency": chooser.choice(("Bomberos", "Protección Civil", "Municipio")),
        "plate": f"EJ-{chooser.randrange(10000):04}",
        "people": str(chooser.randrange(1, 9)),
        "status": chooser.choice(("available", "unavailable")),
        "notes": " ".join(chooser.sample(_WORDS, 3)),
    }
