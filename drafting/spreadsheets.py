"""Every edition's templates and examples, as `sci-forms new` writes them."""

import io
import zipfile
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from sci_forms.base.resources import SPREADSHEETS
from sci_forms.exporting.beside import Beside
from sci_forms.exporting.templates import template
from sci_forms.mapping.edition import built_in, load_edition


def files() -> Iterator[tuple[Path, bytes]]:
    for name, kind, ending in product(built_in(), ("template", "example"), ("xlsx", "yaml")):
        path = SPREADSHEETS / f"{name}-{kind}.{ending}"
        content = template(load_edition(name), kind == "example", Beside(path))
        # A workbook's bytes hold the time and depend on zlib, so one with the same content is kept.
        if ending == "xlsx" and path.exists() and _parts(path.read_bytes()) == _parts(content):
            content = path.read_bytes()
        yield path, content


def _parts(workbook: bytes) -> dict[str, bytes | str]:
    """XML in canonical form, since openpyxl writes it differently where lxml is installed."""
    from xml.etree.ElementTree import canonicalize

    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist() if name != "docProps/core.xml"}
    return {
        name: data if "/media/" in name else canonicalize(data.decode(), rewrite_prefixes=True)
        for name, data in parts.items()
    }
