"""Made-up blanks in an agency's folder, and what the command line prints on them."""

import time

from click.testing import CliRunner

import sci_forms
from sci_forms.cli import main
from sci_forms.mapping.load import load_mapping
from tests.app.helpers import save_yaml
from tests.support.drawn_blanks import communications, scanned
from tests.support.incidents import small

NAME = "Creciente de prueba"
CHANNELS = [
    {"system": "VHF", "channel": "Canal 7", "assigned_to": "Mando", "location": "Puente", "notes": "Directo"},
    {
        "system": "UHF",
        "channel": "Canal 9",
        "assigned_to": "Todos",
        "location": "Cerro",
        "notes": "Repetidor",
    },
]
FREE_CELL = (40, 320, 270, 40)


def blank_205():
    """Its table is at y 160 to 240, with columns of 108 points from x 40. Below are a free cell and lines."""
    sheet = communications()
    sheet.cell(*FREE_CELL)
    for y in range(400, 481, 20):
        sheet.line(40, y, 580, y)
    return sheet


def scan_of(sheet, scratch, grainy=True):
    return scanned(sheet.save(scratch / "to-scan.pdf"), grainy=grainy).data()


def adopted(folder, scratch, data=None, like=None):
    (scratch / "ours.pdf").write_bytes(data or blank_205().data())
    return sci_forms.adopt(scratch / "ours.pdf", folder / "sci-agencia", like=like).mapping


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def add_by_hand(path, line):
    edit(path, "blocks:\n", f"blocks:\n  - {line}\n")


def block_of(path, value):
    (block,) = (block for block in load_mapping(path).blocks if block.value[:1] == (value,))
    return block


def filled(folder, form="205", **of_the_period):
    """By the command, for an incident that names no edition."""
    incident = small()
    incident["incident"]["name"] = NAME
    source = save_yaml(folder / "later.yaml", incident, **({"channels": CHANNELS} | of_the_period))
    result = CliRunner().invoke(main, ["fill", str(source), "--form", form, "-o", str(folder / "later.pdf")])
    assert result.exit_code == 0, result.output
    return folder / "later.pdf"


def until_cancelled(progress):
    while True:
        progress(0, None)
        time.sleep(0.05)


def row_cells(row):
    """Of `blank_205`, from the left, for a row from 0."""
    return [(40 + 108 * column, 178 + 20 * row, 108, 24) for column in range(5)]
