# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: 215A
title: Análise de Segurança do Plano de Ação
provenance: translation
source: FEMA ICS 215A
blank: ../../blank_forms/ofda-pt/sci-215a.pdf
blank_sha256: 3858b0d6d3592a2c00770f5a1f96f22b2db8816f86e646fc313ad20991fce94c
pdfa_ready: true
each: period
when: period.safety_analysis
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 354.85, 18.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Número do Incidente, value: incident.number, box: [387.85, 70.84, 176.43, 18.76], repeat: true}
  - {kind: text, block: '3', label: Data e hora de preparação, value: period.safety_analysis.prepared_at|period.prepared_at, box: [31, 102.84, 176.43, 16.76], repeat: true}
  - {kind: text, block: '4', label: Período operacional, value: ['Nº {period.number}', '{period.start} – {period.end}'], box: [209.43, 102.84, 354.85, 16.76], repeat: true, join: '   '}
  - kind: table
    label: Perigos de cada unidade
    value: period.safety_analysis.hazards
    box: [30, 152, 535.28, 603.89]
    columns:
      - {block: '5', label: Unidade ou área, value: [unit, location], x: 31, width: 107.24}
      - {block: '6', label: Perigos e riscos, value: hazard, x: 140.24, width: 194.63}
      - {block: '7', label: Medidas de mitigação, value: mitigation, x: 336.87, width: 227.41}
    rows: 16
    note_box: [365.28, 121, 199, 12]
  - {kind: page_number, box: [31, 756.89, 82, 54], size: 8}
  - {kind: signature, block: '8', label: Preparado por (Oficial de Segurança), value: period.safety_analysis.prepared_by, box: [115, 768.73, 223.64, 42.76], size: 8, caption: [name, position, at]}
  - {kind: signature, label: Preparado por (Chefe de Operações), value: period.safety_analysis.prepared_with, box: [340.64, 768.73, 223.64, 42.76], size: 8, caption: [name, position, at]}
