"""Fillable PDFs, field by field. Boxes are from the top left of a page of 400 by 400 points."""

import csv

import pikepdf
from pikepdf import Dictionary, Name

import sci_forms
from tests.support.foreign import drawing, parsed

READ_ONLY, MULTILINE, RADIO, PUSH, COMBO = 1, 1 << 12, 1 << 15, 1 << 16, 1 << 17
EDITABLE, MULTI_SELECT, COMB = 1 << 18, 1 << 21, 1 << 24
SIDE = 400
_HELVETICA = "<</Font <</F <</Type/Font /Subtype/Type1 /BaseFont/Helvetica /Encoding/WinAnsiEncoding>> >> >>"


def line(number, x=100, width=200):
    return x, 40 + 24 * number, width, 18


def square(across, down=0):
    return 100 + 80 * across, 40 + 24 * down, 12, 12


def script(text):
    return Dictionary(S=Name.JavaScript, JS=text)


class Fillable:
    def __init__(self, folder, pages=1):
        self.folder, self.pdf = folder, pikepdf.new()
        self.pdf.Root.AcroForm = Dictionary(Fields=[])
        for _ in range(pages):
            page = self.pdf.add_blank_page(page_size=(SIDE, SIDE))
            page.Annots, page.Resources = [], parsed(_HELVETICA)
        self.print(20, 20, "Solicitud de equipo para la estación de la brigada")

    def print(self, x, baseline, text):
        words = text.encode("cp1252").hex()
        self.pdf.pages[0].contents_add(f"BT /F 9 Tf {x} {SIDE - baseline} Td <{words}> Tj ET\n".encode())

    def look(self, content, box):
        return Dictionary(N=drawing(self.pdf, content, box[2:], Resources=parsed(_HELVETICA)))

    def parent(self, name, parent=None, **entries):
        return self._add(Dictionary(Kids=[], **entries), name, parent)

    def text(self, name, box, page=1, parent=None, **entries):
        x, y, width, height = box
        rectangle = [x, SIDE - y - height, x + width, SIDE - y]
        own = {"Type": Name.Annot, "Subtype": Name.Widget, "F": 4, "FT": Name.Tx, "Rect": rectangle}
        widget = self._add(Dictionary(**own | entries), name, parent)
        self.pdf.pages[page - 1].Annots.append(widget)
        return widget

    def check(self, name, box, state="Yes", **entries):
        """`state` is in PDF's own syntax."""
        looks = Dictionary(Off=drawing(self.pdf, "", box[2:]))
        looks[parsed(f"/{state}")] = drawing(self.pdf, "2 2 8 8 re f", box[2:])
        return self.text(name, box, FT=Name.Btn, AP=Dictionary(N=looks), **entries)

    def radio(self, name, states, labels=(), down=0, **entries):
        group = self.parent(name, FT=Name.Btn, Ff=RADIO, **entries)
        for index, state in enumerate(states):
            self.check(None, square(index, down), state, parent=group)
        for index, label in enumerate(labels):
            x, y, *_ = square(index, down)
            self.print(x + 16, y + 10, label)
        return group

    def total(self, name, box, calculation, formatting="", **entries):
        actions = Dictionary(C=script(calculation), **({"F": script(formatting)} if formatting else {}))
        return self.text(name, box, Ff=READ_ONLY, V="0", AA=actions, **entries)

    def _add(self, field, name, parent):
        field = self.pdf.make_indirect(field)
        if name is not None:
            field.T = name
        if parent is not None:
            field.Parent = parent
        (self.pdf.Root.AcroForm.Fields if parent is None else parent.Kids).append(field)
        return field

    def save(self):
        self.pdf.save(self.folder / "form.pdf")
        return self.folder / "form.pdf"

    def adopt(self):
        self.adoption = sci_forms.adopt(self.save(), self.folder / "adopted")
        return self

    def fill(self, data):
        return sci_forms.fill(data, mapping=self.adoption.mapping)

    def csv(self, *rows):
        path = self.folder / "rows.csv"
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(rows)
        return path
