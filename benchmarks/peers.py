"""Fills and flattens one file for each row with another tool, and prints its clock and processor seconds.

Usage: peers.py TOOL BLANK ROWS.csv COUNT FOLDER, run by a Python that has the tool. Start-up, reading
the rows and a first form to warm up are left out of the time, which favours the peer.
"""

import csv
import io
import os
import subprocess
import sys
import time
from itertools import islice
from pathlib import Path
from xml.sax.saxutils import escape


def pymupdf(blank):
    import pymupdf

    def fill(row, path):
        with pymupdf.open(stream=data) as document:
            for widget in document[0].widgets():
                widget.field_value = row[widget.field_name]
                widget.update()
            document.bake()
            document.save(path)

    data = blank.read_bytes()
    return fill


def pymupdf_text(blank):
    """No fields: the values are drawn on a page that was flattened once."""
    import pymupdf

    def fill(row, path):
        with pymupdf.open(stream=flat) as document:
            page = document[0]
            writer = pymupdf.TextWriter(page.rect)
            for name, text in row.items():
                writer.append(starts[name], text, font, 9)
            writer.write_text(page)
            document.save(path)

    font = pymupdf.Font("helv")
    with pymupdf.open(blank) as document:
        starts = {w.field_name: w.rect.bl + (2, -4) for w in document[0].widgets()}  # noqa: RUF005 - points
        document.bake()
        document[0].clean_contents()
        flat = document.tobytes(garbage=4, deflate=True)  # the fastest to open of the ways that were tried
    return fill


def qpdf(blank):
    import pikepdf

    def fill(row, path):
        with pikepdf.open(io.BytesIO(data)) as document:
            for field in document.Root.AcroForm.Fields:
                field.V = row[str(field.T)]
            document.Root.AcroForm.NeedAppearances = True
            document.generate_appearance_streams()
            document.flatten_annotations()
            document.save(path)

    data = blank.read_bytes()
    return fill


def pikepdf_form(blank):
    import pikepdf
    from pikepdf.form import DefaultAppearanceStreamGenerator, Form

    def fill(row, path):
        with pikepdf.open(io.BytesIO(data)) as document:
            for name, field in Form(document, DefaultAppearanceStreamGenerator).items():
                field.value = row[name]
            document.flatten_annotations()
            document.save(path)

    data = blank.read_bytes()
    return fill


def pypdfform(blank):
    from PyPDFForm import PdfWrapper

    data = blank.read_bytes()
    return lambda row, path: path.write_bytes(PdfWrapper(data).fill(row, flatten=True).read())


def pypdf(blank):
    from pypdf import PdfReader, PdfWriter

    def fill(row, path):
        writer = PdfWriter(clone_from=reader)
        writer.update_page_form_field_values(writer.pages[0], row, auto_regenerate=False, flatten=True)
        writer.remove_annotations("/Widget")
        writer.write(path)

    reader = PdfReader(blank)
    return fill


def pdftk(blank):
    def fill(row, path):
        fields = "".join(
            f'<field name="{name}"><value>{escape(text)}</value></field>' for name, text in row.items()
        )
        xfdf = f'<?xml version="1.0" encoding="UTF-8"?><xfdf xmlns="http://ns.adobe.com/xfdf/"><fields>{fields}</fields></xfdf>'
        subprocess.run(
            ["pdftk", blank, "fill_form", "-", "output", path, "flatten"], input=xfdf.encode(), check=True
        )

    return fill


def processor_seconds():
    used = os.times()
    return time.process_time() + used.children_user + used.children_system


TOOLS = {
    "qpdf": qpdf,
    "pikepdf.form": pikepdf_form,
    "PyMuPDF-text": pymupdf_text,
    "PyMuPDF": pymupdf,
    "pypdf": pypdf,
    "PyPDFForm": pypdfform,
    "pdftk": pdftk,
}

if __name__ == "__main__":
    tool, blank, table, count, folder = sys.argv[1:]
    with Path(table).open(encoding="utf-8", newline="") as stream:
        rows = list(islice(csv.DictReader(stream), int(count)))
    fill = TOOLS[tool](Path(blank))
    Path(folder).mkdir()
    fill(rows[0], Path(folder) / "0001.pdf")
    (Path(folder) / "0001.pdf").unlink()
    clock, cpu = time.perf_counter(), processor_seconds()
    for number, row in enumerate(rows, 1):
        fill(row, Path(folder) / f"{number:04}.pdf")
    print(time.perf_counter() - clock, processor_seconds() - cpu)
