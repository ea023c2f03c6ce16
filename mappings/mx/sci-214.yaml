# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '214'
title: Registro de Actividades
provenance: published
source: CNPC México, Guía para la implementación del SCI
blank: ../../blank_forms/mx/sci-214.pdf
blank_sha256: 9474eab3a4bb79e0190f28f005b43bf47919737ca7ff0329d0cb1f2378cce096
pdfa_ready: true
each: activity_log
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 271.03, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Fecha y hora de preparación, value: activity_log.prepared_at, box: [304.03, 70.84, 152.32, 20.76], repeat: true}
  - {kind: text, block: '3', label: Periodo Operacional No., value: period.number, box: [458.35, 70.84, 122.65, 20.76], repeat: true, size: 11, bold: true}
  - {kind: text, block: '4', label: Fecha y hora de inicio del Periodo Operacional, value: period.start, box: [31, 104.84, 274, 14.76], repeat: true}
  - {kind: text, block: '5', label: Fecha y hora de finalización del Periodo Operacional, value: period.end, box: [307, 104.84, 274, 14.76], repeat: true}
  - {kind: text, block: '6', label: Nombre de Persona a Cargo, value: [activity_log.name, activity_log.agency], box: [31, 132.84, 274, 16.76], repeat: true, join: ' · '}
  - {kind: text, block: '7', label: Posición, value: [activity_log.position, activity_log.unit], box: [307, 132.84, 274, 16.76], repeat: true, join: ' · '}
  - kind: table
    block: '8'
    label: Lista de Personal Asignado
    value: activity_log.personnel
    box: [30, 178, 552, 126]
    columns:
      - {label: Nombres y Apellidos, value: name, x: 31, width: 182}
      - {label: Posición, value: position, x: 215, width: 182}
      - {label: Institución a la que pertenece, value: agency, x: 399, width: 182}
    rows: 7
    note_box: [382, 151, 199, 12]
  - kind: table
    block: '9'
    label: Registro de Actividades (adicionar páginas numeradas)
    value: activity_log.entries
    box: [30, 332, 552, 374]
    columns:
      - {label: Hora, value: at, x: 30.93, width: 82.13}
      - {label: Eventos Principales, value: text, x: 115, width: 466}
    rows: 16
    note_box: [382, 305, 199, 12]
  - {kind: page_number, box: [31, 707, 82, 54], size: 8}
  - {kind: signature, block: '10', label: 'Preparado por (nombres, apellidos, firma y posición)', value: activity_log.prepared_by, box: [115, 718.84, 466, 42.76], size: 8, caption: [name, position, at]}
