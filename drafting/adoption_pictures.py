"""The pictures of the adoption guide: a made-up agency's blank, its proof, and the form filled."""

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

import pypdfium2

from drafting.made_up_blank import WORDS, radio_plan
from drafting.pictures import IMAGES, as_png
from sci_forms.api.adopting import adopt
from sci_forms.api.printing import fill
from sci_forms.base.resources import SPREADSHEETS


def files() -> Iterator[tuple[Path, bytes]]:
    blank = radio_plan(WORDS["es"])
    with TemporaryDirectory() as temporary:
        source = Path(temporary, "blank.pdf")
        source.write_bytes(blank)
        edition = Path(temporary, "agency")
        proof = adopt(source, edition).proof.read_bytes()
        filled = fill(SPREADSHEETS / "drill-es.yaml", form=205, edition=edition, period=1).pdf
    for name, pdf in {"blank": blank, "proof": proof, "filled": filled}.items():
        path = IMAGES / f"adopt-{name}.png"
        yield path, _picture(pdf, path)


def _picture(pdf: bytes, path: Path) -> bytes:
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        image = document[0].render(1.5).to_pil().convert("RGB").quantize(64)
    return as_png(image, path)
