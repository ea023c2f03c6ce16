# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '222'
title: 'Comando de Área: Prioridades y Asignación de Recursos'
provenance: published
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda/sci-222.pdf
blank_sha256: 56c6240f3f868431c4d0011a15ba1c7e995e446d28d9f656e444aa6534c01552
pdfa_ready: true
each: area_command
spare_box: [30, 14, 306, 22]
blocks:
  - {kind: text, block: '1', label: Identificación Comando de Área, value: area_command.name|incident.name, box: [31, 70.84, 297.45, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Fecha y hora de preparación, value: area_command.prepared_at, box: [330.45, 70.84, 164.36, 20.76], repeat: true}
  - {kind: text, block: '3', label: Periodo operacional, value: ['No. {period.number}', '{period.start} – {period.end}'], box: [496.82, 70.84, 264.18, 20.76], repeat: true, join: '   '}
  - kind: table
    value: area_command.needs
    box: [30, 120, 732, 360]
    columns:
      - {block: '4', label: Prioridad del incidente, value: priority, x: 30.69, width: 60.62, align: center}
      - {block: '5', label: Incidentes, value: incident, x: 93, width: 152.65}
      - {label: Recurso, group: 6. Recursos críticos, value: resource, x: 247.65, width: 138.59}
      - {label: Requiere, group: 6. Recursos críticos, value: required, x: 387.77, width: 46.93, align: center}
      - {label: Tiene, group: 6. Recursos críticos, value: available, x: 435.77, width: 46.93, align: center}
      - {label: Falta, group: 6. Recursos críticos, value: shortfall, x: 483.77, width: 46.93, align: center}
      - {label: Prioridad, group: 6. Recursos críticos, value: resource_priority, x: 531.77, width: 46.93, align: center}
      - {block: '7', label: Observaciones, value: notes, x: 580.24, width: 180.76}
    rows: 14
  - {kind: text, block: '8', label: Total de recursos requeridos, value: area_command.total_required, box: [31, 492.84, 242, 38.76]}
  - {kind: text, block: '9', label: Total de recursos disponibles, value: area_command.total_available, box: [275, 492.84, 242, 38.76]}
  - {kind: text, block: '10', label: Total de recursos faltantes, value: area_command.total_shortfall, box: [519, 492.84, 242, 38.76]}
  - {kind: page_number, box: [31, 533, 82, 48], size: 8}
  - {kind: signature, block: '11', label: Preparado por, value: area_command.prepared_by, box: [115, 544.84, 646, 36.76], size: 8, caption: [name, position, at]}
