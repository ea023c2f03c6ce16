"""The pictures of filled forms in the README and the manual."""

import io
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import pypdfium2
from PIL import Image, ImageOps

from sci_forms.api.listing import forms
from sci_forms.api.printing import fill, pai
from sci_forms.api.workbooks import new
from sci_forms.base.resources import DATA
from sci_forms.mapping.edition import DEFAULT, built_in

_IMAGES = DATA / "docs" / "images"
_WIDTH, _GAP, _DESK = 1800, 12, "#dfe3e8"


def files() -> Iterator[tuple[Path, bytes]]:
    with TemporaryDirectory() as folder:
        yield from _pictures(Path(folder))


def _pictures(folder: Path) -> Iterator[tuple[Path, bytes]]:
    examples = {name: new(folder / f"{name}.xlsx", edition=name, example=True).path for name in built_in()}
    plan = _pages(pai(examples[DEFAULT]).pdf, 1.6)
    yield _IMAGES / "pai.png", _contact_sheet([plan[0], plan[3], plan[4]], 580)
    for edition, example in examples.items():
        own = [form.form for form in forms(edition) if form.supplied_by == edition]
        first_pages = [_pages(fill(example, form=n).pdf, 1.4, 1)[0] for n in own]
        yield _IMAGES / f"gallery-{edition}.png", _contact_sheet(first_pages, 540)


def _pages(pdf: bytes, scale: float, most: int = 99) -> list[Image.Image]:
    document = pypdfium2.PdfDocument(pdf)
    try:
        return [document[index].render(scale=scale).to_pil() for index in range(min(len(document), most))]
    finally:
        document.close()


def _contact_sheet(pages: list[Image.Image], height: int) -> bytes:
    """The pages at one height, in rows."""
    placed = []
    x = y = _GAP
    for page in pages:
        small = ImageOps.contain(page, (_WIDTH, height), Image.Resampling.LANCZOS)
        if x + small.width + _GAP > _WIDTH:
            x, y = _GAP, y + height + _GAP
        placed.append((small, (x, y)))
        x += small.width + _GAP
    sheet = Image.new(
        "RGB", (max(at[0] + page.width for page, at in placed) + _GAP, y + height + _GAP), _DESK
    )
    for page, at in placed:
        sheet.paste(page, at)
    buffer = io.BytesIO()
    sheet.quantize(48).save(buffer, "PNG", optimize=True)
    return buffer.getvalue()
