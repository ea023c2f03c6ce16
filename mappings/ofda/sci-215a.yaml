# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: 215A
title: Análisis de Seguridad del Plan de Acción
provenance: translation
source: FEMA ICS 215A
blank: ../../blank_forms/ofda/sci-215a.pdf
blank_sha256: 5f9e7373333d55aad04009dea00e2950adfb2026e3b1ad80b40801b74c2eb9bd
pdfa_ready: true
each: period
when: period.safety_analysis
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: incident.name, box: [31, 70.84, 366, 18.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número del Incidente, value: incident.number, box: [399, 70.84, 182, 18.76], repeat: true}
  - {kind: text, block: '3', label: Fecha y hora de preparación, value: period.safety_analysis.prepared_at|period.prepared_at, box: [31, 102.84, 182, 16.76], repeat: true}
  - {kind: text, block: '4', label: Periodo operacional, value: ['No. {period.number}', '{period.start} – {period.end}'], box: [215, 102.84, 366, 16.76], repeat: true, join: '   '}
  - kind: table
    label: Peligros de cada unidad
    value: period.safety_analysis.hazards
    box: [30, 152, 552, 554]
    columns:
      - {block: '5', label: Unidad o zona, value: [unit, location], x: 31, width: 110.65}
      - {block: '6', label: Peligros y riesgos, value: hazard, x: 143.65, width: 200.78}
      - {block: '7', label: Medidas de mitigación, value: mitigation, x: 346.43, width: 234.57}
    rows: 15
    note_box: [382, 121, 199, 12]
  - {kind: page_number, box: [31, 707, 82, 54], size: 8}
  - {kind: signature, block: '8', label: Preparado por (Oficial de Seguridad), value: period.safety_analysis.prepared_by, box: [115, 718.84, 232, 42.76], size: 8, caption: [name, position, at]}
  - {kind: signature, label: Preparado por (Jefe de Operaciones), value: period.safety_analysis.prepared_with, box: [349, 718.84, 232, 42.76], size: 8, caption: [name, position, at]}
