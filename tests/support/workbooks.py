"""Making workbooks for tests, and reading any source back as plain data."""

import io
import shutil
import subprocess
import zipfile

import openpyxl
import pytest
from openpyxl.drawing.image import Image as SheetImage
from openpyxl.styles import Font, PatternFill
from PIL import Image

from sci_forms.base.findings import Findings, SciFormsError
from sci_forms.exporting.plain import plain
from sci_forms.mapping.opening import open_incident


def workbook(path, sheets, edit=None):
    """`sheets` is rows, or rows by sheet name. A cell is a value or `(value, number format)`."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in (sheets if isinstance(sheets, dict) else {"Hoja1": sheets}).items():
        sheet = book.create_sheet(name)
        for row, cells in enumerate(rows, 1):
            for column, cell in enumerate(cells, 1):
                value, code = cell if isinstance(cell, tuple) else (cell, None)
                if value is not None and value != "":
                    made = sheet.cell(row, column, value)
                    made.number_format = code or made.number_format
    if edit:
        edit(book.active)
    book.save(path)
    return path


def drawn(path, text):
    """A workbook from text. `# Name` starts a sheet, and `|` parts a row's cells.

    `*` before a cell makes it bold and shaded, and `** ` before a row does so for all of it. `!` before a
    cell strikes it out. `<` and `^` are merged with the cell to the left and above. `¶` is a line break.
    """
    book = openpyxl.Workbook()
    book.remove(book.active)
    for block in text.strip().removeprefix("# ").split("\n# "):
        name, *lines = block.split("\n")
        _draw(book.create_sheet(name), lines)
    book.save(path)
    return path


def _draw(sheet, lines):
    starts, ends = {}, {}
    for row, line in enumerate(lines, 1):
        for column, typed in enumerate((cell.strip() for cell in line.removeprefix("** ").split("|")), 1):
            if typed in ("<", "^"):
                starts[row, column] = starts[(row, column - 1) if typed == "<" else (row - 1, column)]
                ends[starts[row, column]] = row, column
            elif typed:
                starts[row, column] = row, column
                is_marked = typed[0] in "*!" and typed[1:2] not in ("", " ")
                cell = sheet.cell(row, column, typed[is_marked:].replace("¶", "\n"))
                if line.startswith("** ") or (is_marked and typed[0] == "*"):
                    cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="D9D9D9")
                elif is_marked:
                    cell.font = Font(strike=True)
    for (top, left), (bottom, right) in ends.items():
        sheet.merge_cells(start_row=top, start_column=left, end_row=bottom, end_column=right)


def edited(source, path, edit):
    book = openpyxl.load_workbook(source)
    edit(book)
    book.save(path)
    return path


def merging(*areas):
    return lambda sheet: [sheet.merge_cells(area) for area in areas]


def picture(colour, kind="PNG"):
    stream = io.BytesIO()
    Image.new("RGB", (60, 30), colour).save(stream, kind)
    return stream.getvalue()


def paste(sheet, cell, colour):
    sheet.add_image(SheetImage(io.BytesIO(picture(colour))), cell)


def rezipped(path, change, added=None):
    """Passes each part's name and bytes through `change`."""
    with zipfile.ZipFile(path) as old:
        parts = {name: change(name, old.read(name)) for name in old.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as new:
        for name, data in (parts | (added or {})).items():
            new.writestr(name, data)
    return path


def read(*sources, sheet_map=None):
    """The incident as plain data, and the findings."""
    findings = Findings()
    incident, edition = open_incident(sources, findings, None, sheet_map)
    return plain(incident, edition.schema.root, "es", keys=True), list(findings)


def quietly(*sources, **options):
    data, findings = read(*sources, **options)
    assert not findings, [finding.text() for finding in findings]
    return data


def errors(*sources, **options):
    with pytest.raises(SciFormsError) as raised:
        read(*sources, **options)
    return [finding for finding in raised.value.findings if finding.severity == "error"]


def where(findings):
    return [(finding.code, finding.place.cell or finding.place.line) for finding in findings]


def resaved(paths, ending, folder):
    """The files as LibreOffice saves them."""
    program = shutil.which("soffice")
    if not program:
        pytest.skip("LibreOffice is not installed")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [program, profile, "--headless", "--convert-to", ending, "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=180)
    return [folder / f"{path.stem}.{ending.partition(':')[0]}" for path in paths]
