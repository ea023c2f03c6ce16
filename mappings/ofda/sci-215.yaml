# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '215'
title: Hoja de Planificación Operativa
provenance: translation
source: FEMA ICS 215
blank: ../../blank_forms/ofda/sci-215.pdf
blank_sha256: 308b3d2d9de12174dab647ecd314251cc25bd11a18f996665ed615fceeff83a1
pdfa_ready: true
each: period
when: period.worksheet
spare_box: [30, 14, 306, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 290.8, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Periodo operacional, value: ['No. {period.number}', '{period.start} – {period.end}'], box: [323.8, 70.84, 437.2, 20.76], repeat: true, join: '   '}
  - kind: table
    label: Trabajo y recursos de cada unidad
    value: period.worksheet.lines
    box: [30, 138, 732, 338]
    size: 8.5
    columns:
      - {block: '3', label: Rama, value: branch, x: 30.63, width: 55.49}
      - {block: '4', label: 'División, grupo u otro', value: unit, x: 87.5, width: 65.9}
      - {block: '5', label: Trabajo asignado e instrucciones especiales, value: work, x: 155.15, width: 175.36, once: true}
      - {label: Clase, group: 6. Recursos, value: kind, x: 332.18, width: 58.96}
      - {label: Requiere, group: 6. Recursos, value: required, x: 392.28, width: 41.07, align: center}
      - {label: Tiene, group: 6. Recursos, value: have, x: 434.19, width: 33.24, align: center}
      - {label: Falta, group: 6. Recursos, value: need, x: 468.19, width: 33.24, align: center}
      - {block: '7', label: Personal de supervisión, value: rows.overhead, x: 502.48, width: 58.96}
      - {block: '8', label: Equipo especial y suministros, value: rows.equipment, x: 562.98, width: 76.3}
      - {block: '9', label: Lugar de presentación, value: rows.report_to, x: 640.86, width: 62.43}
      - {block: '10', label: Hora de presentación, value: rows.report_at, x: 704.64, width: 56.71, align: center}
    rows: 15
    note_box: [562, 93, 199, 12]
  - {kind: text, block: '11', label: Total de recursos requeridos, value: period.worksheet.total_required, box: [31, 488.84, 242, 40.76], repeat: true}
  - {kind: text, block: '12', label: Total de recursos que se tienen, value: period.worksheet.total_have, box: [275, 488.84, 242, 40.76], repeat: true}
  - {kind: text, block: '13', label: Total de recursos por solicitar, value: period.worksheet.total_need, box: [519, 488.84, 242, 40.76], repeat: true}
  - {kind: page_number, box: [31, 531, 82, 50], size: 8}
  - {kind: signature, block: '14', label: 'Preparado por (nombre, posición y firma)', value: period.worksheet.prepared_by, box: [296.8, 542.84, 340.2, 38.76], size: 8, caption: [name, position]}
  - {kind: text, label: Fecha y hora de preparación, value: period.worksheet.prepared_at|period.worksheet.prepared_by.at|period.prepared_at, box: [639, 542.84, 122, 38.76], repeat: true}
