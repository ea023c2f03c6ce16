"""Saving as Excel does, and a browser without a screen."""

import io
import os
import re
import shutil
from html import unescape
from pathlib import Path

import openpyxl
import yaml

from tests.support.incidents import small

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
OFF_THE_NETWORK = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def save(path, data):
    """Under another name, which then takes the place of the old file."""
    temporary = path.with_name("4F2A1C00")
    temporary.write_bytes(data)
    os.replace(temporary, path)  # noqa: PTH105
    return path


def save_yaml(path, incident=None, **of_the_period):
    incident = incident or small()
    incident["periods"][0] |= of_the_period
    path.parent.mkdir(parents=True, exist_ok=True)
    return save(path, yaml.safe_dump(incident, allow_unicode=True, sort_keys=False).encode())


def retype(path, old, new):
    """Replaces a text in every cell that has it, and returns the last such cell's sheet and address."""
    book, found = openpyxl.load_workbook(path), None
    for cell in (cell for sheet in book for row in sheet.iter_rows() for cell in row):
        if isinstance(cell.value, str) and old in cell.value:
            cell.value, found = cell.value.replace(old, new), (cell.parent.title, cell.coordinate)
    assert found, old
    book.save(content := io.BytesIO())
    save(path, content.getvalue())
    return found


def files_in(folder):
    return sorted(path.relative_to(folder).as_posix() for path in Path(folder).rglob("*") if path.is_file())


def codes_in(html):
    return re.findall(r'data-code="([^"]+)"', html)


def words_in(html):
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", html)).split())
