# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '205'
title: Plan de Comunicaciones
provenance: published
source: CNPC México, Guía para la implementación del SCI
blank: ../../blank_forms/mx/sci-205.pdf
blank_sha256: f93d8ba2486e4dfb56c7c6d24bb2ff6836e3f407534cbbbf7465812a5ea1b58b
pdfa_ready: true
each: period
when: period.channels
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 271.03, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Fecha y hora de preparación, value: period.communications.prepared_at, box: [304.03, 70.84, 152.32, 20.76], repeat: true}
  - {kind: text, block: '3', label: Periodo Operacional No., value: period.number, box: [458.35, 70.84, 122.65, 20.76], repeat: true, size: 11, bold: true}
  - {kind: text, block: '4', label: Fecha y hora de inicio del Periodo Operacional, value: period.start, box: [31, 104.84, 274, 14.76], repeat: true}
  - {kind: text, block: '5', label: Fecha y hora de finalización del Periodo Operacional, value: period.end, box: [307, 104.84, 274, 14.76], repeat: true}
  - kind: table
    label: Distribución de Canales de Comunicación
    value: period.channels
    box: [30, 152, 552, 554]
    size: 9.5
    columns:
      - {block: '6', label: Sistema / Equipo, value: system, x: 31, width: 91.42}
      - {block: '7', label: Canal, value: tuning, x: 124.42, width: 125.38}
      - {block: '8', label: Asignado a, value: assigned_to, x: 251.8, width: 108.4}
      - {block: '9', label: Ubicación, value: location, x: 362.2, width: 91.42}
      - {block: '10', label: Observaciones, value: notes, x: 455.62, width: 125.38}
    rows: 15
    note_box: [382, 121, 199, 12]
  - {kind: page_number, box: [31, 707, 82, 54], size: 8}
  - {kind: signature, block: '11', label: 'Preparado por el Líder de la Unidad de Comunicaciones (LUCO), nombre y firma de quien lo elaboró', value: period.communications.prepared_by, box: [115, 718.84, 466, 42.76], size: 8, caption: [name, position, at]}
