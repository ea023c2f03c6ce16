"""A made-up agency's edition, with fields, a list, words and a form of its own."""

import io

from reportlab.pdfgen.canvas import Canvas

EDITION = """\
format: 1
title: Brigada de Ejemplo  # kept when the file is amended
based_on: ofda
fields:
  periods.folio: {label: Folio}
  resources.fuel: {label: Combustible}
records:
  periods.shelters:
    label: Albergues
    form: "901"
    fields:
      name: {label: Albergue}
      capacity: {label: Capacidad, kind: number}
      opened_at: {label: Apertura, kind: moment}
words:
  resources.id: [Clave del móvil]
  resources.status.assigned: [Trabajando]
ignore: [Color de casco]
pai:
  - {form: "202"}
  - {form: "205"}
  - {form: "901"}
"""
MAPPING = """\
form: "901"
title: Albergues
blank: own.pdf
each: period
when: period.shelters
blocks:
  - {label: Oficio, value: period.folio, box: [400, 60, 150, 20]}
  - kind: table
    value: period.shelters
    box: [40, 100, 520, 400]
    rows: 10
    columns:
      - {label: Albergue, value: name, x: 40, width: 260}
      - {label: Capacidad, value: capacity, x: 300, width: 100}
      - {label: Apertura, value: opened_at, x: 400, width: 160}
"""


def agency(folder, edition=EDITION, mapping=MAPPING):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "edition.yaml").write_text(edition, "utf-8")
    if mapping:
        (folder / "sci-901.yaml").write_text(mapping, "utf-8")
        canvas = Canvas(stream := io.BytesIO(), (612, 792))
        canvas.rect(40, 292, 520, 400)
        canvas.save()
        (folder / "own.pdf").write_bytes(stream.getvalue())
    return folder
