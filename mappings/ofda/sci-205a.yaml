# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: 205A
title: Directorio de Contactos
provenance: translation
source: FEMA ICS 205A
blank: ../../blank_forms/ofda/sci-205a.pdf
blank_sha256: 0637f9c3bb2231a826df5c1a3b539d5b0a53153593d5310f2a62b1ad64f1d425
pdfa_ready: true
each: period
when: period.contact_list.lines
archived_when: period.contact_list
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 218.8, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Periodo operacional, value: ['No. {period.number}', '{period.start} – {period.end}'], box: [251.8, 70.84, 329.2, 20.76], repeat: true, join: '   '}
  - kind: table
    block: '3'
    label: Datos de contacto
    value: period.contact_list.lines
    box: [30, 122, 552, 588]
    size: 8.5
    columns:
      - {label: Posición en el incidente, value: function, x: 31, width: 271.03, join: ' · '}
      - {label: Nombre (en orden alfabético), value: name, x: 304.03, width: 158.26}
      - {label: Teléfono o radio, value: contact, x: 464.29, width: 116.71}
    rows: 35
    note_box: [382, 93, 199, 12]
  - {kind: page_number, box: [31, 711, 82, 50], size: 8}
  - {kind: signature, block: '4', label: 'Preparado por (nombre, posición y firma)', value: period.contact_list.prepared_by, box: [115, 722.84, 342, 38.76], size: 8, caption: [name, position]}
  - {kind: text, label: Fecha y hora de preparación, value: period.contact_list.prepared_at|period.contact_list.prepared_by.at|period.prepared_at, box: [459, 722.84, 122, 38.76], repeat: true}
