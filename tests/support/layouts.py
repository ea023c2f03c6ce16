"""Forms made in memory, for testing layout without any PDF."""

from pathlib import Path

from sci_forms.layout.marks import BLACK, RED, Words
from sci_forms.layout.paginate import lay_out
from sci_forms.layout.wrap import Metrics, Widths
from sci_forms.mapping.form import Form
from sci_forms.mapping.spec import Mapping
from sci_forms.selection.content import Filled, Sheet

_WIDTHS = Widths({chr(code): 0.25 + code % 7 * 0.1 for code in range(32, 0x250)})
METRICS = Metrics(_WIDTHS, _WIDTHS)


def pages_for(*contents):
    """Lays out pairs of a block and its content."""
    numbers = sorted({block.page for block, _ in contents})
    mapping = Mapping(
        blank="", form="999", pages=tuple(numbers), blocks=tuple(block for block, _ in contents)
    )
    form = Form(mapping, b"", Path("test.pdf"), dict.fromkeys(numbers, (612, 792)))
    sheets = [Sheet(number, [pair for pair in contents if pair[0].page == number]) for number in numbers]
    return lay_out(Filled(form, "es", "Incidente", "", sheets), METRICS)


def data_marks(page):
    """Stamped values: headings, notes and page numbers are bold or coloured."""
    return [m for m in page.marks if isinstance(m, Words) and not m.bold and m.colour == BLACK]


def notes(page):
    return " | ".join(mark.text for mark in page.marks if isinstance(mark, Words) and mark.colour == RED)


def extent(mark, metrics=METRICS):
    """Left, top, right and bottom of the ink, accents and descenders included."""
    width = metrics.face(mark.bold).of(mark.text) * mark.size
    return mark.x, mark.baseline - 0.88 * mark.size, mark.x + width, mark.baseline + 0.24 * mark.size


def is_inside(mark, box, metrics=METRICS):
    left, top, right, bottom = extent(mark, metrics)
    return (
        box.x - 0.01 <= left
        and right <= box.right + 0.01
        and box.y - 0.01 <= top
        and bottom <= box.bottom + 0.01
    )


def overlaps(page, metrics=METRICS):
    """Pairs of texts on the page that touch."""
    spans = sorted((extent(m, metrics), m.text) for m in page.marks if isinstance(m, Words) and m.text)
    spans.sort(key=lambda span: span[0][1])
    found = []
    for index, (a, first) in enumerate(spans):
        for b, second in spans[index + 1 :]:
            if b[1] >= a[3] - 0.01:
                break
            if a[0] < b[2] - 0.01 and b[0] < a[2] - 0.01:
                found.append((first, second))
    return found


def letters(text):
    return "".join(text.split())
