"""Rows of labels for made-up blanks, and what `adopt` took each label for."""

from tests.support.drawn_blanks import titled


def on_lines(sheet, y, *labels):
    for index, label in enumerate(labels):
        sheet.text(40 + 180 * index, y, f"{label}: {'_' * 18}")


def under_lines(sheet, y, *labels):
    for index, label in enumerate(labels):
        sheet.line(50 + 180 * index, y, 200 + 180 * index, y)
        sheet.text(125 + 180 * index - 2.2 * len(label), y + 11, label)


def in_cells(sheet, y, *labels):
    for index, label in enumerate(labels):
        sheet.cell(40 + 180 * index, y, 180, 42, label)


def band(sheet, x, y, width, label="", height=18, grey=0.85):
    """A shaded cell. A dark one has white letters, and a border that does not show."""
    canvas, is_dark = sheet.canvas, grey < 0.5
    canvas.saveState()
    canvas.setFillGray(grey)
    canvas.rect(x, 792 - y - height, width, height, stroke=not is_dark, fill=1)
    canvas.setFillGray(1 if is_dark else 0)
    sheet.text(x + 4, y + 12, label, bold=True)
    canvas.restoreState()


def log():
    sheet = titled(214)
    sheet.table(130, ("Hora", "Actividades"), rows=5)
    return sheet


def channels():
    """A 205 with a table from y 200 to 280, and free space over and under it."""
    sheet = titled(205)
    sheet.table(200, ("Sistema", "Canal", "Asignado a"))
    return sheet


def labels_of(blocks, signer):
    return {
        value.split("|")[0].removeprefix(signer): block.label
        for value, block in blocks.items()
        if value.startswith(signer)
    }


def values_at(blocks, label):
    return [value for value, block in blocks.items() if block.label == label]
