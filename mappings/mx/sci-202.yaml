# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '202'
title: Plan de Acción del Incidente
provenance: published
source: CNPC México, Guía para la implementación del SCI
blank: ../../blank_forms/mx/sci-202.pdf
blank_sha256: 3009f4eeac67630905e248f8c6265d8dc7c073d319dc9d86f06d7e0b6349631b
pdfa_ready: true
each: period
spare_box: [30, 14, 306, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 383.26, 18.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Fecha y hora de preparación, value: period.prepared_at, box: [416.26, 70.84, 203.47, 18.76], repeat: true}
  - {kind: text, block: '3', label: Periodo Operacional No., value: period.number, box: [621.74, 70.84, 139.26, 18.76], repeat: true, size: 11, bold: true}
  - {kind: text, block: '4', label: Fecha y hora de inicio del Periodo Operacional, value: period.start, box: [31, 102.84, 364, 14.76], repeat: true}
  - {kind: text, block: '5', label: Fecha y hora de finalización del Periodo Operacional, value: period.end, box: [397, 102.84, 364, 14.76], repeat: true}
  - kind: table
    value: period.objectives
    box: [30, 145, 732, 381]
    columns:
      - {block: '6', label: Objetivo(s), value: objective, x: 31, width: 155.42}
      - {block: '7', label: Estrategia(s), value: strategy, x: 188.42, width: 139.68}
      - {block: '8', label: Táctica(s), value: tactic, x: 330.1, width: 139.68}
      - {label: En el lugar, group: 9. Cantidad de Recursos, value: on_scene, x: 471.65, width: 76.96}
      - {label: Por solicitar, group: 9. Cantidad de Recursos, value: to_order, x: 550.36, width: 76.96}
      - {block: '10', label: Asignación(es) / Ubicación, value: assignment, x: 629.19, width: 131.81}
    rows: 8
  - {kind: page_number, box: [31, 527, 82, 54], size: 8}
  - {kind: signature, block: '13', label: Preparado por el Jefe de la Sección de Planificación, value: period.prepared_by, box: [115, 538.84, 268, 42.76], size: 8, caption: [name, position, at]}
  - {kind: signature, block: '14', label: Nombre y firma de aprobación por el Comandante de Incidente, value: period.approved_by, box: [385, 538.84, 376, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - kind: table
    value: period.objectives
    page: 2
    box: [30, 85, 732, 205]
    columns:
      - {block: '6', label: Objetivo(s), value: objective, x: 31, width: 155.42}
      - {block: '7', label: Estrategia(s), value: strategy, x: 188.42, width: 139.68}
      - {block: '8', label: Táctica(s), value: tactic, x: 330.1, width: 139.68}
      - {label: En el lugar, group: 9. Cantidad de Recursos, value: on_scene, x: 471.65, width: 76.96}
      - {label: Por solicitar, group: 9. Cantidad de Recursos, value: to_order, x: 550.36, width: 76.96}
      - {block: '10', label: Asignación(es) / Ubicación, value: assignment, x: 629.19, width: 131.81}
    rows: 4
  - {kind: text, block: '11', label: Mensaje General de Seguridad de acuerdo a la(s) amenaza(s) identificada(s), value: period.safety_message, page: 2, box: [31, 302.84, 730, 126.76], size: 10}
  - {kind: text, block: '12', label: Pronóstico del Tiempo, value: [period.weather, period.weather_notes], page: 2, box: [31, 442.84, 730, 82.76], size: 10}
  - {kind: page_number, page: 2, box: [31, 527, 82, 54], size: 8}
  - {kind: signature, block: '13', label: Preparado por el Jefe de la Sección de Planificación, value: period.prepared_by, page: 2, box: [115, 538.84, 268, 42.76], size: 8, caption: [name, position, at]}
  - {kind: signature, block: '14', label: Nombre y firma de aprobación por el Comandante de Incidente, value: period.approved_by, page: 2, box: [385, 538.84, 376, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: chart, block: '15', label: Organigrama para el Periodo Operacional, value: organization.chart_with_resources, page: 3, box: [31, 73, 730, 452]}
  - {kind: page_number, page: 3, box: [31, 527, 82, 54], size: 8}
  - {kind: signature, block: '13', label: Preparado por el Jefe de la Sección de Planificación, value: period.prepared_by, page: 3, box: [115, 538.84, 268, 42.76], size: 8, caption: [name, position, at]}
  - {kind: signature, block: '14', label: Nombre y firma de aprobación por el Comandante de Incidente, value: period.approved_by, page: 3, box: [385, 538.84, 376, 42.76], size: 8, role: approved, caption: [name, position, at]}
